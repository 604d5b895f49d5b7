"""Unpacks a zip that is dropped on the page. Every name and size in it is checked before anything is written."""

import lzma
import shutil
import stat
import struct
import zipfile
import zlib
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import IO

from almcheck.folder.incoming.names import without_folders
from almcheck.intake.formats.opening import ZIP
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import grouped
from almcheck.pack.archive import HARMLESS_BYTES, MOST_RATIO
from almcheck.pack.names import MANIFEST, PARTICULARS, leaves

MOST_FILES = 1_000
_MOST_GIGABYTES = 8
_ENCRYPTED = 1
# An entry's Unix mode is kept in the upper half of its `external_attr`.
_MODE_SHIFT = 16
# What an xlsx, xlsb or ods workbook has at its top.
_OF_A_WORKBOOK = {"[Content_Types].xml", "mimetype", "xl/workbook.xml", "content.xml"}
# The first bytes of 7-Zip's and WinRAR's archives.
_OTHER_ARCHIVES = (b"7z\xbc\xaf", b"Rar!")
_ARCHIVES = (".zip", ".7z", ".rar")
# What Windows, macOS and Excel leave in a folder.
_LITTER = (".", "~$", "__macosx", "thumbs.db", "desktop.ini")
_DAMAGED = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, struct.error, EOFError, OSError, ValueError, OverflowError)
_UNPACK_IT = Message("Unpack it yourself, and add the files that it holds.")


@dataclass(frozen=True)
class Sent:
    """A file that was dropped, or that came in a zip."""

    name: str
    open: Callable[[], IO[bytes]]


def too_many_files(name: str = "") -> Refusal:
    problem = Message("at most {most} files can be added at a time", most=grouped(MOST_FILES, 0))
    return Refusal(Fault(name, problem, Message("Add them in smaller lots, or join them into fewer files.")))


def unpacked(sent_as: str, content: IO[bytes], into: Path) -> list[Sent]:
    """The files of a zip, and any other file as it is. Raises Refusal for a zip of which any part cannot be taken."""
    name = without_folders(sent_as)
    start = content.read(4)
    size = content.seek(0, 2)
    content.seek(0)
    if start in _OTHER_ARCHIVES:
        raise Refusal(Fault(name, Message("only a zip can be unpacked here"), _UNPACK_IT))
    is_named_so = name.lower().endswith(".zip")
    if start != ZIP and not is_named_so:
        return [_as_it_is(sent_as, content)]
    try:
        archive = zipfile.ZipFile(content)
    except (*_DAMAGED, NotImplementedError):
        if is_named_so:
            raise _damaged(name) from None
        # It may be a damaged workbook, which is refused as one when it is read.
        return [_as_it_is(sent_as, content)]
    names = set(archive.namelist())
    if names & _OF_A_WORKBOOK:
        return [_as_it_is(sent_as, content)]
    if {MANIFEST, PARTICULARS} & set(map(without_folders, names)):
        problem = Message("this is an inspection pack: the record of a finished run, to be given to an inspector")
        remedy = Message(
            "Nothing is read from it here. Unpack it to read its report. To work on its book, add the files that are "
            "in its inputs folder."
        )
        raise Refusal(Fault(name, problem, remedy))
    entries = _admitted(archive, name, size, into)
    _refuse_if_unreadable(archive, entries, name)
    return [Sent(flat, partial(archive.open, entry)) for flat, entry in zip(_flat_names(entries), entries, strict=True)]


def _as_it_is(sent_as: str, content: IO[bytes]) -> Sent:
    content.seek(0)
    return Sent(sent_as, lambda: content)


def _admitted(archive: zipfile.ZipFile, name: str, size: int, into: Path) -> list[zipfile.ZipInfo]:
    files = [entry for entry in archive.infolist() if not entry.is_dir()]
    for entry in files:
        is_plain = stat.S_IFMT(entry.external_attr >> _MODE_SHIFT) in (0, stat.S_IFREG)
        if leaves(entry.filename) or not is_plain:
            problem = Message("the zip holds a link, or a path that leads out of it")
            raise Refusal(Fault(name, problem, Message("Ask for it again, with plain files."), value=entry.filename))
    entries = [entry for entry in files if not any(part.lower().startswith(_LITTER) for part in _parts(entry))]
    if not entries:
        raise Refusal(Fault(name, Message("this zip holds no files"), Message("Export or copy it again.")))
    if len(entries) > MOST_FILES:
        raise too_many_files(name)
    for entry in entries:
        if entry.flag_bits & _ENCRYPTED:
            raise Refusal(Fault(name, Message("this zip needs a password"), _UNPACK_IT))
        if entry.filename.lower().endswith(_ARCHIVES):
            raise Refusal(Fault(name, Message("the zip holds another archive"), _UNPACK_IT, value=entry.filename))
    # zipfile gives no more bytes than an entry declares, so these limits hold even if its size is false.
    total = sum(entry.file_size for entry in entries)
    if total > min(_MOST_GIGABYTES * 2**30, max(HARMLESS_BYTES, MOST_RATIO * size), shutil.disk_usage(into).free):
        problem = Message("this zip unpacks to {size} MB, which is too much", size=grouped(total // 2**20, 0))
        raise Refusal(Fault(name, problem, Message("Unpack it yourself, and copy its files into the folder.")))
    return entries


def _refuse_if_unreadable(archive: zipfile.ZipFile, entries: list[zipfile.ZipInfo], name: str) -> None:
    """Each file is read to its end first, so that half a zip is never taken in."""
    try:
        for entry in entries:
            with archive.open(entry) as file:
                while file.read(2**20):
                    pass
    except NotImplementedError:
        raise Refusal(Fault(name, Message("this zip is compressed in a way that cannot be read"), _UNPACK_IT)) from None
    except _DAMAGED:
        raise _damaged(name) from None


def _flat_names(entries: list[zipfile.ZipInfo]) -> list[str]:
    """Without their folders, unless those are all that tells them apart: north/loans.csv is "north loans.csv"."""
    paths = list(map(_parts, entries))
    times = Counter(parts[-1].casefold() for parts in paths)
    while all(len(parts) > 1 and parts[0] == paths[0][0] for parts in paths):
        paths = [parts[1:] for parts in paths]
    return [" ".join(parts) if times[parts[-1].casefold()] > 1 else parts[-1] for parts in paths]


def _parts(entry: zipfile.ZipInfo) -> list[str]:
    return [part for part in entry.filename.replace("\\", "/").split("/") if part not in ("", ".")] or ["."]


def _damaged(name: str) -> Refusal:
    return Refusal(Fault(name, Message("this zip is damaged or cut short"), Message("Export or copy it again.")))
