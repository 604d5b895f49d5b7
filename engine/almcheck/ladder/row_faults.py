"""A fault that many rows of a batch may share, and the recording of it. The modules that complete contracts use it."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from almcheck.intake.batch import Batch
from almcheck.ladder.recorded import Mask
from almcheck.model.messages import Message, Text, column_setting
from almcheck.model.refusal import Faults
from almcheck.model.wording import listed

LEAVE_IT_BLANK = Message("Leave it blank.")


class RowFault(NamedTuple):
    """What is wrong with one column, in the rows that are True in `rows`. Usually none is."""

    rows: Mask
    column: str
    problem: str
    remedy: str


def refuse_rows(batch: Batch, faults: Faults, *row_faults: RowFault) -> None:
    for rows, column, problem, remedy in row_faults:
        batch.refuse(faults, np.flatnonzero(rows), column, problem, remedy)


def at_fault(row_faults: Iterable[RowFault]) -> Mask:
    """The rows that have any of these faults."""
    rows: Mask = np.logical_or.reduce([fault.rows for fault in row_faults])
    return rows


def any_column_of(*columns: str) -> Text:
    """For a remedy: "due_day, next_due_date or maturity_date"."""
    return listed(map(column_setting, columns), "or")
