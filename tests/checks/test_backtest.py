"""The policy's shares against the run-off that happened."""

import math
from datetime import timedelta

import pytest

from almcheck import Refusal
from almcheck.report.verdict import leading_findings, warnings
from lender import AS_OF, BANK, NBFC, row, run_book
from past import BANK_2025, daily, history, month_ends, walk

HEAD = "sundry_creditors"
BOOK = [row(HEAD, 1000), row("cash", 300), row("fixed_assets", 700)]


def run(folder, balances, split, head=HEAD, rows=BOOK, rulebook=NBFC, **policy):
    policy |= {"behaviour": {head: {"splits": {"structural_liquidity": split}}}}
    return run_book(folder, rulebook, rows, policy, history=history(folder, balances=balances))


def verdicts(results):
    return {check.id.rpartition(".")[2]: check.status for check in results.checks if check.id.startswith("backtest.")}


def sawtooth(fall, days=400):
    """It loses so many per cent every other day, and regains them."""
    return [1000 - 10 * fall * ((days - at + 1) % 2) for at in range(days)]


@pytest.mark.parametrize("seed", range(2))
def test_the_value_is_the_percentile_that_a_plain_loop_finds(tmp_path, seed):
    amounts = walk(seed)
    results = run(tmp_path, daily(HEAD, amounts), {"7d": 1, "14d": 9, "1m": 90})
    for days, limit in ((7, 1), (14, 10)):
        falls = [100 * (1 - min(amounts[at : at + days + 1]) / amounts[at]) for at in range(400 - days)]
        check = results.check(f"backtest.{HEAD}.{days}d")
        assert check.value == pytest.approx(sorted(falls)[math.ceil(0.95 * len(falls)) - 1])
        assert (check.limit, check.status) == (limit, "flag" if check.value > limit else "pass")


def test_a_share_on_the_run_off_passes_and_a_bucket_passed_over_is_tested(tmp_path):
    past = daily(HEAD, sawtooth(10))
    assert verdicts(run(tmp_path, past, {"7d": 10, "1m": 90})) == {"7d": "pass", "14d": "pass"}
    assert verdicts(run(tmp_path, past, {"14d": 9.99, "1m": 90.01})) == {"7d": "flag", "14d": "flag"}


def test_an_asset_is_flagged_for_bringing_in_more_than_it_did(tmp_path):
    rows = [row("other_assets", 1000), row("equity_capital", 1000)]
    falling = daily("other_assets", [round(10**9 * 0.999**at) for at in range(800)])
    results = run(tmp_path, falling, {"7d": 0.5, "14d": 4.5, "3y": 95}, "other_assets", rows)
    assert results.check("backtest.other_assets.14d").value == pytest.approx(100 * (1 - 0.999**14), abs=1e-4)
    assert [verdicts(results)[bucket] for bucket in ("7d", "14d", "1m", "2m")] == ["pass", "flag", "flag", "pass"]


def test_the_limits_under_the_observed_run_off_are_those_of_a_policy_that_has_it(tmp_path):
    past = daily(HEAD, sawtooth(40))
    limits = {"cumulative_mismatch": {"3m": 15}}
    results = run(tmp_path, past, {"7d": 10, "6m": 90}, limits=limits)
    honest = run(tmp_path, past, {"7d": 40, "6m": 60}, limits=limits)
    shifts = results.history.backtest.limits
    assert len(shifts) == 4
    for shift in shifts:
        check = honest.check(shift.id)
        assert (shift.status, shift.would_be, check.status) == ("pass", "breach", "breach")
        assert (shift.would_be_value, shift.would_be_headroom) == (check.value, check.headroom)
    assert "would no longer pass: Cumulative mismatch up to 7 days" in " ".join(warnings(results))
    assert honest.history.backtest.limits == []
    (told,) = (check for check in leading_findings(results) if check.id.startswith("backtest."))
    assert "the same in 4 later buckets" in told.message


def test_an_inflow_that_did_not_come_is_put_off(tmp_path):
    rows = [row("other_assets", 1000), row(HEAD, 500), row("equity_capital", 500)]
    results = run(tmp_path, daily("other_assets", [1000] * 800), {"7d": 60, "3y": 40}, "other_assets", rows)
    assert {(shift.status, shift.would_be_value) for shift in results.history.backtest.limits} == {("pass", -100)}


STEADY = daily(HEAD, [1000] * 400)


@pytest.mark.parametrize(
    ("past", "says"),
    [
        (STEADY[36:], "1 year of history"),
        (STEADY[:200] + STEADY[201:], "missing between 14 March 2026 and 16 March 2026"),
        (daily(HEAD, [1000] * 400, AS_OF - timedelta(days=200)), "within 6 months of the reporting date"),
        (daily("cash", [300] * 400), f"past balances of {HEAD}"),
        ([{"date": day, "head": HEAD, "amount": 1000} for day in month_ends(40)], "no more than 7 days apart"),
        (daily(HEAD, [0] * 400), "start dates with a balance"),
        (STEADY[-1:], "1 year of history"),
        (daily(HEAD, [0] * 340 + [1000] * 60), "1 year of history (it runs from 2 August 2026"),
        (daily(HEAD, [1000] + [0] * 339 + [1000] * 60), "1 year of history (it runs from 2 August 2026"),
    ],
    ids=["short", "gap", "stale", "another head", "too coarse", "nil", "one row", "nil at first", "nil for long"],
)
def test_a_poor_history_never_passes(tmp_path, past, says):
    results = run(tmp_path, past, {"7d": 50, "14d": 50})
    (check,) = (check for check in results.checks if check.id.startswith("backtest."))
    assert (check.status, check.value) == ("not_evaluated", None)
    assert says in check.message


def test_working_days_are_no_gaps_and_a_long_horizon_needs_a_long_history(tmp_path):
    past = [balance for balance in STEADY if balance["date"].weekday() < 5]
    found = verdicts(run(tmp_path, past, {"3y": 100}))
    assert found == dict.fromkeys(["7d", "14d", "1m", "2m", "3m", "6m"], "pass") | {"1y": "not_evaluated"}


@pytest.mark.parametrize(
    ("past", "says"),
    [
        ([*STEADY, STEADY[0] | {"amount": 7}], r"row 402, column date.*two balances.*Rs 7.00.*Rs 1000.00 in row 2"),
        (daily(HEAD, [1000] * 400, AS_OF + timedelta(days=1)), r'row 401, column date: "2026-10-01".*after the rep'),
        (daily(HEAD, [5, -5]), "row 3, column amount.*negative"),
        (daily("sundry_credit", [5]), "row 2, column head"),
    ],
    ids=["repeated", "after as_of", "negative", "unknown head"],
)
def test_a_faulty_history_is_refused(tmp_path, past, says):
    with pytest.raises(Refusal, match=says):
        run(tmp_path, past, {"7d": 50, "14d": 50})


def test_a_history_that_does_not_end_on_the_book_is_flagged(tmp_path):
    split = {"7d": 50, "14d": 50}
    assert run(tmp_path, STEADY, split).check("data.history_ties").status == "pass"
    near = run(tmp_path, daily(HEAD, [900] * 400), split).check("data.history_ties")
    assert (near.status, near.grave) == ("flag", False)


@pytest.mark.parametrize("early", [0, 1, 60])
def test_no_pass_stands_on_the_history_of_another_book(tmp_path, early):
    split = {"7d": 50, "14d": 50}
    last = AS_OF - timedelta(days=early)
    other = run(tmp_path, daily(HEAD, [10] * 400, last), split)
    assert (other.check("data.history_ties").grave, other.check("data.reliable").status) == (True, "not_evaluated")
    assert "cannot confirm" in other.check(f"backtest.{HEAD}.7d").message
    growing = daily(HEAD, range(601 - early, 1001 - early), last)
    assert run(tmp_path, growing, split).check("data.history_ties").status == "pass"


def test_a_history_in_another_currency_is_converted_or_refused(tmp_path):
    past = history(tmp_path, balances=[balance | {"amount": 12.5, "currency": "USD"} for balance in STEADY])
    with pytest.raises(Refusal, match="USD"):
        run_book(tmp_path, NBFC, BOOK, history=past)
    assert run_book(tmp_path, NBFC, BOOK, history=past, fx={"USD": 80}).history.balances[0].amounts[AS_OF] == 1000


def test_a_split_of_repricing_is_said_not_to_be_tested(tmp_path):
    policy = {"behaviour": {"savings_deposits": {"split": {"28d": 10, "3y": 90}}}}
    rows = [row("savings_deposits", 1)]
    past = history(tmp_path, balances=daily("savings_deposits", [1] * 400))
    assert verdicts(run_book(tmp_path, BANK, rows, policy, history=past)) == {"savings_deposits": "not_evaluated"}
    results = run_book(tmp_path, BANK_2025, rows, policy, history=past)
    assert (verdicts(results), results.history.backtest.untested) == ({}, ["Savings bank deposits"])


def test_among_working_days_monday_is_the_day_after_friday(tmp_path):
    past = [balance for balance in daily("savings_deposits", [1000] * 400) if balance["date"].weekday() < 5]
    past = [balance | {"amount": 920} if balance["date"].weekday() == 0 else balance for balance in past]
    results = run(tmp_path, past, {"1d": 1, "7d": 99}, "savings_deposits", [row("savings_deposits", 1000)], BANK_2025)
    check = results.check("backtest.savings_deposits.1d")
    assert (check.status, check.value) == ("flag", 8)


@pytest.mark.parametrize(
    ("rulebook", "head", "says"),
    [
        (NBFC, "public_deposits", "dated contracts"),
        (NBFC, HEAD, "dated contracts"),
        (BANK_2025, "unavailed_limits", "drawn"),
    ],
)
def test_a_net_balance_does_not_confirm_that_a_dated_outflow_comes_later(tmp_path, rulebook, head, says):
    rows = [row(head, 1000, "2026-10-05", coupon=8), row("cash", 1000)]
    results = run(
        tmp_path, daily(head, range(601, 1001)), {"1m" if rulebook == NBFC else "30d": 100}, head, rows, rulebook
    )
    check = results.check(f"backtest.{head}")
    assert (check.status, says in check.message) == ("flag", True)
    assert "cannot confirm" in results.check(f"backtest.{head}.7d").message
    assert [finding for finding in leading_findings(results) if finding.message == check.message]
