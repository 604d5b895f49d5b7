"""`almcheck verify`: hashes, re-performance, the rulebook's standing, and the reports' content."""

import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from almcheck import __version__
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.pack.archive import Unpacked, unpack
from almcheck.pack.compare import count_figures, mismatches, trail_difference, tree_of
from almcheck.pack.contents import contents_of
from almcheck.pack.cover import cover
from almcheck.pack.manifest import manifest_differences
from almcheck.pack.names import COVER, INPUTS, LIBRARY, MANIFEST, PARTICULARS
from almcheck.pack.particulars import Particulars, read_particulars
from almcheck.pack.provenance import Provenance, provenance
from almcheck.pack.reperform import Escape, open_packed, reperform
from almcheck.pack.reports.findings import Differs, Unsure
from almcheck.pack.reports.judging import HTML, PDF, WORKBOOK, Judge
from almcheck.report.formats import FORMATS, RETURN
from almcheck.report.json_file import from_json, to_json
from almcheck.workflows.publish import look_of

AGREES, DIFFERS, OTHER_RULES = 0, 1, 3
NOT_ALL_CHECKED = OTHER_RULES
_NOT_PERFORMED = "The run cannot be re-performed"
_FOLDERS = (f"{INPUTS}/", f"{LIBRARY}/")
RESULTS = FORMATS["json"]
# They say which software ran, not what it found.
_MAY_DIFFER = (("matcher",), ("almcheck",))


@dataclass
class Verification:
    """`results` are the re-performed ones. `by_hash_only` gives, for each report that could not be checked, why.

    Of a pack from another version: `of_version` are the figures and verdicts that this one finds otherwise, `reworded`
    counts the texts that it words otherwise, and `new_checks` are those that only this one makes.
    """

    digest: str
    files: int
    differences: list[str] = field(default_factory=list)
    particulars: Particulars | None = None
    rulebook: Provenance | None = None
    results: Results | None = None
    figures: int = 0
    redrawn: list[str] = field(default_factory=list)
    by_hash_only: dict[str, str] = field(default_factory=dict)
    of_version: list[str] = field(default_factory=list)
    reworded: int = 0
    new_checks: list[Check] = field(default_factory=list)

    @property
    def other_version(self) -> str | None:
        maker = self.particulars and self.particulars.versions.get("almcheck")
        return maker if maker and maker != __version__ else None

    @property
    def exit_code(self) -> int:
        if self.differences:
            return DIFFERS
        if self.other_version or self.by_hash_only:
            return NOT_ALL_CHECKED
        if not self.results or not self.rulebook:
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
                with _as_differences(found.differences, _NOT_PERFORMED, root):
                    _check_run(root, unpacked.hashes, found.particulars, found)
            return found
    except OSError as error:
        remedy = "Free some space, or set TMPDIR to a folder with more."
        raise Refusal(Fault(str(path), f"cannot be unpacked and run ({error.strerror or error})", remedy)) from None


@contextmanager
def _as_differences(differences: list[str], heading: str, root: Path) -> Iterator[None]:
    """What an honest pack would never make the engine say, or do, is a finding about the pack."""
    try:
        yield
    except (Escape, OSError):
        raise
    except Exception as error:
        lines = str(error).split("\n") if isinstance(error, Refusal) else [f"{type(error).__name__}: {error}"]
        differences += [f"{heading}: {line.replace(f'{root}/', '')}" for line in lines]


def _check_hashes(root: Path, unpacked: Unpacked, found: Verification) -> None:
    hashes = unpacked.hashes
    found.differences += [f"{name}: is damaged inside the zip" for name in unpacked.damaged]
    found.differences += [f"{name}: is missing" for name in (MANIFEST, PARTICULARS) if name not in hashes]
    if PARTICULARS in hashes:
        with _as_differences(found.differences, _NOT_PERFORMED, root):
            found.particulars = read_particulars((root / PARTICULARS).read_bytes())
    if MANIFEST in hashes:
        recorded = found.particulars.versions if found.particulars else None
        found.differences += manifest_differences((root / MANIFEST).read_bytes(), hashes, recorded)
    if COVER in hashes:
        # The cover lists the hashes too, which names a file that was edited and then hashed again.
        on_cover = set(re.findall(rb"[0-9a-f]{64}", (root / COVER).read_bytes()))
        unlisted = (name for name in hashes if name.startswith(_FOLDERS) and hashes[name].encode() not in on_cover)
        found.differences += [f"{name}: is not the file that {COVER} lists" for name in sorted(unlisted)]


def _check_run(root: Path, hashes: dict[str, str], particulars: Particulars, found: Verification) -> None:
    """Another version may read, compute or refuse otherwise, so what it finds does not count against the pack."""
    differences = found.of_version if found.other_version else found.differences
    book, trail = None, root.parent / particulars.trail
    with _as_differences(differences, _NOT_PERFORMED, root):
        book = open_packed(root, particulars.settings, particulars.originals)
        found.rulebook = provenance(book.text, found.other_version or "")
        found.results = reperform(book, trail)
    if found.results and RESULTS in hashes:
        with _as_differences(found.differences, f"{RESULTS}: is damaged", root):
            _compare_results(tree_of((root / RESULTS).read_bytes()), found.results, particulars, found)
    if found.results and trail.name in hashes and (difference := trail_difference(root / trail.name, trail)):
        differences.append(f"{trail.name}: {difference}")
    reports = [COVER, *(name for name in (PDF, HTML, WORKBOOK) if particulars.pdf or name != PDF)]
    # Without a run, it is not known whether a return was asked for.
    reports += [RETURN] if (found.results.return_workbook if found.results else RETURN in hashes) else []
    contents = contents_of(book) if book and found.results else None
    # Without a run, it is not known which inputs belong.
    inputs = contents.files if contents else [name for name in hashes if name.startswith(_FOLDERS)]
    expected = {*inputs, *reports, RESULTS, trail.name}
    found.differences += [f"{name}: is missing" for name in sorted(expected - hashes.keys())]
    extra = hashes.keys() - expected - {MANIFEST, PARTICULARS}
    found.differences += [f"{name}: is in the pack, but is no part of the run" for name in sorted(extra)]
    if found.differences:
        return
    results, documents = from_json((root / RESULTS).read_bytes(), RESULTS), contents.documents if contents else {}
    if not book:
        found.by_hash_only = dict.fromkeys(reports, "the pack's settings cannot be read")
        return
    draw_cover = partial(cover, results, particulars, hashes, documents)
    _check_reports(root, reports, Judge(results, look_of(book, particulars.lang, archival=True), draw_cover), found)


def _compare_results(packed: Any, results: Results, particulars: Particulars, found: Verification) -> None:
    ours = tree_of(to_json(results))
    found.figures = count_figures(ours)
    if packed["almcheck"] != particulars.versions.get("almcheck"):
        found.differences.append(f"{RESULTS}: names another version of almcheck than {PARTICULARS} does")
    unequal = [one for one in mismatches(packed, ours) if one.path not in _MAY_DIFFER]
    if not found.other_version:
        found.differences += [f"{RESULTS}: {one}" for one in unequal]
        return
    known = {check["id"] for check in packed["checks"]}
    found.new_checks = [check for check in results.checks if check.id not in known]
    found.of_version += [f"{RESULTS}: {one}" for one in unequal if one.is_of_substance]
    found.reworded = sum(one.is_of_wording for one in unequal)
    found.figures = count_figures(packed)


def _check_reports(root: Path, names: list[str], judge: Judge, found: Verification) -> None:
    for name in names:
        try:
            judge.test(name, (root / name).read_bytes())
            found.redrawn.append(name)
        except Differs as difference:
            found.differences.append(f"{name}: {difference}")
        except Unsure as doubt:
            found.by_hash_only[name] = str(doubt)
