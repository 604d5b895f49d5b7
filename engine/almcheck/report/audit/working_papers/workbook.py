"""Puts the working papers in order, gives each sheet its reference, and writes them under an index."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from almcheck.model.messages import Message, sentences
from almcheck.model.results.audit import AuditFile
from almcheck.report import counts, verdict
from almcheck.report.audit.counting import counted_once, how_counted
from almcheck.report.audit.working_papers import files, index, limits, observations, programme, returns, sample, tie_out
from almcheck.report.audit.working_papers.index import Paper, papers_behind
from almcheck.report.audit.working_papers.references import (
    OBSERVATION,
    TO_FILL,
    bookmark_of_paper,
    link_to_observations,
    table_of_checks,
)
from almcheck.report.figures import unit_for
from almcheck.report.labels import translatable
from almcheck.report.plain_words import plain_words
from almcheck.report.presentation import Look
from almcheck.report.sections import basis, checklist
from almcheck.report.table import Cell, Column, Row, Section, Table, Value
from almcheck.report.workbook import has_content, write_sections

_TITLE = Message("Working papers")
_INDEX = (
    Column(Message("Paper"), width=0.9),
    Column(Message("Title"), width=5),
    OBSERVATION,
    Column(Message("Prepared by"), width=1.6),
    Column(Message("Date"), width=1),
    Column(Message("Reviewed by"), width=1.6),
    Column(Message("Date"), width=1),
)


def _policy(file: AuditFile) -> list[Section]:
    duties = file.results.policy_checklist
    tests = table_of_checks(file, index.POLICY)
    of_tests = Section("policy-tests", Message("Tests of the policy"), tables=[tests], sheet="Tests")
    if not duties:
        says = Message("No policy was examined against a checklist of duties.")
        return [Section("policy", index.POLICY.title, paragraphs=[says]), of_tests]
    passages = checklist.passages_table(duties)
    return [
        Section("policy", index.POLICY.title, None, [checklist.summary(duties)], [checklist.checklist_table(duties)]),
        Section("passages", passages.title or "", tables=[replace(passages, title=None)], sheet="Passages"),
        of_tests,
    ]


def _other_checks(file: AuditFile) -> list[Section]:
    table = table_of_checks(file, index.OTHER_CHECKS)
    paragraphs = [] if table.rows else [Message("No check applies to this input.")]
    return [Section("other-checks", index.OTHER_CHECKS.title, paragraphs=paragraphs, tables=[table])]


def _basis(file: AuditFile) -> list[Section]:
    rulebook = file.results.rulebook
    says = Message("The figures were worked out under this text: {source}", source=translatable(rulebook.source))
    rules = basis.rules_applied(file.results)
    paragraphs = [says, *map(translatable, rulebook.caveats), *rulebook.differences, *rules.paragraphs]
    return [replace(rules, title=index.BASIS.title, paragraphs=paragraphs), basis.assumptions_made(file.results)]


# Each gives its paper's sections. The first goes on the paper's own sheet, and each other on a sheet after it.
_BUILDERS: dict[Paper, Callable[[AuditFile], list[Section]]] = {
    index.FILES: files.sections,
    index.TIE_OUT: tie_out.sections,
    index.RETURNS: returns.sections,
    index.LIMITS: limits.sections,
    index.SAMPLE: sample.sections,
    index.POLICY: _policy,
    index.OTHER_CHECKS: _other_checks,
    index.BASIS: _basis,
    index.PROGRAMME: programme.sections,
}


def to_working_papers(file: AuditFile, look: Look) -> bytes:
    sheets = {paper: list(_on_sheets(paper, build(file))) for paper, build in _BUILDERS.items()}
    sections = [_index(file, sheets), observations.section(file)]
    sections += [section for of_paper in sheets.values() for section in of_paper]
    words = plain_words(file.results, look.lang)
    return write_sections(file.results, sections, _TITLE, words, unit_for(file.results))


def _on_sheets(paper: Paper, sections: list[Section]) -> Iterator[Section]:
    """Each section with its reference, such as WP 3.1, which also starts its title and its sheet's name."""
    first, *others = sections
    yield replace(first, reference=paper.reference, sheet=paper.sheet, bookmark=bookmark_of_paper(paper))
    for number, section in enumerate(filter(has_content, others), 1):
        reference = f"{paper.reference}.{number}"
        sheet = f"{reference} {section.sheet or section.title}"
        bookmark = section.bookmark or f"{bookmark_of_paper(paper)}_{number}"
        yield replace(section, reference=reference, sheet=sheet, bookmark=bookmark)


def _index(file: AuditFile, sheets: dict[Paper, list[Section]]) -> Section:
    results = file.results
    rows = []
    for paper, of_paper in sheets.items():
        supported = [raised for raised in file.observations if paper in papers_behind(raised, results)]
        for section in of_paper:
            is_first = section is of_paper[0]
            cells: list[Value | Cell] = [Cell(section.reference, leads_to=section.bookmark), section.title]
            cells.append(link_to_observations(supported) if is_first else None)
            rows.append(Row([*cells, *[TO_FILL] * 4], "subtotal" if is_first else "plain"))
    how = Message(
        "Select a reference to go to its paper. The shaded cells here and in the papers are for the auditor to fill "
        "in. Amounts are in the unit that each table names."
    )
    tally = sentences(counts.tally(counted_once(results)), how_counted(results))
    paragraphs = [*_particulars(file), tally, *verdict.warnings(results), how]
    return Section("index", _TITLE, paragraphs=paragraphs, tables=[Table(_INDEX, rows)], sheet="Index")


def _particulars(file: AuditFile) -> Iterator[str]:
    engagement = file.engagement
    if engagement.reference:
        yield Message("Audit reference: {reference}", reference=engagement.reference)
    if engagement.auditor:
        yield Message("Auditor: {auditor}", auditor=engagement.auditor)
    yield Message("Made with almcheck {version}.", version=file.results.almcheck)
