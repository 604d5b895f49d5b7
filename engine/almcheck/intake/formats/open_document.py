"""OpenDocument workbooks, as LibreOffice saves them: zipped as .ods, or as one XML file."""

from collections.abc import Iterable
from functools import partial
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from almcheck.intake.formats.marks import NO_RESULT, HiddenRow, Run, as_read, joined_lines
from almcheck.intake.formats.merged_cells import spanning
from almcheck.intake.formats.open_styles import OpenStyles
from almcheck.intake.formats.sheet import Sheet
from almcheck.intake.formats.table import Wanted
from almcheck.intake.formats.xml_sheets import (
    Columns,
    Stretch,
    day_of,
    extend_row,
    runs_in,
    sheet_of,
    stretches,
    wanted_sheets,
    xml_events,
)
from almcheck.model.messages import Message

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_NUMBER_TYPES = ("float", "currency", "percentage")


def is_open_document(start: bytes) -> bool:
    return b"<office:document" in start


def open_document_sheets(file: Wanted, content: Iterable[bytes | str], styles_part: bytes = b"") -> list[Sheet]:
    """`content` is the XML, in chunks. A zipped workbook keeps some of its styles apart, in `styles_part`."""
    styles = OpenStyles()
    if styles_part:
        for element in ElementTree.fromstring(styles_part).iter():
            styles.add(element)

    sheets = []
    hidden = []
    epoch = 1900
    events = xml_events(file, content)
    for event, element in events:
        if element.tag == f"{_TABLE}null-date" and element.get(f"{_TABLE}date-value", "").startswith("1904"):
            epoch = 1904
        elif event == "end":
            styles.add(element)
        elif element.tag == f"{_TABLE}table":
            title = element.get(f"{_TABLE}name", "")
            columns = Columns()
            rows = stretches(events, element, partial(_row, styles, columns))
            sheets.append(sheet_of(file, title, rows, columns, Message("An OpenDocument workbook"), epoch))
            if element.get(f"{_TABLE}style-name") in styles.hidden_sheets:
                hidden.append(title)
    return wanted_sheets(file, sheets, hidden)


def _row(styles: OpenStyles, columns: Columns, element: Element, _rows_before: int) -> Stretch | None:
    """Reads a row. An element that describes columns is noted in `columns`."""
    if element.tag not in (f"{_TABLE}table-row", f"{_TABLE}table-column"):
        return None
    hidden = element.get(f"{_TABLE}visibility", "visible") != "visible"
    default_style = element.get(f"{_TABLE}default-cell-style-name")
    if element.tag == f"{_TABLE}table-column":
        columns.add(int(element.get(f"{_TABLE}number-columns-repeated", 1)), default_style, hidden=hidden)
        return None

    cells: list[Any] = HiddenRow() if hidden else []
    # Blanks are added only if something follows them, as a row may end in thousands.
    blanks = 0
    for cell in element:
        style = cell.get(f"{_TABLE}style-name") or default_style or columns.styles.get(len(cells) + blanks, "")
        value = _value(cell, styles, style)
        times = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        if value == "":
            blanks += times
            continue
        height = int(cell.get(f"{_TABLE}number-rows-spanned", 1))
        width = int(cell.get(f"{_TABLE}number-columns-spanned", 1))
        extend_row(cells, "", blanks)
        extend_row(cells, spanning(value, height, width), times)
        blanks = 0
    return Stretch(0, cells, int(element.get(f"{_TABLE}number-rows-repeated", 1)))


def _value(cell: Element, styles: OpenStyles, style: str) -> Any:
    kind = cell.get(f"{_OFFICE}value-type")
    paragraphs = cell.findall(f"{_TEXT}p")
    if not paragraphs and f"{_TABLE}formula" in cell.attrib and cell.get(f"{_OFFICE}value", "0") in ("0", "0.0", ""):
        # A program that calculates also writes what the cell shows.
        return NO_RESULT if kind is None or kind in _NUMBER_TYPES else _other_value(cell, kind, "")
    for space in cell.iter(f"{_TEXT}s"):
        space.text = " "
    text = joined_lines(["".join(paragraph.itertext()) for paragraph in paragraphs])
    if kind in _NUMBER_TYPES and not text.startswith(("#", "Err:")):
        number = float(cell.attrib[f"{_OFFICE}value"])
        return styles.number(style, number, text, per_cent=kind == "percentage", code=cell.get(f"{_OFFICE}currency"))
    if kind in (None, "string") and any(paragraph.find(f"{_TEXT}span") is not None for paragraph in paragraphs):
        text = _rich_text(paragraphs, styles)
    return styles.of_cell(style).applied(_other_value(cell, kind, text))


def _rich_text(paragraphs: list[Element], styles: OpenStyles) -> Any:
    runs: list[Run] = []
    for paragraph in paragraphs:
        runs += runs_in(paragraph, styles.style_of_span, Run(""))
        runs.append(Run("\n"))
    return as_read(runs)


def _other_value(cell: Element, kind: str | None, text: Any) -> Any:
    """The value of a cell that holds no number."""
    if kind == "date":
        return day_of(cell.attrib[f"{_OFFICE}date-value"])
    return cell.get(f"{_OFFICE}boolean-value") or text or cell.get(f"{_OFFICE}string-value", "")
