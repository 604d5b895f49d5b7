"""Every limit down the page and every scenario across it, so that a breach which deepens is seen at once."""

from collections.abc import Sequence
from dataclasses import replace
from math import ceil

from almcheck.model.messages import Message, joined, sentences
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.challenge import Shift, StressResult
from almcheck.model.wording import titled
from almcheck.report.days import is_on_survival
from almcheck.report.figures import Unit, unit_for
from almcheck.report.labels import translatable
from almcheck.report.limits import figure_of
from almcheck.report.origins import Origin
from almcheck.report.sections.checks import figures_in_full, figures_of
from almcheck.report.sections.findings import detail_of
from almcheck.report.sections.shifts import as_it_would_be, would_be_origin
from almcheck.report.table import Cell, Column, Kind, Row, Table
from almcheck.report.verdict import WORDS

# More than so many are shared among several tables.
_MOST_SCENARIOS = 10
_UNMOVED_LEFT_OUT = Message(
    "Limits that hold, and that none of these scenarios moves, are left out here. The workbook and the HTML report "
    "have them."
)


def about(stress: StressResult) -> str:
    return translatable(stress.says) if stress.says else stress.title


def limit_matrices(results: Results, stresses: Sequence[StressResult], *, of_headroom: bool = False) -> list[Table]:
    """Of the scenarios that move an amount. There is none for results that do not hold every limit's figure."""
    tested = [stress for stress in stresses if stress.every_limit and (stress.ladders or stress.limits)]
    if not tested:
        return []
    across = ceil(len(tested) / ceil(len(tested) / _MOST_SCENARIOS))
    return [
        _matrix(results, tested[start : start + across], of_headroom=of_headroom)
        for start in range(0, len(tested), across)
    ]


def _matrix(results: Results, stresses: Sequence[StressResult], *, of_headroom: bool) -> Table:
    unit = unit_for(results)
    by_scenario = [{shift.id: shift for shift in stress.every_limit} for stress in stresses]
    rows = []
    for check in results.checks:
        shifts = [by_id.get(check.id) for by_id in by_scenario]
        # A limit on survival belongs to one scenario, and the survival horizon has its own table.
        if any(shifts) and (check.limit is not None or check.line) and not is_on_survival(check):
            rows.append(_row(results, check, list(zip(stresses, shifts, strict=True)), unit, of_headroom=of_headroom))
    kind: Kind = "money" if of_headroom else "number"
    columns = [
        Column(Message("Check"), width=4.2),
        Column(Message("Limit"), "number", 0.9),
        Column(Message("Now"), kind, 1),
        *(Column(translatable(stress.title), kind, 1.1) for stress in stresses),
    ]
    note = sentences(
        Message("A figure with no verdict beside or under it is within its limit."),
        Message("A starred scenario is at its worst, because something is not known.")
        if any(stress.missing for stress in stresses)
        else None,
    )
    for index, stress in enumerate(stresses, len(columns) - len(stresses)):
        if stress.missing:
            columns[index] = replace(columns[index], title=joined([columns[index].title, "*"], ""))
    title = None if of_headroom else Message("Every limit in each scenario")
    return Table(columns, rows, title, notes=[note], longest=len(rows), for_unprinted=_UNMOVED_LEFT_OUT)


def _row(
    results: Results, check: Check, under: Sequence[tuple[StressResult, Shift | None]], unit: Unit, *, of_headroom: bool
) -> Row:
    value, limit, headroom = figures_in_full(results, check, unit)
    now = _with_verdict(check, headroom if of_headroom else value)
    cells = [Cell(check.title, detail=detail_of(check)), limit, now]
    origins: list[Origin | None] = [None, Origin(check=check.id), Origin(check=check.id)]
    is_moved = False
    for stress, shift in under:
        if not shift:
            cells.append(Cell(Message("Not tested"), "text", is_prose=True))
            origins.append(None)
            continue
        otherwise = as_it_would_be(check, shift)
        is_same = (shift.would_be, shift.would_be_value) == (shift.status, shift.value)
        is_moved |= not is_same
        # Only the limit as it stands knows both ends of a range.
        value, _, headroom = figures_in_full(results, otherwise, unit) if is_same else figures_of(otherwise, unit)
        if not is_same and check.value is not None and figure_of(results, check).value is None:
            value = replace(value, note=Message("one end of a range"))
        cells.append(_with_verdict(otherwise, headroom if of_headroom else value))
        title = titled(translatable(stress.title), check.title)
        origins.append(replace(would_be_origin(check, about(stress)), title=title))
    return Row(cells, origins=origins, unprinted=check.status == "pass" and not is_moved)


def _with_verdict(check: Check, figure: Cell) -> Cell:
    """Any verdict but a pass is written out, so that it does not rest on colour."""
    if check.verdict == "nothing_to_test" or figure.value is None:
        return Cell(WORDS[check.verdict], "text", alert=check.status == "breach", is_prose=True)
    if check.verdict == "pass":
        return figure
    return replace(
        figure, note=joined([*filter(None, [figure.note]), WORDS[check.verdict]], "; "), notes_a_verdict=True
    )
