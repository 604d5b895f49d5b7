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

CASH_FLOW_COLUMNS = (
    Column("id", "text", "The id of the position that pays it.", required=True),
    Column("date", "date", "When it is due.", required=True, ahead=True),
    Column("principal", "money", "The principal due on that date.", required=True),
    Column("interest", "money", "The interest due on that date."),
    Column("currency", "currency", "Three-letter code. Default: INR."),
)


@dataclass(frozen=True)
class CashFlows:
    """The flows of `ids[i]` are those from `offsets[i]` to `offsets[i + 1]`, in order of date.

    Dates are days since 1970. Amounts are paise, and `interest` is NO_MONEY where the file gives none. `rows` and
    `files` say where each flow, and the first flow of each id, was read.
    """

    ids: list[str]
    offsets: NDArray[np.intp]
    dates: NDArray[np.int32]
    principal: NDArray[np.int64]
    interest: NDArray[np.int64]
    rows: NDArray[np.int64]
    files: list[str]

    def __len__(self) -> int:
        return len(self.ids)

    def find(self, batch: Batch) -> NDArray[np.intp]:
        """For each row of a batch, its place in `ids`, or -1."""
        found = np.full(len(batch), -1, np.intp)
        if batch.ids is not None and self.ids:
            maybe = np.flatnonzero(self._known[hashes(batch.ids) % np.uint64(len(self._known))])
            found[maybe] = [self._places.get(name, -1) for name in arrays.take(batch.ids, maybe).to_pylist()]
        return found

    @cached_property
    def _places(self) -> dict[str, int]:
        return {name: place for place, name in enumerate(self.ids)}

    @cached_property
    def _known(self) -> NDArray[np.bool_]:
        """Rules out, by its hash, nearly every id that has no flows."""
        known = np.zeros(max(2**16, 64 * len(self.ids)), np.bool_)
        known[hashes(arrays.texts(self.ids)) % np.uint64(len(known))] = True
        return known


def read_cash_flows(reader: Reader, source: Source) -> CashFlows:
    batches = list(reader.read([source], CASH_FLOW_COLUMNS, lambda batch: batch, role="cash_flows"))
    for batch in batches:
        for name, paise in batch.money.items():
            negative = np.flatnonzero((paise < 0) & (paise != NO_MONEY))
            batch.refuse(reader.faults, negative, name, "a repayment cannot be negative", "Give what falls due.")
    codes, names = arrays.distinct(pa.concat_arrays([arrays.texts([]), *(batch.ids for batch in batches)]))
    places = np.argsort(sorted(range(len(names)), key=names.__getitem__)).astype(np.intp)[codes]
    dates = np.concatenate([np.zeros(0, np.int32), *(batch.dates["date"] for batch in batches)])
    order = np.lexsort((dates, places))
    offsets = np.searchsorted(places[order], np.arange(len(names) + 1))

    def joined(parts: list[NDArray[np.int64]]) -> NDArray[np.int64]:
        return np.concatenate([np.zeros(0, np.int64), *parts])[order]

    batch_of = joined([np.full(len(batch), place) for place, batch in enumerate(batches)])
    return CashFlows(
        sorted(names),
        offsets,
        dates[order],
        joined([batch.money["principal"] for batch in batches]),
        joined([batch.money.get("interest", np.full(len(batch), NO_MONEY)) for batch in batches]),
        joined([batch.rows for batch in batches]),
        [batches[place].file for place in batch_of[offsets[:-1]].tolist()],
    )
