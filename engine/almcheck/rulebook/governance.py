"""What a text asks of the Board's policy."""

from typing import Any, Literal, Self

from pydantic import Field, model_validator

from almcheck.model.messages import Message
from almcheck.model.refusal import InvalidValue
from almcheck.model.tenor import Tenor
from almcheck.model.yamlfile import Strict
from almcheck.rulebook.forms import StatementId
from almcheck.rulebook.limits import Rise, Share
from almcheck.rulebook.provision import Provision
from almcheck.rulebook.shipped import shipped_file


class Office(Strict):
    """A body or an officer, and the names by which a policy may call it."""

    id: str
    label: str
    spellings: list[str]


class PolicyTest(Strict):
    """A test of one key of policy.yaml. With none of the optional fields, the key need only be there."""

    key: str = Field(description="A dotted path, from the requirement's `of`.")
    what: str = Field(description="What the key records, as it would stand in a sentence.")
    or_key: str | None = Field(None, description="A date that stands in for it. The later of the two counts.")
    if_absent: Literal["flag", "not_evaluated", "pass"] = "flag"
    one_of: list[str] = Field([], description="Offices, by id.")
    not_naming: list[str] = Field([], description="Words that it may not have, written as search terms are.")
    statement: StatementId | None = Field(None, description="It is asked only of overrides of this statement.")
    at_most: int | None = Field(None, description="Days.")
    within: Tenor | None = Field(None, description="A date may be no older than this on the reporting date.")
    only_suggested: bool = Field(False, description="The text offers `within` as an example, and does not require it.")
    covers: Tenor | None = Field(None, description="A study runs at least this long.")


class Requirement(Provision):
    """It becomes the check `policy.<id>`."""

    title: str
    of: Literal["policy", "behaviour", "trading_book"] = Field("policy", description="`behaviour`: each override.")
    tests: list[PolicyTest] = []
    required_for: list[str] = Field([], description="Heads that, if held, must have an entry under `behaviour`.")
    no_looser_than: Literal["limits", "outlier"] | None = Field(
        None, description="The Board's limits are set against the rulebook's limits (a breach), or its outlier line."
    )
    examines: Literal["duties", "width"] | None = Field(
        None, description="Under `policy_flags`: the checklist of duties, or the Board's limits against `wide_limits`."
    )

    @model_validator(mode="after")
    def _asks_one_thing(self) -> Self:
        if sum(map(bool, (self.tests, self.no_looser_than, self.examines))) != 1:
            raise InvalidValue(Message("needs either tests or no_looser_than"), Message("Give one of the two."))
        return self


class WideLimit(Provision):
    """When a limit of the Board's is too wide to bind. Its id is a key under `limits`, a worksheet or its line."""

    ceiling_from_pct: Share | None = Field(None, description="A ceiling of this or more is flagged.")
    floor_up_to_pct: Share | None = Field(None, description="A floor of this or less is flagged.")
    shock_bp: Rise | None = Field(None, description="A limit on a loss is also scaled to this move in rates.")


def shipped_flags(section: str, description: str) -> Any:
    """The field for a section. A rulebook that was written without that section gets the shipped file of its name."""
    return Field(
        default_factory=lambda: shipped_file(f"_common/{section.replace('_', '-')}.yaml")[section],
        validate_default=True,
        description=description,
    )
