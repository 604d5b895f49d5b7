"""What a new period takes over from the auditor's work on the period that it copies."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import date

from almcheck.audit.observations.carrying import Written
from almcheck.audit.observations.record import as_content
from almcheck.audit.publishing import record_in
from almcheck.checks.known_ids import KnownChecks
from almcheck.folder.audit.observations import file_of, last_audit_of, notes_of
from almcheck.folder.audit.observations_editing import dates_written, with_dates
from almcheck.folder.project import Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.audit_folder import AUDIT_FILE, LAST_AUDIT
from almcheck.model.refusal import Refusal
from almcheck.model.yamlfile import Loc

# These speak of one date alone.
_OF_ONE_ENGAGEMENT = ("reference", "period_from", "report_date", "opinion")
_OF_ONE_FINDING = ("condition", "effect", "consequence", "replaces_condition")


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
    notes = notes_of(model)
    record = record_in(model.path(AUDIT_FILE))
    known = KnownChecks(model.rulebook, [])
    file = file.put(("previous",), None)
    file = _carried(model, file, ("engagement",), notes.written.engagement, _OF_ONE_ENGAGEMENT)
    for index, entry in reversed(list(enumerate(notes.entries))):
        loc = ("observations", index)
        if day < model.settings.as_of or entry.withdrawn or (record and entry.id in record.closed):
            file = file.put(loc, None)
            continue
        if entry.response and not entry.given_for:
            file = file.put((*loc, "given_for"), str(model.settings.as_of))
        is_of_findings = entry.checks or known.may_name_a_group(entry.id)
        file = _carried(model, file, loc, entry, _OF_ONE_FINDING if is_of_findings else ())
    return file


def _carried(model: Folder, file: YamlText, loc: Loc, written: Written, dropped: Sequence[str]) -> YamlText:
    """Each part that stays is marked with the date for which it was written."""
    for part in dropped:
        file = file.put((*loc, part), None)
    dates = dates_written(model, written)
    return with_dates(file, loc, {part: day for part, day in dates.items() if part not in dropped})


def _last_audit(model: Folder, day: date) -> dict[str, bytes]:
    """A copy, so that the new period is a whole book for `almcheck audit` and for a pack."""
    if day < model.settings.as_of:
        return {}
    with suppress(Refusal):
        if record := record_in(model.path(AUDIT_FILE)) or last_audit_of(model):
            return {LAST_AUDIT: as_content(record)}
    return {}
