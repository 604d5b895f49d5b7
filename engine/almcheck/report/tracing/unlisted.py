"""What is left of a worksheet's line once its first parts are listed, such as the lenders after the largest 25."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from almcheck.model.messages import Message
from almcheck.model.results.worksheets import Number, Part, Range, WorksheetLine

# The id that the results give to the rows without a customer. They are listed as a part, but are not counted as one.
_OF_NO_CUSTOMER = "Rows that name none"


class Rest(NamedTuple):
    # Says how many they are.
    label: Message
    amount: Range


def unlisted(line: WorksheetLine) -> Rest | None:
    """The parts that the line adds up, but that the results do not name. None if they name all."""
    if not line.count or not line.parts:
        return None
    named = sum(part.id != _OF_NO_CUSTOMER for part in line.parts)
    fewest, most = _ends(line.count)
    whole = Range() if line.as_stated else line.unweighted or line
    if fewest is not None and fewest > named:
        number = int(fewest) - named
        if most == fewest:
            return Rest(Message("{number} more, not listed here", number=number), _less(whole, line.parts))
        return Rest(Message("At least {number} more, not listed here", number=number), _less(whole, line.parts))
    _, whole_at_most = _ends(whole)
    listed_at_most = _sum([_ends(part)[1] for part in line.parts])
    if most is None or most <= named or whole_at_most is None or listed_at_most is None:
        return None
    if whole_at_most <= listed_at_most:
        return None
    return Rest(Message("Possibly more, not listed here"), _less(whole, line.parts))


def total_of(figures: Sequence[Range]) -> Range:
    lows, highs = zip(*map(_ends, figures), strict=True)
    return _between(_sum(lows), _sum(highs))


def _less(whole: Range, parts: Sequence[Part]) -> Range:
    low, high = _ends(whole)
    listed_low, listed_high = _ends(total_of(parts))
    least = None if low is None or listed_high is None else low - listed_high
    most = None if high is None or listed_low is None else high - listed_low
    if least is not None and least != most:
        least = max(least, Decimal(0))
    return _between(least, most)


def _between(low: Decimal | None, high: Decimal | None) -> Range:
    return Range(value=low) if low == high else Range(low=low, high=high)


def _ends(figure: Range) -> tuple[Decimal | None, Decimal | None]:
    if figure.value is not None:
        return _exact(figure.value), _exact(figure.value)
    return _exact(figure.low), _exact(figure.high)


def _exact(number: Number | None) -> Decimal | None:
    return None if number is None else Decimal(str(number))


def _sum(ends: Sequence[Decimal | None]) -> Decimal | None:
    """None if any end is unbounded."""
    return None if None in ends else sum(filter(None, ends), Decimal(0))
