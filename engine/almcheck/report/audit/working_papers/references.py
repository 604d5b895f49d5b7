"""What the papers share: the cells that lead from one to another, and a table of checks with their observations."""

from collections.abc import Iterable, Sequence

from almcheck.model.messages import Message
from almcheck.model.results.audit import AuditFile, Observation
from almcheck.model.results.base import Check
from almcheck.report.audit.working_papers.index import Paper, paper_of
from almcheck.report.prose import title_of
from almcheck.report.table import Cell, Column, Row, Table
from almcheck.report.verdict import every_check

OBSERVATION = Column(Message("Observation"), width=1.1)
PAPER = Column(Message("Paper"), width=1.3)
TO_FILL = Cell(None, is_to_fill=True)


def bookmark_of_paper(paper: Paper) -> str:
    return f"Paper_{paper.number}"


def bookmark_of_check(file: AuditFile, check: Check) -> str:
    """By its place, since a spreadsheet allows few characters in a name."""
    place = [other.id for other in file.results.checks].index(check.id)
    return f"Check_{place + 1}"


def bookmark_of_observation(observation: Observation) -> str:
    return f"Observation_{observation.number}"


def link_to_papers(papers: Sequence[Paper]) -> Cell:
    """It leads to the first."""
    if not papers:
        return Cell(None)
    return Cell(", ".join(paper.reference for paper in papers), leads_to=bookmark_of_paper(papers[0]))


def link_to_observations(observations: Sequence[Observation]) -> Cell:
    """It leads to the first."""
    if not observations:
        return Cell(None)
    numbers = ", ".join(str(observation.number) for observation in observations)
    return Cell(Message("No. {numbers}", numbers=numbers), leads_to=bookmark_of_observation(observations[0]))


def observations_on(file: AuditFile, check_ids: Iterable[str]) -> list[Observation]:
    wanted = set(check_ids)
    return [observation for observation in file.observations if wanted.intersection(observation.checks)]


def checks_on(file: AuditFile, paper: Paper) -> list[Check]:
    """The findings first, and last those that had nothing to test."""
    results = file.results
    return [check for check in every_check(results) if paper_of(check) == paper]


def table_of_checks(file: AuditFile, paper: Paper) -> Table:
    columns = [
        Column(Message("Verdict"), "status", 1.2),
        Column(Message("Test"), is_prose=True),
        Column(Message("Result"), width=6, is_prose=True),
        Column(Message("Source"), is_prose=True),
        OBSERVATION,
    ]
    rows = []
    for check in checks_on(file, paper):
        accepted = Message("Accepted for this reason: “{reason}”", reason=check.accepted) if check.accepted else None
        result = Cell(check.message, note=accepted)
        observations = link_to_observations(observations_on(file, [check.id]))
        cells = [Cell(check.verdict), Cell(title_of(check)), result, Cell(check.citation), observations]
        rows.append(Row(cells, bookmark=bookmark_of_check(file, check)))
    return Table(columns, rows)
