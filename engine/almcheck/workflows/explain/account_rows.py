"""The rows of a list of accounts, as Arrow tables. Each kind of list makes them batch by batch, for `accounts`."""

import json
from typing import Any

import numpy as np
import pyarrow as pa

from almcheck.intake import arrays
from almcheck.intake.batch import Batch, Labels
from almcheck.ladder.group import Rows
from almcheck.ladder.schedules import Paise, Reals
from almcheck.model.results.base import Account, rupees
from almcheck.report import stored_messages

# Text that has few distinct values, each of which is stored once.
_REPEATED_TEXT = pa.dictionary(pa.int32(), pa.string())
PLAIN = pa.schema(
    {
        "id": pa.large_string(),
        "file": _REPEATED_TEXT,
        "row": pa.int64(),
        "paise": pa.int64(),
        "rule": _REPEATED_TEXT,
        "note": _REPEATED_TEXT,
    }
)
# `weighted` is the paise times their weight, such as a duration. `share` is what the row adds to the figure.
WEIGHTED = PLAIN.append(pa.field("weighted", pa.float64())).append(pa.field("share", pa.float64()))


class BatchRows:
    """Adds up what each row of one batch has in a figure."""

    def __init__(self, batch: Batch, *, is_weighted: bool = False) -> None:
        self._batch = batch
        self._paise = np.zeros(len(batch), np.int64)
        self._weighted = np.zeros((2, len(batch))) if is_weighted else None
        self._rules = _Texts(len(batch))
        self._notes = _Texts(len(batch))

    def add(self, at: Rows, paise: Paise, rule: str = "", note: str = "") -> None:
        """`at` are places in the batch. A row that has several rules or notes is left with its first."""
        self._paise[at] += paise
        self._rules.give(at[paise != 0], rule)
        self._notes.give(at[paise != 0], _stored(note))

    def weigh(self, at: Rows, weighted: Reals, multiplier: float) -> None:
        assert self._weighted is not None
        self._weighted[0, at] += weighted
        self._weighted[1, at] += weighted * multiplier

    def table(self) -> pa.Table:
        """Without the rows that have nothing. The legs of a swap cancel, and yet may add to a weighted figure."""
        has_something = self._paise != 0
        if self._weighted is not None:
            has_something |= self._weighted[1] != 0
        rows = np.flatnonzero(has_something)
        batch = self._batch
        columns = [
            _ids(batch, rows).cast(pa.large_string()),
            _repeated_text(Labels(np.zeros(len(batch), np.int32), (batch.file,)), rows),
            pa.array(batch.rows[rows], pa.int64()),
            pa.array(self._paise[rows]),
            _repeated_text(self._rules.labels(), rows),
            _repeated_text(self._notes.labels(), rows),
        ]
        if self._weighted is None:
            return pa.table(columns, schema=PLAIN)
        return pa.table([*columns, *(pa.array(figures[rows]) for figures in self._weighted)], schema=WEIGHTED)


class ManyBatchRows(dict[int, BatchRows]):
    """For what one batch's groups have. The undrawn parts of loans stand in a batch of their own."""

    def __init__(self, *, is_weighted: bool = False) -> None:
        self._is_weighted = is_weighted

    def of(self, batch: Batch) -> BatchRows:
        if id(batch) not in self:
            self[id(batch)] = BatchRows(batch, is_weighted=self._is_weighted)
        return self[id(batch)]

    def tables(self) -> list[pa.Table]:
        return [rows.table() for rows in self.values()]


class _Texts:
    """One text for each row of a batch."""

    def __init__(self, rows: int) -> None:
        self._codes = np.zeros(rows, np.int32)
        self._code_of = {"": 0}

    def give(self, at: Rows, text: str) -> None:
        if text:
            self._codes[at[self._codes[at] == 0]] = self._code_of.setdefault(text, len(self._code_of))

    def labels(self) -> Labels:
        return Labels(self._codes, tuple(self._code_of))


def of_no_account(paise: int, why: str, rule: str = "", weight_pct: float | None = None) -> list[pa.Table]:
    """One row for an amount that belongs to no account, so that the list still adds up. It has no file."""
    if not paise:
        return []
    row = {"id": "", "file": "", "row": 0, "paise": paise, "rule": rule, "note": _stored(why)}
    if weight_pct is None:
        return [pa.Table.from_pylist([row], PLAIN)]
    weighted = paise * weight_pct
    return [pa.Table.from_pylist([row | {"weighted": weighted, "share": weighted / 100}], WEIGHTED)]


def in_bucket(table: pa.Table, bucket: str) -> pa.Table:
    """With a column that names the bucket. An empty `bucket` adds none."""
    if not bucket:
        return table
    codes = pa.array(np.zeros(len(table), np.int32))
    return table.append_column("bucket", pa.DictionaryArray.from_arrays(codes, pa.array([bucket])))


def as_account(row: dict[str, Any]) -> Account:
    note = _restored(row["note"]) if row["note"] else None
    amount = rupees(row["paise"])
    return Account(id=row["id"], file=row["file"], row=row["row"], amount=amount, rule=row["rule"] or None, note=note)


def _stored(note: str) -> str:
    """A note as JSON that keeps what it was made from, so that the page can word it in its own language."""
    if not note:
        return ""
    holder: dict[str, Any] = {"note": note}
    holder[stored_messages.KEY] = stored_messages.entries_for(holder)
    return json.dumps(holder)


def _restored(written: str) -> str:
    holder = json.loads(written)
    stored_messages.restore_messages(holder)
    note: str = holder["note"]
    return note


def _ids(batch: Batch, rows: Rows) -> pa.Array:
    if batch.ids is not None:
        ids = arrays.take(batch.ids, rows)
        if not arrays.is_empty(ids).any():
            return ids
    # This is slower, but it names a row that has no id by its file and row.
    return arrays.texts(batch.ids_at(rows))


def _repeated_text(labels: Labels, rows: Rows) -> pa.Array:
    return arrays.take(arrays.texts(list(labels.names)), labels.codes[rows]).dictionary_encode()
