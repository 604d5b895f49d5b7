"""Capital charges: the totals, capital funds, credit risk, market risk and the largest exposures."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from operator import attrgetter

from almcheck.model.results import Results
from almcheck.model.results.capital import Capital, ChargeLine, DurationLadder, Funds, TradingBook
from almcheck.model.wording import listed, per_cent
from almcheck.report.table import Cell, Column, Detail, Row, Section, Table, Value

_COUNTED = "Counted is the exposure after collateral and deductions."
_IN_FULL = "A holding deducted in full stands here whole, with its share of any excess over the limit."
_ROUNDING = "Each total is rounded once, so its parts may differ from it in the last digit."


def sections(results: Results) -> list[Section]:
    if not (capital := results.capital):
        return []
    summary = [_totals(capital), _classes(capital), *([_funds(capital.funds)] if capital.funds else [])]
    summary.append(_lines(capital, "deduction", "Deducted from capital", "Share", "Deducted"))
    built = [Section("capital", "Capital charges", tables=summary)]
    if capital.classes:
        table = _lines(capital, "credit_rwa", None, "Weight", "Risk-weighted")
        built.append(Section("credit-risk", "Credit risk", tables=[table]))
    if capital.market:
        built.append(Section("market-risk", "Market risk", tables=list(_market(capital))))
    return [*built, Section("largest-exposures", "Largest exposures", tables=[_worked(capital)])]


def _totalled(rows: list[Row], total: list[Value]) -> list[Row]:
    """The rows and their total, which a workbook keeps live."""
    keyed = [row if row.style == "heading" else replace(row, key=str(number)) for number, row in enumerate(rows)]
    return [*keyed, Row(total, "total", adds=[row.key for row in keyed if row.key])]


def _totals(capital: Capital) -> Table:
    credit = f"Credit risk: {per_cent(capital.minimum_pct)} of risk-weighted assets"
    rows = [Row([Cell(credit, note=capital.minimum_citation), capital.credit_charge])]
    rows += [Row([f"Market risk: {book.label.lower()}", book.charge], rules=book.rules) for book in capital.market]
    rows = _totalled(rows, ["Total of these charges", capital.total_charge])
    notes = ["This is not a complete capital return, so no capital ratio is given.", _ROUNDING]
    return Table([Column("Item", width=4), Column("Charge", "money")], rows, notes=notes)


def _classes(capital: Capital) -> Table:
    rows = [
        Row(
            [one.label, one.rows, one.exposure, one.after_mitigation, one.rwa, one.charge],
            rules=[line.rule for line in capital.lines if (line.statement, line.line) == ("credit_rwa", one.id)],
        )
        for one in capital.classes
    ]
    if classes := capital.classes:
        exposure, net = sum(one.exposure for one in classes), sum(one.after_mitigation for one in classes)
        count = sum(one.rows for one in classes)
        rows = _totalled(rows, ["Total", count, exposure, net, capital.credit_rwa, capital.credit_charge])
    titles = ("Exposure", "After collateral and deductions", "Risk-weighted", "Charge")
    columns = [Column("Class"), Column("Rows", "count", 0.5), *(Column(title, "money") for title in titles)]
    return Table(columns, rows, "Risk-weighted assets by class")


def _funds(funds: Funds) -> Table:
    rows = [
        Row([one.label, one.tier1, one.tier2, one.tier1 + one.tier2], rules=[one.rule] if one.rule else [])
        for one in funds.steps
    ]
    rows = _totalled(rows, ["Capital funds", funds.tier1, funds.tier2, funds.total])
    columns = [Column("Item", width=4), *(Column(title, "money") for title in ("Tier 1", "Tier 2", "Total"))]
    return Table(columns, rows, "Capital funds")


def _line(line: ChargeLine) -> Row:
    amount = Cell(line.amount, detail=Detail(line.label, [line.says], [line.rule], line.largest))
    says = Cell(line.says, note=line.citation)
    return Row([says, line.rows, line.exposure, line.base, line.rate, amount], rules=[line.rule])


def _lines(capital: Capital, statement: str, title: str | None, rate: str, amount: str) -> Table:
    rows = []
    lines = [line for line in capital.lines if line.statement == statement]
    for label, members in groupby(lines, lambda line: line.label):
        rows += [Row([label], "heading"), *map(_line, members)]
    if lines:
        exposure, base = sum(line.exposure for line in lines), sum(line.base for line in lines)
        total = sum(line.amount for line in lines)
        rows = _totalled(rows, ["Total", sum(line.rows for line in lines), exposure, base, None, total])
    columns = [Column("Rule", width=6), Column("Rows", "count", 0.5), Column("Exposure", "money")]
    columns += [Column("Counted", "money"), Column(rate, "percent", 0.8), Column(amount, "money")]
    return Table(columns, rows, title, notes=[_IN_FULL if statement == "deduction" else _COUNTED] if lines else [])


def _market(capital: Capital) -> Iterator[Table]:
    titles = ("Market value", "Specific risk", "General market risk", "Alternative total charge", "Charge")
    figures = attrgetter("market_value", "specific_risk", "general_market_risk", "alternative_charge", "charge")
    rows = [Row([one.label, *figures(one)], rules=one.rules) for one in capital.market]
    rows = _totalled(rows, ["Total", None, None, None, None, capital.market_charge])
    notes = ["The charge is specific plus general risk, or the alternative total charge where that is higher."]
    yield Table([Column("Book"), *(Column(title, "money") for title in titles)], rows, notes=notes)
    yield _lines(capital, "specific_risk", "Specific risk", "Rate", "Charge")
    yield _lines(capital, "alternative_charge", "Alternative total charge", "Rate", "Charge")
    yield from (_ladder(book, ladder) for book in capital.market for ladder in book.ladders)


def _ladder(book: TradingBook, ladder: DurationLadder) -> Table:
    rows = [
        Row([one.label, one.zone, one.yield_change, one.long, one.short, None], rules=[one.rule])
        for one in ladder.bands
    ]
    rows.append(Row(["Net position", None, None, None, None, ladder.net_position], "subtotal"))
    for one in ladder.disallowances:
        zones = listed(map(str, one.zones))
        labels = ("Matched within bands", f"Matched within zone {zones}", f"Matched between zones {zones}")
        cells: list[Value] = [labels[len(one.zones)], None, one.percent, one.matched, one.matched, one.charge]
        rows.append(Row(cells, rules=[one.rule]))
    rows.append(Row(["General market risk", None, None, None, None, ladder.charge], "total"))
    columns = [Column("Time band"), Column("Zone", "count", 0.5), Column("Yield change or disallowance", "percent")]
    columns += [Column(title, "money") for title in ("Long", "Short", "Charge")]
    notes = ["Long and short are market value × modified duration × the change in yield."]
    return Table(columns, rows, f"General market risk: {book.label.lower()}, {ladder.currency}", notes=notes)


def _worked(capital: Capital) -> Table:
    rows = [
        Row([Cell(one.id, note=f"{one.file}, row {one.row}"), one.amount, " ".join(one.working)], rules=one.rules)
        for one in capital.largest
    ]
    columns = [Column("Account", "code", 1.4), Column("Exposure", "money"), Column("Working", width=8)]
    return Table(columns, rows, notes=["almcheck explain gives the same working for any other exposure."])
