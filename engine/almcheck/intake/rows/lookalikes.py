"""Finds rows that were counted as accounts, and look like any other, but are the sum of their neighbours."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices
from almcheck.intake.rows.outline import Marks, Whole
from almcheck.intake.rows.totals import Digits

# A table that has subtotals shows one early, so only its first rows are kept, and its last.
KEPT_ROWS, LAST_ROWS = 20_000, 200
# `plain` rows have no date or a label among account numbers, `coded` ones have such a number, and `head` is a hash.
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
        self.last = np.concatenate([self.last, later.last])[-LAST_ROWS:]
        self.count += later.count
        self.total += later.total

    def lookalikes(self, breaks: Whole, digits: Digits) -> list[Lookalike]:
        """A section is the rows of one head between two `breaks`, which are the rows that are not accounts."""
        rows = self.rows
        found: dict[int, Lookalike] = {}
        by_head = np.flatnonzero(np.diff(rows["head"])) + 1
        sections = {
            section
            for cuts in (by_head, arrays.union(by_head, np.searchsorted(rows["row"], breaks)))
            for section in pairwise([0, *cuts.tolist(), len(rows)])
            if section[1] - section[0] > 2 and rows["plain"][slice(*section)].any()
        }
        for start, end in sorted(sections)[:_MOST_SECTIONS]:
            for chain, odds, whole in (_footers(rows[start:end], digits), _headings(rows[start:end], digits)):
                sure = odds >= _BEYOND_CHANCE * len(sections) or (whole and len(chain) > 1)
                if sure or (whole and not rows["head"].any() and end - start == self.count):
                    found |= {one.row: one for one in _named(rows[start:end][chain], sure=sure)}
        found |= {one.row: one for one in _named(_anywhere(rows[:_SEARCHED_ROWS], digits), sure=True)}
        heads = set(rows["head"].tolist())
        again = [_summary(rows, 0, breaks, set(), digits)]
        if self.count > len(rows):
            again.append(_summary(self.last, self.total - int(self.last["figure"].sum()), breaks, heads, digits))
            ends = np.concatenate([rows[:1], self.last[-1:]])
            again.append(
                ends[ends["plain"] & (2 * ends["figure"] == self.total) & (self.total != 0) & (len(heads) == 1)]
            )
        found |= {one.row: one for one in _named(np.concatenate(again), sure=True)}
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


def _summary(rows: Marks, earlier: int, breaks: Whole, heads: set[int], digits: Digits) -> Marks:
    """The rows from one break to another that repeat the sum of all above. Some were `earlier` than these."""
    cuts = arrays.union(np.searchsorted(rows["row"], breaks), np.array([len(rows)]))
    sums = earlier + np.concatenate([[0], np.cumsum(rows["figure"])])
    for start in cuts[cuts > 1][-_MOST_SECTIONS:].tolist():
        ends = cuts[(cuts > start + 1) & (cuts <= start + (LAST_ROWS if earlier else start))]
        for end in ends[_matching(sums[ends] - sums[start], np.full(len(ends), sums[start]), ends, digits)].tolist():
            run = rows[start:end]
            beyond_chance = end == len(rows) or _odds(int(sums[start]), int(sums[start]), digits) > _BEYOND_CHANCE
            if beyond_chance and run["plain"].all() and set(run["head"]) <= heads.union(rows["head"][:start]):
                return run
    return rows[:0]


def _anywhere(rows: Marks, digits: Digits) -> Marks:
    """The rows with no account number that equal some run beside them, to more digits than chance would give."""
    figures, found = rows["figure"], []
    for at in np.flatnonzero(~rows["coded"] & (figures != 0)).tolist():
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
