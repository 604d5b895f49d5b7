"""The paper that sets out the audit programme, with a place to conclude on each step and to sign it."""

from itertools import groupby

from almcheck.model.messages import Message
from almcheck.model.results.audit import AuditFile, ProgrammeStep
from almcheck.report.audit.working_papers.index import PAPERS, PROGRAMME
from almcheck.report.audit.working_papers.references import (
    OBSERVATION,
    PAPER,
    TO_FILL,
    link_to_observations,
    link_to_papers,
    observations_on,
)
from almcheck.report.table import Cell, Column, Row, Section, Table

_COLUMNS = (
    Column(Message("No."), "code", 0.45),
    Column(Message("Step"), width=4.6, is_prose=True),
    Column(Message("Paragraph"), width=1.9, is_prose=True),
    Column(Message("What almcheck did"), width=2.3, is_prose=True),
    PAPER,
    OBSERVATION,
    Column(Message("The auditor's work and conclusion"), width=3),
    Column(Message("Signed"), width=1),
    Column(Message("Date"), width=0.9),
)


def sections(file: AuditFile) -> list[Section]:
    says = Message(
        "A step is complete only when the auditor has signed it. Where almcheck did nothing, the whole step is the "
        "auditor's. The paragraphs are those of the text below, unless another is named."
    )
    rows = []
    for part, steps in groupby(enumerate(file.programme, 1), key=lambda numbered: numbered[1].part):
        rows.append(Row([part], "heading"))
        rows += [_row(file, number, step) for number, step in steps]
    paragraphs = [says, file.results.rulebook.source]
    return [Section("programme", PROGRAMME.title, paragraphs=paragraphs, tables=[Table(_COLUMNS, rows)])]


def _row(file: AuditFile, number: int, step: ProgrammeStep) -> Row:
    return Row(
        [
            str(number),
            step.step,
            step.citation,
            Cell(step.done or Message("Nothing")),
            link_to_papers([paper for paper in PAPERS if paper.number in step.papers]),
            link_to_observations(observations_on(file, step.checks)),
            *[TO_FILL] * 3,
        ]
    )
