"""Decides which of a lender's files go into a pack, and under what names.

A file keeps its path from alm.yaml, under inputs/. One that lies outside that folder moves to a numbered folder, and
the YAML file that names it is rewritten: ../exports/loans.csv becomes inputs/elsewhere/1/loans.csv.

`build` copies the files. `verify` asks the same of the unpacked book, to learn which files belong in the pack.
"""

import posixpath
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from almcheck.intake.audit_folder import observations_file, vouching_sheets
from almcheck.intake.audit_record import RECORD, last_record_named, record_at
from almcheck.intake.book import Book
from almcheck.intake.observations import read_notes
from almcheck.intake.sources import expand
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.resources import TEMPLATES
from almcheck.model.yamlfile import Loc, read_yaml
from almcheck.pack import references
from almcheck.pack.names import INPUTS, LIBRARY, clashes, joined, leaves, objection

_ELSEWHERE = "elsewhere"
_WILDCARD = re.compile(r"[*?\[]")
# The name of a template that a Jinja template draws on.
_INCLUDED = re.compile(r"""\{%[-+]?\s*(?:include|extends|import|from)\s+["']([^"']+)["']""")


@dataclass
class Contents:
    """Each mapping is by a file's name in the pack."""

    # Where each file lies on the lender's machine.
    files: dict[str, Path] = field(default_factory=dict)
    # The new content of the files that are not copied as they are.
    rewritten: dict[str, bytes] = field(default_factory=dict)
    # The documents that the policy cites, each with the keys that cite it.
    documents: dict[str, list[str]] = field(default_factory=dict)


def contents_of(
    book: Book, replacements: Mapping[Loc, object] | None = None, responses: bytes = b"", observations: bytes = b""
) -> Contents:
    """Call this after the book has been run, so that every file that it reads is known.

    For a pseudonymised pack, `replacements` are put into alm.yaml, and the tables that they replace stay out.
    `responses` and `observations` are then the new contents of those two files.
    """
    plan = _Plan(book, dict(replacements or {}))
    plan.add_tables()
    plan.add_policy()
    plan.add_responses(responses)
    plan.add_observations(observations)
    if not replacements:
        plan.add_vouching_sheets()
    plan.add_rulebook()
    plan.add_logo_and_templates()
    plan.add_settings()
    faults = [*plan.faults, *_faults_in_names(plan.contents.files)]
    if faults:
        raise Refusal(*faults)
    return plan.contents


def _faults_in_names(files: dict[str, Path]) -> Iterator[Fault]:
    remedy = Message("Rename it, so that the pack unpacks anywhere.")
    for name, path in files.items():
        problem = objection(name)
        if problem:
            yield Fault(str(path), problem, remedy)
    for name, other in clashes(files):
        yield Fault(name, Message("differs from {other} only in case", other=other), remedy)


@dataclass
class _Plan:
    """Gathers the contents, one kind of file at a time."""

    book: Book
    # New values for keys of alm.yaml.
    changes: dict[Loc, object]
    contents: Contents = field(default_factory=Contents)
    faults: list[Fault] = field(default_factory=list)
    # The name in the pack of each folder that lies outside that of alm.yaml.
    outside: dict[Path, str] = field(default_factory=dict)
    # The files that have been added, or that a pseudonymised copy replaces.
    accounted_for: set[Path] = field(default_factory=set)

    def add_tables(self) -> None:
        for loc, source in references.sources(self.book.settings):
            found = expand(self.book.folder, source.file)
            self.accounted_for.update(found.values())
            lookups = references.lookups(source, loc)
            self.accounted_for.update(self._path(name) for _, name in lookups)
            if loc in self.changes:
                continue
            for place, name in lookups:
                self._add(self._place(place, name), self._path(name))
            written = source.file.replace("\\", "/")
            if written in found:
                self._add(self._place((*loc, "file"), written), found[written])
            else:
                self._add_pattern((*loc, "file"), written, found)

    def add_policy(self) -> None:
        """With the documents that it cites."""
        written = self.book.settings.policy
        if not written:
            return
        path = self._path(written)
        name = self._place(references.POLICY, written)
        policy = read_yaml(path, written)
        policy_folder = posixpath.dirname(name)
        changes: dict[Loc, object] = {}
        for loc, cited in references.documents(policy.data):
            found = self._find_document(cited, path, policy_folder)
            if found is None:
                problem = Message("there is no such document to pack")
                remedy = Message("Give the file's path from the policy's folder, or remove the key.")
                self.faults.append(policy.fault(loc, problem, remedy, cited))
                continue
            folder, file = found
            if leaves(cited):
                folder = policy_folder
                cited = self._moved(file)
                changes[loc] = cited
            packed_as = self._add(joined(folder, cited), file)
            citing_key = ".".join(map(str, loc[:-1]))
            self.contents.documents.setdefault(packed_as, []).append(citing_key)
        name = self._add(name, path)
        if changes:
            self.contents.rewritten[name] = references.rewritten(policy.data, changes)

    def _find_document(self, cited: str, policy: Path, policy_folder: str) -> tuple[str, Path] | None:
        """Looks beside the policy, and then beside alm.yaml. Gives that folder's name in the pack, and the file."""
        candidates = {policy_folder: policy.parent / cited.replace("\\", "/")}
        candidates.setdefault("", self._path(cited))
        for folder, file in candidates.items():
            if file.is_file():
                return folder, file
        return None

    def add_responses(self, content: bytes) -> None:
        written = self.book.settings.responses
        if not written:
            return
        name = self._add(self._place(references.RESPONSES, written), self._path(written))
        if content:
            self.contents.rewritten[name] = content

    def add_observations(self, content: bytes) -> None:
        """With the last audit's record. That names accounts, so it stays out if the file has a new `content`."""
        book = self.book
        notes = read_notes(book.settings, book.folder)
        last = None if content else last_record_named(notes, book.folder)
        if last:
            record = record_at(self._path(last))
            packed_as = f"{last}/{RECORD}" if self._path(last).is_dir() else last
            if leaves(last):
                packed_as = self._moved(record)
                content = references.rewritten(notes.document.data, {("previous",): packed_as})
            self._add(packed_as, record)
        if written := observations_file(book.settings, book.folder):
            name = self._add(self._place(references.OBSERVATIONS, written), self._path(written))
            if content:
                self.contents.rewritten[name] = content

    def add_vouching_sheets(self) -> None:
        named = self.book.settings.vouching
        for written in vouching_sheets(self.book.settings, self.book.folder):
            packed_as = (
                self._place((*references.VOUCHING, named.index(written)), written) if written in named else written
            )
            self._add(packed_as, self._path(written))

    def add_rulebook(self) -> None:
        """With those that it extends. A lender's own goes among the inputs, and a shipped one under rulebooks/."""
        text = self.book.text
        written = self.book.settings.rulebook
        homes = [f"{LIBRARY}/{folder.name}" for folder in text.folders]
        if not text.shipped:
            homes[0] = joined(INPUTS, self._place(references.RULEBOOK, written))
        elif written != text.folders[0].name:
            self.changes[references.RULEBOOK] = text.folders[0].name
        for home, folder in zip(homes, text.folders, strict=True):
            for path in (*folder.glob("*.yaml"), *folder.glob("*.yml")):
                self.contents.files[f"{home}/{path.name}"] = path

    def add_logo_and_templates(self) -> None:
        report = self.book.settings.report
        if report.logo:
            self._add(self._place(references.LOGO, report.logo), self._path(report.logo))
        if report.templates:
            home = self._place(references.TEMPLATES, report.templates)
            folder = self._path(report.templates)
            for name in _templates_in(folder):
                self._add(joined(home, name), folder / name)

    def add_settings(self) -> None:
        """Comes last, when every change to alm.yaml is known. Any other file that the run read is added too."""
        name = self._add(self.book.document.name, self.book.folder / self.book.document.name)
        for written, path in self.book.reader.paths.items():
            if path in self.accounted_for:
                continue
            if leaves(written):
                problem = Message("cannot be packed from there")
                self.faults.append(Fault(written, problem, Message("Move it beside alm.yaml.")))
            else:
                self._add(written, path)
        if self.changes:
            self.contents.rewritten[name] = references.rewritten(self.book.document.data, self.changes)

    def _add_pattern(self, loc: Loc, pattern: str, found: dict[str, Path]) -> None:
        """Adds the files that a pattern such as branches/*.csv found."""
        parts = pattern.split("/")
        first_wild = next(at for at, part in enumerate(parts) if _WILDCARD.search(part))
        tail = "/".join(parts[first_wild:])
        if leaves(tail):
            problem = Message("this pattern cannot be packed")
            remedy = Message("Write it with no .. or colon after the first wildcard.")
            self.faults.append(self.book.document.fault(loc, problem, remedy, pattern))
        elif leaves(pattern):
            root = self._path("/".join(parts[:first_wild]) + "/")
            self.changes[loc] = f"{self._home_of(root)}/{tail}"
            for path in found.values():
                self._add(f"{self._home_of(root)}/{path.relative_to(root).as_posix()}", path)
        else:
            for name, path in found.items():
                self._add(name, path)

    def _place(self, loc: Loc, written: str) -> str:
        """The path to use in the pack for the one at `loc` in alm.yaml, which is changed if it leads outside."""
        if leaves(written):
            written = self._moved(self._path(written))
            self.changes[loc] = written
        return joined(written)

    def _moved(self, path: Path) -> str:
        if path.name == "..":
            path = path.resolve()
        return f"{self._home_of(path.parent)}/{path.name}"

    def _home_of(self, folder: Path) -> str:
        """Folders outside are numbered, so that the pack does not tell how the lender's machine is laid out."""
        if folder not in self.outside:
            taken = set(self.outside.values())
            # The lender may have a folder of that name too.
            taken.update(f"{_ELSEWHERE}/{own.name}" for own in self._path(_ELSEWHERE).glob("*"))
            names = (f"{_ELSEWHERE}/{number}" for number in range(1, len(taken) + 2))
            self.outside[folder] = next(name for name in names if name not in taken)
        return self.outside[folder]

    def _path(self, written: str) -> Path:
        return self.book.folder / written.replace("\\", "/")

    def _add(self, written: str, path: Path) -> str:
        """Gives the file's name in the pack."""
        name = joined(INPUTS, written)
        self.contents.files[name] = path
        self.accounted_for.add(path)
        return name


def _templates_in(folder: Path) -> Iterator[str]:
    """The lender's templates that replace packaged ones, and those that they include. No other file is packed."""
    names = sorted(file.name for file in TEMPLATES.iterdir() if file.suffix != ".yaml")
    # The list grows as included templates are found.
    for name in names:
        if not leaves(name) and (folder / name).is_file():
            yield name
            text = (folder / name).read_text("utf-8", "replace")
            names += [included for included in dict.fromkeys(_INCLUDED.findall(text)) if included not in names]
