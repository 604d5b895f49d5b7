"""The policy checklist in brief: how many duties are met, and those that are not. The working papers have it whole."""

from collections import Counter
from collections.abc import Iterator

from almcheck.model.messages import Message, Plural, lower_first, sentences
from almcheck.model.results import Results
from almcheck.model.results.checklist import Checklist, DutyRow, Standing
from almcheck.model.wording import listed, long_date
from almcheck.report.audit.document import Block, Column, Grid, Paragraph, Row, row
from almcheck.report.audit.parts import terms
from almcheck.report.audit.wording import AsWritten
from almcheck.report.audit.working_papers import index
from almcheck.report.labels import translatable

_STANDINGS: dict[Standing, str] = {
    "met": Message("Met"),
    "partly_met": Message("Partly met"),
    "not_met": Message("Not met"),
    "not_found": Message("Not found"),
    "proposed": Message("Not confirmed"),
    "not_read": Message("Not read"),
    "not_applicable": Message("Not applicable"),
}
_UNREAD = Message("No written policy was read, so its duties are not known to be met.")


def policy(results: Results) -> Iterator[Block]:
    yield terms.section_heading(terms.POLICY)
    checklist = results.policy_checklist
    if not checklist or not checklist.rows:
        yield Paragraph(Message("No written policy was compared with the regulator's requirements for this report."))
        return
    if _is_unread(checklist):
        yield Paragraph(sentences(_UNREAD, Message("{paper} lists them.", paper=index.POLICY.reference)))
        return
    yield Paragraph(_how_it_was_read(checklist))
    if unconfirmed := unconfirmed_duties(results):
        yield Paragraph(Message("[The auditor to give {matter}]", matter=unconfirmed), tone="to_fill")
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
    if _is_unread(checklist):
        return _UNREAD
    counts = Counter(duty.standing for duty in checklist.duties)
    phrases = [_number_of(standing, checklist) for standing in _STANDINGS if counts[standing]]
    return Plural(
        "Of {count} duty: {standings}.", "Of {count} duties: {standings}.", counts.total(), standings=listed(phrases)
    )


def _number_of(standing: Standing, checklist: Checklist) -> str:
    """An observation leaves the optional duties out, so their number is given."""
    duties = [duty for duty in checklist.duties if duty.standing == standing]
    said = Message("{number} {standing}", number=len(duties), standing=lower_first(_STANDINGS[standing]))
    optional = sum(duty.optional for duty in duties)
    if not optional or standing in ("met", "not_applicable"):
        return said
    return Message("{duties} ({number} of them optional)", duties=said, number=optional)


def unconfirmed_duties(results: Results) -> str | None:
    """What the auditor has still to give, while a duty is only proposed."""
    duties = results.policy_checklist.duties if results.policy_checklist else []
    number = sum(duty.standing == "proposed" for duty in duties)
    if not number:
        return None
    return Plural(
        "a confirmed finding on {count} duty of the written policy",
        "a confirmed finding on {count} duties of the written policy",
        number,
    )


def _is_unread(checklist: Checklist) -> bool:
    return {duty.standing for duty in checklist.rows} - {"not_applicable"} == {"not_read"}


def _how_it_was_read(checklist: Checklist) -> str:
    said: list[str] = []
    if checklist.document:
        said.append(Message("The written policy was compared with what the regulator requires of it."))
    if any(duty.standing == "not_read" for duty in checklist.rows):
        said.append(Message("A duty that was not read is not known to be met."))
    if checklist.confirmed_by and checklist.confirmed_on:
        said.append(
            Message(
                "The findings were confirmed by {person} on {day}.",
                person=AsWritten(checklist.confirmed_by),
                day=long_date(checklist.confirmed_on),
            )
        )
    if checklist.confirmed_by and checklist.awaits_confirmation:
        said.append(Message("Some of the checklist still awaits confirmation."))
    if any(duty.standing == "proposed" for duty in checklist.duties):
        said.append(Message("A passage that nobody has confirmed does not count as meeting its duty."))
    return sentences(*said)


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
