"""The words that a printed report puts around its rows: totals, counts, ruled lines, footers and page titles.

These patterns only tell such a line from an account. `line_kinds`, `sections` and the ledger's `row_kinds` decide what
to do with it, and `totals` tests whether a total is right. The patterns expect lower case, as `row_text` gives it.
"""

import re
from collections.abc import Iterator

from almcheck.intake.arrays import Indices
from almcheck.intake.formats.table import Block
from almcheck.intake.layout import Layout
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.words import key, printable, tidy

_ROWS_AT_ONCE = 500
_LONGEST_LABEL = 200
# More digits than this would not fit in 64 bits.
_MOST_DIGITS = 18
_TOTAL_WORD = (
    r"(?:sub|grand|branch|page)?totals?|tot|t o t a l|कुल|योग|महायोग|[bc]/[fd]|(?:brought|carried) (?:forward|over|down)"
)
_COUNT_WORD = r"(?:total )?(?:(?:no\.?|number) of )?(?:records?|rows?|accounts|a/cs)(?: count)?|count"
# "Total Gas Ltd" is a company, but "Total for Acme Ltd" and "Acme Ltd total" are totals.
_A_COMPANY = re.compile(r"(?!total (?:for|of) ).*\b(?:ltd|limited|pvt|llp|inc|co|company|corp)\b(?!.*total)")
# A quick test for a whole column. Among rows that parse as accounts, it finds those that may yet be totals or footers.
# Rows that do not parse, such as ruled lines, are examined anyway. "ed on" is for "printed on" and "generated on".
WORTH_A_LOOK = (
    r"total|t o t|कुल|योग|brought|carried|record|accounts|a/cs|trailer|of which|ed on\b"
    r"|\b(?:[bc]/[fd]|rows?|count|page|sum|tot)\b"
)
# "Total for Pune".
MENTIONS_TOTAL = re.compile(rf"(?<![^\W\d_])(?:{_TOTAL_WORD})(?![^\W\d_])")
# "Grand total:", with no other word.
ONLY_TOTAL = re.compile(rf"\W*(?:(?:grand|sub|page|branch|net|gross|balance|कुल)\W*)?(?:{_TOTAL_WORD}|sum)\W*")
# "(a) of which overdue".
OF_WHICH = re.compile(r"\W*(?:\w{1,3}\W+)?of which\b")
# "No. of records: 1,250", or "1,250 rows selected".
COUNT = re.compile(rf"\W*(?:(?:{_COUNT_WORD})\W*([0-9][0-9,]*)|([0-9][0-9,]*) (?:rows?|records?)\b[a-z ]*)\W*")
RULED_LINE = re.compile(r"[-=_*+|~#`.:\s\u2500-\u257f]+")
# "Page 3", "End of report" or "Printed on 01-10-26". "Trailer" is a file's last record, but "trailer loan" is not.
FOOTER = re.compile(
    r"\W*(?:page\W*(?:no\W*)?[0-9]|end of|(?:report )?(?:printed|generated|prepared|checked|exported) (?:on|by|at)\b"
    r"|(?:run|print|report|completion) (?:date|time|id)\b"
    r"|(?:elapsed|notes?|source|user|user id|disclaimer)\s*:|cont(?:d|inued)\b"
    r"|trailer\b(?! *[a-z])|authori[sz]ed sign|this is a (?:computer|system))"
)


class PageTop:
    """The titles and the header, which a report repeats at the top of each page."""

    def __init__(self, layout: Layout, titles: list[list[str]]) -> None:
        """`titles` are those of the rows above the header that the caller takes for titles. It may leave some out."""
        # The header as the file has it, with any line of units: all that is between the titles and the first account.
        header_rows = layout.table.top[len(layout.titles) : layout.start]
        self._headers = {_letters_and_digits(cells) for cells in (layout.headings, *header_rows)}
        self._titles = set(map(_without_numbers, titles))

    def is_header(self, cells: list[str]) -> bool:
        return _letters_and_digits(cells) in self._headers

    def is_title(self, cells: list[str]) -> bool:
        return _without_numbers(cells) in self._titles


def calls_total(label: str) -> bool:
    """Whether a label speaks of a total, and is not a company's name."""
    return bool(MENTIONS_TOTAL.search(label)) and not _A_COMPANY.match(label)


def is_labelled_only_total(cells: list[str]) -> bool:
    """Whether a row has no words but "Total" or the like."""
    return bool(ONLY_TOTAL.fullmatch(label_of(cells, figures=False).lower()))


def count_in(cells: list[str]) -> int | None:
    """The number in a line such as `Total records: 1,250`."""
    count = COUNT.fullmatch(row_text(cells))
    if not count:
        return None
    digits = (count[1] or count[2]).replace(",", "")
    return int(digits[:_MOST_DIGITS])


def row_text(cells: list[str]) -> str:
    """A row as one line in lower case, for the patterns above."""
    return tidy(" ".join(cells)).lower()


def cell_at(cells: list[str], position: int) -> str:
    """Blank where the row stops short of the position."""
    return cells[position] if position < len(cells) else ""


def rows_at(block: Block, places: Indices) -> Iterator[tuple[int, list[str]]]:
    """Some rows of a block, each as its index in the block and its cells. A block is a run of a file's rows."""
    for start in range(0, len(places), _ROWS_AT_ONCE):
        some = places[start : start + _ROWS_AT_ONCE]
        for place, cells in zip(some.tolist(), block.rows(some), strict=True):
            yield place, [cell.strip() for cell in cells]


def label_of(cells: list[str], *, figures: bool = True) -> str:
    """A row's text as a message or a list quotes it, with or without its figures."""
    if not figures:
        cells = [cell for cell in cells if cell and not lone_figure(cell)]
    words = " ".join(cells).split()
    return printable(" ".join(words)[:_LONGEST_LABEL])


def may_be_wrapped_text(cells: list[str], layout: Layout) -> bool:
    """Whether a line of text, if it is just under an account, may be the rest of that account's name.

    Only a printed report wraps names. Such a line keeps to the columns, and has nothing under the id.
    """
    # Workbooks and Parquet are `typed`. A printed report has no delimiter, as with fixed widths, or is ruled with |.
    is_printed = not layout.table.typed and layout.table.delimiter in (None, "|")
    first_column = next(at for at, heading in enumerate(layout.headings) if heading)
    id_column = layout.positions.get("id", first_column)
    keeps_to_the_columns = len(cells) >= len(layout.headings) - 1
    # As in "Branch: Pune".
    is_a_caption = ":" in "".join(cells)
    return is_printed and keeps_to_the_columns and not cell_at(cells, id_column) and not is_a_caption


def _letters_and_digits(cells: list[str]) -> str:
    return key(" ".join(cells))


def _without_numbers(cells: list[str]) -> str:
    """A title is the same on every page but for its numbers."""
    return re.sub("[0-9]+", "0", _letters_and_digits(cells))
