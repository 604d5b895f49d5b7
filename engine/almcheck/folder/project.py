"""The folder: its settings as they stand, however unfinished, and the only way to a file within it."""

import hashlib
import os
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from almcheck.audit.own_form.choices import CHOICES_FILE
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.settings import UNDECIDED, Settings, Source, setting_faults
from almcheck.intake.sources import expand
from almcheck.model.messages import Message, WithPageWording
from almcheck.model.notation.encodings import decode_file
from almcheck.model.notation.files import unreadable
from almcheck.model.refusal import Fault, Refusal, suggest
from almcheck.model.resources import RULEBOOKS
from almcheck.model.yamlfile import LARGEST_BYTES, Document, Loc, as_day
from almcheck.pack import references
from almcheck.pack.names import leaves
from almcheck.rulebook.folder import RulebookText, find_folder, read_rulebook, shipped_ids
from almcheck.rulebook.front import FrontMatter
from almcheck.workflows.check import load
from almcheck.workflows.whole_files import staged

SETTINGS = "alm.yaml"
POLICY = "policy.yaml"
RESPONSES = "responses.yaml"
DEALS_FILE = "what-if.yaml"
OUT = "out"
# It has a folder for each reporting date, with a copy of that date's results.
BY_DATE = f"{OUT}/by-date"
# For what no check reads: temporary files, the page's notes, and copies of files as they were.
SCRATCH = ".almcheck"
# What the page remembers of the user's choices, beyond the settings. Undo covers it, and the next period gets a copy.
CHOICES = f"{SCRATCH}/choices"
# The lender's own forms, and what the user has said of their rows. No check reads them.
OWN_FORMS = f"{CHOICES}/own-forms"
OWN_FORM_ROWS = CHOICES_FILE


@dataclass(frozen=True)
class Folder:
    """One period's files. It is good for one request, since it remembers what it has read."""

    root: Path
    # The folder that was opened, if this period lies within it. The latest period is that folder itself.
    within_folder: Path | None = None

    @property
    def home(self) -> "Folder":
        """The folder that holds every period."""
        return Folder(self.within_folder or self.root)

    def afresh(self) -> "Folder":
        """To be read again after something has been saved."""
        return Folder(self.root, self.within_folder)

    @property
    def has_only_results(self) -> bool:
        """Whether this is a date of which the results were kept, but not the files or the settings."""
        return self.within_folder is not None and self.root.parent == self.within_folder / BY_DATE

    @cached_property
    def day(self) -> date | None:
        """The reporting date, even if other settings are at fault. An earlier period's is the name of its folder."""
        with suppress(Refusal, ValueError):
            return as_day(self.root.name if self.within_folder else self.alm.at(("as_of",)))
        return None

    def path(self, name: str) -> Path:
        """Refuses a name that leads out of the folder, by any spelling or through a link."""
        path = self.root / name.replace("\\", "/")
        if leaves(name) or "\0" in name or not Path(os.path.realpath(path)).is_relative_to(self.root.resolve()):
            problem = Message("this is outside the folder, and nothing is read or written there")
            remedy = WithPageWording(
                Message("Copy it into the folder, and name it from there. `almcheck check` can read it where it is."),
                on_page=Message("Add it to the folder, in step 1."),
            )
            raise Refusal(Fault(name, problem, remedy))
        return path

    def within(self, path: Path) -> Path:
        """A path that was found in the folder, once it is known that no link leads it outside."""
        return self.path(path.relative_to(self.root).as_posix())

    @property
    def started(self) -> bool:
        return self.path(SETTINGS).is_file()

    def content(self, name: str) -> bytes:
        """Empty if there is no such file."""
        path = self.path(name)
        try:
            with path.open("rb") as file:
                content = file.read(LARGEST_BYTES + 1)
        except FileNotFoundError:
            return b""
        except OSError as error:
            raise unreadable(name, path, error) from None
        if len(content) > LARGEST_BYTES:
            problem = Message("this file is over {size} MB", size=LARGEST_BYTES // 2**20)
            raise Refusal(Fault(name, problem, Message("Edit it by hand.")))
        return content

    def yaml(self, name: str) -> YamlText:
        """As an editor or a word processor may have left it: with unbreakable spaces, or an end-of-file mark."""
        text = decode_file(self.content(name)).replace("\u00a0", " ").rstrip("\x1a")
        return YamlText(text.replace("\r\n", "\n"), name)

    @cached_property
    def alm(self) -> YamlText:
        return self.yaml(SETTINGS)

    @cached_property
    def policy(self) -> YamlText:
        return self.yaml(self.settings.policy or POLICY)

    @cached_property
    def settings(self) -> Settings:
        """What is still undecided counts as left out."""
        return settings_of(self.alm)

    @property
    def stamp(self) -> str:
        """A form carries it, so that it is not saved over what has been edited since it was drawn."""
        return hashlib.sha256((self.alm.text + self.policy.text).encode()).hexdigest()[:16]

    @cached_property
    def _rules(self) -> tuple[RulebookText, FrontMatter]:
        named = self.settings.rulebook
        if named not in shipped_ids():
            self.path(named)
        home = find_folder(named, self.root)
        if not home:
            problem = Message("there is no such rulebook")
            raise Refusal(Fault(SETTINGS, problem, suggest(named, shipped_ids()), value=named))
        # A shipped rulebook never changes. The lender's own is loaded again when one of its files does.
        own_files = [] if home.parent == RULEBOOKS else list(home.glob("*.y*ml"))
        return _loaded(home, tuple(signature(self.path(f"{named}/{file.name}")) for file in own_files))

    @property
    def rulebook(self) -> FrontMatter:
        return self._rules[1]

    @property
    def rulebook_sha256(self) -> str:
        return self._rules[0].sha256

    def files_of(self, source: Source) -> dict[str, Path]:
        """The files of one entry in alm.yaml: its own, and then its lookups."""
        self.path(source.file)
        names = [*expand(self.root, source.file), *(lookup.file.replace("\\", "/") for lookup in source.lookups)]
        return {name: self.path(name) for name in names}

    def confined(self) -> Path:
        """The path of alm.yaml, once it is known that a run would read and write nothing outside the folder."""
        for name in self._names_that_a_run_uses():
            self.path(name)
        for _, source in references.sources(self.settings):
            self.files_of(source)
        return self.path(SETTINGS)

    def _names_that_a_run_uses(self) -> Iterator[str]:
        settings = self.settings
        yield from (name for loc, name in references.paths(settings).items() if loc != references.RULEBOOK)
        yield from self.documents()
        own_rulebook = None if settings.rulebook in shipped_ids() else settings.rulebook
        for subfolder in filter(None, (OUT, settings.report.templates, own_rulebook)):
            top = self.path(subfolder)
            yield from (f"{subfolder}/{path.relative_to(top)}" for path in top.rglob("*"))

    def documents(self) -> Iterator[str]:
        """Where those that the policy names may lie: beside alm.yaml, or beside the policy."""
        for _, name in references.documents(self.policy.data):
            yield name
            yield str(Path(self.settings.policy or "").parent / name)

    def save(self, *texts: YamlText, files: Mapping[str, bytes] | None = None) -> None:
        """All of them or none, and only those that differ. Each text keeps the line ends that its file had."""
        contents = dict(files or {})
        for edited in texts:
            if edited.name == SETTINGS:
                settings_of(edited, checked=True)
            if edited.text != self.yaml(edited.name).text:
                ending = "\r\n" if "\r\n" in decode_file(self.content(edited.name)) else "\n"
                contents[edited.name] = edited.text.replace("\n", ending).encode()
        with staged() as stage:
            for name, content in contents.items():
                stage.write(self.path(name), content)


def settings_of(text: YamlText, *, checked: bool = False) -> Settings:
    """If `checked`, settings that contradict each other are refused too."""
    document = Document(text.name, _decided(text.data), text.places)
    settings = document.parse(Settings)
    if checked and (faults := list(setting_faults(settings, document))):
        raise Refusal(*faults)
    return settings


def signature(path: Path) -> tuple[str, int, int]:
    """Its path, size and time, which change when the file does. The size of a missing file is -1."""
    try:
        found = path.stat()
    except OSError:
        return str(path), -1, -1
    return str(path), found.st_size, found.st_mtime_ns


def spelt_in_full(text: YamlText, loc: Loc) -> YamlText:
    """Writes out a file's entry, so that keys can be put into it.

    `positions: loans.csv` is short for `positions: [{file: loans.csv}]`.
    """
    for end, part in enumerate(loc):
        if isinstance(part, int) and (lone := text.at(loc[:end])) and not isinstance(lone, list):
            text = text.put(loc[:end], None if lone == UNDECIDED else [lone])
    return text.put(loc, {"file": bare}) if isinstance(bare := text.at(loc), str) else text


def _decided(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _decided(value) for key, value in data.items() if value != UNDECIDED}
    return [_decided(value) for value in data] if isinstance(data, list) else data


@lru_cache(maxsize=4)
def _loaded(folder: Path, _signatures: object) -> tuple[RulebookText, FrontMatter]:
    text = read_rulebook(folder)
    return text, load(text)
