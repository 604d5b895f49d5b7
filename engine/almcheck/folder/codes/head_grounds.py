"""The head that a code's name suggests, and what a proposed head rests on.

A ground is worked out again from the rulebook's words. What a table of heads says under "Proposal" is never read.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from almcheck.model.messages import Message
from almcheck.rulebook.model import Rulebook
from almcheck.setup.code_totals import Code
from almcheck.setup.heads import Guess, Heads, Side, name_of

_NAMES_REMEMBERED = 2**16


class Ground(NamedTuple):
    says: Message
    # Whether nothing that the lender wrote about this code points to the head.
    is_weak: bool = False


def shared_side(names: Heads, heads: Iterable[str]) -> Side | None:
    """A register's new code is taken to be on the same side as its other codes."""
    sides = {names.side(head) for head in heads} - {None}
    return sides.pop() if len(sides) == 1 else None


def names_of(rulebook: Rulebook) -> Heads:
    """One for each rulebook, so that what has been found for a name is remembered."""
    return _names(_Same(id(rulebook), rulebook))


@dataclass(frozen=True)
class _Same:
    """Lets a cache be keyed by a rulebook, which cannot be hashed."""

    identity: int
    rulebook: Rulebook = field(compare=False)


@lru_cache(maxsize=4)
def _names(asked: _Same) -> Heads:
    return Heads(asked.rulebook)


def offer_for(code: Code, names: Heads, side: Side | None, *, is_ledger: bool) -> Guess:
    name = name_of(code)
    if not name:
        return Guess()
    return _of_line(names, name, side, tuple(code.groups)) if is_ledger else Guess(_of_accounts(names, name, side))


@lru_cache(maxsize=_NAMES_REMEMBERED)
def _of_line(names: Heads, name: str, side: Side | None, groups: tuple[str, ...] = ()) -> Guess:
    return names.for_ledger_line(name, side, groups)


@lru_cache(maxsize=_NAMES_REMEMBERED)
def _of_accounts(names: Heads, name: str, side: Side | None, of_customers: bool = False) -> str | None:
    return names.of_accounts(name, side, of_customers=of_customers)


@lru_cache(maxsize=_NAMES_REMEMBERED)
def _of_kind_of_deposit(names: Heads, name: str) -> str | None:
    return names.of_kind_of_deposit(name)


def ground_of(code: Code, head: str, names: Heads, side: Side | None, *, is_ledger: bool) -> Ground:
    """`side` is that of a ledger line's balance, or that of a register's other codes."""
    for name in filter(None, (code.name, code.code)):
        if head in _heads_named(name, names, (side, names.side(head)), is_ledger=is_ledger):
            return Ground(Message("From its name."))
    if not is_ledger:
        return Ground(Message("Its name does not say what it is. This head is a guess from the kind of file."), True)
    for depth, group in enumerate(code.groups, 1):
        guesses = (
            names.for_ledger_line(name_of(code), side, code.groups[:depth], group_side)
            for group_side in (None, names.side(head))
        )
        if any(guess.head == head for guess in guesses):
            return Ground(Message("From its group in the ledger, “{group}”.", group=group))
    return Ground(Message("Neither its name nor its group says what it is. This head is a guess."), True)


def _heads_named(name: str, names: Heads, sides: Iterable[Side | None], *, is_ledger: bool) -> set[str | None]:
    heads: set[str | None] = set()
    for side in set(sides):
        heads.update(_of_accounts(names, name, side, of_customers) for of_customers in (False, True))
        if is_ledger:
            heads.add(_of_line(names, name, side).head)
    if not is_ledger:
        heads.add(_of_kind_of_deposit(names, name))
    return heads
