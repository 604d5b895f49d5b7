"""The survival horizon: its chart for the scenario that page one calls the shortest, and the days of each."""

from dataclasses import replace

from almcheck.model.messages import Message, Plural, joined, sentences
from almcheck.model.results.survival import BASE, Horizon
from almcheck.model.wording import listed, long_date
from almcheck.report.alco.columns import verdict_cell, without_empty_columns
from almcheck.report.alco.extent import Extent, left_out
from almcheck.report.alco.standing import Standing
from almcheck.report.days import how_sure, is_at_worst
from almcheck.report.labels import translatable
from almcheck.report.sections.survival_tables import days_cell
from almcheck.report.survival_chart import survival_chart
from almcheck.report.table import Cell, Column, Row, Section, Table

_TITLE = Message("Survival horizon")
# In the units of a drawing. Across an upright page, its words are then about 7 points high.
_CHART_WIDTH = 700
_MOST_PAYMENTS_NAMED = 3


def section(standing: Standing, extent: Extent) -> Section:
    results = standing.results
    if not standing.shortest:
        return Section("survival", _TITLE, paragraphs=[Message("No survival horizon was worked out for this book.")])
    scenario, horizon = standing.shortest
    says = sentences(
        Message("How many days the lender could pay its way, with no new business."),
        None if standing.has_minimum else Message("The Board has set no minimum."),
        _failing_day(standing, horizon, extent),
    )
    chart = replace(survival_chart(results, scenario), width=_CHART_WIDTH)
    return Section("survival", _TITLE, None, [says], [_days(standing, extent)], "Survival", [chart])


def _failing_day(standing: Standing, horizon: Horizon, extent: Extent) -> str | None:
    fails = horizon.fails_with_funding or horizon.fails
    if not fails:
        return None
    values = {
        "scenario": extent.name(horizon.title),
        "day": long_date(fails.date),
        "amount": standing.amount(fails.short_by, up=True),
    }
    short = Message("In “{scenario}” it is first short on {day}, by {amount}.", **values)
    if horizon.sources and horizon.fails_with_funding:
        short = Message("In “{scenario}”, even with the plan, it is short on {day}, by {amount}.", **values)
    elif horizon.sources:
        short = Message("In “{scenario}”, without the plan, it would be short on {day}, by {amount}.", **values)
    paid = [line for line in fails.lines if line.direction == "outflow"][:_MOST_PAYMENTS_NAMED]
    due = [joined([extent.name(translatable(line.label)), standing.amount(line.amount)]) for line in paid]
    payments = Message("Due that day: {payments}.", payments=joined(due, "; ")) if due else None
    return sentences(short, how_sure(horizon), payments)


def _days(standing: Standing, extent: Extent) -> Table:
    """The base case is always shown, and first."""
    kept, left = extent.split([entry for entry in standing.horizons if entry[0] != BASE], 1.2)
    kept = [entry for entry in standing.horizons if entry[0] == BASE] + kept
    alone = Message("Days alone")
    funded = Message("Days with the plan")
    columns = [
        Column(Message("Scenario"), width=5.2),
        Column(Message("Last period"), "count", 1.45, group=alone),
        Column(Message("This period"), "count", 1.45, group=alone),
        Column(Message("Last period"), "count", 1.45, group=funded),
        Column(Message("This period"), "count", 1.45, group=funded),
        Column(Message("Board's minimum"), "count", 1.3),
        Column(Message("Verdict"), "status", 1.7),
        Column(Message("Lowest point, alone"), "money", 1.5),
    ]
    rows = [_cells(standing, scenario, horizon) for scenario, horizon in kept]
    if extent.is_whole:
        ends = (Message("Fewest"), Message("Most"))
        columns += [Column(end, "count", group=group) for group in (alone, funded) for end in ends]
        for cells, (_, horizon) in zip(rows, kept, strict=True):
            for days in (horizon.range, horizon.range_with_funding):
                cells += [Cell(days.fewest), Cell(days.most)]
    notes: list[str] = []
    if missing := list(dict.fromkeys(fact for _, horizon in standing.horizons for fact in horizon.missing)):
        notes.append(extent.sentence(Message("A range would be narrowed by {facts}.", facts=listed(missing))))
    if left:
        more = Plural("{count} more scenario", "{count} more scenarios", len(left))
        notes.append(left_out(more, [standing.survival_verdict(scenario) or "" for scenario, _ in left]))
    return without_empty_columns(Table(columns, list(map(Row, rows)), notes=[sentences(*notes)] if notes else []))


def _cells(standing: Standing, scenario: str, horizon: Horizon) -> list[Cell]:
    before = standing.last.survival.get(scenario) if standing.last else None
    verdict = standing.survival_verdict(scenario)
    lowest = min(horizon.running())
    tested = replace(days_cell(horizon.range_with_funding), alert=verdict == "breach")
    return [
        Cell(horizon.title),
        days_cell(before.range) if before else Cell(None),
        days_cell(horizon.range) if standing.has_plan else tested,
        days_cell(before.range_with_funding) if before and before.sources else Cell(None),
        tested if standing.has_plan else Cell(None),
        Cell(horizon.limit_days),
        verdict_cell(verdict),
        Cell(lowest, note=_of_the_lowest(horizon), is_shortfall=lowest < 0),
    ]


def _of_the_lowest(horizon: Horizon) -> str | None:
    if not is_at_worst(horizon):
        return Message("as given")
    return Message("at worst") if horizon.lowest is None else None
