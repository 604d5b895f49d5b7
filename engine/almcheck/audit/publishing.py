"""Writes an audit's files: all of them, or none. What the auditor has edited since the last time is kept."""

import hashlib
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from almcheck.audit.file import run_and_audit
from almcheck.audit.observations.causes import Progress
from almcheck.audit.observations.record import as_content, parsed_record, record_of
from almcheck.intake.audit_record import RECORD, last_record_named, record_at, record_content
from almcheck.intake.book import Book, open_book
from almcheck.intake.observations import read_notes
from almcheck.model.messages import Message, sentences
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.audit import AuditFile, AuditRecord
from almcheck.model.wording import long_date
from almcheck.report.audit.files import PDF, WORD, WORKING_PAPERS, render_audit
from almcheck.report.presentation import Look
from almcheck.workflows.publish import Lang, look_of, spare_inputs
from almcheck.workflows.reviews import Written
from almcheck.workflows.whole_files import Stage, left_from_earlier_run, staged

OUTPUTS = (PDF, WORD, WORKING_PAPERS, RECORD)
_ENDINGS_OF_FILES = (".pdf", ".doc", ".docx", ".xls", ".xlsx", ".json", ".html", ".csv", ".zip")


@dataclass(frozen=True)
class Audited:
    """`notices` are for the user, such as why a format could not be made."""

    file: AuditFile
    written: list[Path]
    notices: list[str]


def publish_audit(
    alm_yaml: Path, out: Path, lang: Lang = "en", previous: Path | None = None, progress: Progress | None = None
) -> Audited:
    """Runs the book, and writes its audit file into the folder `out`. Raises Refusal, and then writes nothing."""
    try:
        _refuse_a_files_name(out)
        book = open_book(alm_yaml, progress=progress)
        _spare_the_last_record(book, previous, out)
        with staged() as stage:
            for name in OUTPUTS:
                stage.try_out(out / name)
            file = run_and_audit(book, previous, progress, record_in(out))
            notices = _draft(stage, file, out, look_of(book, lang))
            spare_inputs(book, stage.drafts)
    except Refusal as refusal:
        refusal.add_note(sentences(Message("Nothing was written."), *left_from_earlier_run(out, OUTPUTS)))
        raise
    return Audited(file, list(stage.drafts), [*file.notices, *notices])


def write_audit(
    file: AuditFile, out: Path, look: Look, made_from: str | None = None, evidence: str | None = None
) -> Written:
    """`made_from` and `evidence` go into the record."""
    with staged() as stage:
        notices = _draft(stage, file, out, look, made_from, evidence)
    return Written(list(stage.drafts), notices)


def record_in(out: Path) -> AuditRecord | None:
    """That of the audit which was last written there. None if there is none, or it is damaged."""
    with suppress(Refusal):
        return parsed_record(record_content(out / RECORD, RECORD), RECORD)
    return None


def _refuse_a_files_name(out: Path) -> None:
    if out.suffix.lower() in _ENDINGS_OF_FILES and not out.is_dir():
        problem = Message("this is a file's name, and an audit is several files")
        raise Refusal(Fault(str(out), problem, Message("Name a folder for them.")))


def _spare_the_last_record(book: Book, previous: Path | None, out: Path) -> None:
    named = last_record_named(read_notes(book.settings, book.folder), book.folder)
    last = previous or (book.folder / named if named else None)
    with suppress(OSError, ValueError):
        if last and record_at(last).samefile(out / RECORD):
            problem = Message("is one of this run's inputs")
            raise Refusal(Fault(str(out / RECORD), problem, Message("Write to another folder.")))


def _draft(
    stage: Stage, file: AuditFile, out: Path, look: Look, made_from: str | None = None, evidence: str | None = None
) -> list[str]:
    """Gives the notices."""
    rendered = render_audit(file, look)
    record = record_of(file, {name: _hash(content) for name, content in rendered.files.items()})
    record.made_from = made_from
    record.evidence = evidence
    notices = [*rendered.notices, *_renumbered(file, record_in(out)), *_keep_earlier_work(stage, out, record)]
    for name, content in (rendered.files | {RECORD: as_content(record)}).items():
        stage.write(out / name, content)
    return notices + left_from_earlier_run(out, [name for name in OUTPUTS if name not in (*rendered.files, RECORD)])


def _renumbered(file: AuditFile, old: AuditRecord | None) -> Iterator[str]:
    """A finding that comes or goes moves the numbers after it, which the opinion or the scope may cite."""
    if not old or old.as_of != file.results.as_of:
        return
    cited = re.findall("[0-9]+", f"{file.engagement.opinion or ''} {file.engagement.scope or ''}")
    numbers = {observation.id: observation.number for observation in file.observations}
    for before in old.observations:
        is_of_this_date = before.found and before.found.as_of == old.as_of
        if is_of_this_date and str(before.number) in cited and numbers.get(before.id) != before.number:
            yield Message(
                "“{title}” was observation {number} in the last build, and no longer is. Look over the numbers that "
                "the opinion and the scope cite.",
                title=before.title,
                number=before.number,
            )


def _keep_earlier_work(stage: Stage, out: Path, new: AuditRecord) -> Iterator[str]:
    """Copies each file that is not as almcheck wrote it, such as an edited report or a signed PDF, to another name.

    So it does with the record of another date's audit, which a later audit may need.
    """
    old = record_in(out)
    for name, new_hash in new.files.items():
        content = (out / name).read_bytes() if (out / name).is_file() else None
        if content is not None and _hash(content) not in (new_hash, old.files.get(name) if old else None):
            kept = _free_name(out / name, "edited")
            stage.write(kept, content)
            yield Message(
                "{file} had been changed since almcheck wrote it. That version is kept as {kept}, and its changes are "
                "not in the new one.",
                file=name,
                kept=kept.name,
            )
    if old and (old.as_of, old.name) != (new.as_of, new.name):
        kept = _free_name(out / RECORD, str(old.as_of))
        stage.write(kept, (out / RECORD).read_bytes())
        yield Message("The record of the audit of {day} is kept as {kept}.", day=long_date(old.as_of), kept=kept.name)


def _free_name(path: Path, mark: str) -> Path:
    """As in audit-report-edited.docx, and then audit-report-edited-2.docx."""
    marks = (mark if number == 1 else f"{mark}-{number}" for number in count(1))
    return next(free for mark in marks if not (free := path.with_stem(f"{path.stem}-{mark}")).exists())


def _hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
