"""A deal that a treasurer may try out: new money raised or lent, or a row of the book sold or repaid.

`what_if` works out the limits as they would stand after some deals.
"""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, InvalidValue
from almcheck.model.tenor import Tenor
from almcheck.model.yamlfile import Amount, Percent, Strict
from almcheck.rulebook.head_roles import HeadRoles

# What a fault calls the list of deals.
DEALS = "deals"
_MOST_RUPEES = 10**14
_Rupees = Annotated[Amount, Field(gt=0, le=_MOST_RUPEES)]


class Deal(Strict):
    """Money comes into, or goes out of, the head `through`. Amounts are rupees."""

    kind: Literal["new", "close"] = Field(description="A new liability or asset, or the sale or repayment of a row.")
    through: str = Field("", description="Default: the rulebook's head for cash.")
    amount: _Rupees | None = Field(None, description="Of a row that is closed, the part that goes. Default: all.")
    head: str | None = None
    term: Tenor | None = None
    coupon: Annotated[Percent, Field(ge=0, le=100)] | None = None
    facts: dict[str, str] = Field({}, description="Words for its other columns, such as repayment or counterparty.")
    id: str | None = None
    price: _Rupees | None = Field(None, description="Default: its market value, or else its amount less provision.")

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        needed = ("head", "amount", "term", "coupon") if self.kind == "new" else ("id",)
        for key in needed:
            if getattr(self, key) is None:
                raise InvalidValue(Message("this deal has no {key}", key=key), Message("Give one."))
        return self

    def paid_through(self, roles: HeadRoles) -> str:
        return self.through or roles.cash


def deal_fault(index: int, field: str, problem: str, remedy: str, value: str | None = None) -> Fault:
    """A fault in one field of the deal at this index. Its key is, for example, deals.0.amount."""
    return Fault(DEALS, problem, remedy, key=f"{DEALS}.{index}.{field}", value=value)


def name_of_deal(index: int) -> Message:
    """It stands as the file of the row that a new deal adds to the book."""
    return Message("deal {number}", number=index + 1)


def deal_at_fault(fault: Fault, count: int) -> int | None:
    """The index of the one among `count` deals that a fault lies in, if any."""
    for index in range(count):
        if fault.file == name_of_deal(index) or (fault.key or "").startswith(f"{DEALS}.{index}."):
            return index
    return None
