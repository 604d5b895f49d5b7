"""Cuts a stream of text into runs of whole records. A line break between quotes does not end one."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.limits import LONGEST_LINE_BYTES
from almcheck.model.refusal import Fault, Refusal

QUOTE, NEW_LINE, RETURN, SPACE = b'"\n\r '
_IN_CACHE = 2**19
_NONE: Indices = np.zeros(0, np.intp)


@dataclass
class Records:
    """Whole records, each ending in a new line. `quotes` are the places where quoting opens and closes, in turn."""

    data: bytes
    quotes: Indices
    first: int = 1
    unfinished: bool = False

    def places(self, byte: int) -> Indices:
        """Where a byte stands outside quotes."""
        found = np.flatnonzero(np.frombuffer(self.data, np.uint8) == byte)
        return found[np.searchsorted(self.quotes, found) % 2 == 0] if len(self.quotes) else found

    @cached_property
    def offsets(self) -> Indices:
        return np.concatenate(([0], self.places(NEW_LINE) + 1))

    @cached_property
    def size(self) -> int:
        if len(self.quotes):
            return len(self.offsets) - 1
        view = np.frombuffer(self.data, np.uint8)
        return sum(
            int(np.count_nonzero(view[at : at + _IN_CACHE] == NEW_LINE)) for at in range(0, len(view), _IN_CACHE)
        )

    def pieces(self, skip: int, most: int) -> Iterator["Records"]:
        """The records after the first `skip`, at most `most` at a time."""
        if not skip and self.size <= most:
            yield self
            return
        for first in range(skip, self.size, most):
            last = min(first + most, self.size)
            start, end = self.offsets[first], self.offsets[last]
            quotes = self.quotes[np.searchsorted(self.quotes, start) : np.searchsorted(self.quotes, end)] - start
            yield Records(self.data[start:end], quotes, self.first + first, self.unfinished and last == self.size)


def cut(data: bytes, delimiter: int | None, first: int = 1, lead: bytes = b"") -> tuple[Records, bytes]:
    """The whole records that `lead + data` starts with, and what is left. With no delimiter there is no quoting."""
    if (end := data.rfind(b"\n") + 1) and b'"' not in lead and b'"' not in data:
        whole = data if end == len(data) and not lead else b"".join((lead, memoryview(data)[:end]))
        return Records(whole, _NONE, first), data[end:]
    data = lead + data
    quotes = _NONE if delimiter is None or b'"' not in data else _quotes(data, delimiter)
    end = data.rfind(b"\n")
    while end >= 0 and (before := int(np.searchsorted(quotes, end))) % 2:
        end = data.rfind(b"\n", 0, quotes[before - 1])
    return Records(data[: end + 1], quotes[: np.searchsorted(quotes, end)], first), data[end + 1 :]


def runs(chunks: Iterable[bytes], delimiter: int | None, name: str) -> Iterator[Records]:
    rest, row = b"", 1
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
    """The records in which two stray quotes, on different lines, would hide the rows between them in one cell."""
    view = np.frombuffer(records.data, np.uint8)
    if not len(records.quotes) or np.count_nonzero(view == NEW_LINE) == records.size:
        return None
    breaks = np.searchsorted(records.quotes, np.flatnonzero(view == NEW_LINE))
    spans, lines = np.unique(breaks[breaks % 2 == 1], return_counts=True)
    opens, closes = records.quotes[spans - 1], records.quotes[spans]
    marks = np.flatnonzero(view == delimiter)
    whole_rows = np.searchsorted(marks, closes) - np.searchsorted(marks, opens) == lines * (width - 1)
    stray = ~np.isin(view[closes + 1], [delimiter, NEW_LINE, RETURN, QUOTE, SPACE])
    # An address may have as many commas as a row does, but hardly a row's dates and amounts too.
    figure = re.compile(rb"%(mark)s[-0-9./]+\r?(?:%(mark)s|\n)" % {b"mark": re.escape(bytes([delimiter]))})
    for span in np.flatnonzero(whole_rows).tolist():
        stray[span] |= figure.search(records.data, opens[span], closes[span]) is not None
    rows = np.zeros(records.size, np.bool_)
    rows[np.searchsorted(records.offsets, opens[stray], "right") - 1] = True
    return rows


def too_long(name: str, row: int) -> Refusal:
    problem = f"this line is over {LONGEST_LINE_BYTES // 2**20} MB long"
    return Refusal(Fault(name, problem, "Check that the file is a table, with one row to a line.", row))


def _check_lengths(records: Records, name: str) -> None:
    start = 0
    while len(records.data) - start > LONGEST_LINE_BYTES:
        end = records.data.rfind(b"\n", start, start + LONGEST_LINE_BYTES + 1)
        if end < 0:
            raise too_long(name, records.first + int(np.searchsorted(records.offsets, start, "right")) - 1)
        start = end + 1


def _unclosed(name: str, row: int, rest: bytes) -> Refusal:
    line = rest[:200].split(b"\n")[0].decode(errors="replace").strip()
    remedy = "Close or remove the quote. If the file was cut short, export it again."
    return Refusal(Fault(name, "a quote opens in this row and never closes", remedy, row, value=line))


def _quotes(data: bytes, delimiter: int) -> Indices:
    """A quote opens a cell only at its start; elsewhere, as in 5" pipe, it is text. A doubled one closes and opens."""
    view = np.frombuffer(data, np.uint8)
    found = np.flatnonzero(view == QUOTE)
    before = view[found - 1]
    starts = (before == delimiter) | (before == NEW_LINE) | (found == 0)
    if (starts[::2] | (before[::2] == QUOTE)).all():
        return found
    kept: list[int] = []
    for place, at_start in zip(found.tolist(), starts.tolist(), strict=True):
        if len(kept) % 2 or at_start or (kept and kept[-1] == place - 1):
            kept.append(place)
    return np.array(kept, np.intp)
