"""Writes the blocks of the audit report into a Word file. Text goes in as plain runs, and never as markup."""

from collections.abc import Sequence
from functools import cache
from io import BytesIO

from docx.document import Document as WordFile
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Mm, Pt
from docx.table import _Cell, _Row
from docx.text.paragraph import Paragraph as WordParagraph

from almcheck.report.audit import room
from almcheck.report.audit.document import Block, Grid, Heading, Paragraph, Part, Picture, Row
from almcheck.report.audit.word import styles
from almcheck.report.audit.word.markup import element, end_field, shading, start_field

# The first level of headings, as links. Page numbers are left out, as only Word knows them.
_CONTENTS_FIELD = r'TOC \o "1-1" \h \n'
_ROOM_TO_SIGN_MM = 13
# So that an observation does not start at the very foot of a page.
_ROWS_KEPT_WITH_THE_NEXT = 2


class Body:
    def __init__(self, file: WordFile, parts: Sequence[Part]) -> None:
        self._file = file
        self._parts = parts
        blocks = [block for part in parts for block in part.blocks]
        self._headings = [block.text for block in blocks if isinstance(block, Heading) and block.level == 1]
        self._is_in_summary = False
        # python-docx would search all the styles for each paragraph, which is slow.
        self._id_of = cache(lambda name: file.styles[name].style_id)

    def write(self) -> None:
        for part in self._parts:
            self._is_in_summary = part.kind == "summary"
            for before, block, after in zip([None, *part.blocks], part.blocks, [*part.blocks[1:], None], strict=False):
                self._block(block, before, after)

    def add_picture(self, picture: Picture) -> None:
        paragraph = self._file.add_paragraph()
        paragraph.paragraph_format.line_spacing = 1
        paragraph.paragraph_format.space_after = Pt(0)
        shape = paragraph.add_run().add_picture(BytesIO(picture.png), Mm(picture.width), Mm(picture.height))
        shape._inline.docPr.set("descr", picture.description)
        # LibreOffice would otherwise leave a space beside it, and push it into the margin.
        for side in ("distT", "distB", "distL", "distR"):
            shape._inline.set(side, "0")

    def _block(self, block: Block, before: Block | None, after: Block | None) -> None:
        if isinstance(block, Picture):
            self.add_picture(block)
        elif isinstance(block, Heading):
            self._heading(block)
        elif isinstance(block, Grid):
            # Word would join two tables that touch.
            if isinstance(before, Grid):
                self._gap()
            self._table(block)
        elif block.style == "contents":
            self._line_of_contents(block.text)
        else:
            paragraph = self._file.add_paragraph()
            self._fill(paragraph, block, styles.OF_PARAGRAPHS[block.style])
            if isinstance(after, Grid):
                paragraph.paragraph_format.keep_with_next = True
            ends_a_list = isinstance(before, Paragraph) and before.style == "bullet" and block.style != "bullet"
            if isinstance(before, Grid) or ends_a_list:
                paragraph.paragraph_format.space_before = Pt(room.AFTER_A_PARAGRAPH if self._is_in_summary else 8)

    def _gap(self) -> None:
        spacing = self._file.add_paragraph().paragraph_format
        spacing.line_spacing = Pt(6)
        spacing.space_after = Pt(0)

    def _heading(self, heading: Heading) -> None:
        paragraph = self._file.add_paragraph()
        self._fill(paragraph, Paragraph(heading.text), f"Heading {heading.level}")
        spacing = paragraph.paragraph_format
        if heading.new_page:
            spacing.page_break_before = True
            spacing.space_before = Pt(0)
        if heading.level == 1:
            number = self._headings.index(heading.text)
            paragraph.runs[0].element.addprevious(element("bookmarkStart", id=number, name=f"_Toc{number}"))
            paragraph._p.append(element("bookmarkEnd", id=number))
        elif self._is_in_summary:
            spacing.space_before = Pt(6)
            spacing.space_after = Pt(2)
            spacing.line_spacing = Pt(14)

    def _line_of_contents(self, heading: str) -> None:
        number = self._headings.index(heading)
        paragraph = self._file.add_paragraph()
        paragraph._p.style = self._id_of(styles.OF_PARAGRAPHS["contents"])
        if number == 0:
            start_field(paragraph, _CONTENTS_FIELD)
        paragraph._p.append(element("hyperlink", paragraph.add_run(heading).element, anchor=f"_Toc{number}"))
        if number == len(self._headings) - 1:
            end_field(paragraph)

    def _fill(self, paragraph: WordParagraph, text: Paragraph, style: str, run_style: str | None = None) -> None:
        if self._is_in_summary:
            style = styles.IN_THE_SUMMARY.get(style, style)
        paragraph._p.style = self._id_of(style)
        if text.lead:
            paragraph.add_run(f"{text.lead} ").element.style = self._id_of("Strong")
        run = paragraph.add_run(text.text)
        if run_style := styles.OF_TONES[text.tone] or run_style:
            run.element.style = self._id_of(run_style)
        if text.aside:
            paragraph.add_run(f" {text.aside}").element.style = self._id_of("Quiet")

    def _table(self, grid: Grid) -> None:
        table = self._file.add_table(0, len(grid.columns), styles.TABLE)
        table.autofit = False
        if grid.kind == "signatures":
            table.style = styles.SIGNATURES
        for column, width in zip(table.columns, grid.widths, strict=True):
            column.width = Mm(width)
        if grid.kind != "form":
            self._headings_row(table.add_row(), grid)
        for number, row in enumerate(grid.rows):
            added = table.add_row()
            if row.is_short:
                added._tr.get_or_add_trPr().append(element("cantSplit"))
            if len(row.cells) < len(grid.columns):
                self._row_across(added, row)
                continue
            opens_a_form = grid.kind == "form" and number < _ROWS_KEPT_WITH_THE_NEXT and row.is_short
            stays_with_next = grid.kind == "signatures" or (opens_a_form and number < len(grid.rows) - 1)
            stays_with_next = stays_with_next or (row.stays_with_next and row.is_short)
            self._row(added, row, grid, stays_with_next=stays_with_next)

    def _headings_row(self, added: _Row, grid: Grid) -> None:
        added._tr.get_or_add_trPr().extend([element("cantSplit"), element("tblHeader")])
        for cell, column in zip(added.cells, grid.columns, strict=True):
            cell._tc.get_or_add_tcPr().append(shading(styles.HEADING_FILL))
            cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.BOTTOM
            self._cell(cell, [Paragraph(column.title)], "Table Heading", column.is_figure, stays_with_next=True)

    def _row_across(self, added: _Row, row: Row) -> None:
        cell = added.cells[0].merge(added.cells[-1])
        cell._tc.get_or_add_tcPr().append(shading(styles.ACROSS_FILL))
        self._cell(cell, row.cells[0], "Table Label", False, stays_with_next=True)

    def _row(self, added: _Row, row: Row, grid: Grid, *, stays_with_next: bool) -> None:
        for index, (cell, paragraphs, column) in enumerate(zip(added.cells, row.cells, grid.columns, strict=True)):
            is_label = grid.kind == "form" and index == 0
            if is_label:
                cell._tc.get_or_add_tcPr().append(shading(styles.LABEL_FILL))
            if grid.kind == "signatures":
                added.height = Mm(_ROOM_TO_SIGN_MM)
                cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
            run_style = "Table Label" if is_label else None
            self._cell(cell, paragraphs, run_style, column.is_figure, stays_with_next=stays_with_next)

    def _cell(
        self, cell: _Cell, texts: Sequence[Paragraph], run_style: str | None, is_figure: bool, *, stays_with_next: bool
    ) -> None:
        for index, text in enumerate(texts or [Paragraph("")]):
            paragraph = cell.add_paragraph() if index else cell.paragraphs[0]
            self._fill(paragraph, text, "Table Text", run_style)
            if is_figure:
                paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
            if stays_with_next:
                paragraph.paragraph_format.keep_with_next = True
