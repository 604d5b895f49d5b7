"""A trial run on the folder as it stands. The book is read again only when something that slots it has changed."""

from collections.abc import Hashable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache

from almcheck.folder.project import Folder, signature
from almcheck.folder.runs import latest
from almcheck.model.refusal import Refusal
from almcheck.model.results.base import Check
from almcheck.pack import references
from almcheck.rulebook.folder import find_folder, read_rulebook
from almcheck.rulebook.loading import checked_policy
from almcheck.rulebook.policy import Policy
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


def book_to_read(folder: Folder) -> BookToRead:
    files = []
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
    return Survey(reading, trial, checks)


@lru_cache(maxsize=2)
def _trial(folder: Folder, reading: Reading, _settings_as_they_stand: object) -> Trial | None:
    return trial_of(_draft_of(folder), reading)


def _draft_of(folder: Folder) -> Draft:
    """A policy that a run would refuse counts as empty, so that the form which mends it can still be drawn."""
    rulebook = folder.rulebook
    policy = Policy()
    if rulebook.asset_liability and folder.settings.policy:
        with suppress(Refusal):
            policy = checked_policy(folder.policy.document, rulebook.asset_liability)
    home = find_folder(folder.settings.rulebook, folder.root)
    assert home is not None
    return Draft(folder.root, folder.settings, folder.alm.document, read_rulebook(home), rulebook, policy)
