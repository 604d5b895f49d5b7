"""What `almcheck verify` tells its reader."""

from collections.abc import Iterator

from almcheck import __version__
from almcheck.model.wording import counted, listed, long_date
from almcheck.report import verdict
from almcheck.workflows.pack.releases import RELEASED
from almcheck.workflows.pack.verify import DIFFERS, RESULTS, Verification

_MOST_SHOWN, _MOST_CORRECTIONS = 200, 20
_UNDER = {"shipped": "", "earlier": " under the packed rules, which have since been changed"}


def account(found: Verification, *, everything: bool = False) -> Iterator[str]:
    """A pack's own words may be in any line, so none may start a new one."""
    for line in _lines(found, None if everything else _MOST_SHOWN):
        yield line.replace("\n", " ")


def _lines(found: Verification, most: int | None) -> Iterator[str]:
    """Whatever limits the conclusion stands directly above it, where the eye lands."""
    yield f"Pack SHA-256: {found.digest}"
    standing = found.rulebook and found.rulebook.standing
    if results := found.results:
        yield f"Book: {results.name}, as of {long_date(results.as_of)}."
        under = _UNDER.get(standing or "", " under rules that are NOT the shipped ones")
        yield f"Re-performed{under}: {verdict.headline(results)}. {verdict.tally(results)}"
        yield from (f"  {line}" for line in verdict.warnings(results))
    if found.rulebook and standing == "shipped":
        yield f"Rulebook: {found.rulebook.says}"
    yield from _listed("Differences", found.differences, most) if found.differences else _agreements(found)
    if found.other_version:
        yield from _of_version(found, most)
    if found.rulebook and standing != "shipped":
        yield from ["", f"WARNING: {found.rulebook.says}"]
        yield from _cut(found.rulebook.differences, most and _MOST_CORRECTIONS if standing == "earlier" else None)
    if found.by_hash_only:
        yield from ["", "WARNING: these files were NOT checked against the results, and could say anything:"]
        yield from (f"  {name}: {why}." for name, why in found.by_hash_only.items())
        yield "  Rely on the re-performed verdict, where one is given above."
    yield from ["", _conclusion(found)]


def _listed(heading: str, lines: list[str], most: int | None) -> Iterator[str]:
    yield f"{heading} ({len(lines):,}):"
    yield from _cut(lines, most)


def _cut(lines: list[str], most: int | None) -> Iterator[str]:
    yield from (f"  {line}" for line in lines[:most])
    if most and len(lines) > most:
        yield f"  … and {len(lines) - most:,} more, which --all shows."


def _of_version(found: Verification, most: int | None) -> Iterator[str]:
    maker = f"almcheck {found.other_version}"
    yield from ["", f"Version: {maker} made the pack, and this is {__version__}. Only {maker} can verify all of it."]
    if found.new_checks:
        raised = [check for check in found.new_checks if check.status != "pass"]
        made = counted(len(found.new_checks), "more check")
        yield f"This version makes {made}{', and these do not pass:' if raised else ', with nothing found.'}"
        yield from (f"  {verdict.WORDS[check.status]}, {check.id}: {check.message}" for check in raised)
    if found.reworded:
        yield f"This version words or describes {counted(found.reworded, 'item')} of {RESULTS} otherwise."
    if found.of_version:
        heading = "Differences that may come from the version, and cannot be told from an edit here"
        yield from _listed(heading, found.of_version, most)


def _agreements(found: Verification) -> Iterator[str]:
    yield f"Hashes: all {counted(found.files - 1, 'file')} are as the manifest lists them."
    if not found.of_version:
        yield f"Results: {counted(found.figures, 'figure')}, every verdict and every row of the trail agree."
    if found.redrawn:
        yield f"Reports: {listed(found.redrawn)} agree with the results in content."
    if found.particulars and found.particulars.originals:
        yield (
            "Pseudonymised: the original tables are not in the pack. The rows left out of them, and the checks on how "
            "they were laid out (such as printed totals), are as the pack states and were not re-performed."
        )


def _conclusion(found: Verification) -> str:
    """Only a pack with nothing to warn of is called verified without a qualifier."""
    if found.exit_code == DIFFERS:
        return "NOT VERIFIED: the pack differs as listed above."
    if found.rulebook and found.rulebook.standing == "altered" and found.other_version in (None, *RELEASED):
        return "NOT VERIFIED: the packed rulebook is not the shipped one that it claims to be."
    if found.of_version:
        return (
            f"NOT CONFIRMED: the hashes agree, but this version does not give the results of almcheck "
            f"{found.other_version}. Verify the pack with that version."
        )
    limits = []
    if found.rulebook and found.rulebook.standing == "own":
        limits.append("only under the LENDER'S OWN RULEBOOK, where a pass is not a pass under the regulator's text")
    elif found.rulebook and found.rulebook.standing != "shipped":
        limits.append("under a rulebook that is NOT THIS VERSION'S")
    if found.other_version:
        limits.append(f"only in the figures and verdicts that almcheck {found.other_version} also gave")
    if unchecked := found.by_hash_only:
        limits.append(f"{listed(unchecked)} {'was' if len(unchecked) == 1 else 'were'} NOT CHECKED")
    if limits:
        return f"PARTLY VERIFIED: the results follow from the packed inputs, but {', and '.join(limits)}."
    return "Verified: the results follow from the packed inputs under the shipped rulebook."
