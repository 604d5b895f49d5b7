"""The tally of a book in which a few rows are exchanged for others, worked out without the rest of its rows.

Each row adds whole numbers to the sums, whatever rows stand beside it. So the result is exactly what a fresh reading
of the changed book would give. The one exception is a highest figure, which cannot be subtracted: see `lost_highest`.
"""

from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from typing import Any

from almcheck.ladder.customers import ByCustomer
from almcheck.ladder.day_sums import exchanged_days
from almcheck.ladder.line_sums import settle_customers
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import OtherReading, ReadingKey, Sum, Tally
from almcheck.model.results.base import Account

# Rows, by their file and number.
RowNames = Collection[tuple[str, int]]


def exchanged(context: RunContext, book: Tally, removed: Tally, added: Tally, removed_rows: RowNames) -> Tally:
    """All three are unsettled, and stay as they are. The result is settled, and is for testing limits.

    A list of the largest accounts loses the removed rows, and no smaller account takes their place.
    """
    nobody = ByCustomer()
    by_customer = {
        name: book.by_customer.get(name, nobody).exchanged(
            removed.by_customer.get(name, nobody), added.by_customer.get(name, nobody)
        )
        for name in book.by_customer | added.by_customer
    }
    result = _listed_accounts(book, removed_rows)
    result.absorb(_listed_accounts(added, ()))
    return replace(
        result,
        **_sums(context, by_customer, book, removed, added),
        by_customer=by_customer,
        lenders=book.lenders.exchanged(removed.lenders, added.lenders),
        readings=_readings(context, by_customer, book, removed, added),
        highest=_highest(book, removed, added),
        features=book.features | added.features,
        without_default=book.without_default | added.without_default,
    )


def lost_highest(book: Tally, removed: Tally, added: Tally) -> dict[Sum, float]:
    """The book's highest figures that may have gone with the removed rows. Only the other rows can tell."""
    return {
        key: figure
        for key, figure in removed.highest.items()
        if figure >= book.highest[key] and not (key in added.highest and added.highest[key] >= figure)
    }


def _highest(book: Tally, removed: Tally, added: Tally) -> dict[Sum, float]:
    lost = lost_highest(book, removed, added)
    highest = {key: figure for key, figure in book.highest.items() if key not in lost}
    for key, figure in added.highest.items():
        highest[key] = max(figure, highest.get(key, figure))
    return highest


def _sums(
    context: RunContext, by_customer: dict[str, ByCustomer], book: Tally, removed: Tally, added: Tally
) -> dict[str, Any]:
    """Each of a tally's sums, by its name. A customer's new total decides the lines of all that customer's rows."""
    book, removed, added = (_settled(context, tally, by_customer) for tally in (book, removed, added))
    counters: dict[str, Any] = {"by_day": exchanged_days(book.by_day, removed.by_day, added.by_day)}
    for name, of_the_book in vars(book).items():
        if isinstance(of_the_book, Counter):
            sums = of_the_book.copy()
            sums.subtract(getattr(removed, name))
            for key in getattr(removed, name):
                if not sums[key]:
                    del sums[key]
            sums.update(getattr(added, name))
            counters[name] = sums
    return counters


def _settled(context: RunContext, tally: Tally, by_customer: dict[str, ByCustomer]) -> Tally:
    copy = replace(tally, sums=tally.sums.copy(), waiting=list(tally.waiting), by_customer=by_customer)
    settle_customers(context, copy)
    return copy


def _readings(
    context: RunContext, by_customer: dict[str, ByCustomer], book: Tally, removed: Tally, added: Tally
) -> dict[ReadingKey, OtherReading]:
    """The other readings of the rows that are still doubted."""
    no_rows = OtherReading(Tally(), Tally())
    readings = {}
    for key in book.readings | added.readings:
        of_the_book = book.readings.get(key, no_rows)
        # A reading that the book could not test has nothing from which to subtract.
        of_removed = removed.readings.get(key, no_rows) if key in book.readings else no_rows
        ways = zip(of_the_book, of_removed, added.readings.get(key, no_rows), strict=True)
        as_read, otherwise = (Tally(**_sums(context, by_customer, *tallies)) for tallies in ways)
        if as_read.holdings:
            readings[key] = OtherReading(as_read, otherwise)
    return readings


def _listed_accounts(tally: Tally, left_out: RowNames) -> Tally:
    """A tally that has only the lists of accounts."""

    def stays(account: Account) -> bool:
        return (account.file, account.row) not in left_out

    return Tally(
        largest={place: list(filter(stays, accounts)) for place, accounts in tally.largest.items()},
        line_accounts={name: list(filter(stays, accounts)) for name, accounts in tally.line_accounts.items()},
        fundable_accounts={facts: list(filter(stays, rows)) for facts, rows in tally.fundable_accounts.items()},
        highest_rows={name: [row for row in rows if stays(row[1])] for name, rows in tally.highest_rows.items()},
    )
