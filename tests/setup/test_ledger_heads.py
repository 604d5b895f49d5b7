"""The head and the `due` that are proposed for a ledger's line. None is a blank, which is left to the user."""

import csv
from datetime import date
from functools import cache
from pathlib import Path

import pytest

from almcheck.rulebook.folder import find_folder, read_rulebook
from almcheck.setup.heads import Guess, Heads
from almcheck.setup.project import start
from almcheck.workflows.check import load
from lender import write_table

HFC, BANK = "rbi-nbfc-alm-2025", "rbi-bank-alm-2025"


@cache
def heads(rulebook=HFC):
    return Heads(load(read_rulebook(find_folder(rulebook, Path()))))


@pytest.mark.parametrize(
    ("name", "side", "head"),
    [
        ("Unamortized processing fees", "credit", "term_loans"),
        ("Unamortised DSA commission", "debit", "term_loans"),
        ("EIR adjustment on NCDs", "debit", "bonds"),
        ("Unamortised premium on debentures", "credit", "bonds"),
        ("Unamortised processing fee on bank loans", "debit", "term_borrowings"),
        ("Unamortised expenses", "debit", "other_assets"),
        ("Derivative asset - CCS", "debit", "other_assets"),
        ("Interest rate swap MTM", "credit", "other_liabilities"),
        ("Cash flow hedging reserve", "debit", "reserves"),
        ("ROU asset - buildings", "debit", "fixed_assets"),
        ("Accumulated depreciation - ROU", "credit", "fixed_assets"),
        ("DTL on special reserve", "credit", "other_liabilities"),
        ("Interest accrued but not due on NCDs", "credit", "interest_payable"),
        ("Interest accrued and not yet due", "credit", "interest_payable"),
        ("Interest Accrued on Term Loans from Banks", "credit", "interest_payable"),
        ("Interest Accrued on NCDs", "credit", "interest_payable"),
        ("Intt. accrued on borrowings", "credit", "interest_payable"),
        ("Interest Accrued on Fixed Deposits", "credit", "interest_payable"),
        ("Interest Accrued on Fixed Deposits", "debit", "other_assets"),
        ("Accrued Interest on Investments", "debit", "other_assets"),
        ("Unamortised Processing Fees on Term Loans", "debit", "term_borrowings"),
        ("MTM Loss on Derivatives Payable", "credit", "other_liabilities"),
        ("Mark to market gain receivable", "debit", "other_assets"),
    ],
)
def test_a_line_that_is_no_cash(name, side, head):
    assert heads().for_ledger_line(name, side) == Guess(head, "non_cash")


@pytest.mark.parametrize(
    ("name", "side", "head"),
    [
        ("Lease liability", "credit", "other_liabilities"),
        ("Provision for gratuity", "credit", "provisions"),
        ("Interest accrued and due on deposits", "credit", "interest_payable"),
        ("Interest accrued & due on borrowings", "credit", "interest_payable"),
        ("Interest accrued and due but not paid", "credit", "interest_payable"),
        ("Interest accrued on matured deposits", "credit", "interest_payable"),
        ("Interest accrued on working capital loans", "credit", "interest_payable"),
        ("Interest accrued", "credit", "interest_payable"),
        ("Interest accrued & due on loans", "debit", "other_assets"),
        ("Interest accrued on staff loans", "debit", "other_assets"),
        ("MTM margin payable", "credit", "other_liabilities"),
        ("Provision for Standard Assets", "credit", "loan_provisions"),
        ("Provision for Standard Assets", "debit", "reserves"),
        ("Provision for interest on loans", "credit", "provisions"),
        ("Staff Loans", "debit", "other_assets"),
        ("Interest on staff loans", "credit", "reserves"),
        ("Premium payable on derivatives", "credit", "other_liabilities"),
        ("Excess interest spread receivable", "debit", "other_assets"),
        ("Amortisation of borrowing cost", "debit", "reserves"),
        ("Depreciation on right of use assets", "debit", "reserves"),
        ("MTM loss on derivatives", "debit", "reserves"),
        ("Deferred tax expense", "debit", "reserves"),
        ("Interest on loans", "credit", "reserves"),
        ("Loan against shares", "debit", "term_loans"),
        ("Co-lending loans - own share", "debit", "term_loans"),
        ("Bank TL", "credit", "term_borrowings"),
        ("Tata Capital term loan", "credit", "term_borrowings"),
        ("FDS WITH BANKS", "debit", "bank_placements"),
    ],
)
def test_a_line_whose_due_is_not_proposed(name, side, head):
    assert heads().for_ledger_line(name, side) == Guess(head)


@pytest.mark.parametrize(
    ("name", "side"),
    [
        ("National Housing Bank refinance", "debit"),
        ("Bank TL", "debit"),
        ("Housing loans", "credit"),
        ("Cash collateral for securitisation", "debit"),
        ("Unpaid dividend account - Alpha Bank", "debit"),
        ("Insurance premium collected", "credit"),
        ("Loan insurance premium funded", "debit"),
        ("Loan disbursement cheques issued", "credit"),
        ("Alpha Capital", "credit"),
        ("Term loans", None),
        ("Fixed deposits", None),
    ],
)
def test_a_line_in_doubt_is_left_blank(name, side):
    assert heads().for_ledger_line(name, side) == Guess()


def test_a_common_word_does_not_take_a_line_out_of_its_groups_side():
    assert heads().for_ledger_line("Alpha Bank 42", "debit", ["Loans (Liability)"], "credit") == Guess()
    assert heads().for_ledger_line("GST input", "debit", ["Duties & Taxes"], "credit") == Guess("other_assets")


def test_a_group_shows_the_side_of_an_unsigned_line():
    assert heads().for_ledger_line("Term loans", None, ["Borrowings"]) == Guess("term_borrowings")


def test_a_groups_name_does_not_hide_its_lines():
    assert heads().for_ledger_line("Petty cash", "debit", ["Cash and cash equivalents"], "debit") == Guess("cash")


def test_accrued_interest_is_cash_where_the_statement_counts_no_interest():
    assert heads(BANK).for_ledger_line("Interest accrued but not due", "credit") == Guess("interest_payable")


def test_interest_in_a_group_of_what_is_due_is_cash():
    guess = heads().for_ledger_line("Interest accrued on NCDs", "credit", ["Interest accrued and due"], "credit")
    assert guess == Guess("interest_payable")


@pytest.mark.parametrize(
    ("name", "group"),
    [
        ("EIS Receivable on Assignment", "Loans & Advances (Asset)"),
        ("Staff Loans", "Loans & Advances (Asset)"),
        ("Unamortised Processing Fees on Term Loans", "Loans (Liability)"),
        ("Software", "Fixed Assets"),
        ("Right-of-Use Assets", "Fixed Assets"),
    ],
)
def test_tallys_groups_do_not_change_what_a_name_plainly_says(name, group):
    assert heads().for_ledger_line(name, "debit", [group]) == heads().for_ledger_line(name, "debit") != Guess()


def test_an_unsigned_loan_from_a_bank_is_no_asset():
    assert heads().side(heads().of_ledger_line("Vehicle loan", None, ["From banks"])) != "debit"


@pytest.mark.parametrize(("ledger", "rulebook", "most_blank"), [("finance_company", HFC, 6), ("bank", BANK, 7)])
def test_no_line_of_a_whole_ledger_is_wrong(tmp_path, ledger, rulebook, most_blank):
    with (Path(__file__).parent / "ledgers" / f"{ledger}.csv").open(encoding="utf-8") as file:
        lines = list(csv.DictReader(file))
    right = {line["Ledger Name"]: (line.pop("Right head"), line.pop("Right due")) for line in lines}
    write_table(tmp_path / "tb.csv", lines)
    start(tmp_path, rulebook, [tmp_path / "tb.csv"], as_of=date(2026, 9, 30))
    with (tmp_path / "tb_heads.csv").open(encoding="utf-8-sig") as file:
        rows = [row for row in csv.DictReader(file) if row["ALM head"]]
    proposed = {row["Ledger Name"].lstrip("'"): (row["ALM head"], row["ALM due"]) for row in rows}
    assert proposed == {name: right[name] for name in proposed}
    assert len(right) - len(proposed) <= most_blank
