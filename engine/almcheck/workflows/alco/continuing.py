"""Cuts a book's rows down to the business that both periods have. `stages` slots what is left.

A loan of Rs 100 that is now Rs 90 continues at Rs 90. So does one of Rs 90 that has grown to Rs 100.
"""

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch
from almcheck.ladder.own_part import WHOLE_AMOUNT
from almcheck.ladder.recorded import dates
from almcheck.ladder.schedules import Paise, Reals, rounded
from almcheck.workflows.alco.account_keys import is_reconciling_item, keys_of
from almcheck.workflows.alco.balances import ROLLING_DATES, ROLLING_NUMBERS
from almcheck.workflows.alco.matching import Matches, share_of

Places = NDArray[np.intp]


class Continuing:
    """Each method takes a batch as its file gives it, on any thread. `last_day` is the last period's date."""

    def __init__(self, matches: Matches, last_day: int) -> None:
        self._matches = matches
        self._last_day = last_day
        self._today = matches.now.today

    def of_last_book(self, batch: Batch) -> Batch:
        """The last period's rows, less what has run off since."""
        return self._cut(batch, "last")[0]

    def of_this_book(self, batch: Batch) -> Batch:
        """This period's rows, less the new business."""
        return self._cut(batch, "now")[0]

    def wound_back(self, batch: Batch) -> Batch:
        """The same rows as `of_this_book`, to be seen from the last period's date."""
        rows, places = self._cut(batch, "now")
        if len(rows):
            self._wind_back_dates(rows, places)
            self._wind_back_numbers(rows, places)
            # They follow the last period's dated flows, which add up to the balances of that time.
            last_amount = self._matches.column("last_amount", places) * self._matches.now.rates(rows)
            rows.money[WHOLE_AMOUNT] = rounded(last_amount) * np.sign(rows.money["amount"])
        return rows

    def _cut(self, batch: Batch, period: str) -> tuple[Batch, Places]:
        matches = self._matches
        keys, _ = keys_of(batch, self._today, matches.now.pooled_heads)
        found, places = matches.find(keys)
        rows = batch.take(found)
        if not len(rows):
            return rows, places
        share = share_of(matches.continuing(places), matches.column(f"{period}_amount", places))
        shares = dict.fromkeys(rows.money, share)
        if "undrawn_amount" in shares:
            undrawn = {book: matches.column(f"{book}_undrawn", places) for book in ("last", "now")}
            shares["undrawn_amount"] = share_of(np.minimum(undrawn["last"], undrawn["now"]), undrawn[period])
        if "instalment" in shares and period == "last":
            # A loan's instalment does not fall as it is repaid. That of a pool does, as its loans close.
            shares["instalment"] = np.where(matches.column("is_one_row", places), 1, share)
        # Dated flows add up to the amount as it was given, and are scaled with it.
        whole = {WHOLE_AMOUNT: rows.money["amount"]}
        rows.money = {name: _scaled(paise, shares[name]) for name, paise in rows.money.items()} | whole
        return rows, places

    def _wind_back_dates(self, rows: Batch, places: Places) -> None:
        """A date that has come, and was replaced by the next of its kind, is put back."""
        is_one_row = self._matches.column("is_one_row", places)
        for name in rows.dates.keys() & ROLLING_DATES:
            before = self._matches.column(name, places)
            has_rolled = is_one_row & ((before <= self._today) | is_reconciling_item(rows))
            rows.dates[name] = np.where(has_rolled, before, rows.dates[name])
        if "interest_from_date" in rows.dates:
            since = rows.dates["interest_from_date"]
            rows.dates["interest_from_date"] = np.where(since > self._last_day + 1, np.int32(NO_DATE), since)

    def _wind_back_numbers(self, rows: Batch, places: Places) -> None:
        is_one_row = self._matches.column("is_one_row", places)
        for name in rows.numbers.keys() & ROLLING_NUMBERS:
            # It was kept in four bytes, which hold about seven digits.
            before = self._matches.column(name, places).astype(np.float64).round(5)
            given = rows.numbers[name]
            has_rolled = is_one_row & ~np.isnan(before) & ~np.isnan(given)
            if name == "overdue_days":
                # Any other change is a payment or a fresh default.
                has_rolled &= given - before == self._today - self._last_day
            rows.numbers[name] = np.where(has_rolled, before, given)
        drop_cross_check(rows)


def drop_cross_check(rows: Batch) -> None:
    """Beside a maturity, instalments_left is only compared with it. Seen from another date, the two may disagree."""
    if "instalments_left" in rows.numbers:
        is_dated = dates(rows, "maturity_date") != NO_DATE
        rows.numbers["instalments_left"] = np.where(is_dated, np.nan, rows.numbers["instalments_left"])


def _scaled(paise: Paise, share: Reals) -> Paise:
    is_unchanged = (paise == NO_MONEY) | (share == 1)
    return np.where(is_unchanged, paise, rounded(np.where(is_unchanged, 0, paise) * share))
