"""The auditor's opinion and the signatures, and the annex that follows them."""

from collections.abc import Iterator

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.audit import AuditFile
from almcheck.report.audit.document import Block, Column, Grid, Paragraph, row
from almcheck.report.audit.parts import terms
from almcheck.report.audit.parts.carried import carried_mark
from almcheck.report.evidence import unreached
from almcheck.report.labels import translatable


def opinion(file: AuditFile) -> Iterator[Block]:
    yield terms.section_heading(terms.OPINION)
    given = file.engagement.opinion
    yield Paragraph(given) if given else terms.to_fill(Message("The auditor to give an opinion"))
    yield from carried_mark(file.engagement.carried, "opinion")
    tool = Message(
        "The calculations were made with almcheck {version}, which gives no opinion. The ratings and the opinion are "
        "the auditor's.",
        version=file.results.almcheck,
    )
    columns = [
        Column(Message("Role"), 1.6),
        Column(Message("Name and designation"), 3.4),
        Column(Message("Signature"), 3),
        Column(Message("Date"), 1.6),
    ]
    engagement = file.engagement
    signatories = [
        row(Message("Prepared by"), engagement.prepared_by, None, None),
        row(Message("Reviewed by"), engagement.reviewed_by, None, None),
        row(Message("Approved by"), engagement.approved_by or engagement.auditor, None, None),
    ]
    yield Grid(columns, signatories, "signatures")
    yield Paragraph(tool, "note")


def annex(results: Results) -> Iterator[Block]:
    coverage = results.rulebook.coverage
    groups = {
        Message("The records gave nothing to test"): unreached(results),
        Message("Left to the auditor's judgement"): [entry for entry in coverage if entry.status == "judgement"],
        Message("Outside these tests"): [entry for entry in coverage if entry.status == "not_covered"],
    }
    rows = []
    for heading, paragraphs in groups.items():
        if paragraphs:
            rows.append(row(heading))
            rows += [row(translatable(paragraph.says), paragraph.cite) for paragraph in paragraphs]
    if not rows:
        return
    yield terms.section_heading(terms.UNTESTED)
    yield Paragraph(
        Message(
            "No calculation in this report speaks for these matters. Where no text is named, it is “{title}”.",
            title=translatable(results.rulebook.title),
        )
    )
    yield Grid([Column(Message("Matter"), 7.4), Column(Message("Paragraph"), 3)], rows)
