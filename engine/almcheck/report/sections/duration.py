"""The duration gap across all currencies, and the coupons and yields behind it."""

from decimal import Decimal

from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.results import Results
from almcheck.model.results.statements import NON_SENSITIVE, RESIDUAL, DurationGap, RateStatement
from almcheck.report.sections.rates import by_currency, currency_name
from almcheck.report.table import Cell, Column, Formula, Row, Section, Table, Value

_FIGURE = 2
_METHODS = {
    "grouped": "Each group of items is measured at the mid-point of its bucket, unless its rule measures it by item.",
    "item": "Each dated, performing item is measured on its own cash flows; the rest at their bucket's mid-point.",
}


def sections(results: Results) -> list[Section]:
    gap = results.duration_gap
    if not gap:
        return []
    tables = [_aggregate(gap, results.net_worth), _currencies(gap), _methods(gap)]
    built = [Section("duration", gap.title, gap.citation, [_METHODS[gap.method]], tables, "Duration gap")]
    statements = by_currency(results)
    rates = [_rates(one, currency_name(name) if len(statements) > 1 else None) for name, one in statements.items()]
    if gap.rates_title and any(table.rows for table in rates):
        says = "C is the average coupon and Y the average yield, in per cent a year, weighted by amount."
        built.append(Section("coupons", gap.rates_title, gap.rates_citation, [says], rates, "Coupons and yields"))
    return built


def _aggregate(gap: DurationGap, net_worth: Decimal | None) -> Table:
    home = gap.by_currency.get(HOME_CURRENCY)
    formula = Formula("{0}-{1}*{2}/{3}", [(key, _FIGURE) for key in ("mda", "mdl", "rsl", "rsa")])
    rows = [
        *_split(gap, "rsl", gap.rsl, home.rsl if home else None),
        *_split(gap, "rsa", gap.rsa, home.rsa if home else None),
        Row([*_named(gap, "mdl"), _years(gap.mdl)], key="mdl"),
        Row([*_named(gap, "mda"), _years(gap.mda)], key="mda"),
        Row([*_named(gap, "mdg"), _years(gap.mdg, formula)], "total"),
        Row(_named(gap, "equity_change"), "subtotal"),
    ]
    rows += [
        Row(["", f"Rise in rates: {shock} bp", change, gap.equity_change_pct.get(shock)], level=1)
        for shock, change in gap.equity_change.items()
    ]
    rows += [
        Row(["", "Net worth", net_worth, None]),
        Row(["", "Duration of equity", _years(gap.duration_of_equity), None]),
    ]
    columns = [
        Column("No.", "code", 0.25),
        Column("Item", width=5),
        Column("Figure", "money"),
        Column("Share of net worth", "percent"),
    ]
    notes = ["Durations are in years. A negative change is a loss; a fall in rates gives the opposite sign."]
    if net_worth is None:
        notes.append("Net worth was not supplied, so the figures that need it are blank.")
    return Table(columns, rows, notes=notes)


def _named(gap: DurationGap, key: str) -> tuple[str, str]:
    """As the rulebook's form has it, or else by its key in the results."""
    return gap.labels.get(key, ("", key.upper() if len(key) == 3 else key.replace("_", " ").capitalize()))


def _split(gap: DurationGap, key: str, whole: Decimal, home: Decimal | None) -> list[Row]:
    parts = {} if home is None else {"rupees": home, "other_currencies": whole - home}
    rows = [Row([*_named(gap, name), part], level=1, key=f"{key}-{name}") for name, part in parts.items()]
    return [Row([*_named(gap, key), whole], "subtotal", key=key, adds=[f"{key}-{name}" for name in parts]), *rows]


def _years(value: float | None, formula: Formula | None = None) -> Cell:
    return Cell(value, "number", 3, formula=None if value is None else formula)


def _currencies(gap: DurationGap) -> Table:
    columns = [Column("Currency", width=1.2), Column("RSA", "money", 0.8), Column("RSL", "money", 0.8)]
    columns += [Column("MDA", "number", 0.6, places=3), Column("MDL", "number", 0.6, places=3)]
    ordered = sorted(gap.by_currency.items(), key=lambda pair: (pair[0] != HOME_CURRENCY, pair[0] == RESIDUAL))
    rows = [Row([currency_name(name), one.rsa, one.rsl, one.mda, one.mdl]) for name, one in ordered]
    return Table(columns, rows if len(rows) > 1 else [], "Durations by currency")


def _methods(item: DurationGap) -> Table:
    rows = []
    if grouped := item.grouped:
        pairs = {
            "MDA": (item.mda, grouped.mda),
            "MDL": (item.mdl, grouped.mdl),
            "Modified duration gap": (item.mdg, grouped.mdg),
            "Duration of equity": (item.duration_of_equity, grouped.duration_of_equity),
        }
        rows = [Row([label, *map(_years, _compared(*pair))]) for label, pair in pairs.items()]
        for shock, change in item.equity_change_pct.items():
            figures = _compared(change, grouped.equity_change_pct.get(shock))
            rows.append(Row([f"Change in equity: +{shock} bp", *(Cell(one, "percent") for one in figures)]))
    titles = ("Item by item", "At mid-points", "Difference")
    columns = [Column("Item", width=1.6), *(Column(title, "number", 0.8) for title in titles)]
    return Table(columns, rows, "Item by item against mid-points")


def _compared(one: float | None, other: float | None) -> list[float | None]:
    return [one, other, None if one is None or other is None else one - other]


def _rates(statement: RateStatement, title: str | None) -> Table:
    buckets = [bucket for bucket in statement.buckets if bucket.id != NON_SENSITIVE]
    columns = [Column("No.", "code", 0.7), Column("Item", width=5)]
    columns += [Column(letter, "number", 0.6, group=bucket.label) for bucket in buckets for letter in "CY"]
    rows = []
    for side in ("liabilities", "assets"):
        lines = [line for line in statement.lines if line.side == side]
        priced = {line.id for line in lines if line.coupons or line.yields}
        rows += [Row([side.capitalize()], "heading")] if priced else []
        for line in lines if priced else []:
            cells: list[Value] = [line.number, line.label]
            cells += [rates.get(bucket.id) for bucket in buckets for rates in (line.coupons, line.yields)]
            # A heading stays wherever a line under it does, or "(iii) Others" would say nothing.
            is_needed = line.id in priced or (not line.is_total and not priced.isdisjoint(line.sums))
            rows.append(Row(cells, "subtotal" if line.sums else "plain", line.level, unprinted=not is_needed))
    return Table(columns, rows, title, longest=1000)
