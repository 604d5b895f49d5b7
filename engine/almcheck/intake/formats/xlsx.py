"""Surveys an xlsx workbook by searching its sheets' XML, which is several times as fast as parsing it."""

import re
import zipfile
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree

from almcheck.intake.formats.marks import NO_RESULT, Marked, Run, as_read
from almcheck.intake.formats.nil_sums import column_of
from almcheck.intake.formats.number_formats import style_formats
from almcheck.intake.formats.survey import Note, Survey, Surveyed
from almcheck.intake.limits import HEADER_WITHIN_ROWS, MOST_COLUMNS

_FAR_CELL = re.compile(rb""" r=["']([A-Z]{2,}(?=[0-9])|[A-Z](?=[0-9]{6}))([0-9]+)["'][^>]*(?<!/)>""")
_PLACE = re.compile(rb""" r=["']([A-Z]+)([0-9]+)""")
_ROW_NUMBER = re.compile(rb"""[^>]*? r=["']([0-9]+)""")
_HIDDEN = re.compile(rb""" hidden=["'](?:1|true)["']""")
_NIL_FORMULA = re.compile(rb"<[^>]*><(?:\w+:)?f>([^<]{1,8192})<[^>]*><(?:\w+:)?v>0")
_RICH = re.compile(rb"superscript|strike")
_TRUE, _FALSE = ("1", "true"), ("0", "false")


class XmlSurvey(Survey):
    kind = "An xlsx workbook"

    def __init__(self, archive: zipfile.ZipFile, name: str) -> None:
        super().__init__(archive, name)
        book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
        if any(found.get("date1904") in _TRUE for found in book.iterfind("{*}workbookPr")):
            self.epoch = 1904
        # Excel lists the formulas that it has calculated.
        self._never_calculated = "xl/calcChain.xml" not in archive.namelist() and any(
            found.get("fullCalcOnLoad") in _TRUE or found.get("calcCompleted") in _FALSE
            for found in book.iterfind("{*}calcPr")
        )
        targets = self.targets("xl/_rels/workbook.xml.rels")
        self.paths = {
            sheet.attrib["name"]: targets[link]
            for sheet in book.iterfind("{*}sheets/{*}sheet")
            for attribute, link in sheet.attrib.items()
            if attribute.endswith("}id")
        }
        styles = ElementTree.fromstring(self.part("xl/styles.xml") or b"<none/>")
        codes = {int(f.attrib["numFmtId"]): f.get("formatCode", "") for f in styles.iterfind("{*}numFmts/{*}numFmt")}
        of_cells = [(int(f.get("numFmtId", 0)), int(f.get("fontId", -1))) for f in styles.iterfind("{*}cellXfs/{*}xf")]
        fonts = {at for at, font in enumerate(styles.iterfind("{*}fonts/{*}font")) if _is_struck(font)}
        self._formats = {b"%d" % style: found for style, found in style_formats(of_cells, codes, fonts).items()}
        shared = self.part("xl/sharedStrings.xml")
        texts = map(_rich_text, ElementTree.fromstring(shared)) if _RICH.search(shared) else ()
        self._rich = {b"%d" % at: text for at, text in enumerate(texts) if type(text) is Marked}

    def sheet(self, title: str) -> Surveyed:
        found, rows_before = Surveyed(), 0
        for prefix, text in self._whole_rows(self.paths[title]):
            cell, row, end = b"<%sc" % prefix, b"<%srow" % prefix, b"</%sc>" % prefix
            last = text.rfind(cell, 0, max(text.rfind(end), 0))
            ending = text[last : last + 200].partition(b">")[0]
            for letters, number in {*_FAR_CELL.findall(text), *_PLACE.findall(ending)}:
                found.height, found.width = max(found.height, int(number)), max(found.width, column_of(letters) + 1)
            found.filled += text.count(end)
            found.width = max(found.width, 1 + _last_near_column(text))
            rows = _RowCounter(text, row, rows_before)
            for hidden in _HIDDEN.finditer(text):
                start = text.rfind(b"<", 0, hidden.start())
                if text.startswith(row + b" ", start):
                    found.hidden_rows.add(rows.place(start))
                elif text.startswith(cell + b"ol ", start):
                    span = dict(re.findall(rb""" (min|max)=["']([0-9]+)""", text[start : text.find(b">", start)]))
                    found.hidden_columns.update(range(int(span[b"min"]) - 1, min(int(span[b"max"]), MOST_COLUMNS)))
            rows = _RowCounter(text, row, rows_before)
            for at, note in sorted(self._marked(text, prefix), key=lambda mark: mark[0]):
                start = text.rfind(b"<", 0, at + 1)
                if not text.startswith((cell + b" ", cell + b">"), start):
                    continue
                if place := _PLACE.search(text, start, text.find(b">", start)):
                    found.note(int(place[2]) - 1, column_of(place[1]), note)
                    if note is NO_RESULT and (formula := _NIL_FORMULA.match(text, start)):
                        found.nil_formulas[int(place[2]) - 1, column_of(place[1])] = formula[1].decode(errors="replace")
                else:
                    row_start = text.rfind(row, 0, start)
                    found.note(rows.place(row_start), text.count(cell, row_start, start), note)
            rows_before += text.count(row)
        return found

    def first_rows(self, title: str) -> bytes:
        prefix, text = next(self._whole_rows(self.paths[title]))
        rows = list(re.finditer(rb"<%srow\b[^>]*(?:/>|(?<!/)>.*?</%srow>)" % (prefix, prefix), text, re.S))

        def near(cell: re.Match[bytes]) -> bytes:
            place = _PLACE.search(cell[1])
            is_far = place and (column_of(place[1]) >= MOST_COLUMNS or int(place[2]) > HEADER_WITHIN_ROWS)
            return b"" if is_far else cell[0]

        cells = re.compile(rb"(<%sc\b[^>]*(?<!/)>).*?</%sc>" % (prefix, prefix), re.S)
        kept = b"".join(cells.sub(near, row[0]) for row in rows[:HEADER_WITHIN_ROWS])
        start = text[: text.index(b">", text.index(b"<%ssheetData" % prefix)) + 1]
        return b"%s%s</%ssheetData></%sworksheet>" % (start, kept, prefix, prefix)

    def _marked(self, text: bytes, prefix: bytes) -> Iterator[tuple[int, Note]]:
        """A place inside the opening tag of each cell that needs a note."""
        for found in re.finditer(rb""" s=["'](%s)["']""" % b"|".join(self._formats), text) if self._formats else ():
            yield found.start(), self._formats[found[1]]
        for found in re.finditer(rb""" t=["']e["']""", text) if b">#" in text else ():
            error = re.search(rb">(#[^<]{1,20})<", text[found.end() : text.find(b"</%sc>" % prefix, found.end())])
            yield found.start(), error[1].decode(errors="replace") if error else "#ERROR"
        for found in re.finditer(rb""" t=["']s["'][^>]*>\s*<%sv>([0-9]+)""" % prefix, text) if self._rich else ():
            if found[1] in self._rich:
                yield found.start(), self._rich[found[1]]
        inline = rb"<%sis>.*?</%sis>" % (prefix, prefix)
        for found in re.finditer(inline, text, re.S) if b"rPr>" in text else ():
            if _RICH.search(found[0]):
                own = re.sub(rb"(</?)\w+:", rb"\1", found[0])
                yield text.rfind(b"<%sc" % prefix, 0, found.start()), _rich_text(ElementTree.fromstring(own))
        if b"<%sf" % prefix in text:
            yield from ((start, NO_RESULT) for start in self._uncalculated(text, prefix))

    def _uncalculated(self, text: bytes, prefix: bytes) -> Iterator[int]:
        """Programs that cannot calculate write no result, or 0, and ask that the workbook be calculated on loading."""
        zero = rb"|<%(p)sv>0(?:\.0*)?</%(p)sv>" if self._never_calculated else b""
        unsaved = rb"<%(p)sf\b(?:[^>]*/>|[^>]*>[^<]*</%(p)sf>)\s*(?:(<%(p)sv ?/>|<%(p)sv></%(p)sv>)" + zero
        for found in re.finditer((unsaved + rb")?\s*</%(p)sc>").replace(b"%(p)s", prefix), text):
            start = text.rfind(b"<%sc" % prefix, 0, found.start())
            tag = text[start : found.start()]
            if not (found[1] and b'"str"' in tag) and b't="b"' not in tag:
                yield start

    def _whole_rows(self, path: str) -> Iterator[tuple[bytes, bytes]]:
        """The sheet in pieces that end with a row, each with the prefix that its tags have."""
        with self.archive.open(path) as part:
            text = part.read(2**22)
            root = re.search(rb"<(\w+:)?worksheet\b", text)
            prefix = (root and root[1]) or b""
            while more := part.read(2**22):
                end = last + len(prefix) + 6 if (last := text.rfind(b"</%srow>" % prefix)) >= 0 else len(text)
                yield prefix, text[:end]
                text = text[end:] + more
            yield prefix, text


class _RowCounter:
    """Some programs leave out references, and then every row and cell is written. Ask in the order of the text."""

    def __init__(self, text: bytes, tag: bytes, before: int) -> None:
        self._text, self._tag, self._at, self._count = text, tag, 0, before

    def place(self, start: int) -> int:
        self._at, self._count = start, self._count + self._text.count(self._tag, self._at, start)
        numbered = _ROW_NUMBER.match(self._text, start)
        return int(numbered[1]) - 1 if numbered else self._count


def _last_near_column(text: bytes) -> int:
    """Of the columns A to Z, the last that holds something in the first rows."""
    return max(map(column_of, set(re.findall(rb""" r=["']([A-Z])[0-9]+["'][^>]*(?<!/)>""", text[: 2**16]))), default=0)


def _is_struck(font: ElementTree.Element) -> bool:
    return any(strike.get("val") not in _FALSE for strike in font.iterfind("{*}strike"))


def _rich_text(text: ElementTree.Element) -> Any:
    runs = [Run(text.findtext("{*}t", ""))]
    for run in text.iterfind("{*}r"):
        raised = run.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None
        runs.append(Run(run.findtext("{*}t", ""), raised, any(map(_is_struck, run.iterfind("{*}rPr")))))
    return as_read(runs)
