"""Works out when each rupee of the rate statement first takes a new rate, and how often after that.

A fixed-rate deposit with 4 of its 12 months to run first reprices in month 4, and then every 12 months. The income
simulation (`workflows.income`) has a `Repricer` watch each batch as it is slotted. Time is in months throughout.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

import numpy as np

from almcheck.classify.calendar import day_number
from almcheck.intake.batch import NO_DATE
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

# Times are kept in millionths of a month. They are then whole numbers, and can be the keys of exact sums.
TICKS = 10**6
_DAYS_IN_A_MONTH = 365.25 / 12


class Holding(NamedTuple):
    head: str
    side: Side


@dataclass
class Repricing:
    """The sums that the income simulation needs, in paise."""

    amounts: Counter[Holding] = field(default_factory=Counter)
    # Each amount times its rate in per cent, times SCALE.
    interest: Counter[Holding] = field(default_factory=Counter)
    # The amounts again, by their first repricing in ticks, and the months between later ones.
    times: dict[Holding, Counter[tuple[int, int]]] = field(default_factory=dict)
    # What the lender must supply before a holding's rate is known.
    missing: set[tuple[Holding, str]] = field(default_factory=set)

    def absorb(self, other: "Repricing") -> None:
        self.amounts.update(other.amounts)
        self.interest.update(other.interest)
        self.missing |= other.missing
        for holding, times in other.times.items():
            self.times.setdefault(holding, Counter()).update(times)


class Repricer:
    """Turns a batch's slices into a `Repricing`, for a simulation of so many months. It works on any thread."""

    def __init__(self, context: RunContext, months: int) -> None:
        as_of = context.settings.as_of
        self._context = context
        self._months = months
        self.month_ends: list[date] = [after(as_of, f"{month}m") for month in range(1, months + 1)]
        self._edges = [context.as_of, *map(day_number, self.month_ends)]
        self._monthly = context.ladders[RATE].cut_at(self._edges[1:]).prepaying(True)
        self._mid_points = {
            name: float(12 * in_years) for name, in_years in context.rulebook.form[RATE].mid_points().items()
        }

    def of(self, slices: Sequence[Slice]) -> Repricing:
        repricing = Repricing()
        # A group of instalment loans has a slice in many buckets, but is scheduled by month only once.
        scheduled_groups: set[int] = set()
        for part in slices:
            cell = part.cell
            group = part.group
            if cell.statement != RATE or cell.interest or not group.performing:
                continue
            rule = self._context.rulebook.rule[cell.rule]
            if cell.bucket == NON_SENSITIVE and not self._has_a_rate(group, rule):
                continue
            holding = Holding(group.head.id, cell.side)
            repricing.amounts[holding] += int(part.amounts.sum())
            self._add_interest(repricing, holding, part, rule)
            if cell.bucket == NON_SENSITIVE or rule.coupon.fixed is not None:
                continue
            times = repricing.times.setdefault(holding, Counter())
            if part.piece.ends is None or not (rule.slot.schedule and group.amortises):
                times.update(self._sum_by_timing(part.amounts, *self._timing_of_a_lump(part, rule)))
            elif id(group) not in scheduled_groups:
                scheduled_groups.add(id(group))
                for piece in self._month_by_month(group, rule):
                    times.update(self._sum_by_timing(piece.amounts, *self._timing_of_instalments(group, piece, rule)))
        return repricing

    def _has_a_rate(self, group: Group, rule: Rule) -> bool:
        return "coupon" in group.facts or self._context.rates.stand_in_coupon(rule, group.facts) is not None

    def _add_interest(self, repricing: Repricing, holding: Holding, part: Slice, rule: Rule) -> None:
        group = part.group
        if not group.head.balance_sheet:
            return
        if "coupon" in group.facts and rule.coupon.fixed is None:
            # A rule's curve replaces a row's coupon for its duration, but what the row pays is its own rate.
            coupon = _of_the_piece(group.number("coupon"), part.piece)
        else:
            in_years = np.full(len(part.amounts), self._mid_points.get(part.cell.bucket, self._months) / 12)
            try:
                coupon = self._context.rates.coupon(rule, group.facts, None, group.facts.word("currency"), in_years)
            except Missing as missing:
                repricing.missing |= {(holding, want) for want in missing.wants}
                return
        repricing.interest[holding] += exact_product(part.amounts, rounded(coupon * SCALE))

    def _timing_of_a_lump(self, part: Slice, rule: Rule) -> tuple[Reals, Reals]:
        """Each row's first repricing, and the months between later ones.

        With no date, an amount reprices at its bucket's mid-point, or all the time if the lender sets its rate.
        """
        administered = part.group.head.id in self._context.policy.pass_through
        undated = 0.0 if administered else self._mid_points.get(part.cell.bucket, self._months)
        if part.piece.ends is None:
            return np.full(len(part.amounts), undated), np.full(len(part.amounts), undated)
        ends = _of_the_piece(part.piece.ends.astype(np.float64), part.piece)
        return (
            np.where(ends == NO_DATE, undated, self._months_to(ends)),
            np.where(ends == NO_DATE, undated, self._interval(part.group, part.piece, rule)),
        )

    def _month_by_month(self, group: Group, rule: Rule) -> Iterator[Piece]:
        monthly = pieces(group, rule, rule.slot, self._monthly)
        return (piece for piece in monthly if not piece.interest and piece.bucket < self._months)

    def _timing_of_instalments(self, group: Group, piece: Piece, rule: Rule) -> tuple[Reals, Reals]:
        """An instalment reprices in the middle of its month, and the last balance on the day it ends or resets."""
        assert piece.ends is not None
        ends = _of_the_piece(piece.ends.astype(np.float64), piece)
        first = np.where(ends <= self._edges[piece.bucket + 1], self._months_to(ends), piece.bucket + 0.5)
        return first, self._interval(group, piece, rule)

    def _interval(self, group: Group, piece: Piece, rule: Rule) -> Reals:
        """The months between a row's repricings, after the first.

        A fixed rate is renewed for its whole term, and a floating one resets as often as the policy's lag says.
        A deposit that is free to be withdrawn before its maturity reprices all the time.
        """
        assert piece.ends is not None
        as_of = self._context.as_of
        lag = self._context.policy.repricing_lag.get(group.head.id)
        days = (piece.ends - as_of).astype(np.float64)
        is_a_derivative = piece.side is not None
        if not is_a_derivative and group.facts["rate_type"] != "floating":
            maturity = group.date("maturity_date")
            start = np.minimum(group.date("start_date"), as_of)
            days = np.where(maturity == NO_DATE, days, maturity - start)
            if rule.slot.schedule and "lock_in_date" in rule.slot.schedule.until:
                locked = group.date("lock_in_date")
                days = np.where((locked == NO_DATE) | (locked < maturity), 0, days)
        elif not is_a_derivative and lag:
            return np.full(len(piece.amounts), float(12 * years(lag)))
        return _of_the_piece(days / _DAYS_IN_A_MONTH, piece)

    def _months_to(self, days: Reals) -> Reals:
        return np.asarray(np.interp(days, self._edges, range(len(self._edges))))

    def _sum_by_timing(self, amounts: Paise, first: Reals, interval: Reals) -> dict[tuple[int, int], int]:
        """The amounts that reprice within the simulation, by first repricing in ticks and by interval in months."""
        within = first < self._months
        ticks = rounded(first[within] * TICKS)
        months = np.clip(rounded(interval[within]), 1, self._months)
        # The two are packed into one number, which numpy can group by.
        span = self._months + 1
        keys, key_of_row = np.unique(ticks * span + months, return_inverse=True)
        sums = np.zeros(len(keys), np.int64)
        np.add.at(sums, key_of_row, amounts[within])
        return {divmod(key, span): paise for key, paise in zip(keys.tolist(), sums.tolist(), strict=True)}


def _of_the_piece(figures: Reals, piece: Piece) -> Reals:
    """Of a figure for each row of a group, those of the piece's rows."""
    return figures if piece.pick is None else figures.take(piece.pick)
