"""Whether the summary fits on one page, in Word as in the PDF.

Word lays a page out only when it is opened, so the height is worked out here. Both formats set the summary on lines of
a fixed height. Words are measured in Noto Sans at its full width, which is wider than the type of either format.
"""

import re
from collections.abc import Sequence
from functools import cache
from importlib.resources import files

import uharfbuzz

from almcheck.report.audit.document import (
    BOTTOM_MARGIN,
    PAGE_HEIGHT,
    TEXT_WIDTH,
    TOP_MARGIN,
    Block,
    Grid,
    Heading,
    Paragraph,
    Picture,
)

# Sizes are in points.
TYPE_SIZE = 9
LINE = 12
AFTER_A_PARAGRAPH = 4
_TO_A_MM = 72 / 25.4
# In the PDF, a line grows where a second font stands in it.
_LINE_OF_TWO_FONTS = 13.5
_BEYOND_LATIN = re.compile("[^\x00-\u024f\u2000-\u2212]")
_PART_HEADING = 32
_HEADING = 22
_AROUND_A_ROW = 4.5
_AROUND_A_WARNING = 4
_BESIDE_A_CELL_MM = 3.2
_BESIDE_A_PARAGRAPH_MM = 5
# Left empty, for a program that sets lines a little differently.
_SPARE = 18
_BOLD_IS_WIDER_BY = 1.07
_FONTS = {
    "fontpkg_noto_sans": "NotoSans[wdth,wght].ttf",
    "fontpkg_noto_sans_devanagari": "NotoSansDevanagari[wdth,wght].ttf",
}
# In ems, for a letter that neither font has.
_WIDEST_LETTER = 1.3


def fits_one_page(blocks: Sequence[Block]) -> bool:
    """The blocks are already worded."""
    room = (PAGE_HEIGHT - TOP_MARGIN - BOTTOM_MARGIN) * _TO_A_MM - _SPARE
    return sum(map(_height, blocks)) <= room


def _height(block: Block) -> float:
    if isinstance(block, Heading):
        return _PART_HEADING if block.level == 1 else _HEADING
    if isinstance(block, Picture):
        return block.height * _TO_A_MM + AFTER_A_PARAGRAPH
    if isinstance(block, Grid):
        return _table_height(block)
    width = TEXT_WIDTH if block.style == "body" else TEXT_WIDTH - _BESIDE_A_PARAGRAPH_MM
    around = AFTER_A_PARAGRAPH + (_AROUND_A_WARNING if block.style == "warning" else 0)
    return _text_height(block, width) + around


def _table_height(grid: Grid) -> float:
    headings = [[Paragraph(column.title, tone="strong")] for column in grid.columns]
    height: float = AFTER_A_PARAGRAPH
    for cells in (headings, *(row.cells for row in grid.rows)):
        heights = [
            sum(_text_height(paragraph, width - _BESIDE_A_CELL_MM) for paragraph in cell)
            for cell, width in zip(cells, grid.widths, strict=True)
        ]
        height += max(heights) + _AROUND_A_ROW
    return height


def _text_height(paragraph: Paragraph, width_mm: float) -> float:
    has_two_fonts = _BEYOND_LATIN.search(paragraph.text)
    return _lines(paragraph, width_mm) * (_LINE_OF_TWO_FONTS if has_two_fonts else LINE)


def _lines(paragraph: Paragraph, width_mm: float) -> int:
    ems = width_mm * _TO_A_MM / TYPE_SIZE
    if paragraph.tone not in ("plain", "soft", "to_fill"):
        ems /= _BOLD_IS_WIDER_BY
    lines = 0
    for line in f"{paragraph.lead} {paragraph.text} {paragraph.aside}".strip().split("\n"):
        lines += 1
        used = 0.0
        for word in line.split(" "):
            length = sum(map(_width, word))
            if used and used + length > ems:
                lines += 1
                used = 0
            # A word that is longer than a line is broken.
            lines += int(length // ems)
            used += length % ems + _width(" ")
    return lines


@cache
def _width(letter: str) -> float:
    """In ems."""
    for font in _fonts():
        if glyph := font.get_nominal_glyph(ord(letter)):
            return float(font.get_glyph_h_advance(glyph) / font.face.upem)
    return _WIDEST_LETTER


@cache
def _fonts() -> list[uharfbuzz.Font]:
    packaged = [files(package).joinpath("files").joinpath(name) for package, name in _FONTS.items()]
    return [uharfbuzz.Font(uharfbuzz.Face(file.read_bytes())) for file in packaged]
