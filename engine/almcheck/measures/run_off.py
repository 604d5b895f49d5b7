"""How far a balance fell from each start date, and how regular the dates of its history are."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from statistics import median_low
from typing import NamedTuple

from almcheck.model.messages import Message
from almcheck.model.results.history import Gap
from almcheck.model.tenor import after

# In days.
SHORTEST_MONTH = 28
LONGEST_MONTH = 31
_WEEK = 7
# As `date.weekday` numbers it.
_SUNDAY = 6


class Fall(NamedTuple):
    # The places in the history of a start date, and of the last date within its horizon.
    start: int
    end: int
    # The worst fall between them, in per cent of the starting balance.
    pct: Fraction


def falls(days: Sequence[date], paise: Sequence[int], horizon: str, gaps: Sequence[Gap]) -> list[Fall]:
    """The worst fall from each start date whose horizon ends within the history.

    A start date is skipped if it has no balance, or if no later date lies within its horizon. A horizon of one day
    reaches the next working day, unless a gap lies between them.
    """
    observed = []
    before_a_gap = {gap.after for gap in gaps}
    for start, day in enumerate(days):
        horizon_ends = after(day, horizon)
        if horizon_ends > days[-1]:
            break
        end = bisect_right(days, horizon_ends) - 1
        if (horizon_ends - day).days == 1 and day not in before_a_gap:
            end = start + 1
        if end > start and paise[start]:
            lowest = min(paise[start : end + 1])
            observed.append(Fall(start, end, Fraction(100 * (paise[start] - lowest), paise[start])))
    return observed


def nearest_rank(figures: Sequence[Fraction], percentile: Decimal) -> Fraction:
    """A percentile by the nearest-rank method, which always gives one of the figures."""
    rank = max(math.ceil(percentile * len(figures) / 100), 1)
    return sorted(figures)[rank - 1]


class Spacing(NamedTuple):
    """How far apart the dates of a history are."""

    usual_days: int
    # Two dates that are further apart than this have a gap between them.
    most_days: int
    # Such as "every working day".
    says: str = ""

    def gaps(self, days: Sequence[date]) -> list[Gap]:
        return [
            Gap(after=earlier, before=later)
            for earlier, later in pairwise(days)
            if (later - earlier).days > self.most_days
        ]

    def shows(self, horizon: str) -> bool:
        """Whether a horizon is long enough to reach from one date to the next."""
        # From 1 July, a month is at its longest.
        start = date(2001, 7, 1)
        return self.usual_days <= (after(start, horizon) - start).days


def spacing_of(days: Sequence[date], closed_days: int) -> Spacing:
    """`closed_days` is the longest run of holidays that is not taken for a gap."""
    usual = median_low([(later - earlier).days for earlier, later in pairwise(days)] or [1])
    if SHORTEST_MONTH <= usual <= LONGEST_MONTH:
        return Spacing(LONGEST_MONTH, LONGEST_MONTH + closed_days, Message("every month"))
    if usual > 1:
        return Spacing(usual, usual + min(closed_days, usual - 1), Message("every {number} days", number=usual))
    # A daily history that has at least half of its Sundays is of calendar days, and may leave no day out.
    sundays = sum(day.weekday() == _SUNDAY for day in days)
    if 2 * _WEEK * sundays >= len(days):
        return Spacing(1, 1, Message("every day"))
    return Spacing(1, 1 + closed_days, Message("every working day"))
