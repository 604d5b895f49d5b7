"""The survival horizon: how a rulebook asks for it, and the contingency funding that a policy counts on."""

from typing import Annotated, Literal

from pydantic import Field

from almcheck.model.yamlfile import Amount, Percent, Strict
from almcheck.rulebook.provision import Provision, When

# A per cent of a value that is lost in turning it into cash.
Haircut = Annotated[Percent, Field(ge=0, le=100)]
SourceKind = Literal["line", "securities", "other"]


class Rows(Strict):
    when: When = Field(description="The rows, by column: a word, a list of words, or a range such as {over: 8}.")


class LeastPeriod(Provision):
    """How long the text expects a lender to last, with its contingency funding. A shorter time is flagged."""

    scenarios: list[str] = Field(min_length=1, description="The ids of the scenarios that it is for.")
    months: int = Field(0, ge=0, le=11, description="Calendar months, from day 1.")
    days: int = Field(0, ge=0, le=28, description="Calendar days, after any months.")


class SurvivalMethod(Provision):
    """Asks for the liquidity statement day by day."""

    at_hand: list[Rows] = Field([], description="Cash and current accounts. In the first bucket, they are on day 1.")
    least_periods: list[LeastPeriod] = Field([], description="The periods that the text expects a lender to last.")


class FundingSource(Strict):
    """One source of the contingency funding plan."""

    id: str = Field(description="A short name.")
    title: str | None = Field(None, description="What the report calls it.")
    kind: SourceKind | None = Field(None, description="Whether a scenario that cuts lines or prices reaches it.")
    amount: Annotated[Amount, Field(ge=0)] | None = Field(
        None, description="In the unit of alm.yaml. With `when`, it is the most that is taken from the book."
    )
    when: When | None = Field(None, description="Selects the book's own unpledged securities or undrawn lines.")
    haircut_pct: Haircut | None = Field(None, description="Per cent that is lost in raising it.")
    days_to_draw: int | None = Field(None, ge=0, description="The day on which it arrives. Day 1 is the earliest.")

    @property
    def first_day(self) -> int:
        """The day on which it arrives, or the earliest that it could if that is not given."""
        return max(self.days_to_draw or 0, 1)
