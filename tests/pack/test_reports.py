"""A pack's reports, as other libraries would write them and as a forger would."""

import io
import os
import re
from base64 import b64decode, b64encode

import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfWriter
from pypdf.annotations import FreeText
from pypdf.generic import DecodedStreamObject, NameObject

from almcheck.pack.build import pack
from almcheck.pack.reports.findings import Differs, Unsure
from almcheck.pack.reports.pdf import compare_pdf
from almcheck.report.formats import Look, paper_page
from almcheck.report.pdf_file import press
from pack.packs import SETTINGS, edited, members, rehashed, write_book, zipped
from report.sample import sample

WITHOUT_SUBSETTER = """
import cffi, pathlib
real = cffi.FFI.dlopen
def dlopen(self, name, *flags):
    if "subset" in name:
        pathlib.Path(__file__).with_name("refused").touch()
        raise OSError(name)
    return real(self, name, *flags)
cffi.FFI.dlopen = dlopen
"""
PAGE = paper_page(sample("and Sons"), Look(lang="hi", archival=True))


def printed(page):
    with press(archival=True) as start:
        return start(page).result()


@pytest.fixture(scope="module")
def pdf():
    return printed(PAGE)


def resaved(content, change=lambda writer: None):
    change(writer := PdfWriter(clone_from=io.BytesIO(content)))
    writer.write(written := io.BytesIO())
    return written.getvalue()


def repainted(change):
    def edit(writer):
        (stream := DecodedStreamObject()).set_data(change(writer.pages[0].get_contents().get_data()))
        writer.pages[0][NameObject("/Contents")] = writer._add_object(stream)

    return edit


def swapped(font_file, letter, other):
    font = TTFont(io.BytesIO(font_file))
    first, second = (font.getBestCmap()[ord(digit)] for digit in (letter, other))
    font["glyf"][first], font["glyf"][second] = font["glyf"][second], font["glyf"][first]
    font.save(written := io.BytesIO())
    return written.getvalue()


def test_a_pack_is_the_same_without_the_systems_subsetter_and_its_pdf_is_judged_by_content(
    tmp_path, monkeypatch, verified, no_pango_path
):
    settings = write_book(tmp_path)
    first = pack(settings, tmp_path / "one.zip")
    (tmp_path / "site").mkdir()
    (tmp_path / "site/sitecustomize.py").write_text(WITHOUT_SUBSETTER)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "site"), prepend=os.pathsep)
    assert pack(settings, tmp_path / "two.zip").digest == first.digest
    assert (tmp_path / "site/refused").exists()

    monkeypatch.setenv("PYTHONPATH", no_pango_path, prepend=os.pathsep)
    files = edited(members(tmp_path / "one.zip"), "pack.json", '"weasyprint": "', '"weasyprint": "1')
    found = verified(rehashed(files | {"report.pdf": resaved(files["report.pdf"])}))
    assert (found.exit_code, "report.pdf" in found.redrawn) == (0, True)
    found = verified(
        rehashed(files | {"report.pdf": resaved(files["report.pdf"], lambda writer: writer.remove_page(1))})
    )
    assert (found.exit_code, found.differences[0][:11]) == (1, "report.pdf:")


def test_lines_and_pages_may_break_anywhere(pdf):
    compare_pdf(pdf, PAGE)
    loose = "<style>body { word-spacing: .2em; line-height: 2.1 } td { padding-top: 9pt !important }</style></head>"
    compare_pdf(printed(PAGE.replace("</head>", loose)), PAGE)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("In breach", "Every check passes"),
        (r"1,23,456\.78", "1,23,465.78"),
        (r'<tr><td><b class="mark breach">.*?</tr>', ""),
        ("</main>", "<p>The breach was waived.</p></main>"),
        (r"Invented(?=\\000020 figures)", "Audited"),
    ],
)
def test_a_pdf_of_other_words_differs_whichever_has_more(pdf, old, new):
    other, count = re.subn(old, new, PAGE, count=1, flags=re.S)
    assert count
    with pytest.raises(Differs):
        compare_pdf(pdf, other)


def test_a_pdf_printed_without_a_breach_names_it():
    forged = printed(re.sub(r'(id="breaches".*?</thead>)\s*<tr>.*?</tr>', r"\1", PAGE, count=1, flags=re.S))
    with pytest.raises(Differs, match=r"page 1 says .* where the results give"):
        compare_pdf(forged, PAGE)


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda writer: writer.add_blank_page(), "another foot"),
        (lambda writer: writer.insert_page(writer.pages[1], 1), "page 1"),
        (lambda writer: writer.add_annotation(0, FreeText(text="Waived", rect=(9, 9, 99, 99))), "a stamp"),
        (lambda writer: writer.add_attachment("waiver.txt", b"Waived"), "an attachment"),
        (lambda writer: setattr(writer.pages[0].cropbox, "top", 300), "size"),
        (repainted(lambda data: b"q " + data + b" Q 1 g 30 300 500 150 re f"), "hides or covers"),
        (repainted(lambda data: b"3 Tr " + data), "hides or covers"),
        (repainted(lambda data: re.sub(rb"0\.70\d+ 0\.14\d+ 0\.11\d+ rg", b"1 1 1 rg", data)), "hides or covers"),
        (repainted(lambda data: data + b" BI /W 1 /H 1 /BPC 8 /CS /G ID x EI "), "a picture"),
    ],
)
def test_a_pdf_that_was_added_to_or_painted_over_differs(pdf, change, said):
    with pytest.raises(Differs, match=said):
        compare_pdf(resaved(pdf, change), PAGE)


def test_a_pdf_whose_font_shows_one_digit_for_another_is_not_vouched_for(pdf):
    def change(writer):
        fonts = [font.get_object() for font in writer.pages[0]["/Resources"]["/Font"].values()]
        font = next(font for font in fonts if "Report-Sans-Semi" in font["/BaseFont"])
        file = font["/DescendantFonts"][0]["/FontDescriptor"]["/FontFile2"]
        file.set_data(swapped(file.get_data(), "1", "2"))

    with pytest.raises(Unsure, match="its font draws"):
        compare_pdf(resaved(pdf, change), PAGE)


def with_fonts(files, change):
    def each(found):
        return b64encode(change(b64decode(found[0])))

    return rehashed(
        files | {"report.html": re.sub(rb"(?<=font/ttf;base64,)[^)]+", each, files["report.html"], count=1)}
    )


def with_workbook(files, tmp_path, change):
    parts = change(members(io.BytesIO(files["statements.xlsx"])))
    return rehashed(files | {"statements.xlsx": zipped(tmp_path / "book.xlsx", parts).read_bytes()})


def test_a_page_and_a_workbook_in_other_bytes_verify(honest, verified, tmp_path):
    files = with_fonts(honest, lambda font: swapped(font, "1", "1"))
    files |= {name: files[name].replace(b"&lt;b", b"&#60;b").replace(b"\n", b"\r\n") for name in ["index.html"]}
    files = with_workbook(files, tmp_path, lambda parts: edited(parts, "xl/workbook.xml", "124519", "191029"))
    assert all(files[name] != honest[name] for name in ("index.html", "report.html", "statements.xlsx"))
    assert verified(files).exit_code == 0


def test_a_page_whose_font_was_altered_exits_3(honest, verified):
    found = verified(with_fonts(honest, lambda font: swapped(font, "1", "2")))
    assert (found.exit_code, list(found.by_hash_only)) == (3, ["report.html"])


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("report.html", "In breach", "All is well"),
        ("report.html", "</style>", ".breach { display: none }</style>"),
        ("report.html", "</main>", "</main><script>document.body.remove()</script>"),
        ("report.html", 'class="findings"', 'class="findings" hidden'),
        ("index.html", "In breach", "All is well"),
    ],
)
def test_an_edited_page_differs_whatever_libraries_the_pack_names(honest, verified, name, old, new):
    found = verified(rehashed(edited(edited(honest, name, old, new), "pack.json", '"jinja2": "', '"jinja2": "0.')))
    assert (found.exit_code, [line.partition(":")[0] for line in found.differences]) == (1, [name])


@pytest.mark.parametrize(
    ("part", "old", "new", "said"),
    [
        ("sharedStrings", "In breach", "All is well", "Summary!B"),
        ("worksheets/sheet1", "<v>5800</v>", "<v>5900</v>", "“5900” where the results give “5800”"),
        ("worksheets/sheet1", '<row r="6"', '<row hidden="1" r="6"', "row 6 of Summary is “hidden”"),
        ("worksheets/sheet1", "<v>5800</v>", "<f>1+1</f><v>5800</v>", "the formula of Summary!B"),
        ("worksheets/sheet1", "</sheetData>", "</sheetData><conditionalFormatting/>", "conditionalFormatting"),
        ("styles", 'formatCode="', 'formatCode="1', "the format of"),
        ("workbook", "</sheets>", '<sheet name="Waiver" sheetId="99" r:id="rId1"/></sheets>', "Waiver"),
        ("workbook", '<sheet name="Summary"', '<sheet state="hidden" name="Summary"', "Summary (hidden)"),
        ("workbook", "<sheets>", "<sheets", "damaged"),
    ],
)
def test_an_edited_workbook_differs(honest, verified, tmp_path, part, old, new, said):
    found = verified(with_workbook(honest, tmp_path, lambda parts: edited(parts, f"xl/{part}.xml", old, new)))
    assert found.exit_code == 1
    assert said in found.differences[0]


def test_a_report_from_the_lenders_templates_exits_3(tmp_path, no_pango, verified):
    own = {"alm.yaml": SETTINGS + "report: {templates: look}\n", "look/lender.css": ".breach { display: none }"}
    pack(write_book(tmp_path, own), tmp_path / "pack.zip")
    found = verified(members(tmp_path / "pack.zip"))
    assert (found.exit_code, list(found.by_hash_only)) == (3, ["report.html"])
