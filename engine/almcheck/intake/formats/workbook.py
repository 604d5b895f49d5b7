"""Workbooks: xlsx and xlsb through calamine, xls through xlrd, and ods."""

import io
import zipfile
from collections.abc import Iterator
from typing import Any

from almcheck.intake.formats.number_formats import style_formats
from almcheck.intake.formats.sheet import Sheet, chosen, merged, too_large
from almcheck.intake.formats.survey import Notes, Survey
from almcheck.intake.formats.table import Wanted, damaged
from almcheck.intake.formats.xlsb import BinarySurvey
from almcheck.intake.formats.xlsx import XmlSurvey
from almcheck.intake.formats.xml_sheets import open_document
from almcheck.intake.limits import LARGEST_UNPACKED_BYTES
from almcheck.refusal import Fault, Refusal


def sheets(file: Wanted, *, zipped: bool) -> Iterator[Sheet]:
    try:
        yield from _zipped(file) if zipped else _compound(file)
    except (Refusal, KeyboardInterrupt, SystemExit, GeneratorExit, PermissionError):
        raise
    # A damaged workbook fails in many ways, and calamine's panics are not even Exceptions.
    except BaseException as error:
        raise damaged(file.name, error) from None


def _zipped(file: Wanted) -> Iterator[Sheet]:
    with zipfile.ZipFile(file.path) as archive:
        if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED_BYTES:
            raise too_large(file.name)
        names = set(archive.namelist())
        if "content.xml" in names:
            with archive.open("content.xml") as content:
                yield from open_document(file, content)
        elif names & {"xl/workbook.xml", "xl/workbook.bin"}:
            # This also holds each part to its declared size, which calamine does not.
            if spoilt := archive.testzip():
                raise damaged(file.name, spoilt)
            yield from _excel(file, (XmlSurvey if "xl/workbook.xml" in names else BinarySurvey)(archive, file.name))
        else:
            raise Refusal(Fault(file.name, "this is a zip archive, not a workbook", "Unpack it, and name the table."))


def _excel(file: Wanted, survey: Survey) -> Iterator[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    with file.path.open("rb") as stream:
        book = CalamineWorkbook.from_filelike(stream)
    found = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    hidden = [sheet.name for sheet in found if sheet.visible != SheetVisibleEnum.Visible]
    for title in chosen(file, [sheet.name for sheet in found], hidden):
        notes, sheet = survey.notes(title), book.get_sheet_by_name(title)
        ranges = ((top, left, bottom - top + 1) for (top, left), (bottom, _) in sheet.merged_cell_ranges or ())
        yield Sheet(file, title, merged(_noted(sheet, notes), ranges), survey.kind, survey.epoch)


def _noted(sheet: Any, notes: Notes) -> Iterator[list[Any]]:
    """Calamine gives a per cent as its fraction and an error as a blank, and leaves out empty columns on the left."""
    if sheet.start is None:
        return
    for row, cells in enumerate(sheet.iter_rows()):
        cells = [""] * (sheet.end[1] + 1 - len(cells)) + cells
        for column, note in notes.get(row, ()):
            if isinstance(note, str):
                cells += [""] * (column + 1 - len(cells))
                cells[column] = note
            elif column < len(cells) and type(cells[column]) in (int, float):
                cells[column] = note.shown(cells[column])
        yield cells


def _compound(file: Wanted) -> Iterator[Sheet]:
    import xlrd

    if file.path.stat().st_size > LARGEST_UNPACKED_BYTES:
        raise too_large(file.name)
    content = file.path.read_bytes()
    locked = Refusal(Fault(file.name, "this workbook has a password", "Save a copy without one."))
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise locked
    _check_chains(content)
    try:
        book = xlrd.open_workbook(
            file_contents=content,
            logfile=io.StringIO(),
            formatting_info=True,
            ragged_rows=True,
            ignore_workbook_corruption=True,
        )
    except xlrd.XLRDError as error:
        raise locked if "encrypted" in str(error) else error from None
    codes = {number: found.format_str for number, found in book.format_map.items() if found.format_str}
    formats = style_formats([style.format_key for style in book.xf_list], codes)

    def value(cell: Any) -> Any:
        if cell.ctype == xlrd.XL_CELL_DATE and 1 <= cell.value < 200_000:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(cell.value, "#ERROR")
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        if cell.ctype == xlrd.XL_CELL_NUMBER and cell.xf_index in formats:
            return formats[cell.xf_index].shown(cell.value)
        return cell.value

    for title in chosen(file, book.sheet_names(), [sheet.name for sheet in book.sheets() if sheet.visibility]):
        sheet = book.sheet_by_name(title)
        ranges = ((top, left, below - top) for top, below, left, _ in sheet.merged_cells)
        rows = merged((list(map(value, cells)) for cells in sheet.get_rows()), ranges)
        yield Sheet(file, title, rows, "An xls workbook", 1904 if book.datemode else 1900)


def _check_chains(content: bytes) -> None:
    """In a small damaged file, xlrd would follow a loop of sectors for ever."""
    from xlrd.compdoc import CompDoc

    document = CompDoc(content, logfile=io.StringIO(), ignore_workbook_corruption=True)
    for entry in document.dirlist:
        if entry.name.lower() in ("workbook", "book") and entry.tot_size < document.min_size_std_stream:
            sector, seen = entry.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise ValueError("its sectors form a loop")
                seen.add(sector)
                sector = document.SSAT[sector]
