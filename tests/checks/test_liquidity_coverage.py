import random
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction

import pytest

from lender import AS_OF, NBFC, NHB, row, run_book

PAISA = Decimal("0.01")
SIDES = [(PAISA, "pass"), (0, "pass"), (-PAISA, "breach")]
BOUND = {"deposit_taking": True}
SOON = "2026-10-20"
LATER = "2030-01-01"


def approved(amount, **more):
    return row("mandatory_securities", amount, LATER, **{"issuer": "government", **more})


def test_a_published_ratio_is_reproduced_from_positions(tmp_path):
    """LIC Housing Finance, fourth quarter of 2022-23, in Rs crore. Only the totals are the company's."""
    rows = [
        row("bank_current_accounts", "1473.90"),
        row("mandatory_securities", 2500, LATER, issuer="government"),
        row("other_securities", 1000, SOON, issuer="government"),
        row("bonds", "6000.00", SOON, coupon=0),
        row("public_deposits", "3006.27", SOON, coupon=0),
        row("term_loans", "3718.10", SOON, coupon=0),
        row("credit_lines_available", 10000, SOON),
    ]
    results = run_book(tmp_path, NBFC, rows, unit="crore")
    found = results.liquidity_coverage
    assert (found.stock, round(found.net_outflows / 10**7, 2)) == (Decimal("4473.90") * 10**7, Decimal("2589.30"))
    assert found.stressed_inflows > found.inflow_cap
    assert (round(results.check("lcr").value, 2), results.check("lcr").status) == (172.78, "pass")


@pytest.mark.parametrize(("extra", "status"), SIDES)
@pytest.mark.parametrize(
    ("check_id", "inflows", "needed"), [("lcr", 0, 115), ("lcr", 40, 85), ("lcr", 900, "28.75"), ("board.lcr", 0, 138)]
)
def test_coverage_on_its_floor_and_a_paisa_to_either_side(tmp_path, check_id, inflows, needed, extra, status):
    scale = 10**12
    rows = [
        row("cash", Decimal(needed) * scale + extra),
        row("bonds", 100 * scale, SOON, coupon=0),
        row("term_loans", inflows * scale, SOON, coupon=0),
    ]
    check = run_book(tmp_path, NBFC, rows, {"limits": {"lcr": {"min_pct": 120}}}, company=BOUND).check(check_id)
    assert (check.status, check.headroom) == (status, extra)
    assert (check.cure and check.cure.amount) == (PAISA if status == "breach" else None)


@pytest.mark.parametrize(
    ("company", "status"),
    [
        ({}, "not_evaluated"),
        ({"total_assets": 10**9}, "not_evaluated"),
        ({"deposit_taking": False}, "not_evaluated"),
        ({"public_deposits": 1}, "breach"),
        ({"total_assets": 5 * 10**10}, "breach"),
        ({"total_assets": 10**9, "deposit_taking": False}, None),
    ],
)
def test_a_shortfall_is_a_breach_only_for_a_company_known_to_be_bound(tmp_path, company, status):
    results = run_book(tmp_path, NBFC, [row("cash", 1), row("bonds", 100, SOON, coupon=0)], company=company)
    assert {check.id: check.status for check in results.checks}.get("lcr") == status
    assert results.liquidity_coverage.ratio == pytest.approx(100 / 115)


def test_deposits_in_the_book_outweigh_a_denial(tmp_path):
    company = {"total_assets": 10**9, "deposit_taking": False}
    assert (
        run_book(tmp_path, NBFC, [row("public_deposits", 100, SOON, coupon=0)], company=company).check("lcr").status
        == "breach"
    )


@pytest.mark.parametrize(
    ("cash", "unknown", "status"), [(115, 50, "pass"), (65, 50, "not_evaluated"), (64, 50, "breach")]
)
def test_securities_of_unknown_issuer_decide_nothing(tmp_path, cash, unknown, status):
    rows = [row("cash", cash), row("other_securities", unknown, LATER), row("bonds", 100, SOON, coupon=0)]
    assert run_book(tmp_path, NBFC, rows, company=BOUND).check("lcr").status == status


@pytest.mark.parametrize(
    ("free", "pledged", "required", "stock"),
    [(70, 30, 100, 70), (90, 10, 100, 80), (90, 10, None, 72), (50, 0, 100, 50)],
)
def test_the_statutory_cap_is_on_the_required_holding(tmp_path, free, pledged, required, stock):
    rows = [approved(free), approved(pledged, encumbered="yes")]
    assert run_book(tmp_path, NBFC, rows, company={"statutory_holding": required}).liquidity_coverage.stock == stock


@pytest.mark.parametrize("required", [None, 60, 200])
def test_no_issuer_of_a_mandatory_security_takes_the_stock_outside_its_range(tmp_path, required):
    def stock(issuer):
        rows = [row("cash", 7), approved(40), approved(100, issuer=issuer)]
        return run_book(tmp_path, NBFC, rows, company={"statutory_holding": required}).worksheets["lcr"].line("stock")

    blank = stock("")
    assert (blank.missing, blank.low >= 7) == (["the issuer column"], True)
    for issuer in ("government", "public_20", "sovereign_50", "financial"):
        assert blank.low <= stock(issuer).value <= blank.high


@pytest.mark.parametrize(
    ("cash", "status"), [(105, "pass"), (104, "not_evaluated"), (15, "not_evaluated"), (14, "breach")]
)
def test_a_repo_with_no_marked_collateral_may_hold_the_liquid_securities(tmp_path, cash, status):
    rows = [
        row("cash", cash),
        row("other_securities", 100, LATER, issuer="government"),
        row("repos", 90, "2026-12-31", coupon=0),
        row("bonds", 100, SOON, coupon=0),
    ]
    assert run_book(tmp_path, NBFC, rows, company=BOUND).check("lcr").status == status


@pytest.mark.parametrize("rulebook", [NBFC, NHB])
def test_selling_what_a_repo_may_hold_is_a_grave_doubt_that_names_the_security(tmp_path, rulebook):
    def results(**marked):
        bond = row("other_securities", 100, LATER, id="GS", listed="yes", defeasance_days=2, **marked)
        return run_book(tmp_path, rulebook, [bond, row("repos", 90, "2026-12-31", id="RP")])

    doubt = results().check("data.repo_collateral")
    assert (doubt.grave, doubt.value, [account.id for account in doubt.accounts]) == (True, 90, ["GS"])
    assert results(encumbered="yes").check("data.repo_collateral").status == "pass"


def test_a_book_with_no_repo_has_no_worksheet_or_check_on_them(tmp_path):
    results = run_book(tmp_path, NBFC, [row("cash", 1), row("repos", 0, SOON)])
    assert "repo_collateral" not in results.worksheets
    assert "data.repo_collateral" not in {check.id for check in results.checks}


def test_the_report_says_what_is_assumed_of_deposits_that_can_be_withdrawn(tmp_path):
    results = run_book(tmp_path, NBFC, [row("cash", 1), row("public_deposits", 900, LATER, withdrawable="yes")])
    assert results.worksheets["lcr"].line("withdrawable_deposits").value == 900
    assert "withdrawable_deposits" in {assumption.id for assumption in results.assumptions}


def test_a_stress_reaches_the_ratio_and_an_override_does_not(tmp_path):
    rows = [row("cash", 23), row("public_deposits", 100, SOON, coupon=0), row("public_deposits", 1000, LATER, coupon=0)]
    results = run_book(tmp_path, NBFC, rows, {"behaviour": {"public_deposits": {"split": {"7d": 5, "1y": 95}}}})
    assert (results.check("lcr").status, results.check("lcr").value) == ("breach", 20)
    withdrawals = next(stress for stress in results.challenge.stresses if stress.id == "early-withdrawals")
    shift = next(shift for shift in withdrawals.limits if shift.id == "lcr")
    assert shift.would_be_value == 10


def test_a_floor_under_a_rulebook_without_the_ratio_is_not_evaluated(tmp_path):
    results = run_book(tmp_path, NHB, [row("cash", 1)], {"limits": {"lcr": {"min_pct": 100}}})
    assert (results.check("board.lcr").status, results.liquidity_coverage) == ("not_evaluated", None)


@pytest.mark.parametrize("seed", range(8))
def test_random_books_agree_with_a_plain_loop(tmp_path, seed):
    chance = random.Random(seed)
    rows = []
    kinds = [
        ("government", "", 100),
        ("public_20", "", 85),
        ("corporate", "AA-", 85),
        ("corporate", "A+", 50),
        ("corporate", "BB", 0),
        ("financial", "AAA", 0),
    ]
    stock = outflows = inflows = Fraction(0)
    for _ in range(60):
        head = chance.choice(["bonds", "loan_commitments", "term_loans", "other_securities"])
        amount = chance.randint(1, 10**6)
        days = chance.randint(25, 35)
        rows.append(row(head, amount, AS_OF + timedelta(days), coupon=0))
        if head == "other_securities":
            issuer, rating, weight = chance.choice(kinds)
            pledged = chance.random() < 0.3
            value = chance.randint(1, 10**6)
            rows[-1] |= {
                "issuer": issuer,
                "rating": rating,
                "market_value": value,
                "encumbered": "yes" if pledged else "",
            }
            stock += 0 if pledged else Fraction(value * weight, 100)
            inflows += amount if days <= 30 and not pledged and not weight else 0
        elif days <= 30:
            inflows += amount if head == "term_loans" else 0
            outflows += 0 if head == "term_loans" else amount
    net = outflows * 115 / 100 - min(inflows * 3 / 4, outflows * 115 / 100 * 3 / 4)
    assert run_book(tmp_path, NBFC, rows).liquidity_coverage.ratio == float(100 * stock / net)
