"""`section_column`: gives each row the section heading above it."""

import re
import threading

import numpy as np
import pyarrow as pa

from almcheck.intake import arrays
from almcheck.intake.arrays import Mask
from almcheck.intake.cells.numbers import read_numbers
from almcheck.intake.formats.table import Block
from almcheck.intake.layout import Layout
from almcheck.intake.rows.outline import Outline, Role, Whole
from almcheck.intake.rows.print_marks import COUNT, FOOTER, RULE, Page, calls_total, joined, label_of, rows_at, wraps
from almcheck.intake.rows.totals import Digits, Fate, prove
from almcheck.intake.source import Source
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.words import key

# Figures are added up in ten-thousandths of their unit.
_FINEST = 10_000


class Sections:
    """The file is gone through once for its headings, so that its blocks can then be read in any order."""

    def __init__(self, layout: Layout, source: Source) -> None:
        self._layout, self._source, self._page = layout, source, Page(layout, layout.titles)
        self._amounts = [at for name in ("amount", "debit", "credit") for at in layout.own_places(name)]
        self._id = layout.own_places("id")
        self._lock = threading.Lock()
        self._found: tuple[Whole, pa.Array] | None = None

    def column(self, block: Block) -> pa.Array:
        with self._lock:
            rows, headings = self._found = self._found or self._find()
        return arrays.take(headings, np.searchsorted(rows, np.arange(block.first, block.first + block.size)))

    def _find(self) -> tuple[Whole, pa.Array]:
        layout, outline, after_figure = self._layout, Outline(), False
        headings: dict[int, str] = {}
        for block in layout.table.blocks(layout.start) if self._amounts else ():
            cells = block.cells([*self._amounts, *self._id]).columns
            values = [read_numbers(cells[at], lambda: self._source.decimal_mark or ".").values for at in self._amounts]
            figures = np.rint(np.nansum(values, axis=0).clip(-1e14, 1e14) * _FINEST).astype(np.int64)
            has_figure: Mask = np.isfinite(values).sum(axis=0) > 0
            no_id = arrays.is_empty(cells[self._id[0]]) if self._id else np.zeros_like(has_figure)
            roles, labels = np.where(has_figure, Role.ACCOUNT, Role.GAP).astype(np.int8), {}
            follows = np.append(after_figure, has_figure[:-1])
            for at, row in rows_at(block, np.flatnonzero(~has_figure | no_id)):
                words = [cell for cell in row if cell and not lone_figure(cell)]
                if has_figure[at]:
                    roles[at] = Role.WORDED if calls_total(joined(words)) else Role.NAMELESS
                    labels[block.first + at] = label_of(words)
                elif follows[at] and wraps(row, layout):
                    follows[at + 1 : at + 2] = True
                elif self._is_heading(row):
                    headings[block.first + at] = label_of(row)
            after_figure = bool(has_figure[-1])
            part, _ = Outline.of([figures] * 3 + [has_figure] * 2 + [figures != 0], roles, block.first)
            part.labels = labels
            outline.extend(part)
        proof = prove(outline, Digits.printed(layout, _FINEST, rounded=True))
        # A heading may carry the total of the rows under it.
        leads = proof.among(Fate.TOTAL, Fate.LIKELY) & (proof.spans[:, 0] == 2 * np.arange(len(proof.marks)) + 2)
        leads &= proof.marks["role"] == Role.NAMELESS
        headings |= {row: outline.labels[row] for row in proof.marks["row"][leads].tolist()}
        rows = sorted(headings)
        return np.array(rows, np.int64), arrays.texts(["", *(self._value(headings[row]) for row in rows)])

    def _is_heading(self, cells: list[str]) -> bool:
        filled = [cell for cell in cells if cell]
        text = joined(filled)
        if not 0 < len(filled) < 3 or self._page.is_header(filled) or RULE.fullmatch(text) or COUNT.fullmatch(text):
            return False
        # `Branch: 12` differs from a title `Branch: 11` only in its digits, and is a heading all the same.
        is_title = self._page.is_title(filled) and self._value(text) == text
        return not (is_title or FOOTER.match(text) or calls_total(text))

    def _value(self, heading: str) -> str:
        """Of `Asset class: Doubtful`, in a column called Asset class, only the last word is the value."""
        name, _, value = heading.partition(":")
        if value and key(name) == key(self._source.section_column or ""):
            heading = value.strip()
        return re.sub(r" ?[-(]+ ?cont(?:d|inued)\W*$", "", heading, flags=re.I)
