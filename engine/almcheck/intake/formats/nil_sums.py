"""Tells a sum that really is nil from the 0 that a program writes for a formula that it cannot calculate.

In a workbook that no spreadsheet has calculated, a formula's result of 0 is not believed. But if the formula is
SUM(B2:B4) and those cells are 5, -5 and blank, the 0 is right. `workbook` asks this module which are.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

# A row and a column, counted from 0.
Place = tuple[int, int]
_CELL = r"[A-Z]{1,3}[0-9]{1,7}"
_TERM = re.compile(rf"([-+]?)(?:SUM\(([A-Z0-9:,]+)\)|({_CELL}))")
_RANGE = re.compile(r"([A-Z]{1,3})([1-9][0-9]{0,6})(?::([A-Z]{1,3})([1-9][0-9]{0,6}))?")
# Running totals make the work grow with the square of the rows. What lies past this stays unproven.
_MOST_CELLS_ADDED = 1_000_000
_NEARLY_NIL = 1e-6


def nil_sums(formulas: Mapping[Place, str], rows: Sequence[Sequence[Any]], unknown: set[Place]) -> set[Place]:
    """The formulas that only add and subtract cells of their sheet, and come to nothing.

    The `unknown` cells have no value to go by. A formula may add one only if that is itself proven to be nil.
    """
    adder = _Adder(rows, unknown)
    # For each formula whose known cells come to nothing, the unknown cells that it adds too.
    depends_on = {}
    for place, formula in formulas.items():
        unknown_terms = adder.unknown_terms_if_nil(formula)
        if unknown_terms is not None:
            depends_on[place] = unknown_terms

    proven: set[Place] = set()
    # Twice down the sheet and up again, since totals may stand above their rows.
    for place in [*depends_on, *reversed(depends_on)] * 2:
        if depends_on[place] <= proven:
            proven.add(place)
    return proven


@dataclass
class _Adder:
    rows: Sequence[Sequence[Any]]
    unknown: set[Place]
    cells_added: int = 0

    def unknown_terms_if_nil(self, formula: str) -> set[Place] | None:
        """None unless the formula is a plain sum whose known cells come to nothing."""
        total = 0.0
        unknown_terms = set()
        for term in _terms(formula):
            if term is None or self.cells_added >= _MOST_CELLS_ADDED:
                return None
            self.cells_added += 1
            sign, (row, column) = term
            value: Any = self.rows[row][column] if row < len(self.rows) and column < len(self.rows[row]) else ""
            if (row, column) in self.unknown:
                unknown_terms.add((row, column))
            elif type(value) in (int, float):
                total += sign * value
            elif value != "":
                return None
        return unknown_terms if abs(total) < _NEARLY_NIL else None


def _terms(formula: str) -> Iterator[tuple[int, Place] | None]:
    """Each cell that a formula adds or subtracts, with its sign. None stands for anything else that it does."""
    formula = re.sub(r"[$ ]", "", formula)
    formula = re.sub(r"^ROUND\((.*),[0-9]+\)$", r"\1", formula)
    if not formula or _TERM.sub("", formula):
        yield None
        return
    for written_sign, ranges, cell in _TERM.findall(formula):
        sign = -1 if written_sign == "-" else 1
        for corners in map(_RANGE.fullmatch, (ranges or cell).split(",")):
            if not corners:
                yield None
                return
            yield from ((sign, place) for place in _places_in(corners))


def _places_in(corners: re.Match[str]) -> Iterator[Place]:
    """The cells of a range such as B2:C4, or the one cell B2."""
    letters, number, other_letters, other_number = corners.groups()
    top, bottom = sorted((int(number), int(other_number or number)))
    left, right = sorted((column_of(letters.encode()), column_of((other_letters or letters).encode())))
    for row in range(top - 1, bottom):
        for column in range(left, right + 1):
            yield row, column


@lru_cache(maxsize=4096)
def column_of(letters: bytes) -> int:
    """Column A is 0, and AA is 26."""
    number = 0
    for letter in letters[:8]:
        number = 26 * number + letter - ord("A") + 1
    return number - 1
