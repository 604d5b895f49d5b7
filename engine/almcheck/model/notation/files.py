"""Why a file that someone named cannot be opened."""

import difflib
from contextlib import suppress
from pathlib import Path

from almcheck.model.refusal import Fault, Refusal


def unreadable(name: str, path: Path, error: Exception) -> Refusal:
    with suppress(OSError, ValueError):
        if path.is_dir():
            return Refusal(Fault(name, "this is a folder, not a file", "Name the file inside it."))
        if isinstance(error, PermissionError):
            return Refusal(
                Fault(name, "this file may not be read", "Close it in other programs, and check its rights.")
            )
        beside = {other.name.lower(): other.name for other in path.parent.iterdir()}
        if not path.exists() and (near := difflib.get_close_matches(path.name.lower(), beside, n=1, cutoff=0.75)):
            return Refusal(Fault(name, "there is no such file", f"Did you mean {beside[near[0]]}?"))
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        remedy = "Check the path. Those in alm.yaml start from its folder."
        if ", " in name:
            remedy += " Write several files as a list: [first, second]."
        return Refusal(Fault(name, "there is no such file", remedy))
    return Refusal(Fault(name, f"this file cannot be read ({getattr(error, 'strerror', error)})", "Copy it again."))
