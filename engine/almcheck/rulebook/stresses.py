"""Stress scenarios, as a rulebook declares them and a policy adds to them."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from almcheck.model.messages import Message, WithPageWording
from almcheck.model.refusal import InvalidValue
from almcheck.model.yamlfile import Percent, Strict
from almcheck.rulebook.forms import RATE, StatementId
from almcheck.rulebook.limits import Shock
from almcheck.rulebook.provision import Provision, When
from almcheck.rulebook.survival import Haircut, SourceKind


class Move(Strict):
    """Takes a share of some rows' amounts out of a run of buckets, and puts it in another."""

    statement: StatementId = Field(RATE, description="The statement in which amounts move.")
    when: When = Field(description="The rows, by column: a word, a list of words, or a range such as {over: 8}.")
    after: str | None = Field(None, description="Only from buckets later than this.")
    up_to: str | None = Field(None, description="Only from buckets as far as this.")
    share_pct: Annotated[Percent, Field(gt=0, le=100)] = Field(description="How much moves.")
    to: str = Field(description="The bucket that it moves to. `first` and `last` name the end buckets.")
    interest: Literal["stays", "moves", "lapses"] = Field("stays", description="The same share of projected interest.")


class Scenario(Strict):
    id: str = Field(description="A short name.")
    title: str = Field(description="What the report calls it.")
    shock_bp: Shock | dict[str, Shock] | None = Field(
        None, description="A rise in all rates, or one for each bucket named. A fall is negative."
    )
    moves: list[Move] = Field([], description="Amounts that change their bucket.")
    plan_cut_pct: dict[SourceKind, Haircut] = Field(
        {},
        description="By kind of source: the per cent of the contingency funding that is lost, after its own haircut.",
    )

    @model_validator(mode="after")
    def _does_something(self) -> Self:
        if self.shock_bp is None and not self.moves:
            raise InvalidValue(
                WithPageWording(
                    Message("changes nothing; give it shock_bp or moves"),
                    on_page=Message("changes nothing; give it a change in rates, or an amount that moves"),
                )
            )
        return self


class Stress(Scenario, Provision):
    pass
