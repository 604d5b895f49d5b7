"""A loan's schedule, one instalment at a time. It shares nothing with the engine."""

import calendar
import random
from datetime import date, timedelta
from itertools import pairwise


def months_before(day, months, due_day=None):
    year, month = divmod(day.year * 12 + day.month - 1 - months, 12)
    return date(year, month + 1, min(due_day or day.day, calendar.monthrange(year, month + 1)[1]))


def years_between(start, end, day_count):
    if day_count != "actual_actual":
        return (end - start).days / int(day_count[-3:])
    days = (start + timedelta(days=n) for n in range((end - start).days))
    return sum(1 / (365 + calendar.isleap(day.year)) for day in days)


def payments(as_of, amount, maturity_date, coupon, repayment, frequency, instalment=None, **terms):
    """Each payment's date, principal and interest. On the day `put` all that is owed is paid, with what has accrued."""
    put = terms.get("put", date.max)
    cycle = terms.get("interest_frequency", frequency)
    every = 1 if repayment == "bullet" else cycle // frequency

    def due_date(back):
        return months_before(maturity_date, back * 12 // cycle, terms.get("due_day"))

    dates = [maturity_date]
    while (day := due_date(len(dates))) > as_of:
        dates.insert(0, day)
    previous, first = day, terms.get("first_instalment_date", date.min).replace(day=1)
    since, day_count = terms.get("interest_from_date"), terms.get("day_count")
    waiting = [day for day in dates if day < first]
    repaying = [day for day in dates[::-every] if day >= first]
    rate, balance, added = coupon / 100 / cycle, amount, 0
    capitalised = terms.get("moratorium_interest") == "capitalised"
    owed = amount * (1 + rate) ** len(waiting) if capitalised else amount
    ceiling = instalment if repayment != "equal_principal" else None
    if not instalment and repayment != "bullet":
        level = repayment == "emi" and rate
        instalment = owed * rate / (1 - (1 + rate) ** -len(repaying)) if level else owed / len(repaying)
        if day_count and repayment == "emi":
            worth, annuity = 1, 0
            for start, day in pairwise([since or previous, *dates]):
                if day in repaying or capitalised:
                    worth /= 1 + coupon / 100 * years_between(start, day, day_count)
                annuity += worth * (day in repaying)
            instalment = amount / annuity
    held_over = 0
    for day in dates:
        start = since if since and day == dates[0] else previous
        if day > put:
            principal = balance * amount / (amount + added)
            yield put, principal, balance - principal + held_over + balance * coupon * (put - start).days / 36500
            return
        interest = balance * (coupon / 100 * years_between(start, day, day_count) if day_count else rate)
        if not day_count and (start != previous or (day == maturity_date and day != due_date(0))):
            held_over += max(balance * (coupon / 100 * (day - start).days / 365 - rate), -(ceiling or interest))
        previous = day
        if day in waiting and capitalised:
            balance, added = balance + interest, added + interest
            continue
        if ceiling and day not in waiting:
            interest = min(interest, ceiling)
        due = {"bullet": 0, "equal_principal": instalment, "emi": max((instalment or 0) - interest, 0)}[repayment]
        repaid = balance if day == maturity_date else min(due, balance) if day in repaying else 0
        balance -= repaid
        principal = repaid * amount / (amount + added)
        yield day, principal, interest + held_over + repaid - principal
        held_over = 0


def days_30e(start, end):
    return (end.year - start.year) * 360 + (end.month - start.month) * 30 + min(end.day, 30) - min(start.day, 30)


def modified_duration(as_of, flows, rate, frequency):
    timed = [(days_30e(as_of, day) / 360, amount) for day, amount in flows]
    values = [(years, amount * (1 + rate / frequency) ** (-years * frequency)) for years, amount in timed]
    return sum(years * value for years, value in values) / sum(value for _, value in values) / (1 + rate / frequency)


def random_loan(rng: random.Random, as_of):
    """Awkward on purpose: month-ends, no interest, and instalments both too small and too large."""
    maturity = as_of + timedelta(days=rng.choice([rng.randint(1, 70), rng.randint(1, 9000)]))
    if rng.random() < 0.4:
        last = calendar.monthrange(maturity.year, maturity.month)[1]
        maturity = max(maturity, maturity.replace(day=min(rng.randint(28, 31), last)))
    loan = {
        "amount": rng.randint(1, 10 ** rng.randint(3, 11)) / 100,
        "maturity_date": maturity,
        "coupon": rng.choice([0, round(rng.uniform(0.01, 24), 2), 9]),
        "repayment": rng.choice(["bullet", "equal_principal", "emi", "emi"]),
        "frequency": rng.choice([1, 2, 3, 4, 6, 12, 12]),
    }
    if rng.random() < 0.6:
        loan["instalment"] = max(round(loan["amount"] * rng.choice([0.002, 0.012, 0.05, 0.4, 2]), 2), 0.01)
    return loan


def random_recorded_loan(rng: random.Random, as_of):
    """The same with a moratorium, a cycle of interest, broken periods and a day count, in any mixture."""
    loan = random_loan(rng, as_of)
    days = (loan["maturity_date"] - as_of).days
    if rng.random() < 0.6:
        loan["first_instalment_date"] = as_of + timedelta(days=rng.randint(-400, min(days, 1500)))
        loan["moratorium_interest"] = rng.choice(["paid", "capitalised"])
    if loan["repayment"] != "emi" and rng.random() < 0.6:
        loan["interest_frequency"] = rng.choice([n for n in (1, 2, 3, 4, 6, 12) if n % loan["frequency"] == 0])
    if rng.random() < 0.3:
        loan["interest_from_date"] = as_of - timedelta(days=rng.randint(0, 25))
    if rng.random() < 0.3 and days > 70:
        loan["due_day"] = rng.choice([1, 5, 28, 30, 31])
    if rng.random() < 0.3:
        loan["day_count"] = rng.choice(["actual_365", "actual_360", "actual_actual"])
    return loan
