"""The accounts behind a check's findings and doubts, so far as they do not depend on the order of the rows.

A check names only a few accounts. Where it has more, which few may be a matter of which came first in the file.
"""

from dataclasses import dataclass, field
from decimal import Decimal

from almcheck.intake.book import Book
from almcheck.intake.doubts import NAMED
from almcheck.ladder.tally import LARGEST_KEPT
from almcheck.model.results import Results
from almcheck.model.results.base import Account, Check

_OF_DATA = "data."
_REPEATED_IDS = "data.repeated_ids"


@dataclass
class Behind:
    # The ids of the checks that each account lies behind, by its own id.
    checks: dict[str, list[str]] = field(default_factory=dict)
    # For each file, the rows of those accounts. A row that has no id can be found only in this way.
    rows: dict[str, list[int]] = field(default_factory=dict)
    # The checks that name accounts, of which none could be taken.
    passed_over: list[Check] = field(default_factory=list)


def accounts_behind(book: Book, results: Results, role: str) -> Behind:
    """`book` is the one that was run, and `role` is that of its files of accounts."""
    files = {entry.file for entry in results.inputs if entry.role == role}
    behind = Behind()
    for check in results.checks:
        if check.status == "pass" or not any(account.file in files for account in check.accounts):
            continue
        accounts = [account for account in _taken_from(check, book, results) if account.file in files]
        if not accounts:
            behind.passed_over.append(check)
        for account in accounts:
            behind.rows.setdefault(account.file, []).append(account.row)
            if check.id not in behind.checks.setdefault(account.id, []):
                behind.checks[account.id].append(check.id)
    return behind


def _taken_from(check: Check, book: Book, results: Results) -> list[Account]:
    named = check.accounts
    if check.id == _REPEATED_IDS and len(named) < NAMED:
        return named
    if check.unit == "rows":
        if len(named) >= (check.value or 0):
            return named
        if not results.capital:
            return book.largest_doubted.get(check.id.removeprefix(_OF_DATA), [])
    elif check.id.startswith("reconciliation."):
        return [account for account in named if account.id in _all_that_fit(results)]
    elif len(named) < LARGEST_KEPT:
        return named
    return _above_the_smallest(named)


def _all_that_fit(results: Results) -> set[str]:
    """The ids that would explain a difference in a filed return, unless more would do so than are named."""
    ids: set[str] = set()
    for reconciliation in results.reconciliations:
        for difference in reconciliation.differences:
            fitting = [candidate.account.id for candidate in difference.candidates if candidate.account]
            if difference.accounts_fitting <= len(fitting):
                ids.update(fitting)
    return ids


def _above_the_smallest(largest: list[Account]) -> list[Account]:
    """A list of the largest was cut short, perhaps among equals. So those of its smallest size are left out."""
    smallest = min(abs(account.amount or Decimal()) for account in largest)
    return [account for account in largest if abs(account.amount or Decimal()) > smallest]
