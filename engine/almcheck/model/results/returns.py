"""What a rulebook asks for beyond its two gap statements: other returns, ratios and disclosures."""

from datetime import date
from typing import Literal

from almcheck.model.results.base import Money, Record, Words
from almcheck.model.results.return_workbook import FilledReturn
from almcheck.model.results.statements import Ladder, LiquidityStatement, Statement


class Applicability(Record):
    """Whether a requirement applies to this lender."""

    # None if that is not known.
    applies: bool | None
    reason: Words
    # The keys of alm.yaml that would settle it.
    missing: list[Words] = []


class Weighted(Record):
    """A line of the coverage ratio: an amount, and the per cent of it that counts."""

    id: str
    label: Words
    citation: Words | None = None
    amount: Money
    weight_pct: float
    weighted: Money


class LiquidityCoverage(Applicability):
    """The liquidity coverage ratio, in the shape that it had before there were worksheets."""

    title: Words
    citation: Words
    # The last day of the period of stress.
    ends: date
    liquid_assets: list[Weighted]
    # Statutory holdings above the most that may count. They come off the stock.
    over_statutory_cap: Money
    stock: Money
    outflows: list[Weighted]
    inflows: list[Weighted]
    stressed_outflows: Money
    stressed_inflows: Money
    inflow_cap_pct: float
    inflow_cap: Money
    net_outflows: Money
    # In per cent. None if there are no net outflows.
    ratio: float | None
    # The amount of the rows that could not be classed. They count neither as liquid assets nor as inflows.
    in_doubt: Money
    notes: list[Words] = []


class StockRatio(Record):
    """A ratio of two balances: `amount` as a per cent of `base`."""

    id: str
    title: Words
    citation: Words
    amount: Money
    base: Money
    # None where the base is nil, or where what is `missing` leaves an amount unknown.
    value: float | None
    missing: list[Words] = []


class DynamicLiquidity(LiquidityStatement):
    """The short-term liquidity statement that includes the lender's projections of new business."""

    # Projections dated after the last bucket, which are left out.
    projected_later: Money


class MaturityPattern(Statement):
    """The maturity table that is published in the notes to the accounts."""

    assets: Ladder
    liabilities: Ladder


class CapitalRatio(Record):
    """Capital, in per cent of risk-weighted assets."""

    citation: Words
    crar: float
    tier1: float | None = None
    tier2: float | None = None


class Exposure(Record):
    """One kind of exposure to real estate."""

    id: str
    label: Words
    amount: Money | None


class RealEstate(Record):
    """The disclosure of exposure to real estate."""

    citation: Words
    # Whether the figures come from the positions, or are stated under `company` in alm.yaml.
    origin: Literal["positions", "company"]
    kinds: list[Exposure]
    total: Money
    # Loans that have no kind, where the figures come from the positions.
    unmarked: Money | None = None


class ReturnDue(Applicability):
    """When a return must next be filed. That is the first one drawn up on or after the reporting date."""

    id: str
    title: Words
    citation: Words
    frequency: str
    # The date as of which it is drawn up.
    period_ends: date | None
    # The last day for filing it. None where that is not known.
    due: date | None
    note: Words | None = None


class Unprepared(Record):
    """A statement that the regulator asks for, and that could not be prepared from this input."""

    id: str
    title: Words
    citation: Words
    # What the input would need.
    missing: list[Words]


class Returns(Record):
    """The other returns and ratios. `Results` inherits these fields, so they stand at its top level."""

    liquidity_coverage: LiquidityCoverage | None = None
    stock_ratios: list[StockRatio] = []
    dynamic_liquidity: DynamicLiquidity | None = None
    maturity_pattern: MaturityPattern | None = None
    capital_ratio: CapitalRatio | None = None
    real_estate: RealEstate | None = None
    returns: list[ReturnDue] = []
    # Only where alm.yaml asks for it; otherwise results.json has no such key.
    return_workbook: FilledReturn | None = None
    unprepared: list[Unprepared] = []


Supplements = Returns  # Its name when released.
