"""What a rulebook asks for beyond its two statements."""

from datetime import date
from typing import Literal

from almcheck.model.results.base import Money, Record, Words
from almcheck.model.results.return_workbook import FilledReturn
from almcheck.model.results.statements import Ladder, LiquidityStatement, Statement


class Applicability(Record):
    """Whether a provision covers this company. `applies` is null where `missing` keys would settle it."""

    applies: bool | None
    reason: Words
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
    """Rows in doubt count neither as liquid assets nor as inflows. `ratio` is null with no net outflows."""

    title: Words
    citation: Words
    ends: date
    liquid_assets: list[Weighted]
    over_statutory_cap: Money
    stock: Money
    outflows: list[Weighted]
    inflows: list[Weighted]
    stressed_outflows: Money
    stressed_inflows: Money
    inflow_cap_pct: float
    inflow_cap: Money
    net_outflows: Money
    ratio: float | None
    in_doubt: Money
    notes: list[Words] = []


class StockRatio(Record):
    """`value` is per cent. It is null where the base is nothing, or `missing` leaves an amount open."""

    id: str
    title: Words
    citation: Words
    amount: Money
    base: Money
    value: float | None
    missing: list[Words] = []


class DynamicLiquidity(LiquidityStatement):
    # Projections dated after the last bucket, which are left out.
    projected_later: Money


class MaturityPattern(Statement):
    assets: Ladder
    liabilities: Ladder


class CapitalRatio(Record):
    """Ratios are per cent of risk-weighted assets."""

    citation: Words
    crar: float
    tier1: float | None = None
    tier2: float | None = None


class Exposure(Record):
    id: str
    label: Words
    amount: Money | None


class RealEstate(Record):
    citation: Words
    origin: Literal["positions", "company"]
    kinds: list[Exposure]
    total: Money
    # Loans that have no kind, where the figures come from the positions.
    unmarked: Money | None = None


class ReturnDue(Applicability):
    """The first such return drawn up on or after the reporting date."""

    id: str
    title: Words
    citation: Words
    frequency: str
    period_ends: date | None
    due: date | None
    note: Words | None = None


class Unprepared(Record):
    """A statement that the text asks for, and that the input does not allow."""

    id: str
    title: Words
    citation: Words
    missing: list[Words]


class Returns(Record):
    """These fields stand at the top level of the results."""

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
