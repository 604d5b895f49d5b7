"""Columns of numbers. Cells that differ only in their digits have one shape, and the grammar reads each shape once."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from almcheck.intake import arrays
from almcheck.intake.arrays import Mask
from almcheck.intake.batch import NO_MONEY
from almcheck.intake.limits import LARGEST_RUPEES
from almcheck.model.notation.amounts import Mark, read_figure
from almcheck.model.notation.words import is_dash, says_nothing, tidy

_EXACT = Context(prec=200, rounding=ROUND_HALF_UP)
_GOOD, _BLANK, _DASH, _NIL, _BAD, _ONE_BY_ONE = range(6)


@dataclass
class Numbers:
    """`values` is NaN for a blank or bad cell. The other arrays are None where the column is plain numbers."""

    cells: pa.Array
    values: NDArray[np.float64]
    mark: Mark = "."
    bad: Mask | None = None
    dash: Mask | None = None
    percent: Mask | None = None
    sides: NDArray[np.float64] | None = None


def read_numbers(cells: pa.Array, decimal_mark: Callable[[], Mark | None]) -> Numbers:
    """`decimal_mark` is asked only if it matters. If it gives None, cells that need it are bad."""
    _, data = arrays.to_bytes(cells)
    mark = decimal_mark() if ((data | 2) == ord(".")).any() else "."
    plain = arrays.cast(cells, pa.float64(), np.float64, np.nan) if mark == "." else None
    if plain is not None and np.count_nonzero(np.isfinite(plain)) == np.count_nonzero(~arrays.is_empty(cells)):
        return Numbers(cells, plain)
    cells = _with_ascii_digits(cells)
    codes, shapes = arrays.shapes(cells)
    kinds, scales, sides, percents = np.array([_read_shape(shape, mark) for shape in shapes]).reshape(-1, 4).T
    kind = kinds.astype(np.int8)[codes]
    whole = arrays.cast(_digits_alone(cells, codes, shapes), pa.float64(), np.float64, 0)
    assert whole is not None
    found = np.where(kind == _GOOD, whole / scales[codes], np.where((kind == _DASH) | (kind == _NIL), 0, np.nan))
    for row in np.flatnonzero(kind == _ONE_BY_ONE).tolist():
        figure = read_figure(arrays.cell(cells, row), mark or ".")
        found[row], kind[row] = (float(figure.value), _GOOD) if figure else (np.nan, _BAD)
    percent = percents.astype(np.bool_)[codes]
    return Numbers(
        cells, found, mark or ".", kind == _BAD, kind == _DASH, percent, sides[codes] if sides.any() else None
    )


def to_paise(
    numbers: Numbers, factors: list[Decimal], which: NDArray[np.integer] | None
) -> tuple[NDArray[np.int64], Mask, bool]:
    """Row i times `factors[which[i]]`, rounded half up; the rows that are too large; and whether any was rounded."""
    scale = np.array([float(factor) for factor in factors])
    with np.errstate(over="ignore", invalid="ignore"):
        scaled = numbers.values * (scale[0] if which is None else scale[which])
        nearest, size = np.rint(scaled), np.abs(scaled)
        off = np.abs(scaled - nearest)
        # Floating point settles a row only if its error cannot reach half a paisa.
        unsure = np.flatnonzero(off + size * 1e-15 > 0.4999)
        large = size > 200 * LARGEST_RUPEES
        rounded = bool((off > 1e-6 + size * 1e-15).any())
        paise = nearest.astype(np.int64)
    unsure = unsure[~large[unsure]]
    for row, text in zip(unsure.tolist(), arrays.take(numbers.cells, unsure).to_pylist(), strict=True):
        figure = None if numbers.bad is None else read_figure(text, numbers.mark)
        exact = _EXACT.multiply(figure.value if figure else Decimal(text), factors[0 if which is None else which[row]])
        paise[row] = int(_EXACT.to_integral_value(exact))
        large[row] = abs(paise[row]) > 100 * LARGEST_RUPEES
    paise[np.isnan(scaled) | large] = NO_MONEY
    return paise, large, rounded


def first_proof(cells: pa.Array, *, small: bool) -> tuple[int, Mark] | None:
    """The first cell that only one decimal mark can read. `small` numbers, such as rates, never have thousands."""
    codes, shapes = arrays.shapes(_with_ascii_digits(cells))
    for code, shape in enumerate(shapes):
        point, comma = read_figure(shape, "."), read_figure(shape, ",")
        if point and comma and small and point.value != comma.value:
            point, comma = (point, None) if abs(point.value) < abs(comma.value) else (None, comma)
        if (point is None) != (comma is None):
            return int(np.argmax(codes == code)), "." if point else ","
    return None


def _with_ascii_digits(cells: pa.Array) -> pa.Array:
    _, data = arrays.to_bytes(cells)
    if (data == 0xA5).any():
        for digit, devanagari in enumerate("०१२३४५६७८९"):
            cells = pc.replace_substring(cells, devanagari, str(digit))
    return cells


def _digits_alone(cells: pa.Array, codes: NDArray[np.int32], shapes: list[str]) -> pa.Array:
    _, data = arrays.to_bytes(cells)
    counts = np.array([shape.count("9") + shape.count("0") for shape in shapes], np.int32)
    return arrays.from_bytes(np.concatenate(([0], np.cumsum(counts[codes]))), data[arrays.is_digit(data)])


@lru_cache(maxsize=20_000)
def _read_shape(shape: str, mark: Mark | None) -> tuple[int, float, int, bool]:
    """What kind of cell it is, what to divide its digits by, its side and whether it is a per cent."""
    if says_nothing(shape):
        return _BLANK, 1, 0, False
    figure = read_figure(shape, mark or ".")
    if figure is None or (mark is None and figure != read_figure(shape, ",")):
        return _BAD, 1, 0, False
    if figure.nil:
        return _DASH if is_dash(shape) else _NIL, 1, 0, False
    text = tidy(shape).lower()
    unusual = any(f"{digit}e" in text for digit in "09.") or sum(map(str.isdigit, text)) != sum(map(shape.count, "09"))
    scale = 1 if unusual else 10.0 ** -int(figure.value.as_tuple().exponent)
    return _ONE_BY_ONE if unusual else _GOOD, -scale if figure.value.is_signed() else scale, figure.side, figure.percent
