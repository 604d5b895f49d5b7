"""almcheck's own workbook can be given back to it, though no spreadsheet has calculated it."""

import zipfile

from python_calamine import CalamineWorkbook

import almcheck
from almcheck.intake.formats.nil_sums import nil_sums
from almcheck.intake.formats.workbook import _with_merged_cells
from almcheck.intake.formats.xlsx import XmlSurvey
from almcheck.model.resources import DEMO
from report.test_workbook import workbook


def test_every_formula_that_comes_to_nil_is_believed(tmp_path):
    path = tmp_path / "statements.xlsx"
    path.write_bytes(workbook(almcheck.check(DEMO / "hfc" / "alm.yaml")))
    book = CalamineWorkbook.from_path(str(path))
    believed = 0
    with zipfile.ZipFile(path) as archive:
        survey = XmlSurvey(archive, path.name)
        for title in book.sheet_names:
            formulas = survey.sheet(title).nil_formulas
            proven = nil_sums(formulas, _with_merged_cells(book, title).to_python(skip_empty_area=False), set(formulas))
            assert {place: formula for place, formula in formulas.items() if place not in proven} == {}, title
            believed += len(proven)
    assert believed > 100
