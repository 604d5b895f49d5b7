"""Proposes a head for a name in a ledger or register, from the rulebook's words. A blank is better than a wrong one."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from almcheck.intake.ledger.lines import OFF_BALANCE_SHEET
from almcheck.intake.ledger.trial_balance import LOAN_PROVISIONS
from almcheck.model.notation.words import key
from almcheck.rulebook.ledger_words import LedgerWords
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.vocabulary import head_spellings

Side = Literal["debit", "credit"]
OTHER_SIDE: dict[Side, Side] = {"debit": "credit", "credit": "debit"}


@dataclass(frozen=True)
class Guess:
    """What is proposed for a line of a ledger."""

    head: str | None = None
    due: str = ""


@dataclass(frozen=True)
class _Entry:
    """`head` is None where the user is to be asked, or where the rulebook has none of the entry's heads."""

    words: LedgerWords
    head: str | None


class Heads:
    def __init__(self, rulebook: Rulebook) -> None:
        self.rulebook = rulebook
        names = {**head_spellings(rulebook), **{head: head for head in rulebook.head}}
        self._named = {key(name): head for name, head in names.items()}
        known = {*rulebook.head, OFF_BALANCE_SHEET, LOAN_PROVISIONS}
        entries = [
            _Entry(words, next((head for head in words.heads if head in known), None))
            for words in reversed(rulebook.ledger_words)
        ]
        # An entry for heads that this rulebook lacks says nothing here.
        entries = [entry for entry in entries if entry.head or not entry.words.heads]
        self._entries = [entry for entry in entries if not entry.words.undrawn]
        self._undrawn = [entry for entry in entries if entry.words.undrawn]

    def side(self, head: str | None) -> Side | None:
        side = self.rulebook.head[head].side if head and head in self.rulebook.head else None
        return "debit" if side == "asset" else "credit" if side == "liability" else None

    def of_ledger_line(self, name: str, side: Side | None, groups: Sequence[str] = ()) -> str | None:
        """The head alone of `for_ledger_line`."""
        return self.for_ledger_line(name, side, groups).head

    def for_ledger_line(
        self, name: str, side: Side | None, groups: Sequence[str] = (), group_side: Side | None = None
    ) -> Guess:
        """`groups` are those that the line is under, the nearest first. `group_side` is that of their balance."""
        for group in groups:
            if (entry := self._best(self._fitting(group), side)) and entry.words.whole_group:
                own = self._best(self._fitting(name), side)
                if own and own.head in entry.words.adjusts:
                    return Guess(own.head, own.words.due or "")
                return Guess(entry.head)
        side = side or next(filter(None, map(self.only_side, groups)), None)
        is_against_its_group = bool(side and group_side and side != group_side)
        for text, above in zip([name, *groups], [*groups, ""], strict=True):
            fitting = self._fitting(text, above)
            entry = self._best(fitting, side)
            if entry and ((entry.words.vague and is_against_its_group) or entry.words.balance == "unknown"):
                return Guess()
            if entry and self._is_gainsaid(entry, above):
                return Guess()
            if head := self._exact(text, side):
                return Guess(head)
            if entry:
                adjusted = self._adjusted(entry, name, groups, group_side if is_against_its_group else None)
                return Guess(adjusted or entry.head, entry.words.due or "")
            if any(not other.words.vague and other.words.balance != "unknown" for other in fitting):
                # The name is plainly of the other side, so its group's head would be no better.
                return Guess()
        return Guess()

    def of_accounts(self, name: str, side: Side | None, *, of_customers: bool = False) -> str | None:
        """A register holds no income or expenses, so "Fixed interest loan" is a loan.

        In a file `of_customers`, a term loan is one that was lent and a fixed deposit one that was taken.
        """
        fitting = [entry for entry in self._fitting(name) if self._is_of_registers(entry)]
        fitting = [entry for entry in fitting if not (of_customers and entry.words.balance == "unknown")]
        entry = self._best(fitting, side)
        plain_sides = {self.side(other.head) for other in fitting if not (other.words.vague or other.words.balance)}
        if (entry and entry.words.balance == "unknown") or (side is None and plain_sides >= set(OTHER_SIDE)):
            return None
        return self._exact(name, side) or (entry.head if entry else None)

    def only_side(self, name: str) -> Side | None:
        """The side of a name that has no meaning on the other: "Refinance" has none, and "Term loans" has."""
        side = self.side(self.of_accounts(name, None))
        return side if side and not self.of_accounts(name, OTHER_SIDE[side]) else None

    def outside_registers(self, name: str) -> str | None:
        """For accounts that are often in no register, the head that they then have."""
        return next((entry.head for entry in self._fitting(name) if entry.words.outside_registers), None)

    def of_undrawn_lines(self, name: str) -> str | None:
        return next((entry.head for entry in self._undrawn if _fits(entry.words, name, "")), None)

    def is_undrawn(self, head: str | None) -> bool:
        return any(entry.head == head for entry in self._undrawn)

    def _exact(self, name: str, side: Side | None) -> str | None:
        head = self._named.get(key(name))
        return head if side is None or self.side(head) in (side, None) else None

    def _fitting(self, name: str, above: str = "") -> list[_Entry]:
        """The entries whose words are in the name, whatever their side, the last first."""
        return [entry for entry in self._entries if _fits(entry.words, name, above)]

    def _best(self, fitting: Sequence[_Entry], side: Side | None) -> _Entry | None:
        """The last entry for this side, unless it is vague and the name says something else too."""
        found = [entry for entry in fitting if self._is_for(entry, side)]
        best = next(iter(found), None)
        if not best or not best.words.vague:
            return best
        if best.words.balance == "either":
            # "Rent" is an expense, but "Rent deposit" need not be.
            return best if all(entry.head == best.head for entry in found) else None
        # "Bank" is a current account, but "National Housing Bank refinance" is none, even with a debit balance.
        plainer = (entry for entry in fitting if not entry.words.vague and entry.words.balance != "unknown")
        return None if side and any(entry not in found for entry in plainer) else best

    def _is_for(self, entry: _Entry, side: Side | None) -> bool:
        if entry.words.balance:
            return entry.words.balance in (side or "unknown", "either")
        return side in (None, self.side(entry.head))

    def _is_of_registers(self, entry: _Entry) -> bool:
        """Not income, an expense, or an adjustment that stands against its head."""
        if entry.words.due or entry.words.outside_registers:
            return False
        return not entry.head or entry.words.balance in (None, self.side(entry.head))

    def _is_gainsaid(self, entry: _Entry, group: str) -> bool:
        """A word such as "Electricity" means an expense, but not in a group of deposits."""
        if not (entry.words.vague and entry.words.balance == "either"):
            return False
        of_the_group = {other.head for other in self._fitting(group)}
        return bool(of_the_group) and entry.head not in of_the_group

    def _adjusted(self, entry: _Entry, name: str, groups: Sequence[str], against: Side | None) -> str | None:
        """The head that an adjustment belongs to, as in "Unamortised cost of debentures".

        `against` is the side of its group, if its own balance is on the other. "Secured loans" may be on either.
        """
        named = [other for text in (name, *groups) for other in self._fitting(text) if not other.words.balance]
        if against:
            named += filter(None, (self._best(self._fitting(group), against) for group in groups))
        return next((other.head for other in named if other.head in entry.words.adjusts), None)


def _fits(entry: LedgerWords, name: str, above: str) -> bool:
    said, group = _words(name), _words(above)
    if not any(_words(phrase) <= said for phrase in entry.words):
        return False
    if any(_words(phrase) <= said for phrase in entry.unless_named):
        return False
    # A phrase must be whole in one of them: "Fee receivable" under "Loans and advances" is no loan receivable.
    return not any(_words(phrase) <= said or _words(phrase) <= group for phrase in entry.unless)


@lru_cache(maxsize=8192)
def _words(text: str) -> frozenset[str]:
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", re.sub(r"(?<=[A-Z]{2})'?s\b", "", text)).lower()
    text = re.sub(r"\ba/cs?\b|\bacc?t\b", "account", text).replace("iz", "is")
    text = re.sub(r"\bintt?\b", "interest", text)
    # As one word, "not due" is never taken for "due", nor is "due but not paid" taken for it.
    text = re.sub(r"\bnot[\W_]+(?:yet[\W_]+)?due\b", "undue", text)
    return frozenset(map(_singular, re.findall(r"[^\W\d_]+|[0-9]+", text)))


def _singular(word: str) -> str:
    # A bank's advances are its loans, and an advance is something else. Initials such as TDS and CCS are no plurals.
    if len(word) <= 3 or word == "advances":
        return word
    return re.sub("ies$", "y", re.sub("xes$", "x", word)).removesuffix("s")
