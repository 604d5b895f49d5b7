"""The section on early warnings: each amber level, beside its figure and its limit."""

from decimal import Decimal

from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.survival import YEAR
from almcheck.model.results.warnings import ON_SURVIVAL, EarlyWarning
from almcheck.report.figures import places_to_tell
from almcheck.report.origins import Origin
from almcheck.report.table import Cell, Column, Row, Section, Table

TITLE = Message("Early warnings")
# The gravest first, which is the order of the table.
STATES = {
    "red": Message("Red"),
    "amber": Message("Amber"),
    "not_evaluated": Message("Not evaluated"),
    "green": Message("Green"),
}
_COLUMNS = (
    Column(Message("Figure"), width=8),
    Column(Message("Value"), "number", 1.8),
    Column(Message("Amber level"), "number", 1.8),
    Column(Message("Limit"), "number", 1.8),
    Column(Message("Stands at"), width=2),
)
_KEY = Message("Amber is past the early-warning level, which is no breach. Red is past the limit itself.")


def sections(results: Results) -> list[Section]:
    table = warnings_table(results)
    return [Section("early-warnings", TITLE, tables=[table], sheet="Early warnings")] if table else []


def warnings_table(results: Results) -> Table | None:
    """None if the policy sets no amber level."""
    if not results.early_warnings:
        return None
    in_order = sorted(results.early_warnings, key=lambda warning: list(STATES).index(warning.state))
    rows = [_row(warning) for warning in in_order]
    notes = [_KEY]
    if any(warning.unit == "percent" and warning.level < 0 for warning in in_order):
        notes.append(Message("A shortfall is negative."))
    return Table(_COLUMNS, rows, notes=[sentences(*notes)], longest=len(rows))


def _row(warning: EarlyWarning) -> Row:
    idle = None if warning.can_warn else Message("The level is no tighter than the limit, so it can never warn.")
    own = Origin(check=warning.id)
    return Row(
        [
            Cell(warning.title, note=idle),
            _value_cell(warning),
            figure_cell(warning, warning.level),
            figure_cell(warning, warning.limit),
            Cell(STATES[warning.state], alert=warning.state == "red"),
        ],
        origins=[None, own, own, Origin(check=warning.beside) if warning.beside else None],
    )


def _value_cell(warning: EarlyWarning) -> Cell:
    if warning.id.startswith(ON_SURVIVAL) and warning.value == YEAR:
        return Cell(Message("Over a year"), "text", is_prose=True)
    return figure_cell(warning, warning.value, places_to_tell(warning.value, warning.level))


def figure_cell(warning: EarlyWarning, figure: float | None, places: int = 2) -> Cell:
    """One of a warning's figures, in its unit."""
    if figure is None:
        return Cell(None)
    if warning.unit == "rupees":
        return Cell(Decimal(f"{figure:.2f}"), "money")
    if warning.unit == "days":
        return Cell(int(figure), "count", note=Message("day") if figure == 1 else Message("days"))
    if warning.unit == "rows":
        return Cell(int(figure), "count")
    return Cell(figure, "percent" if warning.unit == "percent" else "number", places)
