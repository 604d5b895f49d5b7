"""The maturity of a loan that is recorded by its instalments: their number, or only their size."""

import contextlib

import numpy as np

from almcheck.intake.batch import NO_DATE, Batch
from almcheck.ladder.calendar import MONTH, Days, closing_places, dates_at, one, places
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
from almcheck.ladder.maturities import LONGEST_TERM_MONTHS, own_maturities
from almcheck.ladder.plausibility import TERM_BY_INSTALMENT
from almcheck.ladder.recorded import Mask, among, dates, money, numbers
from almcheck.ladder.schedules import Reals
from almcheck.ladder.scheduling import SERIES_END
from almcheck.model.refusal import Faults

_NON_PERFORMING = ("substandard", "doubtful", "loss")
# A column that is worked out for a batch: why a row's terms give it no maturity, as a key of _NO_END.
_WHY_NO_END = "why_no_end"
_NO_END = {
    1: (
        "due_day",
        "is blank, so the instalments cannot be dated",
        "Give due_day, next_due_date, first_instalment_date or maturity_date.",
    ),
    2: (
        "instalment",
        "never repays the amount, and the row has no other end",
        "Check it against the amount and the coupon, or give maturity_date or instalments_left.",
    ),
    3: ("instalments_left", "is over 200 years of payments", "Give the number of payments still to come."),
    4: (
        "instalments_left",
        "is 0, yet the amount is owed and is not overdue",
        "Give the number of payments still to come, maturity_date, or overdue_days.",
    ),
    5: ("instalments_left", "cannot be dated at a frequency of 0", "Give maturity_date, or the frequency."),
    6: (
        "frequency",
        "is blank for a bullet, so instalments_left could be months or half-years",
        "Give the repayment as emi or equal_principal; or, for a bullet, give frequency or maturity_date.",
    ),
    7: (
        "next_due_date",
        "is blank, so the weekly or fortnightly instalments cannot be dated",
        "Give next_due_date, first_instalment_date, start_date or maturity_date.",
    ),
    8: (
        "instalments_left",
        "is blank, and a flat-rate loan's instalment does not tell when it ends",
        "Give the number of payments still to come, or maturity_date.",
    ),
}


def follow_instalments(batch: Batch, as_of: int, faults: Faults) -> bool:
    """Ends each row where its instalments do, if it has no maturity. Returns whether there was such a row."""
    given = dates(batch, "maturity_date")
    undated, counted = given == NO_DATE, "instalments_left" in batch.numbers
    if "instalment" in batch.money and not counted:
        undated &= among(batch, "repayment", "emi", "equal_principal")
    open_ended = (counted or "instalment" in batch.money) and bool(undated.any())
    if not (open_ended or counted or "due_day" in batch.numbers or "next_due_date" in batch.dates):
        return False
    frequency = frequencies(batch)
    by_default = np.isnan(numbers(batch, "frequency")) & among(batch, "repayment", "", "bullet")
    period, weekly, ends = periods(frequency), by_weeks(frequency), np.zeros(len(batch), np.int32)
    if len(at := np.flatnonzero(given != NO_DATE)):
        ends[at] = series_ends(batch, as_of, given * (given != NO_DATE))[at]
    batch.numbers[SERIES_END] = ends.astype(np.float64)
    if not (open_ended or counted):
        return False
    upcoming, left = next_instalments(batch, as_of, period), numbers(batch, "instalments_left")
    if weekly.any():
        upcoming = np.where(weekly, next_weekly_instalments(batch, as_of, period), upcoming)
    recurring = among(batch, "repayment", "recurring")
    if counted and len(at):
        _require_agreement(batch, as_of, faults, upcoming, ends, period, (frequency > 0) & (given != NO_DATE))
    if not open_ended:
        return False

    why = np.zeros(len(batch), np.int8)
    if "instalment" in batch.money and len(at := np.flatnonzero(undated & np.isnan(left))):
        batch.numbers[TERM_BY_INSTALMENT] = (undated & np.isnan(left)).astype(np.float64)
        left = left.copy()
        left[at] = _needed(batch.take(at), as_of, frequency[at])
        why[at] = 2 * (left[at] * period[at] > LONGEST_TERM_MONTHS * MONTH)
    wanted = undated & ~np.isnan(left)
    late = np.nan_to_num(numbers(batch, "overdue_days"))
    over = wanted & (left == 0) & ~recurring
    ran_out = over & ((late > 0) | (batch.money["amount"] <= 0) | among(batch, "asset_class", *_NON_PERFORMING))
    faulty = {
        4: over,
        5: frequency == 0,
        6: by_default,
        8: among(batch, "interest_method", "flat") & np.isnan(numbers(batch, "instalments_left")),
        3: left * period > LONGEST_TERM_MONTHS * MONTH,
        7: (upcoming == UNKNOWN) & weekly,
        1: upcoming == UNKNOWN,
    }
    for reason, rows in faulty.items():
        why[wanted & rows & (why == 0) & ~ran_out] = reason
    maturity, at = own_maturities(batch), np.flatnonzero(wanted & (why == 0) & ~ran_out)
    # A recurring deposit matures a period after its last deposit.
    end = upcoming[at] + (left[at].astype(np.int32) - 1 + recurring[at]) * period[at]
    maturity[at], batch.numbers[SERIES_END][at] = np.where(weekly[at], end, dates_at(end)), end
    at = np.flatnonzero(ran_out)
    maturity[at] = as_of - np.minimum(late[at], as_of)
    batch.numbers[SERIES_END][at] = np.where(weekly[at], maturity[at], places(maturity[at]))
    batch.numbers[_WHY_NO_END] = why.astype(np.float64)
    return bool(wanted.any())


def require_an_end(group: Group) -> None:
    """Refuses the rows whose terms should have given a maturity. It waits for a rule to need one."""
    if _WHY_NO_END in group.batch.numbers and (why := group.number(_WHY_NO_END)).any():
        for reason, fault in _NO_END.items():
            with contextlib.suppress(Unusable):
                group.require(why != reason, *fault)
        raise Unusable


def _needed(batch: Batch, as_of: int, frequency: Reals) -> Reals:
    """How many instalments repay each loan: infinite if none do, and NaN if its terms do not say."""
    instalment, rate = np.abs(money(batch, "instalment")), numbers(batch, "coupon") / (100 * np.maximum(frequency, 1))
    owed = np.abs(batch.money["amount"]) + np.abs(money(batch, "undrawn_amount")) * 1.0
    first = dates(batch, "first_instalment_date")
    grows = among(batch, "moratorium_interest", "capitalised") & (first > as_of) & (first != NO_DATE)
    with np.errstate(all="ignore"):
        if grows.any():
            cycle = np.fmax(numbers(batch, "interest_frequency"), frequency)
            ahead = np.where(by_weeks(cycle), first - as_of, places(first * grows) - int(closing_places(one(as_of))[0]))
            waits = (ahead - 1) // periods(cycle)
            owed *= np.where(grows, (1 + np.nan_to_num(rate) * frequency / cycle) ** waits, 1)
        evenly, interest = owed / instalment, owed * rate
        annuity = np.where(interest >= instalment, np.inf, -np.log1p(-interest / instalment) / np.log1p(rate))
        needed = np.where(among(batch, "repayment", "emi") & (rate != 0), annuity, evenly)
        # An instalment that is rounded to the paisa leaves no last payment of a few paise.
        needed = np.maximum(np.ceil(needed * (1 - 0.5 / instalment) - 1e-9), 1)
    known = among(batch, "repayment", "emi", "equal_principal") & (instalment > 0) & (frequency > 0)
    return np.where(known, needed, np.nan)


def _require_agreement(
    batch: Batch, as_of: int, faults: Faults, upcoming: Days, ends: Days, period: Days, dated: Mask
) -> None:
    """Systems differ by one over the instalment in hand, and some count those in arrears."""
    left, weekly = batch.numbers["instalments_left"], period < MONTH
    today = np.where(weekly, as_of, int(closing_places(one(as_of))[0]))
    by_dates = (ends - np.where(upcoming == UNKNOWN, today + 1, upcoming - upcoming % MONTH * ~weekly)) // period + 1
    arrears = np.ceil(np.nan_to_num(numbers(batch, "overdue_days")) * MONTH / (30 * period))
    # In a moratorium some count from today, and some from the first instalment.
    most = (ends - today - 1) // period + 2 + arrears
    amortising = among(batch, "repayment", "emi", "equal_principal") & ~among(batch, "asset_class", *_NON_PERFORMING)
    differ = dated & amortising & (batch.dates["maturity_date"] > as_of) & (left > 0)
    differ &= (left < by_dates - 1) | (left > most)
    problem = "is not the number of payments from the next instalment to maturity_date"
    remedy = "Map only the one that the system keeps up to date, or correct the other."
    batch.refuse(faults, np.flatnonzero(differ), "instalments_left", problem, remedy)
