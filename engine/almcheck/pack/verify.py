"""`almcheck verify`: unpacks a pack, and tests it in four steps.

1. Every file has the hash that the manifest lists.
2. The check, run again on the packed inputs, gives the packed results and trail.
3. The packed rulebook is the one that it claims to be (`provenance`).
4. The reports say what the results say (`reports.judging`).

A pack of several dates goes to `period.verify`, which takes each date through these steps.

What is found goes into a `Verification`, which `account` puts into words.
"""

import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from almcheck.intake.book import Book
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.version import __version__
from almcheck.pack.archive import FREE_SOME_SPACE, Unpacked, unpack
from almcheck.pack.compare import count_figures, mismatches, tree_of, without_messages
from almcheck.pack.contents import Contents, contents_of
from almcheck.pack.cover import cover
from almcheck.pack.excel_trail.comparing import compare_excel_trail
from almcheck.pack.manifest import manifest_differences
from almcheck.pack.names import (
    COVER,
    COVER_WORKBOOK,
    EXCEL_TRAIL,
    INPUTS,
    LIBRARY,
    MANIFEST,
    PARTICULARS,
    about,
    dates_among,
)
from almcheck.pack.particulars import Particulars, PeriodParticulars, read_particulars
from almcheck.pack.provenance import Provenance, provenance
from almcheck.pack.reperform import PathLeavesPack, as_parquet, open_packed, reperform
from almcheck.pack.reports.findings import Differs, Unsure
from almcheck.pack.reports.judging import HTML, PDF, WORKBOOK, Judge
from almcheck.pack.trails import trail_difference
from almcheck.report.formats import FORMATS, RETURN
from almcheck.report.json_file import from_json, to_json
from almcheck.workflows.publish import look_of

# The command's exit codes. 2 is for a file that is refused.
AGREES = 0
DIFFERS = 1
OTHER_RULES = 3
NOT_ALL_CHECKED = 3

RESULTS = FORMATS["json"]
_NOT_PERFORMED = Message("The run cannot be re-performed")
_MISSING = Message("is missing")
_FOLDERS = (f"{INPUTS}/", f"{LIBRARY}/")
# These keys of results.json say which software ran, not what it found.
_MAY_DIFFER = (("matcher",), ("almcheck",))


@dataclass
class Verification:
    """What `verify` found."""

    # The zip's SHA-256, and the number of files in it.
    digest: str
    files: int
    # Each of these counts against the pack.
    differences: list[str] = field(default_factory=list)
    particulars: Particulars | None = None
    rulebook: Provenance | None = None
    # The re-performed results, and the number of figures that were compared.
    results: Results | None = None
    figures: int = 0
    # How many of the trail's workbooks hold the re-performed rows.
    trail_parts: int = 0
    # The reports that agree with the results.
    redrawn: list[str] = field(default_factory=list)
    # The reports that could not be compared with the results, each with the reason.
    by_hash_only: dict[str, str] = field(default_factory=dict)
    # The rest are for a pack from another version: the figures and verdicts that this version finds otherwise, the
    # number of texts that it words otherwise, and the checks that only it makes.
    of_version: list[str] = field(default_factory=list)
    reworded: int = 0
    new_checks: list[Check] = field(default_factory=list)
    # For a pack of several dates: its pack.json, and what was found in each date's folder. The fields above are then
    # about its cover, and about how the dates fit together.
    period: PeriodParticulars | None = None
    dates: dict[str, "Verification"] = field(default_factory=dict)

    @property
    def other_version(self) -> str | None:
        """The version that made the pack, unless it is this one."""
        particulars = self.particulars or self.period
        maker = particulars.versions.get("almcheck") if particulars else None
        return maker if maker and maker != __version__ else None

    @property
    def exit_code(self) -> int:
        of_dates = {found.exit_code for found in self.dates.values()}
        if self.differences or DIFFERS in of_dates:
            return DIFFERS
        if self.other_version or self.by_hash_only:
            return NOT_ALL_CHECKED
        if of_dates:
            return max(of_dates)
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
                found.differences.append(about(path.name, Message("its SHA-256 is not the one that you expected")))
            if _is_of_a_period(unpacked):
                # Imported here, since it calls on this module for each date.
                from almcheck.pack.period.verify import check_period

                check_period(root, unpacked, found)
            else:
                check_one_date(root, unpacked, found)
            return found
    except OSError as error:
        problem = Message("cannot be unpacked and run ({reason})", reason=error.strerror or error)
        raise Refusal(Fault(str(path), problem, FREE_SOME_SPACE)) from None


def _is_of_a_period(unpacked: Unpacked) -> bool:
    """A date's folder that is slipped into a pack of one date does not make it one of several."""
    names = [*unpacked.hashes, *unpacked.damaged]
    return RESULTS not in names and (COVER_WORKBOOK in names or bool(dates_among(names)))


def check_one_date(root: Path, unpacked: Unpacked, found: Verification) -> None:
    """`root` holds the files of a pack of one date."""
    _check_hashes(root, unpacked, found)
    if found.particulars:
        with tempfile.TemporaryDirectory(prefix="almcheck-") as scratch:
            new_trail = Path(scratch) / found.particulars.trail
            with errors_listed(found.differences, _NOT_PERFORMED, root):
                _check_run(root, new_trail, unpacked.hashes, found.particulars, found)


@contextmanager
def errors_listed(differences: list[str], heading: str, root: Path) -> Iterator[None]:
    """An honest pack makes the engine raise nothing, so an error is listed as a difference under `heading`."""
    try:
        yield
    except (PathLeavesPack, OSError):
        raise
    except Refusal as refusal:
        differences.extend(about(heading, _without_folder(line, root)) for line in refusal.lines)
    except Exception as error:
        differences.append(about(heading, _without_folder(f"{type(error).__name__}: {error}", root)))


def _without_folder(line: str, root: Path) -> str:
    """The temporary folder means nothing to the reader."""
    folder = f"{root}/"
    return line.replace(folder, "") if folder in line else line


def _check_hashes(root: Path, unpacked: Unpacked, found: Verification) -> None:
    hashes = unpacked.hashes
    found.differences += [about(name, Message("is damaged inside the zip")) for name in unpacked.damaged]
    found.differences += [about(name, _MISSING) for name in (MANIFEST, PARTICULARS) if name not in hashes]
    if PARTICULARS in hashes:
        with errors_listed(found.differences, _NOT_PERFORMED, root):
            found.particulars = read_particulars((root / PARTICULARS).read_bytes())
    if MANIFEST in hashes:
        versions = found.particulars.versions if found.particulars else None
        found.differences += manifest_differences((root / MANIFEST).read_bytes(), hashes, versions)
    if COVER in hashes:
        # The cover lists the hashes too. So a file is named even if it was edited and the manifest made again.
        on_cover = set(re.findall(rb"[0-9a-f]{64}", (root / COVER).read_bytes()))
        for name in sorted(hashes):
            if name.startswith(_FOLDERS) and hashes[name].encode() not in on_cover:
                found.differences.append(about(name, Message("is not the file that {cover} lists", cover=COVER)))


def _check_run(
    root: Path, new_trail: Path, hashes: dict[str, str], particulars: Particulars, found: Verification
) -> None:
    book = _run_again(root, new_trail, hashes, particulars, found)
    workbooks = _check_excel_trail(root, new_trail, hashes, particulars, found)
    contents = contents_of(book) if book and found.results else None
    reports = _reports_expected(hashes, particulars, found.results)
    _check_list_of_files(hashes, contents, [*reports, RESULTS, particulars.trail, *workbooks], found)
    if found.differences:
        return
    packed_results = from_json((root / RESULTS).read_bytes(), RESULTS)
    if not book:
        found.by_hash_only |= dict.fromkeys(reports, Message("the pack's settings cannot be read"))
        return
    draw_cover = partial(cover, packed_results, particulars, hashes, contents.documents if contents else {})
    judge = Judge(packed_results, look_of(book, particulars.lang, archival=True), draw_cover)
    _check_reports(root, reports, judge, found)


def _run_again(
    root: Path, new_trail: Path, hashes: dict[str, str], particulars: Particulars, found: Verification
) -> Book | None:
    """Re-performs the run, and compares its results and trail. Gives the packed book, if it could be opened."""
    # Another version may read, compute or refuse otherwise, so what it finds does not count against the pack.
    differences = found.of_version if found.other_version else found.differences
    book = None
    with errors_listed(differences, _NOT_PERFORMED, root):
        book = open_packed(root, particulars.settings, particulars.originals)
        found.rulebook = provenance(book.text, found.other_version or "")
        found.results = reperform(book, new_trail)
    if found.results and RESULTS in hashes:
        with errors_listed(found.differences, about(RESULTS, Message("is damaged")), root):
            _compare_results(tree_of((root / RESULTS).read_bytes()), found.results, particulars, found)
    if found.results and particulars.trail in hashes:
        difference = trail_difference(root / particulars.trail, new_trail)
        if difference:
            differences.append(about(particulars.trail, difference))
    return book


def _check_excel_trail(
    root: Path, new_trail: Path, hashes: dict[str, str], particulars: Particulars, found: Verification
) -> list[str]:
    """Gives the names of the trail's workbooks that the pack should hold."""
    if not particulars.rows_to_a_part:
        return []
    packed = [name for name in hashes if name.startswith(f"{EXCEL_TRAIL}/")]
    expected: list[str] = []
    differences: list[str] = []
    if found.results:
        expected, differences = compare_excel_trail(root, as_parquet(new_trail), found.results, particulars)
    if found.other_version and (differences or set(expected) != set(packed)):
        why = Message(
            "almcheck {maker} drew it, and it is not as {version} draws it",
            maker=found.other_version,
            version=__version__,
        )
        found.by_hash_only[f"{EXCEL_TRAIL}/"] = why
        return packed
    found.differences += differences
    if found.results:
        found.trail_parts = len(expected) - 1
    return expected or packed


def _compare_results(packed: Any, results: Results, particulars: Particulars, found: Verification) -> None:
    ours = tree_of(to_json(results))
    found.figures = count_figures(ours)
    if packed["almcheck"] != particulars.versions.get("almcheck"):
        problem = Message("names another version of almcheck than {file} does", file=PARTICULARS)
        found.differences.append(about(RESULTS, problem))
    if found.other_version:
        # `messages` only repeats the sentences, and one new entry would shift all those after it.
        packed = without_messages(packed)
        ours = without_messages(ours)
    unequal = [mismatch for mismatch in mismatches(packed, ours) if mismatch.path not in _MAY_DIFFER]
    if not found.other_version:
        found.differences += [about(RESULTS, mismatch.text) for mismatch in unequal]
        return
    packed_ids = {check["id"] for check in packed["checks"]}
    found.new_checks = [check for check in results.checks if check.id not in packed_ids]
    found.of_version += [about(RESULTS, mismatch.text) for mismatch in unequal if mismatch.is_of_substance]
    found.reworded = sum(mismatch.is_of_wording for mismatch in unequal)
    found.figures = count_figures(packed)


def _reports_expected(hashes: dict[str, str], particulars: Particulars, results: Results | None) -> list[str]:
    reports = [COVER, PDF, HTML, WORKBOOK] if particulars.pdf else [COVER, HTML, WORKBOOK]
    # Without a run, it is not known whether a return was asked for.
    has_return = results.return_workbook if results else RETURN in hashes
    if has_return:
        reports.append(RETURN)
    return reports


def _check_list_of_files(
    hashes: dict[str, str], contents: Contents | None, outputs: list[str], found: Verification
) -> None:
    # Without a run, it is not known which inputs belong.
    inputs = contents.files if contents else [name for name in hashes if name.startswith(_FOLDERS)]
    expected = {*inputs, *outputs}
    for name in sorted(expected - hashes.keys()):
        found.differences.append(about(name, _MISSING))
    for name in sorted(hashes.keys() - expected - {MANIFEST, PARTICULARS}):
        found.differences.append(about(name, Message("is in the pack, but is no part of the run")))


def _check_reports(root: Path, names: list[str], judge: Judge, found: Verification) -> None:
    for name in names:
        try:
            judge.test(name, (root / name).read_bytes())
            found.redrawn.append(name)
        except Differs as difference:
            found.differences.append(about(name, difference.reason))
        except Unsure as doubt:
            found.by_hash_only[name] = doubt.reason
