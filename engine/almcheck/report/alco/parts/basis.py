"""What the paper rests on, in brief: its texts, which sizes are assumptions, and how it was abridged."""

import re
from collections.abc import Iterable, Iterator

from almcheck.model.messages import Message, Plural, joined, sentences
from almcheck.model.results.survival import BASE
from almcheck.model.wording import titled
from almcheck.report.alco.extent import Extent, left_out
from almcheck.report.alco.standing import Standing
from almcheck.report.citations import without_text_of
from almcheck.report.labels import translatable
from almcheck.report.limits import is_board_limit
from almcheck.report.table import Column, Row, Section, Table
from almcheck.report.tracing.survival import HOW_PLACED

_COLUMNS = (Column(Message("Matter"), width=1.5), Column(Message("Basis"), width=9, is_prose=True))
_ABRIDGING = Message(
    "Each table keeps its worst rows: breaches, then what was not evaluated, then amber, then the nearest to a limit. "
    "Reverse stress keeps the smallest shocks, and maturities the largest amounts. "
    "A note counts the rest, and … marks words cut short. The workbook that comes with this paper has everything."
)
_SCOPE = Message("It rests on the files supplied. It is not an audit, and does not show that they are complete.")


def section(standing: Standing, extent: Extent) -> Section:
    rows = [Row(entry) for entry in _entries(standing, extent)]
    return Section("basis", Message("Basis"), tables=[Table(_COLUMNS, rows)])


def _entries(standing: Standing, extent: Extent) -> Iterator[tuple[str, str]]:
    results = standing.results
    rulebook = results.rulebook
    source = titled(translatable(rulebook.title), translatable(rulebook.source))
    caveats, left = extent.split(rulebook.caveats, 0.2)
    rules = sentences(
        Message("{clause}.", clause=extent.sentence(source)),
        *(extent.sentence(translatable(caveat)) for caveat in caveats),
        left_out(Plural("{count} more caveat", "{count} more caveats", len(left))) if left else None,
    )
    yield Message("Rules"), rules
    if cited := [check.citation for check in standing.limits if not is_board_limit(check)]:
        yield Message("Limits"), _cited(cited, extent)
    if base := results.survival.get(BASE):
        yield Message("Survival"), sentences(HOW_PLACED, _cited([base.citation], extent))
    if standing.scenarios:
        cited = [stress.citation for stress in standing.scenarios if stress.basis != "policy"]
        yield Message("Scenarios"), sentences(*_sizes(standing, extent), _cited(cited, extent))
    if results.challenge and results.challenge.reverse:
        reverse = results.challenge.reverse
        is_assumed = any(stress.is_assumption for stress in reverse)
        assumed = Message("The choice of shocks is an assumption.") if is_assumed else None
        yield Message("Reverse stress"), sentences(assumed, _cited([stress.citation for stress in reverse], extent))
    if standing.has_plan:
        yield Message("Contingency plan"), Message("Its amounts, haircuts and lead times are the lender's own.")
    yield Message("This paper"), sentences(_SCOPE, None if extent.is_whole else _ABRIDGING)


def _sizes(standing: Standing, extent: Extent) -> Iterator[str]:
    by_basis: dict[str | None, list[str]] = {}
    for stress in standing.scenarios:
        by_basis.setdefault(stress.basis, []).append(standing.number_of(stress))
    names = {basis: extent.sentence(joined(numbers)) for basis, numbers in by_basis.items()}
    if "assumption" in names:
        yield Message(
            "Sizes that are assumptions, to be adopted or replaced: {scenarios}.", scenarios=names["assumption"]
        )
    if "text" in names:
        yield Message("Sizes that a regulator's text gives: {scenarios}.", scenarios=names["text"])
    if "policy" in names:
        yield Message("Sizes from the lender's policy: {scenarios}.", scenarios=names["policy"])


def _cited(citations: Iterable[str], extent: Extent) -> str:
    """Each place once. A text is named only where it differs from the one before."""
    places = sorted({place for citation in citations for place in citation.split("; ")}, key=_in_order_of_numbers)
    if not places:
        return ""
    short = [without_text_of(before, place) for before, place in zip(["", *places], places, strict=False)]
    return Message("See {citations}.", citations=extent.sentence(joined(short, "; ")))


def _in_order_of_numbers(citation: str) -> str:
    """So that para 43 comes before para 102."""
    return re.sub("[0-9]+", lambda number: number[0].zfill(6), citation.replace("paras ", "para "))
