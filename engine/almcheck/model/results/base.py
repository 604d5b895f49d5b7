"""What every part of the results shares: money, verdicts and accounts."""

from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, ValidatorFunctionWrapHandler, WrapValidator

from almcheck.model.messages import Text

# Rupees, with exactly two decimals.
Money = Decimal
Status = Literal["pass", "breach", "flag", "not_evaluated"]


def rupees(paise: float | Decimal | Fraction) -> Money:
    return Decimal(round(paise)).scaleb(-2)


def paise(amount: Decimal) -> int:
    return round(amount.scaleb(2))


def _keep_message(given: object, validate: ValidatorFunctionWrapHandler) -> object:
    return given if isinstance(given, Text) else validate(given)


# A string that may be a message. In a field of plain `str`, pydantic would keep a message's English alone.
Words = Annotated[str, WrapValidator(_keep_message)]


class Record(BaseModel):
    # Validators are built on first use, which keeps start-up short.
    model_config = ConfigDict(defer_build=True)


class Account(Record):
    """A position's share of a cell or a finding."""

    id: str
    file: str
    row: int
    amount: Money | None = None
    rule: str | None = None
    note: Words | None = None


class Cure(Record):
    """The smallest extra inflow that would mend a breach, and the days between which it must arrive."""

    amount: Money
    by: date
    not_before: date | None = None


class Check(Record):
    """One verdict. `value` and `limit` are in `unit`; `headroom` is in rupees, and negative past the limit."""

    id: str
    status: Status
    value: int | float | Decimal | None = None
    limit: int | float | Decimal | None = None
    headroom: Money | None = None
    citation: Words
    title: Words
    message: Words
    unit: Literal["percent", "rupees", "days", "rows", "none"] = "none"
    # Whether the limit is the most or the least that the value may be.
    bound: Literal["at_most", "at_least"] | None = None
    bucket: str | None = None
    # For a limit on a worksheet: its line, as worksheet.line.
    line: str | None = None
    # The arithmetic, a step to a line.
    working: list[Words] = []
    # For not_evaluated: the keys or columns that would settle it.
    missing: list[Words] = []
    rules: list[str] = []
    accounts: list[Account] = []
    cure: Cure | None = None
    # The verdict under the regulator's default behaviour, where it differs.
    without_overrides: Status | None = None
    # The ledger's lines whose want of a date decides the verdict.
    undated_lines: list[Account] = []
    # A flag that leaves every verdict in doubt, and the reason for which alm.yaml accepts it.
    grave: bool = False
    accepted: str | None = None
