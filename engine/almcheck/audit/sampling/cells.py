"""Finds the table of a vouching sheet in a file of any format, and gives its cells as text."""

import zipfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from almcheck.audit.sampling.headings import KEY
from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import SourceTable, Wanted, damaged
from almcheck.intake.limits import MOST_GRID_ROWS
from almcheck.model.messages import Message
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import grouped, listed

GIVE_THE_WHOLE_SHEET = Message("Give back the sheet that almcheck wrote, with all its columns.")


@dataclass(frozen=True)
class Cells:
    """Rows go by their numbers as a spreadsheet shows them."""

    # None unless the file is a workbook.
    sheet: str | None
    # Those that are not blank.
    rows: dict[int, list[str]]
    header_row: int
    # The notes and comments that are pinned to the cells of an Excel workbook.
    notes: dict[int, list[str]]


def read_cells(path: Path, name: str) -> Cells:
    """Raises Refusal if the file is no vouching sheet."""
    rows: dict[int, list[str]] = {}
    with reading(path, name):
        table = _table_with_keys(path, name)
        table.settle(max(range(len(table.top)), key=lambda row: len(table.top[row])))
        for block in table.blocks(0, MOST_GRID_ROWS):
            for number, cells in enumerate(block.rows(np.arange(block.size)), block.first):
                if any(trimmed := [cell.strip() for cell in cells]):
                    rows[number] = trimmed
            if len(rows) > MOST_GRID_ROWS:
                problem = Message("this sheet has over {number} rows", number=grouped(MOST_GRID_ROWS, 0))
                raise Refusal(Fault(name, problem, GIVE_THE_WHOLE_SHEET))
    header_row = next(number for number, cells in rows.items() if _has_keys([cells]))
    return Cells(table.sheet, rows, header_row, _notes_on_cells(path, name, table.sheet))


def _has_keys(rows: Iterable[list[str]]) -> bool:
    return any(key(cell) == key(KEY) for cells in rows for cell in cells)


def _table_with_keys(path: Path, name: str) -> SourceTable:
    """One sheet of a workbook. Of a text file, the first way of splitting it that sets that heading apart."""
    found: list[SourceTable] = []
    for table in tables(Wanted(path, name)):
        if _has_keys(table.top):
            found.append(table)
            if table.sheet is None:
                break
    if not found:
        problem = Message("this is no vouching sheet, or has lost its column “{heading}”", heading=KEY)
        raise Refusal(Fault(name, problem, GIVE_THE_WHOLE_SHEET))
    if len(found) > 1:
        titles = listed(str(table.sheet) for table in found)
        problem = Message("more than one sheet holds a sample: {sheets}", sheets=titles)
        raise Refusal(Fault(name, problem, Message("Keep each sample in a file of its own, and delete any copy.")))
    return found[0]


def is_excel_workbook(path: Path) -> bool:
    """As against one of another format, whatever its name says."""
    return "xl/workbook.xml" in _parts_of(path)


def _parts_of(path: Path) -> list[str]:
    if not zipfile.is_zipfile(path):
        return []
    with zipfile.ZipFile(path) as archive:
        return archive.namelist()


def opened_for_editing(path: Path, name: str, *, formulas: bool = True) -> Any:
    """An Excel workbook, as openpyxl has it. Without `formulas`, each is replaced by its value."""
    from openpyxl import load_workbook

    with path.open("rb") as file:
        try:
            return load_workbook(file, data_only=not formulas)
        # A damaged workbook fails in many ways.
        except Exception as error:
            raise damaged(name, error) from None


def _notes_on_cells(path: Path, name: str, sheet: str | None) -> dict[int, list[str]]:
    if not (is_excel_workbook(path) and any(part.startswith("xl/comments") for part in _parts_of(path))):
        return {}
    rows = opened_for_editing(path, name)[sheet].iter_rows()
    return {cells[0].row: [cell.comment.text.strip() for cell in cells if cell.comment] for cells in rows}
