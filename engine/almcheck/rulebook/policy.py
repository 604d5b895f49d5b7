"""policy.yaml: the lender's own limits and assumptions."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from almcheck.rulebook.forms import StatementId
from almcheck.rulebook.rules import Split
from almcheck.rulebook.stresses import Scenario
from almcheck.tenor import Tenor
from almcheck.yamlfile import Day, Percent, Strict

Share = Annotated[Percent, Field(ge=0)]


class Approval(Strict):
    by: str
    date: Day | None = None
    reference: str | None = None
    document: str | None = Field(None, description="The minutes, which go into an inspection pack.")


class Study(Strict):
    from_: Day = Field(alias="from")
    to: Day
    reviewed: Day | None = None
    document: str | None = Field(None, description="The study, which goes into an inspection pack.")


class Behaviour(Strict):
    """Replaces the rulebook's slotting of one head."""

    split: Split | None = Field(None, description="Per cent by bucket, for every statement that has those buckets.")
    splits: dict[StatementId, Split] = Field({}, description="A split for one statement alone.")
    study: Study | None = None
    approved: Approval | None = None

    @model_validator(mode="after")
    def _has_a_split(self) -> Self:
        if not (self.split or self.splits):
            raise ValueError("has no split; give per cent by bucket under `split`")
        return self


class ShockLimit(Strict):
    shock_bp: int = Field(gt=0)
    max_pct: Share


class RateGapLimit(Strict):
    base: Literal["total_assets", "earning_assets", "net_worth"]
    max_pct: dict[str, Share]


class Limits(Strict):
    equity_fall: ShockLimit | None = Field(None, description="Per cent of net worth, in the worse direction.")
    earnings_at_risk: ShockLimit | None = Field(None, description="Per cent of net interest income, likewise.")
    rate_gap: RateGapLimit | None = None
    mismatch: dict[str, Share] = Field({}, description="A bucket's negative gap, per cent of its outflows.")
    cumulative_mismatch: dict[str, Share] = Field({}, description="The same, of the running totals.")


class Policy(Strict):
    approved: Approval | None = None
    repricing_lag: dict[str, Tenor] = Field({}, description="By head, for floating rows that have no reset_date.")
    project_interest: bool = Field(True, description="Whether liquidity statements count future interest.")
    behaviour: dict[str, Behaviour] = {}
    limits: Limits = Limits.model_construct()
    stresses: list[Scenario] = Field(
        [], description="Run beside the rulebook's; one with the same id replaces its own."
    )
