"""`almcheck verify` on a pack of several dates.

Each date's folder is verified as a pack of its own. Then the cover and its workbook are drawn again from those folders.
"""

import re
from collections.abc import Callable, Iterator
from pathlib import Path

from almcheck.model.messages import Message
from almcheck.model.notation.lenders import is_same_lender
from almcheck.model.results import Results
from almcheck.model.results.audit import AuditFile
from almcheck.model.version import __version__
from almcheck.model.wording import long_date
from almcheck.pack.archive import Unpacked
from almcheck.pack.manifest import manifest_differences
from almcheck.pack.names import COVER, COVER_WORKBOOK, DATE_FOLDER, MANIFEST, PARTICULARS, about, dates_among
from almcheck.pack.particulars import PeriodParticulars, read_period_particulars
from almcheck.pack.period.auditors_work import date_of
from almcheck.pack.period.audits import audit_of
from almcheck.pack.period.cover import period_cover
from almcheck.pack.period.dates import PackedDate
from almcheck.pack.period.summary import Summary
from almcheck.pack.period.workbook import period_workbook
from almcheck.pack.reports.findings import Differs, Unsure
from almcheck.pack.reports.judging import errors_as_damage
from almcheck.pack.reports.page import compare_page
from almcheck.pack.reports.workbook import compare_workbook
from almcheck.pack.verify import Verification, check_one_date, errors_listed

_AT_THE_TOP = (COVER, COVER_WORKBOOK, PARTICULARS, MANIFEST)
# How the cover gives each date's folder, and the hash of that folder's manifest.
_SEAL_ON_THE_COVER = re.compile(rb'<tr data-folder="([0-9-]{10})">.{0,400}?([0-9a-f]{64})', re.DOTALL)
_NOT_DRAWN = Message("The cover cannot be drawn again")


def check_period(root: Path, unpacked: Unpacked, found: Verification) -> None:
    for folder in dates_among([*unpacked.hashes, *unpacked.damaged]):
        own = unpacked.within(folder)
        found.dates[folder] = Verification(unpacked.digest, len(own.hashes))
        check_one_date(root / folder, own, found.dates[folder])
    _check_top(root, unpacked, found)
    if found.period:
        found.differences += _against_list(found.period, found)
    if COVER in unpacked.hashes:
        found.differences += _against_seals((root / COVER).read_bytes(), unpacked, found)
    if MANIFEST in unpacked.hashes:
        found.differences += _against_manifest((root / MANIFEST).read_bytes(), unpacked, found)
    if found.period and not found.differences and not any(date.differences for date in found.dates.values()):
        _check_cover(root, found.period, found)


def _check_top(root: Path, unpacked: Unpacked, found: Verification) -> None:
    hashes = unpacked.hashes
    damaged = [name for name in unpacked.damaged if not DATE_FOLDER.match(name)]
    found.differences += [about(name, Message("is damaged inside the zip")) for name in damaged]
    found.differences += [about(name, Message("is missing")) for name in _AT_THE_TOP if name not in hashes]
    outside_dates = [name for name in hashes if not DATE_FOLDER.match(name)]
    strays = [name for name in outside_dates if name not in _AT_THE_TOP and date_of(name) not in found.dates]
    found.differences += [about(name, Message("is in the pack, but is no part of the run")) for name in strays]
    if PARTICULARS in hashes:
        with errors_listed(found.differences, _NOT_DRAWN, root):
            found.period = read_period_particulars((root / PARTICULARS).read_bytes())


def _against_manifest(content: bytes, unpacked: Unpacked, found: Verification) -> Iterator[str]:
    """A date that was added or removed whole has been named already, and each of its files need not be."""
    listed = {str(day) for day in found.period.dates} if found.period else found.dates.keys()
    named = tuple(f"{folder}/" for folder in listed ^ found.dates.keys())
    versions = found.period.versions if found.period else None
    return manifest_differences(content, unpacked.hashes, versions, lambda name: not name.startswith(named))


def _against_list(particulars: PeriodParticulars, found: Verification) -> Iterator[str]:
    listed = [str(day) for day in particulars.dates]
    yield from _added_or_removed(listed, found, PARTICULARS)
    if listed != sorted(set(listed)):
        yield about(PARTICULARS, Message("its dates are out of order, or one is repeated"))
    for folder, of_date in found.dates.items():
        if of_date.results:
            yield from _misplaced(folder, of_date.results)


def _misplaced(folder: str, results: Results) -> Iterator[str]:
    if str(results.as_of) != folder:
        yield about(folder, Message("this folder holds the pack of {day}", day=long_date(results.as_of)))


def _against_seals(cover: bytes, unpacked: Unpacked, found: Verification) -> Iterator[str]:
    """So a date is named even if pack.json and the manifest were made again to suit."""
    seals = {folder.decode(): seal.decode() for folder, seal in _SEAL_ON_THE_COVER.findall(cover)}
    yield from _added_or_removed(list(seals), found, COVER)
    for folder, seal in seals.items():
        if folder in found.dates and unpacked.hashes.get(f"{folder}/{MANIFEST}") != seal:
            yield about(folder, Message("this is not the pack of that date that {cover} lists", cover=COVER))


def _added_or_removed(listed: list[str], found: Verification, list_file: str) -> Iterator[str]:
    for folder in sorted(set(listed) ^ found.dates.keys()):
        if folder in listed:
            yield about(folder, Message("this date is listed in {file}, but is not in the pack", file=list_file))
        else:
            yield about(folder, Message("this date is in the pack, but is not listed in {file}", file=list_file))


def _check_cover(root: Path, particulars: PeriodParticulars, found: Verification) -> None:
    dates: dict[str, PackedDate] = {}
    with errors_listed(found.differences, _NOT_DRAWN, root):
        dates = {folder: PackedDate.read(root / folder) for folder in found.dates}
        found.differences += _misfits(dates)
    if found.differences:
        return
    failures: list[str] = []
    with errors_listed(failures, _NOT_DRAWN, root):
        audits: list[AuditFile] = []
        for packed in dates.values():
            audits.append(audit_of(root, packed, audits[-1] if audits else None))
        summary = Summary(list(dates.values()), audits, particulars.lang)
        _compare(COVER, period_cover(summary), compare_page, root, found)
        _compare(COVER_WORKBOOK, period_workbook(summary), compare_workbook, root, found)
    if failures and found.other_version:
        # Another version may honestly read what this one refuses.
        found.by_hash_only = dict.fromkeys((COVER, COVER_WORKBOOK), Message("this version cannot draw it again"))
    else:
        found.differences += failures


def _misfits(dates: dict[str, PackedDate]) -> Iterator[str]:
    """By the packed results, since a date that another version made may not have been re-performed."""
    *_, latest = dates.values()
    for folder, packed in dates.items():
        yield from _misplaced(folder, packed.results)
        if not is_same_lender(packed.results.name, latest.results.name):
            yield about(folder, Message("this is the pack of another lender, {name}", name=packed.results.name))


def _compare(name: str, drawn: bytes, compare: Callable[[bytes, bytes], None], root: Path, found: Verification) -> None:
    packed = (root / name).read_bytes()
    try:
        with errors_as_damage():
            compare(packed, drawn)
        found.redrawn.append(name)
    except Unsure as doubt:
        found.by_hash_only[name] = doubt.reason
    except Differs as difference:
        if maker := found.other_version:
            found.by_hash_only[name] = Message(
                "almcheck {maker} drew it, and it is not as {version} draws it", maker=maker, version=__version__
            )
        else:
            found.differences.append(about(name, difference.reason))
