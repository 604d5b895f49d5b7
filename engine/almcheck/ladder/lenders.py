"""The rows that a scenario's largest lenders could recall, and what each lender is owed on them.

Who is largest is known only when the whole book has been read. So the rows themselves are kept, and those of the
largest are then slotted again. They are usually few. If they are too many, only the totals are kept, and `reading`
goes back to the files for the rows of the largest.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.facts import Facts, Kinds
from almcheck.intake.batch import Batch
from almcheck.ladder.customers import Keys, Totals
from almcheck.rulebook.stresses import Recall

MOST_ROWS_KEPT = 100_000
# So many customers beyond the largest are looked at too: a deal, or a row with no customer, may lift one of them.
RUNNERS_UP = 200
# The key of the total of the rows that name no customer.
NO_CUSTOMER = np.zeros(1, np.uint64)


class KeptRows(NamedTuple):
    """Some rows of one group. `sign` is -1 for rows that a deal takes out of the book."""

    batch: Batch
    facts: Facts
    kinds: Kinds | None
    customers: Keys
    sign: int = 1


@dataclass
class Lenders:
    # By `Recall.selection`.
    totals: dict[str, Totals] = field(default_factory=dict)
    rows: list[KeptRows] = field(default_factory=list)
    count: int = 0
    # None while every row is kept. Otherwise, the customers all of whose rows are.
    kept_for: Keys | None = None
    # A cache of who is largest, and of the sums of their rows. It is filled only once every named row is in.
    worked: dict[object, Any] = field(default_factory=dict, compare=False, repr=False)

    def absorb(self, other: "Lenders") -> None:
        for selection, totals in other.totals.items():
            for part in totals.parts:
                self.totals.setdefault(selection, Totals()).add(*part)
        self.count += other.count
        if self.count <= MOST_ROWS_KEPT:
            self.rows += other.rows
        elif other.count:
            self.rows = []
            self.kept_for = np.zeros(0, np.uint64)

    def exchanged(self, removed: "Lenders", added: "Lenders") -> "Lenders":
        """A copy without some rows that these include, and with some others."""
        totals = {
            selection: self.totals.get(selection, Totals()).exchanged(
                removed.totals.get(selection, Totals()), added.totals.get(selection, Totals())
            )
            for selection in self.totals | added.totals
        }
        rows = [*self.rows, *(kept._replace(sign=-1) for kept in removed.rows), *added.rows]
        kept_for = self.kept_for
        if removed.kept_for is not None or added.kept_for is not None:
            kept_for = np.zeros(0, np.uint64)
        elif kept_for is not None:
            # A customer whom the book does not know has no other rows.
            newcomers = [keys[~self._knows(keys)] for keys in (kept.customers for kept in added.rows)]
            kept_for = np.concatenate([kept_for, *newcomers])
        return replace(self, totals=totals, rows=rows, kept_for=kept_for, worked={})

    def _knows(self, customers: Keys) -> NDArray[np.bool_]:
        is_known = np.zeros(len(customers), np.bool_)
        for totals in self.totals.values():
            is_known |= np.isin(customers, totals.merged()[0])
        return is_known

    def unnamed(self, recall: Recall) -> int:
        """The paise of the rows that name no customer, whatever their signs."""
        return int(self.totals.get(recall.selection, Totals()).of(NO_CUSTOMER)[0])

    def largest(self, recall: Recall, count: int) -> tuple[Keys, list[int]]:
        """The customers who are owed most and their totals, from the largest. The order of the keys settles a tie."""
        if (recall.selection, count) not in self.worked:
            self.worked[recall.selection, count] = self._largest(recall.selection, count)
        found: tuple[Keys, list[int]] = self.worked[recall.selection, count]
        return found

    def _largest(self, selection: str, count: int) -> tuple[Keys, list[int]]:
        keys, paise = self.totals.get(selection, Totals()).merged()
        at = np.flatnonzero((keys != 0) & (paise > 0))
        if len(at) > count:
            at = at[paise[at] >= np.partition(paise[at], -count)[-count]]
        at = at[np.argsort(-paise[at], kind="stable")[:count]]
        return keys[at], paise[at].tolist()

    def groups_of(self, customers: Keys) -> Iterator[tuple[KeptRows, NDArray[np.intp]]]:
        for kept in self.rows:
            if len(at := np.flatnonzero(np.isin(kept.customers, customers))):
                yield kept, at
