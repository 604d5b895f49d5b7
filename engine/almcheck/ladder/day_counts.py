"""Schedules whose interest is counted by the days of each period. They have no closed form, so they are stepped."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.ladder.calendar import MONTH, Days, month_starts, places
from almcheck.ladder.schedules import Annuity, Bullet, Counts, Paise, Reals, Repayment, rounded

DAYS_IN_A_YEAR = {"actual_365": 365, "actual_360": 360}


def in_years(days: Days, day_count: str) -> Reals:
    """Only differences mean anything. On actual_actual each day is a share of its own calendar year."""
    if day_count in DAYS_IN_A_YEAR:
        return days / DAYS_IN_A_YEAR[day_count]
    year = places(days) // (12 * MONTH)
    start = month_starts(year * 12)
    return np.asarray(year + (days - start) / (month_starts(year * 12 + 12) - start), np.float64)


class _Stage(NamedTuple):
    """Where each loan stands after some payments. `added` is the interest that has been capitalised."""

    time: Reals
    balance: Reals
    added: Reals
    interest: Reals


class ByDays(Repayment):
    """The dates and instalments of a periodic schedule, `plan`, with each period's interest on its own days."""

    def __init__(self, plan: Bullet, day_count: str) -> None:
        super().__init__(plan.amount, plan.maturity)
        self.plan, self._day_count = plan, day_count
        since = plan.date_of(0)
        if plan.cycle.interest_from is not None:
            since = np.where(plan.opened, plan.cycle.interest_from, since)
        nothing = np.zeros(len(since))
        # Buckets are asked for in order, so each walk goes on from where an earlier one stood.
        self._stages = {0: _Stage(in_years(since, day_count), np.abs(plan.amount) + nothing, nothing, nothing)}

    def principal(self, day: int) -> tuple[Paise, Reals | None]:
        made = self.plan.dates_by(day)
        principal, interest = self.paid_after(made)
        return np.where(made >= self.plan.count, self.amount, rounded(principal)), interest

    def interest(self, day: int | Days, working: Reals | None) -> Reals:
        return self.paid_after(self.plan.dates_by(day))[1] if working is None else working

    def paid_after(self, made: Counts) -> tuple[Reals, Reals]:
        """The principal and the interest that the first `made` payments bring."""
        found = self._stage_after(made)
        owed = np.abs(self.amount) + found.added
        repaid = owed - found.balance
        principal = repaid * np.abs(self.amount) / np.where(owed, owed, 1)
        interest = (found.interest + repaid - principal) * (
            1 if self.plan.skipped is None else made > self.plan.skipped
        )
        return principal * np.sign(self.amount), interest * np.sign(self.amount)

    def balance_after(self, made: Counts) -> Reals:
        """With the interest that has been capitalised."""
        return np.asarray(self._stage_after(made).balance * np.sign(self.amount), np.float64)

    def _stage_after(self, made: Counts) -> _Stage:
        most = int(made.max())
        # Nothing happens to a loan after its last payment, so any later stage serves it.
        wanted = np.where(made >= self.plan.count, most, made)
        least = int(wanted.min())
        payment = max(known for known in self._stages if known <= least)
        stage = found = self._stages[payment]
        while payment < most:
            payment += 1
            stage = self._next(stage, payment)
            if payment <= least:
                found = stage
            else:
                found = _Stage(*(np.where(wanted >= payment, *both) for both in zip(stage, found, strict=True)))
            if payment == least:
                self._stages = {0: self._stages[0], payment: stage}
        return found

    @cached_property
    def _level(self) -> Reals:
        """The EMI that just repays each loan."""
        plan, (time, owed, annuity, _) = self.plan, self._stages[0]
        for payment in range(1, int(plan.count.max()) + 1):
            before, time = time, in_years(plan.date_of(payment), self._day_count)
            growth = 1 + plan.coupon / 100 * (time - before)
            repaying = self._repaying(payment)
            owed = owed * np.where(repaying | plan.cycle.capitalised, growth, 1)
            annuity = annuity * growth + repaying
        return owed / np.maximum(annuity, 1)

    def _repaying(self, payment: int) -> NDArray[np.bool_]:
        due = self.plan.count >= payment
        return due if self.plan.grace is None else due & (self.plan.grace < payment)

    def _next(self, stage: _Stage, payment: int) -> _Stage:
        plan, balance, added = self.plan, stage.balance, stage.added
        time = in_years(plan.date_of(payment), self._day_count)
        interest = balance * plan.coupon / 100 * (time - stage.time)
        repaying = self._repaying(payment)
        if plan.cycle.capitalised:
            grown = interest * ~repaying
            balance, added, interest = balance + grown, added + grown, interest - grown
        if plan.ceiling is not None:
            interest = np.where(repaying, np.minimum(interest, plan.ceiling), interest)
        if isinstance(plan, Annuity):
            due = np.maximum((self._level if plan.ceiling is None else plan.ceiling) - interest, 0) * repaying
        else:
            made = np.full(len(balance), payment, np.int32)
            due = np.abs(plan.repaid(made) - plan.repaid(made - 1))
        left = np.maximum(balance - due, 0) * (plan.count > payment)
        return _Stage(time, left, added, stage.interest + interest)
