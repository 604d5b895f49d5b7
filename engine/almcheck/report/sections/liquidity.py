"""The sections on the structural liquidity statement, its mismatches and its tie-out to the balance sheet."""

from dataclasses import replace
from decimal import Decimal

from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.statements import LiquidityStatement, TieOut
from almcheck.model.wording import in_rupees
from almcheck.report.figures import Unit, places_to_tell, short_date, shown, unit_for
from almcheck.report.labels import label_of_key
from almcheck.report.limits import is_board_limit
from almcheck.report.origins import Held, InStatement, Origin, same_as
from almcheck.report.sections.ladder import LadderRows
from almcheck.report.table import Bar, Cell, Chart, Column, Formula, GapChart, LimitChart, Row, Section, Table

# The families of checks that limit a mismatch. A check's id is its family and its bucket, as in mismatch.14d.
_LIMITS = ("mismatch", "cumulative_mismatch", "board.cumulative_mismatch")


def sections(results: Results) -> list[Section]:
    statement = results.statements.structural_liquidity
    if not statement:
        return []
    limits = _limits(results)
    ladder = LadderRows(statement, address="structural_liquidity")
    charts: list[Chart] = [chart for chart in (mismatches_against_limits(results), mismatch_chart(results)) if chart]
    paragraphs = []
    if statement.origin == "filed":
        paragraphs.append(
            Message("These are the lender's own figures, as filed. No account stands behind them in this run.")
        )
    tables = [Table(ladder.columns(), _rows(ladder, statement, limits), longest=1000), _tie_out(statement)]
    inflows = ladder.running_totals("inflows", Message("Total inflows"), statement.inflows)
    return [
        Section("liquidity-profile", Message("Liquidity profile"), charts=charts),
        Section(
            "liquidity",
            statement.title,
            statement.citation,
            paragraphs,
            tables,
            "Liquidity",
            new_page=True,
            further_figures=inflows,
        ),
    ]


def mismatches_against_limits(results: Results) -> LimitChart | None:
    """In per cent of outflows. None if no mismatch was tested."""
    statement = results.statements.structural_liquidity
    bars = _bars(_limits(results), statement, unit_for(results)) if statement else []
    title = Message("Each mismatch against its limit, as a percentage of outflows")
    return LimitChart(title, "mismatch", bars) if bars else None


def mismatch_chart(results: Results) -> GapChart | None:
    """In rupees, and scaled to the buckets that have a limit."""
    statement = results.statements.structural_liquidity
    if not statement:
        return None
    chart = LadderRows(statement, address="structural_liquidity").chart(Message("Mismatch by bucket, and cumulative"))
    index_of = {bucket.id: index for index, bucket in enumerate(statement.buckets[: len(chart.gaps)])}
    limits = [check for check in _limits(results) if _bucket(check) in index_of]
    breached_gaps: list[int] = []
    breached_totals: list[int] = []
    floors: dict[int, Decimal] = {}
    for check in limits:
        index = index_of[_bucket(check)]
        if check.status == "breach":
            (breached_totals if _is_cumulative(check) else breached_gaps).append(index)
        if _is_cumulative(check) and check.limit is not None:
            floor = statement.cumulative_outflows[_bucket(check)] * Decimal(str(check.limit)) / 100
            floors[index] = max(floor, floors.get(index, floor))
    limited = [index_of[_bucket(check)] for check in limits]
    return replace(chart, limited=limited, breached_gaps=breached_gaps, breached_totals=breached_totals, floors=floors)


def _limits(results: Results) -> list[Check]:
    """The Board may limit every single bucket, so such a limit is shown only where it is broken."""
    return [
        check
        for check in results.checks
        if _family(check) in _LIMITS or (_family(check) == "board.mismatch" and check.status == "breach")
    ]


def _rows(ladder: LadderRows, statement: LiquidityStatement, limits: list[Check]) -> list[Row]:
    breaches = [check for check in limits if check.status == "breach"]
    breached_alone = {_bucket(check) for check in breaches if not _is_cumulative(check)}
    breached_cumulatively = {_bucket(check) for check in breaches if _is_cumulative(check)}
    return [
        *ladder.side("outflows", statement.outflows),
        *ladder.side("inflows", statement.inflows),
        Row([Message("Mismatch")], "heading"),
        ladder.gap(Message("Mismatch (inflows less outflows)"), "inflows", "outflows"),
        ladder.ratio(Message("Mismatch as % of outflows"), "gap", "outflows", statement.gap_pct, breached_alone),
        ladder.running(Message("Cumulative outflows"), "run-out", "outflows", statement.cumulative_outflows),
        ladder.running(Message("Cumulative mismatch"), "run-gap", "gap", statement.cumulative_gap, "total"),
        ladder.ratio(
            Message("Cumulative mismatch as % of cumulative outflows"),
            "run-gap",
            "run-out",
            statement.cumulative_gap_pct,
            breached_cumulatively,
        ),
    ]


def _family(check: Check) -> str:
    return check.id.rpartition(".")[0]


def _is_cumulative(check: Check) -> bool:
    return _family(check).endswith("cumulative_mismatch")


def _bucket(check: Check) -> str:
    return check.id.rpartition(".")[2]


def _bars(limits: list[Check], statement: LiquidityStatement, unit: Unit) -> list[Bar]:
    bars = []
    for check in limits:
        if check.value is not None and check.limit is not None:
            figure = shown(check.value, "percent", unit, places_to_tell(check.value, check.limit))
            bars.append(Bar(_label(check, statement), float(check.value), float(check.limit), check.status, figure))
    return bars


def _label(check: Check, statement: LiquidityStatement) -> str:
    """Shorter than the check's title, which does not fit under one bar of many. Like all of a chart, it is English."""
    bucket = next((bucket for bucket in statement.buckets if bucket.id == _bucket(check)), None)
    if not bucket:
        return check.title
    label = bucket.label
    if _is_cumulative(check):
        label = f"Cumulative to {short_date(bucket.ends)}" if bucket.ends else "Cumulative over all buckets"
    return f"{label} (Board)" if is_board_limit(check) else label


def _tie_out_origins(statement: LiquidityStatement, tie: TieOut) -> list[Origin | None]:
    total = f"structural_liquidity.{tie.side}.to_{statement.buckets[-1].id}"
    held = Held("less_provision", "asset" if tie.side == "inflows" else "liability", statement="structural_liquidity")
    return [
        None,
        Origin(accounts=held),
        Origin(accounts=InStatement(total, only="off_balance_sheet")),
        Origin(accounts=InStatement(total, only="interest")),
        same_as(total),
    ]


def _tie_out(statement: LiquidityStatement) -> Table:
    sides = statement.tie_out
    rows = []
    for tie in sides:
        formula = Formula("ROUND({3}-{0}-{1}-{2},6)", [(tie.side, column) for column in range(1, 5)])
        difference = Cell(tie.difference, alert=bool(tie.difference), formula=None if tie.difference else formula)
        figures = [tie.balance_sheet - tie.provisions, tie.off_balance_sheet, tie.interest, tie.statement_total]
        rows.append(
            Row([label_of_key(tie.side), *figures, difference], key=tie.side, origins=_tie_out_origins(statement, tie))
        )
    said = [
        Message(
            "The statement's total is the balance sheet's principal, what stands off it and the projected interest."
        )
    ]
    if provisions := sum((tie.provisions for tie in sides), Decimal(0)):
        said.append(
            Message(
                "The balance sheet is shown less provisions of {amount} on investments.", amount=in_rupees(provisions)
            )
        )
    columns = [
        Column(Message("Side"), width=2),
        Column(Message("Balance sheet"), "money"),
        Column(Message("Off the balance sheet"), "money"),
        Column(Message("Projected interest"), "money"),
        Column(Message("Statement total"), "money"),
        Column(Message("Difference"), "money"),
    ]
    totals = [f"structural_liquidity.{tie.side}.to_{statement.buckets[-1].id}" for tie in sides]
    origin = Origin(said, totals)
    return Table(columns, rows, Message("Tie-out to the balance sheet"), notes=[sentences(*said)], origin=origin)
