"""Capital charges for credit and market risk. Each total is rounded once, so its parts may be a paisa out."""

from typing import Literal

from almcheck.model.results.base import Account, Money, Record, Words

Side = Literal["long", "short"]
CapitalStatement = Literal["credit_rwa", "specific_risk", "alternative_charge", "general_market_risk", "deduction"]


class ChargeLine(Record):
    """The rows of one class of exposure that one rule governs, and what they come to."""

    # Which total the line goes into.
    statement: CapitalStatement
    # The id of the class.
    line: str
    label: Words
    side: Side
    rule: str
    citation: Words
    says: Words
    # In per cent. None where it differs from row to row.
    rate: float | None
    rows: int
    exposure: Money
    # The exposure after collateral and deductions.
    base: Money
    # `rate` per cent of `base`. The trail adds up to it.
    amount: Money
    # The largest of its rows.
    largest: list[Account]


class ExposureClass(Record):
    """The credit risk of one class of exposure, over all its rules."""

    id: str
    label: Words
    rows: int
    exposure: Money
    # The exposure after collateral and deductions.
    after_mitigation: Money
    # Risk-weighted assets.
    rwa: Money
    # `rwa` times the minimum capital ratio.
    charge: Money


class LadderBand(Record):
    """One time band of the duration ladder."""

    rule: str
    label: Words
    zone: int
    # The change in yield that the rulebook assumes for this band.
    yield_change: float
    # Each of these two is market value times modified duration times the change in yield.
    long: Money
    short: Money


class Disallowance(Record):
    """The charge on long and short positions that offset each other in the duration ladder."""

    rule: str
    # One zone for an offset within it, or two for an offset between them. Empty for the vertical disallowance, which is
    # of offsets within each band.
    zones: list[int]
    # The amount that was offset.
    matched: Money
    percent: float
    # `percent` of `matched`.
    charge: Money


class DurationLadder(Record):
    """The general market risk of one currency's debt, by the duration method."""

    currency: str
    bands: list[LadderBand]
    # All the longs less all the shorts, without its sign.
    net_position: Money
    disallowances: list[Disallowance]
    # The net position plus the disallowances.
    charge: Money


class TradingBook(Record):
    """The market risk of one part of the trading book."""

    # `hft` (held for trading), `afs` (available for sale) or `equity`.
    id: str
    label: Words
    market_value: Money
    specific_risk: Money
    general_market_risk: Money
    # Only for `afs`: its charge as if it were in the banking book.
    alternative_charge: Money | None = None
    # Specific plus general risk, or the alternative charge where there is one and it is higher.
    charge: Money
    rules: list[str] = []
    # One for each currency.
    ladders: list[DurationLadder] = []


class FundsStep(Record):
    """One step in working out capital funds: what it adds to each tier, or takes off."""

    label: Words
    tier1: Money
    tier2: Money
    rule: str | None = None


class Funds(Record):
    """The lender's capital funds. The steps add up to the two tiers."""

    steps: list[FundsStep]
    tier1: Money
    tier2: Money
    total: Money


class WorkedExposure(Record):
    """One exposure, with the arithmetic of its charge."""

    id: str
    file: str
    row: int
    amount: Money
    # One step in each entry.
    working: list[Words]
    rules: list[str]


class Capital(Record):
    """The capital that the lender needs, and the capital that it has."""

    # Risk-weighted assets for credit risk.
    credit_rwa: Money
    credit_charge: Money
    market_charge: Money
    total_charge: Money
    # What is deducted from capital instead of being weighted.
    deduction: Money
    # The minimum capital ratio, which turns risk-weighted assets into a charge.
    minimum_pct: float
    minimum_citation: Words
    classes: list[ExposureClass]
    market: list[TradingBook]
    # None unless alm.yaml gives them.
    funds: Funds | None
    lines: list[ChargeLine]
    # The largest exposures, as worked examples.
    largest: list[WorkedExposure]
