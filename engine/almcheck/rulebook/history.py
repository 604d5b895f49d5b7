"""A rulebook's methods for what goes beyond one date: run-off, studies, income under paths of rates, and trends."""

from typing import Annotated

from pydantic import Field, field_validator

from almcheck.model.messages import Message
from almcheck.model.refusal import InvalidValue
from almcheck.model.tenor import Tenor, years
from almcheck.model.yamlfile import Percent, Strict
from almcheck.rulebook.limits import Shock
from almcheck.rulebook.provision import Provision

Count = Annotated[int, Field(ge=1)]
Portion = Annotated[Percent, Field(gt=0, le=100)]


class RunOffMethod(Provision):
    """How run-off is measured on past balances, and when they are too poor to show it."""

    percentile: Annotated[Percent, Field(ge=50, le=100)] = Field(description="For an asset, 100 less this.")
    least_history: Tenor
    least_starts: Count = Field(description="Start dates that a horizon must have.")
    least_horizons: Count = Field(description="How many times over the history must hold a horizon.")
    ends_within: Tenor = Field(description="The last balance may be no older than this on the reporting date.")
    closed_days: Count = Field(description="The most days in a row that a file of working days may leave out.")
    most_gone_pct: Portion = Field(
        description="A dump is in doubt if more than this left early, or is absent, in a month."
    )


class StudyMethod(Provision):
    least_history: Tenor
    horizon: Tenor = Field(description="What runs off within this is volatile. The rest goes to the next bucket.")


class RatePath(Strict):
    id: str = Field(description="A short name.")
    title: str = Field(description="What the report calls it.")
    shift_bp: dict[Tenor, Shock] = Field(
        min_length=1,
        description="The rise in all rates by each time, from nothing at 0d unless that is given. It runs in a "
        "straight line between them, and stays at the last.",
    )

    @field_validator("shift_bp")
    @classmethod
    def _has_each_time_once(cls, shifts: dict[str, int]) -> dict[str, int]:
        if len(set(map(years, shifts))) < len(shifts):
            raise InvalidValue(Message("gives one time twice"), Message("Keep one."))
        return shifts


class IncomeMethod(Provision):
    paths: list[RatePath]


class Jumps(Provision):
    """A figure that moves at a period's end, and moves back after it."""

    least_pct: Portion = Field(description="The least move, per cent of the limit.")
    reversal_pct: Portion = Field(description="The least share of the move that the next run undoes.")
    within_days: Count = Field(description="A period's end is its last run in so many last days.")


class Averaging(Provision):
    """A worksheet whose `averaged` form is disclosed as a quarter's average."""

    worksheet: str
    observations: Count
