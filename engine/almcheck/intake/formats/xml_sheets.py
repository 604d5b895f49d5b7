"""Workbooks that are one XML document: OpenDocument, and the Excel 2003 XML that reporting tools save as .xls."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from functools import partial
from itertools import chain, repeat
from typing import IO, Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from almcheck.intake.formats.marks import NO_RESULT, HiddenRow, Run, as_read, joined_lines
from almcheck.intake.formats.number_formats import PLAIN, NumberFormat, read_format
from almcheck.intake.formats.open_styles import OpenStyles
from almcheck.intake.formats.sheet import Sheet, beside_hidden, chosen, spanning, too_large
from almcheck.intake.formats.table import Wanted, damaged
from almcheck.intake.formats.text_file import TextFile
from almcheck.intake.limits import LARGEST_UNPACKED_BYTES, MOST_COLUMNS

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_EXCEL = "{urn:schemas-microsoft-com:office:spreadsheet}"
_HTML = "{http://www.w3.org/TR/REC-html40}"
_CHUNK = 2**16

Events = Iterator[tuple[str, Element]]
# Some blanks to skip, then something that stands a number of times.
Stretch = tuple[int, Any, int]


def open_document(file: Wanted, content: IO[bytes], styles: bytes = b"") -> list[Sheet]:
    known = OpenStyles()
    for element in ElementTree.fromstring(styles).iter() if styles else ():
        known.add(element)
    return _open_document(file, _events(file, iter(partial(content.read, _CHUNK), b"")), known)


def text_workbook(text: TextFile, file: Wanted) -> list[Sheet] | None:
    """None if the markup is neither kind of workbook."""
    start = text.sample[:4096]
    chunks: Iterator[bytes | str] = text.chunks(_CHUNK)
    if text.encoding != "utf-8":
        chunks = (chunk.decode() for chunk in text.chunks(_CHUNK))
    try:
        if b"Workbook" in start and _EXCEL[1:-1].encode() in start and b"<html" not in start.lower():
            return _excel_2003(file, _events(file, chunks))
        return _open_document(file, _events(file, chunks), OpenStyles()) if b"<office:document" in start else None
    except (ValueError, LookupError, RecursionError) as error:
        raise damaged(file.name, error) from None


def _events(file: Wanted, chunks: Iterable[bytes | str]) -> Events:
    parser: Any = ElementTree.XMLPullParser(("start", "end"))
    size = 0
    try:
        for chunk in chunks:
            parser.feed(chunk if size else chunk.lstrip())
            if (size := size + len(chunk)) > LARGEST_UNPACKED_BYTES:
                raise too_large(file.name)
            yield from parser.read_events()
        parser.close()
    except ElementTree.ParseError as error:
        raise damaged(file.name, error) from None
    yield from parser.read_events()


@dataclass
class _Columns:
    """What a sheet says of its columns, before its rows."""

    count: int = 0
    hidden: set[int] = field(default_factory=set)
    styles: dict[int, str] = field(default_factory=dict)

    def add(self, times: int, style: str | None, *, hidden: bool) -> None:
        places = range(self.count, min(self.count + times, MOST_COLUMNS))
        self.hidden.update(places if hidden else ())
        self.styles.update(dict.fromkeys(places, style) if style else {})
        self.count += times


def _open_document(file: Wanted, events: Events, styles: OpenStyles) -> list[Sheet]:
    sheets, hidden, epoch = [], [], 1900
    for event, element in events:
        if element.tag == f"{_TABLE}null-date" and element.get(f"{_TABLE}date-value", "").startswith("1904"):
            epoch = 1904
        elif event == "end":
            styles.add(element)
        elif element.tag == f"{_TABLE}table":
            columns, title = _Columns(), element.get(f"{_TABLE}name", "")
            rows = _rows(events, element, partial(_open_row, styles, columns))
            sheets.append(_sheet(file, title, rows, columns, "An OpenDocument workbook", epoch))
            hidden += [title] if element.get(f"{_TABLE}style-name") in styles.hidden_sheets else []
    return _named(file, sheets, hidden)


def _open_row(styles: OpenStyles, columns: _Columns, row: Element, _: int) -> Stretch | None:
    if row.tag not in (f"{_TABLE}table-row", f"{_TABLE}table-column"):
        return None
    hidden, usual = row.get(f"{_TABLE}visibility", "visible") != "visible", row.get(f"{_TABLE}default-cell-style-name")
    if row.tag == f"{_TABLE}table-column":
        columns.add(int(row.get(f"{_TABLE}number-columns-repeated", 1)), usual, hidden=hidden)
        return None
    cells: list[Any] = HiddenRow() if hidden else []
    gap = 0
    for cell in row:
        style = cell.get(f"{_TABLE}style-name") or usual or columns.styles.get(len(cells) + gap, "")
        value, times = _open_value(cell, styles, style), int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        if value == "":
            gap += times
        else:
            height, width = (int(cell.get(f"{_TABLE}number-{way}-spanned", 1)) for way in ("rows", "columns"))
            _extend(cells, "", gap)
            _extend(cells, spanning(value, height, width), times)
            gap = 0
    return 0, cells, int(row.get(f"{_TABLE}number-rows-repeated", 1))


def _open_value(cell: Element, styles: OpenStyles, style: str) -> Any:
    kind, paragraphs = cell.get(f"{_OFFICE}value-type"), cell.findall(f"{_TEXT}p")
    if not paragraphs and f"{_TABLE}formula" in cell.attrib and cell.get(f"{_OFFICE}value", "0") in ("0", "0.0", ""):
        # A program that calculates also writes what the cell shows.
        return NO_RESULT if kind in (None, "float", "currency", "percentage") else _open_result(cell, kind, "")
    for space in cell.iter(f"{_TEXT}s"):
        space.text = " "
    text = joined_lines(["".join(paragraph.itertext()) for paragraph in paragraphs])
    if kind in ("float", "currency", "percentage") and not text.startswith(("#", "Err:")):
        number = float(cell.attrib[f"{_OFFICE}value"])
        return styles.number(style, number, text, per_cent=kind == "percentage", code=cell.get(f"{_OFFICE}currency"))
    if kind in (None, "string") and any(inner.tag == f"{_TEXT}span" for one in paragraphs for inner in one):
        text = as_read([run for one in paragraphs for run in (*_runs(one, styles.set_in, Run("")), Run("\n"))])
    return styles.of_cell(style).applied(_open_result(cell, kind, text))


def _open_result(cell: Element, kind: str | None, text: Any) -> Any:
    if kind == "date":
        return _day(cell.attrib[f"{_OFFICE}date-value"])
    return cell.get(f"{_OFFICE}boolean-value") or text or cell.get(f"{_OFFICE}string-value", "")


def _runs(element: Element, set_in: Callable[[Element, Run], Run], outer: Run) -> Iterator[Run]:
    own = set_in(element, outer)
    yield own._replace(text=element.text or "")
    for inner in element:
        yield from _runs(inner, set_in, own)
        yield own._replace(text=inner.tail or "")


@dataclass
class _Excel2003:
    formats: dict[str | None, NumberFormat] = field(default_factory=dict)
    # Whether a spreadsheet saved it, and so calculated it. Other programs write 0 as a formula's result.
    calculated: bool = False

    def add_style(self, style: Element) -> None:
        parent = self.formats.get(style.get(f"{_EXCEL}Parent"), PLAIN)
        shown = "".join(form.get(f"{_EXCEL}Format", "") for form in style.iterfind(f"{_EXCEL}NumberFormat"))
        code = {"Percent": "0%", "Euro Currency": "€0"}.get(shown, shown)
        own = (read_format(code) or PLAIN) if shown else parent
        font = style.find(f"{_EXCEL}Font")
        struck = parent.marks.struck if font is None else font.get(f"{_EXCEL}StrikeThrough") == "1"
        if (found := own.struck(struck)) != PLAIN:
            self.formats[style.get(f"{_EXCEL}ID", "")] = found

    def row(self, columns: _Columns, row: Element, height: int) -> Stretch | None:
        if row.tag not in (f"{_EXCEL}Row", f"{_EXCEL}Column"):
            return None
        hidden, usual = row.get(f"{_EXCEL}Hidden") == "1", row.get(f"{_EXCEL}StyleID")
        if row.tag == f"{_EXCEL}Column":
            columns.count = int(row.get(f"{_EXCEL}Index", columns.count + 1)) - 1
            columns.add(1 + int(row.get(f"{_EXCEL}Span", 0)), usual, hidden=hidden)
            return None
        cells: list[Any] = HiddenRow() if hidden else []
        for cell in row:
            _extend(cells, "", int(cell.get(f"{_EXCEL}Index", 0)) - 1 - len(cells))
            value, down = self._value(cell), int(cell.get(f"{_EXCEL}MergeDown", 0))
            across = int(cell.get(f"{_EXCEL}MergeAcross", 0))
            if found := self.formats.get(cell.get(f"{_EXCEL}StyleID") or usual or columns.styles.get(len(cells))):
                value = found.applied(value)
            cells.append(spanning(value, down + 1, across + 1))
            _extend(cells, "", across)
        while cells and cells[-1] == "":
            cells.pop()
        return max(int(row.get(f"{_EXCEL}Index", 0)) - 1 - height, 0), cells, 1

    def _value(self, cell: Element) -> Any:
        data = cell.find(f"{_EXCEL}Data")
        kind, text = (None, "") if data is None else (data.get(f"{_EXCEL}Type"), "".join(data.itertext()))
        unsaved = not text or (not self.calculated and re.fullmatch(r"0\.?0*", text))
        if f"{_EXCEL}Formula" in cell.attrib and kind in (None, "Number") and unsaved:
            return NO_RESULT
        if data is not None and len(data):
            return as_read(list(_runs(data, _set_in_html, Run(""))))
        return float(text) if kind == "Number" and text else _day(text) if kind == "DateTime" else text


def _set_in_html(element: Element, outer: Run) -> Run:
    return Run("", outer.raised or element.tag == f"{_HTML}Sup", outer.struck or element.tag == f"{_HTML}S")


def _excel_2003(file: Wanted, events: Events) -> list[Sheet]:
    sheets, hidden, epoch, book = [], [], 1900, _Excel2003()
    for event, element in events:
        if element.tag.endswith("}Date1904"):
            epoch = 1904
        elif element.tag.endswith(("}Version", "}OfficeDocumentSettings")):
            book.calculated = True
        elif event == "end" and element.tag == f"{_EXCEL}Style":
            book.add_style(element)
        elif event == "start" and element.tag == f"{_EXCEL}Worksheet":
            columns, title = _Columns(), element.get(f"{_EXCEL}Name", "")
            rows = _rows(events, element, partial(book.row, columns))
            sheets.append(_sheet(file, title, rows, columns, "An Excel 2003 XML workbook", epoch))
            hidden += [title] if "Hidden" in element.findtext("{*}WorksheetOptions/{*}Visible", "") else []
    return _named(file, sheets, hidden)


def _extend(cells: list[Any], value: Any, times: int) -> None:
    """One column more than is read is enough to have the sheet refused."""
    cells += [value] * min(times, MOST_COLUMNS + 1 - len(cells))


def _sheet(file: Wanted, title: str, rows: Iterator[Stretch], columns: _Columns, kind: str, epoch: int) -> Sheet:
    spread: Iterator[list[Any]] = chain.from_iterable(
        chain(repeat([], gap), repeat(cells, times)) for gap, cells, times in rows
    )
    sheet = Sheet(file, title, spread, kind, epoch)
    sheet.hide_columns(columns.hidden)
    # A sheet that is too large was not read to its end.
    for _ in rows:
        pass
    return sheet


def _rows(events: Events, sheet: Element, read: Callable[[Element, int], Stretch | None]) -> Iterator[Stretch]:
    """A sheet's rows, without the million blank ones that may end it."""
    height = gap = 0
    for event, element in events:
        if element is sheet:
            break
        if event == "end" and (stretch := read(element, height)):
            skipped, cells, times = stretch
            element.clear()
            height += skipped + times
            gap += skipped if cells else skipped + times
            if cells:
                yield gap, cells, times
                gap = 0


def _day(stamp: str) -> date | str:
    try:
        return date.fromisoformat(stamp[:10])
    except ValueError:
        return stamp


def _named(file: Wanted, sheets: list[Sheet], hidden: list[str]) -> list[Sheet]:
    titles = chosen(file, [str(sheet.sheet) for sheet in sheets], hidden)
    wanted, unseen = ([sheet for sheet in sheets if sheet.sheet in some] for some in (titles, hidden))
    return list(beside_hidden(wanted, unseen, [str(one.sheet) for one in sheets if one.sheet not in hidden]))
