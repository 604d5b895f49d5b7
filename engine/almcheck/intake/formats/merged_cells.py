"""Merged cells, whose value is stored only at their top left.

A reader marks that cell with `spanning` or `merged`. `unmerged` then repeats its value in the rows below, so that a
branch merged down over ten loans holds for all ten. The repeats are marked, since an amount must count only once.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from almcheck.intake.formats.marks import HIDDEN, REPEATED, HiddenRow, Marked, Marks


class MergedRange(NamedTuple):
    row: int
    column: int
    height: int
    width: int


@dataclass(frozen=True)
class _Tall:
    """A cell merged with those below it."""

    value: Any
    rows: int


def spanning(value: Any, rows: int, columns: int) -> Any:
    """The first cell of a merged range of so many rows and columns."""
    if columns > 1:
        value = Marks(across=columns - 1).on(value)
    return _Tall(value, rows) if rows > 1 else value


def merged(rows: Iterable[list[Any]], ranges: Iterable[MergedRange]) -> Iterator[list[Any]]:
    """Marks the cell that starts each range, for formats that list their ranges apart from their cells."""
    by_row: dict[int, list[MergedRange]] = {}
    for merged_range in ranges:
        by_row.setdefault(merged_range.row, []).append(merged_range)
    for row, cells in enumerate(rows):
        for _, column, height, width in by_row.get(row, ()):
            if column < len(cells) and type(cells[column]) is not _Tall:
                cells[column] = spanning(cells[column], height, width)
        yield cells


def unmerged(rows: Iterable[Sequence[Any]]) -> Iterator[Sequence[Any]]:
    """Repeats each cell that is merged downwards in the rows that it covers. A blank row stays blank."""
    # By column, the cell that covers this row, with its height from the row above.
    above: dict[int, _Tall] = {}
    for row in rows:
        if not above and (not row or _Tall not in map(type, row)):
            yield row
            continue
        cells = HiddenRow(row) if type(row) is HiddenRow else list(row)
        if any(cell != "" for cell in cells):
            _fill_from_above(cells, above)
        above = {column: _Tall(tall.value, tall.rows - 1) for column, tall in above.items() if tall.rows > 2}
        above |= {column: cell for column, cell in enumerate(cells) if type(cell) is _Tall and cell.rows > 1}
        cells[:] = [cell.value if type(cell) is _Tall else cell for cell in cells]
        yield cells


def _fill_from_above(cells: list[Any], above: dict[int, _Tall]) -> None:
    for column, tall in above.items():
        cells += [""] * (column + 1 - len(cells))
        if _without_marks(cells[column]) in ("", _without_marks(tall.value)):
            cells[column] = REPEATED.on(tall.value)
        elif type(cells[column]) is not _Tall:
            # A spreadsheet may keep another value under a merged cell, out of sight.
            cells[column] = HIDDEN.on(cells[column])


def _without_marks(cell: Any) -> Any:
    return cell.value if type(cell) is Marked else cell
