"""Plain text for a terminal or a working paper: headings, paragraphs and tables whose figures line up."""

import textwrap
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any

from almcheck.model.wording import NO_BREAK, grouped, unbroken

WIDTH = 100
INDENT = "  "


class PrintedLine(str):
    """One of the lines of a heading, a paragraph or a table. It knows the whole, for a page that sets it otherwise."""

    block: tuple[str, Any]


def _lines(texts: Sequence[str], kind: str, content: object) -> list[str]:
    lines, block = [PrintedLine(text) for text in texts], (kind, content)
    for line in lines:
        line.block = block
    return [*lines]


def blocks(lines: Iterable[str]) -> list[tuple[str, Any]]:
    """Each is a `heading`, a `paragraph`, `fields` or a `table`, with what it was made from."""
    found = [line.block if isinstance(line, PrintedLine) else ("paragraph", line) for line in lines if line]
    return [block for block, before in zip(found, [None, *found], strict=False) if block is not before]


def heading(title: str) -> list[str]:
    return _lines(["", title, "-" * min(len(title), WIDTH)], "heading", title)


def paragraph(text: str, label: str = "", depth: int = 1) -> list[str]:
    """Later lines hang under the first, clear of its label."""
    first = INDENT * depth + label
    lines = textwrap.wrap(
        unbroken(text),
        WIDTH,
        initial_indent=first,
        subsequent_indent=" " * len(first),
        break_long_words=False,
        break_on_hyphens=False,
    )
    return _lines([line.replace(NO_BREAK, " ") for line in lines], "paragraph", label + text)


def fields(pairs: Sequence[tuple[str, str | None]]) -> list[str]:
    """Labelled paragraphs. Those without text are left out."""
    given = [(label, text) for label, text in pairs if text]
    width = max((len(label) for label, _ in given), default=0) + 2
    return _lines([line for label, text in given for line in paragraph(text, label.ljust(width))], "fields", given)


def table(titles: Sequence[str], rows: Sequence[Sequence[str]]) -> list[str]:
    """A title that starts with `>` heads figures, which are set to the right. An empty column is left out."""
    kept = [at for at in range(len(titles)) if any(row[at] for row in rows)]
    grid = [[row[at] for at in kept] for row in ([title.lstrip(">") for title in titles], *rows)]
    widths = [max(map(len, column)) for column in zip(*grid, strict=True)]
    sides = [">" if titles[at].startswith(">") else "<" for at in kept]
    cells = ((f"{cell:{side}{width}}" for cell, side, width in zip(row, sides, widths, strict=True)) for row in grid)
    return _lines([(INDENT + "  ".join(row)).rstrip() for row in cells], "table", (sides, grid)) if rows else []


def figure(amount: Decimal | None, *, signed: bool = False) -> str:
    return "" if amount is None else "+" * (signed and amount > 0) + grouped(amount)
