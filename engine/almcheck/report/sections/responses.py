"""Each finding with management's response, its owner and its date."""

from datetime import date

from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.responses import Response
from almcheck.model.wording import counted, long_date
from almcheck.report.table import Cell, Column, Row, Section, Table, Value
from almcheck.report.verdict import findings

TITLE = "Management's responses"
COLUMNS = (
    Column("Management's reply", width=5.5),
    Column("Person responsible", width=2),
    Column("Target date", "date", 1.4),
)


def sections(results: Results) -> list[Section]:
    answered = [one for one in findings(results) if one.id in results.responses]
    rows = [Row([one.status, one.title, *cells(results, one)]) for one in answered]
    table = Table([Column("Verdict", "status", 1.3), Column("Finding", width=4), *COLUMNS], rows, longest=len(rows))
    return [Section("responses", TITLE, None, [caution(results)], [table], "Responses")] if rows else []


def caution(results: Results) -> str:
    says = "The replies are management's own words. They change no verdict."
    if unanswered := sum(one.id not in results.responses for one in findings(results)):
        says += f" No response has been given to {counted(unanswered, 'other finding')}."
    return says


def cells(results: Results, check: Check) -> tuple[Value | Cell, ...]:
    one = results.responses.get(check.id)
    return (reply(one, results.as_of), one.owner, target(one, results.as_of)) if one else (None, None, None)


def reply(one: Response, as_of: date) -> Cell:
    earlier = one.given_for and one.given_for < as_of
    note = f"Carried forward from {long_date(one.given_for)}." if earlier and one.given_for else None
    return Cell(one.response, note=note)


def target(one: Response, as_of: date) -> Cell:
    late = bool(one.due and one.due < as_of)
    return Cell(one.due, note="Overdue" if late else None, alert=late)
