"""The liquidity coverage ratio and the stock ratios."""

from collections.abc import Iterator
from decimal import Decimal

from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.returns import LiquidityCoverage, StockRatio, Weighted
from almcheck.model.wording import listed, long_date, per_cent
from almcheck.report.figures import places_to_tell
from almcheck.report.table import Cell, Column, Formula, Row, RowStyle, Section, Table

_BINDS = {
    True: "The minimum applies.",
    False: "The minimum does not apply, and the ratio is shown for information.",
    None: "Whether the minimum applies is not known.",
}
_AMOUNT, _WEIGHT, _WEIGHTED = 1, 2, 3


def sections(results: Results) -> list[Section]:
    checks, found = {check.id: check for check in results.checks}, []
    if coverage := results.liquidity_coverage:
        says = f"Flows are those up to {long_date(coverage.ends)}. {_BINDS[coverage.applies]} {coverage.reason}"
        columns = [
            Column("Item", width=5),
            Column("Amount", "money"),
            Column("Counts at", "percent", places=0),
            Column("Weighted", "money"),
        ]
        table = Table(columns, list(_coverage_rows(coverage, checks.get("lcr"))), notes=coverage.notes)
        found.append(Section("liquidity-coverage", coverage.title, coverage.citation, [says], [table], new_page=True))
    if results.stock_ratios:
        found.append(Section("stock-ratios", "Stock ratios", tables=[_stock_ratios(results.stock_ratios, checks)]))
    return found


def _coverage_rows(coverage: LiquidityCoverage, check: Check | None) -> Iterator[Row]:
    yield Row(["High quality liquid assets"], "heading")
    yield from _weighted("liquid", coverage.liquid_assets)
    yield Row(["Less statutory holdings over their cap", None, None, coverage.over_statutory_cap], key="over-cap")
    liquid = _sum("liquid", coverage.liquid_assets)
    less_cap = Formula(f"{liquid.pattern}-{{{len(liquid.cells)}}}", [*liquid.cells, ("over-cap", _WEIGHTED)])
    yield _result("stock", "A. Stock of liquid assets", coverage.stock, less_cap, "total")
    for side, letter, lines, total in (
        ("outflows", "B", coverage.outflows, coverage.stressed_outflows),
        ("inflows", "C", coverage.inflows, coverage.stressed_inflows),
    ):
        yield Row([side.capitalize()], "heading")
        yield from _weighted(side, lines)
        yield _result(side, f"{letter}. Stressed {side}", total, _sum(side, lines), "total")
    yield Row(["The ratio"], "heading")
    cap = Formula(f"{{0}}*{coverage.inflow_cap_pct:g}/100", [("outflows", _WEIGHTED)])
    yield _result("cap", f"D. Cap on inflows: {per_cent(coverage.inflow_cap_pct)} of B", coverage.inflow_cap, cap)
    net = Formula("{0}-MIN({1},{2})", [(key, _WEIGHTED) for key in ("outflows", "inflows", "cap")])
    yield _result("net", "E. Net outflows: B less the smaller of C and D", coverage.net_outflows, net)
    ratio = Cell("No net outflows", "text")
    if coverage.ratio is not None:
        formula = Formula('IF({1}=0,"",100*{0}/{1})', [("stock", _WEIGHTED), ("net", _WEIGHTED)])
        places = places_to_tell(coverage.ratio, check.limit if check else None)
        ratio = Cell(coverage.ratio, "percent", places, alert=bool(check and check.status == "breach"), formula=formula)
    yield Row([f"{coverage.title}: A ÷ E", None, None, ratio], "total")


def _weighted(part: str, lines: list[Weighted]) -> Iterator[Row]:
    for line in lines:
        key = f"{part}.{line.id}"
        weighted = Cell(line.weighted, formula=Formula("{0}*{1}/100", [(key, _AMOUNT), (key, _WEIGHT)]))
        label = Cell(line.label, note=line.citation)
        yield Row([label, line.amount, line.weight_pct, weighted], "plain" if line.amount else "quiet", key=key)


def _sum(part: str, lines: list[Weighted]) -> Formula:
    pattern = "+".join(f"{{{index}}}" for index in range(len(lines))) or "0"
    return Formula(pattern, [(f"{part}.{line.id}", _WEIGHTED) for line in lines])


def _result(key: str, label: str, amount: Decimal, formula: Formula, style: RowStyle = "plain") -> Row:
    return Row([label, None, None, Cell(amount, formula=formula)], style, key=key)


def _stock_ratios(ratios: list[StockRatio], checks: dict[str, Check]) -> Table:
    columns = [
        Column("Ratio", width=4.5),
        Column("Source", width=4),
        Column("Amount", "money"),
        Column("Base", "money"),
        Column("Value", "percent"),
        Column("Board limit", "percent"),
        Column("Verdict", "status"),
    ]
    rows = []
    for ratio in ratios:
        check = checks.get(f"board.stock_ratio.{ratio.id}")
        limit, status = (check.limit, check.status) if check else (None, None)
        title = Cell(ratio.title, note=f"Not known without {listed(ratio.missing)}." if ratio.missing else None)
        value = Cell(ratio.value, places=places_to_tell(ratio.value, limit), alert=status == "breach")
        rows.append(
            Row([title, ratio.citation, None if ratio.missing else ratio.amount, ratio.base, value, limit, status])
        )
    return Table(columns, rows)
