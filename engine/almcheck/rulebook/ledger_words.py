"""The words by which ledgers and registers hint at a head. They only ever lead `init` to a proposal."""

from typing import Literal

from pydantic import Field

from almcheck.model.yamlfile import Strict


class LedgerWords(Strict):
    """Of several entries that fit a name, the last wins."""

    id: str
    heads: list[str] = Field(description="The first of these that the rulebook has. With none, the user is asked.")
    words: list[str] = Field(description="Phrases. One fits a name that has all its words, in any order.")
    unless: list[str] = Field([], description="Phrases that rule the entry out, in the name or in its group's.")
    unless_named: list[str] = Field([], description="Phrases that rule it out only in the name itself.")
    balance: Literal["debit", "credit", "either", "unknown"] | None = Field(
        None, description="Default: the head's own side. `unknown` is for a name whose side nothing shows."
    )
    whole_group: bool = Field(False, description="Whether a group so named decides for every line under it.")
    vague: bool = Field(
        False,
        description="Whether its words are so common that they count neither beside a plainer entry's for the other "
        "side, nor in a group of that side. With `balance: either`, they count only beside no other head's.",
    )
    adjusts: list[str] = Field(
        [],
        description="Heads that come before `heads`, where the name speaks of one. With `whole_group`, those that a "
        "line keeps by its own name.",
    )
    outside_registers: bool = Field(
        False,
        description="Whether such accounts are often in no register. Where one holds them, the ledger's line takes "
        "that register's head instead.",
    )
    due: Literal["non_cash"] | None = Field(None, description="What is proposed for such a ledger line under `due`.")
    undrawn: bool = Field(False, description="Whether it names a register of lines that the lender may still draw.")
