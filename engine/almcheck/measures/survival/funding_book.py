"""Draws the plan's sources on the book's own securities and lines, one after another, so that none is counted twice."""

from collections import Counter
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

import numpy as np

from almcheck.classify.facts import holds
from almcheck.ladder.day_sums import no_days
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise, rounded
from almcheck.measures.survival.funding_limits import Surplus
from almcheck.measures.survival.funding_lots import Lot
from almcheck.rulebook.survival import FundingSource

# Why a part of what a source selects is not drawn.
Reason = Literal["expires", "no_expiry", "scenario", "statement", "earlier_source", "repo", "reserve", "cap"]


@dataclass
class Taken:
    """What one source draws. Amounts are paise."""

    # Before the haircut.
    amounts: dict[Lot, Fraction] = field(default_factory=dict)
    brings: int = 0
    # The running total of the statement's inflows that are lost.
    given_up: Paise = field(default_factory=no_days)
    left_out: Counter[Reason] = field(default_factory=Counter)


class Stock:
    """The lots as the plan uses them up. Whatever is not known is taken `at_worst`, or else at its best."""

    def __init__(self, context: RunContext, surplus: Surplus, unmarked: Paise, *, at_worst: bool) -> None:
        self._context = context
        self._at_worst = at_worst
        self._reserved = set(surplus.lots)
        self._surplus = surplus.least if at_worst else surplus.most
        self._unmarked = unmarked if at_worst else no_days()
        # The share of each lot that is used up.
        self._used: dict[Lot, Fraction] = {}
        # By day, the part of the surplus that earlier sources hold.
        self._surplus_used = no_days()
        self._set_aside_for_repos = 0
        # Whether any source so far was drawn while some collateral was unmarked.
        self.doubts_collateral = False

    def draw(self, source: FundingSource, lots: list[Lot], day: int, kept: dict[Lot, Fraction]) -> Taken:
        """`lots` are those that it selects and that are free. `kept` is the share that is left after all haircuts."""
        taken = Taken()
        self.doubts_collateral |= bool(self._unmarked[day - 1])
        offered = {lot: paise for lot in lots if (paise := self._on_offer(lot, day, taken))}
        self._set_aside_collateral(offered, day, taken)
        reserved = [lot for lot in offered if lot in self._reserved]
        room = self._room(day)
        can_sell = int(self._surplus[day - 1] - self._unmarked[day - 1] - self._surplus_used[day - 1 :].max())
        taken.left_out["reserve"] = _limit(offered, reserved, can_sell)
        # A negative row, such as a provision for depreciation, comes off the others.
        _limit(offered, list(offered), sum(offered.values()) + sum(min(lot.worth, 0) for lot in lots))
        if source.amount is not None:
            taken.left_out["cap"] = _limit(offered, list(offered), self._context.settings.paise(source.amount) or 0)

        taken.amounts = {lot: paise for lot, paise in offered.items() if paise}
        taken.brings = round(sum(paise * kept[lot] for lot, paise in taken.amounts.items()))
        sold_from_reserve = no_days()
        for lot, paise in taken.amounts.items():
            share = self._use(lot, paise, day)
            # A security is gone whatever it fetches. Of a line, only what is drawn comes no more.
            lost = share * kept[lot] if lot.kind == "line" else share
            principal = _share_after(lot.principal, day, lost)
            taken.given_up += _share_after(lot.principal, day, lost * lot.price) + _share_after(lot.interest, day, lost)
            if lot in self._reserved:
                sold_from_reserve[day - 1 :] += round(paise) - principal[day - 1 :]
        # As others of the reserve mature, the statement spends the same surplus. The sale then only brought it forward.
        spent_again = np.maximum(sold_from_reserve - room, 0)
        taken.given_up += spent_again
        self._surplus_used += np.maximum(sold_from_reserve - spent_again, 0)
        return taken

    def _room(self, day: int) -> Paise:
        """By day, the surplus that no earlier source holds."""
        room: Paise = self._surplus - self._unmarked[day - 1] - self._surplus_used
        return np.maximum(room, 0)

    def _on_offer(self, lot: Lot, day: int, taken: Taken) -> Fraction:
        worth = max(lot.worth, 0)
        left = int(lot.left_by_day()[day - 1])
        by_scenario = min(lot.taken_by_scenario, worth)
        taken.left_out["scenario"] += by_scenario
        taken.left_out["statement"] += worth - by_scenario - left
        if lot.expires_before(day):
            taken.left_out["expires"] += left
            return Fraction(0)
        if self._at_worst and lot.may_have_expired:
            taken.left_out["no_expiry"] += left
            return Fraction(0)
        used = left * self._used.get(lot, Fraction(0))
        taken.left_out["earlier_source"] += round(used)
        return left - used

    def _set_aside_collateral(self, offered: dict[Lot, Fraction], day: int, taken: Taken) -> None:
        """At worst, the collateral that nobody has marked is among the first securities that the plan would sell."""
        rule = self._context.rulebook.plan_repos
        unmarked = int(self._unmarked[day - 1]) - self._set_aside_for_repos
        if not rule or unmarked <= 0:
            return
        before = {lot: paise for lot, paise in offered.items() if holds(rule.securities.when, lot.facts)}
        taken.left_out["repo"] = _limit(offered, list(before), sum(before.values()) - unmarked)
        self._set_aside_for_repos += taken.left_out["repo"]
        for lot, paise in before.items():
            self._use(lot, paise - offered[lot], day)

    def _use(self, lot: Lot, paise: Fraction, day: int) -> Fraction:
        share = paise / int(lot.left_by_day()[day - 1])
        self._used[lot] = self._used.get(lot, Fraction(0)) + share
        return share


def _limit(offered: dict[Lot, Fraction], lots: list[Lot], most: Fraction | int) -> int:
    """Scales some lots down alike, until they come to `most`. Returns the paise that were taken off."""
    total = sum((offered[lot] for lot in lots), Fraction(0))
    allowed = max(most, 0)
    if total <= allowed:
        return 0
    for lot in lots:
        offered[lot] *= allowed / total
    return round(total - allowed)


def _share_after(running: Paise, day: int, share: Fraction) -> Paise:
    """A share of what a running total gains after a day."""
    later = running - running[day - 1]
    later[:day] = 0
    return later if share == 1 else rounded(later * float(share))
