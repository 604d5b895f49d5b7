"""Surveys an xlsb workbook: see `survey`.

Each of its parts is a run of binary records, and each record is a type, a size and that many bytes of content. The
types and the places within their content are those of Microsoft's specification [MS-XLSB].
"""

import struct
import zipfile
from collections.abc import Iterator

from almcheck.intake.formats.number_formats import NumberFormat, style_formats
from almcheck.intake.formats.survey import Survey, Surveyed
from almcheck.intake.limits import HEADER_WITHIN_ROWS, MOST_COLUMNS
from almcheck.model.messages import Message

# Types of record in a sheet.
_ROW = 0
_ERROR = 3
_FORMULA_ERROR = 11
_CELLS_WITH_VALUES = range(2, 12)
_COLUMNS = 60
# In the styles.
_FONT = 43
_FORMAT = 44
_STYLE = 47
_CELL_STYLES_BEGIN = 617
_CELL_STYLES_END = 618
# In the workbook's own part.
_BOOK_PROPERTIES = 153
_SHEET = 156

# Flags, each within one byte of its record.
_USES_1904 = 0x01
_ROW_IS_HIDDEN = 0x10
_COLUMNS_ARE_HIDDEN = 0x01
_FONT_IS_STRUCK = 0x08
# A cell's style is in the lower three of four bytes.
_STYLE_BITS = 0xFFFFFF

_END_OF_CELLS_AND_SHEET = b"\x92\x01\x00\x82\x01\x00"
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


class BinarySurvey(Survey):
    kind = Message("An xlsb workbook")

    def __init__(self, archive: zipfile.ZipFile, name: str) -> None:
        super().__init__(archive, name)
        targets = self.targets("xl/_rels/workbook.bin.rels")
        self.paths = {}
        book = archive.read("xl/workbook.bin")
        for kind, start in _records(book):
            if kind == _BOOK_PROPERTIES and book[start] & _USES_1904:
                self.epoch = 1904
            elif kind == _SHEET:
                link, after_link = _text(book, start + 8)
                title, _ = _text(book, after_link)
                self.paths[title] = targets.get(link, "")
        self._formats = _style_formats(self.part("xl/styles.bin"))

    def sheet(self, title: str) -> Surveyed:
        surveyed = Surveyed()
        sheet = self.archive.read(self.paths[title])
        row = 0
        for kind, start in _records(sheet):
            if kind == _ROW:
                (row,) = struct.unpack_from("<I", sheet, start)
                if sheet[start + 11] & _ROW_IS_HIDDEN:
                    surveyed.hidden_rows.add(row)
            elif kind == _COLUMNS and sheet[start + 16] & _COLUMNS_ARE_HIDDEN:
                first, last = struct.unpack_from("<II", sheet, start)
                surveyed.hidden_columns.update(range(first, min(last + 1, MOST_COLUMNS)))
            elif kind in _CELLS_WITH_VALUES:
                column, style = struct.unpack_from("<II", sheet, start)
                surveyed.reach(row + 1, column + 1)
                surveyed.filled += 1
                if kind in (_ERROR, _FORMULA_ERROR):
                    surveyed.note(row, column, _ERRORS.get(sheet[start + 8], "#ERROR"))
                elif number_format := self._formats.get(style & _STYLE_BITS):
                    surveyed.note(row, column, number_format)
        return surveyed

    def first_rows(self, title: str) -> bytes:
        sheet = self.archive.read(self.paths[title])
        kept = []
        record_start = 0
        while record_start < len(sheet):
            kind, after_kind = _number(sheet, record_start)
            size, start = _number(sheet, after_kind)
            # A row's record opens with its number, and a cell's with its column.
            row_or_column = int.from_bytes(sheet[start : start + 4], "little")
            if kind == _ROW and row_or_column >= HEADER_WITHIN_ROWS:
                kept.append(_END_OF_CELLS_AND_SHEET)
                break
            if kind not in _CELLS_WITH_VALUES or row_or_column < MOST_COLUMNS:
                kept.append(sheet[record_start : start + size])
            record_start = start + size
        return b"".join(kept)


def _style_formats(part: bytes) -> dict[int, NumberFormat]:
    codes = {}
    styles = []
    fonts_are_struck = []
    in_cell_styles = False
    for kind, start in _records(part):
        if kind == _FORMAT:
            (number,) = struct.unpack_from("<H", part, start)
            codes[number], _ = _text(part, start + 2)
        elif kind == _FONT:
            fonts_are_struck.append(part[start + 2] & _FONT_IS_STRUCK)
        elif kind in (_CELL_STYLES_BEGIN, _CELL_STYLES_END):
            in_cell_styles = kind == _CELL_STYLES_BEGIN
        elif kind == _STYLE and in_cell_styles:
            styles.append(struct.unpack_from("<HH", part, start + 2))
    return style_formats(styles, codes, {font for font, is_struck in enumerate(fonts_are_struck) if is_struck})


def _records(data: bytes) -> Iterator[tuple[int, int]]:
    """Each record's type, and where its content starts."""
    place = 0
    while place < len(data):
        kind, place = _number(data, place)
        size, place = _number(data, place)
        yield kind, place
        place += size


def _number(data: bytes, place: int) -> tuple[int, int]:
    """A number and the place after it. Each byte holds seven bits, lowest first. The eighth says that more follow."""
    value = 0
    for shift in (0, 7, 14, 21):
        value |= (data[place] & 0x7F) << shift
        place += 1
        if data[place - 1] < 0x80:
            break
    return value, place


def _text(data: bytes, place: int) -> tuple[str, int]:
    """A text and the place after it. Four bytes give its length, and then each character takes two."""
    (length,) = struct.unpack_from("<i", data, place)
    end = place + 4 + 2 * max(length, 0)
    return data[place + 4 : end].decode("utf-16-le", "replace"), end
