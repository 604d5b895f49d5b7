"""Pass-through certificates: liabilities that are repaid as the loans of a securitised pool pay.

Loans and certificates name their pool in the `pool` column. A certificate may stand in the files before its loans, so
`reading` sets it aside until they have all been read, and then slots it with the flows that the pool gives it.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch
from almcheck.intake.cash_flows import CashFlows
from almcheck.ladder.impossible_terms import CASH_FLOWS
from almcheck.ladder.recorded import among, dates, numbers
from almcheck.ladder.rhythm import MONTHLY
from almcheck.ladder.row_faults import RowFault, at_fault, refuse_rows
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Bullet, Repayment
from almcheck.model.messages import Message, sentences
from almcheck.model.refusal import Faults, suggest

POOL = "pool"
POOL_UNCLAIMED = "pool_unclaimed"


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
        return any(loans.prepaid is not loans.contract for loans in self.loans)

    @property
    def outstanding(self) -> int:
        not_yet_due = sum(int(loans.contract.amount.sum()) for loans in self.loans if loans.contract)
        return not_yet_due + sum(loans.overdue for loans in self.loans)

    def collected_by(self, day: int, *, prepaid: bool) -> int:
        """The principal that the loans repay by a day. What is past due is taken to come in at once."""
        if (day, prepaid) not in self._collected:
            schedules = (loans.prepaid if prepaid else loans.contract for loans in self.loans)
            scheduled = sum(int(loans.principal(day)[0].sum()) for loans in schedules if loans)
            self._collected[day, prepaid] = scheduled + sum(loans.overdue for loans in self.loans)
        return self._collected[day, prepaid]

    def payouts(self, plan: Bullet, *, prepaid: bool) -> CashFlows:
        """The flows of the certificates whose amounts and payment dates are in `plan`.

        By each date a certificate has had its share of all that was collected. Its last payment repays the rest.
        """
        counts = np.maximum(plan.count, 1)
        days = np.stack([plan.date_of(payment) for payment in range(1, int(counts.max()) + 1)], axis=1)
        flow_dates: list[int] = []
        principal: list[int] = []
        for amount, payment_days, count in zip(plan.amount.tolist(), days.tolist(), counts.tolist(), strict=True):
            paid_before = 0
            for payment, day in enumerate(payment_days[:count], 1):
                share = amount * self.collected_by(day, prepaid=prepaid) // self.claims
                paid = amount if payment == count else min(share, amount)
                flow_dates.append(day)
                principal.append(paid - paid_before)
                paid_before = paid
        # These flows are in no file, so they have no ids or rows. Their interest is left to be worked out.
        no_names = [""] * len(counts)
        offsets = np.concatenate([[0], np.cumsum(counts)]).astype(np.intp)
        no_interest = np.full(len(principal), NO_MONEY)
        no_rows = np.zeros(len(principal), np.int64)
        return CashFlows(
            no_names,
            offsets,
            np.array(flow_dates, np.int32),
            np.array(principal, np.int64),
            no_interest,
            no_rows,
            no_names,
        )


@dataclass
class Certificates(Batch):
    """A batch of certificates, with their pools by name."""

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
    """Splits a batch into its other rows and its certificates, which come as a list of one batch or none.

    A certificate that has entries in the file of cash flows follows those, and is not set aside.
    """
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
    """The certificates that were set aside, ready to be slotted. `loans` are those of each pool, by name."""
    claims = Counter[str]()
    for batch in batches:
        for at, paise in enumerate(batch.money["amount"].tolist()):
            claims[batch.cell(POOL, at)] += paise
    pools = {name: Pool(loans[name], paise) for name, paise in claims.items() if name in loans}
    for batch in batches:
        if _is_sound(batch, sorted(loans), faults):
            frequency = numbers(batch, "frequency")
            batch.numbers["frequency"] = np.where(np.isnan(frequency), MONTHLY, frequency)
            yield Certificates(**vars(batch), pools=pools)


def _is_sound(batch: Batch, known_pools: list[str], faults: Faults) -> bool:
    """Refuses the certificates that cannot be scheduled. Returns whether there were none."""
    row_faults = [
        RowFault(
            (dates(batch, "maturity_date") == NO_DATE) & np.isnan(numbers(batch, "term_months")),
            "maturity_date",
            Message("is blank for a pass-through certificate"),
            Message("Give its final maturity."),
        ),
        RowFault(
            (numbers(batch, "frequency") == 0) | (numbers(batch, "interest_frequency") == 0),
            "frequency",
            Message("is 0 for a certificate that is repaid as its pool pays"),
            Message("Give its payouts a year, or leave it blank for monthly ones."),
        ),
    ]
    for name in set(batch.labels[POOL].names) - set(known_pools):
        remedy = sentences(
            suggest(name, known_pools) if known_pools else None,
            Message("Name it on its loans too, or give a schedule under {cash_flows}.", cash_flows=CASH_FLOWS),
        )
        problem = Message("is the pool of no loan in the book")
        row_faults.append(RowFault(among(batch, POOL, name), POOL, problem, remedy))
    refuse_rows(batch, faults, *row_faults)
    return not at_fault(row_faults).any()
