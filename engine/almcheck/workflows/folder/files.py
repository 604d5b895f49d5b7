"""The files of a folder: taking one in, and saying in alm.yaml what each is for. None is ever changed or removed."""

import filecmp
import os
import re
import shutil
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from itertools import count
from pathlib import Path
from typing import IO

from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import Wanted
from almcheck.intake.lookups.table import LookupFile
from almcheck.model.columns import POSITION_COLUMNS
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.yamlfile import Loc
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY, RATE
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.folder.project import SETTINGS, Folder, settings_of, signature, spelt_in_full
from almcheck.workflows.folder.yaml_edits import YamlText
from almcheck.workflows.init.extracts import examine
from almcheck.workflows.init.project import propose
from almcheck.workflows.pack import references
from almcheck.workflows.pack.names import objection
from almcheck.workflows.whole_files import staged

# `init` works out whether such a file holds accounts, a trial balance or a lookup. Other roles are keys of alm.yaml.
BOOK, UNUSED = "book", ""
_OF_THE_BOOK = ("positions", "exposures", "trial_balance")
_KNOWN_BY = {
    "curves": {"curve", "tenor", "rate"},
    "cash_flows": {"id", "date", "principal"},
    "projections": {"item", "date", "amount"},
    "history.balances": {"date", "head", "amount"},
}
# Python, or Windows, might run one of these from the folder in which it was started.
_PROGRAMS = (".py", ".pyc", ".pyw", ".pyd", ".pth", ".so", ".dll", ".exe", ".bat", ".cmd", ".com")
_NO_TABLES = (".yaml", ".yml", ".json", ".zip", ".md", ".png", ".jpg", ".svg", ".key")


@dataclass(frozen=True)
class Held:
    """A file, or a pattern. `places` are where alm.yaml names it. Before there is one, `role` is a guess."""

    name: str
    size: int | None
    role: str
    places: tuple[Loc, ...] = ()
    fault: Fault | None = None

    @property
    def is_lookup(self) -> bool:
        return any("lookups" in place for place in self.places)


def roles_of(rulebook: FrontMatter | None) -> dict[str, str]:
    """What a file may be for, in words."""
    found = {BOOK: "Accounts, a trial balance or a lookup", UNUSED: "Not used"}
    if rulebook is None or isinstance(rulebook, Rulebook):
        found |= {"curves": "Yield curves", "cash_flows": "Repayment schedules", "projections": "Projections"}
        found |= {
            "history.balances": "Past balances",
            "history.loans": "Past loans",
            "history.deposits": "Past deposits",
        }
        found |= {f"filed.{LIQUIDITY}": "Filed return: liquidity", f"filed.{RATE}": "Filed return: rate sensitivity"}
    if isinstance(rulebook, Rulebook):
        found |= {f"filed.{DYNAMIC}": "Filed return: dynamic liquidity"} if rulebook.dynamic_liquidity else {}
        found |= {f"filed.{one.id}": f"Filed return: {one.title}" for one in rulebook.worksheets}
    return found


def held(folder: Folder) -> list[Held]:
    """Those in use come first."""
    named, found, covered = dict[str, list[Loc]](), [], set[str]()
    for loc, source in references.sources(folder.settings) if folder.started else ():
        for place, name in [((*loc, "file"), source.file), *references.lookups(source, loc)]:
            named.setdefault(name, []).append(place)
        with suppress(Refusal):
            covered.update(folder.files_of(source))
    for name, places in named.items():
        role = (
            BOOK
            if places[0][0] in _OF_THE_BOOK or "lookups" in places[0]
            else ".".join(one for one in places[0][:-1] if isinstance(one, str))
        )
        try:
            size = signature(folder.path(name))[1]
            found.append(Held(name, size if size >= 0 else None, role, tuple(places)))
        except Refusal as refusal:
            found.append(Held(name, None, role, tuple(places), refusal.faults[0]))
    for path in sorted(folder.root.iterdir()):
        is_ours = path.name.startswith((".", "~$")) or path.suffix.lower() in _NO_TABLES
        if not (is_ours or path.name in covered or path.name in named or path.is_symlink()) and path.is_file():
            role, fault = (UNUSED, None) if folder.started else likely_role(path, signature(path))
            found.append(Held(path.name, path.stat().st_size, role, fault=fault))
    return found


@lru_cache(maxsize=256)
def likely_role(path: Path, _signature: object) -> tuple[str, Fault | None]:
    try:
        with reading(path, path.name):
            rows = [set(map(key, row)) for table in tables(Wanted(path, path.name)) for row in table.top[:20]]
        for role, names in _KNOWN_BY.items():
            if any(names <= row and len(row) <= len(names) + 2 for row in rows):
                return role, None
        return BOOK if any(one.matches for one in examine(path, path.name, POSITION_COLUMNS)) else UNUSED, None
    except Refusal as refusal:
        return UNUSED, refusal.faults[0]


def take_in(folder: Folder, sent_as: str, content: IO[bytes]) -> str:
    """Gives the name that it has here. Another file of that name stays, and this one gets a number."""
    name = re.split(r"[\\/]", sent_as)[-1].strip()
    if name.startswith((".", "~$")) or objection(name) or not name.isprintable():
        raise Refusal(Fault(name or sent_as, "a file cannot have this name here", "Rename it, and add it again."))
    if name.lower().endswith(_PROGRAMS):
        raise Refusal(Fault(name, "this is a program, and not a table", "Add CSV files, workbooks or text reports."))
    taken, (stem, dot, ending) = {one.casefold(): one for one in os.listdir(folder.root)}, name.partition(".")  # noqa: PTH208
    versions = (f"{stem}{f'-{number}' * (number > 1)}{dot}{ending}" for number in count(1))
    with staged() as stage:
        earlier = []
        while (name := next(versions)).casefold() in taken:
            earlier.append(taken[name.casefold()])
        with stage.draft(folder.path(name)).open("wb") as draft:
            shutil.copyfileobj(content, draft)
        for one in (folder.root / one for one in earlier):
            if not one.is_symlink() and one.is_file() and filecmp.cmp(one, draft.name, shallow=False):
                stage.drafts.popitem()[1].unlink()
                return one.name
    return name


def put_to_use(folder: Folder, sent: Mapping[str, str], instead_of: str | None = None) -> None:
    """`sent` has the name that each new file came with. One that came with the name of a file in use replaces it."""
    text, in_use, roles = folder.alm, {one.name: one for one in held(folder) if one.places}, dict[str, str]()
    for name, sent_as in sent.items():
        stem, dot, ending = map(re.escape, re.split(r"[\\/]", sent_as)[-1].strip().partition("."))
        alike = [one for one in in_use if re.fullmatch(rf"{stem}(-[0-9]+)?{dot}{ending}", one, re.I)]
        # Several that differ only by a number are the branches of one lender, and not versions of one file.
        if old := instead_of or (alike[0] if len(alike) == 1 and name not in in_use else None):
            for place in in_use[old].places if old in in_use else ():
                text = spelt_in_full(text, place[:-1]).put(place, name)
        elif name not in in_use and not name.lower().endswith(_NO_TABLES):
            role = likely_role(folder.path(name), signature(folder.path(name)))[0]
            roles |= {name: role} if role == BOOK or (role and not text.at(tuple(role.split(".")))) else {}
    folder.save(text)
    assign(Folder(folder.root), roles)


def begin(folder: Folder, name: str, rulebook: str, as_of: date, roles: Mapping[str, str]) -> dict[str, bytes]:
    """The files of a new folder, as `init` proposes them. Nothing is written yet."""
    book = [folder.path(one) for one, role in roles.items() if role == BOOK]
    if not any(roles.values()):
        raise Refusal(Fault("", "there is no file to check yet", "Add one, and say what it holds.", key="files"))
    contents = propose(folder.root, rulebook, book, name=name, as_of=as_of)[0]
    text = YamlText(contents[SETTINGS].decode(), SETTINGS)
    if not book:
        text, _ = text.put(("positions",), None), contents.pop("positions.xlsx", None)
    for file, role in roles.items():
        text = text if role in (BOOK, UNUSED) else text.put(tuple(role.split(".")), file)
    contents.pop("curves.csv", None)
    return {one: content for one, content in contents.items() if not os.path.lexists(folder.root / one)} | {
        SETTINGS: text.text.encode()
    }


def assign(folder: Folder, roles: Mapping[str, str]) -> None:
    """Changes what some files are for."""
    now = {one.name: one for one in held(folder)}
    changed = {name: role for name, role in roles.items() if name in now and role != now[name].role}
    text, new = folder.alm, [name for name, role in changed.items() if role == BOOK]
    # From the last, so that no item moves before its turn.
    for place in sorted((place for name in changed for place in now[name].places), key=_in_order, reverse=True):
        text = _without(folder, spelt_in_full(text, place[:-1]), place[:-1])
    for name, role in changed.items():
        text = text if role in (BOOK, UNUSED) else text.put(tuple(role.split(".")), name)
    text, tables_of_codes = _with_proposals(folder, text, new) if new else (text, {})
    folder.save(text, files=tables_of_codes)


def _in_order(place: Loc) -> list[str]:
    return [f"{part:09}" if isinstance(part, int) else part for part in place]


def _without(folder: Folder, text: YamlText, loc: Loc) -> YamlText:
    """A lookup takes along the columns that came from it."""
    if "lookups" in loc and (source := dict(references.sources(settings_of(text))).get(loc[:-2])):
        with suppress(Refusal):
            folder.path(source.lookups[int(loc[-1])].file)
            theirs = {heading for heading, _ in LookupFile(folder.root, source.lookups[int(loc[-1])], ()).offered}
            for name in (name for name in source.columns if theirs.intersection(source.headings(name))):
                text = text.put((*loc[:-2], "columns", name), None)
    return text.put(loc, None)


def _with_proposals(folder: Folder, text: YamlText, new: list[str]) -> tuple[YamlText, dict[str, bytes]]:
    """`init` looks at the old files too, since a new one may be a register that adds to them."""
    settings = settings_of(text)
    old = {source.file: loc for loc, source in references.sources(settings) if loc[0] in _OF_THE_BOOK}
    paths = [path for path in map(folder.path, dict.fromkeys([*old, *new])) if path.is_file()]
    rules = settings.rulebook if "/" not in settings.rulebook and not folder.path(settings.rulebook).exists() else ""
    rules = rules or str(folder.path(settings.rulebook))
    contents = propose(folder.root, rules, paths, name=settings.name, as_of=settings.as_of)[0]
    theirs, files = YamlText(contents[SETTINGS].decode(), SETTINGS), dict[str, bytes]()
    for loc, source in references.sources(settings_of(theirs)):
        if source.file in new and not (loc == ("trial_balance",) and settings.trial_balance):
            text = spelt_in_full(text, loc) if loc[1:] else text
            text = text.adopt(theirs, loc)
            files |= {one.file: contents[one.file] for one in source.lookups if one.file in contents}
        elif source.file in old:
            text = _joined(folder, spelt_in_full(text, old[source.file]), old[source.file], theirs, loc, new)
    for currency in theirs.at(("fx",)) or ():
        text = text if text.at(("fx", currency)) else text.put(("fx", currency), theirs.at(("fx", currency)))
    if left := [name for name in new if name not in references.paths(settings_of(text)).values()]:
        remedy = "To use it in place of a file that is listed, choose Replace beside that one."
        raise Refusal(Fault(left[0], "there is a trial balance already, and only one is read", remedy))
    return text, files


def _joined(folder: Folder, text: YamlText, here: Loc, theirs: YamlText, there: Loc, new: list[str]) -> YamlText:
    source = dict(references.sources(settings_of(theirs)))[there]
    for at, lookup in ((at, one) for at, one in enumerate(source.lookups) if one.file in new):
        offered = {heading for heading, _ in LookupFile(folder.root, lookup, ()).offered}
        given = [name for name in source.columns if offered.intersection(source.headings(name))]
        for stale in _head_tables(text, here) if "head" in given else ():
            text = _without(folder, text, stale)
        listed = spelt_in_full(text, (*here, "lookups", 0))
        text = listed.put(
            (*here, "lookups", len(listed.at((*here, "lookups")) or ())), theirs.at((*there, "lookups", at))
        )
        for name in given:
            text = text.put((*here, "constants", name), None).put((*here, "columns", name), source.columns[name])
    return text


def _head_tables(text: YamlText, loc: Loc) -> Iterator[Loc]:
    """Those that `init` proposed, which the lender's own table of heads supersedes."""
    lookups = dict(references.sources(settings_of(text)))[loc].lookups
    return ((*loc, "lookups", at) for at in reversed(range(len(lookups))) if lookups[at].proposed)
