"""The modified duration of each cell of the rate statement, and the duration gap that they add up to."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

import numpy as np

from almcheck.ladder.curves import Missing
from almcheck.ladder.durations import bond_of_term
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.ladder.weights import MEASURED, OWN_DURATION, SCALE
from almcheck.measures.currencies import CurrencyGroups
from almcheck.measures.gaps import BASIS_POINT
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.rulebook.forms import RATE

Method = Literal["grouped", "item"]


@dataclass
class Weighed:
    """A cell's paise, and its paise times each figure. A figure that could not be had is None."""

    paise: int
    coupon: Fraction | None = None
    yield_: Fraction | None = None
    duration: Fraction | None = None
    # The bond that stood for the cell's group, where one did: years, coupon and yield.
    bond: tuple[float, float, float] | None = None
    wants: tuple[str, ...] = ()


@dataclass(frozen=True)
class DurationSums:
    """Paise, and paise times years. They mean nothing while `wants` names something missing."""

    rsa: int = 0
    rsl: int = 0
    assets: Fraction = Fraction(0)
    liabilities: Fraction = Fraction(0)
    wants: list[str] = field(default_factory=list)

    def equity_change(self, shock_bp: int) -> Fraction:
        """Paise gained when all rates rise: -MDG x RSA x shock, multiplied out."""
        return (self.liabilities - self.assets) * shock_bp * BASIS_POINT


def add_up(weighed: dict[LadderCell, Weighed], wanted: Callable[[LadderCell], bool] = lambda _: True) -> DurationSums:
    assets, liabilities = (
        [one for cell, one in weighed.items() if cell.side == side and wanted(cell)] for side in ("asset", "liability")
    )
    return DurationSums(
        sum(one.paise for one in assets),
        sum(one.paise for one in liabilities),
        sum((one.duration or Fraction(0) for one in assets), Fraction(0)),
        sum((one.duration or Fraction(0) for one in liabilities), Fraction(0)),
        sorted({want for one in assets + liabilities for want in one.wants}),
    )


def average(cells: Iterable[Weighed], figure: Literal["coupon", "yield_", "duration"]) -> float | None:
    cells = list(cells)
    sums, paise = [getattr(one, figure) for one in cells], sum(one.paise for one in cells)
    return float(sum(sums) / paise) if paise and None not in sums else None


def weigh(
    context: RunContext, tally: Tally, groups: CurrencyGroups, method: Method, *, defaults: bool = False
) -> dict[LadderCell, Weighed]:
    assert context.rulebook.duration is not None
    mid_points = context.rulebook.form[RATE].mid_points()
    weighed: dict[LadderCell, Weighed] = {}
    pools: dict[tuple[str, str, str, str], list[Weighed]] = defaultdict(list)
    for cell, paise in tally.slotted(RATE, defaults=defaults).items():
        if cell.bucket == NON_SENSITIVE or cell.interest:
            continue
        rule, currency = context.rulebook.rule[cell.rule], cell.facts.word("currency")
        one = weighed[cell] = _rates(
            context, tally, cell, paise, groups.curves[currency], float(mid_points[cell.bucket])
        )
        if OWN_DURATION in cell.facts:
            one.duration, one.wants = Fraction(tally.weights[cell, OWN_DURATION], SCALE), ()
        elif (cell, MEASURED) in tally.weights and (rule.duration == "actual" or method == "item"):
            for name, figure in (("coupon", "coupon"), ("yield", "yield_"), ("duration", "duration")):
                if (key := (cell, f"{name}/{groups.curves[currency]}")) in tally.weights:
                    setattr(one, figure, Fraction(tally.weights[key], SCALE))
        else:
            pool = rule.pooled_as or cell.facts.word("head")
            pools[pool, groups.statement[currency], cell.side, cell.bucket].append(one)
    for (*_, bucket), members in pools.items():
        _measure_pool(members, float(mid_points[bucket]), context.rulebook.duration.frequency)
    return weighed


def _rates(context: RunContext, tally: Tally, cell: LadderCell, paise: int, curves: str, years: float) -> Weighed:
    """The cell's coupon and yield, with curves read at its bucket's mid-point."""
    rule, at, one = context.rulebook.rule[cell.rule], np.array([years]), Weighed(paise)
    own = {name: Fraction(tally.weights[cell, name], SCALE) for name in ("coupon", "yield") if name in cell.facts}
    try:
        overridden = rule.coupon.curve or rule.coupon.fixed is not None
        if "coupon" in own and not overridden:
            one.coupon = own["coupon"]
        else:
            one.coupon = paise * Fraction(context.rates.coupon(rule, cell.facts, None, curves, at)[0])
    except Missing as missing:
        one.wants += missing.wants
    try:
        if "yield" in own or (rule.yield_ and rule.yield_.coupon):
            one.yield_ = own.get("yield", one.coupon)
        else:
            one.yield_ = paise * Fraction(context.rates.yield_(rule, cell.facts, at, curves, at)[0])
    except Missing as missing:
        one.wants += missing.wants
    return one


def _measure_pool(members: list[Weighed], years: float, frequency: int) -> None:
    """One bond, at the amount-weighted coupon and yield, stands for all of them."""
    wants = tuple(want for one in members for want in one.wants)
    coupon, yield_ = average(members, "coupon"), average(members, "yield_")
    # Amounts of both signs that nearly cancel can average to a rate that no bond has.
    if not wants and coupon is not None and yield_ is not None and min(coupon, yield_) <= -50:
        wants = ("amounts of one sign: negative rows leave a group with no meaningful average rate",)
    for one in members:
        one.wants = wants
        one.duration = None if wants else Fraction(0)
    if not wants and coupon is not None and yield_ is not None:
        duration = Fraction(
            bond_of_term(np.array([years]), np.array([coupon / 100]), np.array([yield_ / 100]), frequency)[0]
        )
        for one in members:
            one.duration, one.bond = one.paise * duration, (years, coupon, yield_)
