"""General market risk of one ladder: its net position and its disallowances."""

from collections.abc import Sequence

from almcheck.measures.capital.exposures import rounded
from almcheck.model.results.capital import Disallowance, DurationLadder, LadderBand
from almcheck.rulebook.capital.cells import Percentage, TimeBand
from almcheck.rulebook.capital.model import CapitalRulebook

# A band with its long and its short measure, both positive.
Rung = tuple[TimeBand, float, float]


def offset(currency: str, rungs: Sequence[Rung], rulebook: CapitalRulebook) -> tuple[DurationLadder, float]:
    """The ladder and its unrounded charge. Zones are offset in the rulebook's order, each using up what it matches."""
    disallowances = []

    def disallowed(rule: Percentage, zones: list[int], matched: float) -> float:
        charge = matched * rule.percent / 100
        if matched:
            figures = {"matched": rounded(matched), "charge": rounded(charge)}
            disallowances.append(Disallowance(rule=rule.id, zones=zones, percent=rule.percent, **figures))
        return charge

    charge = disallowed(rulebook.vertical_disallowance, [], sum(min(long, short) for _, long, short in rungs))
    nets: dict[int, list[float]] = {}
    for band, long, short in rungs:
        nets.setdefault(band.zone, []).append(long - short)
    left = {zone: sum(amounts) for zone, amounts in nets.items()}
    for rule in rulebook.horizontal_disallowances:
        if len(rule.zones) == 1:
            matched = _matched(nets.get(rule.zones[0], []))
        elif matched := _matched([left.get(zone, 0) for zone in rule.zones]):
            for zone in rule.zones:
                left[zone] -= matched if left[zone] > 0 else -matched
        charge += disallowed(rule, rule.zones, matched)
    net = abs(sum(long - short for _, long, short in rungs))
    totals = {"net_position": rounded(net), "charge": rounded(net + charge)}
    bands = [_band(*rung) for rung in rungs]
    return DurationLadder(currency=currency, bands=bands, disallowances=disallowances, **totals), net + charge


def _matched(amounts: Sequence[float]) -> float:
    return min(sum(one for one in amounts if one > 0), -sum(one for one in amounts if one < 0))


def _band(band: TimeBand, long: float, short: float) -> LadderBand:
    described = band.model_dump(include={"label", "zone", "yield_change"})
    return LadderBand(rule=band.id, long=rounded(long), short=rounded(short), **described)
