from decimal import Decimal

import pytest

from almcheck import Refusal
from lender import BANK, NBFC, NHB, filled, money, row, run_book


def rate_sides(results):
    statement = results.statements.rate_sensitivity["ALL"]
    return filled(statement.assets), filled(statement.liabilities)


def test_a_split_loses_no_paisa_of_the_largest_balance_sheet(tmp_path):
    results = run_book(tmp_path, BANK, [row("current_deposits", "999999999999999.99")])
    assert rate_sides(results)[1] == money(_28d="150000000000000.00", _3y="849999999999999.99")


def test_a_schedule_loses_no_paisa_of_the_largest_balance_sheet(tmp_path):
    results = run_book(
        tmp_path, BANK, [row("term_loans", "999999999999999.99", "2046-01-05", coupon=9, repayment="emi")]
    )
    assert sum(rate_sides(results)[0].values()) == Decimal("999999999999999.99")


def test_a_negative_loan_mirrors_a_positive_one(tmp_path):
    loan = row("term_loans", 90000, "2031-01-05", coupon=9, repayment="emi", instalment=2500)
    inflows = [
        run_book(tmp_path, NHB, [loan | {"amount": amount}]).statements.structural_liquidity.inflows
        for amount in (90000, -90000)
    ]
    assert inflows[0] == {bucket: -amount for bucket, amount in inflows[1].items()}


def test_a_negative_delta_swaps_the_legs(tmp_path):
    put = row("interest_rate_options", 1000, "2027-03-31", start_date="2026-12-15", direction="long", delta=-0.4)
    assert rate_sides(run_book(tmp_path, BANK, [put])) == (money(_3m=400), money(_6m=400))


def test_a_perpetual_goes_to_its_call_or_else_the_last_bucket(tmp_path):
    rows = [row("ipdi", 1, option_date="2029-01-01"), row("ipdi", 2), row("ipdi", 4, option_date="2026-01-01")]
    assert rate_sides(run_book(tmp_path, BANK, rows))[1] == money(_3y=1, over_15y=6)


def test_a_lock_in_implies_that_a_deposit_can_be_withdrawn(tmp_path):
    rows = [
        row("public_deposits", 1, "2030-01-01", lock_in_date="2026-12-20"),
        row("public_deposits", 2, "2030-01-01", lock_in_date="2026-01-20"),
        row("public_deposits", 4, "2030-01-01", withdrawable="yes"),
        row("public_deposits", 8, "2030-01-01"),
    ]
    results = run_book(tmp_path, NBFC, rows)
    assert rate_sides(results)[1] == money(_7d=6, _3m=1, _5y=8)
    assert filled(results.statements.structural_liquidity.outflows) == money(_5y=15)
    assert results.check("data.stale_dates").status == "pass"


def test_start_and_term_stand_in_only_for_a_blank_maturity(tmp_path):
    dates = {"start_date": "2026-02-28", "term_months": 10}
    results = run_book(
        tmp_path, BANK, [row("term_deposits", 1, **dates), row("term_deposits", 2, "2028-01-01", **dates)]
    )
    assert rate_sides(results)[1] == money(_3m=1, _3y=2)


def test_a_liquidity_override_leaves_a_non_sensitive_head_so(tmp_path):
    policy = {"behaviour": {"sundry_creditors": {"split": {"1m": 40, "3m": 60}}}}
    results = run_book(tmp_path, NHB, [row("sundry_creditors", 10)], policy)
    assert filled(results.statements.structural_liquidity.outflows) == money(_1m=4, _3m=6)
    assert rate_sides(results)[1] == money(non_sensitive=10)


def test_an_override_never_reaches_non_performing_rows(tmp_path):
    policy = {"behaviour": {"cash_credit": {"split": {"28d": 100}}}}
    rows = [row("cash_credit", 10), row("cash_credit", 7, asset_class="doubtful", provision=2)]
    assert rate_sides(run_book(tmp_path, BANK, rows, policy))[0] == money(_28d=10, _5y=5)


def test_every_fault_of_slotting_is_named_in_one_run(tmp_path):
    rows = [
        row("term_loans", 5),
        row("term_loans", 5, "2030-01-01", rate_type="floating"),
        row("term_loans", 5, "2030-01-01", frequency=5),
        row("term_loans", 5, "2030-01-01", overdue_amount=6, overdue_days=3),
        row("term_loans", 5, "2030-01-01", overdue_amount=2),
        row("interest_rate_swaps", 5, "2030-01-01", direction="long"),
        row("fras", 5, "2027-01-01", direction="long"),
        row("other_securities", 5, "2030-01-01", listed="yes", defeasance_days=93),
        row("bonds", 5, "2030-01-01", coupon=-100),
        row("cash", "five"),
    ]
    with pytest.raises(Refusal) as refused:
        run_book(tmp_path, NHB, rows)
    columns = "maturity_date reset_date frequency overdue_amount overdue_days direction start_date"
    columns += " defeasance_days coupon amount"
    assert [(fault.row, fault.column) for fault in refused.value.faults] == list(enumerate(columns.split(), 2))


def test_a_fault_in_both_statements_is_counted_once(tmp_path):
    with pytest.raises(Refusal, match="and 15 more of this kind"):
        run_book(tmp_path, NBFC, [row("term_loans", 5)] * 20)


def test_a_banks_rate_study_leaves_its_liquidity_alone(tmp_path):
    policy = {"behaviour": {"savings_deposits": {"split": {"3m": 30, "5y": 70}}}}
    results = run_book(tmp_path, "rbi-bank-alm-2025", [row("savings_deposits", 100)], policy)
    assert rate_sides(results)[1] == money(_3m=30, _5y=70)
    assert results.statements.structural_liquidity.outflows["3y"] == 90
