"""The tables of the contingency funding plan: what each source brings, and what is still lacking.

Each is a function of the results alone, so the meeting's paper and the page use them too.
"""

from decimal import Decimal

from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.survival import YEAR, Horizon, Need, SourceDrawn
from almcheck.model.wording import counted, long_date
from almcheck.report.days import has_open_amounts, is_at_worst
from almcheck.report.labels import translatable
from almcheck.report.origins import Origin
from almcheck.report.table import Cell, Column, Detail, Row, Table
from almcheck.report.tracing import survival as traced

_PLAN_COLUMNS = (
    Column(Message("Source of funds"), width=3),
    Column(Message("Amount"), "money"),
    Column(Message("Haircut"), "percent", 0.8),
    Column(Message("Day"), "count", 0.5),
    Column(Message("Brings"), "money"),
    Column(Message("Gives up"), "money"),
    Column(Message("In time"), width=0.9),
    Column(Message("Remarks"), width=5, is_prose=True, in_unit=True),
)
_FIRST = Message("First needed")
_IN_ALL = Message("Needed in all")


def plan_table(results: Results, scenario: str) -> Table:
    """What each source brings in one scenario. It has no rows if the policy has no plan."""
    horizon = results.survival[scenario]
    rows = [_source_row(results, scenario, source) for source in horizon.sources]
    if len(rows) > 1:
        brings = sum((source.brings for source in horizon.sources), Decimal(0))
        gives_up = sum((source.gives_up for source in horizon.sources), Decimal(0))
        keys = [source.id for source in horizon.sources]
        rows.append(Row([Message("Total"), None, None, None, brings, gives_up], "total", adds=keys))
    note = Message(
        "A source is in time if it arrives by the day on which the lender would fail alone. What it gives up are the "
        "book’s own inflows within the year that are lost by drawing it."
    )
    title = Message("The contingency funding plan: {scenario}", scenario=translatable(horizon.title))
    return Table(_PLAN_COLUMNS, rows, title, notes=[note])


def _source_row(results: Results, scenario: str, source: SourceDrawn) -> Row:
    figure = traced.source_figure(results, scenario, source)
    detail = Detail(figure.title, figure.origin.says, accounts=source.accounts)
    is_range = source.at_most != source.brings
    cells = [
        traced.name_of(source),
        source.amount,
        source.haircut_pct,
        source.day,
        Cell(source.brings, note=Message("at worst") if is_range else None, detail=detail),
        source.gives_up,
        _in_time(source),
        sentences(*traced.remarks_on(source)),
    ]
    of_its_terms = Origin(same_as=figure.origin.address)
    return Row(cells, key=source.id, origins=[None, *[of_its_terms] * 3, figure.origin, of_its_terms])


def _in_time(source: SourceDrawn) -> Cell:
    if source.in_time is None or not source.at_most:
        return Cell(None)
    return Cell(Message("Yes")) if source.in_time else Cell(Message("Too late"), alert=True)


def shortfalls_table(results: Results) -> Table:
    """A row for each scenario in which the plan is not enough. It has none if the plan is always enough."""
    rows = []
    for scenario, horizon in results.survival.items():
        if not horizon.needs:
            continue
        first = horizon.needs[0]
        last = horizon.needs[-1]
        title = Cell(translatable(horizon.title), note=_how_sure(horizon))
        rows.append(
            Row(
                [
                    title,
                    counted(horizon.limit_days or YEAR, "day"),
                    _amount(first),
                    first.date,
                    _amount(last),
                    last.date,
                ],
                origins=[None, None, _origin(results, scenario, first), None, _origin(results, scenario, last)],
            )
        )
    columns = [
        Column(Message("Scenario"), width=4),
        Column(Message("To last"), width=1, is_prose=True),
        Column(Message("Amount"), "money", group=_FIRST),
        Column(Message("By"), "date", 1.1, group=_FIRST),
        Column(Message("Amount"), "money", group=_IN_ALL),
        Column(Message("By"), "date", 1.1, group=_IN_ALL),
    ]
    note = Message(
        "These are the further funds, beyond the plan, that would last the Board’s days, or the year where it sets no "
        "limit."
    )
    return Table(columns, rows, Message("What falls short, and by when"), notes=[note], longest=len(rows))


def _how_sure(horizon: Horizon) -> Message | None:
    if not has_open_amounts(horizon):
        return None
    return Message("at worst") if is_at_worst(horizon) else Message("with doubted rows as they are given")


def needs_table(results: Results, scenario: str) -> Table:
    """Every step by which one scenario's shortfall grows."""
    horizon = results.survival[scenario]
    rows = [Row([need.date, _amount(need)], origins=[None, _origin(results, scenario, need)]) for need in horizon.needs]
    columns = [
        Column(Message("By"), "date", 1.3),
        Column(_IN_ALL, "money", 1.3),
    ]
    title = Message("Further funds needed: {scenario}", scenario=translatable(horizon.title))
    return Table(columns, rows, title, notes=[Message("Each amount includes those before it.")])


def _amount(need: Need) -> Cell:
    return Cell(need.amount, is_shortfall=True)


def _origin(results: Results, scenario: str, need: Need) -> Origin:
    says = Message(
        "It is how far below nil the running total is on {date}, with the sources that have arrived by then.",
        date=long_date(need.date),
    )
    arrived = [source for source in results.survival[scenario].sources if source.day and source.day <= need.day]
    sources = [traced.source_figure(results, scenario, source) for source in arrived]
    return Origin([says], [traced.running_figure(results, scenario, need.day), *sources])
