"""The liquidity statement's cells, day by day: the part of each that falls due on a date of its own."""

import numpy as np

from almcheck.ladder.schedules import Paise
from almcheck.model.results.survival import YEAR

# A year's bucket may hold a leap day. It is kept, so that the days add up to that bucket.
DAYS_KEPT = YEAR + 1


def no_days() -> Paise:
    """Paise for each day. Index 0 is day 1, which also takes what is already due."""
    return np.zeros(DAYS_KEPT, np.int64)
