"""Capital charges. Each total is rounded once, so its parts may differ from it by a paisa."""

from typing import Literal

from almcheck.model.results.base import Account, Money, Record, Words

Side = Literal["long", "short"]
CapitalStatement = Literal["credit_rwa", "specific_risk", "alternative_charge", "general_market_risk", "deduction"]


class ChargeLine(Record):
    """The rows of one class that one rule governs. `amount` is `rate` per cent of `base`, and the trail adds up to it.

    `rate` is null where it differs from row to row. `base` is the exposure after collateral and deductions.
    """

    statement: CapitalStatement
    line: str
    label: Words
    side: Side
    rule: str
    citation: Words
    says: Words
    rate: float | None
    rows: int
    exposure: Money
    base: Money
    amount: Money
    largest: list[Account]


class ExposureClass(Record):
    id: str
    label: Words
    rows: int
    exposure: Money
    after_mitigation: Money
    rwa: Money
    charge: Money


class LadderBand(Record):
    """`long` and `short` are market value times modified duration times the change in yield."""

    rule: str
    label: Words
    zone: int
    yield_change: float
    long: Money
    short: Money


class Disallowance(Record):
    rule: str
    zones: list[int]
    matched: Money
    percent: float
    charge: Money


class DurationLadder(Record):
    """The disallowance with no zones is the vertical one."""

    currency: str
    bands: list[LadderBand]
    net_position: Money
    disallowances: list[Disallowance]
    charge: Money


class TradingBook(Record):
    """`charge` is specific plus general risk, or the alternative charge where there is one and it is higher."""

    id: str
    label: Words
    market_value: Money
    specific_risk: Money
    general_market_risk: Money
    alternative_charge: Money | None = None
    charge: Money
    rules: list[str] = []
    ladders: list[DurationLadder] = []


class FundsStep(Record):
    label: Words
    tier1: Money
    tier2: Money
    rule: str | None = None


class Funds(Record):
    """The steps add up to the two tiers."""

    steps: list[FundsStep]
    tier1: Money
    tier2: Money
    total: Money


class WorkedExposure(Record):
    id: str
    file: str
    row: int
    amount: Money
    working: list[Words]
    rules: list[str]


class Capital(Record):
    """`funds` is null unless alm.yaml gives them. `minimum_pct` turns risk-weighted assets into a charge."""

    credit_rwa: Money
    credit_charge: Money
    market_charge: Money
    total_charge: Money
    deduction: Money
    minimum_pct: float
    minimum_citation: Words
    classes: list[ExposureClass]
    market: list[TradingBook]
    funds: Funds | None
    lines: list[ChargeLine]
    largest: list[WorkedExposure]
