"""Applies a scenario to the sums, and prices a change in rates."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import replace
from fractions import Fraction

from almcheck.classify.facts import Facts, holds
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.ladder.weights import OWN_DURATION
from almcheck.measures.duration import add_up
from almcheck.measures.figures import Figures
from almcheck.measures.gaps import BASIS_POINT, flows, repriced_within_horizon
from almcheck.model.results.base import rupees
from almcheck.model.results.challenge import RateEffect
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.rulebook.forms import RATE
from almcheck.rulebook.stresses import Move

# These follow an amount to another bucket. A duration does not: it is worked out afresh from the new mid-point.
_CARRIED = ("coupon", "yield")


def moved(context: RunContext, tally: Tally, moves: list[Move]) -> tuple[Tally, Counter[str]]:
    """The sums after the moves, and what changed bucket in each statement: principal, and interest that moves."""
    cells, weights, totals = Counter(tally.cells), Counter(tally.weights), Counter[str]()
    names: dict[LadderCell, list[str]] = {}
    for cell, name in weights:
        names.setdefault(cell, []).append(name)
    pairs = [(move, one) for move in moves for one in context.ladders.values() if one.form.id == move.statement]
    for move, ladder in pairs:
        share = Fraction(move.share_pct) / 100
        first = ladder.index(move.after) + 1 if move.after else 0
        sources = ladder.timed[first : ladder.index(move.up_to) + 1 if move.up_to else None]
        to = ladder.ids[ladder.index(move.to)]
        for cell, paise in list(cells.items()):
            chosen = cell.statement == ladder.id and cell.basis != "default" and holds(move.when, cell.facts)
            stays = cell.bucket not in sources or cell.bucket == to or (cell.interest and move.interest == "stays")
            if stays or not chosen:
                continue
            part, target = round(paise * share), _target(cell, to)
            arrives = 0 if cell.interest and move.interest == "lapses" else part
            cells[cell] -= part
            cells[target] += arrives
            totals[move.statement] += 0 if ladder.is_view else arrives
            for name in names.get(cell, ()):
                taken = round(Fraction(weights[cell, name] * part, paise)) if paise else 0
                weights[cell, name] -= taken
                if name in _CARRIED:
                    weights[target, name] += taken
                    names[target] = sorted({*names.get(target, ()), name})
    return replace(tally, cells=cells, weights=weights), totals


def _target(cell: LadderCell, bucket: str) -> LadderCell:
    """Marked, so that it never merges with rows that were measured one by one."""
    facts = {name: fact for name, fact in cell.facts.items() if name != OWN_DURATION} | {"stressed": "yes"}
    return cell._replace(bucket=bucket, facts=Facts(facts))


def rate_effect(
    context: RunContext,
    figures: Figures,
    shock_bp: int | Mapping[str, int],
    wanted: Callable[[LadderCell], bool] = lambda _: True,
) -> RateEffect:
    """Each bucket's amounts take that bucket's shock, on their own duration."""
    ladder = context.ladders[RATE]
    shocks = (
        dict.fromkeys(ladder.timed, shock_bp)
        if isinstance(shock_bp, int)
        else {ladder.ids[ladder.index(name)]: bp for name, bp in shock_bp.items()}
    )
    shocks.pop(NON_SENSITIVE, None)
    gaps = flows({cell: paise for cell, paise in figures.tally.slotted(RATE).items() if wanted(cell)}, ladder)
    earnings = (
        sum(part * shocks.get(bucket, 0) for bucket, part in repriced_within_horizon(context.rulebook, gaps).items())
        * BASIS_POINT
    )
    effect = RateEffect(
        earnings_change=rupees(earnings), earnings_change_pct=_share(earnings, context.net_interest_income)
    )
    weighed = {cell: one for cell, one in (figures.weighed or {}).items() if wanted(cell)}
    if figures.weighed is not None and not add_up(weighed).wants:
        by_bucket = {bucket: {cell: one for cell, one in weighed.items() if cell.bucket == bucket} for bucket in shocks}
        equity = sum((add_up(by_bucket[bucket]).equity_change(shock) for bucket, shock in shocks.items()), Fraction(0))
        effect.equity_change, effect.equity_change_pct = rupees(equity), _share(equity, context.net_worth)
    return effect


def _share(paise: Fraction, base: int | None) -> float | None:
    return float(100 * paise / base) if base and base > 0 else None
