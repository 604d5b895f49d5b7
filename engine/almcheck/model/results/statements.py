"""The gap statements, with lines down and buckets across, and the balance sheet and duration gap that go with them."""

from __future__ import annotations

from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING, Literal

from almcheck.model.results.base import Account, Money, Record, Words

if TYPE_CHECKING:
    import pandas as pd

# The id of the rate statement's bucket for amounts that never reprice.
NON_SENSITIVE = "non_sensitive"
# The key of the one rate statement, where the rulebook does not separate currencies.
ALL = "ALL"
# The key of the rate statement that pools the currencies that are too small for one of their own.
RESIDUAL = "RESIDUAL"
# An amount for each bucket, by the bucket's id.
Ladder = dict[str, Money]
SideName = Literal["assets", "liabilities", "inflows", "outflows"]


class BucketInfo(Record):
    """A bucket, which is one column of a statement."""

    id: str
    label: Words
    # Its last day. None if it has no end, or is the non-sensitive bucket.
    ends: date | None = None


class Line(Record):
    """A line of the regulator's form. Only lines without `sums` count towards the totals."""

    id: str
    # Its item number on the form.
    number: str = ""
    label: Words
    side: SideName
    # How deeply it is nested under other lines.
    level: int = 0
    # The ids of the lines that it adds up, if it is a subtotal.
    sums: list[str] = []
    # A lettered total of the form, as against a numbered heading.
    is_total: bool = False
    # Projected interest, which the balance sheet does not hold.
    is_interest: bool = False
    amounts: Ladder
    # The ids of the rules that placed amounts on it.
    rules: list[str] = []
    # The largest accounts in each bucket that has any; only on lines without `sums`.
    largest: dict[str, list[Account]] = {}
    # Amount-weighted, where they could be worked out. Coupons and yields are by bucket, in per cent.
    modified_duration: float | None = None
    coupons: dict[str, float] = {}
    yields: dict[str, float] = {}


class Statement(Record):
    """What every statement by buckets has."""

    title: Words
    citation: Words
    buckets: list[BucketInfo]
    lines: list[Line]
    # Assets less liabilities, or inflows less outflows.
    gap: Ladder
    # The running total of the gap. It leaves out the non-sensitive bucket.
    cumulative_gap: Ladder
    # `filed` where there are no positions, and the figures are the lender's own.
    origin: Literal["positions", "filed"] = "positions"

    def frame(self) -> pd.DataFrame:
        """Rupees by side and line, without the lines that add others up, so that columns can be summed."""
        import pandas as pd

        lines = [line for line in self.lines if not line.sums]
        return pd.DataFrame(
            [[float(line.amounts[bucket.id]) for bucket in self.buckets] for line in lines],
            index=pd.MultiIndex.from_tuples([(line.side, line.id) for line in lines], names=["side", "line"]),
            columns=[bucket.id for bucket in self.buckets],
        )


class RateStatement(Statement):
    """A statement of interest rate sensitivity."""

    assets: Ladder
    liabilities: Ladder
    # The currencies that it covers.
    currencies: list[str] = []


class TieOut(Record):
    """The proof that one side of the liquidity statement agrees with the balance sheet.

    Its total should be the balance sheet, plus items off the balance sheet, plus interest, less provisions.
    """

    side: SideName
    balance_sheet: Money
    off_balance_sheet: Money
    # Projected interest.
    interest: Money
    statement_total: Money
    # The statement's total less what it should be.
    difference: Money
    # Those on performing investments, which the statement takes off and the balance sheet does not.
    provisions: Money = Decimal(0)


class LiquidityStatement(Statement):
    """A statement of inflows and outflows, such as that of structural liquidity."""

    inflows: Ladder
    outflows: Ladder
    cumulative_outflows: Ladder
    # The gap in per cent of outflows, with its sign, and then the same for their running totals. None where there are
    # no outflows.
    gap_pct: dict[str, float | None]
    cumulative_gap_pct: dict[str, float | None]
    tie_out: list[TieOut] = []


class Statements(Record):
    """The gap statements of a run."""

    # By currency, or under `RESIDUAL` or `ALL`.
    rate_sensitivity: dict[str, RateStatement] = {}
    structural_liquidity: LiquidityStatement | None = None


class CurrencyShare(Record):
    """The test of whether a currency is large enough for a rate statement of its own."""

    currency: str
    assets: Money
    liabilities: Money
    # The larger of its assets and liabilities, in per cent of the smaller side of the whole balance sheet.
    largest_share: float | None
    # The key of the rate statement that it goes in.
    statement: str


class BalanceSheet(Record):
    """The totals of the balance sheet.

    They are net of provisions on non-performing assets, and leave out derivatives, forex swaps and commitments.
    """

    assets: Money
    liabilities: Money
    # The performing assets that are sensitive to rates.
    earning_assets: Money
    currencies: list[CurrencyShare] = []


class CurrencyDuration(Record):
    """The amounts and durations behind a duration gap."""

    # Rate-sensitive assets, and rate-sensitive liabilities.
    rsa: Money
    rsl: Money
    # The modified duration of each, in years.
    mda: float
    mdl: float


class DurationGap(CurrencyDuration):
    """The modified duration gap, and what a rise in rates does to equity."""

    # `item` measures each row by itself. `grouped` lets one bond, due at the bucket's mid-point, stand for a group.
    method: Literal["grouped", "item"]
    title: Words
    citation: Words
    # The title and source of the form's table of coupons and yields.
    rates_title: Words
    rates_citation: Words
    # The number and label of each figure on the form.
    labels: dict[str, tuple[str, str]] = {}
    # The gap: MDA - MDL x RSL / RSA. None if there are no rate-sensitive assets.
    mdg: float | None
    # By the rise in rates in basis points, such as "200". A loss is negative.
    equity_change: dict[str, Money]
    # The same in per cent of net worth. These and `duration_of_equity` are None without a positive net worth.
    equity_change_pct: dict[str, float | None]
    duration_of_equity: float | None
    # By the key of each rate statement.
    by_currency: dict[str, CurrencyDuration] = {}
    # With the item method: the same book by the grouped method, for comparison.
    grouped: DurationGap | None = None
