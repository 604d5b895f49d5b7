"""Parquet files. Their typed columns are turned to text, so that they are read by the same rules as any other file.

Rows are numbered as if the column names were row 1.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices
from almcheck.intake.formats.sheet import cell_text
from almcheck.intake.formats.table import BLOCK_ROWS, Block, Cells, ColumnBlock, Meter, SourceTable, Wanted, check_width
from almcheck.intake.limits import HEADER_WITHIN_ROWS
from almcheck.model.messages import Message
from almcheck.model.notation.amounts import Mark

# India is five and a half hours ahead of UTC.
_INDIA_AHEAD_MS = 19_800_000
_DAY_MS = 86_400_000


class ParquetTable(SourceTable):
    typed = True
    reading = Message("Parquet.")

    def __init__(self, file: Wanted) -> None:
        self.file = file
        with file.path.open("rb") as stream:
            self.top = [list(pq.ParquetFile(stream).schema_arrow.names)]
        check_width(file.name, len(self.top[0]))

    @cached_property
    def first_rows(self) -> list[list[str]]:
        block = next(self.blocks(1, HEADER_WITHIN_ROWS), None)
        return [*self.top, *(block.rows(np.arange(block.size)) if block else ())]

    def blocks(self, start: int, rows: int | None = None, meter: Meter | None = None) -> Iterator[Block]:
        if meter:
            meter.consume(self.file.path)
        if start == 0:
            yield ColumnBlock(1, 1, [arrays.texts([name]) for name in self.top[0]])
        first = 2
        with self.file.path.open("rb") as stream:
            # In nanoseconds, a far date such as 31 December 9999 would wrap round to another that looks real.
            parquet = pq.ParquetFile(
                stream,
                pre_buffer=False,
                buffer_size=2**20,
                page_checksum_verification=True,
                coerce_int96_timestamp_unit="ms",
            )
            moments = {column.path for column in parquet.schema if column.physical_type == "INT96"}
            for batch in parquet.iter_batches(rows or BLOCK_ROWS, use_threads=False):
                skip = max(start + 1 - first, 0)
                if skip < len(batch):
                    wanted = _with_days(batch.slice(skip), moments)
                    yield _ParquetBlock(first + skip, len(wanted), wanted, self.file.mark)
                first += len(batch)


def _with_days(batch: pa.RecordBatch, moments: Collection[str]) -> pa.RecordBatch:
    """Turns the timestamps in the columns `moments` into dates.

    Spark and Hive store INT96 in UTC without saying so. Midnight in India is then 18:30 of the day before.
    """
    for position, field in enumerate(batch.schema):
        if field.name in moments and pa.types.is_timestamp(field.type):
            column = batch.column(position).cast(pa.timestamp("ms"), safe=False)
            stored = arrays.values(column, np.int64)
            in_india = stored + _INDIA_AHEAD_MS
            days = (np.where(in_india % _DAY_MS == 0, in_india, stored) // _DAY_MS).astype(np.int32)
            given = np.packbits(arrays.truths(column.is_valid()), bitorder="little")
            dates = pa.Array.from_buffers(pa.date32(), len(days), [pa.py_buffer(given), pa.py_buffer(days)])
            batch = batch.set_column(position, field.name, dates)
    return batch


@dataclass
class _ParquetBlock(Block):
    first: int
    size: int
    batch: pa.RecordBatch
    mark: Mark

    def cells(self, positions: Collection[int], repetitive: Collection[int] = ()) -> Cells:
        return Cells({position: _texts(self.batch.column(position), self.mark) for position in positions})

    def rows(self, at: Indices) -> list[list[str]]:
        return self._as_text(at).rows(np.arange(len(at)))

    def lines(self, at: Indices) -> pa.Array:
        return self._as_text(at).lines(np.arange(len(at)))

    def _as_text(self, at: Indices) -> ColumnBlock:
        columns = (
            column.cast(pa.string()) if pa.types.is_string_view(column.type) else column
            for column in self.batch.columns
        )
        return ColumnBlock(self.first, len(at), [_texts(arrays.take(column, at), self.mark) for column in columns])


def _texts(column: pa.Array, mark: Mark) -> pa.Array:
    """A column as text, with "" for a null. One that has no text, such as a list, shows the name of its type."""
    kind = column.type
    if pa.types.is_dictionary(kind):
        return _texts(column.dictionary_decode(), mark)
    if pa.types.is_timestamp(kind) and kind.tz is None:
        column = column.cast(pa.date32(), safe=False)
    try:
        texts = column.cast(pa.string())
    except (pa.ArrowNotImplementedError, pa.ArrowInvalid):
        return arrays.texts([f"({kind})"] * len(column))
    texts.validate(full=True)
    if pa.types.is_floating(kind):
        # Arrow writes 1e+10 where an id would be 10000000000.
        texts = _without_exponents(texts)
    if mark == "," and (pa.types.is_floating(kind) or pa.types.is_decimal(kind)):
        texts = pc.replace_substring(texts, ".", ",")
    return pc.coalesce(texts, arrays.texts([""])[0]) if texts.null_count else texts


def _without_exponents(texts: pa.Array) -> pa.Array:
    if not (arrays.to_bytes(texts)[1] == ord("+")).any():
        return texts
    cells = (text or "" for text in texts.to_pylist())
    return arrays.texts([cell_text(float(text), ".") if "+" in text else text for text in cells])
