"""Works out a form's own formulas, so that the copy can be saved with their values and they can be tested.

It knows arithmetic, comparisons and the few functions that a return's totals use. Any other formula is `Unworkable`.
"""

import operator
import re
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from openpyxl.formula.tokenizer import Token, Tokenizer, TokenizerError
from openpyxl.utils.cell import range_boundaries

from almcheck.audit.own_form.records import Cell


class Unworkable(Exception):
    """The formula uses something that only a spreadsheet program knows."""


class CellError(Exception):
    """The formula gives an error, such as #DIV/0!, which is its argument."""


Value = float | str | bool | None
# A cell of a workbook, with the name of its sheet in lower case.
Where = tuple[str, Cell]
# A part of a formula, which is worked out only if it is needed. A range gives a list.
_Part = Callable[[], Any]
_BY_PRECEDENCE: list[dict[str, Callable[[float, float], Value]]] = [
    {"=": operator.eq, "<>": operator.ne, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge},
    {"+": operator.add, "-": operator.sub},
    {"*": operator.mul, "/": operator.truediv},
]
_OF_NUMBERS: dict[str, Callable[[list[float]], float]] = {
    "SUM": sum,
    "MIN": lambda numbers: min(numbers, default=0),
    "MAX": lambda numbers: max(numbers, default=0),
    "COUNT": len,
}
_REFERENCE = re.compile(r"(?:(?P<sheet>'[^\[]+'|[^'\[!]+)!)?(?P<cells>\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?)")
_MOST_DIGITS = 12
# Such as the 2 of ROUND(C9, 2), and the 100 of a percentage.
_OF_ARITHMETIC = {0, 1, 2, 100}


def tokens_of(formula: object) -> list[Any]:
    """An array formula is no string."""
    if not isinstance(formula, str):
        raise Unworkable
    try:
        return [token for token in Tokenizer(formula).items if token.type != Token.WSPACE]
    except (TokenizerError, IndexError):
        raise Unworkable from None


def holds_a_figure(formula: object) -> bool:
    """Whether it is a typed figure in disguise: =120+35, =SUM(C5:C9)+12.5, or a link to another file."""
    try:
        tokens = tokens_of(formula)
    except Unworkable:
        return False
    references = [token.value for token in tokens if token.subtype == Token.RANGE]
    numbers = [at for at, token in enumerate(tokens) if token.subtype == Token.NUMBER and float(token.value)]
    if any(re.match(r"'?[^!]*\[.*!", reference) for reference in references) or (numbers and not references):
        return True
    for at in numbers:
        beside = {token.value for token in tokens[max(at - 1, 0) : at + 2] if token.type.startswith("OPERATOR")}
        # The 1 of (1 - haircut) is no amount, and nor is the 100 of (100 - haircut).
        if beside and beside <= {"+", "-"} and float(tokens[at].value) not in (1, 100):
            return True
    return False


def is_of_cells_alone(formula: object) -> bool:
    """Whether it uses other cells, and no typed number that could be an old figure, as in =C9/12999.77."""
    tokens = tokens_of(formula)
    numbers = {float(token.value) for token in tokens if token.subtype == Token.NUMBER}
    return numbers <= _OF_ARITHMETIC and any(token.subtype == Token.RANGE for token in tokens)


class Calculator:
    """It remembers what it has worked out, so `forget` must follow any change to the workbook."""

    def __init__(self, workbook: Any) -> None:
        self._sheets = {sheet.title.casefold(): sheet for sheet in workbook.worksheets}
        self.titles = {name: sheet.title for name, sheet in self._sheets.items()}
        self._known: dict[Where, Value] = {}
        # The formulas that are being worked out, with the innermost last.
        self._open: list[Where] = []
        self._reads: dict[Where, set[Where]] = {}

    def forget(self) -> None:
        self._known.clear()
        self._reads.clear()

    def sources(self, sheet: str, place: Cell, ends: set[Where]) -> set[Where]:
        """Every cell that went into the formula's `value`, looking no further back than the `ends`."""
        found: set[Where] = set()
        waiting = [(sheet.casefold(), place)]
        while waiting:
            new = self._reads.get(waiting.pop(), set()) - found
            found |= new
            waiting += new - ends
        return found

    def value(self, sheet: str, place: Cell) -> Value:
        """Raises Unworkable or CellError."""
        cell = self._sheets[sheet.casefold()]._cells.get(place)
        where = (sheet.casefold(), place)
        if self._open:
            self._reads.setdefault(self._open[-1], set()).add(where)
        if cell is None or cell.data_type != "f":
            return _constant(cell)
        if where in self._open:
            raise Unworkable
        if where not in self._known:
            self._open.append(where)
            try:
                found = _single(_Parser(tokens_of(cell.value), sheet, self).whole()())
            except (RecursionError, IndexError, OverflowError):
                raise Unworkable from None
            finally:
                self._open.pop()
            self._known[where] = 0.0 if found is None else found
        return self._known[where]

    def values(self, reference: str, own_sheet: str) -> list[Value]:
        named = _REFERENCE.fullmatch(reference)
        sheet = (named["sheet"] or own_sheet).strip("'").replace("''", "'") if named else ""
        if not named or sheet.casefold() not in self._sheets:
            raise Unworkable
        left, top, right, bottom = (edge or 0 for edge in range_boundaries(named["cells"]))
        if (left, top) == (right, bottom):
            return [self.value(sheet, (top, left))]
        held = list(self._sheets[sheet.casefold()]._cells)
        return [self.value(sheet, at) for at in held if top <= at[0] <= bottom and left <= at[1] <= right]


class _Parser:
    def __init__(self, tokens: list[Any], sheet: str, calculator: Calculator) -> None:
        self._tokens = tokens
        self._sheet = sheet
        self._calculator = calculator

    def whole(self) -> _Part:
        part = self._binary(0)
        if self._tokens:
            raise Unworkable
        return part

    def _binary(self, level: int) -> _Part:
        if level == len(_BY_PRECEDENCE):
            return self._per_cent()
        part = self._binary(level + 1)
        while self._tokens and self._tokens[0].type == Token.OP_IN and self._tokens[0].value in _BY_PRECEDENCE[level]:
            operation = _BY_PRECEDENCE[level][self._tokens.pop(0).value]
            part = _applied(operation, part, self._binary(level + 1), is_comparison=level == 0)
        return part

    def _per_cent(self) -> _Part:
        part = self._operand()
        if self._tokens and self._tokens[0].type == Token.OP_POST:
            self._tokens.pop(0)
            return lambda: _number(part()) / 100
        return part

    def _operand(self) -> _Part:
        token = self._tokens.pop(0)
        if token.type == Token.OP_PRE:
            signed = self._per_cent()
            return lambda: _number(signed()) * (-1 if token.value == "-" else 1)
        if token.subtype == Token.OPEN and token.type in (Token.FUNC, Token.PAREN):
            arguments = [self._binary(0)]
            while (closing := self._tokens.pop(0)).type == Token.SEP:
                arguments.append(self._binary(0))
            if closing.subtype != Token.CLOSE:
                raise Unworkable
            return lambda: _called(token.value[:-1].upper(), arguments)
        if token.subtype == Token.RANGE:
            return lambda: self._calculator.values(token.value, self._sheet)
        if token.subtype == Token.NUMBER:
            return lambda: float(token.value)
        if token.subtype == Token.TEXT:
            return lambda: token.value[1:-1].replace('""', '"')
        raise Unworkable


def _applied(operation: Callable[[float, float], Value], left: _Part, right: _Part, *, is_comparison: bool) -> _Part:
    def apply() -> Value:
        first = _single(left())
        second = _single(right())
        if is_comparison and (isinstance(first, str) or isinstance(second, str)):
            if operation not in (operator.eq, operator.ne):
                raise Unworkable
            return (_folded(first) == _folded(second)) == (operation is operator.eq)
        try:
            return operation(_number(first), _number(second))
        except ZeroDivisionError:
            raise CellError("#DIV/0!") from None

    return apply


def _called(name: str, arguments: list[_Part]) -> Any:
    match name, arguments:
        case "", [inner]:
            return inner()
        case "IF", [condition, then, otherwise]:
            return then() if _number(condition()) else otherwise()
        case "IFERROR", [attempt, otherwise]:
            try:
                return _single(attempt())
            except CellError:
                return otherwise()
        case "AND" | "OR", conditions:
            results = [bool(_number(condition())) for condition in conditions]
            return all(results) if name == "AND" else any(results)
        case "ABS", [number]:
            return abs(_number(number()))
        case "ROUND", [number, digits] if abs(_number(digits())) <= _MOST_DIGITS:
            step = Decimal(1).scaleb(-int(_number(digits())))
            return float((Decimal(f"{_number(number()):.15g}") / step).to_integral_value(ROUND_HALF_UP) * step)
    if name not in _OF_NUMBERS:
        raise Unworkable
    numbers: list[float] = []
    for found in (argument() for argument in arguments):
        numbers += (
            [value for value in found if isinstance(value, float)] if isinstance(found, list) else [_number(found)]
        )
    return float(_OF_NUMBERS[name](numbers))


def _constant(cell: Any) -> Value:
    value = None if cell is None else cell.value
    if value is not None and cell.data_type == "e":
        raise CellError(value)
    if value is None or isinstance(value, str | bool):
        return value
    if isinstance(value, int | float | Decimal):
        return float(value)
    raise Unworkable


def _single(found: Any) -> Value:
    if isinstance(found, list) and len(found) != 1:
        raise Unworkable
    value: Value = found[0] if isinstance(found, list) else found
    return value


def _number(found: Any) -> float:
    value = _single(found)
    try:
        return float(0 if value is None else value)
    except ValueError:
        raise CellError("#VALUE!") from None


def _folded(value: Value) -> Value:
    return value.casefold() if isinstance(value, str) else "" if value is None else value
