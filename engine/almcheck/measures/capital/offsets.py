"""Works out the general market risk of one duration ladder, for `market`: its net position plus its disallowances.

Long and short positions offset each other, but a part of whatever is offset is still charged. That is a disallowance.
With 100 long and 60 short in one band, and a vertical disallowance of 5%, the charge is 40 + 5% of 60 = 43.
"""

from collections.abc import Sequence
from typing import NamedTuple

from almcheck.measures.capital.exposures import rounded
from almcheck.model.messages import RulebookWords
from almcheck.model.results.capital import Disallowance, DurationLadder, LadderBand
from almcheck.rulebook.capital.cells import Percentage, TimeBand
from almcheck.rulebook.capital.model import CapitalRulebook


class BandTotals(NamedTuple):
    """The sensitivities of one time band's long and short positions, in paise. Both are positive."""

    band: TimeBand
    long: float
    short: float


def offset(currency: str, totals: Sequence[BandTotals], rulebook: CapitalRulebook) -> tuple[DurationLadder, float]:
    """The ladder and its unrounded charge. Zones are offset in the rulebook's order, each using up what it matches."""
    disallowances = []

    def disallowed(rule: Percentage, zones: list[int], matched: float) -> float:
        charge = matched * rule.percent / 100
        if matched:
            figures = {"matched": rounded(matched), "charge": rounded(charge)}
            disallowances.append(Disallowance(rule=rule.id, zones=zones, percent=rule.percent, **figures))
        return charge

    charge = disallowed(rulebook.vertical_disallowance, [], sum(min(long, short) for _, long, short in totals))
    nets_by_zone: dict[int, list[float]] = {}
    for band, long, short in totals:
        nets_by_zone.setdefault(band.zone, []).append(long - short)
    # Each zone's net position, less what has so far been offset against other zones.
    left = {zone: sum(nets) for zone, nets in nets_by_zone.items()}
    for rule in rulebook.horizontal_disallowances:
        if len(rule.zones) == 1:
            matched = _matched(nets_by_zone.get(rule.zones[0], []))
        elif matched := _matched([left.get(zone, 0) for zone in rule.zones]):
            for zone in rule.zones:
                left[zone] -= matched if left[zone] > 0 else -matched
        charge += disallowed(rule, rule.zones, matched)
    net = abs(sum(long - short for _, long, short in totals))
    ladder = DurationLadder(
        currency=currency,
        bands=[_record(*band_totals) for band_totals in totals],
        disallowances=disallowances,
        net_position=rounded(net),
        charge=rounded(net + charge),
    )
    return ladder, net + charge


def _matched(nets: Sequence[float]) -> float:
    """How much of the long positions the short ones offset."""
    longs = sum(net for net in nets if net > 0)
    shorts = -sum(net for net in nets if net < 0)
    return min(longs, shorts)


def _record(band: TimeBand, long: float, short: float) -> LadderBand:
    return LadderBand(
        rule=band.id,
        label=RulebookWords(band.label),
        zone=band.zone,
        yield_change=band.yield_change,
        long=rounded(long),
        short=rounded(short),
    )
