"""Puts the statements' figures on the rows of the regulator's return."""

from collections.abc import Mapping
from decimal import Decimal
from itertools import accumulate

from almcheck.intake.source import RUPEES_IN
from almcheck.model.messages import Message, RulebookWords, sentences
from almcheck.model.results.return_workbook import TOTAL, FilledReturn, FormColumn, FormRow, FormSheet
from almcheck.model.results.statements import Ladder, LiquidityStatement, RateStatement
from almcheck.model.wording import listed
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.return_layout import ReturnRow, ReturnSheet, ReturnWorkbook

GapStatement = LiquidityStatement | RateStatement


def filled_return(
    rulebook: Rulebook, layout: ReturnWorkbook, statements: Mapping[str, GapStatement | None]
) -> FilledReturn:
    """The caller has checked that the layout fits the statements. A statement that was not prepared has no sheet."""
    sheets = []
    for sheet in rulebook.return_sheets:
        if statement := statements[sheet.id]:
            sheets.append(_filled_sheet(rulebook, sheet, statement))
    return FilledReturn(
        unit=layout.unit,
        rupees_in_unit=RUPEES_IN[layout.unit],
        decimals=layout.decimals,
        percent_decimals=layout.percent_decimals,
        remarks=layout.remarks,
        sheets=sheets,
    )


def _filled_sheet(rulebook: Rulebook, sheet: ReturnSheet, statement: GapStatement) -> FormSheet:
    amounts, per_cents = _totals_and_gaps(statement)
    amounts_of_line = {line.id: line.amounts for line in statement.lines}
    rows_by_id = {row.id: row for row in sheet.rows}
    rows = []
    for row in sheet.in_order:
        level = len(_rows_above(row, rows_by_id))
        filled = FormRow(id=row.id, label=row.label, code=row.code, shows=row.shows, level=level, remark=row.note)
        rows.append(filled)
        if row.shows != "lines":
            filled.amounts = amounts.get(row.shows, {})
            filled.per_cents = per_cents.get(row.shows, {})
            continue
        lines = [amounts_of_line[line] for line in sheet.lines_in(row)]
        # A row that has amounts is never left blank, whatever the layout expects of it.
        if row.instead and not any(any(line.values()) for line in lines):
            filled.remark = _why_blank(row, rows_by_id)
        else:
            by_bucket = {bucket: sum((line[bucket] for line in lines), Decimal(0)) for bucket in statement.gap}
            filled.amounts = _with_total(by_bucket)
    return FormSheet(
        id=sheet.id,
        name=sheet.name,
        title=sheet.title,
        citation=rulebook.citation(sheet),
        columns=[FormColumn(id=column.id, heading=column.heading, code=column.code) for column in sheet.columns],
        rows=rows,
    )


def _rows_above(row: ReturnRow, rows_by_id: Mapping[str, ReturnRow]) -> list[ReturnRow]:
    """The rows of which this one is a part, the outermost first."""
    if not row.under:
        return []
    parent = rows_by_id[row.under]
    return [*_rows_above(parent, rows_by_id), parent]


def _why_blank(row: ReturnRow, rows_by_id: Mapping[str, ReturnRow]) -> str:
    others = [f"“{_full_name(rows_by_id[other], rows_by_id)}”" for other in row.instead]
    remark = Message("Not filled. Any such amount is in {rows}.", rows=listed(others, "or"))
    return sentences(remark, RulebookWords(row.note) if row.note else None)


def _full_name(row: ReturnRow, rows_by_id: Mapping[str, ReturnRow]) -> str:
    """A row's label after the numbers of the rows above it, as in 4. (iii) Unlisted Investments.

    A label is as the form prints it: it starts with its number, and may end with a sum such as (i + ii).
    """
    numbers = [above.label.split(" ")[0] for above in _rows_above(row, rows_by_id)]
    without_sum = row.label.partition(" (i")[0]
    return " ".join([*numbers, without_sum])


def _totals_and_gaps(statement: GapStatement) -> tuple[dict[str, Ladder], dict[str, dict[str, float]]]:
    """The amounts and the per cents, by what a row `shows`. Running figures are of the time buckets only."""
    if isinstance(statement, RateStatement):
        outflows = statement.liabilities
        inflows = statement.assets
    else:
        outflows = statement.outflows
        inflows = statement.inflows
    time_buckets = list(statement.cumulative_gap)
    running_outflows = dict(zip(time_buckets, accumulate(outflows[bucket] for bucket in time_buckets), strict=True))
    amounts = {
        "outflows": _with_total(outflows),
        "inflows": _with_total(inflows),
        "gap": _with_total(statement.gap),
        "cumulative_outflows": running_outflows,
        "cumulative_gap": statement.cumulative_gap,
    }
    per_cents = {
        "gap_pct": _shares(amounts["gap"], amounts["outflows"]),
        "cumulative_gap_pct": _shares(statement.cumulative_gap, running_outflows),
    }
    return amounts, per_cents


def _with_total(amounts: Ladder) -> Ladder:
    return amounts | {TOTAL: sum(amounts.values(), Decimal(0))}


def _shares(gaps: Ladder, outflows: Ladder) -> dict[str, float]:
    """Each gap as a per cent of its outflows, where there are any."""
    return {column: float(100 * gap / outflows[column]) for column, gap in gaps.items() if outflows[column] > 0}
