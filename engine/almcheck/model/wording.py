"""Figures and lists as they are written in a sentence. Most remember their value: see `messages`."""

import re
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from almcheck.model.messages import LongDate, Message, Plural, Rupees, Text, joined
from almcheck.model.numerals import CRORE as CRORE
from almcheck.model.numerals import grouped as grouped

NO_BREAK = "\u00a0"
_MOST_DECIMALS = 12


def in_rupees(amount: Decimal) -> Rupees:
    """In crore from a crore upwards."""
    return Rupees(amount)


def exact_rupees(amount: Decimal) -> Rupees:
    return Rupees(amount, exact=True)


def unbroken(text: str) -> str:
    """So that no line ends between "Rs", or its Hindi, and the figure. For text that is about to be set."""
    return re.sub(r"(Rs|रु\.) (?=\d)", rf"\1{NO_BREAK}", text)


def per_cent(value: float | Decimal | Fraction, beside: float | Decimal | None = None) -> str:
    """Two decimals, or as many more as it takes to tell the value from the limit `beside` it."""
    number = float(value)
    places = 2
    if beside is not None and number != float(beside):
        while places < _MOST_DECIMALS and round(number, places) == float(beside):
            places += 1
    return f"{number + 0:.{places}f}".rstrip("0").rstrip(".") + "%"


def long_date(day: date) -> LongDate:
    return LongDate(day)


def titled(name: str, detail: str) -> Text:
    """As in "Stock of liquid assets: Rs 500.00", or "Rate type: FLT"."""
    return joined([name, detail], ": ")


def listed(items: Iterable[str], joiner: Literal["and", "or", "or else"] = "and") -> Text:
    """As in "cash, bonds and shares"."""
    names = list(items)
    if len(names) < 2:
        return joined(names)
    if joiner == "or else":
        return Message("{others} or else {last}", others=joined(names[:-1]), last=names[-1])
    if joiner == "or":
        return Message("{others} or {last}", others=joined(names[:-1]), last=names[-1])
    return Message("{others} and {last}", others=joined(names[:-1]), last=names[-1])


def counted(count: int, noun: str) -> Plural:
    """As in "3 rows". The noun is a literal, so that it is found and translated, and its plural ends in s."""
    return Plural(f"{{count}} {noun}", f"{{count}} {noun}s", count)
