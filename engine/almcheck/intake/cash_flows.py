"""Dated repayments by id, for loans with a moratorium, a step-up or a restructured schedule."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from almcheck.intake import arrays
from almcheck.intake.batch import NO_MONEY, Batch
from almcheck.intake.cells.ids import hashes
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Source
from almcheck.model.columns import Column
from almcheck.model.messages import Message
from almcheck.model.refusal import Faults

CASH_FLOW_COLUMNS = (
    Column("id", "text", Message("The id of the position that pays it."), required=True),
    Column("date", "date", Message("When it is due."), required=True, ahead=True),
    Column("principal", "money", Message("The principal due on that date."), required=True),
    Column("interest", "money", Message("The interest due on that date.")),
    Column("currency", "currency", Message("Three-letter code. Default: INR.")),
)
# The size of the table of hashes. With 64 slots for each id, only one other id in 64 falls in a slot that is taken.
_FEWEST_SLOTS = 2**16
_SLOTS_FOR_AN_ID = 64


@dataclass(frozen=True)
class CashFlows:
    """Every loan's flows, end to end. Those of `ids[i]` run from `offsets[i]` to `offsets[i + 1]`, in order of date."""

    ids: list[str]
    offsets: NDArray[np.intp]
    # In days since 1970.
    dates: NDArray[np.int32]
    # In paise. The interest is NO_MONEY where the file gives none.
    principal: NDArray[np.int64]
    interest: NDArray[np.int64]
    # For each flow, the row in which it was read.
    rows: NDArray[np.int64]
    # For each id, the file in which its first flow was read.
    files: list[str]

    def __len__(self) -> int:
        return len(self.ids)

    def find(self, batch: Batch) -> NDArray[np.intp]:
        """For each row of a batch, the index of its id in `ids`, or -1 if it has no flows."""
        indices = np.full(len(batch), -1, np.intp)
        if batch.ids is not None and self.ids:
            slots = hashes(batch.ids) % np.uint64(len(self._taken_slots))
            candidates = np.flatnonzero(self._taken_slots[slots])
            names = arrays.take(batch.ids, candidates).to_pylist()
            indices[candidates] = [self._index_of.get(name, -1) for name in names]
        return indices

    @cached_property
    def _index_of(self) -> dict[str, int]:
        return {name: index for index, name in enumerate(self.ids)}

    @cached_property
    def _taken_slots(self) -> NDArray[np.bool_]:
        """A table of the ids' hashes. It quickly rules out nearly every id that has no flows."""
        taken = np.zeros(max(_FEWEST_SLOTS, _SLOTS_FOR_AN_ID * len(self.ids)), np.bool_)
        taken[hashes(arrays.texts(self.ids)) % np.uint64(len(taken))] = True
        return taken


def read_cash_flows(reader: Reader, source: Source) -> CashFlows:
    """Reads the flows, and sorts them by id and then by date. Faults in rows are left in `reader.faults`."""
    batches = list(reader.read([source], CASH_FLOW_COLUMNS, lambda batch: batch, role="cash_flows"))
    for batch in batches:
        _refuse_negative(batch, reader.faults)

    codes, ids = arrays.distinct(pa.concat_arrays([arrays.texts([]), *(batch.ids for batch in batches)]))
    # An id's rank is its index among the sorted ids.
    rank_of_code = np.argsort(sorted(range(len(ids)), key=ids.__getitem__)).astype(np.intp)
    ranks = rank_of_code[codes]
    dates = np.concatenate([np.zeros(0, np.int32), *(batch.dates["date"] for batch in batches)])
    order = np.lexsort((dates, ranks))
    offsets = np.searchsorted(ranks[order], np.arange(len(ids) + 1))

    def in_order(parts: list[NDArray[np.int64]]) -> NDArray[np.int64]:
        return np.concatenate([np.zeros(0, np.int64), *parts])[order]

    batch_numbers = in_order([np.full(len(batch), number) for number, batch in enumerate(batches)])
    return CashFlows(
        ids=sorted(ids),
        offsets=offsets,
        dates=dates[order],
        principal=in_order([batch.money["principal"] for batch in batches]),
        interest=in_order([batch.money.get("interest", np.full(len(batch), NO_MONEY)) for batch in batches]),
        rows=in_order([batch.rows for batch in batches]),
        files=[batches[number].file for number in batch_numbers[offsets[:-1]].tolist()],
    )


def _refuse_negative(batch: Batch, faults: Faults) -> None:
    problem = Message("a repayment cannot be negative")
    remedy = Message("Give what falls due.")
    for column, paise in batch.money.items():
        batch.refuse(faults, np.flatnonzero((paise < 0) & (paise != NO_MONEY)), column, problem, remedy)
