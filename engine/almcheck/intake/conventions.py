"""What must be decided for a whole column: whether the day or the month is first, and the decimal mark.

05/04/2026 could be in either order, but 25/04/2026 proves that the day is first. The first cell that proves the matter
decides it, wherever that cell is, so the size of batches changes nothing.
"""

import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date

import pyarrow as pa

from almcheck.intake import arrays
from almcheck.intake.cells import days, numbers
from almcheck.intake.formats.table import Block
from almcheck.intake.layout import Layout
from almcheck.intake.source import Lookup, Source, Unit
from almcheck.model.columns import Column
from almcheck.model.messages import Message, file_setting
from almcheck.model.notation.amounts import Mark
from almcheck.model.notation.dates import Calendar, Order
from almcheck.model.notation.words import printable

NUMERIC = ("money", "rate", "number")
# The reason that a file's record gives, where the day was only assumed to come first.
NO_DATE_SHOWS_THE_ORDER = Message("as is usual in India: no date shows which comes first")
# A glance at a column takes in about this many rows.
_GLANCE_ROWS = 5_000
# A two-digit year is taken from the hundred that start this many years before the reporting date.
_YEARS_BACK = 80
# The same, for a column whose dates are normally still to come.
_YEARS_BACK_IF_AHEAD = 25


@dataclass(frozen=True)
class Proof:
    """A cell that can be read in only one way."""

    # What it proves: `day` or `month` for dates, and the decimal mark for numbers.
    answer: str
    file: str
    row: int
    text: str

    def reason(self, file: str) -> Message:
        """The clause that cites this cell, in a sentence about `file`."""
        cell = printable(self.text.strip())
        if file == self.file:
            return Message('as "{cell}" in row {row} shows', cell=cell, row=self.row)
        return Message('as "{cell}" in row {row} of {file} shows', cell=cell, row=self.row, file=self.file)


@dataclass
class Conventions:
    """How a file writes its dates and numbers. A lookup has conventions of its own.

    A column that proves nothing follows the file's other columns, and then the other files of its pattern.
    """

    file: str
    layout: Layout
    source: Source | Lookup
    columns: Sequence[Column]
    as_of: date
    unit: Unit
    # Looks for a column's proof in the other files of the pattern.
    elsewhere: Callable[[Column], Proof | None] = lambda _: None

    def __post_init__(self) -> None:
        self.columns = [column for column in self.columns if self.layout.own_places(column.name)]
        # By the column's name, and whether the search was only a glance.
        self._proofs: dict[tuple[str, bool], Proof | None] = {}
        self._lock = threading.RLock()

    def calendar(self, column: Column) -> Calendar:
        """How a column's two-digit years and serial numbers are read, and its format if one is given."""
        first_year = self.as_of.year - (_YEARS_BACK_IF_AHEAD if column.ahead else _YEARS_BACK)
        epoch = self.source.date_system if isinstance(self.source, Source) else None
        return Calendar(first_year, epoch or self.layout.table.epoch, self.source.date_format)

    def order(self, column: Column) -> tuple[Order, str]:
        """Whether the day or the month comes first in a column, and the reason."""
        proof = self.proof(column) or self._proof_in_any_column(("date",)) or self.elsewhere(column)
        if proof is None:
            return "day", NO_DATE_SHOWS_THE_ORDER
        order: Order = "day" if proof.answer == "day" else "month"
        return order, proof.reason(self.file)

    def mark(self, column: Column) -> tuple[Mark | None, str]:
        """A column's decimal mark, and the reason if there is one.

        The mark is None if nothing proves it and the file has semicolons between its cells, which make either likely.
        """
        if self.source.decimal_mark:
            return self.source.decimal_mark, Message(
                "as {setting} says", setting=file_setting("decimal_mark", "alm.yaml")
            )
        if self.layout.table.typed:
            return ".", ""
        # The quick searches come first.
        proof = (
            self.proof(column, glance=True)
            or self._proof_in_any_column(NUMERIC)
            or self.proof(column)
            or self.elsewhere(column)
        )
        if proof:
            mark: Mark = "." if proof.answer == "." else ","
            return mark, proof.reason(self.file)
        if self.layout.table.delimiter == ";":
            return None, ""
        return ".", ""

    def proof(self, column: Column, *, glance: bool = False) -> Proof | None:
        """The first proof in a column. A `glance` looks only at its first rows."""
        with self._lock:
            if (column.name, glance) not in self._proofs:
                self._proofs[column.name, glance] = self._search(column, glance) if column in self.columns else None
            return self._proofs[column.name, glance]

    def _proof_in_any_column(self, kinds: tuple[str, ...]) -> Proof | None:
        """The first proof that a glance at the columns of these kinds gives."""
        proofs = (self.proof(column, glance=True) for column in self.columns if column.kind in kinds)
        return next(filter(None, proofs), None)

    def _search(self, column: Column, glance: bool) -> Proof | None:
        if not glance and (early := self.proof(column, glance=True)):
            return early
        for block in self.layout.table.blocks(self.layout.start, _GLANCE_ROWS if glance else None):
            if proof := self._proof_in_block(column, block):
                return proof
            # A block has only roughly the rows that were asked for, so half of them are enough.
            if glance and block.first + block.size > _GLANCE_ROWS // 2:
                break
        return None

    def _proof_in_block(self, column: Column, block: Block) -> Proof | None:
        """A column may be the sum of several in the file. The earliest row of any of them decides."""
        positions = self.layout.own_places(column.name)
        columns = block.cells(positions).columns
        proofs = []
        for position in positions:
            cells = columns[position]
            if index_and_answer := self._first_proving_cell(column, cells):
                index, answer = index_and_answer
                proofs.append(Proof(answer, self.file, block.first + index, arrays.cell(cells, index)))
        return min(proofs, key=lambda proof: proof.row, default=None)

    def _first_proving_cell(self, column: Column, cells: pa.Array) -> tuple[int, str] | None:
        if column.kind == "date":
            return days.first_proof(cells, self.calendar(column))
        return numbers.first_proof(cells, small=column.kind != "money")
