"""Statements drawn from the liquidity statement's flows, and what the balance sheet must disclose."""

from pydantic import Field

from almcheck.model.yamlfile import Strict
from almcheck.rulebook.forms import Side
from almcheck.rulebook.provision import Provision
from almcheck.rulebook.shipped import shipped_file


class DrawnLine(Strict):
    id: str
    number: str = ""
    label: str
    heads: list[str] = Field([], description="The heads whose principal goes here.")
    interest_of: list[str] = Field([], description="The heads whose interest goes here.")
    rest: bool = Field(False, description="It takes whatever no other line on its side does.")
    projections: list[str] = Field([], description="The items of the projections file that go here.")
    nets_with: str | None = Field(None, description="On an outflow: the inflow against which each bucket is netted.")


class DrawnForm(Provision):
    title: str
    liabilities: list[DrawnLine] = Field(description="In a statement of flows, the outflows.")
    assets: list[DrawnLine] = Field(description="In a statement of flows, the inflows.")

    def lines(self, side: Side) -> list[DrawnLine]:
        return self.assets if side == "asset" else self.liabilities

    def line_of(self, head: str, side: Side, *, interest: bool) -> str:
        """The id of the line that takes a head's principal, or its interest."""
        for line in self.lines(side):
            if head in (line.interest_of if interest else line.heads):
                return line.id
        return next(line.id for line in self.lines(side) if line.rest)


class DynamicLiquidity(DrawnForm):
    view: str = Field(description="The view that has its buckets. The view's last lies beyond the statement.")

    @property
    def items(self) -> dict[str, str]:
        """The line of each item that a projections file may name."""
        return {item: line.id for line in (*self.liabilities, *self.assets) for item in line.projections}


class DisclosedTable(Provision):
    """A table of only some items, for the notes to the accounts. No limit can be tested on it."""

    rows: list[str] = Field(description="A word of each of its rows.")
    never: list[str] = Field(description="Words that only a whole statement has in its rows.")


def shipped_item_qualifiers() -> list[str]:
    """For a rulebook that does not list them."""
    return list(shipped_file("_common/item-qualifiers.yaml")["item_qualifiers"])
