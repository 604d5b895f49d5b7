"""Account numbers stay text. They are compared by a 64-bit hash, so that millions need little memory."""

from hashlib import blake2b

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices

# 2^64 divided by the golden ratio, which spreads bits well.
_MULTIPLIER = np.uint64(0x9E3779B97F4A7C15)
# `_LOW_BYTES[n]` keeps the first n bytes of eight.
_LOW_BYTES = np.array([2 ** (8 * count) - 1 for count in range(9)], np.uint64)
# Ids of up to so many bytes are hashed all together, and longer ones one by one.
_LONGEST_HASHED_TOGETHER = 64
# What an extract, a failed formula or a clerk puts where there is no name.
_PLACEHOLDER = (
    r"^(?:[-‐‑‒–—―−.*?]+|n\.? ?a\.?|n/a|nil|[(<]?null[)>]?|\\n|none|nan|not (?:applicable|available|known)|unknown"
    r"|[(<]blank[)>]|#(?:n/?a|[a-z_/0]+[!?]|getting_data|error|#+)|err:[0-9]{3})$"
)
# The first byte of each of those, in UTF-8.
_MAY_START_A_PLACEHOLDER = np.isin(np.arange(256), list(b"-.*?(<\\#nNuUeE\xe2"))


def read_ids(cells: pa.Array) -> pa.Array:
    """Without padding, or the quote that keeps a cell as text in a spreadsheet."""
    _, data = arrays.to_bytes(cells)
    # Spaces and quotes all come no later than the apostrophe in ASCII, so most columns need nothing done.
    if data.min(initial=255) > ord("'") and data.max(initial=0) < 0x80:
        return cells
    cells = pc.utf8_trim(cells, " \t\r\n\f\v\u00a0\u200b\ufeff")
    if ((data == ord("'")) | (data == ord('"'))).any():
        cells = pc.replace_substring_regex(cells, """^(?:="(.*)"|'(.*?)'?)$""", r"\1\2")
    return cells


def read_names(cells: pa.Array) -> pa.Array:
    """Ids, customers and the like. A placeholder such as #N/A names nobody, and becomes a blank."""
    cells = read_ids(cells)
    offsets, data = arrays.to_bytes(cells)
    if not len(data):
        return cells
    # Nearly every real name is ruled out by its first and last characters, which is far quicker than the pattern.
    suspects = np.flatnonzero(_MAY_START_A_PLACEHOLDER[data.take(offsets[:-1], mode="clip")])
    starts = offsets[suspects]
    ends = offsets[suspects + 1]
    suspects = suspects[~arrays.is_digit(data[ends - 1]) | (ends - starts == len("Err:502"))]
    if not len(suspects):
        return cells
    # Each placeholder is pointed at one blank cell, which is put after the others.
    places = np.arange(len(cells))
    places[suspects[arrays.matches(arrays.take(cells, suspects), _PLACEHOLDER)]] = len(cells)
    return arrays.take(pa.concat_arrays([cells, arrays.texts([""])]), places)


def mangled(ids: pa.Array) -> Indices:
    """The rows whose id a spreadsheet has turned into 1.23457E+15."""
    _, data = arrays.to_bytes(ids)
    if not (data == ord("+")).any():
        return np.zeros(0, np.intp)
    return np.flatnonzero(arrays.matches(ids, r"^[0-9](?:[.,][0-9]+)?E\+[0-9]+$"))


def hashes(ids: pa.Array) -> NDArray[np.uint64]:
    """A hash of each id, and zero for a blank. An id's hash does not depend on the others in its batch.

    It starts from the id's length. Each round mixes in the next eight bytes of every id at once.
    """
    offsets, data = arrays.to_bytes(ids)
    lengths = np.diff(offsets)
    shortest = int(lengths.min()) if len(lengths) else 0
    longest = int(lengths.max(initial=0))
    padded = np.concatenate((data, np.zeros(_LONGEST_HASHED_TOGETHER + 8, np.uint8)))
    # `eights[i]` is the eight bytes that start at byte i, as one number.
    eights: NDArray[np.uint64] = np.ndarray(len(padded) - 7, "<u8", padded, strides=(1,))

    hashed = lengths.astype(np.uint64) * _MULTIPLIER
    for start in range(0, min(longest, _LONGEST_HASHED_TOGETHER), 8):
        if shortest == longest:
            mixed = eights[start::longest][: len(lengths)] & _LOW_BYTES[min(longest - start, 8)]
        else:
            mixed = eights[offsets[:-1].astype(np.intp) + start] & _LOW_BYTES[np.clip(lengths - start, 0, 8)]
        mixed ^= hashed
        for _ in range(2):
            mixed *= _MULTIPLIER
            mixed ^= mixed >> np.uint64(32)
        # An id that has already ended keeps its hash.
        hashed = mixed if shortest > start else np.where(lengths > start, mixed, hashed)

    for row in np.flatnonzero(lengths > _LONGEST_HASHED_TOGETHER).tolist():
        hashed[row] = int.from_bytes(blake2b(data[offsets[row] : offsets[row + 1]].tobytes(), digest_size=8).digest())
    return hashed
