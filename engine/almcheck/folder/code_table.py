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
from almcheck.model.messages import Message
from almcheck.model.notation.encodings import decode_file
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal
from almcheck.setup.code_tables import as_text

# The heading under which `init` writes each code's name.
_DESCRIPTION = "Known as"
# A spreadsheet takes a cell that starts so for a formula.
_STARTS_A_FORMULA = ("=", "+", "-", "@")


@dataclass(frozen=True)
class Entry:
    """What the table says of one code."""

    # The numbers of the rows that give the code. There are two if they disagree, and `cells` is then empty.
    rows: list[int]
    key: str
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

    def entries(self, codes: Sequence[str]) -> list[Entry | None]:
        """One for each code, or None where the table lacks it."""
        described = places(_DESCRIPTION, self.file.layout.headings)[:1]
        held = self.file.entries(sorted(set(self.places.values())), [], "rupees")
        names = self.file.entries(described, [], "rupees").columns if described else {}
        if not codes:
            return []

        def entry(index: int, rival: int) -> Entry:
            indices = [index] if rival == NO_ENTRY else [index, rival]
            cells = {column: arrays.cell(held.columns[place], index) for column, place in self.places.items()}
            return Entry(
                rows=[int(held.rows[row]) for row in indices],
                key=held.key(index),
                cells=cells if rival == NO_ENTRY else {},
                name="".join(arrays.cell(column, index).lstrip("'") for column in names.values()),
                is_own=index not in held.keys.patterns,
                is_proposal=bool(held.proposed[index]),
            )

        match = held.keys.match([fold(arrays.texts(list(codes)))])
        pairs = zip(match.entries.tolist(), match.rivals.tolist(), strict=True)
        return [None if index == NO_ENTRY else entry(index, rival) for index, rival in pairs]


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
        table = self._file.layout.table
        if isinstance(table, DelimitedTable) and table.delimiter and not self._file.name.lower().endswith(".gz"):
            self.name = self._file.name
            self._delimiter = table.delimiter
            text = decode_file(unsaved.get(self.name) or codes.table.folder.content(self.name))
            self._rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=self._delimiter))
        else:
            self.name = self._name_of_a_copy(unsaved)
            self._delimiter = ","
            self._rows = self._rows_as_text()
            self.alm = self.alm.put((*self._entry_in_alm, "sheet"), None)
        self.alm = self.alm.put((*self._entry_in_alm, "file"), self.name)

    def change(self, edits: Mapping[str, Mapping[str, str]], until_now: Mapping[str, Mapping[str, str]]) -> None:
        """Both give, for each code, a word under each column."""
        edited_columns = dict.fromkeys(column for edit in edits.values() for column in edit)
        new_columns = [column for column in edited_columns if column not in self._places]
        self._add_columns(new_columns)
        to_write = {}
        for code, words in until_now.items():
            # A value that held for every row must now stand in each.
            carried = {column: words[column] for column in new_columns if words.get(column)}
            if carried or code in edits:
                to_write[code] = carried | dict(edits.get(code, {}))
        marks = places(self._file.lookup.proposed, self._file.layout.headings) if self._file.lookup.proposed else []
        for (code, words), entry in zip(to_write.items(), self._codes.entries(list(to_write)), strict=True):
            cells = {self._places[column]: word for column, word in words.items()}
            if code in edits:
                # It is no longer a proposal.
                cells |= dict.fromkeys(marks, "")
            for row in self._own_rows(code, entry):
                for place, word in cells.items():
                    _set(row, place, word)

    def content(self) -> bytes:
        written = io.StringIO()
        width = max(map(len, self._rows))
        padded = (row + [""] * (width - len(row)) if row else row for row in self._rows)
        csv.writer(written, delimiter=self._delimiter).writerows(padded)
        # Without the byte order mark, Excel reads the file in the machine's own code page.
        return written.getvalue().encode("utf-8-sig", errors="replace")

    def _add_columns(self, columns: Sequence[str]) -> None:
        loc = self._codes.table.loc
        header = self._rows[self._file.layout.start - 1]
        taken = dict(self._file.lookup.taken or {})
        for place, column in enumerate(columns, max(map(len, self._rows))):
            heading = f"ALM {column}"
            self._places[column] = place
            _set(header, place, heading)
            self.alm = self.alm.put((*loc, "constants", column), None).put((*loc, "columns", column), heading)
            # A lookup that lists the columns to take from it must list the new one too.
            if taken:
                taken[heading] = heading
                self.alm = self.alm.put((*self._entry_in_alm, "take"), dict(taken))

    def _own_rows(self, code: str, entry: Entry | None) -> list[list[str]]:
        """A code that is new, or that a prefix or a range covers, gets a row of its own, which wins."""
        if entry and entry.is_own:
            return self._rows_of(entry)
        row = list(self._rows_of(entry)[0]) if entry else []
        _set(row, self._file.key_places[0], as_text(code))
        self._rows.append(row)
        return [row]

    def _rows_of(self, entry: Entry) -> list[list[str]]:
        """A head written on the wrong line would be another code's, so the key is looked at first."""
        rows = [self._rows[number - 1] for number in entry.rows if number <= len(self._rows)]
        place = self._file.key_places[0]
        if not rows or key("".join(rows[0][place : place + 1])) != key(entry.key):
            problem = Message("this table is not laid out so that it can be changed here")
            remedy = Message("Edit it in a spreadsheet.")
            raise Refusal(Fault(self._file.name, problem, remedy, entry.rows[0], value=entry.key))
        return rows

    def _name_of_a_copy(self, unsaved: Mapping[str, bytes]) -> str:
        stem = PurePosixPath(self._file.name).stem
        names = (f"{stem}_heads.csv" if number == 1 else f"{stem}_heads_{number}.csv" for number in count(1))
        return next(name for name in names if name not in unsaved and not self._codes.table.folder.path(name).exists())

    def _rows_as_text(self) -> list[list[str]]:
        table = self._file.layout.table
        start = self._file.layout.start
        with reading(self._file.path, self._file.name):
            rows = list(table.top[:start])
            for block in table.blocks(start):
                rows += block.rows(np.arange(block.size))
        return [[as_text(cell) if cell.startswith(_STARTS_A_FORMULA) else cell for cell in row] for row in rows]


def _set(row: list[str], place: int, text: str) -> None:
    row += [""] * (place + 1 - len(row))
    row[place] = text
