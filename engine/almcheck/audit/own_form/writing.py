"""Puts a table's figures into the copy, marks what is not filled, and tests the form's own formulas against them."""

from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from openpyxl.cell.cell import MergedCell
from openpyxl.comments import Comment
from openpyxl.styles import PatternFill

from almcheck.audit.own_form.formulas import Calculator, CellError, Unworkable, holds_a_figure
from almcheck.audit.own_form.reading import Sheet
from almcheck.audit.own_form.records import Cell, FilledRow, FilledTable, address
from almcheck.intake.filed.cells import MOST_DECIMALS, decimal_places
from almcheck.intake.filed.phrases import first_few
from almcheck.model.catalogue import InLanguage
from almcheck.model.messages import Message

AUTHOR = "almcheck"
# A yellow that no form is likely to use, so that a later run can tell its own marks.
_MARK = "FFFFF2A7"
_USUAL_DECIMALS = 2
_CROSSED_OUT = set("xX×*")
# How far a formula's value may be from ours, beyond rounding, as a share of the figure.
_NOISE = 1e-11


class Marker:
    def __init__(self, language: InLanguage) -> None:
        self._language = language

    def mark(self, cell: Any, why: str | None = None) -> None:
        cell.fill = PatternFill("solid", fgColor=_MARK)
        if why and not isinstance(cell, MergedCell) and not cell.comment:
            cell.comment = Comment(self._language.say(why), AUTHOR, height=110, width=330)


def unmark(sheet: Sheet) -> None:
    """The form may be one that almcheck filled last period."""
    for cell in sheet.cells._cells.values():
        if getattr(cell.fill, "fgColor", None) and cell.fill.fgColor.rgb == _MARK:
            cell.fill = PatternFill()
        if cell.comment and cell.comment.author == AUTHOR:
            cell.comment = None


class TableWriter:
    def __init__(self, sheet: Sheet, table: FilledTable, marker: Marker, decimals: int | None) -> None:
        self._sheet = sheet
        self._table = table
        self._marker = marker
        self._cells = [(row, (row.number, column)) for row in table.rows for column in table.columns]
        self._cells = [(row, place) for row, place in self._cells if place not in table.own_cells]
        self._formulas = {
            place for _, place in self._cells if place in sheet.formulas and not holds_a_figure(self._at(place).value)
        }
        # Rounded figures would make the form's own sums drift from the statement's totals.
        self._is_rounded = decimals is not None or not self._formulas
        self._decimals = self._decimals_shown() if decimals is None else decimals
        self._replaced: list[Cell] = []
        self._unwritten: list[Cell] = []
        # The formulas that do not give the statement's figure. `warnings` finds them.
        self.differing: set[Cell] = set()

    def _at(self, place: Cell) -> Any:
        return self._sheet.cells.cell(*place)

    def _decimals_shown(self) -> int:
        """Two, unless last period's amounts were printed with three or four."""
        old = [self._sheet.figure(place) for row, place in self._cells if row.kind == "money"]
        finest = max((decimal_places(figure) for figure in old if figure), default=0)
        return finest if _USUAL_DECIMALS < finest <= 2 * _USUAL_DECIMALS else _USUAL_DECIMALS

    @property
    def places(self) -> set[Cell]:
        """Every cell that is this table's business."""
        return {place for _, place in self._cells} | self._table.own_cells

    @property
    def unknown(self) -> set[Cell]:
        return {place for row, place in self._cells if place[1] in row.figures and row.figures[place[1]] is None}

    @property
    def unknown_of_the_statement(self) -> set[Cell]:
        """Without the rows that the form adds of its own."""
        extra = {row.number for row in self._table.rows if row.is_extra}
        return {place for place in self.unknown if place[0] not in extra}

    @property
    def known(self) -> set[Cell]:
        return {place for row, place in self._cells if row.figures.get(place[1]) is not None}

    @property
    def rightly_empty(self) -> set[Cell]:
        """Such as a percentage of nothing, or a cumulative gap under Total."""
        return {place for row, place in self._cells if row.figures and place[1] not in row.figures}

    def write_figures(self) -> None:
        for row, place in self._cells:
            cell = self._at(place)
            if place not in self._formulas:
                self._write(row, place)
                if place in self._sheet.formulas:
                    self._replaced.append(place)
            elif row.kind == "money" and not row.is_extra and cell.number_format == "General":
                cell.number_format = f"{0:.{self._decimals}f}"

    def mark_what_is_not_filled(self) -> None:
        for row in self._table.kept_rows:
            typed = [place for place in self._table.own_cells if place[0] == row.number and place in self._sheet.texts]
            for at, place in enumerate(sorted(set(typed) - self._sheet.formulas)):
                self._marker.mark(self._at(place), None if at else row.says)
        for row in self._table.rows:
            unknown = [column for column, figure in row.figures.items() if figure is None]
            for column in unknown:
                is_first = row.status == "blank" and column == unknown[0]
                self._marker.mark(self._at((row.number, column)), row.says if is_first else None)

    def _write(self, row: FilledRow, place: Cell) -> None:
        cell = self._at(place)
        figure = row.figures.get(place[1])
        old = self._sheet.text(place)
        if isinstance(cell, MergedCell):
            self._unwritten += [place] if figure else []
        elif not figure and old and set(old) <= _CROSSED_OUT:
            return
        elif figure is None:
            cell.value = None
        elif row.kind == "per_cent":
            self._write_per_cent(cell, row, figure)
        else:
            cell.value = _rounded(figure, self._decimals if self._is_rounded else MOST_DECIMALS)
            if cell.number_format in ("General", "@"):
                cell.number_format = f"{0:.{self._decimals}f}"

    def _write_per_cent(self, cell: Any, row: FilledRow, figure: Decimal) -> None:
        had_signs = any(self._sheet.text((row.number, column)).endswith("%") for column in row.figures)
        if cell.number_format in ("General", "@"):
            cell.number_format = "0.00%" if had_signs else "0.00"
        cell.value = _rounded(figure, _USUAL_DECIMALS) / (100 if _shows_per_cent(cell) else 1)

    def replace_formulas_of_lines(self, calculator: Calculator) -> None:
        """A line's formula gives way to our figure where it cannot give it, as when its sub-rows are blank."""
        of_lines = [(row, place) for row, place in self._cells if place in self._formulas]
        for row, place in sorted(of_lines, key=lambda pair: (pair[0].depth is None, -(pair[0].depth or 0), pair[1])):
            figure = row.figures.get(place[1])
            is_a_link = "!" in str(self._at(place).value)
            try:
                agrees = figure is None or self._agrees(row, figure, calculator.value(self._sheet.name, place))
            except (CellError, Unworkable):
                agrees = figure is None
                is_a_link = is_a_link or self._is_unworkable(calculator, place)
            if not agrees and (row.depth is not None or is_a_link):
                self._formulas.discard(place)
                self._write(row, place)
                self._replaced.append(place)
                calculator.forget()

    def _is_unworkable(self, calculator: Calculator, place: Cell) -> bool:
        try:
            calculator.value(self._sheet.name, place)
        except CellError:
            return False
        except Unworkable:
            return True
        return False

    def _agrees(self, row: FilledRow, figure: Decimal, value: object) -> bool:
        if not isinstance(value, float):
            return not figure
        if row.kind == "per_cent":
            return any(abs(scale * value - float(figure)) <= 0.051 + abs(value) * scale / 1000 for scale in (1, 100))
        half_a_digit = 10.0**-self._decimals / 2
        roundings = len(self._cells) if self._is_rounded else 1
        return abs(value - float(figure)) <= roundings * half_a_digit + abs(value) * _NOISE

    def warnings(self, calculator: Calculator) -> Iterator[Message]:
        """It also marks each formula that differs from the statement."""
        for row in self._table.rows:
            differing = []
            for column, figure in row.figures.items():
                place = (row.number, column)
                if figure is None or place not in self._formulas:
                    continue
                try:
                    value: object = calculator.value(self._sheet.name, place)
                except (CellError, Unworkable) as error:
                    value = next(iter(error.args), "?")
                if not self._agrees(row, figure, value):
                    shown = f"{value:.2f}" if isinstance(value, float) else str(value) or Message("nothing")
                    why = Message(
                        "{cell} gives {given} instead of {ours}", cell=address(place), given=shown, ours=f"{figure:.2f}"
                    )
                    self._marker.mark(self._at(place), Message("The statement has {ours} here.", ours=f"{figure:.2f}"))
                    differing.append(why)
                    self.differing.add(place)
            if differing:
                yield Message(
                    "The form's own formulas in “{label}” do not give the statement's figures: {cells}.",
                    label=row.label,
                    cells=first_few(differing),
                )
        if self._unwritten:
            cells = first_few([address(place) for place in self._unwritten])
            yield Message(
                "These cells are merged with others, so their figures could not be written: {cells}.", cells=cells
            )

    def notes(self) -> Iterator[Message]:
        if self._replaced:
            yield Message(
                "The formulas in {cells} were taken out. They had an old amount typed into them, or did not give "
                "this period's figure.",
                cells=first_few([address(place) for place in sorted(self._replaced)]),
            )
        if not self._is_rounded:
            yield Message("The figures are not rounded, so that the form's own formulas add up to the statement.")


def _shows_per_cent(cell: Any) -> bool:
    """A format may instead print the sign as mere text."""
    return "%" in cell.number_format.replace('"%"', "").replace("\\%", "")


def _rounded(figure: Decimal, decimals: int) -> Decimal:
    # Adding zero turns -0.00 into 0.00.
    return figure.quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP) + 0
