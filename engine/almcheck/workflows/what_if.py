"""The limits as they would stand after some deals, done on the reporting date. No file of the book is touched.

The book is read once, and its sums are kept. For each set of deals:

1. `deal_rows` takes the rows that are sold or repaid out of those sums, and adds the new ones.
2. `deal_figures` moves the figures that the company gives, such as its capital.
3. `deal_standings` tests the limits, and finds what each range turns on.
"""

from collections.abc import Callable, Sequence
from contextlib import closing
from pathlib import Path

from almcheck.intake.book import open_book
from almcheck.ladder.exchanging import exchanged
from almcheck.ladder.kept_rows import KeptRows
from almcheck.ladder.reading import read_unsettled
from almcheck.ladder.tally import Tally
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.base import Check
from almcheck.model.trial import Trial
from almcheck.workflows.account_context import context_of
from almcheck.workflows.check import load
from almcheck.workflows.deal_figures import figures_after, settings_with
from almcheck.workflows.deal_rows import booked
from almcheck.workflows.deal_standings import standings
from almcheck.workflows.deals import DEALS as DEALS
from almcheck.workflows.deals import Deal as Deal
from almcheck.workflows.new_rows import faults_in

Progress = Callable[[int, int], None]


class KeptBook:
    """A book that has been read, on which any number of deals can be tried. Close it when it is no longer needed."""

    def __init__(self, path: Path, progress: Progress | None = None) -> None:
        """`path` is that of its alm.yaml. Raises Refusal if the book cannot be used."""
        self.path = path
        book = open_book(path, progress=progress)
        self._book = book
        rulebook = load(book.text).asset_liability
        if rulebook is None:
            problem = Message("no deal can be tried under a capital rulebook")
            raise Refusal(Fault(path.name, problem, Message("Edit a copy of the book.")))
        self._context = context_of(book, rulebook)
        self._rows = KeptRows(rulebook)
        try:
            with book.unchanged():
                self._tally = read_unsettled(book, self._context, self._rows.keep)
                book.faults.refuse_if_any()
        except BaseException:
            self.close()
            raise
        self._before = standings(self._context, exchanged(self._context, self._tally, Tally(), Tally(), ()))

    def close(self) -> None:
        self._rows.close()

    @property
    def is_current(self) -> bool:
        """False as soon as any input differs from what was read."""
        try:
            self._book.watch.refuse_changes(self._book.reader.inputs, "read")
        except Refusal:
            return False
        return True

    def trial(self, deals: Sequence[Deal]) -> Trial:
        """Raises Refusal if a deal cannot be done, or if an input has changed."""
        context = self._context
        if faults := [fault for index, deal in enumerate(deals) for fault in faults_in(context, index, deal)]:
            raise Refusal(*faults)
        with self._book.unchanged():
            book = booked(context, self._tally, self._rows, deals)
            figures = figures_after(context, deals, book.entries)
            context = context.with_figures_of(settings_with(context.settings, figures))
            after = standings(context, book.tally, book.added, figures, self._before)
        return Trial(self._before, after, figures)


def limits_after(path: Path, deals: Sequence[Deal], progress: Progress | None = None) -> list[Check]:
    """Reads the book for one set of deals. Raises Refusal if a deal cannot be done."""
    with closing(KeptBook(path, progress)) as book:
        return [standing.check for standing in book.trial(deals).after]
