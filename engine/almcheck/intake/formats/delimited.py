"""CSV and its kin, printed reports with bars between their columns among them."""

import csv
import re
from abc import abstractmethod
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from functools import cached_property, partial

import numpy as np
import pyarrow as pa
import pyarrow.csv as arrow_csv

from almcheck.intake import arrays
from almcheck.intake.arrays import Bytes, Indices, Mask
from almcheck.intake.formats.records import NEW_LINE, RETURN, SPACE, Records, cut, runs, stray_quotes
from almcheck.intake.formats.table import Block, Cells, Meter, SourceTable, check_width
from almcheck.intake.formats.text_file import TextFile
from almcheck.intake.limits import HEADER_WITHIN_ROWS, LONGEST_LINE_BYTES, MOST_BAD_ROWS
from almcheck.model.notation.encodings import decode

DELIMITERS = {",": "commas", "\t": "tabs", ";": "semicolons", "|": "bars", "~": "tildes", "^": "carets", ":": "colons"}
DELIMITERS |= {"!": "exclamation marks", "#": "hashes", "\x01": "control-A", "\x1f": "unit separators"}
BLOCK_BYTES = 10 * 2**20
_MOST_BLOCK_ROWS, _MOST_BLOCK_CELLS = 250_000, 4_000_000
_ROWS_TO_SHOW_A_FORM = 5
WINDOWS_1252 = "Bytes that are not UTF-8 were read as Windows-1252."
_SPLIT_NUMBER = re.compile(r"(?:^|\0)-?[0-9]{1,3}\0[0-9]{3}(?:\.[0-9]+)?\0")
_RULED = r"^[^\pL\pN]*--[^\pL\pN]*$"
# Some systems pad the bar, so that a bar in a name is no delimiter.
_PADDED_BARS = (b"~|~", b"|~|", b"^|^", b"|^|", b"|~", b"~|", b"|^", b"^|")
csv.field_size_limit(max(csv.field_size_limit(), 8 * LONGEST_LINE_BYTES))


class TextTable(SourceTable):
    """What delimited and fixed-width text share: blocks of whole lines."""

    file: TextFile
    width = 1

    def blocks(self, start: int, rows: int | None = None, meter: Meter | None = None) -> Iterator[Block]:
        sample = self.file.sample
        size = min(3 * BLOCK_BYTES, rows * len(sample) // (sample.count(b"\n") + 1)) if rows else BLOCK_BYTES
        delimiter = ord(self.delimiter) if self.delimiter else None
        # Short lines are padded to the table's width, so their bytes say little of the memory that they need.
        most = min(_MOST_BLOCK_ROWS, _MOST_BLOCK_CELLS // self.width + 1)
        for records in runs(self._prepared(self.file.chunks(size, meter)), delimiter, self.file.name):
            # Bad rows are slow to read, so the first blocks are only large enough to show that a file is hopeless.
            limit = min(most, MOST_BAD_ROWS * 6 // 5) if records.first == 1 else most
            yield from map(self._block, records.pieces(max(start + 1 - records.first, 0), limit))

    def _prepared(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        return chunks

    @abstractmethod
    def _block(self, records: Records) -> Block: ...


class TextBlock(Block):
    def __init__(self, records: Records) -> None:
        self.first, self.size = records.first, records.size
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
            self.readings.append(WINDOWS_1252)
            return cut(decode(data).encode(), self.delimiter, self.first)[0]
        return self._raw

    def cut_short(self) -> tuple[Mask, str, str]:
        remedy = "It was cut short: export or copy it again. If the row is whole, end it with a line break."
        return np.arange(self.size) == self.size - 1, "the file ends in the middle of this row", remedy

    def ruled(self) -> list[tuple[Mask, str, str]]:
        """Dashes under the headings would otherwise read as an account whose amounts are nil."""
        first = np.frombuffer(self.records.data, np.uint8).take(self.records.offsets[:-1], mode="clip")
        rows = ~_is_plain(first)
        if rows.any():
            rows &= arrays.matches(arrays.from_bytes(self.records.offsets, self.records.data), _RULED)
        return [(rows, "this is a ruled line", "Delete it.")] if rows.any() else []

    def lines(self, at: Indices) -> pa.Array:
        return arrays.take(arrays.from_bytes(self.records.offsets, self.records.data), at)


class DelimitedTable(TextTable):
    delimiter: str

    def __init__(self, file: TextFile, delimiter: str) -> None:
        self.file, self.delimiter = file, delimiter
        self.reading = f"{file.reading}, with {DELIMITERS[delimiter]} between cells."
        # Spaces or = before a quote would make it text, and split the cell at its commas.
        lead_in = re.compile(rb'(?<![^%s\n])(?: +=?|=)"' % re.escape(delimiter.encode()))
        self._rewrites: list[Callable[[bytes], bytes]] = []
        if delimiter == "|" and (padded := _padded_bar(file.sample)):
            self._rewrites.append(lambda data: data.replace(padded, b"|"))
        if (b' "' in file.sample or b'="' in file.sample) and lead_in.search(file.sample):
            self._rewrites.append(partial(lead_in.sub, b'"'))
        sample = b"".join(self._prepared(iter([file.sample])))
        records, _ = cut(sample + b"\n" * file.whole, ord(delimiter))
        block = self._block(records)
        self.top = block.rows(np.arange(min(block.size, HEADER_WITHIN_ROWS))) if records.data else []
        self.width = max([1, *map(len, self.top)])
        self.body: list[list[str]] = []
        self.ragged = False

    def settle(self, header: int, depth: int = 1) -> list[str]:
        """The rows' width is the header's, unless only one of the two ends in a delimiter."""
        headings = self.headings(header, depth)
        named = max((position for position, heading in enumerate(headings, 1) if heading.strip()), default=1)
        rows = [row for row in self.top[header + depth :] if len(row) >= named and any(row)]
        usual = Counter(map(len, rows)).most_common(1)[0][0] if rows else len(headings)
        usual_rows = [row for row in rows if len(row) == usual]
        spills = usual > len(headings) and (
            any("".join(row[len(headings) :]).strip() for row in usual_rows)
            or all(_SPLIT_NUMBER.search("\0".join(row)) for row in usual_rows)
        )
        self.width = max(len(headings) if spills else usual, 1)
        self.body = [row for row in rows if len(row) == self.width]
        check_width(self.file.name, self.width)
        return headings[: self.width]

    def _prepared(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        if not self._rewrites:
            yield from chunks
            return
        rest = b""
        for chunk in chunks:
            data = rest + chunk
            end = data.rfind(b"\n") + 1 if len(data) <= LONGEST_LINE_BYTES or b"\n" in chunk else len(data)
            rest = data[end:]
            yield self._rewritten(data[:end])
        yield self._rewritten(rest)

    def _rewritten(self, lines: bytes) -> bytes:
        for rewrite in self._rewrites:
            lines = rewrite(lines)
        return lines

    def _block(self, records: Records) -> Block:
        return _DelimitedBlock(self, records)


def _is_plain(data: Bytes) -> Mask:
    return arrays.is_digit(data) | ((data | 32) - np.uint8(ord("a")) < 26)


def _all_start_plainly(cells: pa.Array) -> bool:
    """With a letter or a digit, of which a ruled line has none."""
    cells = cells.dictionary if pa.types.is_dictionary(cells.type) else cells
    offsets, data = arrays.to_bytes(cells)
    return not arrays.is_empty(cells).any() and bool(_is_plain(data.take(offsets[:-1])).all())


def _padded_bar(sample: bytes) -> bytes | None:
    bars = sample.count(b"|")
    return next((mark for mark in _PADDED_BARS if sample.count(mark) * mark.count(b"|") > 0.9 * bars), None)


class _DelimitedBlock(TextBlock):
    delimiter: int

    def __init__(self, table: DelimitedTable, records: Records) -> None:
        super().__init__(records)
        self.table, self.delimiter = table, ord(table.delimiter)

    def rows(self, at: Indices) -> list[list[str]]:
        lines = [line.rstrip("\r\n").replace("\r", " ") for line in self.lines(at).to_pylist()]
        return list(csv.reader(lines, delimiter=self.table.delimiter))

    def cells(self, positions: Collection[int], repetitive: Collection[int] = ()) -> Cells:
        cells = Cells({}, readings=self.readings)
        columns = None if self.table.ragged else self._split(self.records.data, positions, repetitive)
        if columns is None:
            columns = self._split(self._evened(cells), positions, repetitive)
            self.table.ragged = cells.short is not None
        if columns is None:
            raise pa.ArrowInvalid(f"the rows from {self.first} on cannot be split into cells")
        cells.columns = columns
        cells.misshapen += [] if any(map(_all_start_plainly, columns.values())) else self.ruled()
        if (stray := stray_quotes(self.records, self.delimiter, self.table.width)) is not None:
            cells.misshapen.append((stray, "a quote opens in this row and takes in the next", "Close or remove it."))
        if self._raw.unfinished and self._ends_mid_cell():
            cells.misshapen.append(self.cut_short())
        return cells

    def _split(
        self, data: bytes, positions: Collection[int], repetitive: Collection[int]
    ) -> dict[int, pa.Array] | None:
        coded = pa.dictionary(pa.int32(), pa.string())
        types = {str(position): coded if position in repetitive else pa.string() for position in positions}
        names = [str(position) for position in range(self.table.width)]
        try:
            table = arrow_csv.read_csv(
                pa.BufferReader(data),
                arrow_csv.ReadOptions(use_threads=False, block_size=len(data) + 1, column_names=names),
                arrow_csv.ParseOptions(delimiter=self.table.delimiter, ignore_empty_lines=False),
                arrow_csv.ConvertOptions(check_utf8=False, column_types=types, include_columns=list(types)),
            )
        except pa.ArrowInvalid:
            return None
        if table.num_rows != self.size:
            return None
        (whole,) = table.combine_chunks().to_batches()
        return {int(name): whole.column(name) for name in types}

    def _evened(self, cells: Cells) -> bytes:
        """The records, each with the header's number of cells; `cells` learns which had another."""
        data = np.frombuffer(self.records.data, np.uint8).copy()
        offsets, marks = self.records.offsets, self.records.places(self.delimiter)
        returns = np.flatnonzero(data == RETURN)
        data[returns[data[returns + 1] != NEW_LINE]] = SPACE
        before = np.searchsorted(marks, offsets)
        missing = self.table.width - 1 - np.diff(before)
        if (long := missing < 0).any():
            place_in_row = np.arange(len(marks)) - np.repeat(before[:-1], np.diff(before))
            data[marks[place_in_row >= self.table.width - 1]] = ord("_")
            # A quote that opened a surplus cell is now text, so nothing after it may end a cell or a row.
            for row in np.flatnonzero(long).tolist() if len(self.records.quotes) else ():
                surplus = data[marks[before[row] + self.table.width - 1] : offsets[row + 1] - 1]
                surplus[:] = ord("_")
            problem = f"this row has more cells than the header's {self.table.width}"
            cells.misshapen.append(
                (long, problem, f"Put quotes round a cell that holds {DELIMITERS[self.table.delimiter]}.")
            )
        if (short := missing > 0).any():
            cells.short = short
            ends = offsets[1:] - 1
            ends -= data[ends - 1] == RETURN
            data = np.insert(data, np.repeat(ends[short], missing[short]), self.delimiter)
        return data.tobytes()

    def _ends_mid_cell(self) -> bool:
        """Whether a last line with no line end stops short of the form that the other rows' last cells all have."""
        (last,) = self.rows(np.array([self.size - 1]))
        if len(last) != self.table.width:
            return 0 < len(last) < self.table.width
        *others, ending = (re.sub("[0-9]", "9", row[-1].strip()) for row in (*self.table.body[:-1], last))
        forms = {form for form in others if "9" in form}
        if not ending or not forms or ending in forms:
            return False
        if all(re.fullmatch(r"9+\W\w+\W9+", form) for form in forms):
            return all(form.startswith(ending) for form in forms)
        decimals = {form.partition(".")[2] for form in forms}
        return (
            len(others) > _ROWS_TO_SHOW_A_FORM and decimals == {"99"} and ending.endswith("9") and ".99" not in ending
        )
