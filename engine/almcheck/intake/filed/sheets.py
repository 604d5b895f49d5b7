"""Finds the tables in a file that may be a filed return, before anyone has said what they are. It needs no rulebook.

A workbook may have a cover, notes and a sheet for each statement. One sheet may hold several statements, one below
another. Each such table is a `Part`. `workflows.filed_search` then works out which statement each part is.
"""

import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, pairwise
from pathlib import Path

import numpy as np

from almcheck.intake.filed.cells import Rows
from almcheck.intake.filed.shapes import Shape, headings_in, is_row_of_figures
from almcheck.intake.filed.titles import kinds_named
from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import Meter, SourceTable, Wanted
from almcheck.intake.grid import Grid, read_grid
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal

# A workbook is read whole, so a file much larger than any return is not opened at all.
_LARGEST_BYTES = 3 * 2**20
# A sheet with more rows than this is a register, and is not searched.
_MOST_ROWS = 1_500
_OF_A_TITLE = re.compile(r"(?i)\bstatement\b|\bmaturity pattern\b|\bratio\b|\breturn\b")
_OF_A_NOTE = re.compile(r"(?i)\W*notes?\b|[*#@]")


@dataclass(frozen=True)
class Part:
    """One table, with its title and its notes."""

    sheet: Grid
    rows: Rows

    @cached_property
    def shape(self) -> Shape:
        return Shape(self.rows)

    @property
    def span(self) -> str | None:
        """Its first and last row, as alm.yaml's `rows` gives them. None if it has the sheet to itself."""
        if len(self.rows) == len(self.sheet.rows):
            return None
        return f"{self.rows[0][0]}..{self.rows[-1][0]}"


def sheets_in(path: Path, name: str) -> list[Grid]:
    """Each sheet, or the one table of a text file. One that is hidden, or too long for a return, has no rows."""
    with reading(path, name):
        if is_too_large(path):
            raise Refusal(too_large(name))
        views = tables(Wanted(path, name, captions_as_rows=True))
        first = next(views, None)
        if first and first.sheet is not None:
            seen = {table.sheet: _rows_of(table) for table in chain([first], views)}
            return [Grid(name, sheet, seen.get(sheet, [])) for sheet in dict.fromkeys([*seen, *first.hidden_sheets])]
    grid = read_grid(path, name, None, Meter())
    return [grid if len(grid.rows) <= _MOST_ROWS else Grid(name, None, [])]


def is_too_large(path: Path) -> bool:
    """A workbook's pictures, such as a scanned signature, do not count."""
    size = path.stat().st_size
    if size > _LARGEST_BYTES:
        with suppress(zipfile.BadZipFile, NotImplementedError), zipfile.ZipFile(path) as archive:
            size -= sum(member.compress_size for member in archive.infolist() if "/media/" in member.filename)
    return size > _LARGEST_BYTES


def too_large(name: str) -> Fault:
    problem = Message("this file is too large to be searched for a filed return")
    return Fault(name, problem, Message("Save the return's sheets as a workbook of their own."))


def _rows_of(table: SourceTable) -> Rows:
    if not any(map(any, table.top)):
        return []
    rows: Rows = []
    try:
        table.settle(max(range(len(table.top)), key=lambda row: len(table.top[row])))
        for block in table.blocks(0, _MOST_ROWS + 1, Meter()):
            if block.first + block.size > _MOST_ROWS + 1:
                return []
            for number, cells in enumerate(block.rows(np.arange(block.size)), block.first):
                rows.append((number, [cell.strip() for cell in cells]))
    except Refusal:
        # Its first rows still show what it is. The fault is told if the sheet is chosen.
        rows = [(number, [cell.strip() for cell in cells]) for number, cells in enumerate(table.top, 1)]
    return [(number, cells) for number, cells in rows if any(cells)]


def parts_of(sheet: Grid) -> list[Part]:
    """The sheet's tables, from the top."""
    pieces = [sheet.rows[start:end] for start, end in pairwise([0, *_starts(sheet.rows), len(sheet.rows)])]
    parts: list[Part] = []
    for piece in filter(None, pieces):
        if parts and _continues(parts[-1].shape, Shape(piece)):
            parts[-1] = Part(sheet, parts[-1].rows + piece)
        else:
            parts.append(Part(sheet, piece))
    return parts


def _starts(rows: Rows) -> Iterator[int]:
    """Wherever headings come again below some figures: the place of the first row of their title."""
    last_figures = None
    for at, (_, cells) in enumerate(rows):
        if is_row_of_figures(cells):
            last_figures = at
        elif last_figures is not None and headings_in(cells):
            if any(is_row_of_figures(later) for _, later in rows[at:]):
                yield _top_of_the_title(rows, last_figures + 1, at)
            last_figures = None


def _top_of_the_title(rows: Rows, first: int, headings: int) -> int:
    """The words between two tables are the notes of the upper one, and then the title of the lower."""
    between = range(first, headings + 1)
    after_a_blank_row = [at for at in between if rows[at][0] > rows[at - 1][0] + 1]
    texts = {at: " ".join(rows[at][1]).strip() for at in between}
    no_notes = [at for at in between if not _OF_A_NOTE.match(texts[at])]
    titles = [at for at in no_notes[:-1] if _OF_A_TITLE.search(texts[at]) or kinds_named(texts[at])]
    if titles:
        return max((at for at in after_a_blank_row if at <= titles[-1]), default=titles[0])
    return next((at for at in after_a_blank_row if at in no_notes), first)


def _continues(upper: Shape, lower: Shape) -> bool:
    """Headings are often printed again within one table: above its second side, say, or on a new page."""
    if not upper.buckets and not lower.buckets:
        return not upper.has_a_ratio or not lower.is_weighted_table
    if upper.buckets != lower.buckets:
        return False
    if lower.kinds and lower.kinds != upper.kinds:
        return False
    return not (upper.has_both_sides and (lower.has_both_sides or lower.is_of_maturities))
