"""A small file's cells as they stand, for tables whose shape is not rows of accounts."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.doubts import Doubt
from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import Cells, Meter, SourceTable, Wanted
from almcheck.intake.limits import MOST_GRID_ROWS
from almcheck.intake.shown import amounts_as_meant, table_doubts
from almcheck.intake.source import Unit
from almcheck.intake.surroundings import margins_of
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.refusal import Fault, Faults, Refusal


@dataclass(frozen=True)
class Grid:
    """`rows` holds each row that is not blank: its number as a spreadsheet shows it, and its trimmed cells."""

    file: str
    sheet: str | None
    rows: list[tuple[int, list[str]]]
    reading: str = ""
    doubts: list[Doubt] = field(default_factory=list)
    # The name of its sheet, or the title of its web page.
    margins: list[str] = field(default_factory=list)


def read_grid(path: Path, name: str, sheet: str | None, meter: Meter, unit: Unit = "rupees") -> Grid:
    rows: list[tuple[int, list[str]]] = []
    readings: set[str] = set()
    with reading(path, name):
        table = _likeliest(list(tables(Wanted(path, name, sheet, captions_as_rows=True))), name)
        table.settle(max(range(len(table.top)), key=lambda row: len(table.top[row])))
        for block in table.blocks(0, MOST_GRID_ROWS, meter):
            if block.first + block.size > MOST_GRID_ROWS + 1:
                problem = f"this file has over {MOST_GRID_ROWS:,} rows, too many for a statement"
                raise Refusal(Fault(name, problem, "Check that it is the file you meant, and delete stray cells."))
            found = block.rows(np.arange(block.size))
            if table.marks:
                readings |= _heed_marks(found, table, name, unit)
            numbered = enumerate(found, block.first)
            rows += [(number, texts) for number, cells in numbered if any(texts := [cell.strip() for cell in cells])]
    said = " ".join([table.reading, *(f"{one[0].upper()}{one[1:]}." for one in sorted(readings))])
    return Grid(name, table.sheet, rows, said, list(table_doubts(table, name)), margins_of(table))


def _heed_marks(rows: list[list[str]], table: SourceTable, name: str, unit: Unit) -> set[str]:
    """Puts each figure in `unit`, and leaves one that is merged downwards in its first row alone."""
    readings, faults = set(), Faults()
    for position, marked in table.marks.items():
        texts = [cells[position] for cells in rows]
        for at in (at for marks, some in marked.items() if marks.repeated for at in some.tolist()):
            texts[at] = "" if (figure := lone_figure(texts[at])) and not figure.percent else texts[at]
        masks = [(marks, np.isin(np.arange(len(rows)), some)) for marks, some in marked.items() if not marks.repeated]
        meant = amounts_as_meant(Cells({0: arrays.texts(texts)}, marks={0: masks}), 0, unit)
        readings.update(meant.readings)
        for cause in meant.problems:
            for at in np.flatnonzero(cause.rows).tolist():
                faults.add(Fault(name, cause.problem, str(cause.remedy), at + 1, str(position + 1), texts[at]))
        for cells, text in zip(rows, meant.texts.to_pylist(), strict=True):
            cells[position] = text
    faults.add(*_merged_across(rows, table, name))
    faults.refuse_if_any()
    return readings


def _merged_across(rows: list[list[str]], table: SourceTable, name: str) -> Iterator[Fault]:
    """A figure that covers two columns of figures would otherwise fall wholly in the first."""
    problem = "this figure is merged across columns, and nothing says how they share it"
    remedy = "Unmerge it, and give each column its own figure."
    has_figures = cache(lambda position: any(lone_figure(cells[position]) for cells in rows if cells[position]))
    for position, marked in table.marks.items():
        for marks, some in marked.items():
            covered = range(position + 1, min(position + 1 + marks.across, len(rows[0])))
            for at in some.tolist() if covered else ():
                figure = lone_figure(text := rows[at][position])
                is_amount = figure and figure.value and not figure.percent
                if is_amount and any(rows[at][:position]) and any(map(has_figures, covered)):
                    yield Fault(name, problem, remedy, at + 1, str(position + 1), text)


def _likeliest(found: list[SourceTable], name: str) -> SourceTable:
    found = [table for table in found if any(map(any, table.top))]
    if not found:
        raise Refusal(Fault(name, "this file holds no table", "Export it again."))
    if found[0].sheet is None:
        return max(found, key=_regularity)
    wide = [table for table in found if _regularity(table)[0]] or found
    if len(wide) > 1:
        sheets = ", ".join(str(table.sheet) for table in wide)
        raise Refusal(Fault(name, f"more than one sheet holds a table: {sheets}", "Name one with `sheet`."))
    return wide[0]


def _regularity(table: SourceTable) -> tuple[int, bool, int]:
    """How many rows share a width of two or more. Commas in amounts can do that by chance, so they lose a tie."""
    widths = Counter(len(row) for row in table.top if sum(bool(cell.strip()) for cell in row) > 1)
    width, rows = widths.most_common(1)[0] if widths else (0, 0)
    return rows, table.delimiter in ("\t", ";", "|"), width if table.delimiter else 0
