"""Finds the header of a table: the row, near its top, that holds the most of the headings we expect.

    1  Sunrise Finance Ltd                 a title
    2  Loan No    Principal    Maturity    the header
    3             (Rs. lakh)   DD-MM-YY    a line of units, which is passed over
    4  L001       12.50        31-03-28    the first row of data

Headings are compared by `key`, which drops case, spaces and punctuation. The module `layout` calls this, and then
works out which column is which. The header is looked for in `table.top`, the first `limits.HEADER_WITHIN_ROWS` rows.
"""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from almcheck.intake.formats.table import EXPORT_AGAIN, SourceTable
from almcheck.intake.namesakes import told_apart
from almcheck.model.messages import Message, WithPageWording, file_setting
from almcheck.model.notation.words import key, tidy
from almcheck.model.refusal import Fault, Refusal

# A header is one row or two, but a needed heading that it lacks is looked for in so many rows above it.
_ROWS_LOOKED_ABOVE = 4
_LONGEST_HEADING = 200
# Once a row has every heading that is needed, only so many more rows are searched for a better one.
_ROWS_SEARCHED_FURTHER = 5
# A cell that only gives a unit: anything in brackets that has no digit, "% p.a.", "Rs. in lakh" or "DD-MM-YY".
_UNIT = re.compile(r"[(\[][^0-9]*[)\]]|%(?: ?p\.?a\.?)?|(?:in )?(?:rs\.?|₹)(?: (?:in )?[a-z]+)?|dd\W?m+\W?y+", re.I)


@dataclass(frozen=True)
class Header:
    table: SourceTable
    # Its first row, counted from 0.
    row: int
    # 1, or more where the headings run over several lines.
    depth: int
    # How many of its headings are known.
    score: int
    # Whether it has every heading that is needed.
    complete: bool
    # The first row of each other sheet of the workbook.
    other_sheets: dict[str, list[str]] = field(default_factory=dict)

    def end(self) -> int:
        """The row after the header, and after any line under it that gives units or numbers the columns."""
        row = self.row + self.depth
        while row < len(self.table.top) and _is_units_or_numbering(self.table.top[row]):
            row += 1
        return row

    def headings(self) -> list[str]:
        """Also tells the table that this is its header, which `table.headings` does not. Spaces are tidied."""
        return [tidy(heading) for heading in self.table.settle(self.row, self.depth)]


class _Rank(NamedTuple):
    """How likely a row is to be the header. The greatest wins."""

    complete: bool
    # Two for each known heading, less the depth. So a header of two lines wins only if it has more known headings.
    points: int
    # Used only where no heading is known: the number of different cells that have no digit.
    words: int


def best_header(
    tables: Iterable[SourceTable],
    name: str,
    known: Collection[str],
    needed: set[str],
    first_row: int | None = None,
    heading_rows: range | None = None,
) -> Header:
    """The row with the most `known` headings in the file `name`.

    `tables` are the sheets of a workbook, or a text file split at each likely delimiter. A workbook must have only one
    sheet with all the headings that are `needed`. If alm.yaml gives the rows to read, `first_row` is the first of them,
    counted from 1, and the nearest complete header at or above it is taken.
    If it gives the `heading_rows`, counted from 0, no others are tried.
    """
    headers: list[Header] = []
    for table in tables:
        if heading_rows:
            header = _in_given_rows(table, known, needed, heading_rows)
        else:
            header = _nearest_row(table, known, needed, first_row) or _best_row(table, known, needed)
        if header is None:
            continue
        headers.append(header)
        if header.complete and header.score > 1 and table.sheet is None:
            # This is the right way to split a text file, so the other delimiters need not be tried.
            break
    if not headers and heading_rows:
        remedy = Message("Correct {setting}.", setting=file_setting("heading_rows").in_its_file())
        raise Refusal(Fault(name, Message("there are no headings in this row"), remedy, heading_rows.start + 1))
    if not headers:
        raise Refusal(Fault(name, Message("this file holds no table"), EXPORT_AGAIN))
    _refuse_several_sheets(headers, name)

    best = max(headers, key=lambda header: (header.complete, header.score, _filled(header.table.top[header.row])))
    others = (header.table for header in headers if header is not best)
    return replace(best, other_sheets={table.sheet: next(filter(any, table.top)) for table in others if table.sheet})


def with_headings_from_above(table: SourceTable, row: int, headings: list[str], needed: set[str]) -> list[str]:
    """Fills the blanks in `headings` with needed headings that stand in the rows just above.

    A header of several rows may name its first column only in the top one.
    """
    missing = needed - set(map(key, headings))
    for cells in reversed(table.top[max(row - _ROWS_LOOKED_ABOVE, 0) : row]):
        for position, text in enumerate(cells[: len(headings)]):
            if not headings[position] and key(text) in missing:
                headings[position] = tidy(text)
                missing.remove(key(text))
    return headings


def _refuse_several_sheets(headers: list[Header], name: str) -> None:
    sheets = [header.table.sheet for header in headers if header.complete and header.score and header.table.sheet]
    if len(sheets) > 1:
        problem = Message("more than one sheet has the columns: {sheets}", sheets=", ".join(sheets))
        setting = file_setting("sheet")
        remedy = WithPageWording(
            Message("Name one with {setting}, and list the file again for each other that counts.", setting=setting),
            on_page=Message("Choose one under {setting}. The others can then be added in step 1.", setting=setting),
        )
        raise Refusal(Fault(name, problem, remedy))


def _in_given_rows(table: SourceTable, known: Collection[str], needed: set[str], rows: range) -> Header | None:
    if rows.stop > len(table.top):
        return None
    keys = _keys_of_headings(table, rows.start, len(rows), needed)
    if not keys:
        return None
    return Header(table, rows.start, len(rows), score=len(keys.intersection(known)), complete=needed <= keys)


def _nearest_row(table: SourceTable, known: Collection[str], needed: set[str], first_row: int | None) -> Header | None:
    if not first_row or not needed:
        return None
    for row in reversed(range(min(first_row, len(table.top)))):
        header = _best_row(table, known, needed, range(row, row + 1))
        if header and header.complete:
            # It may be the lower line of a header of two.
            return _best_row(table, known, needed, range(max(row - 1, 0), row + 1))
    return None


def _best_row(table: SourceTable, known: Collection[str], needed: set[str], rows: range | None = None) -> Header | None:
    """Tries each row alone, and together with the row below it. The first of the highest rank wins."""
    best: Header | None = None
    best_rank: _Rank | None = None
    for row in rows or range(len(table.top)):
        if best and best.complete and row > best.row + _ROWS_SEARCHED_FURTHER:
            break
        is_last_row = row == len(table.top) - 1
        for depth in (1,) if is_last_row else (1, 2):
            keys = _keys_of_headings(table, row, depth, needed)
            header = Header(table, row, depth, score=len(keys.intersection(known)), complete=needed <= keys)
            rank = _rank(header, keys)
            if keys and (best_rank is None or rank > best_rank):
                best = header
                best_rank = rank
    return best


def _keys_of_headings(table: SourceTable, row: int, depth: int, needed: set[str]) -> set[str]:
    headings = table.headings(row, depth)
    keys = {key(heading) for heading in headings if len(heading) < _LONGEST_HEADING} - {""}
    if not needed <= keys and len(keys) < _filled(headings):
        # A heading occurs twice, and alm.yaml may have picked one by its number.
        keys |= needed.intersection(map(key, told_apart([tidy(heading) for heading in headings])))
    if needed & keys and not needed <= keys:
        filled_from_above = with_headings_from_above(table, row, [heading.strip() for heading in headings], needed)
        keys |= needed.intersection(map(key, filled_from_above))
    return keys


def _rank(header: Header, keys: set[str]) -> _Rank:
    if header.score:
        return _Rank(header.complete, points=2 * header.score - header.depth, words=0)
    words = sum(not any(map(str.isdigit, text)) for text in keys) if header.depth == 1 else 0
    # Fewer points than any row with a known heading, which has at least 0.
    return _Rank(header.complete, points=-2, words=words)


def _is_units_or_numbering(row: list[str]) -> bool:
    """As in "(Rs. lakh), %" or "(1), (2), (3)"."""
    cells = [tidy(cell) for cell in row if cell.strip()]
    # A short row such as 1, 2, 3 could be data, unless it has brackets.
    may_be_numbering = len(cells) > 3 or (len(cells) > 1 and cells[0] == "(1)")
    if may_be_numbering and all(cell.strip("()") == str(number) for number, cell in enumerate(cells, 1)):
        return True
    return bool(cells) and all(map(_UNIT.fullmatch, cells))


def _filled(cells: list[str]) -> int:
    return sum(bool(cell.strip()) for cell in cells)
