"""Books under Ind AS on the page: when a ledger line is due, a schedule, unread sheets and prepayment."""

import pytest

import treasury
from almcheck.folder.heads import coded_tables
from almcheck.folder.project import Folder
from web.page import LENDER, Page, on_copy, words

RATE = "policy:prepayment.term_loans.annual_pct"


@pytest.fixture
def page(tmp_path):
    return Page(tmp_path).start(treasury.files())


def due_field(page, code):
    return f"{len(coded_tables(Folder(page.root))) - 1}:due:{code}"


def dues(page):
    ledger = coded_tables(Folder(page.root))[-1]
    return {line.code.code: line.words["due"] for line in ledger.codes if line.words.get("due")}


@pytest.mark.parametrize(
    ("typed", "saved"), [("2 years", "2y"), ("45d", "45d"), ("03/04/2027", "2027-04-03"), ("no cash", "non_cash")]
)
def test_a_due_is_saved_and_cleared(page, typed, saved):
    assert page.form("/heads")[due_field(page, 22)] == "No cash"
    assert page.submit("/heads", {due_field(page, 25): typed}).status_code == 303
    assert dues(page) == {"22": "non_cash", "25": saved}
    page.submit("/heads", {due_field(page, 25): "", due_field(page, 22): ""})
    assert dues(page) == {}


@pytest.mark.parametrize("typed", ["soon", "45", "46000", "-3m", "31-02-2027"])
def test_a_due_that_is_no_time_or_date_is_refused(page, typed):
    answer = page.submit("/heads", {due_field(page, 25): typed})
    assert (answer.status_code, dues(page)) == (422, {"22": "non_cash"})
    assert "does not say when 25 is due" in words(answer)
    assert f'value="{typed}"' in answer.text


def test_a_table_of_heads_without_the_column_gains_it(tmp_path):
    page = on_copy(LENDER, tmp_path)
    assert "due" not in Folder(page.root).settings.trial_balance.columns
    page.submit("/heads", {due_field(page, 2402): "4 years"})
    assert (Folder(page.root).settings.trial_balance.columns["due"], dues(page)) == ("ALM due", {"2402": "4y"})


def test_next_months_ledger_keeps_its_dues_and_a_new_line_is_offered_one(page):
    page.submit("/heads", {due_field(page, 25): "2y"})
    page.drop({"ledger.csv": treasury.LEDGER.replace("4500000,", "4390000,\n34,Deferred tax asset,110000,")})
    assert page.submit("/heads").status_code == 303
    assert dues(page) == {"22": "non_cash", "25": "2y", "34": "non_cash"}


def test_the_sheets_that_are_not_read_are_named(page):
    said = page.text("/files")
    unread = [sheet for sheet in (*treasury.SHEETS, "Old") if f"The sheet {sheet} of treasury.xlsx is not" in said]
    assert unread == ["Notes", "Old"]


def test_a_schedule_is_shown_left_out_and_read_again(page):
    last = f"/columns/{len(coded_tables(Folder(page.root))) + 1}"
    assert "Principal in this repayment schedule Rs 6.00 crore" in page.text(last)
    before = Folder(page.root).settings.cash_flows
    assert page.submit(last, stay="").status_code == 303
    page.ask(last, "POST", {"leave_out": ""})
    assert "The sheet Ladder of treasury.xlsx is not read" in page.text("/files")
    page.ask("/files/sheet", "POST", file="treasury.xlsx", sheet="Ladder")
    assert Folder(page.root).settings.cash_flows == before


def test_a_schedule_in_a_file_of_its_own_is_given_its_columns(tmp_path):
    page = Page(tmp_path).start({"loans.csv": treasury.LOANS})
    page.drop({"dues.csv": "Loan No,Due Date,Principal\nL1,31-Mar-2027,40000000\nL1,31-Mar-2028,50000000\n"})
    settings = Folder(page.root).settings
    assert (len(settings.positions), settings.cash_flows.file) == (1, "dues.csv")
    assert settings.cash_flows.columns == {"id": "Loan No", "date": "Due Date", "principal": "Principal"}


def test_a_rate_of_prepayment_is_set_kept_and_removed(page):
    assert [name for name in page.form("/figures") if name.endswith(".annual_pct")] == [RATE]
    assert page.submit("/figures", {RATE: "120"}, stay="").status_code == 422
    page.submit("/figures", {RATE: "12", "policy:prepayment.term_loans.approved.by": "ALCO"}, stay="")
    page.submit("/figures", {"policy:approved.by": "Board"}, stay="")
    policy = Folder(page.root).policy
    assert str(policy.at(("prepayment", "term_loans", "annual_pct"))) == "12"
    assert policy.at(("prepayment", "term_loans", "approved")) == {"by": "ALCO"}
    assert page.submit("/figures", {RATE: ""}, stay="").status_code == 303
    assert Folder(page.root).policy.data == {"approved": {"by": "Board"}}
