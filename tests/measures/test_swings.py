"""Worksheets of books that leave open when a row is due, or with what interest."""

from datetime import date
from decimal import Decimal

import pytest

from almcheck.rule_tools.example_book import open_bench
from almcheck.rulebook.provision import Example
from filled_sheets import overturned, worked
from lender import NBFC, own_rulebook, row, run_book, shipped, write_book
from seeded_books import day

BANK = "rbi-bank-alm-2025"
COUPON = ["the coupon column"]
TAKES_DEPOSITS = {"deposit_taking": True}
LOAN = {"head": "term_loans", "amount": 10**6, "maturity_date": "2031-09-05", "repayment": "emi"}
CONTRACTS = {
    "an annuity": LOAN,
    "a stated EMI": LOAN | {"instalment": 30000},
    "a moratorium": LOAN | {"first_instalment_date": "2027-06-05"},
    "capitalised interest": LOAN | {"first_instalment_date": "2027-06-05", "moratorium_interest": "capitalised"},
    "actual days": LOAN | {"day_count": "actual_360"},
    "an overdue part": LOAN | {"overdue_amount": 50000, "overdue_days": 20},
    "a bad loan": LOAN | {"asset_class": "substandard", "provision": 200000},
    "a flat rate": LOAN | {"interest_method": "flat", "start_date": "2026-01-05"},
    "equal parts": LOAN | {"repayment": "equal_principal"},
    "a credit balance": LOAN | {"amount": -(10**7)},
    "an unknown class": LOAN | {"secured": ""},
    "a put": LOAN | {"head": "bonds", "option_date": "2028-01-20"},
    "one payment": LOAN | {"head": "bonds", "repayment": "bullet", "frequency": 0},
}
OURS = {
    "columns": [{"id": "secured", "kind": "choice", "values": ["yes", "no"], "says": "Whether it is secured."}],
    "worksheets": [
        {
            "id": "due",
            "title": "What is due",
            "cite": "clause 1",
            "says": "Flows by when they are due.",
            "periods": [{"label": "Soon", "up_to": "6m"}, {"label": "Next", "up_to": "3y"}, {"label": "Later"}],
            "lines": [
                {"id": "first", "label": "First", "when": {}, "up_to": "1y"},
                {"id": "middle", "label": "Middle", "when": {}, "after": "1y", "up_to": "3y"},
                {"id": "last", "label": "Last", "when": {}, "after": "3y"},
                {"id": "whole", "label": "Whole", "formula": "first + middle + last"},
                {"id": "backed", "label": "Backed", "when": {"secured": "yes"}, "after": "2y", "dates": "contract"},
                {"id": "interest", "label": "Interest", "when": {}, "flows": "interest", "after": "1y"},
                {"id": "top", "label": "Top", "when": {}, "after": "2y", "by": "customer", "largest": 1},
                {"id": "big", "label": "Big", "when": {}, "after": "2y", "by": "customer", "above": "700000"},
                {"id": "stated", "label": "Stated", "when": {}, "view": "structural_liquidity", "flows": "both"}
                | {"after": "6m", "up_to": "3y", "by": "line"},
                {"id": "earnings", "label": "Earnings", "formula": "earnings_at_risk.per_100_bp"},
            ],
        }
    ],
}


def assert_no_filling_overturns(blank, filled):
    assert [fault for found in filled for fault in overturned(blank, found)] == []


def repaid_in_a_year(rate):
    """Of LOAN, instalment by instalment."""
    monthly = rate / 1200
    balance = LOAN["amount"]
    emi = balance * monthly / (1 - (1 + monthly) ** -60) if rate else balance / 60
    for _ in range(12):
        balance += balance * monthly - emi
    return LOAN["amount"] - balance


@pytest.fixture(scope="module")
def ours(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ours")
    return folder, own_rulebook(folder, NBFC, **OURS)


def test_an_emi_with_no_coupon_repays_between_what_the_plausible_rates_would(ours):
    sheet = run_book(*ours, [LOAN]).worksheets["due"]
    first = sheet.line("first")
    assert (float(first.low), float(first.high)) == pytest.approx((repaid_in_a_year(40), repaid_in_a_year(0)))
    assert first.missing == COUPON
    assert sheet.line("whole").value == LOAN["amount"]
    assert all(period.low is None or period.low >= 0 for period in sheet.line("stated").by_period)


def test_an_average_coupon_settles_it(ours):
    sheet = run_book(*ours, [LOAN], average_coupons={"term_loans": 9}).worksheets["due"]
    assert float(sheet.line("first").value) == pytest.approx(repaid_in_a_year(9))


@pytest.mark.parametrize("contract", CONTRACTS)
def test_the_range_of_a_blank_coupon_holds_every_rate_between_its_ends(ours, contract):
    other = row("term_loans", 650000, "2030-01-05", coupon=9, customer="B", secured="no")
    policy = {"prepayment": {"term_loans": {"annual_pct": 12}}}

    def at(coupon):
        own = {"customer": "A", "secured": "yes", "coupon": coupon} | CONTRACTS[contract]
        return worked(write_book(*ours, [own, other], policy))

    assert_no_filling_overturns(at(""), map(at, (0, 14, 27, 40)))


@pytest.mark.parametrize(("cash", "status"), [("138", "pass"), ("137.99", "not_evaluated"), ("114.99", "breach")])
def test_a_blank_coupon_withholds_a_verdict_only_where_a_plausible_rate_could_turn_it(tmp_path, cash, status):
    """Half a year's interest on 100 is at most 20, and outflows count at 115%."""
    rows = [row("cash", cash), row("bonds", 100, day(10))]
    check = run_book(tmp_path, NBFC, rows, company=TAKES_DEPOSITS).check("lcr")
    assert (check.status, check.missing) == (status, COUPON if status == "not_evaluated" else [])


@pytest.mark.parametrize(("coupon", "status"), [({}, "pass"), ({"coupon": None}, "not_evaluated")])
def test_an_example_leaves_a_coupon_open_only_if_it_says_so(coupon, status):
    rows = [row("cash", 115), row("bonds", 100, "+10d", **coupon)]
    example = Example(name="on the limit", given=rows, settings={"company": TAKES_DEPOSITS}, then={})
    rulebook = shipped(NBFC)[1]
    with open_bench() as bench:
        assert bench.run(rulebook, rulebook.plausibility, example).check("lcr").status == status


@pytest.mark.parametrize(
    "paper",
    [
        row("commercial_paper", 100, day(10)),
        row("bills_purchased", 100, day(10)),
        row("other_securities", 100, day(10), issuer="financial"),
        row("other_securities", 100, day(10), issuer="financial", start_date=day(-354)),
        row("other_securities", 100, day(900), issuer="financial", frequency=0),
        row("bonds", 100, day(10), maturity_amount=109),
        row("sundry_creditors", 100, day(10)),
    ],
    ids=lambda paper: " ".join(map(str, paper.values())),
)
def test_what_has_no_coupon_to_give_leaves_nothing_open(ours, paper):
    sheets = run_book(*ours, [paper]).worksheets
    assert [line.id for sheet in sheets.values() for line in sheet.lines if COUPON[0] in line.missing] == []


@pytest.mark.parametrize("terms", [{"start_date": day(-900)}, {"frequency": 2}, {"maturity_date": day(375)}])
def test_a_security_that_is_no_short_paper_may_have_a_coupon(tmp_path, terms):
    bond = row("other_securities", 100, day(10), issuer="financial") | terms
    assert run_book(tmp_path, NBFC, [bond]).worksheets["lcr"].line("inflows").missing == COUPON


def test_a_deposit_with_no_start_date_may_have_been_in_the_base_and_of_any_term(tmp_path):
    rows = [row("public_deposits", 1000, date(2028, 1, 5), coupon=8)]
    company = TAKES_DEPOSITS | {"liquid_assets_base": 700}
    results = run_book(tmp_path, NBFC, rows, company=company, prepare=["hfc_limits"])
    for check in map(results.check, ("liquid_assets.base", "deposits.tenor")):
        assert (check.status, check.missing) == ("not_evaluated", ["the start_date column"])


@pytest.mark.parametrize(("floor", "status"), [(2, "pass"), (10, "not_evaluated"), (23, "breach")])
def test_a_board_limit_on_a_line_is_open_as_far_as_the_slr_could_hold_securities_back(tmp_path, floor, status):
    rows = [row("slr_securities", 20, day(150)), row("cash", 2), row("fixed_assets", 78)]
    policy = {"limits": {"lines": {"liquidity_ratios.temporary_to_assets": {"at_least": floor}}}}
    results = run_book(tmp_path, BANK, rows, policy, prepare=["stock_ratios"], company={"slr_pct": 18})
    line = results.worksheets["liquidity_ratios"].line("temporary")
    assert (line.low, line.high, line.missing) == (2, 22, ["company.ndtl"])
    assert results.check("board.liquidity_ratios.temporary_to_assets").status == status


def test_deposits_that_may_be_bulk_leave_open_their_own_lines_and_the_securities_held_for_them(tmp_path):
    policy = {"behaviour": {"term_deposits": {"splits": {"structural_liquidity": {"14d": 20, "3y": 80}}}}}
    settings = {"prepare": ["stock_ratios", "foreign_liquidity"], "fx": {"USD": 80}}

    def book(*bulk):
        terms = ((600, 100, "INR"), (400, 900, "INR"), (5, 100, "USD"))
        rows = [
            row("term_deposits", amount, day(days), currency=currency, bulk=word)
            for (amount, days, currency), word in zip(terms, bulk, strict=True)
        ]
        rows.append(row("slr_securities", 200, day(5)))
        return worked(write_book(tmp_path, BANK, rows, policy, company={"ndtl": 1000, "slr_pct": 20}, **settings))

    blank = book("", "", "")
    freed = blank.figures["liquidity_ratios.short_assets"]
    assert (freed.low, freed.high) == (Decimal("0.2") * 120, Decimal("0.2") * 680)
    assert_no_filling_overturns(blank, [book("yes", "no", "yes"), book("no", "yes", "no"), book("no", "no", "no")])
