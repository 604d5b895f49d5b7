"""The schedule of loans whose interest depends on the days in each period, as under actual/365.

February then brings less interest than March, so no formula gives the balance after n payments. The loans are stepped
through their payments instead, all at once. `scheduling` chooses this schedule by the day_count column.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.calendar import MONTH, Days, month_starts, places
from almcheck.ladder.schedules import Annuity, Bullet, Counts, Paise, Reals, Repayment, rounded

DAYS_IN_A_YEAR = {"actual_365": 365, "actual_360": 360}


def in_years(days: Days, day_count: str) -> Reals:
    """Days as years, of which only differences mean anything. On actual_actual a day is a share of its own year."""
    if day_count in DAYS_IN_A_YEAR:
        return days / DAYS_IN_A_YEAR[day_count]
    year = places(days) // (12 * MONTH)
    start = month_starts(year * 12)
    return np.asarray(year + (days - start) / (month_starts(year * 12 + 12) - start), np.float64)


class _State(NamedTuple):
    """Where each loan stands after some number of payments. Amounts have no sign."""

    # The date of the last payment, in years.
    time: Reals
    balance: Reals
    # The interest that has been added to the balance, and the interest that has been paid.
    capitalised: Reals
    interest: Reals


class ByDays(Repayment):
    """The dates and instalments of a periodic schedule, `plan`, with each period's interest on its own days."""

    def __init__(self, plan: Bullet, day_count: str) -> None:
        super().__init__(plan.amount, plan.maturity)
        self.plan = plan
        self._day_count = day_count
        since = plan.date_of(0)
        if plan.cycle.interest_from is not None:
            since = np.where(plan.opened, plan.cycle.interest_from, since)
        nothing = np.zeros(len(since))
        # By number of payments. Buckets are asked for in order, so each goes on from the state that the last one left.
        self._states = {0: _State(in_years(since, day_count), np.abs(plan.amount) + nothing, nothing, nothing)}

    def principal(self, day: int) -> tuple[Paise, Reals | None]:
        made = self.plan.dates_by(day)
        principal, interest = self.paid_after(made)
        return np.where(made >= self.plan.count, self.amount, rounded(principal)), interest

    def interest(self, day: int | Days, working: Reals | None) -> Reals:
        return self.paid_after(self.plan.dates_by(day))[1] if working is None else working

    def paid_after(self, made: Counts) -> tuple[Reals, Reals]:
        """The principal and the interest that the first `made` payments bring."""
        state = self._state_after(made)
        owed = np.abs(self.amount) + state.capitalised
        repaid = owed - state.balance
        # What repays capitalised interest is counted as interest.
        principal = repaid * np.abs(self.amount) / np.where(owed, owed, 1)
        interest = state.interest + repaid - principal
        if self.plan.skipped is not None:
            interest = interest * (made > self.plan.skipped)
        return principal * np.sign(self.amount), interest * np.sign(self.amount)

    def balance_after(self, made: Counts) -> Reals:
        """With the interest that has been capitalised."""
        return np.asarray(self._state_after(made).balance * np.sign(self.amount), np.float64)

    def _state_after(self, made: Counts) -> _State:
        """Each loan's state after its own number of payments."""
        most = int(made.max())
        # Nothing happens to a loan after its last payment, so any later state serves it.
        wanted = np.where(made >= self.plan.count, most, made)
        least = int(wanted.min())
        payment = max(known for known in self._states if known <= least)
        state = self._states[payment]
        answer = state
        while payment < most:
            payment += 1
            state = self._step(state, payment)
            if payment <= least:
                answer = state
            else:
                goes_on = wanted >= payment
                answer = _State(*(np.where(goes_on, new, old) for new, old in zip(state, answer, strict=True)))
            if payment == least:
                self._states = {0: self._states[0], payment: state}
        return answer

    @cached_property
    def _level_instalment(self) -> Reals:
        """The EMI that just repays each loan: what its balance grows to, over what an EMI of 1 would grow to."""
        plan = self.plan
        time = self._states[0].time
        owed = self._states[0].balance
        annuity = np.zeros(len(owed))
        for payment in range(1, int(plan.count.max()) + 1):
            previous_time = time
            time = in_years(plan.date_of(payment), self._day_count)
            growth = 1 + plan.coupon / 100 * (time - previous_time)
            repaying = self._repaying(payment)
            owed = owed * np.where(repaying | plan.cycle.capitalised, growth, 1)
            annuity = annuity * growth + repaying
        return owed / np.maximum(annuity, 1)

    def _repaying(self, payment: int) -> NDArray[np.bool_]:
        """The loans for which this payment is after any moratorium, and not after their last."""
        due = self.plan.count >= payment
        return due if self.plan.grace is None else due & (self.plan.grace < payment)

    def _step(self, state: _State, payment: int) -> _State:
        """The state one payment later."""
        plan = self.plan
        balance = state.balance
        capitalised = state.capitalised
        time = in_years(plan.date_of(payment), self._day_count)
        interest = balance * plan.coupon / 100 * (time - state.time)
        repaying = self._repaying(payment)
        if plan.cycle.capitalised:
            added = interest * ~repaying
            balance = balance + added
            capitalised = capitalised + added
            interest = interest - added
        if plan.ceiling is not None:
            interest = np.where(repaying, np.minimum(interest, plan.ceiling), interest)
        if isinstance(plan, Annuity):
            instalment = self._level_instalment if plan.ceiling is None else plan.ceiling
            principal = np.maximum(instalment - interest, 0) * repaying
        else:
            made = np.full(len(balance), payment, np.int32)
            principal = np.abs(plan.repaid(made) - plan.repaid(made - 1))
        left = np.maximum(balance - principal, 0) * (plan.count > payment)
        return _State(time, left, capitalised, state.interest + interest)


def plan_of(loan: Repayment) -> Bullet:
    """The periodic schedule that has a loan's dates and instalments. The loan must have one."""
    plan = loan.plan if isinstance(loan, ByDays) else loan
    assert isinstance(plan, Bullet)
    return plan
