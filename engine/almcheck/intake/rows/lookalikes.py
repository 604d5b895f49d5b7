"""Finds rows that were counted as accounts, and look like any other, but are the sum of their neighbours."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from almcheck.intake.arrays import Indices
from almcheck.intake.rows.outline import Marks, Whole
from almcheck.intake.rows.totals import Digits

# A table that has subtotals shows one early, so only its first rows are kept, and its last.
KEPT_ROWS = 20_000
# `plain` rows have no date, `coded` ones have an id like an account number, and `head` is a hash.
ROW = np.dtype([("row", "i8"), ("figure", "i8"), ("head", "i8"), ("plain", "?"), ("coded", "?"), ("used", "?")])
_BEYOND_CHANCE = 1_000
_MOST_SECTIONS = 200
_SEARCHED_ROWS = 300


@dataclass(frozen=True)
class Lookalike:
    """It is `sure` if chance can hardly explain it."""

    row: int
    figure: int
    coded: bool
    sure: bool


@dataclass
class Opening:
    rows: Marks = field(default_factory=lambda: np.zeros(0, ROW))
    last: Marks = field(default_factory=lambda: np.zeros(0, ROW))
    count: int = 0
    total: int = 0

    def extend(self, later: "Opening") -> None:
        if len(self.rows) < KEPT_ROWS:
            self.rows = np.concatenate([self.rows, later.rows])[:KEPT_ROWS]
        self.last = later.last if later.count else self.last
        self.count += later.count
        self.total += later.total

    def lookalikes(self, breaks: Whole, digits: Digits) -> list[Lookalike]:
        """A section is the rows of one head between two `breaks`, which are the rows that are not accounts."""
        rows = self.rows
        found: dict[int, Lookalike] = {}
        by_head = np.flatnonzero(np.diff(rows["head"])) + 1
        sections = {
            section
            for cuts in (by_head, np.union1d(by_head, np.searchsorted(rows["row"], breaks)))
            for section in pairwise([0, *cuts.tolist(), len(rows)])
            if section[1] - section[0] > 2 and rows["plain"][slice(*section)].any()
        }
        for start, end in sorted(sections)[:_MOST_SECTIONS]:
            for chain, odds, whole in (_footers(rows[start:end], digits), _headings(rows[start:end], digits)):
                sure = odds >= _BEYOND_CHANCE * len(sections) or (whole and len(chain) > 1)
                if sure or (whole and not rows["head"].any() and end - start == self.count):
                    found |= {one.row: one for one in _named(rows[start:end][chain], sure=sure)}
        found |= {one.row: one for one in _named(_anywhere(rows[:_SEARCHED_ROWS], digits), sure=True)}
        for end_row in (rows[:1], self.last) if self.count > len(rows) else ():
            if end_row["plain"][0] and 2 * int(end_row["figure"][0]) == self.total != 0 and not len(by_head):
                found |= {one.row: one for one in _named(end_row, sure=True)}
        return [found[row] for row in sorted(found)]


def _named(rows: Marks, *, sure: bool) -> Iterator[Lookalike]:
    for row in rows[rows["used"]]:
        yield Lookalike(int(row["row"]), int(row["figure"]), bool(row["coded"]), sure)


def _footers(rows: Marks, digits: Digits) -> tuple[list[int], float, bool]:
    """Totals that follow one another from the top; the odds against chance; and whether they reach the bottom."""
    figures, odds, start = rows["figure"], 1.0, 0
    chain: list[int] = []
    above, counts = np.cumsum(figures) - figures, np.cumsum(figures != 0) - (figures != 0)
    while start < len(rows) and len(chain) < _MOST_SECTIONS:
        runs, many = above[start:] - above[start], counts[start:] - counts[start]
        hits = _matching(runs, figures[start:], many, digits)
        if not len(hits := hits[rows["plain"][start:][hits] & (many[hits] > 1)]):
            break
        odds = min(odds * _odds(int(figures[start + hits[0]]), int(runs[hits[0]]), digits), 1e18)
        chain.append(start + int(hits[0]))
        start = chain[-1] + 1
    # A grand total may close them.
    rest = figures[start:]
    return chain, odds, not len(rest) or (len(rest) == 1 and rest[0] == figures[chain].sum())


def _headings(rows: Marks, digits: Digits) -> tuple[list[int], float, bool]:
    figures, odds, start = rows["figure"], 1.0, 0
    chain: list[int] = []
    while start < len(rows) and rows["plain"][start] and len(chain) < _MOST_SECTIONS:
        runs, many = np.cumsum(figures[start + 1 :]), np.cumsum(figures[start + 1 :] != 0)
        hits = _matching(runs, np.full(len(runs), figures[start]), many, digits)
        if not len(hits := hits[many[hits] > 1]):
            break
        odds = min(odds * _odds(int(figures[start]), int(runs[hits[0]]), digits) / int(many[hits[0]]), 1e18)
        chain.append(start)
        start += int(hits[0]) + 2
    return chain, odds, start == len(rows)


def _anywhere(rows: Marks, digits: Digits) -> Marks:
    """The rows with no account number that equal some run beside them, to more digits than chance would give."""
    figures, found = rows["figure"], []
    for at in np.flatnonzero(rows["plain"] & ~rows["coded"] & (figures != 0)).tolist():
        for side in (rows[:at][::-1], rows[at + 1 :]):
            run = side["figure"][np.logical_and.accumulate(side["head"] == rows["head"][at])]
            sums, many = np.cumsum(run), np.cumsum(run != 0)
            for end in _matching(sums, np.full(len(run), figures[at]), many, digits).tolist():
                odds = _odds(int(figures[at]), int(sums[end]), digits) / many[end]
                found += [at] * bool(many[end] > 1 and odds >= _BEYOND_CHANCE * len(rows))
    return rows[found]


def _matching(runs: Whole, figures: Whole, many: Whole, digits: Digits) -> Indices:
    slack = np.minimum(digits.last * (many + 1) / 2, np.abs(figures) / 10_000)
    return np.flatnonzero((np.abs(runs - figures) <= slack) & (figures != 0))


def _odds(figure: int, run: int, digits: Digits) -> float:
    """Round figures add up by chance, and those of many digits do not."""
    grain = 10 ** (len(str(figure)) - len(str(figure).rstrip("0")))
    return abs(figure) / (grain if figure == run else 4 * max(digits.last, abs(figure - run)))
