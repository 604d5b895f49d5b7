"""Ratios between parts of the balance sheet, on which the Board sets limits."""

from pydantic import Field

from almcheck.rulebook.forms import Side
from almcheck.rulebook.limits import Selection
from almcheck.rulebook.provision import Provision, When


class Stock(Provision):
    """Principal on the balance sheet, chosen by its facts and by its bucket in the liquidity statement."""

    label: str = Field(description="As it would stand inside a sentence.")
    side: Side
    when: When = {}
    but_not: list[Selection] = []
    after: str | None = Field(None, description="Only buckets later than this.")
    up_to: str | None = Field(None, description="Only buckets as far as this.")
    undecided: list[Selection] = Field([], description="Rows that may or may not count, for want of a column.")
    settled_by: str | None = Field(None, description="That column.")


class StockRatio(Provision):
    """Its id is the key under `limits.stock_ratios` in policy.yaml."""

    of: str
    to: str
