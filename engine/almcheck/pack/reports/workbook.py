"""Compares a packed workbook with the one drawn here: its sheets, values, formulas, formats and what is hidden.

Each workbook is read from its XML into a mapping of what a reader could see, and the two mappings must be equal:

    ("value", "Summary!B4") -> "5800"        ("row", "6", "Summary") -> "hidden"
"""

import posixpath
import re
from collections.abc import Iterator
from io import BytesIO
from typing import Literal, NamedTuple
from xml.etree.ElementTree import Element, fromstring
from zipfile import ZipFile

from almcheck.model.messages import Message
from almcheck.pack.reports.findings import Differs, quoted

_MOST_BYTES = 256 * 2**20
# These parts of the zip hold nothing that a reader sees, and a library may write them or not.
_UNSEEN_PARTS = re.compile(r"docProps/.*|xl/(?:calcChain|sharedStrings)\.xml|xl/theme/.*|.*/")
# Any other element in a sheet, such as a drawing or a conditional format, could change what it shows.
_USUAL_ELEMENTS = {
    "sheetPr",
    "dimension",
    "sheetViews",
    "sheetFormatPr",
    "cols",
    "sheetData",
    "mergeCells",
    "printOptions",
    "pageMargins",
    "pageSetup",
    "headerFooter",
}
# A row or a column that is smaller than this counts as hidden. Heights are in points, and widths in letters.
_LEAST_ROW_HEIGHT = 8
_LEAST_COLUMN_WIDTH = 4


class _Place(NamedTuple):
    """Something in a workbook. `name` is a cell's reference, a number, or the name of a part or an element."""

    kind: Literal["sheet", "part", "value", "formula", "format", "row", "column", "margins", "element"]
    name: str
    sheet: str = ""

    @property
    def text(self) -> str:
        return {
            "sheet": Message("sheet {number}", number=self.name),
            "part": Message("the part {name}", name=self.name),
            "value": self.name,
            "formula": Message("the formula of {cell}", cell=self.name),
            "format": Message("the format of {cell}", cell=self.name),
            "row": Message("row {number} of {sheet}", number=self.name, sheet=self.sheet),
            "column": Message("col {number} of {sheet}", number=self.name, sheet=self.sheet),
            "margins": Message("the header and footer of {sheet}", sheet=self.sheet),
            "element": Message("the {element} of {sheet}", element=self.name, sheet=self.sheet),
        }[self.kind]


_Fact = tuple[_Place, str]


def compare_workbook(packed: bytes, drawn: bytes) -> None:
    """Raises Differs at the first place where the two do not agree."""
    if packed == drawn:
        return
    packed_facts = dict(_Workbook(packed).facts())
    drawn_facts = dict(_Workbook(drawn).facts())
    for place in drawn_facts | packed_facts:
        as_packed = packed_facts.get(place, "")
        as_drawn = drawn_facts.get(place, "")
        if as_packed != as_drawn:
            raise Differs(
                Message(
                    "{place} is {packed} where the results give {drawn}",
                    place=place.text,
                    packed=quoted(as_packed),
                    drawn=quoted(as_drawn),
                )
            )


def words_of_workbook(packed: bytes) -> str:
    return " ".join(text for _, text in _Workbook(packed).facts())


class _Workbook:
    """An .xlsx file, which is a zip of XML parts. In the paths below, {*} stands for any namespace."""

    def __init__(self, content: bytes) -> None:
        self._zip = ZipFile(BytesIO(content))
        names = self._zip.namelist()
        if sum(entry.file_size for entry in self._zip.infolist()) > _MOST_BYTES or len(set(names)) < len(names):
            raise Differs(Message("it is far larger than a report, or holds a part twice"))
        # By the id of each link from the workbook: the kind of part that it leads to, and that part's path.
        self._links: dict[str, tuple[str, str]] = {}
        for link in self._part("xl/_rels/workbook.xml.rels"):
            kind = link.get("Type", "").rpartition("/")[2]
            self._links[link.get("Id", "")] = (kind, posixpath.join("/xl", link.get("Target", "")))
        self._strings = [_text(string) for strings in self._linked("sharedStrings") for string in strings]
        [styles] = self._linked("styles")
        self._formats = list(_formats(styles))

    def facts(self) -> Iterator[_Fact]:
        sheets = self._part("xl/workbook.xml").findall("{*}sheets/{*}sheet")
        for number, sheet in enumerate(sheets, 1):
            yield _Place("sheet", str(number)), f"{sheet.get('name')} ({sheet.get('state', 'visible')})"
        for sheet in sheets:
            [link] = (value for attribute, value in sheet.items() if attribute.endswith("}id"))
            _, path = self._links[link]
            content = self._part(path)
            yield from self._cells(sheet.get("name", ""), content)
            yield from _layout(sheet.get("name", ""), content)
        for name in self._zip.namelist():
            if not _UNSEEN_PARTS.fullmatch(name):
                yield _Place("part", name), "present"

    def _cells(self, name: str, sheet: Element) -> Iterator[_Fact]:
        seen = set()
        for cell in sheet.iterfind(".//{*}c"):
            reference = f"{name}!{cell.attrib['r']}"
            if reference in seen:
                raise Differs(Message("{cell} is written twice", cell=reference))
            seen.add(reference)
            value = self._value(cell)
            formula = cell.findtext("{*}f")
            if value or formula:
                yield _Place("value", reference), value
                yield _Place("formula", reference), formula or ""
                yield _Place("format", reference), self._formats[int(cell.get("s", 0))]

    def _value(self, cell: Element) -> str:
        kind = cell.get("t", "n")
        value = cell.findtext("{*}v") or ""
        if kind == "s":
            return self._strings[int(value)]
        if kind == "n":
            # Excel keeps fifteen digits. Adding 0 turns -0 into 0.
            return f"{float(value) + 0:.15g}" if value else ""
        return _text(cell) if kind == "inlineStr" else f"{value} ({kind})"

    def _linked(self, kind: str) -> list[Element]:
        return [self._part(path) for own_kind, path in self._links.values() if own_kind == kind]

    def _part(self, name: str) -> Element:
        return fromstring(self._zip.read(name.lstrip("/")))


def _layout(name: str, sheet: Element) -> Iterator[_Fact]:
    """What a sheet holds besides its cells."""
    for row in sheet.iterfind(".//{*}row"):
        if _is_hidden(row, "ht", _LEAST_ROW_HEIGHT):
            yield _Place("row", row.get("r", ""), name), "hidden"
    for column in sheet.iterfind(".//{*}col"):
        if _is_hidden(column, "width", _LEAST_COLUMN_WIDTH):
            yield _Place("column", column.get("min", ""), name), "hidden"
    for merged in sheet.iterfind("{*}mergeCells/{*}mergeCell"):
        yield _Place("value", f"{name}!{merged.get('ref')}"), "merged"
    yield _Place("margins", "", name), "".join(margin.text or "" for margin in sheet.iterfind("{*}headerFooter/*"))
    for element in sheet:
        tag = element.tag.rpartition("}")[2]
        if tag not in _USUAL_ELEMENTS:
            yield _Place("element", tag, name), "present"


def _is_hidden(line: Element, size_attribute: str, least: int) -> bool:
    return line.get("hidden") in ("1", "true") or float(line.get(size_attribute, least)) < least


def _text(element: Element) -> str:
    """A string's text, followed by any colours that parts of it are given. White text would be hidden."""
    colours = {colour.get("rgb", "") for colour in element.iterfind(".//{*}rPr/{*}color")} - {""}
    return "".join([*(part.text or "" for part in element.iterfind(".//{*}t")), *sorted(colours)])


def _formats(styles: Element) -> Iterator[str]:
    """Each cell format, as text. A number format can show any figure at all, and a colour or a size can hide one."""
    codes = {code.get("numFmtId"): code.get("formatCode") for code in styles.iterfind("{*}numFmts/*")}
    fonts = styles.findall("{*}fonts/*")
    fills = styles.findall("{*}fills/*")
    for style in styles.iterfind("{*}cellXfs/*"):
        font = fonts[int(style.get("fontId", 0))]
        fill = fills[int(style.get("fillId", 0))]
        colours = [*font.iterfind("{*}color"), *fill.iterfind(".//{*}fgColor")]
        # Excel's built-in number formats have an id and no code.
        number_format = style.get("numFmtId", "0")
        parts = [codes.get(number_format, number_format)]
        parts += [colour.get("rgb") or colour.get("theme") or colour.get("indexed") for colour in colours]
        parts += [typeface.get("val") for typeface in font.iterfind("{*}name")]
        parts += [f"{float(size.get('val', 0)):g}" for size in font.iterfind("{*}sz")]
        yield " ".join(map(str, parts))
