"""How deep a row stands, going by the marks in front of it and of the rows above. `outline` calls it.

A. Outflows         depth 0
1. Deposits         depth 1
(i) Term deposits   depth 2
2. Borrowings       depth 1
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

_ROMANS = (
    *("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"),
    *("xi", "xii", "xiii", "xiv", "xv", "xvi", "xvii", "xviii", "xix", "xx"),
)
# A style of numbering is named by its first mark. Numbers in brackets or with points are "1)", "1.1)" and so on.
_CAPITALS = "A"
_DIGITS = "1"
_ROMAN = "i"
_LETTERS = "a"


class Mark(NamedTuple):
    """(iv) is the fourth in the roman style."""

    style: str
    position: int

    @property
    def previous(self) -> "Mark":
        return Mark(self.style, self.position - 1)


def place_of(text: str, open_marks: Sequence[Mark]) -> tuple[Mark, int]:
    """The mark that `text` stands for, and its depth. `open_marks` are those of the rows above it, outermost first."""
    bare = text.strip("().- ")
    if not bare:
        return Mark("", 0), 0
    outermost = open_marks[0].style if open_marks else None
    if bare.isupper() and ")" in text and outermost == _DIGITS and _is_sub_item(bare.lower(), open_marks):
        bare = bare.lower()  # A return that is printed in capitals.
    if bare.isupper():
        return _place_of_capital(bare, open_marks)
    if bare.isdigit() and "(" not in text:
        return Mark(_DIGITS, int(bare)), 1 if outermost == _CAPITALS else 0
    return _place_of_sub_item(bare, open_marks)


def marks_after(bare: str) -> set[str]:
    """(b) follows (a), and (iv) follows (iii). Marks are given without their brackets."""
    if bare in _ROMANS[:-1]:
        return {_ROMANS[_ROMANS.index(bare) + 1]}
    if len(bare) == 1 and bare.islower():
        return {chr(ord(bare) + 1)}
    return set()


def _place_of_capital(bare: str, open_marks: Sequence[Mark]) -> tuple[Mark, int]:
    """Capitals mark the main divisions, unless they start again from A beneath a sub-item."""
    mark = Mark(_CAPITALS, ord(bare[0]) - ord("A") + 1)
    follows = [depth for depth, above in enumerate(open_marks) if above == mark.previous]
    if follows:
        return mark, follows[-1]
    if bare == "A" and len(open_marks) > 1:
        return mark, len(open_marks)
    return mark, 0


def _place_of_sub_item(bare: str, open_marks: Sequence[Mark]) -> tuple[Mark, int]:
    """It continues the innermost list that it can. Otherwise it starts a list, or joins the last one of its style."""
    readings = _readings(bare)
    for depth in reversed(range(len(open_marks))):
        for mark in readings:
            if mark.previous == open_marks[depth]:
                return mark, depth
    mark = readings[0]
    same_style = [depth for depth, above in enumerate(open_marks) if above.style == mark.style]
    if not same_style or (mark.position == 1 and open_marks[-1].style != mark.style):
        return mark, len(open_marks)
    return mark, same_style[-1]


def _readings(bare: str) -> list[Mark]:
    """Each mark that it may be: (i) is the first of the romans, or the ninth letter."""
    if re.fullmatch(r"[\d.]+|[ivx]+(\.\d+)+", bare):
        style = "1" + ".1" * bare.count(".") + ")"
        return [Mark(style, int(bare.rpartition(".")[2]))]
    letter = Mark(_LETTERS, ord(bare[0]) - ord("a") + 1)
    if bare in _ROMANS:
        return [Mark(_ROMAN, _ROMANS.index(bare) + 1), letter]
    return [letter]


def _is_sub_item(bare: str, open_marks: Sequence[Mark]) -> bool:
    return any(mark.position == 1 or mark.previous in open_marks for mark in _readings(bare))
