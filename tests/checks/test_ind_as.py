"""What is said of an Ind AS book: its tie-out, its undated lines, its doubts and its refusals."""

import io
from decimal import Decimal

import openpyxl
import pytest

from almcheck import Refusal
from almcheck.report.formats import render
from almcheck.workflows.explain.command import explain_position
from almcheck.workflows.what_if import Deal, limits_after
from lender import NBFC, filled, filled_from_its_ledger, money, own_rulebook, row, run_book, run_file, write_book

BANK_2025 = "rbi-bank-alm-2025"
LOANS = [
    row("term_loans", 880, "2030-01-15", id="L1", coupon=0),
    row("term_loans", 100, "2030-01-15", id="L2", asset_class="loss", provision=40),
]
DOLLARS = row("term_borrowings", 10, "2028-01-15", id="E1", currency="USD", coupon=5)
FX = {"USD": 90}


def line(code, head, amount, due=""):
    return {"id": code, "head": head, "amount": amount, "due": due}


def with_ledger(folder, rows, *lines, rulebook=NBFC, **settings):
    return filled_from_its_ledger(write_book(folder, rulebook, rows, trial_balance=list(lines), **settings))


@pytest.mark.parametrize("booked", [955, 940, 1005])
def test_no_difference_is_made_up_from_the_provisions(tmp_path, booked):
    results = run_file(with_ledger(tmp_path, LOANS, line("1", "term_loans", booked), line("2", "loan_provisions", 70)))
    tie = results.ledger_tie_out["term_loans"]
    assert (tie.accounts, tie.ledger, tie.difference) == (980, booked, 980 - booked)
    assert results.check("data.trial_balance").grave
    assert filled(results.statements.structural_liquidity.outflows) == money(over_5y=30)


def test_a_head_that_is_net_of_its_provisions_leaves_the_others_whole(tmp_path):
    lines = line("1", "term_loans", 980), line("2", "term_loans", -40), line("3", "loan_provisions", 30)
    results = run_file(with_ledger(tmp_path, LOANS, *lines))
    tie = results.ledger_tie_out["term_loans"]
    assert (tie.accounts, tie.difference, tie.net_of_provisions) == (940, 0, True)
    assert filled(results.statements.structural_liquidity.outflows) == money(over_5y=30)


def test_provisions_that_the_ledger_lacks_are_a_difference(tmp_path):
    results = run_file(with_ledger(tmp_path, LOANS, line("1", "term_loans", 980), line("2", "loan_provisions", 25)))
    assert {head: tie.difference for head, tie in results.ledger_tie_out.items()} == {
        "term_loans": 0,
        "loan_provisions": 15,
    }


def test_the_tie_out_is_in_the_report_and_the_workbook_even_when_it_passes(tmp_path):
    lines = line("1", "term_loans", 980), line("=2", "term_loans", -7, "non_cash"), line("3", "loan_provisions", 40)
    files = render(run_file(with_ledger(tmp_path, LOANS, *lines)), ["html", "xlsx"]).files
    sheet = openpyxl.load_workbook(io.BytesIO(files["statements.xlsx"]))["Ledger"]
    rows = [[cell.value for cell in cells] for cells in sheet.iter_rows()]
    assert ["Term loans", 973, -7, 980, 980, 0] in [cells[:6] for cells in rows]
    assert [cell.data_type for cells in sheet.iter_rows() for cell in cells if cell.value == "=2"] == ["s"]
    assert "Reconciling item, no cash" in files["report.html"].decode()


def test_a_finding_names_the_undated_lines_that_decide_it(tmp_path):
    rows = [row("cash", 100), row("bonds", 50, "2026-10-02", coupon=0)]
    company = {"deposit_taking": "yes"}
    lines = [line("C", "cash", 100), line("B", "bonds", 50), line("LEASE", "other_liabilities", 200)]
    results = run_file(with_ledger(tmp_path, rows, *lines, company=company))
    for name in ("cumulative_mismatch.7d", "lcr"):
        check = results.check(name)
        assert (check.status, [account.id for account in check.undated_lines]) == ("breach", ["LEASE"])
        assert "LEASE" in check.message
    lines[-1]["due"] = "2 years"
    assert run_file(with_ledger(tmp_path, rows, *lines)).check("cumulative_mismatch.7d").status == "pass"


def test_a_breach_that_stands_without_the_undated_lines_does_not_blame_them(tmp_path):
    rows = [row("cash", 10), row("bonds", 50, "2026-10-02", coupon=0)]
    check = run_file(with_ledger(tmp_path, rows, line("X", "other_liabilities", 5))).check("cumulative_mismatch.7d")
    assert (check.status, check.undated_lines) == ("breach", [])


def test_a_bank_s_non_cash_lines_are_neither_liquid_nor_outflows(tmp_path):
    rows = [row("cash", 100), row("call_borrowings", 50, "2026-10-02", coupon=0, counterparty="bank")]
    items = line("1", "cash", 30, "non_cash"), line("2", "cash", 7, "3d"), line("3", "call_borrowings", 9, "non_cash")
    settings = {"prepare": ["lcr", "nsfr"], "company": {"ndtl": 1000, "slr_pct": 18}}
    results = run_file(with_ledger(tmp_path, rows, *items, rulebook=BANK_2025, **settings))
    assert results.check("lcr").value == 200


@pytest.mark.parametrize(
    ("head", "due"),
    [("other_liabilities", "soon"), ("other_liabilities", "45"), ("loan_provisions", "2y"), ("guarantees", "1y")],
)
def test_a_due_that_cannot_be_used_is_refused(tmp_path, head, due):
    with pytest.raises(Refusal) as refusal:
        run_file(with_ledger(tmp_path, LOANS, line("1", "term_loans", 980), line("2", head, 5, due)))
    assert [(fault.file, fault.row, fault.column) for fault in refusal.value.faults] == [
        ("trial_balance.csv", 3, "due")
    ]


@pytest.mark.parametrize(
    ("given", "column"),
    [
        (LOANS[0] | {"own_share": 100.5}, "own_share"),
        (LOANS[0] | {"own_share": -1}, "own_share"),
        (row("bonds", 100, "2030-01-15", own_share=20), "own_share"),
        (DOLLARS | {"currency": "INR", "hedged_amount": 10, "hedged_coupon": 8}, "hedged_amount"),
        (DOLLARS | {"head": "term_loans", "hedged_amount": 900, "hedged_coupon": 8}, "hedged_amount"),
        (DOLLARS | {"hedged_amount": 900}, "hedged_coupon"),
        (DOLLARS | {"hedged_coupon": 8}, "hedged_amount"),
        (row("other_borrowings", 100, "2030-01-15", pool="P9"), "pool"),
        (row("credit_lines_available", 9, drawdown_date="2027-02-01", available_until="2027-01-31"), "drawdown_date"),
        (row("term_loans", 100, "2030-01-15", coupon=9, repayment="emi", interest_method="flat"), "instalment"),
        (row("term_loans", 100, repayment="emi", coupon=9, frequency=52, instalments_left=9), "next_due_date"),
    ],
)
def test_terms_that_cannot_be_scheduled_are_refused(tmp_path, given, column):
    with pytest.raises(Refusal) as refusal:
        run_book(tmp_path, NBFC, [given], fx=FX)
    assert [(fault.file, fault.row, fault.column) for fault in refusal.value.faults] == [("positions.csv", 2, column)]


@pytest.mark.parametrize(
    ("given", "doubt"),
    [
        (LOANS[0] | {"own_share": 0.2}, "data.share_fraction"),
        (DOLLARS | {"hedged_amount": 450, "hedged_coupon": 8}, "data.hedge_scale"),
        (DOLLARS | {"hedged_amount": 9000, "hedged_coupon": 8}, "data.hedge_scale"),
    ],
)
def test_a_share_or_a_hedge_out_of_scale_is_a_grave_doubt(tmp_path, given, doubt):
    check = run_book(tmp_path, NBFC, [given], fx=FX).check(doubt)
    assert (check.grave, [(account.file, account.row) for account in check.accounts]) == (True, [("positions.csv", 2)])


def test_the_managed_book_stands_beside_the_lender_s_own(tmp_path):
    book = run_book(tmp_path, NBFC, [LOANS[0] | {"own_share": 25}, LOANS[1]]).managed_books["term_loans"]
    assert (book.shared_rows, book.managed, book.others, book.own) == (1, 980, 660, 320)


@pytest.mark.parametrize("scale", [1, 4])
def test_a_shared_loan_s_schedule_may_be_its_own_or_the_whole_loan_s(tmp_path, scale):
    flows = [{"id": "L1", "date": day, "principal": 110 * scale} for day in ("2026-10-05", "2030-01-15")]
    results = run_book(tmp_path, NBFC, [LOANS[0] | {"own_share": 25}], cash_flows=flows)
    assert filled(results.statements.structural_liquidity.inflows) == money(_7d=110, _5y=110)


def test_a_hedged_borrowing_s_foreign_schedule_is_paid_in_the_swap_s_rupees(tmp_path):
    flows = [
        {"id": "E1", "date": day, "principal": 5, "interest": 1, "currency": "USD"}
        for day in ("2027-01-15", "2028-01-15")
    ]
    hedged = DOLLARS | {"hedged_amount": 800, "hedged_coupon": 10, "frequency": 1}
    outflows = run_book(tmp_path, NBFC, [hedged], cash_flows=flows, fx=FX).statements.structural_liquidity.outflows
    assert filled(outflows) == money(_6m=480, _3y=440, over_5y=100)


def test_only_the_retained_share_of_a_loan_can_be_sold(tmp_path):
    rows = [LOANS[0] | {"own_share": 25}, row("bonds", 440, "2026-10-02", coupon=0, id="B1")]
    after = limits_after(write_book(tmp_path, NBFC, rows), [Deal(kind="close", id="L1")])
    # A quarter of 880 comes in, against 440 going out.
    assert next(check.value for check in after if check.id == "cumulative_mismatch.7d") == pytest.approx(-50)


def test_a_split_says_that_it_drops_interest_and_repricing(tmp_path):
    loan = LOANS[0] | {"coupon": 9, "repayment": "emi", "rate_type": "floating", "reset_date": "2026-12-01"}
    policy = {"behaviour": {"term_loans": {"split": {"1y": 100}}}, "prepayment": {"term_loans": {"annual_pct": 9}}}
    results = run_book(tmp_path, NBFC, [loan], policy)
    said = results.check("policy.split_drops.term_loans")
    assert said.status == "flag"
    assert "Rs 880.00 bring no interest" in said.message
    assert "Rs 880.00 at floating rates do not reprice" in said.message
    assert results.check("policy.unapplied_prepayment.term_loans").status == "flag"


def test_a_pass_that_rests_on_prepayment_says_so_and_needs_an_approval(tmp_path):
    loan = row("term_loans", 12_000, "2036-10-05", coupon=0, repayment="emi")
    policy = {"prepayment": {"term_loans": {"annual_pct": 30}}}
    results = run_book(tmp_path, NBFC, [loan, row("bonds", 300, "2026-10-06", coupon=0)], policy)
    check = results.check("cumulative_mismatch.7d")
    assert (check.status, check.without_overrides) == ("pass", "breach")
    assert results.check("policy.behaviour_approved").status == "flag"


def test_a_rulebook_s_own_column_keeps_its_meaning(tmp_path):
    ours = own_rulebook(
        tmp_path, NBFC, columns=[{"id": "own_share", "kind": "number", "says": "The promoter's stake."}]
    )
    positions = [{"file": "positions.csv", "columns": {"own_share": "own_share"}}]
    assert run_book(tmp_path, ours, [LOANS[0] | {"own_share": 25}], positions=positions).balance_sheet.assets == 880


def test_explain_shows_a_share_a_hedge_and_a_reconciling_item(tmp_path):
    rows = [LOANS[0] | {"own_share": 25}, DOLLARS | {"hedged_amount": 850, "hedged_coupon": 8}]
    path = with_ledger(tmp_path, rows, line("FEES", "term_loans", Decimal(-7), "non_cash"), fx=FX)
    said = {name: " ".join(" ".join(explain_position(path, name)).split()) for name in ("L1", "E1", "FEES")}
    assert "The whole loan is Rs 880.00" in said["L1"]
    assert "It converts to Rs 900.00" in said["E1"]
    assert "The converted amount less the hedged one is no cash." in said["E1"]
    assert "flow-non-cash" in said["FEES"]
