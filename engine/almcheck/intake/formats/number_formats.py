"""What a cell's number format adds to its meaning: a per cent, Dr and Cr, a scale, a unit or a currency.

A format code has sections with semicolons between them: for positive numbers, negative numbers, zero and text.

    0.00" Dr";0.00" Cr"    shows -5 as 5.00 Cr
    0.00,,                 shows 2500000 as 2.50, as each comma at the end divides by a thousand
"""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import Any

from almcheck.intake.formats.marks import HIDDEN, UNMARKED, Marks
from almcheck.intake.usual_names import meanings

# Quoted or escaped text, padding, and colours or conditions in brackets.
_NOT_FORMATTING = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]')
_SIDE = re.compile(r"(?<![a-z])[dc]r(?![a-z])")
_CONDITION = re.compile(r"\[[<>=]")
# Digits, then perhaps a point that is only printed and more digits, then commas that each divide by a thousand.
_SCALING = re.compile(r"[0#?][0#?,]*?(?:p(?P<shifted>[0#?]+))?(?P<before>,*)(?:\.[0#?]*)?(?P<after>,*)(?![0#?,.p])")
_UNITS = meanings("format_units")
_CURRENCIES = meanings("format_currencies")
# Excel's own numbers for the formats 0% and 0.00%.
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
        """The same format, for a font that is or is not struck through."""
        return replace(self, marks=self.marks._replace(struck=through))

    def shown(self, number: float) -> float | Sided:
        """The number, with the per cent or the side that this format gives it."""
        if self.per_cent:
            return PerCent(number)
        if number < 0 and len(self.sides) > 1 and self.sides[1] != self.sides[0]:
            # The section for negative numbers shows a side in place of the minus.
            return Sided(-number, self.sides[1]) if self.sides[1] else number
        side = self.sides[0] if self.sides else ""
        if side == "Cr" and "Dr" not in self.sides:
            return Sided(number, CREDIT_OR_CRORE)
        return Sided(number, side) if side else number


PLAIN = NumberFormat()
PER_CENT = NumberFormat(per_cent=True)


def read_format(code: str) -> NumberFormat | None:
    """None if it changes nothing but the look. A quoted or escaped % does not multiply."""
    if code.startswith(";;"):
        # With empty sections, it shows no number at all.
        return NumberFormat(marks=HIDDEN)
    sections = code.split(";")
    scale = _scale(sections[0])
    printed = _literals(sections[0]).lower()
    marks = Marks(unit=_first_named(_UNITS, printed), currency=_first_named(_CURRENCIES, printed))
    if _CONDITION.search(code) and any(_scale(section) > 1 for section in sections):
        # Each size of number has a unit of its own, as in 1.2 Cr, 4.5 L and 900.
        return NumberFormat(marks=marks._replace(unit="rupees"))
    if scale == 1 and "%" in _NOT_FORMATTING.sub("", code):
        return PER_CENT
    sides = tuple(map(_side, sections[:2]))
    if scale > 1 and sides[0] == "Cr" and "Dr" not in sides:
        # After a number that has been divided, Cr is crore.
        sides = ()
        marks = marks._replace(unit="crore")
    number_format = NumberFormat(sides=sides if any(sides) else (), marks=marks._replace(scale=scale))
    return None if number_format == PLAIN else number_format


def _scale(section: str) -> int:
    """What a section divides its number by.

    Lakh and crore are no powers of a thousand. So their formats also print a point among the digits, or multiply by a
    per cent.
    """
    # A point that is only printed becomes p, and all other printed text goes.
    bare = _NOT_FORMATTING.sub(lambda text: "p" if text[0] in ('"."', "\\.") else "", section)
    match = _SCALING.search(bare)
    if not match:
        return 1
    commas = len(match["before"] + match["after"])
    if not commas:
        return 1
    digits_after_printed_point = len(match["shifted"] or "")
    return int(10 ** max(3 * commas + digits_after_printed_point - 2 * bare.count("%"), 0))


def _literals(section: str) -> str:
    """The words and signs that a format prints beside the number."""
    printed = re.sub(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|[_*].|\[[^\]]*\]|[a-zA-Z]', r"\1\2\3", section)
    return printed if re.search("[0#?]|general", section, re.I) else ""


def _first_named(names: dict[str, str], text: str) -> str:
    """The name of the first word of `names` that is in the text. A word must stand alone, but a sign need not."""
    for word, name in names.items():
        if word in text and (len(name) == 1 or re.search(rf"(?<![a-z]){re.escape(word)}(?![a-z])", text)):
            return name
    return ""


def style_formats(
    styles: Sequence[tuple[int, int]], codes: dict[int, str], struck_fonts: Collection[int]
) -> dict[int, NumberFormat]:
    """The format of each of an Excel workbook's styles that changes what a cell means, by the style's number.

    A style is two numbers: that of its format, among `codes`, and that of its font.
    """
    formats = dict.fromkeys(_BUILT_IN_PER_CENT, PER_CENT)
    formats |= {number: read_format(code) or PLAIN for number, code in codes.items()}
    by_style = {}
    for style, (format_number, font) in enumerate(styles):
        number_format = formats.get(format_number, PLAIN).struck(font in struck_fonts)
        if number_format != PLAIN:
            by_style[style] = number_format
    return by_style


def as_printed(number: float, text: str) -> float | Sided:
    """A number with the side that its text shows, for a workbook that keeps each cell's text."""
    side = _side(text)
    if not side:
        return number
    is_in_place_of_minus = number < 0 and not re.search("[-−(]", text)
    return NumberFormat(sides=("", side) if is_in_place_of_minus else (side,)).shown(number)


def _side(text: str) -> str:
    """Dr, Cr or nothing."""
    match = _SIDE.search(re.sub(r'["\\]', "", text).lower())
    return match[0].title() if match else ""
