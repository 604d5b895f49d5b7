"""The gap between assets and liabilities in each bucket, and what a change in rates does to earnings through it."""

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
    """Paise for every bucket. In a liquidity statement, assets are inflows and liabilities are outflows."""

    assets: dict[str, int]
    liabilities: dict[str, int]

    @property
    def gap(self) -> dict[str, int]:
        return {bucket: paise - self.liabilities[bucket] for bucket, paise in self.assets.items()}

    def cumulative(self, buckets: Iterable[str]) -> "Flows":
        buckets = list(buckets)
        return Flows(running_totals(buckets, self.assets), running_totals(buckets, self.liabilities))

    def share_of_outflows(self, bucket: str) -> Fraction | None:
        """The gap as a signed per cent of outflows. None if there are no outflows."""
        outflows = self.liabilities[bucket]
        return Fraction(100 * (self.assets[bucket] - outflows), outflows) if outflows > 0 else None


def running_totals(buckets: list[str], amounts: Mapping[str, int]) -> dict[str, int]:
    """For each bucket, its own amount plus those of the buckets before it."""
    return dict(zip(buckets, accumulate(amounts[bucket] for bucket in buckets), strict=True))


def flows(cells: Mapping[LadderCell, int], ladder: Ladder) -> Flows:
    """Adds cells up by side and bucket."""
    totals = Flows(dict.fromkeys(ladder.ids, 0), dict.fromkeys(ladder.ids, 0))
    for cell, paise in cells.items():
        side = totals.assets if cell.side == "asset" else totals.liabilities
        side[cell.bucket] += paise
    return totals


def repriced_within_horizon(rulebook: Rulebook, rate: Flows) -> dict[str, Fraction]:
    """For each bucket within the earnings horizon, its gap times the years for which it earns a changed rate."""
    form = rulebook.form[RATE]
    horizon = years(rulebook.earnings.horizon)
    gap = rate.gap
    mid_points = form.mid_points()
    within = [bucket.id for bucket in form.buckets if bucket.up_to and years(bucket.up_to) <= horizon]
    return {bucket: gap[bucket] * (horizon - mid_points[bucket]) for bucket in within}


def earnings_change(rulebook: Rulebook, rate: Flows, shock_bp: int) -> Fraction:
    """The paise gained when all rates rise."""
    return sum(repriced_within_horizon(rulebook, rate).values()) * shock_bp * BASIS_POINT
