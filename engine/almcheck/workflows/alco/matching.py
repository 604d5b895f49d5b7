"""Finds the accounts that are in both periods' books, one range of keys at a time, and keeps them in scratch files."""

from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from almcheck.ladder.customers import Keys
from almcheck.ladder.recorded import Mask
from almcheck.ladder.schedules import Reals
from almcheck.workflows.alco.balances import PARTS, ROLLING_DATES, ROLLING_NUMBERS, Balances, Records
from almcheck.workflows.alco.cash import Cash

# Balances that differ by less than this many paise are the same. Converting a currency rounds them.
_SAME_BALANCE = 0.75


class Matches:
    """The accounts of both books, in order of key. An account is all the rows that have one key."""

    def __init__(self, folder: Path, last: Balances, now: Balances) -> None:
        folder.mkdir()
        self.last = last
        self.now = now
        self._folder = folder
        self._types: dict[str, np.dtype[Any]] = {}
        self._count = 0
        heads = now.rulebook.heads
        roles = now.rulebook.head_roles
        self._is_cash_head = np.array([head.id in (roles.cash, *roles.cash_at_bank) for head in heads])
        # By head: the accounts that had not matured by today, those of them that were found, and the new ones.
        self._expected = np.zeros(len(heads), np.int64)
        self._found = np.zeros(len(heads), np.int64)
        self._new = np.zeros(len(heads), np.int64)
        self._cash = Cash()
        for part in range(PARTS):
            self._match(last.part(part), now.part(part))

    @property
    def renumbered_heads(self) -> set[str]:
        """Those in which most of the accounts that should be there still are gone, and others have come."""
        is_renumbered = (2 * self._found < self._expected) & (self._new > 0)
        return {self.now.rulebook.heads[place].id for place in np.flatnonzero(is_renumbered).tolist()}

    def find(self, keys: Keys) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        """The indexes of those keys that are in both books, and the places of their accounts."""
        if not self._count:
            return np.zeros(0, np.intp), np.zeros(0, np.intp)
        known = self._mapped("key")
        # Searching in order goes through the file once.
        order = np.argsort(keys)
        places = np.empty(len(keys), np.intp)
        places[order] = np.minimum(np.searchsorted(known, keys[order]), self._count - 1)
        rows = np.flatnonzero(known[places] == keys)
        return rows, places[rows]

    def column(self, name: str, places: NDArray[np.intp]) -> NDArray[Any]:
        """One of the columns that `_match` writes, for some accounts."""
        return np.array(self._mapped(name)[places])

    def continuing(self, places: NDArray[np.intp]) -> Reals:
        """Each account's balance after run-off and before new business. Cash apart, it is the lesser of its two."""
        before = self.column("last_amount", places)
        after = self.column("now_amount", places)
        cash = self._cash.balances_between(before, after)
        return np.where(self.column("is_cash", places), cash, np.minimum(before, after))

    def _mapped(self, name: str) -> NDArray[Any]:
        """It is mapped afresh each time, so that its pages do not stay in this process's memory."""
        return np.memmap(self._folder / name, self._types[name], "r")

    def _match(self, last_rows: Records, now_rows: Records) -> None:
        last, is_single_last = _by_key(last_rows)
        now, is_single_now = _by_key(now_rows)
        _, in_last, in_now = np.intersect1d(last["key"], now["key"], assume_unique=True, return_indices=True)
        was = last[in_last]
        stays = now[in_now]
        is_cash = self._is_cash_head[stays["head"]] & (was["amount"] > 0) & (stays["amount"] > 0)

        self._expected += self._by_head(last[last["maturity_date"] > self.now.today])
        self._found += self._by_head(was[was["maturity_date"] > self.now.today])
        self._new += self._by_head(now) - self._by_head(stays)
        self._cash.now -= float(stays["funds"][is_cash].sum())
        self._cash.last -= float((stays["funds"] * share_of(was["amount"], stays["amount"]))[is_cash].sum())
        lesser = np.minimum(was["amount"], stays["amount"])
        self._cash.from_run_off -= _funds_beyond(last, in_last, lesser, is_cash)
        self._cash.from_new_business += _funds_beyond(now, in_now, lesser, is_cash)

        columns = {
            "key": was["key"],
            "last_amount": was["amount"],
            "now_amount": stays["amount"],
            "last_undrawn": was["undrawn"],
            "now_undrawn": stays["undrawn"],
            "is_cash": is_cash,
            "is_one_row": is_single_last[in_last] & is_single_now[in_now],
        }
        for name, column in (columns | {name: was[name] for name in (*ROLLING_DATES, *ROLLING_NUMBERS)}).items():
            self._types[name] = column.dtype
            with (self._folder / name).open("ab") as file:
                file.write(column.tobytes())
        self._count += len(was)

    def _by_head(self, accounts: Records) -> NDArray[np.intp]:
        return np.bincount(accounts["head"], minlength=len(self._expected))


def share_of(part: Reals, whole: Reals) -> Reals:
    """Exactly 1 where the two are the same balance, and where the whole is nil."""
    is_all = (np.abs(part - whole) < _SAME_BALANCE) | (whole == 0)
    return np.where(is_all, 1, part / np.where(is_all, 1, whole))


def _funds_beyond(accounts: Records, matched: NDArray[np.intp], continuing: Reals, is_cash: Mask) -> float:
    """The funds of a book's accounts beyond their continuing balances. `matched` are those that both books have."""
    kept = np.zeros(len(accounts))
    kept[matched] = np.where(is_cash, 1, share_of(continuing, accounts["amount"][matched]))
    return float((accounts["funds"] * (1 - kept)).sum())


def _by_key(rows: Records) -> tuple[Records, Mask]:
    """One record for each key, with its amounts added up, and whether it stands for just one row."""
    _, starts, counts = np.unique(rows["key"], return_index=True, return_counts=True)
    accounts = rows[starts]
    for name in ("amount", "undrawn", "funds") if len(rows) else ():
        accounts[name] = np.add.reduceat(rows[name], starts)
    return accounts, counts == 1
