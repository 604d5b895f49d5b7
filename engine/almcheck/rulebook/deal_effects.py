"""How a deal that is tried out moves the figures that the company gives, such as its capital. No check reads this."""

from typing import Literal

from pydantic import Field

from almcheck.model.yamlfile import Strict
from almcheck.rulebook.provision import Provision
from almcheck.rulebook.shipped import shipped_file


class Movement(Strict):
    """What a figure does when a deal changes the balance under some heads."""

    heads: list[str] = Field([], description="Default: every head on the `side`.")
    side: Literal["asset", "liability"] | None = Field(None, description="Default: both.")
    dated: bool | None = Field(None, description="Only rows that have a maturity date, or only those that have none.")
    only_on: Literal["rise", "fall"] | None = Field(None, description="Only a change of the balance in this direction.")
    moves: Literal["alike", "opposite", "asked", "not"] = Field(
        description="By the same amount, by the same amount the other way, by an amount that the user must give, or "
        "not at all."
    )


class DealEffect(Provision):
    """With neither `movements` nor `lapses_with`, it says why no deal moves its figures."""

    figures: list[str] = Field(min_length=1, description="Their keys in alm.yaml, such as company.tier1_capital.")
    movements: list[Movement] = Field([], description="A change of a balance takes the first that fits it.")
    lapses_with: list[str] = Field(
        [], description="Other figures. If a deal moves one of those, these are taken as not given."
    )


def shipped_deal_effects() -> list[DealEffect]:
    """For a rulebook that states none."""
    return [DealEffect.model_validate(entry) for entry in shipped_file("_common/deal-effects.yaml")["deal_effects"]]
