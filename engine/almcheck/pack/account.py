"""The lines that `almcheck verify` prints: an account of what it found, ending with its conclusion.

Whatever limits the conclusion stands directly above it, where the reader will look.
"""

from collections.abc import Iterable, Iterator

from almcheck.model.messages import Message, Plural, joined, sentences
from almcheck.model.results import Results
from almcheck.model.version import __version__
from almcheck.model.wording import counted, listed, long_date
from almcheck.pack.names import about
from almcheck.pack.releases import RELEASED
from almcheck.pack.verify import DIFFERS, Verification
from almcheck.report import verdict

# Without --all, a longer list is cut.
_MOST_DIFFERENCES = 200
_MOST_CHANGES_SINCE_RELEASE = 20


def account(found: Verification, *, everything: bool = False) -> list[str]:
    """Each line is a message. With `everything`, no list is cut short."""
    digest = Message("Pack SHA-256: {digest}", digest=found.digest)
    first, *rest = _on_a_period(found, everything) if found.dates else _on_one_date(found, everything)
    lines: list[str] = []
    for paragraph in filter(None, [[digest, *first], *rest]):
        if lines:
            lines.append("")
        lines += map(_on_one_line, paragraph)
    return lines


def _on_one_date(found: Verification, everything: bool) -> list[list[str]]:
    """In paragraphs, of which some may be empty."""
    return [
        [*_what_was_run(found), *_what_was_compared(found, everything)],
        list(_on_the_version(found, everything)),
        list(_on_the_rulebook(found, everything)),
        list(_on_unchecked_reports(found)),
        [_conclusion(found)],
    ]


def _on_a_period(found: Verification, everything: bool) -> list[list[str]]:
    """No date is called verified by itself, since that could pass for the conclusion on the pack."""
    paragraphs: list[list[str]] = [[]]
    for folder, of_date in found.dates.items():
        *findings, conclusion = _on_one_date(of_date, everything)
        lines = [line for paragraph in findings for line in paragraph]
        if of_date.exit_code or any(_qualifiers(of_date)):
            lines += conclusion
        paragraphs.append([Message("The folder {folder}:", folder=folder), *_indented(lines)])
    return [
        *paragraphs,
        list(_on_the_cover(found, everything)),
        list(_on_the_version(found, everything)),
        list(_on_unchecked_reports(found)),
        [_conclusion_on_a_period(found)],
    ]


def _on_the_cover(found: Verification, everything: bool) -> Iterator[str]:
    if found.differences:
        yield Message("Differences in the pack as a whole ({number}):", number=f"{len(found.differences):,}")
        yield from _indented(found.differences, None if everything else _MOST_DIFFERENCES)
    elif found.redrawn:
        yield Message("The cover, drawn again from the dates, agrees: {files}.", files=listed(found.redrawn))


def _conclusion_on_a_period(found: Verification) -> str:
    """It is no better than that on the worst date."""
    dates = found.dates.items()
    if failed := [folder for folder, of_date in dates if of_date.exit_code == DIFFERS or _has_false_rulebook(of_date)]:
        return Message("NOT VERIFIED: the pack differs for {dates}, as listed above.", dates=listed(failed))
    if found.differences:
        return Message("NOT VERIFIED: the pack differs as listed above.")
    if unconfirmed := [folder for folder, of_date in dates if of_date.of_version]:
        return Message(
            "NOT CONFIRMED: the hashes agree, but this version does not give the results for {dates}. Verify those "
            "with the version that made them.",
            dates=listed(unconfirmed),
        )
    qualified: list[str] = [folder for folder, of_date in dates if any(_qualifiers(of_date))]
    if any(_qualifiers(found)):
        qualified.append(Message("the cover"))
    if qualified:
        return Message("PARTLY VERIFIED: read the warnings above on {parts}.", parts=listed(qualified))
    if len(dates) == 2:
        return Message(
            "Verified: on both dates the results follow from the packed inputs under the shipped rulebook, and the "
            "cover follows from the results."
        )
    return Message(
        "Verified: on all {dates} the results follow from the packed inputs under the shipped rulebook, and the cover "
        "follows from the results.",
        dates=counted(len(dates), "date"),
    )


def _what_was_run(found: Verification) -> Iterator[str]:
    if found.results:
        yield Message("Book: {name}, as of {day}.", name=found.results.name, day=long_date(found.results.as_of))
        yield _reperformed_verdict(found.results, _standing(found))
        yield from _indented(verdict.warnings(found.results))
    if found.rulebook and found.rulebook.standing == "shipped":
        yield Message("Rulebook: {finding}", finding=found.rulebook.says)


def _reperformed_verdict(results: Results, standing: str | None) -> str:
    headline = verdict.headline(results)
    if standing == "shipped":
        opening = Message("Re-performed: {headline}.", headline=headline)
    elif standing == "earlier":
        opening = Message(
            "Re-performed under the packed rules, which have since been changed: {headline}.", headline=headline
        )
    else:
        opening = Message("Re-performed under rules that are NOT the shipped ones: {headline}.", headline=headline)
    return sentences(opening, verdict.tally(results))


def _what_was_compared(found: Verification, everything: bool) -> Iterator[str]:
    if found.differences:
        yield Message("Differences ({number}):", number=f"{len(found.differences):,}")
        yield from _indented(found.differences, None if everything else _MOST_DIFFERENCES)
        return
    # The manifest does not list itself.
    yield Message("Hashes: all {files} are as the manifest lists them.", files=counted(found.files - 1, "file"))
    if not found.of_version:
        figures = counted(found.figures, "figure")
        yield Message("Results: {figures}, every verdict and every row of the trail agree.", figures=figures)
    if found.trail_parts:
        workbooks = counted(found.trail_parts, "workbook")
        yield Message(
            "The trail for Excel: every row of its {workbooks} agrees, and so does its index.", workbooks=workbooks
        )
    if found.redrawn:
        yield Message("Reports: {reports} agree with the results in content.", reports=listed(found.redrawn))
    if found.particulars and found.particulars.originals:
        yield Message(
            "Pseudonymised: the original tables are not in the pack. The rows left out of them, and the checks on how "
            "they were laid out (such as printed totals), are as the pack states and were not re-performed."
        )


def _on_the_version(found: Verification, everything: bool) -> Iterator[str]:
    if not found.other_version:
        return
    yield Message(
        "Version: almcheck {maker} made the pack, and this is {version}. Only almcheck {maker} can verify all of it.",
        maker=found.other_version,
        version=__version__,
    )
    more_checks = counted(len(found.new_checks), "more check")
    not_passed = [check for check in found.new_checks if check.status != "pass"]
    if not_passed:
        yield Message("This version makes {checks}, and these do not pass:", checks=more_checks)
        yield from _indented(
            about(joined([verdict.WORDS[check.status], check.id]), check.message) for check in not_passed
        )
    elif found.new_checks:
        yield Message("This version makes {checks}, with nothing found.", checks=more_checks)
    if found.reworded:
        items = counted(found.reworded, "item")
        yield Message("This version words or describes {items} of results.json otherwise.", items=items)
    if found.of_version:
        yield Message(
            "Differences that may come from the version, and cannot be told from an edit here ({number}):",
            number=f"{len(found.of_version):,}",
        )
        yield from _indented(found.of_version, None if everything else _MOST_DIFFERENCES)


def _on_the_rulebook(found: Verification, everything: bool) -> Iterator[str]:
    rulebook = found.rulebook
    if not rulebook or rulebook.standing == "shipped":
        return
    yield Message("WARNING: {finding}", finding=rulebook.says)
    # A lender's changes are always listed in full. Those that a later release made need not be.
    may_be_cut = rulebook.standing == "earlier" and not everything
    yield from _indented(rulebook.differences, _MOST_CHANGES_SINCE_RELEASE if may_be_cut else None)


def _on_unchecked_reports(found: Verification) -> Iterator[str]:
    if not found.by_hash_only:
        return
    yield Message("WARNING: these files were NOT checked against the results, and could say anything:")
    yield from _indented(Message("{clause}.", clause=about(name, why)) for name, why in found.by_hash_only.items())
    yield from _indented([Message("Rely on the re-performed verdict, where one is given above.")])


def _conclusion(found: Verification) -> str:
    """Only a pack with nothing to warn of is called verified without a qualifier."""
    if found.exit_code == DIFFERS:
        return Message("NOT VERIFIED: the pack differs as listed above.")
    if _has_false_rulebook(found):
        return Message("NOT VERIFIED: the packed rulebook is not the shipped one that it claims to be.")
    if found.of_version:
        return Message(
            "NOT CONFIRMED: the hashes agree, but this version does not give the results of almcheck {maker}. "
            "Verify the pack with that version.",
            maker=found.other_version,
        )
    qualifiers = list(_qualifiers(found))
    if not qualifiers:
        return Message("Verified: the results follow from the packed inputs under the shipped rulebook.")
    all_of_them = qualifiers[0]
    for qualifier in qualifiers[1:]:
        all_of_them = Message("{first}, and {second}", first=all_of_them, second=qualifier)
    return Message(
        "PARTLY VERIFIED: the results follow from the packed inputs, but {qualifiers}.", qualifiers=all_of_them
    )


def _has_false_rulebook(found: Verification) -> bool:
    # A version that is not known here may honestly have shipped another text.
    is_maker_known = not found.other_version or found.other_version in RELEASED
    return _standing(found) == "altered" and is_maker_known


def _qualifiers(found: Verification) -> Iterator[str]:
    if _standing(found) == "own":
        yield Message("only under the LENDER'S OWN RULEBOOK, where a pass is not a pass under the regulator's text")
    if _standing(found) in ("altered", "earlier"):
        yield Message("under a rulebook that is NOT THIS VERSION'S")
    if found.other_version:
        yield Message("only in the figures and verdicts that almcheck {maker} also gave", maker=found.other_version)
    if found.by_hash_only:
        reports = list(found.by_hash_only)
        yield Plural("{reports} was NOT CHECKED", "{reports} were NOT CHECKED", len(reports), reports=listed(reports))


def _standing(found: Verification) -> str | None:
    return found.rulebook.standing if found.rulebook else None


def _indented(lines: Iterable[str], most: int | None = None) -> list[str]:
    shown = list(lines)
    if most is not None and len(shown) > most:
        more = Message("… and {number} more, which --all shows.", number=f"{len(shown) - most:,}")
        shown = [*shown[:most], more]
    return [joined(["  ", line], "") for line in shown]


def _on_one_line(line: str) -> str:
    """A pack's own words may be in any line. They must not start a new one, which could pass for the conclusion."""
    return line.replace("\n", " ") if "\n" in line else line
