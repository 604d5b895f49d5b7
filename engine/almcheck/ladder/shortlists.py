"""The few largest dated payments of a book, kept as its batches go by. `dating` finds them.

A payment is all that one row pays or receives on one day, principal and interest together.
"""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from almcheck.ladder.day_sums import DAYS_KEPT
from almcheck.ladder.schedules import Paise
from almcheck.model.results.survival import YEAR
from almcheck.rulebook.forms import Side

# The days ahead that the list of large maturities covers.
MATURITY_DAYS = 90
# More paise than any payment has.
_OUT_OF_REACH = 2**62


class Listing(NamedTuple):
    """What a shortlist is of. It has `most` payments from the first `days` days, or from each of them if `by_day`."""

    side: Side
    days: int
    most: int
    by_day: bool = False


# These are as the statement has them, with the policy's splits and prepayment.
EACH_DAY = Listing("liability", YEAR, most=5, by_day=True)
# These are by the contracts, since a large deposit matures on its day whatever share the policy expects to be renewed.
LARGE_PAYMENTS = Listing("liability", MATURITY_DAYS, most=10)
LARGE_RECEIPTS = Listing("asset", MATURITY_DAYS, most=5)


class Payment(NamedTuple):
    paise: int
    day: int
    id: str
    file: str
    row: int
    # Those of its principal, if it has any.
    rule: str
    line: str
    customer: str = ""


class Shortlist:
    """Of equal payments, the earlier row's is kept, as in the lists of accounts behind a cell."""

    def __init__(self, listing: Listing) -> None:
        self.listing = listing
        # The largest first. The key is the day, or 0 if the list is not by day.
        self._kept: dict[int, list[Payment]] = {}
        # For each day, as in `no_days`: the last payment that is kept, or 0 while there is room. Other threads read it,
        # so it is replaced and never changed.
        self.to_beat: Paise = np.where(np.arange(DAYS_KEPT) < listing.days, 0, _OUT_OF_REACH)

    def largest(self, day: int = 0) -> list[Payment]:
        return self._kept.get(day, [])

    def add(self, payments: Iterable[Payment]) -> None:
        """For the payments of one batch, in any order."""
        arrived: dict[int, list[Payment]] = {}
        for payment in payments:
            arrived.setdefault(payment.day if self.listing.by_day else 0, []).append(payment)
        self._keep({day: sorted(self.largest(day) + new, key=_by_size_and_row) for day, new in arrived.items()})

    def absorb(self, later: "Shortlist") -> None:
        """For the list of a later batch, which loses any tie."""
        self._keep({day: sorted(self.largest(day) + new, key=_by_size) for day, new in later._kept.items()})

    def _keep(self, in_order: dict[int, list[Payment]]) -> None:
        to_beat = self.to_beat.copy()
        most = self.listing.most
        for day, payments in in_order.items():
            self._kept[day] = payments[:most]
            if len(payments) >= most:
                to_beat[day - 1 if day else slice(self.listing.days)] = payments[most - 1].paise
        self.to_beat = to_beat


def _by_size(payment: Payment) -> int:
    return -payment.paise


def _by_size_and_row(payment: Payment) -> tuple[int, int, int, str]:
    return -payment.paise, payment.row, payment.day, payment.rule
