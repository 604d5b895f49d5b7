"""The words around a table, in any format, and what they say of its unit, currency and date.

`rows.stated` knows the words. This module decides which texts count where there are several: a title "Rs in lakh"
outranks a sheet named "Crore". It serves `headed` and the readers of filed returns.
"""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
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
    # The lines above the header.
    titles: Sequence[str]
    # The name of the sheet or page, which counts only where the titles are silent.
    margins: Sequence[str] = ()
    # The lines below the header that are not rows of the table.
    notes: Sequence[str] = ()

    @classmethod
    def of(cls, layout: Layout, notes: Iterable[str] = ()) -> "Surroundings":
        captions = layout.table.captions
        above = [caption.text for caption in captions if caption.rows_above < layout.start]
        below = [caption.text for caption in captions if caption.rows_above >= layout.start]
        titles = filter(None, map(label_of, layout.titles))
        return cls([*above, *titles], margins_of(layout.table), [*below, *notes])

    def units(self, headings: Sequence[str] = ()) -> list[tuple[str, str]]:
        """Each text that states a unit, with the unit. A heading outranks a title, and a scale plain rupees."""
        at_the_top = (
            _stating(headings, scale_in)
            or _stating(self.titles, scale_in)
            or _stating([*headings, *self.titles], unit_in)
            or _stating(self.margins, scale_in)
        )
        return at_the_top + _stating(filter(is_of_the_figures, self.notes), unit_in)

    def on_currency(self, known: Collection[str]) -> Iterator[tuple[str, str]]:
        """Each text that names a foreign currency for the figures, with the currency."""
        notes = list(filter(is_of_the_figures, self.notes))
        in_rupees = any(map(stated.names_rupees, [*self.titles, *notes]))
        # Where something says that the figures are rupees, a currency in a title is only what the table is about.
        texts = notes if in_rupees else [*self.titles, *self.margins, *notes]
        for text in texts:
            if currency := stated.currency_in(text, known):
                yield text, currency

    def other_day(self, as_of: date) -> tuple[str, date] | None:
        """The first text which says that the table is as on some other day, with that day.

        Titles are read first, then margins, then notes. The search ends at the first that give the reporting date.
        """
        for texts in (self.titles, self.margins, self.notes):
            dates = [(text, day, is_as_on) for text in texts for day, is_as_on in stated.dates_in(text, as_of)]
            if any(day == as_of for _, day, _ in dates):
                return None
            for text, day, is_as_on in dates:
                if is_as_on:
                    return text, day
        return None


def _stating(texts: Iterable[str], find_unit: Callable[[str], str | None]) -> list[tuple[str, str]]:
    return [(text, unit) for text in texts if (unit := find_unit(text))]


def margins_of(table: SourceTable) -> list[str]:
    return [label_of([text]) for text in (table.sheet, table.page_title) if text]


def headings_of(layout: Layout, position: int) -> list[str]:
    """A column's heading, and what the lines under it add, such as a unit."""
    under = layout.table.top[len(layout.titles) + 1 : layout.start]
    return [layout.headings[position], *(label_of(cells[position : position + 1]) for cells in under)]


def footnotes(blocks: Iterable[Block]) -> list[str]:
    """The lines without figures among a table's last rows. It is for tables that `rows.selection` does not classify."""
    last_rows: list[list[str]] = []
    for block in blocks:
        last_rows += block.rows(np.arange(max(block.size - _FOOT_ROWS, 0), block.size))
        last_rows = last_rows[-_FOOT_ROWS:]
    notes = []
    for cells in last_rows:
        has_figure = any(lone_figure(cell) for cell in cells if cell.strip())
        if not has_figure and (note := label_of(cells)):
            notes.append(note)
    return notes


def is_of_the_figures(text: str) -> bool:
    """Whether a note speaks of all the figures, as "Amounts are in lakh" does."""
    return _OF_THE_FIGURES.match(text) is not None


def scale_in(text: str) -> str | None:
    """As `stated.scale_in`, but a company's name at the start of a title is passed over."""
    return stated.scale_in(text if is_of_the_figures(text) else _A_NAME.sub("", text))


def unit_in(text: str) -> str | None:
    """A scale, or else `rupees` if the text gives plain rupees as the unit."""
    if scale := scale_in(text):
        return scale
    return "rupees" if stated.unit_in(text) == "rupees" else None
