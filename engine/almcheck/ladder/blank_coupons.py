"""Finds how far a missing coupon could move what a worksheet takes of a row. `line_sums` adds these *swings* up.

A row with no coupon is scheduled without interest. It is then scheduled again at each of the rulebook's
`blank_coupon_rates`, and the difference is its swing. A higher coupon never repays an EMI loan sooner, and never brings
less interest, so the lowest and the highest plausible rate are enough to bound the figure.
"""

from collections.abc import Iterable, Iterator
from functools import cached_property, partial

import numpy as np

from almcheck.classify.calendar import day_number
from almcheck.classify.lines import ALWAYS, Share
from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch
from almcheck.ladder.group import Group, Mask
from almcheck.ladder.other_readings import Reading
from almcheck.ladder.own_part import HEDGED
from almcheck.ladder.schedules import Paise, Reals
from almcheck.ladder.shares import Shares
from almcheck.model.columns import ADJUSTMENT
from almcheck.model.tenor import after, years
from almcheck.rulebook.forms import RATE
from almcheck.rulebook.rules import Rule

# The kind of doubt that such rows raise.
NO_COUPON = "no_coupon"
_DAYS_IN_A_LEAP_YEAR = 366


class _GroupAtRate(Group):
    """The same rows, with this rate wherever nothing stands in for their coupon."""

    def __init__(self, group: Group, rate: float) -> None:
        super().__init__(group.context, group.faults, group.batch, group.facts, group.at, group.batch_kinds)
        self._rate = rate

    def coupon(self, rule: Rule) -> Reals:
        stand_in = self.context.rates.stand_in_coupon(rule, self.facts)
        return np.full(len(self), self._rate if stand_in is None else stand_in)


def discounted(group: Group) -> Mask:
    """The rows that are discounted paper, and so have no coupon to give.

    Such paper pays once. If its row gives no frequency, it must also be short, both from today and from its issue.
    """
    if not (group.head.discounted or group.head.pays_once) or group.amortises:
        return np.zeros(len(group), np.bool_)
    if "frequency" in group.facts:
        return np.full(len(group), not group.frequency)
    term = group.context.rulebook.plausibility.short_term
    maturity = group.date("maturity_date")
    start = group.date("start_date")
    due_soon = maturity <= day_number(after(group.context.settings.as_of, term))
    issued_short = (start == NO_DATE) | (maturity - start <= float(years(term)) * _DAYS_IN_A_LEAP_YEAR)
    return np.asarray(due_soon & issued_short)


def at_plausible_rates(group: Group) -> list[Reading]:
    """The other readings of rows with no coupon. Only the survival horizon is tested under them."""
    rates = group.context.rulebook.blank_coupon_rates
    return [Reading(f"coupon {rate}", partial(_set_coupon, rate)) for rate in rates if rate]


def _set_coupon(rate: float, batch: Batch) -> None:
    batch.numbers["coupon"] = np.full(len(batch), float(rate))
    if HEDGED in batch.money:
        batch.numbers["hedged_coupon"] = np.where(batch.money[HEDGED] != NO_MONEY, rate, np.nan)


class BlankCoupons:
    """The swings of one group."""

    def __init__(self, group: Group) -> None:
        self._group = group
        self._is_annuity = group.facts["repayment"] == "emi" and group.amortises

    @cached_property
    def _unknown_rate(self) -> Mask | None:
        """The rows that may bear interest at a rate that is not known. None if there are none."""
        group = self._group
        if "coupon" in group.facts or group.head.id in group.context.settings.average_coupons:
            return None
        if "maturity_date" not in group.facts or ADJUSTMENT in group.facts or not self._bears_interest():
            return None
        rows = ~discounted(group)
        return rows if rows.any() else None

    def _bears_interest(self) -> bool:
        """A row does if some rule reprices it by its dates or projects its interest. No rule does so for a payable."""
        group = self._group
        if group.amortises:
            return True
        for statement in group.context.rulebook.form:
            for rule in group.context.classifier.matching(statement, group.facts):
                if rule.slot.schedule and (rule.statement == RATE or rule.slot.schedule.interest):
                    return True
        return False

    def swings(self, shares: Iterable[Share]) -> dict[Share, Paise]:
        """Each row's swing in whatever a coupon could change of these shares."""
        if self._unknown_rate is None:
            return {}
        wanted = list(dict.fromkeys(part for share in shares for part in self._changed_by_a_coupon(share)))
        without_interest = Shares(self._group, wanted)
        swings = {}
        for rate in self._group.context.rulebook.blank_coupon_rates:
            if rate:
                at_rate = Shares(_GroupAtRate(self._group, rate), wanted)
                for share in wanted:
                    swings[share._replace(swing_at=rate)] = (
                        at_rate[share] - without_interest[share]
                    ) * self._unknown_rate
        return swings

    def _changed_by_a_coupon(self, share: Share) -> Iterator[Share]:
        """The shares to measure for this one. An EMI's principal is measured as a running total up to each edge.

        That is because a coupon only moves principal from one period to another.
        """
        if share.dates is None:
            return
        if share.interest:
            yield share
        elif self._is_annuity:
            yield from (share._replace(days=(ALWAYS[0], edge)) for edge in share.days if edge not in ALWAYS)
