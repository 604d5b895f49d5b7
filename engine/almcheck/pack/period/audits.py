"""Makes each date's observations from the files of the pack, with the date before it as the last audit."""

from dataclasses import replace
from pathlib import Path

from almcheck.audit.observations.causes import causes_of
from almcheck.audit.observations.gathering import Evidence, Papers, gathered
from almcheck.audit.observations.record import record_of
from almcheck.audit.observations.sources import papers_of
from almcheck.intake.book import Book
from almcheck.intake.observations import read_notes
from almcheck.model.results.audit import AuditFile, AuditRecord
from almcheck.pack.period.auditors_work import kept_notes, kept_samples
from almcheck.pack.period.dates import PackedDate
from almcheck.pack.reperform import open_packed, refuse_if_outside
from almcheck.workflows.check import load


def audit_of(root: Path, packed: PackedDate, before: AuditFile | None) -> AuditFile:
    """`root` is the top of the pack, and `before` is the audit of its previous date."""
    book = open_packed(root / str(packed.day), packed.particulars.settings, packed.particulars.originals)
    rulebook = load(book.text)
    papers = _packed_papers(book)
    papers = replace(papers, notes=kept_notes(root, packed.day) or papers.notes)
    last = _together(record_of(before, {}), papers.last) if before else papers.last
    if packed.particulars.originals:
        last = _without_earlier_audits(last, papers, packed)
    evidence = Evidence(causes_of(book, rulebook, packed.results), kept_samples(root, packed.day))
    return gathered(packed.results, rulebook, evidence, replace(papers, last=last))


def _packed_papers(book: Book) -> Papers:
    refuse_if_outside(read_notes(book.settings, book.folder).written.previous or "")
    return papers_of(book.settings, book.folder)


def _without_earlier_audits(last: AuditRecord | None, papers: Papers, packed: PackedDate) -> AuditRecord:
    """A pack with pseudonyms lacks the record of the last audit, so an entry that only follows that up is set aside."""
    last = last or AuditRecord(audit_record=1, name=packed.results.name, as_of=packed.day, observations=[])
    untitled = [entry.id for entry in papers.notes.entries if not entry.title]
    return last.model_copy(update={"closed": [*last.closed, *untitled]})


def _together(before: AuditRecord, own: AuditRecord | None) -> AuditRecord:
    """A book may name a last audit of its own. What that left open is followed up too, unless it was closed since."""
    if not own:
        return before
    closed_since = set(own.closed) if own.as_of >= before.as_of else set()
    carried = [observation for observation in before.observations if observation.id not in closed_since]
    known = {*(observation.id for observation in carried), *before.closed}
    carried += [observation for observation in own.observations if observation.id not in known]
    closed = {*before.closed, *own.closed} - {observation.id for observation in carried}
    return before.model_copy(update={"observations": carried, "closed": sorted(closed)})
