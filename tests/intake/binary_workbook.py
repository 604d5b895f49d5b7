"""Writes a small xlsb workbook, which no Python library does."""

import struct
import zipfile

RELATIONS = (
    '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
    '<Relationship Id="rId1" Target="{}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/{}"/>'
    "</Relationships>"
)
PLAIN, PER_CENT, DATE = range(3)


def write_xlsb(path, cells):
    """`cells` maps (row, column) to text, to (number, style), or to None for #N/A. The epoch is 1904."""
    book = _record(153, struct.pack("<II", 1, 0) + _text("")) + _record(156, bytes(8) + _text("rId1") + _text("Loans"))
    styles = b"".join(_record(47, struct.pack("<HH", 0, number) + bytes(12)) for number in (0, 10, 14))
    sheet = _record(129) + _record(148, struct.pack("<4I", 0, 9, 0, 9)) + _record(145)
    for (row, column), value in sorted(cells.items()):
        sheet += _record(0, struct.pack("<I", row) + bytes(21))
        if isinstance(value, tuple):
            sheet += _record(5, struct.pack("<IId", column, value[1], value[0]))
        else:
            sheet += _record(6 if value else 3, struct.pack("<II", column, 0) + (_text(value) if value else b"\x2a"))
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("_rels/.rels", RELATIONS.format("xl/workbook.bin", "officeDocument"))
        archive.writestr("xl/workbook.bin", book + _record(144) + _record(157, bytes(26)) + _record(132))
        archive.writestr("xl/_rels/workbook.bin.rels", RELATIONS.format("worksheets/sheet1.bin", "worksheet"))
        archive.writestr("xl/styles.bin", _record(617, struct.pack("<I", 3)) + styles + _record(618))
        archive.writestr("xl/worksheets/sheet1.bin", sheet + _record(146))


def _record(kind, content=b""):
    return (bytes([kind]) if kind < 128 else bytes([kind % 128 + 128, kind // 128])) + bytes([len(content)]) + content


def _text(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")
