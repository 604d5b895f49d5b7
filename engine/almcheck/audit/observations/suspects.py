"""Picks the accounts that are worth trying as the cause of a failed limit. Only `retesting` shows that one is."""

from collections.abc import Collection, Iterable
from datetime import timedelta
from decimal import Decimal

from almcheck.audit.observations.retesting import Retester, Row
from almcheck.model.results.base import Account, Check
from almcheck.rulebook.forms import LIQUIDITY, RATE

# More accounts than this are no longer "a few".
MOST_ACCOUNTS = 5
# A ratio that lists no accounts is tried without the largest outflows that fall due so soon.
_SOON = timedelta(days=31)


def suspects_of(limit: Check, retester: Retester) -> list[Row]:
    """The largest first."""
    if limit.accounts:
        return _largest(limit.accounts)
    ladders = retester.context.ladders
    if limit.bucket and RATE in ladders:
        return _largest(_slotted_in(retester, RATE, [limit.bucket]))
    if limit.line and LIQUIDITY in ladders:
        last_day = retester.context.settings.as_of + _SOON
        ladder = ladders[LIQUIDITY]
        soon = [bucket.id for bucket in ladder.buckets if bucket.ends and bucket.ends <= last_day]
        outflows = [line.id for line in ladder.form.liabilities]
        return _largest(_slotted_in(retester, LIQUIDITY, soon, outflows))
    return []


def _slotted_in(
    retester: Retester, statement: str, buckets: Collection[str], lines: Collection[str] | None = None
) -> Iterable[Account]:
    for place, accounts in retester.tally.largest.items():
        if place.statement == statement and place.bucket in buckets and (lines is None or place.line in lines):
            yield from accounts


def _largest(accounts: Iterable[Account]) -> list[Row]:
    by_size = sorted(accounts, key=lambda account: (-abs(account.amount or Decimal(0)), account.file, account.row))
    return list(dict.fromkeys(map(Row.of, by_size)))[:MOST_ACCOUNTS]
