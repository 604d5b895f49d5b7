"""Turns the trail's row for each slice into a row for each account and line, with the buckets across.

It takes one batch of the book at a time, on whole arrays, so its memory does not grow with the book.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from almcheck.intake import arrays
from almcheck.pack.excel_trail.statements import Stated

LABELS = ("side", "line", "rule", "currency")


@dataclass(frozen=True)
class Words:
    """A column of text, in which row i holds `distinct[codes[i]]`."""

    codes: NDArray[np.int32]
    distinct: pa.Array

    @classmethod
    def of(cls, column: pa.Array) -> Self:
        return cls(arrays.values(column.indices, np.int32), column.dictionary)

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


def spread(trail: Path, stated: Mapping[str, Stated]) -> Iterator[Spread]:
    """`trail` is a Parquet file that `Trail` has just written, so each of its row groups is one batch of one file."""
    from pyarrow import parquet

    with parquet.ParquetFile(trail) as file:
        for group in range(file.num_row_groups):
            table = file.read_row_group(group).unify_dictionaries()
            columns = {name: table[name].combine_chunks() for name in table.column_names}
            statements = Words.of(columns["statement"])
            for code in np.unique(statements.codes):
                slices = np.flatnonzero(statements.codes == code)
                statement = statements.at(slices[0])
                yield _spread(columns, slices, statement, stated[statement])


def _spread(columns: Mapping[str, pa.Array], slices: NDArray[np.intp], statement: str, stated: Stated) -> Spread:
    """`slices` are the places in `columns` of the statement's slices."""
    row_numbers = arrays.values(columns["row"], np.int64)[slices]
    labels = {name: Words.of(columns[name]).only(slices) for name in LABELS}
    # Slices share a row here if they share this number. It puts them in the order of the file.
    keys = row_numbers
    for words in labels.values():
        keys = keys * len(words.distinct) + words.ranks()
    _, firsts, places = np.unique(keys, return_index=True, return_inverse=True)
    paise = np.zeros((len(firsts), stated.width), np.int64)
    buckets = _columns_of(Words.of(columns["bucket"]).only(slices), stated)
    np.add.at(paise.reshape(-1), places * stated.width + buckets, _paise_in(columns["amount"])[slices])
    return Spread(
        statement=statement,
        file=Words.of(columns["file"]).at(0),
        row_numbers=row_numbers[firsts],
        ids=Words.of(columns["id"]).only(slices[firsts]),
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
