"""Reads what the observations are made from, apart from the results."""

from pathlib import Path

from almcheck.audit.observations.causes import Progress, causes_of
from almcheck.audit.observations.gathering import Evidence, Papers
from almcheck.audit.observations.record import last_audit
from almcheck.audit.sampling.given_back import samples_given_back
from almcheck.intake.audit_record import last_record_named
from almcheck.intake.book import Book
from almcheck.intake.observations import read_notes, unread_notes
from almcheck.intake.responses import read_answers
from almcheck.intake.settings import Settings
from almcheck.model.results import Results
from almcheck.model.results.responses import Response
from almcheck.rulebook.front import FrontMatter


def papers_of(settings: Settings, folder: Path, previous: Path | None = None) -> Papers:
    """`previous` is the last audit's record, in place of the one that the book names."""
    notes = read_notes(settings, folder)
    last = None
    if previous:
        last = last_audit(previous, str(previous), settings.name, settings.as_of)
    elif named := last_record_named(notes, folder):
        last = last_audit(folder / named, named, settings.name, settings.as_of)
    return Papers(notes, responses_in(settings, folder), last, notices=unread_notes(settings, folder))


def responses_in(settings: Settings, folder: Path) -> dict[str, Response]:
    answers = read_answers(folder, settings.responses) if settings.responses else {}
    return {name: Response(**dict(answer)) for name, answer in answers.items()}


def evidence_of(book: Book, rulebook: FrontMatter, results: Results, progress: Progress | None = None) -> Evidence:
    return Evidence(causes_of(book, rulebook, results, progress), samples_given_back(book, results))
