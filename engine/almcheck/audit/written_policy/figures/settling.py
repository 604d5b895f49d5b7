"""Proposes a figure where every passage that gives it agrees. All the others are listed for a person."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from typing import Any

from almcheck.audit.written_policy.figures.approvals import approvals
from almcheck.audit.written_policy.figures.buckets import covered_by
from almcheck.audit.written_policy.figures.found import Figure, Mention, Unplaced, Voice
from almcheck.audit.written_policy.figures.other_units import limits_in_other_units
from almcheck.audit.written_policy.figures.placing import Placer
from almcheck.audit.written_policy.figures.roles import alco_chair, system_review
from almcheck.audit.written_policy.figures.statements import Statement, statements_of
from almcheck.audit.written_policy.figures.terms import has
from almcheck.audit.written_policy.figures.trading_book import trading_terms
from almcheck.audit.written_policy.figures.voices import NOT_IN_FORCE
from almcheck.audit.written_policy.figures.walking import mentions_by_block
from almcheck.audit.written_policy.reading.document import Block
from almcheck.checks.board_figures import limited_figures
from almcheck.model.messages import Message
from almcheck.model.notation.words import key as plain
from almcheck.model.yamlfile import Loc
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Policy

_LAID_DOWN = (Voice.BOARD, Voice.UNNAMED, Voice.DEFERRING)
# Beside the figure that is proposed, a person should still see these.
_STILL_LISTED = (Voice.UNCLEAR, Voice.FUTURE)
_AS_THE_REGULATORS = Message("It is given as the regulator's figure, and not as the Board's.")
_PASSED_OVER = {
    Voice.DEFERRING: _AS_THE_REGULATORS,
    Voice.REGULATOR: _AS_THE_REGULATORS,
    Voice.FORMER: Message("It seems to be an earlier limit."),
    Voice.FUTURE: Message("It is not yet in force."),
    Voice.TRIGGER: Message("It seems to be a trigger, and not the limit."),
    Voice.ACTUAL: Message("It seems to be an actual figure, and not a limit."),
    Voice.ILLUSTRATION: Message("It seems to be an illustration."),
    Voice.UNCLEAR: Message("It is not clear that this is the Board's limit."),
}
_CONFLICT = Message("The document gives another figure for the same thing.")
_RATE_BASE = ("limits", "rate_gap", "base")


@dataclass(frozen=True)
class BoardFigures:
    proposed: list[Figure]
    unplaced: list[Unplaced]


def board_figures(blocks: list[Block], rulebook: Rulebook, as_of: date) -> BoardFigures:
    statements = list(statements_of(blocks))
    found = list(_everything_found(blocks, statements, rulebook))
    found += limits_in_other_units(statements, [entry.source for entry in found], rulebook.policy_words)
    unplaced = [entry for entry in found if isinstance(entry, Unplaced)]
    by_place: dict[Loc, list[Figure]] = {}
    for figure in (entry for entry in found if isinstance(entry, Figure)):
        by_place.setdefault(figure.place, []).append(figure)
    proposed: list[Figure] = []
    for figures in (_as_they_stand_on(as_of, rivals) for rivals in by_place.values()):
        standing = _standing(figures, rulebook)
        if standing and all(_agree(standing[0], other, rulebook) for other in standing):
            proposed.append(max(standing, key=lambda figure: (len(figure.values), figure.voice is Voice.BOARD)))
            unsure = [other for other in figures if other.voice in _STILL_LISTED and other.values != standing[0].values]
            unplaced += [Unplaced(_PASSED_OVER[other.voice], other.source, (other,)) for other in unsure]
        elif standing:
            unplaced += [Unplaced(_CONFLICT, figure.source, (figure,)) for figure in standing]
        else:
            unplaced += [Unplaced(_PASSED_OVER[figure.voice], figure.source, (figure,)) for figure in figures]
    clashing = _clashing(proposed)
    unplaced += [Unplaced(_CONFLICT, figure.source, (figure,)) for figure in clashing]
    return BoardFigures([figure for figure in proposed if figure not in clashing], _once_each(unplaced))


def _everything_found(
    blocks: list[Block], statements: list[Statement], rulebook: Rulebook
) -> Iterator[Figure | Unplaced]:
    placer = Placer(rulebook)
    for mentions in mentions_by_block(blocks, rulebook.policy_words):
        figures: list[Figure] = []
        for mention in _with_measure_shown(mentions, rulebook):
            placed = placer.place(mention)
            if not isinstance(placed, Unplaced):
                figures += placed
            elif mention.voice in _LAID_DOWN or (
                mention.voice not in NOT_IN_FORCE and placer.is_worded_as_a_limit(mention)
            ):
                yield placed
        # A table "in line with" the regulator that goes beyond the regulator's limits is the lender's own.
        is_own = any(figure.voice is Voice.DEFERRING and _margin(figure, rulebook) > 0 for figure in figures)
        for figure in figures:
            yield replace(figure, voice=Voice.UNNAMED) if is_own and figure.voice is Voice.DEFERRING else figure
    yield from approvals(statements, rulebook)
    yield from alco_chair(statements, rulebook)
    yield from system_review(statements, rulebook)
    yield from trading_terms(statements, rulebook.policy_words)


def _with_measure_shown(mentions: list[Mention], rulebook: Rulebook) -> list[Mention]:
    """A table that repeats the regulator's limits beside the Board's is of the same measure as those are."""
    form = rulebook.form.get(LIQUIDITY)
    repeated = {
        limit
        for mention in mentions
        if form and mention.voice is Voice.REGULATOR and mention.stretch
        for limit in ((limit.measure, limit.bucket) for limit in rulebook.limits if limit.max_pct == mention.value)
        if covered_by(mention.stretch.span, form.buckets)[-1:] == [limit[1]]
    }
    measures = {measure for measure, _ in repeated}
    if len(repeated) < 2 or len(measures) > 1:
        return mentions
    words = rulebook.policy_words
    kind = words.single_bucket if measures == {"mismatch"} else words.cumulative
    shown = " ".join(terms[0].strip("*") for terms in (kind, words.mismatch) if terms)
    is_said = any(has(text, words.single_bucket, words.cumulative) for text in mentions[0].context[:3])
    return (
        mentions
        if is_said
        else [replace(mention, context=(*mention.context[:1], shown, *mention.context[1:])) for mention in mentions]
    )


def _as_they_stand_on(as_of: date, figures: list[Figure]) -> list[Figure]:
    """Of the steps of a glide path, the latest that has begun is in force."""
    steps = [figure for figure in figures if figure.since and figure.voice in _LAID_DOWN]

    def voice_of(figure: Figure) -> Voice:
        if figure not in steps or not figure.since:
            return figure.voice
        if figure.since > as_of:
            return Voice.FUTURE
        # A step of the regulator's does not replace one of the Board's.
        later = [step for step in steps if step.since and figure.since < step.since <= as_of]
        is_replaced = any(step.voice is not Voice.DEFERRING or step.voice is figure.voice for step in later)
        return Voice.FORMER if is_replaced else figure.voice

    return [replace(figure, voice=voice_of(figure)) for figure in figures]


def _standing(figures: list[Figure], rulebook: Rulebook) -> list[Figure]:
    """Of the figures for one limit, those that may be the Board's."""
    figures = [figure for figure in figures if not figure.is_residual] or figures
    laid_down = [
        figure
        for figure in figures
        if figure.voice in _LAID_DOWN and (figure.voice is not Voice.DEFERRING or _margin(figure, rulebook) > 0)
    ]
    # Beside another figure, one that only repeats the regulator's is no rival.
    own = [figure for figure in laid_down if figure.voice is Voice.BOARD or _margin(figure, rulebook) != 0]
    return own or laid_down


def _margin(figure: Figure, rulebook: Rulebook) -> Decimal:
    """By how much it is stricter than the regulator's figure. Where the regulator sets none, it is the lender's own."""
    if figure.place[0] != "limits":
        return Decimal(1)
    alone: dict[str | int, Any] = {}
    for place, text in figure.values.items():
        holder = alone
        for part in place[:-1]:
            holder = holder.setdefault(part, {})
        holder[place[-1]] = text
    limits = limited_figures(rulebook, Policy.model_validate(alone), date.max)
    looser_by = next((limit.looser_by for limit in limits if limit.key == figure.key), None)
    return Decimal(1) if looser_by is None else -looser_by


def _agree(first: Figure, second: Figure, rulebook: Rulebook) -> bool:
    """ "Board" and "Board of Directors" are the same."""
    offices = {plain(spelling): office.id for office in rulebook.offices for spelling in office.spellings}

    def meaning(value: str) -> str:
        return offices.get(plain(value), value.lower().removesuffix("s").removesuffix("or"))

    if first.values.keys() != second.values.keys() and first.place[0] == "limits":
        return False
    return all(meaning(value) == meaning(second.values.get(place, value)) for place, value in first.values.items())


def _clashing(proposed: list[Figure]) -> list[Figure]:
    """Figures that cannot stand together in one policy file."""
    rate_gaps = [figure for figure in proposed if _RATE_BASE in figure.values]
    trading = [figure for figure in proposed if figure.place[0] == "trading_book"]
    has_two_bases = len({figure.values[_RATE_BASE] for figure in rate_gaps}) > 1
    is_kept_and_not = len(trading) > 1 and any("kept" in figure.place for figure in trading)
    return (rate_gaps if has_two_bases else []) + (trading if is_kept_and_not else [])


def _once_each(unplaced: list[Unplaced]) -> list[Unplaced]:
    """A passage with several figures is listed once for each reason."""
    merged: dict[tuple[str, str, int | None], Unplaced] = {}
    for entry in unplaced:
        likeness = (entry.reason, entry.source.words, entry.source.page)
        earlier = merged[likeness].figures if likeness in merged else ()
        merged[likeness] = replace(entry, figures=(*earlier, *(new for new in entry.figures if new not in earlier)))
    return list(merged.values())
