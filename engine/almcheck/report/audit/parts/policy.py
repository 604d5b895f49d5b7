"""The policy checklist in brief: how many duties are met, and those that are not. The working papers have it whole."""

from collections import Counter
from collections.abc import Iterator

from almcheck.model.messages import Message, joined, lower_first
from almcheck.model.results import Results
from almcheck.model.results.checklist import Checklist, DutyRow, Standing
from almcheck.model.wording import counted, listed, long_date
from almcheck.report.audit.document import Block, Column, Grid, Paragraph, Row, row
from almcheck.report.audit.parts import terms
from almcheck.report.audit.wording import AsWritten
from almcheck.report.audit.working_papers import index
from almcheck.report.labels import translatable

_MET = Message("Met")
_PARTLY = Message("Partly met")
_NOT_MET = Message("Not met")
_NOT_FOUND = Message("Not found")
_UNCONFIRMED = Message("Not confirmed")
_STANDINGS: dict[Standing, str] = {
    "met": _MET,
    "partly_met": _PARTLY,
    "not_met": _NOT_MET,
    "not_found": _NOT_FOUND,
    "proposed": _UNCONFIRMED,
    "not_read": Message("Not read"),
    "not_applicable": Message("Not applicable"),
}


def policy(results: Results) -> Iterator[Block]:
    yield terms.section_heading(terms.POLICY)
    checklist = results.policy_checklist
    if not checklist or not checklist.rows:
        yield Paragraph(Message("No written policy was compared with the regulator's requirements for this report."))
        return
    yield Paragraph(_how_it_was_read(checklist))
    yield _counts(checklist)
    if short := [duty for duty in checklist.duties if duty.falls_short]:
        columns = [Column(Message("Duty"), 7), Column(Message("Finding"), 2.2), Column(Message("Gap"), 7.8)]
        yield Grid(columns, list(map(_shortfall, short)))
    whole = Message("{paper} has every duty, with its paragraph and its clause.", paper=index.POLICY.reference)
    yield Paragraph(whole, "note")


def policy_in_brief(results: Results) -> str | None:
    checklist = results.policy_checklist
    if not checklist or not checklist.rows:
        return None
    counts = Counter(duty.standing for duty in checklist.duties)
    phrases = [
        Message("{number} {standing}", number=counts[standing], standing=lower_first(words))
        for standing, words in _STANDINGS.items()
        if counts[standing]
    ]
    return Message(
        "Of {items} on the checklist: {standings}.", items=counted(counts.total(), "item"), standings=listed(phrases)
    )


def _how_it_was_read(checklist: Checklist) -> str:
    said: list[str] = []
    if checklist.document:
        said.append(Message("The written policy was compared with what the regulator requires of it."))
    else:
        said.append(Message("No written policy was given. A duty that was not read is not known to be met."))
    if checklist.confirmed_by and checklist.confirmed_on:
        said.append(
            Message(
                "The findings were confirmed by {person} on {day}.",
                person=AsWritten(checklist.confirmed_by),
                day=long_date(checklist.confirmed_on),
            )
        )
    if any(duty.standing == "proposed" for duty in checklist.duties):
        said.append(Message("A passage that nobody has confirmed does not count as meeting its duty."))
    return joined(said, " ")


def _counts(checklist: Checklist) -> Grid:
    found = {duty.standing for duty in checklist.duties}
    standings = [standing for standing in _STANDINGS if standing in found]
    columns = [Column(_STANDINGS[standing], 1, is_figure=True) for standing in standings]
    rows = []
    for group in dict.fromkeys(duty.group for duty in checklist.duties):
        counts = Counter(duty.standing for duty in checklist.duties if duty.group == group)
        rows.append(row(translatable(group), *(str(counts[standing] or "") for standing in standings)))
    totals = Counter(duty.standing for duty in checklist.duties)
    cells = [Message("Total"), *(str(totals[standing]) for standing in standings)]
    rows.append(row(*(Paragraph(cell, tone="strong") for cell in cells)))
    return Grid([Column(Message("Subject"), max(2, 8 - len(columns))), *columns], rows)


def _shortfall(duty: DutyRow) -> Row:
    return row(
        [translatable(duty.title), Paragraph(translatable(duty.citation), tone="soft")],
        Paragraph(_STANDINGS[duty.standing], tone="red" if duty.standing == "not_met" else "amber"),
        duty.gap or translatable(duty.says),
    )
