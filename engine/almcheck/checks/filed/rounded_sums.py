"""Sums of a return's printed figures that remember how many figures went into them.

Each printed figure may be out by half of its last digit, so a sum of five may be out by two and a half. `recast` and
`ratios` use these to tell a mistake from rounding.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from almcheck.intake.filed.statement import FiledStatement, StatementRow, added
from almcheck.model.results.statements import NON_SENSITIVE


class RoundedSum(NamedTuple):
    paise: int
    roundings: int


# By the place of each column that is a bucket.
Series = dict[int, RoundedSum]


def total_of(sums: Iterable[RoundedSum]) -> RoundedSum:
    parts = list(sums)
    return RoundedSum(sum(part.paise for part in parts), sum(part.roundings for part in parts))


def series_of(filed: FiledStatement, rows: Sequence[StatementRow]) -> Series:
    """The rows added up, column by column."""
    amounts = added(rows, len(filed.columns))
    roundings = sum(row.roundings for row in rows)
    return {column: RoundedSum(amounts[column], roundings) for column in filed.columns_of(filed.ladder.ids)}


def timed_part(filed: FiledStatement, series: Series) -> Series:
    return {column: amount for column, amount in series.items() if filed.columns[column].bucket != NON_SENSITIVE}


def running_total(filed: FiledStatement, series: Series) -> Series:
    """Over the time buckets only."""
    running = {}
    so_far = RoundedSum(0, 0)
    for column, amount in timed_part(filed, series).items():
        so_far = total_of([so_far, amount])
        running[column] = so_far
    return running


def gap_of_totals(filed: FiledStatement) -> Series:
    liabilities = series_of(filed, [filed.sides["liability"]])
    assets = series_of(filed, [filed.sides["asset"]])
    return {
        column: RoundedSum(asset.paise - liabilities[column].paise, asset.roundings + liabilities[column].roundings)
        for column, asset in assets.items()
    }


def possible_gaps(filed: FiledStatement) -> list[Series]:
    """The printed gap and the re-cast one. A figure may follow from either, so that one slip is reported once."""
    printed = [series_of(filed, [row]) for row in reversed(filed.gaps)]
    return [*printed, gap_of_totals(filed)]
