"""The words by which `almcheck init` guesses what the headings and codes in a lender's files mean.

They are read from templates/init/headings.yaml. A heading is the title of a column in the lender's file. A head is a
head of account, such as term_loans.
"""

from almcheck.model.resources import TEMPLATES
from almcheck.model.yamlfile import Strict, read_yaml


class Reading(Strict):
    """The phrases that are `sure` or `likely` to mean one column, and the words that may `also` be in its heading."""

    sure: list[str]
    likely: list[str] = []
    also: list[str] = []


class _WordsInHeads(Strict):
    """A head is taken for one of loans, say, if its id has the word given here."""

    loans: str
    deposits: str
    borrowings: str


class _DefaultNames(Strict):
    """What to call a file of accounts whose own names say nothing. Its head is then guessed from this name."""

    assets_with_instalments: str
    limits_from_lenders: str


class _WordLists(Strict):
    # Each word, and its other spellings: "acct" for "account".
    spellings: dict[str, list[str]]
    # Words that show a heading to be none of almcheck's columns, such as "branch".
    other: list[str]
    # Words that are ignored in a heading, such as "of" and "lakh".
    silent: frozenset[str]
    # By almcheck's column, for each sort of file: accounts, a trial balance, and a schedule of repayments.
    contracts: dict[str, Reading]
    ledger: dict[str, Reading]
    schedule: dict[str, Reading]
    # Phrases that show a table to hold paper that pays once, at face value, such as "treasury bill".
    discounted: list[str]
    # A heading with a phrase from each of the next two, such as "co-lender share", holds the part of a loan that
    # belongs to someone else. With one of `prices` too, as in "co-lender share of interest", it does not.
    other_party: list[str]
    part_of_a_loan: frozenset[str]
    prices: frozenset[str]
    # Words that may stand beside "lender", "depositor" or "bank" in a heading that says to whom a row is owed.
    beside_a_creditor: frozenset[str]
    # Words such as "indicator", which may stand beside a column's own name where that column has no `Reading`.
    beside_a_name: list[str]
    # The asset class that each stage of Ind AS usually means.
    stages: dict[str, str]
    # By column, what yes and then no mean. Under the heading "NPA flag", they are npa and standard.
    flags: dict[str, tuple[str, str]]
    # Codes for a contract that is repaid in one sum, such as "bullet".
    one_payment: list[str]
    in_a_heads_id: _WordsInHeads
    default_names: _DefaultNames


WORD_LISTS = read_yaml(TEMPLATES / "init" / "headings.yaml", "headings.yaml").parse(_WordLists)
