"""What is wanted of a table, and what a block of it gave."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pyarrow as pa

from almcheck.intake.arrays import Indices, Mask, any_of
from almcheck.intake.batch import Batch
from almcheck.intake.cells.problems import Problem
from almcheck.intake.formats.table import Cells
from almcheck.intake.layout import Layout
from almcheck.model.columns import Column


@dataclass(frozen=True)
class Schema:
    """What the caller wants of a table."""

    columns: Sequence[Column]
    credit_heads: Collection[str] = ()
    spellings: Mapping[str, Mapping[str, str]] = field(default_factory=dict)

    @property
    def is_history(self) -> bool:
        """Whether each row bears a past date of its own, so that the table is not one of the reporting date."""
        return any(column.name == "date" and not column.ahead for column in self.columns)


@dataclass
class Parsed:
    """Every row of a block. `printed` is the main amount in hundredths of the file's rupees, before exchange."""

    batch: Batch
    cells: Cells
    layout: Layout
    texts: dict[str, pa.Array] = field(default_factory=dict)
    blank: dict[str, Mask] = field(default_factory=dict)
    problems: list[tuple[str, Problem]] = field(default_factory=list)
    readings: list[str] = field(default_factory=list)
    per_cent_signs: dict[str, Mask] = field(default_factory=dict)
    printed: np.ndarray | None = None
    # Where it is a sum of columns, what each adds to it.
    addends: list[np.ndarray] = field(default_factory=list)
    rounded: bool = False
    # Whether any amount is marked as a debit or a credit.
    sided: bool = False
    # For each lookup, every row's entry in it.
    entries: list[Indices] = field(default_factory=list)

    @cached_property
    def misshapen(self) -> Mask:
        return any_of(len(self.batch), (rows for rows, _, _ in self.cells.misshapen))

    @cached_property
    def faulty(self) -> Mask:
        return any_of(len(self.batch), (problem.rows for _, problem in self.problems))

    def spoilt(self, *names: str) -> Mask:
        """The rows that have a problem in one of some columns."""
        return any_of(len(self.batch), (problem.rows for name, problem in self.problems if name in names))

    def note(self, name: str, rows: Mask, problem: str, remedy: str | Callable[[str], str]) -> None:
        self.problems.append((name, Problem(rows, problem, remedy)))

    def explain(self, name: str, *ways: str) -> None:
        """Sentences for the report, on how a column was read."""
        self.readings += [
            f"In {self.layout.label(name) if name in self.layout.positions else name}, {how}." for how in ways
        ]
