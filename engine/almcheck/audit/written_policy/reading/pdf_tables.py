"""Finds the tables of a PDF that have no ruling lines, by how their words line up."""

import re
from itertools import pairwise

from almcheck.audit.written_policy.reading.document import Row
from almcheck.audit.written_policy.reading.outline import NUMBER
from almcheck.audit.written_policy.reading.pdf_lines import Line
from almcheck.audit.written_policy.reading.pdf_pages import Phrase

# From the left edge of a column to its right edge.
_Column = tuple[float, float]
# In sizes of type: the most between two lines of a table, and the least by which rows are further apart than lines.
_WIDEST_GAP = 2.5
_ROW_PADDING = 0.15
_FIGURE = re.compile(r"\d ?%|per ?cent|^\W*\d+(\.\d+)?\W*$")
_PER_CENT = re.compile(r"\d ?%")


def table_at(lines: list[Line], start: int) -> range:
    """The lines of the table whose first line with several cells is at `start`."""
    end = start + 1
    while end < len(lines) and _follows(lines[end - 1], lines[end]):
        if not (lines[end].has_cells or _is_within_table(lines, start, end)):
            break
        end += 1
    # The first line of a tall heading may stand alone, above the other headings.
    columns = _columns(lines[start:end])
    while start and _is_close(lines[start - 1], lines[start]) and _is_in_one_cell(lines[start - 1], columns):
        is_lower_than_a_line = lines[start].top < lines[start - 1].bottom
        if not is_lower_than_a_line and _columns_under(lines[start - 1].phrases[0], columns) == [0]:
            break
        start -= 1
    return range(start, end)


def _follows(above: Line, below: Line) -> bool:
    return above.page == below.page and above.top < below.top < above.bottom + _WIDEST_GAP * below.size


def _is_close(above: Line, below: Line) -> bool:
    return _follows(above, below) and below.top - above.bottom < 0.6 * below.size


def _is_within_table(lines: list[Line], start: int, at: int) -> bool:
    """Whether a lone phrase is part of a wrapped cell, or a band between two rows."""
    line = lines[at]
    if line.size > 1.1 * lines[start].size or line.text.endswith(":") or (line.is_bold and NUMBER.match(line.text)):
        return False
    if len(line.phrases) > 2:
        # The last lines of wrapped cells may be as evenly spaced as justified words.
        return _is_close(lines[at - 1], line)
    is_before_a_row = any(_is_close(line, below) for below in lines[at + 1 : at + 2])
    has_more_rows = any(below.has_cells and _follows(line, below) for below in lines[at + 1 : at + 2])
    if _is_in_one_cell(line, _columns(lines[start:at])):
        return _is_close(lines[at - 1], line) or is_before_a_row or has_more_rows
    return has_more_rows and not line.text.endswith(".") and _is_close(line, lines[at + 1])


def _is_in_one_cell(line: Line, columns: list[_Column]) -> bool:
    return len(line.phrases) == 1 and len(_columns_under(line.phrases[0], columns)) == 1


def _columns(lines: list[Line]) -> list[_Column]:
    """The lines with the most cells mark them out. Others widen them, unless a cell lies over several."""
    columns: list[_Column] = []
    for line in sorted(lines, key=lambda line: -len(line.phrases)):
        for phrase in line.phrases:
            under = [at for at, column in enumerate(columns) if _overlap(phrase, column) > 0]
            if not under and (len(line.phrases) > 1 or not columns):
                columns.append((phrase.left, phrase.right))
            elif len(under) == 1 and len(line.phrases) > 1:
                left, right = columns[under[0]]
                columns[under[0]] = (min(left, phrase.left), max(right, phrase.right))
    return sorted(columns)


def _overlap(phrase: Phrase, column: _Column) -> float:
    return min(phrase.right, column[1]) - max(phrase.left, column[0])


def _columns_under(phrase: Phrase, columns: list[_Column]) -> list[int]:
    under = [at for at, column in enumerate(columns) if _overlap(phrase, column) > 0]
    return under or [max(range(len(columns)), key=lambda at: _overlap(phrase, columns[at]))]


def rows_of(lines: list[Line]) -> list[Row]:
    columns = _columns(lines)
    gaps = [below.top - above.bottom for above, below in pairwise(lines)]
    # Where cells wrap, the lines within a row are closer than the rows are.
    padding = _ROW_PADDING * lines[0].size
    between_figures = [gap for gap, line in zip(gaps, lines[1:], strict=True) if _has_figure(line) and gap > 0]
    row_gap = min(between_figures, default=max(gaps, default=0))
    rows: list[Row] = []
    for line, gap in zip(lines, [row_gap, *gaps], strict=True):
        cells = [""] * len(columns)
        for phrase in line.phrases:
            for at in _columns_under(phrase, columns):
                cells[at] = f"{cells[at]} {phrase.text}".strip()
        if (
            rows
            and (gap < row_gap - padding or _only_goes_on(rows[-1], cells))
            and not _both_have_figures(rows[-1], cells)
        ):
            rows[-1].cells = ["\n".join(filter(None, pair)) for pair in zip(rows[-1].cells, cells, strict=True)]
        else:
            rows.append(Row(cells, line.page))
    return rows


def _has_figure(line: Line) -> bool:
    return any(_FIGURE.search(phrase.text) for phrase in line.phrases)


def _only_goes_on(row: Row, cells: list[str]) -> bool:
    """Whether each cell is the rest of the one above, as "to 3 months" is. A new row has a label or a per cent."""
    if any(_PER_CENT.search(cell) for cell in cells):
        return False
    if not cells[0]:
        return True
    is_unfinished = re.search(r"(?i)(-|\b(to|and|upto|over|of))$", row.cells[0])
    return bool(is_unfinished) or all(re.match(r"[a-z(]", cell) for cell in cells if cell)


def _both_have_figures(row: Row, cells: list[str]) -> bool:
    return any(_FIGURE.search(above) and _FIGURE.search(cell) for above, cell in zip(row.cells, cells, strict=True))
