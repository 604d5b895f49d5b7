"""Moves columns between Arrow and NumPy, and the few operations on them that every reader needs.

Text is held in Arrow arrays and numbers in NumPy's. They are converted through their raw buffers, because Arrow's own
conversions import pandas, which takes half a second.
"""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import DTypeLike, NDArray

# True or false for each row.
Mask = NDArray[np.bool_]
# Some rows, counted from 0.
Indices = NDArray[np.intp]
Bytes = NDArray[np.uint8]

_CELLS_TRIED_FIRST = 256


def texts(items: Sequence[str]) -> pa.Array:
    """An Arrow column of these strings."""
    all_text = "".join(items)
    sizes = map(len, items) if all_text.isascii() else (len(item.encode(errors="replace")) for item in items)
    ends = np.cumsum(np.fromiter(sizes, np.int64, len(items)))
    return from_bytes(np.concatenate(([0], ends)), all_text.encode(errors="replace"))


def from_bytes(offsets: NDArray[np.integer], data: bytes | Bytes) -> pa.Array:
    """A column of text whose cell i is `data[offsets[i]:offsets[i + 1]]`."""
    buffers = [None, pa.py_buffer(np.ascontiguousarray(offsets, np.int32)), pa.py_buffer(data)]
    return pa.Array.from_buffers(pa.string(), len(offsets) - 1, buffers)


def to_bytes(cells: pa.Array) -> tuple[NDArray[np.int32], Bytes]:
    """The offsets and the data of a column of text. Cell i is `data[offsets[i]:offsets[i + 1]]`."""
    _, offsets_buffer, data_buffer = cells.buffers()
    if not len(cells):
        return np.zeros(1, np.int32), np.zeros(0, np.uint8)
    offsets = np.frombuffer(offsets_buffer, np.int32, len(cells) + 1, cells.offset * np.dtype(np.int32).itemsize)
    start = int(offsets[0])
    data = np.frombuffer(data_buffer or b"", np.uint8)[start : offsets[-1]]
    return (offsets - start if start else offsets), data


def is_empty(cells: pa.Array) -> Mask:
    offsets, _ = to_bytes(cells)
    return np.equal(offsets[1:], offsets[:-1])


def values(array: pa.Array, dtype: DTypeLike) -> NDArray[Any]:
    """A read-only view of an Arrow column of numbers. The value that stands at a null is arbitrary."""
    return np.frombuffer(array.buffers()[1] or b"", dtype, len(array), array.offset * np.dtype(dtype).itemsize)


def truths(array: pa.Array) -> Mask:
    """An Arrow column of booleans, which are packed eight to a byte, as a mask."""
    bits = np.unpackbits(np.frombuffer(array.buffers()[1] or b"", np.uint8), bitorder="little")
    return bits[array.offset : array.offset + len(array)].view(np.bool_)


def take(array: pa.Array, rows: NDArray[np.integer]) -> pa.Array:
    indices = pa.py_buffer(np.ascontiguousarray(rows, np.int64))
    return array.take(pa.Array.from_buffers(pa.int64(), len(rows), [None, indices]))


def cell(cells: pa.Array, row: int) -> str:
    return str(cells[row].as_py())


def matches(cells: pa.Array, pattern: str) -> Mask:
    """The cells in which a regular expression is found, whatever their case."""
    return truths(pc.match_substring_regex(cells, pattern, ignore_case=True))


def distinct(cells: pa.Array) -> tuple[NDArray[np.int32], list[str]]:
    """A code for each row, and the distinct cells in the order of their first rows. Row i holds `texts[codes[i]]`."""
    encoded = cells if pa.types.is_dictionary(cells.type) else cells.dictionary_encode()
    return values(encoded.indices, np.int32), encoded.dictionary.to_pylist()


def shapes(cells: pa.Array) -> tuple[NDArray[np.int32], list[str]]:
    """Like `distinct`, once every digit is made 9. So 1,250.75 and 7,300.45 share the shape 9,999.99.

    A 0 that starts a run of digits is kept, because 0,125 and 9,125 may be read differently.
    """
    offsets, data = to_bytes(cells)
    digits = is_digit(data)
    follows_digit = np.zeros(len(data) + 1, np.bool_)
    follows_digit[1:] = digits
    follows_digit[offsets] = False
    becomes_nine = digits & (follows_digit[:-1] | (data != ord("0")))
    return distinct(from_bytes(offsets, data + becomes_nine * (ord("9") - data)))


def is_digit(data: Bytes) -> Mask:
    # A byte below "0" wraps round to a large one, so one comparison is enough.
    return data - np.uint8(ord("0")) < 10


def cast(cells: pa.Array, to: pa.DataType, dtype: DTypeLike, blank: float) -> NDArray[Any] | None:
    """Arrow's own reading of a column of text, with `blank` for each empty cell. None if it cannot read every cell."""
    empty = is_empty(cells)
    has_blanks = empty.any()
    if has_blanks:
        # Arrow passes over nulls, but not over empty text.
        offsets, data = to_bytes(cells)
        buffers = [pa.py_buffer(part) for part in (np.packbits(~empty, bitorder="little"), offsets, data)]
        cells = pa.Array.from_buffers(pa.string(), len(cells), buffers)
    try:
        # Each failure is slow, so a few cells are tried first.
        cells.slice(0, _CELLS_TRIED_FIRST).cast(to)
        numbers = values(cells.cast(to), dtype)
    except pa.ArrowInvalid:
        return None
    return np.where(empty, np.array(blank, dtype), numbers) if has_blanks else numbers


def coded(codes: NDArray[np.int32], words: pa.Array) -> pa.Array:
    """A dictionary-encoded column whose row i holds `words[codes[i]]`."""
    indices = pa.Array.from_buffers(pa.int32(), len(codes), [None, pa.py_buffer(np.ascontiguousarray(codes))])
    return pa.DictionaryArray.from_arrays(indices, words, safe=False)


def total(paise: NDArray[np.int64]) -> int:
    """An exact sum, even past what 64 bits hold. The upper and lower 32 bits are summed apart."""
    upper = int((paise >> 32).sum())
    lower = int((paise & 0xFFFFFFFF).sum())
    return (upper << 32) + lower


def union(*groups: Indices) -> Indices:
    """The rows that are in any of the groups, in order. NumPy's own union is slow to start, as it loads numpy.ma."""
    return np.array(sorted({row for group in groups for row in group.tolist()}), np.intp)


def any_of(size: int, masks: Iterable[Mask]) -> Mask:
    """The rows that are true in any of the masks, each of which has `size` rows."""
    combined = np.zeros(size, np.bool_)
    for mask in masks:
        combined |= mask
    return combined
