"""What a workbook says of a cell besides its value: that it is hidden, struck through, merged or shown in lakh, say.

Each format's reader wraps such a cell in `Marked`. `sheet` gathers the marks by column, and `shown` acts on them.
"""

import re
from dataclasses import dataclass
from typing import Any, NamedTuple

# The text of a cell whose formula was saved without a result. It is refused like any cell that is no number.
NO_RESULT = "#NOT CALCULATED (open the workbook in a spreadsheet, recalculate and save it)"


class Marks(NamedTuple):
    """A format shows the stored number divided by `scale`, and may name a `unit` or a `currency` beside it."""

    scale: int = 1
    unit: str = ""
    currency: str = ""
    struck: bool = False
    hidden: bool = False
    # The cell is merged with the one above, whose value it repeats.
    repeated: bool = False
    # A raised mark, as of a footnote, was dropped from its text.
    footnote: bool = False
    # How many columns on its right it is merged with.
    across: int = 0

    def on(self, value: Any) -> Any:
        """The value with these marks, and any that it had."""
        if self == UNMARKED or value == "":
            return value
        if type(value) is not Marked:
            return Marked(value, self)
        both = (old if new == unset else new for new, old, unset in zip(self, value.marks, UNMARKED, strict=True))
        return Marked(value.value, Marks._make(both))


UNMARKED = Marks()
HIDDEN = Marks(hidden=True)
REPEATED = Marks(repeated=True)


@dataclass(frozen=True, slots=True)
class Marked:
    value: Any
    marks: Marks


class HiddenRow(list[Any]):
    """The cells of a row that is hidden, or that a filter hides."""


class Run(NamedTuple):
    """A stretch of a cell's text that has one style. A superscript is `raised`."""

    text: str
    raised: bool = False
    struck: bool = False
    hidden: bool = False


def as_read(runs: list[Run]) -> Any:
    """A cell's text as a person would read it, with its marks.

    Hidden text, struck text and raised footnote marks are each dropped, unless that would leave nothing.
    """
    marks = UNMARKED
    kept = [run for run in runs if not run.hidden]
    if not _says_something(kept):
        kept = runs
        marks = HIDDEN

    if _says_something([run for run in kept if run.struck]):
        marks = marks._replace(struck=True)
        standing = [run for run in kept if not run.struck]
        if _says_something(standing):
            kept = standing

    without_footnotes = [run for run in kept if not _is_footnote_mark(run)]
    if len(without_footnotes) < len(kept) and _says_something(without_footnotes):
        kept = without_footnotes
        marks = marks._replace(footnote=True)
    return marks.on("".join(run.text for run in kept).strip())


def joined_lines(lines: list[str]) -> str:
    """A cell's lines as one, except between digits: 100 above 200 is not 100 200."""
    text = "\n".join(filter(None, lines))
    return re.sub(r"(?<!\d)\n|\n(?!\d)", " ", text) if len(lines) > 1 else text


def _says_something(runs: list[Run]) -> bool:
    return any(run.text.strip() for run in runs)


def _is_footnote_mark(run: Run) -> bool:
    """Paise may be raised too, and they start with a point."""
    return run.raised and run.text.strip()[:1] not in ("", ".")
