"""What a pack's files are called, and which names unpack safely on every system."""

import posixpath
import re
import unicodedata
from collections.abc import Iterable, Iterator

from almcheck.model.messages import Joined, Message

COVER = "index.html"
MANIFEST = "MANIFEST.sha256"
PARTICULARS = "pack.json"
INPUTS = "inputs"
LIBRARY = "rulebooks"
# The folder of the trail's workbooks, and their index.
EXCEL_TRAIL = "trail"
TRAIL_INDEX = f"{EXCEL_TRAIL}/index.xlsx"
# A pack of several dates has its cover as a workbook too, a folder of the auditor's work, and one for each date.
COVER_WORKBOOK = "limits.xlsx"
AUDITOR = "auditor"
DATE_FOLDER = re.compile(r"([0-9]{4}-[0-9]{2}-[0-9]{2})/")
ASK_AGAIN = Message("Ask the lender for the pack as `almcheck pack` wrote it.")

# A path's parts are the names of its folders and of its file.
_MOST_BYTES_IN_A_PART = 255
_MOST_PARTS = 24
# Names that Windows keeps for devices, with any extension.
_DEVICE = re.compile(r"(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[0-9¹²³]) *(?:\..*)?", re.I)
_FORBIDDEN = re.compile(r'[\\:*?"<>|\x00-\x1f\x7f-\x9f\ud800-\udfff]')


def objection(name: str) -> str | None:
    """Why a file may not have this name in a pack, or None if it may."""
    parts = name.split("/")
    if leaves(name) or "" in parts or "." in parts:
        return Message("is not a plain path inside the pack")
    if _FORBIDDEN.search(name) or any(part[-1] in ". " or _DEVICE.fullmatch(part) for part in parts):
        return Message("is a name that some systems cannot hold")
    if len(parts) > _MOST_PARTS or any(len(part.encode()) > _MOST_BYTES_IN_A_PART for part in parts):
        return Message("is too long a name")
    return None


def clashes(names: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Pairs of names that would collide on a disk that ignores case, such as Loans.csv and loans.csv."""
    # By a path with its case and accents evened out: the path as first spelt, whether it is a folder, and whose it is.
    seen: dict[str, tuple[str, bool, str]] = {}
    for name in names:
        parts = name.split("/")
        for depth in range(1, len(parts) + 1):
            path = "/".join(parts[:depth])
            is_folder = depth < len(parts)
            key = unicodedata.normalize("NFC", path).casefold()
            if key not in seen:
                seen[key] = (path, is_folder, name)
                continue
            first_path, was_folder, first_name = seen[key]
            is_the_same_folder = is_folder and was_folder and path == first_path
            if not is_the_same_folder:
                yield first_name, name
                break


def leaves(written: str) -> bool:
    """Whether a path in a YAML file could reach outside the folder that it starts from, on any system."""
    path = written.replace("\\", "/")
    # Windows drops the dots and spaces that end a name.
    climbs = any(part.startswith("..") and not part.strip(". ") for part in path.split("/"))
    return climbs or path.startswith("/") or ":" in path


def within_its_date(name: str) -> str:
    """The name without the folder of its date, if it is in one."""
    folder = DATE_FOLDER.match(name)
    return name[folder.end() :] if folder else name


def dates_among(names: Iterable[str]) -> list[str]:
    """The folders of dates that these names lie in, the earliest first. A pack of one date has none."""
    return sorted({folder[1] for name in names if (folder := DATE_FOLDER.match(name))})


def joined(*parts: str) -> str:
    """A path with forward slashes, as a zip holds it."""
    return posixpath.normpath("/".join(part.replace("\\", "/") for part in parts if part))


def about(subject: str, finding: str) -> Joined:
    """A finding after the name of its file, as in "trail.csv: is missing"."""
    return Joined([subject, finding], ": ")
