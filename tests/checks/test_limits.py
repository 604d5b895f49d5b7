from datetime import date
from decimal import Decimal

import pytest

from lender import BANK, NBFC, NHB, money, row, run_book

PAISA = Decimal("0.01")
SIDES = [(PAISA, "pass"), (0, "pass"), (-PAISA, "breach")]


@pytest.mark.parametrize(("extra", "status"), SIDES)
@pytest.mark.parametrize(
    ("rulebook", "check_id", "due", "limit"),
    [
        (NHB, "mismatch.14d", "2026-10-14", 15),
        (NHB, "mismatch.1m", "2026-10-31", 15),
        (NHB, "cumulative_mismatch.1y", "2027-09-30", 15),
        (NBFC, "cumulative_mismatch.7d", "2026-10-07", 10),
        (NBFC, "cumulative_mismatch.14d", "2026-10-14", 10),
        (NBFC, "cumulative_mismatch.1m", "2026-10-31", 20),
        (NBFC, "board.cumulative_mismatch.6m", "2027-03-31", Decimal("12.3")),
    ],
)
def test_a_mismatch_on_its_limit_and_a_paisa_to_either_side(tmp_path, rulebook, check_id, due, limit, extra, status):
    outflows = 10**14
    rows = [row("bonds", outflows, due), row("bank_placements", outflows * (100 - Decimal(limit)) / 100 + extra, due)]
    check = run_book(tmp_path, rulebook, rows, {"limits": {"cumulative_mismatch": {"6m": 12.3}}}).check(check_id)
    assert (check.status, check.headroom, check.limit) == (status, extra, -float(limit))
    assert (check.cure and (check.cure.amount, str(check.cure.by))) == ((PAISA, due) if status == "breach" else None)


def test_the_cure_is_the_least_that_cures(tmp_path):
    rows = [
        row("bonds", "1000.07", "2026-10-20", id="NCD-1"),
        row("bonds", 3, "2026-10-21", id="NCD-2"),
        row("cash", 10**6, id="TILL"),
    ]
    check = run_book(tmp_path, NHB, rows).check("mismatch.1m")
    assert (check.cure.not_before, check.cure.by) == (date(2026, 10, 15), date(2026, 10, 31))
    assert [account.id for account in check.accounts] == ["NCD-1", "NCD-2"]
    for amount, status in ((check.cure.amount, "pass"), (check.cure.amount - PAISA, "breach")):
        cured = [*rows, row("bank_placements", amount, check.cure.not_before, id="FD-1")]
        assert run_book(tmp_path, NHB, cured).check("mismatch.1m").status == status


@pytest.mark.parametrize(("extra", "status"), SIDES)
def test_rate_limits_on_their_limits_and_a_paisa_to_either_side(tmp_path, extra, status):
    rows = [row("term_deposits", 8000, "2027-03-01", modified_duration=0.3)]
    limits = {
        "equity_fall": {"shock_bp": 250, "max_pct": 15},
        "earnings_at_risk": {"shock_bp": 100, "max_pct": 5},
        "rate_gap": {"base": "net_worth", "max_pct": {"6m": 2000}},
    }
    amounts = {"net_worth": float(400 + extra), "net_interest_income": float(1000 + extra)}
    results = run_book(tmp_path, BANK, rows, {"limits": limits}, **amounts)
    assert {results.check(f"board.{name}").status for name in ("equity_fall", "earnings_at_risk", "rate_gap.6m")} == {
        status
    }


@pytest.mark.parametrize(("net_worth", "status"), [(240.01, "pass"), (240, "pass"), (239.99, "flag")])
def test_the_outlier_test_flags_and_never_breaches(tmp_path, net_worth, status):
    results = run_book(
        tmp_path, BANK, [row("term_deposits", 8000, "2027-03-01", modified_duration=0.3)], net_worth=net_worth
    )
    assert results.check("equity_outlier").status == status
    assert results.exit_code != 1


def test_a_limit_without_its_base_or_statement_is_not_evaluated(tmp_path):
    limits = {
        "equity_fall": {"shock_bp": 200, "max_pct": 15},
        "earnings_at_risk": {"shock_bp": 100, "max_pct": 5},
        "rate_gap": {"base": "earning_assets", "max_pct": {"6m": 10}},
        "cumulative_mismatch": {"3m": 15},
    }
    results = run_book(tmp_path, BANK, [row("cash", 5)], {"limits": limits})
    assert {check.id: (check.status, check.missing) for check in results.checks if check.id.startswith("board.")} == {
        "board.equity_fall": ("not_evaluated", ["net_worth"]),
        "board.earnings_at_risk": ("not_evaluated", ["net_interest_income"]),
        "board.rate_gap.6m": ("not_evaluated", ["earning_assets above zero"]),
        "board.cumulative_mismatch.3m": ("not_evaluated", ["a rulebook that has a liquidity statement"]),
    }


def test_earning_assets_are_performing_and_rate_sensitive(tmp_path):
    rows = [
        row("term_loans", 1, "2027-01-01"),
        row("term_loans", 4, asset_class="substandard", provision=2),
        row("cash", 4),
        row("fx_swaps_sell_buy", 8, "2027-01-01"),
    ]
    sheet = run_book(tmp_path, BANK, rows).balance_sheet
    assert {"assets": sheet.assets, "earning": sheet.earning_assets} == money(assets=7, earning=1)


def test_liquidity_ties_to_the_balance_sheet(tmp_path):
    rows = [row("term_loans", 1000, "2027-09-30", coupon=10), row("credit_lines_available", 50, "2026-11-01")]
    tie = next(
        tie for tie in run_book(tmp_path, NBFC, rows).statements.structural_liquidity.tie_out if tie.side == "inflows"
    )
    assert (tie.balance_sheet, tie.off_balance_sheet, tie.interest, tie.statement_total, tie.difference) == (
        1000,
        50,
        100,
        1150,
        0,
    )


@pytest.mark.parametrize(
    ("rulebook", "as_of", "status", "named"),
    [
        (NHB, date(2020, 10, 21), "pass", NHB),
        (NHB, date(2020, 10, 22), "flag", "overtaken"),
        (NHB, date(2025, 11, 28), "flag", NBFC),
        (NBFC, date(2015, 3, 31), "flag", "No shipped rulebook"),
    ],
)
def test_a_run_outside_the_rulebooks_dates_names_the_one_that_fits(tmp_path, rulebook, as_of, status, named):
    check = run_book(tmp_path, rulebook, [row("cash", 1)], as_of=as_of).check("rulebook.dates")
    assert check.status == status
    assert named in check.message
