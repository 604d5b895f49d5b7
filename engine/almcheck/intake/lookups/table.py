"""Reads a lookup's file: first its header, and then, when a join asks, its entries.

`intake.sources` opens one `LookupFile` for each of a file's `lookups`. It is shared by all the files of a pattern.
"""

import re
from collections import deque
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pyarrow as pa

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import Block, Cells, Meter, Wanted
from almcheck.intake.header import best_header
from almcheck.intake.layout import Layout, missing_heading, pick_one, places
from almcheck.intake.lookups.keys import Keys, as_one_column, distinct_with_firsts, fold, is_backwards
from almcheck.intake.shown import amounts_as_meant
from almcheck.intake.source import Lookup, Unit, file_name, folded, heading_span
from almcheck.intake.surroundings import footnotes
from almcheck.model.messages import Message, file_setting
from almcheck.model.notation.words import key, tidy
from almcheck.model.refusal import SHOWN_OF_A_KIND, Fault, Refusal
from almcheck.model.wording import listed

_TOTAL = r"(?:grand|sub)?\W*totals?\b\W*"


@dataclass
class Entries:
    """The rows of a lookup that have a key. The arrays have an element for each such entry."""

    # Their numbers in the file.
    rows: Indices
    # Each part of the key, as it is written.
    written_keys: list[pa.Array]
    # The columns that the joined file uses, by their place in the lookup.
    columns: dict[int, pa.Array]
    keys: Keys
    # Whether it is marked as only a proposal.
    proposed: Mask
    # Whether it has anything in a column that is used.
    filled: Mask
    rows_read: int
    # The numbers of the rows that say something and have no key.
    keyless: list[int]
    meter: Meter
    # The lines of text at the foot of the file.
    notes: list[str]
    readings: list[str] = field(default_factory=list)

    def key(self, entry: int) -> str:
        return " / ".join(tidy(arrays.cell(part, entry)) for part in self.written_keys)


@dataclass
class _Contents:
    """Every row under a lookup's header, in the columns that are wanted."""

    rows: Indices
    columns: dict[int, pa.Array]
    meter: Meter
    notes: list[str]
    readings: list[str]


class LookupFile:
    """`known` are the headings that the joined file's columns may have, by which the header is told from a title."""

    def __init__(self, folder: Path, lookup: Lookup, known: Collection[str]) -> None:
        self.lookup = lookup
        self.name = file_name(lookup.file)
        self.path = folder / self.name
        needed = {key(heading) for heading in (*lookup.pairs.values(), *(lookup.taken or {}).values())}
        with reading(self.path, self.name):
            found = tables(Wanted(self.path, self.name, lookup.sheet, lookup.decimal_mark or "."))
            rows = heading_span(lookup.heading_rows)
            header = best_header(found, self.name, {*needed, *map(key, known)}, needed, heading_rows=rows)
            headings = header.headings()
        self.layout = Layout(header.table, header.table.top[: header.row], header.end(), headings)
        self.key_places = [self._place(heading, "key") for heading in lookup.pairs.values()]
        self.proposed_place = None if lookup.proposed is None else self._place(lookup.proposed, "proposed")
        # The columns that it offers to the joined file: the heading under which each joins, and its place here.
        if lookup.taken is None:
            not_offered = (*self.key_places, self.proposed_place)
            self.offered = [(heading, at) for at, heading in enumerate(headings) if heading and at not in not_offered]
        else:
            self.offered = [(name, self._place(heading, "take")) for name, heading in lookup.taken.items()]
        self._entries: dict[tuple[tuple[int, ...], tuple[int, ...]], Entries] = {}
        self._columns: dict[int, pa.Array] = {}

    def entries(self, used: Sequence[int], amounts: Sequence[int], unit: Unit) -> Entries:
        """`used` are the places of the columns that count, and `amounts` are those of them that hold money.

        Two entries with one key are rivals only if they differ in a column that is used.
        """
        asked = (tuple(used), tuple(amounts))
        if asked not in self._entries:
            with reading(self.path, self.name):
                self._entries[asked] = self._read_entries(used, amounts, unit)
        return self._entries[asked]

    def cells(self, position: int, rows: Indices) -> pa.Array:
        """The cells of any column in some rows. The column is kept, since each file of a pattern asks for it."""
        if position not in self._columns:
            with reading(self.path, self.name):
                blocks = self.layout.table.blocks(self.layout.start)
                pieces = [block.cells([position]).columns[position].cast(pa.string()) for block in blocks]
            self._columns[position] = pa.concat_arrays([arrays.texts([]), *pieces])
        return arrays.take(self._columns[position], rows - self.layout.start - 1)

    def _place(self, heading: str, named_by: str) -> int:
        """`named_by` is the lookup's key in alm.yaml that gives the heading."""
        found = places(heading, self.layout.headings)
        setting = file_setting("lookups", f"`{named_by}`")
        if not found:
            remedy = Message("Correct {setting}.", setting=setting.in_its_file())
            raise Refusal(missing_heading(self.name, heading, self.layout.headings, remedy, self.lookup.heading_rows))
        if len(found) > 1:
            numbers = str(found[0] + 1)
            for at in found[1:]:
                numbers = listed([numbers, str(at + 1)])
            problem = Message("columns {numbers} have the same heading", numbers=numbers)
            pick = pick_one(self.layout.headings[found[0]], setting)
            raise Refusal(Fault(self.name, problem, pick, self.layout.start, value=heading))
        return found[0]

    def _read_entries(self, used: Sequence[int], amounts: Sequence[int], unit: Unit) -> Entries:
        wanted = {*self.key_places, *used}
        if self.proposed_place is not None:
            wanted.add(self.proposed_place)
        contents = self._read_columns(wanted, amounts, unit)
        size = len(contents.rows)
        plain = {at: fold(cells) for at, cells in contents.columns.items()}
        is_filled = arrays.any_of(size, (~arrays.is_empty(plain[at]) for at in used))
        has_key = arrays.any_of(size, (~arrays.is_empty(plain[at]) for at in self.key_places))
        kept = np.flatnonzero(has_key & ~self._is_line_of_print(plain[self.key_places[0]]))

        # Rows that say the same in every used column get the same number.
        sayings = np.zeros(size, np.intp)
        if used:
            sayings, _ = distinct_with_firsts(as_one_column([plain[at] for at in used]))
        is_proposed = np.zeros(size, np.bool_)
        if self.proposed_place is not None:
            is_proposed = ~arrays.is_empty(plain[self.proposed_place])
        is_total = _totals_at_the_foot(size, kept, [plain[at] for at in used if at not in amounts])

        entries = Entries(
            rows=contents.rows[kept],
            written_keys=[arrays.take(contents.columns[at], kept) for at in self.key_places],
            columns={at: arrays.take(contents.columns[at], kept) for at in used},
            keys=Keys([arrays.take(plain[at], kept) for at in self.key_places], sayings[kept]),
            proposed=is_proposed[kept],
            filled=is_filled[kept],
            rows_read=size,
            keyless=contents.rows[is_filled & ~has_key & ~is_total].tolist(),
            meter=contents.meter,
            notes=contents.notes,
            readings=contents.readings,
        )
        self._refuse_backward_ranges(entries)
        return entries

    def _read_columns(self, wanted: set[int], amounts: Sequence[int], unit: Unit) -> _Contents:
        meter = Meter()
        readings: list[str] = []
        rows = [np.zeros(0, np.intp)]
        pieces = {at: [arrays.texts([])] for at in wanted}
        last_blocks: deque[Block] = deque(maxlen=2)
        for block in self.layout.table.blocks(self.layout.start, meter=meter):
            last_blocks.append(block)
            cells = block.cells(wanted)
            readings += cells.readings + self._check_cells(cells, block.first, amounts, unit)
            rows.append(np.arange(block.first, block.first + block.size))
            for at in wanted:
                pieces[at].append(cells.columns[at].cast(pa.string()))
        columns = {at: pa.concat_arrays(pieces[at]) for at in wanted}
        return _Contents(np.concatenate(rows), columns, meter, footnotes(last_blocks), list(dict.fromkeys(readings)))

    def _is_line_of_print(self, keys: pa.Array) -> Mask:
        """Which rows have, in place of a key, the word Total, the header again, or a ruled line."""
        heading = re.escape(folded(self.layout.headings[self.key_places[0]]))
        return arrays.matches(keys, rf"^(?:{_TOTAL}|{heading}|[-=_]{{3,}})$")

    def _refuse_backward_ranges(self, entries: Entries) -> None:
        problem = Message("this range ends before it starts")
        remedy = Message("Write the lower code first.")
        heading = self.layout.headings[self.key_places[0]]
        faults = [
            Fault(self.name, problem, remedy, int(entries.rows[entry]), heading, entries.key(entry))
            for entry, parts in entries.keys.patterns.items()
            if any(map(is_backwards, parts))
        ]
        if faults:
            raise Refusal(*faults)

    def _check_cells(self, cells: Cells, first_row: int, amounts: Sequence[int], unit: Unit) -> list[str]:
        """Rewrites amounts as their formats mean them, and gives the readings. Raises Refusal for rows with faults."""
        readings: list[str] = []
        problems = list(cells.misshapen)
        for at in amounts:
            meant = amounts_as_meant(cells, at, unit)
            cells.columns[at] = meant.texts
            heading = self.layout.headings[at]
            readings += [Message("In {column}, {how}.", column=heading, how=how) for how in meant.readings]
            for cause in meant.problems:
                assert isinstance(cause.remedy, str)
                problems.append((cause.rows, cause.problem, cause.remedy))
        faults = []
        for rows, problem, remedy in problems:
            for place in np.flatnonzero(rows)[:SHOWN_OF_A_KIND].tolist():
                faults.append(Fault(self.name, problem, remedy, first_row + place))
        if faults:
            raise Refusal(*faults)
        return readings


def _totals_at_the_foot(size: int, entries: Indices, columns_of_words: list[pa.Array]) -> Mask:
    """The rows below the last entry that have nothing but amounts, and perhaps the word Total."""
    last_entry = entries[-1] if len(entries) else -1
    is_total: Mask = np.arange(size) > last_entry
    for cells in columns_of_words:
        is_total[is_total] = arrays.matches(arrays.take(cells, np.flatnonzero(is_total)), "^$|total")
    return is_total
