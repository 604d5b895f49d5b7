"""Tells a formula that really comes to nil from the 0 that a program writes for one that it cannot calculate.

In a workbook that no spreadsheet has calculated, a formula's result of 0 is not believed. But if the formula is
SUM(B2:B4) and those cells are 5, -5 and blank, the 0 is right. `workbook` asks this module which are.

It knows the four operations and the functions that almcheck's own workbooks use, on cells of the formula's own sheet.
"""

import ast
import math
import operator
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from statistics import fmean
from typing import Any

# A row and a column, counted from 0.
Place = tuple[int, int]
_PLAIN_FORMULA = re.compile(r'[-+*/(),.:="A-Z0-9]+')
# The colon of a range is written as _, which makes the range a name to Python's parser.
_RANGE = re.compile(r"([A-Z]{1,3})([1-9][0-9]{0,6})(?:_([A-Z]{1,3})([1-9][0-9]{0,6}))?")
_OPERATIONS: dict[type[ast.operator], Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}
_FUNCTIONS: dict[str, Callable[[list[float]], float]] = {
    "SUM": sum,
    "MIN": min,
    "MAX": max,
    "COUNT": len,
    "AVERAGE": fmean,
}
# Running totals make the work grow with the square of the rows. What lies past this stays unproven.
_MOST_CELLS_READ = 1_000_000
_NEARLY_NIL = 1e-6


def nil_sums(formulas: Mapping[Place, str], rows: Sequence[Sequence[Any]], unknown: set[Place]) -> set[Place]:
    """The formulas that can be worked out from the cells of their sheet, and come to nothing.

    The `unknown` cells have no value to go by. A formula may use one only if that is itself proven to be nil.
    """
    calculator = _Calculator(rows, unknown)
    # For each formula that comes to nothing if its unknown cells do, those cells.
    depends_on = {}
    for place, formula in formulas.items():
        unknown_terms = calculator.unknown_terms_if_nil(formula)
        if unknown_terms is not None:
            depends_on[place] = unknown_terms

    proven: set[Place] = set()
    # Down the sheet and up again, since totals may stand above their rows.
    for place in [*depends_on, *reversed(depends_on)] * 4:
        if depends_on[place] <= proven:
            proven.add(place)
    return proven


@dataclass
class _Calculator:
    """Takes each unknown cell as 0, and notes that it did. What it cannot work out is a ValueError."""

    rows: Sequence[Sequence[Any]]
    unknown: set[Place]
    cells_read: int = 0
    unknown_terms: set[Place] = field(default_factory=set)

    def unknown_terms_if_nil(self, formula: str) -> set[Place] | None:
        """None unless the formula comes to nothing."""
        self.unknown_terms = set()
        try:
            value = self._value(_parsed(formula))
        # Python's parser gives the last two for brackets that are nested too deeply.
        except (ValueError, SyntaxError, ArithmeticError, RecursionError, MemoryError):
            return None
        return self.unknown_terms if abs(value) < _NEARLY_NIL else None

    def _value(self, term: ast.expr) -> float:
        match term:
            case ast.Constant(int() | float() as number):
                return float(number)
            case ast.Name(cell) if "_" not in cell:
                return sum(self._numbers_in(cell), 0.0)
            case ast.UnaryOp(ast.UAdd(), operand):
                return self._value(operand)
            case ast.UnaryOp(ast.USub(), operand):
                return -self._value(operand)
            case ast.BinOp(left, sign, right) if type(sign) in _OPERATIONS:
                return _OPERATIONS[type(sign)](self._value(left), self._value(right))
            case ast.Call(ast.Name(function), arguments):
                return self._function(function, arguments)
        raise ValueError(term)

    def _function(self, name: str, arguments: list[ast.expr]) -> float:
        match name, arguments:
            case "IF", [ast.Compare(left, [ast.Eq()], [right]), if_equal, otherwise]:
                return self._value(if_equal if self._value(left) == self._value(right) else otherwise)
            case "ROUNDUP" | "ROUNDDOWN", [operand, ast.Constant(int() as places)]:
                # A spreadsheet does not round 19.000000000000004 up to 20.
                scaled = round(self._value(operand) * 10.0**places, 9)
                rounded = math.ceil(abs(scaled)) if name == "ROUNDUP" else math.floor(abs(scaled))
                return math.copysign(rounded, scaled) / 10.0**places
            case "SMALL", [cells, rank]:
                rising = sorted(self._listed(cells))
                place = self._value(rank)
                if place.is_integer() and 1 <= place <= len(rising):
                    return rising[int(place) - 1]
            case _ if name in _FUNCTIONS:
                return float(_FUNCTIONS[name]([number for argument in arguments for number in self._listed(argument)]))
        raise ValueError(name)

    def _listed(self, argument: ast.expr) -> list[float]:
        return list(self._numbers_in(argument.id)) if isinstance(argument, ast.Name) else [self._value(argument)]

    def _numbers_in(self, cells: str) -> Iterator[float]:
        """Blank cells are passed over, as a spreadsheet's functions do."""
        corners = _RANGE.fullmatch(cells)
        if not corners:
            raise ValueError(cells)
        for row, column in _places_in(corners):
            self.cells_read += 1
            if self.cells_read > _MOST_CELLS_READ:
                raise ValueError(cells)
            value: Any = self.rows[row][column] if row < len(self.rows) and column < len(self.rows[row]) else ""
            if (row, column) in self.unknown:
                self.unknown_terms.add((row, column))
                yield 0.0
            elif type(value) in (int, float):
                yield float(value)
            elif value != "":
                raise ValueError(cells)


def _parsed(formula: str) -> ast.expr:
    """Python's parser reads this much of a spreadsheet's grammar. Nothing is ever run."""
    formula = re.sub(r"[$ ]", "", formula).replace("&quot;", '"')
    formula = re.sub(r"^ROUND\((.*),[0-9]+\)$", r"\1", formula)
    if not _PLAIN_FORMULA.fullmatch(formula):
        raise ValueError(formula)
    return ast.parse(formula.replace(":", "_").replace("=", "=="), mode="eval").body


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
