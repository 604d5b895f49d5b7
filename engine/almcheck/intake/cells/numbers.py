"""Reads columns of numbers, and turns them into exact paise.

A column of plain numbers is read by Arrow. In any other, cells that differ only in their digits have one shape:
`(1,250.75)` and `(7,300.45)` are both `(9,999.99)`. Each shape is read once, which shows that the digits of such a
cell, 125075, are to be divided by -100.
"""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import NamedTuple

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
# The kinds of cell. A dash and a nil are both zero. A cell such as 1.2E+5 cannot be read by its shape.
_GOOD, _BLANK, _DASH, _NIL, _BAD, _ONE_BY_ONE = range(6)
# A float may be wrong by this share of its size.
_FLOAT_ERROR = 1e-15
_NEARLY_HALF_A_PAISA = 0.4999
# In UTF-8, every Devanagari digit has this byte.
_DEVANAGARI_BYTE = 0xA5


@dataclass
class Numbers:
    """`values` is NaN for a blank or bad cell. The other arrays are None where the column is plain numbers."""

    cells: pa.Array
    values: NDArray[np.float64]
    mark: Mark = "."
    bad: Mask | None = None
    dash: Mask | None = None
    percent: Mask | None = None
    # 1 for a cell marked Dr, -1 for Cr, and 0 for neither.
    sides: NDArray[np.float64] | None = None


class _Shape(NamedTuple):
    """What all the cells of one shape have in common."""

    kind: int
    # What their digits are divided by. It carries the sign.
    divisor: float = 1
    side: int = 0
    is_per_cent: bool = False


def read_numbers(cells: pa.Array, decimal_mark: Callable[[], Mark | None]) -> Numbers:
    """`decimal_mark` is asked only if it matters. If it gives None, cells that need it are bad."""
    _, data = arrays.to_bytes(cells)
    # The bytes of a comma and a point differ in one bit, so one comparison finds both.
    has_comma_or_point = ((data | 2) == ord(".")).any()
    mark = decimal_mark() if has_comma_or_point else "."
    plain = arrays.cast(cells, pa.float64(), np.float64, np.nan) if mark == "." else None
    if plain is not None and np.count_nonzero(np.isfinite(plain)) == np.count_nonzero(~arrays.is_empty(cells)):
        return Numbers(cells, plain)
    return _read_by_shape(_with_ascii_digits(cells), mark)


def to_paise(
    numbers: Numbers, factors: list[Decimal], which: NDArray[np.integer] | None
) -> tuple[NDArray[np.int64], Mask, bool]:
    """Multiplies row i by `factors[which[i]]`, or every row by the first factor if `which` is None.

    Gives the paise, rounded half up; the rows that are too large; and whether any row had to be rounded.
    """
    float_factors = np.array([float(factor) for factor in factors])
    with np.errstate(over="ignore", invalid="ignore"):
        scaled = numbers.values * (float_factors[0] if which is None else float_factors[which])
        nearest = np.rint(scaled)
        size = np.abs(scaled)
        distance = np.abs(scaled - nearest)
        # Floating point settles a row only if its error cannot reach half a paisa.
        unsure = np.flatnonzero(distance + size * _FLOAT_ERROR > _NEARLY_HALF_A_PAISA)
        # Twice the limit. Rows near the limit are unsure, and are held to it exactly below.
        too_large = size > 200 * LARGEST_RUPEES
        rounded = bool((distance > 1e-6 + size * _FLOAT_ERROR).any())
        paise = nearest.astype(np.int64)

    unsure = unsure[~too_large[unsure]]
    for row, text in zip(unsure.tolist(), arrays.take(numbers.cells, unsure).to_pylist(), strict=True):
        figure = None if numbers.bad is None else read_figure(text, numbers.mark)
        value = figure.value if figure else Decimal(text)
        factor = factors[0 if which is None else which[row]]
        paise[row] = int(_EXACT.to_integral_value(_EXACT.multiply(value, factor)))
        too_large[row] = abs(paise[row]) > 100 * LARGEST_RUPEES
    paise[np.isnan(scaled) | too_large] = NO_MONEY
    return paise, too_large, rounded


def first_proof(cells: pa.Array, *, small: bool) -> tuple[int, Mark] | None:
    """The index of the first cell that only one decimal mark can read, and that mark.

    `small` numbers, such as rates, never have thousands, so 8,125 proves the comma among them.
    """
    codes, shapes = arrays.shapes(_with_ascii_digits(cells))
    for code, shape in enumerate(shapes):
        if mark := _mark_proven_by(shape, small):
            return int(np.argmax(codes == code)), mark
    return None


def _mark_proven_by(shape: str, small: bool) -> Mark | None:
    with_point = read_figure(shape, ".")
    with_comma = read_figure(shape, ",")
    if with_point is None:
        return None if with_comma is None else ","
    if with_comma is None:
        return "."
    if small and with_point.value != with_comma.value:
        return "." if abs(with_point.value) < abs(with_comma.value) else ","
    return None


def _read_by_shape(cells: pa.Array, mark: Mark | None) -> Numbers:
    codes, shapes = arrays.shapes(cells)
    kinds, divisors, sides, per_cents = np.array([_read_shape(shape, mark) for shape in shapes]).reshape(-1, 4).T
    kind = kinds.astype(np.int8)[codes]
    digits = arrays.cast(_digits_alone(cells, codes, shapes), pa.float64(), np.float64, 0)
    assert digits is not None
    zero_or_blank = np.where((kind == _DASH) | (kind == _NIL), 0, np.nan)
    values = np.where(kind == _GOOD, digits / divisors[codes], zero_or_blank)

    for row in np.flatnonzero(kind == _ONE_BY_ONE).tolist():
        figure = read_figure(arrays.cell(cells, row), mark or ".")
        values[row] = float(figure.value) if figure else np.nan
        kind[row] = _GOOD if figure else _BAD
    return Numbers(
        cells,
        values,
        mark or ".",
        bad=kind == _BAD,
        dash=kind == _DASH,
        percent=per_cents.astype(np.bool_)[codes],
        sides=sides[codes] if sides.any() else None,
    )


def _with_ascii_digits(cells: pa.Array) -> pa.Array:
    _, data = arrays.to_bytes(cells)
    if (data == _DEVANAGARI_BYTE).any():
        for digit, devanagari in enumerate("०१२३४५६७८९"):
            cells = pc.replace_substring(cells, devanagari, str(digit))
    return cells


def _digits_alone(cells: pa.Array, codes: NDArray[np.int32], shapes: list[str]) -> pa.Array:
    _, data = arrays.to_bytes(cells)
    counts = np.array([_count_of_digits(shape) for shape in shapes], np.int32)
    return arrays.from_bytes(np.concatenate(([0], np.cumsum(counts[codes]))), data[arrays.is_digit(data)])


def _count_of_digits(shape: str) -> int:
    return shape.count("9") + shape.count("0")


@lru_cache(maxsize=20_000)
def _read_shape(shape: str, mark: Mark | None) -> _Shape:
    if says_nothing(shape):
        return _Shape(_BLANK)
    figure = read_figure(shape, mark or ".")
    if figure is None or (mark is None and figure != read_figure(shape, ",")):
        return _Shape(_BAD)
    if figure.nil:
        return _Shape(_DASH if is_dash(shape) else _NIL)

    sign = -1 if figure.value.is_signed() else 1
    text = tidy(shape).lower()
    has_exponent = any(ending in text for ending in ("0e", "9e", ".e"))
    has_other_digits = sum(map(str.isdigit, text)) != _count_of_digits(shape)
    if has_exponent or has_other_digits:
        return _Shape(_ONE_BY_ONE, sign, figure.side, figure.percent)
    decimals = -int(figure.value.as_tuple().exponent)
    return _Shape(_GOOD, sign * 10.0**decimals, figure.side, figure.percent)
