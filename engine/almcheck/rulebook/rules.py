"""A rule: which rows it governs, and which of the engine's treatments they get."""

from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from almcheck.model.messages import Message
from almcheck.model.refusal import InvalidValue
from almcheck.model.tenor import Tenor
from almcheck.model.yamlfile import Percent, Strict
from almcheck.rulebook.forms import RATE, Side, StatementId
from almcheck.rulebook.provision import Provision, When

# These name the end buckets of any statement, whatever their ids.
FIRST = "first"
LAST = "last"
# A column that can bring a row to an end before its maturity.
Stop = Literal["reset_date", "option_date", "lock_in_date", "defeasance_days"]


def _adding_up_to_100(split: dict[str, Decimal]) -> dict[str, Decimal]:
    if any(share < 0 for share in split.values()):
        raise InvalidValue(Message("has a negative share; each must be between 0 and 100"))
    total = sum(split.values())
    if total != 100:
        raise InvalidValue(Message("adds up to {total}; the shares must add up to 100", total=str(total)))
    return split


Split = Annotated[dict[str, Percent], AfterValidator(_adding_up_to_100)]


class Deferral(Strict):
    """Principal due `within` this time goes `to` a bucket; later principal is put off by the same time."""

    within: Tenor
    to: str


class Schedule(Strict):
    """Principal goes to the buckets of its due dates."""

    until: list[Stop] = Field([], description="The balance falls due at the earliest of these, if before maturity.")
    within: Tenor | None = Field(None, description="A defeasance period longer than this is refused.")
    undated: str | None = Field(
        None,
        description="A row with no maturity goes to an `until` date, else to this bucket. With `until` here it must "
        "have such a date. By default it is refused.",
    )
    overdue: bool = Field(False, description="What is past due follows the rulebook's `overdue` entry.")
    defer: Deferral | None = None
    not_before: Literal["encumbered_until", "lock_in_date"] | None = Field(
        None, description="What is due earlier waits for this date."
    )
    interest: str | None = Field(None, description="The line that takes future interest; none is projected without.")


class Leg(Strict):
    side: Side
    at: Literal["maturity_date", "reset_date", "start_date"]


class Refuse(Strict):
    column: str
    problem: str
    remedy: str


class Slot(Strict):
    """Exactly one treatment."""

    bucket: str | None = Field(None, description="A bucket's id, `first`, `last` or `non_sensitive`.")
    split: Split | None = Field(None, description="Per cent by bucket.")
    schedule: Schedule | None = None
    legs: list[Leg] | None = Field(None, description="The whole notional, once for each leg.")
    scale_by: Literal["delta"] | None = Field(None, description="With legs. A negative factor swaps their sides.")
    omit: Literal[True] | None = Field(None, description="The row has no place in this statement.")
    refuse: Refuse | None = Field(None, description="The row cannot be slotted as it is.")

    @model_validator(mode="after")
    def _one_treatment(self) -> Self:
        treatments = (self.bucket, self.split, self.schedule, self.legs, self.omit, self.refuse)
        if sum(treatment is not None for treatment in treatments) != 1:
            raise InvalidValue(Message("needs exactly one of bucket, split, schedule, legs, omit and refuse"))
        if self.scale_by and not self.legs:
            raise InvalidValue(Message("has scale_by without legs; remove it"))
        return self

    def buckets(self) -> list[str]:
        """The buckets that it names."""
        named = [self.bucket, *(self.split or ())]
        if self.schedule and self.schedule.undated != "until":
            named.append(self.schedule.undated)
        if self.schedule and self.schedule.defer:
            named.append(self.schedule.defer.to)
        return [name for name in named if name]


class Coupon(Strict):
    """`fixed` or `curve` overrides the row. Otherwise: the row's, then `average_coupons`, then `default`."""

    fixed: float | None = None
    curve: str | None = None
    from_: Literal["contract"] = Field("contract", alias="from")
    default: float | None = None


class Yield(Strict):
    """Used where the row has no yield of its own."""

    curve: str | None = None
    spread: Literal["own", "advances"] | None = Field(
        None, description="Adds the spread for the row's rating, or else for this one of alm.yaml's `ratings`."
    )
    spread_curve: str | None = Field(None, description="Adds this curve, whatever the rating.")
    coupon: bool = Field(False, description="The coupon is also the yield.")

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if bool(self.curve) == self.coupon:
            raise InvalidValue(Message("needs either a curve or `coupon: true`"))
        return self


class Value(Strict):
    """What a performing row counts for, where that is not its amount."""

    less_provision: bool = Field(False, description="Its provision is deducted.")
    below_market: str | None = Field(None, description="The bucket for what is left above its market_value.")


class PolicyReach(Strict):
    """The rows that a policy's split reaches. The others keep the rule's slotting."""

    when: When
    says: str = Field(description="Those rows, as they would stand in a sentence.")
    settled_by: str | None = Field(None, description="A column whose blank leaves it open whether a row is one.")


class Rule(Provision):
    statement: StatementId = RATE
    when: When
    exception_to: list[str] = Field([], description="It takes the rows that it meets from these rules, and no others.")
    line: str | None = Field(None, description="Default: the line that lists the row's head.")
    slot: Slot
    in_views: dict[str, Slot] = Field({}, description="By view: the treatment there, where it differs.")
    value: Value = Value.model_construct()
    latest: str | None = Field(None, description="What a date or a policy puts beyond this bucket goes to it.")
    flag: str | None = Field(None, description="Flags every row that it governs, as a row that `has` this.")
    coupon: Coupon = Coupon.model_construct()
    yield_: Yield | None = Field(None, alias="yield")
    duration: Literal["grouped", "actual"] = Field("grouped", description="`actual` is always measured row by row.")
    pooled_as: str | None = Field(None, description="Heads with the same name here are one for the mid-point method.")
    policy_may: list[Literal["slot"]] = Field([], description="What the lender's policy may replace.")
    policy_not_in: list[str] = Field([], description="Buckets in which a policy's split may put nothing.")
    policy_for: PolicyReach | None = None


def prevailing(met: list[Rule]) -> list[Rule]:
    """Of the rules whose conditions a row meets, those that govern it.

    An exception counts only beside a rule to which it is an exception, and it then displaces that rule.
    """
    ids = {rule.id for rule in met}
    standing = [rule for rule in met if not rule.exception_to or ids.intersection(rule.exception_to)]
    displaced = {name for rule in standing for name in rule.exception_to}
    return [rule for rule in standing if rule.id not in displaced]


class OverdueBand(Strict):
    up_to_days: int | None = None
    under: Tenor | None = Field(None, description="Instead of up_to_days: overdue for less than this, by the calendar.")
    bucket: str


class Overdue(Provision):
    """Where the past-due part of a performing asset goes, by its age."""

    bands: list[OverdueBand] = Field(min_length=1)
