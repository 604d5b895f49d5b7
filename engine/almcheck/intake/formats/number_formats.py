"""What a spreadsheet's number format adds to the meaning of a cell: a per cent, or Dr and Cr."""

import re
from dataclasses import dataclass

_NOT_FORMATTING = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]')
_SIDE = re.compile(r"(?<![a-z])[dc]r(?![a-z])")
_BUILT_IN_PER_CENT = (9, 10)
# Without a Dr in its column, a number that is always shown with Cr is as likely to be in crore.
CREDIT_OR_CRORE = "Cr."


class PerCent(float):
    """A number that a spreadsheet shows multiplied by a hundred."""


@dataclass(frozen=True)
class Sided:
    """A number whose Dr or Cr is only in its format, as accounting packages export balances."""

    value: float
    side: str


@dataclass(frozen=True)
class NumberFormat:
    """`sides` has the Dr, Cr or nothing of each section: for positive numbers, and then for negative ones."""

    per_cent: bool = False
    sides: tuple[str, ...] = ()

    def shown(self, number: float) -> float | Sided:
        if self.per_cent:
            return PerCent(number)
        if number < 0 and len(self.sides) > 1 and self.sides[1] != self.sides[0]:
            return Sided(-number, self.sides[1]) if self.sides[1] else number
        side = self.sides[0]
        return Sided(number, CREDIT_OR_CRORE if side == "Cr" and "Dr" not in self.sides else side) if side else number


PER_CENT = NumberFormat(per_cent=True)


def read_format(code: str) -> NumberFormat | None:
    """None if it changes nothing but the look. A quoted or escaped % does not multiply."""
    if "%" in _NOT_FORMATTING.sub("", code):
        return PER_CENT
    sides = tuple(map(_side, code.split(";")[:2]))
    return NumberFormat(sides=sides) if any(sides) else None


def style_formats(numbers: list[int], codes: dict[int, str]) -> dict[int, NumberFormat]:
    """By the place of each style whose format matters. `numbers` names each style's format."""
    formats = dict.fromkeys(_BUILT_IN_PER_CENT, PER_CENT) | {n: read_format(code) for n, code in codes.items()}
    return {style: found for style, number in enumerate(numbers) if (found := formats.get(number))}


def as_printed(number: float, text: str) -> float | Sided:
    """For a workbook that keeps what each cell shows."""
    if not (side := _side(text)):
        return number
    return NumberFormat(sides=("", side) if number < 0 and not re.search("[-−(]", text) else (side,)).shown(number)


def _side(text: str) -> str:
    found = _SIDE.search(re.sub(r'["\\]', "", text).lower())
    return found[0].title() if found else ""
