"""Makes the file of a filled form: a workbook with its notes on a sheet of their own, or CSV with them beside it."""

import csv
import hashlib
import io
import re
import zipfile
from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

from openpyxl.styles import Alignment, Font

from almcheck.audit.own_form.formulas import CellError, Value
from almcheck.audit.own_form.notes import NoteLine
from almcheck.audit.own_form.reading import NOTES_SHEET, Sheet, as_text, is_a_figure, put
from almcheck.audit.own_form.records import Cell, address
from almcheck.model.notation.words import is_dash

# The value of each formula that has one, by the name of its sheet.
Worked = Mapping[str, Mapping[Cell, Value | CellError]]
# As openpyxl writes it, with an empty value.
_FORMULA_CELL = re.compile(r'<c r="(?P<address>\w+)"(?P<others>[^>]*)>(?P<formula><f>[^<]*</f>)<v ?(?:/>|></v>)')
_WIDTH_OF_NOTES = 130
_WIDEST_COLUMN = 60
_NARROWEST_COLUMN = 12
_HEIGHT_OF_A_LINE = 15


def widen_columns(sheet: Sheet) -> None:
    """For a sheet that came with no formats."""
    for column in {column for _, column in sheet.texts}:
        # A title runs on over the empty cells beside it, and headings wrap.
        beside_others = [
            text for (row, at), text in sheet.texts.items() if at == column and sheet.cells._cells.get((row, at + 1))
        ]
        lengths = sorted(map(len, beside_others)) or [0]
        width = min(max(lengths[len(lengths) * 9 // 10] + 2, _NARROWEST_COLUMN), _WIDEST_COLUMN)
        sheet.cells.column_dimensions[address((1, column))[:-1]].width = width
        for (row, at), text in sheet.texts.items():
            if at == column and len(text) > width and (row, at + 1) in sheet.texts:
                sheet.cells.cell(row, at).alignment = Alignment(wrap_text=True, vertical="top")


def as_workbook(workbook: Any, worked: Worked, notes: list[NoteLine], *, opens_on_notes: bool) -> bytes:
    _add_notes(workbook, notes, opens_on_notes)
    workbook.calculation.fullCalcOnLoad = True
    saved = io.BytesIO()
    workbook.save(saved)
    # openpyxl saves a formula without its value, which only a spreadsheet program would then work out.
    by_path = {sheet.path.lstrip("/"): worked.get(sheet.title) for sheet in workbook.worksheets}
    complete = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(complete, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            values = by_path.get(name)
            target.writestr(name, _with_values(source.read(name), values) if values else source.read(name))
        target.comment = _seal_of_archive(target)
    return complete.getvalue()


def _add_notes(workbook: Any, notes: list[NoteLine], opens_on_notes: bool) -> None:
    """They take one column, so that no reader of filed returns takes them for a table."""
    sheet = workbook.create_sheet(NOTES_SHEET)
    sheet.column_dimensions["A"].width = _WIDTH_OF_NOTES
    sheet.sheet_view.showGridLines = False
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_setup.fitToHeight = 0
    for number, note in enumerate(notes, 1):
        cell = sheet.cell(number, 1)
        put(cell, note.text)
        cell.font = Font(name="Calibri", size=11, bold=note.is_heading)
        cell.alignment = Alignment(wrap_text=True, vertical="top", indent=2 * note.depth)
        sheet.row_dimensions[number].height = _HEIGHT_OF_A_LINE * (1 + len(note.text) // _WIDTH_OF_NOTES)
    if opens_on_notes:
        for other in workbook.worksheets:
            other.sheet_view.tabSelected = other is sheet
        workbook.active = sheet


def _with_values(sheet_xml: bytes, values: Mapping[Cell, Value | CellError]) -> bytes:
    by_address = {address(place): value for place, value in values.items()}

    def with_value(cell: re.Match[str]) -> str:
        if cell["address"] not in by_address:
            return cell[0]
        value = by_address[cell["address"]]
        kind = {CellError: "e", str: "str", bool: "b"}.get(type(value), "n")
        text = str(int(value)) if isinstance(value, bool) else escape(as_text(value))
        others = re.sub(r' t="\w*"', "", cell["others"])
        return f'<c r="{cell["address"]}"{others} t="{kind}">{cell["formula"]}<v>{text}</v>'

    return _FORMULA_CELL.sub(with_value, sheet_xml.decode()).encode()


def as_csv(sheet: Sheet, values: Mapping[Cell, Value | CellError]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    held = {place: cell for place, cell in sheet.cells._cells.items() if cell.value is not None or place in sheet.texts}
    width = max(column for _, column in held)
    for number in range(1, max(row for row, _ in held) + 1):
        cells = [(held.get((number, column)), (number, column)) for column in range(1, width + 1)]
        writer.writerow([_in_csv(cell, values.get(place)) if cell else "" for cell, place in cells])
    # Excel takes a file for UTF-8 only if it starts with this mark.
    return text.getvalue().encode("utf-8" if text.getvalue().isascii() else "utf-8-sig")


def _in_csv(cell: Any, worked: Value | CellError) -> str:
    value = worked if cell.data_type == "f" else cell.value
    if isinstance(value, Decimal | float) and cell.number_format.endswith("%"):
        return f"{100 * value:.2f}%"
    if isinstance(value, Decimal):
        return f"{value:f}"
    text = as_text(value)
    is_like_a_formula = text.lstrip().startswith(("=", "+", "-", "@")) and not (is_a_figure(text) or is_dash(text))
    return f"'{text}" if is_like_a_formula else text


def notes_beside(out: Path) -> Path:
    return out.with_name(f"{out.stem}-notes.txt")


def as_plain_notes(notes: list[NoteLine], table: bytes) -> bytes:
    lines = ["  " * note.depth + note.text for note in notes]
    return "\n".join([*lines, "", _seal_of_table(table), ""]).encode()


def is_as_we_left_it(out: Path) -> bool:
    """Whether the file is a form that almcheck filled, and that nobody has saved since."""
    if zipfile.is_zipfile(out):
        with zipfile.ZipFile(out) as archive:
            return archive.comment == _seal_of_archive(archive)
    notes = notes_beside(out)
    return notes.is_file() and _seal_of_table(out.read_bytes()).encode() in notes.read_bytes()


def _seal_of_archive(archive: zipfile.ZipFile) -> bytes:
    sums = repr([(member.filename, member.CRC) for member in archive.infolist()])
    return _seal_of_table(sums.encode()).encode()


def _seal_of_table(content: bytes) -> str:
    return f"SHA-256 {hashlib.sha256(content).hexdigest()}"
