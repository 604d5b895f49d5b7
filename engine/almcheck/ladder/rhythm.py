"""How far apart a contract's payments are: whole months, or whole weeks."""

from functools import cache
from typing import NamedTuple

from almcheck.ladder.calendar import MONTH, Days, closing_places, dates_at, one, places

BY_MONTHS = (1, 2, 3, 4, 6, 12)
# The days between payments, by payments a year.
BY_WEEKS = {26: 14, 52: 7}


@cache
def _closing_place(day: int) -> int:
    return int(closing_places(one(day))[0])


class Rhythm(NamedTuple):
    """Payments are `period` places apart. By weeks a date's place is its day; by months, see `calendar.places`."""

    period: int
    by_weeks: bool

    @classmethod
    def of(cls, frequency: int) -> "Rhythm":
        return cls(BY_WEEKS[frequency], True) if frequency in BY_WEEKS else cls(12 // frequency * MONTH, False)

    @property
    def step(self) -> int:
        """The places in the least time that it tells apart: a day, or a month."""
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
