"""Monetary-unit selection, in memory that does not grow with the book.

The largest accounts are set aside. The others are laid end to end in the order of their lots, and rupees are picked at
equal intervals from a random start. So an account's chance is exactly its size over the interval.

Sorting ten million lots is avoided by cutting their range into *stretches*. The first pass adds up each stretch, which
tells in which of them the picked rupees lie. The second pass need then sort only the few rows of those stretches.
"""

import threading
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from almcheck.audit.sampling.population import Hashes, Population, lots, random_number
from almcheck.intake.batch import Batch
from almcheck.intake.reader import AsWritten
from almcheck.ladder.schedules import Paise

# A lot's first bits are the number of its stretch. Ten million accounts come to about five in each.
_STRETCH_BITS = 21


def stretches_of(drawn_lots: Hashes) -> NDArray[np.intp]:
    return (drawn_lots >> np.uint64(64 - _STRETCH_BITS)).astype(np.intp)


@dataclass(frozen=True)
class Plan:
    """Sizes are in paise."""

    # How many accounts are taken for their size alone. They are all those of `least_of_largest` or more.
    largest: int
    least_of_largest: int
    # How many are picked from the others, and what those others add up to.
    picks: int
    rest: int
    # For each stretch in which picked paise lie: how far into it each of them is.
    offsets: dict[int, list[int]]


class Census:
    """Counts the population. No order of adding changes it."""

    def __init__(self, population: Population, size: int, seed: int) -> None:
        self._population = population
        self._size = size
        self._seed = seed
        self.accounts = 0
        self.paise = 0
        self._by_stretch = np.zeros(2**_STRETCH_BITS, np.int64)
        # Of as many of the largest accounts as the sample could hold.
        self._top_sizes: Paise = np.zeros(0, np.int64)
        self._top_stretches = np.zeros(0, np.intp)
        self._adding = threading.Lock()

    def count(self, batch: Batch, _: AsWritten | None = None) -> None:
        """Safe on any thread."""
        sizes = self._population.sizes(batch)
        if not sizes.any():
            return
        stretches = stretches_of(lots(batch, sizes, self._seed))
        top = _places_of_largest(sizes, self._size)
        with self._adding:
            self.accounts += int(np.count_nonzero(sizes))
            self.paise += int(sizes.sum())
            np.add.at(self._by_stretch, stretches, sizes)
            top_sizes = np.concatenate([self._top_sizes, sizes[top]])
            top_stretches = np.concatenate([self._top_stretches, stretches[top]])
            kept = _places_of_largest(top_sizes, self._size)
            self._top_sizes = top_sizes[kept]
            self._top_stretches = top_stretches[kept]

    def plan(self) -> Plan:
        """Taking out a large account shortens the interval, which may make the next one large too."""
        by_stretch = self._by_stretch.copy()
        picks = self._size
        rest = self.paise
        least_of_largest = self.paise + 1
        largest = 0
        for place in np.argsort(-self._top_sizes).tolist():
            size = int(self._top_sizes[place])
            if not size or size * picks < rest:
                break
            by_stretch[self._top_stretches[place]] -= size
            least_of_largest = size
            largest += 1
            picks -= 1
            rest -= size
        if not rest:
            return Plan(largest, least_of_largest, 0, 0, {})
        return Plan(largest, least_of_largest, picks, rest, self._offsets(by_stretch, picks, rest))

    def _offsets(self, by_stretch: Paise, picks: int, rest: int) -> dict[int, list[int]]:
        """The interval is `rest / picks`. Dividing last keeps it exact."""
        start = random_number(self._seed, "start") % rest
        ends = np.cumsum(by_stretch)
        offsets: dict[int, list[int]] = {}
        for pick in range(picks):
            paisa = (start + pick * rest) // picks
            stretch = int(np.searchsorted(ends, paisa, side="right"))
            offsets.setdefault(stretch, []).append(paisa - int(ends[stretch] - by_stretch[stretch]))
        return offsets


def _places_of_largest(sizes: Paise, most: int) -> NDArray[np.intp]:
    return np.argpartition(sizes, -most)[-most:] if len(sizes) > most else np.arange(len(sizes))
