"""Writes a pack's zip for `build`, and unpacks one for `verify`.

The same files always give the same zip. A zip to unpack may come from a stranger, so every name and size in it is
checked before anything is written.
"""

import hashlib
import shutil
import stat
import struct
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.pack.names import (
    ASK_AGAIN,
    AUDITOR,
    COVER,
    EXCEL_TRAIL,
    MANIFEST,
    PARTICULARS,
    TRAIL_INDEX,
    clashes,
    objection,
    within_its_date,
)

MOST_FILES = 20_000
MOST_BYTES = 64 * 2**30
# A pack may unpack to so many times its size. One that unpacks to no more than HARMLESS_BYTES is exempt.
MOST_RATIO = 100
HARMLESS_BYTES = 256 * 2**20
# Tables and trails are streamed. Any other file at the top of a pack, or of a date's folder, is read whole.
MOST_BYTES_READ_WHOLE = 256 * 2**20

FREE_SOME_SPACE = Message("Free some space, or set TMPDIR to a folder with more.")

_MEGABYTE = 2**20
_GIGABYTE = 2**30
_MOST_FAULTS_SHOWN = 20
# Every entry has the same date, system and permissions. The date is the earliest that a zip can hold.
_EARLIEST = (1980, 1, 1, 0, 0, 0)
_UNIX = 3
_PLAIN_FILE = stat.S_IFREG | 0o644
# An entry's Unix mode is kept in the upper half of its `external_attr`.
_MODE_SHIFT = 16
# The bit of an entry's flags that says so.
_ENCRYPTED = 1
# What zipfile can raise on a damaged zip.
DAMAGED = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, NotImplementedError, ValueError, OverflowError)


@dataclass(frozen=True)
class Unpacked:
    """`digest` is of the zip. `hashes` are by name, and a file that could not be read is among `damaged` instead."""

    digest: str
    hashes: dict[str, str]
    damaged: list[str]

    def within(self, folder: str) -> "Unpacked":
        """The files of one date, named as in a pack of that date alone."""
        prefix = f"{folder}/"
        hashes = {name.removeprefix(prefix): sha256 for name, sha256 in self.hashes.items() if name.startswith(prefix)}
        damaged = [name.removeprefix(prefix) for name in self.damaged if name.startswith(prefix)]
        return Unpacked(self.digest, hashes, damaged)


def write_zip(folder: Path, names: Iterable[str], destination: Path, shown_as: str) -> None:
    """A book so repetitive that its zip would break MOST_RATIO is stored without compression.

    `shown_as` is the name that a refusal gives.
    """
    # The cover comes first, and the folders last.
    ordered = sorted(names, key=lambda name: (name != COVER, "/" in name, name))
    for method in (zipfile.ZIP_DEFLATED, zipfile.ZIP_STORED):
        with zipfile.ZipFile(destination, "w") as archive:
            for name in ordered:
                entry = zipfile.ZipInfo(name, _EARLIEST)
                entry.create_system = _UNIX
                entry.external_attr = _PLAIN_FILE << _MODE_SHIFT
                # A workbook is a zip already, and the trail's are too large to compress again for nothing.
                is_of_the_trail = within_its_date(name).startswith(f"{EXCEL_TRAIL}/")
                entry.compress_type = zipfile.ZIP_STORED if is_of_the_trail else method
                entry.file_size = (folder / name).stat().st_size
                with (folder / name).open("rb") as source, archive.open(entry, "w") as target:
                    shutil.copyfileobj(source, target, _MEGABYTE)
        excesses = list(_excesses(archive.infolist(), destination.stat().st_size))
        if not excesses:
            return
    remedy = Message("`almcheck verify` would refuse it.")
    raise Refusal(*(Fault(shown_as, excess, remedy) for excess in excesses))


def unpack(path: Path, folder: Path, only: Callable[[str], bool] | None = None) -> Unpacked:
    """Unpacks into `folder` every file, or those whose names pass `only`.

    Raises Refusal for what is not a pack, or is not safe to open.
    """
    try:
        file = path.open("rb")
    except OSError as error:
        problem = Message("cannot be read ({reason})", reason=error.strerror)
        raise Refusal(Fault(str(path), problem, Message("Name a pack's zip file."))) from None
    with file:
        unpacked = Unpacked(hashlib.file_digest(file, "sha256").hexdigest(), {}, [])
        size = file.tell()
        try:
            archive = zipfile.ZipFile(file)
        except (*DAMAGED, OSError):
            raise Refusal(Fault(str(path), Message("is not a zip, or is cut short"), ASK_AGAIN)) from None
        entries = _admitted(archive.infolist(), size, str(path))
        entries = [entry for entry in entries if only is None or only(entry.filename)]
        if sum(entry.file_size for entry in entries) > shutil.disk_usage(folder).free:
            problem = Message("unpacks to more than the temporary folder has room for")
            raise Refusal(Fault(str(path), problem, FREE_SOME_SPACE))
        for entry in entries:
            digest = _extract(archive, entry, folder / entry.filename)
            if digest:
                unpacked.hashes[entry.filename] = digest
            else:
                unpacked.damaged.append(entry.filename)
    return unpacked


def _admitted(entries: list[zipfile.ZipInfo], size: int, pack: str) -> list[zipfile.ZipInfo]:
    """The entries that are files, once it is known that the whole zip is safe to unpack."""
    excesses = list(_excesses(entries, size))
    if excesses:
        raise Refusal(*(Fault(pack, excess, ASK_AGAIN) for excess in excesses))
    files = [entry for entry in entries if not entry.orig_filename.endswith("/")]
    names = [entry.orig_filename for entry in files]
    bad_names = _unsafe_entries(entries)
    if not bad_names:
        twice = Message("is in it twice, or differs from another name only in case")
        bad_names = [(name, twice) for _, name in clashes(names)]
    if bad_names:
        faults = [Fault(pack, why, ASK_AGAIN, value=name) for name, why in bad_names[:_MOST_FAULTS_SHOWN]]
        raise Refusal(*faults, unshown={faults[-1]: len(bad_names) - len(faults)})
    if MANIFEST not in names and PARTICULARS not in names:
        problem = Message("is not an inspection pack: there is no {manifest} at its top", manifest=MANIFEST)
        raise Refusal(Fault(pack, problem, ASK_AGAIN))
    return files


def _excesses(entries: list[zipfile.ZipInfo], size: int) -> Iterator[str]:
    """The caps that a zip of `size` bytes breaks."""
    total = sum(entry.file_size for entry in entries)
    if len(entries) > MOST_FILES:
        yield Message(
            "holds {number} files, and a pack may hold {most}", number=f"{len(entries):,}", most=f"{MOST_FILES:,}"
        )
    if total > MOST_BYTES:
        yield Message("unpacks to more than {most} GB", most=MOST_BYTES // _GIGABYTE)
    if total > max(HARMLESS_BYTES, MOST_RATIO * size):
        yield Message("unpacks to more than {most} times its size", most=MOST_RATIO)
    read_whole = [entry for entry in entries if _is_read_whole(within_its_date(entry.filename))]
    if any(entry.file_size > MOST_BYTES_READ_WHOLE for entry in read_whole):
        yield Message("holds a report or a list of more than {most} MB", most=MOST_BYTES_READ_WHOLE // _MEGABYTE)


def _is_read_whole(name: str) -> bool:
    return name == TRAIL_INDEX or name.startswith(f"{AUDITOR}/") or ("/" not in name and not name.startswith("trail."))


def _unsafe_entries(entries: list[zipfile.ZipInfo]) -> list[tuple[str, str]]:
    """Each one's name, and why it is unsafe."""
    unsafe = []
    for entry in entries:
        why = _why_unsafe(entry)
        if why:
            unsafe.append((entry.orig_filename, why))
    return unsafe


def _why_unsafe(entry: zipfile.ZipInfo) -> str | None:
    if stat.S_IFMT(entry.external_attr >> _MODE_SHIFT) not in (0, stat.S_IFREG, stat.S_IFDIR):
        return Message("is a link or a device, not a file")
    if entry.flag_bits & _ENCRYPTED or entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        return Message("is encrypted, or compressed in a way that packs are not")
    if entry.filename != entry.orig_filename:
        return Message("has two names in the zip")
    return objection(entry.orig_filename.removesuffix("/"))


def _extract(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, path: Path) -> str | None:
    """Writes one file and gives its SHA-256, or None if it is damaged.

    zipfile gives no more bytes than the entry declares, so the caps hold even if the declared size is false.
    """
    digest = hashlib.sha256()
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with path.open("xb") as target:
            if entry.header_offset < 0:
                raise zipfile.BadZipFile
            with archive.open(entry) as source:
                while data := source.read(_MEGABYTE):
                    digest.update(data)
                    target.write(data)
    except DAMAGED:
        path.unlink()
        return None
    return digest.hexdigest()
