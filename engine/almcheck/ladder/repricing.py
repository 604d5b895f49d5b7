"""When each rupee of the rate statement first takes a new rate, and how often after that. Time is in months."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

import numpy as np

from almcheck.intake.batch import NO_DATE
from almcheck.ladder.calendar import day_number
from almcheck.ladder.curves import Missing
from almcheck.ladder.group import Group
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise, Reals, rounded
from almcheck.ladder.slotting import Slice
from almcheck.ladder.treatments import Piece, pieces
from almcheck.ladder.weights import SCALE, exact_product
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.model.tenor import after, years
from almcheck.rulebook.forms import RATE, Side
from almcheck.rulebook.rules import Rule

# Times are kept in whole parts of a month, so that they can key exact sums.
TICKS = 10**6
_DAYS_IN_A_MONTH = 365.25 / 12


class Holding(NamedTuple):
    head: str
    side: Side


@dataclass
class Repricing:
    """Paise. `times` is also by the first repricing, in ticks, and the months between later ones."""

    amounts: Counter[Holding] = field(default_factory=Counter)
    # Times the rate in per cent, at SCALE.
    interest: Counter[Holding] = field(default_factory=Counter)
    times: dict[Holding, Counter[tuple[int, int]]] = field(default_factory=dict)
    missing: set[tuple[Holding, str]] = field(default_factory=set)

    def absorb(self, other: "Repricing") -> None:
        self.amounts.update(other.amounts)
        self.interest.update(other.interest)
        self.missing |= other.missing
        for holding, times in other.times.items():
            self.times.setdefault(holding, Counter()).update(times)


class Repricer:
    """Works on any thread."""

    def __init__(self, context: RunContext, months: int) -> None:
        as_of, self._context, self._months = context.settings.as_of, context, months
        self.month_ends: list[date] = [after(as_of, f"{month}m") for month in range(1, months + 1)]
        self._edges = [context.as_of, *map(day_number, self.month_ends)]
        self._monthly = context.ladders[RATE].cut_at(self._edges[1:]).prepaying(True)
        self._mid_points = {name: float(12 * at) for name, at in context.rulebook.form[RATE].mid_points().items()}

    def of(self, slices: Sequence[Slice]) -> Repricing:
        found, scheduled = Repricing(), set()
        for one in slices:
            cell, group = one.cell, one.group
            if cell.statement != RATE or cell.interest or not group.performing:
                continue
            rule, holding = self._context.rulebook.rule[cell.rule], Holding(group.head.id, cell.side)
            if cell.bucket == NON_SENSITIVE and not self._has_a_rate(group, rule):
                continue
            found.amounts[holding] += int(one.amounts.sum())
            self._add_interest(found, holding, one, rule)
            if cell.bucket == NON_SENSITIVE or rule.coupon.fixed is not None:
                continue
            times = found.times.setdefault(holding, Counter())
            if one.piece.ends is None or not (rule.slot.schedule and group.amortises):
                times.update(self._summed(one.amounts, *self._in_one_go(one, rule)))
            elif id(group) not in scheduled:
                scheduled.add(id(group))
                for piece in self._month_by_month(group, rule):
                    times.update(self._summed(piece.amounts, *self._of_instalments(group, piece, rule)))
        return found

    def _has_a_rate(self, group: Group, rule: Rule) -> bool:
        return "coupon" in group.facts or self._context.rates.stand_in_coupon(rule, group.facts) is not None

    def _add_interest(self, found: Repricing, holding: Holding, one: Slice, rule: Rule) -> None:
        group = one.group
        if not group.head.balance_sheet:
            return
        own = _picked(group.number("coupon"), one.piece) if "coupon" in group.facts else None
        time = np.full(len(one.amounts), self._mid_points.get(one.cell.bucket, self._months) / 12)
        try:
            # A rule's curve replaces a row's coupon for its duration, but what it pays is its own rate.
            if (coupon := own) is None or rule.coupon.fixed is not None:
                coupon = self._context.rates.coupon(rule, group.facts, None, group.facts.word("currency"), time)
        except Missing as missing:
            found.missing |= {(holding, want) for want in missing.wants}
        else:
            found.interest[holding] += exact_product(one.amounts, rounded(coupon * SCALE))

    def _in_one_go(self, one: Slice, rule: Rule) -> tuple[Reals, Reals]:
        """With no date, an amount reprices at its bucket's mid-point, or all the time if the lender sets its rate."""
        administered = one.group.head.id in self._context.policy.pass_through
        undated = 0.0 if administered else self._mid_points.get(one.cell.bucket, self._months)
        if one.piece.ends is None:
            return np.full(len(one.amounts), undated), np.full(len(one.amounts), undated)
        ends = _picked(one.piece.ends.astype(np.float64), one.piece)
        return (
            np.where(ends == NO_DATE, undated, self._time(ends)),
            np.where(ends == NO_DATE, undated, self._interval(one.group, one.piece, rule)),
        )

    def _month_by_month(self, group: Group, rule: Rule) -> Iterator[Piece]:
        found = pieces(group, rule, rule.slot, self._monthly)
        return (piece for piece in found if not piece.interest and piece.bucket < self._months)

    def _of_instalments(self, group: Group, piece: Piece, rule: Rule) -> tuple[Reals, Reals]:
        """An instalment falls in the middle of its month, and what is left on the day that the row ends or resets."""
        assert piece.ends is not None
        ends = _picked(piece.ends.astype(np.float64), piece)
        first = np.where(ends <= self._edges[piece.bucket + 1], self._time(ends), piece.bucket + 0.5)
        return first, self._interval(group, piece, rule)

    def _interval(self, group: Group, piece: Piece, rule: Rule) -> Reals:
        """A fixed rate is renewed for its whole term, and a floating one resets as often as the policy's lag says.

        What is free to be withdrawn before its maturity keeps repricing.
        """
        assert piece.ends is not None
        as_of, lag = self._context.as_of, self._context.policy.repricing_lag.get(group.head.id)
        days = (piece.ends - as_of).astype(np.float64)
        if piece.side is None and group.facts["rate_type"] != "floating":
            maturity, start = group.date("maturity_date"), np.minimum(group.date("start_date"), as_of)
            days = np.where(maturity == NO_DATE, days, maturity - start)
            if rule.slot.schedule and "lock_in_date" in rule.slot.schedule.until:
                locked = group.date("lock_in_date")
                days = np.where((locked == NO_DATE) | (locked < maturity), 0, days)
        elif piece.side is None and lag:
            return np.full(len(piece.amounts), float(12 * years(lag)))
        return _picked(days / _DAYS_IN_A_MONTH, piece)

    def _time(self, days: Reals) -> Reals:
        return np.asarray(np.interp(days, self._edges, range(len(self._edges))))

    def _summed(self, amounts: Paise, first: Reals, interval: Reals) -> dict[tuple[int, int], int]:
        span, within = self._months + 1, first < self._months
        keys = rounded(first[within] * TICKS) * span + np.clip(rounded(interval[within]), 1, self._months)
        distinct, places = np.unique(keys, return_inverse=True)
        sums = np.zeros(len(distinct), np.int64)
        np.add.at(sums, places, amounts[within])
        return {divmod(key, span): paise for key, paise in zip(distinct.tolist(), sums.tolist(), strict=True)}


def _picked(figures: Reals, piece: Piece) -> Reals:
    return figures if piece.pick is None else figures.take(piece.pick)
