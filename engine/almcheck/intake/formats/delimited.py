"""Text with a delimiter between its cells: CSV, tab-separated files, and printed reports with bars between columns.

Arrow splits a block quickly, but only if every row has the same number of cells. Where they do not, as with titles and
totals, the rows are first padded or cut to the header's width.
"""

import csv
import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from functools import partial

import numpy as np
import pyarrow as pa
import pyarrow.csv as arrow_csv

from almcheck.intake import arrays
from almcheck.intake.arrays import Bytes, Indices, Mask
from almcheck.intake.formats.records import NEW_LINE, RETURN, SPACE, Records, cut, stray_quotes
from almcheck.intake.formats.table import Block, Cells, check_width
from almcheck.intake.formats.text_file import TextFile
from almcheck.intake.formats.text_table import TextBlock, TextTable, is_letter_or_digit
from almcheck.intake.limits import HEADER_WITHIN_ROWS, LONGEST_LINE_BYTES
from almcheck.model.messages import Message

# In the order in which they are tried.
DELIMITERS = {
    ",": Message("commas"),
    "\t": Message("tabs"),
    ";": Message("semicolons"),
    "|": Message("bars"),
    "~": Message("tildes"),
    "^": Message("carets"),
    ":": Message("colons"),
    "!": Message("exclamation marks"),
    "#": Message("hashes"),
    "\x01": Message("control-A"),
    "\x1f": Message("unit separators"),
}
# More rows than this must end in two decimals before a last row without them is taken as cut short.
_ROWS_TO_SHOW_A_FORM = 5
# Two cells, with a null between them, that look like the halves of a number such as 12,500.00.
_SPLIT_NUMBER = re.compile(r"(?:^|\0)-?[0-9]{1,3}\0[0-9]{3}(?:\.[0-9]+)?\0")
# Some systems pad the bar, so that a bar in a name is no delimiter.
_PADDED_BARS = (b"~|~", b"|~|", b"^|^", b"|^|", b"|~", b"~|", b"|^", b"^|")
csv.field_size_limit(max(csv.field_size_limit(), 8 * LONGEST_LINE_BYTES))


class DelimitedTable(TextTable):
    delimiter: str

    def __init__(self, file: TextFile, delimiter: str) -> None:
        self.file = file
        self.delimiter = delimiter
        self.reading = Message(
            "{text}, with {delimiters} between cells.", text=file.reading, delimiters=DELIMITERS[delimiter]
        )
        self._rewrites = _rewrites_needed(file.sample, delimiter)
        sample = b"".join(self._prepared(iter([file.sample])))
        if file.whole:
            sample += b"\n"
        records, _ = cut(sample, ord(delimiter))
        block = self._block(records)
        self.top = block.rows(np.arange(min(block.size, HEADER_WITHIN_ROWS))) if records.data else []
        self.width = max([1, *map(len, self.top)])
        # Once the header is settled, the rows of `top` below it that have the table's width.
        self.body: list[list[str]] = []
        # Whether the last block had short rows. The next is then padded without trying it as it is.
        self.ragged = False

    def settle(self, header: int, depth: int = 1) -> list[str]:
        """Takes the table's width from its usual row, which may end in a delimiter though the header does not.

        If the usual row has more to say than the header has cells, the header's width holds and such rows are refused.
        """
        headings = self.headings(header, depth)
        last_named = max((number for number, heading in enumerate(headings, 1) if heading.strip()), default=1)
        rows = [row for row in self.top[header + depth :] if len(row) >= last_named and any(row)]
        width = Counter(map(len, rows)).most_common(1)[0][0] if rows else len(headings)
        if width > len(headings) and _spill_over([row for row in rows if len(row) == width], len(headings)):
            width = len(headings)
        self.width = max(width, 1)
        self.body = [row for row in rows if len(row) == self.width]
        check_width(self.file.name, self.width)
        return headings[: self.width]

    def _prepared(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        """Applies the rewrites to whole lines only, since a chunk may end in the middle of what they look for."""
        if not self._rewrites:
            yield from chunks
            return
        rest = b""
        for chunk in chunks:
            data = rest + chunk
            # A line that is too long is passed on, to be refused.
            is_endless = len(data) > LONGEST_LINE_BYTES and b"\n" not in chunk
            end = len(data) if is_endless else data.rfind(b"\n") + 1
            rest = data[end:]
            yield self._rewritten(data[:end])
        yield self._rewritten(rest)

    def _rewritten(self, lines: bytes) -> bytes:
        for rewrite in self._rewrites:
            lines = rewrite(lines)
        return lines

    def _block(self, records: Records) -> Block:
        return _DelimitedBlock(self, records)


def _rewrites_needed(sample: bytes, delimiter: str) -> list[Callable[[bytes], bytes]]:
    """The changes that make this file's text ordinary, to judge by its start."""
    rewrites: list[Callable[[bytes], bytes]] = []
    if delimiter == "|" and (padded_bar := _padded_bar(sample)):
        rewrites.append(lambda data: data.replace(padded_bar, b"|"))
    # Spaces or = before a quote would make it text, and split the cell at its commas.
    lead_in = re.compile(rb'(?<![^%s\n])(?: +=?|=)"' % re.escape(delimiter.encode()))
    if (b' "' in sample or b'="' in sample) and lead_in.search(sample):
        rewrites.append(partial(lead_in.sub, b'"'))
    return rewrites


def _padded_bar(sample: bytes) -> bytes | None:
    """The padded bar that accounts for nearly all the bars, if there is one."""
    bars = sample.count(b"|")
    return next((mark for mark in _PADDED_BARS if sample.count(mark) * mark.count(b"|") > 0.9 * bars), None)


def _spill_over(rows: list[list[str]], header_width: int) -> bool:
    """Whether rows are wider than the header because their cells have shifted, as when an amount's comma is bare."""
    has_surplus_text = any("".join(row[header_width:]).strip() for row in rows)
    return has_surplus_text or all(_SPLIT_NUMBER.search("\0".join(row)) for row in rows)


def _all_start_plainly(cells: pa.Array) -> bool:
    """Whether every cell starts with a letter or a digit. If so, the block has no ruled line."""
    cells = cells.dictionary if pa.types.is_dictionary(cells.type) else cells
    offsets, data = arrays.to_bytes(cells)
    return not arrays.is_empty(cells).any() and bool(is_letter_or_digit(data.take(offsets[:-1])).all())


class _DelimitedBlock(TextBlock):
    delimiter: int

    def __init__(self, table: DelimitedTable, records: Records) -> None:
        super().__init__(records)
        self.table = table
        self.delimiter = ord(table.delimiter)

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
            raise pa.ArrowInvalid(Message("the rows from {row} on cannot be split into cells", row=self.first))
        cells.columns = columns

        if not any(map(_all_start_plainly, columns.values())):
            cells.misshapen += self.ruled()
        stray = stray_quotes(self.records, self.delimiter, self.table.width)
        if stray is not None:
            problem = Message("a quote opens in this row and takes in the next")
            cells.misshapen.append((stray, problem, Message("Close or remove it.")))
        if self._raw.unfinished and self._ends_mid_cell():
            cells.misshapen.append(self.cut_short())
        return cells

    def _split(
        self, data: bytes, positions: Collection[int], repetitive: Collection[int]
    ) -> dict[int, pa.Array] | None:
        """The columns at some positions. None unless every row has the table's width."""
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
        """The records, each made to have the table's width. The rows that did not are noted in `cells`."""
        data = np.frombuffer(self.records.data, np.uint8).copy()
        # Arrow would end a row at a carriage return that stands alone.
        returns = np.flatnonzero(data == RETURN)
        data[returns[data[returns + 1] != NEW_LINE]] = SPACE

        delimiters = self.records.places(self.delimiter)
        delimiters_before_row = np.searchsorted(delimiters, self.records.offsets)
        cells_missing = self.table.width - 1 - np.diff(delimiters_before_row)
        long = cells_missing < 0
        if long.any():
            self._join_surplus_cells(data, delimiters, delimiters_before_row, long)
            problem = Message("this row has more cells than the header's {width}", width=self.table.width)
            remedy = Message(
                "Put quotes round a cell that holds {delimiters}.", delimiters=DELIMITERS[self.table.delimiter]
            )
            cells.misshapen.append((long, problem, remedy))
        short = cells_missing > 0
        if short.any():
            cells.short = short
            ends = self.records.offsets[1:] - 1
            ends -= data[ends - 1] == RETURN
            data = np.insert(data, np.repeat(ends[short], cells_missing[short]), self.delimiter)
        return data.tobytes()

    def _join_surplus_cells(self, data: Bytes, delimiters: Indices, before_row: Indices, long: Mask) -> None:
        """Overwrites the delimiters that each of the `long` rows has too many of."""
        allowed = self.table.width - 1
        number_in_row = np.arange(len(delimiters)) - np.repeat(before_row[:-1], np.diff(before_row))
        data[delimiters[number_in_row >= allowed]] = ord("_")
        if len(self.records.quotes):
            # A quote that opened a surplus cell is now text, so nothing after it may end a cell or a row.
            for row in np.flatnonzero(long).tolist():
                data[delimiters[before_row[row] + allowed] : self.records.offsets[row + 1] - 1] = ord("_")

    def _ends_mid_cell(self) -> bool:
        """Whether a last line that has no line end stops short, to judge by how the other rows end.

        Cells are compared by their form, with every digit made 9. If the others end in 99-99-9999, 99-99-99 is short.
        """
        (last,) = self.rows(np.array([self.size - 1]))
        if len(last) != self.table.width:
            return 0 < len(last) < self.table.width
        *others, ending = (re.sub("[0-9]", "9", row[-1].strip()) for row in (*self.table.body[:-1], last))
        forms = {form for form in others if "9" in form}
        if not ending or not forms or ending in forms:
            return False
        are_dates = all(re.fullmatch(r"9+\W\w+\W9+", form) for form in forms)
        if are_dates:
            return all(form.startswith(ending) for form in forms)
        have_paise = len(others) > _ROWS_TO_SHOW_A_FORM and {form.partition(".")[2] for form in forms} == {"99"}
        return have_paise and ending.endswith("9") and ".99" not in ending
