"""The screen on which the lender's own form is filled."""

import io

from openpyxl import load_workbook

from almcheck.folder.periods.next_period import start_period
from almcheck.folder.project import Folder
from lenders_forms import NBFC_BUCKETS, TREASURYS_OWN, small_book, table, written
from web.page import Page, words


def test_a_form_is_added_mended_downloaded_and_kept_for_the_next_period(tmp_path):
    page = Page(small_book(tmp_path / "book").parent).run()
    assert "/audit/form" in page.ask("/download").text
    assert page.post("/period/sign-off", by="CFO").status_code == 303
    form = written(tmp_path / "sls.csv", table("Structural liquidity", [*NBFC_BUCKETS, "Total"], TREASURYS_OWN))
    assert page.post("/audit/form/add", file=(io.BytesIO(form.read_bytes()), "sls.csv")).status_code == 303
    assert "Term borrowings: 170.00" in words(page.awaited("/audit/form"))

    values = page.form("/audit/form/rows", on="/audit/form")
    values["amount:term_borrowings"] = "8"
    assert page.ask("/audit/form/rows", "POST", values, form="sls.csv").status_code == 303
    assert "Every row of the form has its figures" in words(page.awaited("/audit/form"))
    download = page.ask("/audit/form/download", form="sls.csv")
    assert load_workbook(io.BytesIO(download.data)).active["F8"].value == 170
    assert "since it was signed off" not in page.text("/download")

    page.undo()
    assert not (page.root / "own-form.yaml").exists()
    page.redo()
    start_period(Folder(page.root), "2026-10-31")
    assert "Bank loans: term_borrowings" in (page.root / "own-form.yaml").read_text()
    assert "sls.csv" in words(page.awaited("/audit/form"))
