"""Finds the money in a running total that may not be there, by the rulebook's `survival_unsure`.

None of it changes the days. Each amount is a running total in paise, to be set against that of the lender.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from almcheck.classify.facts import holds
from almcheck.ladder.day_sums import no_days
from almcheck.ladder.due_days import DUE_ON
from almcheck.ladder.fundable import kind_of
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise, rounded
from almcheck.ladder.tally import LadderCell
from almcheck.measures.survival.daily import placed_by_day
from almcheck.measures.survival.position import Position
from almcheck.rulebook.contingency import BookKind, UnsureMoney
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.survival import FundingSource

_Inflows = dict[LadderCell, Paise]


class Unsure(NamedTuple):
    entry: UnsureMoney
    running: Paise
    # The source of the plan that it concerns, if any.
    source: FundingSource | None = None


def unsure_money(context: RunContext, position: Position) -> list[Unsure]:
    placed = placed_by_day(context, position.tally)
    principal = {cell: np.cumsum(by_day) for cell, by_day in placed.items() if not cell.interest}
    # By kind, what is counted of the book's securities and lines, and is not yet found to be unsure.
    counted = _counted(context, position, principal)
    found: list[Unsure] = []
    # Plain amounts come last, since they can repeat only what is left.
    for entry in sorted(context.rulebook.survival_unsure, key=lambda entry: entry.why == "repeated"):
        own = {cell: running for cell, running in principal.items() if holds(entry.when, cell.facts)}
        if entry.why == "repeated":
            found += _repeated(context, entry, position, counted)
        elif entry.why == "due_sooner":
            found.append(Unsure(entry, _due_sooner(entry, position, own)))
        elif own:
            inflows = list(_of_inflows(context, entry, position, own))
            found += inflows
            if kind := kind_of(context, next(iter(own)).facts):
                counted[kind] -= sum((unsure.running for unsure in inflows), no_days())
    return [unsure for unsure in found if unsure.running.any()]


def _of_inflows(context: RunContext, entry: UnsureMoney, position: Position, own: _Inflows) -> Iterator[Unsure]:
    if entry.why == "plan_terms":
        yield from _beyond_the_plan(context, entry, own)
        return
    free = _surplus(context, entry, position) if entry.why == "required" else 0
    yield Unsure(entry, np.maximum(sum(own.values(), no_days()) - free, 0))


def _surplus(context: RunContext, entry: UnsureMoney, position: Position) -> int:
    """What is held above the reserve that the law requires. Nothing is sure if that is not given."""
    reserve = context.rulebook.plan_reserve
    required = context.settings.paise(context.settings.figure(reserve.figure)) if reserve and reserve.figure else None
    if required is None:
        return 0
    at_market = dict(position.tally.held(entry.when, "market_value"))
    held = sum(min(net, at_market.get(facts, net)) for facts, net in position.tally.held(entry.when))
    return max(held - required, 0)


def _beyond_the_plan(context: RunContext, entry: UnsureMoney, own: _Inflows) -> Iterator[Unsure]:
    """What the statement has before a source's day, and its haircut after that. The first to select a row governs."""
    left = dict(own)
    for source in context.policy.contingency_funding:
        if not source.when:
            continue
        of_its_kind = [cell for cell in left if source.kind in (None, kind_of(context, cell.facts))]
        selected = [cell for cell in of_its_kind if holds(source.when, cell.facts)]
        running = np.maximum(sum((left.pop(cell) for cell in selected), no_days()), 0)
        if source.haircut_pct is not None and source.days_to_draw is not None:
            once_drawn = slice(source.first_day - 1, None)
            running[once_drawn] = rounded(running[once_drawn] * float(source.haircut_pct) / 100)
        yield Unsure(entry, running, source)


def _due_sooner(entry: UnsureMoney, position: Position, own: _Inflows) -> Paise:
    """What has fallen due by its own date, and has not yet gone out."""
    owed: dict[int, Paise] = defaultdict(no_days)
    for cell, paise in position.tally.slotted(LIQUIDITY).items():
        if DUE_ON in cell.facts and not cell.interest and holds(entry.when, cell.facts):
            day = int(cell.facts[DUE_ON])
            owed[day][day - 1 :] += (paise - own.get(cell, no_days()))[day - 1 :]
    return sum((np.maximum(running, 0) for running in owed.values()), no_days())


def _counted(context: RunContext, position: Position, principal: _Inflows) -> dict[BookKind, Paise]:
    """What the statement and the plan's selections bring from each kind of row."""
    counted: dict[BookKind, Paise] = defaultdict(no_days)
    for cell, running in principal.items():
        if kind := kind_of(context, cell.facts):
            counted[kind] += running
    for source, drawing in zip(context.policy.contingency_funding, position.drawings, strict=True):
        if source.when:
            for kind in {kind_of(context, facts) for facts, _ in position.tally.held(source.when, "worth")}:
                if kind and source.kind in (None, kind):
                    counted[kind] += np.cumsum(drawing.least)
    return counted


def _repeated(
    context: RunContext, entry: UnsureMoney, position: Position, counted: dict[BookKind, Paise]
) -> Iterator[Unsure]:
    """A plain amount can repeat no more than has been counted of its kind. One with no kind may be of any."""
    for source, drawing in zip(context.policy.contingency_funding, position.drawings, strict=True):
        if source.when:
            continue
        brought = np.cumsum(drawing.least)
        repeated = no_days()
        for kind in sorted(counted):
            if source.kind in (None, kind):
                twice = np.minimum(brought - repeated, np.maximum(counted[kind], 0))
                counted[kind] -= twice
                repeated += twice
        yield Unsure(entry, repeated, source)
