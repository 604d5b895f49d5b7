"""Workbooks in the XML of Excel 2003, which reporting tools save under the name .xls."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import partial
from typing import Any
from xml.etree.ElementTree import Element

from almcheck.intake.formats.marks import NO_RESULT, HiddenRow, Run, as_read
from almcheck.intake.formats.merged_cells import spanning
from almcheck.intake.formats.number_formats import PLAIN, NumberFormat, read_format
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

_NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet"
_EXCEL = f"{{{_NAMESPACE}}}"
_HTML = "{http://www.w3.org/TR/REC-html40}"
# A format may be given by a name in place of its code.
_NAMED_FORMATS = {"Percent": "0%", "Euro Currency": "€0"}


def is_excel_2003(start: bytes) -> bool:
    """A web page that Excel has saved names the same namespace."""
    return b"Workbook" in start and _NAMESPACE.encode() in start and b"<html" not in start.lower()


def excel_2003_sheets(file: Wanted, content: Iterable[bytes | str]) -> list[Sheet]:
    """`content` is the XML, in chunks."""
    book = _Workbook()
    sheets = []
    hidden = []
    epoch = 1900
    events = xml_events(file, content)
    for event, element in events:
        if element.tag.endswith("}Date1904"):
            epoch = 1904
        elif element.tag.endswith(("}Version", "}OfficeDocumentSettings")):
            book.is_calculated = True
        elif event == "end" and element.tag == f"{_EXCEL}Style":
            book.add_style(element)
        elif event == "start" and element.tag == f"{_EXCEL}Worksheet":
            title = element.get(f"{_EXCEL}Name", "")
            columns = Columns()
            rows = stretches(events, element, partial(book.row, columns))
            sheets.append(sheet_of(file, title, rows, columns, Message("An Excel 2003 XML workbook"), epoch))
            if "Hidden" in element.findtext("{*}WorksheetOptions/{*}Visible", ""):
                hidden.append(title)
    return wanted_sheets(file, sheets, hidden)


@dataclass
class _Workbook:
    # By the id of each style that changes what a cell means.
    formats: dict[str | None, NumberFormat] = field(default_factory=dict)
    # Whether a spreadsheet saved it, and so calculated it. Other programs write 0 as a formula's result.
    is_calculated: bool = False

    def add_style(self, style: Element) -> None:
        """What a style does not set, it takes from its parent."""
        parent = self.formats.get(style.get(f"{_EXCEL}Parent"), PLAIN)
        code = "".join(form.get(f"{_EXCEL}Format", "") for form in style.iterfind(f"{_EXCEL}NumberFormat"))
        number_format = parent
        if code:
            number_format = read_format(_NAMED_FORMATS.get(code, code)) or PLAIN
        font = style.find(f"{_EXCEL}Font")
        is_struck = parent.marks.struck if font is None else font.get(f"{_EXCEL}StrikeThrough") == "1"
        number_format = number_format.struck(is_struck)
        if number_format != PLAIN:
            self.formats[style.get(f"{_EXCEL}ID", "")] = number_format

    def row(self, columns: Columns, element: Element, rows_before: int) -> Stretch | None:
        """Reads a row. An element that describes columns is noted in `columns`.

        A row, a column or a cell that does not follow the one before it gives its own number, as `Index`.
        """
        if element.tag not in (f"{_EXCEL}Row", f"{_EXCEL}Column"):
            return None
        hidden = element.get(f"{_EXCEL}Hidden") == "1"
        default_style = element.get(f"{_EXCEL}StyleID")
        if element.tag == f"{_EXCEL}Column":
            columns.count = int(element.get(f"{_EXCEL}Index", columns.count + 1)) - 1
            columns.add(1 + int(element.get(f"{_EXCEL}Span", 0)), default_style, hidden=hidden)
            return None

        cells: list[Any] = HiddenRow() if hidden else []
        for cell in element:
            extend_row(cells, "", int(cell.get(f"{_EXCEL}Index", 0)) - 1 - len(cells))
            value = self._value(cell)
            style = cell.get(f"{_EXCEL}StyleID") or default_style or columns.styles.get(len(cells))
            if number_format := self.formats.get(style):
                value = number_format.applied(value)
            down = int(cell.get(f"{_EXCEL}MergeDown", 0))
            across = int(cell.get(f"{_EXCEL}MergeAcross", 0))
            cells.append(spanning(value, down + 1, across + 1))
            extend_row(cells, "", across)
        while cells and cells[-1] == "":
            cells.pop()
        rows_skipped = max(int(element.get(f"{_EXCEL}Index", 0)) - 1 - rows_before, 0)
        return Stretch(rows_skipped, cells, 1)

    def _value(self, cell: Element) -> Any:
        has_formula = f"{_EXCEL}Formula" in cell.attrib
        data = cell.find(f"{_EXCEL}Data")
        if data is None:
            return NO_RESULT if has_formula else ""
        kind = data.get(f"{_EXCEL}Type")
        text = "".join(data.itertext())
        if has_formula and kind in (None, "Number") and self._is_no_result(text):
            return NO_RESULT
        if len(data):
            # Parts of its text have styles of their own, written as HTML.
            return as_read(list(runs_in(data, _style_of_tag, Run(""))))
        if kind == "Number" and text:
            return float(text)
        return day_of(text) if kind == "DateTime" else text

    def _is_no_result(self, text: str) -> bool:
        return not text or (not self.is_calculated and re.fullmatch(r"0\.?0*", text) is not None)


def _style_of_tag(element: Element, outer: Run) -> Run:
    raised = outer.raised or element.tag == f"{_HTML}Sup"
    struck = outer.struck or element.tag == f"{_HTML}S"
    return Run("", raised, struck)
