"""A worksheet with its figures filled in. That is a return that a rulebook lays out by lines, such as the LCR."""

from decimal import Decimal
from typing import Literal

from almcheck.model.results.base import Account, Record, Words
from almcheck.model.results.returns import Applicability

# Money is exact rupees, and any other kind a plain number.
Number = Decimal | float
Kind = Literal["money", "per_cent", "number", "count"]


class Range(Record):
    """A figure that may be known only within bounds, because the input leaves something blank.

    It has either a `value`, or else `low`, `high` and `missing`. An end that nothing bounds is null.
    """

    value: Number | None = None
    low: Number | None = None
    high: Number | None = None
    # The columns or keys that would settle it.
    missing: list[Words] = []


class Part(Range):
    """One part of a line: the total for a customer, a head, a value of a column or a form's line."""

    id: str
    label: Words
    # In per cent of the line that the rulebook names under `shares_of`.
    share_pct: float | None = None


class WorksheetLine(Range):
    """One line of a worksheet. Its figure is after any factor."""

    id: str
    label: Words
    # Its item number on the form.
    number: str = ""
    # A heading that is printed above it.
    heading: Words | None = None
    # The title of a further form that starts with this line, such as the LCR's public table.
    form: Words | None = None
    # Whether it is printed as a total.
    total: bool = False
    # Whether it is a bar of the chart.
    charted: bool = False
    # Whether it is only a step of the arithmetic, and not on the form.
    working: bool = False
    # Whether its figure for a period takes in the periods before it.
    cumulative: bool = False
    kind: Kind = "money"
    citation: Words
    says: Words = ""
    # Which rows it adds up, in words.
    selects: Words | None = None
    formula: str | None = None
    # Its figure before the factor.
    unweighted: Range | None = None
    # The per cent of it that counts.
    factor_pct: float | None = None
    # The figure that the lender states for it in alm.yaml.
    stated: Number | None = None
    # Whether that figure was used in place of a computed one.
    as_stated: bool = False
    # For a line that keeps only its larger parts: how many they are.
    count: Range | None = None
    parts: list[Part] = []
    # Before any factor, for each of the worksheet's periods.
    by_period: list[Range] = []
    # The largest of its rows.
    accounts: list[Account] = []


class Worksheet(Applicability):
    """One worksheet, such as the LCR."""

    id: str
    title: Words
    citation: Words
    says: Words = ""
    notes: list[Words] = []
    # The labels of its columns, if it divides amounts by when they are due.
    periods: list[str] = []
    lines: list[WorksheetLine]
    # The other figures that its formulas use, such as the lender's NDTL. Each one's id is its name in the formulas.
    inputs: list[WorksheetLine] = []

    def line(self, line_id: str) -> WorksheetLine:
        return {line.id: line for line in self.lines}[line_id]


class RateShockLosses(Record):
    """The losses under the regulator's rate shocks, by currency and then by scenario.

    They are rupees, and a loss is positive. One that is known only as a range is null.
    """

    # The fall in the economic value of equity.
    eve_loss: dict[str, dict[str, Decimal | None]]
    # The fall in net interest income.
    income_loss: dict[str, dict[str, Decimal | None]]
    # The id of the worksheet that holds the flows from which they are worked out.
    worksheet: str | None = None
