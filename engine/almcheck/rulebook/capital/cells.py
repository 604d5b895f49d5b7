"""The entries of a capital rulebook. Each cell of a table is a rule with a condition."""

from typing import Literal, Self

from pydantic import Field, model_validator

from almcheck.model.messages import Message
from almcheck.model.refusal import InvalidValue
from almcheck.model.yamlfile import Strict
from almcheck.rulebook.provision import Provision, When


class Counterparty(Strict):
    id: str
    label: str
    scale: str = "domestic"
    financial: bool = Field(False, description="Whether its capital instruments count towards the limit on holdings.")


class CollateralKind(Strict):
    id: str
    label: str
    scale: str = "domestic"
    issuer: str | None = Field(None, description="The counterparty that it counts as, when lent under a repo.")
    matures: bool = Field(True, description="Whether its date can make a maturity mismatch.")
    takes_consent: bool = Field(False, description="Whether depositor_consent applies to it.")


class RatingScale(Provision):
    grades: dict[str, list[str]] = Field(description="The symbols of each grade that conditions name.")
    unrated: list[str] = []
    ignored: list[str] = Field([], description="Names of agencies, and suffixes.")


class Percentage(Provision):
    percent: float = Field(ge=0)


class Scaling(Provision):
    table_days: int = Field(gt=0, description="The holding period that the tables of haircuts assume.")


class MismatchAdjustment(Provision):
    floor_years: float = Field(ge=0)
    cap_years: float = Field(gt=0)


class HorizontalDisallowance(Percentage):
    zones: list[int] = Field(min_length=1, max_length=2, description="Within one zone, or between two.")


class Refuse(Strict):
    column: str
    problem: str
    remedy: str


class Flag(Strict):
    title: str
    message: str


class TableCell(Provision):
    when: When
    refuse: Refuse | None = Field(None, description="Refuses the rows that it governs.")
    flag: Flag | None = Field(None, description="Flags the rows that it governs.")

    def _exactly_one(self, **outcomes: bool) -> Self:
        """`outcomes` tells, for each key other than `refuse` that decides a cell, whether it is given."""
        outcomes["refuse"] = self.refuse is not None
        if sum(outcomes.values()) != 1:
            remedy = Message("Give one of: {keys}.", keys=", ".join(outcomes))
            raise InvalidValue(Message("needs exactly one outcome"), remedy)
        return self


class Rate(TableCell):
    """A risk weight, or a charge, in per cent."""

    percent: float | None = Field(None, ge=0)
    deduct: bool = False
    own_weight: Literal["any"] | list[float] | None = Field(None, description="Risk weights that lift the refusal.")
    takes_collateral: bool = True

    @model_validator(mode="after")
    def _one_outcome(self) -> Self:
        if self.own_weight and not self.refuse:
            remedy = Message("Say what happens to a row that brings no weight.")
            raise InvalidValue(Message("has own_weight without refuse"), remedy)
        return self._exactly_one(percent=self.percent is not None, deduct=self.deduct)


class Haircut(TableCell):
    percent: float | None = Field(None, ge=0, le=100)
    eligible: bool = True

    @model_validator(mode="after")
    def _one_outcome(self) -> Self:
        return self._exactly_one(percent=self.percent is not None, eligible=not self.eligible)


class Mismatch(TableCell):
    recognised: Literal["fully", "partly", "not"] | None = None

    @model_validator(mode="after")
    def _one_outcome(self) -> Self:
        return self._exactly_one(recognised=self.recognised is not None)


class HoldingPeriod(TableCell):
    days: int = Field(gt=0)


class TimeBand(TableCell):
    label: str
    zone: int
    yield_change: float = Field(ge=0, description="Percentage points.")
