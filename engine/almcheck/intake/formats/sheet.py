"""Gathers a sheet's rows of typed cells into columns of text."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from functools import lru_cache
from itertools import islice, zip_longest
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from almcheck.intake import arrays
from almcheck.intake.formats.marks import HIDDEN, REPEATED, HiddenRow, Marked, Marks
from almcheck.intake.formats.number_formats import CREDIT_OR_CRORE, PerCent, Sided
from almcheck.intake.formats.table import BLOCK_ROWS, Block, ColumnBlock, Meter, SourceTable, Wanted
from almcheck.intake.limits import (
    HEADER_WITHIN_ROWS,
    LARGEST_UNPACKED_BYTES,
    MOST_CELLS,
    MOST_COLUMNS,
    MOST_SPARSE_CELLS,
)
from almcheck.model.notation.amounts import Mark
from almcheck.model.notation.words import printable
from almcheck.model.refusal import Fault, Refusal

_ROWS_AT_ONCE = 2_000
_NUMERIC_DATE = re.compile(r"\s*([0-9]{1,2})[-/.]([0-9]{1,2})[-/.][0-9]{2,4}\b")


@dataclass(frozen=True)
class Tall:
    """A cell merged with those below it."""

    value: Any
    rows: int


class Sheet(SourceTable):
    """Read whole. One that is too large keeps only its first rows, and is refused if it is the one to be read."""

    typed = True
    oversize: Refusal | None = None

    def __init__(self, file: Wanted, title: str, rows: Iterable[Sequence[Any]], kind: str, epoch: int = 1900) -> None:
        self.path, self.sheet, self.epoch, self.reading = file.path, title, epoch, f"{kind}, sheet {title}."
        self._marked: dict[int, dict[Marks, list[int]]] = {}
        self._hidden_rows: list[int] = []
        self.columns = self._columns(file, rows)
        self.size = len(self.columns[0]) if self.columns else 0
        heads = (cells.slice(0, HEADER_WITHIN_ROWS).to_pylist() for cells in self.columns)
        self.top = [list(row) for row in zip(*heads, strict=True)]
        self.reading += " A Cr in a number format was ignored: no Dr shows that it means credit." * bool(self.lone_cr)
        self.marks = {
            position: {marks: np.array(some, np.intp) for marks, some in marked.items()}
            for position, marked in self._marked.items()
        }
        self._hide(range(len(self.columns)), self._hidden_rows)

    def hide_columns(self, positions: Collection[int]) -> None:
        self._hide([position for position in range(len(self.columns)) if position in positions], range(self.size))

    def _hide(self, positions: Iterable[int], rows: Sequence[int]) -> None:
        marks, hidden = dict(self.marks), np.array(rows if positions else (), np.intp)
        for position in positions if len(hidden) else ():
            own = marks.get(position, {})
            filled = hidden[~arrays.is_empty(self.columns[position])[hidden]]
            marks[position] = {**own, HIDDEN: np.union1d(own.get(HIDDEN, hidden[:0]), filled)}
        self.marks = marks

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

    def _columns(self, file: Wanted, rows: Iterable[Sequence[Any]]) -> list[pa.Array]:
        parts: list[list[pa.Array]] = []
        sided: set[int] = set()
        stream, height, size, filled = _unmerged(rows), 0, 0, 0
        while not self.oversize and (some := list(islice(stream, _ROWS_AT_ONCE))):
            width, filled = max(len(parts), *map(len, some)), filled + sum(map(len, some))
            self.oversize = oversize(file.name, str(self.sheet), height + len(some), width, filled)
            if self.oversize:
                some, width = [row[:MOST_COLUMNS] for row in some[:HEADER_WITHIN_ROWS]], min(width, MOST_COLUMNS)
            if HiddenRow in map(type, some):
                self._hidden_rows += [at for at, row in enumerate(some, height) if type(row) is HiddenRow]
            parts += [[_blanks(height)] for _ in range(width - len(parts))]
            columns = list(zip_longest(*some, fillvalue="")) if any(some) else []
            for position in range(len(columns), width):
                parts[position].append(_blanks(len(some)))
            for position, cells in enumerate(columns):
                if Marked in (kinds := set(map(type, cells))):
                    cells = self._unmarked(position, cells, height)
                    kinds = set(map(type, cells))
                texts = [cell if type(cell) is str else cell_text(cell, file.mark) for cell in cells]
                # One long text, shared by every cell, makes a small workbook vast.
                if (size := size + sum(map(len, texts))) > LARGEST_UNPACKED_BYTES // 2:
                    raise too_large(file.name)
                parts[position].append(arrays.texts(texts))
                if Sided in kinds:
                    sided.add(position)
                if not height:
                    self._watch_dates(position, cells)
            height += len(some)
        whole = list(map(pa.concat_arrays, parts))
        for position in sided:
            given, whole[position] = whole[position], _without_crore(whole[position])
            self.lone_cr |= set() if given.equals(whole[position]) else {position}
        return whole

    def _unmarked(self, position: int, cells: Sequence[Any], first: int) -> tuple[Any, ...]:
        marked = self._marked.setdefault(position, {})
        for row, cell in enumerate(cells, first):
            if type(cell) is Marked:
                marked.setdefault(cell.marks, []).append(row)
        return tuple(cell.value if type(cell) is Marked else cell for cell in cells)

    def _watch_dates(self, position: int, cells: Sequence[Any]) -> None:
        """A spreadsheet set to the other order turns 05/04 into a wrong date, and leaves 25/12 as text."""
        seen = set()
        for cell in cells:
            if isinstance(cell, date) and cell.day != cell.month:
                seen.add("early date" if cell.day <= 12 else "late date")
            elif type(cell) is str and (found := _NUMERIC_DATE.match(cell)):
                seen.add("late text" if max(int(found[1]), int(found[2])) > 12 else "early text")
        if seen == {"early date", "late text"}:
            self.swapped |= {position}


@lru_cache(maxsize=4)
def _blanks(count: int) -> pa.Array:
    return arrays.from_bytes(np.zeros(count + 1, np.int32), b"")


def _without_crore(cells: pa.Array) -> pa.Array:
    if arrays.matches(cells, "[0-9] Dr$").any():
        return cells
    return pc.replace_substring_regex(cells, f" {re.escape(CREDIT_OR_CRORE)}$", "")


def spanning(value: Any, rows: int, columns: int) -> Any:
    """The first cell of a merged range."""
    value = Marks(across=columns - 1).on(value) if columns > 1 else value
    return Tall(value, rows) if rows > 1 else value


def merged(rows: Iterable[list[Any]], ranges: Iterable[tuple[int, int, int, int]]) -> Iterator[list[Any]]:
    """Marks the cells that start each range, which is a row, a column, a height and a width."""
    starts: dict[int, list[list[int]]] = {}
    for row, *rest in ranges:
        starts.setdefault(row, []).append(rest)
    for row, cells in enumerate(rows):
        for column, height, wide in starts.get(row, ()):
            if column < len(cells) and type(cells[column]) is not Tall:
                cells[column] = spanning(cells[column], height, wide)
        yield cells


def _unmerged(rows: Iterable[Sequence[Any]]) -> Iterator[Sequence[Any]]:
    """A merged cell holds for each of its rows. Its repeats are marked, since an amount may count but once."""
    above: dict[int, Tall] = {}
    for given in rows:
        if not above and (not given or Tall not in map(type, given)):
            yield given
            continue
        cells = HiddenRow(given) if type(given) is HiddenRow else list(given)
        for column, tall in above.items() if any(cell != "" for cell in cells) else ():
            cells += [""] * (column + 1 - len(cells))
            # A spreadsheet may keep another value under a merged cell, out of sight.
            if _bare(cells[column]) in ("", _bare(tall.value)):
                cells[column] = REPEATED.on(tall.value)
            elif type(cells[column]) is not Tall:
                cells[column] = HIDDEN.on(cells[column])
        above = {column: Tall(tall.value, tall.rows - 1) for column, tall in above.items() if tall.rows > 2}
        above |= {column: cell for column, cell in enumerate(cells) if type(cell) is Tall and cell.rows > 1}
        cells[:] = [cell.value if type(cell) is Tall else cell for cell in cells]
        yield cells


def _bare(cell: Any) -> Any:
    return cell.value if type(cell) is Marked else cell


def cell_text(cell: Any, mark: Mark) -> str:
    kind = type(cell)
    if kind is float or kind is PerCent:
        if kind is PerCent:
            text = _per_cent_text(cell)
        elif cell.is_integer():
            # Past fifteen digits a spreadsheet has lost the last ones, and an id should show it.
            text = str(int(cell)) if abs(cell) < 1e15 else f"{Decimal(repr(cell)).normalize():E}"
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
    return f"{Decimal(f'{fraction:.15g}').scaleb(2):f}%"


def chosen(file: Wanted, titles: Sequence[str], hidden: Sequence[str] = ()) -> list[str]:
    """The sheet that alm.yaml names, or else all that can be seen."""
    if file.sheet is None:
        return [title for title in titles if title not in hidden] or list(titles)
    alike = [title for title in titles if title.strip().casefold() == file.sheet.strip().casefold()]
    if not alike:
        remedy = f"Its sheets are: {printable(', '.join(titles))}."
        raise Refusal(Fault(file.name, "the workbook has no such sheet", remedy, value=file.sheet))
    return [file.sheet] if file.sheet in alike else alike[:1]


def beside_hidden(sheets: Iterable[Sheet], hidden: Iterable[Sheet], seen: Sequence[str] = ()) -> Iterator[Sheet]:
    """Tells each sheet of the hidden ones that hold something, and of those that can be `seen`."""
    tops = {str(sheet.sheet): sheet.top for sheet in hidden if any(map(any, sheet.top)) or sheet.oversize}
    for sheet in sheets:
        sheet.hidden_sheets = {title: top for title, top in tops.items() if title != sheet.sheet}
        sheet.sheets_beside = [title for title in seen if title != sheet.sheet]
        if sheet.sheets_beside:
            sheet.reading += (
                f" Other sheets, read only if they are listed too: {printable(', '.join(sheet.sheets_beside))}."
            )
        if sheet.hidden_sheets:
            sheet.reading += f" Hidden sheets beside it: {printable(', '.join(sheet.hidden_sheets))}."
        yield sheet


def oversize(name: str, title: str, height: int, width: int, filled: int) -> Refusal | None:
    """Every gap up to the last row and column is filled in, so one far cell can take gigabytes."""
    sheet = f"the sheet {printable(title)}" if title else "this table"
    if width > MOST_COLUMNS:
        problem = f"{sheet} has over {MOST_COLUMNS:,} columns, and at most that many are read"
    elif height * max(width, 4) > max(MOST_SPARSE_CELLS, 100 * filled):
        problem = f"{sheet} is almost empty, yet reaches at least row {height:,} and column {width:,}"
    elif height * width > MOST_CELLS:
        problem = f"{sheet} reaches row {height:,} and column {width:,}, over {MOST_CELLS:,} cells"
    else:
        return None
    remedy = "Delete stray cells far from the table (Ctrl+End finds the last), or save the table as CSV."
    return Refusal(Fault(name, problem, remedy))


def too_large(name: str) -> Refusal:
    problem = f"this workbook unpacks to more than can be read whole, about {LARGEST_UNPACKED_BYTES // 2**30} GB"
    return Refusal(Fault(name, problem, "Save it as CSV, which is read at any size."))
