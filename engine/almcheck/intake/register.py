"""The record of every file that a run has read, and of what needs a look in them."""

import sys
from dataclasses import dataclass, field
from pathlib import Path

from almcheck.intake import summary
from almcheck.intake.doubts import Doubt
from almcheck.intake.formats.table import Meter
from almcheck.intake.rows.other_tables import hidden_tables, tables_beside
from almcheck.intake.rows.selection import RowSelector
from almcheck.intake.rows.tally import RowCount
from almcheck.intake.source import folded
from almcheck.model.refusal import Faults
from almcheck.model.results.inputs import InputFile

# By a column's position, the values that a filter keeps.
Filters = dict[int, set[str]]
# A file's hash, a sheet, and perhaps a column.
Place = tuple[str, str | None, int | None]


@dataclass
class Register:
    faults: Faults
    inputs: list[InputFile] = field(default_factory=list)
    paths: dict[str, Path] = field(default_factory=dict)
    doubts: list[Doubt] = field(default_factory=list)
    _tables: dict[tuple[object, ...], list[tuple[InputFile, Filters, range]]] = field(default_factory=dict)
    _read: set[Place] = field(default_factory=set)
    _unread: list[tuple[list[Place], Doubt]] = field(default_factory=list)
    _matched: dict[tuple[str, str, str], bool] = field(default_factory=dict)

    def add(self, name: str, path: Path, role: str, meter: Meter) -> InputFile:
        self.paths[name] = path
        self.inputs.append(InputFile(file=name, role=role, sha256=meter.digest.hexdigest(), bytes=meter.size))
        return self.inputs[-1]

    def account_for(self, entry: InputFile, sifter: RowSelector, tally: RowCount) -> None:
        parser = sifter.parser
        self.doubts += summary.account(entry, sifter, tally, self.faults)
        self._look_around(entry, sifter)
        for position, values in parser.layout.filters.items():
            for value in values:
                term = (parser.source.file, parser.layout.heading_at(position), value)
                self._matched[term] = self._matched.get(term) or (position, folded(value)) in tally.filter_values
        if tally.used:
            self._look_for_copy(entry, sifter)

    def close_sources(self) -> None:
        """A value in `where` need only match in one of a pattern's files."""
        for file, heading, value in (term for term, matched in self._matched.items() if not matched):
            message = f'No row of {file} has "{value}" under {heading}, which `where` lists. Check its spelling.'
            self.doubts.append(Doubt("unmatched_filter", message))
        self._matched.clear()
        unread = (doubt for places, doubt in self._unread if self._read.isdisjoint(places))
        self.doubts += {doubt.message: doubt for doubt in unread}.values()
        self._unread.clear()

    def _look_around(self, entry: InputFile, sifter: RowSelector) -> None:
        """Another table in the file is no matter if another entry of alm.yaml reads it."""
        file, amounts = entry.sha256, sifter.parser.layout.places(sifter.amount or "")
        self._read |= {(file, entry.sheet, at) for at in (None, *amounts)}
        self._unread += [([(file, sheet, None)], doubt) for sheet, doubt in hidden_tables(sifter)]
        self._unread += [([(file, entry.sheet, at) for at in places], doubt) for places, doubt in tables_beside(sifter)]

    def _look_for_copy(self, entry: InputFile, sifter: RowSelector) -> None:
        """One file may be listed twice on purpose: for two sheets, two columns of amounts, or rows that differ."""
        layout, filters = sifter.parser.layout, sifter.filters.kept
        identity = (entry.role, entry.sha256, entry.sheet, layout.positions.get(sifter.amount or ""))
        earlier = self._tables.setdefault(identity, [])
        first, last = sifter.parser.source.span
        span = range(max(first, layout.start + 1), (last or sys.maxsize - 1) + 1)
        for other, its, its_span in earlier:
            overlap = span.start in its_span or its_span.start in span
            if overlap and all(filters[position] & its[position] for position in filters.keys() & its.keys()):
                twice = "is listed twice" if other.file == entry.file else f"is a copy of {other.file}"
                effect = "its rows were" if (filters, span) == (its, its_span) else "a row that passes both filters was"
                rows = min(entry.rows_used or 0, other.rows_used or 0)
                self.doubts.append(Doubt("same_file", f"{entry.file} {twice}, and {effect} counted twice.", rows))
                break
        earlier.append((entry, filters, span))
