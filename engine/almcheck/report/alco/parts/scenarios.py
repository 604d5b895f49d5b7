"""The stress scenarios: what each does, its ladder, and each limit's figure under it. The worst is first."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from math import inf

from almcheck.model.messages import Message, Plural, joined, sentences
from almcheck.model.results.base import Check
from almcheck.model.results.challenge import Shift, StressedLadder, StressResult
from almcheck.model.results.statements import BucketInfo, LiquidityStatement
from almcheck.model.results.survival import YEAR
from almcheck.model.wording import listed
from almcheck.report.alco.columns import bounded, without_empty_columns
from almcheck.report.alco.extent import Extent, left_out
from almcheck.report.alco.standing import Standing, slack
from almcheck.report.figures import shown
from almcheck.report.labels import translatable
from almcheck.report.prose import in_unit, title_of
from almcheck.report.sections.stress_matrix import limit_matrices
from almcheck.report.sections.stresses import bearing
from almcheck.report.table import Cell, Column, Row, Section, Table
from almcheck.report.verdict import WORDS

_TITLE = Message("Stress scenarios")
_LIQUIDITY = "structural_liquidity"
# What fits across the page: scenarios side by side, and the digits and spaces of a ladder's row.
_MOST_ACROSS = 7
_LETTERS_OF_A_LADDER = 96
_MOST_BUCKETS = 9
_BASES = {
    "assumption": Message("Assumed"),
    "text": Message("From the text"),
    "policy": Message("The lender's own"),
}


def section(standing: Standing, extent: Extent) -> Section:
    if not standing.scenarios:
        return Section("scenarios", _TITLE, paragraphs=[Message("No scenario was run on this book.")])
    kept, left = extent.split(standing.scenarios, 1)
    says = sentences(Message("What would follow if things went wrong, the worst first."), bearing(standing.results))
    tables = [_list(standing, kept, left, extent), _ladders(standing, kept, extent)]
    tables += _whole_matrices(standing) if extent.is_whole else [_limits(standing, kept, extent)]
    return Section("scenarios", _TITLE, paragraphs=[says], tables=tables, sheet="Scenarios")


def _numbered(standing: Standing, stress: StressResult) -> str:
    return joined([standing.number_of(stress), stress.title], ". ")


def _list(standing: Standing, kept: list[StressResult], left: list[StressResult], extent: Extent) -> Table:
    columns = [
        Column(Message("Scenario"), width=10.5),
        Column(Message("Sizes"), width=1.5),
        Column(Message("Limits in breach"), "count", 1.1),
        Column(Message("Not evaluated"), "count", 1.25),
        Column(Message("Change in earnings"), "money", 1.3),
        Column(Message("Change in equity"), "money", 1.3),
    ]
    if extent.is_whole:
        columns.append(Column(Message("Source"), width=4, is_prose=True))
    rows = []
    for stress in kept:
        verdicts = standing.verdicts_under(stress)
        cells = [
            Cell(_numbered(standing, stress), note=_about(standing, stress, extent)),
            Cell(_BASES.get(stress.basis or "")),
            Cell(verdicts.count("breach"), alert="breach" in verdicts),
            Cell(verdicts.count("not_evaluated") or None),
            Cell(stress.earnings_change),
            Cell(stress.equity_change),
            Cell(stress.citation),
        ]
        rows.append(Row(cells[: len(columns)]))
    notes: list[str] = [Message("The limits in breach include any that are in breach already.")]
    if standing.has_minimum:
        notes.append(Message("A limit on survival counts in every row, with the verdict that it has on page one."))
    if left:
        notes.append(_scenarios_left(standing, left))
    return without_empty_columns(Table(columns, rows, notes=[sentences(*notes)]))


def _about(standing: Standing, stress: StressResult, extent: Extent) -> str | None:
    effects = [in_unit(effect, standing.unit) for effect in stress.effects]
    unknown = Message("It is shown at its worst, for want of {facts}.", facts=listed(stress.missing))
    says = translatable(stress.says) if stress.says else None
    if extent.is_whole:
        return sentences(says, *effects, unknown if stress.missing else None)
    at_worst = Message("At worst, as some facts are not known.") if stress.missing else None
    return sentences(at_worst, extent.sentence(says or sentences(*effects)) if extent.has_room_for_remarks else None)


def _scenarios_left(standing: Standing, left: Sequence[StressResult]) -> Message:
    more = Plural("{count} more scenario", "{count} more scenarios", len(left))
    return left_out(more, [verdict for stress in left for verdict in set(standing.verdicts_under(stress))])


def _ladders(standing: Standing, kept: list[StressResult], extent: Extent) -> Table:
    statement = standing.results.statements.structural_liquidity
    stressed = [stress for stress in kept if _LIQUIDITY in stress.ladders]
    if not statement or not stressed:
        return Table([], [])
    ladders: list[tuple[str, LiquidityStatement | StressedLadder]] = [(Message("Base case"), statement)]
    ladders += [(_numbered(standing, stress), stress.ladders[_LIQUIDITY]) for stress in stressed]
    gaps = [gap for _, ladder in ladders for gap in ladder.cumulative_gap.values()]
    buckets = statement.buckets if extent.is_whole else _first_buckets(standing, statement, gaps)
    columns = [Column(Message("Scenario"), width=3)]
    columns += [Column(translatable(bucket.label), "money", 9 / len(buckets)) for bucket in buckets]
    rows = [
        Row(
            [title, *(ladder.cumulative_gap[bucket.id] for bucket in buckets)],
            "total" if ladder is statement else "plain",
        )
        for title, ladder in ladders
    ]
    notes: list[str] = [Message("Inflows less outflows up to the end of each bucket, before contingency funding.")]
    if unmoved := [stress for stress in kept if _LIQUIDITY not in stress.ladders]:
        notes.append(Message("As in the base case: {scenarios}.", scenarios=_numbers(standing, unmoved)))
    if later := len(statement.buckets) - len(buckets):
        notes.append(left_out(Plural("{count} later bucket", "{count} later buckets", later)))
    return Table(columns, rows, Message("The ladder in each scenario: cumulative gap"), notes=[sentences(*notes)])


def _first_buckets(standing: Standing, statement: LiquidityStatement, gaps: Sequence[Decimal]) -> list[BucketInfo]:
    """Those of the first year, if their figures fit across the page. A leap year has a day more."""
    longest = max(len(shown(gap, "money", standing.unit)) for gap in gaps)
    as_of = standing.results.as_of
    in_the_year = [bucket for bucket in statement.buckets if bucket.ends and (bucket.ends - as_of).days <= YEAR + 1]
    return (in_the_year or statement.buckets)[: max(1, min(_MOST_BUCKETS, _LETTERS_OF_A_LADDER // (longest + 2)))]


def _limits(standing: Standing, kept: list[StressResult], extent: Extent) -> Table:
    """Limits down, and scenarios across. It has only those of either that make a difference."""
    shifts = {stress.id: {shift.id: shift for shift in stress.every_limit} for stress in standing.scenarios}
    moved = {shift.id for stress in standing.scenarios for shift in stress.limits}

    def under_each(check: Check) -> list[Shift]:
        return [by_limit[check.id] for by_limit in shifts.values() if check.id in by_limit]

    def rank(check: Check) -> tuple[bool, bool, bool, float]:
        verdicts = {shift.would_be for shift in under_each(check)}
        nearest = min((slack(check, shift.would_be_value) for shift in under_each(check)), default=inf)
        return check.id not in moved, "breach" not in verdicts, "not_evaluated" not in verdicts, nearest

    ranked = sorted((check for check in standing.limits if under_each(check)), key=rank)
    across = [stress for stress in kept if stress.limits]
    if not across or not ranked:
        return Table([], [], paragraphs=[Message("No scenario shown here changes the figure of a limit.")])
    across, not_across = extent.split(across, len(across), _MOST_ACROSS)
    limits, left = extent.split(ranked, 1, len(moved))

    columns = [
        Column(Message("Limit"), width=13 - len(across)),
        Column(Message("Allowed"), "number", 2),
        Column(Message("Now"), "number", 1.5),
        *(Column(standing.number_of(stress), "number", 1.5) for stress in across),
    ]
    rows = []
    for check in limits:
        value, limit, _ = standing.cells_of(check, standing.results)
        figures = [_would_be(standing, check, shifts[stress.id].get(check.id)) for stress in across]
        rows.append(Row([title_of(check), bounded(limit, check), value, *figures]))
    notes: list[str] = [Message("A figure in bold red is in breach.")]
    notes += _not_in_the_matrix(standing, kept)
    if left:
        more = Plural("{count} more limit", "{count} more limits", len(left))
        notes.append(left_out(more, [verdict for check in left for verdict in _verdicts(under_each(check))]))
    if not_across:
        notes.append(_scenarios_left(standing, not_across))
    title = Message("Each limit in each scenario")
    return Table(columns, rows, title, notes=[sentences(*notes)])


def _whole_matrices(standing: Standing) -> list[Table]:
    notes = _not_in_the_matrix(standing, [stress for stress in standing.scenarios if not stress.ladders])
    matrices = limit_matrices(standing.results, standing.scenarios)
    return [replace(matrix, notes=[*matrix.notes, *notes]) for matrix in matrices]


def _not_in_the_matrix(standing: Standing, stresses: Sequence[StressResult]) -> list[str]:
    notes: list[str] = []
    if idle := [stress for stress in stresses if not stress.limits]:
        numbers = _numbers(standing, idle)
        notes.append(Message("These change no limit's figure, and have no column: {scenarios}.", scenarios=numbers))
    if standing.has_minimum:
        notes.append(Message("The limits on survival are under “Survival horizon”."))
    return notes


def _numbers(standing: Standing, stresses: Sequence[StressResult]) -> str:
    return listed([standing.number_of(stress) for stress in stresses])


def _verdicts(shifts: Sequence[Shift]) -> set[str]:
    return {shift.would_be for shift in shifts}


def _would_be(standing: Standing, check: Check, shift: Shift | None) -> Cell:
    if not shift:
        return Cell(None)
    is_breach = shift.would_be == "breach"
    if shift.would_be == "not_evaluated" or (is_breach and shift.would_be_value is None):
        return Cell(WORDS[shift.would_be], "text", alert=is_breach)
    return standing.cell_like(check, shift.would_be_value, alert=is_breach)
