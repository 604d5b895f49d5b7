"""Calendar arithmetic on whole arrays of dates, for the rules, the schedules and the measures.

A date is held in one of two ways:

- As a *day number*: the days since 1 January 1970. A blank is NO_DATE, which is later than any real date.
- As a *place*: 32 times the months since January 1970, plus the day of the month. 15 March 1970 is 2 * 32 + 15.

Places make monthly series easy, since "three months later" is always 3 * MONTH more. A place may name a day that its
month lacks, such as 31 April. `dates_at` turns that into 30 April.
"""

from datetime import date
from functools import cache

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.batch import NO_DATE

Days = NDArray[np.int32]
# The distance between the places of two dates that are a month apart.
MONTH = 32
# The day of the month, in a place, that stands for the month's end.
MONTH_END = 31
_EPOCH = date(1970, 1, 1).toordinal()
# Dates up to the year 2100 are looked up in tables, which is much quicker than working them out.
_DAYS_IN_THE_TABLES = 50_000


def day_number(day: date) -> int:
    return day.toordinal() - _EPOCH


def from_day_number(day: int) -> date:
    return date.fromordinal(day + _EPOCH)


def day_array(day: int) -> Days:
    """A single day as an array."""
    return np.array([day], np.int32)


def _work_out_places(days: Days) -> Days:
    dates = days.astype("datetime64[D]")
    months = dates.astype("datetime64[M]")
    return np.asarray(months.astype(np.int32) * MONTH + (dates - months).astype(np.int32) + 1, np.int32)


@cache
def _table_of_places() -> Days:
    return _work_out_places(np.arange(_DAYS_IN_THE_TABLES, dtype=np.int32))


def places(days: Days) -> Days:
    """The places of some day numbers."""
    if len(days) and days.min() >= 0 and days.max() < _DAYS_IN_THE_TABLES:
        return _table_of_places().take(days)
    return _work_out_places(days)


def closing_places(days: Days) -> Days:
    """As `places`, but a month's last day counts as its 31st. By 30 April, a payment due on each 31st has been made."""
    following = places(days + 1)
    return np.asarray(following - 1 - (following % MONTH == 1), np.int32)


def dates_at(place: Days) -> Days:
    """The day numbers of some places. A day that its month lacks becomes the month's last."""
    if len(place) and place.min() >= 0 and place.max() < _DAYS_IN_THE_TABLES:
        return _table_of_dates().take(place)
    return _work_out_dates(place)


@cache
def _table_of_dates() -> Days:
    return _work_out_dates(np.arange(_DAYS_IN_THE_TABLES, dtype=np.int32))


def _work_out_dates(place: Days) -> Days:
    month = place // MONTH
    return np.minimum(month_starts(month) + place % MONTH - 1, month_starts(month + 1) - 1).astype(np.int32)


def _work_out_month_starts(months: NDArray[np.integer]) -> Days:
    return months.astype("datetime64[M]").astype("datetime64[D]").astype(np.int32)


_MONTH_STARTS = _work_out_month_starts(np.arange(_DAYS_IN_THE_TABLES // 30))


def month_starts(months: NDArray[np.integer]) -> Days:
    """The first day of each month. Months are counted from January 1970."""
    if len(months) and months.min() >= 0 and months.max() < len(_MONTH_STARTS):
        return _MONTH_STARTS.take(months)
    return _work_out_month_starts(months)


def add_months(days: Days, months: NDArray[np.integer]) -> Days:
    """A month-end leads to a month-end: a month after 30 April is 31 May."""
    return dates_at((closing_places(days) + months * MONTH).astype(np.int32))


def half_months_between(starts: Days, ends: Days, *, same_day_is_whole: bool = False) -> NDArray[np.float64]:
    """Calendar months, with a half for any odd days. That is enough for a rule that tests whole months.

    30 April to 31 May is one month. So is 30 April to 30 May, if `same_day_is_whole`. NaN where a date is blank.
    """
    known = (starts != NO_DATE) & (ends != NO_DATE)
    starts = starts * known
    ends = ends * known
    apart = places(ends) - places(starts)
    months = (apart + places(starts) % MONTH) // MONTH
    odd_days = np.sign(ends - add_months(starts, months))
    if same_day_is_whole:
        odd_days[apart == months * MONTH] = 0
    return np.where(known, months + odd_days / 2, np.nan)


def thirty_e(days: Days) -> Days:
    """A count of days on the 30E/360 basis. Only the difference between two counts means anything."""
    place = places(days)
    return (place // MONTH * 30 + np.minimum(place % MONTH, 30)).astype(np.int32)
