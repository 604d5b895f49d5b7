"""Makes the files of a meeting: the paper as a PDF, and its tables as a workbook."""

from collections.abc import Iterator
from io import BytesIO

from almcheck.model.messages import Message
from almcheck.model.results.alco import Meeting
from almcheck.report.alco.paper import MOST_PAGES, drafts
from almcheck.report.alco.workbook import to_tables
from almcheck.report.formats import Rendered
from almcheck.report.pdf_file import NoPango, how_to_get_pango, press
from almcheck.report.presentation import Look

PAPER = "alco-paper.pdf"
TABLES = "alco-tables.xlsx"


def render_paper(meeting: Meeting, look: Look) -> Rendered:
    """The same meeting and look always give the same bytes. Without Pango there is no PDF, and a notice says so."""
    rendered = Rendered()
    pages = drafts(meeting, look)
    with press(archival=look.archival) as print_page:
        # It is printed while the workbook is made.
        pdf = print_page(next(pages))
        tables = to_tables(meeting, look.lang)
        try:
            rendered.files[PAPER] = _short_enough(pdf.result(), pages, look)
        except NoPango:
            rendered.notices.append(_no_pdf())
    rendered.files[TABLES] = tables
    return rendered


def _short_enough(pdf: bytes, shorter_pages: Iterator[str], look: Look) -> bytes:
    """The first draft's length was only estimated. The shortest draft has a bounded length, whatever the book."""
    from pypdf import PdfReader

    while len(PdfReader(BytesIO(pdf)).pages) > MOST_PAGES:
        shorter = next(shorter_pages, None)
        if shorter is None:
            raise RuntimeError(f"The shortest paper has more than {MOST_PAGES} pages.")
        with press(archival=look.archival) as print_page:
            pdf = print_page(shorter).result()
    return pdf


def _no_pdf() -> Message:
    return Message(
        "The PDF was not written, because the Pango library is not installed. To get it, {steps}. Meanwhile, "
        "alco-tables.xlsx has every table of the paper.",
        steps=how_to_get_pango(),
    )
