"""A trial run on the folder as it stands. The book is read again only when something that slots it has changed."""

from collections.abc import Hashable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache

from almcheck.folder.periods.latest_run import latest
from almcheck.folder.project import Folder, settings_of, signature
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.base import Check
from almcheck.pack import references
from almcheck.rulebook.folder import find_folder, read_rulebook
from almcheck.rulebook.loading import checked_policy
from almcheck.rulebook.policy import Policy
from almcheck.workflows.settings_fit import company_figure_faults
from almcheck.workflows.trial import Draft, Progress, Reading, Trial, read_for_trial, trial_of

# The keys of alm.yaml whose files a trial reads.
_READ = ("positions", "exposures", "trial_balance", "cash_flows", "curves")
UNREAD = Reading(is_refused=True)


@dataclass(frozen=True)
class BookToRead:
    """Two are equal if reading them would give the same."""

    folder: Folder = field(compare=False)
    key: Hashable
    size_in_bytes: int


@dataclass(frozen=True)
class Survey:
    reading: Reading
    trial: Trial | None
    # The trial's, and those of the latest run while it speaks for the files. A run has some that a trial has not.
    checks: list[Check]
    # Those of the settings and the policy, for which a run would be refused.
    faults: list[Fault]


def book_to_read(folder: Folder) -> BookToRead:
    files: list[tuple[str, int, int]] = []
    for loc, source in references.sources(folder.settings):
        if loc[0] in _READ:
            with suppress(Refusal):
                files += map(signature, folder.files_of(source).values())
    key = (folder.root, folder.rulebook_sha256, _draft_of(folder).what_decides_the_reading, tuple(files))
    return BookToRead(folder.afresh(), key, sum(size for _, size, _ in files))


@lru_cache(maxsize=2)
def reading_of(book: BookToRead, progress: Progress | None = None) -> Reading:
    try:
        book.folder.confined()
    except Refusal:
        return UNREAD
    return read_for_trial(_draft_of(book.folder), progress)


def survey_of(folder: Folder, reading: Reading) -> Survey:
    trial = _trial(folder.afresh(), reading, (folder.stamp, folder.rulebook_sha256))
    checks = [*reading.checks, *(trial.checks if trial else ())]
    with suppress(Refusal):
        if (run := latest(folder)) and not run.changed:
            checks += run.results.checks
    faults = _faults_of_the_settings(folder)
    try:
        _policy_of(folder)
    except Refusal as refusal:
        faults += refusal.faults
    return Survey(reading, trial, checks, faults)


@lru_cache(maxsize=2)
def _trial(folder: Folder, reading: Reading, _settings_as_they_stand: object) -> Trial | None:
    return trial_of(_draft_of(folder), reading)


def _draft_of(folder: Folder) -> Draft:
    """What a run would refuse is left out, so that the form which mends it can still be drawn."""
    alm = folder.alm
    for fault in _faults_of_the_settings(folder):
        alm = alm.put(tuple(str(fault.key).split(".")), None)
    policy = Policy()
    with suppress(Refusal):
        policy = _policy_of(folder)
    home = find_folder(folder.settings.rulebook, folder.root)
    assert home is not None
    return Draft(folder.root, settings_of(alm), alm.document, read_rulebook(home), folder.rulebook, policy)


def _policy_of(folder: Folder) -> Policy:
    rulebook = folder.rulebook.asset_liability
    return checked_policy(folder.policy.document, rulebook) if rulebook and folder.settings.policy else Policy()


def _faults_of_the_settings(folder: Folder) -> list[Fault]:
    faults = company_figure_faults(folder.settings, folder.alm.document, folder.rulebook)
    try:
        settings_of(folder.alm, checked=True)
    except Refusal as refusal:
        faults += refusal.faults
    return faults
