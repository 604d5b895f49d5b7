"""How far the lines of rows could move with what is not known of when their rows are due, and with what interest.

Principal swings across an edge in time: what the lines before the edge lose, the lines after it gain. Both are the one
unknown, so a total of those lines does not move. Interest swings within its own period.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from almcheck.classify.facts import Facts, holds
from almcheck.classify.lines import ALWAYS, Claim, Settled, Share, agree
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.open_questions import open_questions
from almcheck.measures.ranges import Cause, Figure, any_of
from almcheck.measures.reinvestment import freed_by
from almcheck.rulebook.forms import LIQUIDITY, Side
from almcheck.rulebook.worksheets import Worksheet

COUPON = "the coupon column"
# The lines that take a row before an edge, and those that take it after.
_Takers = tuple[tuple[str, ...], tuple[str, ...]]


@dataclass(frozen=True, eq=False)
class Swing:
    """Some rows may have up to `paise` more in `share`, or less if that is negative.

    A share of principal is all that is due up to an edge. `side` is given for the rows of a view.
    """

    facts: Facts
    share: Share
    paise: int
    missing: tuple[str, ...]
    side: Side | None = None
    form_line: str = ""
    settled: Settled = ()


class Effect(NamedTuple):
    """One half of a swing on a line: the sign that it has there, in each way that its rows may be taken.

    `due` is a day of the period in which it falls.
    """

    swing: Swing
    key: Hashable
    signs: tuple[int, ...]
    due: int


def swings_of(context: RunContext, figures: Figures) -> list[Swing]:
    """Of all the worksheets, worked out once."""
    if (key := (Swing, id(context))) not in figures.worked:
        found = [*_of_coupons(context, figures), *_of_open_questions(context, figures)]
        figures.worked[key] = [*found, *_of_reinvestment(context, figures, found)]
    swings: list[Swing] = figures.worked[key]
    return swings


def _of_coupons(context: RunContext, figures: Figures) -> Iterator[Swing]:
    for key, paise in figures.tally.sums.items():
        if paise and key.share.swing_at is not None:
            swing = Swing(key.facts, key.share._replace(swing_at=None), paise, (COUPON,), settled=key.settled)
            yield _in_its_view(context, swing) if key.share.dates in context.ladders else swing


def _in_its_view(context: RunContext, swing: Swing) -> Swing:
    form, head = context.ladders[swing.share.dates or ""].form, context.rulebook.head[swing.facts.word("head")]
    side: Side = "asset" if head.side == "asset" else "liability"
    (rule,) = context.classifier.matching(form.id, swing.facts)
    of_interest = rule.slot.schedule.interest if swing.share.interest and rule.slot.schedule else None
    return replace(swing, side=side, form_line=of_interest or rule.line or form.line_of(head.id, side) or "")


def _of_open_questions(context: RunContext, figures: Figures) -> Iterator[Swing]:
    for view in context.lines.views:
        ladder = context.ladders[view]
        for question in open_questions(context, figures.tally, defaults=figures.defaults, view=view):
            for bucket, edge in zip(ladder.timed, ladder.edges, strict=False):
                share = Share(dates=view, days=(ALWAYS[0], edge))
                for paise in filter(None, question.running[bucket]):
                    yield Swing(question.facts, share, paise, tuple(question.missing), question.side, question.line)


def _of_reinvestment(context: RunContext, figures: Figures, swings: list[Swing]) -> Iterator[Swing]:
    """Liabilities that leave sooner, or later, free the securities that are held for them sooner or later."""
    if not (rule := context.rulebook.reinvestment):
        return
    alike: dict[tuple[Share, bool], list[Swing]] = defaultdict(list)
    for swing in swings:
        if swing.share.dates == LIQUIDITY and not swing.share.interest and holds(rule.liabilities.when, swing.facts):
            alike[swing.share, swing.paise < 0].append(swing)
    ladder, cells = context.ladders[LIQUIDITY], figures.tally.slotted(LIQUIDITY, defaults=figures.defaults)
    for (share, _), together in alike.items():
        bucket = ladder.timed[ladder.edges.index(share.days[1])]
        missing = tuple(sorted({name for swing in together for name in swing.missing}))
        for cell, paise in freed_by(context, cells, bucket, sum(swing.paise for swing in together)):
            yield Swing(cell.facts, share, paise, missing, cell.side, cell.line)


class LineSwings:
    """Of one worksheet."""

    def __init__(self, context: RunContext, figures: Figures, sheet: Worksheet) -> None:
        self._context, self._figures, self._sheet = context, figures, sheet

    def on(self, line: str, wanted: Callable[[Effect], bool]) -> list[Effect]:
        return list(filter(wanted, self._effects.get(line, ())))

    @cached_property
    def _effects(self) -> dict[str, list[Effect]]:
        found = defaultdict(list)
        for swing in swings_of(self._context, self._figures):
            parts: dict[int, list[Claim]] = defaultdict(list)
            for claim in self._context.lines.claims(self._sheet, swing.facts, swing.side):
                if claim.share._replace(days=ALWAYS) == swing.share._replace(days=ALWAYS):
                    parts[claim.part].append(claim)
            for claims in parts.values():
                for line, effect in self._of_swing(swing, claims):
                    found[line].append(effect)
        return found

    def _of_swing(self, swing: Swing, claims: list[Claim]) -> Iterator[tuple[str, Effect]]:
        """The claims have the same sets of answers, in the same order."""
        edge = swing.share.days[1]
        before = _holding(claims, edge)
        after = None if swing.share.interest else _holding(claims, edge + 1)
        places = [at for at, (answers, _) in enumerate(claims[0].outcomes) if agree(answers, swing.settled)]
        ways: list[_Takers] = sorted({(_takers(before, at), _takers(after, at)) for at in places})
        # Swings that are alike in all this are one unknown, which keeps a figure short.
        key = (Swing, tuple(ways), swing.share, swing.paise < 0)
        for half, claim, sign in ((0, before, 1), (1, after, -1)):
            if claim:
                # A view's rows fall in a period by their bucket, and other rows by the end of their share.
                due = edge + half if swing.side else claim.share.days[1]
                for line in sorted({line for way in ways for line in way[half]}):
                    yield line, Effect(swing, key, tuple(sign * (line in way[half]) for way in ways), due)


def _holding(claims: list[Claim], day: int) -> Claim | None:
    return next((claim for claim in claims if claim.share.days[0] < day <= claim.share.days[1]), None)


def _takers(claim: Claim | None, at: int) -> tuple[str, ...]:
    return tuple(sorted(claim.outcomes[at][1])) if claim else ()


def swung(effects: Iterable[Effect]) -> Figure:
    """What they could add to a line, in rupees. Each may also come to nothing."""
    signs: dict[tuple[Hashable, Swing], tuple[int, ...]] = {}
    for swing, key, own, _ in effects:
        other_half = signs.get((key, swing), (0,) * len(own))
        signs[key, swing] = tuple(map(sum, zip(own, other_half, strict=True)))
    worths: dict[Hashable, list[int]] = {}
    at_stake = Counter[tuple[str, Hashable]]()
    for (key, swing), net in signs.items():
        if any(net):
            so_far = worths.get(key, [0] * len(net))
            worths[key] = [paise + sign * swing.paise for paise, sign in zip(so_far, net, strict=True)]
            at_stake.update({(name, swing): abs(swing.paise) for name in swing.missing})
    causes = [Cause(name, Fraction(paise, 100), swing) for (name, swing), paise in at_stake.items()]
    return any_of({key: [Fraction(paise, 100) for paise in (0, *ways)] for key, ways in worths.items()}, causes)
