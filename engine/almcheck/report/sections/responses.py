"""Each finding with management's response, its owner and its date."""

from datetime import date

from almcheck.model.results import Results
from almcheck.model.results.responses import Response
from almcheck.model.wording import counted, long_date
from almcheck.report.table import Cell, Column, Row, Section, Table
from almcheck.report.verdict import findings

_COLUMNS = (
    Column("Verdict", "status", 1.3),
    Column("Finding", width=4),
    Column("Management's reply", width=7),
    Column("Person responsible", width=2),
    Column("Target date", "date", 1.4),
)


def sections(results: Results) -> list[Section]:
    found = findings(results)
    rows = [
        Row([check.status, check.title, reply(one, results.as_of), one.owner, target(one, results.as_of)])
        for check in found
        if (one := results.responses.get(check.id))
    ]
    says = "These are management's own words. They change no verdict."
    if unanswered := len(found) - len(rows):
        says += f" No response has been given to {counted(unanswered, 'other finding')}."
    table = Table(_COLUMNS, rows, longest=len(rows))
    return [Section("responses", "Management's responses", None, [says], [table], "Responses")] if rows else []


def reply(one: Response, as_of: date) -> Cell:
    earlier = one.given_for and one.given_for < as_of
    note = f"Carried forward from {long_date(one.given_for)}." if earlier and one.given_for else None
    return Cell(one.response, note=note)


def target(one: Response, as_of: date) -> Cell:
    late = bool(one.due and one.due < as_of)
    return Cell(one.due, note="Overdue" if late else None, alert=late)
