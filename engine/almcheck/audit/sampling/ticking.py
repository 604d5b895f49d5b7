"""Puts marks and remarks into a vouching sheet, and leaves the rest of it as the auditor had it."""

from collections.abc import Mapping
from io import BytesIO
from pathlib import Path

from almcheck.audit.sampling.cells import is_excel_workbook, opened_for_editing
from almcheck.audit.sampling.filled import FilledSheet
from almcheck.audit.sampling.sheet import to_csv
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal

# By the row's number in the sheet, and the column's heading.
Changes = Mapping[tuple[int, str], str]


def with_changes(path: Path, sheet: FilledSheet, changes: Changes) -> tuple[str, bytes]:
    """The new file's ending and content. An Excel workbook stays one, and any other table becomes CSV."""
    columns = dict(sheet.columns)
    cells = {}
    for (row, heading), text in changes.items():
        # The auditor may have deleted the column of remarks.
        if heading not in columns:
            columns[heading] = max(map(len, sheet.table.rows.values()))
            cells[sheet.table.header_row, columns[heading]] = heading
        cells[row, columns[heading]] = text
    if is_excel_workbook(path):
        return ".xlsx", _workbook_with(path, sheet, cells)
    return ".csv", _table_with(sheet, cells)


def _workbook_with(path: Path, sheet: FilledSheet, cells: Mapping[tuple[int, int], str]) -> bytes:
    book = opened_for_editing(path, path.name)
    table = book[sheet.table.sheet]
    # A formula that is saved from here has no value until a spreadsheet works it out, and could not be read back.
    if formulas := [cell for row in table.iter_rows() for cell in row if cell.data_type == "f"]:
        values = opened_for_editing(path, path.name, formulas=False)[sheet.table.sheet]
        for cell in formulas:
            cell.value = values[cell.coordinate].value
            cell.data_type = values[cell.coordinate].data_type
    for (row, column), text in cells.items():
        cell = table.cell(row, column + 1)
        if any(cell.coordinate in merged for merged in table.merged_cells.ranges):
            problem = Message("this cell is merged with others")
            raise Refusal(Fault(path.name, problem, Message("Unmerge it, or fill it in there."), row))
        cell.value = text or None
        if text:
            # Otherwise a remark that starts with = would become a formula.
            cell.data_type = "s"
    written = BytesIO()
    book.save(written)
    return written.getvalue()


def _table_with(sheet: FilledSheet, cells: Mapping[tuple[int, int], str]) -> bytes:
    rows = sheet.table.rows
    width = max([*map(len, rows.values()), *(column + 1 for _, column in cells)])
    padded = {row: row_cells + [""] * (width - len(row_cells)) for row, row_cells in rows.items()}
    for (row, column), text in cells.items():
        padded[row][column] = text
    return to_csv(padded.values())
