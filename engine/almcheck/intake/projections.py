"""The lender's forecast of new business, for the statement of dynamic liquidity."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from almcheck.intake.batch import NO_DATE, Batch
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Source
from almcheck.model.columns import Column
from almcheck.model.messages import Message
from almcheck.model.refusal import Faults

PROJECTION_COLUMNS = (
    Column(
        "item", "choice", Message("The kind of flow, one of the rulebook's. It decides the direction."), required=True
    ),
    Column("amount", "money", Message("The expected flow, not negative."), required=True),
    Column(
        "date",
        "date",
        Message("When it is expected, or the first day over which it is spread."),
        required=True,
        ahead=True,
    ),
    Column("until", "date", Message("The last day over which it is spread evenly."), ahead=True),
    Column("currency", "currency", Message("Three-letter code. Default: INR.")),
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
        days_gone = min(max(day - self.first + 1, 0), days)
        return self.paise * days_gone // days


def read_projections(reader: Reader, source: Source, items: Sequence[str], as_of: int) -> list[Projection]:
    """`items` are the rulebook's kinds of flow. Faults in rows are left in `reader.faults`."""
    columns = [
        replace(column, choices=tuple(items)) if column.name == "item" else column for column in PROJECTION_COLUMNS
    ]
    batches = list(reader.read([source], columns, lambda batch: batch, role="projections"))
    return [projection for batch in batches for projection in _projections(batch, as_of, reader.faults)]


def _projections(batch: Batch, as_of: int, faults: Faults) -> list[Projection]:
    paise = batch.money["amount"]
    first = batch.dates["date"]
    until = batch.dates.get("until", first)
    last = np.where(until == NO_DATE, first, until)

    remedy = Message("Use the item that runs the other way.")
    batch.refuse(faults, np.flatnonzero(paise < 0), "amount", Message("a projected flow cannot be negative"), remedy)
    remedy = Message("Project only what is still to come.")
    batch.refuse(
        faults, np.flatnonzero(first <= as_of), "date", Message("this is not after the reporting date"), remedy
    )
    remedy = Message("Give the last day, or leave it blank.")
    batch.refuse(faults, np.flatnonzero(last < first), "until", Message("this is before the row's date"), remedy)

    return [
        Projection(batch.cell("item", index), int(paise[index]), int(first[index]), int(last[index]))
        for index in range(len(batch))
    ]
