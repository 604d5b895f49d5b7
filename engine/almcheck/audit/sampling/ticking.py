"""Puts marks and remarks into a vouching sheet, and leaves the rest of it as the auditor had it."""

from collections.abc import Mapping
from io import BytesIO
from pathlib import Path

from almcheck.audit.sampling.filled import FilledSheet, is_excel_workbook
from almcheck.audit.sampling.sheet import to_csv

# By the row's number in the sheet, and the column's heading.
Changes = Mapping[tuple[int, str], str]


def with_changes(path: Path, sheet: FilledSheet, changes: Changes) -> tuple[str, bytes]:
    """The new file's ending and content. An Excel workbook stays one, and any other table becomes CSV."""
    columns = dict(sheet.columns)
    cells = {}
    for (row, heading), text in changes.items():
        # The auditor may have deleted the column of remarks.
        if heading not in columns:
            columns[heading] = max(len(row_cells) for _, row_cells in sheet.grid.rows)
            cells[sheet.header_row, columns[heading]] = heading
        cells[row, columns[heading]] = text
    if is_excel_workbook(path):
        return ".xlsx", _workbook_with(path, sheet, cells)
    return ".csv", _table_with(sheet, cells)


def _workbook_with(path: Path, sheet: FilledSheet, cells: Mapping[tuple[int, int], str]) -> bytes:
    """A formula is kept as its value. Saved from here it would have none, until a spreadsheet worked it out again."""
    from openpyxl import load_workbook

    with path.open("rb") as file:
        book = load_workbook(file, data_only=True)
    for (row, column), text in cells.items():
        cell = book[str(sheet.grid.sheet)].cell(row, column + 1)
        cell.value = text or None
        if text:
            # Otherwise a remark that starts with = would become a formula.
            cell.data_type = "s"
    written = BytesIO()
    book.save(written)
    return written.getvalue()


def _table_with(sheet: FilledSheet, cells: Mapping[tuple[int, int], str]) -> bytes:
    rows = dict(sheet.grid.rows)
    width = max([*map(len, rows.values()), *(column + 1 for _, column in cells)])
    padded = {row: row_cells + [""] * (width - len(row_cells)) for row, row_cells in rows.items()}
    for (row, column), text in cells.items():
        padded[row][column] = text
    return to_csv(padded.values())
