"""Repayment schedules as formulas: what each loan has paid by a date, without listing its instalments.

A bucket's amount is what is paid by its last day, less what was paid by the day before its first. So a 20-year loan
costs one calculation for each bucket, and not 240. `scheduling` chooses the schedule, and `treatments` asks it.

- `AtMaturity` and `Cumulative` pay everything at the end.
- `Bullet` pays interest each period, and principal at the end.
- `EqualPrincipal` and `Annuity` (an EMI loan) extend `Bullet` with principal along the way.

Every array has one element for each loan. Amounts are paise. Only running totals are rounded, so the differences
between dates add up exactly. Payments are numbered from 1, the first after the reporting date, and `made` is always a
number of payments.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.calendar import Days
from almcheck.intake.batch import NO_DATE
from almcheck.ladder.rhythm import Rhythm

Paise = NDArray[np.int64]
Reals = NDArray[np.float64]
Counts = NDArray[np.int32]
# Stands in for a rate of zero, at which the annuity formulas divide by nothing.
TINY = 2.0**-200
# Exponents are capped at these, so that an absurd rate or term cannot overflow.
LARGEST_EXPONENT = 600.0
_LARGEST_GROWTH = 30.0
# Simple interest is amount × per cent × days, over this.
DAYS_BY_PER_CENT = 365 * 100


def rounded(amounts: Reals) -> Paise:
    return np.rint(amounts).astype(np.int64)


class Run(NamedTuple):
    """A series of payments, one period apart. The first is `level`, and each later one is `slope` more."""

    payments: Counts
    level: Reals
    slope: Reals | None = None

    def total(self) -> Reals:
        mean = self.level if self.slope is None else self.level + self.slope * (self.payments - 1) / 2
        return mean * self.payments


class Step(NamedTuple):
    """Each loan's day of payment, and its running total by then. See `steps`."""

    days: Days
    paid: Paise | None


class Repayment:
    """The base of every schedule. Callers ask `principal_by` and `interest_by`, which give running totals.

    A subclass supplies `principal` and `interest`. Their answers for a single day are remembered here, since statements
    share many of their edges.
    """

    def __init__(self, amount: Paise, maturity: Days) -> None:
        self.amount = amount
        self.maturity = maturity
        # The day of the last payment of any of the loans.
        self.ends = int(maturity.max())
        self._paid: dict[int, tuple[Paise, Reals | None]] = {}
        self._interest: dict[int, Paise] = {}

    def principal_by(self, day: int) -> Paise:
        return self.amount if day >= self.ends else self._at(day)[0]

    def interest_by(self, day: int | Days) -> Paise:
        """The interest paid by one day, or by each loan's own day."""
        if not isinstance(day, int):
            return rounded(self.interest(day, None))
        day = min(day, self.ends)
        if day not in self._interest:
            known = self._paid.pop(day, None)
            self._interest[day] = rounded(self.interest(day, known[1] if known else None))
            if known:
                self._paid[day] = (known[0], None)
        return self._interest[day]

    def _at(self, day: int) -> tuple[Paise, Reals | None]:
        if day not in self._paid:
            self._paid[day] = self.principal(day)
        return self._paid[day]

    def principal(self, day: int) -> tuple[Paise, Reals | None]:
        """The principal repaid by a day, and any working that `interest` may reuse for the same day."""
        return self.amount * (self.maturity <= day), None

    def interest(self, day: int | Days, working: Reals | None) -> Reals:
        raise NotImplementedError

    def paid_after(self, made: Counts) -> tuple[Reals, Reals]:
        """For a periodic schedule: the principal and the interest that the first `made` payments bring."""
        raise NotImplementedError


class AtMaturity(Repayment):
    """One payment, with simple interest from a day: the reporting date, or each row's own.

    If it ends early, so does its interest.
    """

    def __init__(self, amount: Paise, maturity: Days, as_of: int | Days, coupon: Reals) -> None:
        super().__init__(amount, maturity)
        self._since = as_of
        self._daily = amount * coupon / DAYS_BY_PER_CENT

    def interest(self, day: int | Days, working: Reals | None) -> Reals:
        return self.accrued(self.maturity) * (self.maturity <= day)

    def accrued(self, day: Days) -> Reals:
        return np.asarray(self._daily * np.maximum(day - self._since, 0))


class Cumulative(AtMaturity):
    """One payment, whose interest the contract states. If it ends early, it forgoes simple interest for the rest."""

    def __init__(self, amount: Paise, maturity: Days, as_of: int, coupon: Reals, interest: Reals) -> None:
        super().__init__(amount, maturity, as_of, coupon)
        self._stated = interest

    def accrued(self, day: Days) -> Reals:
        forgone = np.abs(self._daily) * (self.maturity - day)
        accrued: Reals = np.sign(self._stated) * np.maximum(np.abs(self._stated) - forgone, 0)
        return accrued


class Cycle(NamedTuple):
    """How a schedule departs from equal periods that count back from maturity. The default, EVEN, does not.

    Months are counted from 1970. For payments that are weeks apart, day numbers stand in for them.
    """

    # The place of the series' last date, where that is not the maturity. The last payment is still made at maturity.
    place: Days | None = None
    # No principal is due before this month: a moratorium.
    principal_from: Counts | None = None
    # Nothing at all is due before this month, as when a borrower has paid ahead.
    payments_from: Counts | None = None
    # Whether a moratorium's interest is added to the balance.
    capitalised: bool = False
    # The day from which the next payment's interest runs, if the first period is a broken one.
    interest_from: Days | None = None
    # Principal is due with every so many payments of interest: 3 for quarterly principal and monthly interest.
    every: int = 1


EVEN = Cycle()


class Bullet(Repayment):
    """Interest each period, and the principal at maturity. It also holds the payment dates for its subclasses.

    Payment dates count back from maturity and keep its day of the month. Each brings a whole period's interest.
    `ceiling` is the row's own instalment, if it has one. After any moratorium, no payment has more interest than that.
    """

    def __init__(
        self,
        amount: Paise,
        maturity: Days,
        as_of: int,
        coupon: Reals,
        frequency: int,
        ceiling: Reals | None = None,
        cycle: Cycle = EVEN,
    ) -> None:
        super().__init__(amount, maturity)
        self.coupon = coupon
        # For one period, as a fraction.
        self.rate = coupon / (100 * frequency)
        self.ceiling = ceiling
        self.cycle = cycle
        self.frequency = frequency
        self._rhythm = Rhythm.of(frequency)
        self._period = self._rhythm.period
        self._final = self._rhythm.places(maturity) if cycle.place is None else cycle.place
        # So that dividing the distance to it by the period rounds up.
        self._final_rounded_up = self._final + (self._period - 1)
        # The number of payment dates still to come.
        self.count = np.maximum(self._dates_left_after(as_of), 0)
        # Whether any loan has a broken last period.
        self.odd_end = cycle.place is not None and bool(self.ends_oddly.any())
        if self.odd_end:
            self.count = np.maximum(self.count, 1) * (maturity > as_of)
        # The number of the last payment, which a large instalment may bring forward.
        self.last = self.count
        # How many of the first dates bring no payment, and how many bring no principal. None if no loan has any.
        self.skipped = self._payments_before(cycle.payments_from)
        self.grace = self._payments_before(cycle.principal_from)
        # What is to be repaid once the moratorium is over.
        self.owed: Paise | Reals = amount
        if cycle.capitalised and self.grace is not None:
            self.owed = amount * np.exp(np.minimum(self.grace * np.log1p(self.rate), _LARGEST_GROWTH))

    @property
    def even(self) -> bool:
        """Whether all periods are the same whole months, with no moratorium. `runs` then gives the payments."""
        whole_periods = self.grace is None and not self.odd_end and self.opening is None
        return whole_periods and self.cycle.every == 1 and not self._rhythm.by_weeks

    @cached_property
    def ends_oddly(self) -> NDArray[np.bool_]:
        """The rows whose maturity is not a date of their series."""
        return np.asarray(self._rhythm.dates_at(self._final) != self.maturity)

    @property
    def payments_of_principal(self) -> Counts:
        """How many payments have principal in them, if the amount is repaid in instalments. It is at least one."""
        return np.maximum(-(self._after_grace(self.count) // -self.cycle.every), 1)

    @property
    def first_with_principal(self) -> Counts:
        """The number of the first payment that has principal in it, if the amount is repaid in instalments."""
        return np.maximum(self.count - (self.payments_of_principal - 1) * self.cycle.every, 1)

    def _payments_before(self, month: Counts | None) -> Counts | None:
        """How many payments come before a month, never counting the last. None if no row has any."""
        if month is None:
            return None
        step = self._rhythm.step
        later = np.maximum((self._final // step - month) // (self._period // step) + 1, 1)
        before = np.maximum(self.count - later, 0)
        return before if before.any() else None

    def _dates_left_after(self, day: int | Days) -> Counts:
        left = self._final_rounded_up - self._rhythm.closing_places(day)
        left //= self._period
        return left

    def dates_by(self, day: int | Days) -> Counts:
        """The number of payment dates after the reporting date, up to a day that is not before it."""
        left = self._dates_left_after(day)
        if self.odd_end:
            return np.asarray(np.maximum(self.count - np.maximum(left, 1) * (self.maturity > day), 0))
        return self.count - np.maximum(left, 0)

    def made_by(self, day: int | Days) -> Counts:
        """As `dates_by`, but it stops counting once the loan is repaid."""
        return np.minimum(self.dates_by(day), self.last)

    def date_of(self, payment: Counts | int) -> Days:
        """Payment 0 is the last one before the reporting date."""
        regular = self._rhythm.dates_at(np.asarray(self._final - (self.count - payment) * self._period))
        return np.where(self.count <= payment, self.maturity, regular)

    def date_of_made(self, made: Counts) -> Days:
        """As `date_of`, but quicker, for numbers of payments that do not exceed `count`."""
        if self.odd_end:
            return self.date_of(made)
        return self._rhythm.dates_at(self._place_before_first + made * self._period)

    @cached_property
    def _place_before_first(self) -> Days:
        return np.asarray(self._final - self.count * self._period)

    def interest_on(self, balance: Paise | Reals) -> Reals:
        """For one period."""
        if self.ceiling is None:
            return balance * self.rate
        interest: Reals = np.sign(balance) * np.minimum(np.abs(balance) * self.rate, self.ceiling)
        return interest

    def repaid(self, made: Counts) -> Reals:
        """How much of `owed` the first `made` payments repay, short of the last payment, which repays the rest."""
        return np.zeros(len(made))

    def runs(self, made: Counts) -> list[Run]:
        """The first `made` payments of an even schedule, as runs to be added together. None may be the last payment."""
        return [Run(made, self.interest_on(self.amount))]

    def principal(self, day: int) -> tuple[Paise, Reals | None]:
        made = self.made_by(day)
        repaid = self.repaid(made)
        with np.errstate(invalid="ignore"):
            return np.where(made >= self.last, self.amount, rounded(self.of_amount(repaid))), repaid

    def of_amount(self, repaid: Reals) -> Reals:
        """The part of a repayment that is principal. The rest repays interest that was capitalised."""
        return repaid if self.owed is self.amount else repaid * (self.amount / np.where(self.owed, self.owed, 1))

    def paid_after(self, made: Counts) -> tuple[Reals, Reals]:
        """The principal and the interest that the first `made` payments bring."""
        made = np.minimum(made, self.last)
        repaid = self.repaid(made)
        return np.where(made >= self.last, self.amount, self.of_amount(repaid)), self._interest_after(made, repaid)

    def interest(self, day: int | Days, working: Reals | None) -> Reals:
        return self._interest_after(self.made_by(day), working)

    def _interest_after(self, made: Counts, repaid: Reals | None = None) -> Reals:
        earned = self._earned(made, repaid)
        if self.opening is not None:
            earned = earned + self.opening * (made > 0)
        if self.odd_end:
            earned = earned + self.closing * (made >= self.count)
        if self.owed is not self.amount:
            repaid = np.where(made >= self.last, self.owed, self.repaid(made) if repaid is None else repaid)
            earned = earned + repaid - self.of_amount(repaid)
        without_interest = self.grace if self.cycle.capitalised else self.skipped
        return earned if without_interest is None else earned * (made > without_interest)

    def _earned(self, made: Counts, repaid: Reals | None) -> Reals:
        """The interest of the first `made` payments, as if every period were whole, and without what is capitalised."""
        return self.interest_on(self.owed) * self._after_grace(made) + self._interest_in_grace(made)

    def _after_grace(self, made: Counts) -> Counts:
        """How many of the first `made` payments come after the moratorium."""
        return made if self.grace is None else np.maximum(made - self.grace, 0)

    def _interest_in_grace(self, made: Counts) -> Reals | float:
        if self.grace is None or self.cycle.capitalised:
            return 0.0
        return self.amount * self.rate * np.minimum(made, self.grace)

    @cached_property
    def opened(self) -> NDArray[np.bool_]:
        """The rows whose interest_from_date starts the current period. One from two periods back or more is ignored."""
        since = self.cycle.interest_from
        if since is None:
            return np.zeros(len(self.amount), np.bool_)
        return np.asarray((since != NO_DATE) & (since > self.date_of(-1)) & (self.count > 0))

    @cached_property
    def _starts_oddly(self) -> NDArray[np.bool_]:
        return self.opened & (self.cycle.interest_from != self.date_of(0)) if self.opened.any() else self.opened

    @cached_property
    def opening(self) -> Reals | None:
        """How much more interest a broken first period brings than a whole one. None if no row has such a period."""
        if self.cycle.interest_from is None or not self._starts_oddly.any():
            return None
        first = 1 if self.skipped is None else self.skipped + 1
        by_days = self.coupon * (self.date_of(first) - self.cycle.interest_from) / DAYS_BY_PER_CENT
        return self._adjustment_for_days(self.amount * self._starts_oddly, by_days, first)

    @cached_property
    def closing(self) -> Reals:
        """How much more interest a broken last period brings than a whole one."""
        before = np.maximum(self.count - 1, 0)
        by_days = self.coupon * (self.maturity - self.date_of(before)) / DAYS_BY_PER_CENT
        also_first = self._starts_oddly & (before == (0 if self.skipped is None else self.skipped))
        odd = self.ends_oddly & (self.last == self.count) & (self.count > 0) & ~also_first
        return self._adjustment_for_days(np.where(odd, self.owed - self.repaid(before), 0), by_days, 1)

    def _adjustment_for_days(self, balance: Paise | Reals, by_days: Reals, periods: Counts | int) -> Reals:
        """Interest at `by_days`, less that of so many whole periods. It cannot take away more than those brought."""
        size = np.abs(balance)
        difference = np.maximum(size * (by_days - periods * self.rate), -periods * np.abs(self.interest_on(size)))
        return np.asarray(np.sign(balance) * difference, np.float64)


class EqualPrincipal(Bullet):
    """The same principal each time: the `instalment`, or else what repays the amount. The rest is due at maturity."""

    def __init__(
        self,
        amount: Paise,
        maturity: Days,
        as_of: int,
        coupon: Reals,
        frequency: int,
        instalment: Reals | None = None,
        cycle: Cycle = EVEN,
    ) -> None:
        super().__init__(amount, maturity, as_of, coupon, frequency, None, cycle)
        parts = self.payments_of_principal
        self._first = self.first_with_principal
        self.part = self.owed / parts if instalment is None else instalment * np.sign(amount)
        if instalment is not None:
            needed = np.clip(np.ceil(np.abs(self.owed) / instalment), 1, parts).astype(np.int32)
            self.last = np.minimum(self._first + (needed - 1) * cycle.every, self.count)

    def _parts_repaid(self, made: Counts) -> Counts:
        return np.asarray(np.maximum((made - self._first) // self.cycle.every + 1, 0))

    def repaid(self, made: Counts) -> Reals:
        return self.part * self._parts_repaid(made)

    def _earned(self, made: Counts, repaid: Reals | None) -> Reals:
        # Each part that has been repaid saves a period's interest at every later payment.
        parts = self._parts_repaid(made)
        saved = parts * (made - self._first - self.cycle.every * (parts - 1) / 2)
        return np.asarray(super()._earned(made, repaid) - self.rate * self.part * saved)

    def runs(self, made: Counts) -> list[Run]:
        return [Run(made, self.part + self.amount * self.rate, -self.part * self.rate)]


class Annuity(Bullet):
    """Equal instalments. The balance never grows or goes below zero, and what is left falls due at maturity."""

    def __init__(
        self,
        amount: Paise,
        maturity: Days,
        as_of: int,
        coupon: Reals,
        frequency: int,
        instalment: Reals | None,
        cycle: Cycle = EVEN,
    ) -> None:
        super().__init__(amount, maturity, as_of, coupon, frequency, instalment, cycle)
        self.rate[self.rate == 0] = TINY
        self.growth = np.log1p(self.rate)
        self._overflows = float((self.growth * self.count).max()) > LARGEST_EXPONENT
        first_interest = self.owed * self.rate
        # The first n instalments repay _scale × ((1 + rate)^n - 1), where _scale is the first principal over the rate.
        if instalment is None:
            self._scale = self.owed / self._grown(np.maximum(self._after_grace(self.count), 1))
            self.instalment = first_interest + self._scale * self.rate
            return
        sign = np.sign(amount)
        self.instalment = instalment * sign
        self._scale = np.maximum(instalment - first_interest * sign, 0) * sign / self.rate
        with np.errstate(divide="ignore", invalid="ignore"):
            needed = np.ceil(np.log1p(self.owed / self._scale) / self.growth)
        needed += 0 if self.grace is None else self.grace
        self.last = np.fmin(np.where(self._scale == 0, np.inf, needed), self.count).astype(np.int32)

    @property
    def first_principal(self) -> Reals:
        """The principal in the first instalment. In each later one it has grown by the rate."""
        return self._scale * self.rate

    def _grown(self, made: Counts) -> Reals:
        """(1 + rate)^made - 1."""
        exponent = made * self.growth
        return np.expm1(np.minimum(exponent, LARGEST_EXPONENT) if self._overflows else exponent)

    def repaid(self, made: Counts) -> Reals:
        """As though the last instalment were as large as the others."""
        return self._scale * self._grown(self._after_grace(made))

    def runs(self, made: Counts) -> list[Run]:
        return [Run(made, self.instalment)]

    def _earned(self, made: Counts, repaid: Reals | None) -> Reals:
        paid = self.instalment * self._after_grace(made)
        return paid - (self.repaid(made) if repaid is None else repaid) + self._interest_in_grace(made)
