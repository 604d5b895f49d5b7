"""Works out the maturity of a loan that is recorded by its instalments: their number, or only their size.

A monthly loan with 3 instalments left, the next on 5 October, matures on 5 December. If only the size of the instalment
is given, the number is first worked out from the balance and the coupon. `contracts` calls this for each batch.
"""

import contextlib
from enum import IntEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.calendar import MONTH, Days, closing_places, dates_at, day_array, places
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.ladder.due_dates import (
    UNKNOWN,
    by_weeks,
    frequencies,
    next_instalments,
    next_weekly_instalments,
    periods,
    series_ends,
)
from almcheck.ladder.group import Group, Unusable
from almcheck.ladder.maturities import LONGEST_TERM_MONTHS, writable_maturities
from almcheck.ladder.plausibility import TERM_BY_INSTALMENT
from almcheck.ladder.recorded import Mask, among, dates, money, numbers
from almcheck.ladder.row_faults import RowFault, any_column_of, refuse_rows
from almcheck.ladder.schedules import Reals
from almcheck.ladder.scheduling import SERIES_END
from almcheck.model.format_words import NON_PERFORMING
from almcheck.model.messages import Message, Term, column_setting
from almcheck.model.refusal import Faults

# A column that is added to a batch: why a row's terms give it no maturity, as a `_NoEnd`. 0 where they do.
_WHY_NO_END = "why_no_end"
_MATURITY = column_setting("maturity_date")


class _NoEnd(IntEnum):
    """Why a row's instalments do not give it a maturity."""

    NO_DUE_DAY = 1
    NEVER_REPAID = 2
    TOO_MANY_LEFT = 3
    NONE_LEFT = 4
    NO_PERIOD = 5
    PERIOD_UNCERTAIN = 6
    NO_WEEKDAY = 7
    FLAT_RATE = 8


# The column, the problem and the remedy.
_FAULTS = {
    _NoEnd.NO_DUE_DAY: (
        "due_day",
        Message("is blank, so the instalments cannot be dated"),
        Message(
            "Give {columns}.",
            columns=any_column_of("due_day", "next_due_date", "first_instalment_date", "maturity_date"),
        ),
    ),
    _NoEnd.NEVER_REPAID: (
        "instalment",
        Message("never repays the amount, and the row has no other end"),
        Message(
            "Check it against the amount and the coupon, or give {columns}.",
            columns=any_column_of("maturity_date", "instalments_left"),
        ),
    ),
    _NoEnd.TOO_MANY_LEFT: (
        "instalments_left",
        Message("is over 200 years of payments"),
        Message("Give the number of payments still to come."),
    ),
    _NoEnd.NONE_LEFT: (
        "instalments_left",
        Message("is 0, yet the amount is owed and is not overdue"),
        Message(
            "Give the number of payments still to come, {maturity_date}, or {overdue_days}.",
            maturity_date=_MATURITY,
            overdue_days=column_setting("overdue_days"),
        ),
    ),
    _NoEnd.NO_PERIOD: (
        "instalments_left",
        Message("cannot be dated at a frequency of 0"),
        Message("Give {maturity_date}, or the frequency.", maturity_date=_MATURITY),
    ),
    _NoEnd.PERIOD_UNCERTAIN: (
        "frequency",
        Message(
            "is blank for a bullet, so {instalments_left} could be months or half-years",
            instalments_left=column_setting("instalments_left"),
        ),
        Message(
            "Give the {repayment} as {emi} or {equal_principal}; or, for a bullet, give {columns}.",
            repayment=column_setting("repayment"),
            columns=any_column_of("frequency", "maturity_date"),
            emi=Term("emi"),
            equal_principal=Term("equal_principal"),
        ),
    ),
    _NoEnd.NO_WEEKDAY: (
        "next_due_date",
        Message("is blank, so the weekly or fortnightly instalments cannot be dated"),
        Message(
            "Give {columns}.",
            columns=any_column_of("next_due_date", "first_instalment_date", "start_date", "maturity_date"),
        ),
    ),
    _NoEnd.FLAT_RATE: (
        "instalments_left",
        Message("is blank, and a flat-rate loan's instalment does not tell when it ends"),
        Message("Give the number of payments still to come, or {maturity_date}.", maturity_date=_MATURITY),
    ),
}


class _Series(NamedTuple):
    """Each row's series of instalments. `period` and `next_due` are in places: see `due_dates`."""

    frequency: Reals
    weekly: Mask
    period: Days
    next_due: Days


def follow_instalments(batch: Batch, as_of: int, faults: Faults) -> bool:
    """Gives each row with no maturity that of its last instalment. Returns whether there was such a row.

    For the other rows it notes where their series of due dates ends, and checks instalments_left against that.
    """
    maturity = dates(batch, "maturity_date")
    has_a_count = "instalments_left" in batch.numbers
    has_a_size = "instalment" in batch.money
    dated = maturity != NO_DATE
    undated = ~dated
    if has_a_size and not has_a_count:
        undated &= among(batch, "repayment", "emi", "equal_principal")
    needs_maturities = (has_a_count or has_a_size) and bool(undated.any())
    if not (needs_maturities or has_a_count or "due_day" in batch.numbers or "next_due_date" in batch.dates):
        return False

    ends = np.zeros(len(batch), np.int32)
    if len(at := np.flatnonzero(dated)):
        ends[at] = series_ends(batch, as_of, maturity * dated)[at]
    batch.numbers[SERIES_END] = ends.astype(np.float64)
    if not (needs_maturities or has_a_count):
        return False

    series = _series_of(batch, as_of)
    if has_a_count and dated.any():
        differing = dated & _count_disagrees(batch, as_of, series, ends)
        problem = Message(
            "is not the number of payments from the next instalment to {maturity_date}", maturity_date=_MATURITY
        )
        remedy = Message("Map only the one that the system keeps up to date, or correct the other.")
        refuse_rows(batch, faults, RowFault(differing, "instalments_left", problem, remedy))
    return needs_maturities and _set_maturities(batch, as_of, series, undated)


def require_an_end(group: Group) -> None:
    """Refuses the rows whose terms should have given a maturity. It is called only once a rule needs one."""
    if _WHY_NO_END not in group.batch.numbers:
        return
    reasons = group.number(_WHY_NO_END)
    if reasons.any():
        for reason, (column, problem, remedy) in _FAULTS.items():
            with contextlib.suppress(Unusable):
                group.require(reasons != reason, column, problem, remedy)
        raise Unusable


def _series_of(batch: Batch, as_of: int) -> _Series:
    frequency = frequencies(batch)
    weekly = by_weeks(frequency)
    period = periods(frequency)
    next_due = next_instalments(batch, as_of, period)
    if weekly.any():
        next_due = np.where(weekly, next_weekly_instalments(batch, as_of, period), next_due)
    return _Series(frequency, weekly, period, next_due)


def _set_maturities(batch: Batch, as_of: int, series: _Series, undated: Mask) -> bool:
    """Returns whether any undated row says how many instalments it has left, or how large they are."""
    left, reasons = _instalments_left(batch, as_of, series, undated)
    counted = undated & ~np.isnan(left)
    recurring = among(batch, "repayment", "recurring")
    days_late = np.nan_to_num(numbers(batch, "overdue_days"))
    none_left = counted & (left == 0) & ~recurring
    # Having no instalments left makes sense if the loan is overdue, repaid or non-performing.
    matured = none_left & (
        (days_late > 0) | (batch.money["amount"] <= 0) | among(batch, "asset_class", *NON_PERFORMING)
    )
    running = counted & ~matured
    for reason, rows in _obstacles(batch, series, left, none_left).items():
        reasons[running & rows & (reasons == 0)] = reason
    batch.numbers[_WHY_NO_END] = reasons.astype(np.float64)

    maturity = writable_maturities(batch)
    at = np.flatnonzero(running & (reasons == 0))
    # A recurring deposit matures a period after its last deposit.
    periods_to_go = left[at].astype(np.int32) - 1 + recurring[at]
    end = series.next_due[at] + periods_to_go * series.period[at]
    maturity[at] = np.where(series.weekly[at], end, dates_at(end))
    batch.numbers[SERIES_END][at] = end

    at = np.flatnonzero(matured)
    maturity[at] = as_of - np.minimum(days_late[at], as_of)
    batch.numbers[SERIES_END][at] = np.where(series.weekly[at], maturity[at], places(maturity[at]))
    return bool(counted.any())


def _instalments_left(batch: Batch, as_of: int, series: _Series, undated: Mask) -> tuple[Reals, NDArray[np.int8]]:
    """As given, or else from the instalment's size. Beside it, a reason for each row that this would never repay."""
    left = numbers(batch, "instalments_left")
    reasons = np.zeros(len(batch), np.int8)
    uncounted = undated & np.isnan(left)
    if "instalment" in batch.money and len(at := np.flatnonzero(uncounted)):
        batch.numbers[TERM_BY_INSTALMENT] = uncounted.astype(np.float64)
        left = left.copy()
        left[at] = _instalments_needed(batch.take(at), as_of, series.frequency[at])
        endless = left[at] * series.period[at] > LONGEST_TERM_MONTHS * MONTH
        reasons[at[endless]] = _NoEnd.NEVER_REPAID
    return left, reasons


def _obstacles(batch: Batch, series: _Series, left: Reals, none_left: Mask) -> dict[_NoEnd, Mask]:
    """The rows to which each reason applies. A row is refused for the first."""
    is_flat = among(batch, "interest_method", "flat")
    return {
        _NoEnd.NONE_LEFT: none_left,
        _NoEnd.NO_PERIOD: series.frequency == 0,
        _NoEnd.PERIOD_UNCERTAIN: np.isnan(numbers(batch, "frequency")) & among(batch, "repayment", "", "bullet"),
        _NoEnd.FLAT_RATE: is_flat & np.isnan(numbers(batch, "instalments_left")),
        _NoEnd.TOO_MANY_LEFT: left * series.period > LONGEST_TERM_MONTHS * MONTH,
        _NoEnd.NO_WEEKDAY: (series.next_due == UNKNOWN) & series.weekly,
        _NoEnd.NO_DUE_DAY: series.next_due == UNKNOWN,
    }


def _instalments_needed(batch: Batch, as_of: int, frequency: Reals) -> Reals:
    """How many instalments repay each loan: infinite if none do, and NaN if its terms do not say."""
    instalment = np.abs(money(batch, "instalment"))
    rate = numbers(batch, "coupon") / (100 * np.maximum(frequency, 1))
    with np.errstate(all="ignore"):
        owed = _owed_at_the_first_instalment(batch, as_of, frequency, rate)
        interest = owed * rate
        as_an_annuity = np.where(interest >= instalment, np.inf, -np.log1p(-interest / instalment) / np.log1p(rate))
        needed = np.where(among(batch, "repayment", "emi") & (rate != 0), as_an_annuity, owed / instalment)
        # An instalment that is rounded to the paisa leaves no last payment of a few paise.
        needed = np.maximum(np.ceil(needed * (1 - 0.5 / instalment) - 1e-9), 1)
    known = among(batch, "repayment", "emi", "equal_principal") & (instalment > 0) & (frequency > 0)
    return np.where(known, needed, np.nan)


def _owed_at_the_first_instalment(batch: Batch, as_of: int, frequency: Reals, rate: Reals) -> Reals:
    """The whole sanction, with the interest that a moratorium will add to it. `rate` is for one instalment's period."""
    owed = np.abs(batch.money["amount"]) + np.abs(money(batch, "undrawn_amount")).astype(np.float64)
    first = dates(batch, "first_instalment_date")
    grows = among(batch, "moratorium_interest", "capitalised") & (first > as_of) & (first != NO_DATE)
    if grows.any():
        interest_frequency = np.fmax(numbers(batch, "interest_frequency"), frequency)
        today = int(closing_places(day_array(as_of))[0])
        places_ahead = np.where(by_weeks(interest_frequency), first - as_of, places(first * grows) - today)
        periods_ahead = (places_ahead - 1) // periods(interest_frequency)
        owed *= np.where(grows, (1 + np.nan_to_num(rate) * frequency / interest_frequency) ** periods_ahead, 1)
    return owed


def _count_disagrees(batch: Batch, as_of: int, series: _Series, ends: Days) -> Mask:
    """The running loans whose instalments_left is not the number of payments up to `ends`.

    Some slack is allowed. Systems differ by one over the instalment in hand, and some count those in arrears. In a
    moratorium some count from today, and some from the first instalment.
    """
    left = batch.numbers["instalments_left"]
    period = series.period
    weekly = period < MONTH
    today = np.where(weekly, as_of, int(closing_places(day_array(as_of))[0]))
    # A monthly series is counted from the start of its next month, so that the day of the month does not matter.
    next_due = np.where(weekly, series.next_due, series.next_due - series.next_due % MONTH)
    by_dates = (ends - np.where(series.next_due == UNKNOWN, today + 1, next_due)) // period + 1
    in_arrears = np.ceil(np.nan_to_num(numbers(batch, "overdue_days")) * MONTH / (30 * period))
    most = (ends - today - 1) // period + 2 + in_arrears
    amortising = among(batch, "repayment", "emi", "equal_principal") & ~among(batch, "asset_class", *NON_PERFORMING)
    running = amortising & (series.frequency > 0) & (batch.dates["maturity_date"] > as_of) & (left > 0)
    disagrees: Mask = running & ((left < by_dates - 1) | (left > most))
    return disagrees
