"""Cuts a stream of text into runs of whole records, so that each run can be parsed by itself, in its own thread.

A record is one row of the table. It is usually one line, but a line break between quotes does not end it.

Quotes open and close in turn. So a byte is inside quotes if an odd number of them stand before it.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.limits import LONGEST_LINE_BYTES
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal

QUOTE, NEW_LINE, RETURN, SPACE = b'"\n\r '
# Lines are counted so many bytes at a time, which fit in the processor's cache.
_IN_CACHE = 2**19
_NO_QUOTES: Indices = np.zeros(0, np.intp)


@dataclass
class Records:
    """Whole records, each ending in a new line."""

    data: bytes
    # The places in `data` where quoting opens and closes, in turn.
    quotes: Indices
    # The first record's number in the file.
    first: int = 1
    # Whether the last record ends the file, and had no line end of its own.
    unfinished: bool = False

    def places(self, byte: int) -> Indices:
        """Where a byte stands outside quotes."""
        places = np.flatnonzero(np.frombuffer(self.data, np.uint8) == byte)
        return places[np.searchsorted(self.quotes, places) % 2 == 0] if len(self.quotes) else places

    @cached_property
    def offsets(self) -> Indices:
        """Where each record starts, and then where the last one ends."""
        return np.concatenate(([0], self.places(NEW_LINE) + 1))

    @cached_property
    def size(self) -> int:
        """How many records there are."""
        if len(self.quotes):
            return len(self.offsets) - 1
        view = np.frombuffer(self.data, np.uint8)
        starts = range(0, len(view), _IN_CACHE)
        return sum(int(np.count_nonzero(view[start : start + _IN_CACHE] == NEW_LINE)) for start in starts)

    def pieces(self, skip: int, most: int) -> Iterator["Records"]:
        """The records after the first `skip`, at most `most` at a time."""
        if not skip and self.size <= most:
            yield self
            return
        for first in range(skip, self.size, most):
            last = min(first + most, self.size)
            start = self.offsets[first]
            end = self.offsets[last]
            quotes = self.quotes[np.searchsorted(self.quotes, start) : np.searchsorted(self.quotes, end)] - start
            yield Records(self.data[start:end], quotes, self.first + first, self.unfinished and last == self.size)


def cut(data: bytes, delimiter: int | None, first: int = 1, lead: bytes = b"") -> tuple[Records, bytes]:
    """The whole records that `lead + data` starts with, and what is left. With no delimiter there is no quoting."""
    end = data.rfind(b"\n") + 1
    if end and b'"' not in lead and b'"' not in data:
        # The usual case, in which the data is copied once at most.
        whole = data if end == len(data) and not lead else b"".join((lead, memoryview(data)[:end]))
        return Records(whole, _NO_QUOTES, first), data[end:]

    data = lead + data
    quotes = _NO_QUOTES if delimiter is None or b'"' not in data else _quotes(data, delimiter)
    end = _last_break_outside_quotes(data, quotes)
    return Records(data[: end + 1], quotes[: np.searchsorted(quotes, end)], first), data[end + 1 :]


def runs(chunks: Iterable[bytes], delimiter: int | None, name: str) -> Iterator[Records]:
    """The records of the file `name`, a run for each chunk. Raises Refusal at an endless line or quote."""
    rest = b""
    row = 1
    for chunk in chunks:
        records, rest = cut(chunk, delimiter, row, rest)
        if records.data:
            _check_lengths(records, name)
            row += records.size
            yield records
        if len(rest) > LONGEST_LINE_BYTES:
            raise _unclosed(name, row, rest) if b"\n" in rest else too_long(name, row)
    # DOS ended a file with control-Z.
    if rest := rest.rstrip(b"\x1a"):
        records, rest = cut(rest + b"\n", delimiter, row)
        if rest:
            raise _unclosed(name, row, rest)
        records.unfinished = True
        yield records


def stray_quotes(records: Records, delimiter: int, width: int) -> Mask | None:
    """The records in which two stray quotes, on different lines, would hide the rows between them in one cell.

    None if no cell holds a line break. A cell that does is suspect in two cases: its closing quote is in the middle of
    a cell, or it holds just the delimiters of whole rows of `width` cells, with a figure among them.
    """
    view = np.frombuffer(records.data, np.uint8)
    if not len(records.quotes) or np.count_nonzero(view == NEW_LINE) == records.size:
        return None
    quotes_before_break = np.searchsorted(records.quotes, np.flatnonzero(view == NEW_LINE))
    # For each quoted cell that holds line breaks: which of the quotes closes it, and how many breaks it holds.
    closing, breaks = np.unique(quotes_before_break[quotes_before_break % 2 == 1], return_counts=True)
    opens = records.quotes[closing - 1]
    closes = records.quotes[closing]
    is_stray = ~np.isin(view[closes + 1], [delimiter, NEW_LINE, RETURN, QUOTE, SPACE])

    delimiters = np.flatnonzero(view == delimiter)
    delimiters_inside = np.searchsorted(delimiters, closes) - np.searchsorted(delimiters, opens)
    # An address may have as many commas as a row does, but hardly a row's dates and amounts too.
    figure = re.compile(rb"%(mark)s[-0-9./]+\r?(?:%(mark)s|\n)" % {b"mark": re.escape(bytes([delimiter]))})
    for cell in np.flatnonzero(delimiters_inside == breaks * (width - 1)).tolist():
        is_stray[cell] |= figure.search(records.data, opens[cell], closes[cell]) is not None

    rows = np.zeros(records.size, np.bool_)
    rows[np.searchsorted(records.offsets, opens[is_stray], "right") - 1] = True
    return rows


def too_long(name: str, row: int) -> Refusal:
    problem = Message("this line is over {size} MB long", size=LONGEST_LINE_BYTES // 2**20)
    return Refusal(Fault(name, problem, Message("Check that the file is a table, with one row to a line."), row))


def _last_break_outside_quotes(data: bytes, quotes: Indices) -> int:
    """Its place, or -1 if there is none."""
    place = data.rfind(b"\n")
    while place >= 0:
        quotes_before = int(np.searchsorted(quotes, place))
        if quotes_before % 2 == 0:
            break
        place = data.rfind(b"\n", 0, quotes[quotes_before - 1])
    return place


def _check_lengths(records: Records, name: str) -> None:
    start = 0
    while len(records.data) - start > LONGEST_LINE_BYTES:
        end = records.data.rfind(b"\n", start, start + LONGEST_LINE_BYTES + 1)
        if end < 0:
            raise too_long(name, records.first + int(np.searchsorted(records.offsets, start, "right")) - 1)
        start = end + 1


def _unclosed(name: str, row: int, rest: bytes) -> Refusal:
    line = rest[:200].split(b"\n")[0].decode(errors="replace").strip()
    remedy = Message("Close or remove the quote. If the file was cut short, export it again.")
    return Refusal(Fault(name, Message("a quote opens in this row and never closes"), remedy, row, value=line))


def _quotes(data: bytes, delimiter: int) -> Indices:
    """The places of the quotes that open and close cells.

    A quote opens a cell only at its start. Elsewhere, as in 5" pipe, it is text. A doubled one closes and opens again.
    """
    view = np.frombuffer(data, np.uint8)
    places = np.flatnonzero(view == QUOTE)
    byte_before = view[places - 1]
    starts_a_cell = (byte_before == delimiter) | (byte_before == NEW_LINE) | (places == 0)
    if (starts_a_cell[::2] | (byte_before[::2] == QUOTE)).all():
        # Every other quote can open, so none of them is text.
        return places
    kept: list[int] = []
    for place, at_start in zip(places.tolist(), starts_a_cell.tolist(), strict=True):
        closes = len(kept) % 2 == 1
        if closes or at_start or (kept and kept[-1] == place - 1):
            kept.append(place)
    return np.array(kept, np.intp)
