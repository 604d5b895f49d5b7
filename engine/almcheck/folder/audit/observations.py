"""A period's observations as the page shows them, and the last audit that they follow up."""

import hashlib
from collections.abc import Callable
from contextlib import suppress

from almcheck.audit.observations.gathering import Evidence, Papers, gathered
from almcheck.audit.observations.record import last_audit, parsed_record
from almcheck.audit.observations.sources import evidence_of, responses_in
from almcheck.audit.observations.stale_record import caution_about, has_other_notes
from almcheck.audit.publishing import record_in
from almcheck.folder.periods.latest_run import Run, latest
from almcheck.folder.periods.listing import whole_periods
from almcheck.folder.periods.versions import version_of
from almcheck.folder.project import Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.audit_folder import AUDIT_FILE, LAST_AUDIT, OBSERVATIONS, vouching_sheets
from almcheck.intake.audit_record import record_at, refuse_unless_earlier
from almcheck.intake.book import open_book
from almcheck.intake.observations import Notes, notes_in, unread_notes
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.audit import AuditFile, AuditRecord

_THE_LAST = Message("The last audit")
_BLANK = "# The auditor's ratings, own observations and engagement.\n"


def file_of(folder: Folder) -> YamlText:
    """The file of observations. Saving it never touches alm.yaml, so the run stays fresh."""
    file = folder.yaml((folder.settings.observations or OBSERVATIONS).replace("\\", "/"))
    return file if file.text else YamlText(_BLANK, file.name)


def notes_of(folder: Folder) -> Notes:
    return notes_in(file_of(folder).document)


def has_responses(folder: Folder) -> bool:
    """Whether management has answered any observation. A fault in the file is told on its own screen."""
    with suppress(Refusal):
        return any(entry.response for entry in notes_of(folder).entries)
    return False


def last_audit_of(folder: Folder) -> AuditRecord | None:
    """The one that the auditor named, or that of the latest earlier period which has one, or else a copy here."""
    settings = folder.settings
    if named := notes_of(folder).written.previous:
        return last_audit(folder.within(record_at(folder.path(named))), _THE_LAST, settings.name, settings.as_of)
    for day, period in whole_periods(folder).items():
        record = record_in(period.path(AUDIT_FILE)) if day < settings.as_of else None
        if record and record.as_of == day:
            # The periods of one folder are one lender's, though its name may have been corrected since.
            return record.model_copy(update={"name": settings.name})
    copy = folder.path(LAST_AUDIT)
    return last_audit(copy, _THE_LAST, settings.name, settings.as_of) if copy.is_file() else None


def checked_record(folder: Folder, name: str, content: bytes) -> bytes:
    """That of an audit that was made in another folder. Refuses unless this period can follow it up."""
    refuse_unless_earlier(parsed_record(content, name), name, folder.settings.name, folder.settings.as_of)
    return content


def papers_in(folder: Folder) -> Papers:
    folder.confined()
    last = last_audit_of(folder)
    return Papers(
        notes_of(folder),
        responses_in(folder.settings, folder.root),
        last,
        last_caution=caution_about(last) if last and is_out_of_date(folder, last) else None,
        notices=unread_notes(folder.settings, folder.root),
    )


def is_out_of_date(folder: Folder, last: AuditRecord) -> bool:
    """Whether the period of the last audit, if it is in this folder, has changed since that record was made."""
    period = whole_periods(folder).get(last.as_of)
    if not period or notes_of(folder).written.previous:
        return False
    try:
        run = latest(period)
        has_other_evidence = bool(run and last.evidence and last.evidence != evidence_mark(period, run))
        return has_other_evidence or has_other_notes(last, notes_of(period))
    except Refusal:
        return True


def evidence_mark(folder: Folder, run: Run) -> str:
    """It changes when a verdict, a figure, a vouching sheet or a response does. The same run again leaves it."""
    verdicts = [(check.id, check.status, str(check.value), str(check.limit)) for check in run.results.checks]
    names = [*vouching_sheets(folder.settings, folder.root), folder.settings.responses]
    return hashlib.sha256(repr([verdicts, *(version_of(folder, name) for name in names if name)]).encode()).hexdigest()


def run_to_audit(folder: Folder) -> Run:
    """Refuses unless the results speak for the files as they stand."""
    run = latest(folder)
    if not run or run.has_new_files or folder.has_only_results:
        problem = Message("this period has no results that are up to date")
        raise Refusal(Fault("", problem, Message("Run the checks first.")))
    return run


def mark_of_evidence(folder: Folder, run: Run) -> tuple[str | None, ...]:
    """It changes whenever the evidence may."""
    sheets = vouching_sheets(folder.settings, folder.root)
    return run.sha256, folder.rulebook_sha256, *(version_of(folder, name) for name in sheets)


def evidence_in(folder: Folder, progress: Callable[[int, int], None] | None = None) -> Evidence:
    """Long work: it may read the book again."""
    run = run_to_audit(folder)
    book = open_book(folder.confined())
    with book.unchanged():
        return evidence_of(book, folder.rulebook, run.results, progress)


def audit_in(folder: Folder, run: Run, evidence: Evidence) -> AuditFile:
    """From the kept results, so that the audit of a period that is signed off is of the results that were signed."""
    return gathered(run.results, folder.rulebook, evidence, papers_in(folder))
