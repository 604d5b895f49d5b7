"""Between Arrow and NumPy by their buffers. Arrow's own conversions import pandas, which takes half a second."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import DTypeLike, NDArray

Mask = NDArray[np.bool_]
Indices = NDArray[np.intp]
Bytes = NDArray[np.uint8]


def texts(items: Sequence[str]) -> pa.Array:
    joined = "".join(items)
    data = joined.encode(errors="replace")
    sizes = map(len, items) if joined.isascii() else (len(item.encode(errors="replace")) for item in items)
    return from_bytes(np.concatenate(([0], np.cumsum(np.fromiter(sizes, np.int64, len(items))))), data)


def from_bytes(offsets: NDArray[np.integer], data: bytes | Bytes) -> pa.Array:
    buffers = [None, pa.py_buffer(np.ascontiguousarray(offsets, np.int32)), pa.py_buffer(data)]
    return pa.Array.from_buffers(pa.string(), len(offsets) - 1, buffers)


def to_bytes(cells: pa.Array) -> tuple[NDArray[np.int32], Bytes]:
    """Cell i is `data[offsets[i]:offsets[i + 1]]`."""
    _, offsets_buffer, data = cells.buffers()
    if not len(cells):
        return np.zeros(1, np.int32), np.zeros(0, np.uint8)
    offsets = np.frombuffer(offsets_buffer, np.int32, len(cells) + 1, cells.offset * 4)
    first = int(offsets[0])
    return offsets - first if first else offsets, np.frombuffer(data or b"", np.uint8)[first : offsets[-1]]


def is_empty(cells: pa.Array) -> Mask:
    offsets, _ = to_bytes(cells)
    return np.equal(offsets[1:], offsets[:-1])


def values(array: pa.Array, dtype: DTypeLike) -> NDArray[Any]:
    """A read-only view of fixed-width values. What stands at a null is arbitrary."""
    return np.frombuffer(array.buffers()[1] or b"", dtype, len(array), array.offset * np.dtype(dtype).itemsize)


def truths(array: pa.Array) -> Mask:
    bits = np.unpackbits(np.frombuffer(array.buffers()[1] or b"", np.uint8), bitorder="little")
    return bits[array.offset : array.offset + len(array)].view(np.bool_)


def take(array: pa.Array, at: NDArray[np.integer]) -> pa.Array:
    indices = pa.py_buffer(np.ascontiguousarray(at, np.int64))
    return array.take(pa.Array.from_buffers(pa.int64(), len(at), [None, indices]))


def cell(cells: pa.Array, at: int) -> str:
    return str(cells[at].as_py())


def matches(cells: pa.Array, pattern: str) -> Mask:
    return truths(pc.match_substring_regex(cells, pattern, ignore_case=True))


def distinct(cells: pa.Array) -> tuple[NDArray[np.int32], list[str]]:
    """Each cell's place in the list of distinct cells, which are in the order of their first rows."""
    coded = cells if pa.types.is_dictionary(cells.type) else cells.dictionary_encode()
    return values(coded.indices, np.int32), coded.dictionary.to_pylist()


def shapes(cells: pa.Array) -> tuple[NDArray[np.int32], list[str]]:
    """The distinct cells once every digit but a number's leading 0 is made 9, and each cell's place among them."""
    offsets, data = to_bytes(cells)
    digit = is_digit(data)
    follows_digit = np.zeros(len(data) + 1, np.bool_)
    follows_digit[1:] = digit
    follows_digit[offsets] = False
    masked = digit & (follows_digit[:-1] | (data != ord("0")))
    return distinct(from_bytes(offsets, data + masked * (ord("9") - data)))


def is_digit(data: Bytes) -> Mask:
    return data - np.uint8(ord("0")) < 10


def cast(cells: pa.Array, to: pa.DataType, dtype: DTypeLike, blank: float) -> NDArray[Any] | None:
    """Arrow's own reading of a column, or None if any cell is beyond it."""
    empty = is_empty(cells)
    if gaps := empty.any():
        offsets, data = to_bytes(cells)
        buffers = [pa.py_buffer(part) for part in (np.packbits(~empty, bitorder="little"), offsets, data)]
        cells = pa.Array.from_buffers(pa.string(), len(cells), buffers)
    try:
        # Each failure is slow, so a few cells are tried first.
        cells.slice(0, 256).cast(to)
        found = values(cells.cast(to), dtype)
    except pa.ArrowInvalid:
        return None
    return np.where(empty, np.array(blank, dtype), found) if gaps else found


def coded(codes: NDArray[np.int32], words: pa.Array) -> pa.Array:
    indices = pa.Array.from_buffers(pa.int32(), len(codes), [None, pa.py_buffer(np.ascontiguousarray(codes))])
    return pa.DictionaryArray.from_arrays(indices, words, safe=False)


def total(paise: NDArray[np.int64]) -> int:
    """An exact sum, even past what 64 bits hold."""
    return (int((paise >> 32).sum()) << 32) + int((paise & 0xFFFFFFFF).sum())


def union(*places: Indices) -> Indices:
    """In order. NumPy's own first loads its masked arrays."""
    return np.array(sorted({place for part in places for place in part.tolist()}), np.intp)


def any_of(size: int, masks: Iterable[Mask]) -> Mask:
    found = np.zeros(size, np.bool_)
    for mask in masks:
        found |= mask
    return found
