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
from almcheck.model.messages import Message
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.rulebook.forms import RATE

# Whether one bond stands for each group of rows, or each row is measured by itself.
Method = Literal["grouped", "item"]
# Amounts of both signs that nearly cancel can average to a rate that no bond has, such as this one or lower.
_ABSURD_RATE_PCT = -50


@dataclass
class Weighed:
    """A cell's amount, with its coupon, yield and duration each multiplied by that amount so that they can be added."""

    paise: int
    # Each is None where it could not be worked out.
    coupon: Fraction | None = None
    yield_: Fraction | None = None
    duration: Fraction | None = None
    # The years, coupon and yield of the bond that stood for the cell's group, if one did.
    bond: tuple[float, float, float] | None = None
    # What is missing, without which the cell has no duration.
    wants: tuple[str, ...] = ()


@dataclass(frozen=True)
class DurationSums:
    # Rate-sensitive assets and liabilities, in paise.
    rsa: int = 0
    rsl: int = 0
    # The same, with each amount multiplied by its duration in years.
    weighted_assets: Fraction = Fraction(0)
    weighted_liabilities: Fraction = Fraction(0)
    # What is missing. The sums mean nothing unless this is empty.
    wants: list[str] = field(default_factory=list)

    def equity_change(self, shock_bp: int) -> Fraction:
        """The paise gained when all rates rise. It is -MDG x RSA x shock, multiplied out."""
        return (self.weighted_liabilities - self.weighted_assets) * shock_bp * BASIS_POINT


def add_up(weighed: dict[LadderCell, Weighed], wanted: Callable[[LadderCell], bool] = lambda _: True) -> DurationSums:
    assets = [entry for cell, entry in weighed.items() if cell.side == "asset" and wanted(cell)]
    liabilities = [entry for cell, entry in weighed.items() if cell.side == "liability" and wanted(cell)]
    return DurationSums(
        rsa=sum(entry.paise for entry in assets),
        rsl=sum(entry.paise for entry in liabilities),
        weighted_assets=sum((entry.duration or Fraction(0) for entry in assets), Fraction(0)),
        weighted_liabilities=sum((entry.duration or Fraction(0) for entry in liabilities), Fraction(0)),
        wants=sorted({want for entry in assets + liabilities for want in entry.wants}),
    )


def average(cells: Iterable[Weighed], figure: Literal["coupon", "yield_", "duration"]) -> float | None:
    """The average of a figure, weighted by amount. None if any cell lacks it."""
    cells = list(cells)
    products = [getattr(cell, figure) for cell in cells]
    paise = sum(cell.paise for cell in cells)
    return float(sum(products) / paise) if paise and None not in products else None


def weigh(
    context: RunContext, tally: Tally, groups: CurrencyGroups, method: Method, *, defaults: bool = False
) -> dict[LadderCell, Weighed]:
    """Finds the duration of each cell of rate-sensitive principal.

    It is the one that the rows state, or else the one measured row by row, or else that of a bond that stands for the
    cell's group.
    """
    assert context.rulebook.duration is not None
    mid_points = context.rulebook.form[RATE].mid_points()
    weighed: dict[LadderCell, Weighed] = {}
    # By head (or the name under which a rule pools heads), statement, side and bucket.
    pools: dict[tuple[str, str, str, str], list[Weighed]] = defaultdict(list)
    for cell, paise in tally.slotted(RATE, defaults=defaults).items():
        if cell.bucket == NON_SENSITIVE or cell.interest:
            continue
        rule = context.rulebook.rule[cell.rule]
        currency = cell.facts.word("currency")
        curves = groups.curves[currency]
        entry = _with_rates(context, tally, cell, paise, curves, float(mid_points[cell.bucket]))
        weighed[cell] = entry
        if OWN_DURATION in cell.facts:
            entry.duration = Fraction(tally.weights[cell, OWN_DURATION], SCALE)
            entry.wants = ()
        elif (cell, MEASURED) in tally.weights and (rule.duration == "actual" or method == "item"):
            _take_measured_figures(entry, tally, cell, curves)
        else:
            pool = rule.pooled_as or cell.facts.word("head")
            pools[pool, groups.statement[currency], cell.side, cell.bucket].append(entry)
    for (*_, bucket), members in pools.items():
        _measure_pool(members, float(mid_points[bucket]), context.rulebook.duration.frequency)
    return weighed


def _take_measured_figures(entry: Weighed, tally: Tally, cell: LadderCell, curves: str) -> None:
    """Uses the figures that were worked out for each row as the book was read."""
    for name, attribute in (("coupon", "coupon"), ("yield", "yield_"), ("duration", "duration")):
        key = (cell, f"{name}/{curves}")
        if key in tally.weights:
            setattr(entry, attribute, Fraction(tally.weights[key], SCALE))


def _with_rates(context: RunContext, tally: Tally, cell: LadderCell, paise: int, curves: str, years: float) -> Weighed:
    """The cell's coupon and yield. Where they come from a curve, it is read at `years`, the bucket's mid-point."""
    rule = context.rulebook.rule[cell.rule]
    term = np.array([years])
    entry = Weighed(paise)
    stated = {name: Fraction(tally.weights[cell, name], SCALE) for name in ("coupon", "yield") if name in cell.facts}
    try:
        rule_sets_coupon = rule.coupon.curve or rule.coupon.fixed is not None
        if "coupon" in stated and not rule_sets_coupon:
            entry.coupon = stated["coupon"]
        else:
            entry.coupon = paise * Fraction(context.rates.coupon(rule, cell.facts, None, curves, term)[0])
    except Missing as missing:
        entry.wants += missing.wants
    try:
        if "yield" in stated or (rule.yield_ and rule.yield_.coupon):
            entry.yield_ = stated.get("yield", entry.coupon)
        else:
            entry.yield_ = paise * Fraction(context.rates.yield_(rule, cell.facts, term, curves, term)[0])
    except Missing as missing:
        entry.wants += missing.wants
    return entry


def _measure_pool(members: list[Weighed], years: float, frequency: int) -> None:
    """Gives every member the duration of one bond, which has the members' average coupon and yield."""
    wants = tuple(want for member in members for want in member.wants)
    coupon = average(members, "coupon")
    yield_ = average(members, "yield_")
    if not wants and coupon is not None and yield_ is not None and min(coupon, yield_) <= _ABSURD_RATE_PCT:
        wants = (Message("amounts of one sign: negative rows leave a group with no meaningful average rate"),)
    for member in members:
        member.wants = wants
        member.duration = None if wants else Fraction(0)
    if wants or coupon is None or yield_ is None:
        return
    durations = bond_of_term(np.array([years]), np.array([coupon / 100]), np.array([yield_ / 100]), frequency)
    duration = Fraction(durations[0])
    for member in members:
        member.duration = member.paise * duration
        member.bond = (years, coupon, yield_)
