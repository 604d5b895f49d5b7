"""Finds subtotals that look just like accounts, and so were counted.

    head         amount
    term_loans   1,234.56
    term_loans   2,000.10
    term_loans   3,234.66     nothing sets it apart, but it is the sum of the two above

`totals` tests only the rows that look unusual. This search tests the rest, once the file has been read. It leaves
nothing out: `omissions` flags what it finds, or refuses the file. Round figures often add up by chance, so each match
is weighed by the odds against that.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices
from almcheck.intake.rows.outline import Integers, Records
from almcheck.intake.rows.precision import Precision

# A table that has subtotals shows one early, so only its first rows are kept, and its last.
FIRST_ROWS = 20_000
LAST_ROWS = 200
ACCOUNT_ROW = np.dtype(
    [
        ("row", "i8"),
        ("figure", "i8"),
        ("head", "i8"),  # A hash of its head, or 0 where rows have no heads of their own.
        ("may_be_total", "?"),  # It has no date, or it has words where other rows have account numbers.
        ("has_account_number", "?"),
        ("used", "?"),  # The filters keep it.
    ]
)
# The odds against chance at which one match, sought in one place, is believed.
_BEYOND_CHANCE = 1_000
_HIGHEST_ODDS = 1e18
_MOST_SECTIONS = 200
# Trying every run beside every row is slow, so it is done only among the first rows.
_ROWS_TRIED_EVERY_WAY = 300
# Rounding may part a total from its rows by no more than one part in so many.
_ROUNDING_SHARE = 10_000


@dataclass(frozen=True)
class Lookalike:
    row: int
    figure: int
    has_account_number: bool
    # Whether chance can hardly explain it.
    sure: bool


class _Chain(NamedTuple):
    """Subtotals that follow one another from the top of a section, by their places in it."""

    places: list[int]
    odds_against_chance: float
    reaches_the_bottom: bool


@dataclass
class TableEnds:
    """The first and last rows that were read as accounts, with the number and the sum of them all."""

    first: Records = field(default_factory=lambda: np.zeros(0, ACCOUNT_ROW))
    last: Records = field(default_factory=lambda: np.zeros(0, ACCOUNT_ROW))
    count: int = 0
    total: int = 0

    def extend(self, later: "TableEnds") -> None:
        if len(self.first) < FIRST_ROWS:
            self.first = np.concatenate([self.first, later.first])[:FIRST_ROWS]
        self.last = np.concatenate([self.last, later.last])[-LAST_ROWS:]
        self.count += later.count
        self.total += later.total

    def lookalikes(self, breaks: Integers, precision: Precision) -> list[Lookalike]:
        """`breaks` are the numbers of the rows that are not accounts, such as headings and blank lines."""
        found = [
            *self._subtotals_of_sections(breaks, precision),
            *_used(_sums_of_any_run(self.first[:_ROWS_TRIED_EVERY_WAY], precision), sure=True),
            *_used(self._repeats_of_the_whole(breaks, precision), sure=True),
        ]
        by_row = {lookalike.row: lookalike for lookalike in found}
        return [by_row[row] for row in sorted(by_row)]

    def _subtotals_of_sections(self, breaks: Integers, precision: Precision) -> Iterator[Lookalike]:
        sections = _sections(self.first, breaks)
        for start, end in sections[:_MOST_SECTIONS]:
            rows = self.first[start:end]
            is_the_whole_table = len(rows) == self.count and not self.first["head"].any()
            for chain in (_totals_below(rows, precision), _totals_above(rows, precision)):
                is_unlikely = chain.odds_against_chance >= _BEYOND_CHANCE * len(sections)
                sure = is_unlikely or (chain.reaches_the_bottom and len(chain.places) > 1)
                if sure or (chain.reaches_the_bottom and is_the_whole_table):
                    yield from _used(rows[chain.places], sure=sure)

    def _repeats_of_the_whole(self, breaks: Integers, precision: Precision) -> Records:
        """The rows of a summary under the table, and a grand total in its first or last row."""
        found = [_summary(self.first, 0, breaks, set(), precision)]
        if self.count > len(self.first):
            heads = set(self.first["head"].tolist())
            sum_before_last = self.total - int(self.last["figure"].sum())
            found.append(_summary(self.last, sum_before_last, breaks, heads, precision))
            if self.total != 0 and len(heads) == 1:
                # A grand total that was counted is half of all that was counted.
                ends = np.concatenate([self.first[:1], self.last[-1:]])
                found.append(ends[ends["may_be_total"] & (2 * ends["figure"] == self.total)])
        return np.concatenate(found)


def _used(rows: Records, *, sure: bool) -> Iterator[Lookalike]:
    for row in rows[rows["used"]]:
        yield Lookalike(int(row["row"]), int(row["figure"]), bool(row["has_account_number"]), sure)


def _sections(rows: Records, breaks: Integers) -> list[tuple[int, int]]:
    """The start and end of each run of one head, and of each part of such a run between two breaks."""
    changes_of_head = np.flatnonzero(np.diff(rows["head"])) + 1
    changes_and_breaks = arrays.union(changes_of_head, np.searchsorted(rows["row"], breaks))
    sections = set()
    for cuts in (changes_of_head, changes_and_breaks):
        for start, end in pairwise([0, *cuts.tolist(), len(rows)]):
            if end - start > 2 and rows["may_be_total"][start:end].any():
                sections.add((start, end))
    return sorted(sections)


def _totals_below(rows: Records, precision: Precision) -> _Chain:
    """Reads a section as some accounts and their total, more accounts and their total, and so on."""
    figures = rows["figure"]
    sums_above = np.cumsum(figures) - figures
    counts_above = np.cumsum(figures != 0) - (figures != 0)
    totals: list[int] = []
    odds = 1.0
    start = 0
    while start < len(rows) and len(totals) < _MOST_SECTIONS:
        run_sums = sums_above[start:] - sums_above[start]
        run_counts = counts_above[start:] - counts_above[start]
        matches = _matching(run_sums, figures[start:], run_counts, precision)
        matches = matches[rows["may_be_total"][start:][matches] & (run_counts[matches] > 1)]
        if not len(matches):
            break
        total = start + int(matches[0])
        odds = min(odds * _odds(int(figures[total]), int(run_sums[matches[0]]), precision), _HIGHEST_ODDS)
        totals.append(total)
        start = total + 1
    rest = figures[start:]
    ends_in_a_grand_total = len(rest) == 1 and rest[0] == figures[totals].sum()
    return _Chain(totals, odds, not len(rest) or ends_in_a_grand_total)


def _totals_above(rows: Records, precision: Precision) -> _Chain:
    """Reads a section as a total and its accounts, another total and its accounts, and so on."""
    figures = rows["figure"]
    totals: list[int] = []
    odds = 1.0
    start = 0
    while start < len(rows) and rows["may_be_total"][start] and len(totals) < _MOST_SECTIONS:
        below = figures[start + 1 :]
        run_sums = np.cumsum(below)
        run_counts = np.cumsum(below != 0)
        matches = _matching(run_sums, np.full(len(below), figures[start]), run_counts, precision)
        matches = matches[run_counts[matches] > 1]
        if not len(matches):
            break
        last = int(matches[0])
        # Each row passed on the way was one more chance of a match.
        odds = odds * _odds(int(figures[start]), int(run_sums[last]), precision) / int(run_counts[last])
        odds = min(odds, _HIGHEST_ODDS)
        totals.append(start)
        start += last + 2
    return _Chain(totals, odds, start == len(rows))


def _summary(rows: Records, sum_before: int, breaks: Integers, heads: set[int], precision: Precision) -> Records:
    """The rows from one break to another that give the sum of all the rows above them again.

    `sum_before` and `heads` are those of the table's rows that come before these.
    """
    cuts = arrays.union(np.searchsorted(rows["row"], breaks), np.array([len(rows)]))
    sums = sum_before + np.concatenate([[0], np.cumsum(rows["figure"])])
    for start in cuts[cuts > 1][-_MOST_SECTIONS:].tolist():
        # A summary has at least two rows, and no more than the table that it summarises.
        most_rows = LAST_ROWS if sum_before else start
        ends = cuts[(cuts > start + 1) & (cuts <= start + most_rows)]
        table_sum = int(sums[start])
        matches = _matching(sums[ends] - table_sum, np.full(len(ends), table_sum), ends, precision)
        for end in ends[matches].tolist():
            run = rows[start:end]
            is_beyond_chance = end == len(rows) or _odds(table_sum, table_sum, precision) > _BEYOND_CHANCE
            if is_beyond_chance and run["may_be_total"].all() and set(run["head"]) <= heads.union(rows["head"][:start]):
                return run
    return rows[:0]


def _sums_of_any_run(rows: Records, precision: Precision) -> Records:
    """The rows with no account number that equal some run beside them, to more digits than chance would give."""
    figures = rows["figure"]
    found = []
    for at in np.flatnonzero(~rows["has_account_number"] & (figures != 0)).tolist():
        for neighbours in (rows[:at][::-1], rows[at + 1 :]):
            until_another_head = np.logical_and.accumulate(neighbours["head"] == rows["head"][at])
            run = neighbours["figure"][until_another_head]
            run_sums = np.cumsum(run)
            run_counts = np.cumsum(run != 0)
            for end in _matching(run_sums, np.full(len(run), figures[at]), run_counts, precision).tolist():
                odds = _odds(int(figures[at]), int(run_sums[end]), precision) / run_counts[end]
                if run_counts[end] > 1 and odds >= _BEYOND_CHANCE * len(rows):
                    found.append(at)
    return rows[found]


def _matching(run_sums: Integers, figures: Integers, run_counts: Integers, precision: Precision) -> Indices:
    """The places at which the sum of a run equals the figure, but for rounding."""
    tolerance = np.minimum(precision.last_digit * (run_counts + 1) / 2, np.abs(figures) / _ROUNDING_SHARE)
    return np.flatnonzero((np.abs(run_sums - figures) <= tolerance) & (figures != 0))


def _odds(figure: int, run_sum: int, precision: Precision) -> float:
    """The odds against a match by chance: 5 to 1 for an exact 5,00,000, but 5,12,345 to 1 for an exact 5,12,345."""
    if figure == run_sum:
        trailing_zeros = len(str(figure)) - len(str(figure).rstrip("0"))
        last_significant_digit: int = 10**trailing_zeros
        return abs(figure) / last_significant_digit
    return abs(figure) / (4 * max(precision.last_digit, abs(figure - run_sum)))
