"""What a cell's format adds to its meaning: a per cent, Dr and Cr, a scale, a unit or a currency."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import Any

from almcheck.intake.formats.marks import HIDDEN, UNMARKED, Marks
from almcheck.intake.usual_names import meanings

_NOT_FORMATTING = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]')
_SIDE = re.compile(r"(?<![a-z])[dc]r(?![a-z])")
_CONDITION = re.compile(r"\[[<>=]")
# Digits, then perhaps a point that is only printed and more digits, then commas that each divide by a thousand.
_SCALING = re.compile(r"[0#?][0#?,]*?(?:p(?P<shifted>[0#?]+))?(?P<before>,*)(?:\.[0#?]*)?(?P<after>,*)(?![0#?,.p])")
_UNITS, _CURRENCIES = meanings("format_units"), meanings("format_currencies")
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
    marks: Marks = UNMARKED

    def applied(self, value: Any) -> Any:
        """Only a number heeds the number format, but any cell may be struck through."""
        if type(value) in (int, float):
            return self.marks.on(self.shown(value))
        return Marks(struck=self.marks.struck).on(value)

    def struck(self, through: bool) -> "NumberFormat":
        return replace(self, marks=self.marks._replace(struck=through))

    def shown(self, number: float) -> float | Sided:
        if self.per_cent:
            return PerCent(number)
        if number < 0 and len(self.sides) > 1 and self.sides[1] != self.sides[0]:
            return Sided(-number, self.sides[1]) if self.sides[1] else number
        side = self.sides[0] if self.sides else ""
        return Sided(number, CREDIT_OR_CRORE if side == "Cr" and "Dr" not in self.sides else side) if side else number


PLAIN, PER_CENT = NumberFormat(), NumberFormat(per_cent=True)


def read_format(code: str) -> NumberFormat | None:
    """None if it changes nothing but the look. A quoted or escaped % does not multiply."""
    if code.startswith(";;"):
        return NumberFormat(marks=HIDDEN)
    sections = code.split(";")
    scale, printed = _scale(sections[0]), _literals(sections[0]).lower()
    marks = Marks(unit=_first(_UNITS, printed), currency=_first(_CURRENCIES, printed))
    if _CONDITION.search(code) and any(_scale(section) > 1 for section in sections):
        # Each size of number has a unit of its own, as in 1.2 Cr, 4.5 L and 900.
        return NumberFormat(marks=marks._replace(unit="rupees"))
    if scale == 1 and "%" in _NOT_FORMATTING.sub("", code):
        return PER_CENT
    sides = tuple(map(_side, sections[:2]))
    if scale > 1 and sides[0] == "Cr" and "Dr" not in sides:
        sides, marks = (), marks._replace(unit="crore")
    found = NumberFormat(sides=sides if any(sides) else (), marks=marks._replace(scale=scale))
    return None if found == PLAIN else found


def _scale(section: str) -> int:
    """Lakh and crore are no powers of a thousand, so their formats print a point too, or multiply by a per cent."""
    bare = _NOT_FORMATTING.sub(lambda found: "p" if found[0] in ('"."', "\\.") else "", section)
    if not (found := _SCALING.search(bare)) or not (commas := len(found["before"] + found["after"])):
        return 1
    return int(10 ** max(3 * commas + len(found["shifted"] or "") - 2 * bare.count("%"), 0))


def _literals(section: str) -> str:
    """The words and signs that a format prints beside the number."""
    printed = re.sub(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|[_*].|\[[^\]]*\]|[a-zA-Z]', r"\1\2\3", section)
    return printed if re.search("[0#?]|general", section, re.I) else ""


def _first(names: dict[str, str], text: str) -> str:
    """A word must stand alone, but a sign such as $ need not."""
    for word, name in names.items():
        if word in text and (len(name) == 1 or re.search(rf"(?<![a-z]){re.escape(word)}(?![a-z])", text)):
            return name
    return ""


def style_formats(
    styles: Sequence[tuple[int, int]], codes: dict[int, str], struck_fonts: Collection[int]
) -> dict[int, NumberFormat]:
    """By the place of each style that matters. A style is the numbers of its format, among `codes`, and its font."""
    formats = dict.fromkeys(_BUILT_IN_PER_CENT, PER_CENT) | {n: read_format(code) or PLAIN for n, code in codes.items()}
    found = (formats.get(number, PLAIN).struck(font in struck_fonts) for number, font in styles)
    return {at: one for at, one in enumerate(found) if one != PLAIN}


def as_printed(number: float, text: str) -> float | Sided:
    """For a workbook that keeps what each cell shows."""
    if not (side := _side(text)):
        return number
    return NumberFormat(sides=("", side) if number < 0 and not re.search("[-−(]", text) else (side,)).shown(number)


def _side(text: str) -> str:
    found = _SIDE.search(re.sub(r'["\\]', "", text).lower())
    return found[0].title() if found else ""
