"""What is wrong with some cells of a column."""

from collections.abc import Callable
from dataclasses import dataclass

import pyarrow as pa

from almcheck.intake.arrays import Indices, Mask
from almcheck.model.refusal import SHOWN_OF_A_KIND, Fault, Faults


@dataclass(frozen=True)
class Problem:
    """It becomes a fault only for rows that turn out to be data. The remedy may depend on the cell's text."""

    rows: Mask
    problem: str
    remedy: str | Callable[[str], str]
    # Where several columns are summed: the position and the cells of the one at fault.
    part: tuple[int | None, pa.Array] | None = None
    # Where a lookup is at fault: notes the rows, so that each code can be refused once, with its whole amount.
    gather: Callable[[Indices], None] | None = None


def refuse_each(faults: Faults, at: Indices, fault_at: Callable[[int], Fault]) -> None:
    """Many rows may have one fault. Only the first few are written out, and the rest are counted."""
    shown = list(map(fault_at, at[:SHOWN_OF_A_KIND].tolist()))
    faults.add(*shown, unshown=len(at) - len(shown))
