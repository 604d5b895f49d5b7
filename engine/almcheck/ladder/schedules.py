"""Repayment schedules in closed form: what has been paid by a date, without listing the instalments.

Amounts are paise. Schedules run unrounded; the running total is rounded at each date asked for, so the differences
between dates add up exactly.
"""

from functools import cache, cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.ladder.calendar import MONTH, Days, closing_places, one, places

Paise = NDArray[np.int64]
Reals = NDArray[np.float64]
Counts = NDArray[np.int32]
# Stands in for a rate of zero, at which the annuity formulas divide by nothing.
_TINY = 2.0**-200
_LARGEST_EXPONENT = 600.0


def rounded(amounts: Reals) -> Paise:
    return np.rint(amounts).astype(np.int64)


@cache
def _closing_place(day: int) -> int:
    return int(closing_places(one(day))[0])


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
    """One payment, with simple interest from the reporting date. If it ends early, so does its interest."""

    def __init__(self, amount: Paise, maturity: Days, as_of: int, coupon: Reals) -> None:
        super().__init__(amount, maturity)
        self._as_of = as_of
        self._daily = amount * coupon / 36500

    def interest(self, day: int | Days, working: Reals | None) -> Reals:
        return self.accrued(self.maturity) * (self.maturity <= day)

    def accrued(self, day: Days) -> Reals:
        return self._daily * np.maximum(day - self._as_of, 0)


class Bullet(Repayment):
    """Payment dates count back from maturity and keep its day of the month. Each brings a whole period's interest.

    `ceiling` is the most interest that one payment may bring, whatever the amount's sign.
    """

    def __init__(
        self, amount: Paise, maturity: Days, as_of: int, coupon: Reals, frequency: int, ceiling: Reals | None = None
    ) -> None:
        super().__init__(amount, maturity)
        self.rate = coupon / (100 * frequency)
        self.ceiling = ceiling
        self._period = 12 // frequency * MONTH
        self._place = places(maturity) + (self._period - 1)
        self.count = np.maximum(self._left_after(as_of), 0)
        # The last payment, which a large instalment may bring forward.
        self.last = self.count

    def _left_after(self, day: int | Days) -> Counts:
        left = self._place - (_closing_place(day) if isinstance(day, int) else closing_places(day))
        left //= self._period
        return left

    def made_by(self, day: int | Days) -> Counts:
        """The number of payments after the reporting date, up to a day that is not before it."""
        return np.minimum(self.count - self._left_after(day), self.last)

    def interest_on(self, balance: Paise | Reals) -> Reals:
        """For one period."""
        if self.ceiling is None:
            return balance * self.rate
        interest: Reals = np.sign(balance) * np.minimum(np.abs(balance) * self.rate, self.ceiling)
        return interest

    def repaid(self, made: Counts) -> Reals:
        """Before the last payment."""
        return np.zeros(len(made))

    def runs(self, made: Counts) -> list[Run]:
        """Added together, the first `made` payments, none of which is the last."""
        return [Run(made, self.interest_on(self.amount))]

    def interest(self, day: int | Days, working: Reals | None) -> Reals:
        return self.interest_on(self.amount) * self.made_by(day)


class EqualPrincipal(Bullet):
    @cached_property
    def part(self) -> Reals:
        return self.amount / np.maximum(self.count, 1)

    def repaid(self, made: Counts) -> Reals:
        return self.part * made

    def principal(self, day: int) -> tuple[Paise, Reals | None]:
        made = self.made_by(day)
        return np.where(made >= self.last, self.amount, rounded(self.repaid(made))), None

    def interest(self, day: int | Days, working: Reals | None) -> Reals:
        made = self.made_by(day)
        in_full = self.rate * made * (self.amount - self.part * (made - 1) / 2)
        return in_full if self.ceiling is None else in_full + self._forgone(made, self.ceiling).total()

    def runs(self, made: Counts) -> list[Run]:
        in_full = Run(made, self.part + self.amount * self.rate, -self.part * self.rate)
        return [in_full] if self.ceiling is None else [in_full, self._forgone(made, self.ceiling)]

    def _forgone(self, made: Counts, ceiling: Reals) -> Run:
        """The interest above the ceiling, negated. It shrinks with the balance, so only the first payments have any."""
        above, fall = np.abs(self.amount) * self.rate - ceiling, np.abs(self.part) * self.rate
        capped = np.ceil(np.divide(above, fall, out=np.zeros(len(above)), where=above > 0))
        level = self.interest_on(self.amount) - self.amount * self.rate
        return Run(np.minimum(made, capped).astype(np.int32), level, self.part * self.rate)


class Annuity(Bullet):
    """Equal instalments. The balance never grows or goes below zero, and what is left falls due at maturity."""

    def __init__(
        self, amount: Paise, maturity: Days, as_of: int, coupon: Reals, frequency: int, instalment: Reals | None
    ) -> None:
        super().__init__(amount, maturity, as_of, coupon, frequency, instalment)
        self.rate[self.rate == 0] = _TINY
        self._growth = np.log1p(self.rate)
        self._overflows = float((self._growth * self.count).max()) > _LARGEST_EXPONENT
        first_interest = amount * self.rate
        if instalment is None:
            self._scale = amount / self._grown(np.maximum(self.count, 1))
            self.instalment = first_interest + self._scale * self.rate
            return
        sign = np.sign(amount)
        self.instalment = instalment * sign
        self._scale = np.maximum(instalment - first_interest * sign, 0) * sign / self.rate
        with np.errstate(divide="ignore", invalid="ignore"):
            needed = np.ceil(np.log1p(amount / self._scale) / self._growth)
        self.last = np.fmin(np.where(self._scale == 0, np.inf, needed), self.count).astype(np.int32)

    def _grown(self, made: Counts) -> Reals:
        exponent = made * self._growth
        return np.expm1(np.minimum(exponent, _LARGEST_EXPONENT) if self._overflows else exponent)

    def repaid(self, made: Counts) -> Reals:
        """As though the last instalment were as large as the others."""
        return self._scale * self._grown(made)

    def runs(self, made: Counts) -> list[Run]:
        return [Run(made, self.instalment)]

    def principal(self, day: int) -> tuple[Paise, Reals | None]:
        made = self.made_by(day)
        repaid = self.repaid(made)
        with np.errstate(invalid="ignore"):
            return np.where(made >= self.last, self.amount, rounded(repaid)), repaid

    def interest(self, day: int | Days, working: Reals | None) -> Reals:
        made = self.made_by(day)
        return self.instalment * made - (self.repaid(made) if working is None else working)
