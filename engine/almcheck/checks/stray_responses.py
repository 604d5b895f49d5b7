"""Flags a response that answers nothing, as when its id is misspelt. It would otherwise be in no report."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from almcheck.checks.known_ids import KnownChecks
from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.intake.audit_record import last_record_named, record_content, record_from, record_tree
from almcheck.intake.book import Book
from almcheck.intake.observations import read_notes
from almcheck.intake.responses import read_answers
from almcheck.model.messages import Message, Plural, sentences
from almcheck.model.refusal import Refusal
from almcheck.model.results.base import Check
from almcheck.model.wording import listed
from almcheck.rulebook.front import FrontMatter

_QUESTION = Question("data.stray_responses", Message("Responses that answer nothing"), OWN_CHECK)
_REMEDY = Message("Correct the name, or enter the matter among the auditor's observations.")


def stray_response_checks(book: Book, rulebook: FrontMatter, checks: Sequence[Check]) -> Iterator[Check]:
    """There is none unless a response is stray. One to a check that passes, or is not made this time, may be kept."""
    settings = book.settings
    if settings.observations:
        # A file that alm.yaml names is refused if it is at fault, though it changes no figure.
        read_notes(settings, book.folder)
    answered = read_answers(book.folder, settings.responses) if settings.responses else {}
    if not answered:
        return
    known = KnownChecks(rulebook, checks)
    stray = [name for name in answered if not known.may_name_a_group(name)]
    if stray:
        observations = _ids_of_observations(book)
        stray = [name for name in stray if name not in observations]
    if stray:
        finding = Plural(
            "A response is given under {names}, which is neither a check nor an observation, so no report shows it.",
            "Responses are given under {names}, which are neither checks nor observations, so no report shows them.",
            len(stray),
            names=listed(Message("“{title}”", title=name) for name in stray),
        )
        yield _QUESTION.answer("flag", sentences(finding, _REMEDY))


def _ids_of_observations(book: Book) -> set[str]:
    """The auditor's, and those of the last audit. A fault in its record is the audit's to report."""
    notes = read_notes(book.settings, book.folder)
    ids = {entry.id for entry in notes.entries}
    if name := last_record_named(notes, book.folder):
        with suppress(Refusal):
            record = record_from(record_tree(record_content(book.folder / name, name), name), name)
            ids |= {*record.closed, *(observation.id for observation in record.observations)}
    return ids
