"""Word files and PDFs as paragraphs and tables, and the files that are refused."""

import io
import zipfile

import docx
import pypdf
import pytest
from docx.oxml import parse_xml
from PIL import Image

from almcheck.audit.written_policy.proposal import proposal_from
from almcheck.audit.written_policy.reading import opening
from almcheck.audit.written_policy.reading.document import Grid
from almcheck.audit.written_policy.reading.opening import read_document
from almcheck.model.refusal import Refusal
from policy_layouts import SAMPLES
from written_policies import FILLER, HFC, as_pdf, as_word, cumulative, figures_in, rulebook, saved

SPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
)
NUMBERING = """<w:abstractNum w:abstractNumId="90">
<w:lvl w:ilvl="0"><w:start w:val="3"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl>
<w:lvl w:ilvl="1"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1.%2"/></w:lvl>
<w:lvl w:ilvl="2"><w:start w:val="1"/><w:numFmt w:val="lowerRoman"/><w:lvlText w:val="(%3)"/></w:lvl>
</w:abstractNum><w:num w:numId="90"><w:abstractNumId w:val="90"/></w:num>"""
RECORDED_BREAK = "<w:r><w:lastRenderedPageBreak/></w:r>"


def run(text, marks=""):
    return f'<w:r><w:rPr>{marks}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def paragraph(*runs, level=None):
    numbered = f'<w:pPr><w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="90"/></w:numPr></w:pPr>'
    return f"<w:p>{'' if level is None else numbered}{''.join(runs)}</w:p>"


def table(*rows):
    cells = ("".join(f"<w:tc>{cell if '<' in cell else paragraph(run(cell))}</w:tc>" for cell in row) for row in rows)
    return f"<w:tbl>{''.join(f'<w:tr>{row}</w:tr>' for row in cells)}</w:tbl>"


def word_file(*body):
    document = docx.Document()
    document.part.numbering_part.element.extend(parse_xml(f"<w:numbering {SPACES}>{NUMBERING}</w:numbering>"))
    document.element.body[:0] = list(parse_xml(f"<w:body {SPACES}>{''.join(body)}</w:body>"))
    document.sections[0].header.paragraphs[0].text = "The LCR shall be at least 999%."
    return saved(document)


def blocks(content):
    return read_document(content, "policy").blocks


def test_automatic_numbers_are_counted():
    levels = [0, 1, 1, 2, 2, 0, 1]
    content = word_file(*(paragraph(run("Funding" if level == 0 else "It is so."), level=level) for level in levels))
    assert [block.clause for block in blocks(content)] == ["3", "3.1", "3.2", "3.2(i)", "3.2(ii)", "4", "4.1"]


def test_deleted_struck_and_hidden_text_is_not_policy():
    changed = paragraph(
        run("The LCR shall be at least "),
        "<w:del><w:r><w:delText>105%</w:delText></w:r></w:del>",
        run("106%", "<w:strike/>"),
        run("107%", "<w:vanish/>"),
        f"<w:ins>{run('112%')}</w:ins>",
    )
    proposal = proposal_from(word_file(changed), "policy", rulebook(HFC))
    assert [figure.source.words for figure in proposal.figures] == ["The LCR shall be at least 112%"]
    assert "tracked changes" in proposal.notices[0]


def test_a_text_box_is_read_once_and_a_content_control_too():
    box = f"<w:txbxContent>{paragraph(run('In a box.'))}</w:txbxContent>"
    copies = f"<mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>"
    drawn = f"<w:r><mc:AlternateContent>{copies}</mc:AlternateContent></w:r>"
    control = f"<w:sdt><w:sdtContent>{paragraph(run('In a control.'))}</w:sdtContent></w:sdt>"
    found = blocks(word_file(paragraph(run("Around."), drawn), control))
    assert [block.words for block in found] == ["Around.", "In a box.", "In a control."]


def test_a_table_within_a_table_takes_its_subject_from_the_outer_row():
    inner = table(["Bucket", "Limit"], ["1-7 days", "7%"], ["8-14 days", "8%"])
    content = word_file(table(["Measure", "Terms"], ["Cumulative mismatch", inner + paragraph()]))
    assert figures_in(content) == cumulative(d7=7, d14=8)


def test_a_word_file_has_pages_only_where_word_recorded_them():
    typed = '<w:r><w:br w:type="page"/></w:r>'
    first = paragraph(run("First."), typed)
    assert [block.page for block in blocks(word_file(first, paragraph(run("Second."))))] == [None, None]
    second = paragraph(RECORDED_BREAK, run("Second, and "), RECORDED_BREAK, run("on."))
    row = [paragraph(RECORDED_BREAK, run(text)) for text in ("a", "b")]
    found = blocks(word_file(first, second, table(row), paragraph(run("Last."))))
    assert [(block.rows[0] if isinstance(block, Grid) else block).page for block in found] == [1, 2, 4, 4]


def test_a_pdf_in_two_columns_is_read_in_order_with_its_words_unbroken():
    parts = [f"{number}.1 {FILLER}" for number in range(1, 9)]
    found = [block for block in blocks(as_pdf(parts, "columns")) if "Sample Lender" not in block.words]
    assert [block.words for block in found] == parts


def test_a_table_over_two_pages_is_one_and_running_lines_are_dropped():
    sample = SAMPLES["a table that runs over pages"]
    found = blocks(as_pdf(sample.parts, sample.style))
    [grid] = [block for block in found if isinstance(block, Grid)]
    assert [[" ".join(cell.split()) for cell in row.cells] for row in grid.rows] == sample.parts[-1]
    assert grid.rows[0].page == 1 < grid.rows[-1].page
    assert len(found) == len(sample.parts)


def test_the_table_of_contents_is_no_passage():
    found = blocks(as_pdf(SAMPLES["an annex, after a table of contents"].parts))
    assert (found[0].words, found[0].page) == ("1. Liquidity limits", 2)


def scan():
    written = io.BytesIO()
    Image.new("L", (300, 400), 200).save(written, "PDF")
    return written.getvalue()


def joined_pdfs(*contents, password=None):
    writer = pypdf.PdfWriter()
    for content in contents:
        writer.append(io.BytesIO(content))
    if password is not None:
        writer.encrypt(password, "owner", algorithm="RC4-128")
    written = io.BytesIO()
    writer.write(written)
    return written.getvalue()


def zipped(members):
    written = io.BytesIO()
    with zipfile.ZipFile(written, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return written.getvalue()


def test_a_partly_scanned_pdf_names_its_unread_pages_and_one_that_only_forbids_editing_is_read():
    content = joined_pdfs(scan(), as_pdf(["The LCR shall be at least 110%."]), scan(), password="")
    proposal = proposal_from(content, "policy", rulebook(HFC))
    assert proposal.notices[0].startswith("Pages 1, 3 are scans")
    assert [figure.source.page for figure in proposal.figures] == [2]


OLD_OFFICE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
REFUSED = {
    "is a scan": scan,
    "is empty": lambda: b"",
    "has no text": lambda: as_word([]),
    "is locked with a password": lambda: joined_pdfs(scan(), password="secret"),
    "is locked": lambda: OLD_OFFICE + "EncryptedPackage".encode("utf-16-le"),
    "such as .doc": lambda: OLD_OFFICE,
    "Rich Text": lambda: rb"{\rtf1 policy}",
    "OpenDocument": lambda: zipped({"content.xml": "<a/>"}),
    "neither a Word document nor a PDF": lambda: zipped({"xl/workbook.xml": "<a/>"}),
    "is damaged": lambda: as_word(["Words."])[:9000],
    "damaged, and": lambda: scan()[:200],
    "damaged, and cannot": lambda: zipped({"word/document.xml": "<w:"}),
    "unpacks to over 30 MB": lambda: zipped({"word/document.xml": b" " * (31 * 2**20)}),
    "is over 50 MB": lambda: b"%PDF-" + bytes(50 * 2**20),
    "over 2 pages": lambda: joined_pdfs(scan(), scan(), scan()),
}


@pytest.mark.parametrize("problem", REFUSED)
def test_what_cannot_be_read_is_refused_with_a_remedy(problem, monkeypatch):
    monkeypatch.setattr(opening, "MOST_PAGES", 2)
    with pytest.raises(Refusal) as refused:
        read_document(REFUSED[problem](), "policy.bin")
    [fault] = refused.value.faults
    assert fault.file == "policy.bin"
    assert problem in fault.problem
    assert fault.remedy
