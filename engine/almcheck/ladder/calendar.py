"""Calendar arithmetic on arrays of days since 1970."""

from datetime import date
from functools import cache

import numpy as np
from numpy.typing import NDArray

Days = NDArray[np.int32]
_EPOCH = date(1970, 1, 1).toordinal()
_TABLE_DAYS = 50_000
# A place is month * 32 + day of the month, so that dates a whole number of months apart differ by a multiple of 32.
MONTH = 32


def day_number(day: date) -> int:
    return day.toordinal() - _EPOCH


def from_day_number(day: int) -> date:
    return date.fromordinal(day + _EPOCH)


def _worked_places(days: Days) -> Days:
    dates = days.astype("datetime64[D]")
    months = dates.astype("datetime64[M]")
    return np.asarray(months.astype(np.int32) * MONTH + (dates - months).astype(np.int32) + 1, np.int32)


@cache
def _table() -> Days:
    return _worked_places(np.arange(_TABLE_DAYS, dtype=np.int32))


def places(days: Days) -> Days:
    return _table().take(days) if len(days) and days.min() >= 0 and days.max() < _TABLE_DAYS else _worked_places(days)


def closing_places(days: Days) -> Days:
    """A month's last day counts as its 31st, since a payment due on a later day of the month is clipped to it."""
    following = places(days + 1)
    return np.asarray(following - 1 - (following % MONTH == 1), np.int32)


def _worked_starts(months: NDArray[np.integer]) -> Days:
    return months.astype("datetime64[M]").astype("datetime64[D]").astype(np.int32)


_STARTS = _worked_starts(np.arange(_TABLE_DAYS // 30))


def month_starts(months: NDArray[np.integer]) -> Days:
    listed = len(months) and months.min() >= 0 and months.max() < len(_STARTS)
    return _STARTS.take(months) if listed else _worked_starts(months)


def add_months(days: Days, months: NDArray[np.integer]) -> Days:
    """From a month-end, to a month-end."""
    return dates_at((closing_places(days) + months * MONTH).astype(np.int32))


def thirty_e(days: Days) -> Days:
    """A count of days on the 30E/360 basis; only differences mean anything."""
    place = places(days)
    return (place // MONTH * 30 + np.minimum(place % MONTH, 30)).astype(np.int32)


def one(day: int) -> Days:
    return np.array([day], np.int32)


def dates_at(place: Days) -> Days:
    """A day that its month lacks is clipped to the month's last."""
    month = place // MONTH
    return np.minimum(month_starts(month) + place % MONTH - 1, month_starts(month + 1) - 1).astype(np.int32)
