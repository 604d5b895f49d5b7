"""Builds a period's audit file, and tells whether it still speaks for the period."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from almcheck.audit.observations.record import as_content
from almcheck.audit.programme import programme_of
from almcheck.audit.publishing import OUTPUTS, record_in, write_audit
from almcheck.folder.audit.observations import (
    audit_in,
    evidence_in,
    evidence_mark,
    file_of,
    is_out_of_date,
    last_audit_of,
    mark_of_evidence,
    notes_of,
    run_to_audit,
)
from almcheck.folder.periods.latest_run import Run
from almcheck.folder.periods.versions import version_of
from almcheck.folder.project import Folder
from almcheck.intake.audit_folder import AUDIT_FILE, LAST_AUDIT
from almcheck.intake.book import open_book
from almcheck.model.version import __version__
from almcheck.workflows.publish import Lang, look_of


@dataclass(frozen=True)
class Built:
    """The audit file as it was last built. Each file is given by its name."""

    files: dict[str, Path]
    # Earlier versions that somebody had edited.
    kept: dict[str, Path]
    is_current: bool


def mark_of_sources(folder: Folder, run: Run, lang: str) -> str:
    """It changes whenever the audit file would."""
    settings = folder.settings
    last = last_audit_of(folder)
    written = [file_of(folder).name, settings.responses, settings.report.logo]
    parts = [
        __version__,
        lang,
        *mark_of_evidence(folder, run),
        last.model_dump_json(exclude={"files", "made_from"}) if last else None,
        str(last and is_out_of_date(folder, last)),
    ]
    parts += [version_of(folder, name) for name in written if name]
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def built(folder: Folder, run: Run, lang: str) -> Built | None:
    """None if it has not been built for this date."""
    place = folder.path(AUDIT_FILE)
    record = record_in(place)
    if not record or record.as_of != run.results.as_of:
        return None
    files = {name: folder.within(place / name) for name in OUTPUTS if (place / name).is_file()}
    kept = {path.name: folder.within(path) for path in sorted(place.glob("[!.]*-edited*")) if path.is_file()}
    is_whole = all(name in files for name in record.files)
    is_current = is_whole and not run.has_new_files and record.made_from == mark_of_sources(folder, run, lang)
    return Built(files, kept, is_current)


def build(folder: Folder, lang: Lang, progress: Callable[[int, int], None] | None = None) -> list[str]:
    """Long work. Gives the notices."""
    run = run_to_audit(folder)
    made_from = mark_of_sources(folder, run, lang)
    file = audit_in(folder, run, evidence_in(folder, progress))
    file.programme = programme_of(run.results)
    written = write_audit(
        file,
        folder.path(AUDIT_FILE),
        look_of(open_book(folder.confined()), lang),
        made_from,
        evidence_mark(folder, run),
    )
    last = last_audit_of(folder)
    if last and not notes_of(folder).written.previous:
        # So that `almcheck audit` and a pack follow up the same audit as the page does.
        folder.save(files={LAST_AUDIT: as_content(last)})
    return written.notices
