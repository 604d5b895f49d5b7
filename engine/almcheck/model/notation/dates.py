"""Reads a date as people and their systems write it, in a cell of a table or in a YAML file.

It may have its numbers in either order, a month's name, a time of day, no separators, or be a spreadsheet's serial
number. Some dates can be read in two ways, so both readings are given, and the caller chooses:

    Calendar().read("03/04/2026")    {"day": 3 April 2026, "month": 4 March 2026}
    Calendar().read("30/04/2026")    {"day": 30 April 2026}
    Calendar().read("3-Apr-26")      {"day": 3 April 2026, "month": 3 April 2026}
"""

import re
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import Literal

from almcheck.model.messages import Message
from almcheck.model.notation.words import tidy
from almcheck.model.refusal import InvalidValue

# What comes first in a date.
Order = Literal["day", "month"]
FIRST_DAY = date(1901, 1, 1)
LAST_DAY = date(2199, 12, 31)
# The day from which a workbook counts its serial numbers, in each of the two date systems.
EPOCHS = {1900: date(1899, 12, 30), 1904: date(1904, 1, 1)}

_ENGLISH = "january february march april may june july august september october november december"
_HINDI = "जनवरी फरवरी मार्च अप्रैल मई जून जुलाई अगस्त सितंबर अक्टूबर नवंबर दिसंबर"
_MONTHS = {
    **{name: month for month, name in enumerate(_ENGLISH.split(), 1)},
    **{name[:3]: month for month, name in enumerate(_ENGLISH.split(), 1)},
    **{name: month for month, name in enumerate(_HINDI.split(), 1)},
    **{"sept": 9, tidy("फ़रवरी"): 2, "सितम्बर": 9, "अक्तूबर": 10, "नवम्बर": 11, "दिसम्बर": 12},
}
# A time of day after a date. Arrow runs these two patterns on whole columns, so they must suit RE2 as well as Python.
TIME = (
    r"(?:,? |[-Tt:])[0-9]{1,2}(?::[0-9]{2}|\.[0-9]{2}\.[0-9]{2})[0-9:.]*"
    r" ?(?:[AaPp][Mm])? ?(?:[Zz]|UTC|utc|GMT|gmt|IST|ist|[-+][0-9:]{2,5})?$"
)
# 18:30 UTC is the start of the next day in India.
MIDNIGHT_IN_INDIA = r"[Tt ]18:30:00(?:\.0+)? ?(?:[Zz]|UTC|utc|\+00:?(?:00)?)$"
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
# As Java and Unix print a moment: Fri Apr 25 00:00:00 IST 2031.
_TIME_BEFORE_YEAR = re.compile(r" [0-9]{2}:[0-9]{2}:[0-9]{2}(?: ist)?(?= [0-9]{4}$)")
_ORDINAL_ENDING = re.compile(r"(?<=[0-9])(?:st|nd|rd|th)\b(?: of)?")
_SERIAL = re.compile(r"([1-9][0-9]{4})(?:[.,][0-9]+)?")
# As in 20260930, or 20260930T235959Z. A spreadsheet may have dropped a leading zero, or added decimals.
_DIGITS_ALONE = re.compile(r"([0-9]{7,8})(?:\.0+)?|([0-9]{8})t?[0-9]{6}z?")
_PART = re.compile(r"[0-9]+|[a-z\u0900-\u097f]+")
_PARTS_AND_SEPARATORS = re.compile(r"[0-9a-z\u0900-\u097f]+(?:[-/., '\\]{1,3}[0-9a-z\u0900-\u097f]+){0,2}\.?")
# What a workbook's date cells and serials look like. A format that is meant for its text cells does not apply to them.
_UNMISTAKABLE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}|[3-7][0-9]{4}")
_PLACEHOLDERS = {"yyyy": "%Y", "yy": "%y", "mmmm": "%B", "mmm": "%b", "mon": "%b", "mm": "%m", "dd": "%d"}


@dataclass(frozen=True)
class Calendar:
    """How a column's dates are read. A two-digit year is the one in the hundred years from `first_year`."""

    first_year: int = 1970
    epoch: int = 1900
    format: str | None = None

    def read(self, text: str) -> dict[Order, date]:
        """The date if the day comes first, and if the month does. A reading that gives no date is left out."""
        text = tidy(text)
        if self.format and (day := self._formatted(text, self.format)):
            return _in_both_orders(day)
        shift = timedelta(days=1 if re.search(MIDNIGHT_IN_INDIA, text) else 0)
        text = re.sub(TIME, "", text).lower()
        if self.format and not _UNMISTAKABLE.fullmatch(text):
            return _in_both_orders(self._formatted(text, self.format))
        return {order: day + shift for order, day in self._unformatted(text).items()}

    def _unformatted(self, text: str) -> dict[Order, date]:
        if serial := _SERIAL.fullmatch(text):
            return _in_both_orders(EPOCHS[self.epoch] + timedelta(days=int(serial[1])))
        if digits_alone := _DIGITS_ALONE.fullmatch(text):
            digits = (digits_alone[1] or digits_alone[2]).zfill(8)
            year_first = self._date(digits[:4], digits[4:6], digits[6:])
            return _in_both_orders(year_first) or self._year_last(digits[:2], digits[2:4], digits[4:])
        for needless in (_WEEKDAY, _TIME_BEFORE_YEAR, _ORDINAL_ENDING):
            text = needless.sub("", text)
        parts = _PART.findall(text)
        if len(parts) != 3 or not _PARTS_AND_SEPARATORS.fullmatch(text):
            return {}
        first, second, third = parts
        if len(first) == 4 and first.isdigit():
            return _in_both_orders(self._date(first, second, third))
        return self._year_last(first, second, third)

    def _year_last(self, first: str, second: str, year: str) -> dict[Order, date]:
        day_first = self._date(year, second, first)
        month_first = self._date(year, first, second)
        names_its_month = not (first + second).isdigit()
        if names_its_month:
            return _in_both_orders(day_first or month_first)
        readings: dict[Order, date | None] = {"day": day_first, "month": month_first}
        return {order: day for order, day in readings.items() if day}

    def _date(self, year: str, month: str, day: str) -> date | None:
        if len(year) not in (2, 4) or len(day) > 2 or (len(month) > 2 and month not in _MONTHS):
            return None
        try:
            full_year = int(year) if len(year) == 4 else self._full_year(int(year))
            found = date(full_year, _MONTHS.get(month) or int(month), int(day))
        except ValueError:
            return None
        return found if FIRST_DAY <= found <= LAST_DAY else None

    def _full_year(self, year: int) -> int:
        return self.first_year + (year - self.first_year) % 100

    def _formatted(self, text: str, pattern: str) -> date | None:
        try:
            day = datetime.strptime(text, pattern).date()
        except ValueError:
            return None
        # strptime has its own idea of a two-digit year's century, which is set aside.
        year = f"{day.year % 100:02}" if "%y" in pattern else str(day.year)
        return self._date(year, str(day.month), str(day.day))


def strptime_format(pattern: str) -> str:
    """`DD-MMM-YY` as `%d-%b-%y`. It is refused unless the pattern gives a month and a year."""
    if "%" not in pattern:
        pattern = re.sub("|".join(_PLACEHOLDERS), lambda found: _PLACEHOLDERS[found[0].lower()], pattern, flags=re.I)
    sample = datetime(2031, 4, 5)
    try:
        read_back = datetime.strptime(sample.strftime(pattern), pattern)
    except (ValueError, re.error):
        read_back = datetime.min
    if (read_back.year, read_back.month) != (sample.year, sample.month):
        remedy = Message('Write one such as "%d/%m/%Y" or DD-MMM-YY.')
        raise InvalidValue(Message("this is not a date format"), remedy)
    return pattern


def _in_both_orders(day: date | None) -> dict[Order, date]:
    """The readings of a date that is the same whichever comes first."""
    return {"day": day, "month": day} if day else {}
