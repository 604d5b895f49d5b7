"""A document as paragraphs and tables, in the order in which a person would read them."""

from dataclasses import dataclass, field

from almcheck.model.notation.words import printable, tidy


@dataclass
class Paragraph:
    words: str
    # The page on which it starts, counted from the first sheet. A Word file may have none.
    page: int | None = None
    # From 1 for the largest headings. Running text has none.
    heading_level: int | None = None
    is_list_item: bool = False
    # `outline` fills in these two. The headings that stand over it come nearest first.
    clause: str | None = None
    headings: tuple[str, ...] = ()


@dataclass
class Row:
    """A merged cell is repeated in every place that it covers. The lines of a cell are kept apart."""

    cells: list[str]
    page: int | None = None

    @property
    def distinct_cells(self) -> list[str]:
        return list(dict.fromkeys(filter(None, self.cells)))

    @property
    def words(self) -> str:
        unmerged = [cell for at, cell in enumerate(self.cells) if cell and not self._repeats_a_label(at)]
        return " | ".join(" ".join(cell.split()) for cell in unmerged)

    def _repeats_a_label(self, at: int) -> bool:
        cell = self.cells[at]
        return at > 0 and cell == self.cells[at - 1] and any(map(str.isalpha, cell))


@dataclass
class Grid:
    """A table."""

    rows: list[Row]
    # For a table within another, the words of the row that holds it.
    caption: str = ""
    clause: str | None = None
    headings: tuple[str, ...] = ()


Block = Paragraph | Grid


@dataclass
class WrittenDocument:
    blocks: list[Block]
    # Pages that are pictures, with no text to read.
    unread_pages: list[int] = field(default_factory=list)
    # What else the person should know of how it was read.
    notices: list[str] = field(default_factory=list)


def cleaned(text: str) -> str:
    """On one line, with plain dashes and apostrophes, and without control characters."""
    return printable(tidy(text.replace("’", "'")))


def cleaned_lines(text: str) -> str:
    return "\n".join(filter(None, map(cleaned, text.splitlines())))
