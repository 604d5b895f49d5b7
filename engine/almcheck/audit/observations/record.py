"""Writes audit.json, and reads the last audit's."""

from collections.abc import Mapping
from datetime import date
from pathlib import Path

from almcheck.audit.observations.moved_limits import figures_of
from almcheck.intake.audit_record import record_content, record_from, record_tree, refuse_unless_earlier
from almcheck.model.messages import Message, sentences
from almcheck.model.results.audit import AuditFile, AuditRecord, Found, Observation, RecordedObservation
from almcheck.model.wording import long_date
from almcheck.report import stored_messages
from almcheck.report.json_file import as_json
from almcheck.report.prose import shortfalls_of


def record_of(file: AuditFile, hashes: Mapping[str, str]) -> AuditRecord:
    """It has every observation that is open, those of earlier audits too. `hashes` are of the files written with it."""
    results = file.results
    raised = [as_recorded(observation, file) for observation in file.observations if not observation.closed]
    still_open = [
        RecordedObservation(**{name: getattr(earlier, name) for name in RecordedObservation.model_fields})
        for earlier in file.earlier
        if earlier.status == "open" and earlier.now_number is None
    ]
    closed = [
        *file.closed_before,
        *(earlier.id for earlier in file.earlier if earlier.status == "closed"),
        *(observation.id for observation in file.observations if observation.closed),
    ]
    open_ids = {observation.id for observation in (*raised, *still_open)}
    return AuditRecord(
        audit_record=1,
        name=results.name,
        as_of=results.as_of,
        observations=[*raised, *still_open],
        closed=sorted(set(closed) - open_ids),
        files=dict(hashes),
        written=file.written,
    )


def as_recorded(observation: Observation, file: AuditFile) -> RecordedObservation:
    """An earlier response stands until there is another."""
    carried_on = [old for old in file.earlier if old.now_number == observation.number]
    return RecordedObservation(
        number=observation.number,
        id=observation.id,
        title=observation.title,
        rating=observation.rating,
        first_raised=observation.first_raised or file.results.as_of,
        checks=observation.checks,
        responses=observation.responses or [response for old in carried_on for response in old.responses],
        found=_found(observation, file),
    )


def _found(observation: Observation, file: AuditFile) -> Found:
    checks = [check for check in file.results.checks if check.id in observation.checks]
    # A limit that was only loosened is followed up still, though it is no finding of this date.
    loosened = [figure for old in file.earlier if old.now_number == observation.number for figure in old.loosened]
    return Found(
        as_of=file.results.as_of,
        proposed_rating=observation.proposed_rating,
        citations=list(dict.fromkeys(cited.citation for cited in observation.criteria if cited.citation)),
        condition=observation.condition,
        cause=_cause(observation),
        effect=observation.effect,
        effect_says=observation.effect_says,
        shortfalls=sorted(shortfalls_of(checks)),
        is_untested=file.is_untested(observation),
        accounts=observation.accounts,
        turns_on=observation.turns_on,
        figures=[*figures_of(checks, file.results.as_of), *loosened],
    )


def _cause(observation: Observation) -> str | None:
    """One that was only carried forward says so wherever it is repeated."""
    if day := observation.carried.get("cause"):
        return sentences(observation.cause, Message("Carried forward from {day}.", day=long_date(day)))
    return observation.cause


def as_content(record: AuditRecord) -> bytes:
    tree = record.model_dump(warnings=False)
    tree[stored_messages.KEY] = stored_messages.entries_for(tree)
    return as_json(tree)


def parsed_record(content: bytes, name: str) -> AuditRecord:
    """`name` is how messages call the file."""
    tree = record_tree(content, name)
    stored_messages.restore_messages(tree)
    return record_from(tree, name)


def last_audit(path: Path, name: str, lender: str, as_of: date) -> AuditRecord:
    """Refuses the record of another lender, or of a date that is not earlier."""
    record = parsed_record(record_content(path, name), name)
    refuse_unless_earlier(record, name, lender, as_of)
    return record
