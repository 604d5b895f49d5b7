"""Writes sections onto one sheet of a workbook, as real numbers and live totals. Text is always written as text.

`workbook` and `return_file` call this. Widths are in letters, as a spreadsheet measures them.
"""

import math
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from almcheck.model.messages import Message
from almcheck.report.figures import FIGURE_KINDS, Unit, inert, rule_references, shown
from almcheck.report.formulas import lakh_grouping, spelt, total_of
from almcheck.report.glossary import Glossary
from almcheck.report.table import Cell, Column, Row, Section, Table, cell_of, indented_column
from almcheck.report.verdict import WORDS

_NAVY = "#17365D"
_SOFT = "#5B6675"
_RED = "#B3261E"

_ROWS: dict[str, dict[str, object]] = {
    "plain": {},
    "quiet": {"font_color": _SOFT},
    "subtotal": {"bold": True},
    "total": {"bold": True, "top": 1, "bg_color": "#EEF2F7"},
    "heading": {"bold": True, "font_color": _NAVY, "bg_color": "#DDE5F0"},
}
_HEADER = {"bold": True, "font_color": "#FFFFFF", "bg_color": _NAVY, "text_wrap": True}
_STATUS = {"breach": _RED, "flag": "#8A5A00", "not_evaluated": "#5B3F99", "pass": "#1E6B45"}
_LINK = {"font_color": "#1C4F94", "underline": 1}
_TO_FILL = {"bg_color": "#FFF9E5", "left": 1, "left_color": "#D9DEE5"}
_DATE = {"num_format": "d mmm yyyy", "align": "left"}
_LONGEST_TEXT = 32_000
_LINE_POINTS = 13.5
_TALLEST_POINTS = 409
# How much larger a section's title is than other text.
_TITLE_SCALE = 1.4
_A4_PAPER = 9
_WIDTH_WITHOUT_TABLES = 120
_WIDEST_PARAGRAPH = 150
# A sheet's first table keeps its headings in view if it has more rows than this, and its labels if more columns.
_ROWS_ON_A_SCREEN = 15
_COLUMNS_ON_A_SCREEN = 11


class Styles:
    """A workbook's formats, each made once."""

    def __init__(self, book: Any) -> None:
        self._book = book
        self._made: dict[tuple[tuple[str, object], ...], Any] = {}

    def of(self, style: dict[str, object]) -> Any:
        key = tuple(sorted(style.items()))
        if key not in self._made:
            self._made[key] = self._book.add_format({"font_size": 10, "valign": "top"} | style)
        return self._made[key]


class Sheet:
    def __init__(self, sheet: Any, styles: Styles, unit: Unit, glossary: Glossary, numbers: dict[str, int]) -> None:
        self._sheet = sheet
        self._styles = styles
        self._unit = unit
        self._glossary = glossary
        self._rule_numbers = numbers
        # The row that is written next.
        self._row = 0
        self._widths: list[float] = []
        self._heights: dict[int, float] = {}
        # The sheet's row for each bookmark that has been written.
        self.bookmarks: dict[str, int] = {}

    def write(self, banner: Sequence[str], sections: Sequence[Section]) -> None:
        tables = [table for section in sections for table in section.tables if table.rows]
        first_table = tables[0] if tables else None
        self._set_up(tables)
        for line in banner:
            self._paragraph(line, font_color=_SOFT)
        for section in sections:
            if section.bookmark:
                self.bookmarks[section.bookmark] = self._row
            title = self._both(section.title)
            if section.reference:
                title = f"{section.reference}: {title}"
            self._paragraph(title, bold=True, font_size=13, font_color=_NAVY)
            for line in filter(None, [section.citation, *section.paragraphs]):
                self._paragraph(line)
            for table in section.tables:
                if table.rows or table.paragraphs:
                    self._table(table, freezes_headings=table is first_table and len(table.rows) > _ROWS_ON_A_SCREEN)
            self._row += 1
        for row, height in self._heights.items():
            self._sheet.set_row(row, min(height, _TALLEST_POINTS))

    def _both(self, label: str, between: str = " / ") -> str:
        return str(self._glossary.both(label, between))

    def _set_up(self, tables: Sequence[Table]) -> None:
        """The tables share the sheet's columns, so each column is as wide as any of them needs."""
        widths: dict[int, float] = {}
        for table in tables:
            for index, column in enumerate(self._columns(table)):
                widths[index] = max(widths.get(index, 0), _width(column))
        self._widths = list(widths.values()) or [_WIDTH_WITHOUT_TABLES]
        for index, width in enumerate(self._widths):
            self._sheet.set_column(index, index, width)
        self._sheet.hide_gridlines(2)
        self._sheet.set_landscape()
        self._sheet.set_paper(_A4_PAPER)
        self._sheet.set_margins(0.4, 0.4, 0.5, 0.7)
        self._sheet.fit_to_pages(1, 0)
        self._sheet.set_footer("&L&A&RPage &P of &N")

    def _columns(self, table: Table) -> list[Column]:
        columns = list(table.columns)
        if any(rule in self._rule_numbers for row in table.rows for rule in row.rules):
            columns.append(Column(Message("Rules"), "code", 1.2))
        return columns

    def _paragraph(self, text: str, **style: object) -> None:
        """Written across as many columns as make a readable line."""
        span = 1
        while span < len(self._widths) and sum(self._widths[:span]) <= _WIDEST_PARAGRAPH:
            span += 1
        style["text_wrap"] = True
        if span > 1:
            self._sheet.merge_range(self._row, 0, self._row, span - 1, "", self._styles.of(style))
        self._text(0, self._glossary.say(text), style, span)
        self._row += 1

    def _table(self, table: Table, *, freezes_headings: bool) -> None:
        self._row += 1
        if table.title:
            verdict = f"{shown(table.status, 'status', self._unit)}: " if table.status else ""
            self._paragraph(verdict + self._both(table.title), bold=True, font_color=_NAVY)
        for line in filter(None, [table.citation, *table.paragraphs, *table.working]):
            self._paragraph(line)
        if table.rows:
            columns = self._columns(table)
            if any(column.kind == "money" for column in columns):
                self._paragraph(self._both(self._unit.caption), font_color=_SOFT)
            self._header(columns)
            if freezes_headings:
                self._sheet.freeze_panes(self._row, 2 if len(columns) > _COLUMNS_ON_A_SCREEN else 0)
                self._sheet.repeat_rows(self._row - 1)
            rows = [written for row in table.rows for written in (row, *_verdicts_under(row))]
            places = {row.key: self._row + index for index, row in enumerate(rows) if row.key is not None}
            for row in rows:
                if row.bookmark:
                    self.bookmarks[row.bookmark] = self._row
                self._body_row(row, columns, len(table.columns), places)
        for note in table.notes:
            self._paragraph(note, font_color=_SOFT)

    def _header(self, columns: Sequence[Column]) -> None:
        for index, column in enumerate(columns):
            title = self._both(column.title, "\n")
            if column.kind == "rupees":
                title += " (Rs)"
            if column.group:
                title = self._both(column.group, "\n") + "\n" + title
            align = "right" if column.kind in FIGURE_KINDS else "left"
            indent = 1 if _follows_figures(columns, index) else 0
            self._text(index, title, _HEADER | {"align": align, "valign": "bottom", "indent": indent})
        self._row += 1

    def _body_row(self, row: Row, columns: Sequence[Column], own_columns: int, places: dict[str, int]) -> None:
        """`own_columns` counts those before the column of rules. `places` gives the sheet's row for each row's key."""
        cells = [cell_of(value) for value in row.cells]
        cells += [Cell(None)] * (own_columns - len(cells))
        cells.append(Cell(rule_references(row.rules, self._rule_numbers)))
        indented = indented_column(columns)
        for index, (cell, column) in enumerate(zip(cells, columns, strict=False)):
            style = {"bottom": 1, "bottom_color": "#D9DEE5"} | _ROWS[row.style] | _emphasis(cell)
            if cell.leads_to:
                self._sheet.write_url(self._row, index, f"internal:{cell.leads_to}")
            if index == indented and row.level:
                style |= {"indent": row.level, "align": "left"}
            elif _follows_figures(columns, index):
                style |= {"indent": 1, "align": "left"}
            if row.style == "heading":
                column = Column("")
            self._cell(index, cell, column, row, style, places)
        self._row += 1

    def _cell(
        self, index: int, cell: Cell, column: Column, row: Row, style: dict[str, object], places: dict[str, int]
    ) -> None:
        kind = cell.kind or column.kind
        if isinstance(cell.value, str) and cell.value:
            self._words(index, cell, column, style | {"text_wrap": row.style != "heading"})
        elif isinstance(cell.value, date):
            self._sheet.write_datetime(self._row, index, cell.value, self._styles.of(style | _DATE))
        elif isinstance(cell.value, Decimal | float | int) and math.isfinite(cell.value):
            formula = cell.formula
            if not formula and kind in ("money", "rupees") and (row.adds or row.less):
                formula = total_of(row, index, places)
            number = float(Decimal(str(cell.value)) / (self._unit.rupees if kind == "money" else 1))
            self._number(index, number, spelt(formula, places), style | self._format(number, cell, column))
        elif cell.formula and cell.formula.awaits_entries:
            style |= self._format(0, cell, column)
            self._sheet.write_formula(self._row, index, spelt(cell.formula, places), self._styles.of(style), "")
        else:
            self._sheet.write_blank(self._row, index, None, self._styles.of(style))

    def _words(self, index: int, cell: Cell, column: Column, style: dict[str, object]) -> None:
        assert isinstance(cell.value, str)
        if (cell.kind or column.kind) == "status":
            style |= {"bold": True, "font_color": _STATUS.get(cell.value, _SOFT)}
            text = self._both(WORDS.get(cell.value, cell.value))
        elif cell.is_prose or column.is_prose:
            text = self._glossary.say(cell.value)
        else:
            text = self._both(cell.value)
        text = inert(text)
        if cell.note:
            text += "\n" + self._glossary.say(cell.note)
        self._text(index, text, style)

    def _text(self, index: int, text: str, style: dict[str, object], span: int = 1) -> None:
        # Spelling out control characters makes the text longer, so it is cut again.
        text = "\n".join(map(inert, text[:_LONGEST_TEXT].split("\n")))[:_LONGEST_TEXT]
        if style["text_wrap"]:
            # Spreadsheets do not reliably fit a row to its text when they open a file, so the height is estimated.
            scale = _TITLE_SCALE if "font_size" in style else 1
            letters_to_a_line = max(sum(self._widths[index : index + span]) / scale - 1, 1)
            lines = sum(math.ceil(len(line) / letters_to_a_line) or 1 for line in text.split("\n"))
            self._heights[self._row] = max(self._heights.get(self._row, 0), _LINE_POINTS * scale * lines + 2)
        if text.startswith("<r>"):
            # XlsxWriter would take this for rich text of its own, and write it unescaped.
            self._sheet.write_rich_string(self._row, index, text[0], text[1], text[2:], self._styles.of(style))
        else:
            self._sheet.write_string(self._row, index, text, self._styles.of(style))

    def _number(self, index: int, number: float, formula: str | None, style: dict[str, object]) -> None:
        if formula:
            self._sheet.write_formula(self._row, index, formula, self._styles.of(style), number)
        else:
            self._sheet.write_number(self._row, index, number, self._styles.of(style))

    def _format(self, number: float, cell: Cell, column: Column) -> dict[str, object]:
        kind = cell.kind or column.kind
        places = column.places if cell.places is None else cell.places
        pattern = lakh_grouping(abs(number), 0 if kind == "count" else places)
        if kind == "percent":
            pattern += '"%"'
        elif kind in ("money", "rupees") and kind != column.kind:
            # The column's heading does not name the unit, so the figure does.
            word = f'" {self._unit.word}"' if kind == "money" and self._unit.word else ""
            pattern = f'"Rs "{pattern}{word}'
        elif kind in ("money", "rupees"):
            # The patterns for a positive amount, a negative one and nil.
            pattern = f'{pattern};-{pattern};"–"'
        return {"num_format": pattern, "align": "right" if column.kind in FIGURE_KINDS else "left"}


def _verdicts_under(row: Row) -> list[Row]:
    """A number has no room for its note, and a verdict must not rest on colour."""
    cells = [cell_of(value) for value in row.cells[1:]]
    notes = [cell.note if cell.notes_a_verdict and not isinstance(cell.value, str) else None for cell in cells]
    if not any(notes):
        return []
    return [Row([Message("Verdict"), *(Cell(note, "text") for note in notes)], "quiet", level=1)]


def _emphasis(cell: Cell) -> dict[str, object]:
    style: dict[str, object] = {}
    if cell.leads_to:
        style |= _LINK
    if cell.is_to_fill:
        style |= _TO_FILL
    if cell.alert:
        style |= {"font_color": _RED, "bold": True}
    return style


def _follows_figures(columns: Sequence[Column], index: int) -> bool:
    """Text straight after a column of figures is indented, so that the two do not touch."""
    return index > 0 and columns[index - 1].kind in FIGURE_KINDS and columns[index].kind not in FIGURE_KINDS


def _width(column: Column) -> float:
    """In letters."""
    if column.kind == "text":
        return min(12 * (column.width or 3), 100)
    if column.kind == "code":
        return min(12 * (column.width or 2), 100)
    if column.kind == "rupees":
        return 22
    if column.kind == "money":
        return 15
    return 16 * min(column.width or 1, 1.2)
