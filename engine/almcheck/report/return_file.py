"""return.xlsx: the regulator's forms, as plain rounded numbers that can be copied in a block."""

from datetime import datetime, time
from decimal import ROUND_HALF_UP, Context, Decimal
from io import BytesIO

import xlsxwriter

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.return_workbook import FilledReturn, FormRow, FormSheet
from almcheck.model.wording import long_date
from almcheck.report import verdict
from almcheck.report.figures import RUPEES, Unit
from almcheck.report.glossary import Glossary
from almcheck.report.sheet import Sheet, Styles
from almcheck.report.table import Cell, Column, Row, RowStyle, Section, Table

_ROUNDING = Context(prec=60, rounding=ROUND_HALF_UP)
_HOW_TO_READ = Message(
    "Each figure is rounded on its own, so a sum can differ from its parts in the last digit. Running rows cover the "
    "time buckets only. A per cent is stored as its figure, and is blank where nothing flows out."
)


def to_return(results: Results, filled: FilledReturn) -> bytes:
    """Always in English, as the form is."""
    written = BytesIO()
    book = xlsxwriter.Workbook(written, {"in_memory": True})
    book.set_properties({"title": f"Return of {results.name}", "created": datetime.combine(results.as_of, time())})
    styles = Styles(book)
    unit = RUPEES if filled.rupees_in_unit == 1 else Unit(filled.unit, filled.rupees_in_unit)
    banner = [results.name, *filter(None, [results.notice])]
    paragraphs = [Message("As on {day}", day=long_date(results.as_of)), unit.caption]
    notes = [*verdict.warnings(results), *filled.remarks, _HOW_TO_READ]
    for form in filled.sheets:
        section = Section(form.id, form.title, form.citation, paragraphs, [_table(filled, form, notes)])
        Sheet(book.add_worksheet(form.name), styles, unit, Glossary.of(results, "en"), {}).write(banner, [section])
    book.close()
    return written.getvalue()


def _table(filled: FilledReturn, form: FormSheet, notes: list[str]) -> Table:
    columns = [Column(Message("Particulars"), width=5), Column(Message("Code"), "code", 0.7)]
    columns += [Column(column.heading, "number", 1.1) for column in form.columns]
    columns.append(Column(Message("Remarks"), width=7))
    rows = []
    if any(column.code for column in form.columns):
        rows.append(Row([None, None, *(column.code for column in form.columns)], "quiet"))
    for row in form.rows:
        figures = [_figure(filled, row, column.id) for column in form.columns]
        rows.append(Row([row.label, row.code, *figures, row.remark], _style(row), row.level))
    return Table(columns, rows, notes=notes)


def _figure(filled: FilledReturn, row: FormRow, column: str) -> Cell:
    if column in row.amounts:
        figure = row.amounts[column] / filled.rupees_in_unit
        places = filled.decimals
    elif column in row.per_cents:
        figure = Decimal(str(row.per_cents[column]))
        places = filled.percent_decimals
    else:
        return Cell(None)
    rounded = _ROUNDING.quantize(figure, Decimal(1).scaleb(-places))
    # A small negative figure rounds to minus zero, which is written as plain zero.
    return Cell(rounded or Decimal(0), places=places)


def _style(row: FormRow) -> RowStyle:
    if row.shows == "lines":
        return "plain" if row.amounts else "quiet"
    return "heading" if row.shows == "heading" else "total"
