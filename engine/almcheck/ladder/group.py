"""A group: the rows of a batch that have the same facts, and so the same rules and the same kind of schedule.

The engine works on a group at a time, with one array element for each row. A group gives its rows' columns and their
repayment schedule, and is where a fault in some of its rows is recorded. `slotting` makes the groups.
"""

from functools import cached_property
from typing import NoReturn

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.calendar import Days
from almcheck.classify.facts import Facts, Kinds, joined
from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch
from almcheck.ladder.dated_flows import DatedFlows
from almcheck.ladder.day_counts import ByDays
from almcheck.ladder.own_part import HEDGED, WHOLE_AMOUNT
from almcheck.ladder.pools import POOL, Certificates, Pool
from almcheck.ladder.prepayment import Prepaid
from almcheck.ladder.rhythm import HALF_YEARLY, MONTHLY
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Bullet, Paise, Reals, Repayment, rounded
from almcheck.ladder.scheduling import by_terms, interest_cycle, payment_dates
from almcheck.model.format_words import STANDARD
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
    """`at` are the rows' indexes in the batch.

    Rows of one group may still differ in facts that only worksheets test. Each combination of those is a *kind*, and
    `kinds` says which kind each row of the batch is.
    """

    def __init__(
        self, context: RunContext, faults: Faults, batch: Batch, facts: Facts, at: Rows, kinds: Kinds | None = None
    ) -> None:
        self.context = context
        self.faults = faults
        self.batch = batch
        self.facts = facts
        self.at = at
        self.batch_kinds = kinds
        self.head = context.rulebook.head[facts.word("head")]
        self.amount = batch.money["amount"].take(at)
        self.performing = facts["asset_class"] == STANDARD or self.head.side != "asset"
        # The rows at fault, by column and problem. Both statements may find the same one.
        self.refused: dict[tuple[str, str], Rows] = {}
        self._dates: dict[str, Days] = {}
        self._numbers: dict[str, Reals] = {}
        self._schedules: dict[tuple[bool, bool, float | None], Repayment] = {}

    def __len__(self) -> int:
        return len(self.at)

    @cached_property
    def kinds(self) -> dict[int, Facts]:
        """By code, all the facts of each kind of row in the group, including those that only worksheets test."""
        if self.batch_kinds is None:
            return {0: self.facts}
        present = np.flatnonzero(np.bincount(self._kind_codes)).tolist()
        return {kind: joined(self.facts, self.batch_kinds.facts[kind]) for kind in present}

    @cached_property
    def statement_facts(self) -> Facts:
        """The facts without those that only worksheets test, so that cells are the same however rows were grouped."""
        return self.context.statement_facts(self.facts)

    @cached_property
    def _kind_codes(self) -> Rows:
        assert self.batch_kinds is not None
        return self.batch_kinds.codes.take(self.at)

    def by_kind(self, amounts: Paise, pick: Rows | None = None, ufunc: np.ufunc = np.add) -> list[int]:
        """The sum of `amounts` for each kind, indexed by its code. `pick` are the rows that the amounts belong to."""
        if self.batch_kinds is None:
            return [int(ufunc.reduce(amounts))]
        totals = np.zeros(len(self.batch_kinds.facts), np.int64)
        ufunc.at(totals, self._kind_codes if pick is None else self._kind_codes.take(pick), amounts)
        return list(totals.tolist())

    def of_kind(self, kind: int) -> tuple["Group", Rows | slice]:
        """The rows of one kind as a group of their own, and their indexes in this group."""
        if self.batch_kinds is None:
            return self, slice(None)
        pick = np.flatnonzero(self._kind_codes == kind)
        return Group(self.context, self.faults, self.batch, self.kinds[kind], self.at.take(pick)), pick

    def money(self, column: str) -> Paise:
        """A blank is 0."""
        if column not in self.batch.money:
            return np.zeros(len(self), np.int64)
        paise = self.batch.money[column].take(self.at)
        paise[paise == NO_MONEY] = 0
        return paise

    def date(self, column: str) -> Days:
        """A blank is NO_DATE."""
        if column not in self._dates:
            whole = self.batch.dates.get(column)
            self._dates[column] = np.full(len(self), NO_DATE, np.int32) if whole is None else whole.take(self.at)
        return self._dates[column]

    def number(self, column: str) -> Reals:
        """A blank is NaN."""
        if column not in self._numbers:
            whole = self.batch.numbers.get(column)
            self._numbers[column] = np.full(len(self), np.nan) if whole is None else whole.take(self.at)
        return self._numbers[column]

    @cached_property
    def net(self) -> Paise:
        """The amount, less the provision if the row is non-performing. A provision cannot take it below 0."""
        if self.performing:
            return self.amount
        return self.amount - np.minimum(np.abs(self.money("provision")), np.maximum(self.amount, 0))

    def to_net(self, gross: Paise) -> Paise:
        """Scales a running total of the gross amount, so that it ends at exactly the net amount."""
        if self.performing:
            return gross
        net_share = self.net / np.where(self.amount, self.amount, 1)
        return np.where(gross == self.amount, self.net, rounded(gross * net_share))

    @property
    def frequency(self) -> int:
        """Payments a year, with a blank at its default. 0 is one payment, at maturity."""
        if "frequency" in self.facts:
            return int(self.facts["frequency"])
        return HALF_YEARLY if self.facts["repayment"] == "bullet" else MONTHLY

    @property
    def interest_frequency(self) -> int:
        """Payments of interest a year. A recurring deposit has none before maturity, whatever its frequency."""
        if self.facts["repayment"] == "recurring":
            return 0
        return int(self.facts["interest_frequency"]) if "interest_frequency" in self.facts else self.frequency

    @property
    def amortises(self) -> bool:
        """Whether principal is repaid before maturity."""
        return DATED in self.facts or (self.facts["repayment"] in ("emi", "equal_principal") and self.frequency > 0)

    @property
    def states_interest(self) -> bool:
        """Whether the contract says what it pays at the end."""
        return "maturity_amount" in self.facts and not self.interest_frequency and DATED not in self.facts

    @cached_property
    def prepayment_pct(self) -> float:
        """The policy's yearly rate of prepayment. It is 0 unless these are performing instalment loans."""
        assumption = self.context.policy.prepayment.get(self.head.id)
        applies = self.performing and self.amortises and self.facts["maturity_date"] == FUTURE
        return float(assumption.annual_pct) if assumption and applies else 0.0

    @property
    def pool(self) -> Pool | None:
        """For pass-through certificates, the loans that repay them."""
        return self.batch.pools[self.facts.word(POOL)] if isinstance(self.batch, Certificates) else None

    @property
    def prepays(self) -> bool:
        """Whether the policy's prepayment changes its schedule."""
        return self.pool.prepays if self.pool else bool(self.prepayment_pct)

    def coupon(self, rule: Rule) -> Reals:
        """In per cent a year. A row with no coupon, and none to stand in, is scheduled without interest."""
        stand_in = self._stand_in_coupon(rule)
        return self.number("coupon") if stand_in is None else np.full(len(self), stand_in)

    def _stand_in_coupon(self, rule: Rule) -> float | None:
        """None if the rows have coupons of their own."""
        if "coupon" in self.facts:
            return None
        return self.context.rates.stand_in_coupon(rule, self.facts) or 0.0

    def schedule(self, rule: Rule, *, less_overdue: bool = False, prepaid: bool = False) -> Repayment:
        """How the gross amount is repaid: by the contract, or with `prepaid` as the policy expects.

        With `less_overdue`, the part that is already past due is left out.
        """
        prepaid = prepaid and self.prepays
        key = (less_overdue, prepaid, self._stand_in_coupon(rule))
        if key not in self._schedules:
            amount = self.amount - self.money("overdue_amount") if less_overdue else self.amount
            if not prepaid:
                self._schedules[key] = self.schedule_at(amount, self.coupon(rule))
            elif self.pool:
                self._schedules[key] = self.dated_flows(amount, self.coupon(rule), prepaid=True)
            else:
                self._schedules[key] = self.shortened(self.schedule(rule, less_overdue=less_overdue))
        return self._schedules[key]

    def shortened(self, contract: Repayment) -> Repayment:
        """The schedule after the policy's rate of prepayment, if it has one for these rows."""
        if not self.prepayment_pct:
            return contract
        if isinstance(contract, DatedFlows):
            return contract.prepaid(self.prepayment_pct)
        assert isinstance(contract, Bullet | ByDays)
        return Prepaid(contract, self.prepayment_pct)

    def schedule_at(self, amount: Paise, coupon: Reals) -> Repayment:
        """The contract's schedule for a given amount and coupon. Unlike `schedule`, it is not remembered."""
        return self.dated_flows(amount, coupon) if DATED in self.facts else by_terms(self, amount, coupon)

    def dated_flows(self, amount: Paise, coupon: Reals, *, prepaid: bool = False) -> DatedFlows:
        """The schedule of rows that are in the file of cash flows, or are certificates that a pool repays."""
        if self.pool:
            flows = self.pool.payouts(payment_dates(self, self.date("maturity_date")), prepaid=prepaid)
            loans = np.arange(len(self))
        else:
            assert self.context.cash_flows is not None
            flows = self.context.cash_flows
            loans = self.batch.numbers[DATED].take(self.at).astype(np.intp)
        whole = (self.amount, self.money(WHOLE_AMOUNT)) if WHOLE_AMOUNT in self.batch.money else None
        cycle = interest_cycle(self) if coupon.any() else None
        return DatedFlows(
            amount, self.context.as_of, coupon, flows, loans, cycle=cycle, whole=whole, swapped=self.is_hedged
        )

    @property
    def is_hedged(self) -> bool:
        return HEDGED in self.facts and not self.context.redefines(HEDGED)

    def require(self, sound: Mask | bool, column: str, problem: str, remedy: str) -> None:
        """Unless every row is `sound`, records a fault against the others and raises Unusable."""
        if not np.all(sound):
            self._refuse_rows(self.at if isinstance(sound, bool) else self.at[~sound], column, problem, remedy)

    def refuse(self, column: str, problem: str, remedy: str) -> NoReturn:
        """Records a fault against every row, and raises Unusable."""
        self._refuse_rows(self.at, column, problem, remedy)

    def _refuse_rows(self, at: Rows, column: str, problem: str, remedy: str) -> NoReturn:
        if (column, problem) not in self.refused:
            self.refused[column, problem] = at
            self.batch.refuse(self.faults, at, column, problem, remedy)
        raise Unusable

    def accounts(self, pick: Rows, amounts: Paise, rule: str | None = None) -> list[Account]:
        """Some of the rows as a report lists them, each with its own of `amounts`."""
        at = self.at[pick]
        rows = zip(self.batch.ids_at(at), self.batch.rows[at].tolist(), amounts.tolist(), strict=True)
        return [
            Account(id=name, file=self.batch.file, row=row, amount=rupees(paise), rule=rule)
            for name, row, paise in rows
        ]
