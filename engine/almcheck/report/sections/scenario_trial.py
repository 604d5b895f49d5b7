"""A scenario that is being tried, beside the scenario as it was. A new one is set beside the base case."""

from collections.abc import Iterator
from dataclasses import replace

from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.challenge import StressResult
from almcheck.model.results.survival import BASE
from almcheck.model.wording import titled
from almcheck.report.days import check_of
from almcheck.report.figures import unit_for
from almcheck.report.labels import translatable
from almcheck.report.limits import limits_of
from almcheck.report.sections.checks import figures_in_full, figures_of
from almcheck.report.sections.rate_effects import effect_cells, effect_columns
from almcheck.report.sections.shifts import as_it_would_be
from almcheck.report.sections.stresses import ladder_tables
from almcheck.report.sections.survival_plan import needs_table, plan_table
from almcheck.report.sections.survival_tables import accounts_due_table, failing_day_table, horizons_table
from almcheck.report.survival_chart import on_one_scale, survival_chart
from almcheck.report.table import Cell, Column, Row, Section, Table, Value, cell_of
from almcheck.report.tracing.survival import at_worst

FAILING_DAYS = "failing-days"
OTHER_LIMITS = "other-limits"
FUNDING = "funding"
_AS_IT_WAS = Message("As it was")
_AS_TRIED = Message("As tried")
_UNSTRESSED = Message("With no stress")


def trial_sections(before: Results, after: Results, was: str | None, name: str) -> list[Section]:
    """`was` is the scenario's id before the change, or None for a new one. `name` is its id after it."""
    old = _stress(before, was)
    new = _stress(after, name)
    if not new:
        return []
    sides = [
        stress.model_copy(update={"title": side}) for stress, side in ((old, _AS_IT_WAS), (new, _AS_TRIED)) if stress
    ]
    # The limits on survival name their own scenarios, and are shown with the days.
    on_days = {check.id for scenario in after.survival if (check := check_of(after, scenario))}
    limits = [check for check in limits_of(after) if check.id not in on_days]
    shifted = {shift.id for stress in sides for shift in stress.limits}
    moved = [check for check in limits if check.id in shifted]
    unmoved = [check for check in limits if check.id not in shifted]
    found = [
        _days(before, after, was, name),
        Section("effects", Message("What it does to this book"), tables=[_effects(after, sides)]),
        Section("limits", Message("The limits that it moves"), tables=[_limits(after, sides, moved)]),
        Section(OTHER_LIMITS, Message("The other limits"), tables=[_limits(after, sides, unmoved)]),
        Section("ladder", Message("The ladder"), tables=ladder_tables(after, sides)),
        *_funding_and_failing_days(after, name),
    ]
    return [section for section in found if any(table.rows for table in section.tables)]


def _stress(results: Results, name: str | None) -> StressResult | None:
    stresses = results.challenge.stresses if results.challenge else []
    return next((stress for stress in stresses if stress.id == name), None)


def _days(before: Results, after: Results, was: str | None, name: str) -> Section:
    title = Message("Survival horizon")
    if name not in after.survival:
        return Section("days", title)
    beside = was if was in before.survival and was else BASE
    side = _UNSTRESSED if beside == BASE else _AS_IT_WAS
    rows = [_horizon(before, beside, side), _horizon(after, name, _AS_TRIED)]
    # A scenario of which this one is a part moves with it.
    for other, horizon in after.survival.items():
        if other != name and other in before.survival and horizon != before.survival[other]:
            rows.append(Row([translatable(horizon.title)], "heading"))
            rows += [_horizon(before, other, _AS_IT_WAS), _horizon(after, other, _AS_TRIED)]
    table = _horizon_table(after, name)
    # Under a name of its own, so that its failing day is not taken for that of the scenario as tried.
    as_it_was = before.model_copy(update={"survival": {f"{name}-as-it-was": before.survival[beside]}})
    charts = [
        replace(survival_chart(results, scenario), title=titled(label, Message("The running position")))
        for results, scenario, label in ((as_it_was, None, side), (after, name, _AS_TRIED))
    ]
    return Section(
        "days", title, tables=[replace(table, rows=rows, title=None, longest=len(rows))], charts=on_one_scale(charts)
    )


def _horizon_table(results: Results, scenario: str) -> Table:
    """Without its source, since what is only tried is in no policy."""
    alone = results.model_copy(update={"survival": {scenario: results.survival[scenario]}})
    return horizons_table(alone, with_citations=False)


def _horizon(results: Results, scenario: str, label: str) -> Row:
    cells = list(_horizon_table(results, scenario).rows[0].cells[1:])
    if label != _AS_TRIED:
        cells = [replace(cell_of(cell), address=None) for cell in cells]
    return Row([label, *cells])


def _effects(results: Results, sides: list[StressResult]) -> Table:
    has_rates = any(stress.shock_bp is not None for stress in sides)
    columns = [
        Column(Message("Scenario"), width=1.5),
        Column(Message("In this book"), width=9, is_prose=True, in_unit=True),
    ]
    rows = []
    for stress in sides:
        says = sentences(*stress.effects, at_worst(stress.missing) if stress.missing else None)
        moved = max(stress.moved.values(), default=None)
        rows.append(Row([stress.title, says, moved, *(effect_cells(results, stress) if has_rates else ())]))
    columns += [Column(Message("Amount moved"), "money"), *(effect_columns(results) if has_rates else ())]
    return Table(columns, rows)


def _limits(results: Results, sides: list[StressResult], limits: list[Check]) -> Table:
    columns = [Column(Message("Check"), width=5), Column(Message("Limit"), "number")]
    for side in (_UNSTRESSED, *(stress.title for stress in sides)):
        columns += [Column(Message("Figure"), "number", group=side), Column(Message("Verdict"), "status", group=side)]
    columns.append(Column(Message("Headroom"), "money", group=_AS_TRIED))
    rows = [Row(list(_limit_cells(results, check, sides))) for check in limits]
    return Table(columns, rows, longest=len(rows))


def _limit_cells(results: Results, check: Check, sides: list[StressResult]) -> Iterator[Value | Cell]:
    unit = unit_for(results)
    now, limit, headroom_now = figures_in_full(results, check, unit)
    yield from (check.title, limit, now, check.verdict)
    headroom: Cell | None = None
    for stress in sides:
        shift = next((shift for shift in stress.every_limit if shift.id == check.id), None)
        if not shift:
            headroom = None
            yield from (None, Cell(Message("Not tested"), "text"))
        elif (shift.would_be, shift.would_be_value) == (shift.status, shift.value):
            # Only the limit as it stands knows both ends of a range.
            headroom = headroom_now
            yield from (now, check.verdict)
        else:
            value, _, headroom = figures_of(as_it_would_be(check, shift), unit)
            yield from (value, shift.would_be_verdict)
    yield headroom


def _funding_and_failing_days(results: Results, name: str) -> Iterator[Section]:
    horizon = results.survival.get(name)
    if not horizon:
        return
    tables = [plan_table(results, name), needs_table(results, name)]
    yield Section(FUNDING, Message("Contingency funding"), tables=tables)
    failing = {fails.day: fails for fails in (horizon.fails, horizon.fails_with_funding) if fails}
    tables = [
        table
        for fails in failing.values()
        for table in (failing_day_table(results, name, fails), accounts_due_table(fails))
    ]
    yield Section(FAILING_DAYS, Message("The day on which it fails"), tables=tables)
