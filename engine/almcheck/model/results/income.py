"""Net interest income month by month, on a balance sheet that stays as it is. A loss is negative."""

from datetime import date

from almcheck.model.results.base import Money, Record, Words


class HeadIncome(Record):
    """What one head holds on one side of the balance sheet, and what it earns or costs."""

    head: str
    label: Words
    is_asset: bool
    on_balance_sheet: bool
    amount: Money
    # A year's, at today's rates. None if some row has no rate, or the head is off the balance sheet.
    interest: Money | None
    repriced_in_a_year: Money
    # How much of a rise in rates reaches its customers, and how much of a fall. Empty unless the policy says.
    pass_through_pct: list[float] = []


class PathIncome(Record):
    """The change in income if rates follow one path."""

    id: str
    title: Words
    citation: Words
    # For each month: how far rates have moved by its end, in basis points.
    shift_bp: list[float]
    # For each month: the change in its income.
    change: list[Money]
    change_by_year: list[Money]
    # For comparison, earnings at risk from the gap statement. Only for a path that is one immediate shift.
    gap_based: Money | None = None


class Income(Record):
    """The simulation of net interest income."""

    citation: Words
    says: Words
    # The last day of each month.
    months: list[date]
    # A month's income at today's rates. None if anything is `missing`, though the changes are still known.
    monthly: Money | None
    missing: list[Words] = []
    heads: list[HeadIncome]
    paths: list[PathIncome]
