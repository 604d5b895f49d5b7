"""Lines that keep only some of their totals, such as the twenty largest depositors, or every lender above 1%.

Each customer's, head's or word's total is a "part". A part may be a range, and rows that name no part may belong to
any. So the line's total runs from that of the parts that are surely kept to that of the parts that may be.
"""

from collections.abc import Iterable
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.facts import BLANK
from almcheck.classify.lines import missing_column
from almcheck.ladder.customers import ByCustomer
from almcheck.measures.ranges import ENDLESS, Cause, Figure, between, exactly
from almcheck.measures.worksheets.filling import Rows
from almcheck.model.messages import Message
from almcheck.rulebook.worksheets import CUSTOMER, LineDefinition

_PARTS_LISTED = 25
# A threshold is held within this, so that it can be compared with 64-bit integers.
_MOST_PAISE = 2**62
_CUSTOMER_COLUMN = missing_column(CUSTOMER)


class _Kept(NamedTuple):
    total: Figure
    how_many: Figure
    # The places of the parts that are listed, the largest first.
    listed: list[int]


def count_of_parts(line: LineDefinition, parts: dict[str, Figure]) -> Figure:
    """How many parts a line has, where it keeps them all.

    A part that may come to nothing may have no rows. Rows that leave the column blank may be of any number of parts.
    """
    doubtful = [part for part in parts.values() if part.value is None and part.low <= 0 <= part.high]
    causes = {cause for part in doubtful for cause in part.causes}
    certain = len(parts) - len(doubtful)
    if BLANK in parts:
        return between(Fraction(max(certain - 1, 0)), ENDLESS, {*causes, Cause(missing_column(str(line.by)))})
    return between(Fraction(certain), Fraction(len(parts)), causes)


def kept_customers(
    line: LineDefinition, above: Figure | None, totals: ByCustomer | None, all_rows: Figure, swing: Figure
) -> Rows:
    """The customers that a line keeps. `all_rows` is the line's total before any customer is dropped.

    `swing` is how far unknown dates and interest could move that total. It may be any customer's.
    """
    if totals is None:
        return Rows(exactly(0), count=exactly(0))
    keys = totals.keys()
    least, most = totals.ends(keys)
    unnamed_least, unnamed_most = totals.unnamed()
    causes = set(all_rows.causes)
    for name in totals.missing:
        causes.add(Cause(name, Fraction(unnamed_most if name == _CUSTOMER_COLUMN else 0, 100)))
    unassigned = (unnamed_least + 100 * swing.low, unnamed_most + 100 * swing.high)
    kept = _kept(line, above, least, most, unassigned, causes)

    parts: dict[str, Figure] = {}
    for place in kept.listed:
        if known := totals.names.get(int(keys[place])):
            _, name = known
        else:
            name = Message("Customer {rank} by size", rank=len(parts) + 1)
        parts[name] = _in_rupees(int(least[place]), int(most[place]), causes) + swing
    if unnamed_least or unnamed_most:
        parts[Message("Rows that name none")] = _in_rupees(unnamed_least, unnamed_most, causes)
    total = between(kept.total.low, ENDLESS, causes) if all_rows.high >= ENDLESS else kept.total
    return Rows(total, parts, kept.how_many)


def kept_parts(line: LineDefinition, above: Figure | None, parts: dict[str, Figure]) -> Rows:
    """The parts that a line keeps, where it is totalled by something other than the customer."""
    named = [(name, part) for name, part in parts.items() if name != BLANK]
    blank = parts.get(BLANK, exactly(0))
    causes = {cause for part in parts.values() for cause in part.causes}
    if blank.value != 0:
        causes.add(Cause(missing_column(str(line.by)), blank.high))
    least = np.array([100 * part.low for _, part in named], object)
    most = np.array([100 * part.high for _, part in named], object)
    unassigned = (100 * min(blank.low, Fraction(0)), 100 * max(blank.high, Fraction(0)))
    kept = _kept(line, above, least, most, unassigned, causes)
    return Rows(kept.total, dict(named[place] for place in kept.listed), kept.how_many)


def _kept(
    line: LineDefinition,
    above: Figure | None,
    least: NDArray[Any],
    most: NDArray[Any],
    unassigned: tuple[Fraction | int, Fraction | int],
    causes: Iterable[Cause],
) -> _Kept:
    """Keeps the parts that are `above` a figure, or else the line's `largest`.

    `least` and `most` are the two ends of each part, in paise. `unassigned` are those of what may be any part's.
    """
    could_lose, could_gain = unassigned
    most_parts: Fraction | int
    if above is None:
        most_parts = line.largest or 0
        surely = _largest(least, most_parts)
        maybe = _largest(most, most_parts)
    else:
        causes = {*causes, *above.causes}
        surely = np.flatnonzero(least > _floor(100 * above.high - could_lose))
        maybe = np.flatnonzero(most > _floor(100 * above.low - could_gain))
        if surely.size != maybe.size:
            # A part that may be dropped counts towards the high end only if it raises that end.
            maybe = maybe[(most[maybe] > 0) | np.isin(maybe, surely)]
        if not len(maybe) and could_gain <= 100 * above.low:
            # The unassigned rows lift no part over the threshold, and are too small to be kept by themselves.
            could_gain = 0
        # The unassigned rows may be of as many further parts as they could lift over the threshold.
        most_parts = len(maybe) + could_gain / max(100 * above.low, Fraction(1))

    low = sum(least[surely].tolist()) + (could_lose if len(least) else 0)
    high = sum(most[maybe].tolist()) + could_gain
    count = between(Fraction(len(surely)), Fraction(int(most_parts) if could_gain else len(maybe)), causes)
    listed = maybe[_largest(most[maybe], max(line.largest or 0, _PARTS_LISTED))]
    return _Kept(_in_rupees(low, max(low, high), causes), count, listed.tolist())


def _in_rupees(least_paise: Fraction | int, most_paise: Fraction | int, causes: Iterable[Cause]) -> Figure:
    return between(Fraction(least_paise, 100), Fraction(most_paise, 100), causes)


def _floor(paise: Fraction) -> int:
    return max(min(paise // 1, _MOST_PAISE), -_MOST_PAISE)


def _largest(paise: NDArray[Any], count: int) -> NDArray[np.intp]:
    """The places of the `count` largest amounts, the largest first."""
    places = np.argpartition(-paise, count)[:count] if len(paise) > count else np.arange(len(paise))
    return places[np.argsort(-paise[places], kind="stable")]
