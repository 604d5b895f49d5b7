"""What every entry of a rulebook has: a citation, a condition, and examples."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from functools import cache
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, BeforeValidator, Field, model_validator

from almcheck.model.yamlfile import Loc, Strict


def _as_digits(given: Any) -> Any:
    return int(f"{given:%Y%m%d}") if isinstance(given, date) else given


# A date stands as its digits: 20251128.
Bound = Annotated[float, BeforeValidator(_as_digits, json_schema_input_type=float | date)]


class Bounds(Strict):
    """Bounds on a number. `over` and `under` leave the bound out; `from` and `up_to` take it in."""

    over: Bound | None = Field(None, description="More than this.")
    from_: Bound | None = Field(None, alias="from", description="This or more.")
    under: Bound | None = Field(None, description="Less than this.")
    up_to: Bound | None = Field(None, description="This or less.")

    @model_validator(mode="after")
    def _has_a_bound(self) -> Self:
        if not self.bounds:
            raise ValueError("needs one of over, from, under and up_to")
        return self

    @property
    def bounds(self) -> list[float]:
        return [bound for bound in (self.over, self.from_, self.under, self.up_to) if bound is not None]

    def __contains__(self, number: float) -> bool:
        return (
            (self.over is None or number > self.over)
            and (self.from_ is None or number >= self.from_)
            and (self.under is None or number < self.under)
            and (self.up_to is None or number <= self.up_to)
        )


BLANK = "none"
# Every named fact must be the word, one of the words, or within the range.
When = dict[str, str | list[str] | Bounds]


class Example(Strict):
    """A case with its answer worked from the text, which `almcheck rules test` runs through the engine."""

    name: str
    given: dict[str, Any] | list[dict[str, Any]] = Field([], description="A row, or rows, of input.")
    settings: dict[str, Any] = Field({}, description="Keys of alm.yaml.")
    policy: dict[str, Any] | None = Field(None, description="Keys of policy.yaml.")
    then: dict[str, Decimal | str | None]


class Cited(Strict):
    cite: str = Field(min_length=1, description="The paragraph of the source.")
    source: str | None = Field(None, description="The text cited, where it is not the rulebook's own.")
    basis: Literal["text", "assumption"] = "text"
    because: str | None = Field(None, description="Why an assumption is needed, and why this one.")
    says: str = Field(min_length=1, description="The provision, in a sentence or two.")
    note: str | None = Field(None, description="A fault in the source, and how it is read.")
    examples: list[Example] = []

    @model_validator(mode="after")
    def _assumption_has_a_reason(self) -> Self:
        if self.basis == "assumption" and not self.because:
            raise ValueError("is an assumption without a reason; add `because`")
        return self


class Provision(Cited):
    id: str


# Long parts of a rulebook that hold no condition.
_UNCONDITIONAL = {"when", "examples", "statements", "heads", "coverage", "hindi", "worksheets", "classes", "columns"}
_HOLDERS = (dict, list, BaseModel)


def conditions(part: object, loc: Loc = ()) -> Iterator[tuple[Loc, When]]:
    """Every `when` at any depth of a rulebook or policy, with its path from `loc`."""
    if isinstance(part, BaseModel):
        if when := vars(part).get("when"):
            yield (*loc, "when"), when
        part = {name: getattr(part, name) for name in _may_hold_conditions(type(part))}
    for key, value in part.items() if isinstance(part, dict) else enumerate(part) if isinstance(part, list) else ():
        if value and type(value) is not str and isinstance(value, _HOLDERS):
            yield from conditions(value, (*loc, key))


@cache
def _may_hold_conditions(model: type[BaseModel]) -> list[str]:
    return [name for name in model.model_fields if name not in _UNCONDITIONAL]
