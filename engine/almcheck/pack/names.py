"""What a pack's files are called, and which names unpack safely on every system."""

import posixpath
import re
import unicodedata
from collections.abc import Iterable, Iterator

COVER = "index.html"
MANIFEST = "MANIFEST.sha256"
PARTICULARS = "pack.json"
INPUTS = "inputs"
LIBRARY = "rulebooks"
ASK_AGAIN = "Ask the lender for the pack as `almcheck pack` wrote it."

_LONGEST_PART, _MOST_PARTS = 255, 24
_DEVICE = re.compile(r"(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[0-9¹²³]) *(?:\..*)?", re.I)
_FORBIDDEN = re.compile(r'[\\:*?"<>|\x00-\x1f\x7f-\x9f\ud800-\udfff]')


def objection(name: str) -> str | None:
    """Why a file may not have this name in a pack, or None if it may."""
    parts = name.split("/")
    if leaves(name) or "" in parts or "." in parts:
        return "is not a plain path inside the pack"
    if _FORBIDDEN.search(name) or any(part[-1] in ". " or _DEVICE.fullmatch(part) for part in parts):
        return "is a name that some systems cannot hold"
    if len(parts) > _MOST_PARTS or any(len(part.encode()) > _LONGEST_PART for part in parts):
        return "is too long a name"
    return None


def clashes(names: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Pairs of names that would be one file or folder where case and the order of accents do not count."""
    seen: dict[str, tuple[str, bool, str]] = {}
    for name in names:
        parts = name.split("/")
        for depth in range(1, len(parts) + 1):
            path, is_folder = "/".join(parts[:depth]), depth < len(parts)
            key = unicodedata.normalize("NFC", path).casefold()
            if key not in seen:
                seen[key] = path, is_folder, name
            elif seen[key][:2] != (path, True) or not is_folder:
                yield seen[key][2], name
                break


def leaves(written: str) -> bool:
    """Whether a path in a YAML file could reach outside the folder that it starts from, on any system."""
    path = written.replace("\\", "/")
    # Windows drops the dots and spaces that end a name.
    climbs = any(part.startswith("..") and not part.strip(". ") for part in path.split("/"))
    return climbs or path.startswith("/") or ":" in path


def joined(*parts: str) -> str:
    return posixpath.normpath("/".join(part.replace("\\", "/") for part in parts if part))
