"""A small file's cells as they stand, for tables whose shape is not rows of accounts."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import Meter, Table, Wanted
from almcheck.intake.limits import MOST_GRID_ROWS
from almcheck.refusal import Fault, Refusal


@dataclass(frozen=True)
class Grid:
    """`rows` holds each row that is not blank: its number as a spreadsheet shows it, and its trimmed cells."""

    file: str
    sheet: str | None
    rows: list[tuple[int, list[str]]]
    reading: str = ""


def read_grid(path: Path, name: str, sheet: str | None, meter: Meter) -> Grid:
    rows: list[tuple[int, list[str]]] = []
    with reading(path, name):
        table = _likeliest(list(tables(Wanted(path, name, sheet))), name)
        table.settle(max(range(len(table.top)), key=lambda row: len(table.top[row])))
        for block in table.blocks(0, MOST_GRID_ROWS, meter):
            for number, cells in enumerate(block.rows(np.arange(min(block.size, MOST_GRID_ROWS + 1))), block.first):
                if any(cell.strip() for cell in cells):
                    rows.append((number, [cell.strip() for cell in cells]))
            if block.first + block.size > MOST_GRID_ROWS + 1:
                problem = f"this file has over {MOST_GRID_ROWS:,} rows, too many for a statement"
                raise Refusal(Fault(name, problem, "Check that it is the file you meant."))
    return Grid(name, table.sheet, rows, table.reading)


def _likeliest(found: list[Table], name: str) -> Table:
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


def _regularity(table: Table) -> tuple[int, bool, int]:
    """How many rows share a width of two or more. Commas in amounts can do that by chance, so they lose a tie."""
    widths = Counter(len(row) for row in table.top if sum(bool(cell.strip()) for cell in row) > 1)
    width, rows = widths.most_common(1)[0] if widths else (0, 0)
    return rows, table.delimiter in ("\t", ";", "|"), width if table.delimiter else 0
