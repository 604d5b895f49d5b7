"""What every format offers: its first rows, to find the header in, and then blocks of rows as text.

`opening` gives a `SourceTable`. Its `top` is searched for the header, `settle` is told where that is, and `blocks` then
streams the rest. Nothing outside this folder needs to know whether the file was text, a workbook or Parquet.
"""

import hashlib
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, zip_longest
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.formats.marks import Marks
from almcheck.intake.limits import MOST_COLUMNS
from almcheck.model.messages import Message, WithPageWording
from almcheck.model.notation.amounts import Mark
from almcheck.model.notation.words import printable
from almcheck.model.refusal import Fault, Refusal

BLOCK_ROWS = 100_000
_LONGEST_CAUSE = 100
# By column, the rows that bear each set of marks, in order and counted from 0.
MarkedRows = Mapping[int, Mapping[Marks, Indices]]
EXPORT_AGAIN = WithPageWording(
    Message("Export it again, or remove it from alm.yaml."),
    on_page=Message("Export it again and add it in step 1, or set it to “Not used” there."),
)


class Wanted(NamedTuple):
    """A file, what messages call it, and what alm.yaml says of it."""

    path: Path
    name: str
    sheet: str | None = None
    # The decimal mark with which numbers that are stored as numbers are turned to text.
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
    """Some columns of a block, as text."""

    # By position, with "" for a blank.
    columns: dict[int, pa.Array]
    # The rows that have fewer cells than the header.
    short: Mask | None = None
    # Rows that cannot be split into the header's columns, with the problem and its remedy.
    misshapen: list[tuple[Mask, str, str]] = field(default_factory=list)
    # Sentences for the report, on how the block was read.
    readings: list[str] = field(default_factory=list)
    # The rows that only repeat cells merged down from above, as where an account takes two rows. They come blank.
    continued: Mask | None = None
    # By position, the rows that have each set of marks.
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
    """One way to see a file as a table: a sheet of a workbook, say, or a text file split at its commas."""

    # The first rows, among which the header is looked for.
    top: list[list[str]]
    # Sentences for the report, on the file's format.
    reading: str
    sheet: str | None = None
    delimiter: str | None = None
    # Whether numbers were stored as numbers, so that the decimal mark is not in doubt.
    typed = False
    # The year from which a date's serial number counts.
    epoch = 1900
    # The columns in which a spreadsheet seems to have swapped day and month.
    swapped: frozenset[int] = frozenset()
    # Those whose format shows Cr, with no Dr to prove that it means credit.
    lone_cr: frozenset[int] = frozenset()
    # The first rows of each hidden sheet of the workbook that holds something, but for this one.
    hidden_sheets: Mapping[str, list[list[str]]] = {}
    # The names of the workbook's other visible sheets.
    sheets_beside: Sequence[str] = ()
    marks: MarkedRows = {}
    # These two are for a web page.
    captions: Sequence[Caption] = ()
    page_title = ""

    def settle(self, header: int, depth: int = 1) -> list[str]:
        """Fixes the header's place in `top`, and gives its cells. A text file takes its columns from them."""
        return self.headings(header, depth)

    @property
    def first_rows(self) -> list[list[str]]:
        """Those of `top`, and the first rows of data too in a format that needs no search for its header."""
        return self.top

    def headings(self, row: int, depth: int) -> list[str]:
        """The cells of one row of `top`, or of several as the lines of one header."""
        return self.top[row] if depth == 1 else _stacked(self.top[row], self.headings(row + 1, depth - 1))

    @abstractmethod
    def blocks(self, start: int, rows: int | None = None, meter: Meter | None = None) -> Iterator[Block]:
        """The rows after the first `start`, about `rows` at a time. The whole file passes through `meter`."""


@dataclass
class ColumnBlock(Block):
    """A block whose columns are already split, as a workbook's are."""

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
        """Blanks each row that has nothing but cells merged down from above, so that it is not a second account."""
        repeats = {
            position: [rows for marks, rows in marked if marks.repeated] for position, marked in cells.marks.items()
        }
        if not any(repeats.values()):
            return
        continued = arrays.any_of(self.size, chain.from_iterable(repeats.values()))
        for position, texts in cells.columns.items():
            continued &= arrays.any_of(self.size, [arrays.is_empty(texts), *repeats.get(position, ())])
        if not continued.any():
            return
        cells.continued = continued
        # Those rows are pointed at one blank cell, which is put after the others.
        sources = np.where(continued, self.size, np.arange(self.size))
        for position, texts in cells.columns.items():
            cells.columns[position] = arrays.take(pa.concat_arrays([texts, arrays.texts([""])]), sources)
        for position, marked in cells.marks.items():
            cells.marks[position] = [(marks, rows & ~continued) for marks, rows in marked]

    def rows(self, at: Indices) -> list[list[str]]:
        columns = [arrays.take(cells, at).to_pylist() for cells in self.columns]
        return [list(row) for row in zip(*columns, strict=True)]

    def lines(self, at: Indices) -> pa.Array:
        columns = (arrays.take(cells, at) for cells in self.columns)
        return pc.binary_join_element_wise(*columns, arrays.texts(["\t"])[0])


def _stacked(upper: list[str], lower: list[str]) -> list[str]:
    """Joins the two lines of a header.

        upper    Name    Opening             Closing
        lower    Name    Debit     Credit    Debit     Credit

    These give Name, Opening Debit, Opening Credit, Closing Debit and Closing Credit. A heading of the upper line
    carries on to the right only over headings that occur more than once.
    """
    times = Counter(cell.strip() for cell in lower)
    headings = []
    carried = ""
    for above, below in zip_longest(map(str.strip, upper), map(str.strip, lower), fillvalue=""):
        is_repeated = below and times[below] > 1
        if above or not is_repeated:
            carried = above
        headings.append(below if carried == below else f"{carried} {below}")
    return headings


def check_width(name: str, width: int) -> None:
    if width > MOST_COLUMNS:
        problem = Message(
            "this table has {columns} columns, and at most {most} are read",
            columns=f"{width:,}",
            most=f"{MOST_COLUMNS:,}",
        )
        raise Refusal(Fault(name, problem, Message("Delete the columns that are not needed.")))


def damaged(name: str, error: BaseException | str) -> Refusal:
    """`error` is a message of ours or an exception that holds one, or else a library's own words, which are quoted."""
    said = error.args[0] if isinstance(error, BaseException) and error.args else error
    cause = said if isinstance(said, Message) else printable(str(error))[:_LONGEST_CAUSE]
    problem = Message("this file is damaged or cut short ({cause})", cause=cause)
    return Refusal(Fault(name, problem, Message("Export or copy it again.")))
