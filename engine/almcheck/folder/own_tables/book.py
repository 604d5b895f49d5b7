"""What the forms need to know of the book itself: which accounts it has, and their heads, currencies and ratings.

The accounts are read as a check reads them. Each answer is remembered until a file or its settings change.
"""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache
from itertools import chain
from typing import NamedTuple, TypeVar

import numpy as np
import pyarrow.compute as pc

from almcheck.folder import runs
from almcheck.folder.own_tables.table import rules_of
from almcheck.folder.project import Folder, signature
from almcheck.intake import arrays
from almcheck.intake.batch import Batch
from almcheck.intake.ledger.trial_balance import read_balances
from almcheck.intake.reader import Reader
from almcheck.ladder.reading import credit_heads, gathered
from almcheck.ladder.run_context import RunContext
from almcheck.measures.currencies import currency_groups
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.refusal import Faults, Refusal
from almcheck.rulebook.policy import Policy
from almcheck.rulebook.vocabulary import head_spellings

T = TypeVar("T")
MOST_MATCHES = 12


class Holding(NamedTuple):
    """What some rows of the book have in common."""

    head: str
    currency: str
    rating: str


@dataclass(frozen=True)
class BookAccount:
    """Amounts are in the account's own currency, but for what a hedge has swapped it into."""

    id: str
    file: str
    row: int
    head: str
    currency: str
    amount: Decimal
    overdue: Decimal
    # In per cent, if only a part of the loan is the lender's own.
    own_share: Decimal | None
    hedged_rupees: Decimal


@dataclass(frozen=True)
class Search:
    accounts: list[BookAccount]
    # False if some rows could not be read, so that an account may have been missed.
    is_complete: bool


def holdings(folder: Folder) -> set[Holding] | None:
    """None while some rows cannot be read."""
    of_accounts = _holdings(folder, _state(folder))
    if of_accounts is None:
        return None
    only_in_ledger = _heads_of_the_ledger(folder) - {holding.head for holding in of_accounts}
    return of_accounts | {Holding(head, HOME_CURRENCY, "") for head in only_in_ledger}


def _heads_of_the_ledger(folder: Folder) -> set[str]:
    """If it fills the heads that have no accounts."""
    rulebook = rules_of(folder)
    source = folder.settings.trial_balance
    with suppress(Refusal):
        if source and source.fills and folder.files_of(source):
            reader = Reader(folder.settings, folder.root, Faults())
            spellings = {"head": head_spellings(rulebook)}
            heads = tuple(rulebook.head)
            ledger = read_balances(reader, source, heads, credit_heads(rulebook), spellings, rulebook.provisions_head)
            return set(ledger.by_head) & set(heads)
    return set()


def curve_currencies(folder: Folder) -> dict[str, str]:
    """For each currency, the one on whose curves the latest run measured it. Small currencies share one."""
    with suppress(Refusal):
        run = runs.latest(folder)
        if run and run.results.balance_sheet:
            return currency_groups(run.results.balance_sheet).curves
    return {}


def accounts_numbered(folder: Folder, numbers: Iterable[str]) -> Search:
    wanted = frozenset(numbers)
    return _accounts_numbered(folder, _state(folder), wanted) if wanted else Search([], is_complete=True)


def accounts_like(folder: Folder, text: str) -> Search:
    """The first few whose numbers hold this text, in any case of letters."""

    def choose(batch: Batch) -> np.ndarray:
        return np.flatnonzero(arrays.truths(pc.match_substring(batch.ids, text, ignore_case=True)))[:MOST_MATCHES]

    found = _search(folder, choose)
    return replace(found, accounts=found.accounts[:MOST_MATCHES])


def account_at(folder: Folder, file: str, row: int) -> BookAccount | None:
    return _account_at(folder, _state(folder), file, row)


def _state(folder: Folder) -> object:
    """It changes when the accounts, or the way in which they are read, do."""
    signatures: list[object] = []
    for source in folder.settings.positions:
        with suppress(Refusal):
            signatures += map(signature, folder.files_of(source).values())
    read_by = folder.settings.model_dump_json(include={"positions", "unit", "as_of", "prepare"})
    return tuple(signatures), read_by, folder.rulebook_sha256


@lru_cache(maxsize=4)
def _holdings(folder: Folder, _state: object) -> set[Holding] | None:
    def distinct(batch: Batch) -> list[Holding]:
        combined = np.zeros(len(batch), np.int64)
        for name in Holding._fields:
            if labels := batch.labels.get(name):
                combined = combined * len(labels.names) + labels.codes
        _, firsts = np.unique(combined, return_index=True)
        return [
            Holding(batch.cell("head", index), _currency(batch, index), batch.cell("rating", index))
            for index in firsts.tolist()
        ]

    found, is_complete = _read(folder, distinct)
    return set(found) if is_complete else None


@lru_cache(maxsize=32)
def _accounts_numbered(folder: Folder, _state: object, numbers: frozenset[str]) -> Search:
    wanted = arrays.texts(list(numbers))
    return _search(folder, lambda batch: np.flatnonzero(arrays.truths(pc.is_in(batch.ids, value_set=wanted))))


@lru_cache(maxsize=32)
def _account_at(folder: Folder, _state: object, file: str, row: int) -> BookAccount | None:
    accounts = _search(folder, lambda batch: np.flatnonzero((batch.rows == row) & (batch.file == file))).accounts
    # Two sheets of one workbook each have a row of that number.
    return accounts[0] if len(accounts) == 1 and accounts[0].id else None


def _search(folder: Folder, choose: Callable[[Batch], np.ndarray]) -> Search:
    """A schedule finds its account by number, so a table that has no numbers is passed over."""

    def chosen(batch: Batch) -> list[BookAccount]:
        return [] if batch.ids is None else [_account(batch, index) for index in choose(batch).tolist()]

    return Search(*_read(folder, chosen))


def _read(folder: Folder, work: Callable[[Batch], list[T]]) -> tuple[list[T], bool]:
    """All that `work` finds, and whether every row could be read."""
    rulebook = rules_of(folder)
    settings = folder.settings
    # Amounts stay in their own currencies, so no exchange rate is needed.
    columns = [replace(column, in_rupees=True) for column in RunContext(rulebook, settings, Policy()).columns]
    spellings = {"head": head_spellings(rulebook)}
    faults = Faults()
    reader = Reader(settings, folder.root, faults)
    found: list[T] = []
    for source in settings.positions:
        with gathered(faults):
            # This refuses a file that lies outside the folder.
            folder.files_of(source)
            batches = reader.read(
                [source], columns, work, role="accounts", credit_heads=credit_heads(rulebook), spellings=spellings
            )
            found += chain.from_iterable(batches)
    return found, not faults


def _account(batch: Batch, index: int) -> BookAccount:
    def figure(column: str) -> Decimal:
        return Decimal(batch.cell(column, index) or 0) if column in batch.money else Decimal(0)

    share = batch.cell("own_share", index) if "own_share" in batch.numbers else ""
    return BookAccount(
        id=arrays.cell(batch.ids, index),
        file=batch.file,
        row=int(batch.rows[index]),
        head=batch.cell("head", index),
        currency=_currency(batch, index),
        amount=figure("amount"),
        overdue=figure("overdue_amount"),
        own_share=Decimal(share) if share and Decimal(share) < 100 else None,
        hedged_rupees=figure("hedged_amount"),
    )


def _currency(batch: Batch, index: int) -> str:
    return batch.cell("currency", index) or HOME_CURRENCY
