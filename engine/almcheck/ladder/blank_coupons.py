"""Rows that give no coupon: which of them may bear interest, and how much more or less a coupon would make due.

They are scheduled without interest. By any day, a higher coupon has repaid no more of an EMI loan, and in any period it
brings no less interest. So the lowest and the highest plausible rate bound both.
"""

from collections.abc import Iterable, Iterator
from functools import cached_property

import numpy as np

from almcheck.classify.lines import ALWAYS, Share
from almcheck.intake.batch import NO_DATE
from almcheck.ladder.calendar import day_number
from almcheck.ladder.group import Group, Mask
from almcheck.ladder.schedules import Paise, Reals
from almcheck.ladder.shares import Shares
from almcheck.model.columns import ADJUSTMENT
from almcheck.model.tenor import after, years
from almcheck.rulebook.forms import RATE
from almcheck.rulebook.rules import Rule

_DAYS_IN_A_LEAP_YEAR = 366


class _AtCoupon(Group):
    """The same rows, with this rate wherever nothing stands in for their coupon."""

    def __init__(self, group: Group, rate: float) -> None:
        super().__init__(group.context, group.faults, group.batch, group.facts, group.at, group.batch_kinds)
        self._rate = rate

    def coupon(self, rule: Rule) -> Reals:
        stand_in = self.context.rates.stand_in_coupon(rule, self.facts)
        return np.full(len(self), self._rate if stand_in is None else stand_in)


def discounted(group: Group) -> Mask:
    """Paper that has no coupon to give: it pays once, or gives no frequency and runs for a short term."""
    if not (group.head.discounted or group.head.pays_once) or group.amortises:
        return np.zeros(len(group), np.bool_)
    if "frequency" in group.facts:
        return np.full(len(group), not group.frequency)
    term = group.context.rulebook.plausibility.short_term
    maturity, start = group.date("maturity_date"), group.date("start_date")
    due_soon = maturity <= day_number(after(group.context.settings.as_of, term))
    issued_short = (start == NO_DATE) | (maturity - start <= float(years(term)) * _DAYS_IN_A_LEAP_YEAR)
    return np.asarray(due_soon & issued_short)


class BlankCoupons:
    """For one group."""

    def __init__(self, group: Group) -> None:
        self._group = group
        self._is_annuity = group.facts["repayment"] == "emi" and group.amortises

    @cached_property
    def _open(self) -> Mask | None:
        """The rows that may bear interest at a rate that is not known. None if there are none."""
        group, facts = self._group, self._group.facts
        if "coupon" in facts or group.head.id in group.context.settings.average_coupons:
            return None
        if "maturity_date" not in facts or ADJUSTMENT in facts or not self._bears_interest():
            return None
        rows = ~discounted(group)
        return rows if rows.any() else None

    def _bears_interest(self) -> bool:
        """It does if a rule reprices it by its dates or projects its interest, as none does for a payable."""
        group, classifier = self._group, self._group.context.classifier
        if group.amortises:
            return True
        rules = (rule for form in group.context.rulebook.form for rule in classifier.matching(form, group.facts))
        return any(rule.statement == RATE or rule.slot.schedule.interest for rule in rules if rule.slot.schedule)

    def swings(self, shares: Iterable[Share]) -> dict[Share, Paise]:
        """Each row's swing in whatever a coupon could change of these shares."""
        if self._open is None:
            return {}
        wanted = list(dict.fromkeys(part for share in shares for part in self._changing(share)))
        without, found = Shares(self._group, wanted), {}
        for rate in self._group.context.rulebook.blank_coupon_rates:
            if rate:
                at_rate = Shares(_AtCoupon(self._group, rate), wanted)
                for share in wanted:
                    found[share._replace(swing_at=rate)] = (at_rate[share] - without[share]) * self._open
        return found

    def _changing(self, share: Share) -> Iterator[Share]:
        """Principal is bounded on its running total, since what one period gains another loses."""
        if share.dates is None:
            return
        if share.interest:
            yield share
        elif self._is_annuity:
            yield from (share._replace(days=(ALWAYS[0], edge)) for edge in share.days if edge not in ALWAYS)
