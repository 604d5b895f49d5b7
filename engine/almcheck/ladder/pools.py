"""Pass-through certificates, which are repaid as the loans of their pool pay.

A certificate may stand in the files before its loans, so it is set aside until they have all been read.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch
from almcheck.intake.cash_flows import CashFlows
from almcheck.ladder.recorded import among, dates, numbers
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Bullet, Repayment
from almcheck.model.refusal import Faults, suggest

POOL = "pool"
POOL_UNCLAIMED = "pool_unclaimed"
_MONTHLY = 12


class PooledLoans(NamedTuple):
    """Some performing loans of a pool. `prepaid` is the contract itself where the policy has no rate for them."""

    overdue: int
    contract: Repayment | None
    prepaid: Repayment | None


@dataclass
class Pool:
    """`claims` are the paise of all the certificates that name it."""

    loans: Sequence[PooledLoans]
    claims: int
    _collected: dict[tuple[int, bool], int] = field(default_factory=dict)

    @property
    def prepays(self) -> bool:
        return any(some.prepaid is not some.contract for some in self.loans)

    @property
    def outstanding(self) -> int:
        return sum(some.overdue + (int(some.contract.amount.sum()) if some.contract else 0) for some in self.loans)

    def collected_by(self, day: int, *, prepaid: bool) -> int:
        """Principal. What is past due is taken to come in at once, which pays the certificates soonest."""
        if (day, prepaid) not in self._collected:
            schedules = (some.prepaid if prepaid else some.contract for some in self.loans)
            scheduled = sum(int(loans.principal(day)[0].sum()) for loans in schedules if loans)
            self._collected[day, prepaid] = scheduled + sum(some.overdue for some in self.loans)
        return self._collected[day, prepaid]

    def payouts(self, plan: Bullet, *, prepaid: bool) -> CashFlows:
        """On each of its payment dates, a certificate takes its share of all that has been collected."""
        count = np.maximum(plan.count, 1)
        days = np.stack([plan.date_of(payment) for payment in range(1, int(count.max()) + 1)], axis=1)
        flow_dates, principal = list[int](), list[int]()
        for amount, own_days, payments in zip(plan.amount.tolist(), days.tolist(), count.tolist(), strict=True):
            paid = 0
            for payment, day in enumerate(own_days[:payments], 1):
                share = amount * self.collected_by(day, prepaid=prepaid) // self.claims
                due = amount if payment == payments else min(share, amount)
                flow_dates.append(day)
                principal.append(due - paid)
                paid = due
        size = len(principal)
        return CashFlows(
            [""] * len(count),
            np.concatenate([[0], np.cumsum(count)]).astype(np.intp),
            np.array(flow_dates, np.int32),
            np.array(principal, np.int64),
            np.full(size, NO_MONEY),
            np.zeros(size, np.int64),
            [""] * len(count),
        )


@dataclass
class Certificates(Batch):
    pools: Mapping[str, Pool] = field(default_factory=dict)

    def take(self, at: NDArray[np.intp]) -> "Certificates":
        return Certificates(**vars(super().take(at)), pools=self.pools)


def pools_owed(batch: Batch, context: RunContext) -> set[str]:
    """The pools that the batch's liabilities name."""
    if POOL not in batch.labels:
        return set()
    owed = among(batch, "head", *(head.id for head in context.rulebook.heads if head.side == "liability"))
    return set(batch.labels[POOL].take(np.flatnonzero(owed)).names) if owed.any() else set()


def set_aside(batch: Batch, context: RunContext) -> tuple[Batch, list[Batch]]:
    """A batch without its certificates, and those. One that the lender has given a schedule follows it instead."""
    if POOL not in batch.labels or context.redefines(POOL):
        return batch, []
    owed = (head.id for head in context.rulebook.heads if head.side == "liability" and head.balance_sheet)
    waiting = among(batch, "head", *owed) & ~among(batch, POOL, "") & (batch.money["amount"] > 0)
    if context.cash_flows and waiting.any():
        waiting &= context.cash_flows.find(batch) < 0
    if not waiting.any():
        return batch, []
    return batch.take(np.flatnonzero(~waiting)), [batch.take(np.flatnonzero(waiting))]


def with_their_pools(
    batches: Sequence[Batch], loans: Mapping[str, Sequence[PooledLoans]], faults: Faults
) -> Iterator[Certificates]:
    claims = Counter[str]()
    for batch in batches:
        for at, paise in enumerate(batch.money["amount"].tolist()):
            claims[batch.cell(POOL, at)] += paise
    pools = {name: Pool(loans[name], paise) for name, paise in claims.items() if name in loans}
    for batch in batches:
        if _is_sound(batch, sorted(loans), faults):
            frequency = numbers(batch, "frequency")
            batch.numbers["frequency"] = np.where(np.isnan(frequency), _MONTHLY, frequency)
            yield Certificates(**vars(batch), pools=pools)


def _is_sound(batch: Batch, known: list[str], faults: Faults) -> bool:
    ended = (dates(batch, "maturity_date") != NO_DATE) | ~np.isnan(numbers(batch, "term_months"))
    refusals = [
        (~ended, "maturity_date", "is blank for a pass-through certificate", "Give its final maturity."),
        (
            (numbers(batch, "frequency") == 0) | (numbers(batch, "interest_frequency") == 0),
            "frequency",
            "is 0 for a certificate that is repaid as its pool pays",
            "Give its payouts a year, or leave it blank for monthly ones.",
        ),
    ]
    for name in set(batch.labels[POOL].names) - set(known):
        remedy = (
            f"{suggest(name, known) if known else ''} Name it on its loans too, or give a schedule under cash_flows."
        )
        refusals.append((among(batch, POOL, name), POOL, "is the pool of no loan in the book", remedy.strip()))
    for rows, *fault in refusals:
        batch.refuse(faults, np.flatnonzero(rows), *fault)
    return not any(rows.any() for rows, *_ in refusals)
