"""What is wrong with some cells of a column, before it is known whether their rows are data.

A title or a total in the middle of a file also has cells that cannot be read, and those are no fault.
"""

from collections.abc import Callable
from dataclasses import dataclass

import pyarrow as pa

from almcheck.intake.arrays import Indices, Mask
from almcheck.model.refusal import SHOWN_OF_A_KIND, Fault, Faults

# A remedy, or a function that makes one from the text of the cell.
Remedy = str | Callable[[str], str]


@dataclass(frozen=True)
class Problem:
    """It becomes a fault only for those of its `rows` that turn out to be data."""

    rows: Mask
    problem: str
    remedy: Remedy
    # Where several columns are summed: the position and the cells of the one at fault.
    part: tuple[int | None, pa.Array] | None = None
    # Where a lookup is at fault: notes the rows, so that each code can be refused once, with its whole amount.
    gather: Callable[[Indices], None] | None = None
    # Makes the fault's `subject` from the text of the cell.
    subject: Callable[[str], str] | None = None

    def remedy_for(self, text: str) -> str:
        return self.remedy if isinstance(self.remedy, str) else self.remedy(text)

    def subject_for(self, text: str) -> str | None:
        return self.subject(text) if self.subject else None


def refuse_each(faults: Faults, at: Indices, fault_at: Callable[[int], Fault]) -> None:
    """Records one fault for each of the rows `at`. Only the first few are written out, and the rest are counted."""
    shown = list(map(fault_at, at[:SHOWN_OF_A_KIND].tolist()))
    faults.add(*shown, unshown=len(at) - len(shown))
