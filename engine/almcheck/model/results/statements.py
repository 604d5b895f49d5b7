"""The statements of a return: lines down, buckets across."""

from __future__ import annotations

from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING, Literal

from almcheck.model.results.base import Account, Money, Record, Words

if TYPE_CHECKING:
    import pandas as pd

NON_SENSITIVE = "non_sensitive"
ALL = "ALL"
RESIDUAL = "RESIDUAL"
Ladder = dict[str, Money]
SideName = Literal["assets", "liabilities", "inflows", "outflows"]


class BucketInfo(Record):
    id: str
    label: Words
    ends: date | None = None


class Line(Record):
    """A line of the regulator's form. One with `sums` adds up those lines; only the others count towards totals."""

    id: str
    number: str = ""
    label: Words
    side: SideName
    level: int = 0
    sums: list[str] = []
    # A lettered total of the form, as against a numbered heading.
    is_total: bool = False
    # Projected interest, which the balance sheet does not hold.
    is_interest: bool = False
    amounts: Ladder
    rules: list[str] = []
    # The largest accounts in each bucket that has any; only on lines without `sums`.
    largest: dict[str, list[Account]] = {}
    # Amount-weighted, where they could be worked out. Coupons and yields are by bucket, in per cent.
    modified_duration: float | None = None
    coupons: dict[str, float] = {}
    yields: dict[str, float] = {}


class Statement(Record):
    title: Words
    citation: Words
    buckets: list[BucketInfo]
    lines: list[Line]
    gap: Ladder
    # Over the time buckets only.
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
    assets: Ladder
    liabilities: Ladder
    currencies: list[str] = []


class TieOut(Record):
    """One side of the liquidity statement against the balance sheet: total = balance sheet + the other two.

    `provisions` are those on performing investments, which the statement takes off and the balance sheet does not.
    """

    side: SideName
    balance_sheet: Money
    off_balance_sheet: Money
    interest: Money
    statement_total: Money
    difference: Money
    provisions: Money = Decimal(0)


class LiquidityStatement(Statement):
    inflows: Ladder
    outflows: Ladder
    cumulative_outflows: Ladder
    # Signed per cent of outflows; null where there are none.
    gap_pct: dict[str, float | None]
    cumulative_gap_pct: dict[str, float | None]
    tie_out: list[TieOut] = []


class Statements(Record):
    rate_sensitivity: dict[str, RateStatement] = {}
    structural_liquidity: LiquidityStatement | None = None


class CurrencyShare(Record):
    """The test of whether a currency has a statement of its own. Shares are per cent of the balance sheet."""

    currency: str
    assets: Money
    liabilities: Money
    largest_share: float | None
    statement: str


class BalanceSheet(Record):
    """Net of non-performing provisions, and without derivatives, forex swaps and commitments."""

    assets: Money
    liabilities: Money
    earning_assets: Money
    currencies: list[CurrencyShare] = []


class CurrencyDuration(Record):
    rsa: Money
    rsl: Money
    mda: float
    mdl: float


class DurationGap(CurrencyDuration):
    """Shock keys are rises in basis points. Figures that need net worth are null or empty without it."""

    method: Literal["grouped", "item"]
    title: Words
    citation: Words
    # Of the table of coupons and yields.
    rates_title: Words
    rates_citation: Words
    # The number and label of each figure on the form.
    labels: dict[str, tuple[str, str]] = {}
    mdg: float | None
    equity_change: dict[str, Money]
    equity_change_pct: dict[str, float | None]
    duration_of_equity: float | None
    by_currency: dict[str, CurrencyDuration] = {}
    # With the item method: the same book by the mid-point method.
    grouped: DurationGap | None = None
