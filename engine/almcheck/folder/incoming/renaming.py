"""Finds which heading of a new file is an old heading under another name."""

from collections.abc import Collection, Sequence
from difflib import SequenceMatcher

from almcheck.folder.incoming.shapes import undated
from almcheck.model.notation.words import key

# How alike the letters of two headings must be: anywhere in the file, and where one stands in the other's place.
_ALIKE = 0.8
_ALIKE_IN_ITS_PLACE = 0.5


def by_its_words(heading: str, old: Sequence[str], new: Sequence[str], free: Collection[str]) -> str | None:
    """The one among the `free` headings that differs only by a date, or by a few letters."""
    if same := _only([other for other in free if undated(other) == undated(heading)]):
        return same
    in_its_place = by_its_place(heading, old, new, free)
    if in_its_place and _likeness(heading, in_its_place) >= _ALIKE_IN_ITS_PLACE:
        return in_its_place
    return _only([other for other in free if _likeness(heading, other) >= _ALIKE])


def by_its_place(heading: str, old: Sequence[str], new: Sequence[str], free: Collection[str]) -> str | None:
    """The one among the `free` headings that has the same neighbours on both sides."""
    between = _neighbours(heading, old)
    return _only([other for other in free if between and _neighbours(other, new) == between])


def _neighbours(heading: str, headings: Sequence[str]) -> tuple[str, str] | None:
    keys = ["", *map(undated, headings), ""]
    if undated(heading) not in keys[1:-1]:
        return None
    place = keys.index(undated(heading), 1)
    return keys[place - 1], keys[place + 1]


def _likeness(first: str, second: str) -> float:
    return SequenceMatcher(None, key(first), key(second)).ratio()


def _only(headings: Sequence[str]) -> str | None:
    return headings[0] if len(headings) == 1 else None
