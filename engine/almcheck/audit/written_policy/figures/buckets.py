"""Finds the stretches of time that a text names, and the rulebook's buckets that each stands for."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from almcheck.intake.filed.spans import Span, edge_of, span_of
from almcheck.rulebook.forms import Bucket

_COUNT = r"\d{1,3}(?:\.\d)?(?: ?/ ?\d\d)?(?:st|nd|rd|th)?"
_UNIT = r"[ -]?(?:days?|weeks?|months?|mths?|years?|yrs?|[dmy]|दिन|माह|वर्ष)(?!\w)"
_OVER = r"(?:(?:over|above|more than|beyond|exceeding|>) ?)"
_UP_TO = r"(?:(?:up ?-?to|till|within|less than|not exceeding|<=?|≤) ?)"
_TO = rf" ?(?:-|to|(?:and |& |but |, )?{_UP_TO}) ?"
_ASIDE = rf"(?: ?\({_COUNT}{_UNIT}\))?"
_STRETCH = re.compile(
    rf"(?<![\w.])(?:between {_COUNT}(?:{_UNIT})? and {_COUNT}{_UNIT}"
    rf"|{_OVER}?{_COUNT}(?:{_UNIT})?{_TO}{_COUNT}{_UNIT}{_ASIDE}"
    rf"|days? {_COUNT}{_TO}(?:day )?{_COUNT}(?![\d.%])"
    rf"|next[ -]day|overnight|day[ -]?1(?![\d.%])"
    rf"|(?:{_OVER}|{_UP_TO})?{_COUNT}{_UNIT}{_ASIDE}(?: (?:and|&) (?:above|beyond))?)",
    re.IGNORECASE,
)
# In "the 1-7 and 8-14 day buckets" the first range takes the unit of the last.
_SHARED_UNIT = re.compile(rf"(?i)(?<![\w.])(\d+ ?(?:-|to) ?\d+)(?=(?:,? (?:and )?\d+ ?(?:-|to) ?[\d/]+)+({_UNIT}))")
_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth")
_ORDINAL = f"(?:{'|'.join(_ORDINALS)})"
_BY_TURN = re.compile(
    rf"(?i)\b(?:first (\d)|({_ORDINAL}(?:(?:,|,? and) (?:the )?{_ORDINAL})*)) (?:time |maturity )?(?:bucket|band)s?\b"
)


@dataclass(frozen=True)
class Stretch:
    span: Span
    # Where its words start and end in the text.
    start: int = 0
    end: int = 0


def with_units(text: str) -> str:
    return _SHARED_UNIT.sub(r"\1\2", text)


def stretches_in(text: str) -> list[Stretch]:
    """The text must have its numbers in digits."""
    spans = ((span_of(found[0]), found) for found in _STRETCH.finditer(text))
    return [Stretch(span, found.start(), found.end()) for span, found in spans if span]


def counted_in(text: str) -> list[int]:
    """From 0, the buckets that are named by their turn: "the first 3 buckets", "the first and second buckets"."""
    numbers: list[int] = []
    for count, ordinals in _BY_TURN.findall(text):
        numbers += range(int(count)) if count else map(_ORDINALS.index, re.findall(_ORDINAL, ordinals.lower()))
    return numbers


def stretch_of_label(label: str) -> Stretch | None:
    """A table's label may leave the unit to its heading, as "8-14" does."""
    label = " ".join(label.split())
    found = stretches_in(label)
    if not found and re.fullmatch(r"\d+ ?(-|to) ?[\d/]+", label) and (span := span_of(label)):
        return Stretch(span)
    return found[0] if found and all(other.span.up_to == found[0].span.up_to for other in found) else None


def covered_by(span: Span, buckets: Sequence[Bucket]) -> list[str]:
    """The buckets that it covers. None, unless it ends where one does. With no start, it runs from the first."""
    ends = [edge_of(bucket.up_to) if bucket.up_to else None for bucket in buckets]
    if span.up_to not in ends:
        return []
    last = ends.index(span.up_to)
    starts = [Fraction(0), *ends[:last]]
    first = next((starts.index(after) for after in _likeliest_first(span) if after in starts), None)
    if first is None:
        return [] if span.after else [bucket.id for bucket in buckets[: last + 1]]
    return [bucket.id for bucket in buckets[first : last + 1]]


def _likeliest_first(span: Span) -> Sequence[Fraction]:
    """ "1-7 days" starts today, even where a bucket ends on day 1."""
    return (Fraction(0),) if span.after[:1] == (Fraction(1),) else span.after
