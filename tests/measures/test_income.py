"""Simulated income against earnings at risk, and against a loop over each contract."""

import random
from datetime import date, timedelta

import pytest

from almcheck import Refusal
from almcheck.report.formats import render
from lender import AS_OF, BANK, NBFC, row, run_book, run_file, write_book
from past import reworked

EDGES = [AS_OF, *(date(2026 + month // 12, month % 12 + 1, 1) - timedelta(days=1) for month in range(10, 46))]
OWN = {"id": "own", "title": "Ours", "shift_bp": {"6m": -100, "18m": 200}}


def simulated(folder, rows, policy=None, rulebook=NBFC, **asked):
    income = run_book(folder, rulebook, rows, policy, income_simulation=asked).income_simulation
    return income, {path.id: path for path in income.paths}


def test_it_equals_earnings_at_risk_where_everything_reprices_at_a_mid_point(tmp_path):
    rows = [
        row("term_loans", 9 * 10**6, "2040-01-01", coupon=9, rate_type="floating", reset_date="2026-11-15"),
        row("bonds", 5 * 10**6, "2027-06-30", coupon=8),
        row("bonds", 10**6, "2029-06-30", coupon=8),
        row("interest_rate_swaps", 10**6, "2030-01-01", reset_date="2026-11-15", direction="receive_fixed"),
        # Even instalments, from the second month to the twelfth, average out at each bucket's mid-point.
        row("refinance", 11 * 10**5, "2027-09-15", coupon=7, repayment="equal_principal")
        | {"first_instalment_date": "2026-11-15"},
    ]
    _, paths = simulated(tmp_path, rows)
    expected = 0.02 * (8 * 10**6 * 10.5 - 5 * 10**6 * 3 - 11 * 10**5 * 5.5) / 12
    for name, sign in (("rise-200", 1), ("fall-200", -1)):
        assert paths[name].change_by_year == [paths[name].gap_based]
        assert float(paths[name].gap_based) == pytest.approx(sign * expected, abs=0.005)
    assert paths["ramp-up-200"].gap_based is None


def months_to(day):
    at = next(at for at, edge in enumerate(EDGES) if day <= edge)
    return at - (EDGES[at] - day) / (EDGES[at] - EDGES[at - 1])


def own_path(time):
    return -100 * time / 6 if time < 6 else min(-100 + 300 * (time - 6) / 12, 200)


@pytest.mark.parametrize("seed", range(2))
def test_each_month_agrees_with_a_loop_over_the_contracts(tmp_path, seed):
    chance = random.Random(seed)
    rows = []
    expected = [0.0] * 36
    yearly = 0
    for _ in range(30):
        head, sign = chance.choice([("term_loans", 1), ("bonds", -1)])
        amount = chance.randint(1, 10**7)
        coupon = chance.randint(5, 12)
        term = chance.choice([6, 12, 24])
        ends = AS_OF + timedelta(days=chance.randint(1, 30 * term))
        if head == "term_loans":
            rows.append(row(head, amount, "2045-01-01", coupon=coupon, rate_type="floating", reset_date=ends))
            term = 3
        else:
            rows.append(row(head, amount, ends, coupon=coupon, start_date=ends - timedelta(days=round(term * 30.44))))
        yearly += sign * amount * coupon / 100
        for start in (months_to(ends) + term * turn for turn in range(36)):
            shift = own_path(start)
            shift *= 1 if head == "bonds" else 0.5 if shift > 0 else 0.9
            for month in range(36):
                held = max(min(month + 1, start + term) - max(month, start), 0)
                expected[month] += sign * amount * shift / 10**4 * held / 12
    policy = {"repricing_lag": {"term_loans": "3m"}, "pass_through": {"term_loans": {"rise": 50, "fall": 90}}}
    income, paths = simulated(tmp_path, rows, policy, years=3, paths=[OWN])
    assert [float(change) for change in paths["own"].change] == pytest.approx(expected, abs=0.2)
    assert float(income.monthly) == pytest.approx(yearly / 12, abs=0.01)
    assert sum(paths["own"].change[24:]) == paths["own"].change_by_year[2]


def test_an_emis_principal_is_lent_again_as_it_comes_back(tmp_path):
    _, paths = simulated(tmp_path, [row("term_loans", 10**7, "2031-09-15", coupon=12, repayment="emi")])
    emi = 10**7 * 0.01 / (1 - 1.01**-60)
    balance = 10**7
    expected = 0
    for month in range(12):
        principal = emi - balance * 0.01
        balance, expected = balance - principal, expected + principal * 0.02 * (11.5 - month) / 12
    assert float(paths["rise-200"].change_by_year[0]) == pytest.approx(expected, abs=0.02)


def test_an_administered_rate_moves_on_the_whole_balance_by_its_share_and_a_nil_rate_not_at_all(tmp_path):
    rows = [row("savings_deposits", 10**6, coupon=3), row("current_deposits", 10**6)]
    rows += [row("term_loans", 10**6, "2027-01-01", coupon=9, asset_class="substandard")]
    income, paths = simulated(tmp_path, rows, {"pass_through": {"savings_deposits": 40}}, BANK)
    assert (income.monthly, paths["rise-200"].change_by_year) == (-2500, [-8000])


def test_a_missing_rate_leaves_the_level_unknown_and_not_nil(tmp_path):
    results = run_book(tmp_path, NBFC, [row("bonds", 10**6, "2027-03-31")], income_simulation={})
    assert (results.income_simulation.monthly, results.income_simulation.paths[0].change_by_year) == (None, [-10000])
    assert results.check("income_simulation").status == "not_evaluated"
    assert "average_coupons.bonds" in results.check("income_simulation").message


def test_batches_change_nothing_and_the_workbook_is_live(tmp_path):
    chance = random.Random(5)
    rows = [
        row("term_loans", chance.randint(1, 10**9), AS_OF + timedelta(days=chance.randint(1, 2000)), coupon=9.1)
        | {"repayment": chance.choice(["emi", "bullet"])}
        for _ in range(60)
    ]
    path = write_book(tmp_path, NBFC, rows, income_simulation={"years": 2})
    results = run_file(path)
    assert run_file(path, batch_rows=7, threads=2).income_simulation == results.income_simulation
    found = list(reworked(render(results, ["xlsx"]).files["statements.xlsx"], ["Income simulation"]))
    assert len(found) > 10
    assert [stored for _, stored, _ in found] == pytest.approx([again for *_, again in found])


@pytest.mark.parametrize(
    ("asked", "policy", "says"),
    [
        ({"years": 4}, None, "income_simulation.years"),
        ({"paths": [OWN, OWN]}, None, "two paths with one id"),
        ({"paths": [OWN | {"shift_bp": {"1y": 1, "12m": 2}}]}, None, "one time twice"),
        ({}, {"pass_through": {"term_loan": 50}}, "Did you mean term_loans"),
    ],
)
def test_a_faulty_request_is_refused(tmp_path, asked, policy, says):
    with pytest.raises(Refusal, match=says):
        simulated(tmp_path, [row("cash", 1)], policy, **asked)


@pytest.mark.parametrize(("locked", "first"), [("", 0), ("2027-03-31", 6)])
def test_a_deposit_that_can_be_withdrawn_keeps_repricing(tmp_path, locked, first):
    terms = {"coupon": 7, "start_date": "2025-10-31", "withdrawable": "yes", "lock_in_date": locked}
    _, paths = simulated(tmp_path, [row("public_deposits", 1440000, "2030-10-31", **terms)], years=2)
    assert paths["ramp-up-200"].change_by_year == [-200 * sum(range(first, 12)), -28800]


def test_a_pass_through_that_can_move_nothing_is_flagged(tmp_path):
    rows = [row("current_deposits", 100), row("savings_deposits", 100, coupon=3)]
    policy = {"pass_through": dict.fromkeys(["current_deposits", "savings_deposits"], 50)}
    check = run_book(tmp_path, BANK, rows, policy, income_simulation={}).check("income_simulation.pass_through")
    assert (check.status, "no effect on current_deposits:" in check.message) == ("flag", True)
