"""Derivatives' coupons and options under the rate shocks, and repos whose collateral is not marked."""

import random
from datetime import date, timedelta

import pytest

import plain_shocks
from lender import AS_OF, flat_curves, row, run_book, run_file, write_book
from plain_shocks import SCENARIOS

RULES = "rbi-bank-alm-2025"
COMPANY = {"ndtl": 1000, "slr_pct": 18, "tier1_capital": 10**9}
GRADES = {
    "level_1": {"head": "slr_securities", "issuer": "government"},
    "level_2a": {"head": "non_slr_securities", "issuer": "corporate", "rating": "AAA"},
    "level_2b": {"head": "non_slr_securities", "issuer": "corporate", "rating": "A"},
}


def line(results, sheet, name):
    return next(found for found in results.worksheets[sheet].lines if found.id == name)


def shocked(folder, rows):
    return run_book(folder, RULES, rows, prepare=["irrbb"], curves=flat_curves(7, "zero"), company=COMPANY)


def losses(results):
    return {name: float(loss) for name, loss in results.irrbb.eve_loss["INR"].items()}


def bond(ends, coupon, frequency=2):
    terms = {"amount": 10**7, "maturity_date": ends, "coupon": coupon, "repayment": "bullet", "frequency": frequency}
    return plain_shocks.slotted(AS_OF, terms)


def plain_losses(*signed_flows):
    return {name: plain_shocks.losses(lambda *_: signed_flows, lambda _: 0.07, name)[0] for name in SCENARIOS}


@pytest.mark.parametrize(("direction", "sign"), [("receive_fixed", 1), ("pay_fixed", -1)])
@pytest.mark.parametrize("frequency", [1, 4])
def test_a_swap_is_a_bond_against_its_notional_at_the_reset(tmp_path, direction, sign, frequency):
    ends = date(2034, 5, 17)
    reset = date(2026, 11, 17)
    swap = row("interest_rate_swaps", 10**7, ends, direction=direction, reset_date=reset, coupon=8, frequency=frequency)
    expected = plain_losses((sign, bond(ends, 8, frequency)), (-sign, bond(reset, 0)))
    assert losses(shocked(tmp_path, [swap])) == pytest.approx(expected, abs=1)


def test_a_swap_that_pays_once_brings_simple_interest(tmp_path):
    terms = {"direction": "pay_fixed", "reset_date": "2026-11-17", "coupon": 8, "frequency": 0}
    swap = row("interest_rate_swaps", 1000, AS_OF + timedelta(days=730), **terms)
    assert line(shocked(tmp_path, [swap]), "repricing_flows", "interest").value == -160


def test_a_swap_with_no_coupon_gives_a_range_that_holds_the_loss_with_one(tmp_path):
    swap = row("interest_rate_swaps", 10**7, "2034-05-17", direction="receive_fixed", reset_date="2026-11-17")
    blank = line(shocked(tmp_path, [swap]), "irrbb", "parallel_up")
    known = line(shocked(tmp_path, [swap | {"coupon": 8}]), "irrbb", "parallel_up")
    assert blank.low < known.value < blank.high


@pytest.mark.parametrize(
    ("head", "direction", "starts", "ends", "interest"),
    [
        # Eight half-yearly coupons follow the delivery, and the two before it are the seller's.
        ("interest_rate_futures", "long", "2027-09-15", "2031-09-15", 8 * 36500),
        # The half-year's coupon, less the 90 days from 15 December to 15 March.
        ("fras", "short", "2027-03-15", "2027-06-15", 36500 - 90 * 200),
    ],
)
def test_a_forward_earns_only_from_its_start(tmp_path, head, direction, starts, ends, interest):
    forward = row(head, 10**6, ends, direction=direction, start_date=starts, coupon=7.3)
    assert line(shocked(tmp_path, [forward]), "repricing_flows", "interest").value == interest


@pytest.mark.parametrize(("head", "sign"), [("non_slr_securities", 1), ("other_borrowings", -1)])
def test_an_option_is_used_in_just_the_scenarios_where_it_costs_the_bank(tmp_path, head, sign):
    ends = date(2036, 3, 15)
    option = date(2029, 3, 15)
    to_maturity = plain_losses((sign, bond(ends, 8)))
    to_option = plain_losses((sign, bond(option, 8)))
    expected = {name: max(to_maturity[name], to_option[name]) for name in SCENARIOS}
    found = losses(shocked(tmp_path, [row(head, 10**7, ends, coupon=8, option_date=option)]))
    assert found == pytest.approx(expected, abs=1)


def book_with_repos(rng):
    """Each repo has a security of its own, which is marked."""
    rows = [
        row("equity_capital", 2000),
        row("cash", 200),
        row("call_borrowings", rng.randint(300, 900), AS_OF + timedelta(days=5), coupon=0),
    ]
    held = {"maturity_date": "2030-03-31", "coupon": 0, "book": "trading", "defeasance_days": 1, "held_for_slr": "no"}
    for level, grade in GRADES.items():
        value = rng.randint(100, 900)
        ends = AS_OF + timedelta(days=rng.choice([40, 200, 400]))
        rows += [
            row("repos", value - 10, ends, coupon=0, counterparty="bank", collateral=level, collateral_value=value),
            grade | held | {"amount": value, "encumbered": "yes", "encumbered_until": ends},
            grade | held | {"amount": rng.randint(100, 500)},
        ]
    return rows


@pytest.mark.parametrize("seed", range(4))
def test_leaving_out_the_marks_flatters_no_ratio_and_passes_no_limit_that_is_broken(tmp_path, seed):
    rows = book_with_repos(random.Random(seed))
    bare = [position | {"encumbered": "", "encumbered_until": ""} for position in rows]
    marked, unmarked = (
        run_book(tmp_path, RULES, book, prepare=["lcr", "nsfr"], company=COMPANY) for book in (rows, bare)
    )
    assert "data.repo_collateral" not in [check.id for check in marked.checks]
    assert unmarked.check("data.repo_collateral").status == "flag"
    assert line(unmarked, "nsfr", "required").value == line(marked, "nsfr", "required").value
    # The collateral comes off at its whole value, where the marked bond's margin of 1% would not have.
    assert 0 <= line(marked, "lcr", "level_1").value - line(unmarked, "lcr", "level_1").value <= 9
    for name in ("level_2a", "level_2b"):
        assert line(unmarked, "lcr", name).value == line(marked, "lcr", name).value
    for bucket in ("1d", "7d", "14d", "30d"):
        verdict = marked.check(f"cumulative_mismatch.{bucket}").status
        assert unmarked.check(f"cumulative_mismatch.{bucket}").status in (verdict, "not_evaluated")


def test_a_mark_of_another_level_covers_nothing_in_the_statement_or_the_stock_ratios(tmp_path):
    rows = [
        row("repos", 90, "2026-10-05", coupon=0, counterparty="bank", collateral="level_1", collateral_value=100),
        row("slr_securities", 100, "2030-03-31", issuer="government", defeasance_days=1, held_for_slr="no"),
        row("non_slr_securities", 100, "2030-03-31", issuer="financial", encumbered="yes"),
    ]
    results = run_book(tmp_path, RULES, rows, prepare=["lcr", "stock_ratios"], company=COMPANY | {"slr_pct": 0})
    assert results.check("cumulative_mismatch.7d").status == "not_evaluated"
    assert line(results, "liquidity_ratios", "temporary").value == 0


def test_a_loan_files_own_collateral_column_is_not_read_for_the_statement(tmp_path):
    results = run_book(tmp_path, RULES, [row("term_loans", 100, "2030-03-31", collateral="Gold")])
    assert results.statements.structural_liquidity.inflows["5y"] == 100


def test_a_facility_goes_by_deposits_in_a_later_batch_and_with_no_customer_may_be_anyones(tmp_path):
    firm = {"counterparty": "small_business", "relationship": "no", "digital": "no"}
    facility = row("loan_commitments", 1, face_amount=1000, facility="credit", **firm)
    rows = [facility | {"customer": "A"}, facility, row("current_deposits", 10**8, customer="a", **firm)]
    results = run_file(write_book(tmp_path, RULES, rows, prepare=["lcr"], company=COMPANY), batch_rows=1)
    undrawn = line(results, "lcr", "undrawn")
    assert (undrawn.low, undrawn.high, undrawn.missing) == (150, 200, ["the customer column"])
