"""The sections on the duration gap across all currencies, and on the coupons and yields behind it."""

from dataclasses import replace
from decimal import Decimal

from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.statements import NON_SENSITIVE, RESIDUAL, BucketInfo, DurationGap, Line, RateStatement
from almcheck.report.labels import SIDES, label_of_key, qualified
from almcheck.report.origins import Origin, same_as
from almcheck.report.sections.ladder import LadderRows
from almcheck.report.sections.rates import by_currency, currency_name
from almcheck.report.table import Cell, Column, Formula, Row, Section, Table, Value
from almcheck.report.tracing import rates as origins
from almcheck.report.tracing.rates import DurationOrigins

# The index of the column that holds the figures of the duration gap.
_FIGURE_COLUMN = 2
_METHODS = {
    "grouped": Message(
        "Each group of items is measured at the mid-point of its bucket, unless its rule measures it by item."
    ),
    "item": Message(
        "Each dated, performing item is measured on its own cash flows; the rest at their bucket's mid-point."
    ),
}
# Keys of the results that are abbreviations, and so are written in capitals.
_ABBREVIATIONS = ("rsa", "rsl", "mda", "mdl", "mdg")


def sections(results: Results) -> list[Section]:
    gap = results.duration_gap
    if not gap:
        return []
    tables = [_aggregate(results, gap), _currencies(results, gap), _methods_compared(results, gap)]
    built = [Section("duration", gap.title, gap.citation, [_METHODS[gap.method]], tables, "Duration gap")]
    statements = by_currency(results)
    rates = [
        _coupons_and_yields(currency, statement, currency_name(currency) if len(statements) > 1 else None)
        for currency, statement in statements.items()
    ]
    if gap.rates_title and any(table.rows for table in rates):
        says = Message("C is the average coupon and Y the average yield, in per cent a year, weighted by amount.")
        built.append(Section("coupons", gap.rates_title, gap.rates_citation, [says], rates, "Coupons and yields"))
    return built


def _aggregate(results: Results, gap: DurationGap) -> Table:
    net_worth = results.net_worth
    of = DurationOrigins(results, gap)
    home = gap.by_currency.get(HOME_CURRENCY)
    formula = Formula("{0}-{1}*{2}/{3}", [(key, _FIGURE_COLUMN) for key in ("mda", "mdl", "rsl", "rsa")])
    rows = [
        *_split_by_currency(results, gap, "rsl", gap.rsl, home.rsl if home else None),
        *_split_by_currency(results, gap, "rsa", gap.rsa, home.rsa if home else None),
        Row(
            [*_number_and_label(gap, "mdl"), _years(gap.mdl)],
            key="mdl",
            origins=[None, None, of.duration("liabilities")],
        ),
        Row([*_number_and_label(gap, "mda"), _years(gap.mda)], key="mda", origins=[None, None, of.duration("assets")]),
        Row([*_number_and_label(gap, "mdg"), _years(gap.mdg, formula)], "total", origins=[None, None, of.gap()]),
        Row(_number_and_label(gap, "equity_change"), "subtotal"),
    ]
    for shock, change in gap.equity_change.items():
        label = Message("Rise in rates: {shock} bp", shock=shock)
        figure = of.change_in_equity(shock)
        of_figures = [None, None, origins.titled(figure), origins.share_of(figure, origins.net_worth(results))]
        rows.append(Row(["", label, change, gap.equity_change_pct.get(shock)], level=1, origins=of_figures))
    rows += [
        Row(
            ["", Message("Net worth"), net_worth, None],
            origins=[None, None, origins.titled(origins.net_worth(results))],
        ),
        Row(
            ["", Message("Duration of equity"), _years(gap.duration_of_equity), None],
            origins=[None, None, of.of_equity()],
        ),
    ]
    columns = [
        Column(Message("No."), "code", 0.25),
        Column(Message("Item"), width=5),
        Column(Message("Figure"), "money"),
        Column(Message("Share of net worth"), "percent"),
    ]
    notes = [Message("Durations are in years. A negative change is a loss; a fall in rates gives the opposite sign.")]
    if net_worth is None:
        notes.append(Message("Net worth was not supplied, so the figures that need it are blank."))
    return Table(columns, rows, notes=notes)


def _number_and_label(gap: DurationGap, key: str) -> tuple[str, str]:
    """As the rulebook's form has them. Where it has none, the label is made from the figure's key in the results."""
    if key in gap.labels:
        return gap.labels[key]
    return "", key.upper() if key in _ABBREVIATIONS else label_of_key(key)


def _split_by_currency(
    results: Results, gap: DurationGap, key: str, whole: Decimal, in_home_currency: Decimal | None
) -> list[Row]:
    parts = {}
    if in_home_currency is not None:
        parts = {"rupees": in_home_currency, "other_currencies": whole - in_home_currency}
    side = "assets" if key == "rsa" else "liabilities"
    at_home = origins.sensitive(results, side, HOME_CURRENCY)
    of_parts = {"rupees": same_as(at_home), "other_currencies": origins.difference(f"duration_gap.{key}", at_home)}
    rows = [
        Row([*_number_and_label(gap, name), part], level=1, key=f"{key}-{name}", origins=[None, None, of_parts[name]])
        for name, part in parts.items()
    ]
    total = Row([*_number_and_label(gap, key), whole], "subtotal", key=key, adds=[f"{key}-{name}" for name in parts])
    return [replace(total, origins=[None, None, DurationOrigins(results, gap).amount(side)]), *rows]


def _years(value: float | None, formula: Formula | None = None) -> Cell:
    return Cell(value, "number", 3, formula=None if value is None else formula)


def _currencies(results: Results, gap: DurationGap) -> Table:
    columns = [
        Column(Message("Currency"), width=1.2),
        Column(Message("RSA"), "money", 0.8),
        Column(Message("RSL"), "money", 0.8),
        Column(Message("MDA"), "number", 0.6, places=3),
        Column(Message("MDL"), "number", 0.6, places=3),
    ]
    rows = []
    # The home currency comes first, and the residual ones last.
    for currency in sorted(gap.by_currency, key=lambda currency: (currency != HOME_CURRENCY, currency == RESIDUAL)):
        figures = gap.by_currency[currency]
        of = DurationOrigins(results, figures, currency)
        of_figures = [of.amount("assets"), of.amount("liabilities"), of.duration("assets"), of.duration("liabilities")]
        titled = [
            replace(origin, title=qualified(origin.title or "", currency_name(currency))) for origin in of_figures
        ]
        cells: list[Value] = [currency_name(currency), figures.rsa, figures.rsl, figures.mda, figures.mdl]
        rows.append(Row(cells, origins=[None, *titled]))
    return Table(columns, rows if len(rows) > 1 else [], Message("Durations by currency"))


def _methods_compared(results: Results, by_item: DurationGap) -> Table:
    rows = []
    if at_mid_points := by_item.grouped:
        both = [DurationOrigins(results, by_item), DurationOrigins(results, at_mid_points)]
        pairs = {
            Message("MDA"): ((by_item.mda, at_mid_points.mda), [of.duration("assets") for of in both]),
            Message("MDL"): ((by_item.mdl, at_mid_points.mdl), [of.duration("liabilities") for of in both]),
            Message("Modified duration gap"): ((by_item.mdg, at_mid_points.mdg), [of.gap() for of in both]),
            Message("Duration of equity"): (
                (by_item.duration_of_equity, at_mid_points.duration_of_equity),
                [of.of_equity() for of in both],
            ),
        }
        for label, (pair, of_pair) in pairs.items():
            rows.append(Row([label, *map(_years, _with_difference(*pair))], origins=_of_both_methods(*of_pair)))
        for shock, change in by_item.equity_change_pct.items():
            figures = _with_difference(change, at_mid_points.equity_change_pct.get(shock))
            label = Message("Change in equity: +{shock} bp", shock=shock)
            of_pair = [
                replace(
                    origins.share_of(of.change_in_equity(shock), origins.net_worth(results)),
                    address=f"equity_change_pct.{shock}.{method}",
                )
                for of, method in zip(both, ("item", "grouped"), strict=True)
            ]
            cells = [Cell(figure, "percent") for figure in figures]
            rows.append(Row([label, *cells], origins=_of_both_methods(*of_pair)))
    columns = [
        Column(Message("Item"), width=1.6),
        Column(Message("Item by item"), "number", 0.8),
        Column(Message("At mid-points"), "number", 0.8),
        Column(Message("Difference"), "number", 0.8),
    ]
    return Table(columns, rows, Message("Item by item against mid-points"))


def _of_both_methods(by_item: Origin, at_mid_points: Origin) -> list[Origin | None]:
    difference = origins.difference(str(by_item.address), str(at_mid_points.address))
    return [None, by_item, replace(at_mid_points, title=None), difference]


def _with_difference(first: float | None, second: float | None) -> list[float | None]:
    return [first, second, None if first is None or second is None else first - second]


def _coupons_and_yields(currency: str, statement: RateStatement, title: str | None) -> Table:
    buckets = [bucket for bucket in statement.buckets if bucket.id != NON_SENSITIVE]
    columns = [Column(Message("No."), "code", 0.7), Column(Message("Item"), width=5)]
    columns += [Column(letter, "number", 0.6, group=bucket.label) for bucket in buckets for letter in "CY"]
    rows = []
    for side in ("liabilities", "assets"):
        lines = [line for line in statement.lines if line.side == side]
        with_rates = {line.id for line in lines if line.coupons or line.yields}
        if not with_rates:
            continue
        rows.append(Row([SIDES[side]], "heading"))
        own_total = LadderRows(statement).own_total(side)
        for line in lines:
            cells: list[Value] = [line.number, line.label]
            key = side if line is own_total else f"{side}.{line.id}"
            of_figures: list[Origin | None] = [None, None]
            for bucket in buckets:
                cells += [line.coupons.get(bucket.id), line.yields.get(bucket.id)]
                of_figures += _of_rates(f"{origins.RATE}.{currency}.{key}", line, bucket)
            # A heading stays wherever a line under it does, or "(iii) Others" would say nothing.
            is_needed = line.id in with_rates or (not line.is_total and not with_rates.isdisjoint(line.sums))
            rows.append(
                Row(
                    cells, "subtotal" if line.sums else "plain", line.level, unprinted=not is_needed, origins=of_figures
                )
            )
    return Table(columns, rows, title, longest=1000)


def _of_rates(row: str, line: Line, bucket: BucketInfo) -> list[Origin | None]:
    """The origins of a cell's coupon and yield. `row` is the address of its row in the statement."""
    if bucket.id not in line.coupons and bucket.id not in line.yields:
        return [None, None]
    cell = f"{row}.{bucket.id}"
    title = qualified(line.label, bucket.label)
    amount = line.amounts[bucket.id]
    return [origins.average(cell, "coupon", amount, title), origins.average(cell, "yield", amount, title)]
