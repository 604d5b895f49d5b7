"""How far other readings of doubted rows could move the running total.

The horizon is drawn on the rows as they were read, as the statements are. Its range of days also takes in the other
readings, all together, of every doubt that is not accepted.
"""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import OtherReading, ReadingKey
from almcheck.measures.figures import Figures
from almcheck.measures.other_readings import read_otherwise
from almcheck.measures.survival.position import Position, Running, liquidity_figures, position_of, widest
from almcheck.model.results.survival import DayRange
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.stresses import Scenario


class DoubtedDays(NamedTuple):
    alone: DayRange
    with_funding: DayRange
    # The kinds of doubt that move the running total within those ranges.
    kinds: list[str]


def other_figures(context: RunContext, figures: Figures) -> dict[ReadingKey, Figures]:
    """The liquidity statement under each other reading that changes it."""
    return {
        key: liquidity_figures(context, read_otherwise(figures.tally, reading))
        for key, reading in figures.tally.readings.items()
        if f"data.{key.kind}" not in context.settings.accept and _moves_cash(reading)
    }


def _moves_cash(reading: OtherReading) -> bool:
    as_read, otherwise = reading
    if as_read.slotted(LIQUIDITY) != otherwise.slotted(LIQUIDITY) or as_read.by_day.keys() != otherwise.by_day.keys():
        return True
    return any(not np.array_equal(by_day, otherwise.by_day[cell]) for cell, by_day in as_read.by_day.items())


def doubted_days(
    context: RunContext, position: Position, scenario: Scenario | None, others: dict[ReadingKey, Figures]
) -> DoubtedDays:
    # The same rows take only one reading at a time, so a doubt's readings are set side by side and not added.
    by_doubt: dict[tuple[str, str], list[Position]] = defaultdict(list)
    for key, figures in others.items():
        by_doubt[key.kind, key.side].append(position_of(context, figures, scenario))
    alone = position.alone
    with_funding = position.with_funding
    spreads = {}
    for doubt, positions in by_doubt.items():
        spreads[doubt] = _spread(position.alone, [other.alone for other in positions])
        alone = _widened(alone, spreads[doubt])
        with_funding = _widened(
            with_funding, _spread(position.with_funding, [other.with_funding for other in positions])
        )
    if (alone.days, with_funding.days) == (position.alone.days, position.with_funding.days):
        return DoubtedDays(alone.days, with_funding.days, [])
    last_day = max(alone.days.most, with_funding.days.most) + 1
    kinds = {kind for (kind, _), spread in spreads.items() if _moves_by(spread, last_day)}
    return DoubtedDays(alone.days, with_funding.days, sorted(kinds))


def _moves_by(spread: Running, day: int) -> bool:
    return bool(spread.worst[:day].any() or spread.best[:day].any())


def _spread(as_read: Running, others: list[Running]) -> Running:
    """What the worst of the readings takes from each day's worst, and what the best adds to its best."""
    whole = as_read
    for other in others:
        whole = widest(whole, other)
    return Running(whole.worst - as_read.worst, whole.best - as_read.best, whole.bounded_days)


def _widened(running: Running, spread: Running) -> Running:
    bounded_days = min(running.bounded_days, spread.bounded_days)
    return Running(running.worst + spread.worst, running.best + spread.best, bounded_days)
