"""A schedule that the lender gives flow by flow."""

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.batch import NO_MONEY
from almcheck.intake.cash_flows import CashFlows
from almcheck.ladder.calendar import Days, one, thirty_e
from almcheck.ladder.schedules import Paise, Reals, Repayment


def last_dates(flows: CashFlows, loans: NDArray[np.intp]) -> Days:
    return flows.dates[flows.offsets[loans + 1] - 1]


class DatedFlows(Repayment):
    """Only flows after the reporting date count, and the last takes up whatever the others leave.

    Where a flow gives no interest, it runs on the balance since the flow before, at the coupon, days / 365.
    """

    def __init__(self, amount: Paise, as_of: int, coupon: Reals, flows: CashFlows, loans: NDArray[np.intp]) -> None:
        super().__init__(amount, last_dates(flows, loans))
        self._as_of = as_of
        sizes = flows.offsets[loans + 1] - flows.offsets[loans]
        owner = np.repeat(np.arange(len(loans)), sizes)
        at = np.arange(len(owner)) + np.repeat(flows.offsets[loans] - (np.cumsum(sizes) - sizes), sizes)
        ahead = flows.dates[at] > as_of
        self._owner, at = owner[ahead], at[ahead]
        self._dates, principal, given = flows.dates[at], flows.principal[at], flows.interest[at]
        self.count = np.bincount(self._owner, minlength=len(loans))
        self.scheduled = self._totals(principal)
        self.lacks_interest = self._totals((given == NO_MONEY).astype(np.int64)) > 0

        owed = amount[self._owner]
        first, last = np.diff(self._owner, prepend=-1) != 0, np.diff(self._owner, append=-1) != 0
        running = np.cumsum(principal) - (np.cumsum(self.scheduled) - self.scheduled)[self._owner]
        running = np.where(last, owed, np.minimum(running, owed))
        before = np.where(first, 0, np.roll(running, 1))
        days = self._dates - np.where(first, as_of, np.roll(self._dates, 1))
        self._principal = running - before
        self._interest_due = np.where(given == NO_MONEY, (owed - before) * coupon[self._owner] * days / 36500, given)

    def _totals(self, amounts: Paise) -> Paise:
        totals = np.zeros(len(self.amount), np.int64)
        np.add.at(totals, self._owner, amounts)
        return totals

    def _due(self, day: int | Days) -> NDArray[np.bool_]:
        due: NDArray[np.bool_] = self._dates <= (day if isinstance(day, int) else day[self._owner])
        return due

    def _sums(self, amounts: Reals) -> Reals:
        return np.bincount(self._owner, amounts, len(self.amount)).astype(np.float64)

    def principal(self, day: int) -> tuple[Paise, Reals | None]:
        return np.where(self.maturity <= day, self.amount, self._totals(self._principal * self._due(day))), None

    def interest(self, day: int | Days, working: Reals | None) -> Reals:
        return self._sums(self._interest_due * self._due(day))

    def duration(self, ends: Days, rate: Reals, frequency: int) -> Reals:
        """Of the flows up to `ends`, where the rest of the principal falls due. `rate` is a fraction a year."""
        due, growth = self._due(ends), 1 + rate / frequency
        years = (thirty_e(np.minimum(self._dates, ends[self._owner])) - thirty_e(one(self._as_of))) / 360
        values = (self._principal + self._interest_due * due) * growth[self._owner] ** (-years * frequency)
        price = self._sums(values)
        return np.maximum(self._sums(values * years) / np.where(price, price, 1), 0) / growth
