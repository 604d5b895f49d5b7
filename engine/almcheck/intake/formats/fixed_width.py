"""Printed reports whose columns are lined up with spaces.

    Loan No   Name             Balance
    L001      A K Sharma     12,500.00 Dr

The header shows roughly where the columns are. Between each two headings a "cut" is then placed, at the place in the
line where the fewest rows have any text. Every line is split at the same cuts.
"""

import re
from collections.abc import Collection, Iterator
from functools import cached_property
from itertools import pairwise, zip_longest

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.formats.records import Records
from almcheck.intake.formats.table import Block, Cells, check_width
from almcheck.intake.formats.text_file import TextFile
from almcheck.intake.formats.text_table import TextBlock, TextTable
from almcheck.intake.limits import HEADER_WITHIN_ROWS, LONGEST_LINE_BYTES
from almcheck.model.messages import Message
from almcheck.model.notation.encodings import decode

# Words with single spaces between them.
_PHRASE = re.compile(r"\S+(?: \S+)*")
_RULED_COLUMNS = re.compile(r"\s*[-=]+(?: +[-=]+)+\s*")
# A sign may be printed apart from its number: a minus at the left edge of the field, or Dr or Cr after it.
_LOOSE_MINUS = r"  - *"
_LOOSE_SIDE = r" +(?i:[dc]r)\b"
_AMOUNT = r"[0-9,]+\.[0-9]{2}"
_SAMPLE_LINES = 2_000

# Where a stretch of a line starts and ends.
_Span = tuple[int, int]


class FixedWidthTable(TextTable):
    def __init__(self, file: TextFile) -> None:
        self.file = file
        self.reading = Message("{text}, in columns lined up with spaces.", text=file.reading)
        self._lines = decode(file.sample).replace("\f", "").split("\n")[:_SAMPLE_LINES]
        self.top = [self.headings(row, 1) for row in range(min(len(self._lines), HEADER_WITHIN_ROWS))]
        # Column i runs from `cuts[i]` to `cuts[i + 1]`.
        self.cuts = [0, LONGEST_LINE_BYTES]
        # The space between each two headings.
        self.gaps: list[_Span] = []

    def headings(self, row: int, depth: int) -> list[str]:
        lines = self._lines[row : row + depth]
        return [" ".join(line[start:end].strip() for line in lines).strip() for start, end in self._spans(row, depth)]

    def settle(self, header: int, depth: int = 1) -> list[str]:
        """Each cut lies between two headings, in the widest strip that the fewest rows write in."""
        spans = self._spans(header, depth)
        self.width = max(len(spans), 1)
        check_width(self.file.name, self.width)
        # Titles run across the columns, and are printed again on each page.
        titles = {_without_numbers(line) for line in self._lines[: header + depth] if any(map(str.isalpha, line))}
        body = [line for line in self._lines[header + depth :] if _without_numbers(line) not in titles]

        # For each place in a line, how many rows have text there.
        line_length = spans[-1][1] if spans else 0
        occupied = np.zeros(line_length, np.intp)
        for line in body:
            occupied += np.frombuffer(line[:line_length].ljust(line_length).encode("utf-32-le"), np.uint32) > ord(" ")

        self.gaps = [(end, start) for (_, end), (start, _) in pairwise(spans)]
        inner = [start + _middle_of_clearest(occupied[start:end]) for start, end in _clear_of_signs(self.gaps, body)]
        self.cuts = [0, *inner, LONGEST_LINE_BYTES]
        return self.headings(header, depth)

    def _spans(self, row: int, depth: int) -> list[_Span]:
        """Where a header's cells are: as the dashes under it show, or else between its runs of spaces."""
        below = self._lines[row + depth] if row + depth < len(self._lines) else ""
        if _RULED_COLUMNS.fullmatch(below):
            return [dashes.span() for dashes in re.finditer(r"\S+", below)]
        line = self._lines[row]
        if depth > 1:
            # The two lines are laid one over the other. Any character is greater than a space.
            line = "".join(map(max, zip_longest(line, self._lines[row + 1], fillvalue=" ")))
        return [phrase.span() for phrase in _PHRASE.finditer(line)]

    def _prepared(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        """Drops the form feed that starts each page, which would shift its line."""
        return (chunk.replace(b"\f", b"") for chunk in chunks)

    def _block(self, records: Records) -> Block:
        return _FixedWidthBlock(records, self.cuts, self.gaps)


class _FixedWidthBlock(TextBlock):
    def __init__(self, records: Records, cuts: list[int], gaps: list[_Span]) -> None:
        super().__init__(records)
        self.cuts = cuts
        self.gaps = gaps

    def rows(self, at: Indices) -> list[list[str]]:
        return [self._cells_of(line) for line in self.lines(at).to_pylist()]

    def cells(self, positions: Collection[int], repetitive: Collection[int] = ()) -> Cells:
        columns = {
            position: pc.utf8_trim_whitespace(self._slice(self.cuts[position], self.cuts[position + 1]))
            for position in positions
        }
        out_of_line = self._written_across_cuts(positions)
        for position in positions:
            out_of_line |= self._parted_from_sign(position, columns[position])
        problem = Message("this row does not line up with the headings")
        misshapen = [(out_of_line, problem, Message("Export the report with a delimiter.")), *self.ruled()]
        if self._raw.unfinished and len(arrays.cell(self._all_lines, self.size - 1).rstrip("\n")) <= self.cuts[-2]:
            # The last line stops before the last column.
            misshapen.append(self.cut_short())
        return Cells(columns, misshapen=misshapen, readings=self.readings)

    @cached_property
    def _all_lines(self) -> pa.Array:
        return arrays.from_bytes(self.records.offsets, self.records.data)

    @cached_property
    def _is_ascii(self) -> bool:
        return self.records.data.isascii()

    def _cells_of(self, line: str) -> list[str]:
        """A line that runs across the cuts, such as a title, is split at its own gaps."""
        if any(len(line[cut - 1 : cut + 1].strip()) == 2 for cut in self.cuts[1:-1]):
            return _PHRASE.findall(line)
        return [line[start:end].strip() for start, end in pairwise(self.cuts)]

    def _slice(self, start: int, end: int) -> pa.Array:
        """The same stretch of every line. Slicing by bytes is quicker, where each is one character."""
        if self._is_ascii:
            return pc.binary_slice(self._all_lines.view(pa.binary()), start, end).view(pa.string())
        return pc.utf8_slice_codeunits(self._all_lines, start, end)

    def _written_across_cuts(self, positions: Collection[int]) -> Mask:
        """The rows that have text on both sides of an edge of one of these columns."""
        edges = {self.cuts[position] for position in positions} | {self.cuts[position + 1] for position in positions}
        rows = np.zeros(self.size, np.bool_)
        for cut in edges.intersection(self.cuts[1:-1]):
            either_side = pc.utf8_trim_whitespace(self._slice(cut - 1, cut + 1))
            rows |= arrays.values(pc.utf8_length(either_side), np.int32) == 2
        return rows

    def _parted_from_sign(self, position: int, cells: pa.Array) -> Mask:
        """The rows whose amount in this column has its minus, or its Dr or Cr, on the other side of a cut."""
        has_loose_sign = np.zeros(self.size, np.bool_)
        if position > 0:
            gap_start, _ = self.gaps[position - 1]
            has_loose_sign |= arrays.matches(self._slice(gap_start, self.cuts[position]), f"{_LOOSE_MINUS}$")
        if position < len(self.gaps):
            _, gap_end = self.gaps[position]
            has_loose_sign |= arrays.matches(self._slice(self.cuts[position + 1], gap_end), f"^{_LOOSE_SIDE}")
        if not has_loose_sign.any():
            return has_loose_sign
        return has_loose_sign & arrays.matches(cells, f"^{_AMOUNT}$")


def _clear_of_signs(gaps: list[_Span], lines: list[str]) -> Iterator[_Span]:
    """Each gap between two headings, narrowed so that a cut in it leaves a sign with its number."""
    side_ends = set()
    minus_starts = set()
    for line in lines:
        if "." in line:
            side_ends |= {match.end() for match in re.finditer(_AMOUNT + _LOOSE_SIDE, line)}
            # Each match opens with two spaces.
            minus_starts |= {match.start() + 2 for match in re.finditer(_LOOSE_MINUS + _AMOUNT, line)}
    for start, end in gaps:
        new_start = max((place for place in side_ends if start < place <= end), default=start)
        new_end = min((place for place in minus_starts if new_start <= place < end), default=end)
        yield new_start, new_end


def _without_numbers(line: str) -> str:
    """So that a title is the same on every page, whatever the page's number."""
    return re.sub(r"[0-9\s]+", " ", line)


def _middle_of_clearest(occupied: Indices) -> int:
    """The middle of the widest run of places at which the fewest rows have text."""
    if not len(occupied):
        return 0
    picture = "".join(" " if count == occupied.min() else "x" for count in occupied.tolist())
    widest = max(re.finditer(" +", picture), key=lambda run: len(run[0]))
    return (widest.start() + widest.end()) // 2
