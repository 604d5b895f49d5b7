"""The audit file of one book: its results, its observations, and what became of the last audit's."""

from dataclasses import replace
from pathlib import Path

from almcheck.audit.observations.causes import Progress
from almcheck.audit.observations.gathering import Papers, gathered
from almcheck.audit.observations.sources import evidence_of, papers_of
from almcheck.audit.observations.stale_record import caution_from_its_book
from almcheck.audit.programme import programme_of
from almcheck.intake.audit_record import last_record_named
from almcheck.intake.book import Book, open_book
from almcheck.intake.observations import misdated
from almcheck.model.refusal import Refusal
from almcheck.model.results import Results
from almcheck.model.results.audit import AuditFile, AuditRecord
from almcheck.rulebook.front import FrontMatter
from almcheck.workflows.check import evaluate, load


def audit_file(alm_yaml: Path, progress: Progress | None = None, previous: Path | None = None) -> AuditFile:
    """Runs the book. Nothing is written. `previous` is the last audit's record. Raises Refusal."""
    return run_and_audit(open_book(alm_yaml, progress=progress), previous, progress)


def run_and_audit(
    book: Book, previous: Path | None = None, progress: Progress | None = None, replaced: AuditRecord | None = None
) -> AuditFile:
    """The auditor's files are read first, so that a slip in them is found before a long run.

    `replaced` is the record that this audit will be written over. It too knows what was written for an earlier date.
    """
    rulebook = load(book.text)
    papers = papers_of(book.settings, book.folder, previous)
    if faults := misdated(papers.notes, book.settings.as_of):
        raise Refusal(*faults.values())
    if papers.last:
        path = previous or book.folder / (last_record_named(papers.notes, book.folder) or "")
        papers = replace(papers, last_caution=caution_from_its_book(papers.last, path, book.folder))
    if replaced and replaced.name == book.settings.name:
        earlier = {mark: day for mark, day in replaced.written.items() if day < book.settings.as_of}
        papers = replace(papers, written_before=earlier)
    return audit_of(book, rulebook, evaluate(book, rulebook), papers, progress)


def audit_of(
    book: Book, rulebook: FrontMatter, results: Results, papers: Papers, progress: Progress | None = None
) -> AuditFile:
    """From results that were reached on this book."""
    with book.unchanged():
        file = gathered(results, rulebook, evidence_of(book, rulebook, results, progress), papers)
    file.programme = programme_of(results)
    return file
