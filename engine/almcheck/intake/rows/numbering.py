"""The marks that set a register's sections apart from its accounts: A, B, C over 1, 2, 3, or 1, 2 over 1, 2, 3."""

import re
from collections.abc import Sequence

from almcheck.model.notation.amounts import lone_figure

_MARK = re.compile(
    r"(?:(?:part|section|group|schedule)[ -]*)?"
    r"\(?(?:[a-z]|[ivx]{2,4}|(?:[a-z][.-]?)?[0-9]{1,2}(?:\.[0-9]{1,2})?)[.):]*",
    re.I,
)
_SERIAL = re.compile(r"\(?([0-9]{1,6})(?:\.0)?[.)]?")


class Numbering:
    """`body` are the table's first rows, and `accounts` those of them that are surely accounts."""

    def __init__(self, body: Sequence[list[str]], accounts: Sequence[list[str]]) -> None:
        self._account_forms = {(at, _form(cell)) for cells in accounts for at, cell in enumerate(cells[:2])}
        self._has_accounts = bool(accounts)
        rows = [cells for cells in body if any(cells)]
        self._numbers_sections = len(rows) > 1 and _restarts(rows[0], rows[1])

    def _has_section_mark(self, cells: list[str]) -> bool:
        """Whether a row has a mark of a form that no account has there, and then words."""
        found = _mark_in(cells)
        return self._has_accounts and found is not None and (found[0], _form(found[1])) not in self._account_forms

    def opens_section(self, cells: list[str], below: list[str]) -> bool:
        """Whether a row has a section's mark, and the row `below` it is the first of a list."""
        found = _mark_in(cells)
        if not found or not self._has_section_mark(cells):
            return False
        next_mark = "".join(below[found[0] :][:1]).strip()
        serial = _SERIAL.fullmatch(next_mark)
        return not next_mark or (serial is not None and int(serial[1]) == 1)

    def is_heading(self, cells: list[str]) -> bool:
        """Whether a row is a section's mark and its name, and nothing else."""
        if sum(map(bool, cells)) != 2 or not (found := _mark_in(cells)):
            return False
        return self._has_section_mark(cells) or (self._numbers_sections and found[1][0].isdigit())


def _mark_in(cells: list[str]) -> tuple[int, str] | None:
    filled = [(at, cell) for at, cell in enumerate(cells) if cell]
    if len(filled) < 2:
        return None
    (at, mark), (_, name) = filled[:2]
    is_name = any(map(str.isalpha, name)) and lone_figure(name) is None
    return (at, mark) if at < 2 and is_name and _MARK.fullmatch(mark) else None


def _form(mark: str) -> str:
    """`12` and `3.` have one form, `B` and `IV` another, and `(b)` a third."""
    if _SERIAL.fullmatch(mark):
        return "1"
    return re.sub("[A-Z]+", "A", re.sub("[a-z]+", "a", re.sub("[0-9]+", "1", mark)))


def _restarts(first: list[str], second: list[str]) -> bool:
    """Whether the table opens with a bare row numbered 1, under which the numbers start again from 1."""
    found = _mark_in(first)
    if not found or sum(map(bool, first)) != 2:
        return False
    serials = [_SERIAL.fullmatch(cell) for cell in (found[1], *second[found[0] :][:1])]
    return [serial and int(serial[1]) for serial in serials] == [1, 1]
