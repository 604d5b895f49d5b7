"""The files of a folder, and the taking in of a new one. None is ever changed or removed."""

import filecmp
import os
import re
import shutil
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import count
from pathlib import Path
from typing import IO

from almcheck.folder.project import Folder, signature
from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import Wanted
from almcheck.model.columns import POSITION_COLUMNS
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.yamlfile import Loc
from almcheck.pack import references
from almcheck.pack.names import objection
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY, RATE
from almcheck.rulebook.front import FrontMatter
from almcheck.setup.extracts import examine
from almcheck.workflows.whole_files import staged

# `init` works out whether such a file holds accounts, a trial balance or a lookup. Other roles are keys of alm.yaml.
BOOK, UNUSED, INSTEAD_OF = "book", "", "instead of "
OF_THE_BOOK = ("positions", "exposures", "trial_balance")
_KNOWN_BY = {
    "curves": {"curve", "tenor", "rate"},
    "cash_flows": {"id", "date", "principal"},
    "projections": {"item", "date", "amount"},
    "history.balances": {"date", "head", "amount"},
}
_DATED = re.compile(
    r"(?:[0-9]{1,2}[-_ ]?)?(?<![a-z])(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}[-_ ']?[0-9]*"
    r"|(?<![a-z])(?:q[1-4]|fy)[0-9-]*|[0-9][0-9_.-]{4,}[0-9]|-[0-9]{1,2}(?=\.)|[-_ ]"
)
# Python, or Windows, might run one of these from the folder in which it was started.
_PROGRAMS = (".py", ".pyc", ".pyw", ".pyd", ".pth", ".so", ".dll", ".exe", ".bat", ".cmd", ".com")
NO_TABLES = (".yaml", ".yml", ".json", ".zip", ".md", ".png", ".jpg", ".svg", ".key")


@dataclass(frozen=True)
class Held:
    """A file, or a pattern. `places` are where alm.yaml names it. Before there is one, `role` is a guess."""

    name: str
    size: int | None
    role: str
    places: tuple[Loc, ...] = ()
    fault: Fault | None = None

    @property
    def is_table_of_heads(self) -> bool:
        """One that `init` wrote, and that step 3 keeps."""
        return bool(re.search(r"_heads(_[0-9]+)?\.csv$", self.name))


def roles_of(rulebook: FrontMatter | None) -> dict[str, str]:
    """What a file may be for, in words."""
    found = {BOOK: "Accounts, a trial balance or a lookup", UNUSED: "Not used"}
    if rulebook is None or rulebook.asset_liability:
        found |= {"curves": "Yield curves", "cash_flows": "Repayment schedules", "projections": "Projections"}
        found |= {
            "history.balances": "Past balances",
            "history.loans": "Past loans",
            "history.deposits": "Past deposits",
        }
        found |= {f"filed.{LIQUIDITY}": "Filed return: liquidity", f"filed.{RATE}": "Filed return: rate sensitivity"}
    if rulebook and (alm := rulebook.asset_liability):
        found |= {f"filed.{DYNAMIC}": "Filed return: dynamic liquidity"} if alm.dynamic_liquidity else {}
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
            if any(place[0] in OF_THE_BOOK or "lookups" in place for place in places)
            else ".".join(one for one in places[0][:-1] if isinstance(one, str))
        )
        try:
            size = signature(folder.path(name))[1]
            found.append(Held(name, size if size >= 0 else None, role, tuple(places)))
        except Refusal as refusal:
            found.append(Held(name, None, role, tuple(places), refusal.faults[0]))
    for path in sorted(folder.root.iterdir()):
        is_ours = path.name.startswith((".", "~$")) or path.suffix.lower() in NO_TABLES
        if not (is_ours or path.name in covered or path.name in named or path.is_symlink()) and path.is_file():
            role, fault = (UNUSED, None) if folder.started else likely_role(path, signature(path))
            found.append(Held(path.name, path.stat().st_size, role, fault=fault))
    return found


@lru_cache(maxsize=256)
def likely_role(path: Path, _signature: object) -> tuple[str, Fault | None]:
    try:
        with reading(path, path.name):
            rows = [set(map(key, row)) for table in tables(Wanted(path, path.name)) for row in table.top[:20]]
        extracts = [extract for extract in examine(path, path.name, POSITION_COLUMNS) if extract.matches]
        if extracts and all(extract.kind == "schedule" for extract in extracts):
            return "cash_flows", None
        # One sheet among several registers does not say what the whole workbook is for.
        for role, names in _KNOWN_BY.items() if len(extracts) < 2 else ():
            if any(names <= row and len(row) <= len(names) + 2 for row in rows):
                return role, None
        return BOOK if extracts else UNUSED, None
    except Refusal as refusal:
        return UNUSED, refusal.faults[0]


def predecessor(name: str, in_use: Iterable[str]) -> str | None:
    """The one file whose name differs from this only by a date, as Loans_Jun26 does from Loans_Sep26."""
    alike = [one for one in in_use if _DATED.sub("", one.lower()) == _DATED.sub("", name.lower())]
    return alike[0] if len(alike) == 1 else None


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
