"""Which buckets each column of a statement holds, and so what a row's amounts come to in it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from almcheck.audit.own_form.captions import NotFilled, headings_of
from almcheck.audit.own_form.choices import Choices
from almcheck.audit.own_form.tables import Table
from almcheck.intake.filed.bucket_columns import TOTAL, TOTAL_SENSITIVE, bucket_label
from almcheck.intake.filed.phrases import quoted
from almcheck.intake.filed.spans import edge_of, runs_from_the_start, span_of
from almcheck.ladder.buckets import Ladder
from almcheck.model.messages import Message
from almcheck.model.wording import listed


@dataclass
class Columns:
    """Columns are counted from 1."""

    # The buckets that each column adds up. A column that holds only a part of a bucket has none.
    buckets: dict[int, list[str]] = field(default_factory=dict)
    # For each column that ends where a bucket does: all the buckets up to its end.
    so_far: dict[int, list[str]] = field(default_factory=dict)
    # The columns of time buckets.
    timed: list[int] = field(default_factory=list)
    # The buckets that the form splits, with the headings that split them.
    split: list[tuple[list[str], list[str]]] = field(default_factory=list)
    # The buckets that have no column at all.
    missing: list[str] = field(default_factory=list)

    def each(self, amounts: Mapping[str, int]) -> dict[int, int | None]:
        """None is a figure that is not known."""
        return {
            column: sum(amounts.get(bucket, 0) for bucket in buckets) if buckets else None
            for column, buckets in self.buckets.items()
        }

    def running(self, amounts: Mapping[str, int]) -> dict[int, int | None]:
        """A running total has no figure under Total, or under what is not sensitive."""
        return {
            column: sum(amounts.get(bucket, 0) for bucket in self.so_far[column]) if column in self.so_far else None
            for column in self.timed
        }


def columns_of(table: Table, ladder: Ladder, choices: Choices) -> Columns:
    headings = headings_of(table, ladder, choices)
    if headings.problem:
        reason = Message(
            "Its columns do not fit the rulebook's buckets: {problem}{heading}. The buckets are {buckets}.",
            problem=headings.problem,
            heading=f" (“{headings.culprit}”)" if headings.culprit else "",
            buckets=listed(bucket_label(ladder, bucket) for bucket in ladder.timed),
        )
        raise NotFilled(reason)
    read = {place + 1: column for place, column in headings.columns.items()}
    held = {bucket for column in read.values() for bucket in (*column.merges, column.bucket)}
    columns = Columns(missing=[bucket for bucket in ladder.ids if bucket not in held])
    totals = {TOTAL: [bucket for bucket in ladder.ids if bucket in held], TOTAL_SENSITIVE: list(ladder.timed)}
    for at, column in read.items():
        sharing = [other for other in read if read[other].bucket == column.bucket]
        buckets = totals.get(column.bucket, [*column.merges, column.bucket])
        columns.buckets[at] = buckets if len(sharing) == 1 else []
        if column.bucket not in ladder.timed:
            continue
        columns.timed.append(at)
        if at == sharing[-1]:
            columns.so_far[at] = list(ladder.timed[: ladder.timed.index(column.bucket) + 1])
            if len(sharing) > 1:
                columns.split.append((buckets, [read[other].heading for other in sharing]))
    _add_subtotals(columns, table, ladder)
    columns.buckets = dict(sorted(columns.buckets.items()))
    return columns


def _add_subtotals(columns: Columns, table: Table, ladder: Ladder) -> None:
    """Columns such as "Total up to 1 year"."""
    ends = {edge_of(bucket.up_to): at for at, bucket in enumerate(ladder.form.buckets) if bucket.up_to}
    for column in range(table.first_column, len(table.headings[0][1]) + 1):
        heading = " ".join(texts[column - 1] for _, texts in table.headings)
        span = span_of(heading)
        is_a_subtotal = "total" in heading.lower() and runs_from_the_start(heading) and column not in columns.buckets
        if is_a_subtotal and span and not span.after and span.up_to in ends:
            columns.buckets[column] = list(ladder.timed[: ends[span.up_to] + 1])


def split_warning(ladder: Ladder, buckets: list[str], headings: list[str]) -> Message:
    return Message(
        "The columns {headings} divide {buckets}, which almcheck does not. They are left blank, and nothing is "
        "apportioned. Each row's total includes their amounts.",
        headings=listed(map(quoted, headings)),
        buckets=listed(quoted(bucket_label(ladder, bucket)) for bucket in buckets),
    )
