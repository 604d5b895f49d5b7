"""Proves by arithmetic which rows are totals: those that equal a run of the rows just above them, or just below."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.arrays import Mask
from almcheck.intake.layout import Layout
from almcheck.intake.rows.outline import ALL, FIRM, KEPT_ROWS, ROWS, SERIES, WAYS, Marks, Outline, Role, Whole
from almcheck.model.notation.amounts import lone_figure

_DOWN, _UP = 1, -1
# Each try is the order of its sweeps, and the fewest rows that a total may have.
_TRIES = (((_DOWN, _UP, _DOWN), 1), ((_UP, _DOWN, _UP), 1), ((_DOWN, _UP, _DOWN), 2), ((_UP, _DOWN, _UP), 2), ((), 2))
_NEAR = (32, 2_048)
# A table with more rows than this that add up to nothing is not one with a few stray lines.
_MOST_FAILURES = 2_000
_PETTY_PAISE, _PETTY_SHARE = 99, 10**6


class Fate(IntEnum):
    NONE = 0
    TOTAL = 1
    # It equals its neighbours, but nothing else says that it is their total.
    LIKELY = 2
    UNPROVEN = 3
    NIL = 4
    SUMMARY = 5
    # After the total that closes the table.
    BEYOND = 6


@dataclass(frozen=True)
class Digits:
    """In paise: the last digit to which amounts are printed, which is 0 if they are exact, and one of their unit."""

    last: int
    unit: int

    @classmethod
    def printed(cls, layout: Layout, unit: int, *, rounded: bool) -> "Digits":
        """As the first rows show. Digits finer than a paisa count as one only if they were `rounded` off."""
        places = layout.places("amount")
        figures = (lone_figure(row[at]) for row in layout.table.top[layout.start :] for at in places if at < len(row))
        decimals = max((-int(figure.value.as_tuple().exponent) for figure in figures if figure), default=9)
        return cls(max(unit // 10 ** max(decimals, 0), int(rounded)), unit)

    def slack(self, rows: Whole, figure: int) -> NDArray[np.float64]:
        """How far rounding can part a total from its rows. Errors mostly cancel, so it grows as the root of many."""
        slack: NDArray[np.float64] = self.last * np.minimum((rows + 1) / 2, 1.5 * np.sqrt(rows))
        # Whole numbers may well be exact.
        return np.minimum(slack, abs(figure) / 100) if self.last == self.unit else slack


@dataclass
class Proof:
    """Each mark's fate; the first and last edge of what it adds up; and the row after which nothing is read.

    Edge 0 is the top of the table, 2i + 1 and 2i + 2 are above and below mark i, and the last is the bottom.
    """

    marks: Marks
    fates: NDArray[np.int8]
    spans: Whole
    edges: Whole
    # The marks that equal accounts beside them, on too slight a showing to be left out.
    withdrawn: Mask
    end: int | None = None

    def among(self, *fates: Fate) -> Mask:
        return np.isin(self.fates, fates)

    def nearest(self, at: int) -> int:
        """What the rows come to, for a total that differs from them."""
        way = ROWS if self.marks["role"][at] == Role.COUNT else ALL
        earlier = np.flatnonzero(self.marks["role"][:at] > Role.COUNT)
        here, sums = 2 * at + 1, _without(self.edges, self.marks["unprinted"][at])[:, way]
        if self.marks["opens_section"][at] and sums[here + 2] != sums[here]:
            return int(sums[here + 2] - sums[here])
        spans = [sums[here] - sums[2 * earlier[-1] + 2 if len(earlier) else 0], sums[here], sums[-1]]
        return min(map(int, spans), key=lambda span: abs(abs(span) - abs(int(self.marks["figure"][at]))))

    def covered(self, fewest: int = 1) -> Mask:
        """For each edge but the last, whether what follows it is within a total of at least so many rows."""
        wide = np.diff(self.edges[self.spans, FIRM])[:, 0] >= fewest
        return _depths(self.spans[self.among(Fate.TOTAL, Fate.LIKELY) & wide], len(self.edges))[:-1] > 0

    def adds_up(self, fewest: int = 1) -> bool:
        """Whether every account is within such a total."""
        return bool((self.covered(fewest) | (np.diff(self.edges[:, FIRM]) == 0)).all())


def prove(outline: Outline, digits: Digits, *, seen_whole: bool = False, bounded: bool = False) -> Proof:
    """Only a table that was `seen_whole` may end at another's header. One that alm.yaml has `bounded` ends there."""
    attempts = []
    _take_headings_for_totals(outline)
    for sweeps, fewest in _TRIES:
        attempts.append(attempt := _Attempt(outline, digits))
        attempt.run(sweeps, fewest)
        attempt.close(seen_whole=seen_whole, bounded=bounded)
        if not any(attempt.score()[:3]) or not attempt.candidates.any():
            break
    best = min(attempts, key=_Attempt.score)
    return Proof(best.marks, best.fates, best.spans, best.edges(), best.withdrawn, best.end)


def _take_headings_for_totals(outline: Outline) -> None:
    """A row with a section's mark, a figure and accounts right under it is their total, whether or not it adds up."""
    marks = outline.marks
    above = np.append(marks["above"][:, FIRM], outline.sums[FIRM])
    has_accounts = np.diff(above) > 0
    marks["role"][marks["opens_section"] & has_accounts & (marks["figure"] != 0)] = Role.WORDED


class _Attempt:
    def __init__(self, outline: Outline, digits: Digits) -> None:
        self.marks, self.digits = outline.marks, digits
        self.roles, self.figures, self.full = self.marks["role"], self.marks["figure"], self.marks["full"]
        self.sure = np.vstack([0 * outline.sums, np.repeat(self.marks["above"], 2, axis=0), outline.sums])
        self.fates = np.where(self.roles >= Role.COUNT, Fate.UNPROVEN, Fate.NONE).astype(np.int8)
        self.fates[(self.roles >= Role.NAMELESS) & (self.figures == 0) & ~self.full] = Fate.NIL
        self.candidates = (self.roles >= Role.NAMELESS) & (self.figures != 0)
        self.spans = np.zeros((len(self.marks), 2), np.int64)
        self.rows = np.zeros(len(self.marks), np.int64)
        self.withdrawn = np.zeros(len(self.marks), np.bool_)
        self.end: int | None = None

    @property
    def leaves(self) -> Mask:
        """A row that is no total is taken to be among those that the others add up."""
        leaves: Mask = (self.roles >= Role.NAMELESS) & (self.fates == Fate.UNPROVEN)
        return leaves

    def edges(self) -> Whole:
        steps = np.zeros_like(self.sure)
        steps[2:-1:2] = self.marks["own"] * self.leaves[:, None]
        edges: Whole = self.sure + np.cumsum(steps, axis=0)
        return edges

    def run(self, sweeps: tuple[int, ...], fewest: int) -> None:
        """A match that nothing bears out is withdrawn, and the rest are tried again without it."""
        start, allowed = self.fates.copy(), self.candidates.copy()
        for last in (False, False, True):
            self.fates, self.spans[:], self.rows[:] = start.copy(), 0, 0
            for direction in sweeps:
                self._sweep(direction, allowed, fewest)
            self._check_worded()
            withdrawn = self._weigh()
            if last or not withdrawn.any():
                self.fates[withdrawn] = Fate.UNPROVEN
                return
            allowed &= ~withdrawn

    def _sweep(self, direction: int, allowed: Mask, fewest: int) -> None:
        """Each row in turn is tried against those already passed, whose own fates are by then known."""
        todo = np.flatnonzero(allowed & self.leaves)[::direction]
        if not len(todo):
            return
        before = direction * self.edges()[::direction]
        edges, gone, done, failures = before.copy(), np.zeros_like(before[0]), 0, 0
        for at in todo.tolist():
            here = 2 * at + 1 if direction == _DOWN else len(edges) - 2 * at - 3
            edges[done : here + 1] -= gone
            done = here + 1
            if (start := self._reach(edges[:done], int(self.figures[at]), fewest, worded=False)) is not None:
                self._proven(at, direction, start, here, edges)
                gone += self.marks["own"][at]
            elif (failures := failures + 1) > _MOST_FAILURES:
                return

    def _proven(self, at: int, direction: int, start: int, here: int, edges: Whole) -> None:
        self.fates[at], self.rows[at] = Fate.TOTAL, edges[here, FIRM] - edges[start, FIRM]
        self.spans[at] = (start, here) if direction == _DOWN else (len(edges) - 1 - here, len(edges) - 1 - start)

    def _reach(self, edges: Whole, figure: int, fewest: int, *, worded: bool) -> int | None:
        """The edge from which the rows down to the last edge add up to a figure."""
        for size in (*(near for near in _NEAR if near < len(edges)), len(edges)):
            runs = edges[-1] - edges[-size:]
            rows, sums = runs[:, FIRM], runs[:, :WAYS]
            slack = self.digits.slack(rows, figure)
            if not worded:
                slack *= rows > 1
            elif figure % self.digits.unit == 0:
                # A total may be printed without the decimals that its rows have.
                slack = np.maximum(slack, min(self.digits.unit / 2, abs(figure) / 1_000))
            if worded:
                # Some paise in lakhs of rupees are no row that is missing.
                slack = np.maximum(slack, min(_PETTY_PAISE, abs(figure) / _PETTY_SHARE))
            off = np.abs(np.abs(sums) - abs(figure) if worded else sums - figure).min(axis=1)
            if len(hits := np.flatnonzero((off <= slack) & (rows >= fewest))):
                return len(edges) - size + int(hits[np.argmin(off[hits])])
        return None

    def _check_worded(self) -> None:
        edges, worded = self.edges(), self.roles == Role.WORDED
        self._check_totals(worded, edges)
        # A total may be printed under only some of the columns that are summed.
        partial = worded & (self.fates == Fate.UNPROVEN) & self.marks["unprinted"].any(axis=1)
        for unprinted in set(map(tuple, self.marks["unprinted"][partial])):
            alike = partial & (self.marks["unprinted"] == unprinted).all(axis=1)
            self._check_totals(alike, _without(edges, np.array(unprinted)))
        self._check_counts(edges[:, ROWS : KEPT_ROWS + 1])

    def _check_totals(self, totals: Mask, down: Whole) -> None:
        up, failures = -down[::-1], 0
        for at in np.flatnonzero(totals).tolist():
            figure, here = int(self.figures[at]), 2 * at + 1
            if not figure:
                self.fates[at] = Fate.TOTAL if self._adds_nothing(at, down) else Fate.UNPROVEN
            elif (start := self._reach(down[: here + 1], figure, 1, worded=True)) is not None:
                self._proven(at, _DOWN, start, here, down)
            elif (start := self._reach(up[: len(up) - here - 1], figure, 1, worded=True)) is not None:
                self._proven(at, _UP, start, len(up) - here - 2, up)
            elif self._reach(down[[0, -1]], figure, 1, worded=True) is not None:
                self._proven(at, _DOWN, 0, len(down) - 1, down)
            elif (failures := failures + 1) > _MOST_FAILURES:
                break

    def _check_counts(self, counts: Whole) -> None:
        known = [set(series.tolist()) for series in counts.T] if (self.roles == Role.COUNT).any() else []
        for at in np.flatnonzero(self.roles == Role.COUNT).tolist():
            figure, ways = int(self.figures[at]), zip(known, counts[2 * at + 1].tolist(), strict=True)
            if figure in counts[-1] or any({here - figure, here + figure} & edges for edges, here in ways):
                self.fates[at] = Fate.TOTAL

    def _adds_nothing(self, at: int, edges: Whole) -> bool:
        """A section with no accounts prints nil, as may a ledger that balances. A lone 0 is no total of rows."""
        before = at - 1
        while before >= 0 and self.roles[before] in (Role.GAP, Role.HEADER):
            before -= 1
        runs = [edges[-1]]
        if before >= 0 or np.count_nonzero(self.roles == Role.WORDED) > 1:
            runs += [edges[2 * at + 1] - edges[2 * before + 2], edges[2 * at + 1]]
        return any(np.abs(run[:WAYS]).min() <= self.digits.last * run[FIRM] / 2 for run in runs)

    def _weigh(self) -> Mask:
        """An account may equal its neighbours by chance. Gives the matches that are too slight to stand."""
        proven = self.fates == Fate.TOTAL
        found, several = proven & self.candidates, self.rows > 1
        of_accounts = self.sure[self.spans[:, 1], FIRM] > self.sure[self.spans[:, 0], FIRM]
        strong = found & several & of_accounts
        # A wider total that agrees, with this row left out, shows that the table did not count it either.
        wider = self.spans[strong | (proven & (self.roles == Role.WORDED))]
        confirmed = _depths(wider, len(self.sure))[1:-1:2] > 0
        if np.count_nonzero(strong) > 1:
            confirmed |= strong
        likely = found & ~confirmed & ~self.full & of_accounts & (several | strong.any())
        self.fates[likely] = Fate.LIKELY
        slight: Mask = found & ~confirmed & ~likely
        self.withdrawn |= slight & of_accounts
        return slight

    def close(self, *, seen_whole: bool, bounded: bool) -> None:
        """What follows the last account and its grand total either says the same again, or is not of this table."""
        edges, firm = self.edges(), self.marks["above"][:, FIRM]
        foreign = np.flatnonzero((self.roles == Role.FOREIGN) & (firm > 0))
        apart = seen_whole and len(foreign) and not (self.roles[foreign[0] :] == Role.HEADER).any()
        apart = apart and not self._is_within_a_total(int(foreign[0]))
        stop = int(foreign[0]) if apart else len(firm)
        last = np.flatnonzero(firm[:stop] == (firm[stop] if apart else self.sure[-1, FIRM]))
        grand = (self.fates == Fate.TOTAL) & (self.rows > 0) & (edges[self.spans[:, 0], FIRM] == 0)
        closing = [at for at in last[grand[last]].tolist() if self.spans[at, 1] == 2 * at + 1]
        if closing:
            self._restate(closing[-1] + 1, edges, self.leaves)
            if not bounded:
                self.end = int(self.marks["row"][closing[-1]]) if seen_whole else None
                beyond = (np.arange(len(firm)) > closing[-1]) & (self.fates == Fate.UNPROVEN)
                self.fates[beyond & (self.roles > Role.COUNT)] = Fate.BEYOND
        elif len(last):
            self._restate(int(last[0]), edges, self.leaves & ~self.full)

    def _is_within_a_total(self, at: int) -> bool:
        """Whether a proven total adds up accounts on both sides of a row, which then starts no other table."""
        first, last = self.sure[self.spans[self.fates == Fate.TOTAL], FIRM].T
        here = self.marks["above"][at, FIRM]
        return bool(((first < here) & (here < last)).any())

    def _restate(self, first: int, edges: Whole, leaves: Mask) -> None:
        whole, run, so_far = int(edges[2 * first + 1, ALL]), [], 0
        for at in (first + np.flatnonzero(leaves[first:])).tolist():
            run.append(at)
            so_far += int(self.figures[at])
            rows = edges[2 * first + 1, FIRM : FIRM + 1] + len(run)
            if len(run) > 1 and abs(so_far - whole) <= self.digits.slack(rows, whole)[0]:
                self.fates[run], run, so_far = Fate.SUMMARY, [], 0

    def score(self) -> tuple[int, ...]:
        """Less is better: totals that differ, rows that are unexplained, and matches that are in doubt."""
        unproven = (self.fates == Fate.UNPROVEN) | (self.fates == Fate.BEYOND)
        differing = (self.fates == Fate.UNPROVEN) & (self.roles == Role.WORDED)
        slight = (self.fates == Fate.TOTAL) & (self.rows < 2)
        counted = (differing, unproven & self.candidates, self.fates == Fate.LIKELY, slight & self.candidates)
        return tuple(int(np.count_nonzero(rows)) for rows in counted)


def _without(edges: Whole, unprinted: Mask) -> Whole:
    """The sums, less some of the columns that make up the amount."""
    edges = edges.copy()
    for first in SERIES + WAYS * np.flatnonzero(unprinted):
        edges[:, :WAYS] -= edges[:, first : first + WAYS]
    return edges


def _depths(spans: Whole, edges: int) -> Whole:
    """How many of some spans hold the step from each edge to the next."""
    return np.cumsum(np.bincount(spans[:, 0], minlength=edges) - np.bincount(spans[:, 1], minlength=edges))
