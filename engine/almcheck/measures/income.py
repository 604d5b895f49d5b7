"""Net interest income under a path of rates, where whatever ends is replaced by its like."""

from collections import Counter
from fractions import Fraction

import numpy as np

from almcheck.ladder.repricing import TICKS, Holding, Repricing
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Reals
from almcheck.ladder.weights import SCALE
from almcheck.measures.gaps import BASIS_POINT, Flows, earnings_change
from almcheck.model.results.base import Money, rupees
from almcheck.model.results.income import HeadIncome, PathIncome
from almcheck.model.tenor import years
from almcheck.rulebook.history import RatePath
from almcheck.rulebook.policy import PassThrough

YEAR = 12


def heads_of(context: RunContext, book: Repricing) -> list[HeadIncome]:
    """Assets first, in the rulebook's order."""
    unknown, found = {holding for holding, _ in book.missing}, []
    for holding in (Holding(head, side) for side in ("asset", "liability") for head in context.rulebook.head):
        if holding not in book.amounts:
            continue
        head, passed = context.rulebook.head[holding.head], context.policy.pass_through.get(holding.head)
        known = head.balance_sheet and holding not in unknown
        soon = (paise for (first, _), paise in book.times.get(holding, {}).items() if first < YEAR * TICKS)
        found.append(
            HeadIncome(
                head=head.id,
                label=head.label,
                is_asset=holding.side == "asset",
                on_balance_sheet=head.balance_sheet,
                amount=rupees(book.amounts[holding]),
                interest=rupees(Fraction(book.interest[holding], 100 * SCALE)) if known else None,
                repriced_in_a_year=rupees(sum(soon)),
                pass_through_pct=[float(passed.rise), float(passed.fall)] if passed else [],
            )
        )
    return found


def monthly_income(book: Repricing) -> Money | None:
    net = sum(_sign(holding) * weight for holding, weight in book.interest.items())
    return None if book.missing else rupees(Fraction(net, 100 * SCALE * YEAR))


def under(context: RunContext, book: Repricing, path: RatePath, citation: str, months: int, gaps: Flows) -> PathIncome:
    running = np.zeros(months)
    for holding, times in sorted(book.times.items()):
        running += _sign(holding) * _earned(times, path, context.policy.pass_through.get(holding.head), months)
    # The running total is rounded, so that months add up to years.
    totals = [0, *(round(paise) for paise in running.tolist())]
    shifts = _shift(path, np.arange(months + 1, dtype=np.float64))
    is_parallel = len(set(path.shift_bp.values())) == 1 and not all(map(years, path.shift_bp))
    comparable = is_parallel and years(context.rulebook.earnings.horizon) == 1
    return PathIncome(
        id=path.id,
        title=path.title,
        citation=citation,
        shift_bp=shifts[1:].tolist(),
        change=[rupees(totals[month + 1] - totals[month]) for month in range(months)],
        change_by_year=[rupees(totals[month + YEAR] - totals[month]) for month in range(0, months, YEAR)],
        gap_based=rupees(earnings_change(context.rulebook, gaps, round(shifts[0]))) if comparable else None,
    )


def _earned(times: Counter[tuple[int, int]], path: RatePath, passed: PassThrough | None, months: int) -> Reals:
    """Paise of further interest by the end of each month. An amount keeps each new rate until it next reprices."""
    keys, ends = sorted(times), np.arange(1, months + 1)
    at, interval = np.array([key[0] / TICKS for key in keys]), np.array([float(key[1]) for key in keys])
    paise, earned = np.array([float(times[key]) for key in keys]), np.zeros(months)
    while len(at):
        shift = _shift(path, at)
        if passed:
            shift = shift * np.where(shift > 0, float(passed.rise), float(passed.fall)) / 100
        held = np.clip(ends - at[:, None], 0, interval[:, None])
        earned += ((paise * shift)[:, None] * held).sum(axis=0)
        again = at + interval < months
        at, interval, paise = (at + interval)[again], interval[again], paise[again]
    return earned * float(BASIS_POINT) / YEAR


def _shift(path: RatePath, at: Reals) -> Reals:
    points = {0.0: 0} | {float(YEAR * years(tenor)): shift for tenor, shift in path.shift_bp.items()}
    return np.asarray(np.interp(at, sorted(points), [points[time] for time in sorted(points)]), np.float64)


def _sign(holding: Holding) -> int:
    return 1 if holding.side == "asset" else -1
