"""The limits of the HFC Directions, beyond the examples in the rulebook."""

import random
from datetime import date, timedelta

import pytest

from almcheck.model.resources import DEMO
from almcheck.report.sections.checks import every_limit
from lender import AS_OF, NBFC, row, run_book, run_file
from plain_loop import months_before


def limits(folder, rows, **company):
    return run_book(folder, NBFC, rows, prepare=["hfc_limits"], company=company)


def deposit(name, start, end, coupon=8):
    return row("public_deposits", 1000, end, id=name, start_date=start, coupon=coupon)


def test_deposits_of_the_wrong_period_are_counted_as_a_calendar_would(tmp_path):
    rng = random.Random(0)
    rows = []
    wrong = 0
    for at in range(300):
        start = AS_OF - timedelta(days=rng.randrange(300))
        end = months_before(start, -rng.choice([12, 60])) + timedelta(days=rng.choice([-1, 0, 0, 1]))
        # From a month's end, the next month's end is a whole month too.
        last = months_before(start, -60, 31 if (start + timedelta(days=1)).day == 1 else None)
        wrong += not months_before(start, -12) <= end <= last
        rows.append(deposit(f"FD{at}", start, end))
    assert limits(tmp_path, rows).check("deposits.tenor").value == wrong > 50


def test_a_breach_by_single_deposits_names_those_and_no_others(tmp_path):
    start = date(2026, 6, 15)
    rows = [deposit("sound", start, "2028-06-15"), deposit("short", start, "2027-01-15")]
    results = limits(tmp_path, [*rows, deposit("dear", start, "2028-06-15", 13)])
    assert [account.id for account in results.check("deposits.tenor").accounts] == ["short"]
    assert [account.id for account in results.check("deposits.rate").accounts] == ["dear"]


@pytest.mark.parametrize(
    ("check_id", "missing"),
    [
        ("deposits.tenor", "the start_date column"),
        ("deposits.rate", "the coupon column"),
        ("principal_business.housing", "the housing column"),
        ("liquid_assets.securities", "the market_value column"),
        ("ceiling.borrowings", "company.net_owned_fund"),
        ("capital.total", "company.risk_weighted_assets"),
    ],
)
def test_a_missing_fact_is_named_and_gives_no_verdict(tmp_path, check_id, missing):
    rows = [
        row("public_deposits", 1000, "2028-01-01"),
        row("mandatory_securities", 1000, "2028-01-01", issuer="government"),
    ]
    rows.append(row("term_loans", 9000, "2030-01-01"))
    check = limits(tmp_path, rows, liquid_assets_base=1000, tier1_capital=500, tier2_capital=0).check(check_id)
    assert (check.status, missing in check.missing) == ("not_evaluated", True)


def test_a_company_that_takes_no_deposits_is_told_why_those_limits_are_not_tested(tmp_path):
    results = limits(tmp_path, [row("cash", 1)], deposit_taking=False)
    assert not [check for check in results.checks if check.id.startswith(("deposits.", "liquid_assets."))]
    assert results.worksheets["deposit_limits"].reason == "The company takes no public deposits."


@pytest.mark.parametrize("fund", [0, -5])
def test_a_company_whose_fund_is_gone_does_not_pass_its_ceilings(tmp_path, fund):
    results = limits(tmp_path, [row("public_deposits", 1000, "2028-01-01")], net_owned_fund=fund)
    assert {results.check(f"ceiling.{name}").status for name in ("borrowings", "public_deposits")} == {"breach"}


def test_the_table_on_page_one_has_each_limit_with_its_headroom_and_paragraph():
    results = run_file(DEMO / "hfc" / "alm.yaml")
    rows = {
        table_row.cells[1].value: table_row.cells
        for table_row in every_limit(results).rows
        if table_row.style != "heading"
    }
    limits = [check for check in results.checks if check.line or check.id.startswith(("board.", "cumulative"))]
    assert {check.title for check in limits if check.subject != "data"} == set(rows)
    assert "Tier 1 capital is no more than the book shows" not in rows
    status, _, value, limit, headroom, source = rows["Tier 1 capital"]
    assert (status, round(value.value, 2), limit.value, headroom.value) == ("pass", 38.86, 10, (2390 - 615) * 10**7)
    assert source == "RBI HFC Directions 2025, para 20"


def test_a_deposit_that_has_fallen_due_still_answers_for_its_rate(tmp_path):
    rows = [deposit("due", "2025-09-30", AS_OF, 14), deposit("blank", "2026-06-15", "2028-06-15", "")]
    check = limits(tmp_path, rows).check("deposits.rate")
    assert (check.status, [account.id for account in check.accounts]) == ("breach", ["due"])


def test_a_closed_deposit_decides_no_limit_and_is_not_named(tmp_path):
    closed = [deposit("short", "2026-06-15", "2027-01-15", 14), deposit("blank", "", "2028-06-15", "")]
    rows = [deposit("sound", "2026-06-15", "2028-06-15"), *(account | {"amount": 0} for account in closed)]
    results = limits(tmp_path, rows)
    assert (results.check("deposits.tenor").status, results.check("deposits.tenor").value) == ("pass", 0)
    assert (results.check("deposits.rate").status, results.check("deposits.rate").value) == ("pass", 8)
    check = limits(tmp_path, [*rows, deposit("dear", "2026-06-15", "2028-06-15", 13)]).check("deposits.rate")
    assert (check.value, [account.id for account in check.accounts]) == (13, ["dear"])


def test_an_investments_provision_comes_off_each_statement_once(tmp_path):
    rows = [row("other_securities", 100, "2029-09-30", coupon=0, provision=30), row("reserves", 70)]
    statements = limits(tmp_path, rows).statements
    assert statements.rate_sensitivity["ALL"].assets["3y"] == statements.structural_liquidity.inflows["3y"] == 70
    assert [side.difference for side in statements.structural_liquidity.tie_out] == [0, 0]


@pytest.mark.parametrize("value", [30, -30])
def test_a_negative_holding_comes_off_the_liquid_assets_whatever_the_sign_of_its_value(tmp_path, value):
    bond = row("mandatory_securities", 100, "2030-01-01", issuer="government", market_value=100)
    results = limits(tmp_path, [bond, bond | {"amount": -30, "market_value": value}], statutory_holding=0)
    assert results.worksheets["deposit_limits"].line("free_securities").value == results.liquidity_coverage.stock == 70
