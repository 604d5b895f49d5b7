"""The words around a table, in any format, and what they say of its unit, currency and date.

`rows.stated` knows the words. This settles which of them count, for a lookup, a curve and a filed return as for a
file of accounts.
"""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np

from almcheck.intake.formats.table import Block, SourceTable
from almcheck.intake.layout import Layout
from almcheck.intake.rows import stated
from almcheck.intake.rows.print_marks import label_of
from almcheck.model.notation.amounts import lone_figure

_OF_THE_FIGURES = re.compile(
    r"^\W*(?:notes?\W*)?(?:[0-9]\W+)?(?:all |the |above )*"
    r"(?:(?:amounts?|amt|figures|balances|values|rs|inr|rupees|units?|currency|in)\b|₹|राशि|सभी)",
    re.I,
)
# "Million Homes Limited" states no unit.
_A_NAME = re.compile(r"^(?:(?!(?:in|rs|inr|rupees)\b)[^\W\d]+[ &.,]+){1,6}(?:limited|ltd|bank)\b", re.I)
_FOOT_ROWS = 30


@dataclass(frozen=True)
class Surroundings:
    """`margins` are the name of the sheet or page, which count only where the titles are silent."""

    titles: Sequence[str]
    margins: Sequence[str] = ()
    notes: Sequence[str] = ()

    @classmethod
    def of(cls, layout: Layout, notes: Iterable[str] = ()) -> "Surroundings":
        captions = layout.table.captions
        above = [caption.text for caption in captions if caption.rows_above < layout.start]
        below = [caption.text for caption in captions if caption.rows_above >= layout.start]
        return cls([*above, *filter(None, map(label_of, layout.titles))], margins_of(layout.table), [*below, *notes])

    def units(self, headings: Sequence[str] = ()) -> list[tuple[str, str]]:
        """Each text that states a unit, with the unit. A heading outranks a title, and a scale plain rupees."""
        ranked = (
            (headings, scale_in),
            (self.titles, scale_in),
            ([*headings, *self.titles], unit_in),
            (self.margins, scale_in),
        )
        found = ([(text, unit) for text in texts if (unit := read(text))] for texts, read in ranked)
        notes = [(text, unit) for text in filter(is_of_the_figures, self.notes) if (unit := unit_in(text))]
        return [*next(filter(None, found), []), *notes]

    def on_currency(self, known: Collection[str]) -> Iterator[tuple[str, str]]:
        """Each text that names a foreign currency for the figures, with the currency."""
        notes = list(filter(is_of_the_figures, self.notes))
        in_rupees = any(map(stated.names_rupees, [*self.titles, *notes]))
        for text in notes if in_rupees else [*self.titles, *self.margins, *notes]:
            if currency := stated.currency_in(text, known):
                yield text, currency

    def other_day(self, as_of: date) -> tuple[str, date] | None:
        """The first text which says that the table is as on a day, unless one of its rank gives the reporting date."""
        for texts in (self.titles, self.margins, self.notes):
            days = [(text, day, said) for text in texts for day, said in stated.dates_in(text, as_of)]
            if any(day == as_of for _, day, _ in days):
                return None
            if other := next(((text, day) for text, day, said in days if said), None):
                return other
        return None


def margins_of(table: SourceTable) -> list[str]:
    return [label_of([text]) for text in (table.sheet, table.page_title) if text]


def headings_of(layout: Layout, position: int) -> list[str]:
    """A column's heading, and what the lines under it add, such as a unit."""
    under = layout.table.top[len(layout.titles) + 1 : layout.start]
    return [layout.headings[position], *(label_of(cells[position : position + 1]) for cells in under)]


def footnotes(blocks: Iterable[Block]) -> list[str]:
    """The lines of words at the foot of a table whose rows are not sorted into accounts and text."""
    last: list[list[str]] = []
    for block in blocks:
        last = [*last, *block.rows(np.arange(max(block.size - _FOOT_ROWS, 0), block.size))][-_FOOT_ROWS:]
    lines = (label_of(cells) for cells in last if not any(lone_figure(cell) for cell in cells if cell.strip()))
    return list(filter(None, lines))


def is_of_the_figures(text: str) -> bool:
    """Whether a note speaks of all the figures, as "Amounts are in lakh" does."""
    return _OF_THE_FIGURES.match(text) is not None


def scale_in(text: str) -> str | None:
    return stated.scale_in(text if is_of_the_figures(text) else _A_NAME.sub("", text))


def unit_in(text: str) -> str | None:
    """A scale, or else `rupees` if the text gives plain rupees as the unit."""
    return scale_in(text) or ("rupees" if stated.unit_in(text) == "rupees" else None)
