"""What must be decided for a whole column: whether the day or the month is first, and the decimal mark.

The first cell that proves one decides, wherever it is, so the size of batches changes nothing.
"""

import threading
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date

import pyarrow as pa

from almcheck.intake import arrays
from almcheck.intake.cells import days, numbers
from almcheck.intake.layout import Layout
from almcheck.intake.source import Lookup, Source, Unit
from almcheck.model.columns import Column
from almcheck.model.notation.amounts import Mark
from almcheck.model.notation.dates import Calendar, Order
from almcheck.model.notation.words import printable

NUMERIC = ("money", "rate", "number")
_GLANCE_ROWS = 5_000
# A two-digit year is taken from the hundred that start this many years before the reporting date.
_YEARS_BACK_IF_AHEAD, _YEARS_BACK = 25, 80


@dataclass(frozen=True)
class Proof:
    answer: str
    file: str
    row: int
    text: str

    def reason(self, file: str) -> str:
        shown = printable(self.text.strip())
        return f'as "{shown}" in row {self.row}{"" if file == self.file else f" of {self.file}"} shows'


@dataclass
class Conventions:
    """How a file writes its dates and numbers. A lookup has its own.

    A column that proves nothing follows the file's other columns, then `elsewhere`: its pattern's other files.
    """

    file: str
    layout: Layout
    source: Source | Lookup
    columns: Sequence[Column]
    as_of: date
    unit: Unit
    elsewhere: Callable[[Column], Proof | None] = lambda _: None

    def __post_init__(self) -> None:
        self.columns = [column for column in self.columns if self.layout.own_places(column.name)]
        self._proofs: dict[tuple[str, bool], Proof | None] = {}
        self._lock = threading.RLock()

    def calendar(self, column: Column) -> Calendar:
        first_year = self.as_of.year - (_YEARS_BACK_IF_AHEAD if column.ahead else _YEARS_BACK)
        epoch = self.source.date_system if isinstance(self.source, Source) else None
        return Calendar(first_year, epoch or self.layout.table.epoch, self.source.date_format)

    def order(self, column: Column) -> tuple[Order, str]:
        proof = self.proof(column) or next(self._beside(("date",)), None) or self.elsewhere(column)
        if proof is None:
            return "day", "as is usual in India: no date shows which comes first"
        return "day" if proof.answer == "day" else "month", proof.reason(self.file)

    def mark(self, column: Column) -> tuple[Mark | None, str]:
        """None where nothing proves it and the file's semicolons make either likely."""
        if self.source.decimal_mark:
            return self.source.decimal_mark, "as alm.yaml says"
        if self.layout.table.typed:
            return ".", ""
        proof = self.proof(column, glance=True) or next(self._beside(NUMERIC), None)
        if proof := proof or self.proof(column) or self.elsewhere(column):
            return "." if proof.answer == "." else ",", proof.reason(self.file)
        return None if self.layout.table.delimiter == ";" else ".", ""

    def proof(self, column: Column, *, glance: bool = False) -> Proof | None:
        """The first proof in a column, or at a glance, in its first rows."""
        with self._lock:
            if (column.name, glance) not in self._proofs:
                self._proofs[column.name, glance] = self._search(column, glance) if column in self.columns else None
            return self._proofs[column.name, glance]

    def _beside(self, kinds: tuple[str, ...]) -> Iterator[Proof]:
        return filter(None, (self.proof(other, glance=True) for other in self.columns if other.kind in kinds))

    def _search(self, column: Column, glance: bool) -> Proof | None:
        if not glance and (early := self.proof(column, glance=True)):
            return early
        positions = self.layout.own_places(column.name)
        for block in self.layout.table.blocks(self.layout.start, _GLANCE_ROWS if glance else None):
            proofs = [
                Proof(found[1], self.file, block.first + found[0], arrays.cell(cells, found[0]))
                for cells in map(block.cells(positions).columns.get, positions)
                if (found := self._first_proof(column, cells))
            ]
            if proofs:
                return min(proofs, key=lambda proof: proof.row)
            if glance and block.first + block.size > _GLANCE_ROWS // 2:
                break
        return None

    def _first_proof(self, column: Column, cells: pa.Array) -> tuple[int, str] | None:
        if column.kind == "date":
            return days.first_proof(cells, self.calendar(column))
        return numbers.first_proof(cells, small=column.kind != "money")
