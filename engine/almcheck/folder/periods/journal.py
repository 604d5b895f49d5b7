"""What a period remembers of its own past: the changes that can be undone, and the runs that can be brought back.

It names files by their hashes. `versions` holds the files themselves.
"""

import json
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from typing import Annotated

from pydantic import BaseModel, StringConstraints

from almcheck.folder.periods import versions
from almcheck.folder.project import SCRATCH, Folder
from almcheck.model.results.base import Words
from almcheck.report import stored_messages
from almcheck.workflows.whole_files import watched_by

JOURNAL = f"{SCRATCH}/journal.json"
Hash = Annotated[str, StringConstraints(pattern="^[0-9a-f]{64}$")]


class Change(BaseModel):
    """One saving of a form. For each file that it touched, the hash before and after; None where there was no file."""

    number: int
    does: Words
    before: dict[str, Hash | None]
    after: dict[str, Hash | None]


class KeptRun(BaseModel):
    at: datetime
    # The number of the last change that was made before it.
    changes_before: int = 0
    results: Hash
    # Every file that it read.
    inputs: dict[str, Hash]
    # The reports and the pack that were made from it, each with its hash and its language.
    outputs: dict[str, tuple[Hash, str]] = {}


class Journal(BaseModel):
    # The latest change is the last in each list.
    done: list[Change] = []
    undone: list[Change] = []
    changes_made: int = 0
    # The files that the page took in or wrote. They belong to this period even when they are no longer read.
    own_files: list[str] = []
    latest_run: KeptRun | None = None
    earlier_runs: list[KeptRun] = []

    def hashes(self) -> Iterator[str]:
        for change in (*self.done, *self.undone):
            yield from filter(None, (*change.before.values(), *change.after.values()))
        for run in filter(None, (self.latest_run, *self.earlier_runs)):
            yield run.results
            yield from run.inputs.values()
            yield from (version for version, _ in run.outputs.values())


def journal_of(folder: Folder) -> Journal:
    """One that is missing or damaged is empty. No result depends on it."""
    with suppress(ValueError, TypeError, AttributeError):
        tree = json.loads(folder.content(JOURNAL))
        stored_messages.restore_messages(tree)
        return Journal.model_validate(tree)
    return Journal()


def save_journal(folder: Folder, journal: Journal) -> None:
    """Also discards the copies that it no longer names."""
    tree = journal.model_dump()
    tree[stored_messages.KEY] = stored_messages.entries_for(tree)
    with watched_by(None):
        folder.save(files={JOURNAL: json.dumps(tree, default=str, indent=1).encode()})
    versions.discard_all_but(folder, set(journal.hashes()))
