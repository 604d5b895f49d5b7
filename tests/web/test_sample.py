"""The Sample screens."""

import io
import shutil

import openpyxl
import pytest

from almcheck.audit.file import audit_file
from almcheck.folder.audit import sample_sheets
from almcheck.folder.periods.latest_run import latest
from almcheck.folder.periods.next_period import start_period
from almcheck.folder.periods.sign_off import sign_off
from almcheck.folder.project import Folder
from vouching import ROWS, TICKS, book, read_csv, write_csv
from web.page import Page, on_copy, words

SHEET = "audit/vouching/sample-1.xlsx"


@pytest.fixture(scope="module")
def drawn(tmp_path_factory):
    """A period that was signed off, and from which a sample was then drawn on the page."""
    root = book(tmp_path_factory.mktemp("drawn")).parent
    page = Page(root).run()
    sign_off(Folder(root), "Treasurer")
    sent = page.ask("/audit/sample/draw", "POST", {"size": "4", "seed": "7", "head": ""})
    path, _, query = sent.location.partition("?")
    assert page.awaited(path, **dict(pair.split("=") for pair in query.split("&"))).status_code == 303
    return root


@pytest.fixture
def page(drawn, tmp_path):
    return on_copy(drawn, tmp_path)


def save(page, changes, name=SHEET):
    form = page.form("/audit/sample/sheet", name=name)
    for control, value in changes.items():
        assert control in form
        form[control] = value
    return page.ask("/audit/sample/sheet", "POST", form, name=name)


def give_back(page, content, name="filled.xlsx"):
    return page.ask("/audit/sample/give-back", "POST", {"sheet": (io.BytesIO(content), name)})


def vouched(page):
    (sample,) = audit_file(page.root / "alm.yaml").samples
    return [(account.outcome, account.remark) for account in sample.accounts]


def downloaded(page):
    with page.ask("/audit/sample/download", name=SHEET) as answer:
        return answer.data


def test_ticks_on_the_screen_reach_the_audit_and_leave_the_signed_off_run_fresh(page):
    changes = {f"1.{tick}": "Y" for tick in TICKS} | {"2.dates agree": "N", "2.remark": "=<b>A put\x07"}
    assert save(page, changes).status_code == 303
    assert vouched(page)[:3] == [("agreed", None), ("exception", r"=<b>A put\x07"), ("not_vouched", None)]
    assert "Agreed 1 Exceptions 1 Not vouched 2" in page.text("/audit/sample")
    assert "<b>A put" not in page.ask("/audit/sample/sheet", name=SHEET).text
    assert latest(Folder(page.root)).changed == []
    assert openpyxl.load_workbook(io.BytesIO(downloaded(page))).active.data_validations.count == len(TICKS)
    page.undo()
    assert "Not vouched 4" in page.text("/audit/sample")


def test_a_form_from_before_another_save_is_refused(page):
    old_form = page.form("/audit/sample/sheet", name=SHEET)
    save(page, {"1.amount agrees": "N"})
    assert page.ask("/audit/sample/sheet", "POST", old_form, name=SHEET).status_code == 422
    assert "Exceptions 1" in page.text("/audit/sample")


def test_a_sheet_that_is_given_back_replaces_its_own_but_wipes_out_no_mark(page, tmp_path):
    blank = downloaded(page)
    headings, *cells = openpyxl.load_workbook(io.BytesIO(blank)).active.values
    rows = [dict(zip(headings, row, strict=True)) | {"Seen by": "Branch"} for row in cells]
    rows[0]["amount agrees"] = "perhaps"
    write_csv(tmp_path / "filled.csv", rows)
    refused = give_back(page, (tmp_path / "filled.csv").read_bytes(), "filled.csv")
    assert (refused.status_code, "filled.csv, row 2, column amount agrees" in words(refused)) == (422, True)

    rows[0]["amount agrees"] = "no"
    write_csv(tmp_path / "filled.csv", rows, delimiter=";")
    assert give_back(page, (tmp_path / "filled.csv").read_bytes(), "filled.csv").status_code == 303
    assert give_back(page, blank).status_code == give_back(page, b"%PDF").status_code == 422
    (name,) = sample_sheets.names_of_sheets(Folder(page.root))
    assert save(page, {"1.remark": "-500 on the receipt"}, name).status_code == 303
    assert vouched(page)[0] == ("exception", "-500 on the receipt\nSeen by: Branch")
    assert read_csv(page.root / name)[0]["remark"] == "'-500 on the receipt"


def test_ticking_keeps_the_auditors_other_sheets_and_their_formulas(page):
    workbook = openpyxl.load_workbook(page.root / SHEET)
    workbook.create_sheet("Mine")["A1"] = "=SUM(Sample!D:D)"
    workbook.save(page.root / SHEET)
    assert save(page, {"1.amount agrees": "N"}).status_code == 303
    assert openpyxl.load_workbook(page.root / SHEET)["Mine"]["A1"].value == "=SUM(Sample!D:D)"
    assert vouched(page)[0] == ("exception", None)


def test_drawing_the_same_sample_again_keeps_its_marks(page):
    save(page, {"1.amount agrees": "N"})
    again = sample_sheets.draw(page.root / "alm.yaml", sample_sheets.Request(4, 7, None), "en", None)
    sample_sheets.keep(Folder(page.root), again)
    assert vouched(page)[0] == ("exception", None)


def test_a_sheet_can_be_removed_and_brought_back(page):
    assert page.post("/audit/sample/remove", name=SHEET).status_code == 303
    assert "sample-1" not in page.text("/audit/sample").partition("Draw a sample")[0]
    assert not (page.root / SHEET).exists()
    page.undo()
    assert (page.root / SHEET).is_file()
    assert page.ask("/audit/sample/download", name="book0.csv").status_code == 303


@pytest.mark.parametrize("typed", [{"size": "0"}, {"size": "a few"}, {"seed": "1.5"}])
def test_a_bad_figure_is_shown_beside_its_control(page, typed):
    answer = page.post("/audit/sample/draw", **{"size": "5", "seed": "1"} | typed)
    assert answer.status_code == 422
    assert f'id="{next(iter(typed))}-error"' in answer.text


def test_a_corrected_file_is_noticed_after_the_next_run(drawn, tmp_path):
    page = Page(book(tmp_path, [row.replace("200000", "190000") for row in ROWS]).parent).run()
    shutil.copytree(drawn / "audit", tmp_path / "audit")
    assert "Its amount has changed to Rs 1,90,000.00" in words(page.awaited("/audit/sample/sheet", name=SHEET))


def test_the_next_period_starts_without_the_sheets(drawn, tmp_path):
    Page(book(tmp_path, more="vouching: mine.xlsx").parent).run()
    shutil.copy(drawn / SHEET, tmp_path / "mine.xlsx")
    shutil.copytree(drawn / "audit", tmp_path / "audit")
    start_period(Folder(tmp_path), "2026-10-31")
    assert sample_sheets.names_of_sheets(Folder(tmp_path)) == []
    assert {path.name for path in tmp_path.glob("*/2026-09-30/**/*.xlsx")} >= {"mine.xlsx", "sample-1.xlsx"}
