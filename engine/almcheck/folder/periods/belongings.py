"""Which files make up a period. Any other file in the opened folder is the user's own, and never moves."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from almcheck.folder.periods.journal import JOURNAL, journal_of
from almcheck.folder.periods.latest_run import RESULTS
from almcheck.folder.periods.outputs import ALCO_PAPER, DRAWN, OUTPUTS, WRITTEN
from almcheck.folder.periods.sign_off import RECORD
from almcheck.folder.periods.versions import VERSIONS
from almcheck.folder.project import CHOICES, DEALS_FILE, OWN_FORM_ROWS, POLICY, SETTINGS, Folder
from almcheck.intake.audit_folder import AUDIT_FOLDER
from almcheck.model.refusal import Refusal
from almcheck.pack import references
from almcheck.rulebook.folder import shipped_ids


def all_of(folder: Folder) -> dict[str, Path]:
    """By name."""
    own = files_named(folder, [SETTINGS, DEALS_FILE, RECORD, JOURNAL, VERSIONS, *journal_of(folder).own_files])
    return own | tables_in(folder) | standing_files(folder) | outputs_in(folder) | audit_work(folder)


def tables_in(folder: Folder) -> dict[str, Path]:
    """Every table that the settings name, with its lookups."""
    names = []
    for loc, source in references.sources(folder.settings):
        names += [name for _, name in references.lookups(source, loc)]
        # This refuses a file that lies outside the folder. A pattern may match nothing yet.
        folder.path(source.file)
        with suppress(Refusal):
            names += folder.files_of(source)
    return files_named(folder, names)


def standing_files(folder: Folder) -> dict[str, Path]:
    """What holds from one period to the next: the policy with its documents, the responses, and the report's look."""
    settings = folder.settings
    own_rulebook = None if settings.rulebook in shipped_ids() else settings.rulebook
    names = [settings.policy or POLICY, settings.responses, settings.report.logo, settings.report.templates]
    return files_named(folder, filter(None, [*names, own_rulebook, *folder.documents(), CHOICES, OWN_FORM_ROWS]))


def audit_work(folder: Folder) -> dict[str, Path]:
    """What the auditor has done for this date."""
    settings = folder.settings
    return files_named(folder, filter(None, [AUDIT_FOLDER, settings.observations, *settings.vouching]))


def outputs_in(folder: Folder) -> dict[str, Path]:
    return files_named(folder, [RESULTS, *OUTPUTS, WRITTEN, DRAWN, ALCO_PAPER])


def files_named(folder: Folder, names: Iterable[str]) -> dict[str, Path]:
    """Those that exist. The name of a folder stands for every file within it."""
    paths = [file for name in names for file in _files_at(folder, folder.path(name))]
    return {path.relative_to(folder.root).as_posix(): path for path in paths}


def _files_at(folder: Folder, path: Path) -> Iterator[Path]:
    if path.is_file():
        yield path
    elif path != folder.root:
        yield from (folder.within(inner) for inner in path.rglob("*") if inner.is_file())
