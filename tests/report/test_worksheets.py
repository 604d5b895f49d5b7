"""A worksheet that no code knows of, in each format."""

import shutil
from pathlib import Path

import pytest

from almcheck.report.formats import render
from almcheck.report.json_file import load_results
from almcheck.report.presentation import Look
from covenants import ROWS, book
from lender import run_file
from report.test_workbook import formulas, opened, recalculated, row, workbook


def page(results, **look):
    return render(results, ["html"], Look(**look)).files["report.html"].decode()


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_its_formulas_are_live_in_a_workbook_kept_in_crore(tmp_path):
    data = workbook(run_file(book(tmp_path)))
    live, cached = opened(data), opened(data, data_only=True)
    edited = live.copy_worksheet(live["The pact"])
    row(edited, "Unbacked")[2].value += 10
    fresh = recalculated(live, tmp_path)
    places = [
        (sheet, place) for sheet, place in formulas(opened(data)) if sheet in ("The pact", "Liquidity coverage ratio")
    ]
    assert len([place for place in places if place[0] == "The pact"]) == 7
    for sheet, place in places:
        assert fresh[sheet][place].value == pytest.approx(cached[sheet][place].value, abs=1e-7), (sheet, place)
    assert row(fresh[edited.title], "Gearing")[4].value == pytest.approx(100 * (83 + 15) / 40.5)


def test_a_range_is_never_written_as_a_number(tmp_path):
    results = run_file(book(tmp_path, [ROWS[0] | {"secured": ""}, *ROWS[1:]]))
    assert (
        row(opened(workbook(results))["The pact"], "Weighed\nDepends on the secured column.")[4].value
        == "50.00 to 83.00"
    )


def test_the_page_has_its_lines_in_hindi_with_their_sources_and_accounts(tmp_path):
    text = page(run_file(book(tmp_path)), lang="hi")
    assert all(part in text for part in ("कुल ऋण", "clause 9(a)", "100 * weighed / (worth + 5000000)", "R2"))


def test_results_written_before_worksheets_still_show_their_coverage_ratio():
    old = load_results(Path(__file__).parents[1] / "released/format-1/hfc/results.json")
    sheet = opened(workbook(old), data_only=True)["Liquidity coverage ratio"]
    assert row(sheet, "Liquidity coverage")[4].value == pytest.approx(old.liquidity_coverage.ratio)
    assert "Commercial paper to total assets" in page(old)
