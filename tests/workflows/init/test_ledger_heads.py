"""The head and the `due` that are proposed for a ledger's line. None is a blank, which is left to the user."""

from functools import cache
from pathlib import Path

import pytest

from almcheck.rulebook.folder import find_folder, read_rulebook
from almcheck.workflows.check import load
from almcheck.workflows.init.heads import Guess, Heads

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
