"""Takes files out of a pack without re-performing it, for `trend`, `compare` and a pack of several dates.

The zip must pass the guards that `verify` has, and each file that is taken must have the hash that the manifest lists.
"""

import tempfile
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.pack.archive import DAMAGED, FREE_SOME_SPACE, unpack
from almcheck.pack.manifest import manifest_differences
from almcheck.pack.names import COVER, MANIFEST, PARTICULARS, about, within_its_date
from almcheck.report.formats import FORMATS

_RESULTS = FORMATS["json"]
_SEE_WHAT_DIFFERS = Message("Run `almcheck verify` on it, and ask the lender for the pack as it was made.")
_MOST_FAULTS_SHOWN = 20
# A zip opens with the heading of its first entry, in which the name begins here.
_START_OF_FIRST_NAME = 30


def is_zip(path: Path) -> bool:
    return path.suffix.lower() == ".zip" and not path.is_dir()


def looks_like_a_pack(path: Path) -> bool:
    """A pack that was cut short has lost its list of files, but still opens with its cover."""
    with suppress(OSError):
        with suppress(*DAMAGED), zipfile.ZipFile(path) as archive:
            return MANIFEST in archive.namelist() or PARTICULARS in archive.namelist()
        with path.open("rb") as file:
            return file.read(_START_OF_FIRST_NAME + len(COVER)).endswith(COVER.encode())
    return False


def results_in(pack: Path) -> Iterator[tuple[str, bytes]]:
    """The results.json of each date, with its name in the pack."""
    with _errors_refused(pack), tempfile.TemporaryDirectory(prefix="almcheck-") as scratch:
        names = _unpack_listed(pack, Path(scratch), lambda name: within_its_date(name) == _RESULTS)
        if not names:
            raise Refusal(Fault(str(pack), Message("this pack holds no {file}", file=_RESULTS), _SEE_WHAT_DIFFERS))
        for name in names:
            yield name, (Path(scratch) / name).read_bytes()


def unpack_whole(pack: Path, folder: Path) -> None:
    with _errors_refused(pack):
        _unpack_listed(pack, folder, lambda _: True)


def _unpack_listed(pack: Path, folder: Path, is_wanted: Callable[[str], bool]) -> list[str]:
    """Gives the names of the files that were wanted."""
    unpacked = unpack(pack, folder, lambda name: name == MANIFEST or is_wanted(name))
    differences: list[str] = [about(name, Message("is damaged inside the zip")) for name in unpacked.damaged]
    if MANIFEST in unpacked.hashes:
        differences += manifest_differences((folder / MANIFEST).read_bytes(), unpacked.hashes, None, is_wanted)
    else:
        differences.append(about(MANIFEST, Message("is missing")))
    if differences:
        faults = [Fault(str(pack), difference, _SEE_WHAT_DIFFERS) for difference in differences[:_MOST_FAULTS_SHOWN]]
        raise Refusal(*faults, unshown={faults[-1]: len(differences) - len(faults)})
    return sorted(filter(is_wanted, unpacked.hashes))


@contextmanager
def _errors_refused(pack: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        problem = Message("cannot be unpacked ({reason})", reason=error.strerror or error)
        raise Refusal(Fault(str(pack), problem, FREE_SOME_SPACE)) from None
