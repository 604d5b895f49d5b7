"""The figures of a book in which some doubted rows are read otherwise."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import fields, replace
from typing import Any

from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell, OtherReading, Tally


def read_otherwise(tally: Tally, reading: OtherReading) -> Tally:
    """Every sum of the book, less what the rows gave as they were read, plus what they would give."""
    changed: dict[str, Any] = {}
    for name in (field.name for field in fields(Tally)):
        if isinstance(sums := getattr(tally, name), Counter):
            changed[name] = sums = sums.copy()
            sums.subtract(getattr(reading.as_read, name))
            sums.update(getattr(reading.otherwise, name))
            for key in [key for key in getattr(reading.as_read, name) if not sums[key]]:
                del sums[key]
    return replace(tally, **changed)


def in_each_bucket(context: RunContext, tally: Tally, reading: OtherReading, statement: str) -> Iterator[Tally]:
    """With the rows wholly in each bucket of a statement in turn. Only that statement's amounts are changed."""

    def own(rows: Tally) -> dict[LadderCell, int]:
        return {cell: paise for cell, paise in rows.cells.items() if cell.statement == statement}

    for bucket in context.ladders[statement].timed[1:-1]:
        cells = tally.cells.copy()
        cells.subtract(own(reading.as_read))
        for cell, paise in own(reading.otherwise).items():
            cells[cell._replace(bucket=bucket)] += paise
        yield replace(tally, cells=cells)
