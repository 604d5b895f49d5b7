"""What page one says of a run, and how much of the rest fits on its sheet. No breach is ever left out."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import ceil

from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.wording import counted
from almcheck.report import verdict
from almcheck.report.evidence import unreached
from almcheck.report.figures import Unit, shown
from almcheck.report.layout import Layout, ShownTable
from almcheck.report.prose import amount_in, message_of, title_of
from almcheck.report.sections.checks import Sources, figures_of, use_of_limits
from almcheck.report.sections.findings import detail_of
from almcheck.report.table import Cell, Column, LimitChart, Row, Table

_COLUMNS = (
    Column("Breach", width=6.4),
    Column("Value", "number", 2.3),
    Column("Limit", "number", 2.1),
    Column("Cure, or amount past the limit", width=4.9),
    Column("Source", width=4.2),
)
# The room under the verdict, as paper.css sets it. The estimates err towards a shorter page.
_ROOM_MM, _LINE_MM, _NAME_MM, _BAR_MM, _CHART_MM = 132, 4, 9, 4.6, 20
# Letters to a line.
_WIDE, _MESSAGE, _CITATION, _NAME = 128, 84, 30, 48
_FEWEST_BARS, _LONGEST_LIST = 4, 150


@dataclass
class PageOne:
    """`findings` are told in sentences under the table of breaches, and `more` counts those that did not fit."""

    cautions: list[str]
    findings: list[Check]
    breaches: ShownTable | None = None
    more: str = ""
    untested: list[str] = field(default_factory=list)
    chart: LimitChart | None = None


def page_one(results: Results, layout: Layout) -> PageOne:
    found, said = verdict.leading_findings(results), cautions(results)
    breaches = [one for one in found if one.status == "breach"]
    table = layout.table(_breaches(breaches, layout.unit)) if breaches else None
    room = _ROOM_MM - _NAME_MM * (len(results.name) // _NAME) - (_height(table) if table else 0)
    room -= sum(_lines(one, _WIDE) * _LINE_MM + 5 for one in said)
    # What was not evaluated is also named beside them, so flags have the first claim.
    others, told = sorted(found[len(breaches) :], key=lambda one: one.status != "flag"), []
    for one in others:
        lines = max(_lines(message_of(one, layout.unit), _MESSAGE), _lines(one.citation, _CITATION), 2)
        if (room := room - lines * _LINE_MM - 2) < _LINE_MM:
            break
        told.append(one)
    left = others[len(told) :]
    more = f"Under Findings, and not shown here: {counted(len(left), 'more finding')}, none a breach." if left else ""
    bars = int((room - _CHART_MM) / _BAR_MM)
    chart = use_of_limits(results, bars) if bars >= _FEWEST_BARS else None
    return PageOne(said, told, table, more, _untested(results, left), chart)


def cautions(results: Results) -> list[str]:
    """The warnings, each doubt under its title. What was not prepared has a place of its own."""
    said = [one for one in verdict.warnings(results) if not one.startswith(verdict.NOT_ASKED_FOR)]
    for doubt in (one for one in results.checks if one.grave or one.accepted):
        for end in ",. ":
            said = [one.replace(f" {doubt.id}{end}", f" “{title_of(doubt)}”{end}", 1) for one in said]
    changes = (one for found in results.reconciliations for one in found.verdict_changes)
    if hidden := [one.title for one in changes if (one.filed, one.recomputed) == ("pass", "breach")]:
        said.append(f"The filed return shows a pass where the positions give a breach: {'; '.join(hidden)}.")
    return said


def _breaches(breaches: Sequence[Check], unit: Unit) -> Table:
    sources, rows = Sources(breaches), []
    for check in breaches:
        # The title of a check without a figure says what should hold, and not what was found.
        said = message_of(check, unit) if check.value is None else title_of(check)
        figures = figures_of(check, unit)[:2]
        rows.append(Row([Cell(said, detail=detail_of(check)), *figures, _cure(check, unit), sources.of(check)]))
    return Table(_COLUMNS, rows, notes=sources.notes, longest=len(rows))


def _cure(check: Check, unit: Unit) -> str:
    """An amount past a limit is not called a cure: to make it good may also move what it is measured against."""
    if cure := check.cure:
        by = shown(cure.by, "date", unit)
        when = f", {shown(cure.not_before, 'date', unit)} to {by}" if cure.not_before else f" by {by}"
        return f"Add {amount_in(unit, cure.amount, up=True)}{when if not check.line else ''}"
    if check.headroom is None or check.headroom >= 0 or check.id.startswith("reconciliation."):
        return "See Findings"
    return f"{amount_in(unit, -check.headroom, up=True)} {'short' if check.bound == 'at_least' else 'over'}"


def _untested(results: Results, unshown: Sequence[Check]) -> list[str]:
    said = []
    if count := verdict.counts(results)["not_evaluated"]:
        titles = [title_of(one) for one in unshown if one.status == "not_evaluated"]
        said.append(f"Not evaluated: {counted(count, 'check')}{f', among them {_some(titles)}' if titles else ''}.")
    if results.unprepared:
        said.append(f"Not prepared: {_some([one.title for one in results.unprepared], 2 * _LONGEST_LIST)}.")
    if lacking := unreached(results):
        said.append(f"Nothing in these files to test: {_some([one.cite for one in lacking], _LONGEST_LIST // 2)}.")
    for status, heading, longest in (("judgement", "Left to judgement", 1), ("not_covered", "Not covered", 2)):
        if cites := [one.cite for one in results.rulebook.coverage if one.status == status]:
            said.append(f"{heading}: {_some(cites, _LONGEST_LIST // longest)}.")
    return said


def _some(names: Sequence[str], longest: int = _LONGEST_LIST) -> str:
    kept = max(1, sum(len("; ".join(names[: at + 1])) <= longest for at in range(len(names))))
    return "; ".join([*names[:kept], *[f"and {len(names) - kept} more"] * (kept < len(names))])


def _height(table: ShownTable) -> float:
    letters = [_WIDE * one.width / 100 for one in table.headings]
    lines = sum(
        max(_lines(cell.en, fit) + _lines(cell.hi + cell.note, fit) for cell, fit in zip(row, letters, strict=True))
        for row in (one.cells for one in table.rows)
    )
    return (lines + 3 + bool(table.headings[0].hi)) * _LINE_MM + len(table.rows)


def _lines(text: str, letters: float) -> int:
    return ceil(len(text) / letters)
