"""Opens a form as a workbook that can be written in, and gives the text of its cells where they stand.

An xlsx or xlsm file is opened as it is. Any other is copied, cell for cell, into a new workbook.
"""

import io
import re
import warnings
import zipfile
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import Any

from openpyxl import Workbook, load_workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

from almcheck.audit.own_form.records import Cell
from almcheck.intake.filed.cells import Rows, looks_like_a_figure
from almcheck.intake.filed.sheets import is_too_large, sheets_in
from almcheck.intake.formats.opening import reading
from almcheck.intake.formats.table import damaged
from almcheck.model.messages import Message
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.words import tidy
from almcheck.model.refusal import Fault, Refusal

# The sheet of notes that is added to a filled workbook.
NOTES_SHEET = "almcheck notes"
_LARGEST_UNPACKED_BYTES = 40 * 2**20
_MOST_ROWS = 1_500
_MOST_COLUMNS = 200
_FOOTNOTE_MARKS = "*#@^† "
# The parts of a workbook that a copy loses, by the start of their names within it.
_LOST = {
    "xl/vbaProject": Message("macros"),
    "xl/charts/": Message("charts"),
    "xl/pivot": Message("pivot tables"),
    "xl/externalLinks/": Message("links to other files"),
    "xl/drawings/drawing": Message("shapes and text boxes"),
    "xl/ctrlProps/": Message("buttons"),
    "xl/activeX/": Message("buttons"),
    "xl/embeddings/": Message("embedded files"),
    "xl/xmlMaps": Message("XML maps"),
    "_xmlsignatures/": Message("digital signatures"),
}


@dataclass
class Sheet:
    """One sheet as it was given. `cells` is openpyxl's worksheet, in which the copy is made."""

    name: str
    cells: Any
    # Of each cell that shows anything. A formula shows the value that was saved with it.
    texts: dict[Cell, str] = field(default_factory=dict)
    formulas: set[Cell] = field(default_factory=set)
    indents: dict[Cell, int] = field(default_factory=dict)

    @property
    def is_hidden(self) -> bool:
        return bool(self.cells.sheet_state != "visible")

    @cached_property
    def rows(self) -> Rows:
        """Those that show anything, all equally wide."""
        width = max((column for _, column in self.texts), default=0)
        numbers = sorted({number for number, _ in self.texts})
        return [(number, [self.text((number, at + 1)) for at in range(width)]) for number in numbers]

    def text(self, cell: Cell) -> str:
        return self.texts.get(cell, "")

    def figure(self, cell: Cell) -> Decimal | None:
        figure = lone_figure(self.text(cell).rstrip(_FOOTNOTE_MARKS))
        return figure.value if figure else None

    def has_figure(self, cell: Cell) -> bool:
        return is_a_figure(self.text(cell))


@dataclass
class OpenForm:
    file: str
    workbook: Any
    sheets: list[Sheet]
    # Whether the workbook is the user's own, with its formats and formulas.
    is_a_copy: bool
    loses: list[str] = field(default_factory=list)


def is_a_figure(text: str) -> bool:
    return any(map(str.isdigit, text)) and looks_like_a_figure(text.rstrip(_FOOTNOTE_MARKS))


def open_form(path: Path, name: str) -> OpenForm:
    """Raises Refusal if the file cannot be read."""
    with reading(path, name):
        if is_too_large(path):
            raise _too_large(name)
        content = path.read_bytes()
    if not content.strip():
        raise Refusal(Fault(name, Message("this file is empty"), Message("Choose another.")))
    members = _members(content, name)
    if "xl/workbook.xml" in members:
        return _copy_of(content, name, members)
    return _same_shape(path, name)


def _too_large(name: str) -> Refusal:
    problem = Message("this file is too large for a form")
    remedy = Message("Save the form's sheets as a workbook of their own, of under 3 MB and 1,500 rows to a sheet.")
    return Refusal(Fault(name, problem, remedy))


def _members(content: bytes, name: str) -> list[str]:
    """The names of the files in a zip archive. Anything else has none."""
    try:
        members = zipfile.ZipFile(io.BytesIO(content)).infolist()
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        return []
    if sum(member.file_size for member in members) > _LARGEST_UNPACKED_BYTES:
        raise _too_large(name)
    return [member.filename for member in members]


def _copy_of(content: bytes, name: str, members: list[str]) -> OpenForm:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            workbook: Any = load_workbook(io.BytesIO(content), keep_links=False)
            shown = load_workbook(io.BytesIO(content), keep_links=False, data_only=True)
    # openpyxl raises whatever the damaged part happens to cause.
    except Exception as error:
        raise damaged(name, error) from None
    workbook.template = False
    for unwanted in [*workbook.chartsheets, *(own for own in workbook.worksheets if own.title == NOTES_SHEET)]:
        workbook.remove(unwanted)
    sheets = []
    for worksheet in workbook.worksheets:
        # Each of these holds its own copy of last period's figures.
        worksheet._charts = []
        worksheet._pivots = []
        sheet = Sheet(worksheet.title, worksheet)
        # `iter_rows` would make every cell up to the last one that has a format, which may be a million rows down.
        for place, cell in worksheet._cells.items():
            if cell.value is not None:
                _note_cell(sheet, place, shown[worksheet.title].cell(*place).value, name)
                sheet.indents[place] = sheet.indents.get(place, 0) + int(cell.alignment.indent or 0)
            if cell.data_type == "f":
                sheet.formulas.add(place)
        sheets.append(sheet)
    loses = [what for start, what in _LOST.items() if any(member.startswith(start) for member in members)]
    return OpenForm(name, workbook, sheets, is_a_copy=True, loses=list(dict.fromkeys(loses)))


def _same_shape(path: Path, name: str) -> OpenForm:
    workbook: Any = Workbook()
    workbook.remove(workbook.active)
    sheets = []
    for title, values in _values_in(path, name).items():
        worksheet = workbook.create_sheet(re.sub(r"[\\/*?:\[\]\x00-\x1f]", " ", title)[:31].strip("' ") or "Form")
        sheet = Sheet(worksheet.title, worksheet)
        for place, value in values.items():
            _note_cell(sheet, place, value, name)
            put(worksheet.cell(*place), value)
        sheets.append(sheet)
    return OpenForm(name, workbook, sheets, is_a_copy=False)


def _values_in(path: Path, name: str) -> dict[str, dict[Cell, Any]]:
    """By sheet. The reader of filed returns refuses what is damaged or locked, and leaves hidden sheets empty."""
    grids = [grid for grid in sheets_in(path, name) if grid.rows]
    if not grids:
        raise Refusal(
            Fault(name, Message("no sheet of it holds a form"), Message("Check that it is the file you meant."))
        )
    return {
        grid.sheet or Path(name).stem: {
            (number, column): text for number, texts in grid.rows for column, text in enumerate(texts, 1) if text
        }
        for grid in grids
    }


def put(cell: Any, value: Any) -> None:
    """Text stays text, even if it starts as a formula does."""
    if isinstance(value, str):
        cell.value = ILLEGAL_CHARACTERS_RE.sub(" ", value)
        cell.data_type = "s"
    else:
        cell.value = value


def _note_cell(sheet: Sheet, place: Cell, value: Any, file: str) -> None:
    if place[0] > _MOST_ROWS or place[1] > _MOST_COLUMNS:
        raise _too_large(file)
    if text := tidy(as_text(value)):
        sheet.texts[place] = text
    if isinstance(value, str):
        sheet.indents[place] = len(value) - len(value.lstrip())


def as_text(value: Any) -> str:
    if isinstance(value, date | datetime):
        return f"{value:%d-%m-%Y}"
    if isinstance(value, float):
        return f"{Decimal(f'{value:.15g}'):f}"
    return "" if value is None else str(value)
