"""The page's second step: saying what a table is and how it is read, and mending one that cannot be."""

import html

import pytest

from almcheck.folder.entries.leaving_out import bring_back_choices
from almcheck.folder.labels import FILE_SETTINGS, LOOKUP_SETTINGS
from almcheck.folder.project import Folder
from almcheck.intake.source import LedgerSource, Lookup
from web.page import words
from web.tabs import BORROWINGS, DEPOSITS, LEDGER, LOANS, RESETS, outcome, said, send, settings, started, workbook

BY_LENDER = {"means:Facility": ["", ""], "means:Lender": ["head", ""]}
BY_FACILITY = {"means:Facility": ["head", ""], "means:Lender": ["", ""]}


def test_another_column_gets_its_own_table_of_heads_and_the_former_returns(tmp_path):
    page = started(tmp_path, {"borrowings.csv": BORROWINGS})
    before = settings(page).positions
    told = said(page, send(page, 1, "", BY_LENDER))
    assert "Lender now decides the head" in told
    assert "What you chose for Facility is set aside" in told
    (source,) = settings(page).positions
    assert source.columns["repayment"] == "ALM repayment"
    assert "Bank B,3000000.00,1,term_borrowings,equal_principal" in (tmp_path / source.lookups[0].file).read_text()
    assert "What you had chosen for it before is back" in said(page, send(page, 1, "", BY_FACILITY))
    assert settings(page).positions == before


def test_a_renamed_column_of_codes_keeps_its_heads(tmp_path):
    page = started(tmp_path, {"loans.csv": LOANS})
    (tmp_path / "loans.csv").write_text(LOANS.replace("Product", "Scheme"))
    assert "No column has this heading now" in page.text("/columns/1")
    send(page, 1, "", {"means:Scheme": ["head", ""]})
    (lookup,) = settings(page).positions[0].lookups
    assert (lookup.file, lookup.key) == ("loans_heads.csv", {"Scheme": "Product"})


def test_a_renamed_sheet_is_picked_and_the_mapping_kept(tmp_path):
    page = started(tmp_path, {"loans.xlsx": workbook(September=LOANS)})
    send(page, 1, "", {"alm:positions.0.unit": "thousand"})
    (before,) = settings(page).positions
    (tmp_path / "loans.xlsx").write_bytes(workbook(Notes="By the branch", October=LOANS))
    assert '<option value="October">' in page.ask("/columns/1").text
    assert "Total Rs 1,000.00 crore" in said(page, send(page, 1, "/place", sheet="October"))
    assert settings(page).positions == [before.model_copy(update={"sheet": "October"})]


def test_other_rows_of_headings_get_a_fresh_proposal_with_the_users_unit(tmp_path):
    text = "Loan No,Product,ROI,Principal,Maturity\n,,,Outstanding,Date\nL1,Home Loan,9,500,31-Mar-2030\n"
    page = started(tmp_path, {"loans.csv": text})
    send(page, 1, "/place", heading_rows=["3"])
    send(page, 1, "", {"alm:positions.0.unit": "lakh"})
    assert "Total Rs 5.00 crore" in said(page, send(page, 1, "/place", heading_rows=["1", "2"]))
    (source,) = settings(page).positions
    assert (source.heading_rows, source.columns["amount"]) == ("1..2", "Principal Outstanding")
    assert "follow each other" in words(send(page, 1, "/place", heading_rows=["1", "3"]))


def test_one_of_two_columns_with_one_heading_is_picked(tmp_path):
    text = "Loan No,Product,Balance,Balance,ROI,Maturity Date\nL1,Home Loan,10000000,30000000,9,31-Mar-2030\n"
    page = started(tmp_path, {"loans.csv": text})
    assert "Choose one of them under “What each column means”" in page.text("/columns/1")
    send(page, 1, "", {"means:Balance #2": ["amount", ""]})
    assert [file["total"] for file in outcome(page)["inputs"] if file["role"] == "positions"] == [30_000_000]


def test_a_table_is_joined_to_another_and_a_lost_lookup_can_be_dropped(tmp_path):
    extra = "Agreement,Principal Outstanding,Next Reset Date,Maturity Date\nL1,5000000,31-Dec-2026,31-Mar-2030\n"
    page = started(tmp_path, {"a.csv": extra, "loans.csv": LOANS})
    assert "It gives: Reset date" in said(page, send(page, 1, "/join", theirs="Agreement", ours="2:Loan No"))
    (source,) = settings(page).positions
    assert (source.lookups[1].key, source.lookups[1].take) == ({"Loan No": "Agreement"}, ["Next Reset Date"])
    (tmp_path / "a.csv").unlink()
    assert "Total Rs 1.00 crore" in said(page, send(page, 1, "/lookups/1", part=""))
    assert "reset_date" not in settings(page).positions[0].columns


def test_a_lost_table_of_heads_is_proposed_again_and_a_lost_file_is_replaced(tmp_path):
    page = started(tmp_path, {"loans.csv": LOANS})
    before = settings(page).positions
    (tmp_path / "loans_heads.csv").unlink()
    send(page, 1, "/lookups/0", propose="")
    assert settings(page).positions == before
    (tmp_path / "loans.csv").rename(tmp_path / "branch_1.csv")
    assert "loans.csv: this file is still awaited. Add it in step 1, or choose “None this period” there." in page.text(
        "/columns/1"
    )
    (tmp_path / "branch_2.csv").write_text(LOANS.replace("\nL", "\nM"))
    assert "would read loans_heads.csv a second time" in words(send(page, 1, "/files", pattern="*.csv"))
    assert "outside the folder" in words(send(page, 1, "/files", pattern="../*.csv"))
    assert "Total Rs 2.00 crore" in said(page, send(page, 1, "/files", pattern="branch_*.csv"))


def test_a_lenders_own_table_of_heads_is_parted_and_used_again(tmp_path):
    master = "Product,Head\nHome Loan,term_loans\nLoan Against Property,leased_assets\n"
    page = started(tmp_path, {"loans.csv": LOANS, "products.csv": master})
    before = settings(page).positions
    assert "Product now decides the head" in said(page, send(page, 1, "/lookups/0", part=""))
    assert [lookup.file for lookup in settings(page).positions[0].lookups] == ["loans_heads.csv"]
    send(page, 1, "/lookups/again/0")
    assert settings(page).positions == before


def test_a_sheet_that_step_1_adds_again_can_have_its_former_choices(tmp_path):
    page = started(tmp_path, {"book.xlsx": workbook(Loans=LOANS, Deposits=DEPOSITS)})
    send(page, 1, "", {"alm:positions.0.unit": "thousand"})
    before = settings(page).positions
    send(page, 1, leave_out="")
    page.ask("/files/sheet", "POST", file="book.xlsx", sheet="Loans")
    bring_back_choices(Folder(tmp_path))
    assert settings(page).positions == before
    send(page, 1, leave_out="")
    assert "Read it again" in page.text("/columns/1")
    alm = tmp_path / "alm.yaml"
    (tmp_path / "corrected.xlsx").write_bytes(workbook(Loans=LOANS, Deposits=DEPOSITS))
    alm.write_text(alm.read_text().replace("book.xlsx", "corrected.xlsx"))
    assert "Read it again" not in page.text("/columns/1")


def test_section_titles_can_decide_the_head(tmp_path):
    text = "Loan No,Principal Outstanding,ROI,Maturity Date\nHome loans,,,\nL1,10000000,9,31-Mar-2030\n"
    page = started(tmp_path, {"loans.csv": text + "Staff loans,,,\nL2,20000000,9,31-Mar-2031\n"})
    send(page, 1, "", {"alm:positions.0.section_column": "Section"})
    told = said(page, send(page, 1, "", {"means:Section": ["head", ""]}))
    assert "Section now decides the head" in told
    assert "Total Rs 3.00 crore" in told
    assert settings(page).positions[0].constants["repayment"] == "emi"


def test_one_sheet_is_read_as_two_tables(tmp_path):
    page = started(tmp_path, {"book.xlsx": workbook(Book=LOANS + "\n" + DEPOSITS)})
    assert "cannot start at this row" in words(send(page, 1, "/split", row="99"))
    assert "Total Rs 0.15 crore" in said(page, send(page, 1, "/split", row="6"))
    assert [(source.heading_rows, source.rows) for source in settings(page).positions] == [(None, "2..5"), ("6", "7..")]
    assert "Total Rs 1.00 crore" in page.text("/columns/1")
    # The loans above it are no titles, and so suggest no head for it.
    assert "head" not in settings(page).positions[1].constants
    page.submit("/heads", {"1:head:": "public_deposits"})
    totals = [file["total"] for file in outcome(page)["inputs"] if file["role"] == "positions"]
    assert totals == [10_000_000, 1_500_000]


def test_every_key_of_an_entry_has_a_label_and_a_control(tmp_path):
    assert FILE_SETTINGS.keys() == LedgerSource.model_fields.keys()
    assert Lookup.model_fields.keys() <= (FILE_SETTINGS | LOOKUP_SETTINGS).keys()
    files = {"loans.csv": LOANS, "resets.xlsx": workbook(Resets=RESETS), "tb.xlsx": workbook(TB=LEDGER)}
    page = started(tmp_path, files)
    drawn = html.unescape(page.ask("/columns/1").text + page.ask("/columns/2").text)
    wanted = [f"trial_balance.{name}" for name in FILE_SETTINGS]
    wanted += [f"positions.0.lookups.0.{name}" for name in Lookup.model_fields]
    assert [key for key in wanted if f'id="alm:{key}"' not in drawn] == []


def test_a_small_table_has_a_tab_after_the_books(tmp_path):
    page = started(tmp_path, {"loans.csv": LOANS})
    (tmp_path / "curves.csv").write_text("Name,Term,Yield\ngsec,1y,6.5\n")
    with (tmp_path / "alm.yaml").open("a") as file:
        file.write("curves: curves.csv\n")
    picks = {"means:Name": ["curve", ""], "means:Term": ["tenor", ""], "means:Yield": ["rate", ""]}
    send(page, 2, "", picks)
    assert settings(page).curves.columns == {"curve": "Name", "tenor": "Term", "rate": "Yield"}
    assert "Rows used 1" in page.text("/columns/2")


@pytest.fixture(scope="module")
def doubtful(tmp_path_factory):
    text = "Loan No,Balance,ROI,Maturity Date,Rate Type,Status\nL1,500,0.09,05/04/2030,Floating - MCLR,Live\n"
    return started(tmp_path_factory.mktemp("doubtful"), {"loans.csv": text + "L2,400,0.1,06/04/2031,Fixed,Closed\n"})


@pytest.mark.parametrize(
    "sentence",
    [
        "Taken as “0.085”. Every figure under ROI is below 1.",
        "“Floating - MCLR” is read as Floating. This is what the code usually means.",
        "Every row counts, whatever it has under Status.",
        "The amounts are small for rupees.",
        "They were read day first",
        "Rows with a floating rate and no reset date: 1.",
    ],
)
def test_guesses_and_doubts_are_told_in_plain_words(doubtful, sentence):
    assert sentence in doubtful.text("/columns/1")
