"""The title page: whose report it is, on what, and its contents."""

from collections.abc import Sequence

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.audit import AuditFile
from almcheck.model.wording import long_date
from almcheck.report.audit.document import Block, Heading, Paragraph, form, row
from almcheck.report.audit.parts.carried import carried_mark
from almcheck.report.audit.parts.terms import to_fill
from almcheck.report.audit.wording import InBothLanguages
from almcheck.report.labels import translatable

TITLE = Message("Internal audit report")


def title_page(file: AuditFile, headings: Sequence[Heading]) -> list[Block]:
    results = file.results
    engagement = file.engagement
    rows = [
        row(Message("To"), engagement.addressed_to or Message("The Audit Committee of the Board")),
        row(Message("From"), engagement.auditor or to_fill(Message("The auditor's name and office"))),
    ]
    if engagement.reference:
        rows.append(row(Message("Reference"), [engagement.reference, *carried_mark(engagement.carried, "reference")]))
    if engagement.period_from:
        period = Message("{first} to {last}", first=long_date(engagement.period_from), last=long_date(results.as_of))
        rows.append(row(Message("Period"), [period, *carried_mark(engagement.carried, "period_from")]))
    dated = long_date(engagement.report_date) if engagement.report_date else to_fill(Message("The date of signing"))
    rows += [
        row(Message("Position as at"), long_date(results.as_of)),
        row(Message("Date of the report"), dated),
        row(Message("Tested under"), [translatable(results.rulebook.title), translatable(results.rulebook.source)]),
    ]
    return [
        Paragraph(InBothLanguages(TITLE, "\n"), "title"),
        Paragraph(InBothLanguages(_subject(results)), "subtitle"),
        Paragraph(results.name, "subtitle", "strong"),
        *([Paragraph(results.notice, "warning")] if results.notice else []),
        form(rows),
        Paragraph(Message("Contents"), "subtitle"),
        *(Paragraph(heading.text, "contents") for heading in headings),
    ]


def _subject(results: Results) -> Message:
    if results.capital and not results.balance_sheet:
        return Message("Capital charge")
    return Message("Asset-liability management")
