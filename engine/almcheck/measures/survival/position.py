"""The lender's running total of cash, day by day, in the base case or under one scenario.

Where something is not known, there are two running totals: the worst that is possible, and the best.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from almcheck.classify.lines import missing_column
from almcheck.ladder.day_sums import no_days
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.measures.figures import Figures
from almcheck.measures.gaps import flows
from almcheck.measures.missing import as_setting
from almcheck.measures.reinvestment import reinvested
from almcheck.measures.stresses import under
from almcheck.measures.survival.daily import DailyFlows, bucket_days, daily_flows
from almcheck.measures.survival.funding import Drawing, drawn
from almcheck.measures.survival.open_days import open_days
from almcheck.model.results.survival import BASE, YEAR, DayRange
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.stresses import Scenario


class Running(NamedTuple):
    """Paise in hand at the end of each day. Index 0 is day 1."""

    worst: Paise
    best: Paise
    # After so many days an outflow with no known bound may fall, which even `worst` leaves out.
    bounded_days: int = YEAR

    @property
    def days(self) -> DayRange:
        return DayRange(fewest=min(days_lasted(self.worst), self.bounded_days), most=days_lasted(self.best))


@dataclass(frozen=True)
class Position:
    # The sums after the scenario, at its worst, and their flows.
    tally: Tally
    flows: DailyFlows
    # What the plan's sources bring to those sums.
    drawings: list[Drawing]
    alone: Running
    with_funding: Running
    # What would close the distance between the worst and the best.
    missing: list[str]


def days_lasted(running: Paise) -> int:
    """The days before a running total is first below nil. Exactly nil is enough."""
    short = np.flatnonzero(running[:YEAR] < 0)
    return int(short[0]) if len(short) else YEAR


def cases_of(context: RunContext) -> dict[str, Scenario | None]:
    """By id: the base case, which has no scenario, and then each scenario that moves liquidity."""
    scenarios = {name: scenario for name, scenario in context.scenarios.items() if scenario.moves_liquidity}
    return {BASE: None, **scenarios}


def position_of(context: RunContext, figures: Figures, scenario: Scenario | None) -> Position:
    """It is worked out once for each scenario and plan, and kept with the figures."""
    terms = [*(scenario.parts if scenario else ()), *context.policy.contingency_funding]
    key = Position, *(term.model_dump_json() for term in terms)
    if key not in figures.worked:
        figures.worked[key] = _position(context, figures, scenario)
    position: Position = figures.worked[key]
    return position


def liquidity_figures(context: RunContext, tally: Tally, *, defaults: bool = False) -> Figures:
    """Only as much as `position_of` reads, which spares the rate statement and its durations."""
    tally = reinvested(context, tally, defaults=defaults)
    liquidity = flows(tally.slotted(LIQUIDITY, defaults=defaults), context.ladders[LIQUIDITY])
    return Figures(liquidity=liquidity, tally=tally, defaults=defaults)


def _position(context: RunContext, figures: Figures, scenario: Scenario | None) -> Position:
    if scenario is None:
        return _of_sums(context, figures.tally, None, defaults=figures.defaults)
    stressed = under(context, figures.tally, scenario)
    worst = _of_sums(context, stressed.worst, scenario, defaults=figures.defaults)
    worst = _with_unbounded(context, worst, stressed.unbounded)
    if stressed.best is stressed.worst:
        return worst
    best = _of_sums(context, stressed.best, scenario, defaults=figures.defaults)
    return Position(
        worst.tally,
        worst.flows,
        worst.drawings,
        alone=widest(worst.alone, best.alone),
        with_funding=widest(worst.with_funding, best.with_funding),
        missing=_each_once([*stressed.missing, *worst.missing]),
    )


def _with_unbounded(context: RunContext, position: Position, cells: Sequence[LadderCell]) -> Position:
    """A commitment whose whole is not given may take any amount, on the first day of the bucket where it is drawn."""
    days_of = bucket_days(context)
    days = min((days_of[cell.bucket][0] - 1 for cell in cells if cell.statement == LIQUIDITY), default=YEAR)
    undrawn = context.rulebook.undrawn
    if days >= YEAR or not (undrawn and undrawn.whole_in):
        return position
    return replace(
        position,
        alone=position.alone._replace(bounded_days=days),
        with_funding=position.with_funding._replace(bounded_days=days),
        missing=[*position.missing, missing_column(undrawn.whole_in)],
    )


def widest(first: Running, second: Running) -> Running:
    bounded_days = min(first.bounded_days, second.bounded_days)
    return Running(np.minimum(first.worst, second.worst), np.maximum(first.best, second.best), bounded_days)


def _of_sums(context: RunContext, tally: Tally, scenario: Scenario | None, *, defaults: bool) -> Position:
    figures = liquidity_figures(context, tally, defaults=defaults)
    daily = daily_flows(context, figures.tally, defaults=defaults)
    as_it_stands = np.cumsum(daily.inflows - daily.outflows)
    left_open = open_days(context, figures)
    alone = Running(as_it_stands + left_open.least, as_it_stands + left_open.most)

    drawings = drawn(context, figures.tally, scenario, defaults=defaults)
    least_drawn = np.cumsum(sum((drawing.least for drawing in drawings), no_days()))
    most_drawn = np.cumsum(sum((drawing.most for drawing in drawings), no_days()))
    with_funding = Running(alone.worst + least_drawn, alone.best + most_drawn)
    missing = [*left_open.missing, *(name for drawing in drawings for name in drawing.record.missing)]
    return Position(figures.tally, daily, drawings, alone, with_funding, _each_once(missing))


def _each_once(missing: list[str]) -> list[str]:
    return [as_setting(name) for name in dict.fromkeys(missing)]
