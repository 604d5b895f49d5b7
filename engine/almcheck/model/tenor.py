"""A length of time as the circulars write it: 14d, 3m, 1.5y."""

import calendar
import re
from datetime import date, timedelta
from fractions import Fraction
from functools import lru_cache
from typing import Annotated

from pydantic import AfterValidator

TENOR = re.compile(r"(\d{1,5}(?:\.\d+)?)([dmy])")
_IN_A_YEAR = {"d": 365, "m": 12, "y": 1}


def _parts(tenor: str) -> tuple[Fraction, str]:
    if not (found := TENOR.fullmatch(tenor)):
        raise ValueError("is not a length of time; write days, months or years, as in 14d, 3m or 1.5y")
    return Fraction(found[1]), found[2]


def _checked(tenor: str) -> str:
    count, unit = _parts(tenor)
    if (count * 12 if unit == "y" else count).denominator != 1 or years(tenor) > 200:
        raise ValueError("must be a whole number of days or months, and at most 200 years")
    return tenor


def is_tenor(text: str) -> bool:
    """Whether it can be added to a date."""
    try:
        return bool(_checked(text))
    except ValueError:
        return False


def _well_formed(tenor: str) -> str:
    _parts(tenor)
    return tenor


# A tenor can be added to a date. A span, such as 4.5m, is only ever turned into years.
Tenor = Annotated[str, AfterValidator(_checked)]
Span = Annotated[str, AfterValidator(_well_formed)]


@lru_cache(maxsize=4096)
def years(tenor: str) -> Fraction:
    count, unit = _parts(tenor)
    return count / _IN_A_YEAR[unit]


@lru_cache(maxsize=4096)
def after(start: date, tenor: str, *, back: bool = False) -> date:
    """Months and years are calendar ones, and from a month-end they land on a month-end."""
    count, unit = _parts(tenor)
    count = -count if back else count
    if unit == "d":
        return start + timedelta(days=int(count))
    year, month = divmod(start.year * 12 + start.month - 1 + int(count * 12 if unit == "y" else count), 12)
    last = calendar.monthrange(year, month + 1)[1]
    at_month_end = start.day == calendar.monthrange(start.year, start.month)[1]
    return date(year, month + 1, last if at_month_end else min(start.day, last))


def in_words(tenor: str) -> str:
    count, unit = _parts(tenor)
    return f"{float(count):g} {({'d': 'day', 'm': 'month', 'y': 'year'})[unit]}{'' if count == 1 else 's'}"
