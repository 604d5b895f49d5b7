"""A schedule that the lender gives flow by flow."""

from copy import copy
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.batch import NO_MONEY
from almcheck.intake.cash_flows import CashFlows
from almcheck.ladder.calendar import MONTH, Days, one, places, thirty_e
from almcheck.ladder.interest_cycle import InterestCycle
from almcheck.ladder.schedules import Paise, Reals, Repayment, rounded

Places = NDArray[np.intp]
# More than any day's number, so that a loan's place and a day make one key that sorts by both.
_DAYS = 2**23


def last_dates(flows: CashFlows, loans: NDArray[np.intp]) -> Days:
    return flows.dates[flows.offsets[loans + 1] - 1]


class _Interest(NamedTuple):
    """Payments in any order. Each is for the time from `since` to its date."""

    owner: Places
    dates: Days
    since: Days
    due: Reals


class DatedFlows(Repayment):
    """Only flows after the reporting date count, and the last takes up whatever the others leave.

    Where a flow gives no interest, it runs on the balance since the flow before, at the coupon, days / 365. A loan none
    of whose flows gives any pays on the dates of `cycle` instead.

    `whole` has the lender's own part of each contract, and the whole of it. Flows that add up to the whole are scaled
    to the part. Their interest is too, unless the contract was `swapped` to another rate.
    """

    def __init__(
        self,
        amount: Paise,
        as_of: int,
        coupon: Reals,
        flows: CashFlows,
        loans: NDArray[np.intp],
        *,
        cycle: InterestCycle | None = None,
        whole: tuple[Paise, Paise] | None = None,
        swapped: bool = False,
    ) -> None:
        super().__init__(amount, last_dates(flows, loans))
        self._as_of, self._coupon = as_of, coupon
        sizes = flows.offsets[loans + 1] - flows.offsets[loans]
        owner = np.repeat(np.arange(len(loans)), sizes)
        at = np.arange(len(owner)) + np.repeat(flows.offsets[loans] - (np.cumsum(sizes) - sizes), sizes)
        ahead = flows.dates[at] > as_of
        self._owner, at = owner[ahead], at[ahead]
        self._dates, principal, given = flows.dates[at], flows.principal[at], flows.interest[at]
        self._first = np.diff(self._owner, prepend=-1) != 0
        if whole is not None:
            principal, given = self._scaled(principal, given, *whole, swapped=swapped)
        self.count = np.bincount(self._owner, minlength=len(loans))
        self.scheduled = self._totals(principal)
        blanks = self._totals((given == NO_MONEY).astype(np.int64))
        self.lacks_interest = blanks > 0

        running = np.cumsum(principal) - (np.cumsum(self.scheduled) - self.scheduled)[self._owner]
        is_last = np.diff(self._owner, append=-1) != 0
        # The balance after each flow.
        self._left = np.maximum(amount[self._owner] - running, 0) * ~is_last
        since = np.where(self._first, as_of, np.roll(self._dates, 1))
        by_days = self._before * coupon[self._owner] * (self._dates - since) / 36500
        self._interest_due = _Interest(self._owner, self._dates, since, np.where(given == NO_MONEY, by_days, given))
        if cycle is not None:
            self._follow(cycle, (blanks == self.count) & (self.count > 0))

    def _scaled(
        self, principal: Paise, given: Paise, part: Paise, whole: Paise, *, swapped: bool
    ) -> tuple[Paise, Paise]:
        total = self._totals(principal)
        of_whole = (np.abs(total - whole) <= np.abs(total - part))[self._owner]
        scale: Reals = np.where(of_whole, (part / np.where(whole, whole, 1))[self._owner], 1)
        unknown = (given == NO_MONEY) | (of_whole & swapped)
        return rounded(scale * principal), np.where(unknown, NO_MONEY, rounded(scale * given * ~unknown))

    def _follow(self, cycle: InterestCycle, loans: NDArray[np.bool_]) -> None:
        """Moves the interest of some loans from the dates of their principal to those of their contract."""
        if not loans.any():
            return
        own, everyone = self._interest_due, np.arange(len(loans))
        moving = loans[own.owner]
        if cycle.at_the_end is not None:
            # Nothing is paid before the end, so none of it is for a time that an earlier payment covered.
            dates, since = cycle.at_the_end[own.owner], np.full_like(own.since, self._as_of)
            parts = [own._replace(dates=np.where(moving, dates, own.dates), since=np.where(moving, since, own.since))]
        else:
            parts = [_Interest(own.owner[~moving], own.dates[~moving], own.since[~moving], own.due[~moving])]
            for period in cycle.periods():
                balance = self._left_on(everyone, period.start) * (loans & period.running)
                if not len(pick := np.flatnonzero(balance)):
                    break
                due = balance * self._coupon / 100 * period.years
                parts.append(_Interest(pick, period.paid_on[pick], period.start[pick], due[pick]))
        self._interest_due = _Interest(*map(np.concatenate, zip(*parts, strict=True)))
        self.ends = max(self.ends, int(self._interest_due.dates.max(initial=0)))

    @property
    def _before(self) -> Paise:
        """The balance before each flow."""
        return np.asarray(np.where(self._first, self.amount[self._owner], np.roll(self._left, 1)))

    def _left_on(self, loans: Places, days: Days) -> Paise:
        """What each of some loans owes at the end of its own day."""
        if not len(self._owner):
            return self.amount.take(loans)
        at = np.searchsorted(self._owner * _DAYS + self._dates, loans * _DAYS + days, side="right") - 1
        return np.asarray(np.where((at >= 0) & (self._owner[at] == loans), self._left[at], self.amount[loans]))

    def prepaid(self, annual_pct: float) -> "DatedFlows":
        """Prepayment comes with each flow, for the months since the one before. The first takes the shortest gap."""
        months = places(self._dates) // MONTH
        gaps = np.full(len(self.amount), 12)
        np.minimum.at(gaps, self._owner[~self._first], (months - np.roll(months, 1))[~self._first])
        starts = np.zeros(len(self.amount), np.int64)
        starts[self._owner[self._first]] = months[self._first]
        years = (months - (starts - gaps)[self._owner]) / 12
        shorter, interest = copy(self), self._interest_due
        shorter._paid, shorter._interest = {}, {}
        shorter._left = rounded(self._left * (1 - annual_pct / 100) ** years)
        left, contractual = (each._left_on(interest.owner, interest.since) for each in (shorter, self))
        shorter._interest_due = interest._replace(
            due=interest.due * np.where(contractual, left / np.maximum(contractual, 1), 1)
        )
        return shorter

    def first_and_last_dates(self) -> tuple[Days, Days, Days]:
        """Of each loan: its next flow, its next repayment of principal, and its last."""
        first_due, first_repaid, last_repaid = self.maturity.copy(), self.maturity.copy(), np.zeros_like(self.maturity)
        repaying = self._before != self._left
        np.minimum.at(first_due, self._owner, self._dates)
        np.minimum.at(first_repaid, self._owner[repaying], self._dates[repaying])
        np.maximum.at(last_repaid, self._owner[repaying], self._dates[repaying])
        return first_due, first_repaid, last_repaid

    def interest_against_the_coupon(self) -> tuple[Reals, Reals, Reals]:
        """All of each loan's interest, and the least and the most that its coupon gives.

        The least runs from the reporting date. The most has a year that had already accrued by then.
        """
        since = np.where(self._first, self._as_of, np.roll(self._dates, 1))
        least = self._sums(self._owner, self._before * self._coupon[self._owner] * (self._dates - since) / 36500)
        return self.interest(self.ends, None), least, least + self.amount * self._coupon / 100

    def _totals(self, amounts: Paise) -> Paise:
        totals = np.zeros(len(self.amount), np.int64)
        np.add.at(totals, self._owner, amounts)
        return totals

    def _sums(self, owner: Places, amounts: Reals) -> Reals:
        return np.bincount(owner, amounts, len(self.amount)).astype(np.float64)

    def principal(self, day: int) -> tuple[Paise, Reals | None]:
        repaid = self._totals((self._before - self._left) * (self._dates <= day))
        return np.where(self.maturity <= day, self.amount, repaid), None

    def interest(self, day: int | Days, working: Reals | None) -> Reals:
        owner, dates, _, due = self._interest_due
        return self._sums(owner, due * (dates <= (day if isinstance(day, int) else day[owner])))

    def accrued(self, day: Days) -> Reals:
        """What has run since each loan's last payment of interest, to its own day: on the balance, days / 365."""
        owner, dates, since, _ = self._interest_due
        unpaid = dates > day[owner]
        start = day.copy()
        np.minimum.at(start, owner[unpaid], since[unpaid])
        # Principal that is repaid within that time stops bringing interest on its own day.
        repaid = (self._dates > start[self._owner]) & (self._dates <= day[self._owner])
        days_spared = (self._before - self._left) * repaid * (day[self._owner] - self._dates).astype(np.float64)
        owed = self._left_on(np.arange(len(day)), start) * (day - start).astype(np.float64)
        return (owed - self._sums(self._owner, days_spared)) * self._coupon / 36500

    def duration(self, ends: Days, rate: Reals, frequency: int) -> Reals:
        """Of the flows up to `ends`, where the rest of the principal falls due. `rate` is a fraction a year."""
        growth, interest = 1 + rate / frequency, self._interest_due
        cut_off = np.where(ends < self.maturity, ends, self.ends)
        owner = np.concatenate([self._owner, interest.owner])
        dates = np.concatenate([self._dates, interest.dates])
        amounts = np.concatenate(
            [self._before - self._left, interest.due * (interest.dates <= cut_off[interest.owner])]
        )
        years = (thirty_e(np.minimum(dates, cut_off[owner])) - thirty_e(one(self._as_of))) / 360
        values = amounts * growth[owner] ** (-years * frequency)
        price = self._sums(owner, values)
        return np.maximum(self._sums(owner, values * years) / np.where(price, price, 1), 0) / growth
