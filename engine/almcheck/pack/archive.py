"""The zip itself: written the same way each time, and opened as something that a stranger sent."""

import hashlib
import shutil
import stat
import struct
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from almcheck.model.refusal import Fault, Refusal
from almcheck.pack.names import ASK_AGAIN, COVER, MANIFEST, PARTICULARS, clashes, objection

MOST_FILES = 20_000
MOST_BYTES = 64 * 2**30
MOST_RATIO = 100
# Below this, a pack may be as compressible as it likes.
HARMLESS_BYTES = 256 * 2**20
# Tables and trails are streamed. Any other file at the top of a pack is read whole.
MOST_BYTES_READ_WHOLE = 256 * 2**20

_EARLIEST = (1980, 1, 1, 0, 0, 0)
_UNIX = 3
_ENCRYPTED = 1
_DAMAGED = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, NotImplementedError, ValueError, OverflowError)


@dataclass(frozen=True)
class Unpacked:
    """`digest` is of the zip. `hashes` are by name, and a file that could not be read is among `damaged` instead."""

    digest: str
    hashes: dict[str, str]
    damaged: list[str]


def write_zip(folder: Path, names: Iterable[str], destination: Path, shown_as: str) -> None:
    """A book so repetitive that its zip would pass the cap on compression is stored instead."""
    ordered = sorted(names, key=lambda name: (name != COVER, "/" in name, name))
    for method in (zipfile.ZIP_DEFLATED, zipfile.ZIP_STORED):
        with zipfile.ZipFile(destination, "w") as archive:
            for name in ordered:
                entry = zipfile.ZipInfo(name, _EARLIEST)
                entry.create_system, entry.external_attr = _UNIX, (stat.S_IFREG | 0o644) << 16
                entry.compress_type, entry.file_size = method, (folder / name).stat().st_size
                with (folder / name).open("rb") as source, archive.open(entry, "w") as target:
                    shutil.copyfileobj(source, target, 2**20)
        if not (excesses := list(_excesses(archive.infolist(), destination.stat().st_size))):
            return
    raise Refusal(*(Fault(shown_as, excess, "`almcheck verify` would refuse it.") for excess in excesses))


def unpack(path: Path, folder: Path) -> Unpacked:
    """Nothing is written until every name and size has been looked at."""
    try:
        file = path.open("rb")
    except OSError as error:
        raise Refusal(Fault(str(path), f"cannot be read ({error.strerror})", "Name a pack's zip file.")) from None
    with file:
        unpacked = Unpacked(hashlib.file_digest(file, "sha256").hexdigest(), {}, [])
        size = file.tell()
        try:
            archive = zipfile.ZipFile(file)
        except (*_DAMAGED, OSError):
            raise Refusal(Fault(str(path), "is not a zip, or is cut short", ASK_AGAIN)) from None
        for entry in _admitted(archive.infolist(), size, str(path), folder):
            if digest := _extract(archive, entry, folder / entry.filename):
                unpacked.hashes[entry.filename] = digest
            else:
                unpacked.damaged.append(entry.filename)
    return unpacked


def _admitted(entries: list[zipfile.ZipInfo], size: int, pack: str, folder: Path) -> list[zipfile.ZipInfo]:
    if excesses := list(_excesses(entries, size)):
        raise Refusal(*(Fault(pack, excess, ASK_AGAIN) for excess in excesses))
    files = [entry for entry in entries if not entry.orig_filename.endswith("/")]
    names = [entry.orig_filename for entry in files]
    found = [(entry.orig_filename, why) for entry in entries if (why := _unsafe(entry))]
    found = found or [(name, "is in it twice, or differs from another name only in case") for _, name in clashes(names)]
    if found:
        faults = [Fault(pack, why, ASK_AGAIN, value=name) for name, why in found[:20]]
        raise Refusal(*faults, unshown={faults[-1]: len(found) - len(faults)})
    if not {MANIFEST, PARTICULARS}.intersection(names):
        raise Refusal(Fault(pack, f"is not an inspection pack: there is no {MANIFEST} at its top", ASK_AGAIN))
    if sum(entry.file_size for entry in files) > shutil.disk_usage(folder).free:
        remedy = "Free some space, or set TMPDIR to a folder with more."
        raise Refusal(Fault(pack, "unpacks to more than the temporary folder has room for", remedy))
    return files


def _excesses(entries: list[zipfile.ZipInfo], size: int) -> Iterator[str]:
    total = sum(entry.file_size for entry in entries)
    if len(entries) > MOST_FILES:
        yield f"holds {len(entries):,} files, and a pack may hold {MOST_FILES:,}"
    if total > MOST_BYTES:
        yield f"unpacks to more than {MOST_BYTES // 2**30} GB"
    if total > max(HARMLESS_BYTES, MOST_RATIO * size):
        yield f"unpacks to more than {MOST_RATIO} times its size"
    whole = (entry for entry in entries if "/" not in entry.filename and not entry.filename.startswith("trail."))
    if any(entry.file_size > MOST_BYTES_READ_WHOLE for entry in whole):
        yield f"holds a report or a list of more than {MOST_BYTES_READ_WHOLE // 2**20} MB"


def _unsafe(entry: zipfile.ZipInfo) -> str | None:
    if stat.S_IFMT(entry.external_attr >> 16) not in (0, stat.S_IFREG, stat.S_IFDIR):
        return "is a link or a device, not a file"
    if entry.flag_bits & _ENCRYPTED or entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        return "is encrypted, or compressed in a way that packs are not"
    if entry.filename != entry.orig_filename:
        return "has two names in the zip"
    return objection(entry.orig_filename.removesuffix("/"))


def _extract(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, path: Path) -> str | None:
    """zipfile gives no more bytes than the entry declares, so the caps hold even if it lies."""
    digest = hashlib.sha256()
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with path.open("xb") as target:
            if entry.header_offset < 0:
                raise zipfile.BadZipFile
            with archive.open(entry) as source:
                while data := source.read(2**20):
                    digest.update(data)
                    target.write(data)
    except _DAMAGED:
        path.unlink()
        return None
    return digest.hexdigest()
