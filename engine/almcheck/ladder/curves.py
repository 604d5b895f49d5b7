"""Finds the coupon and the yield of rows, from their own cells, the settings or the lender's curves.

Durations and the income simulation need both. A curve is read by straight lines between its points, and is flat beyond
its ends.
"""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from almcheck.classify.facts import Facts
from almcheck.intake.settings import Settings
from almcheck.ladder.schedules import Reals
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message, Setting, Term, column_setting
from almcheck.rulebook.limits import Duration
from almcheck.rulebook.rules import Rule

# A curve: years, and the rate at each.
Points = Sequence[tuple[float, float]]
# A curve's name and its currency.
_CurveKey = tuple[str, str]


class Missing(Exception):
    """A figure cannot be worked out. Each of `wants` is something that the lender must supply."""

    def __init__(self, *wants: str) -> None:
        super().__init__(*wants)
        self.wants = wants


class Rates:
    """The coupons and yields of one run, in per cent a year."""

    def __init__(self, curves: Mapping[tuple[str, str], Points], settings: Settings, duration: Duration | None) -> None:
        self._curves = {key: np.array(points).T for key, points in curves.items()}
        self._settings = settings
        self._fallback_curve = duration.fallback_curve if duration else ""
        self._spread_prefix = duration.spread_prefix if duration else ""

    def stand_in_coupon(self, rule: Rule, facts: Facts) -> float | None:
        """For a row with no coupon of its own."""
        return self._settings.average_coupons.get(facts.word("head"), rule.coupon.default)

    def coupon(self, rule: Rule, facts: Facts, own: Reals | None, currency: str, years: Reals) -> Reals:
        """`own` is the rows' coupon, if they have one. `currency` is the one whose curves are read, at `years`."""
        if rule.coupon.fixed is not None:
            return np.full(len(years), rule.coupon.fixed)
        if rule.coupon.curve:
            return self._sum_of_curves([self._choices_for(rule.coupon.curve, currency)], years)
        if own is not None:
            return own
        stand_in = self.stand_in_coupon(rule, facts)
        if stand_in is None:
            head = facts.word("head")
            raise Missing(
                Message(
                    "a coupon for {head} (the {column} column, or {setting})",
                    head=head,
                    column=column_setting("coupon"),
                    setting=_setting(f"average_coupons.{head}"),
                )
            )
        return np.full(len(years), stand_in)

    def yield_(self, rule: Rule, facts: Facts, coupon: Reals, currency: str, years: Reals) -> Reals:
        """For rows with no yield of their own: the coupon, or the rule's curve and any spread over it."""
        source = rule.yield_
        if source is None:
            column = column_setting("yield")
            raise Missing(Message("a yield for {head} (the {column} column)", head=facts.word("head"), column=column))
        if not source.curve:
            return coupon
        curves = [self._choices_for(source.curve, currency)]
        wants = []
        spread_curve = source.spread_curve
        if source.spread:
            rating = facts.word("rating") if "rating" in facts else getattr(self._settings.ratings, source.spread)
            spread_curve = self._spread_prefix + rating if rating else None
            if not rating:
                wants.append(
                    Message(
                        "a rating (the {column} column, or {setting})",
                        column=column_setting("rating"),
                        setting=_setting(f"ratings.{source.spread}"),
                    )
                )
        if spread_curve:
            curves.append([(spread_curve, currency), (spread_curve, HOME_CURRENCY)])
        return self._sum_of_curves(curves, years, wants)

    def _choices_for(self, name: str, currency: str) -> list[_CurveKey]:
        """The curves that may serve, best first. A foreign currency may fall back on the rulebook's general curve."""
        if currency == HOME_CURRENCY:
            return [(name, currency)]
        return [(name, currency), (self._fallback_curve, currency)]

    def _sum_of_curves(self, curves: list[list[_CurveKey]], years: Reals, wants: Iterable[str] = ()) -> Reals:
        """Each curve is the first of its choices that the lender gave. `wants` are already known to be missing."""
        total = np.zeros(len(years))
        wants = list(wants)
        for choices in curves:
            keys = [(name.lower(), currency) for name, currency in choices]
            given = [self._curves[key] for key in keys if key in self._curves]
            if given:
                total += np.interp(years, *given[0])
            else:
                name, currency = choices[0]
                setting = _setting("curves")
                wants.append(
                    Message(
                        "the curve {name} in {currency} ({setting})",
                        name=Term(name),
                        currency=currency,
                        setting=setting,
                    )
                )
        if wants:
            raise Missing(*wants)
        return total


def _setting(key: str) -> Setting:
    """It is printed without backquotes."""
    return Setting(key, key)
