"""The stretch of time that a bucket's heading names, in any of its usual spellings.

Time is counted in days, at thirty to a month. A heading may open with the end of the bucket before ("3-6 months"), or
with its own first day ("8-14 days"). So a span keeps both readings of its start:

    "8-14 days"     Span(after=(8, 7), up_to=14)
    ">1-2 M"        Span(after=(30, 0), up_to=60)
    "Up to 7 days"  Span(after=(), up_to=7)
    "Over 5 years"  Span(after=(1800,), up_to=None)

`bucket_columns` then fits such spans to the rulebook's buckets, and takes the start at which the column before ends.
"""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from almcheck.intake.filed.cells import looks_like_a_figure
from almcheck.model.notation.words import tidy

_MONTH = 30
_AVERAGE_MONTH = 30.5
_DAYS_IN = {"d": 1, "w": 7, "m": _MONTH, "y": 12 * _MONTH}
# A number is cut to this many characters, so that a cell with thousands of digits cannot break the arithmetic.
_LONGEST_NUMBER = 12
_COUNTING = (
    *("zero", "one", "two", "three", "four", "five", "six", "seven"),
    *("eight", "nine", "ten", "eleven", "twelve", "thirteen", "fourteen", "fifteen"),
)
_NUMBERS = {word: number for number, word in enumerate(_COUNTING)} | {"twenty": 20, "thirty": 30}
# Applied in order, these bring a heading to digits and English units.
_REWRITES = (
    (r"\b[a-z]\d{3,4}\b|_", " "),  # A column's code in the regulator's filing portal, such as X010.
    (r"\btwenty[ -]eight\b", "28"),
    (r"\btwenty[ -]nine\b", "29"),
    (rf"\b({'|'.join(_NUMBERS)})\b", lambda found: str(_NUMBERS[found[1]])),
    # "Day 1" is one day long, unless it opens a range, as in "Day 1-7".
    (r"\b(next day|overnight|day ?-? ?1(?![\d ]*(-|to)))\b", "1 day"),
    (r"\b(\d+) ?/ ?\d+\b", r"\1"),  # 30/31
    (r"^(\d{1,3} ?(-|to) ?\d{1,3})$", r"\1 days"),
    (r"दिन(ों)?", " days "),
    (r"माह|महीन[ेाों]+|मास", " months "),
    (r"वर्ष(ों)?|साल", " years "),
)
_TOKEN = re.compile(r"\d+(?:\.\d+)?|[a-z]+")
_UNIT = re.compile(r"d|days?|w|wks?|weeks?|m|mo|mons?|mths?|mnths?|months?|y|yrs?|years?")
_HAS_NO_END = re.compile(r"over|above|beyond|more|greater|after|onward|exceeding|[>+]|अधिक")
_HAS_AN_END = re.compile(r"up ?to|not exceeding|not more|within|less")
_FROM_THE_START = re.compile(r"(?i)up ?to|within|less|not (more|exceeding)|till|below|[<≤]|तक")
_OVER = re.compile(r"(?i)over|above|more than|>")
_CALENDAR_YEAR = re.compile(r"\b(?:19|20)[0-9]{2}\b")


@dataclass(frozen=True)
class Span:
    """The stretch of time that one heading names, in days from the reporting date."""

    # The days on which the column before it may end, which are alternatives. The first is the start as it is written.
    # It is empty if the heading gives no start.
    after: tuple[Fraction, ...]
    # Its last day. None for an open-ended heading, such as "Over 5 years".
    up_to: Fraction | None


class _Length(NamedTuple):
    number: Fraction
    unit: str


def span_of(heading: str) -> Span | None:
    """None if the heading names no stretch of time."""
    # `tidy` makes spaces, dashes and digits plain.
    text = tidy(heading).lower()
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    # "15 days to 30/31 days (one month)" says its end twice.
    lengths = _lengths(re.sub(r"\(.*?\)", " ", text)) or _lengths(text)
    half = len(lengths) // 2
    if len(lengths) in (2, 4) and lengths[:half] == lengths[half:]:
        lengths = lengths[:half]  # The same heading in two languages.
    if len(lengths) == 2:
        return _between(*lengths)
    if len(lengths) != 1:
        return None
    edge = _in_days(*lengths[0])
    if _HAS_NO_END.search(text) and not _HAS_AN_END.search(text):
        return Span((edge,), None)
    return Span((), edge)


def edge_of(tenor: str) -> Fraction:
    """The day on which a rulebook's tenor, such as 3m, ends."""
    return _in_days(Fraction(tenor[:-1]), tenor[-1])


def is_bucket_heading(text: str) -> bool:
    """A caption such as "Year ended 31 March 2026" has a number and a unit of time too, but is not one."""
    return not looks_like_a_figure(text) and not _CALENDAR_YEAR.search(text) and span_of(text) is not None


def runs_from_the_start(heading: str) -> bool:
    """Whether it has words such as "up to". "Up to 1 month" starts today, but a bare "1 month" may not."""
    return _FROM_THE_START.search(heading) is not None


def says_over(heading: str) -> bool:
    return _OVER.search(heading) is not None


def _between(start: _Length, end: _Length) -> Span:
    up_to = _in_days(*end)
    number, unit = start
    if _in_days(number, unit) > up_to:
        unit = "m" if unit == "y" else "d"  # As in "6 to 1 year".
    # "3-6 months" follows month 3, but "8-14 days" follows day 7. So either reading is allowed.
    before = max(number - 1, Fraction(0))
    return Span((_in_days(number, unit), _in_days(before, unit)), up_to)


def _in_days(number: Fraction, unit: str) -> Fraction:
    """30 and 31 days are a month, 90 to 92 days a quarter, and 365 days a year."""
    months = number // _MONTH
    if unit == "d" and months and number <= math.ceil(_AVERAGE_MONTH * months):
        return Fraction(months * _MONTH)
    return number * _DAYS_IN[unit]


def _lengths(text: str) -> list[_Length]:
    """A number takes the next unit or, as in "Days 1-7", the last one before it."""
    lengths: list[_Length] = []
    without_unit: list[Fraction] = []
    unit = ""
    for token in _TOKEN.findall(text):
        if token[0].isdigit():
            without_unit.append(Fraction(token[:_LONGEST_NUMBER].rstrip(".")))
        elif _UNIT.fullmatch(token):
            unit = token[0]
            lengths += [_Length(number, unit) for number in without_unit]
            without_unit = []
    if not unit:
        return []
    return lengths + [_Length(number, unit) for number in without_unit]
