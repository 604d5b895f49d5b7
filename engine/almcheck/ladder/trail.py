"""Writes the trail: a row for each amount that each position puts in each cell, so that an auditor can add it up again.

It can run to many millions of rows, so it is built from arrays a batch at a time, and streamed to CSV or Parquet.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from typing import Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from almcheck.intake import arrays
from almcheck.intake.batch import Batch
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message, WithPageWording
from almcheck.model.refusal import Fault, Refusal

_WORD = pa.dictionary(pa.int32(), pa.string())
_AMOUNT = pa.decimal128(18, 2)
_LABELS = ("statement", "line", "side", "bucket", "rule", "currency")
_COLUMNS = ("file", "row", "id", "statement", "line", "side", "bucket", "amount", "rule", "currency")
SCHEMA = pa.schema(
    pa.field(name, {"row": pa.int64(), "amount": _AMOUNT}.get(name, _WORD), nullable=False) for name in _COLUMNS
)
_ROWS_IN_A_SPREADSHEET = 2**20
# The rows in one chunk of a column of labels.
_CHUNK_ROWS = 2**14
# A spreadsheet would take a cell that starts with one of these for a formula.
_FORMULA = r"^([=+\-@\t\r])"


@dataclass(frozen=True)
class Entries:
    """Amounts in paise that share their labels. `at` are the rows' indexes in their batch."""

    statement: str
    line: str
    side: str
    bucket: str
    rule: str
    at: NDArray[np.intp]
    amounts: NDArray[np.int64]
    currency: str = HOME_CURRENCY


def trail_rows(batch: Batch, entries: Sequence[Entries]) -> pa.Table:
    """The trail of one batch, without any zero. It goes entry by entry, which leaves runs of a label for Parquet."""
    if not entries:
        return SCHEMA.empty_table()
    sizes = [int(np.count_nonzero(entry.amounts)) for entry in entries]
    total = sum(sizes)
    batch_id_codes, ids = _coded_ids(batch)
    rows = np.empty(total, np.int64)
    id_codes = np.empty(total, np.int32)
    # Arrow's decimal is a 128-bit count of paise: the low 64 bits, and then the sign spread over the high 64.
    decimals = np.empty((total, 2), np.int64)
    start = 0
    for entry, size in zip(entries, sizes, strict=True):
        nonzero = slice(None) if size == len(entry.at) else np.flatnonzero(entry.amounts)
        at = entry.at[nonzero]
        amounts = entry.amounts[nonzero]
        part = slice(start, start + size)
        rows[part] = batch.rows.take(at)
        id_codes[part] = batch_id_codes.take(at)
        decimals[part, 0] = amounts
        decimals[part, 1] = amounts >> 63
        start += size
    columns = {name: _label_column([getattr(entry, name) for entry in entries], sizes) for name in _LABELS}
    columns["file"] = _label_column([batch.file], [total])
    columns["row"] = pa.Array.from_buffers(pa.int64(), total, [None, pa.py_buffer(rows)])
    columns["id"] = arrays.coded(id_codes, ids)
    columns["amount"] = pa.Array.from_buffers(_AMOUNT, total, [None, pa.py_buffer(decimals)])
    return pa.Table.from_arrays([columns[name] for name in _COLUMNS], schema=SCHEMA)


def _label_column(words: list[str], sizes: list[int]) -> pa.ChunkedArray:
    """Each word, repeated its size times. One chunk of each word is used over and over, so it takes little memory."""
    distinct = sorted(set(words))
    texts = arrays.texts(distinct)
    chunk_of = {word: arrays.coded(np.full(_CHUNK_ROWS, code, np.int32), texts) for code, word in enumerate(distinct)}
    chunks = []
    for word, run in groupby(zip(words, sizes, strict=True), itemgetter(0)):
        whole_chunks, rest = divmod(sum(size for _, size in run), _CHUNK_ROWS)
        chunks += [chunk_of[word]] * whole_chunks
        if rest:
            chunks.append(chunk_of[word].slice(0, rest))
    return pa.chunked_array(chunks, _WORD)


def _coded_ids(batch: Batch) -> tuple[NDArray[np.int32], pa.Array]:
    """Each row's code, and the ids that the codes stand for. A row with no id is named by its file and row."""
    ids = batch.ids
    if ids is None or arrays.is_empty(ids).any():
        ids = arrays.texts(batch.ids_at(np.arange(len(batch))))
    coded = ids.dictionary_encode()
    return arrays.values(coded.indices, np.int32), coded.dictionary


class Trail:
    """Writes to `path`, in the format that the ending of `name` (by default the path's own) stands for."""

    def __init__(self, path: Path, name: str | None = None) -> None:
        name = name or path.name
        self._name = name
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
                write_batch_size=_CHUNK_ROWS,
            )
        else:
            raise Refusal(Fault(name, Message("is not a name for a trail"), Message("End it with .csv or .parquet.")))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._writer.close()
        if self._csv:
            self._file.close()

    @property
    def notices(self) -> list[str]:
        """What the user should be told about the file."""
        if not self._csv or self._rows < _ROWS_IN_A_SPREADSHEET:
            return []
        return [
            WithPageWording(
                Message(
                    "{file} has {rows} rows under its header, and Excel opens only the first {most}, so its sums there "
                    "would fall short. Load it through Data > From Text/CSV into the Data Model, or use "
                    "`almcheck explain` for one account or cell.",
                    file=self._name,
                    rows=f"{self._rows:,}",
                    most=f"{_ROWS_IN_A_SPREADSHEET - 1:,}",
                ),
                on_page=Message(
                    "{file} has more rows than Excel opens, so its sums there would fall short. Load it through Data "
                    "> From Text/CSV into the Data Model, or open a figure on this page to see its accounts.",
                    file=self._name,
                ),
            )
        ]

    def write(self, rows: pa.Table) -> None:
        self._rows += len(rows)
        if len(rows):
            self._writer.write_table(_as_text(rows) if self._csv else rows, len(rows))


def _as_text(rows: pa.Table) -> pa.Table:
    """For CSV: in the order of the file's rows, and with no cell that a spreadsheet would run as a formula."""

    def defused(text: pa.Array) -> pa.Array:
        return pc.replace_substring_regex(text, _FORMULA, r"'\1")

    rows = rows.sort_by("row")
    columns = {name: rows[name].combine_chunks() for name in rows.column_names}
    for name, column in columns.items():
        if column.type == _WORD:
            columns[name] = defused(column.dictionary).take(column.indices)
    return pa.table(columns)
