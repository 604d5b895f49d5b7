"""The words that a report prints around its rows. They set a row apart; only arithmetic proves it a total."""

import re
from collections.abc import Iterator

from almcheck.intake.arrays import Indices
from almcheck.intake.formats.table import Block
from almcheck.intake.layout import Layout
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.words import key, printable, tidy

_ROWS_AT_ONCE = 500
_TOTAL_WORD = (
    r"(?:sub|grand|branch|page)?totals?|tot|t o t a l|कुल|योग|महायोग|[bc]/[fd]|(?:brought|carried) (?:forward|over|down)"
)
_COUNT_WORD = r"(?:total )?(?:(?:no\.?|number) of )?(?:records?|rows?|accounts|a/cs)(?: count)?|count"
_A_COMPANY = re.compile(r"(?!total (?:for|of) ).*\b(?:ltd|limited|pvt|llp|inc|co|company|corp)\b(?!.*total)")
HINT = (
    r"total|t o t|कुल|योग|brought|carried|record|accounts|a/cs|trailer|of which|ed on\b"
    r"|\b(?:[bc]/[fd]|rows?|count|page|sum|tot)\b"
)
MENTIONS_TOTAL = re.compile(rf"(?<![^\W\d_])(?:{_TOTAL_WORD})(?![^\W\d_])")
ONLY_TOTAL = re.compile(rf"\W*(?:(?:grand|sub|page|branch|net|gross|balance|कुल)\W*)?(?:{_TOTAL_WORD}|sum)\W*")
OF_WHICH = re.compile(r"\W*(?:\w{1,3}\W+)?of which\b")
COUNT = re.compile(rf"\W*(?:(?:{_COUNT_WORD})\W*([0-9][0-9,]*)|([0-9][0-9,]*) (?:rows?|records?)\b[a-z ]*)\W*")
RULE = re.compile(r"[-=_*+|~#`.:\s\u2500-\u257f]+")
FOOTER = re.compile(
    r"\W*(?:page\W*(?:no\W*)?[0-9]|end of|(?:report )?(?:printed|generated|prepared|checked|exported) (?:on|by|at)\b"
    r"|(?:run|print|report|completion) (?:date|time|id)\b"
    r"|(?:elapsed|notes?|source|user|user id|disclaimer)\s*:|cont(?:d|inued)\b"
    r"|trailer\b(?! *[a-z])|authori[sz]ed sign|this is a (?:computer|system))"
)


class Page:
    """What a report repeats at the top of each page."""

    def __init__(self, layout: Layout, titles: list[list[str]]) -> None:
        self._headers = {_words(row) for row in (layout.headings, *layout.table.top[len(layout.titles) : layout.start])}
        self._titles = set(map(_wording, titles))

    def is_header(self, cells: list[str]) -> bool:
        return _words(cells) in self._headers

    def is_title(self, cells: list[str]) -> bool:
        return _wording(cells) in self._titles


def calls_total(label: str) -> bool:
    return bool(MENTIONS_TOTAL.search(label)) and not _A_COMPANY.match(label)


def count_in(cells: list[str]) -> int | None:
    """The number in a line such as `Total records: 1,250`."""
    count = COUNT.fullmatch(joined(cells))
    return int((count[1] or count[2]).replace(",", "")[:18]) if count else None


def joined(cells: list[str]) -> str:
    return tidy(" ".join(cells)).lower()


def rows_at(block: Block, at: Indices) -> Iterator[tuple[int, list[str]]]:
    for start in range(0, len(at), _ROWS_AT_ONCE):
        some = at[start : start + _ROWS_AT_ONCE]
        for place, cells in zip(some.tolist(), block.rows(some), strict=True):
            yield place, [cell.strip() for cell in cells]


def label_of(cells: list[str], *, figures: bool = True) -> str:
    """A row as a message or a list names it."""
    cells = cells if figures else [cell for cell in cells if cell and not lone_figure(cell)]
    return printable(" ".join(" ".join(cells).split())[:200])


def wraps(cells: list[str], layout: Layout) -> bool:
    """Whether a line of text just under an account may be the rest of its name, as only in a printed report."""
    printed = not layout.table.typed and layout.table.delimiter in (None, "|")
    first = next(at for at, heading in enumerate(layout.headings) if heading)
    margin = layout.positions.get("id", first)
    in_line = len(cells) >= len(layout.headings) - 1 and not "".join(cells[margin : margin + 1])
    return printed and in_line and ":" not in "".join(cells)


def _words(cells: list[str]) -> str:
    return key(" ".join(cells))


def _wording(cells: list[str]) -> str:
    """A title is the same on every page but for its numbers."""
    return re.sub("[0-9]+", "0", _words(cells))
