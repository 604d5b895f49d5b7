"""Puts every amount of the liquidity statement's first year on a day.

An amount with a date of its own is on that day. Cash and current accounts are on day 1. Any other amount has only a
bucket: it goes out on the bucket's first day, or comes in on its last. Securities that a bank must reinvest follow the
days too: see `held_back`.
"""

from typing import NamedTuple

from almcheck.classify.facts import holds
from almcheck.ladder.day_sums import DAYS_KEPT, no_days
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.measures.survival.held_back import reinvested_by_day
from almcheck.model.results.survival import YEAR
from almcheck.rulebook.forms import LIQUIDITY


class DailyFlows(NamedTuple):
    """Paise for each day, as `no_days` lays them out."""

    inflows: Paise
    outflows: Paise


def bucket_days(context: RunContext) -> dict[str, tuple[int, int | None]]:
    """The first and the last day of each bucket. The last bucket has no last day."""
    ladder = context.ladders[LIQUIDITY]
    last_days = [edge - context.as_of for edge in ladder.edges]
    first_days = [1, *(day + 1 for day in last_days)]
    return dict(zip(ladder.ids, zip(first_days, [*last_days, None], strict=True), strict=True))


def placed_by_day(context: RunContext, tally: Tally, *, defaults: bool = False) -> dict[LadderCell, Paise]:
    """Each cell whose bucket begins within the year. `tally` is that of some `Figures`."""
    days_of = bucket_days(context)
    placed = {}
    cells = tally.slotted(LIQUIDITY, defaults=defaults)
    for cell, paise in cells.items():
        if days_of[cell.bucket][0] > YEAR:
            continue
        by_day = tally.by_day.get(cell, no_days()).copy()
        undated = paise - int(by_day.sum())
        if undated:
            by_day[day_of_undated(context, cell, undated) - 1] += undated
        placed[cell] = by_day
    return placed | reinvested_by_day(context, tally, cells, placed)


def day_of_undated(context: RunContext, cell: LadderCell, paise: int) -> int:
    """The day of all that a cell holds with no date, which is `paise`. A negative amount flows the other way."""
    ladder = context.ladders[LIQUIDITY]
    first_day, last_day = ladder.days_of(ladder.index(cell.bucket))
    goes_out = (cell.side == "liability") == (paise > 0)
    is_on_first_day = goes_out or (first_day == 1 and _is_at_hand(context, cell))
    return min(first_day if is_on_first_day else last_day, DAYS_KEPT)


def _is_at_hand(context: RunContext, cell: LadderCell) -> bool:
    method = context.rulebook.survival
    return method is not None and any(holds(rows.when, cell.facts) for rows in method.at_hand)


def daily_flows(context: RunContext, tally: Tally, *, defaults: bool = False) -> DailyFlows:
    flows = DailyFlows(no_days(), no_days())
    for cell, by_day in placed_by_day(context, tally, defaults=defaults).items():
        side = flows.inflows if cell.side == "asset" else flows.outflows
        side += by_day
    return flows
