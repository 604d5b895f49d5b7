"""How far a worksheet's lines could move with what is not known of when rows are due, and of their interest.

Take an EMI loan with no coupon. At a higher rate it repays less principal within 30 days, and more after. That
difference is a swing across the edge at 30 days: what the lines before the edge lose, the lines after it gain. Both
halves are the same unknown, so a total of those lines does not move. Interest swings only within its own period.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from almcheck.classify.facts import Facts, holds
from almcheck.classify.lines import ALWAYS, Claim, Settled, Share, agree, missing_column
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.open_questions import open_questions
from almcheck.measures.ranges import Cause, Figure, any_of
from almcheck.measures.reinvestment import freed_by
from almcheck.rulebook.forms import LIQUIDITY, Side
from almcheck.rulebook.worksheets import Worksheet

COUPON_COLUMN = missing_column("coupon")


@dataclass(frozen=True, eq=False)
class Swing:
    """One kind of row may have up to `paise` more in a share, or less if `paise` is negative."""

    facts: Facts
    # For principal, the share is all that is due up to an edge.
    share: Share
    paise: int
    # What would settle it.
    missing: tuple[str, ...]
    # For the rows of a view: their side, and their line on its form.
    side: Side | None = None
    form_line: str = ""
    settled: Settled = ()


class Effect(NamedTuple):
    """One half of a swing, as it falls on one line."""

    swing: Swing
    # Effects with the same key are the same unknown.
    key: Hashable
    # For each way in which the rows' blanks might be filled: 1 if the line gains, -1 if it loses, or else 0.
    signs: tuple[int, ...]
    # A day of the period in which the effect falls.
    due: int


class _Takers(NamedTuple):
    """The lines that take a row before an edge and after it, under one way of filling the row's blanks."""

    before: tuple[str, ...]
    after: tuple[str, ...]


def _all_swings(context: RunContext, figures: Figures) -> list[Swing]:
    """They are the same for every worksheet, and so are worked out once."""
    key = (Swing, id(context))
    if key not in figures.worked:
        direct = [*_from_blank_coupons(context, figures), *_from_open_questions(context, figures)]
        figures.worked[key] = [*direct, *_from_reinvestment(context, figures, direct)]
    swings: list[Swing] = figures.worked[key]
    return swings


def _from_blank_coupons(context: RunContext, figures: Figures) -> Iterator[Swing]:
    for key, paise in figures.tally.sums.items():
        if paise and key.share.swing_at is not None:
            swing = Swing(key.facts, key.share._replace(swing_at=None), paise, (COUPON_COLUMN,), settled=key.settled)
            yield _placed_in_its_view(context, swing) if key.share.dates in context.ladders else swing


def _placed_in_its_view(context: RunContext, swing: Swing) -> Swing:
    """Gives a swing the side and the line that its rows have on the form of its view."""
    form = context.ladders[swing.share.dates or ""].form
    head = context.rulebook.head[swing.facts.word("head")]
    side: Side = "asset" if head.side == "asset" else "liability"
    (rule,) = context.classifier.matching(form.id, swing.facts)
    interest_line = rule.slot.schedule.interest if swing.share.interest and rule.slot.schedule else None
    return replace(swing, side=side, form_line=interest_line or rule.line or form.line_of(head.id, side) or "")


def _from_open_questions(context: RunContext, figures: Figures) -> Iterator[Swing]:
    for view in context.lines.views:
        ladder = context.ladders[view]
        for question in open_questions(context, figures.tally, defaults=figures.defaults, view=view):
            for bucket, edge in zip(ladder.timed, ladder.edges, strict=False):
                share = Share(dates=view, days=(ALWAYS[0], edge))
                for paise in filter(None, question.running[bucket]):
                    yield Swing(question.facts, share, paise, tuple(question.missing), question.side, question.line)


def _from_reinvestment(context: RunContext, figures: Figures, swings: list[Swing]) -> Iterator[Swing]:
    """Liabilities that leave sooner, or later, free the securities that are held for them sooner or later."""
    rule = context.rulebook.reinvestment
    if not rule:
        return
    by_edge_and_sign: dict[tuple[Share, bool], list[Swing]] = defaultdict(list)
    for swing in swings:
        if swing.share.dates == LIQUIDITY and not swing.share.interest and holds(rule.liabilities.when, swing.facts):
            by_edge_and_sign[swing.share, swing.paise < 0].append(swing)
    ladder = context.ladders[LIQUIDITY]
    cells = figures.tally.slotted(LIQUIDITY, defaults=figures.defaults)
    for (share, _), together in by_edge_and_sign.items():
        bucket = ladder.timed[ladder.edges.index(share.days[1])]
        missing = tuple(sorted({name for swing in together for name in swing.missing}))
        for cell, paise in freed_by(context, cells, bucket, sum(swing.paise for swing in together)):
            yield Swing(cell.facts, share, paise, missing, cell.side, cell.line)


class LineSwings:
    """The effects of the swings on the lines of one worksheet."""

    def __init__(self, context: RunContext, figures: Figures, sheet: Worksheet) -> None:
        self._context = context
        self._figures = figures
        self._sheet = sheet

    def on(self, line: str) -> list[Effect]:
        return self._effects.get(line, [])

    @cached_property
    def _effects(self) -> dict[str, list[Effect]]:
        by_line = defaultdict(list)
        for swing in _all_swings(self._context, self._figures):
            # The claims on the same amount, whenever it is due, for each part of the worksheet.
            claims_by_part: dict[int, list[Claim]] = defaultdict(list)
            for claim in self._context.lines.claims(self._sheet, swing.facts, swing.side):
                if claim.share._replace(days=ALWAYS) == swing.share._replace(days=ALWAYS):
                    claims_by_part[claim.part].append(claim)
            for claims in claims_by_part.values():
                for line, effect in _effects_of(swing, claims):
                    by_line[line].append(effect)
        return by_line


def _effects_of(swing: Swing, claims: list[Claim]) -> Iterator[tuple[str, Effect]]:
    """Each line that a swing touches, with the effect. The claims have the same sets of answers, in the same order."""
    edge = swing.share.days[1]
    before = _claim_on_day(claims, edge)
    after = None if swing.share.interest else _claim_on_day(claims, edge + 1)
    possible = [number for number, (answers, _) in enumerate(claims[0].outcomes) if agree(answers, swing.settled)]
    ways = sorted({_Takers(_lines_taking(before, number), _lines_taking(after, number)) for number in possible})
    # Swings that are alike in all this are one unknown, which keeps a figure short.
    key = (Swing, tuple(ways), swing.share, swing.paise < 0)
    halves = (
        (before, edge, 1, [way.before for way in ways]),
        (after, edge + 1, -1, [way.after for way in ways]),
    )
    for claim, day, sign, lines_by_way in halves:
        if not claim:
            continue
        # A view's rows fall in a period by their bucket, and other rows by the end of their share.
        due = day if swing.side else claim.share.days[1]
        for line in sorted({line for lines in lines_by_way for line in lines}):
            signs = tuple(sign if line in lines else 0 for lines in lines_by_way)
            yield line, Effect(swing, key, signs, due)


def _claim_on_day(claims: list[Claim], day: int) -> Claim | None:
    return next((claim for claim in claims if claim.share.days[0] < day <= claim.share.days[1]), None)


def _lines_taking(claim: Claim | None, outcome: int) -> tuple[str, ...]:
    if not claim:
        return ()
    _, lines = claim.outcomes[outcome]
    return tuple(sorted(lines))


def swung(effects: Iterable[Effect]) -> Figure:
    """The range of rupees that some effects could add to a line. Each may also come to nothing."""
    # The two halves of a swing cancel where the line has both.
    net_signs: dict[tuple[Hashable, Swing], tuple[int, ...]] = {}
    for swing, key, signs, _ in effects:
        other_half = net_signs.get((key, swing), (0,) * len(signs))
        net_signs[key, swing] = tuple(map(sum, zip(signs, other_half, strict=True)))
    # For each unknown, the paise that it adds under each way of filling the blanks.
    worths: dict[Hashable, list[int]] = {}
    at_stake = Counter[tuple[str, Hashable]]()
    for (key, swing), signs in net_signs.items():
        if any(signs):
            so_far = worths.get(key, [0] * len(signs))
            worths[key] = [paise + sign * swing.paise for paise, sign in zip(so_far, signs, strict=True)]
            at_stake.update({(name, swing): abs(swing.paise) for name in swing.missing})
    causes = [Cause(name, Fraction(paise, 100), swing) for (name, swing), paise in at_stake.items()]
    return any_of({key: [Fraction(paise, 100) for paise in (0, *ways)] for key, ways in worths.items()}, causes)
