"""The liquidity statement's cells, day by day: the part of each that falls due on a date of its own.

Only buckets that begin within the year are kept by day.
"""

from collections.abc import Hashable, Mapping
from typing import TypeVar

import numpy as np

from almcheck.ladder.schedules import Paise
from almcheck.model.results.survival import YEAR

# One more than the year has. The last takes whatever such a bucket holds beyond day 365, as when it has a leap day.
# So the days add up to every bucket that begins within the year.
DAYS_KEPT = YEAR + 1
Key = TypeVar("Key", bound=Hashable)


def no_days() -> Paise:
    """Paise for each day. Index 0 is day 1, which also takes what is already due."""
    return np.zeros(DAYS_KEPT, np.int64)


def exchanged_days(
    book: Mapping[Key, Paise], removed: Mapping[Key, Paise], added: Mapping[Key, Paise]
) -> dict[Key, Paise]:
    """A book's sums by day, with those of some rows taken out and others put in."""
    by_day = dict(book)
    for sums, sign in ((removed, -1), (added, 1)):
        for cell, paise in sums.items():
            by_day[cell] = by_day.get(cell, no_days()) + sign * paise
    return by_day
