"""What is wrong with some cells of a column."""

from collections.abc import Callable
from dataclasses import dataclass

from almcheck.intake.arrays import Mask


@dataclass(frozen=True)
class Problem:
    """It becomes a fault only for rows that turn out to be data. The remedy may depend on the cell's text."""

    rows: Mask
    problem: str
    remedy: str | Callable[[str], str]
