"""Printed totals that are not the sum of the amounts beside them, and are right all the same."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.cells.numbers import read_numbers
from almcheck.intake.rows.outline import Role, Whole
from almcheck.intake.rows.selection import Sifter
from almcheck.intake.rows.totals import Fate, Proof
from almcheck.intake.source import RUPEES_IN
from almcheck.model.notation.amounts import lone_figure

_MOST_TOTALS, _MOST_SECTIONS = 2_000, 12


def of_other_columns(sifter: Sifter, proof: Proof, differing: Indices) -> Mask:
    """Which of some totals add up another column, such as the sums sanctioned. It reads the file again."""
    found = np.zeros(len(differing), np.bool_)
    positions = list(_columns_of_figures(sifter)) if 0 < len(differing) <= _MOST_TOTALS else []
    if not positions:
        return found
    marks, unit = proof.marks, 100 * RUPEES_IN[sifter.parser.unit]
    is_account = proof.among(Fate.UNPROVEN) & (marks["role"] >= Role.NAMELESS)
    for above, own, whole in _sums(sifter, positions, marks["row"], is_account):
        for place, at in enumerate(differing.tolist()):
            # A total with a dash under the amounts has its figure in the other column.
            figure = abs(int(marks["figure"][at]) / unit or own[at])
            runs = np.abs(np.append(above - above[at], [above[at], whole - above[at], whole]))
            found[place] |= bool(figure) and bool(np.isclose(runs, figure, rtol=1e-12, atol=0.005).any())
    return found


def of_some_sections(proof: Proof, at: int, label: str) -> bool:
    """Whether a total such as `Total (A+C)` adds up proven totals that do not stand together."""
    proven = proof.among(Fate.TOTAL)[:at] & (proof.marks["role"][:at] != Role.COUNT)
    sections = proof.marks["figure"][:at][proven][-_MOST_SECTIONS:].tolist()
    parts = label.count("+") + 1
    return parts > 1 and int(proof.marks["figure"][at]) in map(sum, combinations(sections, parts))


def _columns_of_figures(sifter: Sifter) -> Iterator[int]:
    layout, sample = sifter.parser.layout, sifter.sieve.sample
    taken = {*layout.places(sifter.amount or ""), *layout.places("id")}
    for at in range(len(layout.headings)) if sifter.amount else ():
        if at not in taken and 2 * sum(lone_figure(cell) is not None for row in sample for cell in row[at:][:1]) > len(
            sample
        ):
            yield at


def _sums(
    sifter: Sifter, positions: list[int], rows: Whole, is_account: Mask
) -> Iterator[tuple[np.ndarray, np.ndarray, float]]:
    """For each column: the sum of the accounts above each of some rows, the row's own figure, and the sum of all."""
    layout, mark = sifter.parser.layout, sifter.parser.source.decimal_mark or "."
    above, own = np.zeros((2, len(positions), len(rows)))
    so_far = np.zeros(len(positions))
    for block in layout.table.blocks(layout.start):
        within = np.flatnonzero((rows >= block.first) & (rows < block.first + block.size))
        places, columns = rows[within] - block.first, block.cells(positions).columns
        for column, position in enumerate(positions):
            figures = np.nan_to_num(read_numbers(columns[position], lambda: mark).values)
            own[column, within] = figures[places]
            figures[places[~is_account[within]]] = 0
            running = so_far[column] + np.cumsum(figures)
            above[column, within], so_far[column] = running[places] - figures[places], running[-1]
    yield from zip(above, own, so_far.tolist(), strict=True)
