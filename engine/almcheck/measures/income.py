"""Net interest income under a path of rates. Whatever ends is replaced by its like, so the book keeps its size."""

from collections import Counter
from fractions import Fraction
from itertools import product

import numpy as np

from almcheck.ladder.repricing import TICKS, Holding, Repricing
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Reals
from almcheck.ladder.weights import SCALE
from almcheck.measures.gaps import BASIS_POINT, Flows, earnings_change
from almcheck.model.results.base import Money, rupees
from almcheck.model.results.income import HeadIncome, PathIncome
from almcheck.model.tenor import years
from almcheck.rulebook.forms import Side
from almcheck.rulebook.history import RatePath
from almcheck.rulebook.policy import PassThrough

# In months.
YEAR = 12
_SIDES: tuple[Side, ...] = ("asset", "liability")


def heads_of(context: RunContext, book: Repricing) -> list[HeadIncome]:
    """What each head holds and earns today. Assets come first, and heads are in the rulebook's order."""
    without_coupons = {holding for holding, _ in book.missing}
    heads = []
    for side, head in product(_SIDES, context.rulebook.head.values()):
        holding = Holding(head.id, side)
        if holding not in book.amounts:
            continue
        interest = None
        if head.balance_sheet and holding not in without_coupons:
            interest = rupees(Fraction(book.interest[holding], 100 * SCALE))
        times = book.times.get(holding, Counter())
        repriced = sum(paise for (first_repricing, _), paise in times.items() if first_repricing < YEAR * TICKS)
        pass_through = context.policy.pass_through.get(head.id)
        heads.append(
            HeadIncome(
                head=head.id,
                label=head.label,
                is_asset=side == "asset",
                on_balance_sheet=head.balance_sheet,
                amount=rupees(book.amounts[holding]),
                interest=interest,
                repriced_in_a_year=rupees(repriced),
                pass_through_pct=[float(pass_through.rise), float(pass_through.fall)] if pass_through else [],
            )
        )
    return heads


def monthly_income(book: Repricing) -> Money | None:
    """A month's net interest income at today's rates. None if any coupon is missing."""
    net = sum(_sign(holding) * interest for holding, interest in book.interest.items())
    return None if book.missing else rupees(Fraction(net, 100 * SCALE * YEAR))


def under(context: RunContext, book: Repricing, path: RatePath, citation: str, months: int, gaps: Flows) -> PathIncome:
    """The change in income, month by month, if rates follow a path."""
    running = np.zeros(months)
    for holding, times in sorted(book.times.items()):
        pass_through = context.policy.pass_through.get(holding.head)
        running += _sign(holding) * _further_interest(times, path, pass_through, months)
    # The running total is rounded, so that months add up to years.
    totals = [0, *(round(paise) for paise in running.tolist())]
    shifts = _shift(path, np.arange(months + 1, dtype=np.float64))
    # The gap method gives a figure to compare only for one shift that comes at once, and only over a year.
    is_one_shift_at_once = len(set(path.shift_bp.values())) == 1 and any(years(tenor) == 0 for tenor in path.shift_bp)
    comparable = is_one_shift_at_once and years(context.rulebook.earnings.horizon) == 1
    return PathIncome(
        id=path.id,
        title=path.title,
        citation=citation,
        shift_bp=shifts[1:].tolist(),
        change=[rupees(totals[month + 1] - totals[month]) for month in range(months)],
        change_by_year=[rupees(totals[month + YEAR] - totals[month]) for month in range(0, months, YEAR)],
        gap_based=rupees(earnings_change(context.rulebook, gaps, round(shifts[0]))) if comparable else None,
    )


def _further_interest(
    times: Counter[tuple[int, int]], path: RatePath, pass_through: PassThrough | None, months: int
) -> Reals:
    """The paise of further interest by the end of each month. An amount keeps each new rate until it next reprices.

    `times` holds paise by when they first reprice, in ticks, and by the months from one repricing to the next.
    """
    keys = sorted(times)
    reprices_at = np.array([first / TICKS for first, _ in keys])
    interval = np.array([float(months_apart) for _, months_apart in keys])
    paise = np.array([float(times[key]) for key in keys])
    month_ends = np.arange(1, months + 1)
    earned = np.zeros(months)
    # Each round takes the next repricing of every amount that has one left.
    while len(reprices_at):
        shift = _shift(path, reprices_at)
        if pass_through:
            shift = shift * np.where(shift > 0, float(pass_through.rise), float(pass_through.fall)) / 100
        months_held = np.clip(month_ends - reprices_at[:, None], 0, interval[:, None])
        earned += ((paise * shift)[:, None] * months_held).sum(axis=0)
        again = reprices_at + interval < months
        reprices_at = (reprices_at + interval)[again]
        interval = interval[again]
        paise = paise[again]
    return earned * float(BASIS_POINT) / YEAR


def _shift(path: RatePath, months: Reals) -> Reals:
    """The path's shift in basis points after so many months. Between its points it runs in a straight line."""
    points = {0.0: 0} | {float(YEAR * years(tenor)): shift for tenor, shift in path.shift_bp.items()}
    times = sorted(points)
    return np.asarray(np.interp(months, times, [points[time] for time in times]), np.float64)


def _sign(holding: Holding) -> int:
    return 1 if holding.side == "asset" else -1
