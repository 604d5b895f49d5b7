"""The section on net interest income under each path of rates, beside the earnings at risk from the gaps."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import cycle

from almcheck.model.messages import Message, WithPageWording, sentences
from almcheck.model.results import Results
from almcheck.model.results.income import HeadIncome, Income
from almcheck.model.wording import in_rupees, listed, per_cent
from almcheck.report.labels import SIDES, translatable
from almcheck.report.origins import Figure, InStatement, Origin
from almcheck.report.table import Cell, Column, Formula, Panel, Point, Row, Section, Series, Table, TimeChart, Value
from almcheck.report.tracing import rates as origins

# The colours of the chart's lines, by their names in chart.html.
_TONES = ("ink", "breach", "above", "below", "pass", "not_evaluated", "soft")
_MONTHS_IN_A_YEAR = 12
_PATHS_TO_A_TABLE = 6


def sections(results: Results) -> list[Section]:
    income = results.income_simulation
    if not income:
        return []
    tables = [_years(results, income)]
    for start in range(0, len(income.paths), _PATHS_TO_A_TABLE):
        tables.append(_months(income, slice(start, start + _PATHS_TO_A_TABLE)))
    tables.append(_heads(results, income))
    paragraphs = [
        sentences(Message("The balance sheet stays as it is."), translatable(income.says)),
        _level(income, results.net_interest_income),
    ]
    return [
        Section("income", Message("Income simulation"), income.citation, paragraphs, tables, charts=[_chart(income)])
    ]


def _level(income: Income, stated: Decimal | None) -> str:
    if income.monthly is None:
        return Message(
            "The level of income is not known without {missing}. The changes do not depend on it.",
            missing=listed(income.missing),
        )
    yearly = in_rupees(_MONTHS_IN_A_YEAR * income.monthly)
    return sentences(
        Message("At today's rates, the book earns {amount} a year after interest paid.", amount=yearly),
        _as_stated(stated) if stated else None,
    )


def _as_stated(income: Decimal) -> str:
    amount = in_rupees(income)
    on_page = Message("The lender entered {amount}.", amount=amount)
    return WithPageWording(Message("alm.yaml gives {amount}.", amount=amount), on_page=on_page)


def _of_head(head: HeadIncome, figure: str) -> str:
    """The address of a figure in the table of what earns and pays."""
    return f"income.{'assets' if head.is_asset else 'liabilities'}.{head.head}.{figure}"


def _of_change(income: Income) -> Origin:
    says = Message(
        "Each amount takes the path's rate on the day on which it reprices, so far as the policy passes the change on."
    )
    return Origin([says], [_of_head(head, "amount") for head in income.heads])


def _of_level(income: Income) -> Origin:
    says = Message("It is a year's interest on the assets less that on the liabilities. A month has a twelfth of it.")
    return Origin([says], [_of_head(head, "interest") for head in income.heads if head.interest])


def _chart(income: Income) -> TimeChart:
    series = []
    for path, tone in zip(income.paths, cycle(_TONES)):
        points = []
        for month, change in zip(income.months, path.change, strict=True):
            earned = float((income.monthly or 0) + change)
            points.append(Point(month, earned, earned))
        series.append(Series(path.title, points, tone))
    title = Message("Change in income by month") if income.monthly is None else Message("Net interest income by month")
    return TimeChart(title, [Panel(series, from_zero=income.monthly is None)])


def _year(number: int) -> Message:
    return Message("Year {number}", number=number)


def _years(results: Results, income: Income) -> Table:
    years = len(income.months) // _MONTHS_IN_A_YEAR
    yearly_income = _MONTHS_IN_A_YEAR * (income.monthly or 0)
    columns = [Column(Message("Path of rates"), width=2.6)]
    columns += [Column(_year(year), "money", group=Message("Change in earnings")) for year in range(1, years + 1)]
    columns += [
        Column(Message("Of NII"), "percent", group=_year(1)),
        Column(Message("Earnings at risk"), "money", group=_year(1)),
        Column(Message("Difference"), "money", group=_year(1)),
    ]
    at_risk_column = years + 2
    rows = []
    for path in income.paths:
        first_year = path.change_by_year[0]
        share = float(100 * first_year / yearly_income) if yearly_income > 0 else None
        title = Cell(path.title, note=None if path.citation == income.citation else path.citation)
        difference = Cell(
            None if path.gap_based is None else first_year - path.gap_based,
            formula=Formula("{0}-{1}", [(path.id, 1), (path.id, at_risk_column)]),
        )
        of_years = [replace(_of_change(income), address=f"income.{path.id}.{year + 1}") for year in range(years)]
        level = Figure(Message("Net interest income"), yearly_income, "money", _of_level(income))
        of_share = origins.share_of(f"income.{path.id}.1", level)
        at_risk = origins.earnings_change(results, round(path.shift_bp[0]), path.gap_based)
        cells: list[Value | Cell] = [title, *path.change_by_year, share, path.gap_based, difference]
        rows.append(Row(cells, key=path.id, origins=[None, *of_years, of_share, origins.titled(at_risk)]))
    note = Message(
        "A negative figure is a loss. Earnings at risk dates every amount at its bucket's mid-point and passes the "
        "whole move on. The simulation differs from it by the contracts' own dates, the policy's pass-through, and "
        "what bears no interest."
    )
    return Table(columns, rows, Message("Beside earnings at risk"), notes=[note])


def _months(income: Income, which_paths: slice) -> Table:
    paths = income.paths[which_paths]
    columns = [Column(Message("Month ended"), "date"), Column(Message("At today's rates"), "money")]
    columns += [Column(path.title, "money", group=Message("Change in earnings")) for path in paths]
    yearly_income = None if income.monthly is None else _MONTHS_IN_A_YEAR * income.monthly
    of_month = [None, _of_level(income), *[_of_change(income)] * len(paths)]
    rows = []
    for year, start in enumerate(range(0, len(income.months), _MONTHS_IN_A_YEAR)):
        months = range(start, start + _MONTHS_IN_A_YEAR)
        for month in months:
            changes = [path.change[month] for path in paths]
            rows.append(Row([income.months[month], income.monthly, *changes], key=str(month), origins=of_month))
        changes = [path.change_by_year[year] for path in paths]
        rows.append(Row([Cell(_year(year + 1), "text"), yearly_income, *changes], "total", adds=list(map(str, months))))
    return Table(columns, rows, Message("Month by month"))


def _heads(results: Results, income: Income) -> Table:
    columns = [
        Column(Message("Head")),
        Column(Message("Amount"), "money"),
        Column(Message("A year's interest"), "money"),
        Column(Message("Average rate"), "percent"),
        Column(Message("Reprices within a year"), "money"),
        Column(Message("Pass-through"), width=2, is_prose=True),
    ]
    rows = []
    for side in ("assets", "liabilities"):
        heads = [head for head in income.heads if head.is_asset == (side == "assets")]
        if heads:
            rows.append(Row([SIDES[side]], "heading"))
        for head in heads:
            key = f"{side}.{head.head}"
            interest = head.interest
            rate = float(100 * interest / head.amount) if interest is not None and head.amount else None
            earned = Cell(Message("Not known"), "text") if interest is None and head.on_balance_sheet else interest
            average = Cell(rate, formula=Formula("100*{0}/{1}", [(key, 2), (key, 1)]))
            passed_on = _pass_through(head.pass_through_pct)
            cells: list[Value | Cell] = [head.label, head.amount, earned, average, head.repriced_in_a_year, passed_on]
            rows.append(Row(cells, key=key, origins=_head_origins(results, head, side)))
    notes = []
    if any(not head.on_balance_sheet for head in income.heads):
        notes.append(
            Message(
                "What derivatives and forex swaps pay today is not in the level of income. They count in its change."
            )
        )
    return Table(columns, rows, Message("What earns and pays"), notes=notes)


def _head_origins(results: Results, head: HeadIncome, side: str) -> list[Origin | None]:
    currency, _ = origins.whole_statement(results)
    accounts = InStatement(f"{origins.RATE}.{currency}.{side}.total", head=head.head, only="with_a_rate")
    amount = Origin(accounts=accounts, address=_of_head(head, "amount"))
    interest = Origin(accounts=replace(accounts, weight="interest"), address=_of_head(head, "interest"))
    says = Message("It is as much of the figure below as ends, falls due or is reset within a year.")
    return [None, amount, interest, None, Origin([says], [_of_head(head, "amount")])]


def _pass_through(shares: Sequence[float]) -> str:
    """`shares` are the per cents of a rise and of a fall that are passed on. A head may have none."""
    if not shares:
        return ""
    return Message("{up} of a rise, {down} of a fall", up=per_cent(shares[0]), down=per_cent(shares[1]))
