"""Figures as they are written in a sentence."""

import re
from collections.abc import Iterable
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction

CRORE = 10**7
NO_BREAK = "\u00a0"
_BEFORE_A_COMMA = re.compile(r"\d(?=(?:\d\d)*\d{3}$)")
_MONTHS = "January February March April May June July August September October November December"


def grouped(number: Decimal | int, places: int = 2) -> str:
    """Lakh and crore grouping: 12,34,567.89."""
    rounded = Decimal(number).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP) + 0
    whole, point, fraction = f"{rounded:f}".partition(".")
    return _BEFORE_A_COMMA.sub(r"\g<0>,", whole) + point + fraction


def in_rupees(amount: Decimal) -> str:
    """In crore from a crore upwards."""
    sign, size = "minus " if amount < 0 else "", abs(amount)
    return f"{sign}Rs {grouped(size / CRORE)} crore" if size >= CRORE else f"{sign}Rs {grouped(size)}"


def exact_rupees(amount: Decimal) -> str:
    return f"{'minus ' if amount < 0 else ''}Rs {grouped(abs(amount))}"


def unbroken(text: str) -> str:
    """So that no line ends between "Rs" and its figure."""
    return re.sub(r"Rs (?=\d)", f"Rs{NO_BREAK}", text)


def per_cent(value: float | Decimal | Fraction, beside: float | Decimal | None = None) -> str:
    """Two decimals, or as many more as it takes to tell the value from the limit `beside` it."""
    number, places = float(value), 2
    while beside is not None and places < 12 and number != float(beside) and round(number, places) == float(beside):
        places += 1
    return f"{number + 0:.{places}f}".rstrip("0").rstrip(".") + "%"


def long_date(day: date) -> str:
    return f"{day.day} {_MONTHS.split()[day.month - 1]} {day.year}"


def listed(items: Iterable[str], joiner: str = "and") -> str:
    *most, last = list(items) or [""]
    return f"{', '.join(most)} {joiner} {last}" if most else last


def counted(count: int, noun: str) -> str:
    return f"{grouped(count, 0)} {noun}{'' if count == 1 else 's'}"
