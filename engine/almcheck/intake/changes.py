"""Notices a file that changes while a run goes on. A run reads a file several times, and would mix the versions."""

import hashlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from pydantic import BaseModel

from almcheck.intake.settings import Settings
from almcheck.intake.source import Lookup, Source
from almcheck.intake.sources import expand
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.inputs import InputFile

# A file of up to so many bytes is known by its content, and a larger one by what the disk records of it.
_LARGEST_HASHED = 2**18
_REMEDY = "Let whatever is writing it finish, and run again."


class _Version(NamedTuple):
    size: int
    sha256: str = ""
    written: tuple[int, ...] = ()


class Watch:
    """Each file's version is noted before it is first read."""

    def __init__(self) -> None:
        self._versions: dict[str, tuple[Path, _Version | None]] = {}
        # For each path or pattern of alm.yaml, its folder and the files that it named.
        self._named: dict[str, tuple[Path, list[str]]] = {}

    def add(self, name: str, path: Path) -> None:
        if name not in self._versions:
            self._versions[name] = path, _version(path)

    def add_inputs(self, settings: Settings, folder: Path) -> None:
        for written in filter(None, (*_tables_in(settings), settings.policy, settings.responses)):
            files = _files(folder, written)
            self._named[written] = folder, list(files)
            for name, path in files.items():
                self.add(name, path)

    def refuse_changes(self, read: Iterable[InputFile], done: str) -> None:
        """The hashes of what was `read` show a file that was changed and then put back."""
        changed = {name for name, (path, version) in self._versions.items() if _version(path) != version}
        for entry in read:
            _, version = self._versions.get(entry.file, (None, None))
            if version and version.sha256 not in ("", entry.sha256):
                changed.add(entry.file)
        faults = [Fault(name, f"this file changed while it was being {done}", _REMEDY) for name in sorted(changed)]
        for written, (folder, names) in self._named.items():
            for name in sorted(_files(folder, written).keys() - {*names, *changed}):
                faults.append(Fault(name, f"this file appeared while {written} was being {done}", _REMEDY))
        if faults:
            raise Refusal(*faults)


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
    return _Version(status.st_size, written=(status.st_ino, status.st_mtime_ns, status.st_ctime_ns))


def _files(folder: Path, written: str) -> dict[str, Path]:
    try:
        return expand(folder, written)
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
