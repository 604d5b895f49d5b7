"""The audit file of one book: its results, its observations, and what became of the last audit's."""

from pathlib import Path

from almcheck.audit.observations.causes import Progress
from almcheck.audit.observations.gathering import Papers, gathered
from almcheck.audit.observations.sources import evidence_of, papers_of
from almcheck.audit.programme import programme_of
from almcheck.intake.book import Book, open_book
from almcheck.model.results import Results
from almcheck.model.results.audit import AuditFile
from almcheck.rulebook.front import FrontMatter
from almcheck.workflows.check import evaluate, load


def audit_file(alm_yaml: Path, progress: Progress | None = None, previous: Path | None = None) -> AuditFile:
    """Runs the book. Nothing is written. `previous` is the last audit's record. Raises Refusal."""
    return run_and_audit(open_book(alm_yaml, progress=progress), previous, progress)


def run_and_audit(book: Book, previous: Path | None = None, progress: Progress | None = None) -> AuditFile:
    """The auditor's files are read first, so that a slip in them is found before a long run."""
    rulebook = load(book.text)
    papers = papers_of(book.settings, book.folder, previous)
    return audit_of(book, rulebook, evaluate(book, rulebook), papers, progress)


def audit_of(
    book: Book, rulebook: FrontMatter, results: Results, papers: Papers, progress: Progress | None = None
) -> AuditFile:
    """From results that were reached on this book."""
    with book.unchanged():
        file = gathered(results, rulebook, evidence_of(book, rulebook, results, progress), papers)
    file.programme = programme_of(results)
    return file
