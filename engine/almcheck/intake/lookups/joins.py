"""Joins a lookup's columns to the rows of one file, and says which codes it could not place."""

import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal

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
from almcheck.intake.lookups.keys import NO_ENTRY, fold, kinds, together
from almcheck.intake.lookups.table import LookupFile
from almcheck.intake.parsed import Parsed
from almcheck.model.columns import Column
from almcheck.model.notation.words import tidy
from almcheck.model.refusal import Fault, spelt_out
from almcheck.model.results.base import rupees
from almcheck.model.wording import counted, exact_rupees

Failure = Literal["unmatched", "rivals", "blank"]
_LISTED = 200
# The name under which a problem of a lookup comes, as it is no one column's.
_LOOKUP = "lookup"


@dataclass(frozen=True)
class Joined:
    """For each row of a block: its entry, a rival to that, and which of the block's distinct keys it has."""

    entries: Indices
    rivals: Indices
    codes: Indices


@dataclass
class _Miss:
    """The rows that have one code. `where` names the lookup's rows that are at fault."""

    code: str
    where: str
    first: int
    rows: int
    paise: int


class Join:
    """Blocks may come in any order, on any thread, and again. `outer` is of the file that the lookup joins."""

    def __init__(
        self, file: LookupFile, joining: Joining, layout: Layout, columns: Sequence[Column], outer: Conventions
    ) -> None:
        self.file, self.layout, self.keys = file, layout, joining.keys
        self._names = {*layout.places("id"), *layout.places("customer")}
        offered = enumerate(file.offered, joining.first)
        # From a position in the joined row to the column's place in the lookup.
        self.places = {position: at for position, (_, at) in offered if position in layout.used}
        own = {one: [self.places[at] for at in layout.places(one.name) if at in self.places] for one in columns}
        own = {column: found for column, found in own.items() if found}
        unit = file.lookup.unit or outer.unit
        amounts = sorted({at for column, found in own.items() if column.kind == "money" for at in found})
        self.entries = file.entries(sorted(set(self.places.values())), amounts, unit)
        read = replace(file.layout, positions={column.name: found[0] for column, found in own.items()})
        self.conventions = Conventions(file.name, read, file.lookup, columns, outer.as_of, unit)
        # For each entry, a bit for the length of each key that has matched it.
        self.matched = np.zeros(len(self.entries.rows), np.int64)
        self.respelt: dict[int, tuple[str, str]] = {}
        self._missed: dict[tuple[Failure, str, int], dict[str, _Miss]] = {}
        self._lock = threading.Lock()

    @property
    def is_register(self) -> bool:
        """Whether it tells of accounts as they stood on one day, and is no lasting table of codes."""
        return self.file.lookup.optional or not self._names.isdisjoint(self.keys)

    def join(self, parsed: Parsed, failed: Mask) -> Joined:
        """Adds the lookup's columns to a block. `failed` learns which rows it could not place."""
        joined = self._match(parsed.cells, int(parsed.batch.rows[0]))
        unmatched = np.equal(joined.entries, NO_ENTRY) & (not self.file.lookup.optional)
        failures: dict[Failure, Mask] = {"unmatched": unmatched, "rivals": joined.rivals != NO_ENTRY}
        for failure, rows in failures.items():
            parsed.problems.append((_LOOKUP, self.problem(failure, rows & ~failed, joined, parsed)))
            failed |= rows
        self._add_columns(parsed.cells, joined, failed)
        parsed.entries.append(joined.entries)
        return joined

    def _match(self, cells: Cells, first: int) -> Joined:
        parts = [cells.columns[at].cast(pa.string()) for at in self.keys]
        # A table that must place every row may say what NULL means. In any other, NULL is nobody's entry.
        if self.file.lookup.optional:
            parts = [read_names(part) if at in self._names else part for at, part in zip(self.keys, parts, strict=True)]
        codes, firsts = kinds(together(parts))
        found = self.entries.keys.match([fold(arrays.take(part, firsts)) for part in parts])
        hit = found.entries != NO_ENTRY
        with self._lock:
            np.bitwise_or.at(self.matched, found.entries[hit], found.lengths[hit])
            for code in np.flatnonzero(found.respelt)[:1].tolist():
                self.respelt[first] = self._code(cells, int(firsts[code])), self.entries.key(int(found.entries[code]))
        return Joined(found.entries[codes], found.rivals[codes], codes)

    def _add_columns(self, cells: Cells, joined: Joined, failed: Mask) -> None:
        """A row that `failed` passes any filter on a joined column, so that it is refused and not left out."""
        hit = np.flatnonzero(joined.entries != NO_ENTRY)
        at = np.full(len(failed), len(hit))
        at[hit] = np.arange(len(hit))
        at[failed] = len(hit) + 1
        for position, place in self.places.items():
            passing = self.layout.filters.get(position, ["?" * (position in self.layout.not_blank)])
            found = arrays.take(self.entries.columns[place], joined.entries[hit])
            cells.columns[position] = arrays.take(pa.concat_arrays([found, arrays.texts(["", *passing][:2] * 2)]), at)

    def problem(self, failure: Failure, rows: Mask, joined: Joined, parsed: Parsed, heading: str = "") -> Problem:
        gather = partial(self._miss, failure, heading, joined, parsed.cells, parsed.batch)
        return Problem(rows, f"{failure} in {self.file.name}", "", gather=gather)

    def _miss(self, failure: Failure, heading: str, joined: Joined, cells: Cells, batch: Batch, at: Indices) -> None:
        _, firsts, groups = np.unique(joined.codes[at], return_index=True, return_inverse=True)
        sums = np.zeros(len(firsts), object)
        np.add.at(sums, groups, _at_stake(batch)[at].astype(object))
        found: dict[str, _Miss] = {}
        for row, count, paise in zip(at[firsts].tolist(), np.bincount(groups).tolist(), sums.tolist(), strict=True):
            entries = sorted({int(joined.entries[row]), int(joined.rivals[row])} - {NO_ENTRY})
            where = " and ".join(f"row {self.entries.rows[entry]}" for entry in entries)
            _count(found, _Miss(self._code(cells, row), where, int(batch.rows[row]), count, paise))
        with self._lock:
            self._missed[failure, heading, int(batch.rows[at[0]])] = found

    @property
    def repeated_misses(self) -> int:
        """The refused rows that add nothing to what must be told."""
        with self._lock:
            return sum(miss.rows - 1 for found in self._missed.values() for miss in found.values())

    def faults(self, name: str) -> Iterator[Fault]:
        merged: dict[tuple[Failure, str], dict[str, _Miss]] = {}
        for (failure, heading, _), found in sorted(self._missed.items()):
            for miss in found.values():
                _count(merged.setdefault((failure, heading), {}), miss)
        for (failure, heading), found in merged.items():
            yield self._fault(name, failure, heading, sorted(found.values(), key=lambda m: (-abs(m.paise), m.first)))

    def _fault(self, name: str, failure: Failure, heading: str, misses: list[_Miss]) -> Fault:
        lookup = self.file.name
        what, remedy = {
            "unmatched": (
                f"no entry in {lookup}",
                "Add a row there for each (4* and 100..199 cover many), or leave the rows out with `where`.",
            ),
            "rivals": (
                f"two entries in {lookup} that differ",
                "Keep one of the two, or give the code a row of its own, which wins over a prefix or a range.",
            ),
            "blank": (f"no {heading} in {lookup}", "Fill it in there."),
        }[failure]
        listed = [
            (f'"{spelt_out(miss.code[:80])}"' if miss.code.strip(" /") else "a blank")
            + f" ({_sized(miss.paise)}{counted(miss.rows, 'row')}{miss.where and f'; see {miss.where} there'})"
            for miss in misses[:_LISTED]
        ]
        if rest := misses[_LISTED:]:
            listed.append(f"{len(rest):,} more ({_sized(sum(abs(miss.paise) for miss in rest))}each smaller)")
        total = sum(abs(miss.paise) for miss in misses)
        in_all = f", with {exact_rupees(rupees(total))} at stake" if total and len(misses) > 1 else ""
        problem = f"{counted(len(misses), 'code')} {'has' if len(misses) == 1 else 'have'} {what}{in_all}"
        column = " / ".join(map(self.layout.heading_at, self.keys))
        return Fault(name, f"{problem}: {', '.join(listed)}", remedy, misses[0].first, column)

    def _code(self, cells: Cells, row: int) -> str:
        return " / ".join(tidy(arrays.cell(cells.columns[at], row)) for at in self.keys)


def _count(found: dict[str, _Miss], miss: _Miss) -> None:
    known = found.setdefault(miss.code.casefold(), replace(miss, rows=0, paise=0))
    known.rows += miss.rows
    known.paise += miss.paise
    known.first = min(known.first, miss.first)


def _sized(paise: int) -> str:
    return f"{exact_rupees(rupees(abs(paise)))}, " if paise else ""


def _at_stake(batch: Batch) -> np.ndarray:
    given = {name: np.where(paise == NO_MONEY, 0, paise) for name, paise in batch.money.items()}
    if "amount" not in given and {"debit", "credit"} <= given.keys():
        return np.asarray(given["debit"] - given["credit"])
    return given.get("amount", next(iter(given.values()), np.zeros(len(batch), np.int64)))
