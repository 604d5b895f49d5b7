"""The table of heads: a lookup file with a row for each product or ledger code.

    Product,Head
    HL01,housing_loans
    LAP*,other_loans

`CodeFile` says what it holds for a code. `CodeFileEditor` gives its new content once some codes are changed.
"""

import csv
import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from pathlib import PurePosixPath

import numpy as np

from almcheck.folder.project import spelt_in_full
from almcheck.folder.tables import AccountTable, offered_headings
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake import arrays
from almcheck.intake.formats.delimited import DelimitedTable
from almcheck.intake.formats.opening import reading
from almcheck.intake.layout import places
from almcheck.intake.lookups.keys import NO_ENTRY, fold
from almcheck.intake.lookups.table import LookupFile
from almcheck.intake.source import folded
from almcheck.model.notation.encodings import decode_file
from almcheck.model.notation.words import key
from almcheck.model.refusal import Refusal
from almcheck.setup.code_tables import as_text

# The heading under which `init` writes each code's name.
_DESCRIPTION = "Known as"
# A spreadsheet takes a cell that starts so for a formula.
_STARTS_A_FORMULA = ("=", "+", "-", "@")
# A code, as its cell under each of the headings that decide the head.
Parts = tuple[str, ...]
# For each code, a word under each column.
Words = Mapping[Parts, Mapping[str, str]]


@dataclass(frozen=True)
class Entry:
    """What the table says of one code."""

    # The numbers of the rows that give the code. There are two if they disagree, and `cells` is then empty.
    rows: list[int]
    cells: dict[str, str]
    name: str
    # False where a prefix or a range covers the code.
    is_own: bool
    is_proposal: bool


@dataclass(frozen=True)
class CodeFile:
    table: AccountTable
    file: LookupFile

    @cached_property
    def places(self) -> dict[str, int]:
        """For each of our columns that it gives, that column's place in the file."""
        source = self.table.source
        found = {}
        for column in self.table.columns:
            if column.name not in source.constants:
                for index in places(source.headings(column.name)[0], offered_headings(self.file)):
                    found[column.name] = self.file.offered[index][1]
        return found

    def entries(self, codes: Sequence[Parts]) -> list[Entry | None]:
        """One for each code, or None where the table lacks it."""
        described = places(_DESCRIPTION, self.file.layout.headings)[:1]
        held = self.file.entries(sorted(set(self.places.values())), [], "rupees")
        names = self.file.entries(described, [], "rupees").columns if described else {}
        if not codes:
            return []

        def entry(code: Parts, index: int, rival: int) -> Entry:
            indices = [index] if rival == NO_ENTRY else [index, rival]
            cells = {column: arrays.cell(held.columns[place], index) for column, place in self.places.items()}
            return Entry(
                rows=[int(held.rows[row]) for row in indices],
                cells=cells if rival == NO_ENTRY else {},
                name="".join(arrays.cell(column, index).lstrip("'") for column in names.values()),
                is_own=held.keys.patterns.get(index) in (None, tuple(map(folded, code))),
                is_proposal=bool(held.proposed[index]),
            )

        match = held.keys.match([fold(arrays.texts(list(part))) for part in zip(*codes, strict=True)])
        found = zip(codes, match.entries.tolist(), match.rivals.tolist(), strict=True)
        return [None if index == NO_ENTRY else entry(code, index, rival) for code, index, rival in found]

    def is_in_step_with(self, rows: Sequence[Sequence[str]]) -> bool:
        """Whether each of its keys stands in these rows where a check finds it."""
        held = self.file.entries(sorted(set(self.places.values())), [], "rupees")
        place = self.file.key_places[0]
        for number, written in zip(held.rows.tolist(), held.written_keys[0].to_pylist(), strict=True):
            if number > len(rows) or key("".join(rows[number - 1][place : place + 1])) != key(written):
                return False
        return True


class CodeFileEditor:
    """Changes the table's rows in memory, and alm.yaml with them. `unsaved` are other files that await saving.

    Only plain CSV is written back. Any other table is left as it is, and a CSV copy takes its place.
    """

    def __init__(self, codes: CodeFile, alm: YamlText, unsaved: Mapping[str, bytes]) -> None:
        self._codes = codes
        self._file = codes.file
        self._places = dict(codes.places)
        self._entry_in_alm = (*codes.table.loc, "lookups", codes.table.lookups.index(codes.file))
        self.alm = spelt_in_full(alm, self._entry_in_alm)
        if plain := self._as_plain_csv(unsaved):
            self.name = self._file.name
            self._delimiter, self._rows = plain
        else:
            self.name = _unused_name(codes.table, self._file.name, unsaved)
            self._delimiter = ","
            self._rows = self._rows_as_text()
            self.alm = self.alm.put((*self._entry_in_alm, "sheet"), None)
        self.alm = self.alm.put((*self._entry_in_alm, "file"), self.name)

    def change(self, edits: Words, until_now: Words) -> None:
        """A code whose edit gives a head is no longer a proposal."""
        edited_columns = dict.fromkeys(column for edit in edits.values() for column in edit)
        new_columns = [column for column in edited_columns if column not in self._places]
        self._add_columns(new_columns)
        to_write = {}
        for code, words in until_now.items():
            # A value that held for every row must now stand in each.
            carried = {column: words[column] for column in new_columns if words.get(column)}
            if any(code) and (carried or code in edits):
                to_write[code] = carried | dict(edits.get(code, {}))
        marks = places(self._file.lookup.proposed, self._file.layout.headings) if self._file.lookup.proposed else []
        for (code, words), entry in zip(to_write.items(), self._codes.entries(list(to_write)), strict=True):
            cells = {self._places[column]: word for column, word in words.items()}
            if "head" in words:
                cells |= dict.fromkeys(marks, "")
            first, *rivals = self._own_rows(code, entry)
            for place, word in cells.items():
                _set(first, place, word)
            # Two rows for one code must agree in every column that is read.
            for rival in rivals:
                for place in {*cells, *self._places.values()}:
                    _set(rival, place, "".join(first[place : place + 1]))

    def content(self) -> bytes:
        return _as_csv(self._rows, self._delimiter)

    def _add_columns(self, columns: Sequence[str]) -> None:
        loc = self._codes.table.loc
        header = self._rows[self._file.layout.start - 1]
        taken = dict(self._file.lookup.taken or {})
        for place, column in enumerate(columns, max(map(len, self._rows))):
            heading = _unused_heading(self._codes.table, column, header)
            self._places[column] = place
            _set(header, place, heading)
            self.alm = self.alm.put((*loc, "constants", column), None).put((*loc, "columns", column), heading)
            # A lookup that lists the columns to take from it must list the new one too.
            if taken:
                taken[heading] = heading
                self.alm = self.alm.put((*self._entry_in_alm, "take"), dict(taken))

    def _own_rows(self, code: Parts, entry: Entry | None) -> list[list[str]]:
        """A code that is new, or that a prefix or a range covers, gets a row of its own, which wins."""
        rows = [self._rows[number - 1] for number in entry.rows] if entry else [[]]
        if entry and entry.is_own:
            return rows
        row = list(rows[0])
        for place, part in zip(self._file.key_places, code, strict=True):
            _set(row, place, as_text(part))
        self._rows.append(row)
        return [row]

    def _as_plain_csv(self, unsaved: Mapping[str, bytes]) -> tuple[str, list[list[str]]] | None:
        """Its delimiter and its rows. None if it is no CSV, or if a head might be written on another code's line."""
        table = self._file.layout.table
        name = self._file.name
        if not isinstance(table, DelimitedTable) or not table.delimiter or name.lower().endswith(".gz"):
            return None
        try:
            text = decode_file(unsaved.get(name) or self._codes.table.folder.content(name))
            rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=table.delimiter))
        except (Refusal, csv.Error):
            return None
        return (table.delimiter, rows) if self._codes.is_in_step_with(rows) else None

    def _rows_as_text(self) -> list[list[str]]:
        table = self._file.layout.table
        start = self._file.layout.start
        with reading(self._file.path, self._file.name):
            rows = list(table.top[:start])
            for block in table.blocks(start):
                rows += block.rows(np.arange(block.size))
        return [[as_text(cell) if cell.startswith(_STARTS_A_FORMULA) else cell for cell in row] for row in rows]


def first_table_of_heads(
    table: AccountTable, alm: YamlText, words: Words, unsaved: Mapping[str, bytes]
) -> tuple[YamlText, str, bytes]:
    """For a table whose codes alm.yaml explained until now. Gives the new alm.yaml, and the file's name and content."""
    assert table.coded_by is not None
    columns = list(dict.fromkeys(["head", *(column for of_a_code in words.values() for column in of_a_code)]))
    headings = [_unused_heading(table, column, ()) for column in columns]
    # A spreadsheet might take a heading that opens with a sign for a formula.
    own_key = table.coded_by if table.coded_by[0].isalpha() else "Code"
    rows = [[own_key, *headings]]
    rows += [[as_text(code), *(given.get(column, "") for column in columns)] for (code,), given in words.items()]

    name = _unused_name(table, table.file, unsaved)
    lookup = {"file": name, "key": own_key if own_key == table.coded_by else {table.coded_by: own_key}}
    alm = spelt_in_full(alm, (*table.loc, "lookups", 0))
    alm = alm.put((*table.loc, "lookups", len(table.lookups)), lookup).put((*table.loc, "values", "head"), None)
    for column, heading in zip(columns, headings, strict=True):
        alm = alm.put((*table.loc, "constants", column), None).put((*table.loc, "columns", column), heading)
    return alm, name, _as_csv(rows, ",")


def _unused_name(table: AccountTable, named_after: str, unsaved: Mapping[str, bytes]) -> str:
    stem = PurePosixPath(named_after).stem
    names = (f"{stem}_heads.csv" if number == 1 else f"{stem}_heads_{number}.csv" for number in count(1))
    return next(name for name in names if name not in unsaved and not table.folder.path(name).exists())


def _unused_heading(table: AccountTable, column: str, header: Sequence[str]) -> str:
    """A lookup's columns are added to the table's, so their headings must differ."""
    taken = [*table.layout.headings, *table.looked_up_headings, *header]
    headings = (f"ALM {column}" if number == 1 else f"ALM {column} {number}" for number in count(1))
    return next(heading for heading in headings if not places(heading, taken))


def _as_csv(rows: Sequence[list[str]], delimiter: str) -> bytes:
    written = io.StringIO()
    width = max(map(len, rows))
    csv.writer(written, delimiter=delimiter).writerows(row + [""] * (width - len(row)) if row else row for row in rows)
    # Without the byte order mark, Excel reads the file in the machine's own code page.
    return written.getvalue().encode("utf-8-sig", errors="replace")


def _set(row: list[str], place: int, text: str) -> None:
    row += [""] * (place + 1 - len(row))
    row[place] = text
