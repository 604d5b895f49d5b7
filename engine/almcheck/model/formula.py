"""Turns a worksheet's formula into a small tree, for those who check it, work it out or print it.

    parsed("100 * stock / outflows")    Step("/", (Step("*", (100, "stock")), "outflows"))

Python's parser reads the text, but nothing is ever run as Python.
"""

import ast
from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from almcheck.model.messages import Message
from almcheck.model.refusal import InvalidValue

_SIGNS: dict[type[ast.operator], str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
FUNCTIONS = ("min", "max")
_MOST_LETTERS = 4000
_MOST_OPERATIONS = 200
_MOST_DIGITS = 24


class Step(NamedTuple):
    """`sign` is + - * / between two terms, or a function of two or more."""

    sign: str
    terms: tuple["Term", ...]


# A name, a number, or a step.
Term = str | Fraction | Step


@cache
def parsed(text: str) -> Term:
    """Raises InvalidValue if the text is anything but arithmetic."""
    line = " ".join(text.split())
    operations = sum(line.count(sign) for sign in "+-*/(")
    if len(line) > _MOST_LETTERS or operations > _MOST_OPERATIONS:
        raise InvalidValue(Message("this formula is too long"), Message("Give its parts lines of their own."))
    # Python would drop what follows a # as a comment, and would read some letters as others.
    if "#" in line or not line.isascii():
        raise _not_arithmetic()
    try:
        return _term(ast.parse(line, mode="eval").body, line)
    except (SyntaxError, RecursionError, MemoryError):
        raise _not_arithmetic() from None


def _not_arithmetic() -> InvalidValue:
    remedy = Message("Write a formula with names of lines and inputs, numbers, brackets, + - * /, min and max.")
    return InvalidValue(Message("this formula is not arithmetic"), remedy)


def _term(node: ast.expr, line: str) -> Term:
    written = line[node.col_offset : node.end_col_offset]
    match node:
        case ast.Name() | ast.Attribute() if all(map(str.isidentifier, written.split("."))):
            return written
        case ast.Constant() if written.replace(".", "", 1).isdecimal() and len(written) <= _MOST_DIGITS:
            return Fraction(written)
        case ast.UnaryOp(ast.USub(), operand):
            return Step("-", (Fraction(0), _term(operand, line)))
        case ast.BinOp(left, sign, right) if type(sign) in _SIGNS:
            return Step(_SIGNS[type(sign)], (_term(left, line), _term(right, line)))
        case ast.Call(ast.Name(name), [_, _, *_] as terms, []) if name in FUNCTIONS:
            return Step(name, tuple(_term(term, line) for term in terms))
    raise _not_arithmetic()


def names(term: Term) -> Iterator[str]:
    """The lines, inputs and measures that a formula uses."""
    if isinstance(term, Step):
        for inner in term.terms:
            yield from names(inner)
    elif isinstance(term, str):
        yield term


def as_ratio(term: Term) -> tuple[Fraction, Term, Term] | None:
    """The constant, numerator and denominator of a ratio such as `100 * a / b`, in any order. None of anything else."""
    constant = Fraction(1)
    numerators = []
    denominators = []
    for factor, divides in _factors(term, divides=False):
        if isinstance(factor, Fraction) and factor != 0:
            constant *= 1 / factor if divides else factor
        elif divides:
            denominators.append(factor)
        else:
            numerators.append(factor)
    if len(numerators) == len(denominators) == 1:
        return constant, numerators[0], denominators[0]
    return None


def _factors(term: Term, *, divides: bool) -> Iterator[tuple[Term, bool]]:
    """The terms that a formula multiplies and divides by, each with whether it divides."""
    if isinstance(term, Step) and term.sign in ("*", "/"):
        left, right = term.terms
        yield from _factors(left, divides=divides)
        yield from _factors(right, divides=not divides if term.sign == "/" else divides)
    else:
        yield term, divides


def added(term: Term) -> list[str] | None:
    """The names that a formula adds up, if it does nothing else."""
    if isinstance(term, Step) and term.sign == "+":
        first, second = map(added, term.terms)
        return first + second if first and second else None
    return [term] if isinstance(term, str) else None
