"""Records the rows of a batch that need a look, and slots them again under each of their other readings.

`slotting` makes one `DoubtedRows` for each batch. `other_readings` says what a reading is.
"""

from collections.abc import Callable

import numpy as np
import pyarrow.compute as pc

from almcheck.intake import arrays
from almcheck.intake.batch import Batch
from almcheck.ladder.examined import could_raise
from almcheck.ladder.group import Group, Rows
from almcheck.ladder.other_readings import Reading, RowDoubt, as_given
from almcheck.ladder.schedules import Paise
from almcheck.ladder.tally import EXAMPLES_KEPT, LARGEST_KEPT, OtherReading, ReadingKey, Remark, Tally
from almcheck.model.results.base import Account, rupees


class DoubtedRows:
    """It must be made before the batch's contracts are completed, since it keeps the rows as the file gave them."""

    def __init__(self, batch: Batch, tally: Tally) -> None:
        self._batch = batch
        self._as_given = as_given(batch)
        self._tally = tally
        self._waiting: dict[ReadingKey, tuple[Reading, list[Rows]]] = {}

    def has(self, group: Group) -> bool:
        """Whether these are rows of the batch itself, and not ones derived from them, such as their undrawn parts."""
        return group.batch is self._batch

    def add(self, group: Group, doubt: RowDoubt) -> None:
        if doubt.kind not in self._tally.examined and could_raise(group, doubt.kind):
            self._tally.examined.add(doubt.kind)
        if not np.any(doubt.rows):
            return
        if not self.has(group):
            # A derived row is in no file, so it cannot be read in another way.
            doubt = doubt._replace(readings=())
        pick = np.flatnonzero(np.broadcast_to(doubt.rows, len(group)))
        sizes = group.amount if doubt.sizes is None else doubt.sizes
        self.add_rows(doubt, group.head.side, group.at[pick], sizes[pick])

    def add_rows(self, doubt: RowDoubt, side: str, at: Rows, amounts: Paise) -> None:
        """`at` are the rows' indexes in the batch."""
        remark = self._tally.remarks.setdefault(doubt.kind, Remark())
        remark.rows += len(at)
        remark.paise += int(amounts.sum())
        remark.accounts += self._accounts(at[:EXAMPLES_KEPT], amounts[:EXAMPLES_KEPT])
        largest = self._largest(at, np.abs(amounts))
        remark.keep_largest(self._accounts(at[largest], amounts[largest]))
        for reading in doubt.readings:
            key = ReadingKey(doubt.kind, side, reading.name, reading.any_bucket_of)
            _, rows_so_far = self._waiting.setdefault(key, (reading, []))
            rows_so_far.append(at)

    def _accounts(self, at: Rows, amounts: Paise) -> list[Account]:
        batch = self._batch
        named = zip(batch.ids_at(at), batch.rows[at].tolist(), amounts.tolist(), strict=True)
        return [Account(id=name, file=batch.file, row=row, amount=rupees(paise)) for name, row, paise in named]

    def _largest(self, at: Rows, sizes: Paise) -> Rows:
        """The places in `at` of the few largest. Of equal ones, it takes those whose ids come first."""
        if len(at) <= LARGEST_KEPT:
            return np.arange(len(at))
        least = np.partition(sizes, -LARGEST_KEPT)[-LARGEST_KEPT]
        tied = np.flatnonzero(sizes == least)
        if len(tied) > LARGEST_KEPT and self._batch.ids is not None:
            first_ids = pc.bottom_k_unstable(arrays.take(self._batch.ids, at[tied]), LARGEST_KEPT)
            tied = tied[first_ids.to_pylist()]
        return np.concatenate([np.flatnonzero(sizes > least), tied[:LARGEST_KEPT]])

    def read_otherwise(self, slot: Callable[[Batch], Tally | None]) -> None:
        """Slots the doubted rows alone, as they were read and as each reading has them, and keeps both sums.

        `slot` gives None for rows that it must refuse. The reading then cannot be tested, which the tally notes.
        """
        for key, (reading, parts) in self._waiting.items():
            rows = self._as_given.take(np.unique(np.concatenate(parts)))
            amended = as_given(rows)
            reading.amend(amended)
            as_read = slot(rows)
            otherwise = slot(amended)
            if as_read and otherwise:
                self._tally.readings[key] = OtherReading(as_read, otherwise)
            else:
                self._tally.unreadable.add(key.kind)
