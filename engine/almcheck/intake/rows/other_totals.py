"""Printed totals that are not the sum of the amounts beside them, and are right all the same.

`omissions` asks here before it flags a total. The total may be of another column, or of sections that stand apart.
"""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np

from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.cells.numbers import read_numbers
from almcheck.intake.rows.outline import Integers, Role
from almcheck.intake.rows.selection import RowSelector
from almcheck.intake.rows.totals import Proof, TotalStatus
from almcheck.model.notation.amounts import lone_figure

_MOST_TOTALS = 2_000
_MOST_SECTIONS = 12


class _ColumnSums(NamedTuple):
    """One column's figures. The arrays have an element for each special row."""

    sums_above: np.ndarray
    own_figures: np.ndarray
    whole: float


def of_other_columns(selector: RowSelector, proof: Proof, totals: Indices) -> Mask:
    """Which of some totals add up another column, such as the sums sanctioned. It reads the file again."""
    found = np.zeros(len(totals), np.bool_)
    if not 0 < len(totals) <= _MOST_TOTALS:
        return found
    positions = list(_other_columns_of_figures(selector))
    if not positions:
        return found

    specials = proof.specials
    is_account = proof.has_status(TotalStatus.UNPROVEN) & (specials["role"] >= Role.WITHOUT_ID)
    for column in _add_up(selector, positions, specials["row"], is_account):
        for place, total in enumerate(totals.tolist()):
            # A total with a dash under the amounts has its figure in the other column.
            figure = abs(int(specials["figure"][total]) / selector.paise_per_unit or column.own_figures[total])
            here = column.sums_above[total]
            # Its run may end at any special row, at the top or at the bottom, or be the whole table.
            run_sums = np.abs(np.append(column.sums_above - here, [here, column.whole - here, column.whole]))
            if figure and np.isclose(run_sums, figure, rtol=1e-12, atol=0.005).any():
                found[place] = True
    return found


def of_some_sections(proof: Proof, total: int, label: str) -> bool:
    """Whether a total such as `Total (A+C)` adds up proven totals that do not stand together."""
    parts = label.count("+") + 1
    if parts == 1:
        return False
    earlier = proof.specials[:total]
    is_section_total = proof.has_status(TotalStatus.PROVEN)[:total] & (earlier["role"] != Role.ROW_COUNT)
    sections = earlier["figure"][is_section_total][-_MOST_SECTIONS:].tolist()
    return int(proof.specials["figure"][total]) in map(sum, combinations(sections, parts))


def _other_columns_of_figures(selector: RowSelector) -> Iterator[int]:
    """The columns, besides the amount and the id, in which most of the first accounts have a figure."""
    if not selector.amount:
        return
    layout = selector.parser.layout
    accounts = selector.classifier.first_accounts
    taken = {*layout.places(selector.amount), *layout.places("id")}
    for at in range(len(layout.headings)):
        if at in taken:
            continue
        figures = sum(at < len(cells) and lone_figure(cells[at]) is not None for cells in accounts)
        if 2 * figures > len(accounts):
            yield at


def _add_up(selector: RowSelector, positions: list[int], special_rows: Integers, is_account: Mask) -> list[_ColumnSums]:
    """`is_account` says which of the special rows are to be added with the accounts."""
    layout = selector.parser.layout
    decimal_mark = selector.parser.source.decimal_mark or "."
    sums_above = np.zeros((len(positions), len(special_rows)))
    own_figures = np.zeros_like(sums_above)
    so_far = np.zeros(len(positions))
    for block in layout.table.blocks(layout.start):
        in_block = np.flatnonzero((special_rows >= block.first) & (special_rows < block.first + block.size))
        places = special_rows[in_block] - block.first
        cells = block.cells(positions).columns
        for column, position in enumerate(positions):
            figures = np.nan_to_num(read_numbers(cells[position], lambda: decimal_mark).values)
            own_figures[column, in_block] = figures[places]
            figures[places[~is_account[in_block]]] = 0
            running = so_far[column] + np.cumsum(figures)
            sums_above[column, in_block] = running[places] - figures[places]
            so_far[column] = running[-1]
    return [_ColumnSums(*column) for column in zip(sums_above, own_figures, so_far.tolist(), strict=True)]
