"""Proposes a head for a name in a ledger or a register. `ledger`, `registers` and the page ask it.

The rulebook's `ledger_words` are a list of entries, each with some phrases and a head. An entry fits a name that has
one of its phrases. Of those that fit and are for the right side, the last wins. So "Term loans" gets a head of assets
if its balance is a debit, and a head of borrowings if it is a credit. Where there is a doubt nothing is proposed, since
a blank is better than a wrong head.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from almcheck.model.format_words import LOAN_PROVISIONS, OFF_BALANCE_SHEET
from almcheck.model.notation.words import key
from almcheck.rulebook.ledger_words import LedgerWords
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.vocabulary import head_spellings
from almcheck.setup.code_totals import Code
from almcheck.setup.word_lists import WORD_LISTS

Side = Literal["debit", "credit"]
OTHER_SIDE: dict[Side, Side] = {"debit": "credit", "credit": "debit"}
_SIDE_OF_BALANCE: dict[str, Side] = {"asset": "debit", "liability": "credit"}
# The grounds of a proposal, as a table of codes gives them after "proposed from".
BY_NAME = "its name"
BY_KIND_OF_FILE = "the kind of file"
# A word of so few letters is taken for initials, such as TDS and CCS, which are no plurals.
_LONGEST_INITIALS = 3


@dataclass(frozen=True)
class Guess:
    """What is proposed for a line of a ledger."""

    head: str | None = None
    due: str = ""


@dataclass(frozen=True)
class _Entry:
    """An entry of the rulebook's ledger words. `head` is None where the user is to be asked."""

    words: LedgerWords
    head: str | None

    @property
    def is_for_unknown_side(self) -> bool:
        """Whether it is there to say that such a name could be on either side."""
        return self.words.balance == "unknown"

    @property
    def is_plain(self) -> bool:
        """Whether a name that fits it has a clear meaning."""
        return not self.words.vague and not self.is_for_unknown_side


def name_of(code: Code) -> str:
    """The text from which its head is guessed."""
    return code.name or code.code


class Heads:
    """One rulebook's heads, and the words that point to them."""

    def __init__(self, rulebook: Rulebook) -> None:
        self.rulebook = rulebook
        spellings = {**head_spellings(rulebook), **{head: head for head in rulebook.head}}
        self._head_by_spelling = {key(spelling): head for spelling, head in spellings.items()}
        known = {*rulebook.head, OFF_BALANCE_SHEET, LOAN_PROVISIONS}
        # The last entry of the rulebook comes first in these.
        self._entries: list[_Entry] = []
        self._undrawn_entries: list[_Entry] = []
        for words in reversed(rulebook.ledger_words):
            head = next((head for head in words.heads if head in known), None)
            if words.heads and not head:
                # An entry for heads that this rulebook lacks says nothing here.
                continue
            entries = self._undrawn_entries if words.undrawn else self._entries
            entries.append(_Entry(words, head))

    def side(self, head: str | None) -> Side | None:
        """Debit for a head of assets, and credit for one of liabilities."""
        if not head or head not in self.rulebook.head:
            return None
        return _SIDE_OF_BALANCE.get(self.rulebook.head[head].side)

    def of_ledger_line(self, name: str, side: Side | None, groups: Sequence[str] = ()) -> str | None:
        """The head alone of `for_ledger_line`."""
        return self.for_ledger_line(name, side, groups).head

    def for_ledger_line(
        self, name: str, side: Side | None, groups: Sequence[str] = (), group_side: Side | None = None
    ) -> Guess:
        """By the line's own name, or else by that of the nearest group which means something.

        `groups` are those that the line is under, the nearest first. `group_side` is the side of their balance.
        """
        if guess := self._by_deciding_group(name, side, groups):
            return guess
        side = side or next(filter(None, map(self.only_side, groups)), None)
        opposes_its_group = bool(side and group_side and side != group_side)
        for text, group_above in zip([name, *groups], [*groups, ""], strict=True):
            fitting = self._fitting(text, group_above)
            entry = self._best(fitting, side)
            if entry and self._is_doubtful(entry, group_above, opposes_its_group):
                return Guess()
            if head := self._spelt_exactly(text, side):
                return Guess(head)
            if entry:
                adjusted = self._head_adjusted(entry, name, groups, group_side if opposes_its_group else None)
                return Guess(adjusted or entry.head, entry.words.due or "")
            if any(other.is_plain for other in fitting):
                # The name is plainly of the other side, so its group's head would be no better.
                return Guess()
        return Guess()

    def of_accounts(self, name: str, side: Side | None, *, of_customers: bool = False) -> str | None:
        """For the name of a register or a product. These hold no income, so "Fixed interest loan" is a loan.

        In a file `of_customers`, a term loan is one that was lent and a fixed deposit one that was taken.
        """
        fitting = [entry for entry in self._fitting(name) if self._is_of_registers(entry)]
        if of_customers:
            fitting = [entry for entry in fitting if entry.words.balance in (None, side, "either")]
        entry = self._best(fitting, side)
        if entry and entry.is_for_unknown_side:
            return None
        plain_sides = {self.side(other.head) for other in fitting if not (other.words.vague or other.words.balance)}
        if side is None and {"debit", "credit"} <= plain_sides:
            return None
        return self._spelt_exactly(name, side) or (entry.head if entry else None)

    def of_kind_of_deposit(self, name: str) -> str | None:
        """In a file of deposits, "Current" means current deposits. None if the name adds nothing to that word."""
        deposit = WORD_LISTS.in_a_heads_id.deposits
        head = self.of_accounts(f"{name} {deposit}", "credit", of_customers=True)
        return head if head and deposit in head and head != self.of_accounts(deposit, "credit") else None

    def only_side(self, name: str) -> Side | None:
        """The side of a name that can stand on one side alone: credit for "Refinance", and None for "Term loans"."""
        side = self.side(self.of_accounts(name, None))
        return side if side and not self.of_accounts(name, OTHER_SIDE[side]) else None

    def outside_registers(self, name: str) -> str | None:
        """For accounts that are often in no register, the head that they then have."""
        return next((entry.head for entry in self._fitting(name) if entry.words.outside_registers), None)

    def of_undrawn_lines(self, name: str) -> str | None:
        return next((entry.head for entry in self._undrawn_entries if _fits(entry.words, name, "")), None)

    def is_undrawn(self, head: str | None) -> bool:
        return any(entry.head == head for entry in self._undrawn_entries)

    def _by_deciding_group(self, name: str, side: Side | None, groups: Sequence[str]) -> Guess | None:
        """Some groups, such as "Expenses", decide for the lines under them."""
        for group in groups:
            of_group = self._best(self._fitting(group), side)
            if of_group and of_group.words.whole_group:
                of_line = self._best(self._fitting(name), side)
                if of_line and of_line.head in of_group.words.adjusts:
                    return Guess(of_line.head, of_line.words.due or "")
                return Guess(of_group.head)
        return None

    def _spelt_exactly(self, name: str, side: Side | None) -> str | None:
        """The head whose id or other spelling the name is, unless that head is of the other side."""
        head = self._head_by_spelling.get(key(name))
        return head if side is None or self.side(head) in (side, None) else None

    def _fitting(self, name: str, above: str = "") -> list[_Entry]:
        """The entries whose words are in the name, whatever their side, the last first."""
        return [entry for entry in self._entries if _fits(entry.words, name, above)]

    def _best(self, fitting: Sequence[_Entry], side: Side | None) -> _Entry | None:
        """The last entry for this side, unless it is vague and the name says something else too."""
        for_this_side = [entry for entry in fitting if self._is_for(entry, side)]
        if not for_this_side:
            return None
        best = for_this_side[0]
        if not best.words.vague:
            return best
        if best.words.balance == "either":
            # "Rent" is an expense, but "Rent deposit" need not be.
            return best if all(entry.head == best.head for entry in for_this_side) else None
        # "Bank" is a current account, but "National Housing Bank refinance" is none, even with a debit balance.
        is_plainly_of_the_other_side = any(entry.is_plain and entry not in for_this_side for entry in fitting)
        return None if side and is_plainly_of_the_other_side else best

    def _is_for(self, entry: _Entry, side: Side | None) -> bool:
        if entry.words.balance:
            return entry.words.balance in (side or "unknown", "either")
        return side in (None, self.side(entry.head))

    def _is_of_registers(self, entry: _Entry) -> bool:
        """Not income, an expense, or an adjustment that stands against its head."""
        if entry.words.due or entry.words.outside_registers:
            return False
        return not entry.head or entry.words.balance in (None, self.side(entry.head))

    def _is_doubtful(self, entry: _Entry, group: str, opposes_its_group: bool) -> bool:
        if entry.is_for_unknown_side:
            return True
        if not entry.words.vague:
            return False
        if opposes_its_group:
            return True
        # A word such as "Electricity" means an expense, but not in a group of deposits.
        heads_of_group = {other.head for other in self._fitting(group)}
        return entry.words.balance == "either" and bool(heads_of_group) and entry.head not in heads_of_group

    def _head_adjusted(self, entry: _Entry, name: str, groups: Sequence[str], group_side: Side | None) -> str | None:
        """The head that an adjustment belongs to, as in "Unamortised cost of debentures".

        `group_side` is given if the line's own balance is on the other side. It tells what a group such as
        "Secured loans" is, which could be either lent or borrowed.
        """
        named = [other for text in (name, *groups) for other in self._fitting(text) if not other.words.balance]
        if group_side:
            for group in groups:
                if of_group := self._best(self._fitting(group), group_side):
                    named.append(of_group)
        return next((other.head for other in named if other.head in entry.words.adjusts), None)


def _fits(entry: LedgerWords, name: str, above: str) -> bool:
    said = _words(name)
    group = _words(above)
    if not any(_words(phrase) <= said for phrase in entry.words):
        return False
    if any(_words(phrase) <= said for phrase in entry.unless_named):
        return False
    # A phrase must be whole in one of them: "Fee receivable" under "Loans and advances" is no loan receivable.
    return not any(_words(phrase) <= said or _words(phrase) <= group for phrase in entry.unless)


@lru_cache(maxsize=8192)
def _words(text: str) -> frozenset[str]:
    """The words of a name, each in one spelling and in the singular."""
    # "NCDs" becomes "NCD", and "TermLoan" becomes "term loan".
    text = re.sub(r"(?<=[A-Z]{2})'?s\b", "", text)
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text).lower()
    text = re.sub(r"\ba/cs?\b|\bacc?t\b", "account", text)
    text = text.replace("iz", "is")
    text = re.sub(r"\bintt?\b", "interest", text)
    # As one word, "not due" is never taken for "due", nor is "due but not paid" taken for it.
    text = re.sub(r"\bnot[\W_]+(?:yet[\W_]+)?due\b", "undue", text)
    return frozenset(map(_singular, re.findall(r"[^\W\d_]+|[0-9]+", text)))


def _singular(word: str) -> str:
    # A bank's advances are its loans, and an advance is something else.
    if len(word) <= _LONGEST_INITIALS or word == "advances":
        return word
    word = re.sub("xes$", "x", word)
    word = re.sub("ies$", "y", word)
    return word.removesuffix("s")
