"""A loan's schedule, one instalment at a time. It shares nothing with the engine."""

import calendar
import random
from datetime import date, timedelta


def months_before(day, months):
    year, month = divmod(day.year * 12 + day.month - 1 - months, 12)
    return date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def payments(as_of, amount, maturity_date, coupon, repayment, frequency, instalment=None, **_):
    """Each payment's date, principal and interest."""
    dates = []
    while (day := months_before(maturity_date, len(dates) * 12 // frequency)) > as_of:
        dates.insert(0, day)
    rate, balance = coupon / 100 / frequency, amount
    if repayment == "emi" and not instalment:
        instalment = amount * rate / (1 - (1 + rate) ** -len(dates)) if rate else amount / len(dates)
    for day in dates:
        interest = min(balance * rate, instalment) if instalment else balance * rate
        due = {"bullet": 0, "equal_principal": amount / len(dates), "emi": (instalment or 0) - interest}[repayment]
        principal = balance if day == maturity_date else min(due, balance)
        balance -= principal
        yield day, principal, interest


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
