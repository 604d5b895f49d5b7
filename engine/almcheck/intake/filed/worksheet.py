"""Reads a filed or published table of a worksheet, such as the LCR. `workflows.filed_reading` calls it."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile

from almcheck.intake.filed.entries import Entry, given_lines
from almcheck.intake.filed.filing import Filing
from almcheck.intake.filed.phrases import SAY_WHICH_LINES, rows_read
from almcheck.intake.filed.titles import Caption, is_of_one_day, unit_and_date_doubts
from almcheck.intake.filed.weighted_table import WEIGHTED, WeightedRow, WeightedTable, read_weighted_table
from almcheck.intake.filed.worksheet_lines import Matches, is_printed_twice, match_rows
from almcheck.intake.source import Unit
from almcheck.model.messages import Message, RulebookWords, WithPageWording, file_setting
from almcheck.model.refusal import Fault, Refusal
from almcheck.rulebook.worksheets import LineDefinition, Worksheet

_FEWEST_LINES = 2


@dataclass
class WorksheetTable:
    """`form` are the lines of the worksheet that such a table prints, and `rows` has the row of each that this does."""

    sheet: Worksheet
    file: str
    sheet_name: str | None
    unit: Unit
    table: WeightedTable
    form: list[LineDefinition]
    rows: Matches
    doubts: list[str]

    @cached_property
    def averaged(self) -> bool:
        """Whether its figures are averages over a period."""
        return self.form[0].averaged and not is_of_one_day(self.table.title)

    @cached_property
    def components(self) -> dict[str, list[WeightedRow]]:
        """For each line that the form lets the lender itemise: the rows that follow it, up to the next known one."""
        known = {row.number for row in self.rows.values()}
        components = {}
        for line in self.form:
            if line.itemised and line.id in self.rows:
                later = [row for row in self.table.rows if row.number > self.rows[line.id].number]
                until_known = takewhile(lambda row: row.number not in known, later)
                components[line.id] = [row for row in until_known if row.figures]
        return components

    @cached_property
    def unmatched(self) -> list[WeightedRow]:
        """Rows with amounts that stand for no line. What follows the form's last line is only a memorandum."""
        taken = {number for row in self.rows.values() for number in (row.number, *row.added_rows)}
        taken |= {row.number for rows in self.components.values() for row in rows}
        last = self.rows.get(self.form[-1].id)
        end = last.number if last and last.number == max(taken) else math.inf
        others = [row for row in self.table.rows if row.number < end and row.number not in taken]
        return [row for row in others if any(amount.value for amount in row.amounts.values())]


def read_worksheet(filing: Filing, sheet: Worksheet, periods: int) -> WorksheetTable:
    """`periods` is how many the worksheet has."""
    settings = filing.settings
    source = settings.filed[sheet.id]
    entry = Entry(filing.document, sheet.id, source)
    faults = [
        *entry.misplaced_keys(),
        *entry.unknown_columns([WEIGHTED], Message("is not a column that can be named")),
        *entry.unknown_lines(sheet.line, Message("is not a line")),
    ]
    if faults:
        raise Refusal(*faults)
    grid = filing.grid(source)
    table = read_weighted_table(grid, source, periods, settings.as_of)
    table.notes += rows_read(source)
    notes = [Caption(row.number, row.label) for row in table.rows if not row.figures]
    doubts = unit_and_date_doubts(table.title, notes, grid.file, sheet.id, source, settings)
    form, rows = match_rows(sheet, table.rows, given_lines(source))
    filed = WorksheetTable(sheet, grid.file, grid.sheet, source.unit or settings.unit, table, form, rows, doubts)
    _refuse_unless_one_such_table(filed)
    return filed


def _refuse_unless_one_such_table(filed: WorksheetTable) -> None:
    if len([row for row in filed.rows.values() if row.figures]) < _FEWEST_LINES:
        problem = Message("its rows are not those of “{title}”", title=RulebookWords(filed.sheet.title))
        remedy = Message(
            "Check that it is the file you meant, or name its rows under {setting}.",
            setting=file_setting("values.line", "`values: {line: {its name: a line}}`"),
        )
        raise Refusal(Fault(filed.file, problem, WithPageWording(remedy, on_page=SAY_WHICH_LINES)))
    last = filed.form[-1]
    if last.kind == "per_cent" and is_printed_twice(last, filed.table.rows):
        problem = Message("it prints “{line}” twice, so holds two tables", line=RulebookWords(last.label))
        remedy = Message(
            "Keep only the table of the reporting date on this sheet, or give its rows under {rows}.",
            rows=file_setting("rows"),
        )
        raise Refusal(Fault(filed.file, problem, remedy))
