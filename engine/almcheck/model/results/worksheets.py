"""A worksheet, filled."""

from decimal import Decimal
from typing import Literal

from almcheck.model.results.base import Account, Record, Words
from almcheck.model.results.returns import Applicability

# Money is exact rupees, and any other kind a plain number.
Number = Decimal | float
Kind = Literal["money", "per_cent", "number", "count"]


class Range(Record):
    """`value` is null where `missing` leaves it between `low` and `high`. An end that nothing bounds is null."""

    value: Number | None = None
    low: Number | None = None
    high: Number | None = None
    missing: list[Words] = []


class Part(Range):
    """A customer's total, or that of a head, a word or a form's line."""

    id: str
    label: Words
    # Of the line that the rulebook names for it.
    share_pct: float | None = None


class WorksheetLine(Range):
    """Its figure is after any factor. `selects` says which rows it takes."""

    id: str
    label: Words
    number: str = ""
    heading: Words | None = None
    form: Words | None = None
    total: bool = False
    charted: bool = False
    working: bool = False
    kind: Kind = "money"
    citation: Words
    says: Words = ""
    selects: Words | None = None
    formula: str | None = None
    unweighted: Range | None = None
    factor_pct: float | None = None
    # What alm.yaml says that it is, and whether that stands in for it.
    stated: Number | None = None
    as_stated: bool = False
    count: Range | None = None
    parts: list[Part] = []
    # Before any factor, for each of the worksheet's periods.
    by_period: list[Range] = []
    accounts: list[Account] = []


class Worksheet(Applicability):
    """`inputs` are what its formulas name besides lines, under those names."""

    id: str
    title: Words
    citation: Words
    says: Words = ""
    notes: list[Words] = []
    periods: list[str] = []
    lines: list[WorksheetLine]
    inputs: list[WorksheetLine] = []

    def line(self, line_id: str) -> WorksheetLine:
        return {line.id: line for line in self.lines}[line_id]


class RateShockLosses(Record):
    """Rupees by currency and scenario, a loss being positive. One that is known only as a range is null."""

    eve_loss: dict[str, dict[str, Decimal | None]]
    income_loss: dict[str, dict[str, Decimal | None]]
