"""Totals by customer, for lines such as "the 20 largest depositors". `line_sums` fills them.

These are the only sums that grow with the book, so a customer is kept as a hash of its name and a total: 16 bytes.
"""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.lines import missing_column
from almcheck.intake import arrays
from almcheck.intake.batch import Batch
from almcheck.intake.cells.ids import hashes
from almcheck.intake.lookups.keys import name_keys
from almcheck.ladder.schedules import Paise

Keys = NDArray[np.uint64]
# Only large customers are ever shown, so names are kept for each group's largest rows, and only so many in all.
_NAMED_IN_A_GROUP = 30
_NAMES_KEPT = 20_000
# Rows are merged into the totals when this many have come, since merging takes a sort.
_MOST_UNMERGED_ROWS = 500_000


def customer_keys(batch: Batch, at: NDArray[np.intp] | None = None) -> Keys:
    """A hash of each row's customer, or 0 for a blank. Spellings that a lookup would match have the same hash.

    With `at`, it is of those rows alone.
    """
    if batch.customers is None:
        return np.zeros(len(batch if at is None else at), np.uint64)
    return hashes(name_keys(batch.customers if at is None else arrays.take(batch.customers, at)))


@dataclass
class ByCustomer:
    """Each customer's total in one line. A row with a blank may or may not count, so the total is a range.

    `certain` has the rows that surely count. The others could add `more`, or `less` if they are negative.
    """

    certain: "Totals" = field(default_factory=lambda: Totals())
    more: "Totals" = field(default_factory=lambda: Totals())
    less: "Totals" = field(default_factory=lambda: Totals())
    # By key, for customers who had one of a group's largest rows: the paise of that row, and the name on it.
    names: dict[int, tuple[int, str]] = field(default_factory=dict)
    # The columns that would make the totals certain, in words.
    missing: set[str] = field(default_factory=set)

    def add(self, keys: Keys, paise: Paise, *, certain: bool) -> None:
        """A row with no customer may be anyone's, so it is never certain."""
        sure = (keys != 0) & certain
        may_add = ~sure & (paise > 0)
        may_reduce = ~sure & (paise < 0)
        self.certain.add(keys[sure], paise[sure])
        self.more.add(keys[may_add], paise[may_add])
        self.less.add(keys[may_reduce], paise[may_reduce])
        if paise[keys == 0].any():
            self.missing.add(missing_column("customer"))

    def name(self, batch: Batch, at: NDArray[np.intp], keys: Keys, paise: Paise) -> None:
        """Remembers the names on the largest of these rows."""
        if batch.customers is None:
            return
        if len(at) > _NAMED_IN_A_GROUP:
            largest = np.argpartition(-paise, _NAMED_IN_A_GROUP)[:_NAMED_IN_A_GROUP]
        else:
            largest = np.arange(len(at))
        names = arrays.take(batch.customers, at[largest]).to_pylist()
        rows = zip(keys[largest].tolist(), paise[largest].tolist(), names, strict=True)
        self._keep_names({key: (size, name) for key, size, name in rows})

    def _keep_names(self, names: dict[int, tuple[int, str]]) -> None:
        for key, size_and_name in names.items():
            self.names[key] = max(size_and_name, self.names.get(key, size_and_name))
        if len(self.names) > 2 * _NAMES_KEPT:
            smallest_first = sorted(self.names, key=self.names.__getitem__)
            self.names = {key: self.names[key] for key in smallest_first[-_NAMES_KEPT:]}

    def absorb(self, other: "ByCustomer") -> None:
        for own, theirs in ((self.certain, other.certain), (self.more, other.more), (self.less, other.less)):
            for part in theirs.parts:
                own.add(*part)
        self._keep_names(other.names)
        self.missing |= other.missing

    def exchanged(self, removed: "ByCustomer", added: "ByCustomer") -> "ByCustomer":
        """A copy without the totals of some rows that these include, and with those of some others."""
        return ByCustomer(
            self.certain.exchanged(removed.certain, added.certain),
            self.more.exchanged(removed.more, added.more),
            self.less.exchanged(removed.less, added.less),
            self.names | added.names,
            self.missing | added.missing,
        )

    def ends(self, keys: Keys) -> tuple[Paise, Paise]:
        """The least and the most that these customers have, without the rows that name none."""
        certain = self.certain.of(keys)
        named = keys != 0
        return certain + self.less.of(keys) * named, certain + self.more.of(keys) * named

    def unnamed(self) -> tuple[int, int]:
        """What the rows that name no customer could take from, and add to, the others."""
        nobody = np.zeros(1, np.uint64)
        return int(self.less.of(nobody)[0]), int(self.more.of(nobody)[0])

    def keys(self) -> Keys:
        """Every customer, in order."""
        keys, _ = self.certain.merged()
        uncertain = np.concatenate([self.more.merged()[0], self.less.merged()[0]])
        if len(uncertain):
            keys = np.union1d(keys, uncertain)
        return keys.compress(keys != 0)


@dataclass
class Totals:
    """Paise by key. Rows are appended as `parts`, and merged from time to time."""

    parts: list[tuple[Keys, Paise]] = field(default_factory=list)
    # How many keys the last merge left, and how many rows have come since.
    _merged: int = 0
    _unmerged: int = 0

    def add(self, keys: Keys, paise: Paise) -> None:
        if len(keys):
            self.parts.append((keys, paise))
            self._unmerged += len(keys)
            if self._unmerged > max(self._merged, _MOST_UNMERGED_ROWS):
                self.merged()

    def merged(self) -> tuple[Keys, Paise]:
        """Each key once, in order, and its total."""
        if not self.parts:
            return np.zeros(0, np.uint64), np.zeros(0, np.int64)
        if self._unmerged:
            keys, paise = (np.concatenate(column) for column in zip(*self.parts, strict=True))
            self.parts.clear()
            order = np.argsort(keys)
            keys = keys[order]
            paise = paise[order]
            del order
            starts = np.flatnonzero(np.concatenate(([True], keys[1:] != keys[:-1])))
            self.parts.append((keys[starts], np.add.reduceat(paise, starts)))
            self._merged = len(starts)
            self._unmerged = 0
        return self.parts[0]

    def exchanged(self, removed: "Totals", added: "Totals") -> "Totals":
        """A copy, less `removed` and plus `added`. Those are few, so it puts them in their places and does not sort."""
        keys, paise = self.merged()
        if not (removed.parts or added.parts):
            return self
        touched = np.union1d(removed.merged()[0], added.merged()[0])
        new_totals = self.of(touched) - removed.of(touched) + added.of(touched)
        old_places = np.flatnonzero(np.isin(keys, touched))
        keys = np.delete(keys, old_places)
        paise = np.delete(paise, old_places)
        # A customer who has nothing left is a customer no more.
        remains = new_totals != 0
        places = np.searchsorted(keys, touched[remains])
        return Totals([(np.insert(keys, places, touched[remains]), np.insert(paise, places, new_totals[remains]))])

    def of(self, wanted: Keys) -> Paise:
        """The totals of some keys, with 0 for one that is not here."""
        keys, paise = self.merged()
        if not len(keys):
            return np.zeros(len(wanted), np.int64)
        at = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
        return np.where(keys[at] == wanted, paise[at], 0)
