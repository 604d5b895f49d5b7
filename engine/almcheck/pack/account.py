"""What `almcheck verify` tells its reader."""

from collections.abc import Iterator

from almcheck import __version__
from almcheck.pack.verify import DIFFERS, OTHER_RULES, RESULTS, Verification
from almcheck.report import verdict
from almcheck.wording import counted, listed, long_date

_MOST_SHOWN = 200


def account(found: Verification, *, everything: bool = False) -> Iterator[str]:
    """A pack's own words may be in any line, so none may start a new one."""
    for line in _lines(found, None if everything else _MOST_SHOWN):
        yield line.replace("\n", " ")


def _lines(found: Verification, most: int | None) -> Iterator[str]:
    """Whatever limits the conclusion stands directly above it, where the eye lands."""
    yield f"Pack SHA-256: {found.digest}"
    is_shipped = found.rulebook is not None and found.rulebook.standing == "shipped"
    if results := found.results:
        yield f"Book: {results.name}, as of {long_date(results.as_of)}."
        under = "" if is_shipped else " under rules that are NOT the shipped ones"
        yield f"Re-performed{under}: {verdict.headline(results)}. {verdict.tally(results)}"
        yield from (f"  {line}" for line in verdict.warnings(results))
    if found.particulars and (maker := found.particulars.versions.get("almcheck")) != __version__:
        yield f"Version: almcheck {maker} made the pack, and this is {__version__}. If figures differ, try that one."
    if found.rulebook and is_shipped:
        yield f"Rulebook: {found.rulebook.says}"
    yield from _differences(found.differences, most) if found.differences else _agreements(found)
    if found.rulebook and not is_shipped:
        yield from ["", f"WARNING: {found.rulebook.says}", *(f"  {line}" for line in found.rulebook.differences)]
    if found.by_hash_only:
        yield from ["", "WARNING: these files were NOT checked against the results, and could say anything:"]
        yield from (f"  {name}: it was drawn with {why}." for name, why in found.by_hash_only.items())
        yield f"  Rely on the verdict above and on {RESULTS}."
    yield from ["", _conclusion(found)]


def _differences(differences: list[str], most: int | None) -> Iterator[str]:
    yield f"Differences ({len(differences):,}):"
    yield from (f"  {line}" for line in differences[:most])
    if most and len(differences) > most:
        yield f"  … and {len(differences) - most:,} more, which --all shows."


def _agreements(found: Verification) -> Iterator[str]:
    yield f"Hashes: all {counted(found.files - 1, 'file')} are as the manifest lists them."
    yield f"Results: {counted(found.figures, 'figure')}, every verdict and every row of the trail agree."
    if found.redrawn:
        yield f"Reports: {listed(found.redrawn)} came out the same, byte for byte, when drawn again."
    if found.particulars and found.particulars.originals:
        yield (
            "Pseudonymised: the original tables are not in the pack. The rows left out of them, and the checks on how "
            "they were laid out (such as printed totals), are as the pack states and were not re-performed."
        )


def _conclusion(found: Verification) -> str:
    """Only a pack with nothing to warn of is called verified without a qualifier."""
    if found.exit_code == DIFFERS:
        return "NOT VERIFIED: the pack differs as listed above."
    if found.exit_code == OTHER_RULES:
        return (
            "NOT VERIFIED: the figures follow from the packed rulebook, but it is not the shipped one it claims to be."
        )
    limits = []
    if found.rulebook and found.rulebook.standing == "own":
        limits.append("only under the LENDER'S OWN RULEBOOK, where a pass is not a pass under the regulator's text")
    if unchecked := found.by_hash_only:
        limits.append(f"{listed(unchecked)} {'was' if len(unchecked) == 1 else 'were'} NOT CHECKED")
    if limits:
        return f"PARTLY VERIFIED: the results follow from the packed inputs, but {', and '.join(limits)}."
    return "Verified: the results follow from the packed inputs under the shipped rulebook."
