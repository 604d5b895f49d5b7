"""The periods for which a contract pays interest, and the interest that has run within one.

`dated_flows` needs the periods for a loan whose listed flows give principal only. `treatments` needs the accrued
interest for a row that is repaid between two payments, as at a put.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.calendar import Days
from almcheck.ladder.day_counts import ByDays, in_years, plan_of
from almcheck.ladder.schedules import DAYS_BY_PER_CENT, Bullet, Reals


class Period(NamedTuple):
    """One period of interest for each row. `running` are the rows that have it, and `years` is its length."""

    running: NDArray[np.bool_]
    start: Days
    paid_on: Days
    years: Reals


@dataclass(frozen=True)
class InterestCycle:
    """When interest is paid: either on the dates of a `plan`, or once, `at_the_end`."""

    plan: Bullet | None = None
    day_count: str = ""
    at_the_end: Days | None = None

    def periods(self) -> Iterator[Period]:
        plan = self.plan
        assert plan is not None
        # The interest of a row's first few periods may be put off to the first date on which it does pay.
        deferred = plan.grace if plan.cycle.capitalised else plan.skipped
        start = first_day(plan)
        for payment in range(1, int(plan.count.max()) + 1):
            end = plan.date_of(payment)
            paid_on = end if deferred is None else plan.date_of(np.maximum(deferred + 1, payment))
            yield Period(plan.count >= payment, start, paid_on, self._years(plan, payment, start, end))
            start = end

    def _years(self, plan: Bullet, payment: int, start: Days, end: Days) -> Reals:
        """A whole period is an equal share of a year, unless days are counted. A broken one goes by its days."""
        if self.day_count.startswith("actual"):
            return in_years(end, self.day_count) - in_years(start, self.day_count)
        broken = (start != plan.date_of(payment - 1)) | (plan.ends_oddly & (plan.count == payment))
        return np.where(broken, (end - start) / 365, 1 / plan.frequency)


def first_day(plan: Bullet) -> Days:
    """The day from which the next payment's interest runs."""
    regular = plan.date_of(0)
    return regular if plan.cycle.interest_from is None else np.where(plan.opened, plan.cycle.interest_from, regular)


def accrued_between_payments(loan: Bullet | ByDays, day: Days) -> Reals:
    """What each row owes beside its principal if it is repaid on its own day: simple interest, days / 365."""
    plan = plan_of(loan)
    made = plan.dates_by(day)
    principal_left = loan.amount - loan.paid_after(made)[0]
    # The balance also has any interest that was capitalised.
    balance = principal_left
    unpaid_from_the_start = made == 0
    held_over: Reals | float = 0.0
    if plan.cycle.capitalised and isinstance(loan, ByDays):
        balance = loan.balance_after(made)
    elif plan.cycle.capitalised and plan.grace is not None:
        balance = principal_left * (1 + plan.rate) ** np.minimum(made, plan.grace)
        if plan.opening is not None:
            # Only whole periods are capitalised. What a broken first one adds or saves waits for the first payment.
            held_over = plan.opening * ((made > 0) & (made <= plan.grace))
    elif plan.skipped is not None:
        unpaid_from_the_start = made <= plan.skipped
    since = np.where(unpaid_from_the_start, first_day(plan), plan.date_of(made))
    running = balance * plan.coupon * np.maximum(day - since, 0) / DAYS_BY_PER_CENT
    return np.asarray(balance - principal_left + held_over + running)
