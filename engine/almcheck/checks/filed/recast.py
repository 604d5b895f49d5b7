"""Re-casts a return's own arithmetic: its sums down and across, its gaps, running totals and ratios.

Every printed figure may be out by half of its last digit. `review` calls it.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from almcheck.checks.filed.ratios import recast_ratio
from almcheck.checks.filed.rounded_sums import (
    RoundedSum,
    Series,
    gap_of_totals,
    possible_gaps,
    running_total,
    series_of,
    timed_part,
    total_of,
)
from almcheck.intake.filed.bucket_columns import TOTAL, TOTAL_SENSITIVE
from almcheck.intake.filed.statement import FiledStatement, StatementRow
from almcheck.model.messages import Message
from almcheck.model.results.base import rupees
from almcheck.model.results.filed import Miscast

_OF_SENSITIVE_AMOUNTS = re.compile(r"(?i)\brs[al]\b|sensitive")


@dataclass
class Recast:
    tested: int = 0
    miscasts: list[Miscast] = field(default_factory=list)
    # By row: what each ratio was taken to be.
    ratios: dict[int, Message] = field(default_factory=dict)


class _Expected(NamedTuple):
    """What a row should print. It is not `certain` where the fault may lie in how the return was understood."""

    row: StatementRow
    series: Series
    should_be: Message
    certain: bool


def recast(filed: FiledStatement) -> Recast:
    found = Recast()
    # A row that was not understood may be the reason for what looks like a slip.
    understood = not filed.uncounted
    for expected in (*_sums_down(filed), *_derived_rows(filed, understood), *_sums_across(filed)):
        _test(filed, expected, found)
    for row in filed.ratios:
        if ratio := recast_ratio(filed, row, understood=understood):
            found.tested += ratio.tested
            found.ratios[row.number] = ratio.meaning
            found.miscasts += ratio.miscasts
    found.miscasts.sort(key=lambda miscast: miscast.row)
    return found


def _test(filed: FiledStatement, expected: _Expected, found: Recast) -> None:
    row = expected.row
    for column, amount in expected.series.items():
        blank_means_nil = row.role in ("line", "total") and filed.columns[column].bucket in filed.ladder.ids
        if row.printed[column] is None and not blank_means_nil:
            continue
        found.tested += 1
        printed = row.printed[column] or 0
        if 2 * abs(printed - amount.paise) > filed.last_digit * (amount.roundings + 1):
            miscast = Miscast(
                row=row.number,
                label=row.label,
                column=filed.columns[column].heading,
                should_be=expected.should_be,
                unit="rupees",
                printed=rupees(printed),
                recast=rupees(amount.paise),
                certain=expected.certain,
            )
            found.miscasts.append(miscast)


def _printed_rows(filed: FiledStatement) -> list[StatementRow]:
    return [row for total in filed.sides.values() for _, row in total.walk() if not row.is_blank]


def _sums_down(filed: FiledStatement) -> Iterator[_Expected]:
    for row in _printed_rows(filed):
        if any(not part.is_blank for part in row.beneath()):
            parts_are_known = all(part.known_as or part.role == "total" or part.mark for part in row.parts)
            yield _Expected(row, series_of(filed, row.parts), Message("the sum of its lines"), parts_are_known)


def _derived_rows(filed: FiledStatement, understood: bool) -> Iterator[_Expected]:
    for row in filed.derived:
        if row.role == "gap":
            should_be = Message(
                "{assets} less {liabilities}",
                assets=filed.side_label("asset"),
                liabilities=filed.side_label("liability"),
            )
            yield _Expected(row, gap_of_totals(filed), should_be, understood)
        elif row.side:
            running = running_total(filed, series_of(filed, [filed.sides[row.side]]))
            if max(row.amounts) <= 0:
                running = {column: RoundedSum(-paise, roundings) for column, (paise, roundings) in running.items()}
            should_be = Message("the running total of {side}", side=filed.side_label(row.side))
            yield _Expected(row, running, should_be, certain=True)
        else:
            running = _nearest(row, [running_total(filed, gap) for gap in possible_gaps(filed)])
            yield _Expected(row, running, Message("the running total of the gaps"), understood)


def _nearest(row: StatementRow, choices: list[Series]) -> Series:
    def distance(series: Series) -> int:
        return sum(abs(row.amounts[column] - amount.paise) for column, amount in series.items())

    return min(choices, key=distance)


def _sums_across(filed: FiledStatement) -> Iterator[_Expected]:
    should_be = Message("the sum of the buckets")
    for row in [*_printed_rows(filed), *filed.gaps]:
        series = series_of(filed, [row])
        sensitive = total_of(timed_part(filed, series).values())
        whole = total_of(series.values())
        for column in filed.columns_of([TOTAL, TOTAL_SENSITIVE]):
            # A plain "Total" is of the sensitive buckets alone where it stands before the non-sensitive one.
            is_of_sensitive = filed.columns[column].bucket == TOTAL_SENSITIVE or column < max(series)
            # It may be so too in a row that is about nothing else.
            if not is_of_sensitive and (row.role == "gap" or _OF_SENSITIVE_AMOUNTS.search(row.label)):
                printed = row.amounts[column]
                is_of_sensitive = abs(printed - sensitive.paise) < abs(printed - whole.paise)
            if is_of_sensitive:
                yield _Expected(row, {column: sensitive}, should_be, certain=True)
            else:
                # Without a non-sensitive column, a rate statement's total may hold what is not shown.
                yield _Expected(row, {column: whole}, should_be, certain=filed.covers_every_bucket)
