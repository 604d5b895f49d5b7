"""Makes the results' record of the survival horizon: the days, the day that fails, and what the plan still lacks."""

from collections import Counter
from datetime import date, timedelta

import numpy as np

from almcheck.ladder.day_sums import no_days
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.measures.survival.daily import placed_by_day
from almcheck.measures.survival.maturities import label_in_full, payments_on
from almcheck.measures.survival.position import Position, days_lasted
from almcheck.model.results.base import Money, rupees
from almcheck.model.results.survival import YEAR, DayRange, FailingDay, Horizon, LineDue, Need, SourceDrawn
from almcheck.rulebook.forms import Side


def horizon(context: RunContext, position: Position, title: str, citation: str, limit_days: int | None) -> Horizon:
    alone = position.alone
    funded = position.with_funding
    lowest = int(alone.worst[:YEAR].min())
    is_lowest_known = lowest == alone.best[:YEAR].min() and alone.bounded_days >= YEAR
    is_all_known = is_lowest_known and None not in (exactly(alone.days), exactly(funded.days))
    fails = failing_day(context, position, alone.worst)
    return Horizon(
        title=title,
        citation=citation,
        days=exactly(alone.days),
        days_with_funding=exactly(funded.days),
        range=alone.days,
        range_with_funding=funded.days,
        missing=[] if is_all_known else list(position.missing),
        lowest=rupees(lowest) if is_lowest_known else None,
        lowest_day=int(alone.worst[:YEAR].argmin()) + 1,
        limit_days=limit_days,
        fails=fails,
        fails_with_funding=failing_day(context, position, funded.worst),
        sources=[_timed(drawing.record, fails) for drawing in position.drawings],
        needs=needs(context, funded.worst[: limit_days or YEAR]),
        inflows=_in_rupees(position.flows.inflows),
        outflows=_in_rupees(position.flows.outflows),
        funding=_in_rupees(sum((drawing.least for drawing in position.drawings), no_days())),
        left_open=_left_open(position),
    )


def exactly(days: DayRange) -> int | None:
    return days.fewest if days.fewest == days.most else None


def date_of(context: RunContext, day: int) -> date:
    return context.settings.as_of + timedelta(days=day)


def failing_day(context: RunContext, position: Position, running: Paise) -> FailingDay | None:
    """None if the running total lasts the year."""
    day = days_lasted(running) + 1
    if day > YEAR:
        return None
    short_by = rupees(-int(running[day - 1]))
    return FailingDay(
        day=day,
        date=date_of(context, day),
        short_by=short_by,
        lines=_lines_due(context, position, day),
        accounts=payments_on(context, position.tally, day),
    )


def _lines_due(context: RunContext, position: Position, day: int) -> list[LineDue]:
    due: Counter[tuple[Side, str]] = Counter()
    dated: Counter[tuple[Side, str]] = Counter()
    for cell, by_day in placed_by_day(context, position.tally).items():
        due[cell.side, cell.line] += int(by_day[day - 1])
        if cell in position.tally.by_day:
            dated[cell.side, cell.line] += int(position.tally.by_day[cell][day - 1])
    lines = [
        LineDue(
            line=line,
            label=label_in_full(context, line, side),
            direction="inflow" if side == "asset" else "outflow",
            amount=rupees(paise),
            undated=rupees(paise - dated[side, line]),
        )
        for (side, line), paise in due.items()
        if paise
    ]
    return sorted(lines, key=lambda line: (-abs(line.amount), line.direction, line.line))


def needs(context: RunContext, running: Paise) -> list[Need]:
    """Each day on which the running total is further below nil than it has been."""
    deepest = np.maximum.accumulate(np.maximum(-running, 0))
    days = (np.flatnonzero(np.diff(deepest, prepend=0)) + 1).tolist()
    return [Need(day=day, date=date_of(context, day), amount=rupees(int(deepest[day - 1]))) for day in days]


def _timed(source: SourceDrawn, fails: FailingDay | None) -> SourceDrawn:
    if fails is None or source.day is None:
        return source
    return source.model_copy(update={"in_time": source.day <= fails.day})


def _left_open(position: Position) -> list[Money]:
    worst_by_day = np.diff(position.alone.worst, prepend=0)
    further = worst_by_day - (position.flows.inflows - position.flows.outflows)
    return _in_rupees(further) if further[:YEAR].any() else []


def _in_rupees(by_day: Paise) -> list[Money]:
    return [rupees(paise) for paise in by_day[:YEAR].tolist()]
