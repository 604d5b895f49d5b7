"""Joins the lines of a PDF into paragraphs, and the pieces of a table that runs over pages into one."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import groupby, pairwise

from almcheck.audit.written_policy.reading.document import Block, Grid, Paragraph, Row, WrittenDocument
from almcheck.audit.written_policy.reading.outline import ANNEX, BULLET, LETTER, LONGEST_HEADING, NUMBER
from almcheck.audit.written_policy.reading.pdf_lines import Line, in_reading_order, without_running_lines
from almcheck.audit.written_policy.reading.pdf_pages import Page, RuledTable
from almcheck.audit.written_policy.reading.pdf_tables import rows_of, table_at
from almcheck.model.messages import Message, joined

_ENDINGS = (".", ":", ";", "?")
_BROKEN_WORD = re.compile(r"([A-Za-z]+)-\n([a-z]+)")
_FIGURE = re.compile(r"\d ?%|^\W*\d+(\.\d+)?\W*$")


def read_pdf(pages: list[Page]) -> WrittenDocument:
    pages = without_running_lines(pages)
    parts = [part for page in pages for part in _lines_and_tables(page)]
    typeset = _Typeset([part for part in parts if isinstance(part, Line)])
    blocks: list[Block] = []
    for is_text, run in groupby(parts, key=lambda part: isinstance(part, Line)):
        if is_text:
            blocks += typeset.paragraphs([line for line in run if isinstance(line, Line)])
        else:
            blocks += _joined_over_pages([table for table in run if isinstance(table, Grid)])
    for row in (row for block in blocks if isinstance(block, Grid) for row in block.rows):
        row.cells = [typeset.unbroken(cell) for cell in row.cells]
    document = WrittenDocument(blocks, [page.number for page in pages if page.is_scanned])
    if pictured := [str(page.number) for page in pages if page.has_large_picture and not page.is_scanned]:
        notice = Message(
            "Tables or words within the pictures on these pages were not read: {pages}.", pages=joined(pictured)
        )
        document.notices.append(notice)
    return document


def _lines_and_tables(page: Page) -> Iterator[Line | Grid]:
    lines: list[Line] = []
    for part in in_reading_order(page):
        if isinstance(part, RuledTable):
            yield from _with_unruled_tables(lines)
            yield Grid([Row(cells, page.number) for cells in part.rows])
            lines = []
        else:
            lines.append(part)
    yield from _with_unruled_tables(lines)


def _with_unruled_tables(lines: list[Line]) -> Iterator[Line | Grid]:
    while (start := next((at for at, line in enumerate(lines) if line.has_cells), None)) is not None:
        table = table_at(lines, start)
        yield from lines[: table.start]
        yield Grid(rows_of(lines[table.start : table.stop]))
        lines = lines[table.stop :]
    yield from lines


def _joined_over_pages(tables: list[Grid]) -> list[Grid]:
    """Of tables with no text between them. One goes on from the last if it repeats its headings, or has none."""
    whole = tables[:1]
    for table in tables[1:]:
        last = whole[-1]
        headings = [row.words for row in last.rows[:3]]
        rest = [row for at, row in enumerate(table.rows) if row.words not in headings[at : at + 1]]
        has_no_headings = any(_FIGURE.search(cell) for cell in table.rows[0].cells)
        is_as_wide = len(table.rows[0].cells) == len(last.rows[0].cells)
        if is_as_wide and (has_no_headings or len(rest) < len(table.rows) or len(last.rows) == 1):
            last.rows += rest
        else:
            whole.append(table)
    return whole


class _Typeset:
    """How the document's running text is set, by which its headings and the ends of its paragraphs are told."""

    def __init__(self, lines: list[Line]) -> None:
        sizes = Counter(round(line.size) for line in lines for _ in line.text.split())
        self._body_size = max(sizes, key=lambda size: sizes[size], default=0)
        self._heading_sizes = sorted((size for size in sizes if size > self._body_size), reverse=True)
        within_sentences = [pair for pair in pairwise(lines) if pair[1].text[0].islower()]
        gaps = Counter(round(below.top - above.bottom) for above, below in within_sentences)
        self._line_gap = max(gaps, key=lambda gap: gaps[gap], default=0.3 * self._body_size)
        self._words = set(re.findall(r"[a-z]+(?:-[a-z]+)*", " ".join(line.text for line in lines).lower()))
        self._widest = max((line.phrases[-1].right - line.phrases[0].left for line in lines), default=0)

    def paragraphs(self, lines: list[Line]) -> Iterator[Paragraph]:
        gathered = lines[:1]
        for above, line in pairwise(lines):
            if self._starts_a_paragraph(above, line):
                yield self._paragraph(gathered)
                gathered = []
            gathered.append(line)
        yield self._paragraph(gathered)

    def _starts_a_paragraph(self, above: Line, line: Line) -> bool:
        goes_on = not above.text.endswith(_ENDINGS)
        if round(above.size) != round(line.size) or re.search(r"(\. ?){4,} ?\d+$", above.text):
            return True
        if goes_on and re.match(r"[a-z]{2,}[ ,.]", line.text) and not LETTER.match(line.text):
            return False
        is_short = above.phrases[-1].right - above.phrases[0].left < 0.35 * self._widest
        is_marked = NUMBER.match(line.text) or LETTER.match(line.text) or ANNEX.match(line.text)
        if above.is_bold != line.is_bold or BULLET.match(line.text) or is_short:
            return True
        if is_marked and (not goes_on or above.text.endswith(("%", ",", " and", " or"))):
            return True
        if above.page != line.page or line.top < above.top:
            return not goes_on or bool(is_marked)
        return line.top - above.bottom > self._line_gap + 0.25 * line.size

    def _paragraph(self, lines: list[Line]) -> Paragraph:
        words = self.unbroken("\n".join(line.text for line in lines)).replace("\n", " ")
        first = lines[0]
        level = None
        if len(words) <= 2 * LONGEST_HEADING and not words.endswith((".", "%")):
            if round(first.size) in self._heading_sizes:
                level = self._heading_sizes.index(round(first.size)) + 1
            elif first.is_bold and len(words) <= LONGEST_HEADING:
                level = len(self._heading_sizes) + 2
        return Paragraph(words, first.page, level)

    def unbroken(self, text: str) -> str:
        """A word that a line's end has broken is joined. It keeps its hyphen if it has one elsewhere."""

        def whole(found: re.Match[str]) -> str:
            hyphenated = f"{found[1]}-{found[2]}"
            return hyphenated if hyphenated.lower() in self._words else found[1] + found[2]

        return re.sub(r"(?<=\w[-/])\n(?=\w)", "", _BROKEN_WORD.sub(whole, text))
