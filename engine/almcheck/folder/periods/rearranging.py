"""Moves a period's files from one place to another: all of them, or none.

A period is first built whole in its new place, and only then cleared from the old one. So even a power cut loses no
file. Any other failure, such as a file that Excel holds open, puts everything back.
"""

import os
import secrets
import shutil
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from itertools import count
from pathlib import Path

from almcheck.folder.project import SCRATCH, Folder
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal

# For each name in the new place, the file that it comes from, or its content.
Files = Mapping[str, Path | bytes]


class Rearrangement:
    def __init__(self, spare: Path, way_back: ExitStack) -> None:
        # A hidden folder, for what is being built and for what has been cleared away.
        self._spare = spare
        self._way_back = way_back
        self._numbers = count()

    def build(self, place: Path, files: Files, leaving: Collection[Path] = ()) -> None:
        """Makes a new folder. The files that are `leaving` their old place are linked, which takes no time or room."""
        draft = self._spare_name()
        draft.mkdir()
        # Each is linked only once, or editing one of the new files would change another.
        linkable: set[Path | bytes] = set(leaving)
        for name, source in files.items():
            _write(draft / name, source, may_link=source in linkable)
            linkable.discard(source)
        self.move(draft, place)

    def add(self, root: Path, files: Files, leaving: Collection[Path] = ()) -> None:
        """Puts files into a folder that exists, in place of any of the same names."""
        for name, source in files.items():
            draft = self._spare_name()
            _write(draft, source, may_link=source in leaving)
            self.clear([root / name])
            self.move(draft, root / name)

    def clear(self, paths: Iterable[Path]) -> None:
        for path in paths:
            if os.path.lexists(path):
                self.move(path, self._spare_name())

    def move(self, path: Path, to: Path) -> None:
        to.parent.mkdir(parents=True, exist_ok=True)
        path.rename(to)
        self._way_back.callback(to.rename, path)

    def _spare_name(self) -> Path:
        return self._spare / str(next(self._numbers))


def _write(path: Path, source: Path | bytes, *, may_link: bool) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    if isinstance(source, bytes):
        path.write_bytes(source)
        return
    # A memory stick, or a network share, may have no links.
    with suppress(OSError):
        if may_link:
            path.hardlink_to(source)
            return
    shutil.copy2(source, path)


@contextmanager
def rearranging(home: Folder) -> Iterator[Rearrangement]:
    spare = home.path(f"{SCRATCH}/moving-{secrets.token_hex(4)}")
    spare.mkdir(parents=True)
    way_back = ExitStack()
    try:
        yield Rearrangement(spare, way_back)
    except BaseException as error:
        # If this fails too, the hidden folder stays, with whatever could not be put back.
        way_back.close()
        shutil.rmtree(spare, ignore_errors=True)
        if isinstance(error, OSError):
            raise Refusal(_cannot_move(error)) from None
        raise
    shutil.rmtree(spare, ignore_errors=True)


def _cannot_move(error: OSError) -> Fault:
    file = str(error.filename) if error.filename else Message("A file")
    problem = Message("cannot be moved ({reason})", reason=error.strerror)
    return Fault(file, problem, Message("Close it if it is open, and try again. Every period is as it was."))
