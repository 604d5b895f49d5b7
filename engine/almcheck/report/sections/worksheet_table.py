"""One worksheet as a table: its lines with their factors and sources, the limits on them, and the inputs that they use.

The columns are these, of which a worksheet has only those that it needs:

    No. | Item | one for each period | Amount | Counts at | Figure | Limit | Verdict | Source

In a workbook, a line's formula refers to the rows of the other lines and inputs, whose keys are their ids.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from almcheck.measures.stock_phrases import FROM_SETTINGS, MEASURED
from almcheck.model.formula import names, parsed
from almcheck.model.messages import Message, lower_first, sentences
from almcheck.model.notation.labels import label_of_name
from almcheck.model.results.base import Check
from almcheck.model.results.worksheets import Number, Range, Worksheet, WorksheetLine
from almcheck.model.wording import listed, per_cent
from almcheck.report.citations import without_text_of
from almcheck.report.figures import Unit, places_to_tell, shown
from almcheck.report.formulas import in_units
from almcheck.report.labels import BOUNDS, qualified, translatable
from almcheck.report.origins import Origin
from almcheck.report.table import Cell, Column, Detail, Formula, Kind, Row, RowStyle, Table, Value
from almcheck.report.tracing.unlisted import total_of, unlisted
from almcheck.report.tracing.worksheets import WorksheetOrigins

_KEY = re.compile(r"[a-z0-9_.]+")
# The kind of cell for each kind of line.
KINDS: dict[str, Kind] = {"money": "money", "per_cent": "percent", "number": "number", "count": "count"}
_LEFT_OUT = Message(
    "Workings, lines with nothing in them and all but the first ten of a list are left out here. The workbook and the "
    "HTML report have them."
)
_MOST_PARTS_PRINTED = 10
# The index of the first column after the line's number and label.
_FIRST_FIGURE = 2
# With more periods than this, there is no room for a column of sources.
_MOST_PERIODS_BESIDE_SOURCES = 6
# A worksheet of up to so many lines is printed with those that hold nothing.
_SHORT_WORKSHEET = 25
# A line is indented once for each inner part of its number: 2(i)a has two.
_INNER_NUMBER = re.compile(r"\(\w+\)|(?<=\))[a-z]")
_DEEPEST_INDENT = 2


def figure_cell(figure: Range, kind: Kind, unit: Unit) -> Cell:
    """A range is given in words, so that neither end can be taken for the figure."""
    if figure.value is not None:
        return Cell(figure.value, kind)
    if figure.low is None and figure.high is None:
        return Cell(Message("Not known"), "text")
    return Cell(range_in_words(figure, lambda end: shown(end, kind, unit)), "text", is_prose=True)


def range_in_words(figure: Range, written: Callable[[Number], str]) -> Message:
    """Of a range that has at least one end."""
    low, high = (written(end) if end else "0" for end in (figure.low, figure.high))
    if figure.low is None:
        return Message("At most {figure}", figure=high)
    if figure.high is None:
        return Message("At least {figure}", figure=low)
    return Message("{low} to {high}", low=low, high=high)


class _Place(NamedTuple):
    """The cell in which a figure that a formula names stands."""

    row_key: str
    column: int
    is_money: bool


class WorksheetTable:
    def __init__(self, sheet: Worksheet, limits: list[Check], unit: Unit, origins: WorksheetOrigins) -> None:
        self._origins = origins
        self._sheet = sheet
        self._limits = limits
        self._unit = unit
        self._inputs = {given.id: given for given in sheet.inputs}
        # Everything that has a row, by its id.
        self._lines = {line.id: line for line in (*_inputs_needing_rows(sheet), *sheet.lines)}
        self._is_weighted = any(line.unweighted for line in sheet.lines)
        self._is_wide = len(sheet.periods) > _MOST_PERIODS_BESIDE_SOURCES
        self._amount_column = _FIRST_FIGURE + len(sheet.periods)
        self._factor_column = self._amount_column + 1
        self._value_column = self._factor_column + 1 if self._is_weighted else self._amount_column

    def table(self) -> Table:
        rows = [row for line in self._sheet.lines for row in self._rows(line)]
        if inputs := [given for given in self._sheet.inputs if self._lines.get(given.id) is given]:
            rows.append(Row([Message("Figures that the formulas use")], "heading"))
            rows += [row for given in inputs for row in self._rows(given)]
        notes = [translatable(note) for note in self._sheet.notes]
        left_out = sentences(_LEFT_OUT, *self._parts_left_off_paper())
        return Table(self._columns(), rows, notes=notes, longest=1000, for_unprinted=left_out)

    def _parts_left_off_paper(self) -> Iterator[Message]:
        for line in self._sheet.lines:
            parts = [part for part in line.parts[_MOST_PARTS_PRINTED:] if part.value != 0]
            if parts and not line.working:
                amount = figure_cell(total_of(parts), KINDS[line.kind], self._unit).value
                yield Message(
                    "Left out under “{line}”: {number} more, which come to {amount}.",
                    line=translatable(line.label),
                    number=len(parts),
                    amount=shown(amount, KINDS[line.kind], self._unit, with_unit=True),
                )

    def _columns(self) -> list[Column]:
        columns = [Column(Message("No."), "code", 0.7), Column(Message("Item"), width=4.4 if self._is_wide else 6)]
        columns += [Column(period, "money", 1 if self._is_wide else 1.2) for period in self._sheet.periods]
        if self._is_weighted:
            columns += [
                Column(Message("Amount"), "money", 1.2),
                Column(Message("Counts at"), "percent", 0.8),
                Column(Message("Weighted"), "money", 1.3),
            ]
        else:
            columns.append(Column(Message("Total") if self._sheet.periods else Message("Figure"), "money", 1.3))
        if self._limits:
            columns += [Column(Message("Limit"), "money", 1.6), Column(Message("Verdict"), "status", 1.1)]
        if not self._is_wide:
            columns.append(Column(Message("Source"), width=3.6, dittoed=True))
        return columns

    def _rows(self, line: WorksheetLine) -> Iterator[Row]:
        """The line's headings and its own row, and then its parts, its count and any further limits on it."""
        kind = KINDS[line.kind]
        limits = [check for check in self._limits if check.line == f"{self._sheet.id}.{line.id}"]
        for title in filter(None, [line.form, line.heading]):
            yield Row([title], "heading")
        own_row = self._own_row(line, limits)
        yield own_row
        for index, part in enumerate(line.parts):
            label = part.label
            if part.share_pct is not None:
                label = sentences(label, f"({per_cent(part.share_pct)})")
            figure = figure_cell(part, kind, self._unit)
            figures = self._figures(amount=figure) if line.unweighted else self._figures(value=figure)
            unprinted = own_row.unprinted or part.value == 0 or index >= _MOST_PARTS_PRINTED
            origins = self._under(self._origins.part(line, index))
            yield replace(self._row_under(label, figures), style="quiet", unprinted=unprinted, origins=origins)
        if rest := unlisted(line):
            figure = figure_cell(rest.amount, kind, self._unit)
            figures = self._figures(amount=figure) if line.unweighted else self._figures(value=figure)
            origins = self._under(self._origins.rest(line, rest))
            yield replace(
                self._row_under(rest.label, figures), style="quiet", unprinted=own_row.unprinted, origins=origins
            )
        if line.count:
            row = self._row_under(
                Message("How many"), self._figures(value=figure_cell(line.count, "count", self._unit))
            )
            yield replace(
                row, key=f"{line.id}.count", unprinted=own_row.unprinted, origins=self._under(self._origins.count(line))
            )
        for limit in limits[1:]:
            row = self._row_under(limit.title, self._figures(), limit, kind)
            yield replace(row, origins=[Origin(check=limit.id)] * len(row.cells))

    def _under(self, origin: Origin) -> list[Origin | None]:
        """For a row that has one figure, in whichever column."""
        return [origin] * (self._value_column + 1)

    def _own_origins(self, line: WorksheetLine, limits: Sequence[Check]) -> list[Origin | None]:
        origins = self._origins
        found: list[Origin | None] = [None] * _FIRST_FIGURE
        for index in range(len(self._sheet.periods)):
            found.append(origins.period(line, index) if line.by_period else None)
        if self._is_weighted:
            found += [origins.unweighted(line), origins.factor(line)]
        return [*found, origins.figure(line), Origin(check=limits[0].id) if limits else None]

    def _own_row(self, line: WorksheetLine, limits: Sequence[Check]) -> Row:
        kind = KINDS[line.kind]
        source = without_text_of(self._sheet.citation, line.citation)
        periods: list[Cell | None] = [figure_cell(figure, kind, self._unit) for figure in line.by_period]
        periods += [None] * (len(self._sheet.periods) - len(periods))
        cells: list[Value | Cell] = [
            line.number,
            Cell(
                _label_of_input(line) if line.id in self._inputs else line.label,
                note=self._remarks(line, source) or None,
            ),
            *periods,
            *self._own_figures(line, limits),
            *self._limit_cells(limits[0] if limits else None, kind),
        ]
        if not self._is_wide:
            cells.append(_source_of_input(source) if line.id in self._inputs else source)
        figures = [line, *filter(None, [line.unweighted]), *line.by_period]
        is_nil = all(figure.value == 0 for figure in figures) and not (line.total or limits)
        style: RowStyle = "plain"
        if line.total:
            style = "total"
        elif is_nil or line.working:
            style = "quiet"
        level = min(len(_INNER_NUMBER.findall(line.number)), _DEEPEST_INDENT)
        unprinted = line.working or (is_nil and len(self._sheet.lines) > _SHORT_WORKSHEET)
        return Row(cells, style, level=level, key=line.id, unprinted=unprinted, origins=self._own_origins(line, limits))

    def _own_figures(self, line: WorksheetLine, limits: Sequence[Check]) -> list[Cell | None]:
        kind = KINDS[line.kind]
        value = replace(
            figure_cell(line, kind, self._unit),
            places=max((places_to_tell(line.value, limit.limit) for limit in limits), default=None),
            alert=any(limit.status == "breach" for limit in limits),
            detail=_detail(line),
            address=f"{self._sheet.id}.{line.id}",
        )
        amount = figure_cell(line.unweighted, kind, self._unit) if line.unweighted else None
        if line.factor_pct is None or amount is None:
            value = replace(value, formula=self._formula(line))
        else:
            amount = replace(amount, formula=self._formula(line))
            weighted = Formula("{0}*{1}/100", [(line.id, self._amount_column), (line.id, self._factor_column)])
            value = replace(value, formula=weighted)
        is_whole_factor = (line.factor_pct or 0) % 1 == 0
        factor = Cell(line.factor_pct, places=0 if is_whole_factor else 2)
        return self._figures(amount, factor, value)

    def _figures(
        self, amount: Cell | None = None, factor: Cell | None = None, value: Cell | None = None
    ) -> list[Cell | None]:
        return [amount, factor, value] if self._is_weighted else [value]

    def _limit_cells(self, limit: Check | None, kind: Kind) -> list[Cell | None]:
        if limit:
            return [Cell(limit.limit, kind, note=BOUNDS.get(limit.bound or "")), Cell(limit.verdict)]
        return [None, None] if self._limits else []

    def _row_under(
        self, label: str, figures: list[Cell | None], limit: Check | None = None, kind: Kind = "money"
    ) -> Row:
        """An indented row that belongs to the line above it."""
        periods = [None] * len(self._sheet.periods)
        return Row([None, label, *periods, *figures, *self._limit_cells(limit, kind)], level=1)

    def _remarks(self, line: WorksheetLine, source: str) -> str:
        said: list[str] = []
        given = self._inputs.get(line.formula or "")
        if line.as_stated:
            said.append(Message("As the company states it."))
        elif line.missing:
            said.append(Message("Depends on {missing}.", missing=listed(line.missing)))
        elif given and given.citation != MEASURED:
            origin = lower_first(_source_of_input(given.citation))
            said.append(Message("{clause}.", clause=qualified(_label_of_input(given), origin)))
        if self._is_wide and line.citation != self._sheet.citation:
            said.append(source)
        return sentences(*said)

    def _formula(self, line: WorksheetLine) -> Formula | None:
        """None unless every figure that it names stands in a cell as a number."""
        if not line.formula or line.as_stated:
            return None
        places = {}
        for name in names(parsed(line.formula)):
            place = self._place(name)
            if not place:
                return None
            places[name] = place
        if not places:
            return None
        money = {name: place.is_money for name, place in places.items()}
        pattern = in_units(parsed(line.formula), money, self._unit.rupees, is_money=line.kind == "money")
        return Formula(pattern, [(place.row_key, place.column) for place in places.values()])

    def _place(self, name: str) -> _Place | None:
        """`name` is a line's id, or its id and one of its aspects, as in deposits.count."""
        key, _, aspect = (name, "", "") if name in self._lines else name.partition(".")
        line = self._lines.get(key)
        if not line or aspect == "gross":
            return None
        if aspect == "factor_pct":
            return None if line.factor_pct is None else _Place(key, self._factor_column, is_money=False)
        if aspect == "count":
            is_known = line.count and line.count.value is not None
            return _Place(name, self._value_column, is_money=False) if is_known else None
        is_money = line.kind == "money"
        if aspect and line.unweighted:
            return None if line.unweighted.value is None else _Place(key, self._amount_column, is_money)
        return None if line.value is None else _Place(key, self._value_column, is_money)


def _label_of_input(given: WorksheetLine) -> str:
    """One that the lender enters is labelled with its key, such as company.tier2_capital."""
    return label_of_name(given.label) if _KEY.fullmatch(given.label) else translatable(given.label)


def _source_of_input(source: str) -> str:
    return Message("The lender's own figure") if source == FROM_SETTINGS else translatable(source)


def _inputs_needing_rows(sheet: Worksheet) -> list[WorksheetLine]:
    """An input that is the whole formula of a line already has that line's row, unless another formula uses it too."""
    whole_formulas = {line.formula for line in sheet.lines}
    within_formulas = set()
    for line in sheet.lines:
        if line.formula:
            within_formulas |= {name for name in names(parsed(line.formula)) if name != line.formula}
    return [given for given in sheet.inputs if given.id in within_formulas or given.id not in whole_formulas]


def _detail(line: WorksheetLine) -> Detail:
    said: list[str] = [translatable(text) for text in (line.says, line.selects) if text]
    if line.formula:
        said.append(f"{line.id} = {line.formula}")
    said.append(Message("Source: {citation}", citation=line.citation))
    return Detail(line.label, said, accounts=line.accounts)
