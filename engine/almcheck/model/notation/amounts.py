"""Reads an amount or a rate as people write it, in a cell of a table or in a YAML file.

    Rs. 1,35,000.50/-    135000.50
    (500) or 500-        -500
    500.00 Cr            500, on the credit side
    8,5%                 8.5 per cent, where the decimal mark is a comma
    NIL or -             0

What could be read in two ways, such as "-500 Dr", is not read at all.
"""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from almcheck.model.notation.words import tidy

Mark = Literal[".", ","]
_LONGEST = 80

# What may stand before or after the digits: a currency, signs, brackets and a side.
_AFFIX = r"(?:rs\.?|re\.?|inr|rupees|₹|रु\.?|रू\.?|[-+() ]|dr\.?|cr\.?|debit|credit)*"
_FIGURE = re.compile(
    rf"(?P<before>{_AFFIX}?)"
    # The digits may start with a decimal mark, unless it follows a letter, as in "Rs.500".
    r"(?P<digits>(?:(?<![a-z\u0900-\u097f])[.,])?[0-9](?:[0-9.,'’ ]*[0-9])?\.?)"
    r"(?P<power>e[-+]?[0-9]{1,2})?"
    # They may be followed by "/-", and by "%" or "% p.a.".
    rf"(?P<after>(?: ?/[-=])?{_AFFIX}(?:%(?: ?p\.? ?a\.?)?\)?)?)"
)
_NIL = re.compile(r"(?:rs\.?|inr|₹)? ?(?:-+|-? ?nil ?-?|शून्य)")
# Rarer ways to write a side or a sign, each with the usual way that replaces it.
_RARE_SPELLINGS = (
    # A lone C or D counts only after the paise, since 14D is a tenor.
    (re.compile(r"(?<=[.,][0-9]{2}) ?([cd])$"), r"\1r"),
    (re.compile(r"जमा"), "cr"),
    (re.compile(r"नामे"), "dr"),
    (re.compile(r"^<(.*)>$"), r"(\1)"),
    (re.compile(r"^@ ?(.*%.*)"), r"\1"),
)
# One space between digits may group thousands. A wider gap, or a new line, separates two numbers.
_TWO_NUMBERS = re.compile(r"\d(?: {2,}|\s*[\r\n]\s*)\d")
# A footnote's mark. It is removed first, because `tidy` would turn a raised number into one more digit.
_FOOTNOTE = re.compile(r"(?<=[\d)%]) ?[⁰¹²³⁴-⁹⁽⁾†‡]+\s*$|^\s*[⁰¹²³⁴-⁹]+")
_LOOKS_LIKE_A_DIGIT = re.compile(r"[⁰¹²³⁴-⁹₀-₉①-⒛¼-¾]")
_SIDE = re.compile(r"dr|cr|debit")
_SIGN_OF_SIDE = {"dr": 1, "debit": 1, "cr": -1}
# The ways to group digits, with _ standing for the separator.
_GROUPED = re.compile(
    # In thousands: 1_234_567.
    r"[1-9][0-9]{0,2}(?:_[0-9]{3})+"
    # In lakhs and crores: 12_34_567.
    r"|[1-9][0-9]{0,3}(?:_[0-9]{2})+_[0-9]{3}"
    # Starting again above a crore, as some systems do: 1_234_56_78_901.
    r"|[1-9][0-9]?_[0-9]{3}(?:_[0-9]{2}){2}_[0-9]{3}"
)


@dataclass(frozen=True)
class Figure:
    """A number as printed. `side` is 1 for Dr, -1 for Cr and 0 for neither; `nil` is NIL or a dash."""

    value: Decimal
    side: int = 0
    percent: bool = False
    nil: bool = False


@lru_cache(maxsize=4096)
def read_figure(text: str, mark: Mark = ".") -> Figure | None:
    """None if the text is not a number with this decimal mark."""
    if ("  " in text or "\n" in text or "\r" in text) and _TWO_NUMBERS.search(text):
        return None
    if not text.isascii():
        text = _FOOTNOTE.sub("", text)
        if _LOOKS_LIKE_A_DIGIT.search(text):
            return None
    text = tidy(text).lower()
    if _NIL.fullmatch(text):
        return Figure(Decimal(0), nil=True)
    if len(text) > _LONGEST:
        return None
    found = _FIGURE.fullmatch(text) or _FIGURE.fullmatch(_in_usual_spelling(text))
    if not found:
        return None
    digits = _plain_digits(found["digits"], mark)
    if not digits:
        return None
    return _signed(digits + (found["power"] or ""), found["before"], found["after"])


def lone_figure(text: str) -> Figure | None:
    """For a number with no column to show its decimal mark: the point if it can be, or else the comma."""
    return read_figure(text) or read_figure(text, ",")


def _in_usual_spelling(text: str) -> str:
    for pattern, usual in _RARE_SPELLINGS:
        text = pattern.sub(usual, text)
    return text


def _plain_digits(digits: str, mark: Mark) -> str | None:
    """As in "135000.50" for "1,35,000.50". None if the digits are not grouped in any known way."""
    whole, _, fraction = digits.partition(mark)
    if fraction and not fraction.isdigit():
        return None
    if whole and not whole.isdigit():
        separators = set(re.findall("[^0-9]", whole))
        if len(separators) > 1 or not _GROUPED.fullmatch(whole.replace(separators.pop(), "_")):
            return None
    whole = re.sub("[^0-9]", "", whole) or "0"
    return f"{whole}.{fraction}" if fraction else whole


def _signed(number: str, before: str, after: str) -> Figure | None:
    """The figure, given what stands before and after its digits. None if that has more than one sign or side."""
    after = re.sub("/[-=]", "", after)
    around = before + after
    opening_brackets = around.count("(")
    if opening_brackets > 1 or opening_brackets != around.count(")"):
        return None
    minus_signs = around.count("-")
    # Brackets round the digits are a minus sign. So "(-) 500" has one, and "500 (Dr)" none.
    if "(" in before and ")" in after and "-" not in before:
        minus_signs += 1
    sides = _SIDE.findall(f"{before} {after}")
    if minus_signs + around.count("+") + len(sides) > 1:
        return None
    value = Decimal(f"-{number}" if minus_signs else number)
    return Figure(value, side=_SIGN_OF_SIDE[sides[0]] if sides else 0, percent="%" in after)
