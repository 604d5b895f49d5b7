"""Finds the few accounts that lie behind failed limits, by testing the limits again without them.

Options are tried first, since putting one aside changes no balance. Then whole accounts are left out. In each round the
accounts that turn the most limits become a cause, and the search goes on for the limits that are left.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import zip_longest

from almcheck.audit.observations.retesting import Aside, Retester, Row, Suspect
from almcheck.audit.observations.suspects import MOST_ACCOUNTS, suspects_of
from almcheck.intake.book import Book, open_book
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.rulebook.front import FrontMatter

Progress = Callable[[int, int], None]
FAILED = ("breach", "flag")
# For options, and again for whole accounts. It is a count and not a time, so that a book always gives the same report.
MOST_TRIALS = 30
# Of those, so many may go to trying one account at a time.
_MOST_ALONE = 15


@dataclass(frozen=True)
class Cause:
    """Some accounts, and what the limits would be without them."""

    aside: Aside
    accounts: list[Suspect]
    # The ids of the failed limits that would be met, and that no earlier cause explains.
    limits: list[str]
    # Every limit as it would then stand, by its id.
    retested: dict[str, Check]
    # Other accounts, any one of which would do as well.
    alternatives: list[Suspect]


def causes_of(book: Book, rulebook: FrontMatter, results: Results, progress: Progress | None = None) -> list[Cause]:
    """It reads the positions once more, but only if a limit has failed. Raises Refusal if they cannot be read."""
    with_statements = rulebook.asset_liability
    failed = [check for check in results.checks if check.status in FAILED and _may_be_a_limit(check)]
    if not (with_statements and book.settings.positions and failed):
        return []
    reopened = open_book(book.folder / book.document.name, text=book.text, progress=progress)
    with closing(Retester(reopened, with_statements)) as retester:
        as_read = retester.limits_as_read()
        # Kept results may have been reached under other rules. A trial says nothing of a figure that differs.
        limits = [check for check in failed if _is_the_same(check, as_read.get(check.id))]
        by_options = _merged(_Search(retester, "option").causes(limits, lambda _: retester.rows_with_options))
        explained = {limit for cause in by_options for limit in cause.limits}
        left = [limit for limit in limits if limit.id not in explained]
        by_accounts = _Search(retester, "account").causes(left, lambda limit: [suspects_of(limit, retester)])
        return [*by_options, *_merged(by_accounts)]


def _may_be_a_limit(check: Check) -> bool:
    """The reading is spared where only the data, the policy or a filed return is at fault."""
    is_of_the_book = not check.id.startswith(("data.", "policy.", "reconciliation.", "recast.", "filed."))
    return is_of_the_book and (check.headroom is not None or check.line is not None)


def _is_the_same(shown: Check, again: Check | None) -> bool:
    return again is not None and (again.status, again.headroom) == (shown.status, shown.headroom)


def _merged(causes: Iterable[Cause]) -> list[Cause]:
    """A cause takes in each earlier one that has only accounts of its own, and whose limits it turns too."""
    merged: list[Cause] = []
    for cause in causes:
        taken_in = [earlier for earlier in merged if _takes_in(cause, earlier)]
        merged = [earlier for earlier in merged if not _takes_in(cause, earlier)]
        if taken_in:
            limits = [limit for part in (*taken_in, cause) for limit in part.limits]
            merged.append(replace(cause, limits=limits, alternatives=[]))
        else:
            merged.append(cause)
    return merged


def _takes_in(cause: Cause, other: Cause) -> bool:
    passing = {limit.id for limit in cause.retested.values() if limit.status == "pass"}
    return set(other.accounts) <= set(cause.accounts) and set(other.limits) <= passing


class _Search:
    """The trials of one kind. Each is made once, and there are at most MOST_TRIALS."""

    def __init__(self, retester: Retester, aside: Aside) -> None:
        self._retester = retester
        self._aside = aside
        self._trials: dict[frozenset[Row], dict[str, Check]] = {}
        self._suspects: dict[Row, Suspect | None] = {}

    def causes(self, limits: Sequence[Check], suspected: Callable[[Check], list[list[Row]]]) -> Iterator[Cause]:
        """`suspected` gives lists of a limit's suspects. The first few of one list may be tried together."""
        lists = {limit.id: [self._known(rows) for rows in suspected(limit)] for limit in limits}
        every_list = [rows for of_limit in lists.values() for rows in of_limit]
        # The first of every list, then the second of every list, and so on.
        in_turn = dict.fromkeys(row for rank in zip_longest(*every_list) for row in rank if row)
        alone = [[row] for row in in_turn][:_MOST_ALONE]
        left = [limit.id for limit in limits]
        while left and (rows := self._best(alone, left) or self._fewest_together(lists, left)):
            turned = self._turned(rows, left)
            others = [other for other in alone if other[0] not in rows and self._turned(other, turned) == turned]
            alternatives = self._named([other[0] for other in others])
            yield Cause(self._aside, self._named(rows), turned, self._trials[frozenset(rows)], alternatives)
            left = [limit for limit in left if limit not in turned]

    def _best(self, choices: Sequence[list[Row]], limits: list[str]) -> list[Row]:
        """The first of those that turn the most limits. It is empty if none turns any."""
        best = max(choices, key=lambda rows: len(self._turned(rows, limits)), default=[])
        return best if self._turned(best, limits) else []

    def _fewest_together(self, lists: dict[str, list[list[Row]]], limits: list[str]) -> list[Row]:
        """Takes the list that turns the most limits, and drops each account of it that is not needed for that."""
        rows = self._best([rows[:MOST_ACCOUNTS] for limit in limits for rows in lists[limit]], limits)
        turned = self._turned(rows, limits)
        for row in reversed(rows):
            without_it = [other for other in rows if other != row]
            if self._turned(without_it, turned) == turned:
                rows = without_it
        return rows

    def _turned(self, rows: Sequence[Row], limits: list[str]) -> list[str]:
        """Those of the limits that pass without the rows. Once the trials are used up, no new one turns any."""
        key = frozenset(rows)
        if key and key not in self._trials and len(self._trials) < MOST_TRIALS:
            self._trials[key] = self._retester.limits_without(self._aside, key)
        retested = self._trials.get(key, {})
        return [limit for limit in limits if limit in retested and retested[limit].status == "pass"]

    def _known(self, rows: Sequence[Row]) -> list[Row]:
        for row in rows:
            if row not in self._suspects:
                self._suspects[row] = self._retester.suspect(row)
        return [row for row in rows if self._suspects[row]]

    def _named(self, rows: Sequence[Row]) -> list[Suspect]:
        return [suspect for row in rows if (suspect := self._suspects[row])]
