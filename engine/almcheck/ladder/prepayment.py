"""The schedule of loans that borrowers repay early, at the steady rate that the policy assumes.

Let s be the share of a balance that is not prepaid in one period. At 12% a year on a monthly loan, s is 0.88^(1/12).
The balance after the k-th payment is then the contractual one × s^k, and that payment's interest is the contractual
one × s^(k-1). `Group.shortened` makes it.
"""

import math

import numpy as np

from almcheck.classify.calendar import Days
from almcheck.ladder.day_counts import ByDays, plan_of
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
        self.plan = plan_of(contract)
        self._log_s = math.log1p(-annual_pct / 100) / self.plan.frequency
        # Three tables, indexed by the number of payments k: s^k, and the sums of s^j and of j × s^j for j below k.
        payments = np.arange(int(self.plan.count.max()) + 1)
        self._surviving: Reals = np.exp(self._log_s * payments)
        self._sums: Reals = np.cumsum(self._surviving) - self._surviving
        self._moments: Reals = np.cumsum(payments * self._surviving) - payments * self._surviving
        self._series: tuple[Reals, Reals] | None = None
        # Some number of payments, with the interest that they bring by the contract and after prepayment.
        self._last_step: tuple[int, Reals, Reals] | None = None

    def _made_by(self, day: int | Days) -> Counts:
        return self.plan.dates_by(day) if isinstance(self._contract, ByDays) else self.plan.made_by(day)

    def principal(self, day: int) -> tuple[Paise, Reals | None]:
        left = self.amount - self._contract.principal_by(day)
        return self.amount - rounded(left * self._surviving.take(self._made_by(day))), None

    def interest(self, day: int | Days, working: Reals | None) -> Reals:
        return self._interest_after(self._made_by(day))

    def paid_after(self, made: Counts) -> tuple[Reals, Reals]:
        """The principal and the interest that the first `made` payments bring."""
        left = self.amount - self._contract.paid_after(made)[0]
        made = made if isinstance(self._contract, ByDays) else np.minimum(made, self.plan.last)
        return self.amount - left * self._surviving.take(made), self._interest_after(made)

    def _interest_after(self, made: Counts) -> Reals:
        """The interest that the first `made` payments bring: by formula where there is one, and else step by step."""
        plan = self.plan
        if plan is not self._contract or plan.cycle.capitalised or plan.cycle.every > 1:
            return self._payment_by_payment(made)
        if plan.grace is None:
            earned = self._while_repaying(made)
        else:
            in_moratorium = np.minimum(made, plan.grace)
            earned = plan.amount * plan.rate * self._sums.take(in_moratorium)
            earned += self._surviving.take(in_moratorium) * self._while_repaying(made - in_moratorium)
        if plan.opening is not None:
            earned += plan.opening * (made > 0)
        if plan.odd_end:
            earned += plan.closing * self._surviving.take(np.maximum(plan.count - 1, 0)) * (made >= plan.count)
        return earned if plan.skipped is None else earned * (made > plan.skipped)

    def _while_repaying(self, made: Counts) -> Reals:
        """The interest of the first `made` payments that have principal, in closed form."""
        plan = self.plan
        sums = self._sums.take(made)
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
        """Buckets are asked for in order, so each call goes on from the step that an earlier one reached."""
        most = int(made.max())
        # Nothing happens to a loan after its last payment, so any later step serves it.
        wanted = np.where(made >= self.plan.count, most, made)
        least = int(wanted.min())
        start = (0, np.zeros(len(made)), np.zeros(len(made)))
        if self._last_step and self._last_step[0] <= least:
            start = self._last_step
        payment, contractual, earned = start
        answer = earned
        while payment < most:
            payment += 1
            contractual_before = contractual
            _, contractual = self._contract.paid_after(np.minimum(self.plan.count, payment))
            earned = earned + (contractual - contractual_before) * self._surviving[payment - 1]
            answer = np.where(wanted >= payment, earned, answer)
            if payment == least:
                self._last_step = (payment, contractual, earned)
        return answer
