"""How far each period has come, for the list of periods."""

from dataclasses import dataclass, field
from datetime import date

from almcheck.folder.periods.latest_run import Summary, changed_since, has_new_rules, own_summary, results_path
from almcheck.folder.periods.listing import periods_of
from almcheck.folder.periods.sign_off import Entry, signed_off
from almcheck.folder.periods.versions import digest
from almcheck.folder.project import Folder
from almcheck.intake.responses import ROLE as RESPONSES
from almcheck.model.refusal import Fault, Refusal
from almcheck.pack import references


@dataclass
class Standing:
    day: date
    folder: Folder
    # None if it has not been run.
    summary: Summary | None = None
    results_sha256: str = ""
    files_awaited: int = 0
    # The files that differ from those that its run read.
    changed: list[str] = field(default_factory=list)
    has_new_responses: bool = False
    has_new_rules: bool = False
    signed_off: Entry | None = None
    # Whether its files or its results were changed by hand after it was signed off.
    differs_from_signed: bool = False
    # Why the rest cannot be told.
    fault: Fault | None = None


def standings(folder: Folder) -> list[Standing]:
    """The latest first."""
    return [standing_of(period, day) for day, period in periods_of(folder).items()]


def standing_of(folder: Folder, day: date) -> Standing:
    """One period's damaged file must not hide the others, so a fault is recorded and not raised."""
    standing = Standing(day, folder)
    try:
        standing.signed_off = signed_off(folder)
        standing.summary = own_summary(folder)
        if folder.started:
            standing.files_awaited = _files_awaited(folder)
            _note_changes(standing)
    except Refusal as refusal:
        standing.fault = refusal.faults[0]
    return standing


def _files_awaited(folder: Folder) -> int:
    missing = set()
    for _, source in references.sources(folder.settings):
        try:
            missing |= {name for name, path in folder.files_of(source).items() if not path.is_file()}
        except Refusal:
            missing.add(source.file)
    return len(missing)


def _note_changes(standing: Standing) -> None:
    folder = standing.folder
    summary = standing.summary
    if not summary:
        standing.differs_from_signed = bool(standing.signed_off)
        return
    standing.results_sha256 = digest(results_path(folder))
    changed = changed_since(summary, folder)
    responses = {file.file for file in summary.inputs if file.role == RESPONSES}
    standing.has_new_rules = has_new_rules(summary, folder)
    standing.has_new_responses = bool(responses.intersection(changed))
    standing.changed = [name for name in changed if name not in (*responses, folder.settings.rulebook)]
    if standing.signed_off:
        has_other_results = standing.signed_off.results != standing.results_sha256
        standing.differs_from_signed = has_other_results or bool(standing.changed) or standing.has_new_responses
