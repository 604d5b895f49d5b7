"""The PDF and the Word file as files: their structure, their bytes, and what users' text can do to them."""

import io
import re
import shutil
import subprocess
import zipfile
from collections import Counter

import docx
import pytest
from PIL import Image
from pypdf import PdfReader

from almcheck.report.audit.files import PDF, WORD, WORKING_PAPERS, render_audit
from almcheck.report.presentation import Look
from report.audit.audit_files import full_of, made, observation, pages_of, paragraphs_in_word, text_in_word, word_file
from report.sample import checks, sample

MARKUP = '<b>x</b> </w:t><w:fldSimple w:instr="DDE"/> { PAGE } {page} =SUM(A1) &amp; "}</style> ₹5 term_loans'
AWKWARD = f"{MARKUP}\x13 DDEAUTO \x14\x15\x00\u202e\ud800\r\nNext line"
SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20"><rect width="40" height="20" fill="#00f"/></svg>'


def xml_of(data, part="word/document.xml"):
    return zipfile.ZipFile(io.BytesIO(data)).read(part).decode()


@pytest.fixture(scope="module")
def logo(tmp_path_factory):
    path = tmp_path_factory.mktemp("logo") / "logo.png"
    Image.new("RGB", (300, 100), "red").save(path)
    return path


@pytest.fixture(scope="module")
def files(logo):
    return render_audit(full_of(AWKWARD.replace("\ud800", "")), Look(logo=logo)).files


@pytest.fixture(scope="module")
def crowded():
    """Far more of everything than a page can hold."""
    doubt = {"title": "Wide words " * 12, "citation": "Data check", "status": "flag", "message": "Odd.", "grave": True}
    doubts = [doubt | {"id": f"data.{number}", "accepted": "Because " * 30 * (number % 2)} for number in range(8)]
    results = sample("Wide Name " * 25, notice="NOTICE " * 40, checks=[*checks("x"), *doubts])
    unwritten = {"rating": None, "proposed_rating": "medium", "cause": None, "criteria": [], "condition": []}
    observations = [observation(number, title="WIDE MATTER " * number, **unwritten) for number in range(1, 19)]
    return made(results, observations=observations)


def test_both_formats_have_the_same_words(files):
    assert list(files) == [PDF, WORD, WORKING_PAPERS]
    in_word = Counter(re.findall(r"[A-Za-z]{3,}|\d+", text_in_word(files[WORD])))
    in_pdf = Counter(re.findall(r"[A-Za-z]{3,}|\d+", " ".join(pages_of(files[PDF]))))
    # The PDF repeats its header, its footer and the headings of tables, and has page numbers. A footer cuts its text.
    assert not in_word - in_pdf
    assert {word for word in in_pdf if word.isalpha()} - set(in_word) == {"Page", "PAG"}


def test_users_text_stays_text(files):
    word = word_file(full_of(AWKWARD))
    spelt_out = MARKUP + r"\x13 DDEAUTO \x14\x15\x00\u202e\ud800" + "\nNext line"
    # The addressee, the auditor, the reference, the notice, the scope, the opinion, and an observation's own.
    assert paragraphs_in_word(word).count(spelt_out) > 14
    assert re.findall("<w:instrText>(...)", xml_of(word)) == ["TOC"]
    assert re.findall("<w:instrText>(.*?)<", xml_of(word, "word/footer1.xml")) == ["PAGE", "NUMPAGES"]
    assert "<w:fldSimple" not in xml_of(word)
    assert all(MARKUP in page for page in pages_of(files[PDF]))


def test_the_auditors_long_text_is_never_cut():
    opinion = "A long opinion. " * 500 + "W" * 2000
    assert opinion in text_in_word(word_file(made(engagement={"opinion": opinion})))


def test_the_word_file_is_built_for_editing(files):
    word = docx.Document(io.BytesIO(files[WORD]))
    headings = [paragraph.text for paragraph in word.paragraphs if paragraph.style.name == "Heading 1"]
    contents = [paragraph.text for paragraph in word.paragraphs if paragraph.style.name == "toc 1"]
    assert headings == contents
    assert len(headings) == 8
    (page,) = word.sections
    assert (round(page.page_width.mm), round(page.page_height.mm)) == (210, 297)
    assert "as at 30 September 2026" in page.header.paragraphs[0].text
    assert page.header.paragraphs[1].text.startswith(MARKUP)
    limits = next(table for table in word.tables if table.cell(0, 0).text == "Requirement")
    assert [bool(row._tr.xpath(".//w:tblHeader")) for row in limits.rows[:2]] == [True, False]
    assert "First month's mismatch" in limits.cell(2, 0).text
    assert 'w:ascii="Arial" w:hAnsi="Arial" w:cs="Nirmala UI"' in xml_of(files[WORD], "word/styles.xml")
    assert "python-docx" not in xml_of(files[WORD], "docProps/core.xml")
    assert word.core_properties.author.startswith(MARKUP)


def test_both_formats_show_the_logo_and_the_chart(files):
    logo, chart = docx.Document(io.BytesIO(files[WORD])).inline_shapes
    assert logo.width == pytest.approx(3 * logo.height, 0.001)
    assert "Up to 1 month: −15.0000001%, in breach" in chart._inline.docPr.get("descr")
    title_page, summary = PdfReader(io.BytesIO(files[PDF])).pages[:2]
    sizes = {image.image.size for page in (title_page, summary) for image in page.images}
    assert (300, 100) in sizes
    drawn = max((image.image for image in summary.images), key=lambda image: image.width).convert("RGB")
    red = {colour: pixels for pixels, colour in drawn.getcolors(10**6)}[0xB3, 0x26, 0x1E]
    assert red > drawn.width * drawn.height / 100


def test_the_same_file_gives_the_same_bytes(files, logo):
    assert render_audit(full_of(AWKWARD.replace("\ud800", "")), Look(logo=logo)).files == files
    assert {member.date_time[0] for member in zipfile.ZipFile(io.BytesIO(files[WORD])).infolist()} == {1980}


def test_without_pango_the_word_file_still_has_its_chart(no_pango, tmp_path):
    (tmp_path / "logo.svg").write_text(SVG)
    rendered = render_audit(made(), Look(logo=tmp_path / "logo.svg"))
    assert list(rendered.files) == [WORD, WORKING_PAPERS]
    assert len(docx.Document(io.BytesIO(rendered.files[WORD])).inline_shapes) == 1
    no_pdf, no_logo = rendered.notices
    assert "audit-report.docx" in no_pdf
    assert "Give a PNG or a JPEG" in no_logo


def assert_summary_is_page_two(pages):
    assert "1. Summary for the audit committee" in pages[1]
    assert "grave doubt" in pages[1]
    assert "18 observations" in pages[1]
    assert "opinion is in section 7." in pages[1]
    assert "2. Scope and period" in pages[2]


def test_a_crowded_summary_fits_one_page_of_the_pdf_and_an_svg_logo_reaches_word(crowded, tmp_path):
    (tmp_path / "logo.svg").write_text(SVG)
    files = render_audit(crowded, Look(logo=tmp_path / "logo.svg")).files
    assert_summary_is_page_two(pages_of(files[PDF]))
    logo = Image.open(io.BytesIO(zipfile.ZipFile(io.BytesIO(files[WORD])).read("word/media/image1.png")))
    assert logo.getpixel((20, logo.height // 2)) == (0, 0, 255)


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_a_crowded_summary_fits_one_page_in_libreoffice(crowded, tmp_path):
    (tmp_path / WORD).write_bytes(word_file(crowded))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", "--headless", profile, "--convert-to", "pdf", WORD], cwd=tmp_path, check=True)
    pages = pages_of((tmp_path / PDF).read_bytes())
    assert_summary_is_page_two(pages)
    assert f"Page 3 of {len(pages)}" in pages[2]
