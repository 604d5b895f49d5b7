"""What `almcheck verify` tells its reader."""

from collections.abc import Iterator

from almcheck import __version__
from almcheck.pack.verify import DIFFERS, OTHER_RULES, Verification
from almcheck.report import verdict
from almcheck.wording import counted, listed, long_date

_MOST_SHOWN = 200


def account(found: Verification, *, everything: bool = False) -> Iterator[str]:
    """A pack's own words may be in any line, so none may start a new one."""
    for line in _lines(found, None if everything else _MOST_SHOWN):
        yield line.replace("\n", " ")


def _lines(found: Verification, most: int | None) -> Iterator[str]:
    yield f"Pack SHA-256: {found.digest}"
    if results := found.results:
        yield f"Book: {results.name}, as of {long_date(results.as_of)}."
        yield f"Re-performed: {verdict.headline(results)}. {verdict.tally(results)}"
    if found.particulars and (maker := found.particulars.versions.get("almcheck")) != __version__:
        yield f"Version: almcheck {maker} made the pack, and this is {__version__}. If figures differ, try that one."
    if found.rulebook:
        yield f"Rulebook: {found.rulebook.says}"
        yield from (f"  {line}" for line in found.rulebook.differences)
    if found.differences:
        yield f"Differences ({len(found.differences):,}):"
        yield from (f"  {line}" for line in found.differences[:most])
        if most and len(found.differences) > most:
            yield f"  … and {len(found.differences) - most:,} more, which --all shows."
    else:
        yield from _agreements(found)
    yield ""
    yield _conclusion(found)


def _agreements(found: Verification) -> Iterator[str]:
    yield f"Hashes: all {counted(found.files - 1, 'file')} are as the manifest lists them."
    yield f"Results: {counted(found.figures, 'figure')}, every verdict and every row of the trail agree."
    if found.redrawn:
        yield f"Reports: {listed(found.redrawn)} came out the same, byte for byte, when drawn again."
    for name, why in found.by_hash_only.items():
        yield f"Covered by hash only: {name} was drawn with {why}. Rely on results.json."
    if found.particulars and found.particulars.originals:
        yield (
            "Pseudonymised: the original tables are not in the pack. The rows left out of them, and the checks on how "
            "they were laid out (such as printed totals), are as the pack states and were not re-performed."
        )


def _conclusion(found: Verification) -> str:
    if found.exit_code == DIFFERS:
        return "NOT VERIFIED: the pack differs as listed above."
    if found.exit_code == OTHER_RULES:
        return (
            "NOT VERIFIED: the figures follow from the packed rulebook, but it is not the shipped one it claims to be."
        )
    unchecked = listed(found.by_hash_only)
    caution = (
        f" {unchecked} {'is' if len(found.by_hash_only) == 1 else 'are'} covered by hash only." if unchecked else ""
    )
    if found.rulebook and found.rulebook.standing == "own":
        return (
            f"Verified against the LENDER'S OWN RULEBOOK, not the regulator's text: see above how it differs.{caution}"
        )
    return f"Verified: the results follow from the packed inputs under the shipped rulebook.{caution}"
