"""Tells whether the accounts of a sample are still in the book as they were when it was drawn."""

import threading
from collections.abc import Iterator, Sequence

import numpy as np

from almcheck.audit.sampling.filled import FilledSheet
from almcheck.audit.sampling.population import Population, fingerprints, hashes_of, id_hashes
from almcheck.audit.sampling.row_key import RowKey
from almcheck.intake.batch import Batch
from almcheck.intake.reader import AsWritten
from almcheck.model.messages import Message
from almcheck.model.notation.words import key
from almcheck.model.results.base import rupees
from almcheck.model.wording import counted, exact_rupees, in_rupees
from almcheck.rulebook.front import FrontMatter


class AccountsNow:
    """What a book that has changed now holds, of the accounts of some samples and of their populations."""

    def __init__(self, rulebook: FrontMatter, sheets: Sequence[FilledSheet]) -> None:
        keys = [row.key for sheet in sheets for row in sheet.rows]
        self._whole_book = Population(rulebook)
        self._populations = [Population(rulebook, head) for head in {sheet.design.head for sheet in sheets}]
        self._ids = hashes_of([row_key.id for row_key in keys])
        self._fingerprints = np.array([row_key.fingerprint for row_key in keys], np.uint64)
        self._adding = threading.Lock()
        # The fingerprints of those that are as they were.
        self._unchanged: set[int] = set()
        # By id. An id that is repeated has the largest of its rows.
        self._paise: dict[str, int] = {}
        # The accounts and the paise of each population, by its head.
        self._totals = {population.head: np.zeros(2, np.int64) for population in self._populations}

    def look(self, batch: Batch, _: AsWritten) -> None:
        """Safe on any thread."""
        names = id_hashes(batch)
        is_named = np.isin(names, self._ids)
        prints = fingerprints(batch.take(np.flatnonzero(is_named | (names == 0))))
        named = np.flatnonzero(is_named)
        amounts = zip(batch.ids_at(named), self._whole_book.amounts(batch)[named].tolist(), strict=True)
        with self._adding:
            self._unchanged.update(prints[np.isin(prints, self._fingerprints)].tolist())
            for name, paise in amounts:
                self._paise[name] = max(paise, self._paise.get(name, paise))
            for population in self._populations:
                sizes = population.sizes(batch)
                self._totals[population.head] += (np.count_nonzero(sizes), sizes.sum())

    def is_another_book(self, sheet: FilledSheet, lender: str) -> bool:
        """A lender's name may only have been corrected. Then its accounts are all as they were."""
        changes = [self.change_in(row.key) for row in sheet.rows]
        if key(sheet.design.lender) != key(lender):
            return any(changes)
        ids = [row.key.id for row in sheet.rows if row.key.has_an_id]
        return all(changes) and bool(ids) and self._paise.keys().isdisjoint(ids)

    def change_in(self, row_key: RowKey) -> str | None:
        if row_key.fingerprint in self._unchanged:
            return None
        if row_key.id not in self._paise:
            return Message("It is no longer in the book as it was when the sample was drawn.")
        if self._paise[row_key.id] == row_key.paise:
            return Message("Its terms have changed since the sample was drawn.")
        amount = exact_rupees(rupees(self._paise[row_key.id]))
        return Message("Its amount has changed to {amount} since the sample was drawn.", amount=amount)

    def notes_on(self, sheet: FilledSheet) -> Iterator[str]:
        design = sheet.design
        accounts, paise = self._totals[design.head].tolist()
        if (accounts, paise) != (design.accounts, design.paise):
            yield Message(
                "The book has changed since this sample was drawn. The population is now {accounts}, of {amount}.",
                accounts=counted(accounts, "account"),
                amount=in_rupees(rupees(paise)),
            )
        if changed := sum(bool(self.change_in(row.key)) for row in sheet.rows):
            yield Message(
                "Changed since the sample was drawn, and so not counted as agreed: {accounts}.",
                accounts=counted(changed, "account"),
            )
