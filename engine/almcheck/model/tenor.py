"""A length of time as the circulars write it: 14d, 3m, 1.5y. Rulebooks and policies give buckets and terms this way."""

import calendar
import re
from datetime import date, timedelta
from fractions import Fraction
from functools import lru_cache
from typing import Annotated

from pydantic import AfterValidator

from almcheck.model.messages import Message, Plural
from almcheck.model.refusal import InvalidValue

TENOR = re.compile(r"(\d{1,5}(?:\.\d+)?)([dmy])")
_IN_A_YEAR = {"d": 365, "m": 12, "y": 1}
_MOST_YEARS = 200


def _count_and_unit(tenor: str) -> tuple[Fraction, str]:
    found = TENOR.fullmatch(tenor)
    if not found:
        raise InvalidValue(Message("is not a length of time; write days, months or years, as in 14d, 3m or 1.5y"))
    return Fraction(found[1]), found[2]


def _in_days_or_months(tenor: str) -> tuple[Fraction, str]:
    count, unit = _count_and_unit(tenor)
    return (count * 12, "m") if unit == "y" else (count, unit)


def _valid_span(tenor: str) -> str:
    _count_and_unit(tenor)
    return tenor


def _valid_tenor(tenor: str) -> str:
    count, _ = _in_days_or_months(tenor)
    if count.denominator != 1 or years(tenor) > _MOST_YEARS:
        problem = Message("must be a whole number of days or months, and at most {most} years", most=_MOST_YEARS)
        raise InvalidValue(problem)
    return tenor


# A tenor can be added to a date. A span, such as 4.5m, is only ever turned into years.
Tenor = Annotated[str, AfterValidator(_valid_tenor)]
Span = Annotated[str, AfterValidator(_valid_span)]


def is_tenor(text: str) -> bool:
    """Whether it can be added to a date."""
    try:
        _valid_tenor(text)
    except ValueError:
        return False
    return True


@lru_cache(maxsize=4096)
def years(tenor: str) -> Fraction:
    count, unit = _count_and_unit(tenor)
    return count / _IN_A_YEAR[unit]


@lru_cache(maxsize=4096)
def after(start: date, tenor: str, *, back: bool = False) -> date:
    """Months and years are calendar ones, and from a month-end they land on a month-end."""
    count, unit = _in_days_or_months(tenor)
    steps = int(-count if back else count)
    if unit == "d":
        return start + timedelta(days=steps)
    year, months_from_january = divmod(start.year * 12 + start.month - 1 + steps, 12)
    month = months_from_january + 1
    last_day = _days_in_month(year, month)
    if start.day == _days_in_month(start.year, start.month):
        return date(year, month, last_day)
    return date(year, month, min(start.day, last_day))


def _days_in_month(year: int, month: int) -> int:
    return calendar.monthrange(year, month)[1]


def in_words(tenor: str) -> Plural:
    """As in "14 days" or "1.5 years"."""
    count, unit = _count_and_unit(tenor)
    length = f"{float(count):g}"
    # The length may be a fraction, so a whole number stands in for it to choose the singular or the plural.
    number = 1 if count == 1 else 2
    if unit == "d":
        return Plural("{length} day", "{length} days", number, length=length)
    if unit == "m":
        return Plural("{length} month", "{length} months", number, length=length)
    return Plural("{length} year", "{length} years", number, length=length)
