"""Surveys an xlsx workbook: see `survey`.

A sheet's XML is searched as bytes, which is several times as fast as parsing it. A row and a cell look like this:

    <row r="7" hidden="1"><c r="B7" s="3" t="n"><f>SUM(B2:B6)</f><v>0</v></c></row>

`r` is the reference, `s` the style, `t` the type, `f` a formula and `v` the value. Some programs put a prefix such as
`x:` before every tag's name, and some leave out the references.
"""

import re
import zipfile
from collections.abc import Iterator
from itertools import chain
from typing import Any, NamedTuple
from xml.etree import ElementTree

from almcheck.intake.formats.marks import NO_RESULT, Marked, Run, as_read
from almcheck.intake.formats.nil_sums import column_of
from almcheck.intake.formats.number_formats import NumberFormat, style_formats
from almcheck.intake.formats.survey import Note, Survey, Surveyed
from almcheck.intake.limits import HEADER_WITHIN_ROWS, MOST_COLUMNS
from almcheck.model.messages import Message

# The reference of a cell that holds something, and lies beyond column Z or row 99,999.
_FAR_CELL = re.compile(rb""" r=["']([A-Z]{2,}(?=[0-9])|[A-Z](?=[0-9]{6}))([0-9]+)["'][^>]*(?<!/)>""")
# The column of a cell that holds something, within A to Z.
_NEAR_CELL = re.compile(rb""" r=["']([A-Z])[0-9]+["'][^>]*(?<!/)>""")
_REFERENCE = re.compile(rb""" r=["']([A-Z]+)([0-9]+)""")
_ROW_NUMBER = re.compile(rb"""[^>]*? r=["']([0-9]+)""")
_HIDDEN = re.compile(rb""" hidden=["'](?:1|true)["']""")
# A cell with a formula whose value starts with 0.
_NIL_FORMULA = re.compile(rb"<[^>]*><(?:\w+:)?f>([^<]{1,8192})<[^>]*><(?:\w+:)?v>0")
_RAISED_OR_STRUCK = re.compile(rb"superscript|strike")
_TRUE = ("1", "true")
_FALSE = ("0", "false")
_PIECE_BYTES = 2**22


class _Piece(NamedTuple):
    """Some whole rows of a sheet's XML."""

    text: bytes
    # What stands before the name of each tag. It is usually nothing.
    prefix: bytes

    def opening(self, name: bytes) -> bytes:
        """How a tag starts, as <row does."""
        return b"<" + self.prefix + name

    def closing(self, name: bytes) -> bytes:
        return b"</" + self.prefix + name + b">"


class XmlSurvey(Survey):
    kind = Message("An xlsx workbook")

    def __init__(self, archive: zipfile.ZipFile, name: str) -> None:
        super().__init__(archive, name)
        book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
        if any(properties.get("date1904") in _TRUE for properties in book.iterfind("{*}workbookPr")):
            self.epoch = 1904
        asks_to_be_calculated = any(
            properties.get("fullCalcOnLoad") in _TRUE or properties.get("calcCompleted") in _FALSE
            for properties in book.iterfind("{*}calcPr")
        )
        # Excel lists the formulas that it has calculated.
        self._never_calculated = asks_to_be_calculated and "xl/calcChain.xml" not in archive.namelist()

        targets = self.targets("xl/_rels/workbook.xml.rels")
        self.paths = {}
        for sheet in book.iterfind("{*}sheets/{*}sheet"):
            for attribute, link in sheet.attrib.items():
                if attribute.endswith("}id"):
                    self.paths[sheet.attrib["name"]] = targets[link]
        self._formats = _formats_by_style(self.part("xl/styles.xml"))
        self._marked_texts = _marked_shared_texts(self.part("xl/sharedStrings.xml"))

    def sheet(self, title: str) -> Surveyed:
        surveyed = Surveyed()
        rows_before = 0
        for piece in self._pieces(self.paths[title]):
            _measure(piece, surveyed)
            _note_hidden(piece, rows_before, surveyed)
            self._note_cells(piece, rows_before, surveyed)
            rows_before += piece.text.count(piece.opening(b"row"))
        return surveyed

    def first_rows(self, title: str) -> bytes:
        piece = next(self._pieces(self.paths[title]))
        text = piece.text
        rows = re.findall(piece.opening(b"row") + rb"\b[^>]*(?:/>|(?<!/)>.*?%s)" % piece.closing(b"row"), text, re.S)
        cells = re.compile(rb"(%s\b[^>]*(?<!/)>).*?%s" % (piece.opening(b"c"), piece.closing(b"c")), re.S)
        kept = b"".join(cells.sub(_unless_far, row) for row in rows[:HEADER_WITHIN_ROWS])
        before_rows = text[: text.index(b">", text.index(piece.opening(b"sheetData"))) + 1]
        return before_rows + kept + piece.closing(b"sheetData") + piece.closing(b"worksheet")

    def _pieces(self, path: str) -> Iterator[_Piece]:
        with self.archive.open(path) as part:
            text = part.read(_PIECE_BYTES)
            root = re.search(rb"<(\w+:)?worksheet\b", text)
            prefix = root[1] if root and root[1] else b""
            row_end = b"</%srow>" % prefix
            while more := part.read(_PIECE_BYTES):
                last = text.rfind(row_end)
                end = last + len(row_end) if last >= 0 else len(text)
                yield _Piece(text[:end], prefix)
                text = text[end:] + more
            yield _Piece(text, prefix)

    def _note_cells(self, piece: _Piece, rows_before: int, surveyed: Surveyed) -> None:
        """Each search gives a place inside a cell's opening tag, and its note. The cell is then found from that."""
        text = piece.text
        cell_tag = piece.opening(b"c")
        cell_starts = (cell_tag + b" ", cell_tag + b">")
        rows = _RowCounter(piece, rows_before)
        notes = chain(self._formatted(piece), _errors(piece), self._rich_texts(piece), self._uncalculated(piece))
        for place, note in sorted(notes, key=lambda place_and_note: place_and_note[0]):
            start = text.rfind(b"<", 0, place + 1)
            if not text.startswith(cell_starts, start):
                continue
            reference = _REFERENCE.search(text, start, text.find(b">", start))
            if reference:
                row = int(reference[2]) - 1
                column = column_of(reference[1])
                if note is NO_RESULT and (formula := _NIL_FORMULA.match(text, start)):
                    surveyed.nil_formulas[row, column] = formula[1].decode(errors="replace")
            else:
                row_start = text.rfind(piece.opening(b"row"), 0, start)
                row = rows.row_at(row_start)
                column = text.count(cell_tag, row_start, start)
            surveyed.note(row, column, note)

    def _formatted(self, piece: _Piece) -> Iterator[tuple[int, Note]]:
        """The cells whose style changes what they mean."""
        if self._formats:
            for match in re.finditer(rb""" s=["'](%s)["']""" % b"|".join(self._formats), piece.text):
                yield match.start(), self._formats[match[1]]

    def _rich_texts(self, piece: _Piece) -> Iterator[tuple[int, Note]]:
        """The cells part of whose text is raised or struck. The text may be shared, or written in the cell."""
        text = piece.text
        if self._marked_texts:
            for match in re.finditer(rb""" t=["']s["'][^>]*>\s*%s>([0-9]+)""" % piece.opening(b"v"), text):
                if match[1] in self._marked_texts:
                    yield match.start(), self._marked_texts[match[1]]
        if b"rPr>" in text:
            for match in re.finditer(piece.opening(b"is>") + rb".*?" + piece.closing(b"is"), text, re.S):
                if _RAISED_OR_STRUCK.search(match[0]):
                    without_prefixes = re.sub(rb"(</?)\w+:", rb"\1", match[0])
                    cell_start = text.rfind(piece.opening(b"c"), 0, match.start())
                    yield cell_start, _rich_text(ElementTree.fromstring(without_prefixes))

    def _uncalculated(self, piece: _Piece) -> Iterator[tuple[int, Note]]:
        """Programs that cannot calculate write no result, or 0, and ask that the workbook be calculated on loading."""
        text = piece.text
        if piece.opening(b"f") not in text:
            return
        formula = rb"<%(p)sf\b(?:[^>]*/>|[^>]*>[^<]*</%(p)sf>)"
        empty_value = rb"(<%(p)sv ?/>|<%(p)sv></%(p)sv>)"
        or_zero = rb"|<%(p)sv>0(?:\.0*)?</%(p)sv>" if self._never_calculated else b""
        pattern = formula + rb"\s*(?:" + empty_value + or_zero + rb")?\s*</%(p)sc>"
        for match in re.finditer(pattern % {b"p": piece.prefix}, text):
            start = text.rfind(piece.opening(b"c"), 0, match.start())
            tag = text[start : match.start()]
            # Empty text is a result, and so is FALSE, which is stored as 0.
            is_empty_text = match[1] and b'"str"' in tag
            if not is_empty_text and b't="b"' not in tag:
                yield start, NO_RESULT


class _RowCounter:
    """Numbers the rows of a piece. It must be asked in the order of the text.

    A program that leaves out references writes every row and cell, so they can be counted.
    """

    def __init__(self, piece: _Piece, rows_before: int) -> None:
        self._text = piece.text
        self._tag = piece.opening(b"row")
        self._counted_to = 0
        self._count = rows_before

    def row_at(self, start: int) -> int:
        """The row whose tag starts at this place, counted from 0."""
        self._count += self._text.count(self._tag, self._counted_to, start)
        self._counted_to = start
        number = _ROW_NUMBER.match(self._text, start)
        return int(number[1]) - 1 if number else self._count


def _measure(piece: _Piece, surveyed: Surveyed) -> None:
    """Finds how far the sheet reaches. Only a piece's last cell, its far cells and its first rows need be looked at."""
    text = piece.text
    cell_end = piece.closing(b"c")
    last_cell = text.rfind(piece.opening(b"c"), 0, max(text.rfind(cell_end), 0))
    last_tag, _, _ = text[last_cell : last_cell + 200].partition(b">")
    for letters, number in {*_FAR_CELL.findall(text), *_REFERENCE.findall(last_tag)}:
        surveyed.reach(int(number), column_of(letters) + 1)
    near_columns = map(column_of, set(_NEAR_CELL.findall(text[: 2**16])))
    surveyed.reach(0, max(near_columns, default=0) + 1)
    surveyed.filled += text.count(cell_end)


def _note_hidden(piece: _Piece, rows_before: int, surveyed: Surveyed) -> None:
    text = piece.text
    rows = _RowCounter(piece, rows_before)
    for hidden in _HIDDEN.finditer(text):
        start = text.rfind(b"<", 0, hidden.start())
        if text.startswith(piece.opening(b"row "), start):
            surveyed.hidden_rows.add(rows.row_at(start))
        elif text.startswith(piece.opening(b"col "), start):
            span = dict(re.findall(rb""" (min|max)=["']([0-9]+)""", text[start : text.find(b">", start)]))
            surveyed.hidden_columns.update(range(int(span[b"min"]) - 1, min(int(span[b"max"]), MOST_COLUMNS)))


def _errors(piece: _Piece) -> Iterator[tuple[int, Note]]:
    """The cells that hold an error such as #N/A."""
    text = piece.text
    if b">#" not in text:
        return
    for match in re.finditer(rb""" t=["']e["']""", text):
        rest_of_cell = text[match.end() : text.find(piece.closing(b"c"), match.end())]
        error = re.search(rb">(#[^<]{1,20})<", rest_of_cell)
        yield match.start(), error[1].decode(errors="replace") if error else "#ERROR"


def _unless_far(cell: re.Match[bytes]) -> bytes:
    """A cell's XML, or nothing if it lies beyond the rows and columns in which a header is looked for."""
    reference = _REFERENCE.search(cell[1])
    is_far = reference and (column_of(reference[1]) >= MOST_COLUMNS or int(reference[2]) > HEADER_WITHIN_ROWS)
    return b"" if is_far else cell[0]


def _formats_by_style(part: bytes) -> dict[bytes, NumberFormat]:
    """The format of each style that matters, by its number as a sheet writes it."""
    root = ElementTree.fromstring(part or b"<none/>")
    codes = {int(form.attrib["numFmtId"]): form.get("formatCode", "") for form in root.iterfind("{*}numFmts/{*}numFmt")}
    styles = [
        (int(style.get("numFmtId", 0)), int(style.get("fontId", -1))) for style in root.iterfind("{*}cellXfs/{*}xf")
    ]
    struck_fonts = {number for number, font in enumerate(root.iterfind("{*}fonts/{*}font")) if _is_struck(font)}
    return {b"%d" % style: form for style, form in style_formats(styles, codes, struck_fonts).items()}


def _marked_shared_texts(part: bytes) -> dict[bytes, Marked]:
    """Each shared text that has raised or struck parts, by its number as a sheet writes it."""
    if not _RAISED_OR_STRUCK.search(part):
        return {}
    texts = map(_rich_text, ElementTree.fromstring(part))
    return {b"%d" % number: text for number, text in enumerate(texts) if type(text) is Marked}


def _is_struck(font: ElementTree.Element) -> bool:
    return any(strike.get("val") not in _FALSE for strike in font.iterfind("{*}strike"))


def _rich_text(text: ElementTree.Element) -> Any:
    runs = [Run(text.findtext("{*}t", ""))]
    for run in text.iterfind("{*}r"):
        raised = run.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None
        struck = any(map(_is_struck, run.iterfind("{*}rPr")))
        runs.append(Run(run.findtext("{*}t", ""), raised, struck))
    return as_read(runs)
