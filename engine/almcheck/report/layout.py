"""A table made ready for a template: every value as text, and every width settled."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import groupby

from almcheck.model.wording import counted
from almcheck.report.drill_down import DrillDown
from almcheck.report.figures import FIGURE_KINDS, Unit, inert, rounded_up, rule_references, shown
from almcheck.report.glossary import Glossary
from almcheck.report.table import Cell, Column, Row, Table, Value, cell_of

PAGE_WIDTH_MM = 273
_LETTERS_ACROSS = 210
_SHORT_LINES, _SHORT_TEXT = 16, 40
_DIGIT_MM, _PADDING_MM, _MOST_FITTED = 1.3, 3.5, 9
_WIDTHS = {"text": 3.0, "code": 2.0, "rupees": 1.4}


@dataclass
class Words:
    """English, and Hindi where the report has it."""

    en: str
    hi: str = ""


@dataclass
class Heading(Words):
    is_figure: bool = False
    span: int = 1
    # Per cent of the table's width.
    width: float = 0


@dataclass
class ShownCell(Words):
    kind: str = "text"
    note: str = ""
    alert: bool = False
    status: str | None = None
    detail: int | None = None
    indent: int = 0
    link: str | None = None


@dataclass
class ShownRow:
    style: str
    cells: list[ShownCell]


@dataclass
class ShownTable:
    title: Words | None
    status: ShownCell | None
    citation: str
    unit: Words | None
    paragraphs: list[str]
    working: list[str]
    notes: list[str]
    groups: list[Heading] = field(default_factory=list)
    headings: list[Heading] = field(default_factory=list)
    rows: list[ShownRow] = field(default_factory=list)
    # Per cent of the page's width: a table of few columns reads better narrow.
    width: float = 100
    has_rules: bool = False

    @property
    def is_short(self) -> bool:
        """Whether it is likely to take under half a page, and so is worth keeping whole."""
        letters = [max(_LETTERS_ACROSS * self.width * one.width / 100**2, 1) for one in self.headings]
        lines = (
            max(len(cell.en) // fit + len(cell.note) // fit + bool(cell.note) + bool(cell.hi) for cell, fit in pairs)
            + 1
            for pairs in (zip(row.cells, letters, strict=False) for row in self.rows if row.style != "heading")
        )
        return len(self.rows) <= _SHORT_LINES and sum(lines) + len(self.working) <= _SHORT_LINES


@dataclass
class Layout:
    """Without a drill-down or links, the layout is for paper."""

    unit: Unit
    glossary: Glossary
    rule_numbers: dict[str, int]
    drill_down: DrillDown | None
    link: Callable[[Cell], str | None] | None = None

    def words(self, english: str) -> Words:
        return Words(inert(english), inert(self.glossary.hindi(english)))

    def table(self, table: Table) -> ShownTable:
        rows = [row for row in table.rows if self.drill_down or self.link or not row.unprinted]
        notes = list(table.notes)
        if len(rows) < len(table.rows):
            notes.insert(0, table.for_unprinted)
        if unshown := rows[table.longest :]:
            notes.append(f"The workbook has {counted(len(unshown), 'more row')}.")
        rows = rows[: table.longest]
        cells = (pair for row in rows for pair in zip(table.columns, row.cells, strict=False))
        has_money = any(column.kind == "money" and cell_of(cell).value is not None for column, cell in cells)
        laid = ShownTable(
            self.words(table.title) if table.title else None,
            self.cell(table.status, Column("", "status")) if table.status else None,
            inert(table.citation or ""),
            self.words(f"Amounts in {self.unit.name}") if has_money else None,
            [inert(one) for one in table.paragraphs],
            [inert(one) for one in table.working],
            [inert(one) for one in notes],
        )
        if rows:
            self._fill(laid, list(table.columns), rows)
        return laid

    def cell(self, given: Value | Cell, column: Column) -> ShownCell:
        cell = cell_of(given)
        kind = cell.kind or column.kind
        places = column.places if cell.places is None else cell.places
        value = cell.value
        if cell.is_shortfall and kind == "money" and isinstance(value, Decimal):
            value = rounded_up(value, self.unit)
        text = shown(value, kind, self.unit, places, with_unit=kind != column.kind)
        return ShownCell(
            text,
            inert(self.glossary.hindi(text)) if kind in ("text", "status") else "",
            "figure" if column.kind in FIGURE_KINDS or kind in FIGURE_KINDS else kind,
            inert(cell.note or ""),
            cell.alert,
            str(cell.value) if kind == "status" and cell.value else None,
            self.drill_down.add(cell.detail) if self.drill_down and cell.detail else None,
            link=self.link(cell) if self.link else None,
        )

    def _fill(self, laid: ShownTable, columns: list[Column], rows: Sequence[Row]) -> None:
        references = [rule_references(row.rules, self.rule_numbers) for row in rows]
        laid.has_rules = any(references)
        indented = next((index for index, column in enumerate(columns) if column.kind == "text"), 0)
        if laid.has_rules:
            columns.append(Column("Rules", "code", 0.9))
        above: dict[int, Value | Cell] = {}
        for row, reference in zip(rows, references, strict=True):
            if row.style == "heading":
                above = {}
                laid.rows.append(ShownRow(row.style, [self.cell(row.cells[0], Column(""))]))
                continue
            values = [*row.cells, *[None] * (len(columns) - len(row.cells))]
            if laid.has_rules:
                values[-1] = reference
            for at in (at for at, column in enumerate(columns) if column.dittoed and values[at]):
                is_repeated, above[at] = values[at] == above.get(at), values[at]
                values[at] = "As above" if is_repeated and len(str(values[at])) > _SHORT_TEXT else values[at]
            cells = [self.cell(value, column) for value, column in zip(values, columns, strict=False)]
            cells[indented].indent = row.level
            laid.rows.append(ShownRow(row.style, cells))
        widths = [column.width or _WIDTHS.get(column.kind, 1) for column in columns]
        laid.width = min(100, round(sum(widths) * 12.5))
        widths = _fitted(widths, laid)
        for column, width in zip(columns, widths, strict=True):
            words = self.words(column.title)
            title = f"{words.en} (Rs)" if column.kind == "rupees" else words.en
            share = round(100 * width / sum(widths), 3)
            laid.headings.append(Heading(title, words.hi, column.kind in FIGURE_KINDS, width=share))
        if any(column.group for column in columns):
            for group, members in groupby(columns, key=lambda column: column.group or ""):
                laid.groups.append(Heading(**vars(self.words(group)), span=len(list(members))))


def _fitted(widths: list[float], table: ShownTable) -> list[float]:
    """Widens a column whose longest figure would not fit. Tables of many columns shrink their type instead."""
    if len(widths) > _MOST_FITTED:
        return widths
    mm = PAGE_WIDTH_MM * table.width / 100 / sum(widths)
    fitted = list(widths)
    for row in table.rows:
        for index, cell in enumerate(row.cells):
            if cell.kind == "figure":
                longest = max(map(len, cell.en.split(" ")))
                fitted[index] = max(fitted[index], (longest * _DIGIT_MM + _PADDING_MM) / mm)
    return fitted
