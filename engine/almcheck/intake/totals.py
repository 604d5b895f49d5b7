"""Checks the totals and counts that a file prints against its own rows."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.arrays import Indices, Mask

# A total may be of every row, of the rows that `where` keeps, or of debits less credits; then come two counts of rows.
Sums = tuple[int, int, int, int, int]
_ALL, _KEPT, _NET, _ROWS, _KEPT_ROWS = range(5)
_ZERO: Sums = (0, 0, 0, 0, 0)


@dataclass(frozen=True)
class Stated:
    """A figure printed in a row, and the sums of all the rows above it."""

    row: int
    figure: int
    above: Sums
    is_count: bool = False
    labelled: bool = True


@dataclass
class Totals:
    stated: list[Stated] = field(default_factory=list)
    sums: Sums = _ZERO
    rounded: bool = False

    def extend(self, later: "Totals") -> None:
        self.stated += [
            Stated(s.row, s.figure, _plus(s.above, self.sums), s.is_count, s.labelled) for s in later.stated
        ]
        self.sums = _plus(self.sums, later.sums)
        self.rounded |= later.rounded

    def differences(self) -> Iterator[tuple[Stated, int]]:
        """Each figure that is not the sum of the rows from it to another total or to an end, with the nearest sum."""
        edges = [_ZERO, *(stated.above for stated in self.stated), self.sums]
        series = [sorted(edge[way] for edge in edges) for way in range(len(_ZERO))]
        for place, stated in enumerate(self.stated, 1):
            slack = (self.sums[_ROWS] + 1) // 2 if self.rounded and not stated.is_count else 0
            ways = (_ROWS, _KEPT_ROWS) if stated.is_count else (_ALL, _KEPT, _NET)
            way, here = ways[0], stated.above
            spans = [here[way] - edges[place - 1][way], here[way], self.sums[way]]
            if stated.figure == 0:
                # A branch with no accounts prints 0; a lone 0 above the rows is no total of them.
                agrees = min(abs(span) for span in spans[: 2 if len(self.stated) > 1 else 0] + spans[2:]) <= slack
                agrees |= abs(self.sums[_NET]) <= slack and not stated.is_count
            else:
                ends = [(way, here[way] + sign * stated.figure) for way in ways for sign in (-1, 1)]
                agrees = any(
                    bisect_left(series[w], end - slack) < bisect_right(series[w], end + slack) for w, end in ends
                )
                agrees |= any(abs(abs(self.sums[way]) - abs(stated.figure)) <= slack for way in ways)
            if not agrees or (not stated.labelled and here[_ROWS] < 2):
                yield stated, min(spans, key=lambda span: abs(abs(span) - abs(stated.figure)))


def add_up(amounts: NDArray[np.int64], data: Mask, kept: Mask, credit: Mask, at: Indices) -> tuple[list[Sums], Sums]:
    """The sums above each of some rows, and of the whole block."""
    own = amounts * data
    series = (own, own * kept, np.where(credit, -own, own), data, data & kept)
    if not len(at):
        return [], _sums([int(each.sum()) for each in series])
    running = [np.cumsum(each, dtype=np.int64) for each in series]
    above = zip(*(each[at].tolist() for each in running), strict=True)
    return [_sums(list(sums)) for sums in above], _sums([int(each[-1]) for each in running])


def _sums(parts: list[int]) -> Sums:
    return parts[0], parts[1], parts[2], parts[3], parts[4]


def _plus(one: Sums, other: Sums) -> Sums:
    return _sums([a + b for a, b in zip(one, other, strict=True)])
