"""A file that gives columns to a run's rows: the main file, or one of its lookups.

Once a file has been read, its titles, headings and unread columns are searched for anything that contradicts the way in
which it was read. `Origin` lets that search treat a main file and a lookup alike.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.layout import Layout
from almcheck.intake.lookups.joins import Join
from almcheck.intake.parsing import Parser
from almcheck.intake.source import Unit
from almcheck.intake.surroundings import Surroundings
from almcheck.model.columns import Column
from almcheck.model.notation.words import is_blank, key


@dataclass
class Origin:
    # The main file's parser, even where the origin is one of its lookups.
    parser: Parser
    # The lines of words at the foot of the table.
    notes: Sequence[str]
    # Those of a main file's first rows that look like data.
    accounts: Sequence[Sequence[str]] = ()
    # None for a main file.
    join: Join | None = None

    @classmethod
    def of_lookup(cls, parser: Parser, join: Join) -> "Origin":
        return cls(parser, join.entries.notes, join=join)

    @property
    def file(self) -> str:
        return self.join.file.name if self.join else self.parser.file

    @property
    def layout(self) -> Layout:
        return self.join.file.layout if self.join else self.parser.layout

    @property
    def unit(self) -> Unit:
        return self.join.conventions.unit if self.join else self.parser.unit

    @property
    def is_of_the_reporting_date(self) -> bool:
        """Whether the file should be as on the reporting date.

        A history is meant to bear other dates, and a table of codes lasts from one period to the next.
        """
        return not self.parser.schema.is_history and (self.join is None or self.join.is_register)

    @cached_property
    def surroundings(self) -> Surroundings:
        return Surroundings.of(self.layout, self.notes)

    @cached_property
    def read(self) -> list[tuple[Column, int]]:
        """Each of our columns that this file gives, with its position in this file."""
        main_layout = self.parser.layout
        # From a position in the joined row to the position in this file.
        here = self.join.places if self.join else {position: position for position in range(len(main_layout.headings))}
        given = []
        for column in self.parser.columns:
            given += [(column, here[position]) for position in main_layout.places(column.name) if position in here]
        return given

    def only_selects(self, position: int) -> bool:
        """Whether a column that gives none of ours is used all the same, as a filter, a key or a side."""
        if self.join:
            return position in (*self.join.file.key_places, self.join.file.proposed_place, *self.join.places.values())
        return position in self.layout.used

    def first_texts(self, position: int) -> list[str]:
        """The distinct cells of a column's first rows, without the blanks."""
        cells = self._kept_by_filter(position)
        if not cells:
            cells = [row[position].strip() for row in self._first_rows if position < len(row)]
        return sorted(set(filter(_is_filled, cells)))

    def texts(self, position: int) -> Iterator[str]:
        """The cells of a whole column, without the blanks or a header that is repeated on each page.

        The first rows would not be enough, because doubtful or foreign accounts often come last.
        """
        layout = self.layout
        header_rows = (layout.headings, *layout.table.top[len(layout.titles) : layout.start])
        header_words = {key(text) for row in header_rows for text in row}
        return (text.strip() for text in self._cells(position) if _is_filled(text) and key(text) not in header_words)

    @cached_property
    def _first_rows(self) -> Sequence[Sequence[str]]:
        if self.accounts:
            return self.accounts
        first_rows = self.layout.table.first_rows
        if self.join:
            numbers = self.join.entries.rows
            return [first_rows[number - 1] for number in numbers[numbers <= len(first_rows)].tolist()]
        # The rows of `top` have been judged already, and none of them is an account.
        return first_rows[len(self.layout.table.top) :]

    def _kept_by_filter(self, position: int) -> list[str]:
        """The values that `where` keeps in a column. If there are any, the rows that were used have no others."""
        return self.layout.filters.get(position, [])

    def _cells(self, position: int) -> Iterator[str]:
        if kept := self._kept_by_filter(position):
            yield from kept
        elif self.join:
            entries = self.join.entries
            matched_rows = entries.rows[np.flatnonzero(self.join.matched[entries.keys.firsts])]
            _, texts = arrays.distinct(self.join.file.cells(position, matched_rows))
            yield from texts
        else:
            for block in self.layout.table.blocks(self.layout.start):
                _, texts = arrays.distinct(block.cells([position]).columns[position])
                yield from texts


def _is_filled(text: str) -> bool:
    return bool(key(text)) and not is_blank(text)
