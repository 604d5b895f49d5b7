"""Makes a table ready for a template: every value becomes text in the reader's language, and every width is settled.

The HTML report, the PDF and the page all lay their tables out here.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import groupby

from almcheck.model.messages import Message
from almcheck.model.wording import counted, exact_rupees
from almcheck.report.drawing import Drawing
from almcheck.report.drill_down import DrillDown
from almcheck.report.figures import FIGURE_KINDS, Unit, inert, rounded_up, rule_references, shown
from almcheck.report.glossary import Glossary
from almcheck.report.table import Cell, Column, Row, Table, Value, cell_of, indented_column
from almcheck.report.verdict import WORDS

PAGE_WIDTH_MM = 273
_LETTERS_ACROSS = 210
# A table of up to so many lines takes under half a page.
_SHORT_LINES = 16
# Text of up to so many letters is repeated, and not replaced by "As above".
_SHORT_TEXT = 40
_DIGIT_MM = 1.3
_PADDING_MM = 3.5
# With more columns than this, the type is made smaller and no column is widened.
_MOST_FITTED = 9
# A column of width 1 takes this per cent of the page, until the page is full.
_PER_CENT_OF_A_COLUMN = 12.5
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
        if len(self.rows) > _SHORT_LINES:
            return False
        letters_across = _LETTERS_ACROSS * self.width
        letters_by_column = [max(letters_across * heading.width / 100**2, 1) for heading in self.headings]
        lines: float = len(self.working)
        for row in self.rows:
            if row.style != "heading":
                lines += max(map(_lines_taken, row.cells, letters_by_column))
        return lines <= _SHORT_LINES


@dataclass
class Layout:
    """Without a drill-down or links, the layout is for paper."""

    unit: Unit
    glossary: Glossary
    rule_numbers: dict[str, int]
    drill_down: DrillDown | None
    link: Callable[[Cell], str | None] | None = None

    @property
    def is_for_paper(self) -> bool:
        return not self.drill_down and not self.link

    def words(self, english: str) -> Words:
        """A title or a label, in both languages."""
        return Words(inert(self.glossary.english(english)), inert(self.glossary.hindi(english)))

    def say(self, text: str | None) -> str:
        """A sentence, in the reader's language alone."""
        return inert(self.glossary.say(text or ""))

    def table(self, table: Table) -> ShownTable:
        rows = [row for row in table.rows if not (row.unprinted and self.is_for_paper)]
        notes = list(table.notes)
        if len(rows) < len(table.rows):
            notes.insert(0, table.for_unprinted)
        if len(rows) > table.longest:
            notes.append(Message("The workbook has {rows}.", rows=counted(len(rows) - table.longest, "more row")))
            notes += _sums_of(rows[table.longest :], table.columns)
            rows = rows[: table.longest]
        laid_out = ShownTable(
            title=self.words(table.title) if table.title else None,
            status=self.cell(table.status, Column("", "status")) if table.status else None,
            citation=self.say(table.citation),
            unit=self.words(self.unit.caption) if _has_money(table.columns, rows) else None,
            paragraphs=[self.say(paragraph) for paragraph in table.paragraphs],
            working=[self.say(step) for step in table.working],
            notes=[self.say(note) for note in notes],
        )
        if rows:
            columns = list(table.columns)
            laid_out.has_rules = any(rule in self.rule_numbers for row in rows for rule in row.rules)
            if laid_out.has_rules:
                columns.append(Column(Message("Rules"), "code", 0.9))
            self._add_rows(laid_out, columns, rows)
            self._add_headings(laid_out, columns)
        return laid_out

    def cell(self, given: Value | Cell, column: Column) -> ShownCell:
        cell = cell_of(given)
        kind = cell.kind or column.kind
        words = self._words_of(cell, column)
        return ShownCell(
            words.en,
            words.hi,
            kind="figure" if column.kind in FIGURE_KINDS or kind in FIGURE_KINDS else kind,
            note=self.say(cell.note),
            alert=cell.alert,
            status=str(cell.value) if kind == "status" and cell.value else None,
            detail=self.drill_down.add(cell.detail) if self.drill_down and cell.detail else None,
            link=self.link(cell) if self.link else None,
        )

    def linked(self, drawing: Drawing) -> Drawing:
        """Each of its spots leads where its cell does. Those that lead nowhere, as on paper, are dropped."""
        spots = []
        for spot in drawing.spots:
            cell = self.cell(spot.cell, Column(""))
            if cell.link or cell.detail is not None:
                spots.append(replace(spot, cell=None, link=cell.link, detail=cell.detail))
        return replace(drawing, spots=spots)

    def _words_of(self, cell: Cell, column: Column) -> Words:
        kind = cell.kind or column.kind
        value = cell.value
        if isinstance(value, str):
            if kind == "status":
                return self.words(WORDS.get(value, value))
            if kind == "text" and not (cell.is_prose or column.is_prose):
                return self.words(value)
            return Words(inert(self.glossary.as_written(value)) if kind == "code" else self.say(value))
        if cell.is_shortfall and kind == "money" and isinstance(value, Decimal):
            value = rounded_up(value, self.unit)
        places = column.places if cell.places is None else cell.places
        return Words(str(shown(value, kind, self.unit, places, with_unit=kind != column.kind)))

    def _add_rows(self, laid_out: ShownTable, columns: Sequence[Column], rows: Sequence[Row]) -> None:
        indented = indented_column(columns)
        above: dict[int, Value | Cell] = {}
        for row in rows:
            if row.style == "heading":
                above = {}
                laid_out.rows.append(ShownRow(row.style, [self.cell(row.cells[0], Column(""))]))
                continue
            values = list(row.cells)
            values += [None] * (len(columns) - len(values))
            if laid_out.has_rules:
                values[-1] = rule_references(row.rules, self.rule_numbers)
            _replace_repeats(values, columns, above)
            cells = [self.cell(value, column) for value, column in zip(values, columns, strict=False)]
            cells[indented].indent = row.level
            laid_out.rows.append(ShownRow(row.style, cells))

    def _add_headings(self, laid_out: ShownTable, columns: Sequence[Column]) -> None:
        widths = [column.width or _WIDTHS.get(column.kind, 1) for column in columns]
        laid_out.width = min(100, round(sum(widths) * _PER_CENT_OF_A_COLUMN))
        widths = _fitted(widths, laid_out)
        for column, width in zip(columns, widths, strict=True):
            words = self.words(column.title)
            title = f"{words.en} (Rs)" if column.kind == "rupees" else words.en
            share = round(100 * width / sum(widths), 3)
            laid_out.headings.append(Heading(title, words.hi, column.kind in FIGURE_KINDS, width=share))
        if any(column.group for column in columns):
            for group, members in groupby(columns, key=lambda column: column.group or ""):
                words = self.words(group)
                laid_out.groups.append(Heading(words.en, words.hi, span=len(list(members))))


def _sums_of(unshown: Sequence[Row], columns: Sequence[Column]) -> Iterator[Message]:
    """So that the rows of a table that is cut short can still be added up."""
    for index, column in enumerate(columns):
        values = [cell_of(row.cells[index]).value for row in unshown if row.style == "plain" and index < len(row.cells)]
        amounts = [value for value in values if isinstance(value, Decimal)]
        if column.is_summed and amounts:
            total = exact_rupees(sum(amounts, Decimal(0)))
            yield Message("Under “{column}”, they come to {amount}.", column=column.title, amount=total)


def _has_money(columns: Sequence[Column], rows: Sequence[Row]) -> bool:
    for row in rows:
        for column, cell in zip(columns, row.cells, strict=False):
            if column.kind == "money" and cell_of(cell).value is not None:
                return True
    return False


def _replace_repeats(values: list[Value | Cell], columns: Sequence[Column], above: dict[int, Value | Cell]) -> None:
    """Puts "As above" for a long text that a dittoed column repeats. `above` remembers each column's last text."""
    for index, column in enumerate(columns):
        value = values[index]
        if column.dittoed and value:
            if value == above.get(index) and len(str(value)) > _SHORT_TEXT:
                values[index] = Message("As above")
            above[index] = value


def _lines_taken(cell: ShownCell, letters_to_a_line: float) -> float:
    lines = len(cell.en) // letters_to_a_line + 1
    if cell.note:
        lines += len(cell.note) // letters_to_a_line + 1
    if cell.hi:
        lines += 1
    return lines


def _fitted(widths: list[float], table: ShownTable) -> list[float]:
    """Widens a column whose longest figure would not fit. Tables of many columns shrink their type instead."""
    if len(widths) > _MOST_FITTED:
        return widths
    mm_to_a_width = PAGE_WIDTH_MM * table.width / 100 / sum(widths)
    fitted = list(widths)
    for row in table.rows:
        for index, cell in enumerate(row.cells):
            if cell.kind == "figure":
                longest_word = max(map(len, cell.en.split(" ")))
                fitted[index] = max(fitted[index], (longest_word * _DIGIT_MM + _PADDING_MM) / mm_to_a_width)
    return fitted
