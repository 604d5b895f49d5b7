"""Prices a change in rates."""

from collections.abc import Callable, Mapping
from fractions import Fraction

from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell
from almcheck.measures.duration import add_up
from almcheck.measures.figures import Figures
from almcheck.measures.gaps import BASIS_POINT, flows, repriced_within_horizon
from almcheck.model.results.base import rupees
from almcheck.model.results.challenge import RateEffect
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.rulebook.forms import RATE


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
