"""What a table looks like, whatever its file is called: its headings, its unit, its codes and its account numbers."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from functools import cached_property, lru_cache
from pathlib import Path

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from almcheck.folder.periods.versions import digest
from almcheck.folder.project import signature
from almcheck.intake import arrays
from almcheck.intake.cells.ids import hashes
from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import Block, SourceTable, Wanted
from almcheck.intake.header import Header, best_header
from almcheck.intake.layout import places
from almcheck.intake.lookups.keys import fold, name_keys
from almcheck.intake.source import folded
from almcheck.model.columns import POSITION_COLUMNS
from almcheck.model.notation.words import key
from almcheck.model.refusal import Refusal
from almcheck.setup.extracts import Extract, examine
from almcheck.setup.titles import stated_dates

# How alike two sets of headings are, from 0 to 1: enough to be one layout, and enough to be worth a closer look.
SAME_LAYOUT = 0.85
LIKE_LAYOUT = 0.6
# A date within a heading, as in "Balance as on 30-Sep-2026".
_DATE = re.compile(
    r"(?:[0-9]{1,2}\W?)?\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*[0-9]{2,4}(?:\W+[0-9]{4})?"
    r"|[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4}",
    re.I,
)
# What picks one of several columns that have one heading, as in "Balance #2".
_NUMBER = re.compile(r" #[0-9]+$")
_NO_ACCOUNT = r"\b(?:totals?|page)\b"
Accounts = NDArray[np.uint64]


@dataclass(frozen=True, eq=False)
class Shape:
    """One sheet of a workbook, or the table of any other file."""

    path: Path
    sheet: str | None
    headings: list[str]
    # The `key` of every cell near the top that might be a heading. A check finds a header by those that it is told of.
    words: frozenset[str]
    # How many rows come before the first that may be data.
    start: int
    length: int
    # The rest is what `init` makes of it. `kind` is "accounts", "ledger" or "schedule", or "" if it is none of them.
    kind: str = ""
    id_heading: str | None = None
    code_heading: str | None = None
    unit: str | None = None
    unit_in_doubt: bool = False
    usual_amount: float = 0
    # The dates to which its titles say that it is drawn up.
    days: frozenset[date] = frozenset()

    def has(self, heading: str) -> bool:
        return key(heading) in self.words or key(_NUMBER.sub("", heading)) in self.words

    @cached_property
    def layout(self) -> frozenset[str]:
        return layout_of(self.headings)

    @cached_property
    def accounts(self) -> Accounts:
        """A hash of each account number, in order of size. A cell with no digit is taken for a title or a total."""
        found = [np.zeros(0, np.uint64)]
        for cells in self._column(self.id_heading):
            is_account = arrays.matches(cells, "[0-9]") & ~arrays.matches(cells, _NO_ACCOUNT)
            found.append(hashes(name_keys(arrays.take(cells, np.flatnonzero(is_account)))))
        return np.unique(np.concatenate(found))

    @cached_property
    def codes(self) -> set[str]:
        return self.cells_under(self.code_heading)

    def cells_under(self, heading: str | None) -> set[str]:
        """The different ones, `folded`."""
        return {text for cells in self._column(heading) for text in arrays.distinct(fold(cells))[1]} - {""}

    def rows(self) -> Iterator[list[str]]:
        """Every row, from the first of the file."""
        with reading(self.path, self.path.name):
            table = self._header().table
            yield from table.top[: self.start]
            for block in table.blocks(self.start):
                yield from block.rows(np.arange(block.size))

    def _column(self, heading: str | None) -> Iterator[pa.Array]:
        for place in places(heading or "", self.headings)[:1]:
            # A file that is damaged further down is refused when it is read for a check.
            with suppress(Refusal), reading(self.path, self.path.name):
                for block in self._blocks():
                    yield block.cells([place]).columns[place].cast(pa.string())

    def _blocks(self) -> Iterator[Block]:
        return self._header().table.blocks(self.start)

    def _header(self) -> Header:
        found = tables(Wanted(self.path, self.path.name, self.sheet))
        return _settled(found, self.path.name, self.headings)


def undated(heading: str) -> str:
    """A heading's `key`, without any date that it holds."""
    return key(_DATE.sub("", heading)) or key(heading)


def layout_of(headings: Iterable[str]) -> frozenset[str]:
    return frozenset(map(undated, headings)) - {""}


def likeness(first: frozenset[str] | set[str], second: frozenset[str] | set[str]) -> float:
    """From 0, for sets that share nothing, to 1, for equal ones."""
    return 2 * len(first & second) / (len(first) + len(second)) if first and second else 0


def shared_accounts(first: Shape, second: Shape) -> int:
    fewer, more = sorted((first.accounts, second.accounts), key=len)
    if not len(fewer):
        return 0
    nearest = np.minimum(np.searchsorted(more, fewer), len(more) - 1)
    return int(np.count_nonzero(more[nearest] == fewer))


def share_of_accounts(first: Shape, second: Shape) -> float:
    """How much of the shorter table is in the longer."""
    return shared_accounts(first, second) / max(min(len(first.accounts), len(second.accounts)), 1)


def read_shapes(path: Path) -> list[Shape]:
    """One for each sheet that can be seen and holds something. Raises Refusal if the file is no table."""
    return _shapes(path, None, _state(path))


def shapes_of(path: Path) -> list[Shape]:
    """Empty if the file is missing or is no table."""
    with suppress(Refusal):
        return read_shapes(path)
    return []


def days_stated_in(path: Path) -> set[date]:
    return {day for shape in shapes_of(path) for day in shape.days}


def sheet_of(path: Path, sheet: str) -> Shape | None:
    """The sheet of this name, even if it is hidden."""
    seen = shapes_of(path)
    for shape in seen:
        if shape.sheet is not None and folded(shape.sheet) == folded(sheet):
            return shape
    if seen and seen[0].sheet is not None:
        with suppress(Refusal):
            return next(iter(_shapes(path, sheet, _state(path))), None)
    return None


def _state(path: Path) -> object:
    with suppress(OSError):
        return digest(path)
    return signature(path)


@lru_cache(maxsize=2048)
def _shapes(path: Path, sheet: str | None, _state: object) -> list[Shape]:
    name = path.name
    with reading(path, name):
        filled = [table for table in tables(Wanted(path, name, sheet)) if any(map(any, table.top))]
        if not filled:
            return []
        extracts = {extract.sheet: extract for extract in examine(path, name, POSITION_COLUMNS)}
        # Each sheet is a table. The tables of any other file are alternatives, of which the best is taken.
        groups = [[table] for table in filled] if filled[0].sheet is not None else [filled]
        shapes = []
        for group in groups:
            with suppress(Refusal):
                shapes.append(_shape(path, group, extracts.get(group[0].sheet)))
        return shapes


def _shape(path: Path, group: Sequence[SourceTable], extract: Extract | None) -> Shape:
    header = _settled(group, path.name, extract.headings if extract else ())
    headings = header.headings()
    start = header.end()
    length = start
    with suppress(Refusal):
        length += sum(block.size for block in header.table.blocks(start))
    words = frozenset(map(key, [*headings, *_possible_headings(header)])) - {""}
    if not extract or not extract.matches:
        return Shape(path, header.table.sheet, headings, words, start, length)
    amount = next(filter(None, map(extract.heading, ("amount", "debit", "principal"))), None)
    return Shape(
        path,
        header.table.sheet,
        headings,
        words,
        start,
        length,
        kind=extract.kind,
        id_heading=extract.heading("id"),
        code_heading=extract.coded_by,
        unit=extract.unit,
        unit_in_doubt=extract.unit_in_doubt,
        usual_amount=extract.samples[amount].usual_size if amount else 0,
        days=frozenset(stated_dates([*extract.titles, amount or ""])),
    )


def _settled(group: Iterable[SourceTable], name: str, headings: Iterable[str]) -> Header:
    header = best_header(group, name, set(map(key, headings)) - {""}, set())
    header.headings()
    return header


def _possible_headings(header: Header) -> Iterator[str]:
    """The rows down to the header, and any further row in which no cell opens with a digit: alone, and in pairs."""
    table = header.table
    for depth in (1, 2):
        for row in range(len(table.top) + 1 - depth):
            last = row + depth - 1
            if last < header.end() or not any(cell.strip()[:1].isdigit() for cell in table.top[last]):
                yield from table.headings(row, depth)
