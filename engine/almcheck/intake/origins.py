"""A file that gives columns to a run's rows: the main file, or one of its lookups. Both are examined alike."""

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
    """`accounts` are those of a main file's first rows that look like data. `join` is None for such a file."""

    parser: Parser
    notes: Sequence[str]
    accounts: Sequence[Sequence[str]] = ()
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
        """A history is meant to bear other dates, and a table of codes lasts from one period to the next."""
        return not self.parser.schema.is_history and (self.join is None or self.join.is_register)

    @cached_property
    def surroundings(self) -> Surroundings:
        return Surroundings.of(self.layout, self.notes)

    @cached_property
    def read(self) -> list[tuple[Column, int]]:
        """Each of our columns that this file gives, with its position here."""
        joined = self.parser.layout
        own = self.join.places if self.join else {at: at for at in range(len(joined.headings))}
        return [(column, own[at]) for column in self.parser.columns for at in joined.places(column.name) if at in own]

    def only_selects(self, position: int) -> bool:
        """Whether a column that gives none of ours is used all the same, as a filter, a key or a side."""
        if self.join:
            return position in (*self.join.file.key_places, self.join.file.proposed_place, *self.join.places.values())
        return position in self.layout.used

    def first_texts(self, position: int) -> list[str]:
        """The distinct cells of a column's first rows."""
        cells = self._kept(position) or [text.strip() for row in self._sample for text in row[position:][:1]]
        return sorted(set(filter(_is_filled, cells)))

    def texts(self, position: int) -> Iterator[str]:
        """A whole column, as doubtful or foreign accounts often come last. Repeated headers are passed over."""
        layout = self.layout
        header = {
            key(text) for row in (layout.headings, *layout.table.top[len(layout.titles) : layout.start]) for text in row
        }
        return (text.strip() for text in self._cells(position) if _is_filled(text) and key(text) not in header)

    @cached_property
    def _sample(self) -> Sequence[Sequence[str]]:
        if self.accounts:
            return self.accounts
        first = self.layout.table.first_rows
        if self.join:
            numbers = self.join.entries.rows
            return [first[number - 1] for number in numbers[numbers <= len(first)].tolist()]
        # The rows of `top` have been judged already.
        return first[len(self.layout.table.top) :]

    def _kept(self, position: int) -> list[str]:
        return self.layout.filters.get(position, [])

    def _cells(self, position: int) -> Iterator[str]:
        if kept := self._kept(position):
            yield from kept
        elif self.join:
            entries = self.join.entries
            matched = entries.rows[np.flatnonzero(self.join.matched[entries.keys.firsts])]
            yield from arrays.distinct(self.join.file.cells(position, matched))[1]
        else:
            for block in self.layout.table.blocks(self.layout.start):
                yield from arrays.distinct(block.cells([position]).columns[position])[1]


def _is_filled(text: str) -> bool:
    return bool(key(text)) and not is_blank(text)
