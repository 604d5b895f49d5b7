"""What page one says of a run. `html_file` calls this.

The cautions and every breach are always shown. The other findings, and then a chart, follow for as long as the sheet is
estimated to have room.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from math import ceil
from typing import NamedTuple

from almcheck.model.messages import Message, Plural, joined
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.wording import counted
from almcheck.report import verdict
from almcheck.report.citations import Sources
from almcheck.report.evidence import unreached
from almcheck.report.figures import Unit, short_date
from almcheck.report.labels import translatable
from almcheck.report.layout import Layout, ShownTable
from almcheck.report.limits import limits_of
from almcheck.report.prose import amount_in, message_of, title_of
from almcheck.report.sections.checks import figures_in_full, use_of_limits
from almcheck.report.sections.findings import detail_of
from almcheck.report.table import Cell, Column, LimitChart, Row, Table

_BREACH_COLUMNS = (
    Column(Message("Breach"), width=6.4),
    Column(Message("Value"), "number", 2.3),
    Column(Message("Limit"), "number", 2.1),
    Column(Message("Cure, or amount past the limit"), width=4.9, is_prose=True),
    Column(Message("Source"), width=4.2),
)
# Heights as paper.css sets them. The estimates err towards a shorter page.
_ROOM_UNDER_VERDICT_MM = 132
_LINE_MM = 4
_LINE_OF_NAME_MM = 9
_AROUND_A_CAUTION_MM = 5
_AROUND_A_FINDING_MM = 2
_BAR_MM = 4.6
_AROUND_THE_CHART_MM = 20
# The unit, the headings and the note of the table of breaches.
_LINES_AROUND_BREACHES = 3
# Letters to a line.
_LETTERS_ACROSS = 128
_LETTERS_OF_MESSAGE = 84
_LETTERS_OF_CITATION = 30
_LETTERS_OF_NAME = 48
_FEWEST_BARS = 4
# Letters in a list of what was not tested.
_LONGEST_LIST = 150


class Untested(NamedTuple):
    """As in "Not covered" and "para 12; para 14."."""

    heading: str
    which: str


@dataclass
class PageOne:
    """`findings` are told in sentences under the table of breaches, and `more` counts those that did not fit."""

    cautions: list[str]
    findings: list[Check]
    breaches: ShownTable | None = None
    more: str = ""
    untested: list[Untested] = field(default_factory=list)
    chart: LimitChart | None = None


def page_one(results: Results, layout: Layout) -> PageOne:
    found = verdict.leading_findings(results)
    page = PageOne(cautions(results), findings=[])
    room: float = _ROOM_UNDER_VERDICT_MM - _LINE_OF_NAME_MM * (len(results.name) // _LETTERS_OF_NAME)
    # The first line of the tally has its room already.
    room -= _LINE_MM * _lines(layout.say(verdict.tally(results)), _LETTERS_ACROSS)
    for caution in page.cautions:
        room -= _lines(layout.say(caution), _LETTERS_ACROSS) * _LINE_MM + _AROUND_A_CAUTION_MM
    if breaches := [check for check in found if check.status == "breach"]:
        page.breaches = layout.table(_breaches(results, breaches, layout.unit))
        room -= _table_height(page.breaches)

    # Flags come first, because what was not evaluated is also named in the side panel.
    others = [check for check in found if check.status == "flag"]
    others += [check for check in found if check.status == "not_evaluated"]
    for check in others:
        room -= _finding_height(check, layout)
        if room < _LINE_MM:
            break
        page.findings.append(check)
    unshown = others[len(page.findings) :]
    if unshown:
        page.more = Message(
            "Under Findings, and not shown here: {findings}, none a breach.",
            findings=counted(len(unshown), "more finding"),
        )
    page.untested = list(_untested(results, unshown))

    bars = int((room - _AROUND_THE_CHART_MM) / _BAR_MM)
    if bars >= _FEWEST_BARS:
        page.chart = use_of_limits(results, bars)
    return page


def cautions(results: Results) -> list[str]:
    """The warnings, with each doubt named by its title. What was not prepared is left to the side panel."""
    said = [
        *verdict.warnings_of_doubts(results, name_of=lambda doubt: joined(["“", title_of(doubt), "”"], "")),
        *verdict.warnings_of_rulebook(results),
        *verdict.warnings_of_basis(results),
    ]
    hidden = []
    for reconciliation in results.reconciliations:
        for change in reconciliation.verdict_changes:
            if change.filed == "pass" and change.recomputed == "breach":
                hidden.append(change.title)
    if hidden:
        said.append(
            Message(
                "The filed return shows a pass where the positions give a breach: {limits}.",
                limits=joined(hidden, "; "),
            )
        )
    return said


def _breaches(results: Results, breaches: Sequence[Check], unit: Unit) -> Table:
    sources = Sources(breaches)
    rows = []
    for check in breaches:
        if check.value is None:
            # The title of a check without a figure says what should hold, and not what was found.
            breach = Cell(message_of(check, unit), detail=detail_of(check), is_prose=True)
        else:
            breach = Cell(title_of(check), detail=detail_of(check))
        value, limit, _ = figures_in_full(results, check, unit)
        rows.append(Row([breach, value, limit, _cure(check, unit), sources.of(check)]))
    return Table(_BREACH_COLUMNS, rows, notes=sources.notes, longest=len(rows))


def _cure(check: Check, unit: Unit) -> Message:
    """An amount past a limit is not called a cure: to make it good may also move what it is measured against."""
    if cure := check.cure:
        amount = amount_in(unit, cure.amount, up=True)
        if check.line:
            return Message("Add {amount}", amount=amount)
        if cure.not_before:
            return Message(
                "Add {amount}, {first} to {last}",
                amount=amount,
                first=short_date(cure.not_before),
                last=short_date(cure.by),
            )
        return Message("Add {amount} by {day}", amount=amount, day=short_date(cure.by))
    if check.headroom is None or check.headroom >= 0 or check.id.startswith("reconciliation."):
        return Message("See Findings")
    amount = amount_in(unit, -check.headroom, up=True)
    if check.bound == "at_least":
        return Message("{amount} short", amount=amount)
    return Message("{amount} over", amount=amount)


def _untested(results: Results, unshown: Sequence[Check]) -> Iterator[Untested]:
    """The regulator's paragraphs are only counted. An annex says what each asks."""
    if number := verdict.counts(results)["not_evaluated"]:
        titles = [title_of(check) for check in unshown if check.status == "not_evaluated"]
        yield Untested(Message("Not evaluated"), _some_of(counted(number, "check"), number, titles))
    if idle := [title_of(check) for check in limits_of(results) if check.verdict == "nothing_to_test"]:
        yield Untested(Message("Limits with nothing to test"), _some_of(counted(len(idle), "limit"), len(idle), idle))
    if forms := [translatable(form.title) for form in results.unprepared]:
        returns = Plural("{count} return", "{count} returns", len(forms))
        yield Untested(Message("Not prepared"), _some_of(returns, len(forms), forms, 2 * _LONGEST_LIST))
    statuses = [paragraph.status for paragraph in results.rulebook.coverage]
    numbers = {
        Message("Nothing in these files to test"): len(unreached(results)),
        Message("Left to judgement"): statuses.count("judgement"),
        Message("Not covered"): statuses.count("not_covered"),
    }
    for heading, number in numbers.items():
        if number:
            yield Untested(heading, Plural("{count} requirement.", "{count} requirements.", number))


def _some_of(how_many: str, number: int, titles: Sequence[str], most_letters: int = _LONGEST_LIST) -> Message:
    """All the titles if they fit. Otherwise their number, with as many as fit."""
    if not titles:
        return Message("{clause}.", clause=how_many)
    kept = [titles[0]]
    for title in titles[1:]:
        if len("; ".join([*kept, title])) > most_letters:
            break
        kept.append(title)
    if len(kept) == number:
        return Message("{clause}.", clause=joined(kept, "; "))
    return Message(
        "{clause}.", clause=Message("{checks}, among them {titles}", checks=how_many, titles=joined(kept, "; "))
    )


def _finding_height(check: Check, layout: Layout) -> float:
    message = layout.say(message_of(check, layout.unit))
    lines = max(_lines(message, _LETTERS_OF_MESSAGE), _lines(check.citation, _LETTERS_OF_CITATION), 2)
    return lines * _LINE_MM + _AROUND_A_FINDING_MM


def _table_height(table: ShownTable) -> float:
    letters_by_column = [_LETTERS_ACROSS * heading.width / 100 for heading in table.headings]
    lines = _LINES_AROUND_BREACHES
    if table.headings[0].hi:
        lines += 1
    for row in table.rows:
        cells = zip(row.cells, letters_by_column, strict=True)
        lines += max(_lines(cell.en, letters) + _lines(cell.hi + cell.note, letters) for cell, letters in cells)
    # A millimetre parts each row from the next.
    return lines * _LINE_MM + len(table.rows)


def _lines(text: str, letters_to_a_line: float) -> int:
    return ceil(len(text) / letters_to_a_line)
