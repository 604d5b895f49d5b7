"""Sums each cell's amounts times their coupons, yields and durations. `measures.duration` turns these into averages.

Each such sum is a *weight*, and has a name:

- `coupon`, `yield` and `modified_duration` are of the rows' own figures.
- `duration/INR`, `coupon/INR` and `yield/INR` are of rows that are measured one by one, on that currency's curves.

Foreign rows are measured on every foreign currency's curves. Minor currencies are reported together on the curves of
the largest of them, and which that is cannot be known until the whole book has been read.
"""

import contextlib
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from almcheck.classify.calendar import Days
from almcheck.intake.batch import NO_DATE
from almcheck.ladder import durations
from almcheck.ladder.curves import Missing
from almcheck.ladder.dated_flows import DatedFlows
from almcheck.ladder.day_counts import ByDays
from almcheck.ladder.group import Group
from almcheck.ladder.prepayment import Prepaid
from almcheck.ladder.rhythm import HALF_YEARLY, MONTHLY
from almcheck.ladder.schedules import Bullet, Paise, Reals, rounded
from almcheck.ladder.treatments import Piece
from almcheck.model.columns import HOME_CURRENCY
from almcheck.rulebook.rules import Rule

# Rates and durations are kept to nine decimals.
SCALE = 10**9
OWN_DURATION = "modified_duration"
# The amount that was to be measured row by row. Without a duration beside it, something was missing.
MEASURED = "measured"


class Inputs(NamedTuple):
    """Each row's duration, and the coupon and yield in per cent from which it was worked out."""

    coupon: Reals
    yield_: Reals
    duration: Reals


class Weigher:
    """Gives the weights of the pieces of one group under one rule."""

    def __init__(self, group: Group, rule: Rule, *, prepaid: bool = False) -> None:
        self._group = group
        self._rule = rule
        self._prepaid = prepaid
        self._own_figures = {
            name: _as_whole_numbers(group.number(name))
            for name in ("coupon", "yield", OWN_DURATION)
            if name in group.facts
        }
        by_item = group.context.settings.duration_method == "item" and group.performing
        self._row_by_row = (rule.duration == "actual" or by_item) and OWN_DURATION not in group.facts
        # The end dates that the rows were last measured to, and the figures. The pieces of one schedule share them.
        self._measured: tuple[Days, dict[str, Paise]] | None = None

    def weights(self, piece: Piece) -> Iterator[tuple[str, int]]:
        factors = self._own_figures
        if self._row_by_row and piece.ends is not None and int(piece.ends.max()) < NO_DATE:
            if self._measured is None or self._measured[0] is not piece.ends:
                self._measured = (piece.ends, self._measure(piece.ends))
            factors = factors | self._measured[1]
            yield MEASURED, int(piece.amounts.sum())
        for name, factor in factors.items():
            yield name, exact_product(piece.amounts, factor if piece.pick is None else factor.take(piece.pick))

    def _measure(self, ends: Days) -> dict[str, Paise]:
        """Each row's figures, by the name of their weight. A currency whose curves are missing is left out."""
        currencies = {HOME_CURRENCY}
        if self._group.facts["currency"] != HOME_CURRENCY:
            currencies = set(self._group.context.settings.fx) - {HOME_CURRENCY}
        rule_sets_the_coupon = self._rule.coupon.curve or self._rule.coupon.fixed is not None
        figures = {}
        for currency in currencies:
            with contextlib.suppress(Missing):
                inputs = measure_rows(self._group, self._rule, ends, currency, prepaid=self._prepaid)
                figures[f"duration/{currency}"] = _as_whole_numbers(inputs.duration)
                if rule_sets_the_coupon or "coupon" not in self._own_figures:
                    figures[f"coupon/{currency}"] = _as_whole_numbers(inputs.coupon)
                if "yield" not in self._own_figures:
                    figures[f"yield/{currency}"] = _as_whole_numbers(inputs.yield_)
        return figures


def measure_rows(group: Group, rule: Rule, ends: Days, curves: str, *, prepaid: bool = False) -> Inputs:
    """The duration of each row's own cash flows up to `ends`. `curves` is the currency whose curves are read."""
    rates = group.context.rates
    facts = group.facts
    as_of = group.context.as_of
    years = (ends - as_of) / 365
    coupon = rates.coupon(rule, facts, group.number("coupon") if "coupon" in facts else None, curves, years)
    yield_ = group.number("yield") if "yield" in facts else rates.yield_(rule, facts, coupon, curves, years)
    loan = None
    if rule.slot.schedule and group.amortises:
        loan = group.schedule(rule, prepaid=prepaid)
    elif rule.slot.schedule and rule.duration != "actual" and "maturity_date" in facts:
        loan = group.schedule_at(group.amount, coupon)
    if isinstance(loan, DatedFlows):
        return Inputs(coupon, yield_, loan.duration(ends, yield_ / 100, group.frequency or HALF_YEARLY))
    frequency = group.interest_frequency
    if isinstance(loan, Bullet) and loan.even:
        return Inputs(coupon, yield_, durations.instalments(loan, as_of, ends, yield_ / 100, frequency))
    if isinstance(loan, Bullet | ByDays | Prepaid):
        return Inputs(coupon, yield_, durations.payment_by_payment(loan, as_of, ends, yield_ / 100, frequency))
    return Inputs(
        coupon, yield_, durations.bond_duration(as_of, ends, coupon / 100, yield_ / 100, min(frequency, MONTHLY))
    )


def _as_whole_numbers(figures: Reals) -> Paise:
    return rounded(figures * SCALE)


def exact_product(amounts: Paise, factors: Paise) -> int:
    """The sum of amount × factor, exactly, though it may not fit in 64 bits.

    An integer sum wraps round but keeps the low digits right, and a float sum gets the high ones. This joins the two.
    """
    low = int(np.einsum("i,i", amounts, factors))
    rough = int(np.einsum("i,i", amounts, factors, dtype=np.float64))
    return rough + (low - rough + 2**63) % 2**64 - 2**63
