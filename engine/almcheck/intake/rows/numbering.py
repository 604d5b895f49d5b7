"""Tells a register's section headings from its accounts by the way in which they are numbered.

    A   Term loans              a section's mark, of a form that no account has
    1   HL101        100.00     the accounts' serial numbers
    2   HL102        250.00
    B   Demand loans

Sections may also be numbered 1, 2, 3, if the accounts under each start again from 1. `line_kinds` and `selection` ask.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from almcheck.intake.rows.print_marks import cell_at
from almcheck.model.notation.amounts import lone_figure

# "B", "(iv)", "2.1", "Part A".
_MARK = re.compile(
    r"(?:(?:part|section|group|schedule)[ -]*)?"
    r"\(?(?:[a-z]|[ivx]{2,4}|(?:[a-z][.-]?)?[0-9]{1,2}(?:\.[0-9]{1,2})?)[.):]*",
    re.I,
)
_SERIAL = re.compile(r"\(?([0-9]{1,6})(?:\.0)?[.)]?")
# A mark stands in one of the first two columns.
_MARGIN = 2


class _Mark(NamedTuple):
    column: int
    text: str


class Numbering:
    """`first_rows` are those under the header, and `accounts` are those of them that are surely accounts."""

    def __init__(self, first_rows: Sequence[list[str]], accounts: Sequence[list[str]]) -> None:
        self._has_accounts = bool(accounts)
        self._account_forms: set[tuple[int, str]] = set()
        for cells in accounts:
            self._account_forms |= {(column, _form(cell)) for column, cell in enumerate(cells[:_MARGIN])}
        filled_rows = [cells for cells in first_rows if any(cells)]
        self._sections_are_numbered = len(filled_rows) > 1 and _numbers_restart(filled_rows[0], filled_rows[1])

    def opens_section(self, cells: list[str], below: list[str]) -> bool:
        """Whether a row has a section's mark, and the row `below` it is the first of a list."""
        mark = _mark_in(cells)
        if not mark or not self._is_unlike_the_accounts(mark):
            return False
        next_mark = cell_at(below, mark.column).strip()
        return not next_mark or _is_first_serial(next_mark)

    def is_heading(self, cells: list[str]) -> bool:
        """Whether a row is a section's mark and its name, and nothing else."""
        mark = _mark_of_heading(cells)
        if not mark:
            return False
        return self._is_unlike_the_accounts(mark) or (self._sections_are_numbered and mark.text[0].isdigit())

    def _is_unlike_the_accounts(self, mark: _Mark) -> bool:
        return self._has_accounts and (mark.column, _form(mark.text)) not in self._account_forms


def _mark_in(cells: list[str]) -> _Mark | None:
    """A row's first cell, if that is a mark and words follow it."""
    filled = [(column, cell) for column, cell in enumerate(cells) if cell]
    if len(filled) < 2:
        return None
    column, text = filled[0]
    _, name = filled[1]
    is_name = any(map(str.isalpha, name)) and lone_figure(name) is None
    return _Mark(column, text) if column < _MARGIN and is_name and _MARK.fullmatch(text) else None


def _mark_of_heading(cells: list[str]) -> _Mark | None:
    """The mark of a row that has only a mark and a name."""
    return _mark_in(cells) if sum(map(bool, cells)) == 2 else None


def _form(mark: str) -> str:
    """`12` and `3.` have one form, `B` and `IV` another, and `(b)` a third."""
    if _SERIAL.fullmatch(mark):
        return "1"
    form = re.sub("[0-9]+", "1", mark)
    form = re.sub("[a-z]+", "a", form)
    return re.sub("[A-Z]+", "A", form)


def _is_first_serial(cell: str) -> bool:
    serial = _SERIAL.fullmatch(cell)
    return serial is not None and int(serial[1]) == 1


def _numbers_restart(first: list[str], second: list[str]) -> bool:
    """Whether the table opens with a heading numbered 1, under which the numbers start again from 1."""
    mark = _mark_of_heading(first)
    return mark is not None and _is_first_serial(mark.text) and _is_first_serial(cell_at(second, mark.column))
