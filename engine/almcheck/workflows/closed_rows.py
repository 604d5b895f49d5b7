"""Finds the rows that deals sell or repay, and gives them as they were and as they would be."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch
from almcheck.ladder.customers import customer_keys
from almcheck.ladder.kept_rows import KeptRows, Page
from almcheck.ladder.pools import POOL
from almcheck.ladder.recorded import Mask
from almcheck.ladder.run_context import RunContext
from almcheck.model.messages import Message
from almcheck.model.refusal import Refusal
from almcheck.model.results.base import paise, rupees
from almcheck.model.wording import counted, in_rupees
from almcheck.rulebook.forms import Head
from almcheck.rulebook.vocabulary import DEFAULTS
from almcheck.workflows.deals import Deal, Entry, Posting, deal_fault
from almcheck.workflows.explain.finding import rows_named

# A row that has any of these has a maturity.
_COLUMNS_OF_A_TERM = ("maturity_date", "term_months", "instalments_left")


@dataclass
class _OpenPage:
    """A page of the book, before and after the deals."""

    before: Batch
    after: Batch
    # The rows whose part in the sums may change, and those of which nothing is left.
    touched: Mask
    gone: Mask


class TouchedRows:
    """The rows of the book that some deals touch. The kept rows themselves are never changed."""

    def __init__(self, context: RunContext, kept: KeptRows) -> None:
        self._context = context
        self._kept = kept
        self._pages: dict[Page, _OpenPage] = {}

    @property
    def before(self) -> list[Batch]:
        return [page.before.take(np.flatnonzero(page.touched)) for page in self._pages.values()]

    @property
    def after(self) -> list[Batch]:
        return [page.after.take(np.flatnonzero(page.touched & ~page.gone)) for page in self._pages.values()]

    def others(self, page: Page, rows: Mask) -> Mask:
        """Those among some rows of a page that are not touched."""
        return rows & ~self._pages[page].touched if page in self._pages else rows

    def close(self, index: int, deal: Deal) -> Entry:
        """Takes the part that is sold or repaid out of the deal's row. Raises Refusal if that cannot be done."""
        wanted = deal.id or ""
        pages = [self._opened(page) for page in self._kept.that_may_name(wanted)]
        found = [(page, row) for page in pages for row in rows_named(page.before, wanted)]
        if len(found) != 1:
            raise _not_one_row(index, deal, len(found))
        ((page, row),) = found
        entry = _close_row(self._context, index, deal, page.after, row)
        page.touched[row] = True
        has_undrawn_part = page.after.cell("undrawn_amount", row) not in ("", "0.00")
        page.gone[row] = page.after.money["amount"][row] == 0 and not has_undrawn_part
        return entry

    def find(self, file: str, row: int) -> tuple[Batch, int] | None:
        """The page that has this row of a file, as the file gave it, and the row's index there."""
        found = self._at(file, row)
        return (found[0].before, found[1]) if found else None

    def leave_out(self, file: str, row: int) -> None:
        """The row goes, and nothing takes its place."""
        if found := self._at(file, row):
            page, index = found
            page.touched[index] = True
            page.gone[index] = True

    def blank_date(self, file: str, row: int, column: str) -> None:
        """The row stays, without the date that it has in this column."""
        if found := self._at(file, row):
            page, index = found
            page.touched[index] = True
            page.after.dates = page.after.dates | {column: page.after.dates[column].copy()}
            page.after.dates[column][index] = NO_DATE

    def _at(self, file: str, row: int) -> tuple[_OpenPage, int] | None:
        """None unless just one row stands there. Two sheets of one workbook have the same row numbers."""
        pages = [self._opened(page) for page in self._kept.that_may_name(f"{file}:{row}") if page.file == file]
        found = [(page, index) for page in pages for index in np.flatnonzero(page.before.rows == row).tolist()]
        return found[0] if len(found) == 1 else None

    def take_in_related(self, new_rows: Iterable[Batch]) -> None:
        """Adds the rows whose place turns on those that are closed or new.

        A customer's loans are doubted while one of them is non-performing, and a pool's loans repay its certificates.
        """
        customers = [customer_keys(batch) for batch in (*self.before, *new_rows) if len(batch)]
        if customers:
            self._touch(self._kept.of_defaulters_among(np.concatenate(customers)))
        pooled = [batch for batch in self.before if len(batch) and POOL in batch.labels]
        pools = {name for batch in pooled for name in batch.labels[POOL].names}
        self._touch(self._kept.of_pools(pools - {""}))

    def _touch(self, found: Iterable[tuple[Page, Batch, Mask]]) -> None:
        for page, batch, rows in found:
            self._opened(page, batch).touched |= rows

    def _opened(self, page: Page, loaded: Batch | None = None) -> _OpenPage:
        if page not in self._pages:
            before = loaded or self._kept.load(page)
            # Only amounts are changed, so only those are copied.
            after = replace(before, money={name: column.copy() for name, column in before.money.items()})
            no_rows = np.zeros(len(before), np.bool_)
            self._pages[page] = _OpenPage(before, after, touched=no_rows, gone=no_rows.copy())
        return self._pages[page]


def _not_one_row(index: int, deal: Deal, rows_with_id: int) -> Refusal:
    if rows_with_id:
        problem = Message("{rows} have this number", rows=counted(rows_with_id, "row"))
        remedy = Message("Name one by its file and row, as in loans.csv:7.")
    else:
        problem = Message("no row of the book has this number")
        remedy = Message("Give it as the file spells it, or give the file and row, as in loans.csv:7.")
    return Refusal(deal_fault(index, "id", problem, remedy, deal.id))


def _close_row(context: RunContext, index: int, deal: Deal, batch: Batch, row: int) -> Entry:
    """Changes the batch."""
    head = context.rulebook.head[batch.cell("head", row)]
    if obstacle := _obstacle(context, head, batch, row):
        raise Refusal(deal_fault(index, "id", obstacle, Message("Name another."), deal.id))
    own_share = _own_share(context, batch, row)
    held = round(int(batch.money["amount"][row]) * own_share)
    closed = paise(deal.amount) if deal.amount else held
    if not 0 < closed <= held:
        problem = Message("the row has {amount} left", amount=in_rupees(rupees(held)))
        raise Refusal(deal_fault(index, "amount", problem, Message("Give no more than that.")))

    taken = _take_share(batch, row, Fraction(closed, held))
    net_of_provision = closed - taken.get("provision", 0)
    if deal.price:
        price = paise(deal.price)
    elif "market_value" in taken:
        price = round(taken["market_value"] * own_share)
    else:
        price = net_of_provision
    is_dated = any(batch.cell(column, row) for column in _COLUMNS_OF_A_TERM)
    if head.side != "asset":
        return Entry(Posting(head.id, -closed, is_dated), cash=-price, gain=closed - price)
    # Only a non-performing row stands in the balance sheet net of its provision.
    is_performing = batch.cell("asset_class", row) in ("", DEFAULTS["asset_class"])
    book_value = closed if is_performing else net_of_provision
    return Entry(Posting(head.id, -book_value, is_dated), cash=price, gain=price - book_value)


def _obstacle(context: RunContext, head: Head, batch: Batch, row: int) -> Message | None:
    """Why the row cannot be closed, if it cannot."""
    if not head.balance_sheet:
        return Message("this row cannot be sold or repaid, as it is off the balance sheet")
    # Both dates are written year first, so they compare as text.
    is_still_pledged = batch.cell("encumbered_until", row) > str(context.settings.as_of)
    if head.side == "both" or batch.cell("encumbered", row) == "yes" or is_still_pledged:
        return Message("this row cannot be sold or repaid, as it is encumbered")
    return None


def _own_share(context: RunContext, batch: Batch, row: int) -> Fraction:
    """Only the retained part of an assigned or co-lent loan is the lender's to sell."""
    if context.redefines("own_share"):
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
