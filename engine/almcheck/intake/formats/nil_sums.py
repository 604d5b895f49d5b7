"""Tells a sum that really is nil from the 0 that a program writes for a formula that it cannot calculate."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

Place = tuple[int, int]
_CELL = r"[A-Z]{1,3}[0-9]{1,7}"
_TERM = re.compile(rf"([-+]?)(?:SUM\(([A-Z0-9:,]+)\)|({_CELL}))")
_RANGE = re.compile(r"([A-Z]{1,3})([1-9][0-9]{0,6})(?::([A-Z]{1,3})([1-9][0-9]{0,6}))?")
# Running totals make the work grow with the square of the rows. What lies past this stays unproven.
_MOST_CELLS_ADDED = 1_000_000


def nil_sums(formulas: Mapping[Place, str], rows: Sequence[Sequence[Any]], unknown: set[Place]) -> set[Place]:
    """The formulas that only add and subtract cells of their sheet, none of them `unknown`, and come to nothing."""
    work, needs = 0, {}
    for place, formula in formulas.items():
        total, needed = 0.0, set()
        for term in _context(formula):
            if term is None or (work := work + 1) > _MOST_CELLS_ADDED:
                break
            sign, (row, column) = term
            value: Any = rows[row][column] if row < len(rows) and column < len(rows[row]) else ""
            if (row, column) in unknown:
                needed.add((row, column))
            elif type(value) in (int, float):
                total += sign * value
            elif value != "":
                break
        else:
            if abs(total) < 1e-6:
                needs[place] = needed
    proven: set[Place] = set()
    # In the sheet's order and then against it, since totals may stand above their rows.
    for place in [*needs, *reversed(needs)] * 2:
        if needs[place] <= proven:
            proven.add(place)
    return proven


def _context(formula: str) -> Iterator[tuple[int, Place] | None]:
    """Each cell with its sign, and None at anything else."""
    formula = re.sub(r"^ROUND\((.*),[0-9]+\)$", r"\1", re.sub(r"[$ ]", "", formula))
    if not formula or _TERM.sub("", formula):
        yield None
    for sign, ranges, cell in _TERM.findall(formula):
        for found in map(_RANGE.fullmatch, (ranges or cell).split(",")):
            if not found:
                yield None
                return
            top, bottom = sorted((int(found[2]), int(found[4] or found[2])))
            left, right = sorted((column_of(found[1].encode()), column_of((found[3] or found[1]).encode())))
            for row in range(top - 1, bottom):
                yield from ((-1 if sign == "-" else 1, (row, column)) for column in range(left, right + 1))


@lru_cache(maxsize=4096)
def column_of(letters: bytes) -> int:
    number = 0
    for letter in letters[:8]:
        number = 26 * number + letter - ord("A") + 1
    return number - 1
