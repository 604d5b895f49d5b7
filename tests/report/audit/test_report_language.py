"""An audit committee meets no keys, ids, paths, hashes or formulas, whatever the book."""

import re
from pathlib import Path

import pytest

from almcheck.audit.file import audit_file
from almcheck.report.audit.files import PDF, WORD, render_audit
from almcheck.report.presentation import Look
from report.audit.audit_files import made, observation, pages_of, text_in_word, word_file
from report.audit.software_words import CUT_SHORT, software_words
from web.faulty_books import DOUBTED, write

FIXTURES = Path(__file__).parents[3] / "fixtures"
WORKED = [f"worked/{folder.name}" for folder in sorted((FIXTURES / "worked").iterdir())]
# One book's trial balance has no names, so its line goes by the lender's own code and head.
LEDGER_LINE = "3 call_borrowings"


def every(nth, cases):
    """`make sweep` tries the others."""
    return [case if at % nth == 0 else pytest.param(case, marks=pytest.mark.sweep) for at, case in enumerate(cases)]


def assert_plain(text):
    assert software_words(text) == []
    summary = text.rpartition("1. Summary for the audit committee")[2].partition("2. Scope and period")[0]
    assert "The last audit." in summary
    assert CUT_SHORT.findall(summary) == []


@pytest.mark.parametrize(
    "leak",
    [
        "It needs net_worth.",
        "See board.lcr for it.",
        "It changes rbi-nbfc-alm-2025.",
        "Set it in alm.yaml.",
        "From history/loans.csv.",
        "Its hash is c0ffee00c0ffee00.",
        "It is gap ÷ outflows.",
        "Give `prepare`.",
        "The limit is None.",
        "Run it with --previous.",
    ],
)
def test_the_scan_sees_each_kind_of_leak(leak):
    assert software_words(leak)


@pytest.mark.parametrize("demo", ["hfc", "bank"])
def test_both_files_of_each_demo(demo):
    files = render_audit(audit_file(FIXTURES / "demo" / demo / "alm.yaml"), Look()).files
    assert_plain(text_in_word(files[WORD]))
    pages = pages_of(files[PDF])
    assert_plain(" ".join(pages))
    assert "The last audit." in pages[1]


@pytest.mark.parametrize("book", ["capital", "lender", *every(4, WORKED)])
def test_the_worked_books(book):
    assert_plain(text_in_word(word_file(audit_file(FIXTURES / book / "alm.yaml"))))


@pytest.mark.parametrize("title", every(8, DOUBTED))
def test_books_with_faults(title, tmp_path):
    write(tmp_path, DOUBTED[title])
    assert_plain(text_in_word(word_file(audit_file(tmp_path / "alm.yaml"))).replace(LEDGER_LINE, ""))


def test_a_row_without_an_account_number_is_named_in_words():
    ids = ["loans.csv:7", "ledger:sundry_creditors", "term_loans"]
    accounts = [{"id": account_id, "file": "loans.csv", "row": 7} for account_id in ids]
    text = text_in_word(word_file(made(observations=[observation(accounts=accounts)])))
    assert "\nrow 7 of loans.csv\nthe ledger's “sundry creditors”\nterm_loans\n" in text


def test_a_hindi_report_is_in_hindi_with_english_beside_its_headings():
    text = text_in_word(word_file(made(observations=[observation()]), "hi"))
    assert re.search("5[.] [\u0900-\u097f ]+ / The limits", text)
    assert "There are no minutes for August." in text
    assert "Headroom is the amount" not in text
