"""The section that gives each finding with management's response, its owner and its target date."""

from datetime import date

from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.responses import Response
from almcheck.model.wording import counted, long_date
from almcheck.report.table import Cell, Column, Row, Section, Table, Value
from almcheck.report.verdict import findings

TITLE = Message("Management's responses")
COLUMNS = (
    Column(Message("Management's reply"), width=5.5),
    Column(Message("Person responsible"), width=2),
    Column(Message("Target date"), "date", 1.4),
)


def sections(results: Results) -> list[Section]:
    answered = [check for check in findings(results) if check.id in results.responses]
    if not answered:
        return []
    rows = [Row([check.status, check.title, *cells(results, check)]) for check in answered]
    table = Table(
        [Column(Message("Verdict"), "status", 1.3), Column(Message("Finding"), width=4), *COLUMNS],
        rows,
        longest=len(rows),
    )
    return [Section("responses", TITLE, paragraphs=[caution(results)], tables=[table], sheet="Responses")]


def caution(results: Results) -> str:
    said = [Message("The replies are management's own words. They change no verdict.")]
    if unanswered := sum(check.id not in results.responses for check in findings(results)):
        said.append(Message("No response has been given to {findings}.", findings=counted(unanswered, "other finding")))
    return sentences(*said)


def cells(results: Results, check: Check) -> tuple[Value | Cell, ...]:
    """For the three COLUMNS."""
    response = results.responses.get(check.id)
    if not response:
        return None, None, None
    return reply(response, results.as_of), response.owner, target(response, results.as_of)


def reply(response: Response, as_of: date) -> Cell:
    if response.given_for and response.given_for < as_of:
        return Cell(response.response, note=Message("Carried forward from {day}.", day=long_date(response.given_for)))
    return Cell(response.response)


def target(response: Response, as_of: date) -> Cell:
    if response.due and response.due < as_of:
        return Cell(response.due, note=Message("Overdue"), alert=True)
    return Cell(response.due)
