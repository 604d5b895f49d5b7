"""The trail: one row for each slice of each position, streamed to CSV or Parquet."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from almcheck.intake.batch import Batch
from almcheck.refusal import Fault, Refusal

_WORD = pa.dictionary(pa.int16(), pa.string())
_AMOUNT = pa.decimal128(18, 2)
_LABELS = ("statement", "line", "side", "bucket", "rule")
SCHEMA = pa.schema(
    [
        ("file", _WORD),
        ("row", pa.int64()),
        ("id", pa.string()),
        *((name, _WORD) for name in _LABELS[:-1]),
        ("amount", _AMOUNT),
        ("rule", _WORD),
        ("currency", _WORD),
    ]
)
# A spreadsheet would take a cell that starts with one of these for a formula.
_FORMULA = r"^([=+\-@\t\r])"


@dataclass(frozen=True)
class Entries:
    """Amounts in paise that share their labels. `at` are the rows' places in their batch."""

    statement: str
    line: str
    side: str
    bucket: str
    rule: str
    at: NDArray[np.intp]
    amounts: NDArray[np.int64]
    currency: str = "INR"


def trail_rows(batch: Batch, entries: Sequence[Entries]) -> pa.Table:
    """In the order of the file's rows, so that the trail does not depend on the size of a batch. No zero is written."""
    if not entries:
        return SCHEMA.empty_table()
    kept = [np.flatnonzero(one.amounts) for one in entries]
    at = np.concatenate([one.at[keep] for one, keep in zip(entries, kept, strict=True)])
    amounts = np.concatenate([one.amounts[keep] for one, keep in zip(entries, kept, strict=True)])
    which = np.repeat(np.arange(len(entries), dtype=np.int32), [len(keep) for keep in kept])
    order = np.argsort(at, kind="stable")
    at, amounts, which = at[order], amounts[order], which[order]
    columns = {name: _words([getattr(one, name) for one in entries], which) for name in (*_LABELS, "currency")}
    columns["file"] = _words([batch.file], np.zeros(len(at), np.int8))
    columns["row"] = pa.array(batch.rows[at])
    columns["id"] = _ids(batch).take(at)
    halves = np.column_stack([amounts, amounts >> 63])
    columns["amount"] = pa.Array.from_buffers(_AMOUNT, len(at), [None, pa.py_buffer(halves)])
    return pa.table({name: columns[name] for name in SCHEMA.names}, SCHEMA)


def _words(words: list[str], which: NDArray[np.integer]) -> pa.Array:
    names = sorted(set(words))
    codes = np.array([names.index(word) for word in words], np.int16)
    return pa.DictionaryArray.from_arrays(codes[which], pa.array(names, pa.string()), safe=False)


def _ids(batch: Batch) -> pa.Array:
    given = None if batch.ids is None else batch.ids.cast(pa.string())
    blank = None if given is None else pc.fill_null(pc.equal(given, ""), True)
    if blank is not None and not blank.true_count:
        return given
    made = pc.binary_join_element_wise(batch.file, pa.array(batch.rows).cast(pa.string()), ":")
    return made if blank is None else pc.if_else(blank, made, given)


class Trail:
    """Writes to `path`, in the format that the ending of `name` (by default the path's own) stands for."""

    def __init__(self, path: Path, name: str | None = None) -> None:
        name = name or path.name
        self._csv = name.lower().endswith(".csv")
        if self._csv:
            from pyarrow import csv

            self._writer = csv.CSVWriter(str(path), _as_text(SCHEMA.empty_table()).schema)
        elif name.lower().endswith(".parquet"):
            from pyarrow import parquet

            words = [field.name for field in SCHEMA if field.type == _WORD]
            self._writer = parquet.ParquetWriter(
                str(path), SCHEMA, use_dictionary=words, write_statistics=False, store_decimal_as_integer=True
            )
        else:
            raise Refusal(Fault(name, "is not a name for a trail", "End it with .csv or .parquet."))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._writer.close()

    def write(self, rows: pa.Table) -> None:
        if len(rows):
            self._writer.write_table(_as_text(rows) if self._csv else rows)


def _as_text(rows: pa.Table) -> pa.Table:
    def defused(text: pa.Array) -> pa.Array:
        return pc.replace_substring_regex(text, _FORMULA, r"'\1")

    columns = {name: rows[name].combine_chunks() for name in rows.column_names}
    for name, column in columns.items():
        if column.type == _WORD:
            columns[name] = defused(column.dictionary).take(column.indices)
    return pa.table(columns | {"id": defused(columns["id"])})
