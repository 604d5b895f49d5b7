"""Amounts and rates: any grouping, either decimal mark, currency signs, and every usual way of writing a negative."""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from almcheck.model.notation.words import tidy

Mark = Literal[".", ","]
_LONGEST = 80

_AFFIX = r"(?:rs\.?|re\.?|inr|rupees|₹|रु\.?|रू\.?|[-+() ]|dr\.?|cr\.?|debit|credit)*"
_FIGURE = re.compile(
    rf"(?P<before>{_AFFIX}?)"
    r"(?P<digits>(?:(?<![a-z\u0900-\u097f])[.,])?[0-9](?:[0-9.,'’ ]*[0-9])?\.?)(?P<power>e[-+]?[0-9]{1,2})?"
    rf"(?P<after>(?: ?/[-=])?{_AFFIX}(?:%(?: ?p\.? ?a\.?)?\)?)?)"
)
_NIL = re.compile(r"(?:rs\.?|inr|₹)? ?(?:-+|-? ?nil ?-?|शून्य)")
# Other ways to write a side or a sign. A lone C or D counts only after the paise, since 14D is a tenor.
_RESPELT = (
    (re.compile(r"(?<=[.,][0-9]{2}) ?([cd])$"), r"\1r"),
    (re.compile(r"जमा"), "cr"),
    (re.compile(r"नामे"), "dr"),
    (re.compile(r"^<(.*)>$"), r"(\1)"),
    (re.compile(r"^@ ?(.*%.*)"), r"\1"),
)
# One space may group thousands. More part two numbers, as where a name that ends in one runs into the amounts.
_TWO_NUMBERS = re.compile(r"\d(?: {2,}|\s*[\r\n]\s*)\d")
# A footnote's raised number, which tidying would turn into one more digit, or its sign.
_FOOTNOTE = re.compile(r"(?<=[\d)%]) ?[⁰¹²³⁴-⁹⁽⁾†‡]+\s*$|^\s*[⁰¹²³⁴-⁹]+")
_NOT_DIGITS = re.compile(r"[⁰¹²³⁴-⁹₀-₉①-⒛¼-¾]")
_SIDE = re.compile(r"dr|cr|debit")
# Thousands, lakhs and crores; some systems start the groups of two again above a crore.
_GROUPED = re.compile(
    r"[1-9][0-9]{0,2}(?:_[0-9]{3})+|[1-9][0-9]{0,3}(?:_[0-9]{2})+_[0-9]{3}|[1-9][0-9]?_[0-9]{3}(?:_[0-9]{2}){2}_[0-9]{3}"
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
    if not text.isascii() and _NOT_DIGITS.search(text := _FOOTNOTE.sub("", text)):
        return None
    text = tidy(text).lower()
    if _NIL.fullmatch(text):
        return Figure(Decimal(0), nil=True)
    found = (_FIGURE.fullmatch(text) or _FIGURE.fullmatch(_respelt(text))) if len(text) <= _LONGEST else None
    digits = found and _plain_digits(found["digits"], mark)
    if not found or not digits:
        return None
    before, after = found["before"], re.sub("/[-=]", "", found["after"])
    around, sides = before + after, _SIDE.findall(f"{before} {after}")
    brackets = before.count("(") + after.count("("), around.count(")")
    if brackets[0] != brackets[1] or brackets[0] > 1:
        return None
    # "(-) 500" is one minus sign, and "500 (Dr)" none.
    negatives = around.count("-") + ("(" in before and ")" in after and "-" not in before)
    if negatives + around.count("+") + len(sides) > 1:
        return None
    value = Decimal(("-" if negatives else "") + digits + (found["power"] or ""))
    return Figure(value, 0 if not sides else -1 if sides[0] == "cr" else 1, "%" in after)


def lone_figure(text: str) -> Figure | None:
    """For a number with no column to show its decimal mark: the point if it can be, or else the comma."""
    return read_figure(text) or read_figure(text, ",")


def _respelt(text: str) -> str:
    for pattern, usual in _RESPELT:
        text = pattern.sub(usual, text)
    return text


def _plain_digits(digits: str, mark: Mark) -> str | None:
    whole, _, fraction = digits.partition(mark)
    if fraction and not fraction.isdigit():
        return None
    if whole and not whole.isdigit():
        separators = set(re.findall("[^0-9]", whole))
        if len(separators) > 1 or not _GROUPED.fullmatch(whole.replace(separators.pop(), "_")):
            return None
    return (re.sub("[^0-9]", "", whole) or "0") + (f".{fraction}" if fraction else "")
