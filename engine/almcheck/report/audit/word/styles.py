"""The Word file's styles. All its formatting is in these, so an auditor can restyle the report or add to it."""

from typing import Any

from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_LINE_SPACING, WD_TAB_ALIGNMENT
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from almcheck.report.audit import room
from almcheck.report.audit.document import TEXT_WIDTH, Style, Tone
from almcheck.report.audit.word.markup import border, element, shading

# Both come with Windows. Arial has the rupee sign, and Word sets Devanagari in the second.
_LATIN_FONT = "Arial"
_DEVANAGARI_FONT = "Nirmala UI"
_NAVY = "17365D"
_INK = "1B2430"
_GREY = "5B6675"
_RULE = "C9D0DA"
HEADING_FILL = _NAVY
ACROSS_FILL = "DDE5F0"
LABEL_FILL = "F1F4F8"
TABLE = "Audit Table"
SIGNATURES = "Audit Signatures"

OF_PARAGRAPHS: dict[Style, str] = {
    "body": "Normal",
    "title": "Title",
    "subtitle": "Subtitle",
    "bullet": "List Bullet",
    "note": "Note",
    "warning": "Warning",
    "contents": "toc 1",
}
IN_THE_SUMMARY = {"Normal": "Summary Text", "Warning": "Summary Warning", "Table Text": "Summary Table Text"}
OF_TONES: dict[Tone, str | None] = {
    "plain": None,
    "strong": "Strong",
    "soft": "Quiet",
    "to_fill": "To Fill In",
    "red": "Red",
    "amber": "Amber",
    "green": "Green",
}


def set_styles(document: Document, lang: str) -> None:
    _set_defaults(document, lang)
    _add_text_styles(document)
    _add_summary_styles(document)
    _add_tones(document)
    _add_table_styles(document)
    _add_margin_styles(document)


def _set_defaults(document: Document, lang: str) -> None:
    styles = document.styles.element
    # The blank file names its theme's fonts in many styles, and those would win over ours.
    for named in styles.xpath("//w:rFonts | //w:lang"):
        named.getparent().remove(named)
    (defaults,) = styles.xpath("//w:rPrDefault/w:rPr")
    defaults.insert(0, element("rFonts", ascii=_LATIN_FONT, hAnsi=_LATIN_FONT, cs=_DEVANAGARI_FONT))
    defaults.append(element("lang", val="en-IN", bidi="hi-IN"))
    document.core_properties.language = f"{lang}-IN"


def _add_text_styles(document: Document) -> None:
    normal = _paragraph_style(document, "Normal", 10, after=6, colour=_INK)
    normal.paragraph_format.line_spacing = 1.1
    normal.paragraph_format.widow_control = True
    _paragraph_style(document, "Title", 28, before=48, after=8, colour=_NAVY, bold=True)
    _paragraph_style(document, "Subtitle", 15, after=10, colour=_NAVY)
    part = _paragraph_style(document, "Heading 1", 14, before=20, after=6, colour=_NAVY, bold=True)
    _decorate(part, element("pBdr", border("bottom", _NAVY, 1, space=2)))
    _paragraph_style(document, "Heading 2", 11, before=14, after=4, colour=_NAVY, bold=True)
    _paragraph_style(document, "Note", 8.5, before=4, after=6, colour=_GREY)
    _paragraph_style(document, "toc 1", 10, after=3)
    warning = _paragraph_style(document, "Warning", 10, after=6)
    _decorate(warning, element("pBdr", border("left", "D9A030", 3, space=4)), shading("FDF4E1"))
    warning.paragraph_format.left_indent = Mm(2.5)
    bullet = document.styles["List Bullet"]
    bullet.paragraph_format.space_after = Pt(3)
    for spacing in bullet.element.xpath(".//w:contextualSpacing"):
        spacing.getparent().remove(spacing)


def _add_summary_styles(document: Document) -> None:
    _paragraph_style(document, "Table Text", 9, after=2)
    for base, name in IN_THE_SUMMARY.items():
        after = 0 if base == "Table Text" else room.AFTER_A_PARAGRAPH
        style = _paragraph_style(document, name, room.TYPE_SIZE, after=after, base=base)
        style.paragraph_format.line_spacing = Pt(room.LINE)
        style.paragraph_format.line_spacing_rule = WD_LINE_SPACING.EXACTLY


def _add_tones(document: Document) -> None:
    for name, colour in {"Quiet": _GREY, "Red": "B3261E", "Amber": "8A5A00", "Green": "1E6B45"}.items():
        style = document.styles.add_style(name, WD_STYLE_TYPE.CHARACTER)
        style.font.color.rgb = RGBColor.from_string(colour)
        style.font.bold = style.font.cs_bold = name != "Quiet"
    for name, colour in {"Table Heading": "FFFFFF", "Table Label": _NAVY}.items():
        style = document.styles.add_style(name, WD_STYLE_TYPE.CHARACTER)
        style.font.color.rgb = RGBColor.from_string(colour)
        style.font.bold = style.font.cs_bold = True
    to_fill = document.styles.add_style("To Fill In", WD_STYLE_TYPE.CHARACTER)
    to_fill.element.get_or_add_rPr().append(shading("FFF2A8"))


def _add_table_styles(document: Document) -> None:
    across = ["top", "bottom", "insideH"]
    twentieths = {"top": 40, "left": 90, "bottom": 30, "right": 90}
    for name, ruled in {TABLE: across, SIGNATURES: [*across, "insideV"]}.items():
        rules = element("tblBorders", *(border(side, _RULE, 0.5) for side in ruled))
        margins = element("tblCellMar", *(element(side, w=width, type="dxa") for side, width in twentieths.items()))
        document.styles.add_style(name, WD_STYLE_TYPE.TABLE).element.append(element("tblPr", rules, margins))


def _add_margin_styles(document: Document) -> None:
    for name in ("Header", "Footer"):
        style = _paragraph_style(document, name, 7.5, colour=_GREY)
        style.paragraph_format.alignment = WD_ALIGN_PARAGRAPH.LEFT
        style.paragraph_format.line_spacing = Pt(9.5)
        style.paragraph_format.tab_stops.clear_all()
        style.paragraph_format.tab_stops.add_tab_stop(Mm(TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT)


def _paragraph_style(
    document: Document,
    name: str,
    size: float,
    *,
    before: float = 0,
    after: float = 0,
    colour: str | None = None,
    bold: bool | None = None,
    base: str = "Normal",
) -> Any:
    """One that the blank file has keeps its name and its place in the outline, and loses its look."""
    if name in document.styles:
        style = document.styles[name]
        for old in style.element.xpath("./w:rPr | .//w:pBdr | .//w:contextualSpacing"):
            old.getparent().remove(old)
    else:
        style = document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=name == "toc 1")
        style.base_style = document.styles[base]
    style.font.size = Pt(size)
    # Word keeps a size and a weight for Devanagari apart from those for Latin.
    style.element.rPr.find(qn("w:sz")).addnext(element("szCs", val=round(size * 2)))
    style.font.bold = style.font.cs_bold = bold
    if colour:
        style.font.color.rgb = RGBColor.from_string(colour)
    style.paragraph_format.space_before = Pt(before)
    style.paragraph_format.space_after = Pt(after)
    return style


def _decorate(style: Any, *borders_and_shading: Any) -> None:
    """Word wants these before the spacing."""
    spacing = style.element.pPr.find(qn("w:spacing"))
    for piece in borders_and_shading:
        spacing.addprevious(piece)
