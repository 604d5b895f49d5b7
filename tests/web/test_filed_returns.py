"""The screen of filed returns: what it shows, what it saves, and the control that it gives each fault."""

import html
import json
import re

import pytest

import almcheck
from almcheck.folder.project import SETTINGS, Folder
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.filed_addresses import address_of_fault, address_of_setting, address_to_look_at
from filed_returns import COVER, LCR, LENDER, MATURITIES, as_csv, changed, dropped, dynamic, liquidity, rates, workbook
from web.page import Page, words

SLS = "structural_liquidity"
IRS = "rate_sensitivity"
FOR_PROGRAMMERS = re.compile(r"alm\.yaml|TODO|`|[a-z]_[a-z]|\{")


def page_with(root, content, name="return.xlsx"):
    dropped(root, content, name)
    return Page(root)


def place(file, sheet=None, rows=None):
    return json.dumps([file, sheet, rows])


def written(page, statement=SLS):
    return Folder(page.root).alm.at(("filed", statement))


def save(page, changes):
    answer = page.submit("/filed", changes, stay="")
    assert answer.status_code == 303, words(answer)
    return answer


def error_beside(answer, control):
    """The words of the faults that the control points to."""
    found = re.search(rf'<div id="{control}-error">(.*?)</div>', answer.text, re.S)
    return html.unescape(re.sub(r"<[^>]+>", " ", found[1])) if found else ""


def test_the_screen_shows_what_was_read_and_names_what_was_not(tmp_path):
    page = page_with(tmp_path, workbook({"Cover": COVER, "A": liquidity(unit="lakh"), "B": LCR, "C": MATURITIES}))
    shown = page.text("/filed")
    assert "As on 30 September 2026 Total outflows 1,000.00 lakh Rs 10.00 crore Total inflows 1,050.00" in shown
    assert "Rows of figures 7" in shown
    assert "139.13%" in shown
    assert "Advances 100.00 crore" in shown
    assert "It does not state its unit" in shown
    assert "no statement was recognised on these: Cover" in shown
    assert not FOR_PROGRAMMERS.search(shown)
    assert "return.xlsx · A As on 30 September 2026 lakh Understood" in page.text("/files")


def test_saving_the_form_as_it_is_changes_nothing(tmp_path):
    (tmp_path / "return.csv").write_bytes(as_csv(liquidity()))
    (tmp_path / "other.xlsx").write_bytes(workbook({"A": rates(), "B": LCR}))
    entries = f"""filed:
  {SLS}: return.csv  # As sent
  {IRS}: {{file: other.xlsx, sheet: a, unit: Crores, columns: {{7d: At once}}, values: {{line: {{Loans: advances}}}}}}
  lcr: {{file: other.xlsx, sheet: B, columns: {{weighted: C}}}}
"""
    (tmp_path / SETTINGS).write_text(LENDER + entries)
    save(Page(tmp_path), {})
    assert (tmp_path / SETTINGS).read_text() == LENDER + entries


def test_of_two_sheets_the_user_chooses_one_and_can_change_it(tmp_path):
    page = page_with(tmp_path, workbook({"Draft": liquidity(), "Final": liquidity(unit="lakh"), "R": rates()}))
    assert "Choose the sheet" in page.text("/files")
    assert "more than one table" in error_beside(page.ask("/filed"), f"{SLS}:place").lower()
    assert save(page, {}).location.endswith(f"#{SLS}")
    for sheet, unit in (("Final", "lakh"), ("Draft", "crore")):
        save(page, {f"{SLS}:place": place("return.xlsx", sheet)})
        assert written(page) == {"file": "return.xlsx", "sheet": sheet, "unit": unit}
    assert "return.xlsx · Final . It looks like" in page.text("/filed")
    save(page, {f"{SLS}:place": ""})
    assert list(Folder(tmp_path).settings.filed) == [IRS]


def test_a_file_that_was_not_recognised_can_be_chosen_and_explained(tmp_path):
    page = page_with(tmp_path, workbook({"A": rates()}))
    rows = changed(changed(liquidity(None), "Total outflows", "Sum A"), "Total inflows", "Sum B")
    (tmp_path / "odd.csv").write_bytes(as_csv([row for row in rows if row[0].startswith(("(Rs", "Part", "Sum"))]))
    save(page, {f"{SLS}:place": place("odd.csv")})
    for row, line in (("Sum A", "total_outflows"), ("Sum B", "total_inflows")):
        assert "Say which row is their total" in error_beside(page.ask("/filed"), f"{SLS}:values")
        form = page.form("/filed")
        said = {name: [*form.getlist(name)[:-1], text] for name, text in ((f"{SLS}:row", row), (f"{SLS}:line", line))}
        save(page, said)
    assert written(page)["values"] == {"line": {"Sum A": "total_outflows", "Sum B": "total_inflows"}}
    assert "Total inflows 1,050.00 crore" in page.text("/filed")


def test_a_misread_heading_is_mended_and_the_mending_undone(tmp_path):
    page = page_with(tmp_path, as_csv(changed(liquidity(), "8-14 days", "Fortnight")), "return.csv")
    assert '<option value="Fortnight">' in page.ask("/filed").text
    save(page, {f"{SLS}:heading": "Fortnight", f"{SLS}:bucket": "14d"})
    assert written(page)["columns"] == {"14d": "Fortnight"}
    assert "Total outflows 1,000.00" in page.text("/filed")
    save(page, {f"{SLS}:bucket": ["", ""]})
    assert "columns" not in written(page)


def test_a_row_that_is_not_understood_is_asked_about_and_stays_text(tmp_path):
    label = "<b>Window</b>: {B} #1"
    page = page_with(tmp_path, as_csv(changed(liquidity(), "Borrowings", label)), "return.csv")
    assert "Needs a look" in page.text("/files")
    assert label not in page.ask("/filed").text
    save(page, {f"{SLS}:line": ["borrowings", ""]})
    assert written(page)["values"] == {"line": {label: "borrowings"}}
    assert "Understood" in page.text("/files")


@pytest.mark.parametrize(
    ("changes", "control"),
    [
        ({"rows": "first ten"}, "rows"),
        ({"unit": "dollars"}, "unit"),
        ({"place": place("gone.csv")}, "place"),
        ({"place": place("../outside.csv")}, "place"),
        ({"place": ""}, "place"),
        ({"bucket": "7d"}, "columns"),
        ({"row": "Capital", "line": "no_such_line"}, "values"),
    ],
)
def test_a_bad_answer_is_refused_beside_its_control(tmp_path, changes, control):
    page = page_with(tmp_path, as_csv(liquidity()), "return.csv")
    before = (tmp_path / SETTINGS).read_text()
    answer = page.submit("/filed", {f"{SLS}:{name}": value for name, value in changes.items()})
    assert answer.status_code == 422
    assert error_beside(answer, f"{SLS}:{control}")
    assert not FOR_PROGRAMMERS.search(words(answer))
    assert (tmp_path / SETTINGS).read_text() == before


TWO_QUARTERS = [[*row, *row[1:]] for row in LCR]
FAULTS = [
    (SLS, liquidity(unit="lakh"), {}, "unit"),
    (SLS, changed(liquidity(), 60, "6O"), {}, "place"),
    (SLS, changed(liquidity(), "8-14 days", "Fortnight"), {}, "columns"),
    (SLS, changed(liquidity(), 10, 10**12), {}, "unit"),
    (SLS, liquidity()[:8], {}, "values"),
    (SLS, liquidity()[:4], {}, "place"),
    (SLS, [*liquidity(), *liquidity()], {}, "rows"),
    (SLS, COVER, {}, "place"),
    (SLS, liquidity(), {"rows": "90..99"}, "rows"),
    (SLS, liquidity(), {"sheet": "Gone"}, "place"),
    (SLS, liquidity(), {"sheet": None}, "place"),
    (SLS, liquidity(), {"sheet": "TODO"}, "place"),
    (SLS, liquidity(), {"rows": "TODO"}, "place"),
    (SLS, liquidity(), {"file": "gone.xlsx"}, "place"),
    (SLS, liquidity(), {"where": {"Branch": "1"}}, "place"),
    (SLS, liquidity(), {"columns": {"week": "1-7 days"}}, "columns"),
    (SLS, liquidity(), {"values": {"line": {"Capital": "funds"}}}, "values"),
    ("dynamic_liquidity", liquidity(), {}, "columns"),
    ("lcr", TWO_QUARTERS, {}, "columns"),
    ("lcr", [*LCR, *LCR], {}, "rows"),
    ("lcr", [["Item", "Weighted"], ["Apples", 1], ["Pears", 2]], {}, "values"),
    ("maturities", dynamic(), {}, "columns"),
    ("maturities", [MATURITIES[0], ["Apples", *MATURITIES[1][1:]]], {}, "values"),
    ("nsfr", LCR, {}, "place"),
]


@pytest.mark.parametrize(("statement", "rows", "keys", "control"), FAULTS, ids=range(len(FAULTS)))
def test_each_fault_of_a_run_leads_to_a_control_and_is_told_there_in_plain_words(
    tmp_path, statement, rows, keys, control
):
    # The workbook also holds a sound statement, which must not be blamed.
    page = page_with(tmp_path, workbook({"Sound": rates()}))
    (tmp_path / "return.xlsx").write_bytes(workbook({"Sound": rates(), "Faulty": rows}))
    entry = {"file": "return.xlsx", "sheet": "Faulty"} | keys
    folder = Folder(tmp_path)
    folder.save(folder.alm.put(("filed", statement), {name: value for name, value in entry.items() if value}))
    with pytest.raises(Refusal) as refused:
        almcheck.check(tmp_path / SETTINGS)
    with page.client:
        answer = page.ask("/filed")
        addresses = {address_of_fault(fault) for fault in refused.value.faults}
        assert address_to_look_at().endswith(f"#{statement}")
    assert {address.partition("#")[2] for address in addresses} == {f"{statement}:{control}"}
    assert f'id="{statement}:{control}"' in answer.text
    assert error_beside(answer, f"{statement}:{control}")
    assert not error_beside(answer, f"{IRS}:place")
    assert not FOR_PROGRAMMERS.search(words(answer))


def test_other_faults_and_settings_have_no_address_here(tmp_path):
    page = page_with(tmp_path, workbook({"A": liquidity()}))
    with page.client:
        page.ask("/filed")
        assert address_of_fault(Fault("loans.csv", "is empty", "")) is None
        assert address_of_setting("net_worth") is None
        assert address_to_look_at() is None
        assert address_of_setting("filed.lcr").endswith("#lcr:place")


def test_saving_clears_what_a_filed_return_cannot_use(tmp_path):
    folder = dropped(tmp_path, as_csv(liquidity()), "return.csv")
    spoilt = {"where": {"Branch": "1"}, "columns": {"week": "1-7 days"}, "values": {"line": {"Capital": "funds"}}}
    folder.save(folder.alm.put(("filed", SLS), {"file": "return.csv", **spoilt}))
    page = Page(tmp_path)
    save(page, {})
    assert written(page) == {"file": "return.csv"}


def test_a_corrected_workbook_keeps_the_sheet_and_the_rows_that_were_chosen(tmp_path):
    rows = changed(liquidity(), "Borrowings", "Sundry lenders")
    page = Page(tmp_path).start({"return.xlsx": workbook({"Draft": rows, "Final": rows})})
    save(page, {f"{SLS}:place": place("return.xlsx", "Final")})
    save(page, {f"{SLS}:line": ["borrowings", ""]})
    corrected = workbook({"Draft": rows, "Final": [["Revised"], *rows], "IRS": rates()})
    assert page.drop({"revised.xlsx": corrected}, instead_of="return.xlsx").status_code == 303
    said = {"line": {"Sundry lenders": "borrowings"}}
    assert written(page) == {"file": "revised.xlsx", "sheet": "Final", "unit": "crore", "values": said}
    assert written(page, IRS)["sheet"] == "IRS"
