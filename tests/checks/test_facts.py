"""A fact that is passed over or contradicted is reported, and a limit that it could turn has no verdict."""

from datetime import timedelta

import pytest

from almcheck.model.refusal import Refusal
from lender import AS_OF, NBFC, filled, money, own_rulebook, row, run_book, run_file, write_book

BANK = "rbi-bank-alm-2025"
WEEK = "cumulative_mismatch.7d"


def day(days):
    return str(AS_OF + timedelta(days=days))


def balanced(*rows):
    """With the equity or the premises that make the sides equal."""
    owed = ("bonds", "commercial_paper", "public_deposits", "term_borrowings", "inter_corporate_deposits")
    owed += ("savings_deposits", "call_borrowings", "other_borrowings", "other_liabilities")
    net = sum(-given["amount"] if given["head"] in owed else given["amount"] for given in rows)
    whole = [*rows, row("reserves", net) if net > 0 else row("fixed_assets", -net)]
    return [{"id": f"R{number}"} | given for number, given in enumerate(whole)]


def paper(amount):
    return row("commercial_paper", amount, day(5), coupon=0)


def doubts(results):
    return {check.id.removeprefix("data.") for check in results.checks if check.grave and check.status == "flag"}


DATED_ACCOUNT = row("bank_current_accounts", 100, day(270), id="FD")
DEFAULTED = row("term_loans", 50, day(900), coupon=0, customer="c7", asset_class="substandard")
# Each row makes the first week hold as it is read, and not as its other fact has it.
TURNING = {
    "unused.maturity_date": [DATED_ACCOUNT, paper(100)],
    "unused.lock_in_date": [row("bank_placements", 100, day(3), coupon=0, lock_in_date=day(60)), paper(100)],
    "unused.withdrawable": [row("inter_corporate_deposits", 100, day(200), coupon=0, withdrawable="yes")],
    "unused.encumbered": [row("other_assets", 100, day(3), encumbered="yes"), paper(100)],
    "unused.option_date": [row("other_liabilities", 100, day(200), option_date=day(4))],
    "rated_in_default": [row("other_securities", 100, day(3), coupon=0, rating="D"), paper(100)],
    "customer_in_default": [row("term_loans", 100, day(3), coupon=0, customer="C7"), DEFAULTED, paper(100)],
    "term_differs": [row("bonds", 100, day(370), coupon=0, start_date="2025-10-05", term_months=12)],
    "maturity_amount_differs": [
        row("public_deposits", 100, day(5), coupon=8, frequency=4, maturity_amount=148),
        row("cash", 100),
    ],
    "first_instalment_differs": [
        row("term_borrowings", 120, "2027-09-30", coupon=0, repayment="equal_principal", frequency=4)
        | {"first_instalment_date": "2024-01-05"}
    ],
    "instalment_differs": [
        row("term_loans", 1200, "2028-09-05", coupon=0, repayment="emi", instalment=150),
        paper(150),
    ],
    "long_overdue": [row("term_loans", 100, day(3), coupon=0, overdue_days=140), paper(100)],
    "pool_unclaimed": [row("term_loans", 100, day(3), coupon=0, pool="P"), paper(100)],
    "unused_instalment": [row("term_borrowings", 1200, "2028-09-05", coupon=0, frequency=12, instalment=50)],
}


@pytest.mark.parametrize("kind", TURNING)
def test_a_limit_that_the_other_reading_would_break_has_no_verdict(tmp_path, kind):
    results = run_book(tmp_path, NBFC, balanced(*TURNING[kind]))
    limit = results.check(WEEK)
    assert (limit.status, limit.value, limit.headroom) == ("not_evaluated", None, None)
    assert f"data.{kind}" in limit.message
    assert kind in doubts(results)
    assert WEEK not in {shift.id for stress in results.challenge.stresses for shift in stress.limits}


def test_a_fact_that_turns_nothing_is_reported_and_the_verdict_stands(tmp_path):
    results = run_book(tmp_path, NBFC, balanced(DATED_ACCOUNT, row("cash", 120), paper(100)))
    doubt = results.check("data.unused.maturity_date")
    assert (doubt.status, doubt.grave, [account.id for account in doubt.accounts]) == ("flag", False, ["FD"])
    assert (results.check(WEEK).status, results.check(WEEK).value) == ("pass", 120)


def test_an_accepted_doubt_gives_the_verdict_back(tmp_path):
    accept = {"data.unused.maturity_date": "It is the date of the account's review."}
    results = run_book(tmp_path, NBFC, balanced(DATED_ACCOUNT, paper(100)), accept=accept)
    assert (results.check(WEEK).status, results.check("data.reliable").status) == ("pass", "pass")


def test_a_breach_that_the_other_reading_would_mend_has_no_verdict(tmp_path):
    rows = balanced(row("bonds", 100, day(5), coupon=0, start_date="2026-01-05", term_months=24))
    assert run_book(tmp_path, NBFC, rows).check(WEEK).status == "not_evaluated"


def test_two_doubts_that_turn_a_limit_only_together_are_both_named(tmp_path):
    rated = row("other_securities", 8, day(3), coupon=0, rating="D")
    rows = balanced(DATED_ACCOUNT | {"amount": 8}, rated, row("cash", 84), paper(100))
    message = run_book(tmp_path, NBFC, rows).check(WEEK).message
    assert "data.rated_in_default and data.unused.maturity_date" in message


def test_a_fact_with_no_day_is_tried_in_every_bucket(tmp_path):
    rows = balanced(row("inter_corporate_deposits", 100, day(200), coupon=0, withdrawable="yes"), row("cash", 500))
    results = run_book(tmp_path, NBFC, rows, policy={"limits": {"mismatch": {"2m": 10}}})
    assert (results.check(WEEK).status, results.check("board.mismatch.2m").status) == ("pass", "not_evaluated")


def test_a_bank_s_coverage_ratio_is_tested_again(tmp_path):
    bonds = row("non_slr_securities", 200, day(900), coupon=7, issuer="government", market_value=200, rating="D")
    rows = balanced(bonds, row("call_borrowings", 100, day(1), coupon=0))
    results = run_book(tmp_path, BANK, rows, prepare=["lcr"], company={"ndtl": 100, "slr_pct": 18})
    assert results.check("lcr").status != "pass"
    assert "rated_in_default" in doubts(results)


def test_facts_that_agree_or_say_nothing_raise_no_doubt(tmp_path):
    rows = balanced(
        row("bank_current_accounts", 100, encumbered="no", overdue_days=0, option_date="2020-01-01"),
        row("bank_placements", 100, day(200), coupon=7, lock_in_date=day(20)),
        row("public_deposits", 100, "2027-03-05", coupon=8, frequency=4, maturity_amount=102)
        | {"start_date": "2025-03-05", "term_months": 24},
        row("term_loans", 1200, "2028-09-05", coupon=12, repayment="emi", instalment=56.49, encumbered="yes")
        | {"first_instalment_date": "2020-02-05", "customer": "C8"},
        DEFAULTED,
    )
    results = run_book(tmp_path, NBFC, rows)
    assert [check.id for check in results.checks if check.id.startswith("data.") and check.status != "pass"] == []


@pytest.mark.parametrize("batch_rows", [1, 2, 100])
def test_a_customer_s_accounts_are_compared_across_batches(tmp_path, batch_rows):
    standard = [
        row("term_loans", 10, day(900), coupon=0, customer=f"C{number}", id=f"L{number}") for number in range(9)
    ]
    results = run_file(write_book(tmp_path, NBFC, balanced(*standard, DEFAULTED)), batch_rows=batch_rows)
    assert [account.id for account in results.check("data.customer_in_default").accounts] == ["L7"]


@pytest.mark.parametrize(
    ("flows", "kind"),
    [
        ([(day(370), 90, "")], "schedule_differs"),
        ([(day(5), 30, "")] * 3, "schedule_on_one_day"),
        ([(day(5), 90, 900)], "schedule_interest_differs"),
    ],
)
def test_a_schedule_is_compared_with_its_row(tmp_path, flows, kind):
    flows = [{"id": "T1", "date": date, "principal": paid, "interest": interest} for date, paid, interest in flows]
    rows = balanced(row("term_borrowings", 90, day(5), id="T1", coupon=9))
    results = run_book(tmp_path, NBFC, rows, cash_flows=flows)
    assert doubts(results) == {kind}
    assert results.check(WEEK).status != "pass"


def test_certificates_are_compared_with_their_pool(tmp_path):
    loans = row("term_loans", 9, day(900), coupon=9, repayment="emi", pool="P")
    results = run_book(tmp_path, NBFC, balanced(loans, row("other_borrowings", 90, day(1200), coupon=8, pool="P")))
    assert "pool_too_small" in doubts(results)


@pytest.mark.parametrize(
    ("periods", "doubted"),
    [
        ({"Corporate paper": 45, "Bills": 2}, True),
        ({"Bills": 2, "mandatory_securities": 45}, False),
        ({"other securities": 2, "Corporate paper": 45}, False),
        ({"other securities": 45, "Bills": 2}, True),
    ],
)
def test_a_row_is_not_sold_sooner_than_the_policy_allows(tmp_path, periods, doubted):
    bond = row("other_securities", 100, day(900), coupon=0, listed="yes", book="trading", defeasance_days=5)
    results = run_book(tmp_path, NBFC, balanced(bond, paper(100)), {"trading_book": {"defeasance_days": periods}})
    assert results.check(WEEK).status == ("not_evaluated" if doubted else "pass")


@pytest.mark.parametrize(("due", "doubted"), [(119.56, False), (134.56, True)])
def test_a_maturity_amount_is_held_against_the_coupon(tmp_path, due, doubted):
    """Two years at 9% compounded quarterly come to 119.48, and at 16% a year to 134.56."""
    deposit = row("public_deposits", 100, "2028-03-31", coupon=9, frequency=0, start_date="2026-03-31")
    results = run_book(tmp_path, NBFC, balanced(deposit | {"maturity_amount": due}))
    assert doubts(results) == ({"maturity_amount_above_coupon"} if doubted else set())


def test_a_term_that_moves_no_bucket_may_still_break_a_limit_on_terms(tmp_path):
    deposit = row("public_deposits", 100, "2031-01-15", coupon=8, start_date="2026-01-15", term_months=66)
    results = run_book(tmp_path, NBFC, balanced(deposit), prepare=["hfc_limits"], company={"deposit_taking": True})
    assert results.check("deposits.tenor").status == "not_evaluated"


def test_the_kind_of_a_loan_s_undrawn_facility_is_no_unused_fact(tmp_path):
    limit = row("cash_credit", 100, day(300), counterparty="corporate", facility="credit")
    for undrawn, is_reported in ((50, False), ("", True)):
        results = run_book(tmp_path, BANK, balanced(limit | {"undrawn_amount": undrawn}), prepare=["lcr"])
        assert any(check.id == "data.unused.facility" for check in results.checks) == is_reported


@pytest.mark.parametrize(("duration", "doubted"), [(2.2, True), (11.7, False)])
def test_a_bond_s_duration_is_held_against_its_coupon_and_term(tmp_path, duration, doubted):
    bond = row("slr_securities", 100, "2052-03-31", coupon=7.1, modified_duration=duration)
    assert ("duration_scale" in doubts(run_book(tmp_path, "rbi-irr-2010", balanced(bond)))) == doubted


def test_a_borrowing_cannot_be_hidden_as_no_cash(tmp_path):
    ledger = [{"head": "cash", "amount": 90}, {"head": "commercial_paper", "amount": 90, "due": "non_cash"}]
    assert doubts(run_book(tmp_path, NBFC, [row("cash", 90)], trial_balance=ledger)) == {"non_cash_borrowings"}


@pytest.mark.parametrize(("start", "bucket"), [("2025-08-31", "_7d"), ("2025-08-28", "_6m")])
def test_a_bond_that_starts_and_ends_on_month_ends_pays_on_month_ends(tmp_path, start, bucket):
    bond = row("bonds", 1000, "2027-02-28", coupon=9, start_date=start)
    statement = run_book(tmp_path, NBFC, [bond], as_of="2026-08-28").statements.structural_liquidity
    interest = next(line.amounts for line in statement.lines if line.id == "interest_outflow")
    assert filled(interest) == money(_6m=45) | money(**{bucket: 45})


COVER = {"id": "cover", "kind": "money", "says": "What secures it."}
SHEET = {
    "id": "w",
    "title": "W",
    "cite": "1",
    "says": "W.",
    "lines": [{"id": "a", "label": "A", "when": {}, "of": "cover"}],
}


@pytest.mark.parametrize(
    ("bounds", "cover", "doubted"),
    [(None, 100_000, False), (None, 100_001, True), (None, -1, True), ([0.5, 2], 49, True), ([0.5, 2], 200, False)],
)
def test_a_rulebook_s_own_money_has_bounds(tmp_path, bounds, cover, doubted):
    column = COVER | ({"times_amount": bounds} if bounds else {})
    ours = own_rulebook(tmp_path, NBFC, columns=[column], worksheets=[SHEET])
    results = run_book(tmp_path, ours, balanced(row("cash", 100, cover=cover)))
    assert doubts(results) == ({"out_of_scale.cover"} if doubted else set())


def test_a_lender_may_declare_more_but_its_rulebook_is_then_doubted(tmp_path):
    entry = {"id": "reviews", "cite": "1", "says": "A review date.", "columns": ["maturity_date"]}
    results = run_book(tmp_path, own_rulebook(tmp_path, NBFC, ignored_facts=[entry]), balanced(DATED_ACCOUNT))
    assert doubts(results) == {"looser_rulebook"}
    with pytest.raises(Refusal, match="Did you mean maturity_date"):
        run_book(tmp_path, own_rulebook(tmp_path, NBFC, ignored_facts=[entry | {"columns": ["maturity"]}]), [paper(1)])
