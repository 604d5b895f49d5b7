"""Repayment schedules in closed form: what has been paid by a date, without listing the instalments.

Amounts are paise. Schedules run unrounded; the running total is rounded at each date asked for, so the differences
between dates add up exactly.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.batch import NO_DATE
from almcheck.ladder.calendar import Days
from almcheck.ladder.rhythm import Rhythm

Paise = NDArray[np.int64]
Reals = NDArray[np.float64]
Counts = NDArray[np.int32]
# Stands in for a rate of zero, at which the annuity formulas divide by nothing.
TINY = 2.0**-200
LARGEST_EXPONENT = 600.0
_LARGEST_GROWTH = 30.0


def rounded(amounts: Reals) -> Paise:
    return np.rint(amounts).astype(np.int64)


class Run(NamedTuple):
    """Payments of level + slope * j, a period apart, for j below `payments`."""

    payments: Counts
    level: Reals
    slope: Reals | None = None

    def total(self) -> Reals:
        mean = self.level if self.slope is None else self.level + self.slope * (self.payments - 1) / 2
        return mean * self.payments


class Repayment:
    """What any schedule can say. Running totals at a single date are remembered, as statements share their edges."""

    def __init__(self, amount: Paise, maturity: Days) -> None:
        self.amount = amount
        self.maturity = maturity
        self.ends = int(maturity.max())
        self._paid: dict[int, tuple[Paise, Reals | None]] = {}
        self._interest: dict[int, Paise] = {}

    def principal_by(self, day: int) -> Paise:
        return self.amount if day >= self.ends else self._at(day)[0]

    def interest_by(self, day: int | Days) -> Paise:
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
        """The principal repaid, and any working that saves `interest` from repeating it."""
        return self.amount * (self.maturity <= day), None

    def interest(self, day: int | Days, working: Reals | None) -> Reals:
        raise NotImplementedError


class AtMaturity(Repayment):
    """One payment, with simple interest from a day: the reporting date, or each row's own.

    If it ends early, so does its interest.
    """

    def __init__(self, amount: Paise, maturity: Days, as_of: int | Days, coupon: Reals) -> None:
        super().__init__(amount, maturity)
        self._since = as_of
        self._daily = amount * coupon / 36500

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
    """How a schedule departs from equal periods that count back from maturity.

    Months are counted from 1970. For payments that are weeks apart, days stand in for them.
    """

    # The place of the series' last date, where that is not the maturity. The last payment is still made at maturity.
    place: Days | None = None
    # No principal is due before this month, and nothing at all before that one.
    principal_from: Counts | None = None
    payments_from: Counts | None = None
    capitalised: bool = False
    interest_from: Days | None = None
    # Principal is due with every so many payments of interest.
    every: int = 1


EVEN = Cycle()


class Bullet(Repayment):
    """Payment dates count back from maturity and keep its day of the month. Each brings a whole period's interest.

    `ceiling` is the most interest that one payment may bring after a moratorium, whatever the amount's sign.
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
        self.coupon, self.rate = coupon, coupon / (100 * frequency)
        self.ceiling, self.cycle = ceiling, cycle
        self.frequency, self._rhythm = frequency, Rhythm.of(frequency)
        self._period = self._rhythm.period
        self._final = self._rhythm.places(maturity) if cycle.place is None else cycle.place
        self._place = self._final + (self._period - 1)
        self.count = np.maximum(self._left_after(as_of), 0)
        self.odd_end = cycle.place is not None and bool(self.ends_oddly.any())
        if self.odd_end:
            self.count = np.maximum(self.count, 1) * (maturity > as_of)
        # The last payment, which a large instalment may bring forward.
        self.last = self.count
        self.skipped = self._before(cycle.payments_from)
        self.grace = self._before(cycle.principal_from)
        # What is to be repaid once the moratorium is over.
        self.owed: Paise | Reals = amount
        if cycle.capitalised and self.grace is not None:
            self.owed = amount * np.exp(np.minimum(self.grace * np.log1p(self.rate), _LARGEST_GROWTH))

    @property
    def even(self) -> bool:
        """Whether `runs` gives its payments."""
        whole_periods = self.grace is None and not self.odd_end and self.opening is None
        return whole_periods and self.cycle.every == 1 and not self._rhythm.by_weeks

    @cached_property
    def ends_oddly(self) -> NDArray[np.bool_]:
        """The rows whose maturity is not a date of their series."""
        return np.asarray(self._rhythm.dates_at(self._final) != self.maturity)

    @property
    def payments_of_principal(self) -> Counts:
        return np.maximum(-(self._after_grace(self.count) // -self.cycle.every), 1)

    @property
    def first_with_principal(self) -> Counts:
        """The number of that payment, if the amount is repaid in instalments."""
        return np.maximum(self.count - (self.payments_of_principal - 1) * self.cycle.every, 1)

    def _before(self, month: Counts | None) -> Counts | None:
        """How many payments come before a month; never the last. None if no row has any."""
        if month is None:
            return None
        step = self._rhythm.step
        later = np.maximum((self._final // step - month) // (self._period // step) + 1, 1)
        before = np.maximum(self.count - later, 0)
        return before if before.any() else None

    def _left_after(self, day: int | Days) -> Counts:
        left = self._place - self._rhythm.closing_places(day)
        left //= self._period
        return left

    def dates_by(self, day: int | Days) -> Counts:
        """The number of payment dates after the reporting date, up to a day that is not before it."""
        left = self._left_after(day)
        if self.odd_end:
            return np.asarray(np.maximum(self.count - np.maximum(left, 1) * (self.maturity > day), 0))
        return self.count - np.maximum(left, 0)

    def made_by(self, day: int | Days) -> Counts:
        """The same, without those that come after it is repaid."""
        return np.minimum(self.dates_by(day), self.last)

    def date_of(self, payment: Counts | int) -> Days:
        """Payment 0 is the last one before the reporting date."""
        regular = self._rhythm.dates_at(np.asarray(self._final - (self.count - payment) * self._period))
        return np.where(self.count <= payment, self.maturity, regular)

    def interest_on(self, balance: Paise | Reals) -> Reals:
        """For one period."""
        if self.ceiling is None:
            return balance * self.rate
        interest: Reals = np.sign(balance) * np.minimum(np.abs(balance) * self.rate, self.ceiling)
        return interest

    def repaid(self, made: Counts) -> Reals:
        """Of what is owed, before the last payment."""
        return np.zeros(len(made))

    def runs(self, made: Counts) -> list[Run]:
        """Added together, the first `made` payments of an even schedule, none of which is the last."""
        return [Run(made, self.interest_on(self.amount))]

    def principal(self, day: int) -> tuple[Paise, Reals | None]:
        made = self.made_by(day)
        repaid = self.repaid(made)
        with np.errstate(invalid="ignore"):
            return np.where(made >= self.last, self.amount, rounded(self.of_amount(repaid))), repaid

    def of_amount(self, repaid: Reals) -> Reals:
        """Each repayment is shared between the amount and the interest that was added to it."""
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
        silent = self.grace if self.cycle.capitalised else self.skipped
        return earned if silent is None else earned * (made > silent)

    def _earned(self, made: Counts, repaid: Reals | None) -> Reals:
        """In whole periods, without what is capitalised."""
        return self.interest_on(self.owed) * self._after_grace(made) + self._in_grace(made)

    def _after_grace(self, made: Counts) -> Counts:
        return made if self.grace is None else np.maximum(made - self.grace, 0)

    def _in_grace(self, made: Counts) -> Reals | float:
        if self.grace is None or self.cycle.capitalised:
            return 0.0
        return self.amount * self.rate * np.minimum(made, self.grace)

    @cached_property
    def opened(self) -> NDArray[np.bool_]:
        """The rows that say when their first period opens. A day two periods before its end opens an earlier one."""
        since = self.cycle.interest_from
        if since is None:
            return np.zeros(len(self.amount), np.bool_)
        return np.asarray((since != NO_DATE) & (since > self.date_of(-1)) & (self.count > 0))

    @cached_property
    def _broken(self) -> NDArray[np.bool_]:
        return self.opened & (self.cycle.interest_from != self.date_of(0)) if self.opened.any() else self.opened

    @cached_property
    def opening(self) -> Reals | None:
        """What a broken first period adds to the whole ones that it stands for."""
        if self.cycle.interest_from is None or not self._broken.any():
            return None
        first = 1 if self.skipped is None else self.skipped + 1
        by_days = self.coupon * (self.date_of(first) - self.cycle.interest_from) / 36500
        return self._difference(self.amount * self._broken, by_days, first)

    @cached_property
    def closing(self) -> Reals:
        """The same for a broken last period."""
        before = np.maximum(self.count - 1, 0)
        by_days = self.coupon * (self.maturity - self.date_of(before)) / 36500
        also_first = self._broken & (before == (0 if self.skipped is None else self.skipped))
        odd = self.ends_oddly & (self.last == self.count) & (self.count > 0) & ~also_first
        return self._difference(np.where(odd, self.owed - self.repaid(before), 0), by_days, 1)

    def _difference(self, balance: Paise | Reals, by_days: Reals, periods: Counts | int) -> Reals:
        """It cannot take away more than those periods brought."""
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
        parts, self._first = self.payments_of_principal, self.first_with_principal
        self.part = self.owed / parts if instalment is None else instalment * np.sign(amount)
        if instalment is not None:
            needed = np.clip(np.ceil(np.abs(self.owed) / instalment), 1, parts).astype(np.int32)
            self.last = np.minimum(self._first + (needed - 1) * cycle.every, self.count)

    def _parts(self, made: Counts) -> Counts:
        return np.asarray(np.maximum((made - self._first) // self.cycle.every + 1, 0))

    def repaid(self, made: Counts) -> Reals:
        return self.part * self._parts(made)

    def _earned(self, made: Counts, repaid: Reals | None) -> Reals:
        # Each part that has been repaid saves a period's interest at every later payment.
        parts = self._parts(made)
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
        """In the first instalment. Each later one has more, by the rate."""
        return self._scale * self.rate

    def _grown(self, made: Counts) -> Reals:
        exponent = made * self.growth
        return np.expm1(np.minimum(exponent, LARGEST_EXPONENT) if self._overflows else exponent)

    def repaid(self, made: Counts) -> Reals:
        """As though the last instalment were as large as the others."""
        return self._scale * self._grown(self._after_grace(made))

    def runs(self, made: Counts) -> list[Run]:
        return [Run(made, self.instalment)]

    def _earned(self, made: Counts, repaid: Reals | None) -> Reals:
        paid = self.instalment * self._after_grace(made)
        return paid - (self.repaid(made) if repaid is None else repaid) + self._in_grace(made)
