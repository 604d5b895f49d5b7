"""The observations of the last audit, each open or closed."""

from collections.abc import Iterator

from almcheck.model.messages import Message, sentences
from almcheck.model.results.audit import AuditFile, EarlierObservation
from almcheck.model.wording import counted, long_date
from almcheck.report.audit.document import Block, Column, Grid, Paragraph, Row, row
from almcheck.report.audit.parts import terms
from almcheck.report.audit.parts.observations import response_in_full


def earlier_in_brief(file: AuditFile) -> str:
    if not file.earlier:
        if file.earlier_as_of:
            return Message("The audit as at {day} left nothing to follow up.", day=long_date(file.earlier_as_of))
        return Message("No earlier report was given to follow up.")
    still_open = sum(earlier.status == "open" for earlier in file.earlier)
    return Message(
        "{observations} followed up: {open} still open and {closed} closed.",
        observations=counted(len(file.earlier), "observation"),
        open=still_open,
        closed=len(file.earlier) - still_open,
    )


def earlier_observations(file: AuditFile) -> Iterator[Block]:
    yield terms.section_heading(terms.EARLIER)
    last_audit = None
    if file.earlier and file.earlier_as_of:
        last_audit = Message("The last audit was as at {day}.", day=long_date(file.earlier_as_of))
    yield Paragraph(sentences(last_audit, earlier_in_brief(file)))
    if file.earlier:
        columns = [
            Column(Message("No."), 1.1),
            Column(Message("Observation"), 5.7),
            Column(Message("Rating"), 1.9),
            Column(Message("Status"), 2),
            Column(Message("Position now"), 6.3),
        ]
        yield Grid(columns, [_row(earlier, file) for earlier in file.earlier])


def _row(earlier: EarlierObservation, file: AuditFile) -> Row:
    raised = Paragraph(Message("It was first raised for {day}.", day=long_date(earlier.first_raised)), tone="soft")
    now = [Paragraph(earlier.says)]
    if earlier.now_number:
        now.append(Paragraph(Message("See observation {number}.", number=earlier.now_number)))
    elif earlier.status == "open":
        for response in earlier.responses:
            now += response_in_full(response, file.results.as_of)
    is_open = earlier.status == "open"
    status = Paragraph(Message("Still open"), tone="red") if is_open else Paragraph(terms.CLOSED, tone="green")
    rating = terms.rated(earlier.rating) if earlier.rating else Message("Not rated")
    return row(str(earlier.number), [earlier.title, raised], rating, status, now)
