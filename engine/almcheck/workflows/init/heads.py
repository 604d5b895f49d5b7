"""Proposes a head for a name in a ledger or register, from the rulebook's words."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Literal

from almcheck.intake.ledger.lines import OFF_BALANCE_SHEET
from almcheck.intake.ledger.trial_balance import LOAN_PROVISIONS
from almcheck.model.notation.words import key
from almcheck.rulebook.ledger_words import LedgerWords
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.vocabulary import head_spellings

Side = Literal["debit", "credit"]


class Heads:
    def __init__(self, rulebook: Rulebook) -> None:
        self.rulebook = rulebook
        names = {**head_spellings(rulebook), **{head: head for head in rulebook.head}}
        self._named = {key(name): head for name, head in names.items()}
        known = {*rulebook.head, OFF_BALANCE_SHEET, LOAN_PROVISIONS}
        # An entry for heads that this rulebook lacks says nothing here.
        self._entries = [
            (entry, head)
            for entry in reversed(rulebook.ledger_words)
            if (head := next((head for head in entry.heads if head in known), None)) or not entry.heads
        ]

    def side(self, head: str | None) -> Side | None:
        side = self.rulebook.head[head].side if head and head in self.rulebook.head else None
        return "debit" if side == "asset" else "credit" if side == "liability" else None

    def of_ledger_line(self, name: str, side: Side | None, groups: Sequence[str] = ()) -> str | None:
        """`groups` are those that the line is under, the nearest first."""
        for group in groups:
            if (found := self._last(group, "", side)) and found[0].whole_group:
                return found[1]
        texts = [name, *groups]
        for text, above in zip(texts, [*groups, ""], strict=True):
            if head := self._exact(text, side):
                return head
            if found := self._last(text, above, side):
                return found[1]
        return None

    def of_accounts(self, name: str, side: Side | None) -> str | None:
        """A register holds no income or expenses, so "Fixed interest loan" is a loan."""
        found = self._last(name, "", side, own_side=True)
        return self._exact(name, side) or (found[1] if found else None)

    def _exact(self, name: str, side: Side | None) -> str | None:
        head = self._named.get(key(name))
        return head if side is None or self.side(head) in (side, None) else None

    def _last(
        self, name: str, above: str, side: Side | None, *, own_side: bool = False
    ) -> tuple[LedgerWords, str | None] | None:
        said, around = _words(name), _words(f"{name} {above}")
        for entry, head in self._entries:
            if own_side and head and entry.balance not in (None, self.side(head)):
                continue
            fits = entry.balance in (side, "either") if entry.balance else side in (None, self.side(head))
            named = fits and any(_words(phrase) <= said for phrase in entry.words)
            if named and not any(_words(phrase) <= around for phrase in entry.unless):
                return entry, head
        return None


@lru_cache(maxsize=4096)
def _words(text: str) -> frozenset[str]:
    text = re.sub(r"\ba/cs?\b|\bacc?t\b", "account", re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text).lower())
    return frozenset(map(_singular, re.findall(r"[^\W\d_]+|[0-9]+", text)))


def _singular(word: str) -> str:
    # A bank's advances are its loans, and an advance is something else. TDS is a tax, and TD a deposit.
    return word if len(word) < 3 or word in ("advances", "tds") else re.sub("ies$", "y", word).removesuffix("s")
