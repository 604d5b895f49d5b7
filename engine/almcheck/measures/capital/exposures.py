"""Holds all the rows of a capital run as one table, from which the other modules here read whole columns.

A basket's collateral may stand anywhere in any file, and the limit on holdings changes every holding's charge, so
the batches are kept and worked together.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence, Sized
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from almcheck.classify.calendar import MONTH, Days, add_months, day_array, places
from almcheck.intake import arrays
from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch, Labels
from almcheck.model.refusal import Faults
from almcheck.model.results.base import Account, Money, rupees

Mask = NDArray[np.bool_]
Places = NDArray[np.intp]
Reals = NDArray[np.float64]
MONTHS_IN_A_YEAR = 12
# A product that is exactly half a paisa may come out slightly short in floating point.
_FLOAT_ERROR = 1e-6


class Exposures:
    """Every accessor gives a value for each row, whether or not its file has the column."""

    def __init__(self, batches: Sequence[Batch], as_of: int, faults: Faults) -> None:
        self.batches = batches
        self.as_of = as_of
        self.faults = faults
        # The place of each batch's first row in the whole table, and then the count of all rows.
        self._starts = np.cumsum([0, *map(len, batches)])
        self._words: dict[str, Labels] = {}
        self.faulty = np.zeros(len(self), np.bool_)

    def __len__(self) -> int:
        return int(self._starts[-1])

    def _joined(self, part: Callable[[Batch], NDArray[Any] | None], blank: np.generic) -> NDArray[Any]:
        """One array from a part of each batch. A batch that has no such part is filled with `blank`."""
        parts = [part(batch) for batch in self.batches]
        if all(values is None for values in parts):
            return np.broadcast_to(blank, len(self))
        filled = [
            np.full(len(batch), blank) if values is None else values
            for batch, values in zip(self.batches, parts, strict=True)
        ]
        return np.concatenate(filled)

    def _money(self, column: str) -> NDArray[np.int64]:
        return self._joined(lambda batch: batch.money.get(column), np.int64(NO_MONEY))

    def paise(self, column: str) -> NDArray[np.int64]:
        """A blank is zero."""
        amounts = self._money(column)
        return np.where(amounts == NO_MONEY, 0, amounts)

    def has_money(self, column: str) -> Mask:
        return self._money(column) > NO_MONEY

    def days(self, column: str) -> Days:
        return self._joined(lambda batch: batch.dates.get(column), np.int32(NO_DATE))

    def number(self, column: str) -> Reals:
        return self._joined(lambda batch: batch.numbers.get(column), np.float64(np.nan))

    def months_to(self, column: str) -> Reals:
        """The months from the reporting date to a column's date. They are worked out once for each distinct date."""
        days = pa.py_buffer(np.ascontiguousarray(self.days(column)))
        dates = pa.Array.from_buffers(pa.int32(), len(self), [None, days]).dictionary_encode()
        months = months_between(day_array(self.as_of), arrays.values(dates.dictionary, np.int32))
        return months.take(arrays.values(dates.indices, np.int32))

    def words(self, column: str, default: str = "") -> Labels:
        """A column of words, with the batches' own codes changed to common ones. A blank reads as `default`."""
        if column not in self._words:
            codes = {"": 0}

            def recoded(batch: Batch) -> NDArray[np.integer] | None:
                if (labels := batch.labels.get(column)) is None:
                    return None
                moved = [codes.setdefault(name, len(codes)) for name in labels.names]
                return np.array(moved, _narrowest(codes)).take(labels.codes)

            self._words[column] = Labels(self._joined(recoded, np.int8(0)), tuple(codes))
        return renamed(self._words[column], lambda word: word or default) if default else self._words[column]

    def is_(self, column: str, *words: str) -> Mask:
        """Whether each row has one of these words in a column. "" stands for a blank."""
        return among(self.words(column), *words)

    def ids(self) -> pa.ChunkedArray:
        parts = [pa.nulls(len(batch)) if batch.ids is None else batch.ids for batch in self.batches]
        return pa.chunked_array([part.cast(pa.string()) for part in parts], pa.string())

    def named(self, name: str) -> Places:
        """The rows with an id. One that has none is known by its file and number."""
        found = pc.fill_null(pc.equal(self.ids(), name), False).to_numpy()
        file, _, row = name.rpartition(":")
        if not found.any() and row.isascii() and row.isdigit() and len(row) < 10:
            found = self._joined(lambda batch: batch.rows == int(row) if batch.file == file else None, np.False_)
        return np.flatnonzero(found)

    def by_batch(self, at: Places) -> Iterator[tuple[Batch, Places, slice]]:
        """For rows in ascending order: each batch, their places in it, and which of `at` they are."""
        cuts = np.searchsorted(at, self._starts).tolist()
        for batch, start, first, last in zip(self.batches, self._starts, cuts, cuts[1:], strict=False):
            if first < last:
                yield batch, at[first:last] - start, slice(first, last)

    def row(self, at: int) -> tuple[Batch, int]:
        """A row's batch, and its place in that batch."""
        which = int(np.searchsorted(self._starts, at, side="right")) - 1
        return self.batches[which], at - int(self._starts[which])

    def account(self, at: int, paise: float | None = None, rule: str | None = None) -> Account:
        batch, place = self.row(at)
        name = batch.ids_at(np.array([place]))[0]
        amount = None if paise is None else rupees(paise)
        return Account(id=name, file=batch.file, row=int(batch.rows[place]), amount=amount, rule=rule)

    def largest(self, at: Places, amounts: NDArray[Any], most: int, rule: str | None = None) -> list[Account]:
        """The accounts of the `most` largest of the rows `at`. `amounts` has one figure for each of `at`."""
        return [self.account(int(at[which]), amounts[which].item(), rule) for which in largest_first(amounts, most)]

    def refuse(self, rows: Mask, column: str, problem: str, remedy: str) -> None:
        """Records a fault against some rows, and marks them so that no table is read for them."""
        for batch, at, _ in self.by_batch(np.flatnonzero(rows)):
            batch.refuse(self.faults, at, column, problem, remedy)
        self.faulty |= rows


def whole(paise: float) -> int:
    """Half a paisa rounds up."""
    return math.floor(paise + 0.5 + _FLOAT_ERROR)


def rounded(paise: float) -> Money:
    return rupees(whole(paise))


def largest_first(amounts: NDArray[Any], most: int) -> list[int]:
    """The places of the `most` largest amounts. Ties keep the order of the files."""
    least = np.partition(amounts, -most)[-most] if len(amounts) > most else -np.inf
    kept = np.flatnonzero(amounts >= least)
    return [int(at) for at in kept[np.argsort(-amounts[kept], kind="stable")[:most]]]


def among(labels: Labels, *words: str) -> Mask:
    return np.array([name in words for name in labels.names], np.bool_).take(labels.codes)


def renamed(labels: Labels, rename: Callable[[str], str]) -> Labels:
    """Changes each word. Words that become the same share a code."""
    codes: dict[str, int] = {}
    moved = [codes.setdefault(rename(name), len(codes)) for name in labels.names]
    return Labels(np.array(moved, _narrowest(codes))[labels.codes], tuple(codes))


def overlaid(base: Labels, masks: Mapping[str, Mask]) -> Labels:
    """The base, with each word of `masks` in its place on that word's rows. A later word wins."""
    names = tuple(dict.fromkeys((*base.names, *masks)))
    codes = base.codes.astype(_narrowest(names))
    for word, rows in masks.items():
        codes[rows] = names.index(word)
    return Labels(codes, names)


def _narrowest(names: Sized) -> np.dtype[Any]:
    """The smallest signed integer type that can hold a code for each name."""
    return np.min_scalar_type(-len(names) - 1)


def narrowed(batch: Batch) -> Batch:
    """A batch to keep, with the codes of its words in the fewest bytes."""
    batch.labels = {
        name: Labels(labels.codes.astype(_narrowest(labels.names)), labels.names)
        for name, labels in batch.labels.items()
    }
    return batch


def compact(figures: Reals) -> Reals:
    """Saves memory: if the figures are all the same, as in a book with no row of their kind, only one is stored."""
    return np.broadcast_to(figures[0], len(figures)) if (figures == figures[0]).all() else figures


def yes_no(rows: Mask) -> Labels:
    return Labels(rows.astype(np.int8), ("no", "yes"))


def months_between(starts: Days, ends: Days) -> Reals:
    """Calendar months, with the odd days as a share of the month that they fall in. NaN where a date is blank."""
    starts, ends = np.broadcast_arrays(starts, ends)
    months = np.full(len(ends), np.nan)
    known = (starts != NO_DATE) & (ends != NO_DATE)
    start = starts[known]
    end = ends[known]
    whole_months = places(end) // MONTH - places(start) // MONTH
    whole_months -= add_months(start, whole_months) > end
    last = add_months(start, whole_months)
    following = add_months(start, whole_months + 1)
    # Rounded so that 22 months and 24 days of 30 is the 22.8 of a rulebook, and not slightly more.
    months[known] = np.round(whole_months + (end - last) / (following - last), 9)
    return months
