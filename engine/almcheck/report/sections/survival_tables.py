"""The tables of how long the lender lasts, of the day on which it fails, and of its large maturities.

Each is a function of the results alone, so the meeting's paper and the page use them too.
"""

from dataclasses import replace

from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.base import Account, Money
from almcheck.model.results.survival import YEAR, DayRange, FailingDay, LineDue
from almcheck.model.wording import long_date, titled
from almcheck.report.audit.wording import AsWritten
from almcheck.report.days import check_of, date_of, days_in_words
from almcheck.report.labels import account_in_words, place_of, translatable
from almcheck.report.origins import Figure, Origin
from almcheck.report.sections.findings import detail_of
from almcheck.report.table import Cell, Column, Detail, Row, Table, Value
from almcheck.report.tracing import survival as traced

_ALONE = Message("Alone")
_FUNDED = Message("With contingency funding")
_LOWEST = Message("Lowest point, alone")
_HORIZON_COLUMNS = (
    Column(Message("Scenario"), width=4.6),
    Column(Message("Days"), "count", 1.3, group=_ALONE),
    Column(Message("Fails on"), "date", 1.65, group=_ALONE),
    Column(Message("Days"), "count", 1.3, group=_FUNDED),
    Column(Message("Fails on"), "date", 1.65, group=_FUNDED),
    Column(Message("Board’s limit, days"), "count", 1.1),
    Column(Message("Verdict"), "status", 1.4),
    Column(Message("Amount"), "money", 1.2, group=_LOWEST),
    Column(Message("Date"), "date", 1.65, group=_LOWEST),
)


def horizons_table(results: Results, *, with_citations: bool = True) -> Table:
    """A row for the base case, and for each scenario."""
    notes: list[str] = [
        Message(
            "The days are those before the running total is first below nil. The Board’s limit is tested on the days "
            "with contingency funding."
        )
    ]
    for horizon in results.survival.values():
        if horizon.missing:
            notes.append(titled(translatable(horizon.title), traced.what_is_open(horizon)))
    rows = [_horizon_row(results, scenario) for scenario in results.survival]
    columns = list(_HORIZON_COLUMNS)
    if with_citations:
        columns.append(Column(Message("Source"), width=4.6, is_prose=True))
        cited = zip(rows, results.survival.values(), strict=True)
        rows = [replace(row, cells=[*row.cells, horizon.citation]) for row, horizon in cited]
    return Table(columns, rows, Message("How long the lender lasts"), notes=notes, longest=len(rows))


def _horizon_row(results: Results, scenario: str) -> Row:
    horizon = results.survival[scenario]
    check = check_of(results, scenario)
    alone = traced.days_figure(results, scenario, with_funding=False)
    funded = traced.days_figure(results, scenario, with_funding=True)
    lowest = traced.lowest_figure(results, scenario)
    cells: list[Value | Cell] = [
        translatable(horizon.title),
        replace(days_cell(horizon.range), detail=_detail(alone)),
        traced.failing_cell(results, scenario, horizon.fails) if horizon.fails else None,
        replace(days_cell(horizon.range_with_funding), detail=_detail(funded), alert=_is_breached(results, scenario)),
        traced.failing_cell(results, scenario, horizon.fails_with_funding) if horizon.fails_with_funding else None,
        Cell(horizon.limit_days, detail=detail_of(check) if check else None),
        check.verdict if check else Cell(Message("No limit"), "text"),
        Cell(lowest.value, note=Message("at worst") if horizon.lowest is None else None, detail=_detail(lowest)),
        date_of(results, horizon.lowest_day),
    ]
    of_limit = Origin(check=check.id) if check else None
    return Row(cells, origins=[None, alone.origin, None, funded.origin, None, of_limit, None, lowest.origin])


def days_cell(days: DayRange) -> Cell:
    """For a column whose heading says that it holds days. A range, or the whole year, is given in words."""
    if days.fewest == days.most != YEAR:
        return Cell(days.fewest, "count")
    return Cell(days_in_words(days), "text", is_prose=True)


def _is_breached(results: Results, scenario: str) -> bool:
    check = check_of(results, scenario)
    return check is not None and check.status == "breach"


def _detail(figure: Figure) -> Detail:
    return Detail(figure.title, figure.origin.says)


def failing_day_table(results: Results, scenario: str, fails: FailingDay, most: int | None = None) -> Table:
    """The lines of the liquidity statement on that day. Beyond the `most` largest, they share one row."""
    horizon = results.survival[scenario]
    rows = []
    for line in fails.lines[:most]:
        origin = traced.line_origin(results, scenario, fails.day, line)
        in_all = Figure(origin.title or line.label, _signed(line), "money", origin)
        origins = [None, origin, Origin([traced.HOW_PLACED], [in_all])]
        rows.append(Row([translatable(line.label), _signed(line), _undated(line)], origins=origins))
    whole = traced.day_figure(results, scenario, fails.day)
    if rest := fails.lines[len(rows) :]:
        rows.append(Row([Message("Other lines"), sum(map(_signed, rest)), sum(map(_undated, rest))], "quiet"))
    if horizon.left_open and horizon.left_open[fails.day - 1]:
        rows.append(Row([traced.LEFT_OPEN, horizon.left_open[fails.day - 1]], "quiet"))
    rows.append(Row([Message("Net flow of the day"), whole.value], "total", origins=[None, whole.origin]))
    if fails is horizon.fails_with_funding and horizon.funding[fails.day - 1]:
        rows.append(Row([Message("Contingency funding"), horizon.funding[fails.day - 1]], "quiet"))
    columns = [
        Column(Message("Line"), width=2.2),
        Column(Message("Amount"), "money", 0.8),
        Column(Message("Of which undated"), "money", 0.8),
    ]
    title = Message(
        "{scenario}: day {day}, {date}", scenario=translatable(horizon.title), day=fails.day, date=long_date(fails.date)
    )
    note = sentences(
        traced.shortfall(horizon, fails),
        Message("Outflows are negative. An undated amount is on this day because of its bucket."),
    )
    return Table(columns, rows, title, notes=[note], origin=Origin([traced.HOW_PLACED], [whole]))


def _signed(line: LineDue) -> Money:
    return line.amount if line.direction == "inflow" else -line.amount


def _undated(line: LineDue) -> Money:
    return line.undated if line.direction == "inflow" else -line.undated


def accounts_due_table(fails: FailingDay, most: int | None = None) -> Table:
    """It has no rows if nothing falls due that day by a date of its own."""
    rows = [
        Row(
            [_name_of(account), place_of(account), account.amount],
            rules=[account.rule] if account.rule else [],
            origins=[None, None, Origin(account=account)],
        )
        for account in fails.accounts[:most]
    ]
    columns = [
        Column(Message("Account"), "code", 1),
        Column(Message("Where"), width=1.3, is_prose=True),
        Column(Message("Amount"), "money", 0.75),
    ]
    title = Message("The largest payments due on {date}", date=long_date(fails.date))
    return Table(columns, rows, title, notes=[Message("These are due by their own dates, before any stress.")])


def maturities_table(results: Results, most: int | None = None) -> Table:
    """By date. With `most`, only so many of the largest are kept."""
    by_size = sorted(results.large_maturities, key=lambda maturity: -abs(maturity.account.amount or Money(0)))
    has_customers = any(maturity.account.note for maturity in by_size[:most])
    rows = []
    for maturity in sorted(by_size[:most], key=lambda maturity: maturity.day):
        account = maturity.account
        customer = [AsWritten(account.note or "")] if has_customers else []
        amounts = [account.amount, None] if maturity.direction == "outflow" else [None, account.amount]
        rows.append(
            Row(
                [maturity.date, _name_of(account), *customer, translatable(maturity.label), *amounts],
                rules=[account.rule] if account.rule else [],
                origins=[*[None] * (3 + len(customer)), *[Origin(account=account)] * 2],
            )
        )
    columns = [
        Column(Message("Date"), "date", 1.1),
        Column(Message("Account"), "code", 2),
        *([Column(Message("Customer"), width=2.5)] if has_customers else []),
        Column(Message("Line"), width=4),
        Column(Message("To pay"), "money"),
        Column(Message("To receive"), "money"),
    ]
    note = Message("Each is one account’s payment on one day, with any interest that is paid with it.")
    return Table(columns, rows, Message("Large maturities of the next 90 days"), notes=[note])


def _name_of(account: Account) -> str:
    return account_in_words(account.id) or account.id
