"""A schedule that borrowers shorten by repaying early, at a steady rate.

With s the share of a balance that outlasts one period, the balance after the k-th payment is the contractual one × s^k,
and that payment's interest is the contractual one × s^(k-1).
"""

import math

import numpy as np

from almcheck.ladder.calendar import Days
from almcheck.ladder.day_counts import ByDays
from almcheck.ladder.flat_rate import FlatRate
from almcheck.ladder.schedules import (
    LARGEST_EXPONENT,
    TINY,
    Annuity,
    Bullet,
    Counts,
    EqualPrincipal,
    Paise,
    Reals,
    Repayment,
    rounded,
)


class Prepaid(Repayment):
    """`contract` is the schedule without prepayment. What it has worked out is used again."""

    def __init__(self, contract: Bullet | ByDays, annual_pct: float) -> None:
        super().__init__(contract.amount, contract.maturity)
        self._contract = contract
        self.plan: Bullet = contract.plan if isinstance(contract, ByDays) else contract
        self._log_s = math.log1p(-annual_pct / 100) / self.plan.frequency
        # Each is by the number of payments: s^k, and the sums of s^j and of j × s^j for j below k.
        payments = np.arange(int(self.plan.count.max()) + 1)
        self._lasting: Reals = np.exp(self._log_s * payments)
        self._sums: Reals = np.cumsum(self._lasting) - self._lasting
        self._moments: Reals = np.cumsum(payments * self._lasting) - payments * self._lasting
        self._series: tuple[Reals, Reals] | None = None
        # Some number of payments, with the interest that they bring by the contract and after prepayment.
        self._walked: tuple[int, Reals, Reals] | None = None

    def _made_by(self, day: int | Days) -> Counts:
        return self.plan.dates_by(day) if isinstance(self._contract, ByDays) else self.plan.made_by(day)

    def principal(self, day: int) -> tuple[Paise, Reals | None]:
        left = self.amount - self._contract.principal_by(day)
        return self.amount - rounded(left * self._lasting.take(self._made_by(day))), None

    def interest(self, day: int | Days, working: Reals | None) -> Reals:
        return self._interest_after(self._made_by(day))

    def paid_after(self, made: Counts) -> tuple[Reals, Reals]:
        """The principal and the interest that the first `made` payments bring."""
        left = self.amount - self._contract.paid_after(made)[0]
        made = made if isinstance(self._contract, ByDays) else np.minimum(made, self.plan.last)
        return self.amount - left * self._lasting.take(made), self._interest_after(made)

    def _interest_after(self, made: Counts) -> Reals:
        plan = self.plan
        if plan is not self._contract or plan.cycle.capitalised or plan.cycle.every > 1:
            return self._payment_by_payment(made)
        if plan.grace is None:
            earned = self._while_repaying(made)
        else:
            waited = np.minimum(made, plan.grace)
            earned = plan.amount * plan.rate * self._sums.take(waited)
            earned += self._lasting.take(waited) * self._while_repaying(made - waited)
        if plan.opening is not None:
            earned += plan.opening * (made > 0)
        if plan.odd_end:
            earned += plan.closing * self._lasting.take(np.maximum(plan.count - 1, 0)) * (made >= plan.count)
        return earned if plan.skipped is None else earned * (made > plan.skipped)

    def _while_repaying(self, made: Counts) -> Reals:
        """The interest of the first `made` payments that have principal, in closed form."""
        plan, sums = self.plan, self._sums.take(made)
        if isinstance(plan, FlatRate):
            return plan.charge * sums
        if isinstance(plan, EqualPrincipal):
            return plan.rate * (plan.amount * sums - plan.part * self._moments.take(made))
        assert isinstance(plan, Annuity)
        return plan.instalment * sums - self._annuity_principal(plan, made)

    def _annuity_principal(self, plan: Annuity, made: Counts) -> Reals:
        """The principal in an EMI grows with the rate and shrinks with prepayment, so it is a geometric series."""
        if self._series is None:
            growth = plan.growth + self._log_s
            growth[growth == 0] = TINY
            self._series = growth, plan.first_principal / np.expm1(growth)
        growth, scale = self._series
        return scale * np.expm1(np.minimum(made * growth, LARGEST_EXPONENT))

    def _payment_by_payment(self, made: Counts) -> Reals:
        """Buckets are asked for in order, so each walk goes on from where an earlier one stood."""
        most = int(made.max())
        # Nothing happens to a loan after its last payment, so any later stage serves it.
        wanted = np.where(made >= self.plan.count, most, made)
        least, nothing = int(wanted.min()), np.zeros(len(made))
        payment, contractual, earned = (
            self._walked if self._walked and self._walked[0] <= least else (0, nothing, nothing)
        )
        found = earned
        while payment < most:
            payment += 1
            so_far = self._contract.paid_after(np.minimum(self.plan.count, payment))[1]
            earned, contractual = earned + (so_far - contractual) * self._lasting[payment - 1], so_far
            found = np.where(wanted >= payment, earned, found)
            if payment == least:
                self._walked = (payment, contractual, earned)
        return found
