"""Columns of dates."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import lru_cache

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from almcheck.intake import arrays
from almcheck.intake.batch import NO_DATE
from almcheck.intake.cells.problems import Problem
from almcheck.model.notation.dates import FIRST_DAY, LAST_DAY, MIDNIGHT_IN_INDIA, TIME, Calendar, Order
from almcheck.model.notation.words import says_nothing, tidy

_EPOCH = date(1970, 1, 1).toordinal()
_FIRST, _LAST = FIRST_DAY.toordinal() - _EPOCH, LAST_DAY.toordinal() - _EPOCH
_BAD = -NO_DATE
_NO_DAY = re.compile(r"[-0/.: ]+|nil", re.I)
_SERIAL = re.compile(r"[0-9]{5}(?:[.,][0-9]+)?")
_SHORT_YEAR = re.compile(r"[0-9]{1,2}\W*[^\W\d]+\W*[0-9]{2}(?![0-9])|[0-9]{1,2}\W[0-9]{1,2}\W[0-9]{2}(?![0-9])")
_PLAIN, _IS_SERIAL, _HAS_SHORT_YEAR = range(3)


@dataclass
class Days:
    values: NDArray[np.int32]
    problems: list[Problem]
    readings: list[str]


def read_days(cells: pa.Array, calendar: Calendar, order: Callable[[], tuple[Order, str]]) -> Days:
    """`order` says which comes first in the whole column, and why. It is asked only if it matters."""
    if (plain := None if calendar.format else _iso(cells)) is not None:
        return Days(plain, [], [])
    codes, texts = arrays.distinct(cells if calendar.format else _without_times(cells))
    read = _reader(calendar)
    by_day, by_month, forms = np.array([read(text) for text in texts], np.int32).reshape(-1, 3).T
    days, problems, readings = by_day, [], []
    if (by_day != by_month).any():
        first, why = order()
        days, other = (by_day, by_month) if first == "day" else (by_month, by_day)
        readings.append(f"dates were read {first} first, {why}")
        problem = f"this date cannot have the {first} first, but the column does, {why}"
        remedy = "Write every date one way. A spreadsheet may have changed some: export the file afresh."
        problems.append(Problem(((days == _BAD) & (other != _BAD))[codes], problem, remedy))
    if (bad := (by_day == _BAD) & (by_month == _BAD)).any():
        problem = f"this is not a date in the format {calendar.format}" if calendar.format else "this is not a date"
        problems.append(Problem(bad[codes], problem, _remedy))
    if (forms == _IS_SERIAL).any():
        readings.append(f"serial numbers were read as dates in the {calendar.epoch} system")
    if (forms == _HAS_SHORT_YEAR).any():
        readings.append(f"two-digit years were read as {calendar.first_year} to {calendar.first_year + 99}")
    return Days(np.where(days == _BAD, np.int32(NO_DATE), days)[codes], problems, readings)


def first_proof(cells: pa.Array, calendar: Calendar) -> tuple[int, Order] | None:
    """The first cell that is a date in only one order."""
    if _iso(cells) is not None:
        return None
    codes, texts = arrays.distinct(_without_times(cells))
    for code, (by_day, by_month, _) in enumerate(map(_reader(calendar), texts)):
        if (by_day == _BAD) != (by_month == _BAD):
            return int(np.argmax(codes == code)), "month" if by_day == _BAD else "day"
    return None


def _iso(cells: pa.Array) -> NDArray[np.int32] | None:
    days = arrays.cast(cells, pa.date32(), np.int32, NO_DATE)
    if days is None or days.min(initial=0) < _FIRST or ((days > _LAST) & (days != NO_DATE)).any():
        return None
    return days


def _without_times(cells: pa.Array) -> pa.Array:
    """Times of day would make nearly every cell distinct."""
    if not (arrays.to_bytes(cells)[1] == ord(":")).any() or len(cells.slice(0, 2_000).unique()) < 500:
        return cells
    # Trailing spaces shield the one time that changes the date.
    shielded = pc.replace_substring_regex(cells, f"({MIDNIGHT_IN_INDIA})", r"\1  ")
    return pc.replace_substring_regex(shielded, TIME, "")


@lru_cache(maxsize=8)
def _reader(calendar: Calendar) -> Callable[[str], tuple[int, int, int]]:
    @lru_cache(maxsize=100_000)
    def read(text: str) -> tuple[int, int, int]:
        found = calendar.read(text) if len(text) < 80 or len(text.strip()) < 80 else {}
        text = tidy(text)
        if not found and (says_nothing(text) or _NO_DAY.fullmatch(text)):
            return NO_DATE, NO_DATE, _PLAIN
        days = {order: day.toordinal() - _EPOCH for order, day in found.items()}
        form = _IS_SERIAL if _SERIAL.fullmatch(text) else _HAS_SHORT_YEAR if _SHORT_YEAR.match(text) else _PLAIN
        return days.get("day", _BAD), days.get("month", _BAD), form if found else _PLAIN

    return read


def _remedy(text: str) -> str:
    if re.search("9999|2999|1900|1899|0001", text):
        return f"Years run from {FIRST_DAY.year} to {LAST_DAY.year}. If it means no date, map it to blank in `values`."
    if re.fullmatch(r"\s*#+\s*", text):
        return "The column was too narrow when it was saved. Widen it and save again."
    return 'Correct it, or say how the file writes dates, such as `date_format: "%d/%m/%Y"`.'
