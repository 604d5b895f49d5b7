"""The amount-weighted coupons, yields and durations that the duration gap needs, summed exactly.

A weight is named `coupon` or `yield` for the rows' own figures. For rows measured one by one, `duration`, `coupon` and
`yield` are also kept under `<name>/<currency>`, once for each currency whose curves might apply: which is the largest
of the residual currencies is known only when the whole book has been read.
"""

import contextlib
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from almcheck.intake.batch import NO_DATE
from almcheck.ladder import durations
from almcheck.ladder.calendar import Days
from almcheck.ladder.curves import Missing
from almcheck.ladder.dated_flows import DatedFlows
from almcheck.ladder.day_counts import ByDays
from almcheck.ladder.group import Group
from almcheck.ladder.prepayment import Prepaid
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
    """Of each row's own duration. Rates are per cent."""

    coupon: Reals
    yield_: Reals
    duration: Reals


class Weigher:
    """For one group under one rule."""

    def __init__(self, group: Group, rule: Rule, *, prepaid: bool = False) -> None:
        self._group, self._rule, self._prepaid = group, rule, prepaid
        self._own = {
            name: _fixed(group.number(name)) for name in ("coupon", "yield", OWN_DURATION) if name in group.facts
        }
        by_item = group.context.settings.duration_method == "item" and group.performing
        self._row_by_row = (rule.duration == "actual" or by_item) and OWN_DURATION not in group.facts
        self._measured: tuple[Days, dict[str, Paise]] | None = None

    def weights(self, piece: Piece) -> Iterator[tuple[str, int]]:
        factors = self._own
        if self._row_by_row and piece.ends is not None and int(piece.ends.max()) < NO_DATE:
            if self._measured is None or self._measured[0] is not piece.ends:
                self._measured = (piece.ends, self._measure(piece.ends))
            factors = factors | self._measured[1]
            yield MEASURED, int(piece.amounts.sum())
        for name, factor in factors.items():
            yield name, exact_product(piece.amounts, factor if piece.pick is None else factor.take(piece.pick))

    def _measure(self, ends: Days) -> dict[str, Paise]:
        currency, found = self._group.facts.word("currency"), {}
        for curves in (
            [currency] if currency == HOME_CURRENCY else set(self._group.context.settings.fx) - {HOME_CURRENCY}
        ):
            with contextlib.suppress(Missing):
                inputs = measure_rows(self._group, self._rule, ends, curves, prepaid=self._prepaid)
                found[f"duration/{curves}"] = _fixed(inputs.duration)
                if "coupon" not in self._own or self._rule.coupon.curve or self._rule.coupon.fixed is not None:
                    found[f"coupon/{curves}"] = _fixed(inputs.coupon)
                if "yield" not in self._own:
                    found[f"yield/{curves}"] = _fixed(inputs.yield_)
        return found


def measure_rows(group: Group, rule: Rule, ends: Days, curves: str, *, prepaid: bool = False) -> Inputs:
    """Each row on its own cash flows up to `ends`, reading the curves of the currency `curves`."""
    rates, facts, as_of = group.context.rates, group.facts, group.context.as_of
    years = (ends - as_of) / 365
    coupon = rates.coupon(rule, facts, group.number("coupon") if "coupon" in facts else None, curves, years)
    yield_ = group.number("yield") if "yield" in facts else rates.yield_(rule, facts, coupon, curves, years)
    loan = None
    if rule.slot.schedule and group.amortises:
        loan = group.schedule(rule, prepaid=prepaid)
    elif rule.slot.schedule and rule.duration != "actual" and "maturity_date" in facts:
        loan = group.schedule_at(group.amount, coupon)
    if isinstance(loan, DatedFlows):
        return Inputs(coupon, yield_, loan.duration(ends, yield_ / 100, group.frequency or 2))
    frequency = group.interest_frequency
    if isinstance(loan, Bullet) and loan.even:
        return Inputs(coupon, yield_, durations.instalments(loan, as_of, ends, yield_ / 100, frequency))
    if isinstance(loan, Bullet | ByDays | Prepaid):
        return Inputs(coupon, yield_, durations.payment_by_payment(loan, as_of, ends, yield_ / 100, frequency))
    return Inputs(coupon, yield_, durations.bond(as_of, ends, coupon / 100, yield_ / 100, min(frequency, 12)))


def _fixed(figures: Reals) -> Paise:
    return rounded(figures * SCALE)


def exact_product(amounts: Paise, factors: Paise) -> int:
    """The sum of products. Integers wrap round at 64 bits but keep the low digits; floats supply the high ones."""
    low = int(np.einsum("i,i", amounts, factors))
    rough = int(np.einsum("i,i", amounts, factors, dtype=np.float64))
    return rough + (low - rough + 2**63) % 2**64 - 2**63
