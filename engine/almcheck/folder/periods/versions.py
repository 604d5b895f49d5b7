"""Copies of a period's files as they once were, each kept under its hash.

They let a change be undone, and an earlier run be brought back with the very files that it read.
"""

import shutil
from collections.abc import Collection, Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from almcheck.folder.project import SCRATCH, Folder, signature
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.pack.manifest import sha256_of
from almcheck.workflows.whole_files import announce, staged, watched_by

VERSIONS = f"{SCRATCH}/versions"
_SMALL_FILE_BYTES = 2**20


def digest(path: Path) -> str:
    """Only a large file's is remembered: a small one may be written twice within one tick of its disk's clock."""
    if path.stat().st_size < _SMALL_FILE_BYTES:
        return sha256_of(path)
    return _remembered_digest(path, signature(path))


@lru_cache(maxsize=1024)
def _remembered_digest(path: Path, _signature: object) -> str:
    """The signature is there so that a file that has changed is read again."""
    return sha256_of(path)


def version_of(folder: Folder, name: str) -> str | None:
    """The hash of a file as it is now. None if there is no such file."""
    path = folder.path(name)
    return digest(path) if path.is_file() else None


def keep(folder: Folder, name: str) -> str | None:
    """Keeps a copy of a file as it is now, and gives its hash."""
    version = version_of(folder, name)
    if version and not _copy_of(folder, version).is_file():
        # Keeping a copy is no part of the change that it is kept for.
        with watched_by(None), staged() as stage:
            shutil.copyfile(folder.path(name), stage.draft(_copy_of(folder, version)))
    return version


def find(folder: Folder, name: str, version: str) -> Path | None:
    """Where that version of a file can be read: the file itself if it is unchanged, or else its kept copy."""
    with suppress(Refusal):
        if version_of(folder, name) == version:
            return folder.path(name)
        copy = _copy_of(folder, version)
        if copy.is_file() and digest(copy) == version:
            return copy
    return None


def put_back(folder: Folder, wanted: Mapping[str, str | None]) -> None:
    """Makes each file the version that is wanted of it. None removes it. What was there before is kept."""
    differing = {name: version for name, version in wanted.items() if keep(folder, name) != version}
    unwanted = [folder.path(name) for name, version in differing.items() if version is None]
    announce(unwanted)
    with staged() as stage:
        for name, version in differing.items():
            if version is None:
                continue
            copy = find(folder, name, version)
            if not copy:
                problem = Message("no copy was kept of this file as it was then")
                raise Refusal(Fault(name, problem, Message("Add that file again, in step 1.")))
            shutil.copyfile(copy, stage.draft(folder.path(name)))
    for path in unwanted:
        path.unlink()


def discard_all_but(folder: Folder, wanted: Collection[str]) -> None:
    for copy in folder.path(VERSIONS).glob("[0-9a-f]*"):
        if copy.name not in wanted:
            with suppress(OSError):
                copy.unlink()


def _copy_of(folder: Folder, version: str) -> Path:
    return folder.path(f"{VERSIONS}/{version}")
