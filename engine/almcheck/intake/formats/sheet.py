"""Gathers a sheet's rows of typed cells into columns of text. Every kind of workbook, and a web page, ends up here.

A number becomes its digits and a date becomes 2026-09-30, so that all formats are then read by the same rules. What a
cell's formatting says is kept beside the text, in `marks`.
"""

import re
from calendar import monthrange
from collections.abc import Collection, Iterable, Iterator, Sequence
from datetime import date, datetime
from decimal import Decimal
from functools import lru_cache
from itertools import islice, zip_longest
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from almcheck.intake import arrays
from almcheck.intake.formats.marks import HIDDEN, HiddenRow, Marked, Marks
from almcheck.intake.formats.merged_cells import unmerged
from almcheck.intake.formats.number_formats import CREDIT_OR_CRORE, PerCent, Sided
from almcheck.intake.formats.table import BLOCK_ROWS, Block, ColumnBlock, Meter, SourceTable, Wanted
from almcheck.intake.limits import (
    HEADER_WITHIN_ROWS,
    LARGEST_UNPACKED_BYTES,
    MOST_CELLS,
    MOST_COLUMNS,
    MOST_SPARSE_CELLS,
)
from almcheck.model.messages import Message, WithPageWording, sentences
from almcheck.model.notation.amounts import Mark
from almcheck.model.notation.words import printable
from almcheck.model.refusal import Fault, Refusal

_ROWS_AT_ONCE = 2_000
_NUMERIC_DATE = re.compile(r"\s*([0-9]{1,2})[-/.]([0-9]{1,2})[-/.]([0-9]{2,4})\b")
_LAST_MONTH = 12
# A spreadsheet keeps fifteen digits of a number.
_TOO_MANY_DIGITS = 1e15


class Sheet(SourceTable):
    """Read whole. One that is too large keeps only its first rows, and is refused if it is the one to be read."""

    typed = True
    oversize: Refusal | None = None

    def __init__(self, file: Wanted, title: str, rows: Iterable[Sequence[Any]], kind: str, epoch: int = 1900) -> None:
        """`kind` is the format's name, as in "An xlsx workbook"."""
        self.path = file.path
        self.sheet = title
        self.epoch = epoch

        gatherer = _ColumnGatherer(file, title)
        gatherer.gather(unmerged(rows))
        self.oversize = gatherer.oversize
        self.swapped = frozenset(gatherer.swapped)
        self.columns = list(map(pa.concat_arrays, gatherer.pieces))
        for position in gatherer.sided:
            self._drop_lone_cr(position)
        self.size = len(self.columns[0]) if self.columns else 0
        tops = (cells.slice(0, HEADER_WITHIN_ROWS).to_pylist() for cells in self.columns)
        self.top = [list(row) for row in zip(*tops, strict=True)]

        self.reading = Message("{workbook}, sheet {sheet}.", workbook=kind, sheet=title)
        if self.lone_cr:
            ignored = Message("A Cr in a number format was ignored: no Dr shows that it means credit.")
            self.reading = sentences(self.reading, ignored)
        self.marks = {
            position: {marks: np.array(marked_rows, np.intp) for marks, marked_rows in marked.items()}
            for position, marked in gatherer.marked.items()
        }
        self._hide(range(len(self.columns)), gatherer.hidden_rows)

    def hide_columns(self, positions: Collection[int]) -> None:
        self._hide([position for position in range(len(self.columns)) if position in positions], range(self.size))

    def settle(self, header: int, depth: int = 1) -> list[str]:
        if self.oversize:
            raise self.oversize
        return super().settle(header, depth)

    def blocks(self, start: int, rows: int | None = None, meter: Meter | None = None) -> Iterator[Block]:
        if self.oversize:
            raise self.oversize
        if meter:
            meter.consume(self.path)
        step = rows or BLOCK_ROWS
        for first in range(start, self.size, step):
            columns = [cells.slice(first, step) for cells in self.columns]
            yield ColumnBlock(first + 1, len(columns[0]), columns, self.marks)

    def _hide(self, positions: Sequence[int], rows: Sequence[int]) -> None:
        """Marks as hidden each cell that holds something, in these columns and rows."""
        if not positions or not rows:
            return
        hidden = np.array(rows, np.intp)
        marks = dict(self.marks)
        for position in positions:
            marked = marks.get(position, {})
            filled = hidden[~arrays.is_empty(self.columns[position])[hidden]]
            marks[position] = {**marked, HIDDEN: np.union1d(marked.get(HIDDEN, hidden[:0]), filled)}
        self.marks = marks

    def _drop_lone_cr(self, position: int) -> None:
        """Unless some cell of the column shows Dr, the Cr of a number format is as likely to mean crore."""
        cells = self.columns[position]
        if arrays.matches(cells, "[0-9] Dr$").any():
            return
        self.columns[position] = pc.replace_substring_regex(cells, f" {re.escape(CREDIT_OR_CRORE)}$", "")
        if not cells.equals(self.columns[position]):
            self.lone_cr |= {position}


class _ColumnGatherer:
    """Turns rows into columns a few thousand at a time, so that a whole sheet is never held as Python objects."""

    def __init__(self, file: Wanted, title: str) -> None:
        self._file = file
        self._title = title
        self._height = 0
        self._cells_filled = 0
        self._characters = 0
        # For each column, its text, in pieces.
        self.pieces: list[list[pa.Array]] = []
        # By column, the rows that have each set of marks.
        self.marked: dict[int, dict[Marks, list[int]]] = {}
        self.hidden_rows: list[int] = []
        # The columns that have Dr or Cr in a number format, and those whose days and months seem swapped.
        self.sided: set[int] = set()
        self.swapped: set[int] = set()
        self.oversize: Refusal | None = None

    def gather(self, rows: Iterator[Sequence[Any]]) -> None:
        while not self.oversize and (next_rows := list(islice(rows, _ROWS_AT_ONCE))):
            self._add_rows(next_rows)

    def _add_rows(self, rows: list[Sequence[Any]]) -> None:
        width = max(len(self.pieces), *map(len, rows))
        self._cells_filled += sum(map(len, rows))
        self.oversize = oversize(self._file.name, self._title, self._height + len(rows), width, self._cells_filled)
        if self.oversize:
            rows = [row[:MOST_COLUMNS] for row in rows[:HEADER_WITHIN_ROWS]]
            width = min(width, MOST_COLUMNS)
        if HiddenRow in map(type, rows):
            self.hidden_rows += [number for number, row in enumerate(rows, self._height) if type(row) is HiddenRow]

        # A column that first appears here was blank until now, and one that these rows do not reach is blank in them.
        self.pieces += [[_blanks(self._height)] for _ in range(width - len(self.pieces))]
        columns = list(zip_longest(*rows, fillvalue="")) if any(rows) else []
        for position in range(len(columns), width):
            self.pieces[position].append(_blanks(len(rows)))
        for position, cells in enumerate(columns):
            self._add_cells(position, cells)
        self._height += len(rows)

    def _add_cells(self, position: int, cells: Sequence[Any]) -> None:
        types = set(map(type, cells))
        if Marked in types:
            cells = self._take_marks(position, cells)
            types = set(map(type, cells))
        mark = self._file.mark
        texts = [cell if type(cell) is str else cell_text(cell, mark) for cell in cells]
        # One long text, shared by every cell, makes a small workbook vast.
        self._characters += sum(map(len, texts))
        if self._characters > LARGEST_UNPACKED_BYTES // 2:
            raise too_large(self._file.name)
        self.pieces[position].append(arrays.texts(texts))
        if Sided in types:
            self.sided.add(position)
        if self._height == 0 and _seem_swapped(cells):
            self.swapped.add(position)

    def _take_marks(self, position: int, cells: Sequence[Any]) -> list[Any]:
        """Records the cells' marks, and gives their bare values."""
        marked = self.marked.setdefault(position, {})
        for row, cell in enumerate(cells, self._height):
            if type(cell) is Marked:
                marked.setdefault(cell.marks, []).append(row)
        return [cell.value if type(cell) is Marked else cell for cell in cells]


def _seem_swapped(cells: Sequence[Any]) -> bool:
    """Whether every day up to the 12th is stored as a date, and every later one as text.

    A spreadsheet that is set to the other order turns 05/04 into a wrong date, and leaves 25/12 as text.
    """
    # Whether each could be read in only one order.
    dates_are_clear = set()
    texts_are_clear = set()
    for cell in cells:
        if isinstance(cell, date) and cell.day != cell.month:
            dates_are_clear.add(cell.day > _LAST_MONTH)
        elif type(cell) is str and (match := _NUMERIC_DATE.match(cell)) and _is_a_day(*map(int, match.groups())):
            texts_are_clear.add(max(int(match[1]), int(match[2])) > _LAST_MONTH)
    return dates_are_clear == {False} and texts_are_clear == {True}


def _is_a_day(first: int, second: int, year: int) -> bool:
    """In either order. A spreadsheet leaves 31/02/2035 as text however it is set, so that shows nothing."""
    month, day = sorted((first, second))
    return 1 <= month <= _LAST_MONTH and day <= monthrange(year, month)[1]


@lru_cache(maxsize=4)
def _blanks(count: int) -> pa.Array:
    return arrays.from_bytes(np.zeros(count + 1, np.int32), b"")


def cell_text(cell: Any, mark: Mark) -> str:
    """A typed cell as text, with `mark` as the decimal mark."""
    kind = type(cell)
    if kind is float or kind is PerCent:
        if kind is PerCent:
            text = _per_cent_text(cell)
        elif cell.is_integer():
            # A longer number has lost its last digits. It keeps its exponent, so that such an id is noticed.
            text = str(int(cell)) if abs(cell) < _TOO_MANY_DIGITS else f"{Decimal(repr(cell)).normalize():E}"
        else:
            text = repr(cell)
        return text if mark == "." else text.replace(".", ",")
    if kind is int:
        return cell_text(float(cell), mark) if abs(cell) < 2**53 else str(cell)
    if kind is Sided:
        return f"{cell_text(float(cell.value), mark)} {cell.side}"
    return str(cell.date() if kind is datetime else cell)


@lru_cache(maxsize=4096)
def _per_cent_text(fraction: float) -> str:
    per_cent = Decimal(f"{fraction:.15g}").scaleb(2)
    return f"{per_cent:f}%"


def chosen(file: Wanted, titles: Sequence[str], hidden: Sequence[str] = ()) -> list[str]:
    """The sheet that alm.yaml names, or else all that can be seen."""
    if file.sheet is None:
        return [title for title in titles if title not in hidden] or list(titles)
    alike = [title for title in titles if title.strip().casefold() == file.sheet.strip().casefold()]
    if not alike:
        remedy = Message("Its sheets are: {sheets}.", sheets=_list_of(titles))
        raise Refusal(Fault(file.name, Message("the workbook has no such sheet"), remedy, value=file.sheet))
    return [file.sheet] if file.sheet in alike else alike[:1]


def beside_hidden(sheets: Iterable[Sheet], hidden: Iterable[Sheet], visible: Sequence[str] = ()) -> Iterator[Sheet]:
    """Tells each sheet of the others in its workbook: the `hidden` ones that hold something, and the `visible`."""
    tops = {str(sheet.sheet): sheet.top for sheet in hidden if any(map(any, sheet.top)) or sheet.oversize}
    for sheet in sheets:
        sheet.hidden_sheets = {title: top for title, top in tops.items() if title != sheet.sheet}
        sheet.sheets_beside = [title for title in visible if title != sheet.sheet]
        if sheet.sheets_beside:
            titles = _list_of(sheet.sheets_beside)
            others: str = WithPageWording(
                Message("Other sheets, read only if they are listed too: {sheets}.", sheets=titles),
                on_page=Message("Other sheets, read only if you ask for them in step 1: {sheets}.", sheets=titles),
                in_print=Message("Other sheets, read only if they are listed too: {sheets}.", sheets=titles),
            )
            sheet.reading = sentences(sheet.reading, others)
        if sheet.hidden_sheets:
            others = Message("Hidden sheets beside it: {sheets}.", sheets=_list_of(sheet.hidden_sheets))
            sheet.reading = sentences(sheet.reading, others)
        yield sheet


def oversize(name: str, title: str, height: int, width: int, filled: int) -> Refusal | None:
    """The refusal of a sheet that is too large to hold, or None.

    Every gap up to the last row and column is filled in, so one far cell can take gigabytes.
    """
    is_too_wide = width > MOST_COLUMNS
    is_almost_empty = height * max(width, 4) > max(MOST_SPARSE_CELLS, 100 * filled)
    if not (is_too_wide or is_almost_empty or height * width > MOST_CELLS):
        return None
    sheet = Message("the sheet {title}", title=printable(title)) if title else Message("this table")
    row = f"{height:,}"
    column = f"{width:,}"
    if is_too_wide:
        problem = Message(
            "{sheet} has over {most} columns, and at most that many are read", sheet=sheet, most=f"{MOST_COLUMNS:,}"
        )
    elif is_almost_empty:
        problem = Message(
            "{sheet} is almost empty, yet reaches at least row {row} and column {column}",
            sheet=sheet,
            row=row,
            column=column,
        )
    else:
        problem = Message(
            "{sheet} reaches row {row} and column {column}, over {most} cells",
            sheet=sheet,
            row=row,
            column=column,
            most=f"{MOST_CELLS:,}",
        )
    remedy = Message("Delete stray cells far from the table (Ctrl+End finds the last), or save the table as CSV.")
    return Refusal(Fault(name, problem, remedy))


def too_large(name: str) -> Refusal:
    problem = Message(
        "this workbook unpacks to more than can be read whole, about {size} GB", size=LARGEST_UNPACKED_BYTES // 2**30
    )
    return Refusal(Fault(name, problem, Message("Save it as CSV, which is read at any size.")))


def _list_of(titles: Iterable[str]) -> str:
    return printable(", ".join(titles))
