"""How far apart a contract's payments are: whole months, or whole weeks.

A `Rhythm` hides the difference from the schedules, which can then step from one payment to the next by adding `period`.
"""

from functools import cache
from typing import NamedTuple

from almcheck.classify.calendar import MONTH, Days, closing_places, dates_at, day_array, places

# A frequency is a number of payments a year. 0 is a single payment, at maturity.
HALF_YEARLY = 2
MONTHLY = 12
BY_MONTHS = (1, 2, 3, 4, 6, 12)
# With the days between payments.
BY_WEEKS = {26: 14, 52: 7}
FREQUENCIES = (0, *BY_MONTHS, *BY_WEEKS)


@cache
def _closing_place(day: int) -> int:
    return int(closing_places(day_array(day))[0])


class Rhythm(NamedTuple):
    """Payments are `period` places apart. By weeks a place is a day number; by months, see `classify.calendar`."""

    period: int
    by_weeks: bool

    @classmethod
    def of(cls, frequency: int) -> "Rhythm":
        if frequency in BY_WEEKS:
            return cls(BY_WEEKS[frequency], by_weeks=True)
        return cls(12 // frequency * MONTH, by_weeks=False)

    @property
    def step(self) -> int:
        """The places in its unit of time: a day, or a month."""
        return 1 if self.by_weeks else MONTH

    def places(self, days: Days) -> Days:
        return days if self.by_weeks else places(days)

    def closing_places(self, day: int | Days) -> int | Days:
        """The latest place that has come by the end of a day."""
        if self.by_weeks:
            return day
        return _closing_place(day) if isinstance(day, int) else closing_places(day)

    def dates_at(self, place: Days) -> Days:
        return place if self.by_weeks else dates_at(place)
