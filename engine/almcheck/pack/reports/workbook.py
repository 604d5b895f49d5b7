"""A workbook against the one drawn here: its sheets, each cell's value, formula and format, and what is hidden."""

import posixpath
import re
from collections.abc import Iterator
from io import BytesIO
from xml.etree.ElementTree import Element, fromstring
from zipfile import ZipFile

from almcheck.pack.reports.findings import Differs, quoted

_LARGEST = 2**28
# They hold nothing that a reader sees, and a library may write them or not.
_PLUMBING = re.compile(r"docProps/.*|xl/(?:calcChain|sharedStrings)\.xml|xl/theme/.*|.*/")
# Anything else in a sheet, such as a drawing or a conditional format, could change what it shows.
_OF_A_SHEET = {
    *("sheetPr", "dimension", "sheetViews", "sheetFormatPr", "cols", "sheetData", "mergeCells"),
    *("printOptions", "pageMargins", "pageSetup", "headerFooter"),
}
# A row's height in points, or a column's width in letters.
_SMALLEST = {"row": ("ht", 8), "col": ("width", 4)}


def compare_workbook(packed: bytes, drawn: bytes) -> None:
    if packed == drawn:
        return
    theirs, ours = (dict(_Workbook(content).facts()) for content in (packed, drawn))
    for place in ours | theirs:
        if (one := theirs.get(place, "")) != (other := ours.get(place, "")):
            raise Differs(f"{place} is {quoted(one)} where the results give {quoted(other)}")


def words_of_workbook(packed: bytes) -> str:
    return " ".join(text for _, text in _Workbook(packed).facts())


class _Workbook:
    def __init__(self, content: bytes) -> None:
        self._zip = ZipFile(BytesIO(content))
        names = self._zip.namelist()
        if sum(entry.file_size for entry in self._zip.infolist()) > _LARGEST or len(set(names)) < len(names):
            raise Differs("it is far larger than a report, or holds a part twice")
        self._links = {
            link.get("Id", ""): (link.get("Type", "").rpartition("/")[2], posixpath.join("/xl", link.get("Target", "")))
            for link in self._part("xl/_rels/workbook.xml.rels")
        }
        self._strings = [_text(one) for strings in self._linked("sharedStrings") for one in strings]
        [styles] = self._linked("styles")
        self._formats = list(_formats(styles))

    def facts(self) -> Iterator[tuple[str, str]]:
        book = self._part("xl/workbook.xml")
        sheets = book.findall("{*}sheets/{*}sheet")
        for number, sheet in enumerate(sheets, 1):
            yield f"sheet {number}", f"{sheet.get('name')} ({sheet.get('state', 'visible')})"
        for sheet in sheets:
            [link] = (value for name, value in sheet.items() if name.endswith("}id"))
            yield from self._sheet(sheet.get("name", ""), self._part(self._links[link][1]))
        for name in self._zip.namelist():
            if not _PLUMBING.fullmatch(name):
                yield f"the part {name}", "present"

    def _sheet(self, name: str, sheet: Element) -> Iterator[tuple[str, str]]:
        seen = set()
        for cell in sheet.iterfind(".//{*}c"):
            if (place := f"{name}!{cell.attrib['r']}") in seen:
                raise Differs(f"{place} is written twice")
            seen.add(place)
            formula = cell.findtext("{*}f")
            if (value := self._value(cell)) or formula:
                yield place, value
                yield f"the formula of {place}", formula or ""
                yield f"the format of {place}", self._formats[int(cell.get("s", 0))]
        for kind, (size, least) in _SMALLEST.items():
            for line in sheet.iterfind(f".//{{*}}{kind}"):
                if line.get("hidden") in ("1", "true") or float(line.get(size, least)) < least:
                    yield f"{kind} {line.get('r') or line.get('min')} of {name}", "hidden"
        for merged in sheet.iterfind("{*}mergeCells/{*}mergeCell"):
            yield f"{name}!{merged.get('ref')}", "merged"
        yield f"the header and footer of {name}", "".join(one.text or "" for one in sheet.iterfind("{*}headerFooter/*"))
        for part in sheet:
            if (kind := part.tag.rpartition("}")[2]) not in _OF_A_SHEET:
                yield f"the {kind} of {name}", "present"

    def _value(self, cell: Element) -> str:
        kind, value = cell.get("t", "n"), cell.findtext("{*}v") or ""
        if kind == "s":
            return self._strings[int(value)]
        if kind == "n":
            # Excel keeps fifteen digits.
            return value and f"{float(value) + 0:.15g}"
        return _text(cell) if kind == "inlineStr" else f"{value} ({kind})"

    def _linked(self, kind: str) -> list[Element]:
        return [self._part(path) for own, path in self._links.values() if own == kind]

    def _part(self, name: str) -> Element:
        return fromstring(self._zip.read(name.lstrip("/")))


def _text(element: Element) -> str:
    colours = {colour.get("rgb", "") for colour in element.iterfind(".//{*}rPr/{*}color")} - {""}
    return "".join([*(part.text or "" for part in element.iterfind(".//{*}t")), *sorted(colours)])


def _formats(styles: Element) -> Iterator[str]:
    """A number format can show any figure at all, and a colour or a size can hide one."""
    codes = {one.get("numFmtId"): one.get("formatCode") for one in styles.iterfind("{*}numFmts/*")}
    fonts, fills = styles.findall("{*}fonts/*"), styles.findall("{*}fills/*")
    for style in styles.iterfind("{*}cellXfs/*"):
        font, fill = fonts[int(style.get("fontId", 0))], fills[int(style.get("fillId", 0))]
        ink = [*font.iterfind("{*}color"), *fill.iterfind(".//{*}fgColor")]
        parts = [codes.get(number := style.get("numFmtId", "0"), number)]
        parts += [one.get("rgb") or one.get("theme") or one.get("indexed") for one in ink]
        parts += [one.get("val") for one in font.iterfind("{*}name")]
        parts += [f"{float(one.get('val', 0)):g}" for one in font.iterfind("{*}sz")]
        yield " ".join(map(str, parts))
