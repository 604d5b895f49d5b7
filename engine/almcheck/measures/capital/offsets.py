"""General market risk of one ladder: its net position and its disallowances."""

from collections.abc import Sequence
from dataclasses import dataclass

from almcheck.rulebook.capital.cells import Percentage, TimeBand
from almcheck.rulebook.capital.model import CapitalRulebook


@dataclass(frozen=True)
class Rung:
    """The measures in a band, both positive."""

    band: TimeBand
    long: float
    short: float


@dataclass(frozen=True)
class Match:
    rule: Percentage
    zones: list[int]
    matched: float

    @property
    def charge(self) -> float:
        return self.matched * self.rule.percent / 100


@dataclass(frozen=True)
class Ladder:
    currency: str
    rungs: Sequence[Rung]
    matches: Sequence[Match]

    @property
    def net_position(self) -> float:
        return abs(sum(rung.long - rung.short for rung in self.rungs))

    @property
    def charge(self) -> float:
        return self.net_position + sum(match.charge for match in self.matches)


def offset(currency: str, rungs: Sequence[Rung], rulebook: CapitalRulebook) -> Ladder:
    """Zones are offset in the rulebook's order, each offset using up what it matches."""
    matches = [Match(rulebook.vertical_disallowance, [], sum(min(rung.long, rung.short) for rung in rungs))]
    nets: dict[int, list[float]] = {}
    for rung in rungs:
        nets.setdefault(rung.band.zone, []).append(rung.long - rung.short)
    left = {zone: sum(amounts) for zone, amounts in nets.items()}
    for rule in rulebook.horizontal_disallowances:
        if len(rule.zones) == 1:
            matched = _matched(nets.get(rule.zones[0], []))
        elif matched := _matched([left.get(zone, 0) for zone in rule.zones]):
            for zone in rule.zones:
                left[zone] -= matched if left[zone] > 0 else -matched
        matches.append(Match(rule, rule.zones, matched))
    return Ladder(currency, rungs, [match for match in matches if match.matched])


def _matched(amounts: Sequence[float]) -> float:
    return min(sum(one for one in amounts if one > 0), -sum(one for one in amounts if one < 0))
