"""Dates: numbers in either order, month names, packed digits, time stamps and spreadsheet serials."""

import re
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import Literal

from almcheck.model.notation.words import tidy

Order = Literal["day", "month"]
FIRST_DAY, LAST_DAY = date(1901, 1, 1), date(2199, 12, 31)
EPOCHS = {1900: date(1899, 12, 30), 1904: date(1904, 1, 1)}

_ENGLISH = "january february march april may june july august september october november december"
_HINDI = "जनवरी फरवरी मार्च अप्रैल मई जून जुलाई अगस्त सितंबर अक्टूबर नवंबर दिसंबर"
_MONTHS = {
    **{name[:end]: month for month, name in enumerate(_ENGLISH.split(), 1) for end in (3, None)},
    **{name: month for month, name in enumerate(_HINDI.split(), 1)},
    **{"sept": 9, tidy("फ़रवरी"): 2, "सितम्बर": 9, "अक्तूबर": 10, "नवम्बर": 11, "दिसम्बर": 12},
}
# Python's and RE2's syntax alike, so that whole columns can be cleared of their times.
TIME = (
    r"(?:,? |[-Tt:])[0-9]{1,2}(?::[0-9]{2}|\.[0-9]{2}\.[0-9]{2})[0-9:.]*"
    r" ?(?:[AaPp][Mm])? ?(?:[Zz]|UTC|utc|GMT|gmt|IST|ist|[-+][0-9:]{2,5})?$"
)
MIDNIGHT_IN_INDIA = r"[Tt ]18:30:00(?:\.0+)? ?(?:[Zz]|UTC|utc|\+00:?(?:00)?)$"
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
# As Java and Unix print a moment: Fri Apr 25 00:00:00 IST 2031.
_TIME_BEFORE_YEAR = re.compile(r" [0-9]{2}:[0-9]{2}:[0-9]{2}(?: ist)?(?= [0-9]{4}$)")
_PART = re.compile(r"[0-9]+|[a-z\u0900-\u097f]+")
_SHAPE = re.compile(r"[0-9a-z\u0900-\u097f]+(?:[-/., '\\]{1,3}[0-9a-z\u0900-\u097f]+){0,2}\.?")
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
            return _either(day)
        shift = timedelta(days=1 if re.search(MIDNIGHT_IN_INDIA, text) else 0)
        text = re.sub(TIME, "", text).lower()
        if self.format and not _UNMISTAKABLE.fullmatch(text):
            return _either(self._formatted(text, self.format))
        return {order: day + shift for order, day in self._unformatted(text).items()}

    def _unformatted(self, text: str) -> dict[Order, date]:
        if serial := re.fullmatch(r"([1-9][0-9]{4})(?:[.,][0-9]+)?", text):
            return _either(EPOCHS[self.epoch] + timedelta(days=int(serial[1])))
        if packed := re.fullmatch(r"([0-9]{7,8})(?:\.0+)?|([0-9]{8})t?[0-9]{6}z?", text):
            digits = (packed[1] or packed[2]).zfill(8)
            year_first = self._date(digits[:4], digits[4:6], digits[6:])
            return _either(year_first) or self._in_order(digits[:2], digits[2:4], digits[4:])
        text = re.sub(r"(?<=[0-9])(?:st|nd|rd|th)\b(?: of)?", "", _TIME_BEFORE_YEAR.sub("", _WEEKDAY.sub("", text)))
        parts = _PART.findall(text)
        if len(parts) != 3 or not _SHAPE.fullmatch(text):
            return {}
        first, second, third = parts
        if len(first) == 4 and first.isdigit():
            return _either(self._date(first, second, third))
        return self._in_order(first, second, third)

    def _in_order(self, first: str, second: str, year: str) -> dict[Order, date]:
        day_first, month_first = self._date(year, second, first), self._date(year, first, second)
        if not (first + second).isdigit():
            return _either(day_first or month_first)
        readings: dict[Order, date | None] = {"day": day_first, "month": month_first}
        return {order: day for order, day in readings.items() if day}

    def _date(self, year: str, month: str, day: str) -> date | None:
        if len(year) not in (2, 4) or len(day) > 2 or (len(month) > 2 and month not in _MONTHS):
            return None
        try:
            full_year = int(year) if len(year) == 4 else self._century(int(year))
            found = date(full_year, _MONTHS.get(month) or int(month), int(day))
        except ValueError:
            return None
        return found if FIRST_DAY <= found <= LAST_DAY else None

    def _century(self, year: int) -> int:
        return self.first_year + (year - self.first_year) % 100

    def _formatted(self, text: str, pattern: str) -> date | None:
        try:
            day = datetime.strptime(text, pattern).date()
        except ValueError:
            return None
        return self._date(f"{day.year % 100:02}" if "%y" in pattern else str(day.year), str(day.month), str(day.day))


def strptime_format(pattern: str) -> str:
    """`DD-MMM-YY` as `%d-%b-%y`. Raises ValueError unless the pattern gives a month and a year."""
    if "%" not in pattern:
        pattern = re.sub("|".join(_PLACEHOLDERS), lambda found: _PLACEHOLDERS[found[0].lower()], pattern, flags=re.I)
    sample = datetime(2031, 4, 5)
    try:
        back = datetime.strptime(sample.strftime(pattern), pattern)
    except (ValueError, re.error):
        back = datetime.min
    if (back.year, back.month) != (sample.year, sample.month):
        raise ValueError('this is not a date format. Write one such as "%d/%m/%Y" or DD-MMM-YY')
    return pattern


def _either(day: date | None) -> dict[Order, date]:
    return {"day": day, "month": day} if day else {}
