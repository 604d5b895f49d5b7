"""Writes files so that none is ever seen half-written, and a failure destroys nothing.

    with staged() as stage:
        stage.write(out / "report.html", html)
        stage.write(out / "results.json", results)

Each file is first written as a hidden draft. When the block ends, the drafts take their real names together.
"""

import contextlib
import os
import secrets
import shutil
import time
from collections.abc import Callable, Iterable, Iterator
from contextvars import ContextVar
from pathlib import Path

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import listed

# The ending of the copy that is kept of a file while it is being replaced.
_OLD = ".old"
# Seconds to wait between attempts to replace a file.
_PAUSES = (0.05, 0.2, 0.75)
Watcher = Callable[[Iterable[Path]], None]
_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextlib.contextmanager
def watched_by(watcher: Watcher | None) -> Iterator[None]:
    """Within the block, `watcher` is told of files before they are written. It may keep copies of them, or refuse."""
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


def announce(destinations: Iterable[Path]) -> None:
    if watcher := _watcher.get():
        watcher(destinations)


class Stage:
    """Each file is written under a hidden name beside its destination."""

    def __init__(self) -> None:
        # The draft of each destination.
        self.drafts: dict[Path, Path] = {}
        # The folders that were made for them, which a failure removes again.
        self.made: list[Path] = []

    def draft(self, destination: Path) -> Path:
        """The path at which to write what is meant for `destination`."""
        if destination.is_dir():
            remedy = Message("Name a file, or move the folder away.")
            raise Refusal(Fault(str(destination), Message("is a folder"), remedy))
        for parent in destination.parents:
            if parent.is_file():
                problem = Message("is a file, where a folder is needed")
                raise Refusal(Fault(str(parent), problem, Message("Choose another folder.")))
        if destination.exists():
            # Windows cannot replace a file that a spreadsheet holds open: find out before anything is replaced.
            destination.open("ab").close()
        self.made += [folder for folder in destination.absolute().parents if not folder.exists()]
        destination.parent.mkdir(parents=True, exist_ok=True)
        self.drafts[destination] = destination.with_name(f".{destination.name}.{secrets.token_hex(4)}.part")
        return self.drafts[destination]

    def try_out(self, destination: Path) -> None:
        """Finds a folder that cannot be written before a long run, not after it."""
        self.draft(destination).touch()
        self.drafts[destination].unlink()
        del self.drafts[destination]

    def commit(self) -> None:
        """An interruption waits for the last file, and a failure puts the old ones back. No folder mixes two runs."""
        old_copies: dict[Path, Path | None] = {}
        try:
            for destination, draft in self.drafts.items():
                old_copies[destination] = _spare_copy(destination, draft) if len(self.drafts) > 1 else None
                _replace(draft, destination)
        except (KeyboardInterrupt, SystemExit):
            for destination, draft in self.drafts.items():
                with contextlib.suppress(FileNotFoundError):
                    _replace(draft, destination)
            raise
        except OSError:
            self._put_back(old_copies)
            raise
        finally:
            for draft in self.drafts.values():
                with contextlib.suppress(OSError):
                    draft.with_suffix(_OLD).unlink()

    def _put_back(self, old_copies: dict[Path, Path | None]) -> None:
        """Undoes the replacements made so far. A destination that has no old copy did not exist before."""
        for destination, old_copy in old_copies.items():
            if self.drafts[destination].exists():
                # It is still a draft, so its destination was not touched.
                continue
            if old_copy:
                _replace(old_copy, destination)
            else:
                destination.unlink()

    def write(self, destination: Path, content: bytes) -> None:
        self.draft(destination).write_bytes(content)


def _spare_copy(destination: Path, draft: Path) -> Path | None:
    if not destination.exists():
        return None
    try:
        draft.with_suffix(_OLD).hardlink_to(destination)
    except OSError:
        # A memory stick, or a network share, may have no links.
        shutil.copyfile(destination, draft.with_suffix(_OLD))
    return draft.with_suffix(_OLD)


def _replace(draft: Path, destination: Path) -> None:
    """On Windows a virus scanner, or the search index, holds each new file for a moment."""
    for pause in _PAUSES:
        with contextlib.suppress(PermissionError):
            draft.replace(destination)
            return
        time.sleep(pause)
    draft.replace(destination)


@contextlib.contextmanager
def staged() -> Iterator[Stage]:
    """The drafts take their real names together, if the block ends well."""
    stage = Stage()
    try:
        yield stage
        announce(stage.drafts)
        for draft in stage.drafts.values():
            with draft.open("ab") as handle:
                os.fsync(handle.fileno())
        stage.commit()
        stage.made.clear()
    except OSError as error:
        raise Refusal(_unwritable(stage, error)) from None
    finally:
        for draft in stage.drafts.values():
            with contextlib.suppress(OSError):
                draft.unlink(missing_ok=True)
        for folder in sorted(stage.made, reverse=True):
            with contextlib.suppress(OSError):
                folder.rmdir()


def _unwritable(stage: Stage, error: OSError) -> Fault:
    """It names the file that the user asked for, and not its hidden draft."""
    destination_of = {str(draft): str(destination) for destination, draft in stage.drafts.items()}
    if error.filename:
        file = destination_of.get(str(error.filename), str(error.filename))
    else:
        # The error names no file, as when the disk is full. The last one to be begun is the likeliest.
        file = next(reversed(destination_of.values()), "output")
    problem = Message("cannot be written ({reason})", reason=error.strerror or error)
    return Fault(file, problem, Message("Close it if it is open, free some space, or choose another folder."))


def left_from_earlier_run(out: Path, names: Iterable[str]) -> list[str]:
    """A notice, if the folder holds any of these files, which this run did not write."""
    try:
        left = [name for name in names if (out / name).is_file()]
    except OSError:
        return []
    if not left:
        return []
    notice = Message(
        "{folder} still holds {files} from an earlier run, not from this one.", folder=out, files=listed(left)
    )
    return [notice]
