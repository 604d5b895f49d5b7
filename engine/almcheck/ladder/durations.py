"""Modified durations of bonds and loans, by formula where there is one. `weights` and the measures call it.

Rates are fractions a year, and times are counted in payment periods. A payment j periods away is discounted by
exp(-j * decay), where decay is log(1 + the rate for a period). Level payments are then a geometric series.
"""

from collections.abc import Iterator

import numpy as np

from almcheck.classify.calendar import MONTH, Days, closing_places, dates_at, day_array, thirty_e
from almcheck.ladder.day_counts import ByDays
from almcheck.ladder.prepayment import Prepaid
from almcheck.ladder.schedules import Bullet, Counts, Reals, Run

# Below this the formulas lose their digits to cancellation, and their Taylor series are used instead.
_NEAR_ZERO = 1e-4
# Keeps an exponential, and its square, from overflowing.
_LARGEST_EXPONENT = 300


def _discounted_sums(count: Reals, decay: Reals, *, with_square: bool = False) -> tuple[Reals, Reals, Reals]:
    """For j from 0 to `count` - 1: the sum of the discounts exp(-j * decay), and the mean of j weighted by them.

    The third value is the weighted mean of j squared, if `with_square`. Only payments that rise or fall need it.
    """
    terms = np.maximum(count, 1)
    small = np.abs(terms * decay) < _NEAR_ZERO
    step = np.where(small, 1.0, decay)
    with np.errstate(over="ignore"):
        exponent = np.minimum(terms * step, _LARGEST_EXPONENT)
        one_period = np.expm1(step)
        all_periods = np.expm1(exponent)
    total = np.where(
        small, terms * np.exp(-decay * (terms - 1) / 2), -np.expm1(-exponent) * (one_period + 1) / one_period
    )
    mean = np.where(small, (terms - 1) / 2 - decay * (terms**2 - 1) / 12, 1 / one_period - terms / all_periods)
    mean_square = mean
    if with_square:
        variance = (one_period + 1) / one_period**2 - terms**2 * (all_periods + 1) / all_periods**2
        mean_square = np.where(small, (terms**2 - 1) / 12, variance) + mean**2
    return total * (count > 0), mean, mean_square


def _modified_duration(
    first: Reals, runs: list[Run], lump: Reals, lump_at: Reals, rate: Reals, frequency: int
) -> Reals:
    """Of some runs of payments that all start at the time `first`, and a lump sum at the time `lump_at`.

    `price` is their present value at `first`, and `moment` the sum of each one's value times its distance from there.
    """
    decay = np.log1p(rate / frequency)
    price = lump * np.exp(-decay * (lump_at - first))
    moment = price * (lump_at - first)
    for count, level, slope in runs:
        total, mean, mean_square = _discounted_sums(count.astype(np.float64), decay, with_square=slope is not None)
        price = price + level * total
        moment = moment + level * total * mean
        if slope is not None:
            price = price + slope * total * mean
            moment = moment + slope * total * mean_square
    # If the price rounds to nothing, the lump's own time is the answer.
    macaulay = first + np.divide(moment, price, out=lump_at - first, where=price != 0)
    return np.maximum(macaulay, 0) / (frequency + rate)


def bond_of_term(years: Reals, coupon: Reals, rate: Reals, frequency: int) -> Reals:
    """Of a bullet bond with so many years to run, whose coupon dates count back from its maturity."""
    periods = years * frequency
    count = np.ceil(periods - 1e-9)
    coupons = Run(count.astype(np.int32), coupon / frequency)
    return _modified_duration(periods - count + 1, [coupons], np.ones(len(count)), periods, rate, frequency)


def bond_duration(as_of: int, maturity: Days, coupon: Reals, rate: Reals, frequency: int) -> Reals:
    """Of a bullet bond, as a spreadsheet's MDURATION on basis 4. Frequency 0 is one payment, compounded half-yearly."""
    live = maturity > as_of
    today = day_array(as_of)
    if not frequency:
        return np.where(live, (thirty_e(maturity) - thirty_e(today)) / 360 / (1 + rate / 2), 0.0)
    # Unlike a loan's instalments, the coupons of a bond that matures at a month-end all fall on month-ends.
    place = closing_places(maturity)
    months = 12 // frequency
    count = np.maximum(-((closing_places(today) - place) // (months * MONTH)), 1)
    previous = dates_at(place - count * months * MONTH)
    first = 1 - (thirty_e(today) - thirty_e(previous)) / (30 * months)
    coupons = Run(count, coupon / frequency)
    return _modified_duration(first, [coupons], np.ones(len(count)), first + count - 1, rate, frequency) * live


def instalments(loan: Bullet, as_of: int, ends: Days, rate: Reals, frequency: int) -> Reals:
    """Of a loan with equal periods: its instalments up to `ends`, and then its balance, on the 30E/360 basis."""
    today = thirty_e(day_array(as_of))
    period = 360 / frequency
    first = (thirty_e(loan.maturity) - today) / period - (loan.count - 1)
    made = loan.made_by(np.maximum(ends, as_of))
    cut_short = made < loan.last
    regular = np.where(cut_short, made, np.maximum(loan.last - 1, 0)).astype(np.int32)
    balance = loan.amount - loan.repaid(regular)
    lump = balance + loan.interest_on(balance) * ~cut_short
    lump_at = np.where(cut_short, (thirty_e(ends) - today) / period, first + regular)
    return _modified_duration(first, loan.runs(regular), lump, lump_at, rate, frequency) * (ends > as_of)


def payment_by_payment(loan: Bullet | ByDays | Prepaid, as_of: int, ends: Days, rate: Reals, frequency: int) -> Reals:
    """As `instalments`, for a schedule that has no formula. Each payment is discounted from its own date."""
    plan = loan if isinstance(loan, Bullet) else loan.plan
    today = thirty_e(day_array(as_of))
    yearly_decay = frequency * np.log1p(rate / frequency)
    price = np.zeros(len(ends))
    moment = np.zeros(len(ends))
    for flow, day in _flows_up_to(loan, plan, plan.dates_by(np.maximum(ends, as_of)), ends):
        years = (thirty_e(day) - today) / 360
        value = flow * np.exp(-yearly_decay * years)
        price = price + value
        moment = moment + value * years
    return np.maximum(moment / np.where(price, price, 1), 0) / (1 + rate / frequency) * (ends > as_of)


def _flows_up_to(
    loan: Bullet | ByDays | Prepaid, plan: Bullet, made: Counts, ends: Days
) -> Iterator[tuple[Reals, Days]]:
    """Each of the first `made` payments with its date, and then the balance on `ends`."""
    principal = np.zeros(len(made))
    paid_before = np.zeros(len(made))
    for payment in range(1, int(made.max()) + 1):
        principal, interest = loan.paid_after(np.minimum(made, payment))
        paid = principal + interest
        yield paid - paid_before, plan.date_of(payment)
        paid_before = paid
    yield loan.amount - principal, ends
