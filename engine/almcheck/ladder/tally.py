"""The sums that a book comes down to. Everything after `ladder` works from these, and never sees a row.

Each batch gets a `Tally` of its own, which the book's tally then absorbs. Sums are whole numbers, so that the order of
adding cannot change them.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.facts import Facts, holds
from almcheck.classify.lines import Settled, Share
from almcheck.ladder.customers import ByCustomer, Keys
from almcheck.ladder.lenders import Lenders
from almcheck.ladder.pools import PooledLoans
from almcheck.ladder.schedules import Paise
from almcheck.ladder.shortlists import Listing, Shortlist
from almcheck.model.results.base import Account, paise
from almcheck.rulebook.forms import Side
from almcheck.rulebook.provision import When

# How many accounts are listed for a cell or a line, and for a kind of doubt.
LARGEST_KEPT = 10
EXAMPLES_KEPT = 25
# Where a policy overrides a rule by a split (`policy`) or a rate of prepayment (`prepaid`), the rows are slotted
# without it too (`default`), so that the two can be compared. Rows that the policy leaves alone count for `both`.
Basis = Literal["both", "policy", "prepaid", "default"]
OVERRIDDEN = ("policy", "prepaid")
# A scenario's haircut on the statement's own sales takes them from `marked_down` to `marked_down_to`.
# Of a commitment, `left_out` is its whole undrawn amount less the expected drawing, and `without_whole` counts the
# rows whose whole is not given.
Figure = Literal[
    "rows",
    "gross",
    "net",
    "market_value",
    "provision",
    "given_in_repo",
    "marked_as_pledged",
    "worth",
    "left_out",
    "without_whole",
    "marked_down",
    "marked_down_to",
]

# A fact of the cells that hold what a scenario's securities were sold for.
SOLD = "sold"


class LadderCell(NamedTuple):
    """The key of one sum of a statement or view: a bucket of a line, for the rows with some facts under one rule."""

    statement: str
    facts: Facts
    rule: str
    line: str
    side: Side
    bucket: str
    interest: bool = False
    basis: Basis = "both"


class Place(NamedTuple):
    """A cell as a report shows it, whatever the facts and rules behind it."""

    statement: str
    line: str
    bucket: str
    currency: str


class Sum(NamedTuple):
    """The key of one sum for the worksheets: a share of the rows with some facts. `negative` rows are kept apart."""

    facts: Facts
    share: Share
    settled: Settled = ()
    negative: bool = False


class Waiting(NamedTuple):
    """Rows whose lines turn on their customers' totals, which are known only when the whole book has been read."""

    facts: Facts
    totals: list[str]
    customers: Keys
    shares: dict[Share, Paise]


@dataclass
class Remark:
    """Rows that need a look: how many, their amount, and the first few."""

    rows: int = 0
    paise: int = 0
    accounts: list[Account] = field(default_factory=list)
    # Unlike the first few, these do not depend on the order of the rows.
    largest: list[Account] = field(default_factory=list)

    def keep_largest(self, accounts: list[Account]) -> None:
        by_size = sorted(self.largest + accounts, key=lambda account: (-abs(account.amount or Decimal()), account.id))
        self.largest = by_size[:LARGEST_KEPT]


class ReadingKey(NamedTuple):
    """A kind of doubt, the side of its rows, and one way to read them. They may fall in `any_bucket_of` a statement."""

    kind: str
    side: str
    name: str
    any_bucket_of: str | None = None


class OtherReading(NamedTuple):
    """The sums of some doubted rows alone: as they were read, and under the other reading."""

    as_read: "Tally"
    otherwise: "Tally"


@dataclass
class Tally:
    """The sums of a batch, or of a whole book. Amounts are paise."""

    # The statements and views.
    cells: Counter[LadderCell] = field(default_factory=Counter)
    # For the survival horizon: the part of a liquidity cell that has dates of its own, by day. See `day_sums`.
    # An array is never changed once it is here, so copies of a tally may share it.
    by_day: dict[LadderCell, Paise] = field(default_factory=dict)
    # Also for the survival horizon: the largest dated payments.
    shortlists: dict[Listing, Shortlist] = field(default_factory=dict)
    # For a scenario in which the largest lenders recall their money.
    lenders: Lenders = field(default_factory=Lenders)
    # Paise times a rate or duration, by name; see `weights`.
    weights: Counter[tuple[LadderCell, str]] = field(default_factory=Counter)
    # Each kind of row's count and amounts, whatever its buckets. Market value is only of rows that give one,
    # and a provision only what the liquidity statement takes off a performing row.
    holdings: Counter[tuple[Facts, Figure]] = field(default_factory=Counter)
    # By rule id and head: the rows that each rule governs, and their net amount.
    governed: Counter[tuple[str, str, Figure]] = field(default_factory=Counter)
    # The largest accounts in each cell.
    largest: dict[Place, list[Account]] = field(default_factory=dict)
    # The sizes of a batch's own largest so far, from the least. It spares naming an account that would be dropped.
    largest_sizes: dict[Place, list[int]] = field(default_factory=dict)
    # The largest of each kind of security or line of credit, where the contingency funding plan selects any.
    fundable_accounts: dict[Facts, list[Account]] = field(default_factory=dict)
    # By kind of doubt: the rows that raise it, and their sums under other readings.
    remarks: dict[str, Remark] = field(default_factory=dict)
    readings: dict[ReadingKey, OtherReading] = field(default_factory=dict)
    # The kinds of doubt that some row could have raised, whether or not one did.
    examined: set[str] = field(default_factory=set)
    # The kinds of doubt whose other reading would be refused for some rows, and so cannot be tested.
    unreadable: set[str] = field(default_factory=set)
    # The customers of standard assets, and of non-performing ones.
    borrowers: list[Keys] = field(default_factory=list)
    defaulters: list[Keys] = field(default_factory=list)
    # By rule id and head: what a policy's split was meant for and does not reach.
    beyond_policy: Counter[tuple[str, str]] = field(default_factory=Counter)
    # By head: the rows of which only a share is the lender's own, their `whole` amounts, and its `own` part.
    shared: Counter[tuple[str, Literal["rows", "whole", "own"]]] = field(default_factory=Counter)
    # By head, statement and what is lost: the paise of rows whose interest or reset date a policy's split drops.
    dropped_by_split: Counter[tuple[str, str, Literal["interest", "reset"]]] = field(default_factory=Counter)
    # The part of `cells` that the ledger fills, and that is in a first bucket only for want of a date.
    undated: Counter[LadderCell] = field(default_factory=Counter)
    # By name, the loans of each securitised pool.
    pools: dict[str, list[PooledLoans]] = field(default_factory=dict)
    # What the book has, such as `moratorium`, that a convention of the rulebook may be about.
    features: set[str] = field(default_factory=set)
    # The indexes, in the file of cash flows, of the ids that some position has.
    scheduled_loans: set[int] = field(default_factory=set)
    # Statements and views in which the rulebook's own rule could not slot some overridden rows.
    without_default: set[str] = field(default_factory=set)
    # For the worksheets. A line is named as worksheet.line, and a total by customer by its line or column.
    sums: Counter[Sum] = field(default_factory=Counter)
    waiting: list[Waiting] = field(default_factory=list)
    by_customer: dict[str, ByCustomer] = field(default_factory=dict)
    line_accounts: dict[str, list[Account]] = field(default_factory=dict)
    highest: dict[Sum, float] = field(default_factory=dict)
    highest_rows: dict[str, list[tuple[float, Account]]] = field(default_factory=dict)

    def absorb(self, other: "Tally") -> None:
        """Adds another tally to this one. `other` holds later rows, which lose any tie."""
        self._absorb_statements(other)
        self._absorb_worksheets(other)
        self._absorb_doubts(other)

    def _absorb_statements(self, other: "Tally") -> None:
        self.cells.update(other.cells)
        for cell, by_day in other.by_day.items():
            self.by_day[cell] = self.by_day[cell] + by_day if cell in self.by_day else by_day
        for listing, shortlist in other.shortlists.items():
            self.shortlists.setdefault(listing, Shortlist(listing)).absorb(shortlist)
        self.lenders.absorb(other.lenders)
        self.weights.update(other.weights)
        self.holdings.update(other.holdings)
        self.governed.update(other.governed)
        self.beyond_policy.update(other.beyond_policy)
        self.shared.update(other.shared)
        self.dropped_by_split.update(other.dropped_by_split)
        for name, loans in other.pools.items():
            self.pools.setdefault(name, []).extend(loans)
        self.features |= other.features
        self.without_default |= other.without_default
        self.scheduled_loans |= other.scheduled_loans
        for facts, accounts in other.fundable_accounts.items():
            self.fundable_accounts[facts] = largest_first([*self.fundable_accounts.get(facts, ()), *accounts])
        for place, accounts in other.largest.items():
            self.largest[place] = largest_first([*self.largest.get(place, ()), *accounts])

    def _absorb_worksheets(self, other: "Tally") -> None:
        self.sums.update(other.sums)
        self.waiting += other.waiting
        for name, totals in other.by_customer.items():
            self.by_customer.setdefault(name, ByCustomer()).absorb(totals)
        for name, accounts in other.line_accounts.items():
            self.line_accounts[name] = largest_first([*self.line_accounts.get(name, ()), *accounts])
        for key, figure in other.highest.items():
            self.highest[key] = max(figure, self.highest.get(key, figure))
        for name, rows in other.highest_rows.items():
            self.highest_rows[name] = sorted([*self.highest_rows.get(name, ()), *rows], key=_by_figure)[:LARGEST_KEPT]

    def _absorb_doubts(self, other: "Tally") -> None:
        self.borrowers += other.borrowers
        self.defaulters += other.defaulters
        self.examined |= other.examined
        self.unreadable |= other.unreadable
        for key, reading in other.readings.items():
            so_far = self.readings.setdefault(key, OtherReading(Tally(), Tally()))
            so_far.as_read.absorb(reading.as_read)
            so_far.otherwise.absorb(reading.otherwise)
        for kind, remark in other.remarks.items():
            mine = self.remarks.setdefault(kind, Remark())
            mine.rows += remark.rows
            mine.paise += remark.paise
            mine.accounts = (mine.accounts + sorted(remark.accounts, key=lambda account: account.row))[:EXAMPLES_KEPT]
            mine.keep_largest(remark.largest)

    def sums_alone(self) -> "Tally":
        """A copy with only what can be subtracted from a book's tally again, and so without accounts and customers."""
        sums: dict[str, Any] = {name: part for name, part in vars(self).items() if isinstance(part, Counter)}
        return replace(Tally(waiting=self.waiting, by_day=self.by_day), **sums)

    def slotted(self, statement: str, *, defaults: bool = False) -> dict[LadderCell, int]:
        """One statement's cells: as the policy has them, or with `defaults` as the rulebook alone would."""
        left_out = OVERRIDDEN if defaults else ("default",)
        return {
            cell: total
            for cell, total in self.cells.items()
            if cell.statement == statement and cell.basis not in left_out
        }

    def held(self, when: When | None = None, figure: Figure = "net") -> Iterator[tuple[Facts, int]]:
        """One figure for each combination of facts that meets a condition."""
        for (facts, name), total in self.holdings.items():
            if name == figure and holds(when or {}, facts):
                yield facts, total


def largest_first(accounts: Iterable[Account], most: int = LARGEST_KEPT) -> list[Account]:
    return sorted(accounts, key=_by_size)[:most]


def smallest_kept(largest: list[Account]) -> int:
    """The paise that an account must have to join a list from `largest_first`."""
    if len(largest) < LARGEST_KEPT:
        return 1
    return abs(paise(largest[-1].amount or Decimal(0)))


def largest_indexes(sizes: Paise, least: int) -> NDArray[np.intp]:
    """The indexes of the few largest sizes that reach `least`. An earlier row wins a tie."""
    pick = np.flatnonzero(sizes >= least)
    if len(pick) > LARGEST_KEPT:
        # Partitioning first leaves only a few to be sorted.
        pick = pick[sizes[pick] >= np.partition(sizes[pick], -LARGEST_KEPT)[-LARGEST_KEPT]]
        pick = pick[np.argsort(-sizes[pick], kind="stable")[:LARGEST_KEPT]]
    return pick


def _by_size(account: Account) -> tuple[Decimal, str, int, str]:
    return -abs(account.amount or Decimal(0)), account.file, account.row, account.rule or ""


def _by_figure(row: tuple[float, Account]) -> tuple[float, str, int]:
    figure, account = row
    return -figure, account.file, account.row
