"""What moved each limit since the last period."""

from decimal import Decimal

from almcheck.model.messages import Message, Plural
from almcheck.model.results.alco import LimitMovement, Reason
from almcheck.model.results.base import Check
from almcheck.report.alco.columns import UNIT, unit_word, without_empty_columns
from almcheck.report.alco.extent import Extent, left_out
from almcheck.report.alco.standing import Standing
from almcheck.report.limits import kind_of
from almcheck.report.prose import in_unit, title_of
from almcheck.report.table import Cell, Column, Row, Section, Table

REASONS: dict[Reason, str] = {
    "new_business": Message("New business"),
    "run_off": Message("Run-off"),
    "ageing": Message("Ageing"),
    "assumptions": Message("Changed assumptions"),
    "other": Message("Other"),
}
_KEY = Message(
    "The steps add up to the change, in the limit's own unit: percentage points for a ratio. Run-off is what was "
    "repaid or closed. Ageing is the same accounts drawing nearer to their dates."
)


def section(standing: Standing, extent: Extent) -> Section:
    meeting = standing.meeting
    paragraphs = _some(standing, meeting.notes, extent)
    tables = []
    if meeting.movements:
        paragraphs.insert(0, _KEY)
        tables.append(_steps(standing, extent))
    elif not meeting.last:
        paragraphs.append(Message("With no last period, there is no movement to explain."))
    elif not paragraphs:
        paragraphs.append(Message("The last period's accounts were not given, so the movements are not split."))
    if meeting.last:
        changes = _some(standing, meeting.changed_assumptions, extent) or [Message("No assumption has changed.")]
        tables.append(Table([], [], Message("Changed assumptions"), paragraphs=changes))
    return Section("movements", Message("What moved each limit"), None, paragraphs, tables, "Movements")


def _some(standing: Standing, said: list[str], extent: Extent) -> list[str]:
    kept, left = extent.split(said, 0.4)
    shown = [extent.sentence(in_unit(sentence, standing.unit)) for sentence in kept]
    if left:
        shown.append(left_out(Plural("{count} more point", "{count} more points", len(left))))
    return shown


def _steps(standing: Standing, extent: Extent) -> Table:
    movements = {movement.id: movement for movement in standing.meeting.movements}
    kept, left = extent.split([check for check in standing.limits if check.id in movements], 1)
    columns = [
        Column(Message("Limit"), width=6.6),
        Column(Message("Last period"), "number", 1.3),
        *(Column(label, "number", 1.7 if reason == "assumptions" else 1.2) for reason, label in REASONS.items()),
        Column(Message("This period"), "number", 1.3),
    ]
    rows = [_cells(standing, check, movements[check.id]) for check in kept]
    if extent.is_whole:
        columns.append(UNIT)
        columns += [Column(label, "money", group=Message("Change in headroom")) for label in REASONS.values()]
        for cells, check in zip(rows, kept, strict=True):
            headroom = {step.reason: step.headroom_change for step in movements[check.id].steps}
            cells += [Cell(unit_word(check.unit)), *(Cell(headroom.get(reason)) for reason in REASONS)]
    notes = []
    if left:
        more = Plural("{count} more limit", "{count} more limits", len(left))
        notes.append(left_out(more, map(standing.verdict_of, left)))
    return without_empty_columns(Table(columns, list(map(Row, rows)), notes=notes))


def _cells(standing: Standing, check: Check, movement: LimitMovement) -> list[Cell]:
    before = standing.last_checks.get(check.id)
    last = standing.cells_of(before, standing.last)[0] if before and standing.last else Cell(None)
    changes = {step.reason: _change(check, step.change) for step in movement.steps}
    steps = [changes.get(reason, Cell(None)) for reason in REASONS]
    return [Cell(title_of(check)), last, *steps, standing.cells_of(check, standing.results)[0]]


def _change(check: Check, change: float | None) -> Cell:
    if change is None:
        return Cell(Message("not known"), "text")
    if check.unit == "rupees":
        return Cell(Decimal(f"{change:.2f}"), "money")
    return Cell(change, "number" if check.unit == "percent" else kind_of(check))
