"""Net interest income month by month under each path of rates, beside the earnings at risk from the gaps."""

from itertools import cycle

from almcheck.model.results import Results
from almcheck.model.results.income import Income
from almcheck.model.wording import in_rupees, listed, per_cent
from almcheck.report.table import Cell, Column, Formula, Panel, Point, Row, Section, Series, Table, TimeChart

_TONES = ("ink", "breach", "above", "below", "pass", "not_evaluated", "soft")
_YEAR, _PATHS_ACROSS = 12, 6
_BESIDE = (
    "Earnings at risk dates every amount at its bucket's mid-point and passes the whole move on. The simulation "
    "differs from it by the contracts' own dates, the policy's pass-through, and what bears no interest."
)


def sections(results: Results) -> list[Section]:
    if not (income := results.income_simulation):
        return []
    if income.monthly is None:
        level = f"The level of income is not known without {listed(income.missing)}. The changes do not depend on it."
    else:
        level = f"At today's rates, the book earns {in_rupees(_YEAR * income.monthly)} a year after interest paid."
        level += f" alm.yaml gives {in_rupees(stated)}." if (stated := results.net_interest_income) else ""
    starts = range(0, len(income.paths), _PATHS_ACROSS)
    tables = [_years(income), *(_months(income, slice(at, at + _PATHS_ACROSS)) for at in starts), _heads(income)]
    said = [f"The balance sheet stays as it is. {income.says}", level]
    return [Section("income", "Income simulation", income.citation, said, tables, charts=[_chart(income)])]


def _chart(income: Income) -> TimeChart:
    base, series = income.monthly or 0, []
    for path, tone in zip(income.paths, cycle(_TONES)):
        earned = (float(base + change) for change in path.change)
        series.append(
            Series(path.title, [Point(*day, day[1]) for day in zip(income.months, earned, strict=True)], tone)
        )
    title = "Change in income by month" if income.monthly is None else "Net interest income by month"
    return TimeChart(title, [Panel(series, from_zero=income.monthly is None)])


def _years(income: Income) -> Table:
    years, yearly = range(1, len(income.months) // _YEAR + 1), _YEAR * (income.monthly or 0)
    columns = [Column("Path of rates", width=2.6)]
    columns += [Column(f"Year {year}", "money", group="Change in earnings") for year in years]
    columns += [
        Column("Of NII", "percent", group="Year 1"),
        Column("Earnings at risk", "money", group="Year 1"),
        Column("Difference", "money", group="Year 1"),
    ]
    rows = []
    for path in income.paths:
        first, gaps = path.change_by_year[0], path.gap_based
        less = Formula("{0}-{1}", [(path.id, 1), (path.id, len(years) + 2)])
        share = float(100 * first / yearly) if yearly > 0 else None
        title = Cell(path.title, note=None if path.citation == income.citation else path.citation)
        difference = Cell(None if gaps is None else first - gaps, formula=less)
        rows.append(Row([title, *path.change_by_year, share, gaps, difference], key=path.id))
    return Table(columns, rows, "Beside earnings at risk", notes=[f"A negative figure is a loss. {_BESIDE}"])


def _months(income: Income, some: slice) -> Table:
    paths, rows = income.paths[some], []
    columns = [Column("Month ended", "date"), Column("At today's rates", "money")]
    columns += [Column(path.title, "money", group="Change in earnings") for path in paths]
    for year, start in enumerate(range(0, len(income.months), _YEAR)):
        months = range(start, start + _YEAR)
        rows += [
            Row([income.months[at], income.monthly, *(path.change[at] for path in paths)], key=str(at)) for at in months
        ]
        whole = [income.monthly and _YEAR * income.monthly, *(path.change_by_year[year] for path in paths)]
        rows.append(Row([Cell(f"Year {year + 1}", "text"), *whole], "total", adds=list(map(str, months))))
    return Table(columns, rows, "Month by month")


def _heads(income: Income) -> Table:
    columns = [
        Column("Head"),
        Column("Amount", "money"),
        Column("A year's interest", "money"),
        Column("Average rate", "percent"),
        Column("Reprices within a year", "money"),
        Column("Pass-through", width=2),
    ]
    rows = []
    for heading, is_asset in (("Assets", True), ("Liabilities", False)):
        heads = [one for one in income.heads if one.is_asset == is_asset]
        rows += [Row([heading], "heading")] * bool(heads)
        for one in heads:
            key, interest = f"{heading}.{one.head}", one.interest
            rate = float(100 * interest / one.amount) if interest is not None and one.amount else None
            earned = Cell("Not known", "text") if interest is None and one.on_balance_sheet else interest
            shares = zip(one.pass_through_pct, ("a rise", "a fall"), strict=False)
            passed = ", ".join(f"{per_cent(share)} of {move}" for share, move in shares)
            average = Cell(rate, formula=Formula("100*{0}/{1}", [(key, 2), (key, 1)]))
            rows.append(Row([one.label, one.amount, earned, average, one.repriced_in_a_year, passed], key=key))
    off = "What derivatives and forex swaps pay today is not in the level of income. They count in its change."
    return Table(
        columns, rows, "What earns and pays", notes=[off] * any(not one.on_balance_sheet for one in income.heads)
    )
