"""Reads columns of dates, as days since 1970.

Each distinct cell is read both ways, with the day first and with the month first. If the two ever differ, the column's
order decides between them: see `conventions`.
"""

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
from almcheck.model.messages import Message, WithPageWording, file_setting
from almcheck.model.notation.dates import FIRST_DAY, LAST_DAY, MIDNIGHT_IN_INDIA, TIME, Calendar, Order
from almcheck.model.notation.words import says_nothing, tidy

_EPOCH = date(1970, 1, 1).toordinal()
_FIRST = FIRST_DAY.toordinal() - _EPOCH
_LAST = LAST_DAY.toordinal() - _EPOCH
# What stands for a cell that is no date.
_BAD = -NO_DATE
_LONGEST_DATE = 80
# Such as 00/00/0000, which some systems write for a blank.
_NO_DAY = re.compile(r"[-0/.: ]+|nil", re.I)
_SERIAL = re.compile(r"[0-9]{5}(?:[.,][0-9]+)?")
_SHORT_YEAR = re.compile(r"[0-9]{1,2}\W*[^\W\d]+\W*[0-9]{2}(?![0-9])|[0-9]{1,2}\W[0-9]{1,2}\W[0-9]{2}(?![0-9])")
# The forms in which a date is written. The report says how the last two were read.
_PLAIN, _IS_SERIAL, _HAS_SHORT_YEAR = range(3)
# Times of day are stripped only if so many of the first cells are distinct.
_CELLS_SAMPLED = 2_000
_MANY_DISTINCT = 500


@dataclass
class Days:
    # NO_DATE for a blank or bad cell.
    values: NDArray[np.int32]
    problems: list[Problem]
    # Clauses for the report, on how the column was read.
    readings: list[str]


def read_days(cells: pa.Array, calendar: Calendar, order: Callable[[], tuple[Order, str]]) -> Days:
    """`order` says which comes first in the whole column, and why. It is asked only if it matters."""
    if not calendar.format:
        iso_days = _iso_days(cells)
        if iso_days is not None:
            return Days(iso_days, [], [])
        cells = _without_times(cells)
    codes, texts = arrays.distinct(cells)
    read = _reader(calendar)
    day_first, month_first, forms = np.array([read(text) for text in texts], np.int32).reshape(-1, 3).T

    days = day_first
    problems = []
    readings: list[str] = []
    if (day_first != month_first).any():
        first, reason = order()
        days, other_way = (day_first, month_first) if first == "day" else (month_first, day_first)
        reading, problem = _words_on_order(first, reason)
        readings.append(reading)
        remedy = Message("Write every date one way. A spreadsheet may have changed some: export the file afresh.")
        problems.append(Problem(((days == _BAD) & (other_way != _BAD))[codes], problem, remedy))

    bad = (day_first == _BAD) & (month_first == _BAD)
    if bad.any():
        problems.append(Problem(bad[codes], _not_a_date(calendar), _remedy))
    if (forms == _IS_SERIAL).any():
        readings.append(Message("serial numbers were read as dates in the {year} system", year=calendar.epoch))
    if (forms == _HAS_SHORT_YEAR).any():
        year = calendar.first_year
        readings.append(Message("two-digit years were read as {first} to {last}", first=year, last=year + 99))
    return Days(np.where(days == _BAD, np.int32(NO_DATE), days)[codes], problems, readings)


def first_proof(cells: pa.Array, calendar: Calendar) -> tuple[int, Order] | None:
    """The index of the first cell that is a date in only one order, and that order."""
    if _iso_days(cells) is not None:
        return None
    codes, texts = arrays.distinct(_without_times(cells))
    for code, (day_first, month_first, _) in enumerate(map(_reader(calendar), texts)):
        if (day_first == _BAD) != (month_first == _BAD):
            return int(np.argmax(codes == code)), "month" if day_first == _BAD else "day"
    return None


def _iso_days(cells: pa.Array) -> NDArray[np.int32] | None:
    """The quick way, for a column in which every date is written as 2026-09-30. None for any other."""
    days = arrays.cast(cells, pa.date32(), np.int32, NO_DATE)
    if days is None or days.min(initial=0) < _FIRST or ((days > _LAST) & (days != NO_DATE)).any():
        return None
    return days


def _without_times(cells: pa.Array) -> pa.Array:
    """Strips times of day, which would make nearly every cell distinct and so slow to read."""
    _, data = arrays.to_bytes(cells)
    if not (data == ord(":")).any() or len(cells.slice(0, _CELLS_SAMPLED).unique()) < _MANY_DISTINCT:
        return cells
    # Midnight in India, written in UTC, changes the date and must stay. Spaces after it keep TIME from matching.
    shielded = pc.replace_substring_regex(cells, f"({MIDNIGHT_IN_INDIA})", r"\1  ")
    return pc.replace_substring_regex(shielded, TIME, "")


@lru_cache(maxsize=8)
def _reader(calendar: Calendar) -> Callable[[str], tuple[int, int, int]]:
    """A function that gives a cell's day if the day is first, its day if the month is first, and its form."""

    @lru_cache(maxsize=100_000)
    def read(text: str) -> tuple[int, int, int]:
        by_order = calendar.read(text) if len(text.strip()) < _LONGEST_DATE else {}
        text = tidy(text)
        if not by_order:
            day = NO_DATE if says_nothing(text) or _NO_DAY.fullmatch(text) else _BAD
            return day, day, _PLAIN
        days = {order: day.toordinal() - _EPOCH for order, day in by_order.items()}
        return days.get("day", _BAD), days.get("month", _BAD), _form_of(text)

    return read


def _form_of(text: str) -> int:
    if _SERIAL.fullmatch(text):
        return _IS_SERIAL
    return _HAS_SHORT_YEAR if _SHORT_YEAR.match(text) else _PLAIN


def _words_on_order(first: Order, reason: str) -> tuple[Message, Message]:
    """How the column was read, and the problem of a date that is in the other order."""
    if first == "day":
        return (
            Message("dates were read day first, {reason}", reason=reason),
            Message("this date cannot have the day first, but the column does, {reason}", reason=reason),
        )
    return (
        Message("dates were read month first, {reason}", reason=reason),
        Message("this date cannot have the month first, but the column does, {reason}", reason=reason),
    )


def _not_a_date(calendar: Calendar) -> Message:
    if calendar.format:
        return Message("this is not a date in the format {format}", format=calendar.format)
    return Message("this is not a date")


def _remedy(text: str) -> str:
    if re.search("9999|2999|1900|1899|0001", text):
        return WithPageWording(
            Message(
                "Years run from {first} to {last}. If it means no date, map it to blank in {setting}.",
                first=FIRST_DAY.year,
                last=LAST_DAY.year,
                setting=file_setting("values"),
            ),
            on_page=Message(
                "Years run from {first} to {last}. If it means no date, clear the cell and add the file again.",
                first=FIRST_DAY.year,
                last=LAST_DAY.year,
            ),
        )
    if re.fullmatch(r"\s*#+\s*", text):
        return Message("The column was too narrow when it was saved. Widen it and save again.")
    setting = file_setting("date_format", '`date_format: "%d/%m/%Y"`').set_to("DD/MM/YYYY")
    return Message("Correct it, or say how the file writes dates, such as {setting}.", setting=setting)
