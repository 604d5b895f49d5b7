"""A worksheet's arithmetic as a small tree. The text is parsed and never run."""

import ast
from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from typing import NamedTuple

_SIGNS: dict[type[ast.operator], str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
FUNCTIONS = ("min", "max")
_LONGEST, _MOST_DIGITS = 4000, 24
_ONLY_ARITHMETIC = "Write a formula with names of lines and inputs, numbers, brackets, + - * /, min and max"


class Step(NamedTuple):
    """`sign` is + - * / between two terms, or a function of two or more."""

    sign: str
    terms: tuple["Term", ...]


# A name, a number, or a step.
Term = str | Fraction | Step


@cache
def parsed(text: str) -> Term:
    """Raises ValueError, with the problem and the remedy."""
    line = " ".join(text.split())
    if len(line) > _LONGEST or sum(map(line.count, "+-*/(")) > _LONGEST // 20:
        raise ValueError("this formula is too long. Give its parts lines of their own")
    try:
        if "#" in line or not line.isascii():
            raise SyntaxError
        return _term(ast.parse(line, mode="eval").body, line)
    except (SyntaxError, RecursionError, MemoryError):
        raise ValueError(f"this formula is not arithmetic. {_ONLY_ARITHMETIC}") from None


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
    raise SyntaxError


def names(term: Term) -> Iterator[str]:
    if isinstance(term, Step):
        for inner in term.terms:
            yield from names(inner)
    elif isinstance(term, str):
        yield term


def as_ratio(term: Term) -> tuple[Fraction, Term, Term] | None:
    """The constant, numerator and denominator of such as `100 * a / b`, however it is ordered."""
    constant, above, below = Fraction(1), list[Term](), list[Term]()

    def gather(part: Term, *, under: bool) -> None:
        nonlocal constant
        if isinstance(part, Step) and part.sign in "*/":
            gather(part.terms[0], under=under)
            gather(part.terms[1], under=under != (part.sign == "/"))
        elif isinstance(part, Fraction) and part:
            constant *= 1 / part if under else part
        else:
            (below if under else above).append(part)

    gather(term, under=False)
    return (constant, above[0], below[0]) if len(above) == len(below) == 1 else None


def added(term: Term) -> list[str] | None:
    """The names that a formula adds up, if it does nothing else."""
    if isinstance(term, Step) and term.sign == "+":
        first, second = map(added, term.terms)
        return first + second if first and second else None
    return [term] if isinstance(term, str) else None
