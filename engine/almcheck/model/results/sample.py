"""The accounts that were picked for vouching, and what the auditor found of them."""

from typing import Literal

from almcheck.model.results.base import Account, Money, Record, Words


class Vouched(Record):
    """One account of a sample."""

    account: Account
    # The label of its head.
    head: Words
    # Why it was picked.
    reasons: list[Words]
    # not_vouched: its row of the sheet is not filled in, or only partly.
    outcome: Literal["agreed", "exception", "not_vouched"] = "not_vouched"
    # What did not agree with the documents, such as the date of maturity.
    exceptions: list[Words] = []
    # The auditor's own words.
    remark: str | None = None
    # almcheck's words, where the ticks do not count as they stand: the account has changed since, say.
    note: Words | None = None


class Sample(Record):
    # The vouching sheet that it was read from, if it was given back.
    file: str | None = None
    # How the accounts were picked, in a few sentences.
    method: Words
    size: int
    seed: int
    population_accounts: int
    population_amount: Money
    accounts: list[Vouched]
    # What else a reader must know: that the book has changed since, or what the auditor wrote outside the rows.
    notes: list[Words] = []
