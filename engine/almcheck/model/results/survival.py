"""How many days the lender could pay its way, and what its contingency funding would add.

Day 1 is the day after the reporting date. A list by day has 365 entries, and day 1 is the first of them.
"""

from datetime import date
from itertools import accumulate
from typing import Literal

from almcheck.model.results.base import Account, Money, Record, Words

# The id of the case without any stress.
BASE = "base"
# The id of the check on a Board's limit is this, and then the id of its scenario.
CHECK_PREFIX = "board.survival."
# The days that the survival horizon looks ahead.
YEAR = 365
Direction = Literal["inflow", "outflow"]


class DayRange(Record):
    """The fewest and the most days that the lender could last. They are equal if nothing is left open."""

    fewest: int
    most: int


class LineDue(Record):
    """What one line of the liquidity statement brings or takes on one day."""

    line: str
    label: Words
    direction: Direction
    amount: Money
    # The part of `amount` that has no date of its own, and is on this day because of its bucket.
    undated: Money


class FailingDay(Record):
    """The first day on which the running total is below nil."""

    day: int
    date: date
    # How far below nil the running total is at the end of the day.
    short_by: Money
    # The largest first.
    lines: list[LineDue] = []
    # The largest payments that fall due that day by their own dates, before any stress.
    accounts: list[Account] = []


class Need(Record):
    """Further funds that must have arrived by a day."""

    day: int
    date: date
    # All that is needed by then, so each need includes those before it.
    amount: Money


class SourceDrawn(Record):
    """What one source of contingency funding brings in one scenario."""

    id: str
    title: Words | None = None
    # Before the haircut. For a selection of the book, it is what was left to draw or sell on the day.
    amount: Money | None
    haircut_pct: float | None
    day: int | None
    # The least that it brings, and the most.
    brings: Money
    at_most: Money
    # The book's own inflows within the year that are lost by drawing it, such as the coupons of a security sold.
    gives_up: Money
    # Whether it arrives by the day on which the lender would fail without funding. None if there is no such day.
    in_time: bool | None = None
    # Why it brings less than it might seem to, or nothing.
    notes: list[Words] = []
    missing: list[Words] = []
    accounts: list[Account] = []


class Horizon(Record):
    """The base case or one scenario, day by day. Where something is not known, amounts are at their worst."""

    title: Words
    citation: Words
    # The days before the running total is first below nil, or 365. None if that is known only as a range.
    days: int | None
    days_with_funding: int | None
    # These also take in the other readings of doubted rows, while the days above are for the rows as they were read.
    range: DayRange
    range_with_funding: DayRange
    # What would narrow the ranges.
    missing: list[Words] = []
    # The lowest running total of the year, without contingency funding, and its first day.
    lowest: Money | None
    lowest_day: int
    # The fewest days that the Board allows, with the funding.
    limit_days: int | None = None
    fails: FailingDay | None = None
    fails_with_funding: FailingDay | None = None
    sources: list[SourceDrawn] = []
    # What the plan still lacks to last the Board's days, or the year if there is no limit. The earliest comes first.
    needs: list[Need] = []
    inflows: list[Money]
    outflows: list[Money]
    # What the contingency funding adds, less the inflows that it gives up.
    funding: list[Money]
    # What the worst answers to any open questions would add, which is a loss in all. Empty if there are none.
    left_open: list[Money] = []

    def running(self, *, with_funding: bool = False) -> list[Money]:
        """The running total at the end of each day."""
        parts = [self.inflows, [-paid for paid in self.outflows]]
        if self.left_open:
            parts.append(self.left_open)
        if with_funding:
            parts.append(self.funding)
        return list(accumulate(sum(day, Money(0)) for day in zip(*parts, strict=True)))


class Maturity(Record):
    """One account's payment on one day, with any interest that is paid with it."""

    day: int
    date: date
    direction: Direction
    # The label of its line in the liquidity statement.
    label: Words
    account: Account
