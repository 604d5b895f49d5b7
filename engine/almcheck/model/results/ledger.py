"""The positions compared with the trial balance, and the part of the loans that is not the lender's own."""

from datetime import date

from pydantic import Field

from almcheck.model.results.base import Money, Record, Words


class LedgerAccount(Record):
    """A line of the trial balance, positive on its head's own side."""

    id: str
    name: Words = ""
    file: str
    row: int
    amount: Money
    due: date | None = Field(None, description="For a reconciling item. One with none is no cash.")


class HeadTie(Record):
    """One head's positions, compared with its balance in the ledger.

    A reconciling item is a ledger line that is in no register. It stands beside the positions, and is not in `ledger`.
    """

    label: Words
    accounts: Money | None = Field(description="The positions' total. None where the head has no positions.")
    ledger: Money
    difference: Money | None = Field(description="Accounts less ledger.")
    net_of_provisions: bool = Field(False, description="The ledger's head is net of them, and so `accounts` is too.")
    # The lines of the trial balance that make up `ledger`.
    lines: list[LedgerAccount] = []
    items: list[LedgerAccount] = Field([], description="The reconciling items.")


class ManagedBook(Record):
    """A head of which some loans are assigned or co-lent. Amounts are gross of provisions."""

    label: Words
    # The number of loans that are assigned or co-lent.
    shared_rows: int
    # All that the lender services: `others` plus `own`.
    managed: Money
    others: Money = Field(description="What belongs to assignees and co-lenders.")
    own: Money
