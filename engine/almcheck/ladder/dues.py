"""The days on which a piece of a bucket falls due. `treatments` gives each dated piece its dues, for `day_sums`.

A `Due` has one payment for each of the piece's rows. A quarter of monthly loans is three of them, worked out in turn
and then let go, so no loan's instalments are ever listed. A piece's dues add up to it exactly, row by row.

Dues are worked out only when they are asked for, which a run without a survival horizon never does.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.calendar import Days
from almcheck.intake.batch import NO_DATE
from almcheck.ladder.other_readings import Move
from almcheck.ladder.recorded import Mask
from almcheck.ladder.schedules import Paise, Reals, rounded

Rows = NDArray[np.intp]


class Due(NamedTuple):
    """Each row's day and amount. A day may be past. It is NO_DATE where the amount has only a bucket."""

    days: Days
    amounts: Paise


class Span(NamedTuple):
    """A bucket of a running total: the day before it, its last day, and each row's totals on those two days."""

    after: int
    edge: int
    before: Paise | int
    total: Paise


Dues = Callable[[], Iterable[Due]]


def on_one_day(day: int, amounts: Paise) -> Dues:
    return lambda: [Due(np.full(len(amounts), day, np.int32), amounts)]


def on_their_days(days: Days, pick: Rows | None, amounts: Paise) -> Dues:
    """`days` are those of all the group's rows, and `pick` are the rows that the amounts belong to."""
    return lambda: [Due(days if pick is None else days.take(pick), amounts)]


def in_proportion(dues: Dues, share: Reals, total: Paise) -> Dues:
    """Each row's dues times its share, so that they come to `total`. Its last payment takes what rounding leaves."""

    def each() -> Iterator[Due]:
        so_far = np.zeros_like(total)
        before = np.zeros_like(total)
        last_days = None
        for due in dues():
            so_far = so_far + due.amounts
            paid = np.where(share == 1, so_far, rounded(so_far * share))
            yield Due(due.days, paid - before)
            before = paid
            last_days = due.days if last_days is None else np.where(due.amounts, due.days, last_days)
        if last_days is not None and (total != before).any():
            yield Due(last_days, total - before)

    return each


def moved_days(days: Days, named: Days, move: Move) -> Days:
    """Each row's day after a move by its `named` day. A row that names none keeps its day."""
    after = named
    if move != "on":
        after = np.maximum(days, named) if move == "not_before" else np.minimum(days, named)
    return np.where(named == NO_DATE, days, after)


def moved(dues: Dues, part: Rows | None, move: Move, named: Days, takes_the_day: Mask, kept: Mask | None) -> Dues:
    """The dues of a `part` of the rows, each moved by its `named` day if it has one.

    A payment that had no day stays so, unless its row `takes_the_day`. Rows that are not `kept` pay nothing.
    """

    def each() -> Iterator[Due]:
        if_undated = np.where(takes_the_day, named, NO_DATE)
        for due in dues():
            days = np.where(due.days == NO_DATE, if_undated, moved_days(due.days, named, move))
            amounts = due.amounts if kept is None else due.amounts * kept
            yield Due(days, amounts) if part is None else Due(days.take(part), amounts.take(part))

    return each
