"""A file that may be another version of one in use is never counted beside it unasked."""

import pytest

from web.first_step import BOOK, DEPOSITS, LEDGER, LOANS, outcome, press, registers, settings
from web.page import Page

FIRST, SECOND = "FD_Register.csv", "FD_Register (1).csv"
QUESTION = f"Does {SECOND} replace {FIRST}, or hold further accounts?"
OTHER_ACCOUNTS = DEPOSITS.replace("F1", "G1").replace("F2", "G2")
NO_NUMBERS = "head,amount\ncash,100\n"


@pytest.mark.parametrize(
    ("name", "content", "why"),
    [
        ("export.csv", DEPOSITS, "byte for byte"),
        ("export.csv", DEPOSITS.replace("F1", "G1"), f"Account numbers that are in {FIRST} too: 1."),
        ("export.csv", DEPOSITS.replace("Maturity Date", "Due On").replace("ROI", "Rate"), "too: 2."),
        (SECOND, OTHER_ACCOUNTS, "Its name is like"),
    ],
)
def test_the_question_stays_until_it_is_answered(tmp_path, name, content, why):
    page = Page(tmp_path).start({FIRST: DEPOSITS})
    page.drop({name: content})
    assert "unanswered" in page.submit("/files").location
    said = page.text("/files")
    assert f"Does {name} replace {FIRST}, or hold further accounts?" in said
    assert (why in said, registers(page)) == (True, [FIRST])


@pytest.mark.parametrize("when", ["together", "before the start", "after it"])
@pytest.mark.parametrize(
    ("button", "counted"),
    [(f"It replaces {FIRST}", [SECOND]), ("It holds further accounts", [FIRST, SECOND]), ("Do not use it", [FIRST])],
)
def test_each_answer_is_followed(tmp_path, when, button, counted):
    page = Page(tmp_path)
    if when == "after it":
        page.start({FIRST: DEPOSITS})
    page.drop({SECOND: DEPOSITS.replace("F1", "G1"), FIRST: DEPOSITS})
    if when == "together":
        page.start({})
    assert QUESTION in page.text("/files")
    press(page, button)
    page.start({})
    assert (sorted(registers(page), key=len), "Does " in page.text("/files")) == (counted, False)


def test_a_correction_under_the_same_name_replaces_the_first_before_the_start_too(tmp_path):
    page = Page(tmp_path)
    page.drop({"loans.csv": LOANS.replace("5000000", "500000")})
    page.start({"loans.csv": LOANS})
    assert (registers(page), "not used" in page.text("/run")) == (["loans-2.csv"], False)


def test_a_name_alone_does_not_make_a_file_replace_another(tmp_path):
    page = Page(tmp_path).start({"export.csv": LOANS, "fd.csv": DEPOSITS})
    page.drop({"export.csv": DEPOSITS.replace("F1", "G1")})
    assert registers(page) == ["export.csv", "fd.csv"]
    press(page, "It replaces fd.csv")
    assert registers(page) == ["export.csv", "export-2.csv"]


def test_a_second_trial_balance_can_only_replace_the_first(tmp_path):
    page = Page(tmp_path).start(BOOK)
    assert page.drop({"ledger.csv": LEDGER.replace("Cash in hand", "Cash")}).status_code == 303
    said = page.text("/files")
    assert ("Does ledger.csv replace tb.csv?" in said, "further accounts" in said) == (True, False)


def test_files_without_account_numbers_are_asked_about_and_can_be_answered_together(tmp_path):
    page = Page(tmp_path).start({"north.csv": NO_NUMBERS})
    page.drop({f"{name}.csv": NO_NUMBERS.replace("100", str(len(name))) for name in ("east", "south", "centre")})
    assert registers(page) == ["north.csv"]
    press(page, "All 3 hold further accounts")
    assert len(registers(page)) == 4


def test_a_branch_is_added_and_can_be_read_like_its_sibling(tmp_path):
    page = Page(tmp_path).start({"north.csv": LOANS})
    page.submit("/columns/1", {"alm:positions.0.unit": "thousand"})
    page.submit("/heads", {"0:head:LAP": "leased_assets"})
    page.drop({"south.csv": LOANS.replace("\nL", "\nS").replace("Soan", "Loan").replace("S3,HL,Home", "S3,GL,Gold")})
    assert registers(page) == ["north.csv", "south.csv"]
    press(page, "Read south.csv like it")
    north, south = settings(page).positions
    assert south == north.model_copy(update={"file": "south.csv"})
    heads = page.form("/heads")
    assert (heads["1:head:LAP"], heads["1:head:GL"]) == ("leased_assets", "term_loans")
    assert outcome(page)
    assert "read otherwise" not in page.text("/files")


def test_a_pattern_does_not_pick_up_a_second_copy(tmp_path):
    (tmp_path / "fd_north.csv").write_text(DEPOSITS)
    (tmp_path / "fd_south.csv").write_text(OTHER_ACCOUNTS)
    (tmp_path / "alm.yaml").write_text(
        "name: A\nrulebook: rbi-nbfc-alm-2025\nas_of: 2026-09-30\npositions:\n"
        "  - {file: 'fd_*.csv', constants: {head: public_deposits}, columns: {amount: Deposit Amount}}\n"
    )
    page = Page(tmp_path)
    page.drop({"fd_north (1).csv": DEPOSITS + "\n"})
    assert sorted(path.name for path in tmp_path.glob("fd_*")) == ["fd_north.csv", "fd_south.csv"]
    press(page, "It replaces fd_north.csv")
    assert registers(page) == ["new fd_north (1).csv", "fd_south.csv"]
