"""Reverse stress: a kind of stress whose size is not given, but found. A policy can replace the rulebook's, or add."""

from decimal import Decimal
from typing import Literal

from pydantic import Field

from almcheck.model.yamlfile import Strict
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.provision import Provision, When
from almcheck.rulebook.stresses import Move


class ReverseKind(Strict):
    """A move in the liquidity statement, without its share."""

    id: str = Field(description="A short name.")
    title: str = Field(description="What the report calls it.")
    when: When = Field(description="The rows, by column: a word, a list of words, or a range such as {over: 8}.")
    after: str | None = Field(None, description="Only from buckets later than this.")
    up_to: str | None = Field(None, description="Only from buckets as far as this.")
    to: str = Field(description="The bucket that it moves to. `first` and `last` name the end buckets.")
    interest: Literal["stays", "moves", "lapses"] = Field("stays", description="The same share of projected interest.")
    in_place_of: str | None = Field(None, description="It runs only if the one with this id has nothing to move.")

    def move(self, share_pct: Decimal) -> Move:
        """As a scenario would have it."""
        terms = {name: getattr(self, name) for name in ("when", "after", "up_to", "to", "interest")}
        return Move.model_construct(statement=LIQUIDITY, share_pct=share_pct, **terms)


class CitedReverseKind(ReverseKind, Provision):
    pass
