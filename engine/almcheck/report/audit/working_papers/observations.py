"""The sheet that leads from each observation of the report to its evidence."""

from collections.abc import Iterator

from almcheck.model.messages import Message
from almcheck.model.results.audit import AuditFile, Observation
from almcheck.model.wording import titled
from almcheck.report.audit.working_papers.index import paper_of, papers_behind
from almcheck.report.audit.working_papers.references import (
    PAPER,
    bookmark_of_check,
    bookmark_of_observation,
    link_to_papers,
)
from almcheck.report.labels import place_of
from almcheck.report.prose import title_of
from almcheck.report.table import Cell, Column, Row, Section, Table

_COLUMNS = (
    Column(Message("No."), "code", 0.5),
    Column(Message("Observation, and what stands behind it"), width=6),
    Column(Message("Verdict"), "status", 1.2),
    Column(Message("Amount"), "rupees"),
    Column(Message("Where it stands"), width=3, is_prose=True),
    PAPER,
)


def section(file: AuditFile) -> Section:
    rows = [row for observation in file.observations for row in _rows(file, observation)]
    if rows:
        says = Message("Each observation of the report, with its effect, its tests and its accounts.")
    else:
        says = Message("The report has no observations.")
    return Section(
        "observations", Message("Observations"), paragraphs=[says], tables=[Table(_COLUMNS, rows)], sheet="Observations"
    )


def _rows(file: AuditFile, observation: Observation) -> Iterator[Row]:
    papers = link_to_papers(papers_behind(observation, file.results))
    withdrawn = observation.withdrawn and titled(Message("Withdrawn"), observation.withdrawn)
    cells = [Cell(str(observation.number)), Cell(observation.title), None, observation.effect, withdrawn, papers]
    yield Row(cells, "total", bookmark=bookmark_of_observation(observation))
    for check in file.results.checks:
        if check.id in observation.checks:
            paper = Cell(paper_of(check).reference, leads_to=bookmark_of_check(file, check))
            yield Row([None, title_of(check), check.verdict, None, None, paper], level=1)
    for account in observation.accounts:
        named = Cell(Message("Account {id}", id=account.id), note=account.note)
        yield Row([None, named, None, account.amount, place_of(account)], level=1)
