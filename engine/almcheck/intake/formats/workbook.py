"""Opens a workbook and gives its sheets: xlsx and xlsb through calamine, xls through xlrd, and those that are XML."""

import zipfile
from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import Any

from almcheck.intake.formats.excel_2003 import excel_2003_sheets, is_excel_2003
from almcheck.intake.formats.marks import NO_RESULT, HiddenRow
from almcheck.intake.formats.merged_cells import MergedRange, merged
from almcheck.intake.formats.nil_sums import Place, nil_sums
from almcheck.intake.formats.number_formats import NumberFormat
from almcheck.intake.formats.open_document import is_open_document, open_document_sheets
from almcheck.intake.formats.sheet import Sheet, beside_hidden, chosen, oversize, too_large
from almcheck.intake.formats.survey import Survey, Surveyed
from almcheck.intake.formats.table import Wanted, damaged
from almcheck.intake.formats.text_file import TextFile
from almcheck.intake.formats.xlsb import BinarySurvey
from almcheck.intake.formats.xlsx import XmlSurvey
from almcheck.intake.formats.xml_sheets import CHUNK_BYTES
from almcheck.intake.limits import HEADER_WITHIN_ROWS, LARGEST_UNPACKED_BYTES, MOST_COLUMNS
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal


def sheets(file: Wanted, *, zipped: bool) -> Iterator[Sheet]:
    """The sheet that alm.yaml names, or else each that can be seen. Every format but xls is `zipped`."""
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


def text_workbook(text: TextFile, file: Wanted) -> list[Sheet] | None:
    """The sheets of a workbook that is saved as one XML file. None if the markup is no workbook."""
    start = text.sample[:4096]
    chunks: Iterator[bytes | str] = text.chunks(CHUNK_BYTES)
    if text.encoding != "utf-8":
        # Given bytes, the parser would believe the encoding that the XML declares, which they no longer have.
        chunks = (chunk.decode() for chunk in text.chunks(CHUNK_BYTES))
    try:
        if is_excel_2003(start):
            return excel_2003_sheets(file, chunks)
        return open_document_sheets(file, chunks) if is_open_document(start) else None
    except (ValueError, LookupError, RecursionError) as error:
        raise damaged(file.name, error) from None


def _zipped(file: Wanted) -> Iterator[Sheet]:
    with zipfile.ZipFile(file.path) as archive:
        if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED_BYTES:
            raise too_large(file.name)
        names = set(archive.namelist())
        if "content.xml" in names:
            styles = archive.read("styles.xml") if "styles.xml" in names else b""
            with archive.open("content.xml") as content:
                yield from open_document_sheets(file, iter(partial(content.read, CHUNK_BYTES), b""), styles)
        elif names & {"xl/workbook.xml", "xl/workbook.bin"}:
            # This also holds each part to its declared size, which calamine does not.
            if damaged_part := archive.testzip():
                raise damaged(file.name, damaged_part)
            survey = XmlSurvey(archive, file.name) if "xl/workbook.xml" in names else BinarySurvey(archive, file.name)
            yield from _excel(file, survey)
        else:
            remedy = Message("Unpack it, and name the table.")
            raise Refusal(Fault(file.name, Message("this is a zip archive, not a workbook"), remedy))


def _excel(file: Wanted, survey: Survey) -> Iterator[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    with file.path.open("rb") as stream:
        book = CalamineWorkbook.from_filelike(stream)
    worksheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    titles = [sheet.name for sheet in worksheets]
    hidden = [sheet.name for sheet in worksheets if sheet.visible != SheetVisibleEnum.Visible]
    visible = [title for title in titles if title not in hidden]

    def read(title: str, most_rows: int | None = None) -> Sheet:
        surveyed = survey.sheet(title)
        refusal = oversize(file.name, title, surveyed.height, surveyed.width, surveyed.filled)
        if refusal:
            # Its first rows still show whether it is the sheet that is wanted. Only then is it refused.
            sheet = _with_merged_cells(CalamineWorkbook.from_filelike(survey.shortened(title)), title)
            most_rows = HEADER_WITHIN_ROWS
        else:
            sheet = _with_merged_cells(book, title)
        if surveyed.nil_formulas:
            _believe_nil_sums(sheet, surveyed)
        rows = merged(_rows_with_notes(sheet, surveyed), _merged_ranges(sheet))
        table = Sheet(file, title, islice(rows, most_rows), survey.kind, survey.epoch)
        table.hide_columns(surveyed.hidden_columns)
        table.oversize = refusal or table.oversize
        return table

    wanted_sheets = map(read, chosen(file, titles, hidden))
    hidden_sheets = (read(title, HEADER_WITHIN_ROWS) for title in hidden)
    return beside_hidden(wanted_sheets, hidden_sheets, visible)


def _with_merged_cells(book: Any, title: str) -> Any:
    """Calamine's sheet. Its later releases must be asked for merged cells, and its earlier ones take no such option."""
    try:
        return book.get_sheet_by_name(title, load_merged_cells=True)
    except TypeError:
        return book.get_sheet_by_name(title)


def _merged_ranges(sheet: Any) -> Iterator[MergedRange]:
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        yield MergedRange(top, left, height=bottom - top + 1, width=right - left + 1)


def _cells_without_value(surveyed: Surveyed) -> set[Place]:
    """Those that hold an error, or a formula with no result."""
    return {(row, column) for row, notes in surveyed.notes.items() for column, note in notes if type(note) is str}


def _believe_nil_sums(sheet: Any, surveyed: Surveyed) -> None:
    """Removes the note "not calculated" from each formula whose 0 can be shown to be right."""
    proven = nil_sums(surveyed.nil_formulas, sheet.to_python(skip_empty_area=False), _cells_without_value(surveyed))
    for row in {row for row, _ in proven}:
        notes = surveyed.notes[row]
        notes[:] = [(column, note) for column, note in notes if note is not NO_RESULT or (row, column) not in proven]


def _rows_with_notes(sheet: Any, surveyed: Surveyed) -> Iterator[list[Any]]:
    """Calamine's rows, corrected by the survey.

    Calamine gives a per cent as its fraction and an error as a blank, and leaves out empty columns on the left.
    """
    width = 0 if sheet.start is None else sheet.end[1] + 1
    height = sheet.end[0] + 1 if width else 0
    # A formula with no result is no cell to calamine, and may lie below the last that it knows.
    height = max([height, *(row + 1 for row, _ in _cells_without_value(surveyed))])
    calamine_rows = sheet.iter_rows() if width else iter(())
    for row in range(height):
        cells: list[Any] = next(calamine_rows, [])
        is_blank = cells.count("") == len(cells)
        cells = [] if is_blank else [""] * (width - len(cells)) + cells
        for column, note in surveyed.notes.get(row, ()):
            if isinstance(note, NumberFormat):
                if column < len(cells):
                    cells[column] = note.applied(cells[column])
            elif column < MOST_COLUMNS:
                cells += [""] * (column + 1 - len(cells))
                cells[column] = note
        yield HiddenRow(cells) if row in surveyed.hidden_rows else cells
