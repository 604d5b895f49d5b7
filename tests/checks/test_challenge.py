from decimal import Decimal

import pytest

from almcheck import Refusal
from lender import BANK, NBFC, NHB, flat_curves, own_rulebook, row, run_book

CURVES = flat_curves(6, "term_deposit", "gsec")


def stress(results, name):
    return next(stress for stress in results.challenge.stresses if stress.id == name)


def test_moving_core_deposits_is_the_same_as_slotting_them_there(tmp_path):
    rows = [
        row("savings_deposits", 10**6, coupon=3),
        row("current_deposits", 10**5),
        row("slr_securities", 10**6, "2031-01-01", coupon=7),
    ]
    settings = {"curves": CURVES, "net_worth": 10**5}
    results = run_book(tmp_path, BANK, rows, **settings)
    for name, savings, current in (
        ("core-deposits-at-once", {"28d": 100}, {"28d": 100}),
        ("core-deposits-in-six-months", {"28d": 10, "6m": 90}, {"28d": 15, "6m": 85}),
    ):
        policy = {"behaviour": {"savings_deposits": {"split": savings}, "current_deposits": {"split": current}}}
        slotted = run_book(tmp_path, BANK, rows, policy, **settings)
        found = stress(results, name)
        assert (
            found.equity_change
            == slotted.duration_gap.equity_change["200"]
            != results.duration_gap.equity_change["200"]
        )
        assert found.earnings_change == slotted.earnings_at_risk["200"]
        assert found.moved == {"rate_sensitivity": 985_000}


def test_each_bucket_takes_its_own_shock(tmp_path):
    rows = [
        row("term_loans", 1000, "2027-03-01", modified_duration=0.4),
        row("term_deposits", 500, "2033-01-01", modified_duration=5),
    ]
    policy = {"stresses": [{"id": "twist", "title": "Twist", "shock_bp": {"6m": 300, "7y": -100}}]}
    found = stress(run_book(tmp_path, BANK, rows, policy, net_worth=100), "twist")
    assert (found.equity_change, found.equity_change_pct, found.earnings_change) == (-12 - 25, -37, Decimal("18.75"))
    assert found.citation == "Board policy"


def test_a_stress_without_curves_gives_no_equity_figure(tmp_path):
    found = stress(run_book(tmp_path, BANK, [row("savings_deposits", 100)]), "rise-200")
    assert (found.equity_change, found.earnings_change) == (None, Decimal("-0.19"))


def test_liquidity_stresses_say_which_limit_would_break(tmp_path):
    rows = [
        row("public_deposits", 10_000, "2029-01-01"),
        row("bonds", 1000, "2026-10-05"),
        row("term_loans", 1000, "2026-10-05"),
    ]
    results = run_book(tmp_path, NBFC, rows)
    assert results.check("cumulative_mismatch.7d").status == "pass"
    for name, value in (("early-withdrawals", -50), ("collections-shortfall", -20)):
        shift = next(shift for shift in stress(results, name).limits if shift.id == "cumulative_mismatch.7d")
        assert (shift.status, shift.would_be, shift.would_be_value) == ("pass", "breach", value)


def test_prepaid_principal_loses_its_interest(tmp_path):
    rows = [row("term_loans", 1000, "2027-09-30", coupon=10, frequency=1), row("bonds", 1000, "2027-09-30", coupon=0)]
    found = stress(run_book(tmp_path, NHB, rows), "prepayments")
    assert found.moved == {"structural_liquidity": 150, "rate_sensitivity": 150}
    assert next(shift.would_be_value for shift in found.limits if shift.id == "cumulative_mismatch.1y") == 8.5


def test_a_pass_that_rests_on_an_override_says_so(tmp_path):
    rows = [row("public_deposits", 1000, "2026-10-05"), row("cash", 500)]
    results = run_book(tmp_path, NHB, rows, {"behaviour": {"public_deposits": {"split": {"14d": 40, "3y": 60}}}})
    assert (results.check("mismatch.14d").status, results.check("mismatch.14d").without_overrides) == ("pass", "breach")
    assert results.check("mismatch.1m").without_overrides is None
    assert results.challenge.overridden_heads == ["public_deposits"]


def test_rows_that_only_an_override_can_slot_leave_the_default_unknown(tmp_path):
    results = run_book(
        tmp_path, NHB, [row("guarantees", 10), row("cash", 500)], {"behaviour": {"guarantees": {"split": {"14d": 100}}}}
    )
    assert results.check("mismatch.14d").without_overrides == "not_evaluated"


def test_the_two_books_add_up_to_the_whole(tmp_path):
    rows = [
        row("slr_securities", 100, "2030-01-01", modified_duration=3, book="trading"),
        row("term_deposits", 80, "2028-01-01", modified_duration=1),
    ]
    results = run_book(tmp_path, BANK, rows)
    assert {book.book: book.effects["200"].equity_change for book in results.challenge.books} == {
        "banking": Decimal("1.6"),
        "trading": -6,
        "together": results.duration_gap.equity_change["200"],
    }
    assert not run_book(tmp_path, BANK, rows[1:]).challenge.books


def test_a_misspelt_stress_is_refused(tmp_path):
    move = {"when": {"head": "savings_deposit"}, "share_pct": 5, "to": "2d"}
    with pytest.raises(Refusal) as refused:
        run_book(tmp_path, BANK, [row("cash", 1)], {"stresses": [{"id": "run", "title": "A run", "moves": [move]}]})
    assert "Did you mean savings_deposits?" in str(refused.value)
    assert "Did you mean 28d?" in str(refused.value)


def test_a_stress_reaches_a_limit_whichever_of_its_formulas_names_the_measure(tmp_path):
    """The loan earns 62.50 more on 100 bp, and nothing once it has been moved beyond the year."""
    earned = "earnings_at_risk.per_100_bp"
    bonds = {"when": {"head": "bonds"}}
    cases = {
        "at_most": (bonds, {"at_most": earned}),
        "at_least": (bonds, {"at_least": f"100 - {earned}"}),
        "above": (bonds | {"by": "customer", "above": earned}, {"at_most": 0}),
        "otherwise": ({"formula": "net_worth", "otherwise": earned}, {"at_least": 50}),
    }
    sheets = [
        {"id": f"by_{name}", "title": name, "cite": "1", "says": "A pact."}
        | {"lines": [{"id": "owed", "label": "Owed", **line}]}
        | {"limits": [{"id": name, "title": name, "line": "owed", **bound}]}
        for name, (line, bound) in cases.items()
    ]
    late = {"id": "late", "title": "Late", "moves": [{"when": {"head": "term_loans"}, "share_pct": 100, "to": "3y"}]}
    rows = [row("term_loans", 10000, "2027-03-31", coupon=0), row("bonds", 50, "2030-01-01", coupon=0, customer="A")]
    results = run_book(tmp_path, own_rulebook(tmp_path, NBFC, worksheets=sheets), rows, {"stresses": [late]})
    found = {shift.id: (shift.status, shift.would_be) for shift in stress(results, "late").limits}
    assert found == dict.fromkeys(cases, ("pass", "breach"))
