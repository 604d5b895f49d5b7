"""Account numbers stay text. They are compared by a 64-bit hash, so that millions need little memory."""

from hashlib import blake2b

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices

_MULTIPLIER = np.uint64(0x9E3779B97F4A7C15)
_LOW_BYTES = np.array([2 ** (8 * count) - 1 for count in range(9)], np.uint64)
_LONGEST_BY_WORDS = 64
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
    starts, ends = offsets[suspects], offsets[suspects + 1]
    suspects = suspects[~arrays.is_digit(data[ends - 1]) | (ends - starts == len("Err:502"))]
    if not len(suspects):
        return cells
    places = np.arange(len(cells))
    places[suspects[arrays.matches(arrays.take(cells, suspects), _PLACEHOLDER)]] = len(cells)
    return arrays.take(pa.concat_arrays([cells, arrays.texts([""])]), places)


def mangled(ids: pa.Array) -> Indices:
    """The ids that a spreadsheet has turned into 1.23457E+15."""
    if not (arrays.to_bytes(ids)[1] == ord("+")).any():
        return np.zeros(0, np.intp)
    return np.flatnonzero(arrays.matches(ids, r"^[0-9](?:[.,][0-9]+)?E\+[0-9]+$"))


def hashes(ids: pa.Array) -> NDArray[np.uint64]:
    """Zero for a blank. An id's hash does not depend on the others in its batch."""
    offsets, data = arrays.to_bytes(ids)
    lengths = np.diff(offsets)
    shortest, longest = (int(lengths.min()), int(lengths.max())) if len(lengths) else (0, 0)
    padded = np.concatenate((data, np.zeros(_LONGEST_BY_WORDS + 8, np.uint8)))
    words: NDArray[np.uint64] = np.ndarray(len(padded) - 7, "<u8", padded, strides=(1,))
    found = lengths.astype(np.uint64) * _MULTIPLIER
    for at in range(0, min(longest, _LONGEST_BY_WORDS), 8):
        if shortest == longest:
            mixed = words[at::longest][: len(lengths)] & _LOW_BYTES[min(longest - at, 8)]
        else:
            mixed = words[offsets[:-1].astype(np.intp) + at] & _LOW_BYTES[np.clip(lengths - at, 0, 8)]
        mixed ^= found
        for _ in range(2):
            mixed *= _MULTIPLIER
            mixed ^= mixed >> np.uint64(32)
        found = mixed if shortest > at else np.where(lengths > at, mixed, found)
    for row in np.flatnonzero(lengths > _LONGEST_BY_WORDS).tolist():
        found[row] = int.from_bytes(blake2b(data[offsets[row] : offsets[row + 1]].tobytes(), digest_size=8).digest())
    return found
