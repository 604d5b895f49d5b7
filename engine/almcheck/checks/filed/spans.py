"""The stretch of time that a bucket's heading names, in any of its usual spellings."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction

from almcheck.model.notation.words import tidy

_MONTH = 30
_DAYS_IN = {"d": 1, "w": 7, "m": _MONTH, "y": 12 * _MONTH}
_COUNTING = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen"
_NUMBERS = {word: number for number, word in enumerate(_COUNTING.split())} | {"twenty": 20, "thirty": 30}
_REWRITES = (
    (r"\b[a-z]\d{3,4}\b|_", " "),
    (r"\btwenty[ -]eight\b", "28"),
    (r"\btwenty[ -]nine\b", "29"),
    (rf"\b({'|'.join(_NUMBERS)})\b", lambda found: str(_NUMBERS[found[1]])),
    (r"\b(next day|overnight|day ?-? ?1(?![\d ]*(-|to)))\b", "1 day"),
    (r"\b(\d+) ?/ ?\d+\b", r"\1"),
    (r"^(\d{1,3} ?(-|to) ?\d{1,3})$", r"\1 days"),
    (r"दिन(ों)?", " days "),
    (r"माह|महीन[ेाों]+|मास", " months "),
    (r"वर्ष(ों)?|साल", " years "),
)
_TOKEN = re.compile(r"\d+(?:\.\d+)?|[a-z]+")
_UNIT = re.compile(r"d|days?|w|wks?|weeks?|m|mo|mons?|mths?|mnths?|months?|y|yrs?|years?")
_OPEN = re.compile(r"over|above|beyond|more|greater|after|onward|exceeding|[>+]|अधिक")
_CLOSED = re.compile(r"up ?to|not exceeding|not more|within|less")


@dataclass(frozen=True)
class Span:
    """Days, at thirty to a month. `after` are the edges that it may follow, if it says; the last bucket has no end."""

    after: tuple[Fraction, ...]
    up_to: Fraction | None


def edge(count: Fraction, unit: str) -> Fraction:
    """30 and 31 days are a month, 90 to 92 days a quarter, and 365 days a year."""
    months = count // _MONTH
    if unit == "d" and months and count <= math.ceil(30.5 * months):
        return Fraction(months * _MONTH)
    return count * _DAYS_IN[unit]


def span_of(heading: str) -> Span | None:
    text = tidy(heading).lower()
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    # "15 days to 30/31 days (one month)" says its end twice.
    lengths = _lengths(re.sub(r"\(.*?\)", " ", text)) or _lengths(text)
    if len(lengths) in (2, 4) and lengths[: len(lengths) // 2] == lengths[len(lengths) // 2 :]:
        lengths = lengths[: len(lengths) // 2]  # The same heading in two languages.
    if len(lengths) == 1 and _OPEN.search(text) and not _CLOSED.search(text):
        return Span((edge(*lengths[0]),), None)
    if len(lengths) not in (1, 2):
        return None
    up_to = edge(*lengths[-1])
    if len(lengths) == 1:
        return Span((), up_to)
    count, unit = lengths[0]
    if edge(count, unit) > up_to:
        unit = "m" if unit == "y" else "d"  # As in "6 to 1 year".
    # "8-14 days" follows day 7, and "3-6 months" month 3.
    return Span((edge(count, unit), edge(max(count - 1, Fraction(0)), unit)), up_to)


def _lengths(text: str) -> list[tuple[Fraction, str]]:
    """A number takes the next unit or, as in "Days 1-7", the last one before it."""
    found: list[tuple[Fraction, str]] = []
    waiting, unit = [], ""
    for token in _TOKEN.findall(text):
        if token[0].isdigit():
            waiting.append(Fraction(token[:12].rstrip(".")))
        elif _UNIT.fullmatch(token):
            unit = token[0]
            found, waiting = found + [(count, unit) for count in waiting], []
    return found + [(count, unit) for count in waiting] if unit else []
