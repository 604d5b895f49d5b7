"""Picks out the payments of a group that may belong on a shortlist, while `dating` adds them up by day.

Principal and interest come as separate dues, and are listed together. No payment is more than its row's total in the
bucket, so only rows whose total could beat the list are looked at. After the first batch, those are few.
"""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from almcheck.classify.facts import Facts, Kinds
from almcheck.intake.batch import Batch
from almcheck.ladder.day_sums import DAYS_KEPT
from almcheck.ladder.dues import Due
from almcheck.ladder.group import Group, Rows
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.shortlists import Payment, Shortlist
from almcheck.ladder.tally import LadderCell
from almcheck.ladder.treatments import Piece

_MOST_ROWS_WITH_INSTALMENTS = 10_000
GroupedRows = tuple[Batch, Facts, Rows, Kinds | None]


def small_enough(context: RunContext, groups: Iterable[GroupedRows]) -> Iterator[GroupedRows]:
    """Divides large groups of liabilities that are repaid in instalments, so that a sieve never holds much.

    Such a row's total in a long bucket is many of its payments, and so rules out few rows.
    """
    for batch, facts, at, kinds in groups:
        is_owed = context.rulebook.head[facts.word("head")].side == "liability"
        if context.tests_survival and is_owed and facts["repayment"] in ("emi", "equal_principal"):
            for start in range(0, len(at), _MOST_ROWS_WITH_INSTALMENTS):
                yield batch, facts, at[start : start + _MOST_ROWS_WITH_INSTALMENTS], kinds
        else:
            yield batch, facts, at, kinds


class Sieve:
    """For one shortlist, and the pieces that a group has in one bucket on the list's side. Principal comes first."""

    def __init__(self, group: Group, pieces: Sequence[tuple[LadderCell, Piece]], to_beat: Paise, days: slice) -> None:
        """`to_beat` is as a `Shortlist` has it, and `days` are the bucket's indexes in it."""
        self._group = group
        self._pieces = pieces
        self._to_beat = to_beat
        self._at_most = np.zeros(len(group), np.int64)
        for _, piece in pieces:
            self._at_most[slice(None) if piece.pick is None else piece.pick] += np.abs(piece.amounts)
        may_beat = self._at_most > to_beat[days].min()
        # For each piece, the places in it of the rows that are worth looking at.
        self._looked_at = [
            np.flatnonzero(may_beat if piece.pick is None else may_beat.take(piece.pick)) for _, piece in pieces
        ]
        # Parts of payments: the row and day of each as one number, its paise, and the number of its piece.
        self._caught: list[tuple[Rows, Paise, Rows]] = []

    def sift(self, number: int, due: Due) -> None:
        """`due` is of the piece with this number. Its days are indexes in `no_days`."""
        places = self._looked_at[number]
        if not len(places):
            return
        pick = self._pieces[number][1].pick
        rows = places if pick is None else pick.take(places)
        days = due.days.take(places)
        amounts = due.amounts.take(places)
        caught = np.flatnonzero((self._at_most.take(rows) > self._to_beat.take(days)) & (amounts != 0))
        if len(caught):
            keys = rows.take(caught) * DAYS_KEPT + days.take(caught)
            self._caught.append((keys, amounts.take(caught), np.full(len(caught), number)))

    def empty_into(self, shortlist: Shortlist) -> None:
        if not self._caught:
            return
        keys, parts, numbers = map(np.concatenate, zip(*self._caught, strict=True))
        keys, first_part, payment_of = np.unique(keys, return_index=True, return_inverse=True)
        amounts = np.zeros(len(keys), np.int64)
        np.add.at(amounts, payment_of, parts)
        rows, days = np.divmod(keys, DAYS_KEPT)
        at = self._group.at.take(rows)
        best = self._best(shortlist, amounts, days, self._group.batch.rows.take(at))
        if not len(best):
            return
        batch = self._group.batch
        cells = [self._pieces[number][0] for number in numbers[first_part[best]].tolist()]
        columns = (amounts[best].tolist(), days[best].tolist(), batch.ids_at(at[best]), batch.rows[at[best]].tolist())
        customers = [batch.cell("customer", index) for index in at[best].tolist()]
        shortlist.add(
            Payment(paise, day + 1, name, batch.file, row, cell.rule, cell.line, customer)
            for cell, customer, paise, day, name, row in zip(cells, customers, *columns, strict=True)
        )

    def _best(self, shortlist: Shortlist, amounts: Paise, days: Rows, row_numbers: Paise) -> Rows:
        """The indexes of as many of the largest payments as the list could take."""
        best = np.flatnonzero(amounts > self._to_beat.take(days))
        lists = days[best] * shortlist.listing.by_day
        order = np.lexsort((days[best], row_numbers[best], -amounts[best], lists))
        lists = lists[order]
        rank = np.arange(len(lists)) - np.searchsorted(lists, lists)
        return best[order[rank < shortlist.listing.most]]
