"""Adds a lookup's columns to the rows of one file, and notes which codes it could not place.

The lookup's columns take positions after the file's own, so that alm.yaml can map them and filter on them like any
other. `intake.parsing` calls `Join.join` for each block, before it parses the cells.
"""

import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import pyarrow as pa

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.batch import NO_MONEY, Batch
from almcheck.intake.cells.ids import read_names
from almcheck.intake.cells.problems import Problem
from almcheck.intake.conventions import Conventions
from almcheck.intake.formats.table import Cells
from almcheck.intake.layout import Joining, Layout
from almcheck.intake.lookups.keys import NO_ENTRY, as_one_column, distinct_with_firsts, fold
from almcheck.intake.lookups.misses import Failure, Miss, Misses
from almcheck.intake.lookups.table import LookupFile
from almcheck.intake.parsed import Parsed
from almcheck.model.columns import Column
from almcheck.model.notation.words import tidy
from almcheck.model.refusal import Fault

# A problem is listed under its column's name. That of a lookup is no one column's, and goes under this.
_LOOKUP = "lookup"


@dataclass(frozen=True)
class Joined:
    """Each array has an element for each row of a block."""

    entries: Indices
    # Another entry that fits as well and says something else, or NO_ENTRY.
    rivals: Indices
    # Which of the block's distinct codes the row has.
    codes: Indices


class Join:
    """Blocks may come in any order, on any thread, and more than once.

    `layout` and `outer` are the layout and the conventions of the file whose rows are joined.
    """

    def __init__(
        self, file: LookupFile, joining: Joining, layout: Layout, columns: Sequence[Column], outer: Conventions
    ) -> None:
        self.file = file
        self.layout = layout
        # The positions of the codes in the joined file.
        self.keys = joining.keys
        self._id_and_customer = {*layout.places("id"), *layout.places("customer")}
        # For each of the lookup's columns that is used: from its position in the joined row to its place in the lookup.
        offered = enumerate(file.offered, joining.first)
        self.places = {position: place for position, (_, place) in offered if position in layout.used}

        first_places = {}
        money_places: set[int] = set()
        for column in columns:
            places = [self.places[at] for at in layout.places(column.name) if at in self.places]
            if places:
                first_places[column.name] = places[0]
            if column.kind == "money":
                money_places.update(places)
        unit = file.lookup.unit or outer.unit
        self.entries = file.entries(sorted(set(self.places.values())), sorted(money_places), unit)
        own_layout = replace(file.layout, positions=first_places)
        self.conventions = Conventions(file.name, own_layout, file.lookup, columns, outer.as_of, unit)

        # For each entry, the `Match.length_bits` of the codes that have matched it. It is 0 if none has.
        self.matched = np.zeros(len(self.entries.rows), np.int64)
        # By a block's first row, a code that matched only once its zeros were dropped, and the key that it matched.
        self.respelt: dict[int, tuple[str, str]] = {}
        self._misses = Misses(file.name)
        self._lock = threading.Lock()

    @property
    def is_register(self) -> bool:
        """Whether it tells of accounts as they stood on one day, and is not a lasting table of codes."""
        return self.file.lookup.optional or not self._id_and_customer.isdisjoint(self.keys)

    @property
    def repeated_misses(self) -> int:
        """How many refused rows only repeat a code, and so add nothing to what the user must be told."""
        return self._misses.repeated_rows

    def faults(self, name: str) -> Iterator[Fault]:
        """Once the file `name` has been read: the faults of the codes that could not be placed."""
        return self._misses.faults(name, " / ".join(map(self.layout.heading_at, self.keys)))

    def join(self, parsed: Parsed, failed: Mask) -> Joined:
        """Adds the lookup's columns to a block. The rows that it could not place are added to `failed`."""
        joined = self._match(parsed.cells, int(parsed.batch.rows[0]))
        unmatched = np.zeros_like(failed) if self.file.lookup.optional else np.equal(joined.entries, NO_ENTRY)
        failures: dict[Failure, Mask] = {"unmatched": unmatched, "rivals": joined.rivals != NO_ENTRY}
        for failure, rows in failures.items():
            parsed.problems.append((_LOOKUP, self.problem(failure, rows & ~failed, joined, parsed)))
            failed |= rows
        self._add_columns(parsed.cells, joined, failed)
        parsed.entries.append(joined.entries)
        return joined

    def _match(self, cells: Cells, first_row: int) -> Joined:
        parts = []
        for at in self.keys:
            part = cells.columns[at].cast(pa.string())
            # A table that must place every row may say what NULL means. In an optional one, NULL is nobody's entry.
            parts.append(read_names(part) if self.file.lookup.optional and at in self._id_and_customer else part)
        # Each distinct code is matched once.
        codes, firsts = distinct_with_firsts(as_one_column(parts))
        match = self.entries.keys.match([fold(arrays.take(part, firsts)) for part in parts])
        has_entry = match.entries != NO_ENTRY
        with self._lock:
            np.bitwise_or.at(self.matched, match.entries[has_entry], match.length_bits[has_entry])
            if match.respelt.any():
                code = int(np.argmax(match.respelt))
                key = self.entries.key(int(match.entries[code]))
                self.respelt[first_row] = self._code(cells, int(firsts[code])), key
        return Joined(match.entries[codes], match.rivals[codes], codes)

    def _add_columns(self, cells: Cells, joined: Joined, failed: Mask) -> None:
        """Each row takes its entry's cell, or a blank if it has no entry, or a stand-in if it `failed`."""
        with_entry = np.flatnonzero(joined.entries != NO_ENTRY)
        # The cells to choose from are those of the entries found, then the blank, then the stand-in.
        blank = len(with_entry)
        choices = np.full(len(failed), blank)
        choices[with_entry] = np.arange(len(with_entry))
        choices[failed] = blank + 1
        for position, place in self.places.items():
            found = arrays.take(self.entries.columns[place], joined.entries[with_entry])
            others = arrays.texts(["", self._stand_in(position)])
            cells.columns[position] = arrays.take(pa.concat_arrays([found, others]), choices)

    def _stand_in(self, position: int) -> str:
        """A cell that passes any filter on a joined column, so that a failed row is refused and not left out."""
        if position in self.layout.filters:
            return next(iter(self.layout.filters[position]), "")
        return "?" if position in self.layout.not_blank else ""

    def problem(self, failure: Failure, rows: Mask, joined: Joined, parsed: Parsed, heading: str = "") -> Problem:
        """Those of `rows` that turn out to be accounts are gathered, for `faults`. `heading` is of a blank column."""
        gather = partial(self._note_misses, failure, heading, joined, parsed.cells, parsed.batch)
        # This is never shown. It only tells one problem from another.
        identity = f"{failure}:{self.file.name}"
        return Problem(rows, identity, "", gather=gather)

    def _note_misses(
        self, failure: Failure, heading: str, joined: Joined, cells: Cells, batch: Batch, places: Indices
    ) -> None:
        _, firsts, codes = np.unique(joined.codes[places], return_index=True, return_inverse=True)
        # In Python's own integers, which cannot overflow.
        sums = np.zeros(len(firsts), object)
        np.add.at(sums, codes, _amounts(batch)[places].astype(object))
        misses = []
        for first, rows, paise in zip(places[firsts].tolist(), np.bincount(codes).tolist(), sums.tolist(), strict=True):
            entries = sorted({int(joined.entries[first]), int(joined.rivals[first])} - {NO_ENTRY})
            lookup_rows = [int(self.entries.rows[entry]) for entry in entries]
            misses.append(Miss(self._code(cells, first), lookup_rows, int(batch.rows[first]), rows, paise))
        self._misses.note(failure, heading, int(batch.rows[places[0]]), misses)

    def _code(self, cells: Cells, place: int) -> str:
        return " / ".join(tidy(arrays.cell(cells.columns[at], place)) for at in self.keys)


def _amounts(batch: Batch) -> np.ndarray:
    """What is at stake in each row: its amount, or its debit less its credit, or else its first column of money."""
    money = {name: np.where(paise == NO_MONEY, 0, paise) for name, paise in batch.money.items()}
    if "amount" in money:
        return money["amount"]
    if "debit" in money and "credit" in money:
        return np.asarray(money["debit"] - money["credit"])
    return next(iter(money.values()), np.zeros(len(batch), np.int64))
