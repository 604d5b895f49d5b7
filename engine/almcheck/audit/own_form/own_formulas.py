"""Gives a value to each of the form's formulas, unless it rests on a cell that has no figure for this period."""

from dataclasses import dataclass, field

from almcheck.audit.own_form.formulas import Calculator, CellError, Unworkable, Value, Where, is_of_cells_alone
from almcheck.audit.own_form.reading import Sheet
from almcheck.audit.own_form.records import Cell, FilledTable, address
from almcheck.audit.own_form.writing import Marker, TableWriter
from almcheck.intake.filed.phrases import first_few
from almcheck.model.messages import Message


@dataclass
class OwnFormulas:
    """Made once the figures are written, and last period's are gone."""

    calculator: Calculator
    marker: Marker
    # The cells that have the statement's figure.
    sound: set[Where] = field(default_factory=set)
    # Those that should have a figure and have none, or a wrong one.
    lacking: set[Where] = field(default_factory=set)

    def take_note(self, sheet: Sheet, writers: list[TableWriter]) -> None:
        name = sheet.name.casefold()
        emptied = {place for place in {*sheet.texts, *sheet.formulas} if sheet.cells.cell(*place).value is None}
        for writer in writers:
            self.sound |= {(name, place) for place in writer.known - writer.differing}
            self.lacking |= {(name, place) for place in writer.differing | writer.unknown_of_the_statement}
            emptied -= writer.rightly_empty
        self.lacking |= {(name, place) for place in emptied}

    def keep_rows_of_formulas(self, sheet: Sheet, table: FilledTable) -> None:
        """A row that almcheck does not work out needs nothing more, if its own formulas do."""
        for row in (row for row in table.blank_rows if row.is_extra):
            places = [(row.number, column) for column in table.columns]
            held = [place for place in places if place in sheet.texts or place in sheet.formulas]
            if held and all(self._has_a_value(sheet, place) for place in held):
                row.status = "kept"
                row.figures = {}
                row.says = Message("The form's own formulas work it out from this period's figures.")

    def _has_a_value(self, sheet: Sheet, place: Cell) -> bool:
        try:
            self.calculator.value(sheet.name, place)
        except (CellError, Unworkable):
            return False
        cell = sheet.cells.cell(*place)
        return cell.data_type == "f" and is_of_cells_alone(cell.value) and not self._wants(sheet, place)

    def _wants(self, sheet: Sheet, place: Cell) -> list[str]:
        """The lacking cells that the formula was worked out from."""
        sources = self.calculator.sources(sheet.name, place, self.sound | self.lacking) & self.lacking
        titles = self.calculator.titles
        return [
            address(at) if name == sheet.name.casefold() else f"{titles[name]}!{address(at)}"
            for name, at in sorted(sources)
        ]

    def values(self, sheet: Sheet, writers: list[TableWriter], warnings: list[str]) -> dict[Cell, Value | CellError]:
        """A formula whose figure is not known is saved with no value, so that it cannot be read as nil."""
        unknown = {place for writer in writers for place in writer.unknown_of_the_statement}
        known = {place for writer in writers for place in writer.known}
        values: dict[Cell, Value | CellError] = {}
        unworkable = []
        wanting: dict[Cell, list[str]] = {}
        for place in sorted(sheet.formulas - unknown):
            if sheet.cells.cell(*place).data_type != "f":
                continue
            try:
                values[place] = self.calculator.value(sheet.name, place)
            except CellError as error:
                values[place] = error
            except Unworkable:
                unworkable.append(place)
                continue
            if place not in known and (wants := self._wants(sheet, place)):
                wanting[place] = wants
                del values[place]
        failing = [place for place, value in values.items() if isinstance(value, CellError) and place not in known]
        for place in [*wanting, *failing]:
            self.marker.mark(sheet.cells.cell(*place))
        if wanting:
            warning = Message(
                "{sheet}: the formulas in {cells} use {sources}, where this period's figure is missing. Do not rely "
                "on what they show until it is there.",
                sheet=sheet.name,
                cells=_named(list(wanting)),
                sources=first_few(list(dict.fromkeys(source for wants in wanting.values() for source in wants))),
            )
            warnings.append(warning)
        if failing:
            warning = Message(
                "{sheet}: the formulas in {cells} give an error, such as {error}.",
                sheet=sheet.name,
                cells=_named(failing),
                error=str(values[failing[0]]),
            )
            warnings.append(warning)
        if unworkable:
            warning = Message(
                "{sheet}: the formulas in {cells} have no value until you open the copy and save it.",
                sheet=sheet.name,
                cells=_named(unworkable),
            )
            warnings.append(warning)
        return values


def _named(places: list[Cell]) -> str:
    return first_few([address(place) for place in places])
