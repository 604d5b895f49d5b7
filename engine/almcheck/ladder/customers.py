"""Totals by customer: the one sum that grows with the book, at sixteen bytes a customer."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from almcheck.intake import arrays
from almcheck.intake.batch import Batch
from almcheck.intake.cells.ids import hashes
from almcheck.intake.lookups.keys import name_keys
from almcheck.ladder.schedules import Paise

Keys = NDArray[np.uint64]
_NAMED_IN_A_GROUP, _NAMES_KEPT, _LOOSE_ROWS = 30, 20_000, 500_000


def customer_keys(batch: Batch) -> Keys:
    """However each is spelt, as a lookup matches its keys. 0 is a blank."""
    if batch.customers is None:
        return np.zeros(len(batch), np.uint64)
    return hashes(name_keys(batch.customers))


@dataclass
class ByCustomer:
    """What is certain, and what rows that may count could add or take away."""

    certain: "Totals" = field(default_factory=lambda: Totals())
    more: "Totals" = field(default_factory=lambda: Totals())
    less: "Totals" = field(default_factory=lambda: Totals())
    # Of those who were large somewhere, with their largest row.
    names: dict[int, tuple[int, str]] = field(default_factory=dict)
    missing: set[str] = field(default_factory=set)

    def add(self, keys: Keys, paise: Paise, *, certain: bool) -> None:
        """A row with no customer may be anyone's, so it is never certain to be any one's."""
        named = (keys != 0) & certain
        self.certain.add(keys[named], paise[named])
        self.more.add(keys[~named & (paise > 0)], paise[~named & (paise > 0)])
        self.less.add(keys[~named & (paise < 0)], paise[~named & (paise < 0)])
        if paise[keys == 0].any():
            self.missing.add("the customer column")

    def name(self, batch: Batch, at: NDArray[np.intp], keys: Keys, paise: Paise) -> None:
        if batch.customers is not None:
            top = np.argpartition(-paise, _NAMED_IN_A_GROUP)[:_NAMED_IN_A_GROUP] if len(at) > _NAMED_IN_A_GROUP else ...
            names = arrays.take(batch.customers, at[top]).to_pylist()
            self._keep(dict(zip(keys[top].tolist(), zip(paise[top].tolist(), names, strict=True), strict=True)))

    def _keep(self, names: dict[int, tuple[int, str]]) -> None:
        self.names.update({key: max(one, self.names.get(key, one)) for key, one in names.items()})
        if len(self.names) > 2 * _NAMES_KEPT:
            self.names = dict(sorted(self.names.items(), key=lambda item: item[1])[-_NAMES_KEPT:])

    def absorb(self, other: "ByCustomer") -> None:
        for own, theirs in ((self.certain, other.certain), (self.more, other.more), (self.less, other.less)):
            for part in theirs.parts:
                own.add(*part)
        self._keep(other.names)
        self.missing |= other.missing

    def ends(self, keys: Keys) -> tuple[Paise, Paise]:
        """The least and the most that these customers have, without the rows that name none."""
        certain, named = self.certain.of(keys), keys != 0
        return certain + self.less.of(keys) * named, certain + self.more.of(keys) * named

    def unnamed(self) -> tuple[int, int]:
        """What the rows that name no customer could take from, and add to, the others."""
        nobody = np.zeros(1, np.uint64)
        return int(self.less.of(nobody)[0]), int(self.more.of(nobody)[0])

    def keys(self) -> Keys:
        known, *others = (one.merged()[0] for one in (self.certain, self.more, self.less))
        found = np.union1d(known, np.concatenate(others)) if any(map(len, others)) else known
        return found.compress(found != 0)


@dataclass
class Totals:
    parts: list[tuple[Keys, Paise]] = field(default_factory=list)
    # How many rows have been merged, and how many have come since.
    _merged: int = 0
    _loose: int = 0

    def add(self, keys: Keys, paise: Paise) -> None:
        if len(keys):
            self.parts.append((keys, paise))
            self._loose += len(keys)
            if self._loose > max(self._merged, _LOOSE_ROWS):
                self.merged()

    def merged(self) -> tuple[Keys, Paise]:
        """In the order of the keys."""
        if not self.parts:
            return np.zeros(0, np.uint64), np.zeros(0, np.int64)
        if self._loose:
            keys, paise = (np.concatenate(column) for column in zip(*self.parts, strict=True))
            self.parts.clear()
            order = np.argsort(keys)
            keys, paise = keys[order], paise[order]
            del order
            starts = np.flatnonzero(np.concatenate(([True], keys[1:] != keys[:-1])))
            self.parts.append((keys[starts], np.add.reduceat(paise, starts)))
            self._merged, self._loose = len(starts), 0
        return self.parts[0]

    def of(self, wanted: Keys) -> Paise:
        keys, paise = self.merged()
        if not len(keys):
            return np.zeros(len(wanted), np.int64)
        at = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
        return np.where(keys[at] == wanted, paise[at], 0)
