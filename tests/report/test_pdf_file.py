import io
import re
import shutil
import subprocess
import sys
from base64 import b64encode

import pytest
from PIL import Image
from pypdf import PdfReader

from almcheck.report.formats import FORMATS, Look, render
from report.sample import bare, sample

OWN = '<b>गृह</b> ₹ "}</style>'


def read(results, **look):
    return PdfReader(io.BytesIO(render(results, ["pdf"], Look(**look)).files["report.pdf"]))


def words(page):
    return " ".join(page.extract_text().split())


@pytest.fixture(scope="module")
def files():
    return render(sample(OWN), FORMATS, Look(archival=True)).files


@pytest.fixture(scope="module")
def pdf(files):
    return PdfReader(io.BytesIO(files["report.pdf"]))


def test_page_one_stands_alone(pdf):
    first = words(pdf.pages[0])
    for said in (
        *("Sample Bank <b>", "</style>", "30 September 2026", "A test rulebook", "c0" * 16, "In breach"),
        "First month's mismatch −15.0000001% −15.00% Add Rs 0.01 by 31 Oct 2026 para 12.4",
        *("The policy does not name the chair.", "Not evaluated: 1 check", "Left to judgement: 1 requirement."),
        *("One appendix is borrowed.", "A pass rests on the lender's own behavioural overrides"),
    ):
        assert said in first


def test_every_page_is_landscape_and_has_the_notice_and_its_number(pdf):
    for number, page in enumerate(pdf.pages, 1):
        assert page.mediabox.width > page.mediabox.height
        assert "Invented figures" in words(page)
        assert f"Page {number} of {len(pdf.pages)}" in words(page)


def test_the_body_holds_figures_cure_and_proof(pdf):
    whole = " ".join(map(words, pdf.pages))
    for said in ("1,23,456.78", "−Rs 0.01", "−15.0000001%", "arriving by 31 October 2026", "Status is Closed"):
        assert said in whole
    assert "Staff understand the model." in whole
    assert "Gaps are worked out." not in whole


def test_an_archival_copy_declares_pdf_a(pdf):
    assert re.search(rb'part(="|>)2', pdf.xmp_metadata.stream.get_data())
    assert pdf.trailer["/Root"]["/OutputIntents"]


def test_every_pdf_is_signed_between_its_body_and_its_numbered_annexes():
    pdf = read(sample())
    titles = [item.title for item in pdf.outline]
    at = titles.index("Sign-off")
    assert titles[1:3] == ["Every limit", "Findings"]
    assert [title.partition(":")[0] for title in titles[at + 1 :]] == [f"Annex {n}" for n in range(1, len(titles) - at)]
    assert "Approved by" in words(pdf.pages[pdf.get_destination_page_number(pdf.outline[at])])


def test_only_packaged_fonts_are_used(pdf):
    fonts = {font.get_object()["/BaseFont"] for font in pdf.pages[0]["/Resources"]["/Font"].values()}
    families = {re.sub(r".*\+|-(Semi|Bold).*", "", font) for font in fonts}
    assert families == {"Report-Sans", "Report-Devanagari"}


def test_the_same_results_give_the_same_bytes_seconds_later_and_in_another_time_zone(files, monkeypatch):
    monkeypatch.setenv("TZ", "Asia/Kolkata")
    assert render(sample(OWN), FORMATS, Look(archival=True)).files == files


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs Poppler's pdftotext")
def test_figures_at_tab_stops_end_where_their_headings_do(files):
    boxes = subprocess.run(["pdftotext", "-bbox", "-", "-"], input=files["report.pdf"], capture_output=True, check=True)
    page = next(page for page in boxes.stdout.decode().split("<page") if "Tie-out" in page)
    ends = [(word.strip(), float(end)) for end, word in re.findall(r'xMax="([\d.]+)"[^>]*>([^<]+)<', page)]
    for figures, heading in ((("1,23,456.78", "10.00", "−19.01%"), "month"), (("100.00", "1,23,577.78"), "Total")):
        edges = [end for word, end in ends if word == heading]
        for figure in figures:
            assert any(abs(edge - end) < 0.6 for edge in edges for word, end in ends if word == figure), figure


def test_an_own_rulebook_is_named_on_every_page():
    book = sample().rulebook.model_copy(update={"shipped": False, "extends": "base", "differences": ["Limit now 50."]})
    pages = [words(page) for page in read(bare(rulebook=book)).pages]
    assert all("not the regulator's text" in page for page in pages)
    assert "Limit now 50." in pages[1]


def test_no_caveat_or_breach_is_lost_when_both_run_past_page_one():
    caveats = [f"Caveat number {number} holds." for number in range(60)]
    breach = next(check for check in sample().checks if check.status == "breach")
    found = [breach.model_copy(update={"title": f"Limit number {number} broke"}) for number in range(50)]
    pdf = read(bare(rulebook=sample().rulebook.model_copy(update={"caveats": caveats}), checks=found))
    front = " ".join(map(words, pdf.pages)).partition("Contents")[0]
    assert all(said in words(pdf.pages[0]) for said in ("Limit number 0 broke", "Left to judgement: 1 requirement."))
    texts = [*caveats, *(check.title for check in found)]
    assert [text for text in texts if front.count(text) != 1] == []


@pytest.mark.parametrize(("breaches", "lang"), [(0, "en"), (6, "hi"), (20, "en")])
def test_many_findings_leave_page_one_on_one_sheet_and_are_all_told_later(breaches, lang):
    _, flag, unevaluated, breach = sample().checks
    found = [breach.model_copy(update={"title": f"Limit number {number} broke"}) for number in range(breaches)]
    for number, check in enumerate([flag, unevaluated] * 20):
        found.append(
            check.model_copy(update={"message": f"Point {number} stands." + " It is long." * (number % 7 * 4)})
        )
    pages = [words(page) for page in read(bare(checks=found), lang=lang).pages]
    assert pages[1].startswith("Contents")
    assert all(check.title in pages[0] for check in found[:breaches])
    unshown = 40 - pages[0].count(" stands.")
    assert {"en": f"not shown here: {unshown} more findings", "hi": f": {unshown} और"}[lang] in pages[0]
    assert all(f"Point {number} stands." in " ".join(pages[1:]) for number in range(40))


def test_a_long_name_beside_a_logo_leaves_the_verdict_on_page_one(tmp_path):
    Image.new("RGB", (600, 200)).save(tmp_path / "logo.png")
    first = read(bare(name="Bank " + "X" * 90), logo=tmp_path / "logo.png").pages[0]
    assert "Add Rs 0.01" in words(first)
    assert first.images


def test_a_template_cannot_bring_a_file_into_the_pdf(tmp_path):
    picture = tmp_path / "private.png"
    Image.new("RGB", (7, 7)).save(picture)
    inline = io.BytesIO()
    Image.new("RGB", (3, 3)).save(inline, "PNG")
    addresses = (picture.as_uri(), f"data:image/png;base64,{b64encode(inline.getvalue()).decode()}")
    attached = f'<link rel="attachment" href="{picture.as_uri()}">'
    (tmp_path / "report.html").write_text(attached + "".join(f'<img src="{address}">' for address in addresses))
    pdf = read(bare(), templates=tmp_path)
    assert [image.image.size for image in pdf.pages[0].images] == [(3, 3)]
    assert not pdf.attachments


def test_without_pango_the_other_formats_are_made(monkeypatch, tmp_path):
    (tmp_path / "weasyprint.py").write_text("print('advice'); raise OSError('cannot load library libpango-1.0-0')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    rendered = render(bare(), FORMATS, Look())
    assert set(rendered.files) == {"report.html", "statements.xlsx", "results.json"}
    assert re.search("Pango.*(install|pacman).*pango", rendered.notices[0])


def test_json_alone_loads_no_report_library():
    code = (
        "import sys; from almcheck.report.formats import render; from almcheck.report.json_file import from_json;"
        "render(from_json(sys.stdin.buffer.read(), ''), ['json']);"
        "print({'uharfbuzz', 'jinja2', 'xlsxwriter'} & set(sys.modules))"
    )
    written = render(bare(), ["json"]).files["results.json"]
    assert subprocess.check_output([sys.executable, "-c", code], input=written).strip() == b"set()"
