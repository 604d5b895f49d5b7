"""Writes a worksheet's formula as a form prints it, with a letter for each figure: "100 × A ÷ B"."""

from collections.abc import Mapping
from fractions import Fraction
from string import ascii_uppercase

from almcheck.model.formula import Step, Term
from almcheck.model.messages import Message, joined
from almcheck.model.wording import listed

_SIGNS = {"+": " + ", "-": " − ", "*": " × ", "/": " ÷ "}
# The higher binds the tighter.
_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2}
# Whatever arithmetic stands within this is put in brackets.
TIGHTEST = 3


def letter(index: int) -> str:
    """A to Z, and then AA, AB and so on, as a spreadsheet names its columns."""
    before, last = divmod(index, len(ascii_uppercase))
    return (letter(before - 1) if before else "") + ascii_uppercase[last]


def in_letters(term: Term, letters: Mapping[str, str], around: int = 0) -> str:
    """`around` is how tightly the arithmetic around this term binds."""
    if isinstance(term, Fraction):
        return f"{float(term):.15g}"
    if not isinstance(term, Step):
        return letters[term]
    if term.sign in _SIGNS:
        binding = _BINDING[term.sign]
        left, right = term.terms
        pieces = [in_letters(left, letters, binding), in_letters(right, letters, binding + (term.sign in "-/"))]
        written: str = joined(pieces, _SIGNS[term.sign])
    else:
        binding = 0
        figures = listed(in_letters(inner, letters, TIGHTEST) for inner in term.terms)
        if term.sign == "min":
            written = Message("the least of {figures}", figures=figures)
        else:
            written = Message("the greatest of {figures}", figures=figures)
    return joined(["(", written, ")"], "") if binding < around else written
