"""Works out the series of dates on which each row's payments fall, from whichever of its terms the lender gives.

A series is held as *places* (see `classify.calendar`), so that a loan due on each 31st stays so through February. For
weekly and fortnightly payments a place is simply the day number. `balance_tenure` and `maturities` call this.
"""

import numpy as np

from almcheck.classify.calendar import MONTH, MONTH_END, Days, closing_places, day_array, places
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.ladder.recorded import Mask, among, dates, numbers
from almcheck.ladder.rhythm import BY_WEEKS, HALF_YEARLY, MONTHLY
from almcheck.ladder.schedules import Reals

# The place of a payment that nothing in the row dates.
UNKNOWN = 0


def frequencies(batch: Batch) -> Reals:
    """Each row's payments a year, with a blank at its default."""
    given = numbers(batch, "frequency")
    default = np.where(among(batch, "repayment", "", "bullet"), HALF_YEARLY, MONTHLY)
    return np.where(np.isnan(given), default, given)


def by_weeks(frequency: Reals) -> Mask:
    return frequency > MONTHLY


def periods(frequency: Reals) -> Days:
    """The distance between two payments' places."""
    period = (12 / np.clip(frequency, 1, 12)).astype(np.int32) * MONTH
    for payments, days in BY_WEEKS.items():
        period[frequency == payments] = days
    return period


def series_ends(batch: Batch, as_of: int, maturity: Days) -> Days:
    """For rows with a maturity: the last place of the series on which they pay interest."""
    interest_frequency = np.fmax(numbers(batch, "interest_frequency"), frequencies(batch))
    weekly = by_weeks(interest_frequency)
    period = periods(interest_frequency)
    ends = _monthly_series_ends(batch, as_of, maturity, np.maximum(period, MONTH))
    if weekly.any():
        next_due = dates(batch, "next_due_date")
        ends = np.where(weekly, maturity + (next_due - maturity) % period * (next_due != NO_DATE), ends)
    return ends


def next_weekly_instalments(batch: Batch, as_of: int, period: Days) -> Days:
    """The day of each row's next weekly or fortnightly instalment, or UNKNOWN.

    A due date that is still to come is the answer. Failing that, a date that has passed fixes the day of the week.
    """
    next_due = np.zeros(len(batch), np.int32)
    for column in ("start_date", "next_due_date", "first_instalment_date"):
        day = dates(batch, column)
        next_due = np.where(day <= as_of, day + ((as_of - day) // period + 1) * period, next_due)
    for column in ("next_due_date", "first_instalment_date"):
        day = dates(batch, column)
        next_due = np.where((day > as_of) & (day != NO_DATE), day, next_due)
    return next_due


def _due_days(batch: Batch) -> Days:
    """The day of the month on which each row pays, or 0 where it does not say."""
    if "due_day" not in batch.numbers:
        return np.zeros(len(batch), np.int32)
    return np.fmin(np.fmax(batch.numbers["due_day"], 0), MONTH_END).astype(np.int32)


def next_instalments(batch: Batch, as_of: int, period: Days) -> Days:
    """The place of each row's next instalment, or UNKNOWN. `period` is the distance between two payments' places.

    A due date that is still to come is the answer. Failing that, it is counted on from a date that has passed.
    """
    today = int(closing_places(day_array(as_of))[0])
    due_day = _due_days(batch)
    passed = _passed_payment(batch, as_of, due_day)
    # With a due day and no date, all that is known is that the row pays on that day of the coming month.
    step = np.where(passed == UNKNOWN, np.int32(MONTH), period)
    passed = np.where(due_day > 0, passed - passed % MONTH + due_day, passed)
    next_due = (passed + ((today - passed) // step + 1) * step) * (passed != UNKNOWN)
    for column in ("next_due_date", "first_instalment_date"):
        if column in batch.dates:
            ahead = (batch.dates[column] > as_of) & (batch.dates[column] != NO_DATE)
            if len(at := np.flatnonzero(ahead)):
                next_due[at] = _places_on_the_usual_day(batch.dates[column][at], due_day[at])
    return np.asarray(next_due)


def _passed_payment(batch: Batch, as_of: int, due_day: Days) -> Days:
    """The place of a past date of each row's series, or UNKNOWN. Of these columns, a later one is the better guide."""
    passed = np.zeros(len(batch), np.int32)
    for column in ("start_date", "next_due_date", "first_instalment_date"):
        if column in batch.dates:
            known = batch.dates[column] <= as_of
            if column == "start_date":
                known &= due_day == 0
            passed = np.where(known, places(batch.dates[column] * known), passed)
    return passed


def _monthly_series_ends(batch: Batch, as_of: int, maturity: Days, interest_period: Days) -> Days:
    """The first place, in or after the month of maturity, of the series that due_day or next_due_date gives."""
    end = places(maturity)
    due_day = _due_days(batch)
    month = end // MONTH
    day = np.where(due_day > 0, due_day, end % MONTH)
    upcoming = dates(batch, "next_due_date")
    if len(at := np.flatnonzero((upcoming > as_of) & (upcoming != NO_DATE))):
        stated = _places_on_the_usual_day(upcoming[at], day[at])
        month[at] += (stated // MONTH - month[at]) % (interest_period[at] // MONTH)
        day[at] = stated % MONTH
    return np.asarray(month * MONTH + day, np.int32)


def _places_on_the_usual_day(days: Days, usual_day: Days) -> Days:
    """The places of some due dates. For a loan that is usually due on the 30th, 28 February stands for the 30th."""
    place = places(days)
    return np.maximum(place, np.minimum(place - place % MONTH + usual_day, closing_places(days)))
