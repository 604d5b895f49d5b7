"""Printed reports whose columns are lined up with spaces."""

import re
from collections.abc import Collection, Iterator
from itertools import pairwise, zip_longest

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices
from almcheck.intake.formats.delimited import TextBlock, TextTable
from almcheck.intake.formats.records import Records
from almcheck.intake.formats.table import Block, Cells, check_width
from almcheck.intake.formats.text_file import TextFile
from almcheck.intake.limits import HEADER_WITHIN_ROWS, LONGEST_LINE_BYTES
from almcheck.model.notation.encodings import decode

_PHRASE = re.compile(r"\S+(?: \S+)*")
_RULED_COLUMNS = re.compile(r"\s*[-=]+(?: +[-=]+)+\s*")
# A sign may be printed apart from its number: a minus at the left edge of the field, or Dr or Cr after it.
_LOOSE_MINUS, _LOOSE_SIDE = r"  - *", r" +(?i:[dc]r)\b"
_AMOUNT = r"[0-9,]+\.[0-9]{2}"
_SAMPLE_LINES = 2_000


class FixedWidthTable(TextTable):
    def __init__(self, file: TextFile) -> None:
        self.file = file
        self.reading = f"{file.reading}, in columns lined up with spaces."
        self._lines = decode(file.sample).replace("\f", "").split("\n")[:_SAMPLE_LINES]
        self.top = [self.headings(row, 1) for row in range(min(len(self._lines), HEADER_WITHIN_ROWS))]
        self.cuts = [0, LONGEST_LINE_BYTES]
        self.gaps: list[tuple[int, int]] = []

    def headings(self, row: int, depth: int) -> list[str]:
        lines = self._lines[row : row + depth]
        return [" ".join(line[start:end].strip() for line in lines).strip() for start, end in self._spans(row, depth)]

    def settle(self, header: int, depth: int = 1) -> list[str]:
        """Each cut lies between two headings, in the widest strip that the fewest rows write in."""
        spans = self._spans(header, depth)
        self.width = max(len(spans), 1)
        check_width(self.file.name, self.width)
        width = spans[-1][1] if spans else 0
        # Page titles run across the columns.
        titles = {_wording(line) for line in self._lines[: header + depth] if any(map(str.isalpha, line))}
        body = [line for line in self._lines[header + depth :] if _wording(line) not in titles]
        ink = np.zeros(width, np.intp)
        for line in body:
            ink += np.frombuffer(line[:width].ljust(width).encode("utf-32-le"), np.uint32) > ord(" ")
        self.gaps = [(end, start) for (_, end), (start, _) in pairwise(spans)]
        inner = [start + _middle_of_gap(ink[start:end]) for start, end in _beside_signs(self.gaps, body)]
        self.cuts = [0, *inner, LONGEST_LINE_BYTES]
        return self.headings(header, depth)

    def _spans(self, row: int, depth: int) -> list[tuple[int, int]]:
        """Where some lines' cells are: as the dashes under them show, or else between runs of spaces in all."""
        below = self._lines[row + depth] if row + depth < len(self._lines) else ""
        overlaid = self._lines[row]
        if depth > 1:
            overlaid = "".join(map(max, zip_longest(overlaid, self._lines[row + 1], fillvalue=" ")))
        found = re.finditer(r"\S+", below) if _RULED_COLUMNS.fullmatch(below) else _PHRASE.finditer(overlaid)
        return [cell.span() for cell in found]

    def _prepared(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        return (chunk.replace(b"\f", b"") for chunk in chunks)

    def _block(self, records: Records) -> Block:
        return _FixedWidthBlock(records, self.cuts, self.gaps)


class _FixedWidthBlock(TextBlock):
    def __init__(self, records: Records, cuts: list[int], gaps: list[tuple[int, int]]) -> None:
        super().__init__(records)
        self.cuts, self.gaps = cuts, gaps

    def rows(self, at: Indices) -> list[list[str]]:
        """A line that runs across the columns, such as a title, is cut at its own gaps."""
        return [
            _PHRASE.findall(line)
            if any(len(line[cut - 1 : cut + 1].strip()) == 2 for cut in self.cuts[1:-1])
            else [line[start:end].strip() for start, end in pairwise(self.cuts)]
            for line in self.lines(at).to_pylist()
        ]

    def cells(self, positions: Collection[int], repetitive: Collection[int] = ()) -> Cells:
        lines = arrays.from_bytes(self.records.offsets, self.records.data)
        plain = self.records.data.isascii()

        def part(start: int, end: int) -> pa.Array:
            if plain:
                return pc.binary_slice(lines.view(pa.binary()), start, end).view(pa.string())
            return pc.utf8_slice_codeunits(lines, start, end)

        columns = {at: pc.utf8_trim_whitespace(part(self.cuts[at], self.cuts[at + 1])) for at in positions}
        across = np.zeros(self.size, np.bool_)
        for cut in {self.cuts[at + side] for at in positions for side in (0, 1)} & set(self.cuts[1:-1]):
            across |= arrays.values(pc.utf8_length(pc.utf8_trim_whitespace(part(cut - 1, cut + 1))), np.int32) == 2
        for at in positions:
            before = part(self.gaps[at - 1][0], self.cuts[at]) if at else None
            after = part(self.cuts[at + 1], self.gaps[at][1]) if at < len(self.gaps) else None
            for margin, sign in ((before, f"{_LOOSE_MINUS}$"), (after, f"^{_LOOSE_SIDE}")):
                if margin is not None and (cut_off := arrays.matches(margin, sign)).any():
                    across |= cut_off & arrays.matches(columns[at], f"^{_AMOUNT}$")
        misshapen = [(across, "this row does not line up with the headings", "Export the report with a delimiter.")]
        misshapen += self.ruled()
        if self._raw.unfinished and len(arrays.cell(lines, self.size - 1).rstrip("\n")) <= self.cuts[-2]:
            misshapen.append(self.cut_short())
        return Cells(columns, misshapen=misshapen, readings=self.readings)


def _beside_signs(gaps: list[tuple[int, int]], lines: list[str]) -> Iterator[tuple[int, int]]:
    """Each gap between two headings, narrowed so that a cut in it leaves a sign with its number."""
    text = [line for line in lines if "." in line]
    sides = {found.end() for line in text for found in re.finditer(_AMOUNT + _LOOSE_SIDE, line)}
    minuses = {found.start() + 2 for line in text for found in re.finditer(f"{_LOOSE_MINUS}{_AMOUNT}", line)}
    for start, end in gaps:
        first = max((at for at in sides if start < at <= end), default=start)
        yield first, min((at for at in minuses if first <= at < end), default=end)


def _wording(line: str) -> str:
    return re.sub(r"[0-9\s]+", " ", line)


def _middle_of_gap(ink: Indices) -> int:
    if not len(ink):
        return 0
    clearest = "".join(" " if count == ink.min() else "x" for count in ink.tolist())
    widest = max(re.finditer(" +", clearest), key=lambda run: len(run[0]))
    return (widest.start() + widest.end()) // 2
