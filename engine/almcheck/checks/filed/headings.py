"""Matches a return's column headings with the rulebook's ladder."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import accumulate

from almcheck.checks.filed.spans import Span, edge, span_of
from almcheck.ladder.buckets import Ladder
from almcheck.model.notation.words import key
from almcheck.model.results.statements import NON_SENSITIVE

TOTAL, TOTAL_SENSITIVE = "total", "total_sensitive"
MOST_HEADING_ROWS = 4
_FROM_THE_START = re.compile(r"(?i)up ?to|within|less|not (more|exceeding)|till|below|[<≤]|तक")
_PAST = re.compile(r"(?i)over|above|more than|>")
_NAMED = (
    (NON_SENSITIVE, re.compile(r"(non|not|in)(interest)?(rate)?sensitiv|^ns$|noninterestbearing")),
    (TOTAL_SENSITIVE, re.compile(r"total.*sensitiv|sensitiv.*total")),
    (TOTAL, re.compile(r"total|कुल|योग")),
)


@dataclass(frozen=True)
class Column:
    """`bucket` is an id of the ladder, or one of the two totals. Columns of a finer ladder share a bucket.

    A column of a coarser ladder goes by its last bucket, and `merges` the ones before it.
    """

    heading: str
    bucket: str
    merges: tuple[str, ...] = ()


@dataclass
class Headings:
    """`columns` are by their place in the row. With a `problem`, they are not this ladder's."""

    rows: int
    spans: int
    columns: dict[int, Column] = field(default_factory=dict)
    ignored: list[str] = field(default_factory=list)
    problem: str | None = None
    culprit: str | None = None


def read_headings(rows: Sequence[Sequence[str]], ladder: Ladder, given: Mapping[str, str]) -> Headings:
    """The best reading of headings that start in the first of `rows`. `given` names a bucket's heading outright."""
    attempts = [_matched(texts, height, ladder, given) for height, texts in _stacked(rows)]
    return max(attempts, key=_fit)


def _fit(found: Headings) -> tuple[bool, int, int]:
    """Half of a heading that takes two rows may pass for a coarser ladder, so the finest reading is the best."""
    merged = {bucket for column in found.columns.values() for bucket in column.merges}
    return found.problem is None, found.spans if found.problem else -len(merged), -found.rows


def _stacked(rows: Sequence[Sequence[str]]) -> Iterator[tuple[int, list[str]]]:
    width = max(map(len, rows))
    padded = [[*row, *[""] * (width - len(row))] for row in rows]
    for height in range(1, len(rows) + 1):
        yield height, [" ".join(filter(None, column)) for column in zip(*padded[:height], strict=True)]
    if len(rows) > 1:
        # A merged cell, such as "Days" above "1-7" and "8-14", holds its text in its first column only.
        spread = list(accumulate(padded[0], _or_before))
        pairs = zip(spread, padded[0], padded[1], strict=True)
        figures = set("0123456789<>")
        yield 2, [f"{above} {below}" if below[:1] in figures else below or own for above, own, below in pairs]


def _or_before(before: str, text: str) -> str:
    return text or before


def _matched(texts: list[str], height: int, ladder: Ladder, given: Mapping[str, str]) -> Headings:
    ends = {bucket.id: _edge_of(bucket.up_to) for bucket in ladder.form.buckets}
    named = {key(heading): bucket for bucket, heading in given.items()}
    spans: dict[int, Span] = {}
    others: dict[int, str] = {}
    for place, text in enumerate(texts):
        bucket = named.get(key(text))
        if span := Span((), ends[bucket]) if bucket in ends else None if bucket else span_of(text):
            # A subtotal such as "Total up to 1 year" is no bucket.
            spans |= {} if "total" in key(text) and not bucket else {place: span}
        elif bucket := bucket or next((name for name, pattern in _NAMED if pattern.search(key(text))), None):
            others[place] = bucket
    found = Headings(height, len(spans))
    _climb(found, texts, spans, ends, ladder)
    if not found.problem and len({column.bucket for column in found.columns.values()}) < 2:
        found.problem = "these headings share no edge with the rulebook's buckets"
    for place, bucket in others.items():
        if bucket == NON_SENSITIVE and bucket not in ladder.ids:
            found.problem, found.culprit = "a liquidity statement has no such column", texts[place]
        elif place and all(column.bucket != bucket for column in found.columns.values()):
            found.columns[place] = Column(texts[place], bucket)
    found.columns = dict(sorted(found.columns.items()))
    first = min(found.columns, default=0)
    found.ignored = [text for place, text in enumerate(texts) if text and place > first and place not in found.columns]
    return found


def _climb(
    found: Headings, texts: list[str], spans: dict[int, Span], ends: dict[str, Fraction | None], ladder: Ladder
) -> None:
    """Each column must start where the last one ended. Those between two of the ladder's edges make a bucket."""
    remaining, reached, passed, waiting = list(ends), Fraction(0), list[str](), list[int]()
    for place, span in spans.items():
        crossed = [one for one in remaining if (end := ends[one]) and (span.up_to is None or span.up_to > end)]
        if crossed == remaining:
            found.problem = f"this column runs past the statement's last bucket, “{ladder.label(ladder.timed[-1])}”"
            found.culprit = texts[place]
            return
        label = ladder.label(remaining[0])
        skips = bool(crossed) and _skips_a_bucket(texts[place], span, reached, ends)
        if skips or (span.after and reached not in span.after) or (span.up_to is not None and span.up_to <= reached):
            found.problem = f"this column does not start where the one before it ends; “{label}” was expected"
        elif crossed and not span.after and (reached or not _FROM_THE_START.search(texts[place])):
            # Without its start, it cannot be told from a column that follows a lost one.
            found.problem = f"this column runs past the end of the bucket “{label}”, and does not say where it starts"
        if found.problem:
            found.culprit = texts[place]
            return
        remaining, passed, waiting = remaining[len(crossed) :], passed + crossed, [*waiting, place]
        if span.up_to == ends[remaining[0]]:
            found.columns |= {at: Column(texts[at], remaining[0], tuple(passed)) for at in waiting}
            remaining, passed, waiting = remaining[1:], [], []
        if span.up_to is None:
            return
        reached = span.up_to
    if remaining:
        found.problem = f"the headings stop short of the end of the bucket “{ladder.label(remaining[0])}”"


def _skips_a_bucket(heading: str, span: Span, reached: Fraction, ends: dict[str, Fraction | None]) -> bool:
    """A column of 2-3 months may follow month 1, but not if month 2 is a bucket whose column could have been lost."""
    if not span.after or span.after[0] == reached or span.after[0] not in ends.values():
        return False
    return span.after[0] > reached + 1 or _PAST.search(heading) is not None


def _edge_of(tenor: str | None) -> Fraction | None:
    return edge(Fraction(tenor[:-1]), tenor[-1]) if tenor else None
