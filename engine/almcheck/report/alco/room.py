"""How many pages the paper will take, worked out before it is printed. The sizes are those of alco/paper.css.

Lengths are in points. Words are measured in the packaged fonts, so the estimate is close. `files` counts real pages.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from almcheck.report.alco.typeset import PageOne
from almcheck.report.fonts import width_of
from almcheck.report.html_file import ShownSection
from almcheck.report.layout import ShownCell, ShownTable

_MM = 72 / 25.4
_WIDTH = 180 * _MM
# Less a little, in case the estimate is short.
_HEIGHT = 261 * _MM - 8
_AROUND_A_ROW = 4
_MORE_AROUND_A_DECISION = 3
_SECTION_HEADING = 34
_TABLE_TITLE = 19
_BELOW_A_BLOCK = 6
_LOGO_WIDTH = 52 * _MM
# The masthead, the verdict and the key figures, but for the lines of text that can grow.
_TOP_OF_PAGE_ONE = 185
# A line grows where a second font stands in it.
_TWO_FONTS = 1.08


class _Type(NamedTuple):
    size: float
    line: float
    is_bold: bool = False
    # The padding at both sides of a cell.
    beside: float = 6


_NAME = _Type(19, 23, is_bold=True)
_TEXT = _Type(9, 12)
_CELL = _Type(8, 10.5)
_NOTE = _Type(7.5, 10)
_DECISION = _Type(8.5, 11, beside=9)


class _Piece(NamedTuple):
    """Something that no page breaks within."""

    height: float
    # What is printed above it if it opens a page: the headings of its table.
    repeated: float = 0


def fits_one_page(page: PageOne) -> bool:
    height = (
        _TOP_OF_PAGE_ONE + _height(page.name, _WIDTH - _LOGO_WIDTH, _NAME) + _height(page.tally, _WIDTH - 25, _TEXT)
    )
    height += sum(_height(caution, _WIDTH - 20, _TEXT._replace(is_bold=True)) + 12 for caution in page.cautions)
    height += sum(piece.height for piece in _pieces_of_table(page.decisions, _DECISION))
    height += _MORE_AROUND_A_DECISION * (len(page.decisions.rows) + 1)
    return height <= _HEIGHT


def pages_taken(sections: Sequence[ShownSection]) -> int:
    pages = 1
    used = 0.0
    for section in sections:
        for piece in _pieces(section):
            if used + piece.height > _HEIGHT:
                pages += 1
                used = piece.repeated
            used += piece.height
    return pages


def _pieces(section: ShownSection) -> Iterator[_Piece]:
    """A heading and its paragraphs stay with what follows them."""
    opening = _SECTION_HEADING + sum(_height(paragraph, _WIDTH, _TEXT) + 3 for paragraph in section.paragraphs)
    pieces = [_Piece(_TABLE_TITLE + _WIDTH * chart.height / chart.width + _BELOW_A_BLOCK) for chart in section.charts]
    for table, _ in section.tables:
        pieces += _pieces_of_table(table, _CELL)
    yield _Piece(opening + (pieces[0].height if pieces else 0))
    yield from pieces[1:]


def _pieces_of_table(table: ShownTable, type_: _Type) -> list[_Piece]:
    widths = [_WIDTH * heading.width / 100 - type_.beside for heading in table.headings]
    bold = type_._replace(is_bold=True)
    headings = _headings_height(table, widths, bold) if table.rows else 0
    above = headings + (_TABLE_TITLE if table.title else 0)
    above += sum(_height(paragraph, _WIDTH, _TEXT) + 3 for paragraph in table.paragraphs)
    below = sum(_height(note, _WIDTH, _NOTE) + 2 for note in table.notes) + _BELOW_A_BLOCK
    heights = []
    for row in table.rows:
        cells = zip(row.cells, widths, strict=False)
        heights.append(_AROUND_A_ROW + max(_cell_height(cell, width, type_) for cell, width in cells))
    # The first two rows are not parted, nor the last two.
    if len(heights) < 4:
        return [_Piece(above + sum(heights) + below)]
    later = [*heights[2:-2], sum(heights[-2:]) + below]
    return [_Piece(above + sum(heights[:2])), *(_Piece(height, headings) for height in later)]


def _headings_height(table: ShownTable, widths: Sequence[float], type_: _Type) -> float:
    titles = zip(table.headings, widths, strict=True)
    height = _AROUND_A_ROW + max(_height(heading.en, width, type_) for heading, width in titles)
    group_heights = []
    first = 0
    for group in table.groups:
        group_heights.append(_AROUND_A_ROW + _height(group.en, sum(widths[first : first + group.span]), type_))
        first += group.span
    return height + max(group_heights, default=0) + (_NOTE.line if table.unit else 0)


def _cell_height(cell: ShownCell, width: float, type_: _Type) -> float:
    type_ = type_._replace(is_bold=cell.alert or bool(cell.status))
    if cell.kind == "figure":
        return _height(f"{cell.en} {cell.note}", width, type_)
    return _height(cell.en, width, type_) + _height(cell.note, width, _NOTE)


def _height(text: str, width: float, type_: _Type) -> float:
    ems = width / type_.size
    lines = 1 if text.strip() else 0
    used = 0.0
    for word in text.split():
        length = width_of(word, is_bold=type_.is_bold)
        if used and used + length > ems:
            lines += 1
            used = 0
        # A word that is longer than a line is broken.
        lines += int(length // ems)
        used += length % ems + width_of(" ")
    has_devanagari = any("\u0900" <= letter <= "\u097f" for letter in text)
    return lines * type_.line * (_TWO_FONTS if has_devanagari else 1)
