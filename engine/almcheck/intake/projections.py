"""The lender's forecast of new business, for the statement of dynamic liquidity."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from almcheck.intake.batch import NO_DATE, Batch
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Source
from almcheck.model.columns import Column

PROJECTION_COLUMNS = (
    Column("item", "choice", "The kind of flow, one of the rulebook's. It decides the direction.", required=True),
    Column("amount", "money", "The expected flow, not negative.", required=True),
    Column("date", "date", "When it is expected, or the first day over which it is spread.", required=True, ahead=True),
    Column("until", "date", "The last day over which it is spread evenly.", ahead=True),
    Column("currency", "currency", "Three-letter code. Default: INR."),
)


@dataclass(frozen=True)
class Projection:
    """Paise, spread evenly from the day `first` to the day `last`, counted from 1970."""

    item: str
    paise: int
    first: int
    last: int

    def by(self, day: int) -> int:
        """What has flowed by the end of a day."""
        days = self.last - self.first + 1
        return self.paise * min(max(day - self.first + 1, 0), days) // days


def read_projections(reader: Reader, source: Source, items: Sequence[str], as_of: int) -> list[Projection]:
    """Faults in rows are left in `reader.faults`."""
    columns = [replace(one, choices=tuple(items)) if one.name == "item" else one for one in PROJECTION_COLUMNS]
    batches = list(reader.read([source], columns, lambda batch: batch, role="projections"))
    return [projection for batch in batches for projection in _projections(reader, batch, as_of)]


def _projections(reader: Reader, batch: Batch, as_of: int) -> list[Projection]:
    paise, first = batch.money["amount"], batch.dates["date"]
    until = batch.dates.get("until", first)
    last = np.where(until == NO_DATE, first, until)
    for column, wrong, problem, remedy in (
        ("amount", paise < 0, "a projected flow cannot be negative", "Use the item that runs the other way."),
        ("date", first <= as_of, "this is not after the reporting date", "Project only what is still to come."),
        ("until", last < first, "this is before the row's date", "Give the last day, or leave it blank."),
    ):
        batch.refuse(reader.faults, np.flatnonzero(wrong), column, problem, remedy)
    rows = enumerate(zip(paise.tolist(), first.tolist(), last.tolist(), strict=True))
    return [Projection(batch.cell("item", at), *figures) for at, figures in rows]
