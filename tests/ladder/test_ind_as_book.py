"""A whole lender under Ind AS, and each of its kinds of contract, against a plain loop."""

import random
from datetime import date, timedelta

import pytest

from ind_as_book import POLICY, RATE_PCT, whole_book, written
from lender import AS_OF, BANK, NHB, flat_curves, row, run_book, run_file
from plain_book import bucketed, cycle_dates, prepaid, until
from plain_loop import modified_duration, months_before, payments, random_recorded_loan


def run(folder, book, policy):
    return run_file(written(folder, book, policy))


def assert_near(found, expected, rupees=1):
    assert {name: float(found[name]) for name in found} == pytest.approx(
        {name: expected[name] for name in found}, abs=rupees
    )


@pytest.mark.parametrize("annual_pct", [RATE_PCT, 0])
def test_a_whole_book_agrees_with_a_plain_loop(tmp_path, annual_pct):
    book = whole_book(annual_pct)
    results = run(tmp_path, book, POLICY if annual_pct else None)
    liquidity = results.statements.structural_liquidity
    rates = results.statements.rate_sensitivity["ALL"]
    for side, of_rates in (("inflows", rates.assets), ("outflows", rates.liabilities)):
        assert_near(getattr(liquidity, side), bucketed(book.cash[side], liquidity.buckets, interest=True))
        repricing = bucketed(book.repricing[side], rates.buckets, interest=False)
        repricing["non_sensitive"] = book.non_sensitive[side]
        assert_near(of_rates, repricing)
    assert [check.id for check in results.checks if check.id.startswith("data.") and check.status != "pass"] == []
    assert {tie.difference for tie in results.ledger_tie_out.values()} == {0}


def test_the_limits_are_tested_again_without_prepayment_and_the_coverage_ratio_never_has_it(tmp_path):
    with_it, without = (run(tmp_path, whole_book(0), policy) for policy in (POLICY, None))
    shift = next(shift for shift in with_it.challenge.without_overrides if shift.id == "cumulative_mismatch.1m")
    assert shift.would_be_value == pytest.approx(float(without.check("cumulative_mismatch.1m").value))
    assert shift.would_be_value != shift.value
    assert with_it.liquidity_coverage == without.liquidity_coverage


def _random_loans(seed):
    rng = random.Random(seed)
    loans = (random_recorded_loan(rng, AS_OF) for _ in range(400))
    return [loan for loan in loans if loan["repayment"] != "bullet"]


@pytest.mark.parametrize("seed", range(3))
def test_prepayment_agrees_with_the_loop_whatever_the_terms(tmp_path, seed):
    loans = _random_loans(seed)
    expected = []
    for loan in loans:
        schedule = {day: (principal, interest) for day, principal, interest in payments(AS_OF, **loan)}
        cycle = loan.get("interest_frequency", loan["frequency"])
        # The loop lists no payment while interest is capitalised, though the periods pass.
        days = [months_before(loan["maturity_date"], n * 12 // cycle, loan.get("due_day")) for n in range(400, 0, -1)]
        days = [*(day for day in days if day > AS_OF), loan["maturity_date"]]
        expected += prepaid([(day, *schedule.get(day, (0, 0))) for day in days], RATE_PCT, cycle)
    rows = [{"head": "term_loans", **loan} for loan in loans]
    statement = run_book(tmp_path, NHB, rows, POLICY).statements.structural_liquidity
    assert_near(statement.inflows, bucketed(expected, statement.buckets, interest=True), rupees=len(loans) / 50)


def test_dated_flows_are_prepaid_as_the_same_loan_by_its_terms_is(tmp_path):
    loan = row("term_loans", 1_200_000, "2029-09-10", id="A", coupon=9, repayment="equal_principal", frequency=4)
    flows = [{"id": "A", "date": day, "principal": 100_000} for day in cycle_dates(AS_OF, date(2029, 9, 10), 4)[1:]]
    by_terms, by_flows = (run_book(tmp_path, NHB, [loan], POLICY, **more) for more in ({}, {"cash_flows": flows}))
    expected = {name: float(amount) for name, amount in by_terms.statements.structural_liquidity.inflows.items()}
    assert_near(by_flows.statements.structural_liquidity.inflows, expected, rupees=0.02)


def test_a_prepaid_loan_s_duration_is_that_of_its_shorter_flows(tmp_path):
    end = date(2036, 9, 15)
    flows = prepaid(list(payments(AS_OF, 10**7, end, 9, "emi", 12)), RATE_PCT, 12)
    expected = modified_duration(AS_OF, [(day, principal + interest) for day, principal, interest in flows], 0.08, 12)
    rows = [row("term_loans", 10**7, end, coupon=9, repayment="emi", **{"yield": 8})]
    results = run_book(
        tmp_path, BANK, rows, POLICY, duration_method="item", net_worth=10**6, curves=flat_curves(7, "gsec")
    )
    assert results.duration_gap.mda == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("seed", range(2))
def test_interest_accrued_at_a_put_is_paid_with_the_balance(tmp_path, seed):
    rng = random.Random(seed)
    rows = []
    expected = []
    for _ in range(100):
        end = AS_OF + timedelta(days=rng.randint(200, 4000))
        frequency = rng.choice([1, 2, 4, 12])
        put = AS_OF + timedelta(days=rng.randint(1, (end - AS_OF).days - 1))
        repayment = rng.choice(["bullet", "emi"])
        rows.append(row("bonds", 10**6, end, coupon=8, frequency=frequency, option_date=put, repayment=repayment))
        *made, (_, left, _) = until(list(payments(AS_OF, 10**6, end, 8, repayment, frequency)), put)
        since = max(day for day in cycle_dates(AS_OF, end, frequency) if day <= put)
        expected += [*made, (put, left, left * 0.08 * (put - since).days / 365)]
    statement = run_book(tmp_path, NHB, rows).statements.structural_liquidity
    assert_near(statement.outflows, bucketed(expected, statement.buckets, interest=True))
