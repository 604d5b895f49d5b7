"""Makes audit-report.docx: its page, its header and footer, its properties, and the same bytes every time."""

import re
from datetime import date, datetime, time
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import docx
from docx.document import Document as WordFile
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml.ns import qn
from docx.shared import Mm

from almcheck.report.audit.document import (
    BOTTOM_MARGIN,
    PAGE_HEIGHT,
    PAGE_WIDTH,
    SIDE_MARGIN,
    TOP_MARGIN,
    Document,
    Picture,
)
from almcheck.report.audit.word.body import Body
from almcheck.report.audit.word.markup import end_field, start_field
from almcheck.report.audit.word.styles import set_styles

_FIELDS = {"{page}": "PAGE", "{pages}": "NUMPAGES"}
_LONGEST_PROPERTY = 255
_FROM_THE_EDGE_MM = 8
# Word 2013 and later. With an older number, Word opens the file in "Compatibility Mode".
_WORD_VERSION = "15"


def to_word(document: Document, lang: str, logo: Picture | None, dated: date) -> bytes:
    """`dated` stands for the clock."""
    file = docx.Document()
    set_styles(file, lang)
    _set_page(file, document)
    _set_properties(file, document, datetime.combine(dated, time()))
    body = Body(file, document.parts)
    if logo:
        body.add_picture(logo)
    body.write()
    saved = BytesIO()
    file.save(saved)
    return _without_times(saved)


def _set_page(file: WordFile, document: Document) -> None:
    page = file.sections[0]
    page.page_width = Mm(PAGE_WIDTH)
    page.page_height = Mm(PAGE_HEIGHT)
    page.left_margin = page.right_margin = Mm(SIDE_MARGIN)
    page.top_margin = Mm(TOP_MARGIN)
    page.bottom_margin = Mm(BOTTOM_MARGIN)
    page.header_distance = page.footer_distance = Mm(_FROM_THE_EDGE_MM)
    page.header.paragraphs[0].add_run(document.header)
    if document.notice:
        page.header.add_paragraph(style="Header").add_run(document.notice, "Red")
    footer = page.footer.paragraphs[0]
    footer.add_run(f"{document.footer}\t")
    for piece in re.split(r"(\{pages?\})", document.page_number):
        if piece in _FIELDS:
            start_field(footer, _FIELDS[piece])
            footer.add_run("1")
            end_field(footer)
        elif piece:
            footer.add_run(piece)


def _set_properties(file: WordFile, document: Document, dated: datetime) -> None:
    properties = file.core_properties
    properties.title = document.title[:_LONGEST_PROPERTY]
    properties.author = properties.last_modified_by = document.author[:_LONGEST_PROPERTY]
    properties.comments = ""
    properties.created = properties.modified = dated
    # The blank file brings a picture of its empty page, and counts of its words and pages.
    relations = file.part.package.rels
    for key, relation in list(relations.items()):
        if relation.reltype in (RELATIONSHIP_TYPE.THUMBNAIL, RELATIONSHIP_TYPE.EXTENDED_PROPERTIES):
            del relations[key]
    for setting in file.settings.element.xpath("//w:compatSetting[@w:name='compatibilityMode']"):
        setting.set(qn("w:val"), _WORD_VERSION)


def _without_times(saved: BytesIO) -> bytes:
    """A Word file is a zip, in which each member has the time at which it was written."""
    written = BytesIO()
    with ZipFile(saved) as stamped, ZipFile(written, "w") as plain:
        for name in stamped.namelist():
            member = ZipInfo(name)
            # As on Windows, on whichever system it is made.
            member.create_system = 0
            plain.writestr(member, stamped.read(name), ZIP_DEFLATED)
    return written.getvalue()
