"""Brings the rows of a table of heads up to date with the files that it serves.

A row that the user has agreed to or changed stays. A mere proposal is made afresh, or goes if its code has. A new code
gets the row that a fresh start would give it.
"""

import csv
import io
from collections.abc import Mapping

import numpy as np

from almcheck.folder.incoming.drafts import Proposed
from almcheck.folder.project import Folder
from almcheck.intake import arrays
from almcheck.intake.layout import places
from almcheck.intake.lookups.keys import NO_ENTRY, Keys, fold
from almcheck.intake.source import Lookup, Source, folded
from almcheck.model.notation.encodings import decode_file

# What a row is taken to be, where no table says how it is repaid.
_UNLESS_GIVEN = {"repayment": "bullet"}
_PROPOSED_AGAIN = "proposed from the new file"
Row = list[str]


class HeadRows:
    """A table as `init` wrote it and the page has edited it. One that is laid out otherwise is not `is_editable`."""

    def __init__(self, folder: Folder, lookup: Lookup, source: Source) -> None:
        self.name = lookup.file
        text = decode_file(folder.content(lookup.file)) if lookup.file.lower().endswith(".csv") else ""
        self.header, *self.rows = list(csv.reader(io.StringIO(text, newline=""))) or [[]]
        self._key = self._place(next(iter(lookup.pairs.values())))
        self._mark = self._place(lookup.proposed or "")
        self._head = self._place(source.headings("head")[0])
        self.is_editable = len(lookup.pairs) == 1 and -1 not in (self._key, self._mark, self._head)
        self.rows = [row + [""] * (len(self.header) - len(row)) for row in self.rows if any(row)]
        self._as_read = [list(row) for row in (self.header, *self.rows)]
        # The rows that some file has been seen to need.
        self._needed: list[Row] = []

    @property
    def chosen_codes(self) -> set[str]:
        """Those whose head the user has agreed to or changed."""
        return {folded(self._code(row)) for row in self.rows if self._is_chosen(row)}

    @property
    def heads(self) -> list[str]:
        return [row[self._head] for row in self.rows] if self.is_editable else []

    def heads_other_than(self, proposed: Mapping[str, Mapping[str, str]]) -> set[str]:
        """The codes to which the user has given another head than was proposed."""
        heads = {folded(self._code(row)): row[self._head] for row in self.rows if self._is_chosen(row)}
        return {code for code, head in heads.items() if proposed.get(code, {}).get("head") != head}

    def has(self, heading: str) -> bool:
        return self._place(heading) not in (-1, self._key)

    def add_column(self, heading: str) -> None:
        if self._place(heading) < 0:
            self.header.append(heading)
            for row in self.rows:
                row.append("")

    def update(
        self, source: Source, proposed: Proposed, before: Mapping[str, Mapping[str, str]]
    ) -> tuple[list[str], list[str]]:
        """`before` is what was proposed for each code last time. Gives the new codes, and those proposed again."""
        new = []
        again = []
        codes = list(map(proposed.code_of, proposed.rows))
        for code, theirs, row in zip(codes, proposed.rows, self._rows_for(codes), strict=True):
            words = _UNLESS_GIVEN | proposed.codes[folded(code)]
            cells = {place: word for name, word in words.items() if (place := self._place_of(source, name)) >= 0}
            mark = theirs[proposed.lookup.proposed or ""] if proposed.lookup else ""
            if row is None:
                row = [""] * len(self.header)
                row[self._key] = next(iter(theirs.values()))
                self.rows.append(row)
                self._propose(row, cells, mark)
                new.append(code)
            elif not self._is_chosen(row):
                # A proposal that rested on the old file's name is better than none.
                if words["head"] or not row[self._head]:
                    self._propose(row, cells, mark)
            elif not self._is_of_many(row) and self._follow(row, source, words, before.get(folded(code))):
                again.append(code)
            if not self._is_of_many(row):
                self._describe(row, theirs, proposed)
            self._needed.append(row)
        return new, again

    def drop_unneeded(self) -> None:
        """Only once every file that the table serves has been through `update`."""
        needed = set(map(id, self._needed))
        self.rows = [row for row in self.rows if id(row) in needed or self._is_chosen(row)]

    def content(self) -> bytes | None:
        """None if nothing has changed."""
        if [self.header, *self.rows] == self._as_read:
            return None
        written = io.StringIO()
        csv.writer(written).writerows([self.header, *self.rows])
        return written.getvalue().encode("utf-8-sig", errors="replace")

    def _propose(self, row: Row, cells: Mapping[int, str], mark: str) -> None:
        for place, word in cells.items():
            row[place] = word
        row[self._mark] = mark

    def _follow(self, row: Row, source: Source, words: Mapping[str, str], before: Mapping[str, str] | None) -> bool:
        """An agreed head stays. What was proposed along with it, and left as it was, follows the new file."""
        if before is None or words["head"] != row[self._head]:
            return False
        has_changed = False
        for name, word in words.items():
            place = self._place_of(source, name)
            unless_given = _UNLESS_GIVEN.get(name, "")
            was = before.get(name) or unless_given
            if name != "head" and place >= 0 and word != was and (row[place] or unless_given) == was:
                row[place] = word
                row[self._mark] = _PROPOSED_AGAIN
                has_changed = True
        return has_changed

    def _describe(self, row: Row, theirs: Mapping[str, str], proposed: Proposed) -> None:
        """Its name and its total, which only help the user to recognise it."""
        for heading, text in list(theirs.items())[1:]:
            place = self._place(heading)
            if place not in (-1, self._key, self._mark) and heading not in proposed.given_by_code.values():
                row[place] = text

    def _rows_for(self, codes: list[str]) -> list[Row | None]:
        """As a check finds them, so that a code under one of the user's prefixes or ranges is not new."""
        if not codes or not self.rows:
            return [None] * len(codes)
        written = fold(arrays.texts([row[self._key] for row in self.rows]))
        keys = Keys([written], np.zeros(len(self.rows), np.intp))
        found = keys.match([fold(arrays.texts(codes))]).entries.tolist()
        return [None if index == NO_ENTRY else self.rows[index] for index in found]

    def _is_chosen(self, row: Row) -> bool:
        return bool(row[self._head].strip()) and not row[self._mark].strip()

    def _is_of_many(self, row: Row) -> bool:
        return "*" in row[self._key] or ".." in row[self._key]

    def _code(self, row: Row) -> str:
        return row[self._key].removeprefix("'")

    def _place_of(self, source: Source, name: str) -> int:
        place = -1 if name in source.constants else self._place(source.headings(name)[0])
        return -1 if place == self._key else place

    def _place(self, heading: str) -> int:
        return next(iter(places(heading, self.header)), -1)
