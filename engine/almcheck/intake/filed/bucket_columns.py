"""Finds which of the rulebook's buckets each column of a filed table holds. `bucket_table` calls it.

The table may be finer or coarser than the rulebook. Where the rulebook has 1-7 days and 8-14 days:

    "Day 1" and "2-7 days"  are two columns of the first bucket
    "1-14 days"             is one column that merges both buckets

A table whose columns leave a stretch of time out, or cover one twice, fits neither way and is refused.

`spans` reads each heading as a `Span`, in days at thirty to a month. Its `up_to` is its last day, and its `after` has
the days on which the column before it may end: "8-14 days" has 8, as written, and 7. The days are fractions because a
heading may say "1.5 months". A `ladder` is one statement's row of buckets.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Protocol

from almcheck.intake.filed.spans import Span, edge_of, runs_from_the_start, says_over, span_of
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.notation.words import key
from almcheck.model.results.statements import NON_SENSITIVE, BucketInfo
from almcheck.rulebook.forms import Form

TOTAL = "total"
TOTAL_SENSITIVE = "total_sensitive"
# The caller offers `read_headings` at most this many rows.
MOST_HEADING_ROWS = 4
_FEWEST_BUCKETS = 2
# Columns that are no stretch of time. The first pattern that matches decides.
# They are matched to a heading's `key`, which is in lower case and has no spaces or punctuation.
_UNTIMED = {
    NON_SENSITIVE: re.compile(r"(non|not|in)(interest)?(rate)?sensitiv|^ns$|noninterestbearing"),
    TOTAL_SENSITIVE: re.compile(r"total.*sensitiv|sensitiv.*total"),
    TOTAL: re.compile(r"total|कुल|योग"),
}
_STARTS_OF_A_RANGE = tuple("0123456789<>")
# The last day of each time bucket, by its id. The last bucket may have none.
_Ends = dict[str, Fraction | None]


class Buckets(Protocol):
    """What the reader needs of a statement's `Ladder`."""

    id: str
    # The rulebook's layout of the statement. `form.buckets` are the time buckets alone.
    form: Form
    # All the buckets and their ids, with the non-sensitive bucket if the statement has one.
    buckets: list[BucketInfo]
    ids: list[str]
    # The ids of the time buckets alone.
    timed: list[str]

    def label(self, name: str) -> str: ...


@dataclass(frozen=True)
class BucketColumn:
    """`bucket` is an id of the ladder, or one of the two totals.

    A column that covers several buckets goes by the last of them, and `merges` the ones before it.
    """

    heading: str
    bucket: str
    merges: tuple[str, ...] = ()


@dataclass
class Headings:
    """One reading of the headings."""

    # The number of rows that they take.
    height: int
    # How many of them name a stretch of time.
    spans_found: int
    # By their place in the row, from 0.
    columns: dict[int, BucketColumn] = field(default_factory=dict)
    # The headings to the right of the first bucket that were not used, such as "Remarks".
    ignored: list[str] = field(default_factory=list)
    # Why they do not fit the ladder, if they do not, and the heading at fault, if it is any one.
    problem: Message | None = None
    culprit: str | None = None

    @property
    def buckets(self) -> list[str]:
        return [column.bucket for column in self.columns.values()]


def bucket_label(ladder: Buckets, bucket: str) -> RulebookWords:
    return RulebookWords(ladder.label(bucket))


def read_headings(rows: Sequence[Sequence[str]], ladder: Buckets, given: Mapping[str, str]) -> Headings:
    """The best reading of headings that start in the first of `rows`. `given` is alm.yaml's heading for a bucket."""
    readings = [_reading(texts, height, ladder, given) for height, texts in _joined_downwards(rows)]
    return max(readings, key=_merit)


def _merit(headings: Headings) -> tuple[bool, int, int]:
    """Ranks the readings. One that fits beats one that does not. Then fewer merged buckets win, and then fewer rows.

    Merges count against a reading because the top row of a two-row heading may fit by itself, with buckets merged that
    the second row tells apart. Of readings that do not fit, the one that found most spans has the most useful problem.
    """
    if headings.problem:
        return False, headings.spans_found, -headings.height
    merged = {bucket for column in headings.columns.values() for bucket in column.merges}
    return True, -len(merged), -headings.height


def _joined_downwards(rows: Sequence[Sequence[str]]) -> Iterator[tuple[int, list[str]]]:
    """Each way in which the headings may take several rows: how many, and the text of each column."""
    width = max(map(len, rows))
    padded = [[*row, *[""] * (width - len(row))] for row in rows]
    for height in range(1, len(rows) + 1):
        columns = zip(*padded[:height], strict=True)
        yield height, [" ".join(filter(None, column)) for column in columns]
    if len(rows) > 1:
        yield 2, _under_merged_cells(padded[0], padded[1])


def _under_merged_cells(upper: list[str], lower: list[str]) -> list[str]:
    """A merged cell, such as "Days" above "1-7" and "8-14", holds its text in its first column only."""
    texts = []
    spread = ""
    for above, below in zip(upper, lower, strict=True):
        spread = above or spread
        if below.startswith(_STARTS_OF_A_RANGE):
            texts.append(f"{spread} {below}")
        else:
            texts.append(below or above)
    return texts


def _reading(texts: list[str], height: int, ladder: Buckets, given: Mapping[str, str]) -> Headings:
    ends: _Ends = {bucket.id: edge_of(bucket.up_to) if bucket.up_to else None for bucket in ladder.form.buckets}
    spans, untimed = _sorted_headings(texts, ends, given)
    headings = Headings(height, len(spans))
    _add_timed_columns(headings, texts, spans, ends, ladder)
    if not headings.problem and len(set(headings.buckets)) < _FEWEST_BUCKETS:
        # All the columns fell into one bucket, so none ends where one bucket gives way to the next.
        headings.problem = Message("these headings share no edge with the rulebook's buckets")
    for place, bucket in untimed.items():
        if bucket == NON_SENSITIVE and bucket not in ladder.ids:
            headings.problem = Message("a liquidity statement has no such column")
            headings.culprit = texts[place]
        elif place > 0 and bucket not in headings.buckets:
            # Place 0 holds the rows' labels, whatever its heading. Of two totals of one kind, the first is taken.
            headings.columns[place] = BucketColumn(texts[place], bucket)
    headings.columns = dict(sorted(headings.columns.items()))
    first = min(headings.columns, default=0)
    headings.ignored = [
        text for place, text in enumerate(texts) if text and place > first and place not in headings.columns
    ]
    return headings


def _sorted_headings(texts: list[str], ends: _Ends, given: Mapping[str, str]) -> tuple[dict[int, Span], dict[int, str]]:
    """By place: the headings that are stretches of time, and those that are totals or the non-sensitive bucket."""
    given_buckets = {key(heading): bucket for bucket, heading in given.items()}
    spans: dict[int, Span] = {}
    untimed: dict[int, str] = {}
    for place, text in enumerate(texts):
        bucket = given_buckets.get(key(text))
        if bucket in ends:
            spans[place] = Span((), ends[bucket])
        elif bucket:
            untimed[place] = bucket
        elif span := span_of(text):
            # A subtotal such as "Total up to 1 year" is no bucket.
            if "total" not in key(text):
                spans[place] = span
        elif bucket := _untimed_bucket(text):
            untimed[place] = bucket
    return spans, untimed


def _untimed_bucket(heading: str) -> str | None:
    return next((bucket for bucket, pattern in _UNTIMED.items() if pattern.search(key(heading))), None)


def _add_timed_columns(
    headings: Headings, texts: list[str], spans: dict[int, Span], ends: _Ends, ladder: Buckets
) -> None:
    """Goes from left to right. Columns wait until one of them ends where a bucket does, and then make that bucket."""
    remaining = list(ends)
    reached = Fraction(0)
    waiting: list[int] = []
    merged: list[str] = []
    for place, span in spans.items():
        crossed = [bucket for bucket in remaining if _runs_past(span, ends[bucket])]
        if crossed == remaining:
            last = bucket_label(ladder, ladder.timed[-1])
            headings.problem = Message("this column runs past the statement's last bucket, “{bucket}”", bucket=last)
        else:
            expected = bucket_label(ladder, remaining[0])
            headings.problem = _start_problem(texts[place], span, reached, ends, expected, crosses=bool(crossed))
        if headings.problem:
            headings.culprit = texts[place]
            return
        remaining = remaining[len(crossed) :]
        merged += crossed
        waiting.append(place)
        if span.up_to == ends[remaining[0]]:
            bucket = remaining.pop(0)
            headings.columns |= {at: BucketColumn(texts[at], bucket, tuple(merged)) for at in waiting}
            waiting = []
            merged = []
        if span.up_to is None:
            return
        reached = span.up_to
    if remaining:
        unfinished = bucket_label(ladder, remaining[0])
        headings.problem = Message("the headings stop short of the end of the bucket “{bucket}”", bucket=unfinished)


def _runs_past(span: Span, end: Fraction | None) -> bool:
    if not end:
        return False
    return span.up_to is None or span.up_to > end


def _start_problem(
    heading: str, span: Span, reached: Fraction, ends: _Ends, expected: str, *, crosses: bool
) -> Message | None:
    """A column must start on the day `reached` by the one before. One that `crosses` a bucket's end must say so."""
    starts_elsewhere = bool(span.after) and reached not in span.after
    ends_too_soon = span.up_to is not None and span.up_to <= reached
    if starts_elsewhere or ends_too_soon or (crosses and _skips_a_bucket(heading, span, reached, ends)):
        return Message(
            "this column does not start where the one before it ends; “{bucket}” was expected", bucket=expected
        )
    says_its_start = bool(span.after) or (reached == 0 and runs_from_the_start(heading))
    if crosses and not says_its_start:
        # Without its start, it cannot be told from a column that follows a lost one.
        return Message(
            "this column runs past the end of the bucket “{bucket}”, and does not say where it starts", bucket=expected
        )
    return None


def _skips_a_bucket(heading: str, span: Span, reached: Fraction, ends: _Ends) -> bool:
    """Whether a column seems to be missing before this one.

    After a column that ends at 1 month, "2-3 months" may mean the second and third months. But if the rulebook has a
    bucket that ends at 2 months, it may as well mean "over 2 months", with that bucket's column lost. So it is refused.
    """
    if not span.after:
        return False
    written_start = span.after[0]
    if written_start == reached or written_start not in ends.values():
        return False
    # A start on the very next day, as in "8-30 days" after day 7, leaves nothing out unless the heading says "over".
    next_day = reached + 1
    return written_start > next_day or says_over(heading)
