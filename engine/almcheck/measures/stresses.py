"""Applies a stress scenario to the sums of a book, and prices a change in rates."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import replace
from fractions import Fraction
from itertools import product
from typing import NamedTuple

import numpy as np

from almcheck.classify.facts import Facts, holds
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise, rounded
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.ladder.weights import OWN_DURATION
from almcheck.measures.duration import add_up
from almcheck.measures.figures import Figures
from almcheck.measures.gaps import BASIS_POINT, flows, repriced_within_horizon
from almcheck.model.results.base import rupees
from almcheck.model.results.challenge import RateEffect
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.rulebook.forms import RATE
from almcheck.rulebook.stresses import Move, Scenario

# These weights follow an amount to another bucket. A duration does not: it is worked out again from the new mid-point.
_CARRIED = ("coupon", "yield")


class Stressed(NamedTuple):
    """The sums of a book under a scenario."""

    # At the worst and at the best that is possible. They are the same tally unless something is `missing`.
    worst: Tally
    best: Tally
    missing: list[str]
    # By statement, the paise that changed bucket in `worst`.
    paise_moved: Counter[str]


def scenarios_of(context: RunContext) -> dict[str, Scenario]:
    """By id. One in the policy replaces the rulebook's of the same id."""
    return context.scenarios


def under(context: RunContext, tally: Tally, scenario: Scenario) -> Stressed:
    after, paise_moved = moved(context, tally, scenario.moves) if scenario.moves else (tally, Counter[str]())
    return Stressed(after, after, [], paise_moved)


def moved(context: RunContext, tally: Tally, moves: list[Move]) -> tuple[Tally, Counter[str]]:
    """The sums after a scenario's moves, and the paise that arrived in another bucket in each statement."""
    stressed = replace(tally, cells=Counter(tally.cells), weights=Counter(tally.weights), by_day=dict(tally.by_day))
    weight_names: dict[LadderCell, list[str]] = {}
    for cell, name in stressed.weights:
        weight_names.setdefault(cell, []).append(name)
    totals = Counter[str]()
    # A move applies to its statement, and to every view of that statement.
    for move, ladder in product(moves, context.ladders.values()):
        if ladder.form.id != move.statement:
            continue
        share = Fraction(move.share_pct) / 100
        destination = ladder.ids[ladder.index(move.to)]
        for cell, paise in _cells_to_move(stressed, move, ladder, destination):
            target = _stressed_cell(cell, destination)
            leaves = round(paise * share)
            arrives = 0 if cell.interest and move.interest == "lapses" else leaves
            stressed.cells[cell] -= leaves
            if cell in stressed.by_day and paise:
                stressed.by_day[cell] = _less_a_share(stressed.by_day[cell], leaves / paise)
            stressed.cells[target] += arrives
            totals[move.statement] += 0 if ladder.is_view else arrives
            for name in weight_names.get(cell, ()):
                weight = round(Fraction(stressed.weights[cell, name] * leaves, paise)) if paise else 0
                stressed.weights[cell, name] -= weight
                if name in _CARRIED:
                    stressed.weights[target, name] += weight
                    weight_names[target] = sorted({*weight_names.get(target, ()), name})
    return stressed, totals


def _less_a_share(by_day: Paise, share: float) -> Paise:
    """The running total is rounded, and not each day, so that what leaves adds up to the share."""
    return by_day - np.diff(rounded(np.cumsum(by_day) * share), prepend=0)


def _cells_to_move(tally: Tally, move: Move, ladder: Ladder, destination: str) -> list[tuple[LadderCell, int]]:
    first = ladder.index(move.after) + 1 if move.after else 0
    end = ladder.index(move.up_to) + 1 if move.up_to else None
    sources = [bucket for bucket in ladder.timed[first:end] if bucket != destination]
    return [
        (cell, paise)
        for cell, paise in tally.cells.items()
        if cell.statement == ladder.id
        and cell.basis != "default"
        and cell.bucket in sources
        and not (cell.interest and move.interest == "stays")
        and holds(move.when, cell.facts)
    ]


def _stressed_cell(cell: LadderCell, bucket: str) -> LadderCell:
    """The cell that receives a moved amount. It is marked, so that it never merges with rows measured one by one."""
    facts = {name: fact for name, fact in cell.facts.items() if name != OWN_DURATION} | {"stressed": "yes"}
    return cell._replace(bucket=bucket, facts=Facts(facts))


def rate_effect(
    context: RunContext,
    figures: Figures,
    shock_bp: int | Mapping[str, int],
    wanted: Callable[[LadderCell], bool] = lambda _: True,
) -> RateEffect:
    """The change in earnings and in equity. `shock_bp` is one shock for all buckets, or a shock for each."""
    ladder = context.ladders[RATE]
    if isinstance(shock_bp, int):
        shocks = dict.fromkeys(ladder.timed, shock_bp)
    else:
        shocks = {ladder.ids[ladder.index(bucket)]: shock for bucket, shock in shock_bp.items()}
    shocks.pop(NON_SENSITIVE, None)

    gaps = flows({cell: paise for cell, paise in figures.tally.slotted(RATE).items() if wanted(cell)}, ladder)
    repriced = repriced_within_horizon(context.rulebook, gaps)
    earnings = sum(amount * shocks.get(bucket, 0) for bucket, amount in repriced.items()) * BASIS_POINT
    effect = RateEffect(
        earnings_change=rupees(earnings), earnings_change_pct=_per_cent_of(earnings, context.net_interest_income)
    )

    weighed = {cell: entry for cell, entry in (figures.weighed or {}).items() if wanted(cell)}
    if figures.weighed is not None and not add_up(weighed).wants:
        equity = Fraction(0)
        for bucket, shock in shocks.items():
            in_bucket = {cell: entry for cell, entry in weighed.items() if cell.bucket == bucket}
            equity += add_up(in_bucket).equity_change(shock)
        effect.equity_change = rupees(equity)
        effect.equity_change_pct = _per_cent_of(equity, context.net_worth)
    return effect


def _per_cent_of(paise: Fraction, base: int | None) -> float | None:
    return float(100 * paise / base) if base and base > 0 else None
