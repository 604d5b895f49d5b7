"""Reads a book as if some of its rows had been sold or repaid. `what_if` uses it in place of the usual reader."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any, NamedTuple, TypeVar

from almcheck.intake.batch import NO_MONEY, Batch
from almcheck.intake.book import Book
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Source
from almcheck.model.columns import Column
from almcheck.model.messages import Message
from almcheck.model.results.base import paise, rupees
from almcheck.model.wording import in_rupees
from almcheck.rulebook.forms import Head
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.vocabulary import DEFAULTS
from almcheck.workflows.deals import Deal, deal_fault
from almcheck.workflows.explain.finding import rows_named

T = TypeVar("T")


class Proceeds(NamedTuple):
    """What closing one row brings in, in paise. Cash that is paid out is negative, and so is a loss."""

    cash: int = 0
    gain: int = 0


class ClosingReader(Reader):
    """Takes the part that is sold or repaid out of each row as it is read, and notes what that brings in."""

    def __init__(
        self, book: Book, rulebook: Rulebook, deals: Sequence[Deal], progress: Callable[[int, int], None] | None
    ) -> None:
        super().__init__(book.settings, book.folder, book.faults, progress=progress)
        self._rulebook = rulebook
        self._deals = {index: deal for index, deal in enumerate(deals) if deal.kind == "close"}
        # By the index of a deal, the proceeds of every row that has its id. There should be exactly one.
        self.proceeds: dict[int, list[Proceeds]] = {index: [] for index in self._deals}

    def read(
        self, sources: Sequence[Source], columns: Sequence[Column], work: Callable[[Batch], T], **options: Any
    ) -> Iterator[T]:
        if options["role"] != "positions":
            return super().read(sources, columns, work, **options)
        return super().read(sources, columns, lambda batch: work(self._after_deals(batch)), **options)

    def _after_deals(self, batch: Batch) -> Batch:
        for index, deal in self._deals.items():
            for row in rows_named(batch, deal.id or ""):
                # The amounts are changed in place, so the batch needs its own copy of them.
                batch = replace(batch, money={name: column.copy() for name, column in batch.money.items()})
                self.proceeds[index].append(self._close_row(index, deal, batch, row))
        return batch

    def _close_row(self, index: int, deal: Deal, batch: Batch, row: int) -> Proceeds:
        """Changes the batch. A deal that cannot be done is noted as a fault, and brings in nothing."""
        head = self._rulebook.head[batch.cell("head", row)]
        if obstacle := self._obstacle(head, batch, row):
            self.faults.add(deal_fault(index, "id", obstacle, Message("Name another."), deal.id))
            return Proceeds()
        held = round(int(batch.money["amount"][row]) * self._own_share(batch, row))
        closed = paise(deal.amount) if deal.amount else held
        if not 0 < closed <= held:
            problem = Message("the row has {amount} left", amount=in_rupees(rupees(held)))
            self.faults.add(deal_fault(index, "amount", problem, Message("Give no more than that.")))
            return Proceeds()

        taken = _take_share(batch, row, Fraction(closed, held))
        net_of_provision = closed - taken.get("provision", 0)
        price = paise(deal.price) if deal.price else taken.get("market_value", net_of_provision)
        if head.side != "asset":
            return Proceeds(cash=-price, gain=closed - price)
        # Only a non-performing row stands in the balance sheet net of its provision.
        is_performing = batch.cell("asset_class", row) in ("", DEFAULTS["asset_class"])
        book_value = closed if is_performing else net_of_provision
        return Proceeds(cash=price, gain=price - book_value)

    def _obstacle(self, head: Head, batch: Batch, row: int) -> Message | None:
        """Why the row cannot be closed, if it cannot."""
        if not head.balance_sheet:
            return Message("this row cannot be sold or repaid, as it is off the balance sheet")
        # Both dates are written year first, so they compare as text.
        is_still_pledged = batch.cell("encumbered_until", row) > str(self.settings.as_of)
        if head.side == "both" or batch.cell("encumbered", row) == "yes" or is_still_pledged:
            return Message("this row cannot be sold or repaid, as it is encumbered")
        return None

    def _own_share(self, batch: Batch, row: int) -> Fraction:
        """Only the retained part of an assigned or co-lent loan is the lender's to sell."""
        if any(column.id == "own_share" for column in self._rulebook.columns):
            # The rulebook has a column of its own by that name, which means something else.
            return Fraction(1)
        return Fraction(batch.cell("own_share", row) or 100) / 100


def _take_share(batch: Batch, row: int, share: Fraction) -> dict[str, int]:
    """Takes a share out of each amount of a row, and returns those shares by column. The undrawn amount stays."""
    taken = {}
    for name, column in batch.money.items():
        if column[row] != NO_MONEY and name != "undrawn_amount":
            taken[name] = round(int(column[row]) * share)
            column[row] -= taken[name]
    return taken
