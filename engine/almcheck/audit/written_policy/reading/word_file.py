"""Reads a Word file as it would print with every tracked change accepted.

python-docx opens it. Its own view of a paragraph leaves out insertions, content controls and text boxes, so the XML is
walked here. Headers, footers and comments are no part of the policy's text, and are not read.
"""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import parse_xml
from docx.package import Package

from almcheck.audit.written_policy.reading.document import Block, Grid, Paragraph, Row, WrittenDocument, cleaned_lines
from almcheck.audit.written_policy.reading.outline import LONGEST_HEADING
from almcheck.audit.written_policy.reading.word_numbering import Numbering, W, setting, whole_number
from almcheck.model.messages import Message, Plural

# Word keeps a second copy of each text box, for older versions.
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"
_PICTURE = "{http://schemas.openxmlformats.org/drawingml/2006/picture}pic"
_NOT_POLICY = {W + "del", W + "moveFrom", W + "pPr", _FALLBACK}
_CHARACTERS = {W + "tab": " ", W + "br": "\n", W + "cr": "\n", W + "noBreakHyphen": "-"}
_RECORDED_BREAK = W + "lastRenderedPageBreak"
_OFF = (None, "0", "false", "off")
_MOST_COLUMNS = 64
# The level of a heading that is only a line in bold, below every heading that has a style.
_BOLD_LEVEL = 9


@dataclass(frozen=True)
class WordParts:
    """The roots of a file's XML. All but the body may be missing."""

    body: Any
    styles: Any
    numbering: Any
    footnotes: Any


def open_word(content: bytes) -> WordParts:
    main = Package.open(io.BytesIO(content)).main_document_part
    related = {link.reltype: link.target_part for link in main.rels.values() if not link.is_external}
    kinds = (RELATIONSHIP_TYPE.STYLES, RELATIONSHIP_TYPE.NUMBERING, RELATIONSHIP_TYPE.FOOTNOTES)
    [body] = parse_xml(main.blob).findall(W + "body")
    return WordParts(body, *(parse_xml(related[kind].blob) if kind in related else None for kind in kinds))


def read_word(parts: WordParts) -> WrittenDocument:
    document = WrittenDocument(list(_Reader(parts).blocks(parts.body)))
    if any(True for _ in parts.body.iter(W + "del", W + "ins", W + "moveTo")):
        document.notices.append(Message("It has tracked changes, and was read as if all were accepted."))
    if pictures := sum(1 for _ in parts.body.iter(_PICTURE, W + "object", W + "altChunk")):
        notice = Plural(
            "It has {count} picture or embedded file. A table or words within that were not read.",
            "It has {count} pictures or embedded files. Tables or words within those were not read.",
            pictures,
        )
        document.notices.append(notice)
        if not document.blocks:
            document.unread_pages = [1]
    return document


class _Reader:
    def __init__(self, parts: WordParts) -> None:
        self._styles = {style.get(W + "styleId"): style for style in _children(parts.styles, "style")}
        self._footnotes = {note.get(W + "id"): note for note in _children(parts.footnotes, "footnote")}
        self._numbering = Numbering(parts.numbering)
        # Word records where each page began when it last saved the file. Other programs do not.
        self._has_pages = parts.body.find(f".//{_RECORDED_BREAK}") is not None
        self._page = 1
        # Word may record a break just after one that was typed, and the two are the same.
        self._is_at_top_of_page = False

    def blocks(self, holder: Any) -> Iterator[Block]:
        for element in _children(holder, "p", "tbl"):
            yield from self._paragraph(element) if element.tag == W + "p" else self._table(element)

    def _paragraph(self, element: Any) -> Iterator[Block]:
        text = ""
        page = self._page
        asides = []
        for part in _printed_parts(element):
            if part.tag == _RECORDED_BREAK or part.get(W + "type") == "page":
                self._page += not (self._is_at_top_of_page and part.tag == _RECORDED_BREAK)
                self._is_at_top_of_page = part.tag != _RECORDED_BREAK
            elif part.tag == W + "txbxContent":
                asides.append(part)
            elif part.tag == W + "footnoteReference":
                asides.append(self._footnotes.pop(part.get(W + "id"), None))
            else:
                page = page if text.strip() else self._page
                text += _CHARACTERS.get(part.tag, part.text or "")
                self._is_at_top_of_page = False
        styles = self._properties(element)
        names = [(setting(style, "name") or "").lower() for style in styles]
        if (lines := cleaned_lines(text).splitlines()) and not any(name.startswith("toc ") for name in names):
            label = self._label(styles)
            level = _heading_level(element, styles, names, " ".join(lines))
            is_list_item = bool(label) and not level and not re.match(r"\d+\.\d", label)
            for line in _joined_where_broken([f"{label} {lines[0]}".strip(), *lines[1:]]):
                yield Paragraph(line, page if self._has_pages else None, level, is_list_item)
        for aside in asides:
            yield from self.blocks(aside)

    def _properties(self, paragraph: Any) -> list[Any]:
        """The paragraph, and then each style that it takes after."""
        chain = [paragraph]
        style = self._styles.get(setting(paragraph, "pPr", "pStyle"))
        while style is not None and style not in chain:
            chain.append(style)
            style = self._styles.get(setting(style, "basedOn"))
        return chain

    def _label(self, styles: list[Any]) -> str:
        list_id = _inherited(styles, "numPr", "numId")
        depth = whole_number(_inherited(styles, "numPr", "ilvl"), 0)
        return cleaned_lines(self._numbering.next_label(list_id, depth)) if list_id else ""

    def _table(self, element: Any) -> Iterator[Block]:
        rows: list[Row] = []
        inner_tables: list[Grid] = []
        contents: list[Block] = []
        for row_element in _children(element, "tr"):
            if setting(row_element, "trPr", "del") is None:
                row, blocks = self._row(row_element, rows[-1].cells if rows else [])
                rows += [row] if any(row.cells) else []
                contents += blocks
                for table in (block for block in blocks if isinstance(block, Grid)):
                    table.caption = table.caption or row.words
                    inner_tables.append(table)
        if all(len(row.cells) == 1 for row in rows):
            # A table of one column is only a frame around text.
            yield from contents
        else:
            yield Grid(rows)
            yield from inner_tables

    def _row(self, element: Any, above: list[str]) -> tuple[Row, list[Block]]:
        cells = [""] * min(whole_number(setting(element, "trPr", "gridBefore"), 0), _MOST_COLUMNS)
        contents: list[Block] = []
        first_page = last_page = self._page
        for cell in _children(element, "tc"):
            # A break in a row may be recorded in each of its cells.
            self._page = first_page
            blocks = list(self.blocks(cell))
            last_page = max(last_page, self._page)
            contents += blocks
            text = "\n".join(block.words for block in blocks if isinstance(block, Paragraph))
            if setting(cell, "tcPr", "vMerge") in ("", "continue") and len(cells) < len(above):
                text = above[len(cells)]
            elif setting(cell, "tcPr", "hMerge") in ("", "continue") and cells:
                text = cells[-1]
            cells += [text] * min(whole_number(setting(cell, "tcPr", "gridSpan"), 1), _MOST_COLUMNS)
        self._page = last_page
        page = next((block.page for block in contents if isinstance(block, Paragraph)), None)
        return Row(cells, page), contents


def _children(holder: Any, *names: str) -> Iterator[Any]:
    """Its elements of some kinds, even if a content control or an insertion is wrapped around them."""
    for child in () if holder is None else holder:
        if child.tag in [W + name for name in names]:
            yield child
        elif child.tag not in _NOT_POLICY and not _is_filled_in_by_word(child):
            yield from _children(child, *names)


def _printed_parts(element: Any) -> Iterator[Any]:
    """The text, breaks, text boxes and footnotes of a paragraph. What is deleted, struck out or hidden is left out."""
    for child in element:
        if child.tag in (W + "t", W + "txbxContent", W + "footnoteReference", _RECORDED_BREAK, *_CHARACTERS):
            yield child
        elif child.tag in _NOT_POLICY or _is_filled_in_by_word(child) or _is_struck_or_hidden(child):
            yield from child.iter(_RECORDED_BREAK) if child.tag != _FALLBACK else ()
        else:
            yield from _printed_parts(child)


def _is_struck_or_hidden(run: Any) -> bool:
    return any(setting(run, "rPr", mark) not in _OFF for mark in ("strike", "dstrike", "vanish"))


def _is_filled_in_by_word(control: Any) -> bool:
    """A content control that still shows its prompt, such as "Click to enter a date"."""
    return control.tag == W + "sdt" and setting(control, "sdtPr", "showingPlcHdr") not in _OFF


def _inherited(styles: list[Any], *path: str) -> str | None:
    return next((value for style in styles if (value := setting(style, "pPr", *path)) is not None), None)


def _heading_level(paragraph: Any, styles: list[Any], names: list[str], words: str) -> int | None:
    if len(words) > 2 * LONGEST_HEADING:
        return None
    if "title" in names:
        return 1
    level = whole_number(_inherited(styles, "outlineLvl"), _BOLD_LEVEL)
    if level < _BOLD_LEVEL and not words.endswith("."):
        return level + 1
    runs = [run for run in paragraph.iter(W + "r") if (run.findtext(W + "t") or "").strip()]
    is_bold = all(setting(run, "rPr", "b") not in _OFF for run in runs)
    return _BOLD_LEVEL if is_bold and len(words) <= LONGEST_HEADING and not words.endswith((".", "%")) else None


def _joined_where_broken(lines: list[str]) -> list[str]:
    """A line break may part the items of a list, or fall in the middle of a sentence."""
    joined = lines[:1]
    for line in lines[1:]:
        if re.match(r"[a-z]{2}", line) and not joined[-1].endswith((":", ";", "%")):
            joined[-1] += f" {line}"
        else:
            joined.append(line)
    return joined
