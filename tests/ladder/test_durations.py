import random
from datetime import date, timedelta

import numpy as np
import pytest
import QuantLib as ql

from almcheck import Refusal
from almcheck.classify.calendar import day_array, day_number
from almcheck.ladder.durations import bond_duration, bond_of_term
from almcheck.ladder.weights import exact_product
from lender import AS_OF, BANK, flat_curves, row, run_book
from plain_loop import modified_duration, payments, random_loan


def quantlib_duration(as_of, maturity, coupon, rate, frequency):
    today = ql.Date.from_date(as_of)
    end = ql.Date.from_date(maturity)
    ql.Settings.instance().evaluationDate = today
    period = ql.Period(12 // frequency, ql.Months)
    basis = ql.Thirty360(ql.Thirty360.European)
    backward = (ql.NullCalendar(), ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward, False)
    security = ql.FixedRateBond(0, 100, ql.Schedule(today - 800, end, period, *backward), [coupon], basis)
    return ql.BondFunctions.duration(security, rate, basis, ql.Compounded, frequency, ql.Duration.Modified, today)


def test_bonds_match_quantlib():
    rng = random.Random(4)
    for _ in range(300):
        # Spreadsheets and QuantLib part ways on coupons that fall at the end of February, so none does here.
        as_of = date(2026, rng.randint(1, 12), rng.randint(1, 27))
        maturity = date(rng.randint(2027, 2070), rng.randint(1, 12), rng.randint(1, 27))
        terms = (rng.choice([0, rng.uniform(0.01, 0.2)]), rng.choice([0, 1e-7, -0.004, rng.uniform(0.01, 0.2)]))
        frequency = rng.choice([1, 2, 4, 12])
        found = bond_duration(
            day_number(as_of), day_array(day_number(maturity)), *(np.array([term * 1.0]) for term in terms), frequency
        )
        assert found[0] == pytest.approx(quantlib_duration(as_of, maturity, *terms, frequency), abs=1e-7)


@pytest.mark.parametrize("months", [2, 9, 24, 102, 240])
def test_the_mid_point_bond_matches_quantlib(months):
    year, month = divmod(months, 12)
    expected = quantlib_duration(date(2026, 1, 15), date(2026 + year, 1 + month, 15), 0.068, 0.0735, 2)
    assert bond_of_term(np.array([months / 12]), np.array([0.068]), np.array([0.0735]), 2)[0] == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(45))
def test_item_durations_match_a_loop_over_the_cash_flows(tmp_path, seed):
    rng = random.Random(seed)
    loan = random_loan(rng, AS_OF)
    loan["maturity_date"] = (loan["maturity_date"] + timedelta(days=40)).replace(day=rng.randint(1, 28))
    reset = AS_OF + timedelta(days=rng.randint(1, 9000))
    rate = rng.choice([0, 7.25, 13])
    flows = [(min(day, reset), repaid + (paid if day <= reset else 0)) for day, repaid, paid in payments(AS_OF, **loan)]
    given = {"head": "term_loans", "rate_type": "floating", "reset_date": reset, "yield": rate, **loan}
    gap = run_book(tmp_path, BANK, [given], duration_method="item").duration_gap
    assert gap.mda == pytest.approx(modified_duration(AS_OF, flows, rate / 100, loan["frequency"]), abs=1e-7)


def test_a_deposit_keeps_its_own_payment_dates_where_a_bond_would_pay_at_month_ends(tmp_path):
    as_of = date(2028, 2, 28)
    maturity = date(2029, 2, 28)
    deposit = row("term_deposits", 100, maturity, coupon=12, **{"yield": 6})
    gap = run_book(tmp_path, BANK, [deposit], as_of=as_of, duration_method="item").duration_gap
    assert gap.mdl == pytest.approx(modified_duration(as_of, [(date(2028, 8, 28), 6), (maturity, 106)], 0.06, 2))


def test_one_payment_is_compounded_half_yearly(tmp_path):
    bill = row("slr_securities", 100, "2027-06-30", coupon=0, frequency=0, **{"yield": 6})
    assert run_book(tmp_path, BANK, [bill]).duration_gap.mda == pytest.approx(0.75 / 1.03)


def test_residual_currencies_are_measured_on_the_largest_ones_curves(tmp_path):
    bill = {"coupon": 0, "frequency": 0}
    rows = [row("cash", 10**6), row("reserves", 10**6)]
    rows += [
        row("slr_securities", amount, "2028-09-30", currency=name, **bill) for name, amount in (("EUR", 9), ("GBP", 1))
    ]
    curves = flat_curves(2, "gsec", currency="EUR") + flat_curves(30, "gsec", currency="GBP")
    gap = run_book(tmp_path, BANK, rows, fx={"EUR": 100, "GBP": 100}, curves=curves).duration_gap
    assert gap.by_currency["RESIDUAL"].mda == pytest.approx(2 / 1.01)


@pytest.mark.parametrize("method", ["grouped", "item"])
@pytest.mark.parametrize(
    ("given", "wanted"),
    [
        (row("term_deposits", 5, "2028-01-01"), "average_coupons.term_deposits"),
        (row("slr_securities", 5, "2028-01-01"), "average_coupons.slr_securities"),
        (row("reverse_repos", 5, "2026-10-05", coupon=6), "curve mibor in INR"),
        (row("term_loans", 5, "2028-01-01", coupon=9), "ratings.advances"),
        (row("term_loans", 5, "2028-01-01", coupon=9, rating="BB"), "spread_BB"),
    ],
)
def test_a_missing_rate_is_named_and_never_taken_as_zero(tmp_path, given, wanted, method):
    curves = flat_curves(7, "gsec", "term_deposit")
    results = run_book(tmp_path, BANK, [given], net_worth=1, curves=curves, duration_method=method)
    check = results.check("equity_outlier")
    assert (results.duration_gap, check.status, results.exit_code) == (None, "not_evaluated", 3)
    assert wanted in check.message


def test_weighted_sums_are_exact_past_64_bits():
    rng = np.random.default_rng(0)
    amounts = rng.integers(-(10**12), 10**13, 10_000)
    factors = rng.integers(0, 10**13, 10_000)
    assert exact_product(amounts, factors) == sum(map(int.__mul__, amounts.tolist(), factors.tolist()))


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_a_long_bond_at_a_deeply_negative_yield_has_its_duration():
    as_of = date(2026, 9, 15)
    maturity = date(2150, 3, 15)
    found = bond_duration(day_number(as_of), day_array(day_number(maturity)), np.array([0.09]), np.array([-0.4]), 2)
    assert found[0] == pytest.approx(quantlib_duration(as_of, maturity, 0.09, -0.4, 2))


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_a_refused_curve_is_not_computed_with(tmp_path):
    with pytest.raises(Refusal, match="cannot be a rate"):
        run_book(tmp_path, BANK, [row("slr_securities", 5, "2030-01-01", coupon=5)], curves=flat_curves(-250, "gsec"))
