"""Which companies a text covers, and the returns that they file."""

from datetime import date
from typing import Literal

from pydantic import Field

from almcheck.model.yamlfile import Amount, Strict
from almcheck.rulebook.provision import Provision, When


class Company(Strict):
    """A company is of this kind if it meets everything that is given."""

    assets_from_crore: Amount | None = None
    positions_from_crore: Amount | None = Field(None, description="Assets by the positions, whatever was last audited.")
    public_deposits_from_crore: Amount | None = None
    deposit_taking: bool | None = None
    core_investment_company: bool | None = None
    housing_finance_company: bool | Literal["unless_denied"] | None = Field(
        None, description="`unless_denied` is for a worksheet that only such a company would ask for."
    )


class Applicable(Provision):
    applies_to: list[Company] = Field([], description="Companies of any of these kinds. Default: all.")


class Scope(Applicable):
    """The companies that the text as a whole covers."""

    when: When = Field(description="The rows that are public deposits, which show that a company takes them.")


class ReservedHead(Applicable):
    """Rows that only some companies can have. It becomes the check `data.<id>`."""

    title: str
    when: When


class Timetable(Strict):
    frequency: Literal["fortnightly", "monthly", "quarterly", "half-yearly"]
    within_days: int | None = Field(None, ge=0, description="Where the text gives the time allowed.")


class Transition(Timetable):
    to: date = Field(description="The last reporting date on this timetable.")


class Deadline(Applicable):
    """The time that another text allows, to the companies that it covers."""

    from_: date = Field(alias="from", description="The first reporting date to which it applies.")
    within_days: int = Field(ge=0)
    fortnight_ends: int | None = Field(None, ge=1, le=27, description="The day on which a month's first one ends.")
    at_month_end: int | None = Field(None, ge=0, description="The days allowed instead, for a period that ends then.")
    at_quarter_end: int | None = Field(None, ge=0)


class Return(Timetable, Applicable):
    title: str
    only_if: str | None = Field(None, description="A condition that no input shows, which leaves the duty open.")
    from_: date | None = Field(None, alias="from", description="The first reporting date to which it applies.")
    at_first: Transition | None = Field(None, description="An easier timetable with which it began.")
    deadline: Deadline | None = None

    def timetable(self, as_of: date) -> Timetable:
        """The timetable that holds for a reporting date."""
        return self.at_first if self.at_first and as_of <= self.at_first.to else self
