"""A check that examined nothing is no pass."""

import pytest

from almcheck.checks.verdicts import row_doubts
from almcheck.model.resources import DEMO
from almcheck.report import verdict
from almcheck.report.counts import count_of, counts_of
from lender import BANK, NBFC, NHB, run_book, run_file, write_table

IDLE = [{"id": "C", "head": "cash", "amount": 10**6}, {"id": "E", "head": "equity_capital", "amount": 10**6}]
# All that two undated rows in a plain file can show. A new check that passes on them must earn its place here.
SEEN_IN_ANY_BOOK = {
    *("data.balance", "data.negative_side", "data.negative_amounts", "data.unit", "data.net_worth"),
    *("data.repeated_ids", "data.mangled_ids", "data.rows_without_id", "data.short_rows", "data.stray_lines"),
    *("data.unread_columns", "data.unheeded_remarks", "data.empty_file", "data.unlabelled_totals"),
    *("data.section_headings", "data.other_tables", "data.reliable", "rulebook.dates"),
}
LOAN = {"id": "L", "head": "term_loans", "amount": 10**6, "maturity_date": "2027-09-30", "coupon": 9}
DEBT = {"id": "B", "head": "term_borrowings", "amount": 10**6, "maturity_date": "2027-09-30", "coupon": 7}


def passed(results):
    return {check.id for check in results.checks if check.verdict == "pass"}


@pytest.mark.parametrize("rulebook", [BANK, NHB, NBFC, "rbi-bank-alm-2025", "rbi-irr-1999"])
def test_a_book_with_nothing_in_it_passes_only_what_any_book_shows(tmp_path, rulebook):
    results = run_book(tmp_path, rulebook, IDLE, {"trading_book": False}, net_worth=10**6)
    assert "data.balance" in passed(results)
    assert passed(results) - SEEN_IN_ANY_BOOK == set()


def test_nor_does_it_meet_a_limit_of_the_board(tmp_path):
    limits = {
        "mismatch": {"2m": 10},
        "cumulative_mismatch": {"3m": 10},
        "stock_ratios": {"commercial_paper_to_total_assets": 5},
        "earnings_at_risk": {"shock_bp": 100, "max_pct": 10},
        "rate_gap": {"base": "total_assets", "max_pct": {"1m": 10}},
    }
    results = run_book(tmp_path, NBFC, IDLE, {"limits": limits}, net_worth=10**6, net_interest_income=10**4)
    assert count_of(results, "board_limit").verdicts == "5 with nothing to test"


def test_blank_columns_give_no_check_anything_to_test(tmp_path):
    columns = ["start_date", "reset_date", "npa_date", "next_due_date", "first_instalment_date", "term_months"]
    columns += ["provision", "overdue_amount", "overdue_days", "instalment", "maturity_amount", "own_share"]
    columns += ["market_value", "rating", "defeasance_days", "instalments_left", "undrawn_amount", "customer"]
    rows = [LOAN | {"repayment": "emi"}, DEBT]
    with_blanks = run_book(tmp_path, NBFC, [row | dict.fromkeys(columns, "") for row in rows])
    assert passed(with_blanks) == passed(run_book(tmp_path, NBFC, rows))


@pytest.mark.parametrize(
    ("kind", "loan", "debt"),
    [
        ("long_overdue", {"overdue_days": 10, "overdue_amount": 5}, {}),
        ("later_dates", {"start_date": "2025-09-30"}, {}),
        ("term_differs", {}, {"start_date": "2025-09-30", "term_months": 24}),
        ("instalment_scale", {"repayment": "emi", "instalment": 87451}, {}),
        ("unused_reset", {"rate_type": "floating", "reset_date": "2026-12-31"}, {}),
        ("rated_in_default", {"rating": "AA"}, {}),
        ("share_fraction", {"own_share": 20}, {}),
        ("excess_provision", {"asset_class": "substandard", "provision": 150000}, {}),
    ],
)
def test_a_check_of_rows_passes_once_a_row_gives_it_something(tmp_path, kind, loan, debt):
    assert kind in row_doubts()["positions"]
    without = run_book(tmp_path, NBFC, [LOAN, DEBT]).check(f"data.{kind}")
    assert (without.status, without.verdict) == ("pass", "nothing_to_test")
    assert run_book(tmp_path, NBFC, [LOAN | loan, DEBT | debt]).check(f"data.{kind}").verdict == "pass"


def test_a_check_of_files_passes_once_a_file_gives_it_something(tmp_path):
    kinds = {"data.stated_unit", "data.stated_date", "data.printed_totals", "data.unmatched_filter", "data.same_file"}
    assert not kinds & passed(run_book(tmp_path, NBFC, IDLE))
    (tmp_path / "titled.csv").write_text(
        "Balances as on 30 September 2026 (Rs in lakh)\nid,head,amount\nC,cash,4\nD,cash,6\nTotal,,10\n"
    )
    files = [{"file": "titled.csv", "unit": "lakh"}]
    files.append({"file": write_table(tmp_path / "other.csv", IDLE[1:]), "where": {"id": ["E"]}})
    assert kinds <= passed(run_book(tmp_path, NBFC, [], positions=files))


def test_a_mismatch_with_no_outflows_keeps_its_status_and_its_exit_code(tmp_path):
    results = run_book(tmp_path, NHB, IDLE, as_of="2015-03-31", company={"total_assets": 10**6})
    check = results.check("mismatch.14d")
    assert (check.status, check.verdict) == ("pass", "nothing_to_test")
    results.checks = [check for check in results.checks if check.status == "pass"]
    assert (results.exit_code, verdict.headline(results)) == (0, "No limit was tested")
    assert verdict.tone(results) != "pass"


def test_a_company_without_deposits_meets_no_limit_on_them(tmp_path):
    company = {"deposit_taking": True, "housing_finance_company": True, "net_owned_fund": 10**6}
    results = run_book(tmp_path, NBFC, [LOAN, DEBT], company=company, prepare=["hfc_limits"])
    on_deposits = [check for check in results.checks if "deposits" in check.id and check.line]
    assert len(on_deposits) > 3
    assert [check.id for check in on_deposits if check.verdict == "pass"] == []


def test_the_counts_account_for_every_check_once():
    results = run_file(DEMO / "hfc" / "alm.yaml")
    assert sum(sum(count.numbers.values()) for count in counts_of(results)) == len(results.checks)
    boards = [check for check in results.checks if check.id.startswith("board.")]
    assert count_of(results, "board_limit").verdicts == f"2 in breach and {len(boards) - 2} met"
    assert results.check("capital.in_the_book").subject == "data"
    assert {"data.pool_unclaimed", "data.schedule_differs", "policy.trading_book"}.isdisjoint(passed(results))
