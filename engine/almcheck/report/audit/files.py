"""Makes the files of an audit: the report as a PDF and in Word, and the working papers."""

from almcheck.model.messages import Message
from almcheck.model.results.audit import AuditFile
from almcheck.report.audit.outline import document_of
from almcheck.report.audit.paper import to_page
from almcheck.report.audit.pictures import logo_picture
from almcheck.report.audit.word.file import to_word
from almcheck.report.audit.working_papers.workbook import to_working_papers
from almcheck.report.formats import Rendered
from almcheck.report.logo import logo_address
from almcheck.report.pdf_file import NoPango, how_to_get_pango, press
from almcheck.report.presentation import Look

PDF = "audit-report.pdf"
WORD = "audit-report.docx"
WORKING_PAPERS = "working-papers.xlsx"

_NO_SVG_LOGO = Message(
    "The logo is not in the Word file, because an SVG picture needs Pango too. Give a PNG or a JPEG."
)


def render_audit(file: AuditFile, look: Look) -> Rendered:
    """The same file and look always give the same bytes. Without Pango there is no PDF, and a notice says so."""
    logo = logo_address(look.logo) if look.logo else None
    dated = file.engagement.report_date or file.results.as_of
    rendered = Rendered()
    with press(archival=look.archival) as print_page:
        document = document_of(file, look.lang)
        # It is printed while the other files are made.
        pdf = print_page(to_page(document, look.lang, logo, dated))
        try:
            picture = logo_picture(logo, document.header) if logo else None
        except NoPango:
            picture = None
            rendered.notices.append(_NO_SVG_LOGO)
        others = {WORD: to_word(document, look.lang, picture, dated), WORKING_PAPERS: to_working_papers(file, look)}
        try:
            rendered.files[PDF] = pdf.result()
        except NoPango:
            rendered.notices.insert(0, _no_pdf())
    rendered.files |= others
    return rendered


def _no_pdf() -> Message:
    return Message(
        "The PDF was not written, because the Pango library is not installed. To get it, {steps}. Or open "
        "audit-report.docx, which has the same content, in Word, and save it as a PDF.",
        steps=how_to_get_pango(),
    )
