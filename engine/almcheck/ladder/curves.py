"""Coupons and yields by rule: curves are linear in years, and flat beyond their ends."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from almcheck.classify.facts import Facts
from almcheck.intake.settings import Settings
from almcheck.ladder.schedules import Reals
from almcheck.model.columns import HOME_CURRENCY
from almcheck.rulebook.limits import Duration
from almcheck.rulebook.rules import Rule

Points = Sequence[tuple[float, float]]


class Missing(Exception):
    """A figure cannot be worked out. Each of `wants` is something that the lender must supply."""

    def __init__(self, *wants: str) -> None:
        super().__init__(*wants)
        self.wants = wants


class Rates:
    """In per cent a year."""

    def __init__(self, curves: Mapping[tuple[str, str], Points], settings: Settings, duration: Duration | None) -> None:
        self._curves = {key: np.array(points).T for key, points in curves.items()}
        self._settings = settings
        self._fallback = duration.fallback_curve if duration else ""
        self._prefix = duration.spread_prefix if duration else ""

    def stand_in_coupon(self, rule: Rule, facts: Facts) -> float | None:
        """For a row with no coupon of its own."""
        return self._settings.average_coupons.get(facts.word("head"), rule.coupon.default)

    def coupon(self, rule: Rule, facts: Facts, own: Reals | None, currency: str, years: Reals) -> Reals:
        """`own` is the rows' coupon, if they have one; `currency` is the one whose curves are read."""
        if rule.coupon.curve and rule.coupon.fixed is None:
            return self._read([self._curve(rule.coupon.curve, currency)], years)
        if rule.coupon.fixed is None and own is not None:
            return own
        rate = self.stand_in_coupon(rule, facts) if rule.coupon.fixed is None else rule.coupon.fixed
        if rate is None:
            raise Missing(f"a coupon for {facts['head']} (the coupon column, or average_coupons.{facts['head']})")
        return np.full(len(years), rate)

    def yield_(self, rule: Rule, facts: Facts, coupon: Reals, currency: str, years: Reals) -> Reals:
        """For a row with no yield of its own."""
        source = rule.yield_
        if source is None:
            raise Missing(f"a yield for {facts['head']} (the yield column)")
        if not source.curve:
            return coupon
        choices, wants = [self._curve(source.curve, currency)], []
        spread = source.spread_curve
        if source.spread:
            rating = facts.word("rating") if "rating" in facts else getattr(self._settings.ratings, source.spread)
            spread = rating and self._prefix + rating
            wants += [] if rating else [f"a rating (the rating column, or ratings.{source.spread})"]
        if spread:
            choices.append([(spread, currency), (spread, HOME_CURRENCY)])
        return self._read(choices, years, wants)

    def _curve(self, name: str, currency: str) -> list[tuple[str, str]]:
        return [(name, currency)] + ([] if currency == HOME_CURRENCY else [(self._fallback, currency)])

    def _read(self, choices: list[list[tuple[str, str]]], years: Reals, wants: Iterable[str] = ()) -> Reals:
        """The sum of several curves, each the first of its choices that the lender gave."""
        total, wants = np.zeros(len(years)), list(wants)
        for keys in choices:
            found = [self._curves[key] for name, currency in keys if (key := (name.lower(), currency)) in self._curves]
            if found:
                total += np.interp(years, *found[0])
            else:
                wants.append(f"the curve {keys[0][0]} in {keys[0][1]} (curves)")
        if wants:
            raise Missing(*wants)
        return total
