"""The structural liquidity statement, its mismatches and its tie to the balance sheet."""

from decimal import Decimal

from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.statements import LiquidityStatement, TieOut
from almcheck.model.wording import in_rupees
from almcheck.report.figures import Unit, places_to_tell, shown, unit_for
from almcheck.report.sections.ladder import LadderRows
from almcheck.report.table import Bar, Cell, Chart, Column, Formula, LimitChart, Row, Section, Table

_LIMITS = ("mismatch", "cumulative_mismatch", "board.cumulative_mismatch")


def sections(results: Results) -> list[Section]:
    statement = results.statements.structural_liquidity
    if not statement:
        return []
    tested = [check for check in results.checks if _family(check) in _LIMITS]
    ladder = LadderRows(statement, address="structural_liquidity")
    charts: list[Chart] = [ladder.chart("Mismatch by bucket, and cumulative")]
    if bars := _bars(tested, statement, unit_for(results)):
        charts.insert(0, LimitChart("Each mismatch against its limit, as a percentage of outflows", "mismatch", bars))
    paragraphs = []
    if statement.origin == "filed":
        paragraphs.append("These are the lender's own figures, as filed. No account stands behind them in this run.")
    tables = [Table(ladder.columns(), _rows(ladder, statement, tested), longest=1000), _tie_out(statement.tie_out)]
    return [
        Section("liquidity-profile", "Liquidity profile", charts=charts),
        Section("liquidity", statement.title, statement.citation, paragraphs, tables, "Liquidity", new_page=True),
    ]


def _rows(ladder: LadderRows, statement: LiquidityStatement, tested: list[Check]) -> list[Row]:
    breached = [(_family(check), _bucket(check)) for check in tested if check.status == "breach"]
    alone = {bucket for family, bucket in breached if family == "mismatch"}
    together = {bucket for family, bucket in breached if family != "mismatch"}
    return [
        *ladder.side("outflows", statement.outflows),
        *ladder.side("inflows", statement.inflows),
        Row(["Mismatch"], "heading"),
        ladder.gap("Mismatch (inflows less outflows)", "inflows", "outflows"),
        ladder.ratio("Mismatch as % of outflows", "gap", "outflows", statement.gap_pct, alone),
        ladder.running("Cumulative outflows", "run-out", "outflows", statement.cumulative_outflows),
        ladder.running("Cumulative mismatch", "run-gap", "gap", statement.cumulative_gap, "total"),
        ladder.ratio(
            "Cumulative mismatch as % of cumulative outflows",
            "run-gap",
            "run-out",
            statement.cumulative_gap_pct,
            together,
        ),
    ]


def _family(check: Check) -> str:
    return check.id.rpartition(".")[0]


def _bucket(check: Check) -> str:
    return check.id.rpartition(".")[2]


def _bars(tested: list[Check], statement: LiquidityStatement, unit: Unit) -> list[Bar]:
    return [
        Bar(
            _label(check, statement, unit),
            float(check.value),
            float(check.limit),
            check.status,
            shown(check.value, "percent", unit, places_to_tell(check.value, check.limit)),
        )
        for check in tested
        if check.value is not None and check.limit is not None
    ]


def _label(check: Check, statement: LiquidityStatement, unit: Unit) -> str:
    """Shorter than the check's title, which does not fit under one bar of many."""
    bucket = next((one for one in statement.buckets if one.id == _bucket(check)), None)
    if not bucket or _family(check) == "mismatch":
        return bucket.label if bucket else check.title
    span = f"to {shown(bucket.ends, 'date', unit)}" if bucket.ends else "over all buckets"
    return f"Cumulative {span}" + (" (Board)" if check.id.startswith("board.") else "")


def _tie_out(sides: list[TieOut]) -> Table:
    titles = ("Balance sheet", "Off the balance sheet", "Projected interest", "Statement total", "Difference")
    rows, netted = [], sum((one.provisions for one in sides), Decimal(0))
    for one in sides:
        formula = Formula("ROUND({3}-{0}-{1}-{2},6)", [(one.side, column) for column in range(1, 5)])
        difference = Cell(one.difference, alert=bool(one.difference), formula=None if one.difference else formula)
        figures = [one.balance_sheet - one.provisions, one.off_balance_sheet, one.interest, one.statement_total]
        rows.append(Row([one.side.capitalize(), *figures, difference], key=one.side))
    says = "The statement's total is the balance sheet's principal, what stands off it and the projected interest."
    if netted:
        says += f" The balance sheet is shown less provisions of {in_rupees(netted)} on investments."
    columns = [Column("Side", width=2), *(Column(title, "money") for title in titles)]
    return Table(columns, rows, "Tie-out to the balance sheet", notes=[says])
