"""What every format offers: its first rows, to find the header in, and then blocks of rows as text."""

import hashlib
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.formats.marks import Marks
from almcheck.intake.limits import MOST_COLUMNS
from almcheck.model.notation.amounts import Mark
from almcheck.model.notation.words import printable
from almcheck.model.refusal import Fault, Refusal

BLOCK_ROWS = 100_000
# By column, the rows that bear each set of marks, in order and counted from 0.
MarkedRows = Mapping[int, Mapping[Marks, Indices]]


class Wanted(NamedTuple):
    """A file, what messages call it, and what alm.yaml says of it."""

    path: Path
    name: str
    sheet: str | None = None
    mark: Mark = "."
    # Whether a web page's text outside its tables is given as rows. Otherwise only the tables' rows are numbered.
    captions_as_rows: bool = False


class Caption(NamedTuple):
    """A line of a web page that is in no cell: a heading, a table's caption or a note."""

    rows_above: int
    text: str
    is_below_all: bool = False


class Meter:
    """Hashes a file's bytes as they pass, and says how many have."""

    def __init__(self, advance: Callable[[int], None] = lambda _: None) -> None:
        self.digest = hashlib.sha256()
        self.size = 0
        self._advance = advance

    def update(self, data: bytes) -> None:
        self.digest.update(data)
        self.size += len(data)
        self._advance(len(data))

    def consume(self, path: Path) -> None:
        with path.open("rb") as file:
            while data := file.read(2**22):
                self.update(data)


@dataclass
class Cells:
    """Some columns of a block, by position, with "" for a blank; and the rows whose shape is not the header's."""

    columns: dict[int, pa.Array]
    short: Mask | None = None
    misshapen: list[tuple[Mask, str, str]] = field(default_factory=list)
    readings: list[str] = field(default_factory=list)
    # The rows that only repeat cells merged down from above, as where an account takes two rows. They come blank.
    continued: Mask | None = None
    marks: dict[int, list[tuple[Marks, Mask]]] = field(default_factory=dict)


class Block(ABC):
    """Consecutive rows, the first of which a spreadsheet would number `first`. The work of splitting them is lazy."""

    first: int
    size: int

    @abstractmethod
    def cells(self, positions: Collection[int], repetitive: Collection[int] = ()) -> Cells:
        """The columns that are `repetitive` may come dictionary-encoded."""

    @abstractmethod
    def rows(self, at: Indices) -> list[list[str]]:
        """Every cell of a few rows."""

    @abstractmethod
    def lines(self, at: Indices) -> pa.Array:
        """Some rows, each as one text to search."""


class SourceTable(ABC):
    """`typed` says that numbers were stored as numbers, so that the decimal mark is not in doubt."""

    top: list[list[str]]
    reading: str
    sheet: str | None = None
    delimiter: str | None = None
    typed = False
    epoch = 1900
    # The columns in which a spreadsheet seems to have swapped day and month.
    swapped: frozenset[int] = frozenset()
    # Those whose format shows Cr, with no Dr to prove that it means credit.
    lone_cr: frozenset[int] = frozenset()
    # The first rows of each hidden sheet of the workbook that holds something, but for this one.
    hidden_sheets: Mapping[str, list[list[str]]] = {}
    sheets_beside: Sequence[str] = ()
    marks: MarkedRows = {}
    captions: Sequence[Caption] = ()
    page_title = ""

    def settle(self, header: int, depth: int = 1) -> list[str]:
        """Fix the header's place in `top`, and give its cells."""
        return self.headings(header, depth)

    @property
    def first_rows(self) -> list[list[str]]:
        """Those of `top`, and the first rows of data too in a format that needs no search for its header."""
        return self.top

    def headings(self, row: int, depth: int) -> list[str]:
        """The cells of one row of `top`, or of two as the lines of one header."""
        return self.top[row] if depth == 1 else _stacked(self.top[row], self.top[row + 1])

    @abstractmethod
    def blocks(self, start: int, rows: int | None = None, meter: Meter | None = None) -> Iterator[Block]:
        """The rows after the first `start`, about `rows` at a time. The whole file passes through `meter`."""


@dataclass
class ColumnBlock(Block):
    first: int
    size: int
    columns: Sequence[pa.Array]
    marks: MarkedRows = field(default_factory=dict)

    def cells(self, positions: Collection[int], repetitive: Collection[int] = ()) -> Cells:
        cells = Cells({position: self.columns[position] for position in positions})
        for position in self.marks.keys() & cells.columns.keys():
            cells.marks[position] = list(self._marked(position))
        self._blank_continued(cells)
        return cells

    def _marked(self, position: int) -> Iterator[tuple[Marks, Mask]]:
        for marks, rows in self.marks[position].items():
            start, end = np.searchsorted(rows, (self.first - 1, self.first - 1 + self.size))
            if start < end:
                mask = np.zeros(self.size, np.bool_)
                mask[rows[start:end] - (self.first - 1)] = True
                yield marks, mask

    def _blank_continued(self, cells: Cells) -> None:
        repeats = {at: [rows for marks, rows in marked if marks.repeated] for at, marked in cells.marks.items()}
        if not any(repeats.values()):
            return
        continued = np.logical_or.reduce([rows for masks in repeats.values() for rows in masks])
        for at, texts in cells.columns.items():
            continued &= np.logical_or.reduce([arrays.is_empty(texts), *repeats.get(at, ())])
        if continued.any():
            cells.continued, kept = continued, np.where(continued, self.size, np.arange(self.size))
            for at, texts in cells.columns.items():
                cells.columns[at] = arrays.take(pa.concat_arrays([texts, arrays.texts([""])]), kept)
            for at, marked in cells.marks.items():
                cells.marks[at] = [(marks, rows & ~continued) for marks, rows in marked]

    def rows(self, at: Indices) -> list[list[str]]:
        return [list(row) for row in zip(*(arrays.take(cells, at).to_pylist() for cells in self.columns), strict=True)]

    def lines(self, at: Indices) -> pa.Array:
        columns = (arrays.take(cells, at) for cells in self.columns)
        return pc.binary_join_element_wise(*columns, arrays.texts(["\t"])[0])


def _stacked(upper: list[str], lower: list[str]) -> list[str]:
    """A cell merged downwards is said once. One merged across tells apart the repeated headings under it."""
    times = Counter(cell.strip() for cell in lower)
    found, spanning = [], ""
    for above, below in zip_longest(map(str.strip, upper), map(str.strip, lower), fillvalue=""):
        spanning = above or (spanning if below and times[below] > 1 else "")
        found.append(below if spanning == below else f"{spanning} {below}")
    return found


def check_width(name: str, width: int) -> None:
    if width > MOST_COLUMNS:
        problem = f"this table has {width:,} columns, and at most {MOST_COLUMNS:,} are read"
        raise Refusal(Fault(name, problem, "Delete the columns that are not needed."))


def damaged(name: str, error: BaseException | str) -> Refusal:
    cause = printable(str(error))[:100]
    return Refusal(Fault(name, f"this file is damaged or cut short ({cause})", "Export or copy it again."))
