"""What the page says of a file that is misread names its own controls, and following it mends the matter."""

import io
from contextlib import contextmanager

import pytest
import xlsxwriter

import almcheck
from almcheck.checks.reliability import mark_of
from almcheck.folder.project import Folder
from almcheck.intake.cash_flows import CASH_FLOW_COLUMNS
from almcheck.intake.history import DEPOSIT_COLUMNS, LOAN_COLUMNS
from almcheck.intake.ledger.trial_balance import TRIAL_BALANCE_COLUMNS
from almcheck.model.messages import Message, Term
from almcheck.model.notation.labels import quoted_name
from almcheck.model.results.base import Check
from almcheck.setup.project import vocabulary_of
from almcheck.web.words import in_whole, label
from web.jargon import jargon_in
from web.page import Page

ENTRY = """\
name: Sample
rulebook: nhb-alm-2010
as_of: 2026-09-30
positions:
- file: {file}
  columns: {{id: Account No, amount: Balance, maturity_date: Maturity, coupon: ROI}}
  constants: {{head: term_loans{constants}}}
"""
HEADER = "Account No,Maturity,Balance,ROI\n"
LOANS = "L1,15-11-2026,300000,9\nL2,20-10-2026,450000,9\n"
BELOW_THE_TOTAL = "Grand Total,,750000,\n,,,\nLoan,Due on,Outstanding,Rate\nL3,20-12-2026,50000,9\n"


def book(root, content, file="loans.csv", constants=""):
    (root / "alm.yaml").write_text(ENTRY.format(file=file, constants=constants))
    if content is not None:
        (root / file).write_bytes(content.encode() if isinstance(content, str) else content)
    return Page(root)


def results_of(page):
    return almcheck.check(page.root / "alm.yaml")


def doubts_of(page):
    return {check.id for check in results_of(page).checks if check.status == "flag"}


def rows_used(page):
    return sum(file.rows_used for file in results_of(page).inputs if file.role == "positions")


@contextmanager
def shown_on(page):
    with page.client.application.test_request_context("/columns?token=secret", "http://127.0.0.1:8123"):
        page.client.application.preprocess_request()
        yield


def step_two(page):
    text = page.text("/columns/1")
    assert not jargon_in(text)
    return text


def test_rows_below_a_grand_total_are_read_as_a_second_table(tmp_path):
    page = book(tmp_path, HEADER + LOANS + BELOW_THE_TOTAL)
    assert "their headings under “A second table starts at row”, in step 2" in step_two(page)

    stamp = page.form("/columns/1")["stamp"]
    assert page.post("/columns/1/split", row="6", has_headings="yes", stamp=stamp).status_code == 303

    assert rows_used(page) == 3
    assert "data.other_tables" not in doubts_of(page)


def test_the_rows_to_read_are_given_as_they_must_be_typed(tmp_path):
    page = book(tmp_path, HEADER + LOANS + BELOW_THE_TOTAL)
    assert "enter “Rows to read: 2..4”" in step_two(page)

    page.submit("/columns/1", {"alm:positions.0.rows": "2..4"})

    assert "outside “Rows to read”" in step_two(page)
    assert "data.other_tables" not in doubts_of(page)


def test_section_titles_become_the_column_that_they_speak_of(tmp_path):
    sections = "Asset class: Standard,,,\nL1,15-11-2026,300000,9\nAsset class: Doubtful,,,\nL2,20-10-2026,450000,9\n"
    page = book(tmp_path, HEADER + sections)
    assert "Then have that column read as “Asset class”" in step_two(page)

    page.submit("/columns/1", {"alm:positions.0.section_column": "Title"})
    page.submit("/columns/1", {"means:Title": "asset_class"})
    codes = [name for name in page.form("/columns/1") if ".values.asset_class." in name]
    page.submit("/columns/1", {name: name.rpartition(" ")[2].lower() for name in codes})

    assert "data.section_headings" not in doubts_of(page)


def test_a_hidden_sheet_is_read_from_the_first_step(tmp_path):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as workbook:
        for title, account in (("Loans", "L1"), ("More", "L2")):
            sheet = workbook.add_worksheet(title)
            sheet.write_row(0, 0, HEADER.strip().split(","))
            sheet.write_row(1, 0, [account, "15-11-2026", 300000, 9])
        sheet.hide()
    page = book(tmp_path, content.getvalue(), "loans.xlsx")

    assert "choose “Read it” beside that sheet, in step 1" in step_two(page)
    assert "The sheet More of loans.xlsx is not read. Read it" in page.text("/files")


def test_an_unread_column_and_what_was_assumed_go_by_their_labels(tmp_path):
    page = book(tmp_path, "Account No,Maturity,Balance,ROI,Rate Type Flag\nL1,15-11-2026,300000,9,Floating\n")
    assert "If that is right, set “The same for every row: Rate type: Fixed”" in step_two(page)

    page.submit("/columns/1", {"alm:positions.0.constants.rate_type": "fixed"})

    assert "data.unread_columns" not in doubts_of(page)


def test_a_column_that_also_has_a_constant_is_chosen_again(tmp_path):
    page = book(tmp_path, HEADER + LOANS, constants=", coupon: 8")
    assert "choose its column again, and save" in step_two(page)

    page.submit("/columns/1", {"means:ROI": "coupon"})

    assert rows_used(page) == 2


@pytest.mark.parametrize(("content", "choice"), [(None, "None this period"), ("", "Not used")])
def test_a_missing_or_empty_file_is_settled_in_the_first_step(tmp_path, content, choice):
    page = book(tmp_path, content)

    with pytest.raises(almcheck.Refusal) as refused:
        results_of(page)

    with shown_on(page):
        assert f"“{choice}” there" in in_whole(refused.value.faults[0])
    assert f">{choice}<" in page.ask("/files").text


def test_no_column_is_described_by_the_names_that_files_use(tmp_path):
    page = book(tmp_path, HEADER + LOANS)
    columns = [*vocabulary_of(Folder(tmp_path).rulebook).columns, *TRIAL_BALANCE_COLUMNS, *CASH_FLOW_COLUMNS]
    with shown_on(page):
        helps = [label(column.meaning) for column in (*columns, *LOAN_COLUMNS, *DEPOSIT_COLUMNS)]

    assert [text for text in helps if jargon_in(text)] == []


@pytest.mark.parametrize("named", [Term, quoted_name])
def test_a_label_leaves_the_mark_of_a_doubt_alone(named):
    def mark(column):
        message = Message("Its {column} is in {unit}.", column=column, unit="1000")
        return mark_of(Check.model_construct(message=message, value=None))

    assert mark(named("tier1_capital")) == mark("tier1_capital") != mark("tier2_capital")
