"""An Ind AS lender's contracts, one payment at a time. It shares nothing with the engine.

A schedule is a list of each payment's date, principal and interest.
"""

from collections import Counter
from datetime import timedelta
from itertools import pairwise

from plain_loop import months_before


def prepaid(schedule, annual_pct, payments_a_year):
    """Each period, some borrowers repay all that they owe, and the rest go on with their contracts."""
    staying, balance = 1.0, sum(principal for _, principal, _ in schedule)
    for day, principal, interest in schedule:
        balance -= principal
        leaving = staying * (1 - (1 - annual_pct / 100) ** (1 / payments_a_year))
        yield day, principal * staying + balance * leaving, interest * staying
        staying -= leaving


def weekly_emis(amount, coupon, first, count, days_apart):
    rate = coupon / 100 / (364 // days_apart)
    instalment, balance = amount * rate / (1 - (1 + rate) ** -count), amount
    for number in range(count):
        interest = balance * rate
        balance -= instalment - interest
        yield first + timedelta(days=number * days_apart), instalment - interest, interest


def flat_emis(amount, instalment, first, count):
    return [(months_before(first, -number), amount / count, instalment - amount / count) for number in range(count)]


def cycle_dates(as_of, maturity, payments_a_year):
    """The last date on or before the reporting date, and all those after it."""
    dates = [maturity]
    while dates[0] > as_of:
        dates.insert(0, months_before(maturity, len(dates) * 12 // payments_a_year))
    return dates


def with_interest(as_of, principal, maturity, coupon, payments_a_year):
    """A schedule of principal alone, with the interest of its contract's cycle."""
    principal = [(day, amount) for day, amount in principal if day > as_of]
    dates = cycle_dates(as_of, maturity, payments_a_year)
    schedule = [(day, amount, 0) for day, amount in principal]
    for start, end in pairwise(dates):
        balance = sum(amount for day, amount in principal if day > start)
        schedule.append((end, 0, balance * coupon / 100 / payments_a_year))
    return schedule


def passed_through(as_of, amount, maturity, pool):
    """The principal of a certificate that takes all of a pool's collections each month."""
    paid = 0
    for day in cycle_dates(as_of, maturity, 12)[1:]:
        collected = sum(principal for due, principal, _ in pool if due <= day)
        so_far = amount if day == maturity else min(collected, amount)
        yield day, so_far - paid
        paid = so_far


def until(schedule, stop):
    """The balance falls due on a day, with no interest."""
    left = sum(principal for day, principal, _ in schedule if day > stop)
    return [*(payment for payment in schedule if payment[0] <= stop), (stop, left, 0)]


def bucketed(schedule, buckets, *, interest):
    """`buckets` are a statement's, each with its last day."""
    found = Counter()
    for day, principal, its_interest in schedule:
        name = next(bucket.id for bucket in buckets if not bucket.ends or day <= bucket.ends)
        found[name] += principal + its_interest * interest
    return found
