"""A faulty file and then its correction give what the corrected file would have given at first."""

import os

import pytest

from almcheck.folder.incoming.replacing import catch_up
from almcheck.folder.project import Folder
from almcheck.model.resources import DEMO
from web.first_step import BOOK, DEPOSITS, LEDGER, LOANS, agree, outcome, press, registers, settings, workbook
from web.page import Page, on_copy, words

NPAS = "Loan No,NPA Date,Provision,Asset Class\nL1,01-Jan-2026,500000,Substandard\n"
WITH_NPAS = BOOK | {"loans.csv": LOANS.replace(",Stage 1", "").replace(",Stage", ""), "npa.csv": NPAS}
SCHEDULE = "Loan No,Due Date,Principal\nL1,31-Mar-2027,2000000\nL1,31-Mar-2030,3000000\n"
OWN_HEADS = "id,head,amount,maturity_date\nB1,bonds,500000,2028-03-31\nB2,commercial_paper,900000,2027-01-31\n"
IN_LAKH = DEPOSITS.replace("deposits", "deposits (Rs in lakh)").replace("00000,", ",")


def mistyped(book, name, *changes):
    text = book[name]
    for right, wrong in changes:
        assert right in text
        text = text.replace(right, wrong)
    return book, name, text


FAULTS = {
    "a code of a column": mistyped(BOOK, "loans.csv", ("2031,Stage 1", "2031,Stgae 1")),
    "a frequency": mistyped(BOOK, "deposits.csv", ("Monthly", "Mnthyl")),
    "a product": mistyped(BOOK, "loans.csv", ("LAP,Loan Against Property", "LPA,Zzz")),
    "the heading of the amount": mistyped(BOOK, "loans.csv", ("Principal Outstanding", "Xyz")),
    "the heading of the products": mistyped(BOOK, "loans.csv", ("Scheme,Scheme Name", "Abc,Def")),
    "a missing column": mistyped(BOOK, "loans.csv", (",EMI,", ",Qq,")),
    "another heading": mistyped(BOOK, "deposits.csv", ("Maturity Date", "Due On")),
    "rates as fractions": mistyped(BOOK, "deposits.csv", (",8,", ",0.08,")),
    "a wrong unit": mistyped(BOOK, "deposits.csv", ("deposits", "deposits (Rs in lakh)")),
    "a missing unit": mistyped(BOOK | {"deposits.csv": IN_LAKH}, "deposits.csv", (" (Rs in lakh)", "")),
    "negative amounts": mistyped(BOOK, "deposits.csv", (",700000", ",-700000")),
    "a currency": mistyped(BOOK, "deposits.csv", ("Payout", "Payout,Currency"), ("ly\n", "ly,USD\n")),
    "a ledger's line": mistyped(BOOK, "tb.csv", ("32,Cash in hand", "23,Qwerty")),
    "a ledger's headings": mistyped(BOOK, "tb.csv", ("GL Code", "Account Code"), ("Debit,Credit", "Dr Amt,Cr Amt")),
    "a lookup's code": mistyped(WITH_NPAS, "npa.csv", ("Substandard", "Sbustd")),
    "a lookup's headings": mistyped(WITH_NPAS, "npa.csv", ("Loan No", "Loan Number"), ("Provision", "Provision Held")),
    "a lookup's account": mistyped(WITH_NPAS, "npa.csv", ("L1", "K1")),
    "a schedule's heading": mistyped(BOOK | {"dues.csv": SCHEDULE}, "dues.csv", ("Due Date", "Instalment Date")),
    "a head": mistyped(BOOK | {"other.csv": OWN_HEADS}, "other.csv", ("bonds", "bnods")),
    "a workbook": (
        {"tb.csv": LEDGER, "cbs.xlsx": workbook(Loans=LOANS, Deposits=DEPOSITS)},
        "cbs.xlsx",
        workbook(Sheet2=DEPOSITS.replace("Monthly", "Mnthyl"), Sheet1=LOANS),
    ),
}


@pytest.fixture(scope="module")
def fresh(tmp_path_factory):
    """The outcome of starting with a book, worked out once for each."""
    found = {}

    def outcome_of(book, *, agreeing):
        asked = (tuple(book.items()), agreeing)
        if asked not in found:
            page = Page(tmp_path_factory.mktemp("fresh")).start(book)
            found[asked] = outcome(agree(page) if agreeing else page)
        return found[asked]

    return outcome_of


@pytest.mark.parametrize("fault", FAULTS)
def test_a_correction_leaves_nothing_of_the_fault(tmp_path, fresh, fault):
    book, name, faulty = FAULTS[fault]
    page = Page(tmp_path).start(book | {name: faulty})
    answer = page.drop({name: book[name]})
    assert answer.status_code == 303, words(answer)
    assert outcome(page) == fresh(book, agreeing=False)
    assert "not used" not in page.text("/run")


@pytest.mark.parametrize("fault", ["a code of a column", "a missing column", "a wrong unit", "a head"])
def test_nor_does_it_once_the_faulty_file_has_been_agreed_to(tmp_path, fresh, fault):
    book, name, faulty = FAULTS[fault]
    page = agree(Page(tmp_path).start(book | {name: faulty}))
    page.drop({"export (7).csv": book[name]}, instead_of=name)
    assert outcome(agree(page)) == fresh(book, agreeing=True)


@pytest.mark.parametrize("is_remembered", [True, False])
def test_a_file_corrected_in_the_folder_is_caught_up_with(tmp_path, fresh, is_remembered):
    book, name, faulty = FAULTS["a code of a column"]
    page = Page(tmp_path).start(book | {name: faulty})
    if not is_remembered:
        (tmp_path / ".almcheck" / "choices" / "file-proposals.json").unlink()
    (tmp_path / name).write_text(book[name])
    assert (catch_up(Folder(tmp_path)), catch_up(Folder(tmp_path))) == ([name], [])
    assert outcome(page) == fresh(book, agreeing=False)


def test_the_users_choices_stay_and_new_codes_are_proposals(tmp_path):
    page = Page(tmp_path).start({"loans.csv": LOANS.replace("2031,Stage 1", "2031,Odd")})
    page.submit("/columns/1", {"alm:positions.0.values.asset_class.Odd": "standard", "means:EMI": ["", ""]})
    page.submit("/heads", {"0:head:LAP": "leased_assets"})
    page.drop({"loans.csv": LOANS.replace("L3,HL,Home Loan", "L3,GL,Gold Loan").replace("EMI", "EMI Amt")})
    (source,) = settings(page).positions
    assert (source.values, "instalment" in source.columns) == ({"asset_class": {"Odd": "standard"}}, False)
    heads = page.form("/heads")
    assert (heads["0:head:LAP"], heads["0:head:GL"]) == ("leased_assets", "term_loans")
    assert outcome(page)[1]["data.proposed_entries"][0] != "pass"
    assert "These codes are new, and need your word at the Heads step: GL." in page.text("/files")


def test_a_renamed_heading_and_a_new_unit_are_pointed_out_until_they_are_read(tmp_path):
    page = Page(tmp_path).start({"deposits.csv": DEPOSITS})
    page.drop({"deposits.csv": IN_LAKH.replace("Maturity Date", "Due On")})
    said = page.text("/files")
    assert "The column “Maturity Date” is gone, and “Due On” is read in its place." in said
    assert "Its amounts are now read in lakh, and no longer in rupees." in said
    press(page, "I have read this")
    assert "is gone" not in page.text("/files")


def test_a_column_that_the_user_chose_is_never_swapped_for_another(tmp_path):
    two = "FDR No,Deposit Amount,Book Figure,Maturity Date\nF1,700000,710000,31-Mar-2028\n"
    page = Page(tmp_path).start({"deposits.csv": two})
    page.submit("/columns/1", {"means:Deposit Amount": ["", ""], "means:Book Figure": ["amount", ""]})
    page.drop({"deposits.csv": two.replace("Book Figure,", "").replace("710000,", "")})
    assert settings(page).positions[0].columns["amount"] == "Book Figure"
    assert "“Book Figure” is gone, and nothing was found" in page.text("/files")


def test_amounts_of_another_size_are_queried(tmp_path):
    page = Page(tmp_path).start({"deposits.csv": DEPOSITS.replace("00000,", ",")})
    page.submit("/columns/1", {"alm:positions.0.unit": "lakh"})
    page.drop({"deposits.csv": DEPOSITS})
    assert "quite another size than before, and are read in lakh" in page.text("/files")


MORE = "F3,100000,8,31-Mar-2030,Monthly\n"
CLOSED = "Closed accounts\nF9,900000,8,31-Mar-2020,Monthly\n"


@pytest.mark.parametrize(
    ("old", "new", "rows"),
    [
        (DEPOSITS + CLOSED, "Our company\n" + DEPOSITS + MORE + CLOSED, "4..6"),
        (DEPOSITS + CLOSED, DEPOSITS.replace("700000", "750000") + CLOSED, "3..4"),
        (DEPOSITS, DEPOSITS + MORE, None),
    ],
)
def test_a_range_of_rows_never_cuts_the_new_file(tmp_path, old, new, rows):
    page = Page(tmp_path).start({"deposits.csv": old})
    page.submit("/columns/1", {"alm:positions.0.rows": "3..4"})
    page.drop({"deposits.csv": new})
    assert settings(page).positions[0].rows == rows
    assert "Only rows 3..4" in page.text("/files")


def test_nor_does_it_cut_one_that_is_lengthened_by_hand(tmp_path):
    page = Page(tmp_path).start({"deposits.csv": DEPOSITS})
    page.submit("/columns/1", {"alm:positions.0.rows": "3..4"})
    os.utime(tmp_path / "alm.yaml", (0, 0))
    (tmp_path / "deposits.csv").write_text(DEPOSITS + MORE)
    catch_up(Folder(tmp_path))
    assert settings(page).positions[0].rows is None


def test_a_replaced_file_is_folded_away_and_can_be_put_back_even_after_a_wrong_one(tmp_path):
    page = Page(tmp_path).start({"loans.csv": LOANS})
    page.submit("/heads", {"0:head:LAP": "leased_assets"})
    before = outcome(page)
    page.drop({"wrong.csv": DEPOSITS}, instead_of="loans.csv")
    assert "Replaced (1) loans.csv Replaced by wrong.csv" in page.text("/files")
    press(page, "Put it back: loans.csv")
    assert (registers(page), outcome(page)) == (["loans.csv"], before)


def test_a_file_that_is_no_table_replaces_nothing(tmp_path):
    page = Page(tmp_path).start({"loans.csv": LOANS})
    assert "loans.pdf: this is a PDF" in words(page.drop({"loans.pdf": "%PDF-1.4"}, instead_of="loans.csv"))
    assert registers(page) == ["loans.csv"]


def test_a_sheet_is_found_by_its_columns(tmp_path):
    page = Page(tmp_path).start({"cbs.xlsx": workbook(Loans=LOANS, Deposits=DEPOSITS)})
    before = outcome(agree(page))
    page.drop({"cbs.xlsx": workbook(Notes="From the branch", Loans=DEPOSITS, Oct=LOANS)})
    assert [source.sheet for source in settings(page).positions] == ["Oct", "Loans"]
    assert outcome(page)[0] == before[0]
    assert "The sheet Oct has the columns of Loans" in page.text("/files")


def test_if_no_sheet_fits_the_mapping_is_kept(tmp_path):
    page = Page(tmp_path).start({"cbs.xlsx": workbook(Loans=LOANS, Deposits=DEPOSITS)})
    before = settings(page).positions[1]
    page.drop({"cbs.xlsx": workbook(Loans=LOANS, Notes="From the branch")})
    assert settings(page).positions[1] == before.model_copy(update={"file": "cbs-2.xlsx"})
    assert "not clear which sheet takes the place of Deposits" in page.text("/files")


def test_a_workbook_can_be_replaced_by_a_csv_file_and_back(tmp_path):
    page = Page(tmp_path).start({"fd.xlsx": workbook(Deposits=DEPOSITS)})
    for old, new, content, sheet in (
        ("fd.xlsx", "fd.csv", DEPOSITS, None),
        ("fd.csv", "all.xlsx", workbook(Notes="From the branch", FD=DEPOSITS), "FD"),
    ):
        page.drop({new: content}, instead_of=old)
        assert [(source.file, source.sheet) for source in settings(page).positions] == [(new, sheet)]


@pytest.mark.parametrize(("book", "name"), [("hfc", "loans.csv"), ("bank", "deposits.csv")])
def test_settings_written_by_hand_are_kept_to_the_letter(tmp_path, book, name):
    page = on_copy(DEMO / book, tmp_path)
    before = (page.root / "alm.yaml").read_text()
    page.drop({"export.csv": (page.root / name).read_text() + "\n"}, instead_of=name)
    assert (page.root / "alm.yaml").read_text() == before.replace(f"file: {name}", "file: export.csv")
