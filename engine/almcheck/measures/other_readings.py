"""The sums of a book in which some doubted rows are read in another way."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import fields, replace
from typing import Any

from almcheck.ladder.day_sums import exchanged_days
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell, OtherReading, Tally


def read_otherwise(tally: Tally, reading: OtherReading) -> Tally:
    """Every sum of the book, less what the rows gave as they were read, plus what they would give."""
    changed: dict[str, Any] = {}
    for field in fields(Tally):
        if not isinstance(getattr(tally, field.name), Counter):
            continue
        as_read = getattr(reading.as_read, field.name)
        sums = getattr(tally, field.name).copy()
        sums.subtract(as_read)
        sums.update(getattr(reading.otherwise, field.name))
        for key in as_read:
            if not sums[key]:
                del sums[key]
        changed[field.name] = sums
    by_day = exchanged_days(tally.by_day, reading.as_read.by_day, reading.otherwise.by_day)
    return replace(tally, by_day=by_day, **changed)


def in_each_bucket(context: RunContext, tally: Tally, reading: OtherReading, statement: str) -> Iterator[Tally]:
    """The sums with the doubted rows wholly in each bucket in turn, but for the first bucket and the last.

    Only that statement's amounts are changed. The rows lose their own dates.
    """

    def cells_in_statement(rows: Tally) -> dict[LadderCell, int]:
        return {cell: paise for cell, paise in rows.cells.items() if cell.statement == statement}

    dated = {cell: days for cell, days in reading.as_read.by_day.items() if cell.statement == statement}
    by_day = exchanged_days(tally.by_day, dated, {})
    for bucket in context.ladders[statement].timed[1:-1]:
        cells = tally.cells.copy()
        cells.subtract(cells_in_statement(reading.as_read))
        for cell, paise in cells_in_statement(reading.otherwise).items():
            cells[cell._replace(bucket=bucket)] += paise
        yield replace(tally, cells=cells, by_day=by_day)
