"""What delimited and fixed-width text share: a table that is read in blocks of whole lines."""

from abc import abstractmethod
from collections.abc import Iterator
from functools import cached_property

import numpy as np
import pyarrow as pa

from almcheck.intake import arrays
from almcheck.intake.arrays import Bytes, Indices, Mask
from almcheck.intake.formats.records import Records, cut, runs
from almcheck.intake.formats.table import Block, Meter, SourceTable
from almcheck.intake.formats.text_file import TextFile
from almcheck.intake.limits import MOST_BAD_ROWS
from almcheck.model.messages import Message
from almcheck.model.notation.encodings import decode

BLOCK_BYTES = 10 * 2**20
_MOST_BLOCK_ROWS = 250_000
_MOST_BLOCK_CELLS = 4_000_000
# Bad rows are slow to read, so the first blocks are only large enough to show that a file is hopeless.
_MOST_FIRST_BLOCK_ROWS = MOST_BAD_ROWS * 6 // 5
# A line that has dashes, and no letter or digit.
_RULED = r"^[^\pL\pN]*--[^\pL\pN]*$"


class TextTable(SourceTable):
    file: TextFile
    # How many cells a row has.
    width = 1

    def blocks(self, start: int, rows: int | None = None, meter: Meter | None = None) -> Iterator[Block]:
        size = BLOCK_BYTES
        if rows:
            sample = self.file.sample
            size = min(3 * BLOCK_BYTES, rows * len(sample) // (sample.count(b"\n") + 1))
        delimiter = ord(self.delimiter) if self.delimiter else None
        # Short lines are padded to the table's width, so their bytes say little of the memory that they need.
        most_rows = min(_MOST_BLOCK_ROWS, _MOST_BLOCK_CELLS // self.width + 1)
        for records in runs(self._prepared(self.file.chunks(size, meter)), delimiter, self.file.name):
            limit = min(most_rows, _MOST_FIRST_BLOCK_ROWS) if records.first == 1 else most_rows
            skip = max(start + 1 - records.first, 0)
            yield from map(self._block, records.pieces(skip, limit))

    def _prepared(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        """The text as it is to be cut into records. A format may rewrite it."""
        return chunks

    @abstractmethod
    def _block(self, records: Records) -> Block: ...


class TextBlock(Block):
    def __init__(self, records: Records) -> None:
        self.first = records.first
        self.size = records.size
        self._raw = records
        self.readings: list[str] = []
        self.delimiter: int | None = None

    @cached_property
    def records(self) -> Records:
        """The same records in valid UTF-8."""
        data = self._raw.data
        if np.frombuffer(data, np.uint8).max() < 0x80:
            return self._raw
        try:
            arrays.from_bytes(np.array([0, len(data)]), data).validate(full=True)
        except pa.ArrowInvalid:
            self.readings.append(Message("Bytes that are not UTF-8 were read as Windows-1252."))
            records, _ = cut(decode(data).encode(), self.delimiter, self.first)
            return records
        return self._raw

    def cut_short(self) -> tuple[Mask, str, str]:
        """The entry of `Cells.misshapen` for a last row that is not whole."""
        remedy = Message("It was cut short: export or copy it again. If the row is whole, end it with a line break.")
        return np.arange(self.size) == self.size - 1, Message("the file ends in the middle of this row"), remedy

    def ruled(self) -> list[tuple[Mask, str, str]]:
        """The entry of `Cells.misshapen` for any lines of dashes. They would otherwise read as accounts of nil."""
        first_bytes = np.frombuffer(self.records.data, np.uint8).take(self.records.offsets[:-1], mode="clip")
        rows = ~is_letter_or_digit(first_bytes)
        if rows.any():
            rows &= arrays.matches(arrays.from_bytes(self.records.offsets, self.records.data), _RULED)
        return [(rows, Message("this is a ruled line"), Message("Delete it."))] if rows.any() else []

    def lines(self, at: Indices) -> pa.Array:
        return arrays.take(arrays.from_bytes(self.records.offsets, self.records.data), at)


def is_letter_or_digit(data: Bytes) -> Mask:
    """In ASCII, where setting one bit puts a letter in lower case."""
    return arrays.is_digit(data) | ((data | 32) - np.uint8(ord("a")) < 26)
