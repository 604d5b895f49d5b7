"""The paper on the limits: each with its figure, the steps that gave it, and the worksheet on which it rests."""

from collections.abc import Iterator
from dataclasses import replace

from almcheck.model.messages import Message
from almcheck.model.results.audit import AuditFile
from almcheck.model.results.base import LIMITS as SUBJECTS_OF_LIMITS
from almcheck.model.results.base import Check
from almcheck.report.audit.working_papers.index import LIMITS
from almcheck.report.audit.working_papers.references import (
    OBSERVATION,
    bookmark_of_check,
    link_to_observations,
    observations_on,
)
from almcheck.report.counts import count_of
from almcheck.report.figures import unit_for
from almcheck.report.labels import translatable
from almcheck.report.prose import title_of
from almcheck.report.sections import worksheets
from almcheck.report.sections.checks import WHAT_HEADROOM_IS, figures_in_full
from almcheck.report.sections.findings import next_steps
from almcheck.report.table import Cell, Column, Row, Section, Table

_SUMMARY = (
    Column(Message("No."), "code", 0.5),
    Column(Message("Limit"), width=4.5),
    Column(Message("Verdict"), "status", 1.2),
    Column(Message("Value"), "number", 1.5),
    Column(Message("Limit"), "number", 1.3),
    Column(Message("Headroom"), "money"),
    Column(Message("Source"), width=3.7, is_prose=True),
    OBSERVATION,
)
_WORKING = (Column(Message("Part"), width=1.5), Column(Message("Particulars"), width=8.3, is_prose=True))


def sections(file: AuditFile) -> list[Section]:
    results = file.results
    limits = [check for subject in SUBJECTS_OF_LIMITS for check in results.checks if check.subject == subject]
    if not limits:
        return [Section("limits", LIMITS.title, paragraphs=[Message("No limit was tested.")])]
    sheets = _worksheets_behind(file, limits)
    says = Message("Select a limit's number to see its working.")
    summary = Table(_SUMMARY, list(_summary_rows(file, limits)), notes=[WHAT_HEADROOM_IS])
    steps = [row for number, check in enumerate(limits, 1) for row in _working(number, check, sheets)]
    return [
        Section("limits", LIMITS.title, paragraphs=[says], tables=[summary]),
        Section("working", Message("Step by step"), tables=[Table(_WORKING, steps)], sheet="Working"),
        *sheets.values(),
    ]


def _worksheet_of(check: Check) -> str:
    """The id of its worksheet's section."""
    return f"worksheet-{(check.line or '').partition('.')[0]}"


def _worksheets_behind(file: AuditFile, limits: list[Check]) -> dict[str, Section]:
    wanted = set(map(_worksheet_of, limits))
    behind = [section for section in worksheets.sections(file.results) if section.id in wanted]
    return {section.id: replace(section, bookmark=f"Worksheet_{number}") for number, section in enumerate(behind, 1)}


def _summary_rows(file: AuditFile, limits: list[Check]) -> Iterator[Row]:
    results = file.results
    subject = None
    for number, check in enumerate(limits, 1):
        if check.subject != subject:
            subject = check.subject
            yield Row([count_of(results, subject).label], "heading")
        yield Row(
            [
                Cell(str(number), leads_to=f"Working_{number}"),
                title_of(check),
                check.verdict,
                *figures_in_full(results, check, unit_for(results)),
                check.citation,
                link_to_observations(observations_on(file, [check.id])),
            ],
            bookmark=bookmark_of_check(file, check),
        )


def _working(number: int, check: Check, sheets: dict[str, Section]) -> Iterator[Row]:
    heading = Message("{number}. {title}", number=number, title=translatable(title_of(check)))
    yield Row([heading], "heading", bookmark=f"Working_{number}")
    says = translatable(check.says) if check.says else check.citation
    yield Row([Message("Requirement"), Cell(says, note=check.citation if check.says else None)])
    if sheet := sheets.get(_worksheet_of(check)):
        see = Message("It is worked out, with live formulas, on the sheet “{title}”.", title=translatable(sheet.title))
        yield Row([Message("Working"), Cell(see, leads_to=sheet.bookmark)])
    else:
        for step_number, step in enumerate(check.working, 1):
            yield Row([Message("Step {number}", number=step_number), step])
    yield Row([Message("Result"), Cell(check.message, alert=check.status == "breach")], "subtotal")
    for step in next_steps(check):
        yield Row([None, step])
