"""A lookup's file: its header, and the entries that it holds."""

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
from almcheck.intake.layout import Layout, missing_heading, places
from almcheck.intake.lookups.keys import Keys, fold, is_backwards, kinds, together
from almcheck.intake.shown import amounts_as_meant
from almcheck.intake.source import Lookup, Unit, file_name, folded
from almcheck.intake.surroundings import footnotes
from almcheck.model.notation.words import key, tidy
from almcheck.model.refusal import SHOWN_OF_A_KIND, Fault, Refusal

_TOTAL = r"(?:grand|sub)?\W*totals?\b\W*"


@dataclass
class Entries:
    """The rows of a lookup that have a key. `columns` are those that some file uses, by their place in the lookup."""

    rows: Indices
    written: list[pa.Array]
    columns: dict[int, pa.Array]
    keys: Keys
    proposed: Mask
    filled: Mask
    rows_read: int
    # The rows that say something and have no key.
    keyless: list[int]
    meter: Meter
    notes: list[str]
    readings: list[str] = field(default_factory=list)

    def key(self, entry: int) -> str:
        return " / ".join(tidy(arrays.cell(part, entry)) for part in self.written)


class LookupFile:
    """`known` are the headings that the joined file's columns may have, by which the header is told from a title."""

    def __init__(self, folder: Path, lookup: Lookup, known: Collection[str]) -> None:
        self.lookup, self.name = lookup, file_name(lookup.file)
        self.path = folder / self.name
        needed = {key(heading) for heading in (*lookup.pairs.values(), *(lookup.taken or {}).values())}
        with reading(self.path, self.name):
            found = tables(Wanted(self.path, self.name, lookup.sheet, lookup.decimal_mark or "."))
            header = best_header(found, self.name, {*needed, *map(key, known)}, needed)
            headings = header.headings()
        self.layout = Layout(header.table, header.table.top[: header.row], header.end(), headings)
        self.key_places = [self._place(heading, "`key`") for heading in lookup.pairs.values()]
        self.proposed_place = None if lookup.proposed is None else self._place(lookup.proposed, "`proposed`")
        own = (*self.key_places, self.proposed_place)
        # The heading under which each column joins the row, and its place here.
        self.offered = [(heading, at) for at, heading in enumerate(headings) if heading and at not in own]
        if lookup.taken is not None:
            self.offered = [(name, self._place(heading, "`take`")) for name, heading in lookup.taken.items()]
        self._entries: dict[tuple[tuple[int, ...], tuple[int, ...]], Entries] = {}
        self._columns: dict[int, pa.Array] = {}

    def entries(self, used: Sequence[int], amounts: Sequence[int], unit: Unit) -> Entries:
        """Two entries differ only if they differ in a column that is `used`. Some of those hold `amounts`."""
        if (asked := (tuple(used), tuple(amounts))) not in self._entries:
            with reading(self.path, self.name):
                self._entries[asked] = self._read(used, amounts, unit)
        return self._entries[asked]

    def cells(self, position: int, rows: Indices) -> pa.Array:
        """Some rows of any column, which is kept, since each file of a pattern asks again."""
        if position not in self._columns:
            with reading(self.path, self.name):
                blocks = self.layout.table.blocks(self.layout.start)
                pieces = [block.cells([position]).columns[position].cast(pa.string()) for block in blocks]
            self._columns[position] = pa.concat_arrays([arrays.texts([]), *pieces])
        return arrays.take(self._columns[position], rows - self.layout.start - 1)

    def _place(self, heading: str, named_by: str) -> int:
        found = places(heading, self.layout.headings)
        if not found:
            raise Refusal(missing_heading(self.name, heading, self.layout.headings, f"Correct {named_by} in alm.yaml."))
        if len(found) > 1:
            problem = f"columns {' and '.join(str(at + 1) for at in found)} have the same heading"
            raise Refusal(Fault(self.name, problem, "Rename one of them.", self.layout.start, value=heading))
        return found[0]

    def _read(self, used: Sequence[int], amounts: Sequence[int], unit: Unit) -> Entries:
        wanted = {*self.key_places, *used, *([] if self.proposed_place is None else [self.proposed_place])}
        meter, readings, numbers = Meter(), list[str](), [np.zeros(0, np.intp)]
        pieces = {at: [arrays.texts([])] for at in wanted}
        last_blocks: deque[Block] = deque(maxlen=2)
        for block in self.layout.table.blocks(self.layout.start, meter=meter):
            last_blocks.append(block)
            cells = block.cells(wanted)
            readings += cells.readings + self._mend(cells, block.first, amounts, unit)
            numbers.append(np.arange(block.first, block.first + block.size))
            for at in wanted:
                pieces[at].append(cells.columns[at].cast(pa.string()))
        rows, columns = np.concatenate(numbers), {at: pa.concat_arrays(piece) for at, piece in pieces.items()}
        plain = {at: fold(cells) for at, cells in columns.items()}
        filled = arrays.any_of(len(rows), (~arrays.is_empty(plain[at]) for at in used))
        keyed = arrays.any_of(len(rows), (~arrays.is_empty(plain[at]) for at in self.key_places))
        first = self.key_places[0]
        furniture = rf"^(?:{_TOTAL}|{re.escape(folded(self.layout.headings[first]))}|[-=_]{{3,}})$"
        kept = np.flatnonzero(keyed & ~arrays.matches(plain[first], furniture))
        says = kinds(together([plain[at] for at in used]))[0] if used else np.zeros(len(rows), np.intp)
        # Below the last entry, amounts with nothing else but a label are the register's total.
        may_total = np.arange(len(rows)) > (kept[-1] if len(kept) else -1)
        for at in set(used) - set(amounts):
            may_total[may_total] = arrays.matches(arrays.take(plain[at], np.flatnonzero(may_total)), "^$|total")
        entries = Entries(
            rows[kept],
            [arrays.take(columns[at], kept) for at in self.key_places],
            {at: arrays.take(columns[at], kept) for at in used},
            Keys([arrays.take(plain[at], kept) for at in self.key_places], says[kept]),
            np.zeros(len(kept), np.bool_)
            if self.proposed_place is None
            else ~arrays.is_empty(plain[self.proposed_place])[kept],
            filled[kept],
            len(rows),
            rows[filled & ~keyed & ~may_total].tolist(),
            meter,
            footnotes(last_blocks),
            list(dict.fromkeys(readings)),
        )
        backwards = [entry for entry, parts in entries.keys.patterns.items() if any(map(is_backwards, parts))]
        if backwards:
            said = self.name, "this range ends before it starts", "Write the lower code first."
            heading = self.layout.headings[first]
            raise Refusal(*(Fault(*said, int(entries.rows[at]), heading, entries.key(at)) for at in backwards))
        return entries

    def _mend(self, cells: Cells, first: int, amounts: Sequence[int], unit: Unit) -> list[str]:
        """Refuses rows that cannot be split, and takes amounts as their formats mean them."""
        readings, problems = [], list(cells.misshapen)
        for at in amounts:
            meant = amounts_as_meant(cells, at, unit)
            cells.columns[at] = meant.texts
            readings += [f"In {self.layout.headings[at]}, {how}." for how in meant.readings]
            problems += [(one.rows, one.problem, str(one.remedy)) for one in meant.problems]
        faults = [
            Fault(self.name, problem, remedy, first + row)
            for rows, problem, remedy in problems
            for row in np.flatnonzero(rows)[:SHOWN_OF_A_KIND].tolist()
        ]
        if faults:
            raise Refusal(*faults)
        return readings
