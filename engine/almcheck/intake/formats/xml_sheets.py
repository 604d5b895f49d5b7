"""Workbooks that are one XML document: OpenDocument, and the Excel 2003 XML that reporting tools save as .xls."""

from collections.abc import Callable, Iterable, Iterator
from datetime import date
from functools import partial
from itertools import chain, repeat
from typing import IO, Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from almcheck.intake.formats.number_formats import PER_CENT, NumberFormat, PerCent, as_printed, read_format
from almcheck.intake.formats.sheet import Sheet, Tall, check_size, chosen, too_large
from almcheck.intake.formats.table import Wanted, damaged
from almcheck.intake.formats.text_file import TextFile
from almcheck.intake.limits import LARGEST_UNPACKED_BYTES

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_EXCEL = "{urn:schemas-microsoft-com:office:spreadsheet}"
_CHUNK = 2**16

Events = Iterator[tuple[str, Element]]
# Some blanks to skip, then something that stands a number of times.
Run = tuple[int, Any, int]


def open_document(file: Wanted, content: IO[bytes]) -> list[Sheet]:
    return _open_document(file, _events(file, iter(partial(content.read, _CHUNK), b"")))


def text_workbook(text: TextFile, file: Wanted) -> list[Sheet] | None:
    """None if the markup is neither kind of workbook."""
    start = text.sample[:4096]
    chunks: Iterator[bytes | str] = text.chunks(_CHUNK)
    if text.encoding != "utf-8":
        chunks = (chunk.decode() for chunk in text.chunks(_CHUNK))
    try:
        if b"Workbook" in start and _EXCEL[1:-1].encode() in start and b"<html" not in start.lower():
            return _excel_2003(file, _events(file, chunks))
        return _open_document(file, _events(file, chunks)) if b"<office:document" in start else None
    except (ValueError, LookupError) as error:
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


def _open_document(file: Wanted, events: Events) -> list[Sheet]:
    sheets, epoch = [], 1900
    for event, element in events:
        if element.tag == f"{_TABLE}null-date" and element.get(f"{_TABLE}date-value", "").startswith("1904"):
            epoch = 1904
        elif event == "start" and element.tag == f"{_TABLE}table":
            rows = _rows(file, events, element, f"{_TABLE}table-row", _open_row)
            sheets.append(Sheet(file, element.get(f"{_TABLE}name", ""), rows, "An OpenDocument workbook", epoch))
    return _named(file, sheets)


def _open_row(file: Wanted, row: Element, _: int) -> Run:
    cells: list[Any] = []
    gap = 0
    for cell in row:
        value, times = _open_value(cell), int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        if value == "":
            gap += times
        else:
            check_size(file.name, 1, len(cells) + gap + times)
            height = int(cell.get(f"{_TABLE}number-rows-spanned", 1))
            cells += [""] * gap + [Tall(value, height) if height > 1 else value] * times
            gap = 0
    return 0, cells, int(row.get(f"{_TABLE}number-rows-repeated", 1))


def _open_value(cell: Element) -> Any:
    kind = cell.get(f"{_OFFICE}value-type")
    for space in cell.iter(f"{_TEXT}s"):
        space.text = " "
    text = " ".join("".join(paragraph.itertext()) for paragraph in cell.findall(f"{_TEXT}p"))
    if kind == "date":
        return _day(cell.attrib[f"{_OFFICE}date-value"])
    if kind in ("float", "currency", "percentage") and not text.startswith(("#", "Err:")):
        number = float(cell.attrib[f"{_OFFICE}value"])
        return PerCent(number) if kind == "percentage" else as_printed(number, text) if "r" in text.lower() else number
    return cell.get(f"{_OFFICE}boolean-value") or text or cell.get(f"{_OFFICE}string-value", "")


def _excel_2003(file: Wanted, events: Events) -> list[Sheet]:
    sheets, epoch = [], 1900
    formats: dict[str | None, NumberFormat] = {}
    for event, element in events:
        if element.tag.endswith("}Date1904"):
            epoch = 1904
        elif event == "end" and element.tag == f"{_EXCEL}Style":
            shown = "".join(form.get(f"{_EXCEL}Format", "") for form in element.iterfind(f"{_EXCEL}NumberFormat"))
            own = PER_CENT if shown == "Percent" else read_format(shown)
            if found := own if shown else formats.get(element.get(f"{_EXCEL}Parent")):
                formats[element.get(f"{_EXCEL}ID", "")] = found
        elif event == "start" and element.tag == f"{_EXCEL}Worksheet":
            rows = _rows(file, events, element, f"{_EXCEL}Row", partial(_excel_row, formats))
            sheets.append(Sheet(file, element.get(f"{_EXCEL}Name", ""), rows, "An Excel 2003 XML workbook", epoch))
    return _named(file, sheets)


def _excel_row(formats: dict[str | None, NumberFormat], file: Wanted, row: Element, height: int) -> Run:
    cells: list[Any] = []
    for cell in row:
        place, across = int(cell.get(f"{_EXCEL}Index", len(cells) + 1)), int(cell.get(f"{_EXCEL}MergeAcross", 0))
        check_size(file.name, 1, max(place, len(cells)) + max(across, 0))
        data = cell.find(f"{_EXCEL}Data")
        kind, value = (None, "") if data is None else (data.get(f"{_EXCEL}Type"), "".join(data.itertext()))
        typed: Any = float(value) if kind == "Number" and value else _day(value) if kind == "DateTime" else value
        if type(typed) is float and (found := formats.get(cell.get(f"{_EXCEL}StyleID"))):
            typed = found.shown(typed)
        down = int(cell.get(f"{_EXCEL}MergeDown", 0))
        cells += [*[""] * (place - 1 - len(cells)), Tall(typed, down + 1) if down else typed, *[""] * across]
    return max(int(row.get(f"{_EXCEL}Index", 0)) - 1 - height, 0), cells, 1


def _rows(
    file: Wanted, events: Events, sheet: Element, tag: str, read: Callable[[Wanted, Element, int], Run]
) -> Iterator[list[Any]]:
    """A sheet's rows, without the million blank ones that may end it."""
    height = gap = 0
    for event, element in events:
        if element is sheet:
            break
        if event == "end" and element.tag == tag:
            skipped, cells, times = read(file, element, height)
            element.clear()
            height += skipped + times
            gap += skipped if cells else skipped + times
            if cells:
                check_size(file.name, height, len(cells))
                yield from chain(repeat([], gap), repeat(cells, times))
                gap = 0


def _day(stamp: str) -> date | str:
    try:
        return date.fromisoformat(stamp[:10])
    except ValueError:
        return stamp


def _named(file: Wanted, sheets: list[Sheet]) -> list[Sheet]:
    titles = chosen(file, [str(sheet.sheet) for sheet in sheets])
    return [sheet for sheet in sheets if sheet.sheet in titles]
