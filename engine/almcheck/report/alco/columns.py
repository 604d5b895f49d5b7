"""Columns and cells that several of the paper's tables have."""

from dataclasses import replace

from almcheck.model.messages import Message, sentences
from almcheck.model.results.base import Check
from almcheck.report.sections.warnings import STATES
from almcheck.report.table import Cell, Column, Table, cell_of

AMBER = STATES["amber"]
# In a workbook a figure is a bare number, so a column of mixed figures needs this beside it.
UNIT = Column(Message("Unit"), width=1)
_UNITS = {"percent": Message("per cent"), "days": Message("days"), "rupees": Message("Amount"), "rows": Message("rows")}
_BOUNDS = {"at_least": Message("min"), "at_most": Message("max")}


def unit_word(unit: str) -> str | None:
    return _UNITS.get(unit)


def bounded(limit: Cell, check: Check) -> Cell:
    """As in "100.00% min", so that a floor is not taken for a ceiling."""
    return replace(limit, note=sentences(limit.note, _BOUNDS.get(check.bound or "")))


def verdict_cell(verdict: str | None) -> Cell:
    """A status that is not one of the usual few is shown as it stands."""
    return Cell(AMBER if verdict == "amber" else verdict)


def without_empty_columns(table: Table) -> Table:
    """Every row has a cell for every column."""
    filled = [
        index
        for index in range(len(table.columns))
        if any(cell_of(row.cells[index]).value is not None for row in table.rows)
    ]
    rows = [replace(row, cells=[row.cells[index] for index in filled]) for row in table.rows]
    return replace(table, columns=[table.columns[index] for index in filled], rows=rows)
