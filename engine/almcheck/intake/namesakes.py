"""Tells apart the columns that have one heading. Of two that are headed Balance, the second is "Balance #2"."""

import re
from collections import Counter
from collections.abc import Sequence

from almcheck.model.notation.words import key, tidy

_NUMBERED = re.compile(r"(.+) #[1-9][0-9]*")


def numbered(heading: str, number: int) -> str:
    return f"{heading} #{number}"


def told_apart(headings: Sequence[str]) -> list[str]:
    """The headings, with a number after each that occurs more than once."""
    times = Counter(heading.casefold() for heading in headings if key(heading))
    seen = Counter[str]()
    apart = []
    for heading in headings:
        seen[heading.casefold()] += 1
        apart.append(numbered(heading, seen[heading.casefold()]) if times[heading.casefold()] > 1 else heading)
    return apart


def without_number(heading: str) -> str:
    found = _NUMBERED.fullmatch(tidy(heading))
    return found[1] if found else heading


def numbered_place(heading: str, headings: Sequence[str]) -> int | None:
    """The position of a heading such as "Balance #2". None unless it picks one of several columns."""
    if without_number(heading) == heading:
        return None
    wanted = tidy(heading).casefold()
    if any(other.casefold() == wanted for other in headings):
        # The file has a column with this very heading.
        return None
    return next((place for place, other in enumerate(told_apart(headings)) if other.casefold() == wanted), None)
