"""How far a balance fell from each start date, and how regular its dates are."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from statistics import median_low
from typing import NamedTuple

from almcheck.model.results.history import Gap
from almcheck.model.tenor import after

_WEEK, _SUNDAY, SHORTEST_MONTH, LONGEST_MONTH = 7, 6, 28, 31


class Fall(NamedTuple):
    """The places of a start date and of the last date within its horizon, and the worst fall in per cent."""

    start: int
    end: int
    pct: Fraction


def falls(days: Sequence[date], paise: Sequence[int], horizon: str, gaps: Sequence[Gap]) -> list[Fall]:
    """From each start whose horizon lies within the dates. One with no balance, or no later date by then, has none.

    One day after a working day is the next working day, unless a gap lies between them.
    """
    found, before_a_gap = [], {gap.after for gap in gaps}
    for start, day in enumerate(days):
        if (edge := after(day, horizon)) > days[-1]:
            break
        end = bisect_right(days, edge) - 1
        if (edge - day).days == 1 and day not in before_a_gap:
            end = start + 1
        if end > start and paise[start]:
            lowest = min(paise[start : end + 1])
            found.append(Fall(start, end, Fraction(100 * (paise[start] - lowest), paise[start])))
    return found


def nearest_rank(figures: Sequence[Fraction], percentile: Decimal) -> Fraction:
    return sorted(figures)[max(math.ceil(percentile * len(figures) / 100), 1) - 1]


class Spacing(NamedTuple):
    """The usual days from one date to the next, the most that is no gap, and how that is said."""

    usual: int
    most: int
    says: str

    def gaps(self, days: Sequence[date]) -> list[Gap]:
        return [Gap(after=one, before=other) for one, other in pairwise(days) if (other - one).days > self.most]

    def shows(self, horizon: str) -> bool:
        """Whether a horizon is long enough to hold a later date. From 1 July, a month is at its longest."""
        start = date(2001, 7, 1)
        return self.usual <= (after(start, horizon) - start).days


def spacing(days: Sequence[date], closed_days: int) -> Spacing:
    """A daily file that has most of its Sundays is of calendar days, and may leave none out."""
    usual = median_low([(other - one).days for one, other in pairwise(days)] or [1])
    if SHORTEST_MONTH <= usual <= LONGEST_MONTH:
        return Spacing(LONGEST_MONTH, LONGEST_MONTH + closed_days, "every month")
    if usual > 1:
        return Spacing(usual, usual + min(closed_days, usual - 1), f"every {usual} days")
    if 2 * _WEEK * sum(day.weekday() == _SUNDAY for day in days) >= len(days):
        return Spacing(1, 1, "every day")
    return Spacing(1, 1 + closed_days, "every working day")
