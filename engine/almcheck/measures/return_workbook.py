"""Puts the statements' figures on the rows of the return."""

from collections.abc import Mapping
from decimal import Decimal

from almcheck.intake.source import RUPEES_IN
from almcheck.model.results.return_workbook import TOTAL, FilledReturn, FormColumn, FormRow, FormSheet
from almcheck.model.results.statements import Ladder, LiquidityStatement, RateStatement
from almcheck.model.wording import listed
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.return_layout import ReturnRow, ReturnSheet, ReturnWorkbook

Gapped = LiquidityStatement | RateStatement


def filled_return(rulebook: Rulebook, layout: ReturnWorkbook, statements: Mapping[str, Gapped | None]) -> FilledReturn:
    """The layout must fit. A statement that was not prepared has no sheet."""
    return FilledReturn(
        **{name: getattr(layout, name) for name in ("unit", "decimals", "percent_decimals", "remarks")},
        rupees_in_unit=RUPEES_IN[layout.unit],
        sheets=[_sheet(rulebook, one, found) for one in rulebook.return_sheets if (found := statements[one.id])],
    )


def _sheet(rulebook: Rulebook, sheet: ReturnSheet, statement: Gapped) -> FormSheet:
    amounts, per_cents = _foot(statement)
    by_id, lines = {row.id: row for row in sheet.rows}, {line.id: line.amounts for line in statement.lines}

    def path(row: ReturnRow) -> list[ReturnRow]:
        return [*(path(by_id[row.under]) if row.under else []), row]

    def named(name: str) -> str:
        """A part goes by the numbers of the rows above it, as in 4. (iii) Unlisted Investments."""
        *above, row = path(by_id[name])
        return f"“{' '.join([*(one.label.split(' ')[0] for one in above), row.label.partition(' (i')[0]])}”"

    def is_blank(row: ReturnRow) -> bool:
        """A row that has amounts is never blank, whatever the layout expects of it."""
        return bool(row.instead) and not any(any(lines[line].values()) for line in sheet.lines_in(row))

    def filled(row: ReturnRow) -> FormRow:
        found = FormRow(
            id=row.id, label=row.label, code=row.code, shows=row.shows, level=len(path(row)) - 1, remark=row.note
        )
        if row.shows != "lines":
            found.amounts, found.per_cents = amounts.get(row.shows, {}), per_cents.get(row.shows, {})
        elif is_blank(row):
            said = f"Not filled. Any such amount is in {listed(map(named, row.instead), 'or')}."
            found.remark = " ".join(filter(None, [said, row.note]))
        else:
            own = [lines[line] for line in sheet.lines_in(row)]
            found.amounts = _totalled({one: sum((line[one] for line in own), Decimal(0)) for one in statement.gap})
        return found

    return FormSheet(
        id=sheet.id,
        name=sheet.name,
        title=sheet.title,
        citation=rulebook.citation(sheet),
        columns=[FormColumn(id=one.id, heading=one.heading, code=one.code) for one in sheet.columns],
        rows=[filled(row) for row in sheet.in_order],
    )


def _foot(statement: Gapped) -> tuple[dict[str, Ladder], dict[str, dict[str, float]]]:
    """The amounts and the per cents, by what a row `shows`. Running figures are of the time buckets only."""
    if isinstance(statement, RateStatement):
        outflows, inflows = statement.liabilities, statement.assets
    else:
        outflows, inflows = statement.outflows, statement.inflows
    timed = list(statement.cumulative_gap)
    running = {bucket: sum((outflows[one] for one in timed[: at + 1]), Decimal(0)) for at, bucket in enumerate(timed)}
    amounts = {"outflows": _totalled(outflows), "inflows": _totalled(inflows), "gap": _totalled(statement.gap)}
    amounts |= {"cumulative_outflows": running, "cumulative_gap": statement.cumulative_gap}
    return amounts, {
        "gap_pct": _shares(amounts["gap"], amounts["outflows"]),
        "cumulative_gap_pct": _shares(statement.cumulative_gap, running),
    }


def _totalled(ladder: Ladder) -> Ladder:
    return ladder | {TOTAL: sum(ladder.values(), Decimal(0))}


def _shares(gaps: Ladder, outflows: Ladder) -> dict[str, float]:
    return {column: float(100 * gap / outflows[column]) for column, gap in gaps.items() if outflows[column] > 0}
