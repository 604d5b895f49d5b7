"""The record of every file that a run has read, and of the doubts about them. `Reader` keeps it.

Some doubts can be settled only across files: a file that is a copy of another, a value of `where` that no file has, and
a hidden sheet that no entry of alm.yaml reads.
"""

import sys
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from almcheck.intake import summary
from almcheck.intake.doubts import Doubt
from almcheck.intake.formats.table import Meter
from almcheck.intake.rows.other_tables import hidden_tables, tables_beside
from almcheck.intake.rows.selection import RowSelector
from almcheck.intake.rows.tally import RowCount
from almcheck.intake.source import folded
from almcheck.model.messages import Message, file_setting
from almcheck.model.refusal import Faults
from almcheck.model.results.inputs import InputFile


class _Place(NamedTuple):
    """A sheet of a file, or one column of amounts on it."""

    sha256: str
    sheet: str | None
    column: int | None = None


class _FilterValue(NamedTuple):
    """One value that `where` lists."""

    # The path or pattern, as alm.yaml writes it.
    file: str
    heading: str
    value: str


class _Selection(NamedTuple):
    """Which rows of a table one entry of alm.yaml took."""

    entry: InputFile
    # By a column's position, the values that `where` keeps.
    filters: dict[int, set[str]]
    rows: range

    def may_share_rows(self, other: "_Selection") -> bool:
        if self.rows.start not in other.rows and other.rows.start not in self.rows:
            return False
        in_both = self.filters.keys() & other.filters.keys()
        return all(self.filters[position] & other.filters[position] for position in in_both)


@dataclass
class Register:
    faults: Faults
    inputs: list[InputFile] = field(default_factory=list)
    # By each file's name.
    paths: dict[str, Path] = field(default_factory=dict)
    doubts: list[Doubt] = field(default_factory=list)
    # The kinds of doubt that some file could have raised, whether or not one did.
    examined: set[str] = field(default_factory=set)
    # By a table's role, hash, sheet and column of amounts.
    _selections: dict[tuple[object, ...], list[_Selection]] = field(default_factory=dict)
    _places_read: set[_Place] = field(default_factory=set)
    # Each doubt about a table that was passed over, with the places of which any, if it is read, settles the doubt.
    _passed_over: list[tuple[list[_Place], Doubt]] = field(default_factory=list)
    _is_matched: dict[_FilterValue, bool] = field(default_factory=dict)

    def add(self, name: str, path: Path, role: str, meter: Meter) -> InputFile:
        """Lists a file, all of whose bytes have passed through `meter`."""
        entry = InputFile(file=name, role=role, sha256=meter.digest.hexdigest(), bytes=meter.size)
        self.paths[name] = path
        self.inputs.append(entry)
        return entry

    def account_for(self, entry: InputFile, selector: RowSelector, tally: RowCount) -> None:
        """Fills in the entry of a table that has been read to its end, and gathers its doubts."""
        self.doubts += summary.account(entry, selector, tally, self.faults, self.examined)
        self._note_other_tables(entry, selector)
        self._note_filter_values(selector, tally)
        if tally.used:
            self._look_for_copy(entry, selector)

    def close_sources(self) -> None:
        """Raises the doubts that had to wait until all the files of one role were read."""
        for listed_value, is_matched in self._is_matched.items():
            if not is_matched:
                self.doubts.append(_unmatched(listed_value))
        self._is_matched.clear()

        # A file that is listed twice raises each of these twice.
        distinct = {}
        for places, doubt in self._passed_over:
            if self._places_read.isdisjoint(places):
                distinct[doubt.message] = doubt
        self.doubts += distinct.values()
        self._passed_over.clear()

    def _note_filter_values(self, selector: RowSelector, tally: RowCount) -> None:
        """A value of `where` need only match in one of a pattern's files."""
        parser = selector.parser
        for position, values in parser.layout.filters.items():
            for value in values:
                listed_value = _FilterValue(parser.source.file, parser.layout.heading_at(position), value)
                is_in_this_file = (position, folded(value)) in tally.filter_values
                self._is_matched[listed_value] = self._is_matched.get(listed_value) or is_in_this_file

    def _note_other_tables(self, entry: InputFile, selector: RowSelector) -> None:
        """Another table in the file is no doubt if another entry of alm.yaml reads it."""
        self._places_read.add(_Place(entry.sha256, entry.sheet))
        for column in selector.parser.layout.places(selector.amount or ""):
            self._places_read.add(_Place(entry.sha256, entry.sheet, column))
        for sheet, doubt in hidden_tables(selector):
            self._passed_over.append(([_Place(entry.sha256, sheet)], doubt))
        for columns, doubt in tables_beside(selector):
            self._passed_over.append(([_Place(entry.sha256, entry.sheet, column) for column in columns], doubt))

    def _look_for_copy(self, entry: InputFile, selector: RowSelector) -> None:
        """One file may be listed twice on purpose: for two sheets, two columns of amounts, or rows that differ."""
        layout = selector.parser.layout
        first, last = selector.parser.source.span
        rows = range(max(first, layout.start + 1), last + 1 if last else sys.maxsize)
        selection = _Selection(entry, selector.filters.kept, rows)

        table = (entry.role, entry.sha256, entry.sheet, layout.positions.get(selector.amount or ""))
        if any(role == entry.role for role, *_ in self._selections):
            self.examined.add("same_file")
        earlier = self._selections.setdefault(table, [])
        if original := next(filter(selection.may_share_rows, earlier), None):
            count = min(entry.rows_used or 0, original.entry.rows_used or 0)
            self.doubts.append(Doubt("same_file", _counted_twice(selection, original), count, subject=entry.file))
        earlier.append(selection)


def _unmatched(listed_value: _FilterValue) -> Doubt:
    message = Message(
        'No row of {file} has "{value}" under {heading}, which {setting} lists. Check its spelling.',
        file=listed_value.file,
        value=listed_value.value,
        heading=listed_value.heading,
        setting=file_setting("where"),
    )
    return Doubt("unmatched_filter", message, subject=listed_value.file)


def _counted_twice(copy: _Selection, original: _Selection) -> Message:
    file = copy.entry.file
    other = original.entry.file
    has_same_rows = copy.filters == original.filters and copy.rows == original.rows
    if file == other and has_same_rows:
        return Message("{file} is listed twice, and its rows were counted twice.", file=file)
    if file == other:
        return Message("{file} is listed twice, and a row that passes both filters was counted twice.", file=file)
    if has_same_rows:
        return Message("{file} is a copy of {other}, and its rows were counted twice.", file=file, other=other)
    return Message(
        "{file} is a copy of {other}, and a row that passes both filters was counted twice.", file=file, other=other
    )
