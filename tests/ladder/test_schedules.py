import random
from datetime import date, timedelta
from decimal import Decimal

import numpy as np
import pytest
import QuantLib as ql

from almcheck import Refusal
from almcheck.classify.calendar import add_months, day_array, day_number, from_day_number
from almcheck.ladder.schedules import Annuity
from almcheck.model.tenor import after
from lender import AS_OF, NHB, filled, money, row, run_book
from plain_loop import payments, random_loan, random_recorded_loan

DATES = [date(2026, 9, 30), date(2027, 2, 28), date(2028, 2, 28), date(2026, 1, 30), date(2026, 11, 15)]


def bucket_of(statement, day):
    return next(bucket.id for bucket in statement.buckets if bucket.ends is None or day <= bucket.ends)


def line(statement, name):
    return next(line.amounts for line in statement.lines if line.id == name)


@pytest.mark.parametrize("drawn", [random_loan, random_recorded_loan])
@pytest.mark.parametrize("as_of", DATES)
def test_schedules_match_an_instalment_loop(tmp_path, as_of, drawn):
    rng = random.Random(as_of.toordinal())
    loans = [drawn(rng, as_of) for _ in range(150)]
    for loan in loans[::2]:
        loan["option_date"] = as_of + timedelta(days=rng.randint(1, 2000))
    results = run_book(tmp_path, NHB, [{"head": "term_borrowings", **loan} for loan in loans], as_of=as_of)
    statement = results.statements.structural_liquidity
    principal = dict.fromkeys(statement.gap, 0.0)
    interest = dict.fromkeys(statement.gap, 0.0)
    for loan in loans:
        for day, repaid, paid in payments(as_of, **loan, put=loan.get("option_date", date.max)):
            principal[bucket_of(statement, day)] += repaid
            interest[bucket_of(statement, day)] += paid
    for name, expected in (("term_borrowings", principal), ("interest_outflow", interest)):
        assert {bucket: float(amount) for bucket, amount in line(statement, name).items()} == pytest.approx(
            expected, abs=0.3
        )
    assert sum(line(statement, "term_borrowings").values()) == sum(Decimal(str(loan["amount"])) for loan in loans)


@pytest.mark.parametrize(("months", "coupon", "frequency"), [(24, 15, 12), (240, 8.65, 12), (120, 11, 4), (84, 7, 2)])
def test_annuity_balances_match_quantlib(months, coupon, frequency):
    start = ql.Date(15, 9, 2026)
    term = ql.Period(months, ql.Months)
    dates = list(ql.sinkingSchedule(start, term, frequency, ql.NullCalendar()))
    balances = ql.sinkingNotionals(term, frequency, coupon / 100, 2_000_000)
    days = [day_number(day.to_date()) for day in dates]
    loan = Annuity(np.array([200_000_000]), day_array(days[-1]), days[0], np.array([float(coupon)]), frequency, None)
    assert [2_000_000 - loan.principal_by(day)[0] / 100 for day in days] == pytest.approx(list(balances), abs=0.006)


def test_an_instalment_caps_a_bullets_interest_unless_it_is_nothing(tmp_path):
    loan = row("term_borrowings", 1000, "2027-09-30", coupon=12, frequency=4)
    for instalment, interest, flag in ((0, 120, "pass"), (10, 40, "flag")):
        results = run_book(tmp_path, NHB, [loan | {"instalment": instalment}])
        assert sum(line(results.statements.structural_liquidity, "interest_outflow").values()) == interest
        assert results.check("data.low_instalment").status == flag


def test_rbi_key_facts_illustration():
    """Rs 20,000 at 15% over 24 months prints 720 + 250 in the first month and 958 + 12 in the last."""
    days = [day_number(after(AS_OF, f"{month}m")) for month in range(25)]
    loan = Annuity(np.array([2_000_000]), day_array(days[-1]), days[0], np.array([15.0]), 12, None)
    principal, interest = (np.diff([by(day)[0] for day in days]) / 100 for by in (loan.principal_by, loan.interest_by))
    assert [round(figure) for figure in (principal[0], interest[0], principal[-1], interest[-1])] == [720, 250, 958, 12]
    assert loan.instalment[0] / 100 == pytest.approx(969.73, abs=0.005)


def test_months_are_added_alike_to_one_date_and_to_many():
    days = np.arange(day_number(date(1968, 1, 1)), day_number(date(1973, 1, 1)), dtype=np.int32)
    for months in (0, 1, 13, 2400):
        expected = [after(from_day_number(int(day)), f"{months}m") for day in days]
        assert [from_day_number(int(day)) for day in add_months(days, np.full(len(days), months))] == expected
    assert after(date(2026, 2, 28), "1m") == date(2026, 3, 31)
    assert after(date(2026, 1, 30), "1m") == date(2026, 2, 28)


def test_one_payment_brings_simple_interest(tmp_path):
    results = run_book(tmp_path, NHB, [row("commercial_paper", 36500, "2026-12-09", coupon=10, frequency=0)])
    assert filled(results.statements.structural_liquidity.outflows) == money(_3m=37200)


def test_a_loan_that_never_ends_does_not_overflow(tmp_path):
    results = run_book(tmp_path, NHB, [row("term_loans", 1200, "2199-12-31", coupon=900, repayment="emi")])
    statement = results.statements.structural_liquidity
    assert (statement.inflows["1m"], filled(line(statement, "term_loans"))) == (900, money(over_10y=1200))


def test_non_performing_principal_is_deferred_and_scaled_to_net(tmp_path):
    loan = row("term_loans", 1000, "2036-09-30", repayment="equal_principal", frequency=1, coupon=9, provision=200)
    for asset_class, expected in (
        ("substandard", money(_5y=240, _7y=80, _10y=240, over_10y=240)),
        ("doubtful", money(_7y=400, over_10y=400)),
    ):
        statements = run_book(tmp_path, NHB, [loan | {"asset_class": asset_class}]).statements
        assert filled(statements.structural_liquidity.inflows) == expected
        assert filled(statements.rate_sensitivity["ALL"].assets) == expected


def test_interest_too_large_to_add_up_is_refused(tmp_path):
    with pytest.raises(Refusal, match=r"row 2, column coupon.*more interest than can be added up"):
        run_book(tmp_path, NHB, [row("bonds", 10**14, "2046-09-30", coupon=9000)])
