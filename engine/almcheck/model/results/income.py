"""Net interest income month by month, on a balance sheet that stays as it is. A loss is negative."""

from datetime import date

from almcheck.model.results.base import Money, Record, Words


class HeadIncome(Record):
    """One side of a head. `interest` is a year's at today's rates, and null if some row has no rate."""

    head: str
    label: Words
    is_asset: bool
    on_balance_sheet: bool
    amount: Money
    interest: Money | None
    repriced_in_a_year: Money
    # Of a rise and of a fall, where the policy gives them.
    pass_through_pct: list[float] = []


class PathIncome(Record):
    """By month: the shift in rates at its end, and the change in its income."""

    id: str
    title: Words
    citation: Words
    shift_bp: list[float]
    change: list[Money]
    change_by_year: list[Money]
    # Earnings at risk from the gaps, for a path that moves once and at once.
    gap_based: Money | None = None


class Income(Record):
    """`monthly` is the income at today's rates. It is null without what is `missing`; the changes are still known."""

    citation: Words
    says: Words
    months: list[date]
    monthly: Money | None
    missing: list[Words] = []
    heads: list[HeadIncome]
    paths: list[PathIncome]
