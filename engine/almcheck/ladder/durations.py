"""Modified durations in closed form. Rates are fractions a year, and times are counted in payment periods."""

import numpy as np

from almcheck.ladder.calendar import MONTH, Days, closing_places, dates_at, one, thirty_e
from almcheck.ladder.day_counts import ByDays
from almcheck.ladder.prepayment import Prepaid
from almcheck.ladder.schedules import Bullet, Reals, Run

# Below this the closed forms lose their digits to cancellation, and their series take over.
_NEAR_ZERO = 1e-4


def _geometric(count: Reals, decay: Reals, *, spread: bool = False) -> tuple[Reals, Reals, Reals]:
    """Of the weights exp(-j * decay) for j below `count`: their sum, the mean of j and, if asked, that of j squared."""
    terms = np.maximum(count, 1)
    small = np.abs(terms * decay) < _NEAR_ZERO
    step = np.where(small, 1.0, decay)
    with np.errstate(over="ignore"):
        exponent = np.minimum(terms * step, 300)
        each, whole = np.expm1(step), np.expm1(exponent)
    total = np.where(small, terms * np.exp(-decay * (terms - 1) / 2), -np.expm1(-exponent) * (each + 1) / each)
    mean = np.where(small, (terms - 1) / 2 - decay * (terms**2 - 1) / 12, 1 / each - terms / whole)
    square = mean
    if spread:
        variance = (each + 1) / each**2 - terms**2 * (whole + 1) / whole**2
        square = np.where(small, (terms**2 - 1) / 12, variance) + mean**2
    return total * (count > 0), mean, square


def _modified(first: Reals, runs: list[Run], lump: Reals, at: Reals, rate: Reals, frequency: int) -> Reals:
    """Runs of payments that all start at `first`, and a lump at `at`."""
    decay = np.log1p(rate / frequency)
    price = lump * np.exp(-decay * (at - first))
    moment = price * (at - first)
    for count, level, slope in runs:
        total, mean, square = _geometric(count.astype(np.float64), decay, spread=slope is not None)
        price, moment = price + level * total, moment + level * total * mean
        if slope is not None:
            price, moment = price + slope * total * mean, moment + slope * total * square
    # With no run to speak of, a lump too remote to have a value still has its date.
    macaulay = first + np.divide(moment, price, out=at - first, where=price != 0)
    return np.maximum(macaulay, 0) / (frequency + rate)


def bond_of_term(years: Reals, coupon: Reals, rate: Reals, frequency: int) -> Reals:
    """A bullet bond whose coupon dates count back from its maturity."""
    periods = years * frequency
    count = np.ceil(periods - 1e-9)
    coupons = Run(count.astype(np.int32), coupon / frequency)
    return _modified(periods - count + 1, [coupons], np.ones(len(count)), periods, rate, frequency)


def bond(as_of: int, maturity: Days, coupon: Reals, rate: Reals, frequency: int) -> Reals:
    """A spreadsheet's MDURATION on basis 4. With frequency 0, one payment, compounded half-yearly."""
    live, today = maturity > as_of, one(as_of)
    if not frequency:
        return np.where(live, (thirty_e(maturity) - thirty_e(today)) / 360 / (1 + rate / 2), 0.0)
    # Unlike a loan's instalments, the coupons of a bond that matures at a month-end all fall on month-ends.
    place, months = closing_places(maturity), 12 // frequency
    count = np.maximum(-((closing_places(today) - place) // (months * MONTH)), 1)
    previous = dates_at(place - count * months * MONTH)
    first = 1 - (thirty_e(today) - thirty_e(previous)) / (30 * months)
    coupons = Run(count, coupon / frequency)
    return _modified(first, [coupons], np.ones(len(count)), first + count - 1, rate, frequency) * live


def instalments(loan: Bullet, as_of: int, ends: Days, rate: Reals, frequency: int) -> Reals:
    """The instalments up to `ends`, and then the balance. Payments are a whole period apart on the 30E/360 basis."""
    today, period = thirty_e(one(as_of)), 360 / frequency
    first = (thirty_e(loan.maturity) - today) / period - (loan.count - 1)
    made = loan.made_by(np.maximum(ends, as_of))
    cut_short = made < loan.last
    regular = np.where(cut_short, made, np.maximum(loan.last - 1, 0)).astype(np.int32)
    balance = loan.amount - loan.repaid(regular)
    lump = balance + loan.interest_on(balance) * ~cut_short
    at = np.where(cut_short, (thirty_e(ends) - today) / period, first + regular)
    return _modified(first, loan.runs(regular), lump, at, rate, frequency) * (ends > as_of)


def payment_by_payment(loan: Bullet | ByDays | Prepaid, as_of: int, ends: Days, rate: Reals, frequency: int) -> Reals:
    """The same for an uneven schedule, each payment at its own date."""
    plan = loan if isinstance(loan, Bullet) else loan.plan
    today, decay = thirty_e(one(as_of)), frequency * np.log1p(rate / frequency)
    made = plan.dates_by(np.maximum(ends, as_of))
    price, moment, before, principal = (np.zeros(len(made)) for _ in range(4))
    for payment in range(1, int(made.max()) + 2):
        if payment <= made.max():
            principal, interest = loan.paid_after(np.minimum(made, payment))
            flow, before, day = principal + interest - before, principal + interest, plan.date_of(payment)
        else:
            flow, day = loan.amount - principal, ends
        years = (thirty_e(day) - today) / 360
        value = flow * np.exp(-decay * years)
        price, moment = price + value, moment + value * years
    return np.maximum(moment / np.where(price, price, 1), 0) / (1 + rate / frequency) * (ends > as_of)
