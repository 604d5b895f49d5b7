"""The rows of a batch that share every fact, and so are treated alike."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.facts import Facts, Kinds, joined, without
from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch
from almcheck.ladder.calendar import Days
from almcheck.ladder.dated_flows import DatedFlows
from almcheck.ladder.day_counts import ByDays
from almcheck.ladder.own_part import HEDGED, WHOLE_AMOUNT
from almcheck.ladder.pools import POOL, Certificates, Pool
from almcheck.ladder.prepayment import Prepaid
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Bullet, Paise, Reals, Repayment, rounded
from almcheck.ladder.scheduling import by_terms, interest_cycle, payment_dates
from almcheck.model.refusal import Faults
from almcheck.model.results.base import Account, rupees
from almcheck.rulebook.rules import Rule
from almcheck.rulebook.vocabulary import FUTURE

Rows = NDArray[np.intp]
Mask = NDArray[np.bool_]
# The fact that a row has its own entries in the file of cash flows.
DATED = "cash_flows"


class Unusable(Exception):
    """Some rows of a group have a fault, which has been recorded."""


class Group:
    def __init__(
        self, context: RunContext, faults: Faults, batch: Batch, facts: Facts, at: Rows, kinds: Kinds | None = None
    ) -> None:
        self.context, self.faults, self.batch, self.facts, self.at = context, faults, batch, facts, at
        self.batch_kinds = kinds
        self.head = context.rulebook.head[facts.word("head")]
        self.amount = batch.money["amount"].take(at)
        self.performing = facts["asset_class"] == "standard" or self.head.side != "asset"
        # The rows at fault, by column and problem. Both statements may find the same one.
        self.refused: dict[tuple[str, str], Rows] = {}
        self._dates: dict[str, Days] = {}
        self._numbers: dict[str, Reals] = {}
        self._schedules: dict[tuple[bool, bool, float | None], Repayment] = {}

    def __len__(self) -> int:
        return len(self.at)

    @cached_property
    def kinds(self) -> dict[int, Facts]:
        """Every fact of each kind of row that it has, those that only worksheets test among them."""
        if self.batch_kinds is None:
            return {0: self.facts}
        present = np.flatnonzero(np.bincount(self._codes)).tolist()
        return {kind: joined(self.facts, self.batch_kinds.facts[kind]) for kind in present}

    @cached_property
    def statement_facts(self) -> Facts:
        """Without those that only worksheets test, so that cells are the same however rows are grouped."""
        return without(self.facts, self.context.worksheets_own)

    @cached_property
    def _codes(self) -> Rows:
        assert self.batch_kinds is not None
        return self.batch_kinds.codes.take(self.at)

    def by_kind(self, amounts: Paise, pick: Rows | None = None, ufunc: np.ufunc = np.add) -> list[int]:
        """Their sums, each at its kind's place."""
        if self.batch_kinds is None:
            return [int(ufunc.reduce(amounts))]
        found = np.zeros(len(self.batch_kinds.facts), np.int64)
        ufunc.at(found, self._codes if pick is None else self._codes.take(pick), amounts)
        return list(found.tolist())

    def of_kind(self, kind: int) -> tuple["Group", Rows | slice]:
        """With the places of its rows in this group."""
        if self.batch_kinds is None:
            return self, slice(None)
        pick = np.flatnonzero(self._codes == kind)
        return Group(self.context, self.faults, self.batch, self.kinds[kind], self.at.take(pick)), pick

    def money(self, column: str) -> Paise:
        """A blank is nothing."""
        if column not in self.batch.money:
            return np.zeros(len(self), np.int64)
        paise = self.batch.money[column].take(self.at)
        paise[paise == NO_MONEY] = 0
        return paise

    def date(self, column: str) -> Days:
        if column not in self._dates:
            whole = self.batch.dates.get(column)
            self._dates[column] = np.full(len(self), NO_DATE, np.int32) if whole is None else whole.take(self.at)
        return self._dates[column]

    def number(self, column: str) -> Reals:
        if column not in self._numbers:
            whole = self.batch.numbers.get(column)
            self._numbers[column] = np.full(len(self), np.nan) if whole is None else whole.take(self.at)
        return self._numbers[column]

    @cached_property
    def net(self) -> Paise:
        """A non-performing row less what is held against it, which cannot take it below nothing."""
        if self.performing:
            return self.amount
        return self.amount - np.minimum(np.abs(self.money("provision")), np.maximum(self.amount, 0))

    def to_net(self, gross: Paise) -> Paise:
        """A running total of the gross amount, scaled to net."""
        if self.performing:
            return gross
        return np.where(
            gross == self.amount, self.net, rounded(gross * (self.net / np.where(self.amount, self.amount, 1)))
        )

    @property
    def frequency(self) -> int:
        if "frequency" in self.facts:
            return int(self.facts["frequency"])
        return 2 if self.facts["repayment"] == "bullet" else 12

    @property
    def interest_frequency(self) -> int:
        """A recurring deposit's frequency is that of its deposits; it pays only at maturity."""
        if self.facts["repayment"] == "recurring":
            return 0
        return int(self.facts["interest_frequency"]) if "interest_frequency" in self.facts else self.frequency

    @property
    def amortises(self) -> bool:
        return DATED in self.facts or (self.facts["repayment"] in ("emi", "equal_principal") and self.frequency > 0)

    @property
    def states_interest(self) -> bool:
        """Whether the contract says what it pays at the end."""
        return "maturity_amount" in self.facts and not self.interest_frequency and DATED not in self.facts

    @cached_property
    def prepayment_pct(self) -> float:
        """The policy's rate, for performing instalment loans; else nothing."""
        given = self.context.policy.prepayment.get(self.head.id)
        reached = self.performing and self.amortises and self.facts["maturity_date"] == FUTURE
        return float(given.annual_pct) if given and reached else 0.0

    @property
    def pool(self) -> Pool | None:
        """For pass-through certificates, the loans that repay them."""
        return self.batch.pools[self.facts.word(POOL)] if isinstance(self.batch, Certificates) else None

    @property
    def prepays(self) -> bool:
        """Whether the policy's prepayment changes its schedule."""
        return self.pool.prepays if self.pool else bool(self.prepayment_pct)

    def coupon(self, rule: Rule) -> Reals:
        """A row with no coupon, and none to stand in, is scheduled without interest."""
        return self.number("coupon") if (stand_in := self._stand_in(rule)) is None else np.full(len(self), stand_in)

    def _stand_in(self, rule: Rule) -> float | None:
        return None if "coupon" in self.facts else self.context.rates.stand_in_coupon(rule, self.facts) or 0.0

    def schedule(self, rule: Rule, *, less_overdue: bool = False, prepaid: bool = False) -> Repayment:
        """On the gross amount: the contract's, or with `prepaid` as the policy expects it to be paid."""
        key = (less_overdue, prepaid and self.prepays, self._stand_in(rule))
        if key not in self._schedules:
            amount = self.amount - self.money("overdue_amount") if less_overdue else self.amount
            if not key[1]:
                self._schedules[key] = self.schedule_at(amount, self.coupon(rule))
            elif self.pool:
                self._schedules[key] = self.dated_flows(amount, self.coupon(rule), prepaid=True)
            else:
                self._schedules[key] = self.shortened(self.schedule(rule, less_overdue=less_overdue))
        return self._schedules[key]

    def shortened(self, contract: Repayment) -> Repayment:
        """By the policy's rate of prepayment, if it has one for these rows."""
        if not self.prepayment_pct:
            return contract
        if isinstance(contract, DatedFlows):
            return contract.prepaid(self.prepayment_pct)
        assert isinstance(contract, Bullet | ByDays)
        return Prepaid(contract, self.prepayment_pct)

    def schedule_at(self, amount: Paise, coupon: Reals) -> Repayment:
        return self.dated_flows(amount, coupon) if DATED in self.facts else by_terms(self, amount, coupon)

    def dated_flows(self, amount: Paise, coupon: Reals, *, prepaid: bool = False) -> DatedFlows:
        if self.pool:
            flows = self.pool.payouts(payment_dates(self, self.date("maturity_date")), prepaid=prepaid)
            loans = np.arange(len(self))
        else:
            assert self.context.cash_flows is not None
            flows, loans = self.context.cash_flows, self.batch.numbers[DATED].take(self.at).astype(np.intp)
        whole = (self.amount, self.money(WHOLE_AMOUNT)) if WHOLE_AMOUNT in self.batch.money else None
        cycle = interest_cycle(self) if coupon.any() else None
        return DatedFlows(
            amount, self.context.as_of, coupon, flows, loans, cycle=cycle, whole=whole, swapped=self.is_hedged
        )

    @property
    def is_hedged(self) -> bool:
        return HEDGED in self.facts and not self.context.redefines(HEDGED)

    def require(self, sound: Mask | bool, column: str, problem: str, remedy: str) -> None:
        if not np.all(sound):
            if (column, problem) not in self.refused:
                self.refused[column, problem] = self.at if isinstance(sound, bool) else self.at[~sound]
                self.batch.refuse(self.faults, self.refused[column, problem], column, problem, remedy)
            raise Unusable

    def accounts(self, pick: Rows, amounts: Paise, rule: str | None = None) -> list[Account]:
        at = self.at[pick]
        found = zip(self.batch.ids_at(at), self.batch.rows[at].tolist(), amounts.tolist(), strict=True)
        return [
            Account(id=name, file=self.batch.file, row=row, amount=rupees(paise), rule=rule)
            for name, row, paise in found
        ]
