"""Step 2: meanings for cells, tables side by side, and what a tab says of missing dates."""

import io
from datetime import date

import openpyxl
import pytest

import almcheck
from web.jargon import jargon_in
from web.page import Page, words
from web.tabs import form, outcome, said, send, settings

START = "name: Sample\nrulebook: nhb-alm-2010\nas_of: 2026-09-30\n"
USUAL = "id: No, amount: Balance, maturity_date: Maturity"
LOANS = "No,Balance,Maturity,Other\nL1,100,15-11-2027,{}\nL2,200,20-10-2027,{}\n"


def entry(columns=USUAL, file="loans.csv", more="constants: {head: term_loans}"):
    return f"- file: {file}\n  columns: {{{columns}}}\n  {more}\n"


def book(root, files, *entries):
    (root / "alm.yaml").write_text(START + "positions:\n" + "".join(entries or [entry()]))
    for name, content in files.items():
        (root / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return Page(root)


def boxes(page):
    """By the text that it is for, the start of the names of a box's controls."""
    sent = form(page, 1)
    names = [name.removesuffix("text") for name in sent if name.startswith("cell:") and name.endswith(":text")]
    return {sent[name + "text"]: name for name in names if name != "cell:new:"}


def flags(page):
    return {check.id for check in almcheck.check(page.root / "alm.yaml").checks if check.status == "flag"}


def test_a_date_that_stands_for_none_is_read_as_empty_and_taken_back(tmp_path):
    page = book(tmp_path, {"loans.csv": LOANS.format("31-12-9999", "")}, entry(USUAL + ", reset_date: Other"))
    refused = outcome(page)
    assert "map it to blank in" in page.text("/columns/1")
    assert not jargon_in(page.text("/columns/1"))
    send(page, 1, "", {boxes(page)["31-12-9999"] + "empty": "yes"})
    assert isinstance(outcome(page), dict)
    send(page, 1)
    assert settings(page).positions[0].values == {"reset_date": {"31-12-9999": ""}}
    send(page, 1, "", {boxes(page)["31-12-9999"] + "empty": []})
    assert outcome(page) == refused


@pytest.mark.parametrize("text", ["", "N.A.", "closed"])
def test_an_amount_that_stands_for_nil(tmp_path, text):
    page = book(tmp_path, {"loans.csv": LOANS.format("", "") + f"L3,{text},20-10-2027,\n"})
    box = boxes(page)[text] + "meaning"
    assert "Nothing was saved" in words(send(page, 1, "", {box: "some"}))
    assert "cannot be empty" in words(send(page, 1, "", {boxes(page)[text] + "empty": "yes"}))
    assert not settings(page).positions[0].values
    send(page, 1, "", {box: "0"})
    assert isinstance(outcome(page), dict)
    send(page, 1)
    assert settings(page).positions[0].values == {"amount": {text: "0"}}


def test_a_tenure_in_years_is_doubted_until_every_number_has_its_months(tmp_path):
    rows = "No,Balance,Start,Tenure (years)\nL1,100,15-11-2025,5\nL2,200,20-10-2025,10\n"
    columns = "id: No, amount: Balance, start_date: Start, term_months: Tenure (years)"
    page = book(tmp_path, {"loans.csv": rows}, entry(columns))
    send(page, 1, "", {boxes(page)["5"] + "meaning": "60"})
    assert "data.stated_unit" in flags(page)
    send(page, 1, "", {boxes(page)["10"] + "meaning": "120"})
    assert "data.stated_unit" not in flags(page)
    (tmp_path / "loans.csv").write_text(rows + "L3,1,20-10-2025,15\n")
    assert list(boxes(page)) == ["5", "10", "15"]


def test_any_text_can_be_given_a_meaning(tmp_path):
    page = book(tmp_path, {"loans.csv": LOANS.format("99", "9")}, entry(USUAL + ", coupon: Other"))
    new = {"cell:new:column": "coupon", "cell:new:text": "99", "cell:new:meaning": "9.5"}
    for left_out in ("cell:new:column", "cell:new:meaning"):
        assert "Nothing was saved" in words(send(page, 1, "", new | {left_out: ""}))
    send(page, 1, "", new)
    assert settings(page).positions[0].values == {"coupon": {"99": "9.5"}}


def test_a_column_that_the_rulebook_lacks_is_cleared(tmp_path):
    more = "constants: {head: term_loans, colour: red}\n  values: {shade: {a: b}}"
    page = book(tmp_path, {"loans.csv": LOANS.format("a", "a")}, entry(USUAL + ", shade: Other", more=more))
    assert "this rulebook has no such column" in page.text("/columns/1")
    send(page, 1, "/unknown")
    assert isinstance(outcome(page), dict)


@pytest.mark.parametrize("last", ["L3,300,20-10-2027,,,,", "L3,300,20-10-2027,,D3,30,20-10-2028"])
def test_a_table_beside_the_first(tmp_path, last):
    rows = (
        "No,Balance,Maturity,,FD No,Amount,Due\nL1,100,15-11-2027,,D1,11,15-11-2028\n"
        f"L2,250,20-10-2027,,D2,23,20-10-2028\n{last}\n"
    )
    page = book(tmp_path, {"loans.csv": rows})
    assert "seems to stand beside" in page.text("/columns/1")
    assert "two columns of its own" in words(send(page, 1, "/beside", ids="Amount", amounts="Amount"))
    assert "This is the second table" in said(page, send(page, 1, "/beside", ids="FD No", amounts="Amount"))
    send(page, 2, "", {"means:Due": ["maturity_date", ""]})
    assert "seems to stand beside" not in page.text("/columns/1") + page.text("/columns/2")
    assert page.ask("/heads").status_code == 200
    alm = tmp_path / "alm.yaml"
    alm.write_text(alm.read_text().replace("TODO", "term_loans"))
    read = [file for file in almcheck.check(alm).inputs if file.role == "positions"]
    assert [file.total for file in read] == [650, 64 if "D3" in last else 34]
    assert not flags(page) & {"data.other_tables", "data.same_file", "data.stray_lines"}
    both = outcome(page)
    send(page, 2, leave_out="")
    page.post("/columns/again/0", stamp=form(page, 1)["stamp"])
    assert outcome(page) == both


def test_a_meaning_stays_in_the_box_in_which_it_was_chosen(tmp_path):
    rows = "No,Balance,Maturity,Product,Branch\nL1,100,15-11-2027,term_loans,Pune\n"
    page = book(tmp_path, {"loans.csv": rows}, entry(USUAL + ", head: Product", more=""))
    before = outcome(page)
    send(page, 1, "", {"means:Product": ["", ""], "means:Branch": ["", "head"]})
    shown = form(page, 1).getlist("means:Branch")
    assert shown == ["", "head"]
    assert send(page, 1, "", {"means:Product": ["head", ""], "means:Branch": [shown[0], ""]}).status_code == 303
    assert outcome(page) == before


@pytest.mark.parametrize(
    ("columns", "more", "left"), [(", head: Head", "", True), ("", "constants: {head: term_loans}", False)]
)
def test_a_time_to_reset_settles_the_floating_rows_of_its_head(tmp_path, columns, more, left):
    rows = "No,Balance,Maturity,Rate,Head\nL1,1,15-11-2027,floating,term_loans\nL2,2,15-11-2027,floating,bonds\n"
    page = book(tmp_path, {"loans.csv": rows}, entry(USUAL + ", rate_type: Rate" + columns, more=more))
    assert "no reset date: 2" in page.text("/columns/1")
    (tmp_path / "policy.yaml").write_text("repricing_lag: {term_loans: 3m}\n")
    with (tmp_path / "alm.yaml").open("a") as alm:
        alm.write("policy: policy.yaml\n")
    text = page.text("/columns/1")
    assert "no reset date: 1" in text if left else "no reset date:" not in text


@pytest.mark.parametrize(("text", "is_doubted"), [("31/02/2035", False), ("28/02/2035", True)])
def test_an_impossible_date_is_no_sign_of_swapping(tmp_path, text, is_doubted):
    workbook = openpyxl.Workbook()
    for row in (["No", "Balance", "Maturity"], ["L1", 1, date(2031, 11, 5)], ["L2", 2, text]):
        workbook.active.append(row)
    content = io.BytesIO()
    workbook.save(content)
    page = book(tmp_path, {"loans.xlsx": content.getvalue()}, entry(file="loans.xlsx"))
    assert ("may have swapped" in page.text("/columns/1")) == is_doubted


@pytest.mark.parametrize(("account", "advice"), [("L2", "also in loans.csv"), ("N1", "a register of its own")])
def test_a_list_of_npas_without_dates_is_told_where_it_belongs(tmp_path, account, advice):
    files = {"loans.csv": LOANS.format("", ""), "npa.csv": f"No,Balance,Class\n{account},200,Substandard\n"}
    page = book(tmp_path, files, entry(), entry("id: No, amount: Balance, asset_class: Class", "npa.csv"))
    assert advice in page.text("/columns/2")
    assert "no maturity dates" not in page.text("/columns/1")


def test_a_list_of_npas_takes_its_dates_from_a_further_file(tmp_path):
    files = {"loans.csv": "No,Balance,Class\nN1,200,Substandard\n", "dates.csv": "No,Maturity\nN1,15-11-2031\n"}
    npas = entry("id: No, amount: Balance, asset_class: Class")
    page = book(tmp_path, files, npas, entry("id: No", "dates.csv"))
    said(page, send(page, 2, "/join", theirs="No", ours="1:No"))
    send(page, 1, "", {"means:Maturity": ["maturity_date", ""]})
    assert "no maturity dates" not in page.text("/columns/1")
    assert isinstance(outcome(page), dict)
