"""What a new period takes over from the auditor's work on the period that it copies."""

from contextlib import suppress
from datetime import date

from almcheck.audit.observations.record import as_content
from almcheck.audit.publishing import record_in
from almcheck.checks.known_ids import KnownChecks
from almcheck.folder.audit.observations import file_of, last_audit_of, notes_of
from almcheck.folder.project import Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.audit_folder import AUDIT_FILE, LAST_AUDIT
from almcheck.model.refusal import Refusal

# These speak of one date alone.
_OF_ONE_ENGAGEMENT = ("reference", "period_from", "report_date", "opinion")
_OF_ONE_FINDING = ("condition", "effect", "consequence")


def carried_to(model: Folder, day: date) -> dict[str, bytes]:
    """The new period's files, by name. One for an earlier date gets no observation, since none had been raised."""
    file = file_of(model)
    if not model.content(file.name):
        return _last_audit(model, day)
    # A file that cannot be read is copied as it is, and the audit says what is wrong with it.
    with suppress(Refusal):
        file = _without_what_is_past(model, file, day)
    return {file.name: file.text.encode()} | _last_audit(model, day)


def _without_what_is_past(model: Folder, file: YamlText, day: date) -> YamlText:
    entries = notes_of(model).entries
    record = record_in(model.path(AUDIT_FILE))
    known = KnownChecks(model.rulebook, [])
    file = file.put(("previous",), None)
    for part in _OF_ONE_ENGAGEMENT:
        file = file.put(("engagement", part), None)
    for index, entry in reversed(list(enumerate(entries))):
        if day < model.settings.as_of or (record and entry.id in record.closed):
            file = file.put(("observations", index), None)
            continue
        if entry.response and not entry.given_for:
            file = file.put(("observations", index, "given_for"), str(model.settings.as_of))
        if entry.checks or known.may_name_a_group(entry.id):
            for part in _OF_ONE_FINDING:
                file = file.put(("observations", index, part), None)
    return file


def _last_audit(model: Folder, day: date) -> dict[str, bytes]:
    """A copy, so that the new period is a whole book for `almcheck audit` and for a pack."""
    if day < model.settings.as_of:
        return {}
    with suppress(Refusal):
        if record := record_in(model.path(AUDIT_FILE)) or last_audit_of(model):
            return {LAST_AUDIT: as_content(record)}
    return {}
