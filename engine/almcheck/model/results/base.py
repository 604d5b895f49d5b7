"""What every part of the results shares: the types of money and text, a check, and a listed account."""

from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, ValidatorFunctionWrapHandler, WrapValidator, model_validator

from almcheck.model.messages import Text

# Rupees, with exactly two decimals.
Money = Decimal
Status = Literal["pass", "breach", "flag", "not_evaluated"]
# A status as a reader is told it. A pass that had nothing to test is not called a pass.
Verdict = Status | Literal["nothing_to_test"]
# What a check tests. Reports count each apart.
Subject = Literal["regulator_limit", "board_limit", "filed_return", "policy", "data", "other"]
LIMITS: tuple[Subject, ...] = ("regulator_limit", "board_limit")
# By the first part of a check's id. Any other id is that of a limit in the rulebook.
_SUBJECTS: dict[str, Subject] = {
    "board": "board_limit",
    "reconciliation": "filed_return",
    "recast": "filed_return",
    "policy": "policy",
    "backtest": "policy",
    "data": "data",
    "disclosure": "other",
    "dynamic_liquidity": "other",
    "income_simulation": "other",
    "rulebook": "other",
    "study": "other",
    "survival": "other",
    "survival_period": "other",
    "trend": "other",
    "warning": "other",
}


def subject_of(check_id: str) -> Subject:
    return _SUBJECTS.get(check_id.partition(".")[0], "regulator_limit")


def rupees(paise: float | Decimal | Fraction) -> Money:
    """The engine counts in paise, and the results are in rupees. This rounds to the nearest paisa."""
    return Decimal(round(paise)).scaleb(-2)


def paise(amount: Decimal) -> int:
    return round(amount.scaleb(2))


def _keep_message(given: object, validate: ValidatorFunctionWrapHandler) -> object:
    return given if isinstance(given, Text) else validate(given)


# Text for a reader, which may be a `Message` and so can be translated. In a field of plain `str`, pydantic would keep
# only a message's English. Any plain string is allowed too.
Words = Annotated[str, WrapValidator(_keep_message)]


class Record(BaseModel):
    """The base of every record in the results. It is a pydantic model, so a default such as `[]` is not shared."""

    # Validators are built on first use, which keeps start-up short.
    model_config = ConfigDict(defer_build=True)


class Account(Record):
    """One row of an input file, as it is listed behind a figure or a finding."""

    # Its account number, or the row's own text if it has none.
    id: str
    file: str
    row: int
    # As much of the row as falls in that figure or finding.
    amount: Money | None = None
    # The id of the rule that placed it.
    rule: str | None = None
    note: Words | None = None


class Cure(Record):
    """The smallest extra inflow that would mend a breach, and the days between which it must arrive."""

    amount: Money
    # The last day on which it would help.
    by: date
    # The first such day. None if any earlier day will do.
    not_before: date | None = None


class Measured(Record):
    """The figure that a limit tests, where that is neither a gap nor a line of a worksheet."""

    name: Literal["earnings_change", "equity_change", "holding"]
    # Rupees. A loss is negative.
    amount: Money
    # The rise in rates, in basis points.
    shock_bp: int | None = None
    # Where the limit is on one book alone: `banking`.
    book: str | None = None


class Check(Record):
    """One test, such as a limit, and its verdict. `value` and `limit` are in `unit`, but `headroom` is rupees."""

    id: str
    status: Status
    # Unless it is given, as it was not before 0.6, it follows from the id.
    subject: Subject = "other"
    # True for a pass that examined nothing, such as a check of schedules in a book that has none. Its status stays
    # `pass`, so that it changes no exit code, but no report counts it as one.
    nothing_to_test: bool = False
    # The figure that was tested.
    value: int | float | Decimal | None = None
    limit: int | float | Decimal | None = None
    # How far the figure is inside the limit. It is negative past the limit.
    headroom: Money | None = None
    citation: Words
    # What the cited paragraph requires, in the rulebook's words. None where the rulebook has none for it.
    says: Words | None = None
    title: Words
    message: Words
    # The unit of `value` and `limit`.
    unit: Literal["percent", "rupees", "days", "rows", "none"] = "none"
    # Whether the limit is the most or the least that the value may be.
    bound: Literal["at_most", "at_least"] | None = None
    # For a limit on one bucket: that bucket's id.
    bucket: str | None = None
    # For a limit on a worksheet: its line, as worksheet.line.
    line: str | None = None
    # For a limit on earnings, on equity or on holdings: what was measured.
    measure: Measured | None = None
    # The arithmetic, one step in each entry.
    working: list[Words] = []
    # For not_evaluated: the keys or columns that would settle it.
    missing: list[Words] = []
    # The ids of the rules behind the figure.
    rules: list[str] = []
    accounts: list[Account] = []
    cure: Cure | None = None
    # The verdict if the regulator's slotting replaced the policy's, where that verdict is different.
    without_overrides: Status | None = None
    # Ledger lines that are taken as due at once because they have no date, where that decides the verdict.
    undated_lines: list[Account] = []
    # The keys of the policy on which it rests, and which were proposed from a document and are not yet confirmed.
    unconfirmed: list[str] = []
    # True for a flag on the data that leaves every verdict in doubt.
    grave: bool = False
    # The lender's reason for accepting that flag, from `accept` in alm.yaml.
    accepted: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _with_subject(cls, given: Any) -> Any:
        if isinstance(given, dict) and not given.get("subject"):
            return given | {"subject": subject_of(str(given.get("id")))}
        return given

    @property
    def verdict(self) -> Verdict:
        return "nothing_to_test" if self.status == "pass" and self.nothing_to_test else self.status
