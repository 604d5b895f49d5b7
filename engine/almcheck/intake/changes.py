"""Notices a file that changes while a run goes on. A run reads a file several times, and would mix the versions."""

import hashlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from pydantic import BaseModel

from almcheck.intake.settings import Settings
from almcheck.intake.source import Lookup, Source
from almcheck.intake.sources import expand
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.inputs import InputFile

# A file of up to so many bytes is known by its content, and a larger one by what the disk records of it.
_LARGEST_HASHED = 2**18
_REMEDY = Message("Let whatever is writing it finish, and run again.")


class _Version(NamedTuple):
    """Enough about a file to tell that it has changed."""

    size: int
    # Only for a small file.
    sha256: str = ""
    # Only for a large file: its inode, and the times at which it was last written.
    disk_record: tuple[int, ...] = ()


class Watch:
    """Notes each file's version before it is first read, so that it can be compared at the end of the run."""

    def __init__(self) -> None:
        # By the file's name.
        self._versions: dict[str, tuple[Path, _Version | None]] = {}
        # For each path or pattern of alm.yaml, its folder and the files that it named.
        self._patterns: dict[str, tuple[Path, list[str]]] = {}

    def add(self, name: str, path: Path) -> None:
        if name not in self._versions:
            self._versions[name] = path, _version(path)

    def add_inputs(self, settings: Settings, folder: Path) -> None:
        """Adds every file that alm.yaml names."""
        for pattern in filter(
            None, (*_tables_in(settings), settings.policy, settings.responses, settings.observations)
        ):
            files = _files(folder, pattern)
            self._patterns[pattern] = folder, list(files)
            for name, path in files.items():
                self.add(name, path)

    def refuse_changes(self, inputs: Iterable[InputFile], done: str) -> None:
        """Raises Refusal if a file has changed, or a new one matches a pattern. `done` is `read` or `packed`."""
        changed = self._changed(inputs)
        faults = [_changed_file(name, done) for name in sorted(changed)]
        for pattern, (folder, names) in self._patterns.items():
            new_names = _files(folder, pattern).keys() - {*names, *changed}
            faults += [_new_file(name, pattern, done) for name in sorted(new_names)]
        if faults:
            raise Refusal(*faults)

    def _changed(self, inputs: Iterable[InputFile]) -> set[str]:
        changed = {name for name, (path, version) in self._versions.items() if _version(path) != version}
        # A file that was changed and then put back shows only in the hash of what was read.
        for entry in inputs:
            _, version = self._versions.get(entry.file, (None, None))
            if version and version.sha256 and version.sha256 != entry.sha256:
                changed.add(entry.file)
        return changed


def _changed_file(name: str, done: str) -> Fault:
    if done == "packed":
        return Fault(name, Message("this file changed while it was being packed"), _REMEDY)
    return Fault(name, Message("this file changed while it was being read"), _REMEDY)


def _new_file(name: str, pattern: str, done: str) -> Fault:
    if done == "packed":
        return Fault(name, Message("this file appeared while {pattern} was being packed", pattern=pattern), _REMEDY)
    return Fault(name, Message("this file appeared while {pattern} was being read", pattern=pattern), _REMEDY)


def _version(path: Path) -> _Version | None:
    """None for a file that cannot be read, which is refused when its turn comes."""
    try:
        if not path.is_file():
            return None
        status = path.stat()
        if status.st_size <= _LARGEST_HASHED:
            return _Version(status.st_size, hashlib.sha256(path.read_bytes()).hexdigest())
    except (OSError, ValueError):
        return None
    return _Version(status.st_size, disk_record=(status.st_ino, status.st_mtime_ns, status.st_ctime_ns))


def _files(folder: Path, pattern: str) -> dict[str, Path]:
    """The files that a pattern names. A bad pattern names none here, and is refused when its turn comes."""
    try:
        return expand(folder, pattern)
    except (Refusal, OSError):
        return {}


def _tables_in(value: object) -> Iterator[str]:
    """The file of every source and lookup in the settings, at any depth."""
    if isinstance(value, Source | Lookup):
        yield value.file
    if isinstance(value, BaseModel):
        value = dict(value)
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list):
        for inner in value:
            yield from _tables_in(inner)
