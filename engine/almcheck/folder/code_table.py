"""The lookup that gives each code its head: what it says of a code, and its text once some codes are changed."""

import csv
import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from pathlib import PurePosixPath

import numpy as np

from almcheck.folder.project import spelt_in_full
from almcheck.folder.tables import AccountTable
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake import arrays
from almcheck.intake.formats.delimited import DelimitedTable
from almcheck.intake.formats.opening import reading
from almcheck.intake.layout import places
from almcheck.intake.lookups.keys import NO_ENTRY, fold
from almcheck.intake.lookups.table import LookupFile
from almcheck.model.notation.encodings import decode_file
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal
from almcheck.setup.code_tables import as_text

_DESCRIPTION = "Known as"


@dataclass(frozen=True)
class Entry:
    """`rows` give the code; several do if they disagree. `is_own` is false for a prefix or a range."""

    rows: list[int]
    key: str
    cells: dict[str, str]
    name: str
    is_own: bool
    is_proposal: bool


@dataclass(frozen=True)
class CodeFile:
    table: AccountTable
    file: LookupFile

    @cached_property
    def places(self) -> dict[str, int]:
        """Where it has each of our columns."""
        source, offered = self.table.source, self.file.offered
        names = (one.name for one in self.table.columns if one.name not in source.constants)
        return {
            name: offered[at][1]
            for name in names
            for at in places(source.headings(name)[0], [one for one, _ in offered])
        }

    def entries(self, codes: Sequence[str]) -> list[Entry | None]:
        described = places(_DESCRIPTION, self.file.layout.headings)[:1]
        held = self.file.entries(sorted(set(self.places.values())), [], "rupees")
        names = self.file.entries(described, [], "rupees").columns if described else {}
        match = held.keys.match([fold(arrays.texts(list(codes)))]) if codes else None
        return [
            Entry(
                [int(held.rows[one]) for one in (at, rival) if one != NO_ENTRY],
                held.key(at),
                {
                    name: arrays.cell(held.columns[place], at)
                    for name, place in self.places.items()
                    if rival == NO_ENTRY
                },
                "".join(arrays.cell(column, at).lstrip("'") for column in names.values()),
                at not in held.keys.patterns,
                bool(held.proposed[at]),
            )
            if at != NO_ENTRY
            else None
            for at, rival in (zip(match.entries.tolist(), match.rivals.tolist(), strict=True) if match else ())
        ]

    def edit(
        self,
        text: YamlText,
        edits: Mapping[str, Mapping[str, str]],
        words: Mapping[str, Mapping[str, str]],
        files: dict[str, bytes],
    ) -> YamlText:
        """Puts its new content in `files`, and gives alm.yaml. `words` are what holds for each code until now.

        A code that a prefix or a range covers gets a row of its own, which wins.
        """
        layout, loc, at = self.file.layout, self.table.loc, dict(self.places)
        own = (*loc, "lookups", self.table.lookups.index(self.file))
        name, delimiter, rows = self._rows(files)
        text, width = spelt_in_full(text, own).put((*own, "file"), name), max(map(len, rows))
        text = text if name == self.file.name else text.put((*own, "sheet"), None)
        new = list(dict.fromkeys(column for edit in edits.values() for column in edit if column not in at))
        for place, column in enumerate(new, width):
            at[column] = place
            _set(rows[layout.start - 1], place, heading := f"ALM {column}")
            text = text.put((*loc, "constants", column), None).put((*loc, "columns", column), heading)
            if taken := self.file.lookup.taken:
                text = text.put((*own, "take"), taken | {heading: heading})
        # A value that held for every row must now stand in each.
        kept = {code: {one: said[one] for one in new if said.get(one)} for code, said in words.items()}
        wanted = {code: kept[code] | dict(edits.get(code, {})) for code in words if kept[code] or code in edits}
        marks = places(self.file.lookup.proposed or "\0", layout.headings)
        for (code, edit), entry in zip(wanted.items(), self.entries(list(wanted)), strict=True):
            targets = self._lines_of(entry, rows) if entry else [[]]
            if not (entry and entry.is_own):
                rows.append(list(targets[0]))
                _set(rows[-1], self.file.key_places[0], as_text(code))
                targets = rows[-1:]
            for row in targets:
                cells = {at[column]: word for column, word in edit.items()}
                for place, word in (cells | dict.fromkeys(marks if code in edits else (), "")).items():
                    _set(row, place, word)
        written, width = io.StringIO(), max(map(len, rows))
        csv.writer(written, delimiter=delimiter).writerows(row and row + [""] * (width - len(row)) for row in rows)
        # Without the byte order mark, Excel reads the file in the machine's own code page.
        files[name] = written.getvalue().encode("utf-8-sig", errors="replace")
        return text

    def _lines_of(self, entry: Entry, rows: list[list[str]]) -> list[list[str]]:
        """A head written on the wrong line would be another code's, so the key is looked at first."""
        found, at = [row for number in entry.rows for row in rows[number - 1 : number]], self.file.key_places[0]
        if not found or key("".join(found[0][at : at + 1])) != key(entry.key):
            problem, remedy = "this table is not laid out so that it can be changed here", "Edit it in a spreadsheet."
            raise Refusal(Fault(self.file.name, problem, remedy, entry.rows[0], value=entry.key))
        return found

    def _rows(self, files: Mapping[str, bytes]) -> tuple[str, str, list[list[str]]]:
        """Only plain CSV is written back. Any other table is left as it is, and a CSV copy takes its place."""
        folder, table, name = self.table.folder, self.file.layout.table, self.file.name
        if isinstance(table, DelimitedTable) and table.delimiter and not name.lower().endswith(".gz"):
            content = decode_file(files.get(name) or folder.content(name))
            return name, table.delimiter, list(csv.reader(io.StringIO(content, newline=""), delimiter=table.delimiter))
        start = self.file.layout.start
        with reading(self.file.path, name):
            rows = [*table.top[:start], *(row for one in table.blocks(start) for row in one.rows(np.arange(one.size)))]
        names = (f"{PurePosixPath(name).stem}_heads{f'_{number}' * (number > 1)}.csv" for number in count(1))
        copy = next(one for one in names if one not in files and not folder.path(one).exists())
        return copy, ",", [[as_text(cell) if cell.startswith(tuple("=+-@")) else cell for cell in row] for row in rows]


def _set(row: list[str], place: int, text: str) -> None:
    row += [""] * (place + 1 - len(row))
    row[place] = text
