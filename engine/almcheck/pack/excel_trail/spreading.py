"""Turns the trail's row for each slice into a row for each account and line, with the buckets across.

It takes one batch of the book at a time, on whole arrays, so its memory does not grow with the book.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from almcheck.intake import arrays
from almcheck.pack.excel_trail.statements import Stated

if TYPE_CHECKING:
    from pyarrow.parquet import ParquetFile

LABELS = ("side", "line", "rule", "currency")
_ROWS_AT_A_TIME = 10_000


@dataclass(frozen=True)
class Words:
    """A column of text, in which row i holds `distinct[codes[i]]`."""

    codes: NDArray[np.integer[Any]]
    distinct: pa.Array

    @classmethod
    def of(cls, column: pa.Array) -> Self:
        return cls(_narrowed(arrays.values(column.indices, np.int32)), column.dictionary)

    def at(self, row: int) -> str:
        return arrays.cell(self.distinct, int(self.codes[row]))

    def only(self, rows: slice | NDArray[np.intp]) -> "Words":
        return Words(self.codes[rows], self.distinct)

    def ranks(self) -> NDArray[np.int64]:
        """Each row's place in the alphabetical order of the distinct words."""
        return np.argsort(np.argsort(self.distinct.to_pylist())).take(self.codes)


@dataclass(frozen=True)
class Spread:
    """Rows of one statement that come from one file, in the order of that file."""

    statement: str
    file: str
    row_numbers: NDArray[np.int64]
    ids: Words
    # By the names in LABELS.
    labels: dict[str, Words]
    # A column for each bucket.
    paise: NDArray[np.int64]

    def __len__(self) -> int:
        return len(self.row_numbers)

    def only(self, rows: slice) -> "Spread":
        labels = {name: words.only(rows) for name, words in self.labels.items()}
        return Spread(self.statement, self.file, self.row_numbers[rows], self.ids.only(rows), labels, self.paise[rows])

    def sums(self) -> Iterator[tuple[tuple[str, str], list[int]]]:
        """For each side and line, the paise in each bucket."""
        sides = self.labels["side"]
        lines = self.labels["line"]
        pairs = sides.codes.astype(np.int64) * len(lines.distinct) + lines.codes
        for pair in np.unique(pairs):
            rows = np.flatnonzero(pairs == pair)
            yield (sides.at(rows[0]), lines.at(rows[0])), [arrays.total(column) for column in self.paise[rows].T]


@dataclass(frozen=True)
class _Slices:
    """One batch's slices. There are millions, so each column is kept in the narrowest numbers that hold it."""

    words: dict[str, Words]
    row_numbers: NDArray[np.integer[Any]]
    paise: NDArray[np.int64]


def spread(trail: Path, stated: Mapping[str, Stated]) -> Iterator[Spread]:
    """`trail` is a Parquet file that `Trail` has just written, so each of its row groups is one batch of one file."""
    from pyarrow import parquet

    with parquet.ParquetFile(trail) as file:
        for group in range(file.num_row_groups):
            yield from _spread_batch(_read(file, group), stated)


def _read(file: "ParquetFile", group: int) -> _Slices:
    """A column at a time."""

    def column(name: str) -> pa.Array:
        pa.default_memory_pool().release_unused()
        chunks = file.read_row_group(group, [name], use_threads=False)[name].unify_dictionaries()
        return chunks.chunk(0) if chunks.num_chunks == 1 else chunks.combine_chunks()

    return _Slices(
        paise=_paise_in(column("amount")).copy(),
        row_numbers=_narrowed(arrays.values(column("row"), np.int64)),
        words={name: Words.of(column(name)) for name in ("statement", "file", "id", "bucket", *LABELS)},
    )


def _narrowed(numbers: NDArray[np.integer[Any]]) -> NDArray[np.integer[Any]]:
    narrowest = np.result_type(np.min_scalar_type(numbers.min(initial=0)), np.min_scalar_type(numbers.max(initial=0)))
    return numbers.astype(narrowest)


def _spread_batch(batch: _Slices, stated: Mapping[str, Stated]) -> Iterator[Spread]:
    """A few thousand of the file's rows at a time, since sorting their slices takes many times their own memory."""
    rows = batch.row_numbers
    if not len(rows):
        return
    statements = batch.words["statement"]
    last = int(rows.max())
    for first in range(int(rows.min()), last + 1, _ROWS_AT_A_TIME):
        places = np.flatnonzero((rows >= first) & (rows <= min(first + _ROWS_AT_A_TIME - 1, last)))
        codes = statements.codes[places]
        for code in np.unique(codes):
            slices = places[codes == code]
            statement = statements.at(slices[0])
            yield _spread(batch, slices, statement, stated[statement])


def _spread(batch: _Slices, slices: NDArray[np.intp], statement: str, stated: Stated) -> Spread:
    """`slices` are places in the batch, and all of one statement."""
    row_numbers = batch.row_numbers[slices].astype(np.int64)
    labels = {name: batch.words[name].only(slices) for name in LABELS}
    # Slices share a row here if they share this number. It puts them in the order of the file.
    keys = row_numbers
    for words in labels.values():
        keys = keys * len(words.distinct) + words.ranks()
    _, firsts, places = np.unique(keys, return_index=True, return_inverse=True)
    paise = np.zeros((len(firsts), stated.width), np.int64)
    buckets = _columns_of(batch.words["bucket"].only(slices), stated)
    np.add.at(paise.reshape(-1), places * stated.width + buckets, batch.paise[slices])
    return Spread(
        statement=statement,
        file=batch.words["file"].at(0),
        row_numbers=row_numbers[firsts],
        ids=batch.words["id"].only(slices[firsts]),
        labels={name: words.only(firsts) for name, words in labels.items()},
        paise=paise,
    )


def _columns_of(buckets: Words, stated: Stated) -> NDArray[np.int64]:
    """A batch also names the buckets of the other statements, which none of these slices is in."""
    columns = {bucket.id: column for column, bucket in enumerate(stated.buckets)}
    return np.array([columns.get(bucket, 0) for bucket in buckets.distinct.to_pylist()]).take(buckets.codes)


def _paise_in(amounts: pa.Array) -> NDArray[np.int64]:
    """Arrow's decimal is a 128-bit count of paise, whose low 64 bits come first."""
    return np.frombuffer(amounts.buffers()[1], np.int64)[2 * amounts.offset :: 2][: len(amounts)]
