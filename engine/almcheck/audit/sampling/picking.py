"""The second pass: keeps the few rows that may be in the sample, and then picks among them."""

import threading
from collections import Counter
from dataclasses import dataclass, field
from itertools import groupby

import numpy as np

from almcheck.audit.sampling.findings import Behind
from almcheck.audit.sampling.population import Hashes, Population, fingerprints, hashes_of, id_hashes, lots
from almcheck.audit.sampling.selection import Plan, stretches_of
from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.batch import Batch
from almcheck.intake.reader import AsWritten
from almcheck.ladder.pools import POOL
from almcheck.ladder.recorded import among
from almcheck.ladder.schedules import Paise

# Of an id that lies behind a finding and has many rows, so many of the largest are taken.
_MOST_ROWS_OF_AN_ID = 10


@dataclass(eq=False)
class Row:
    """A row that was kept. `at` is its index in `batch`."""

    batch: Batch
    at: int
    id: str
    paise: int
    lot: int
    fingerprint: int
    # Its cells as the file has them, by heading.
    written: dict[str, str]
    is_largest: bool = False
    holds_a_picked_rupee: bool = False
    # The ids of the checks that it lies behind.
    checks: list[str] = field(default_factory=list)

    @property
    def number(self) -> int:
        """In its file."""
        return int(self.batch.rows[self.at])


class Picker:
    def __init__(self, population: Population, plan: Plan, seed: int, behind: Behind) -> None:
        self._population = population
        self._plan = plan
        self._seed = seed
        self._behind = behind
        self._ids_behind = hashes_of(list(behind.checks))
        self._stretches = np.array(list(plan.offsets), np.intp)
        self._rows: list[Row] = []
        # How many rows of the picked stretches have each fingerprint. Of very many alike, only some are kept.
        self._alike: Counter[int] = Counter()
        self._keeping = threading.Lock()
        # The kept rows of each batch. Among them are all rows of securitised pools, whose loans repay their holders.
        self.batches: list[Batch] = []

    def look(self, batch: Batch, as_written: AsWritten) -> None:
        """Safe on any thread."""
        plan = self._plan
        sizes = self._population.sizes(batch)
        drawn_lots = lots(batch, sizes, self._seed)
        is_largest = sizes >= plan.least_of_largest
        is_near = np.isin(stretches_of(drawn_lots), self._stretches, kind="table") & (sizes > 0) & ~is_largest
        near = np.flatnonzero(is_near)
        near_prints = fingerprints(batch.take(near))

        is_wanted = is_largest.copy()
        is_wanted[near[_first_of_each(near_prints, plan.picks)]] = True
        is_wanted[self._behind_findings(batch, sizes)] = True
        kept_at = np.flatnonzero(is_wanted | is_pooled(batch))
        if not len(kept_at):
            return
        kept = batch.take(kept_at)
        wanted = np.flatnonzero(is_wanted)
        particulars = zip(
            np.searchsorted(kept_at, wanted).tolist(),
            batch.ids_at(wanted),
            self._population.amounts(batch)[wanted].tolist(),
            drawn_lots[wanted].tolist(),
            fingerprints(batch.take(wanted)).tolist(),
            as_written(wanted) if len(wanted) else [],
            strict=True,
        )
        rows = [Row(kept, *of_a_row) for of_a_row in particulars]
        with self._keeping:
            self.batches.append(kept)
            self._rows += rows
            self._alike.update(near_prints.tolist())

    def _behind_findings(self, batch: Batch, sizes: Paise) -> Indices:
        names = id_hashes(batch)
        is_named = np.isin(names, self._ids_behind)
        is_named |= (names == 0) & np.isin(batch.rows, self._behind.rows.get(batch.file, []))
        named = np.flatnonzero(is_named & self._population.is_in_scope(batch))
        named = named[np.lexsort((fingerprints(batch.take(named)), -sizes[named]))]
        return named.compress(_first_of_each(names[named], _MOST_ROWS_OF_AN_ID) | (names[named] == 0))

    def picked(self) -> list[Row]:
        """Once every batch has been seen. The largest come first."""
        rows = sorted(self._rows, key=lambda row: (-abs(row.paise), row.fingerprint, row.batch.file, row.number))
        rows_of_id: Counter[str] = Counter()
        by_stretch: dict[int, list[Row]] = {}
        stretches = stretches_of(np.array([row.lot for row in rows], np.uint64)).tolist()
        for row, stretch in zip(rows, stretches, strict=True):
            row.is_largest = abs(row.paise) >= self._plan.least_of_largest
            rows_of_id[row.id] += 1
            if rows_of_id[row.id] <= _MOST_ROWS_OF_AN_ID:
                row.checks = self._behind.checks.get(row.id, [])
            if row.fingerprint in self._alike:
                by_stretch.setdefault(stretch, []).append(row)
        for stretch, offsets in self._plan.offsets.items():
            self._pick_within(by_stretch[stretch], offsets)
        return [row for row in rows if row.is_largest or row.holds_a_picked_rupee or row.checks]

    def _pick_within(self, rows: list[Row], offsets: list[int]) -> None:
        """Lays one stretch's rows end to end. Rows that are alike in every fact can stand for each other."""
        start = 0
        in_order = sorted(rows, key=lambda row: (row.lot, row.fingerprint))
        for fingerprint, group in groupby(in_order, key=lambda row: row.fingerprint):
            alike = list(group)
            end = start + self._alike[fingerprint] * abs(alike[0].paise)
            for row in alike[: sum(start <= offset < end for offset in offsets)]:
                row.holds_a_picked_rupee = True
            start = end


def is_pooled(batch: Batch) -> Mask:
    return ~among(batch, POOL, "") if POOL in batch.labels else np.zeros(len(batch), np.bool_)


def _first_of_each(keys: Hashes, most: int) -> Mask:
    """Marks the first so many places that have each key."""
    order = np.argsort(keys, kind="stable")
    ranks = np.empty(len(keys), np.intp)
    ranks[order] = np.arange(len(keys)) - np.searchsorted(keys[order], keys[order])
    return ranks < most
