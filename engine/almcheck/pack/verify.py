"""`almcheck verify`: hashes, re-performance, the rulebook's standing, and the reports drawn again."""

import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

from almcheck.book import Book
from almcheck.pack.archive import Unpacked, unpack
from almcheck.pack.compare import count_figures, mismatches, trail_difference, tree_of
from almcheck.pack.contents import Contents, contents_of
from almcheck.pack.cover import cover
from almcheck.pack.manifest import manifest_differences
from almcheck.pack.names import COVER, INPUTS, LIBRARY, MANIFEST, PARTICULARS
from almcheck.pack.particulars import Particulars, read_particulars, typesetters, versions
from almcheck.pack.provenance import Provenance, provenance
from almcheck.pack.reperform import Escape, open_packed, reperform
from almcheck.publish import look_of
from almcheck.refusal import Fault, Refusal
from almcheck.report.formats import FORMATS, render
from almcheck.report.json_file import from_json, to_json
from almcheck.results import Results

AGREES, DIFFERS, OTHER_RULES = 0, 1, 3
RESULTS = FORMATS["json"]
# They say which software ran, not what it found.
_MAY_DIFFER = (("matcher",), ("almcheck",))


@dataclass
class Verification:
    """`results` are the re-performed ones. `by_hash_only` gives, for each report that was not drawn again, why."""

    digest: str
    files: int
    differences: list[str] = field(default_factory=list)
    particulars: Particulars | None = None
    rulebook: Provenance | None = None
    results: Results | None = None
    figures: int = 0
    redrawn: list[str] = field(default_factory=list)
    by_hash_only: dict[str, str] = field(default_factory=dict)

    @property
    def exit_code(self) -> int:
        if self.differences or not self.results or not self.rulebook:
            return DIFFERS
        return OTHER_RULES if self.rulebook.standing == "altered" else AGREES


def verify(path: Path, expected_digest: str | None = None) -> Verification:
    """Raises Refusal for what is not a pack, or is not safe to open."""
    try:
        with tempfile.TemporaryDirectory(prefix="almcheck-") as scratch:
            root = Path(scratch) / "pack"
            root.mkdir()
            unpacked = unpack(path, root)
            found = Verification(unpacked.digest, len(unpacked.hashes))
            if expected_digest is not None and expected_digest.strip().lower() != unpacked.digest:
                found.differences.append(f"{path.name}: its SHA-256 is not the one that you expected")
            _check_hashes(root, unpacked, found)
            if found.particulars:
                with _as_differences(found, "The run cannot be re-performed", root):
                    _check_run(root, unpacked.hashes, found.particulars, found)
            return found
    except OSError as error:
        remedy = "Free some space, or set TMPDIR to a folder with more."
        raise Refusal(Fault(str(path), f"cannot be unpacked and run ({error.strerror or error})", remedy)) from None


@contextmanager
def _as_differences(found: Verification, heading: str, root: Path) -> Iterator[None]:
    """What an honest pack would never make the engine say, or do, is a finding about the pack."""
    try:
        yield
    except (Escape, OSError):
        raise
    except Exception as error:
        lines = str(error).split("\n") if isinstance(error, Refusal) else [f"{type(error).__name__}: {error}"]
        found.differences += [f"{heading}: {line.replace(f'{root}/', '')}" for line in lines]


def _check_hashes(root: Path, unpacked: Unpacked, found: Verification) -> None:
    hashes = unpacked.hashes
    found.differences += [f"{name}: is damaged inside the zip" for name in unpacked.damaged]
    found.differences += [f"{name}: is missing" for name in (MANIFEST, PARTICULARS) if name not in hashes]
    if PARTICULARS in hashes:
        with _as_differences(found, "The run cannot be re-performed", root):
            found.particulars = read_particulars((root / PARTICULARS).read_bytes())
    if MANIFEST in hashes:
        recorded = found.particulars.versions if found.particulars else None
        found.differences += manifest_differences((root / MANIFEST).read_bytes(), hashes, recorded)
    if COVER in hashes:
        # The cover lists the hashes too, which names a file that was edited and then hashed again.
        on_cover = set(re.findall(rb"[0-9a-f]{64}", (root / COVER).read_bytes()))
        names = (name for name in sorted(hashes) if name.startswith((f"{INPUTS}/", f"{LIBRARY}/")))
        found.differences += [
            f"{name}: is not the file that {COVER} lists" for name in names if hashes[name].encode() not in on_cover
        ]


def _check_run(root: Path, hashes: dict[str, str], particulars: Particulars, found: Verification) -> None:
    book = open_packed(root, particulars.settings, particulars.originals)
    found.rulebook = provenance(book.text)
    trail = root.parent / particulars.trail
    found.results = reperform(book, trail)
    if RESULTS in hashes:
        with _as_differences(found, f"{RESULTS}: is damaged", root):
            packed, ours = tree_of((root / RESULTS).read_bytes()), tree_of(to_json(found.results))
            found.figures = count_figures(ours)
            found.differences += [
                f"{RESULTS}: {one}" for one in mismatches(packed, ours) if one.path not in _MAY_DIFFER
            ]
    if trail.name in hashes and (difference := trail_difference(root / trail.name, trail)):
        found.differences.append(f"{trail.name}: {difference}")
    contents = contents_of(book)
    reports = [name for name in FORMATS.values() if particulars.pdf or name != FORMATS["pdf"]]
    expected = {*contents.files, *reports, trail.name, COVER}
    found.differences += [f"{name}: is missing" for name in sorted(expected - hashes.keys())]
    extra = hashes.keys() - expected - {MANIFEST, PARTICULARS}
    found.differences += [f"{name}: is in the pack, but is no part of the run" for name in sorted(extra)]
    if not found.differences:
        _check_reports(root, book, contents, hashes, particulars, found)


def _check_reports(
    root: Path, book: Book, contents: Contents, hashes: dict[str, str], particulars: Particulars, found: Verification
) -> None:
    """Other software may draw the same results otherwise, so only the same software's word counts against a pack."""
    results = from_json((root / RESULTS).read_bytes(), RESULTS)
    look = look_of(book, particulars.lang, archival=True)
    wanted = {kind for kind, name in FORMATS.items() if name in hashes} - {"json"}
    if look.templates:
        unsafe = sorted(wanted & {"pdf", "html"})
        found.by_hash_only |= {FORMATS[kind]: "the lender's own templates, which are never run here" for kind in unsafe}
        wanted -= set(unsafe)
    drawn = render(results, wanted, replace(look, templates=None)).files
    drawn[COVER] = cover(results, particulars, hashes, contents.documents)
    ours = versions()
    for name in (COVER, *(FORMATS[kind] for kind in FORMATS if kind in wanted)):
        if name not in drawn:
            found.by_hash_only[name] = "Pango, which is not installed here"
        elif drawn[name] == (root / name).read_bytes():
            found.redrawn.append(name)
        elif other := _other_software(particulars, ours | (typesetters() if name == FORMATS["pdf"] else {})):
            found.by_hash_only[name] = f"other software ({', '.join(other[:3])}), and comes out otherwise here"
        else:
            found.differences.append(f"{name}: is not what the same software draws from the packed results")


def _other_software(particulars: Particulars, ours: dict[str, str]) -> list[str]:
    theirs = particulars.versions
    return [f"{name} {theirs.get(name, 'absent')}" for name, version in ours.items() if theirs.get(name) != version]
