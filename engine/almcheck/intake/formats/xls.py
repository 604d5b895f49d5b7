"""Workbooks of Excel 97 to 2003, through xlrd."""

import io
import struct
from collections.abc import Iterator
from functools import partial
from itertools import islice, pairwise
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from almcheck.intake.formats.marks import NO_RESULT, HiddenRow, Run, as_read
from almcheck.intake.formats.merged_cells import MergedRange, merged
from almcheck.intake.formats.number_formats import NumberFormat, style_formats
from almcheck.intake.formats.sheet import Sheet, beside_hidden, chosen, too_large
from almcheck.intake.formats.table import Wanted
from almcheck.intake.limits import HEADER_WITHIN_ROWS, LARGEST_UNPACKED_BYTES
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal

# Records, as [MS-XLS] numbers them.
# Types of record, as Microsoft's specification [MS-XLS] numbers them.
_FORMULA = 0x0006
_END = 0x000A
_CALCULATED_BY = 0x01C1
# A formula's stored result when it is 0, and when it is empty text.
_NO_RESULTS = (bytes(8), b"\x03\0\0\0\0\0\xff\xff")
_EXCEL_97 = 80
# A greater number in a date's format is no date.
_LARGEST_SERIAL = 200_000
_SUPERSCRIPT = 1


def xls_sheets(file: Wanted) -> Iterator[Sheet]:
    book = _opened(file)
    codes = {number: form.format_str for number, form in book.format_map.items() if form.format_str}
    struck_fonts = {number for number, font in enumerate(book.font_list) if font.struck_out}
    styles = [(style.format_key, style.font_index) for style in book.xf_list]
    read = partial(_sheet, file, book, style_formats(styles, codes, struck_fonts))

    hidden = [sheet.name for sheet in book.sheets() if sheet.visibility]
    visible = [title for title in book.sheet_names() if title not in hidden]
    wanted_sheets = map(read, chosen(file, book.sheet_names(), hidden))
    hidden_sheets = (read(title, HEADER_WITHIN_ROWS) for title in hidden)
    return beside_hidden(wanted_sheets, hidden_sheets, visible)


def _opened(file: Wanted) -> Any:
    if file.path.stat().st_size > LARGEST_UNPACKED_BYTES:
        raise too_large(file.name)
    content = file.path.read_bytes()
    locked = Refusal(Fault(file.name, Message("this workbook has a password"), Message("Save a copy without one.")))
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise locked
    _check_chains(content)
    try:
        return xlrd.open_workbook(
            file_contents=content,
            logfile=io.StringIO(),
            formatting_info=True,
            ragged_rows=True,
            on_demand=True,
            ignore_workbook_corruption=True,
        )
    except xlrd.XLRDError as error:
        raise locked if "encrypted" in str(error) else error from None


def _sheet(file: Wanted, book: Any, formats: dict[int, NumberFormat], title: str, most: int | None = None) -> Sheet:
    """Reads a sheet, or only its first `most` rows."""
    sheet = book.sheet_by_name(title)
    # By row and column, what stands in place of the value that xlrd gives.
    replacements: dict[int, dict[int, Any]] = {}
    for (row, column), runs in sheet.rich_text_runlist_map.items():
        replacements.setdefault(row, {})[column] = _rich_text(book, sheet.cell(row, column), runs)
    for row, column in _uncalculated(book, sheet.number):
        replacements.setdefault(row, {})[column] = NO_RESULT

    def cells_of(row: int) -> list[Any]:
        replaced = replacements.get(row, {})
        values = [
            replaced[column] if column in replaced else _value(book, formats, cell)
            for column, cell in enumerate(sheet.row(row))
        ]
        while values and values[-1] == "":
            values.pop()
        return HiddenRow(values) if row in sheet.rowinfo_map and sheet.rowinfo_map[row].hidden else values

    # Cells that hold only a format may lie far below the last value.
    height = next((row + 1 for row in reversed(range(sheet.nrows)) if cells_of(row)), 0)
    ranges = (MergedRange(top, left, below - top, beyond - left) for top, below, left, beyond in sheet.merged_cells)
    rows = islice(merged(map(cells_of, range(height)), ranges), most)
    table = Sheet(file, title, rows, Message("An xls workbook"), 1904 if book.datemode else 1900)
    table.hide_columns({position for position, column in sheet.colinfo_map.items() if column.hidden})
    return table


def _value(book: Any, formats: dict[int, NumberFormat], cell: Any) -> Any:
    value = cell.value
    if cell.ctype == xlrd.XL_CELL_DATE and 1 <= value < _LARGEST_SERIAL:
        value = xlrd.xldate_as_datetime(value, book.datemode)
    elif cell.ctype == xlrd.XL_CELL_ERROR:
        value = xlrd.error_text_from_code.get(value, "#ERROR")
    elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
        value = bool(value)
    return formats[cell.xf_index].applied(value) if cell.xf_index in formats else value


def _rich_text(book: Any, cell: Any, changes: list[tuple[int, int]]) -> Any:
    """A cell whose text has several fonts. Each change is a place in the text, and the font that takes over there."""
    stops = [(0, book.xf_list[cell.xf_index].font_index), *changes, (len(cell.value), 0)]
    runs = []
    for (start, font_number), (end, _) in pairwise(stops):
        font = book.font_list[font_number]
        runs.append(Run(cell.value[start:end], raised=font.escapement == _SUPERSCRIPT, struck=bool(font.struck_out)))
    return as_read(runs)


def _uncalculated(book: Any, sheet_number: int) -> list[tuple[int, int]]:
    """The row and column of each formula on a sheet, if the program that wrote it could not calculate them.

    Such a program does not sign the workbook as calculated, and gives no formula a result.
    """
    if book.biff_version < _EXCEL_97 or any(kind == _CALCULATED_BY for kind, _ in _records(book.mem, book.base)):
        return []
    formulas = [start for kind, start in _records(book.mem, book._sh_abs_posn[sheet_number]) if kind == _FORMULA]
    # A formula's record has its row, column and style in two bytes each, and then its result in eight.
    if any(book.mem[start + 6 : start + 14] not in _NO_RESULTS for start in formulas):
        return []
    return [struct.unpack_from("<HH", book.mem, start) for start in formulas]


def _records(data: bytes, start: int) -> Iterator[tuple[int, int]]:
    """Each record's type and where its content starts, to the end of the part that begins at `start`."""
    kind = None
    while kind != _END:
        kind, size = struct.unpack_from("<HH", data, start)
        yield kind, start + 4
        start += 4 + size


def _check_chains(content: bytes) -> None:
    """In a small damaged file, xlrd would follow a loop of sectors for ever."""
    document = CompDoc(content, logfile=io.StringIO(), ignore_workbook_corruption=True)
    for entry in document.dirlist:
        if entry.name.lower() in ("workbook", "book") and entry.tot_size < document.min_size_std_stream:
            sector = entry.first_SID
            seen = set()
            while sector >= 0:
                if sector in seen:
                    raise ValueError(Message("its sectors form a loop"))
                seen.add(sector)
                sector = document.SSAT[sector]
