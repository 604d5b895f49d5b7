"""Gaps by bucket, and the earnings that ride on them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate

from almcheck.ladder.buckets import Ladder
from almcheck.ladder.tally import LadderCell
from almcheck.model.tenor import years
from almcheck.rulebook.forms import RATE
from almcheck.rulebook.model import Rulebook

BASIS_POINT = Fraction(1, 10_000)


@dataclass(frozen=True)
class Flows:
    """Paise by bucket, every bucket present. In a liquidity statement, assets are inflows and liabilities outflows."""

    assets: dict[str, int]
    liabilities: dict[str, int]

    @property
    def gap(self) -> dict[str, int]:
        return {bucket: paise - self.liabilities[bucket] for bucket, paise in self.assets.items()}

    def cumulative(self, buckets: Iterable[str]) -> "Flows":
        buckets = list(buckets)
        sides = (accumulate(side[bucket] for bucket in buckets) for side in (self.assets, self.liabilities))
        return Flows(*(dict(zip(buckets, side, strict=True)) for side in sides))

    def share_of_outflows(self, bucket: str) -> Fraction | None:
        """The gap as a signed per cent of outflows."""
        outflows = self.liabilities[bucket]
        return Fraction(100 * (self.assets[bucket] - outflows), outflows) if outflows > 0 else None


def flows(cells: Mapping[LadderCell, int], ladder: Ladder) -> Flows:
    found = Flows(dict.fromkeys(ladder.ids, 0), dict.fromkeys(ladder.ids, 0))
    for cell, paise in cells.items():
        (found.assets if cell.side == "asset" else found.liabilities)[cell.bucket] += paise
    return found


def repriced_within_horizon(rulebook: Rulebook, rate: Flows) -> dict[str, Fraction]:
    """By bucket: the gap times the years for which it earns a changed rate."""
    form, horizon, gap = rulebook.form[RATE], years(rulebook.earnings.horizon), rate.gap
    mid_points = form.mid_points()
    within = [bucket.id for bucket in form.buckets if bucket.up_to and years(bucket.up_to) <= horizon]
    return {bucket: gap[bucket] * (horizon - mid_points[bucket]) for bucket in within}


def earnings_change(rulebook: Rulebook, rate: Flows, shock_bp: int) -> Fraction:
    """Paise gained when all rates rise."""
    return sum(repriced_within_horizon(rulebook, rate).values()) * shock_bp * BASIS_POINT
