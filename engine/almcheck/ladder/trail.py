"""The trail: one row for each slice of each position, streamed to CSV or Parquet."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby, pairwise, starmap
from operator import itemgetter
from pathlib import Path
from typing import Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from almcheck.intake import arrays
from almcheck.intake.batch import Batch
from almcheck.model.refusal import Fault, Refusal

_WORD = pa.dictionary(pa.int32(), pa.string())
_AMOUNT = pa.decimal128(18, 2)
_LABELS = ("statement", "line", "side", "bucket", "rule", "currency")
_COLUMNS = ("file", "row", "id", "statement", "line", "side", "bucket", "amount", "rule", "currency")
SCHEMA = pa.schema(
    pa.field(name, {"row": pa.int64(), "amount": _AMOUNT}.get(name, _WORD), nullable=False) for name in _COLUMNS
)
_ROWS_IN_A_SPREADSHEET = 2**20
_RUN = 2**14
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
    """Entry by entry, which leaves long runs of one label for Parquet to pack. No zero is written."""
    if not entries:
        return SCHEMA.empty_table()
    sizes = [int(np.count_nonzero(one.amounts)) for one in entries]
    size, (codes, ids) = sum(sizes), _ids(batch)
    rows, named, halves = np.empty(size, np.int64), np.empty(size, np.int32), np.empty((size, 2), np.int64)
    for one, part in zip(entries, starmap(slice, pairwise([0, *accumulate(sizes)])), strict=True):
        keep = slice(None) if part.stop - part.start == len(one.at) else np.flatnonzero(one.amounts)
        at, amounts = one.at[keep], one.amounts[keep]
        rows[part], named[part] = batch.rows.take(at), codes.take(at)
        halves[part, 0], halves[part, 1] = amounts, amounts >> 63
    columns = {name: _words([getattr(one, name) for one in entries], sizes) for name in _LABELS} | {
        "file": _words([batch.file], [size]),
        "row": pa.Array.from_buffers(pa.int64(), size, [None, pa.py_buffer(rows)]),
        "id": arrays.coded(named, ids),
        "amount": pa.Array.from_buffers(_AMOUNT, size, [None, pa.py_buffer(halves)]),
    }
    return pa.Table.from_arrays([columns[name] for name in _COLUMNS], schema=SCHEMA)


def _words(words: list[str], sizes: list[int]) -> pa.ChunkedArray:
    """Every run of a word is a view of the same short one, so that the column takes almost no memory."""
    names = sorted(set(words))
    texts, parts = arrays.texts(names), []
    runs = {name: arrays.coded(np.full(_RUN, code, np.int32), texts) for code, name in enumerate(names)}
    for word, run in groupby(zip(words, sizes, strict=True), itemgetter(0)):
        whole, rest = divmod(sum(size for _, size in run), _RUN)
        parts += [runs[word]] * whole + [runs[word].slice(0, rest)] * bool(rest)
    return pa.chunked_array(parts, _WORD)


def _ids(batch: Batch) -> tuple[NDArray[np.int32], pa.Array]:
    ids = batch.ids
    if ids is None or arrays.is_empty(ids).any():
        ids = arrays.texts(batch.ids_at(np.arange(len(batch))))
    coded = ids.dictionary_encode()
    return arrays.values(coded.indices, np.int32), coded.dictionary


class Trail:
    """Writes to `path`, in the format that the ending of `name` (by default the path's own) stands for."""

    def __init__(self, path: Path, name: str | None = None) -> None:
        name = self._name = name or path.name
        self._rows = 0
        self._csv = name.lower().endswith(".csv")
        if self._csv:
            from pyarrow import csv

            # This writer leaves its file open, and Windows renames no open file.
            self._file = pa.OSFile(str(path), "wb")
            self._writer = csv.CSVWriter(self._file, _as_text(SCHEMA.empty_table()).schema)
        elif name.lower().endswith(".parquet"):
            from pyarrow import parquet

            words = [field.name for field in SCHEMA if field.type == _WORD]
            self._writer = parquet.ParquetWriter(
                str(path),
                SCHEMA,
                use_dictionary=words,
                column_encoding={"row": "DELTA_BINARY_PACKED", "amount": "DELTA_BINARY_PACKED"},
                compression={name: "snappy" if name in words else "none" for name in _COLUMNS},
                write_statistics=False,
                store_decimal_as_integer=True,
                dictionary_pagesize_limit=2**26,
                write_batch_size=_RUN,
            )
        else:
            raise Refusal(Fault(name, "is not a name for a trail", "End it with .csv or .parquet."))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._writer.close()
        if self._csv:
            self._file.close()

    @property
    def notices(self) -> list[str]:
        if not self._csv or self._rows < _ROWS_IN_A_SPREADSHEET:
            return []
        return [
            f"{self._name} has {self._rows:,} rows under its header, and Excel opens only the first "
            f"{_ROWS_IN_A_SPREADSHEET - 1:,}, so its sums there would fall short. Load it through Data > From Text/CSV "
            "into the Data Model, or use `almcheck explain` for one account or cell."
        ]

    def write(self, rows: pa.Table) -> None:
        self._rows += len(rows)
        if len(rows):
            self._writer.write_table(_as_text(rows) if self._csv else rows, len(rows))


def _as_text(rows: pa.Table) -> pa.Table:
    """In the order of the file's rows, for a person to read."""

    def defused(text: pa.Array) -> pa.Array:
        return pc.replace_substring_regex(text, _FORMULA, r"'\1")

    rows = rows.sort_by("row")
    columns = {name: rows[name].combine_chunks() for name in rows.column_names}
    for name, column in columns.items():
        if column.type == _WORD:
            columns[name] = defused(column.dictionary).take(column.indices)
    return pa.table(columns)
