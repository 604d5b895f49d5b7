"""What every entry of a rulebook has: a citation, a condition, and examples."""

from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from functools import cache
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, BeforeValidator, Field, model_validator

from almcheck.model.messages import Message
from almcheck.model.refusal import InvalidValue
from almcheck.model.yamlfile import Loc, Strict


def _as_digits(given: Any) -> Any:
    return int(f"{given:%Y%m%d}") if isinstance(given, date) else given


# One end of a range. A date is kept as the number that its digits make, such as 20251128.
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
            raise InvalidValue(Message("needs one of over, from, under and up_to"))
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


# The word by which a condition asks for an empty cell.
BLANK = "none"
# Every named fact must be the word, one of the words, or within the range.
When = dict[str, str | list[str] | Bounds]


def words_of(test: str | list[str] | Bounds) -> list[str]:
    """The words that a condition accepts for one fact. A range has none."""
    if isinstance(test, str):
        return [test]
    return test if isinstance(test, list) else []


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
            raise InvalidValue(Message("is an assumption without a reason; add `because`"))
        return self


class Provision(Cited):
    id: str


# The search for conditions does not go into these keys. They are long, and hold none or have theirs checked elsewhere.
_NOT_SEARCHED = {"when", "examples", "statements", "heads", "coverage", "hindi", "worksheets", "classes", "columns"}
_CONTAINERS = (dict, list, BaseModel)


def conditions(part: object, loc: Loc = ()) -> Iterator[tuple[Loc, When]]:
    """Every `when` at any depth of a rulebook or policy, with its path from `loc`."""
    if isinstance(part, BaseModel) and vars(part).get("only_with_survival"):
        # Such a scenario must not divide the rows of a run that does not apply it. See `Scenario.conditions`.
        return
    if isinstance(part, BaseModel) and (when := vars(part).get("when")):
        yield (*loc, "when"), when
    for key, value in _children(part):
        # Text is by far the commonest value, and the slowest to tell from a model.
        if value and type(value) is not str and isinstance(value, _CONTAINERS):
            yield from conditions(value, (*loc, key))


def _children(part: object) -> Iterable[tuple[str | int, object]]:
    if isinstance(part, dict):
        return part.items()
    if isinstance(part, list):
        return enumerate(part)
    if isinstance(part, BaseModel):
        return [(name, getattr(part, name)) for name in _searched_fields(type(part))]
    return ()


@cache
def _searched_fields(model: type[BaseModel]) -> list[str]:
    return [name for name in model.model_fields if name not in _NOT_SEARCHED]
