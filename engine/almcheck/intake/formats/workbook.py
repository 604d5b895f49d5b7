"""Workbooks: xlsx and xlsb through calamine, xls through xlrd, and ods."""

import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import Any

from almcheck.intake.formats.marks import NO_RESULT, HiddenRow
from almcheck.intake.formats.nil_sums import nil_sums
from almcheck.intake.formats.number_formats import NumberFormat
from almcheck.intake.formats.sheet import Sheet, beside_hidden, chosen, merged, oversize, too_large
from almcheck.intake.formats.survey import Survey, Surveyed
from almcheck.intake.formats.table import Wanted, damaged
from almcheck.intake.formats.xlsb import BinarySurvey
from almcheck.intake.formats.xlsx import XmlSurvey
from almcheck.intake.formats.xml_sheets import open_document
from almcheck.intake.limits import HEADER_WITHIN_ROWS, LARGEST_UNPACKED_BYTES, MOST_COLUMNS
from almcheck.model.refusal import Fault, Refusal


def sheets(file: Wanted, *, zipped: bool) -> Iterator[Sheet]:
    try:
        if zipped:
            yield from _zipped(file)
        else:
            from almcheck.intake.formats.xls import xls_sheets

            yield from xls_sheets(file)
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
                yield from open_document(file, content, archive.read("styles.xml") if "styles.xml" in names else b"")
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

    def read(title: str, most: int | None = None) -> Sheet:
        surveyed = survey.sheet(title)
        refusal = oversize(file.name, title, surveyed.height, surveyed.width, surveyed.filled)
        sheet = (CalamineWorkbook.from_filelike(survey.shortened(title)) if refusal else book).get_sheet_by_name(title)
        if surveyed.nil_formulas:
            _believe_nil_sums(sheet, surveyed)
        ranges = (
            (top, left, low - top + 1, right - left + 1) for (top, left), (low, right) in sheet.merged_cell_ranges or ()
        )
        rows = islice(merged(_noted(sheet, surveyed), ranges), HEADER_WITHIN_ROWS if refusal else most)
        table = Sheet(file, title, rows, survey.kind, survey.epoch)
        table.hide_columns(surveyed.hidden_columns)
        table.oversize = refusal or table.oversize
        return table

    titles = chosen(file, [sheet.name for sheet in found], hidden)
    seen = [sheet.name for sheet in found if sheet.name not in hidden]
    return beside_hidden(map(read, titles), (read(title, HEADER_WITHIN_ROWS) for title in hidden), seen)


def _believe_nil_sums(sheet: Any, surveyed: Surveyed) -> None:
    unknown = {(row, column) for row, notes in surveyed.notes.items() for column, note in notes if type(note) is str}
    proven = nil_sums(surveyed.nil_formulas, sheet.to_python(skip_empty_area=False), unknown)
    for row in {row for row, _ in proven}:
        notes = surveyed.notes[row]
        notes[:] = [(column, note) for column, note in notes if note is not NO_RESULT or (row, column) not in proven]


def _noted(sheet: Any, surveyed: Surveyed) -> Iterator[list[Any]]:
    """Calamine gives a per cent as its fraction and an error as a blank, and leaves out empty columns on the left."""
    width = 0 if sheet.start is None else sheet.end[1] + 1
    # A formula with no result is no cell to calamine, and may lie below the last that it knows.
    noted = (row for row, notes in surveyed.notes.items() if any(type(note) is str for _, note in notes))
    height = max(noted, default=-1) + 1
    known = sheet.iter_rows() if width else iter(())
    for row in range(max(height, sheet.end[0] + 1 if width else 0)):
        cells: list[Any] = next(known, [])
        cells = [] if cells.count("") == len(cells) else [""] * (width - len(cells)) + cells
        for column, note in surveyed.notes.get(row, ()):
            if isinstance(note, NumberFormat):
                if column < len(cells):
                    cells[column] = note.applied(cells[column])
            elif column < MOST_COLUMNS:
                cells += [""] * (column + 1 - len(cells))
                cells[column] = note
        yield HiddenRow(cells) if row in surveyed.hidden_rows else cells
