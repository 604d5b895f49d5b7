"""Writes a small xlsb workbook, which no Python library does."""

import struct
import zipfile

RELATIONS = (
    '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
    '<Relationship Id="rId1" Target="{}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/{}"/>'
    "</Relationships>"
)
PLAIN, PER_CENT, DATE, THOUSANDS, STRUCK = range(5)


def write_xlsb(path, cells, hidden_rows=(), hidden_columns=()):
    """`cells` maps (row, column) to text, to (number, style), or to None for #N/A. The epoch is 1904."""
    book = _record(153, struct.pack("<II", 1, 0) + _text("")) + _record(156, bytes(8) + _text("rId1") + _text("Loans"))
    fonts = b"".join(_record(43, struct.pack("<HH", 220, flags) + bytes(17) + _text("Arial")) for flags in (0, 8))
    formats = _record(615, struct.pack("<I", 1)) + _record(44, struct.pack("<H", 164) + _text("0,")) + _record(616)
    pairs = ((0, 0), (10, 0), (14, 0), (164, 0), (0, 1))
    styles = b"".join(_record(47, struct.pack("<HHH", 0, number, font) + bytes(10)) for number, font in pairs)
    sheet = _record(129) + _record(148, struct.pack("<4I", 0, 9, 0, 9))
    sheet += b"".join(_record(60, struct.pack("<4IH", at, at, 0, 0, 1)) for at in hidden_columns) + _record(145)
    for (row, column), value in sorted(cells.items()):
        sheet += _record(0, struct.pack("<IIHBB", row, 0, 0, 0, 0x10 * (row in hidden_rows)) + bytes(13))
        if isinstance(value, tuple):
            sheet += _record(5, struct.pack("<IId", column, value[1], value[0]))
        else:
            sheet += _record(6 if value else 3, struct.pack("<II", column, 0) + (_text(value) if value else b"\x2a"))
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("_rels/.rels", RELATIONS.format("xl/workbook.bin", "officeDocument"))
        archive.writestr("xl/workbook.bin", book + _record(144) + _record(157, bytes(26)) + _record(132))
        archive.writestr("xl/_rels/workbook.bin.rels", RELATIONS.format("worksheets/sheet1.bin", "worksheet"))
        archive.writestr("xl/styles.bin", formats + fonts + _record(617, struct.pack("<I", 5)) + styles + _record(618))
        archive.writestr("xl/worksheets/sheet1.bin", sheet + _record(146) + _record(130))


def _record(kind, content=b""):
    return (bytes([kind]) if kind < 128 else bytes([kind % 128 + 128, kind // 128])) + bytes([len(content)]) + content


def _text(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")
