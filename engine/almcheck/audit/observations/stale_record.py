"""Tells whether the last audit was changed after its record was made."""

from contextlib import suppress
from pathlib import Path

from almcheck.audit.observations.carrying import fingerprints_of
from almcheck.intake.audit_folder import AUDIT_FILE
from almcheck.intake.audit_record import RECORD, record_at
from almcheck.intake.observations import Notes, read_notes
from almcheck.intake.settings import load_settings
from almcheck.model.messages import Message
from almcheck.model.refusal import Refusal
from almcheck.model.results.audit import AuditRecord
from almcheck.model.wording import long_date


def caution_about(record: AuditRecord) -> str:
    return Message(
        "The audit of {day} was changed after its audit file was built. It is followed up as it was built, without "
        "those changes, until that file is built again.",
        day=long_date(record.as_of),
    )


def has_other_notes(record: AuditRecord, notes: Notes) -> bool:
    """`notes` are those of the record's own date, as they stand."""
    return set(fingerprints_of(notes, {}, record.as_of)) != set(record.written)


def caution_from_its_book(record: AuditRecord, path: Path, folder: Path) -> str | None:
    """`path` is the record's. Its book is looked for around it, and among the periods of the book in `folder`."""
    around = record_at(path).resolve().parents[: len(Path(AUDIT_FILE, RECORD).parts)]
    for book in (*around, folder / "periods" / str(record.as_of)):
        with suppress(Refusal):
            settings, _ = load_settings(book / "alm.yaml")
            if (settings.as_of, settings.name) == (record.as_of, record.name):
                return caution_about(record) if has_other_notes(record, read_notes(settings, book)) else None
    return None
