"""A confirmation is of one document, and lapses if that file changes or goes."""

import hashlib
from pathlib import Path

from almcheck.model.messages import Message
from almcheck.rulebook.policy import Policy


def lapse_of(policy: Policy, *folders: Path) -> Message | None:
    """Why what was confirmed no longer stands, or None. The document is sought in each folder in turn."""
    written = policy.written
    if not written:
        return None
    paths = (folder / written.document.replace("\\", "/") for folder in folders)
    fingerprint = next(filter(None, map(_fingerprint, paths)), None)
    if fingerprint is None:
        return Message("“{document}” is missing or cannot be opened, so no confirmation stands.", document=written.name)
    if written.sha256 and written.sha256.lower() != fingerprint:
        return Message("“{document}” has changed since it was read, so no confirmation stands.", document=written.name)
    return None


def _fingerprint(path: Path) -> str | None:
    try:
        if not path.is_file():
            return None
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return None
