"""What a workbook says of a cell besides its value."""

import re
from dataclasses import dataclass
from typing import Any, NamedTuple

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
        both = (new if new != usual else old for new, old, usual in zip(self, value.marks, UNMARKED, strict=True))
        return Marked(value.value, Marks._make(both))


UNMARKED = Marks()
HIDDEN, REPEATED = Marks(hidden=True), Marks(repeated=True)


@dataclass(frozen=True, slots=True)
class Marked:
    value: Any
    marks: Marks


class HiddenRow(list[Any]):
    """The cells of a row that is hidden, or that a filter hides."""


class Run(NamedTuple):
    """A stretch of a cell's text that is set in one way."""

    text: str
    raised: bool = False
    struck: bool = False
    hidden: bool = False


def as_read(runs: list[Run]) -> Any:
    """What a reader takes from a cell: not a footnote mark, nor a figure that was struck out for another."""
    seen = [run for run in runs if not run.hidden]
    marks = UNMARKED
    if not _says_something(seen):
        seen, marks = runs, HIDDEN
    if _says_something([run for run in seen if run.struck]):
        standing = [run for run in seen if not run.struck]
        seen, marks = standing if _says_something(standing) else seen, marks._replace(struck=True)
    # Paise may be raised too.
    level = [run for run in seen if not (run.raised and run.text.strip()[:1] not in ("", "."))]
    if len(level) < len(seen) and _says_something(level):
        seen, marks = level, marks._replace(footnote=True)
    return marks.on("".join(run.text for run in seen).strip())


def joined_lines(lines: list[str]) -> str:
    """A cell's lines as one, except between digits: 100 above 200 is not 100 200."""
    text = "\n".join(filter(None, lines))
    return re.sub(r"(?<!\d)\n|\n(?!\d)", " ", text) if len(lines) > 1 else text


def _says_something(runs: list[Run]) -> bool:
    return any(run.text.strip() for run in runs)
