"""The repayment schedule of loans whose flows the lender lists, date by date, in the file of cash flows.

All the flows of a group are held in flat arrays, loan after loan. With two flows for the first loan and one for the
second, `_loan_of` is [0, 0, 1]. `Group.dated_flows` makes it, and it answers as any other schedule does.
"""

from collections.abc import Iterator
from copy import copy
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.calendar import MONTH, Days, day_array, places, thirty_e
from almcheck.intake.batch import NO_MONEY
from almcheck.intake.cash_flows import CashFlows
from almcheck.ladder.interest_cycle import InterestCycle
from almcheck.ladder.schedules import DAYS_BY_PER_CENT, Paise, Reals, Repayment, Step, rounded

Indexes = NDArray[np.intp]
# More than any day's number, so that a loan's index and a day make one key that sorts by both.
_KEY_SPAN = 2**23


def last_dates(flows: CashFlows, loans: NDArray[np.intp]) -> Days:
    """The date of each loan's last flow. `loans` are indexes in the file of cash flows."""
    return flows.dates[flows.offsets[loans + 1] - 1]


class _Interest(NamedTuple):
    """Payments of interest, in any order: the loan of each, its date, the day from which it runs, and the paise due."""

    loan_of: Indexes
    dates: Days
    since: Days
    due: Reals


class DatedFlows(Repayment):
    """Only flows after the reporting date count. A loan's last flow repays whatever the others leave.

    Where a flow gives no interest, it runs at the coupon on the balance since the flow before, as days / 365. If none
    of a loan's flows gives any, its interest is paid on the dates of `cycle` instead.

    For assigned and hedged loans, `whole` has the lender's own part of each contract, and the whole of it. Flows that
    add up to the whole are scaled to the part. So is their interest, unless the contract was `swapped` to another rate.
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
        self._as_of = as_of
        self._coupon = coupon

        # `at` is each flow's index in the file.
        sizes = flows.offsets[loans + 1] - flows.offsets[loans]
        loan_of = np.repeat(np.arange(len(loans)), sizes)
        at = np.arange(len(loan_of)) + np.repeat(flows.offsets[loans] - (np.cumsum(sizes) - sizes), sizes)
        ahead = flows.dates[at] > as_of
        self._loan_of = loan_of[ahead]
        at = at[ahead]
        self._dates = flows.dates[at]
        principal = flows.principal[at]
        interest = flows.interest[at]
        self._is_first = np.diff(self._loan_of, prepend=-1) != 0
        if whole is not None:
            principal, interest = self._scaled_to_own_part(principal, interest, *whole, swapped=swapped)

        # For each loan: the flows to come, their principal, and whether any leaves its interest blank.
        self.count = np.bincount(self._loan_of, minlength=len(loans))
        self.scheduled = self._totals(principal)
        blank_count = self._totals((interest == NO_MONEY).astype(np.int64))
        self.lacks_interest = blank_count > 0

        repaid_so_far = np.cumsum(principal) - (np.cumsum(self.scheduled) - self.scheduled)[self._loan_of]
        is_last = np.diff(self._loan_of, append=-1) != 0
        self._balance_after = np.maximum(amount[self._loan_of] - repaid_so_far, 0) * ~is_last
        since = np.where(self._is_first, as_of, np.roll(self._dates, 1))
        by_days = self._balance_before * coupon[self._loan_of] * (self._dates - since) / DAYS_BY_PER_CENT
        self._interest_due = _Interest(
            self._loan_of, self._dates, since, np.where(interest == NO_MONEY, by_days, interest)
        )
        if cycle is not None:
            self._follow_cycle(cycle, (blank_count == self.count) & (self.count > 0))

    def _scaled_to_own_part(
        self, principal: Paise, interest: Paise, part: Paise, whole: Paise, *, swapped: bool
    ) -> tuple[Paise, Paise]:
        total = self._totals(principal)
        of_whole = (np.abs(total - whole) <= np.abs(total - part))[self._loan_of]
        scale: Reals = np.where(of_whole, (part / np.where(whole, whole, 1))[self._loan_of], 1)
        unknown = (interest == NO_MONEY) | (of_whole & swapped)
        return rounded(scale * principal), np.where(unknown, NO_MONEY, rounded(scale * interest * ~unknown))

    def _follow_cycle(self, cycle: InterestCycle, loans: NDArray[np.bool_]) -> None:
        """Moves the interest of some loans from the dates of their flows to those on which their contract pays it."""
        if not loans.any():
            return
        interest = self._interest_due
        every_loan = np.arange(len(loans))
        moving = loans[interest.loan_of]
        if cycle.at_the_end is not None:
            # It is all paid at the end, so all of it runs from the reporting date.
            dates = cycle.at_the_end[interest.loan_of]
            since = np.full_like(interest.since, self._as_of)
            parts = [
                interest._replace(
                    dates=np.where(moving, dates, interest.dates), since=np.where(moving, since, interest.since)
                )
            ]
        else:
            parts = [
                _Interest(
                    interest.loan_of[~moving], interest.dates[~moving], interest.since[~moving], interest.due[~moving]
                )
            ]
            for period in cycle.periods():
                balance = self._balance_on(every_loan, period.start) * (loans & period.running)
                if not len(pick := np.flatnonzero(balance)):
                    break
                due = balance * self._coupon / 100 * period.years
                parts.append(_Interest(pick, period.paid_on[pick], period.start[pick], due[pick]))
        self._interest_due = _Interest(*map(np.concatenate, zip(*parts, strict=True)))
        self.ends = max(self.ends, int(self._interest_due.dates.max(initial=0)))

    @property
    def _balance_before(self) -> Paise:
        """The balance before each flow."""
        return np.asarray(np.where(self._is_first, self.amount[self._loan_of], np.roll(self._balance_after, 1)))

    def _balance_on(self, loans: Indexes, days: Days) -> Paise:
        """What each of some loans owes at the end of its own day."""
        if not len(self._loan_of):
            return self.amount.take(loans)
        at = np.searchsorted(self._loan_of * _KEY_SPAN + self._dates, loans * _KEY_SPAN + days, side="right") - 1
        return np.asarray(
            np.where((at >= 0) & (self._loan_of[at] == loans), self._balance_after[at], self.amount[loans])
        )

    def prepaid(self, annual_pct: float) -> "DatedFlows":
        """The same flows with a share of the balance repaid early at each, for the months since the flow before.

        A loan's first flow has none before it, and counts for the shortest gap between its other flows, or a year.
        """
        months = places(self._dates) // MONTH
        is_later = ~self._is_first
        shortest_gap = np.full(len(self.amount), 12)
        np.minimum.at(shortest_gap, self._loan_of[is_later], (months - np.roll(months, 1))[is_later])
        first_month = np.zeros(len(self.amount), np.int64)
        first_month[self._loan_of[self._is_first]] = months[self._is_first]
        years = (months - (first_month - shortest_gap)[self._loan_of]) / 12

        shorter = copy(self)
        shorter._paid = {}
        shorter._interest = {}
        shorter._balance_after = rounded(self._balance_after * (1 - annual_pct / 100) ** years)
        # Each payment of interest shrinks as the balance on which it runs does.
        interest = self._interest_due
        reduced = shorter._balance_on(interest.loan_of, interest.since)
        contractual = self._balance_on(interest.loan_of, interest.since)
        share_left = np.where(contractual, reduced / np.maximum(contractual, 1), 1)
        shorter._interest_due = interest._replace(due=interest.due * share_left)
        return shorter

    def first_and_last_dates(self) -> tuple[Days, Days, Days]:
        """For each loan: the dates of its next flow, its next repayment of principal, and its last repayment."""
        first_due = self.maturity.copy()
        first_repaid = self.maturity.copy()
        last_repaid = np.zeros_like(self.maturity)
        repaying = self._balance_before != self._balance_after
        np.minimum.at(first_due, self._loan_of, self._dates)
        np.minimum.at(first_repaid, self._loan_of[repaying], self._dates[repaying])
        np.maximum.at(last_repaid, self._loan_of[repaying], self._dates[repaying])
        return first_due, first_repaid, last_repaid

    def interest_against_the_coupon(self) -> tuple[Reals, Reals, Reals]:
        """For each loan: all its interest, and the least and the most that its coupon could explain.

        The least runs from the reporting date. The most allows for a further year that had accrued by then.
        """
        since = np.where(self._is_first, self._as_of, np.roll(self._dates, 1))
        least = self._sums(
            self._loan_of, self._balance_before * self._coupon[self._loan_of] * (self._dates - since) / DAYS_BY_PER_CENT
        )
        return self.interest(self.ends, None), least, least + self.amount * self._coupon / 100

    def _totals(self, amounts: Paise) -> Paise:
        """By loan, of an amount for each flow."""
        totals = np.zeros(len(self.amount), np.int64)
        np.add.at(totals, self._loan_of, amounts)
        return totals

    def _sums(self, loan_of: Indexes, amounts: Reals) -> Reals:
        """By loan, of unrounded amounts that belong to the loans in `loan_of`."""
        return np.bincount(loan_of, amounts, len(self.amount)).astype(np.float64)

    def principal(self, day: int) -> tuple[Paise, Reals | None]:
        repaid = self._totals((self._balance_before - self._balance_after) * (self._dates <= day))
        return np.where(self.maturity <= day, self.amount, repaid), None

    def interest(self, day: int | Days, working: Reals | None) -> Reals:
        loan_of, dates, _, due = self._interest_due
        return self._sums(loan_of, due * (dates <= (day if isinstance(day, int) else day[loan_of])))

    def steps(self, after: int, until: int, *, interest: bool) -> Iterator[Step]:
        """Each loan's first flow after a day, then its second, and so on up to another day. See `steps`."""
        paid: Paise | Reals
        amounts: Paise | Reals
        if interest:
            loan_of, dates, _, amounts = self._interest_due
            paid = self.interest(after, None)
        else:
            loan_of = self._loan_of
            dates = self._dates
            amounts = self._balance_before - self._balance_after
            paid = self.principal(after)[0]
        at = np.flatnonzero((dates > after) & (dates <= until))
        at = at[np.lexsort((dates[at], loan_of[at]))]
        # Each flow's number among those of its loan.
        turn = np.arange(len(at)) - np.searchsorted(loan_of[at], loan_of[at])
        days = np.full(len(self.amount), after, np.int32)
        for number in range(int(turn.max(initial=0)) + 1):
            flows = at[turn == number]
            days = days.copy()
            days[loan_of[flows]] = dates[flows]
            paid[loan_of[flows]] += amounts[flows]
            yield Step(days, (np.rint(paid) if interest else paid).astype(np.int64))

    def accrued(self, day: Days) -> Reals:
        """The interest that has run since each loan's last payment of it, up to the loan's own day, as days / 365."""
        loan_of, dates, since, _ = self._interest_due
        unpaid = dates > day[loan_of]
        start = day.copy()
        np.minimum.at(start, loan_of[unpaid], since[unpaid])
        # Principal that is repaid within that time stops bringing interest on its own day.
        repaid = (self._dates > start[self._loan_of]) & (self._dates <= day[self._loan_of])
        paise_days_spared = (
            (self._balance_before - self._balance_after)
            * repaid
            * (day[self._loan_of] - self._dates).astype(np.float64)
        )
        paise_days = self._balance_on(np.arange(len(day)), start) * (day - start).astype(np.float64)
        return (paise_days - self._sums(self._loan_of, paise_days_spared)) * self._coupon / DAYS_BY_PER_CENT

    def duration(self, ends: Days, rate: Reals, frequency: int) -> Reals:
        """The modified duration of the flows up to `ends`, when the rest of the principal is taken to fall due.

        `rate` is the yield, as a fraction a year.
        """
        growth = 1 + rate / frequency
        interest = self._interest_due
        cut_off = np.where(ends < self.maturity, ends, self.ends)
        loan_of = np.concatenate([self._loan_of, interest.loan_of])
        dates = np.concatenate([self._dates, interest.dates])
        amounts = np.concatenate(
            [self._balance_before - self._balance_after, interest.due * (interest.dates <= cut_off[interest.loan_of])]
        )
        years = (thirty_e(np.minimum(dates, cut_off[loan_of])) - thirty_e(day_array(self._as_of))) / 360
        present_values = amounts * growth[loan_of] ** (-years * frequency)
        price = self._sums(loan_of, present_values)
        return np.maximum(self._sums(loan_of, present_values * years) / np.where(price, price, 1), 0) / growth
