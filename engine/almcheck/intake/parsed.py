"""What `parsing` takes and gives: the columns that are wanted of a table, and one block of its rows, parsed."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pyarrow as pa

from almcheck.intake.arrays import Indices, Mask, any_of
from almcheck.intake.batch import Batch
from almcheck.intake.cells.problems import Problem, Remedy
from almcheck.intake.formats.table import Cells
from almcheck.intake.layout import Layout
from almcheck.model.columns import Column
from almcheck.model.messages import Message, Term


@dataclass(frozen=True)
class Schema:
    """What the caller wants of a table."""

    columns: Sequence[Column]
    # The heads whose balance is normally a credit.
    credit_heads: Collection[str] = ()
    # By column, the choice that each further spelling stands for.
    spellings: Mapping[str, Mapping[str, str]] = field(default_factory=dict)

    @property
    def is_history(self) -> bool:
        """Whether each row bears a past date of its own, so that the table is not one of the reporting date."""
        return any(column.name == "date" and not column.ahead for column in self.columns)


@dataclass
class Parsed:
    """Every row of a block, titles and totals included. The dictionaries are keyed by our names for the columns."""

    batch: Batch
    cells: Cells
    layout: Layout
    # The text from which each column was read, after `values` has been applied.
    texts: dict[str, pa.Array] = field(default_factory=dict)
    # The rows that have neither a value nor a problem.
    blank: dict[str, Mask] = field(default_factory=dict)
    problems: list[tuple[str, Problem]] = field(default_factory=list)
    # Sentences for the report, on how the columns were read.
    readings: list[str] = field(default_factory=list)
    # The rows whose rate has a % sign.
    per_cent_signs: dict[str, Mask] = field(default_factory=dict)
    # The main amount in hundredths of the row's own currency, which is what the file's totals add up.
    printed: np.ndarray | None = None
    # Where the main amount is a sum of columns, what each adds to it.
    addends: list[np.ndarray] = field(default_factory=list)
    # Whether any main amount had to be rounded to the paisa.
    rounded: bool = False
    # Whether any amount is marked as a debit or a credit.
    sided: bool = False
    # For each lookup, every row's entry in it.
    entries: list[Indices] = field(default_factory=list)

    @cached_property
    def misshapen(self) -> Mask:
        """The rows that cannot be split into the header's columns."""
        return any_of(len(self.batch), (rows for rows, _, _ in self.cells.misshapen))

    @cached_property
    def faulty(self) -> Mask:
        """The rows that have a problem in any column."""
        return any_of(len(self.batch), (problem.rows for _, problem in self.problems))

    def faulty_in(self, *names: str) -> Mask:
        """The rows that have a problem in one of these columns."""
        return any_of(len(self.batch), (problem.rows for name, problem in self.problems if name in names))

    def note(self, name: str, rows: Mask, problem: str, remedy: Remedy) -> None:
        """Records a problem in some rows of a column."""
        self.problems.append((name, Problem(rows, problem, remedy)))

    def explain(self, name: str, *clauses: str) -> None:
        """Records how a column was read."""
        for clause in clauses:
            column = self.layout.label(name) if name in self.layout.positions else Term(name)
            self.readings.append(Message("In {column}, {how}.", column=column, how=clause))
