"""The series of dates on which a row's payments fall, as places: month * 32 + day, which short months clip.

Where payments are weeks apart, a place is the day itself.
"""

import numpy as np

from almcheck.intake.batch import NO_DATE, Batch
from almcheck.ladder.calendar import MONTH, Days, closing_places, one, places
from almcheck.ladder.recorded import Mask, among, dates, numbers
from almcheck.ladder.rhythm import BY_WEEKS
from almcheck.ladder.schedules import Reals

UNKNOWN = 0


def frequencies(batch: Batch) -> Reals:
    """Each row's payments a year, with a blank at its default."""
    given = numbers(batch, "frequency")
    return np.where(np.isnan(given), np.where(among(batch, "repayment", "", "bullet"), 2, 12), given)


def by_weeks(frequency: Reals) -> Mask:
    return frequency > 12


def periods(frequency: Reals) -> Days:
    """The distance between two payments' places."""
    period = (12 / np.clip(frequency, 1, 12)).astype(np.int32) * MONTH
    for payments, days in BY_WEEKS.items():
        period[frequency == payments] = days
    return period


def series_ends(batch: Batch, as_of: int, maturity: Days) -> Days:
    """For rows with a maturity: the last place of the series on which they pay interest."""
    cycle = np.fmax(numbers(batch, "interest_frequency"), frequencies(batch))
    weekly, period = by_weeks(cycle), periods(cycle)
    ends = stated_series_ends(batch, as_of, maturity, np.maximum(period, MONTH))
    if weekly.any():
        stated = dates(batch, "next_due_date")
        ends = np.where(weekly, maturity + (stated - maturity) % period * (stated != NO_DATE), ends)
    return ends


def next_weekly_instalments(batch: Batch, as_of: int, period: Days) -> Days:
    """UNKNOWN where nothing tells. A date to come is the answer, and one that has passed fixes the day of the week."""
    found = np.zeros(len(batch), np.int32)
    for column in ("start_date", "next_due_date", "first_instalment_date"):
        day = dates(batch, column)
        found = np.where(day <= as_of, day + ((as_of - day) // period + 1) * period, found)
    for column in ("next_due_date", "first_instalment_date"):
        day = dates(batch, column)
        found = np.where((day > as_of) & (day != NO_DATE), day, found)
    return found


def due_days(batch: Batch) -> Days:
    """0 where there is none."""
    if "due_day" not in batch.numbers:
        return np.zeros(len(batch), np.int32)
    return np.fmin(np.fmax(batch.numbers["due_day"], 0), 31).astype(np.int32)


def next_instalments(batch: Batch, as_of: int, period: Days) -> Days:
    """UNKNOWN where nothing tells. `period` is the distance between two payments' places."""
    today, due_day = int(closing_places(one(as_of))[0]), due_days(batch)
    # A date that has passed fixes the series: its months, and its day unless there is a due day.
    passed = np.zeros(len(batch), np.int32)
    for column in ("start_date", "next_due_date", "first_instalment_date"):
        if column in batch.dates:
            known = batch.dates[column] <= as_of
            if column == "start_date":
                known &= due_day == 0
            passed = np.where(known, places(batch.dates[column] * known), passed)
    step = np.where(passed == UNKNOWN, np.int32(MONTH), period)
    passed = np.where(due_day > 0, passed - passed % MONTH + due_day, passed)
    found = (passed + ((today - passed) // step + 1) * step) * (passed != UNKNOWN)
    for column in ("next_due_date", "first_instalment_date"):
        if column in batch.dates:
            ahead = (batch.dates[column] > as_of) & (batch.dates[column] != NO_DATE)
            if len(at := np.flatnonzero(ahead)):
                found[at] = _unclipped(batch.dates[column][at], due_day[at])
    return np.asarray(found)


def stated_series_ends(batch: Batch, as_of: int, maturity: Days, interest_period: Days) -> Days:
    """For rows with a maturity: the first date, in or after its month, of the series that they state."""
    end, due_day = places(maturity), due_days(batch)
    month, day = end // MONTH, np.where(due_day > 0, due_day, end % MONTH)
    upcoming = dates(batch, "next_due_date")
    if len(at := np.flatnonzero((upcoming > as_of) & (upcoming != NO_DATE))):
        stated = _unclipped(upcoming[at], day[at])
        month[at] += (stated // MONTH - month[at]) % (interest_period[at] // MONTH)
        day[at] = stated % MONTH
    return np.asarray(month * MONTH + day, np.int32)


def _unclipped(days: Days, usual_day: Days) -> Days:
    """A month's last day stands for a later due day, which that month lacks."""
    place = places(days)
    return np.maximum(place, np.minimum(place - place % MONTH + usual_day, closing_places(days)))
