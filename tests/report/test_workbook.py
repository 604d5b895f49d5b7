import io
import shutil
import subprocess

import openpyxl
import pytest

from almcheck.report.formats import render
from report.sample import sample


def workbook(results):
    return render(results, ["xlsx"]).files["statements.xlsx"]


def opened(data, **options):
    return openpyxl.load_workbook(io.BytesIO(data), **options)


def row(sheet, label):
    return next(cells for cells in sheet.iter_rows() if label in [cell.value for cell in cells[:2]])


def formulas(book):
    return [(sheet.title, c.coordinate) for sheet in book for cells in sheet.rows for c in cells if c.data_type == "f"]


def recalculated(book, folder):
    """openpyxl saves formulas without their values, so LibreOffice must work each one out."""
    book.save(folder / "in.xlsx")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", "in.xlsx"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=180)
    return openpyxl.load_workbook(folder / "out" / "in.xlsx", data_only=True)


def test_amounts_are_numbers_and_totals_are_formulas_with_their_values():
    data = workbook(sample())
    live, cached = (opened(data, data_only=flag)["Rate sensitivity"] for flag in (False, True))
    assert row(live, "Term deposits")[2].value == 123456.78
    assert row(live, "Term deposits")[2].number_format.startswith(r"##\,##\,##0.00")
    assert row(live, "Deposits")[2].value.startswith("=SUM(")
    assert row(cached, "Deposits")[2].value == 123466.78


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_agrees_with_every_stored_value_and_totals_follow_an_edit(tmp_path):
    data = workbook(sample())
    live, cached = opened(data), opened(data, data_only=True)
    places = formulas(live)
    edited = live.copy_worksheet(live["Rate sensitivity"])
    row(edited, "Term deposits")[2].value += 1000
    fresh = recalculated(live, tmp_path)
    assert len(places) > 100
    for sheet, place in places:
        assert fresh[sheet][place].value == pytest.approx(cached[sheet][place].value, abs=1e-7), (sheet, place)
    assert row(fresh[edited.title], "Cumulative gap")[7].value == pytest.approx(-1121.28)


@pytest.mark.parametrize("text", ["=1+1", "{=A1}", "+91", "@SUM(A1)", "007", "<r>a & b</r>", "mailto:a@example.com"])
def test_a_lenders_text_stays_text(text):
    book = opened(workbook(sample(text)))
    cell = row(book["Inputs"], text)[0]
    assert (cell.data_type, cell.hyperlink) == ("s", None)
    assert formulas(book) == formulas(opened(workbook(sample())))


def test_the_findings_sheet_is_a_working_paper():
    sheet = opened(workbook(sample()))["Findings"]
    titles = [cell.value for cell in row(sheet, "Verdict")]
    breach = dict(zip(titles, (cell.value for cell in row(sheet, "Breach")), strict=True))
    assert breach["Condition"] == "The first month falls short of its limit."
    assert (breach["Criterion"], breach["Citation"]) == ("First month's mismatch: at least -15%", "para 12.4")
    assert (breach["Amount (Rs)"], breach["Management's reply"]) == (0.01, None)
    assert [cell.value for cell in sheet["B"] if cell.value] == ["Verdict", "Breach", "Not evaluated", "Flag"]
