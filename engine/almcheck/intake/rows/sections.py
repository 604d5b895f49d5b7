"""Applies `section_column`, which gives each row the section heading above it, as if in a column of its own.

    id     amount        Section
    Standard
    HL1    100           Standard
    Doubtful
    HL2    250           Doubtful

`intake.parsing` adds that column to each block, and alm.yaml can map it or filter on it like any other.
"""

import re
import threading

import numpy as np
import pyarrow as pa

from almcheck.intake import arrays
from almcheck.intake.arrays import Mask
from almcheck.intake.cells.numbers import read_numbers
from almcheck.intake.formats.table import Block
from almcheck.intake.layout import Layout
from almcheck.intake.rows.outline import Integers, Outline, Role
from almcheck.intake.rows.precision import Precision
from almcheck.intake.rows.print_marks import (
    COUNT,
    FOOTER,
    RULED_LINE,
    PageTop,
    calls_total,
    label_of,
    may_be_wrapped_text,
    row_text,
    rows_at,
)
from almcheck.intake.rows.totals import boundary_below, prove
from almcheck.intake.source import Source
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.words import key

# Figures are added up in ten-thousandths of their unit, and capped so that those fit in 64 bits.
_PARTS_OF_A_UNIT = 10_000
_LARGEST_FIGURE = 1e14
_MOST_CELLS_IN_A_HEADING = 2
# As in "Doubtful (contd.)" at the top of a later page.
_CONTINUED = re.compile(r" ?[-(]+ ?cont(?:d|inued)\W*$", re.I)


class Sections:
    """The file is read once for its headings, so that its blocks can then be read in any order."""

    def __init__(self, layout: Layout, source: Source) -> None:
        self._layout = layout
        self._source = source
        self._page_top = PageTop(layout, layout.titles)
        self._amount_positions = [at for name in ("amount", "debit", "credit") for at in layout.own_places(name)]
        self._id_positions = layout.own_places("id")
        self._lock = threading.Lock()
        # The rows of the headings, and their values. The values start with a blank, for rows above every heading.
        self._rows_and_values: tuple[Integers, pa.Array] | None = None

    def column(self, block: Block) -> pa.Array:
        """The section of each row of a block."""
        with self._lock:
            if self._rows_and_values is None:
                headings = self._find_headings()
                rows = sorted(headings)
                values = ["", *(self._value(headings[row]) for row in rows)]
                self._rows_and_values = np.array(rows, np.int64), arrays.texts(values)
        heading_rows, heading_values = self._rows_and_values
        headings_above = np.searchsorted(heading_rows, np.arange(block.first, block.first + block.size))
        return arrays.take(heading_values, headings_above)

    def _find_headings(self) -> dict[int, str]:
        """By row. A heading is a line of words alone, or words beside the total of the rows under them."""
        headings: dict[int, str] = {}
        if not self._amount_positions:
            return headings
        outline = Outline()
        last_row_had_figure = False
        for block in self._layout.table.blocks(self._layout.start):
            figures, has_figure, has_no_id = self._read_columns(block)
            follows_figure = np.append(last_row_had_figure, has_figure[:-1])
            headings |= self._headings_in(block, has_figure, follows_figure)
            outline.extend(_outline(block, figures, has_figure, has_no_id))
            last_row_had_figure = bool(has_figure[-1])

        proof = prove(outline, Precision.printed(self._layout, _PARTS_OF_A_UNIT, rounded=True))
        is_above_its_rows = proof.spans[:, 0] == boundary_below(np.arange(len(proof.specials)))
        is_heading = proof.taken_as_totals & is_above_its_rows & (proof.specials["role"] == Role.WITHOUT_ID)
        return headings | {row: outline.labels[row] for row in proof.specials["row"][is_heading].tolist()}

    def _read_columns(self, block: Block) -> tuple[Integers, Mask, Mask]:
        """Each row's figure, whether it has one, and whether its id is blank."""
        cells = block.cells([*self._amount_positions, *self._id_positions]).columns
        decimal_mark = self._source.decimal_mark or "."
        values = [read_numbers(cells[at], lambda: decimal_mark).values for at in self._amount_positions]
        amounts = np.nansum(values, axis=0).clip(-_LARGEST_FIGURE, _LARGEST_FIGURE)
        has_figure: Mask = np.isfinite(values).sum(axis=0) > 0
        has_no_id = arrays.is_empty(cells[self._id_positions[0]]) if self._id_positions else np.zeros_like(has_figure)
        return np.rint(amounts * _PARTS_OF_A_UNIT).astype(np.int64), has_figure, has_no_id

    def _headings_in(self, block: Block, has_figure: Mask, follows_figure: Mask) -> dict[int, str]:
        """Those that have no figure. A line just under an account may instead be the rest of its name."""
        headings = {}
        last_wrapped = None
        for place, cells in rows_at(block, np.flatnonzero(~has_figure)):
            follows_account = follows_figure[place] or last_wrapped == place - 1
            if follows_account and may_be_wrapped_text(cells, self._layout):
                last_wrapped = place
            elif self._is_heading(cells):
                headings[block.first + place] = label_of(cells)
        return headings

    def _is_heading(self, cells: list[str]) -> bool:
        filled = [cell for cell in cells if cell]
        if not 0 < len(filled) <= _MOST_CELLS_IN_A_HEADING or self._page_top.is_header(filled):
            return False
        text = row_text(filled)
        if RULED_LINE.fullmatch(text) or COUNT.fullmatch(text) or FOOTER.match(text) or calls_total(text):
            return False
        # `Branch: 12` differs from a title `Branch: 11` only in its digits, and is a heading all the same.
        is_title = self._page_top.is_title(filled) and self._value(text) == text
        return not is_title

    def _value(self, heading: str) -> str:
        """Of `Asset class: Doubtful`, in a column called Asset class, only the last word is the value."""
        name, _, value = heading.partition(":")
        if value and key(name) == key(self._source.section_column or ""):
            heading = value.strip()
        return _CONTINUED.sub("", heading)


def _outline(block: Block, figures: Integers, has_figure: Mask, has_no_id: Mask) -> Outline:
    """A rough outline, in which only the rows that have a figure and no id may be totals."""
    roles = np.where(has_figure, Role.ACCOUNT, Role.GAP).astype(np.int8)
    labels = {}
    for place, cells in rows_at(block, np.flatnonzero(has_figure & has_no_id)):
        words = [cell for cell in cells if cell and not lone_figure(cell)]
        roles[place] = Role.LABELLED_TOTAL if calls_total(row_text(words)) else Role.WITHOUT_ID
        labels[block.first + place] = label_of(words)
    # Filters and sides are not known yet, so the three sums of money are alike, and so are the first two counts.
    outline, _ = Outline.of([figures, figures, figures, has_figure, has_figure, figures != 0], roles, block.first)
    outline.labels = labels
    return outline
