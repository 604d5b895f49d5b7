"""Stress scenarios, as a rulebook declares them and a policy adds to them."""

from decimal import Decimal
from functools import cached_property
from typing import Annotated, Literal, Self

from pydantic import Field, PrivateAttr, model_validator

from almcheck.model.messages import Message, WithPageWording
from almcheck.model.refusal import InvalidValue
from almcheck.model.yamlfile import Amount, Percent, Strict
from almcheck.rulebook.forms import LIQUIDITY, RATE, StatementId
from almcheck.rulebook.limits import Shock
from almcheck.rulebook.provision import Provision, When
from almcheck.rulebook.survival import Haircut, Rows, SourceKind

Portion = Annotated[Percent, Field(gt=0, le=100)]
MOST_RECALLING = 1000


class Move(Strict):
    """Takes a share of some rows' amounts out of a run of buckets, and puts it in another."""

    statement: StatementId = Field(RATE, description="The statement in which amounts move.")
    when: When = Field(description="The rows, by column: a word, a list of words, or a range such as {over: 8}.")
    after: str | None = Field(None, description="Only from buckets later than this.")
    up_to: str | None = Field(None, description="Only from buckets as far as this.")
    share_pct: Portion = Field(description="How much moves.")
    to: str = Field(description="The bucket that it moves to. `first` and `last` name the end buckets.")
    interest: Literal["stays", "moves", "lapses"] = Field("stays", description="The same share of projected interest.")
    of_whole: bool = Field(
        False,
        description="Where a commitment's amount is only its expected drawing, that share of the rest is drawn too.",
    )


class Withdrawal(Rows):
    """A share of the inflows from some rows, such as undrawn lines of credit, never comes."""

    share_pct: Portion = Field(description="How much is withdrawn.")


class Recall(Rows):
    """The customers who are owed most on some rows ask for their money early."""

    largest: int = Field(ge=1, le=MOST_RECALLING, description="How many customers.")
    rows_from_crore: Annotated[Amount, Field(gt=0)] | None = Field(
        None, description="Only rows of at least this many crore of rupees count."
    )
    share_pct: Portion = Field(description="How much of their principal they recall.")
    to: str = Field(description="The bucket of the liquidity statement in which it is repaid.")

    @cached_property
    def selection(self) -> str:
        """The same for recalls that choose among the same rows."""
        return self.model_dump_json(include={"when", "rows_from_crore"})


class Sale(Rows):
    """Securities are sold for less than they are worth. Pledged and statutory ones never are."""

    share_pct: Portion = Field(Decimal(100), description="How much is sold.")
    haircut_pct: Haircut = Field(description="Per cent of the value that is lost.")
    to: str | None = Field(
        None,
        description="The bucket of the liquidity statement in which the money comes. Without it, the haircut falls "
        "only on the sales that the statement already counts on.",
    )


class Scenario(Strict):
    id: str = Field(description="A short name.")
    title: str = Field(description="What the report calls it.")
    made_of: list[str] = Field(
        [], description="The ids of scenarios that happen together. Where two reach one amount, the harsher applies."
    )
    shock_bp: Shock | dict[str, Shock] | None = Field(
        None, description="A rise in all rates, or one for each bucket named. A fall is negative."
    )
    moves: list[Move] = Field([], description="Amounts that change their bucket.")
    no_rollover: list[Rows] = Field([], description="Borrowings for which the policy's behavioural split is set aside.")
    withdrawn: list[Withdrawal] = Field([], description="Inflows that never come, such as from undrawn lines.")
    recalls: list[Recall] = Field([], description="The largest lenders or depositors are repaid early.")
    sales: list[Sale] = Field([], description="Securities that are sold at a haircut.")
    plan_cut_pct: dict[SourceKind, Haircut] = Field(
        {},
        description="By kind of source: the per cent of the contingency funding that is lost, after its own haircut.",
    )
    _made_of: tuple["Scenario", ...] = PrivateAttr(())
    _afterwards: tuple[Move, ...] = PrivateAttr(())

    @property
    def parts(self) -> tuple["Scenario", ...]:
        """Each scenario that it is made of, at any depth and once, and last itself. See `composed_scenarios`."""
        return (*self._made_of, self)

    @property
    def moves_liquidity(self) -> bool:
        """Whether it has a survival horizon of its own."""
        return any(
            part.treats_liquidity or any(move.statement == LIQUIDITY for move in part.moves) for part in self.parts
        )

    @property
    def treats_liquidity(self) -> bool:
        """Whether it has a treatment of its own that only a liquidity statement can take."""
        return bool(self.no_rollover or self.withdrawn or self.recalls or self.sales or self.plan_cut_pct)

    @property
    def conditions(self) -> list[When]:
        """Its own, without those of its parts."""
        others = (*self.no_rollover, *self.withdrawn, *self.recalls, *self.sales)
        return [*(move.when for move in self.moves), *(rows.when for rows in others)]

    @property
    def parts_differ_on_rates(self) -> bool:
        """If so it has no change in rates, as it has none of its own to settle the matter."""
        return self.shock_bp is None and any(part.shock_bp is not None for part in self.parts)

    @property
    def afterwards(self) -> list[Move]:
        """Moves that take their share of whatever the scenario leaves. See `followed_by`."""
        return list(self._afterwards)

    def followed_by(self, move: Move) -> Self:
        """A copy with one more move on top of all that it does, under an id of its own."""
        longer = self.model_copy(update={"id": f"{self.id}, then {move.model_dump_json()}"})
        longer._afterwards = (*self._afterwards, move)
        return longer

    def with_parts(self, parts: list["Scenario"]) -> Self:
        """A copy that knows its parts. It has their deepest cuts, and the change in rates on which they agree."""
        cuts = dict(self.plan_cut_pct)
        for part in parts:
            for kind, cut in part.plan_cut_pct.items():
                cuts[kind] = max(cut, cuts.get(kind, cut))
        shock = self.shock_bp
        shocks = [part.shock_bp for part in parts if part.shock_bp is not None]
        if shock is None and shocks and all(other == shocks[0] for other in shocks):
            shock = shocks[0]
        whole = self.model_copy(update={"plan_cut_pct": cuts, "shock_bp": shock})
        whole._made_of = tuple(parts)
        return whole

    @model_validator(mode="after")
    def _does_something(self) -> Self:
        if self.shock_bp is None and not (self.moves or self.made_of or self.treats_liquidity):
            raise InvalidValue(
                WithPageWording(
                    Message("changes nothing; give it shock_bp or moves"),
                    on_page=Message("changes nothing; give it a change in rates, or an amount that moves"),
                )
            )
        return self


class Stress(Scenario, Provision):
    only_with_survival: bool = Field(False, description="It runs only when the survival horizon is worked out.")
