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
from almcheck.intake.formats.number_formats import NumberFormat, style_formats
from almcheck.intake.formats.sheet import Sheet, beside_hidden, chosen, merged, too_large
from almcheck.intake.formats.table import Wanted
from almcheck.intake.limits import HEADER_WITHIN_ROWS, LARGEST_UNPACKED_BYTES
from almcheck.model.refusal import Fault, Refusal

# Records, as [MS-XLS] numbers them.
_FORMULA, _END, _CALCULATED_BY = 0x0006, 0x000A, 0x01C1
_NO_RESULTS = (bytes(8), b"\x03\0\0\0\0\0\xff\xff")


def xls_sheets(file: Wanted) -> Iterator[Sheet]:
    book = _opened(file)
    codes = {number: found.format_str for number, found in book.format_map.items() if found.format_str}
    fonts = {at for at, font in enumerate(book.font_list) if font.struck_out}
    styles = [(style.format_key, style.font_index) for style in book.xf_list]
    read = partial(_sheet, file, book, style_formats(styles, codes, fonts))
    hidden = [sheet.name for sheet in book.sheets() if sheet.visibility]
    tops = (read(title, HEADER_WITHIN_ROWS) for title in hidden)
    seen = [title for title in book.sheet_names() if title not in hidden]
    return beside_hidden(map(read, chosen(file, book.sheet_names(), hidden)), tops, seen)


def _opened(file: Wanted) -> Any:
    if file.path.stat().st_size > LARGEST_UNPACKED_BYTES:
        raise too_large(file.name)
    content = file.path.read_bytes()
    locked = Refusal(Fault(file.name, "this workbook has a password", "Save a copy without one."))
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
    sheet = book.sheet_by_name(title)
    instead: dict[int, dict[int, Any]] = {}
    for (row, column), runs in sheet.rich_text_runlist_map.items():
        instead.setdefault(row, {})[column] = _rich_text(book, sheet.cell(row, column), runs)
    for row, column in _uncalculated(book, sheet.number):
        instead.setdefault(row, {})[column] = NO_RESULT

    def cells(row: int) -> list[Any]:
        own = instead.get(row, {})
        values = [own[at] if at in own else _value(book, formats, cell) for at, cell in enumerate(sheet.row(row))]
        while values and values[-1] == "":
            values.pop()
        return HiddenRow(values) if row in sheet.rowinfo_map and sheet.rowinfo_map[row].hidden else values

    # Cells that hold only a format may lie far below the last value.
    height = next((row + 1 for row in reversed(range(sheet.nrows)) if cells(row)), 0)
    ranges = ((top, left, below - top, beyond - left) for top, below, left, beyond in sheet.merged_cells)
    rows = islice(merged(map(cells, range(height)), ranges), most)
    found = Sheet(file, title, rows, "An xls workbook", 1904 if book.datemode else 1900)
    found.hide_columns({at for at, column in sheet.colinfo_map.items() if column.hidden})
    return found


def _value(book: Any, formats: dict[int, NumberFormat], cell: Any) -> Any:
    value = cell.value
    if cell.ctype == xlrd.XL_CELL_DATE and 1 <= value < 200_000:
        value = xlrd.xldate_as_datetime(value, book.datemode)
    elif cell.ctype == xlrd.XL_CELL_ERROR:
        value = xlrd.error_text_from_code.get(value, "#ERROR")
    elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
        value = bool(value)
    return formats[cell.xf_index].applied(value) if cell.xf_index in formats else value


def _rich_text(book: Any, cell: Any, changes: list[tuple[int, int]]) -> Any:
    """Each change is where a font takes over."""
    stops = [(0, book.xf_list[cell.xf_index].font_index), *changes, (len(cell.value), 0)]
    runs = ((cell.value[start:end], book.font_list[font]) for (start, font), (end, _) in pairwise(stops))
    return as_read([Run(text, font.escapement == 1, bool(font.struck_out)) for text, font in runs])


def _uncalculated(book: Any, number: int) -> list[tuple[int, int]]:
    """A program that cannot calculate does not sign the workbook as one that did, and gives no formula a result."""
    if book.biff_version < 80 or any(kind == _CALCULATED_BY for kind, _ in _records(book.mem, book.base)):
        return []
    formulas = [at for kind, at in _records(book.mem, book._sh_abs_posn[number]) if kind == _FORMULA]
    if any(book.mem[at + 6 : at + 14] not in _NO_RESULTS for at in formulas):
        return []
    return [struct.unpack_from("<HH", book.mem, at) for at in formulas]


def _records(data: bytes, at: int) -> Iterator[tuple[int, int]]:
    """Each record's type and where its content starts, to the end of the part that begins here."""
    kind = None
    while kind != _END:
        kind, size = struct.unpack_from("<HH", data, at)
        yield kind, at + 4
        at += 4 + size


def _check_chains(content: bytes) -> None:
    """In a small damaged file, xlrd would follow a loop of sectors for ever."""
    document = CompDoc(content, logfile=io.StringIO(), ignore_workbook_corruption=True)
    for entry in document.dirlist:
        if entry.name.lower() in ("workbook", "book") and entry.tot_size < document.min_size_std_stream:
            sector, seen = entry.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise ValueError("its sectors form a loop")
                seen.add(sector)
                sector = document.SSAT[sector]
