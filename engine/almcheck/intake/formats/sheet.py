"""Gathers a sheet's rows of typed cells into columns of text."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from functools import lru_cache
from itertools import islice, zip_longest
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from almcheck.intake import arrays
from almcheck.intake.formats.number_formats import CREDIT_OR_CRORE, PerCent, Sided
from almcheck.intake.formats.table import Wanted, WholeTable, check_width
from almcheck.intake.limits import LARGEST_UNPACKED_BYTES, MOST_CELLS
from almcheck.notation.amounts import Mark, read_figure
from almcheck.refusal import Fault, Refusal

_ROWS_AT_ONCE = 2_000
_NUMERIC_DATE = re.compile(r"\s*([0-9]{1,2})[-/.]([0-9]{1,2})[-/.][0-9]{2,4}\b")


@dataclass(frozen=True)
class Tall:
    """A cell merged with those below it."""

    value: Any
    rows: int


class Sheet(WholeTable):
    typed = True

    def __init__(self, file: Wanted, title: str, rows: Iterable[Sequence[Any]], kind: str, epoch: int = 1900) -> None:
        super().__init__(file.path, self._columns(file, rows), f"{kind}, sheet {title}.")
        self.sheet, self.epoch = title, epoch

    def _columns(self, file: Wanted, rows: Iterable[Sequence[Any]]) -> list[pa.Array]:
        parts: list[list[pa.Array]] = []
        sided: set[int] = set()
        stream, height, size = _unmerged(rows), 0, 0
        while some := list(islice(stream, _ROWS_AT_ONCE)):
            width = max(len(parts), *map(len, some))
            check_size(file.name, height + len(some), width)
            parts += [[arrays.texts([""] * height)] for _ in range(width - len(parts))]
            columns = list(zip_longest(*some, fillvalue=""))
            for position, cells in enumerate(columns + [("",) * len(some)] * (width - len(columns))):
                texts = [cell if type(cell) is str else cell_text(cell, file.mark) for cell in cells]
                # One long text, shared by every cell, makes a small workbook vast.
                if (size := size + sum(map(len, texts))) > LARGEST_UNPACKED_BYTES // 2:
                    raise too_large(file.name)
                parts[position].append(arrays.texts(texts))
                if Sided in map(type, cells):
                    sided.add(position)
                if not height:
                    self._watch_dates(position, cells)
            height += len(some)
        whole = map(pa.concat_arrays, parts)
        return [_without_crore(cells) if position in sided else cells for position, cells in enumerate(whole)]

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


def _without_crore(cells: pa.Array) -> pa.Array:
    if arrays.matches(cells, "[0-9] Dr$").any():
        return cells
    return pc.replace_substring_regex(cells, f" {re.escape(CREDIT_OR_CRORE)}$", "")


def merged(rows: Iterable[list[Any]], ranges: Iterable[tuple[int, int, int]]) -> Iterator[list[Any]]:
    """Marks the cells that start each range, which is a row, a column and a height."""
    starts: dict[int, list[tuple[int, int]]] = {}
    for row, column, height in ranges:
        starts.setdefault(row, []).append((column, height))
    for row, cells in enumerate(rows):
        for column, height in starts.get(row, ()):
            if column < len(cells) and type(cells[column]) is not Tall:
                cells[column] = Tall(cells[column], height)
        yield cells


def _unmerged(rows: Iterable[Sequence[Any]]) -> Iterator[Sequence[Any]]:
    """A merged cell holds for each of its rows, unless it is a number, which may be an amount and count but once."""
    above: dict[int, Tall] = {}
    for given in rows:
        if not above and Tall not in map(type, given):
            yield given
            continue
        cells = list(given)
        for column, tall in above.items() if any(cell != "" for cell in cells) else ():
            cells += [""] * (column + 1 - len(cells))
            figure = read_figure(cell_text(tall.value, "."))
            if cells[column] == "" and (figure is None or figure.percent):
                cells[column] = tall.value
        above = {column: Tall(tall.value, tall.rows - 1) for column, tall in above.items() if tall.rows > 2}
        above |= {column: cell for column, cell in enumerate(cells) if type(cell) is Tall and cell.rows > 1}
        yield [cell.value if type(cell) is Tall else cell for cell in cells]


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
        remedy = f"Its sheets are: {''.join(filter(str.isprintable, ', '.join(titles)))}."
        raise Refusal(Fault(file.name, "the workbook has no such sheet", remedy, value=file.sheet))
    return [file.sheet] if file.sheet in alike else alike[:1]


def check_size(name: str, height: int, width: int) -> None:
    check_width(name, width)
    if height * max(width, 1) > MOST_CELLS:
        problem = f"this sheet reaches row {height:,} and column {width:,}, over {MOST_CELLS:,} cells"
        raise Refusal(Fault(name, problem, "Delete stray cells far from the table, or save it as CSV."))


def too_large(name: str) -> Refusal:
    problem = f"this workbook unpacks to more than can be read whole, about {LARGEST_UNPACKED_BYTES // 2**30} GB"
    return Refusal(Fault(name, problem, "Save it as CSV, which is read at any size."))
