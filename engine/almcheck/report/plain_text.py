"""Plain text for a terminal or a working paper: headings, paragraphs and tables whose figures line up.

`explain` and `compare` build their output from `heading`, `paragraph`, `fields` and `table`. Each gives lines of
English that can be printed as they stand:

    lines = table([Message("Bucket"), RightAligned(Message("Amount, Rs"))], [["1 day", "500.00"]])

Each line also remembers the block that it is part of, with its messages intact. So `worded` can lay the same lines out
again in Hindi, and `blocks` can hand them to the page, which sets them as HTML.
"""

import textwrap
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Self

from rich.cells import cell_len

from almcheck.model.messages import ENGLISH, Style, Text, joined
from almcheck.model.wording import NO_BREAK, grouped, unbroken

WIDTH = 100
INDENT = "  "
_BETWEEN_COLUMNS = "  "
_LEFT = "<"
_RIGHT = ">"


@dataclass(frozen=True)
class RightAligned:
    """The title of a table's column of figures, which are set to the right."""

    title: str


class _OnlyPrinted(str):
    pass


def only_printed(cell: str) -> str:
    """For the cells of a column that the page leaves out, such as the ids that --cell takes."""
    return _OnlyPrinted(cell)


class Shortened(Text):
    """Text that is cut to `longest` letters, its `ending` included. It is translated first, and cut afterwards."""

    text: str
    longest: int
    ending: str

    def __new__(cls, text: str, longest: int, ending: str = "") -> Self:
        return cls._made_from(text=text, longest=longest, ending=ending)

    def worded(self, style: Style) -> str:
        said = style.say(self.text)
        if len(said) <= self.longest:
            return said
        return said[: self.longest - len(self.ending)] + self.ending

    def parts(self) -> Iterable[object]:
        return (self.text,)


@dataclass(frozen=True)
class _Heading:
    title: str

    def for_the_page(self) -> tuple[str, Any]:
        return "heading", self.title

    def laid_out(self, style: Style) -> list[str]:
        title = style.say(self.title)
        return ["", title, "-" * min(cell_len(title), WIDTH)]


@dataclass(frozen=True)
class _Paragraph:
    text: str
    label: str
    depth: int

    def for_the_page(self) -> tuple[str, Any]:
        return "paragraph", joined([self.label, self.text], "") if self.label else self.text

    def laid_out(self, style: Style) -> list[str]:
        return _wrapped(style.say(self.text), INDENT * self.depth + style.say(self.label))


@dataclass(frozen=True)
class _Fields:
    pairs: list[tuple[str, str]]

    def for_the_page(self) -> tuple[str, Any]:
        return "fields", self.pairs

    def laid_out(self, style: Style) -> list[str]:
        pairs = [(style.say(label), style.say(text)) for label, text in self.pairs]
        width = max((cell_len(label) for label, _ in pairs), default=0)
        lines = []
        for label, text in pairs:
            lines += _wrapped(text, INDENT + _padded(label, width, _LEFT) + _BETWEEN_COLUMNS)
        return lines


@dataclass(frozen=True)
class _Table:
    # The side to which each column is set.
    sides: list[str]
    # The titles, and then the rows.
    grid: list[list[str]]

    def for_the_page(self) -> tuple[str, Any]:
        kept = [column for column in range(len(self.sides)) if not isinstance(self.grid[-1][column], _OnlyPrinted)]
        return "table", (
            [self.sides[column] for column in kept],
            [[row[column] for column in kept] for row in self.grid],
        )

    def laid_out(self, style: Style) -> list[str]:
        grid = [[style.say(cell) for cell in row] for row in self.grid]
        widths = [max(map(cell_len, column)) for column in zip(*grid, strict=True)]
        lines = []
        for row in grid:
            cells = map(_padded, row, widths, self.sides)
            lines.append((INDENT + _BETWEEN_COLUMNS.join(cells)).rstrip())
        return lines


_Block = _Heading | _Paragraph | _Fields | _Table


class PrintedLine(str):
    """A line of English that knows the heading, paragraph, fields or table of which it is part."""

    block: _Block


def heading(title: str) -> list[str]:
    return _english_lines(_Heading(title))


def paragraph(text: str, label: str = "", depth: int = 1) -> list[str]:
    """Later lines hang under the first, clear of its label."""
    return _english_lines(_Paragraph(text, label, depth))


def fields(pairs: Sequence[tuple[str, str | None]]) -> list[str]:
    """Labelled paragraphs. Those without text are left out."""
    return _english_lines(_Fields([(label, text) for label, text in pairs if text]))


def table(titles: Sequence[str | RightAligned], rows: Sequence[Sequence[str]]) -> list[str]:
    """An empty column is left out, and a table without rows has no lines."""
    if not rows:
        return []
    kept = [column for column in range(len(titles)) if any(row[column] for row in rows)]
    sides = [_RIGHT if isinstance(titles[column], RightAligned) else _LEFT for column in kept]
    top_row = [title.title if isinstance(title, RightAligned) else title for title in titles]
    grid = [[row[column] for column in kept] for row in (top_row, *rows)]
    return _english_lines(_Table(sides, grid))


def figure(amount: Decimal | None, *, signed: bool = False) -> str:
    """An amount for a table. If it is `signed`, a positive one has a plus."""
    if amount is None:
        return ""
    return f"+{grouped(amount)}" if signed and amount > 0 else grouped(amount)


def blocks(lines: Iterable[str]) -> list[tuple[str, Any]]:
    """The kind and the content of each block.

    A `heading` or a `paragraph` has its text, `fields` have pairs of a label and a text, and a `table` has its sides
    ("<" or ">" for each column) and its grid, titles first. A line that stands alone counts as a paragraph.
    """
    found: list[tuple[str, Any]] = []
    for piece in _pieces(lines):
        if not isinstance(piece, str):
            found.append(piece.for_the_page())
        elif piece:
            found.append(("paragraph", piece))
    return found


def worded(lines: Iterable[str], style: Style) -> list[str]:
    """The same lines in the style's language, wrapped and lined up afresh."""
    found = []
    for piece in _pieces(lines):
        found += [style.say(piece)] if isinstance(piece, str) else piece.laid_out(style)
    return found


def _pieces(lines: Iterable[str]) -> Iterator[_Block | str]:
    """Each block once, and each line that is part of no block."""
    last_block = None
    for line in lines:
        if not isinstance(line, PrintedLine):
            last_block = None
            yield line
        elif line.block is not last_block:
            last_block = line.block
            yield line.block


def _english_lines(block: _Block) -> list[str]:
    lines: list[str] = []
    for text in block.laid_out(ENGLISH):
        line = PrintedLine(text)
        line.block = block
        lines.append(line)
    return lines


def _wrapped(text: str, margin: str) -> list[str]:
    """`margin` opens the first line, and the others are indented as far."""
    blank_margin = " " * cell_len(margin)
    lines = textwrap.wrap(
        unbroken(text),
        WIDTH,
        initial_indent=margin,
        subsequent_indent=blank_margin,
        break_long_words=False,
        break_on_hyphens=False,
    )
    return [line.replace(NO_BREAK, " ") for line in lines]


def _padded(text: str, width: int, side: str) -> str:
    """Width is counted as a terminal shows it. Devanagari's combining marks take none."""
    padding = " " * (width - cell_len(text))
    return padding + text if side == _RIGHT else text + padding
