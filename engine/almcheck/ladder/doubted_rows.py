"""Records the rows of a batch that need a look, and slots them again under each of their other readings."""

from collections.abc import Callable

import numpy as np

from almcheck.intake.batch import Batch
from almcheck.ladder.group import Group, Rows
from almcheck.ladder.readings import Reading, RowDoubt, as_given
from almcheck.ladder.schedules import Paise
from almcheck.ladder.tally import EXAMPLES_KEPT, OtherReading, ReadingKey, Remark, Tally
from almcheck.model.results.base import Account, rupees


class DoubtedRows:
    """For one batch. It must be made before the batch's contracts are completed."""

    def __init__(self, batch: Batch, tally: Tally) -> None:
        self._batch, self._given, self._tally = batch, as_given(batch), tally
        self._waiting: dict[ReadingKey, tuple[Reading, list[Rows]]] = {}

    def has(self, group: Group) -> bool:
        """Whether these are rows of the batch itself, and not ones derived from them, such as their undrawn parts."""
        return group.batch is self._batch

    def add(self, group: Group, doubt: RowDoubt) -> None:
        if np.any(doubt.rows):
            pick = np.flatnonzero(np.broadcast_to(doubt.rows, len(group)))
            readings = doubt.readings if self.has(group) else ()
            sizes = group.amount if doubt.sizes is None else doubt.sizes
            self.add_rows(doubt._replace(readings=readings), group.head.side, group.at[pick], sizes[pick])

    def add_rows(self, doubt: RowDoubt, side: str, at: Rows, amounts: Paise) -> None:
        """`at` are the rows' places in the batch."""
        remark, batch, shown = self._tally.remarks.setdefault(doubt.kind, Remark()), self._batch, at[:EXAMPLES_KEPT]
        remark.rows += len(at)
        remark.paise += int(amounts.sum())
        for name, row, paise in zip(batch.ids_at(shown), batch.rows[shown].tolist(), amounts.tolist(), strict=False):
            remark.accounts.append(Account(id=name, file=batch.file, row=row, amount=rupees(paise)))
        for reading in doubt.readings:
            key = ReadingKey(doubt.kind, side, reading.name, reading.any_bucket_of)
            self._waiting.setdefault(key, (reading, []))[1].append(at)

    def read_otherwise(self, slot: Callable[[Batch], Tally | None]) -> None:
        """`slot` gives None for rows that it must refuse. Terms that contradict each other may well be refused."""
        for key, (reading, parts) in self._waiting.items():
            rows = self._given.take(np.unique(np.concatenate(parts)))
            amended = as_given(rows)
            reading.amend(amended)
            as_read, otherwise = slot(rows), slot(amended)
            if as_read and otherwise:
                self._tally.readings[key] = OtherReading(as_read, otherwise)
            else:
                self._tally.unreadable.add(key.kind)
