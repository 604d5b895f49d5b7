"""The audit report as a run of headings, paragraphs, tables and pictures. The PDF and the Word file both draw it.

`parts` fills it with messages, and `worded` turns those into the text that is set.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

# to_fill: a place for what only the auditor or management can write.
Tone = Literal["plain", "strong", "soft", "to_fill", "red", "amber", "green"]
# warning: in a box.  note: small, under a table.  contents: a line that leads to the heading with the same text.
Style = Literal["body", "title", "subtitle", "bullet", "note", "warning", "contents"]

# The page is A4. Lengths are millimetres.
PAGE_WIDTH = 210
PAGE_HEIGHT = 297
SIDE_MARGIN = 20
TOP_MARGIN = 25
BOTTOM_MARGIN = 20
TEXT_WIDTH = PAGE_WIDTH - 2 * SIDE_MARGIN
_LETTERS_OF_A_SHORT_CELL = 800
_BREAKS_OF_A_SHORT_CELL = 8


@dataclass(frozen=True)
class Heading:
    text: str
    level: Literal[1, 2] = 1
    new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    text: str
    style: Style = "body"
    tone: Tone = "plain"
    # Bold words that open it.
    lead: str = ""
    # Grey words that close it, such as a citation.
    aside: str = ""


@dataclass(frozen=True)
class Column:
    title: str
    # Its share of the table's width.
    width: float
    is_figure: bool = False


@dataclass(frozen=True)
class Row:
    # The paragraphs of each cell. A row with fewer cells than the table has columns is a heading across the table.
    cells: Sequence[Sequence[Paragraph]]
    # Whether a page should not end after it. That is heeded only if the row is short.
    stays_with_next: bool = False

    @property
    def is_short(self) -> bool:
        """Whether it is worth keeping on one page. A long one must be free to run on to the next."""
        for cell in self.cells:
            text = "\n".join(paragraph.text for paragraph in cell)
            if len(text) > _LETTERS_OF_A_SHORT_CELL or text.count("\n") > _BREAKS_OF_A_SHORT_CELL:
                return False
        return True


@dataclass(frozen=True)
class Grid:
    """A table. `list` has a row of headings, `form` has its labels down the side, and `signatures` has tall rows."""

    columns: Sequence[Column]
    rows: Sequence[Row]
    kind: Literal["list", "form", "signatures"] = "list"

    @property
    def widths(self) -> list[float]:
        """Of each column, in millimetres."""
        whole = sum(column.width for column in self.columns)
        return [TEXT_WIDTH * column.width / whole for column in self.columns]

    def without_empty_columns(self) -> "Grid":
        kept = [index for index in range(len(self.columns)) if any(line.cells[index] for line in self.rows)]
        rows = [Row([line.cells[index] for index in kept]) for line in self.rows]
        return Grid([self.columns[index] for index in kept], rows, self.kind)


@dataclass(frozen=True)
class Picture:
    png: bytes
    # For a reader who cannot see it.
    description: str
    width: float
    height: float


Block = Heading | Paragraph | Grid | Picture


@dataclass(frozen=True)
class Part:
    blocks: Sequence[Block]
    # The summary is set closer than the rest, on lines of a fixed height, so that `room` can tell whether it fits.
    kind: Literal["title_page", "summary", "body"] = "body"


@dataclass(frozen=True)
class Document:
    title: str
    author: str
    # At the top of every page.
    header: str
    notice: str
    # At the foot of every page, beside its number.
    footer: str
    # Such as "Page {page} of {pages}", with both blanks left in.
    page_number: str
    parts: Sequence[Part]


def row(*cells: str | Paragraph | Sequence[str | Paragraph] | None) -> Row:
    """Each cell is one paragraph, several or none. Bare text is a plain paragraph, and empty text is left out."""
    return Row([_paragraphs(cell) for cell in cells])


def kept_together(rows: Sequence[Row]) -> list[Row]:
    """A few rows, which are not to be parted by the end of a page."""
    return [*(replace(line, stays_with_next=True) for line in rows[:-1]), *rows[-1:]]


def form(rows: Sequence[Row]) -> Grid:
    """Each row is a label, and what stands beside it."""
    return Grid([Column("", 1), Column("", 4)], rows, "form")


def _paragraphs(cell: str | Paragraph | Sequence[str | Paragraph] | None) -> list[Paragraph]:
    pieces = [cell] if isinstance(cell, str | Paragraph) else cell or []
    paragraphs = [Paragraph(piece) if isinstance(piece, str) else piece for piece in pieces]
    return [paragraph for paragraph in paragraphs if paragraph.text]


def worded(blocks: Sequence[Block], say: Callable[[str], str]) -> list[Block]:
    """The same blocks, with all their text passed through `say`."""

    def paragraph(given: Paragraph) -> Paragraph:
        return replace(given, text=say(given.text), lead=say(given.lead), aside=say(given.aside))

    def block(given: Block) -> Block:
        if isinstance(given, Paragraph):
            return paragraph(given)
        if isinstance(given, Heading):
            return replace(given, text=say(given.text))
        if isinstance(given, Picture):
            return replace(given, description=say(given.description))
        columns = [replace(column, title=say(column.title)) for column in given.columns]
        rows = [replace(line, cells=[list(map(paragraph, cell)) for cell in line.cells]) for line in given.rows]
        return Grid(columns, rows, given.kind)

    return list(map(block, blocks))
