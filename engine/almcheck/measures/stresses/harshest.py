"""Applies moves, withdrawn lines and recalls together, so that no amount is stressed twice over.

Each part's moves, each withdrawal and each recall gives a cell a *fate*: how its amount is shared among the buckets.
Where several reach one cell they are not added. By the end of each bucket, as much has gone out as under the harshest
of them, and as little has come in. So a run of 10% in a week, with one of 15% in a month, takes 10% and then 5% more.
"""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate
from typing import NamedTuple

from almcheck.classify.facts import Facts, holds
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.tally import Figure, LadderCell
from almcheck.measures.stresses import effects
from almcheck.measures.stresses.draft import Draft, stressed_cell
from almcheck.measures.stresses.moves import source_buckets
from almcheck.measures.stresses.recalls import Recalling
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.stresses import Move, Withdrawal

# The share in each bucket, by index. The index after the last bucket is for what never flows.
Fate = dict[int, Fraction]


class Step(NamedTuple):
    """One move, withdrawal or recall, in one ladder. `number` is its place among all of the scenario's."""

    number: int
    share: Fraction
    sources: frozenset[int]
    to: int
    # Where the same share of interest goes. None if it stays.
    interest_to: int | None


class Outcome(NamedTuple):
    """What becomes of an amount. `reached` is the share that each step would take if its part stood alone."""

    fate: Fate
    reached: dict[int, Fraction]
    # The share that more than one part reaches.
    overlap: Fraction


class Treatments(NamedTuple):
    # Each part's moves, in their order.
    moves: list[list[Move]]
    withdrawn: list[Withdrawal]
    recalls: list[Recalling]


def apply_harshest(draft: Draft, treatments: Treatments) -> None:
    # Each treatment, in runs that are applied in order. Runs are not added to each other.
    runs: list[list[Move | Withdrawal | Recalling]] = [list(moves) for moves in treatments.moves]
    runs += [[treatment] for treatment in treatments.withdrawn]
    runs += [[treatment] for treatment in treatments.recalls]
    applier = _Applier(draft, runs)
    for ladder in draft.context.ladders.values():
        applier.apply_in(ladder)
    applier.describe()


class _Applier:
    def __init__(self, draft: Draft, runs: list[list[Move | Withdrawal | Recalling]]) -> None:
        self._draft = draft
        self._treatments = [treatment for run in runs for treatment in run]
        self._run_of = [index for index, run in enumerate(runs) for _ in run]
        # By treatment and head, the paise that it reaches in its statement.
        self._reached = [Counter[str]() for _ in self._treatments]
        self._overlap = 0
        self._rows_without_whole = 0

    def apply_in(self, ladder: Ladder) -> None:
        steps = [
            _step(number, treatment, ladder)
            for number, treatment in enumerate(self._treatments)
            if (treatment.statement if isinstance(treatment, Move) else LIQUIDITY) == ladder.form.id
        ]
        if not steps:
            return
        never = len(ladder.timed)
        amounts = [
            (cell, ladder.ids.index(cell.bucket), self._draft.tally.cells[cell])
            for cells in self._draft.cells_by_facts(ladder).values()
            for cell in cells
            if cell.bucket in ladder.timed
        ]
        amounts += [(cell, never, paise) for cell, paise in self._commitments(ladder, "left_out")]
        self._note_unbounded(ladder, steps)
        # Most cells are like many others, so each kind of cell is worked out once.
        reaching: dict[tuple[Facts, str], tuple[Step, ...]] = {}
        outcomes: dict[tuple[object, ...], Outcome] = {}
        for cell, origin, paise in amounts:
            if (cell.facts, cell.side) not in reaching:
                reaching[cell.facts, cell.side] = tuple(step for step in steps if self._reaches(step, cell))
            if paise and (own_steps := reaching[cell.facts, cell.side]):
                kind = (*(step.number for step in own_steps), origin, cell.interest, cell.side)
                if kind not in outcomes:
                    outcomes[kind] = self._outcome(own_steps, cell, origin, never)
                self._share_out(ladder, cell, origin, paise, outcomes[kind])

    def _reaches(self, step: Step, cell: LadderCell) -> bool:
        treatment = self._treatments[step.number]
        if isinstance(treatment, Recalling):
            return treatment.takes(cell.facts)
        return holds(treatment.when, cell.facts) and (isinstance(treatment, Move) or cell.side == "asset")

    def _note_unbounded(self, ladder: Ladder, steps: list[Step]) -> None:
        """A share of a whole that is not given may be any amount."""
        never = len(ladder.timed)
        for cell, rows in self._commitments(ladder, "without_whole"):
            buckets = [step.to for step in steps if never in step.sources and self._reaches(step, cell)]
            if rows > 0 and buckets:
                self._draft.unbounded.append(stressed_cell(cell, ladder.ids[min(buckets)]))
                self._rows_without_whole += 0 if ladder.is_view else rows

    def _commitments(self, ladder: Ladder, figure: Figure) -> Iterator[tuple[LadderCell, int]]:
        """A figure of each kind of commitment, with a cell for it that has no bucket."""
        context = self._draft.context
        if ladder.form.id != LIQUIDITY or not context.heads_drawn_in_whole:
            return
        for facts, total in self._draft.tally.held(ladder.when, figure):
            line = ladder.form.line_of(facts.word("head"), "liability")
            if line and ladder.takes(facts.word("currency")):
                rule = context.classifier.matching(LIQUIDITY, facts)[0]
                yield LadderCell(ladder.id, facts, rule.id, rule.line or line, "liability", ""), total

    def _outcome(self, steps: tuple[Step, ...], cell: LadderCell, origin: int, never: int) -> Outcome:
        fates: dict[int, Fate] = {}
        reached: dict[int, Fraction] = {}
        for step in steps:
            to = step.interest_to if cell.interest else step.to
            fate = fates.get(self._run_of[step.number], {origin: Fraction(1)})
            taken = {bucket: share * step.share for bucket, share in fate.items() if bucket in step.sources}
            if to is not None and taken:
                fate = {bucket: share - taken.get(bucket, 0) for bucket, share in fate.items()}
                fate[to] = fate.get(to, 0) + sum(taken.values(), Fraction(0))
                fates[self._run_of[step.number]] = fate
                lapses = cell.interest and to == never != step.to
                reached[step.number] = Fraction(0) if lapses else sum(taken.values(), Fraction(0))
        if not fates:
            return Outcome({}, {}, Fraction(0))
        harshest = _harshest(list(fates.values()), never, goes_out=cell.side == "liability")
        overlap = sum(1 - fate[origin] for fate in fates.values()) - (1 - harshest.get(origin, Fraction(0)))
        return Outcome(harshest, reached, overlap)

    def _share_out(self, ladder: Ladder, cell: LadderCell, origin: int, paise: int, outcome: Outcome) -> None:
        """The running total is rounded, so that no more leaves the cell than it has."""
        never = len(ladder.timed)
        share_so_far = Fraction(0)
        gone = 0
        for bucket, share in outcome.fate.items():
            if bucket == origin:
                continue
            share_so_far += share
            leaves = round(paise * share_so_far) - gone
            gone += leaves
            if bucket == never:
                self._draft.take(cell, leaves)
            elif origin == never:
                self._draft.put(stressed_cell(cell, ladder.ids[bucket]), leaves)
                self._draft.note_moved(cell, leaves)
            else:
                self._draft.move(cell, ladder.ids[bucket], leaves, leaves)
        if not ladder.is_view:
            self._overlap += round(paise * outcome.overlap)
            for number, share in outcome.reached.items():
                self._reached[number][cell.facts.word("head")] += round(paise * share)

    def describe(self) -> None:
        draft = self._draft
        for treatment, by_head in zip(self._treatments, self._reached, strict=True):
            if isinstance(treatment, Move):
                draft.effects += effects.of_move(draft.context, treatment, by_head)
            elif isinstance(treatment, Withdrawal):
                draft.effects += effects.of_withdrawal(draft.context, treatment, by_head)
            else:
                draft.effects += effects.of_recall(
                    draft.context, treatment.recall, by_head, is_exact=treatment.is_exact
                )
        draft.effects += effects.of_overlap(self._overlap)
        draft.effects += effects.of_commitments_without_whole(draft.context, self._rows_without_whole)


def _step(number: int, treatment: Move | Withdrawal | Recalling, ladder: Ladder) -> Step:
    never = len(ladder.timed)
    if isinstance(treatment, Withdrawal):
        return Step(number, Fraction(treatment.share_pct) / 100, frozenset(range(never)), never, never)
    if isinstance(treatment, Recalling):
        to = ladder.index(treatment.recall.to)
        return Step(number, Fraction(treatment.recall.share_pct) / 100, frozenset(range(to + 1, never)), to, None)
    to = ladder.index(treatment.to)
    sources = source_buckets(treatment, ladder) + ([never] if treatment.of_whole else [])
    interest_to = {"stays": None, "moves": to, "lapses": never}[treatment.interest]
    return Step(number, Fraction(treatment.share_pct) / 100, frozenset(sources), to, interest_to)


def _harshest(fates: list[Fate], never: int, *, goes_out: bool) -> Fate:
    """In the order of the buckets."""
    running = [accumulate([fate.get(bucket, Fraction(0)) for bucket in range(never + 1)]) for fate in fates]
    harshest: Fate = {}
    before = Fraction(0)
    for bucket, shares in enumerate(zip(*running, strict=True)):
        so_far = max(shares) if goes_out else min(shares)
        if so_far != before:
            harshest[bucket] = so_far - before
        before = so_far
    return harshest
