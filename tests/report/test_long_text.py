import io
import json

import openpyxl
import pytest
from pypdf import PdfReader

from almcheck.report.abridging import shortened
from almcheck.report.formats import FORMATS, render
from report.sample import sample

LONG = {"one word": "Q" * 40_000, "words": "ab cd " * 7_000, "emoji": "😀" * 40_000, "controls": "\x01\u00a0" * 20_000}


@pytest.mark.parametrize("kind", LONG)
def test_no_cell_is_longer_than_excel_allows_and_the_results_keep_the_text(kind):
    files = render(sample(LONG[kind]), ["xlsx", "json"]).files
    book = openpyxl.load_workbook(io.BytesIO(files["statements.xlsx"]))
    cells = [cell for sheet in book for row in sheet.values for cell in row if isinstance(cell, str)]
    assert max(len(cell.encode("utf-16-le")) // 2 for cell in cells) < 8_000
    assert any("letters-cut" in cell for cell in cells)
    assert LONG[kind] in json.loads(files["results.json"])["name"]


def test_the_pdf_stays_short_and_keeps_its_verdict():
    pages = PdfReader(io.BytesIO(render(sample(LONG["one word"]), FORMATS).files["report.pdf"])).pages
    assert len(pages) < 20
    assert "In breach" in pages[0].extract_text()


def test_two_ids_that_differ_in_the_middle_stay_apart_and_ordinary_text_is_whole():
    first, other = (f"Account {'7' * 500}{letter}{'7' * 500} is repeated." for letter in "AB")
    assert shortened(first) != shortened(other)
    assert shortened(first).endswith("777 is repeated.")
    assert shortened(sentence := "A long sentence. " * 100) == sentence
