"""The page's first step: the files of a folder, and the taking in of a new one. None is ever changed or removed."""

import filecmp
import re
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import IO

from almcheck.folder.filed.recognising import looks_filed
from almcheck.folder.incoming.names import without_dates, without_folders
from almcheck.folder.incoming.slots import KNOWN_BY
from almcheck.folder.project import Folder, signature
from almcheck.folder.tables import OF_THE_BOOK
from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import Wanted
from almcheck.model.columns import POSITION_COLUMNS
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import titled
from almcheck.model.yamlfile import Loc
from almcheck.pack import references
from almcheck.pack.names import objection
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY, RATE
from almcheck.rulebook.front import FrontMatter
from almcheck.setup.column_match import TERMS
from almcheck.setup.extracts import Extract, examine
from almcheck.workflows.whole_files import staged

# A file's role is the key of alm.yaml that names it, such as "curves", or else one of these.
# Accounts, a trial balance or a lookup: `init` works out which.
BOOK = "book"
UNUSED = ""
# A return, of which each statement gets an entry.
FILED = "filed"
# Followed by the name of the file that it replaces.
INSTEAD_OF = "instead of "

NO_TABLES = (".yaml", ".yml", ".json", ".zip", ".md", ".png", ".jpg", ".svg", ".key")
_MOST_OTHER_HEADINGS = 2
_ROWS_SEARCHED = 20
# Python, or Windows, might run one of these from the folder in which it was started.
_PROGRAMS = (".py", ".pyc", ".pyw", ".pyd", ".pth", ".so", ".dll", ".exe", ".bat", ".cmd", ".com")
# Hidden files, and the lock files of Excel.
_NOT_THE_USERS = (".", "~$")


@dataclass(frozen=True)
class HeldFile:
    """A file in the folder, or a pattern that alm.yaml names."""

    name: str
    # None if it is missing, or is a pattern.
    size: int | None
    # Before there is an alm.yaml, this is a guess.
    role: str
    # Where alm.yaml names it.
    places: tuple[Loc, ...] = ()
    fault: Fault | None = None

    @property
    def is_table_of_heads(self) -> bool:
        return names_a_table_of_heads(self.name)


def names_a_table_of_heads(name: str) -> bool:
    """One that `init` wrote, and that the page's third step keeps."""
    return bool(re.search(r"_heads(_[0-9]+)?\.csv$", name))


def roles_of(rulebook: FrontMatter | None) -> dict[str, str]:
    """What a file may be for, with a label for each role. Before a rulebook is chosen, the usual ones."""
    roles: dict[str, str] = {BOOK: Message("Accounts, a trial balance or a lookup"), UNUSED: Message("Not used")}
    if rulebook is None or rulebook.asset_liability:
        roles |= {
            "curves": Message("Yield curves"),
            "cash_flows": Message("Repayment schedules"),
            "projections": Message("Projections"),
            "history.balances": Message("Past balances"),
            "history.loans": Message("Past loans"),
            "history.deposits": Message("Past deposits"),
            FILED: Message("A filed return"),
            f"filed.{LIQUIDITY}": Message("Filed return: liquidity"),
            f"filed.{RATE}": Message("Filed return: rate sensitivity"),
        }
    if rulebook and (alm := rulebook.asset_liability):
        if alm.dynamic_liquidity:
            roles[f"filed.{DYNAMIC}"] = Message("Filed return: dynamic liquidity")
        for sheet in alm.worksheets:
            roles[f"filed.{sheet.id}"] = titled(Message("Filed return"), RulebookWords(sheet.title))
    return roles


def roles_offered(rulebook: FrontMatter | None) -> dict[str, str]:
    """A return's statements are found by themselves, so the role of each single statement is not among them."""
    return {role: label for role, label in roles_of(rulebook).items() if not role.startswith(f"{FILED}.")}


def held(folder: Folder) -> list[HeldFile]:
    """Those that alm.yaml names come first."""
    named: dict[str, list[Loc]] = {}
    matched: set[str] = set()
    for loc, source in references.sources(folder.settings) if folder.started else ():
        for place, name in [((*loc, "file"), source.file), *references.lookups(source, loc)]:
            named.setdefault(name, []).append(place)
        with suppress(Refusal):
            matched.update(folder.files_of(source))
    in_use = [_in_use(folder, name, tuple(places)) for name, places in named.items()]
    return [*in_use, *_other_files(folder, matched | set(named) | _documents_and_sheets(folder))]


def _documents_and_sheets(folder: Folder) -> set[str]:
    """The policy's documents and the auditor's vouching sheets are in use, though no table is read from them."""
    if not folder.started:
        return set()
    names = list(folder.settings.vouching)
    with suppress(Refusal):
        names += folder.documents()
    return {Path(name).as_posix() for name in names}


def _in_use(folder: Folder, name: str, places: tuple[Loc, ...]) -> HeldFile:
    if any(place[0] in OF_THE_BOOK or "lookups" in place for place in places):
        role = BOOK
    elif places[0][0] == FILED:
        role = FILED
    else:
        role = ".".join(part for part in places[0][:-1] if isinstance(part, str))
    try:
        _, size, _ = signature(folder.path(name))
    except Refusal as refusal:
        return HeldFile(name, None, role, places, refusal.faults[0])
    return HeldFile(name, size if size >= 0 else None, role, places)


def _other_files(folder: Folder, in_use: set[str]) -> Iterator[HeldFile]:
    for path in sorted(folder.root.iterdir()):
        is_no_table = path.name.startswith(_NOT_THE_USERS) or path.suffix.lower() in NO_TABLES
        if is_no_table or path.name in in_use or path.is_symlink() or not path.is_file():
            continue
        role, fault = (UNUSED, None) if folder.started else likely_role(path)
        yield HeldFile(path.name, path.stat().st_size, role, fault=fault)


def likely_role(path: Path) -> tuple[str, Fault | None]:
    """What a file seems to be for, going by its headings; and why it cannot be read, if it cannot."""
    return _likely_role(path, signature(path))


@lru_cache(maxsize=256)
def _likely_role(path: Path, _signature: object) -> tuple[str, Fault | None]:
    try:
        with reading(path, path.name):
            sheets = tables(Wanted(path, path.name))
            rows = [set(map(key, row)) for sheet in sheets for row in sheet.top[:_ROWS_SEARCHED]]
        extracts = [extract for extract in examine(path, path.name, POSITION_COLUMNS) if extract.matches]
    except Refusal as refusal:
        return UNUSED, refusal.faults[0]
    if not any(map(_is_a_register, extracts)) and looks_filed(path):
        return FILED, None
    if extracts and all(extract.kind == "schedule" for extract in extracts):
        return "cash_flows", None
    # One sheet among several registers does not say what the whole workbook is for.
    if len(extracts) < 2:
        for role, headings in KNOWN_BY.items():
            if any(headings <= row and len(row - headings) <= _MOST_OTHER_HEADINGS for row in rows):
                return role, None
    return BOOK if extracts else UNUSED, None


def _is_a_register(extract: Extract) -> bool:
    """Beyond doubt, so that a workbook of accounts is not taken for the return that one of its sheets holds."""
    return {"id", "amount"} <= extract.used.keys() and bool(extract.used.keys() & TERMS)


def predecessor(name: str, in_use: Iterable[str]) -> str | None:
    """The one file whose name differs from this only by a date, as Loans_Jun26 does from Loans_Sep26."""
    undated = without_dates(name)
    alike = [other for other in in_use if without_dates(other) == undated]
    return alike[0] if len(alike) == 1 else None


def take_in(
    folder: Folder, sent_as: str, content: IO[bytes], place: Callable[[str, str, Path], str] | None = None
) -> str:
    """Saves an uploaded file, and gives the name that it has here.

    Another file of that name stays, and this one gets a number, as in loans-2.csv. If the two are the same, byte for
    byte, nothing is saved and the other's name is given. `place` may choose another name, given the free one, the one
    that it came with, and the file.
    """
    name = without_folders(sent_as)
    if name.startswith(_NOT_THE_USERS) or objection(name) or not name.isprintable():
        problem = Message("a file cannot have this name here")
        raise Refusal(Fault(name or sent_as, problem, Message("Rename it, and add it again.")))
    if name.lower().endswith(_PROGRAMS):
        problem = Message("this is a program, and not a table")
        raise Refusal(Fault(name, problem, Message("Add CSV files, workbooks or text reports.")))
    free_name, namesakes = _free_name(folder, name)
    with staged() as stage:
        with stage.draft(folder.path(free_name)).open("wb") as draft:
            shutil.copyfileobj(content, draft)
        for path in namesakes:
            if not path.is_symlink() and path.is_file() and filecmp.cmp(path, draft.name, shallow=False):
                _, unwanted = stage.drafts.popitem()
                unwanted.unlink()
                return path.name
        kept_as = place(free_name, name, Path(draft.name)) if place else free_name
        if kept_as != free_name:
            stage.drafts[folder.path(free_name)].replace(stage.draft(folder.path(kept_as)))
            del stage.drafts[folder.path(free_name)]
    return kept_as


def _free_name(folder: Folder, name: str) -> tuple[str, list[Path]]:
    """The first of loans.csv, loans-2.csv and so on that is free in any case of letters, and the files before it."""
    taken = {path.name.casefold(): path for path in folder.root.iterdir()}
    stem, dot, ending = name.partition(".")
    namesakes = []
    while name.casefold() in taken:
        namesakes.append(taken[name.casefold()])
        name = f"{stem}-{len(namesakes) + 1}{dot}{ending}"
    return name, namesakes
