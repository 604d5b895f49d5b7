"""A deal that a treasurer may try out: new money raised or lent, or a row of the book sold or repaid.

`what_if` works out the limits as they would stand after some deals.
"""

from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, InvalidValue
from almcheck.model.tenor import Tenor
from almcheck.model.yamlfile import Amount, Percent, Strict
from almcheck.rulebook.head_roles import HeadRoles

# What a fault calls the list of deals.
DEALS = "deals"
# The fields of a deal that hold further answers, each under its own name.
FACTS = "facts"
THROUGH_FACTS = "through_facts"
CHANGES = "changes"
MOST_RUPEES = 10**14
_Rupees = Annotated[Amount, Field(gt=0, le=MOST_RUPEES)]


class Deal(Strict):
    """Money comes into, or goes out of, the head `through`. Amounts are rupees."""

    kind: Literal["new", "close"] = Field(description="A new liability or asset, or the sale or repayment of a row.")
    through: str = Field("", description="Default: the rulebook's head for cash.")
    amount: _Rupees | None = Field(None, description="Of a row that is closed, the part that goes. Default: all.")
    head: str | None = None
    term: Tenor | None = Field(None, description="A head that has no maturity, such as equity, needs none.")
    coupon: Annotated[Percent, Field(ge=0, le=100)] | None = None
    facts: dict[str, str] = Field({}, description="Its other columns, such as repayment or insured_amount.")
    through_facts: dict[str, str] = Field({}, description="The same, of the account through which it is paid.")
    changes: dict[str, Annotated[Amount, Field(ge=-MOST_RUPEES, le=MOST_RUPEES)]] = Field(
        {}, description="By a figure's key: what the deal adds to it, where the rulebook asks. A fall is negative."
    )
    id: str | None = None
    price: _Rupees | None = Field(None, description="Default: its market value, or else its amount less provision.")

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.kind == "close" and self.id is None:
            raise InvalidValue(Message("this deal names no account"), Message("Give one."))
        if self.kind == "new" and self.head is None:
            raise InvalidValue(Message("this deal has no head"), Message("Give one."))
        if self.kind == "new" and self.amount is None:
            raise InvalidValue(Message("this deal has no amount"), Message("Give one."))
        return self

    def paid_through(self, roles: HeadRoles) -> str:
        return self.through or roles.cash


class Posting(NamedTuple):
    """What a deal does to the balance under one head. A balance that falls has negative paise."""

    head: str
    paise: int
    # Whether the row has a maturity.
    is_dated: bool = False


class Entry(NamedTuple):
    """One deal as it would be booked, in paise. Cash that is paid out is negative, and so is a loss."""

    # The row that it adds or closes.
    own: Posting
    cash: int
    gain: int = 0


def deal_fault(index: int, field: str, problem: str, remedy: str, value: str | None = None) -> Fault:
    """A fault in one field of the deal at this index. Its key is, for example, deals.0.amount."""
    return Fault(DEALS, problem, remedy, key=f"{DEALS}.{index}.{field}", value=value)


def name_of_deal(index: int) -> Message:
    """It stands as the file of the row that a new deal adds to the book."""
    return Message("deal {number}", number=index + 1)


def deal_at_fault(fault: Fault, count: int) -> int | None:
    """The index of the one among `count` deals that a fault lies in, if any."""
    for index in range(count):
        if (fault.key or "").startswith(f"{DEALS}.{index}."):
            return index
    return None


def field_at_fault(fault: Fault) -> str:
    """As in facts.counterparty. It is empty for a fault that lies in no one field of a deal."""
    section, _, rest = (fault.key or "").partition(".")
    return rest.partition(".")[2] if section == DEALS else ""
