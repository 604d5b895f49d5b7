"""Surveys an xlsx workbook by searching its sheets' XML, which is several times as fast as parsing it."""

import re
import zipfile
from collections.abc import Iterator
from functools import lru_cache
from xml.etree import ElementTree

from almcheck.intake.formats.number_formats import NumberFormat, style_formats
from almcheck.intake.formats.sheet import check_size
from almcheck.intake.formats.survey import Notes, Survey

NO_RESULT = "#NOT CALCULATED (open the workbook in a spreadsheet and save it)"
_FAR_CELL = re.compile(rb""" r=["']([A-Z]{2,}(?=[0-9])|[A-Z](?=[0-9]{7}))([0-9]+)["'][^>]*(?<!/)>""")
_PLACE = re.compile(rb""" r=["']([A-Z]+)([0-9]+)""")


class XmlSurvey(Survey):
    kind = "An xlsx workbook"

    def __init__(self, archive: zipfile.ZipFile, name: str) -> None:
        super().__init__(archive, name)
        book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
        if any(found.get("date1904") in ("1", "true") for found in book.iterfind("{*}workbookPr")):
            self.epoch = 1904
        self._never_calculated = any(found.get("fullCalcOnLoad") == "1" for found in book.iterfind("{*}calcPr"))
        targets = self.targets("xl/_rels/workbook.xml.rels")
        self._paths = {
            sheet.attrib["name"]: targets[link]
            for sheet in book.iterfind("{*}sheets/{*}sheet")
            for attribute, link in sheet.attrib.items()
            if attribute.endswith("}id")
        }
        styles = ElementTree.fromstring(self.part("xl/styles.xml") or b"<none/>")
        codes = {int(f.attrib["numFmtId"]): f.get("formatCode", "") for f in styles.iterfind("{*}numFmts/{*}numFmt")}
        numbers = [int(style.get("numFmtId", 0)) for style in styles.iterfind("{*}cellXfs/{*}xf")]
        self._formats = {b"%d" % style: found for style, found in style_formats(numbers, codes).items()}

    def notes(self, title: str) -> Notes:
        notes: Notes = {}
        rows_before = height = width = 0
        for prefix, text in self._whole_rows(self._paths[title]):
            cell, row = b"<%sc" % prefix, b"<%srow" % prefix
            last = text.rfind(cell, 0, max(text.rfind(b"</%sc>" % prefix), 0))
            for letters, number in {
                *_FAR_CELL.findall(text),
                *_PLACE.findall(text[last : last + 200].partition(b">")[0]),
            }:
                height, width = max(height, int(number)), max(width, _column(letters) + 1)
            check_size(self.name, height, width)
            counted = (0, rows_before)
            for at, note in sorted(self._marked(text, prefix), key=lambda mark: mark[0]):
                start = text.rfind(b"<", 0, at + 1)
                if not text.startswith((cell + b" ", cell + b">"), start):
                    continue
                if place := _PLACE.search(text, start, text.find(b">", start)):
                    notes.setdefault(int(place[2]) - 1, []).append((_column(place[1]), note))
                    continue
                # Some programs leave out references, and then every row and cell is written.
                row_start = text.rfind(row, 0, start)
                counted = (row_start, counted[1] + text.count(row, counted[0], row_start))
                numbered = re.match(rb"""[^>]* r=["']([0-9]+)""", text[row_start : row_start + 200])
                place_of_row = int(numbered[1]) - 1 if numbered else counted[1]
                notes.setdefault(place_of_row, []).append((text.count(cell, row_start, start), note))
            rows_before += text.count(row)
        return notes

    def _marked(self, text: bytes, prefix: bytes) -> Iterator[tuple[int, str | NumberFormat]]:
        """A place inside the opening tag of each cell that needs a note."""
        for found in re.finditer(rb""" s=["'](%s)["']""" % b"|".join(self._formats), text) if self._formats else ():
            yield found.start(), self._formats[found[1]]
        for found in re.finditer(rb""" t=["']e["']""", text) if b">#" in text else ():
            error = re.search(rb">(#[^<]{1,20})<", text[found.end() : text.find(b"</%sc>" % prefix, found.end())])
            yield found.start(), error[1].decode(errors="replace") if error else "#ERROR"
        if b"<%sf" % prefix not in text:
            return
        unsaved = rb"<%(p)sf\b(?:[^>]*/>|[^>]*>[^<]*</%(p)sf>)\s*(?:<%(p)sv ?/>|<%(p)sv></%(p)sv>)?\s*</%(p)sc>"
        # Programs that cannot calculate write 0 as the result of every formula.
        if self._never_calculated and text.count(b"</f>") == text.count(b"</f><v>0</v>") > 0:
            unsaved = rb"</f><v>0</v>"
        for found in re.finditer(unsaved.replace(b"%(p)s", prefix), text):
            start = text.rfind(b"<%sc" % prefix, 0, found.start())
            if b'"str"' not in text[start : found.start()]:
                yield start, NO_RESULT

    def _whole_rows(self, path: str) -> Iterator[tuple[bytes, bytes]]:
        """The sheet in pieces that end with a row, each with the prefix that its tags have."""
        with self.archive.open(path) as part:
            text = part.read(2**22)
            root = re.search(rb"<(\w+:)?worksheet\b", text)
            prefix = (root and root[1]) or b""
            while more := part.read(2**22):
                end = text.rfind(b"</%srow>" % prefix) + 1 or len(text)
                yield prefix, text[:end]
                text = text[end:] + more
            yield prefix, text


@lru_cache(maxsize=4096)
def _column(letters: bytes) -> int:
    number = 0
    for letter in letters[:8]:
        number = 26 * number + letter - ord("A") + 1
    return number - 1
