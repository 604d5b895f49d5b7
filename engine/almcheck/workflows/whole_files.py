"""Writes files so that none is ever seen half-written, and a failure destroys nothing."""

import contextlib
import os
import secrets
import shutil
import time
from collections.abc import Iterator
from pathlib import Path

from almcheck.model.refusal import Fault, Refusal

_OLD = ".old"
_PAUSES = (0.05, 0.2, 0.75)


class Stage:
    """Each file is written under a hidden name beside its destination."""

    def __init__(self) -> None:
        self.drafts: dict[Path, Path] = {}
        self.made: list[Path] = []

    def draft(self, destination: Path) -> Path:
        if destination.is_dir():
            raise Refusal(Fault(str(destination), "is a folder", "Name a file, or move the folder away."))
        if in_the_way := next((folder for folder in destination.parents if folder.is_file()), None):
            raise Refusal(Fault(str(in_the_way), "is a file, where a folder is needed", "Choose another folder."))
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
        done: dict[Path, Path | None] = {}
        try:
            for destination, draft in self.drafts.items():
                done[destination] = _spare_copy(destination, draft) if len(self.drafts) > 1 else None
                _replace(draft, destination)
        except (KeyboardInterrupt, SystemExit):
            for destination, draft in self.drafts.items():
                with contextlib.suppress(FileNotFoundError):
                    _replace(draft, destination)
            raise
        except OSError:
            for destination, old in done.items():
                if not self.drafts[destination].exists():
                    _replace(old, destination) if old else destination.unlink()
            raise
        finally:
            for draft in self.drafts.values():
                with contextlib.suppress(OSError):
                    draft.with_suffix(_OLD).unlink()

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
        for draft in stage.drafts.values():
            with draft.open("ab") as handle:
                os.fsync(handle.fileno())
        stage.commit()
        stage.made.clear()
    except OSError as error:
        named = {str(draft): str(destination) for destination, draft in stage.drafts.items()}
        file = named.get(str(error.filename), error.filename) or next(reversed(named.values()), "output")
        remedy = "Close it if it is open, free some space, or choose another folder."
        raise Refusal(Fault(str(file), f"cannot be written ({error.strerror or error})", remedy)) from None
    finally:
        for draft in stage.drafts.values():
            with contextlib.suppress(OSError):
                draft.unlink(missing_ok=True)
        for folder in sorted(stage.made, reverse=True):
            with contextlib.suppress(OSError):
                folder.rmdir()
