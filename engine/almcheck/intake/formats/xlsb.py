"""Surveys an xlsb workbook by walking its records, as [MS-XLSB] numbers them."""

import struct
import zipfile
from collections.abc import Iterator

from almcheck.intake.formats.number_formats import NumberFormat, style_formats
from almcheck.intake.formats.survey import Survey, Surveyed
from almcheck.intake.limits import HEADER_WITHIN_ROWS, MOST_COLUMNS

_ROW, _ERROR, _FORMULA_ERROR, _FONT, _FORMAT, _STYLE, _COLUMNS = 0, 3, 11, 43, 44, 47, 60
_END_OF_CELLS_AND_SHEET = b"\x92\x01\x00\x82\x01\x00"
_BOOK_PROPERTIES, _SHEET, _CELL_STYLES_BEGIN, _CELL_STYLES_END = 153, 156, 617, 618
_CELLS_WITH_VALUES = range(2, 12)
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


class BinarySurvey(Survey):
    kind = "An xlsb workbook"

    def __init__(self, archive: zipfile.ZipFile, name: str) -> None:
        super().__init__(archive, name)
        targets = self.targets("xl/_rels/workbook.bin.rels")
        self.paths = {}
        book = archive.read("xl/workbook.bin")
        for kind, at in _records(book):
            if kind == _BOOK_PROPERTIES and book[at] & 1:
                self.epoch = 1904
            elif kind == _SHEET:
                link, after = _text(book, at + 8)
                self.paths[_text(book, after)[0]] = targets.get(link, "")
        self._formats = _style_formats(self.part("xl/styles.bin"))

    def sheet(self, title: str) -> Surveyed:
        found, sheet, row = Surveyed(), self.archive.read(self.paths[title]), 0
        for kind, at in _records(sheet):
            if kind == _ROW:
                (row,) = struct.unpack_from("<I", sheet, at)
                if sheet[at + 11] & 0x10:
                    found.hidden_rows.add(row)
            elif kind == _COLUMNS and sheet[at + 16] & 1:
                first, last = struct.unpack_from("<II", sheet, at)
                found.hidden_columns.update(range(first, min(last + 1, MOST_COLUMNS)))
            elif kind in _CELLS_WITH_VALUES:
                column, style = struct.unpack_from("<II", sheet, at)
                found.height, found.width = max(found.height, row + 1), max(found.width, column + 1)
                found.filled += 1
                if kind in (_ERROR, _FORMULA_ERROR):
                    found.note(row, column, _ERRORS.get(sheet[at + 8], "#ERROR"))
                elif shown := self._formats.get(style & 0xFFFFFF):
                    found.note(row, column, shown)
        return found

    def first_rows(self, title: str) -> bytes:
        sheet, kept, start = self.archive.read(self.paths[title]), [], 0
        while start < len(sheet):
            kind, at = _number(sheet, start)
            size, at = _number(sheet, at)
            place = int.from_bytes(sheet[at : at + 4], "little")
            if kind == _ROW and place >= HEADER_WITHIN_ROWS:
                kept.append(_END_OF_CELLS_AND_SHEET)
                break
            if kind not in _CELLS_WITH_VALUES or place < MOST_COLUMNS:
                kept.append(sheet[start : at + size])
            start = at + size
        return b"".join(kept)


def _style_formats(styles: bytes) -> dict[int, NumberFormat]:
    formats, found, struck, of_cells = {}, [], [], False
    for kind, at in _records(styles):
        if kind == _FORMAT:
            formats[struct.unpack_from("<H", styles, at)[0]] = _text(styles, at + 2)[0]
        elif kind == _FONT:
            struck.append(styles[at + 2] & 0x08)
        elif kind in (_CELL_STYLES_BEGIN, _CELL_STYLES_END):
            of_cells = kind == _CELL_STYLES_BEGIN
        elif kind == _STYLE and of_cells:
            found.append(struct.unpack_from("<HH", styles, at + 2))
    return style_formats(found, formats, {font for font, through in enumerate(struck) if through})


def _records(data: bytes) -> Iterator[tuple[int, int]]:
    """Each record's type, and where its content starts."""
    at = 0
    while at < len(data):
        kind, at = _number(data, at)
        size, at = _number(data, at)
        yield kind, at
        at += size


def _number(data: bytes, at: int) -> tuple[int, int]:
    """Seven bits to a byte, the lowest first; the eighth says that more follow."""
    value = 0
    for shift in (0, 7, 14, 21):
        value |= (data[at] & 0x7F) << shift
        at += 1
        if data[at - 1] < 0x80:
            break
    return value, at


def _text(data: bytes, at: int) -> tuple[str, int]:
    end = at + 4 + 2 * max(struct.unpack_from("<i", data, at)[0], 0)
    return data[at + 4 : end].decode("utf-16-le", "replace"), end
