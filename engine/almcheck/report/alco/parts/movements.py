"""What moved each limit since the last period."""

from decimal import Decimal

from almcheck.model.messages import Message, Plural, joined, sentences
from almcheck.model.results.alco import Reason, Step
from almcheck.model.results.base import Check
from almcheck.report.alco.columns import UNIT, unit_word
from almcheck.report.alco.extent import Extent, left_out
from almcheck.report.alco.standing import Standing, is_a_range
from almcheck.report.days import has_open_amounts, scenario_of
from almcheck.report.limits import kind_of
from almcheck.report.prose import in_unit, title_of
from almcheck.report.table import Cell, Column, Kind, Row, Section, Table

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
        tables += _tables(standing, extent)
    elif not meeting.last:
        paragraphs.append(Message("With no last period, there is no movement to explain."))
    elif not paragraphs:
        paragraphs.append(Message("The last period's accounts were not given, so the movements are not split."))
    if meeting.last:
        changes = _some(standing, meeting.changed_assumptions, extent) or [Message("No assumption has changed.")]
        tables.append(Table([], [], Message("Changed assumptions"), paragraphs=changes))
    return Section("movements", Message("What moved each limit"), None, paragraphs, tables, "Movements")


def _some(standing: Standing, said: list[str], extent: Extent) -> list[str]:
    kept, left = extent.split(said, 0.7)
    shown = [extent.sentence(in_unit(sentence, standing.unit)) for sentence in kept]
    if left:
        shown.append(left_out(Plural("{count} more point", "{count} more points", len(left))))
    return shown


def steps_in_figures(standing: Standing, check: Check) -> dict[Reason, float]:
    """Empty unless every step is known. Otherwise `other` would hold whatever could not be split."""
    steps = _steps_of(standing, check)
    known = {step.reason: step.change for step in steps if step.change is not None}
    return known if len(known) == len(steps) else {}


def steps_in_headroom(standing: Standing, check: Check) -> dict[Reason, Decimal]:
    """Likewise. A limit on survival may have exact days, and yet a headroom that is only its worst."""
    for results in filter(None, [standing.last, standing.results]):
        if (scenario := scenario_of(results, check)) and has_open_amounts(results.survival[scenario]):
            return {}
    steps = _steps_of(standing, check)
    known = {step.reason: step.headroom_change for step in steps if step.headroom_change is not None}
    return known if len(known) == len(steps) else {}


def _steps_of(standing: Standing, check: Check) -> list[Step]:
    """There are none to or from a range, since they would be those of one end alone."""
    before = standing.last_checks.get(check.id)
    if not (before and standing.last) or is_a_range(standing.last, before) or is_a_range(standing.results, check):
        return []
    return next((movement.steps for movement in standing.meeting.movements if movement.id == check.id), [])


def _tables(standing: Standing, extent: Extent) -> list[Table]:
    """The workbook has each limit both ways. The paper turns to its headroom only if its figure cannot be split."""
    compared = {movement.id for movement in standing.meeting.movements}
    kept, left = extent.split([check for check in standing.limits if check.id in compared], 1)
    by_figure = [check for check in kept if steps_in_figures(standing, check)]
    rest = [check for check in kept if check not in by_figure]
    by_headroom = [check for check in (kept if extent.is_whole else rest) if steps_in_headroom(standing, check)]
    notes = []
    if unsplit := [extent.name(title_of(check)) for check in rest if check not in by_headroom]:
        said = Message(
            "These could not be split, as the figure is a range or is not known at some step: {titles}.",
            titles=joined(unsplit, "; "),
        )
        notes.append(extent.sentence(said))
    if left:
        more = Plural("{count} more limit", "{count} more limits", len(left))
        notes.append(left_out(more, map(standing.verdict_of, left)))
    tables = [_of_figures(standing, by_figure, extent)] if by_figure else []
    tables += [_of_headroom(standing, by_headroom, extent)] if by_headroom else []
    return tables + ([Table([], [], paragraphs=[sentences(*notes)])] if notes else [])


def _columns(kind: Kind) -> list[Column]:
    return [
        Column(Message("Limit"), width=6.6),
        Column(Message("Last period"), kind, 1.3),
        *(Column(label, kind, 1.7 if reason == "assumptions" else 1.2) for reason, label in REASONS.items()),
        Column(Message("This period"), kind, 1.3),
    ]


def _of_figures(standing: Standing, checks: list[Check], extent: Extent) -> Table:
    assert standing.last
    rows = []
    for check in checks:
        steps = steps_in_figures(standing, check)
        cells = [
            Cell(title_of(check)),
            standing.cells_of(standing.last_checks[check.id], standing.last)[0],
            *(_change(check, steps[reason]) for reason in REASONS),
            standing.cells_of(check, standing.results)[0],
        ]
        rows.append(Row([*cells, Cell(unit_word(check.unit))] if extent.is_whole else cells))
    return Table([*_columns("number"), *([UNIT] if extent.is_whole else [])], rows)


def _of_headroom(standing: Standing, checks: list[Check], extent: Extent) -> Table:
    rows = []
    for check in checks:
        steps = steps_in_headroom(standing, check)
        before = standing.last_checks[check.id].headroom
        rows.append(Row([title_of(check), before, *(steps[reason] for reason in REASONS), check.headroom]))
    why = Message("These have no figure at some step, as when nothing falls due. So their headroom is split instead.")
    return Table(_columns("money"), rows, Message("Change in headroom"), notes=[] if extent.is_whole else [why])


def _change(check: Check, change: float) -> Cell:
    if check.unit == "rupees":
        return Cell(Decimal(f"{change:.2f}"), "money")
    return Cell(change, "number" if check.unit == "percent" else kind_of(check))
