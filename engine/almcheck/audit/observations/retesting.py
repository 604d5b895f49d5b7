"""Tests the limits again with a few accounts left out, or with their options put aside.

The book is read once more, and its rows wait in a temporary file, as they do for trying deals. Each trial then costs
only the rows that it changes, and gives exactly what a fresh reading of the changed book would.
"""

import heapq
import threading
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from itertools import accumulate
from typing import Literal, NamedTuple

import numpy as np

from almcheck.checks.limits import limit_checks
from almcheck.checks.other_readings import limits_at_stake, withheld
from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch
from almcheck.intake.book import Book
from almcheck.ladder.exchanging import exchanged
from almcheck.ladder.kept_rows import KeptRows
from almcheck.ladder.reading import read_context, read_unsettled
from almcheck.ladder.tally import Tally
from almcheck.measures.figures import figures_of
from almcheck.model.messages import RulebookWords
from almcheck.model.refusal import Refusal
from almcheck.model.results.base import Account, Check, Money, rupees
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.closed_rows import TouchedRows
from almcheck.workflows.deal_rows import with_rows_changed

# `option`: the account stays, and runs to its maturity. `account`: it goes, and nothing takes its place.
Aside = Literal["option", "account"]
_OPTION_DATE = "option_date"
# The largest accounts with an option are noted apart for each of these spans, in days, and for later. A large option
# that is years away then cannot crowd out one that falls this month.
_SPANS = (31, 366)
_OPTIONS_IN_A_SPAN = 5


class Row(NamedTuple):
    file: str
    number: int

    @classmethod
    def of(cls, account: Account) -> "Row":
        return cls(account.file, account.row)


@dataclass(frozen=True)
class Suspect:
    """An account that may lie behind a failed limit."""

    row: Row
    id: str
    # The label of its head.
    head: str
    amount: Money
    option_date: date | None


class Retester:
    """Close it when it is no longer needed."""

    def __init__(self, book: Book, rulebook: Rulebook) -> None:
        """The book must be freshly opened. Raises Refusal if it cannot be used."""
        self.context = read_context(book, rulebook)
        self._kept = KeptRows(rulebook)
        self._noting = threading.Lock()
        # For each span: the paise and the row of its largest accounts that have an option.
        self._options: list[list[tuple[int, Row]]] = [[] for _ in range(len(_SPANS) + 1)]
        try:
            with book.unchanged():
                self.tally = read_unsettled(book, self.context, self._keep)
                book.faults.refuse_if_any()
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self._kept.close()

    def _keep(self, batch: Batch) -> None:
        self._kept.keep(batch)
        for span, size, row in self._largest_options(batch):
            with self._noting:
                self._options[span] = heapq.nlargest(_OPTIONS_IN_A_SPAN, [*self._options[span], (size, row)])

    def _largest_options(self, batch: Batch) -> Iterator[tuple[int, int, Row]]:
        if _OPTION_DATE not in batch.dates or "amount" not in batch.money:
            return
        dates = batch.dates[_OPTION_DATE]
        amounts = batch.money["amount"]
        ahead = np.flatnonzero((dates != NO_DATE) & (dates >= self.context.as_of) & (amounts != NO_MONEY))
        spans = np.searchsorted(_SPANS, dates[ahead] - self.context.as_of)
        for span in range(len(_SPANS) + 1):
            within = ahead[spans == span]
            for index in within[np.argsort(amounts[within], kind="stable")[-_OPTIONS_IN_A_SPAN:]].tolist():
                yield span, int(amounts[index]), Row(batch.file, int(batch.rows[index]))

    @property
    def rows_with_options(self) -> list[list[Row]]:
        """The largest accounts that have an option within the first span, within the second, and at any time."""
        so_far = accumulate(self._options)
        return [[row for _, row in heapq.nlargest(_OPTIONS_IN_A_SPAN, options)] for options in so_far if options]

    def suspect(self, row: Row) -> Suspect | None:
        """None if it is no row of the positions, as when it comes from the ledger."""
        found = TouchedRows(self.context, self._kept).find(*row)
        if not found:
            return None
        batch, index = found
        head = self.context.rulebook.head.get(batch.cell("head", index))
        if not head or not batch.cell("amount", index):
            return None
        option = batch.cell(_OPTION_DATE, index)
        return Suspect(
            row=row,
            id=batch.ids_at(np.array([index]))[0],
            head=RulebookWords(head.label),
            amount=rupees(int(batch.money["amount"][index])),
            option_date=date.fromisoformat(option) if option else None,
        )

    def limits_as_read(self) -> dict[str, Check]:
        return self._limits(exchanged(self.context, self.tally, Tally(), Tally(), ()))

    def limits_without(self, aside: Aside, rows: frozenset[Row]) -> dict[str, Check]:
        """Empty if what is left cannot be slotted, such as a bond that has an option and no maturity."""
        touched = TouchedRows(self.context, self._kept)
        for row in sorted(rows):
            if aside == "option":
                touched.blank_date(*row, _OPTION_DATE)
            else:
                touched.leave_out(*row)
        try:
            return self._limits(with_rows_changed(self.context, self.tally, self._kept, touched))
        except Refusal:
            return {}

    def _limits(self, tally: Tally) -> dict[str, Check]:
        """As a run gives them: without a verdict where a doubt could turn it."""
        limits = limit_checks(self.context, figures_of(self.context, tally))
        shown = withheld(self.context, limits, limits_at_stake(self.context, tally, limits))
        return {limit.id: limit for limit in shown}
