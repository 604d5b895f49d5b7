"""Surveys an xlsb workbook by walking its records, as [MS-XLSB] numbers them."""

import struct
import zipfile
from collections.abc import Iterator

from almcheck.intake.formats.number_formats import NumberFormat, style_formats
from almcheck.intake.formats.sheet import check_size
from almcheck.intake.formats.survey import Notes, Survey

_ROW, _ERROR, _FORMULA_ERROR, _FORMAT, _STYLE = 0, 3, 11, 44, 47
_BOOK_PROPERTIES, _SHEET, _CELL_STYLES_BEGIN, _CELL_STYLES_END = 153, 156, 617, 618
_CELLS_WITH_VALUES = range(2, 12)
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


class BinarySurvey(Survey):
    kind = "An xlsb workbook"

    def __init__(self, archive: zipfile.ZipFile, name: str) -> None:
        super().__init__(archive, name)
        targets = self.targets("xl/_rels/workbook.bin.rels")
        self._paths: dict[str, str] = {}
        book = archive.read("xl/workbook.bin")
        for kind, at in _records(book):
            if kind == _BOOK_PROPERTIES and book[at] & 1:
                self.epoch = 1904
            elif kind == _SHEET:
                link, after = _text(book, at + 8)
                self._paths[_text(book, after)[0]] = targets.get(link, "")
        self._formats = _style_formats(self.part("xl/styles.bin"))

    def notes(self, title: str) -> Notes:
        notes: Notes = {}
        sheet = self.archive.read(self._paths[title])
        row = height = width = 0
        for kind, at in _records(sheet):
            if kind == _ROW:
                (row,) = struct.unpack_from("<I", sheet, at)
            elif kind in _CELLS_WITH_VALUES:
                column, style = struct.unpack_from("<II", sheet, at)
                height, width = max(height, row + 1), max(width, column + 1)
                if kind in (_ERROR, _FORMULA_ERROR):
                    notes.setdefault(row, []).append((column, _ERRORS.get(sheet[at + 8], "#ERROR")))
                elif found := self._formats.get(style & 0xFFFFFF):
                    notes.setdefault(row, []).append((column, found))
        check_size(self.name, height, width)
        return notes


def _style_formats(styles: bytes) -> dict[int, NumberFormat]:
    formats, numbers, of_cells = {}, [], False
    for kind, at in _records(styles):
        if kind == _FORMAT:
            formats[struct.unpack_from("<H", styles, at)[0]] = _text(styles, at + 2)[0]
        elif kind in (_CELL_STYLES_BEGIN, _CELL_STYLES_END):
            of_cells = kind == _CELL_STYLES_BEGIN
        elif kind == _STYLE and of_cells:
            numbers.append(struct.unpack_from("<H", styles, at + 2)[0])
    return style_formats(numbers, formats)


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
