"""Sets each line of a return beside the recomputed cells that belong on it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from almcheck.checks.filed.names import words
from almcheck.checks.filed.outline import Item
from almcheck.checks.filed.statement import Filed
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell
from almcheck.rulebook.forms import Side

# Paise, for each of the return's buckets.
Vector = NDArray[np.int64]


@dataclass(eq=False)
class Pair:
    """A row, less the rows beneath it that are paired by themselves. `slack` is what its rounding can explain."""

    statement: Filed
    label: str
    side: Side
    filed: Vector
    slack: Vector
    cells: dict[LadderCell, int]

    @cached_property
    def recomputed(self) -> Vector:
        return self.by_bucket(self.cells)

    def by_bucket(self, cells: Iterable[LadderCell]) -> Vector:
        amounts = np.zeros_like(self.filed)
        for cell in cells:
            amounts[self.statement.places[cell.bucket]] += self.cells[cell]
        return amounts

    @property
    def difference(self) -> Vector:
        return self.filed - self.recomputed

    @property
    def differs(self) -> NDArray[np.bool_]:
        return np.abs(self.difference) > self.slack


def whole_side(filed: Filed, side: Side, cells: Mapping[LadderCell, int]) -> Pair:
    return _pair(filed, side, filed.sides[side], [], f"Total {filed.side_names[side]}", cells)


def paired(
    context: RunContext, filed: Filed, side: Side, cells: Mapping[LadderCell, int]
) -> tuple[list[Pair], str | None]:
    """Every cell of the side is in exactly one pair. Also says where the return keeps interest, if not apart."""
    total, name = filed.sides[side], filed.side_names[side]
    own = {cell: paise for cell, paise in cells.items() if cell.side == side}
    rows = [(level, item) for level, item in total.walk() if item.target]

    def row_of(cell: LadderCell, line: str | None) -> Item:
        """The deepest row that can hold it. A head's row comes first, unless a rule has moved it off its own line."""
        head = cell.facts.word("head")
        moved = line != filed.ladder.form.line_of(head, side)
        fits = [
            (moved and target.lines == {line}, level, bool(target.head), -len(target.lines), -item.row, item)
            for level, item in rows
            if (target := item.target)
            and (line in target.lines or (target.head == head and not (cell.interest and line == cell.line)))
        ]
        return max(fits, key=lambda fit: fit[:-1])[-1] if fits else total

    def principal_line(cell: LadderCell) -> str | None:
        return context.rulebook.rule[cell.rule].line or filed.ladder.form.line_of(cell.facts.word("head"), side)

    apart = {cell: row_of(cell, cell.line) for cell in own}
    ways: dict[str | None, dict[LadderCell, Item]] = {None: apart}
    if interest := [cell for cell in own if cell.interest]:
        counted = f"The return's {name} agree best with projected interest counted on"
        with_principal = {cell: row_of(cell, principal_line(cell)) for cell in interest}
        ways[f"{counted} the line of its principal."] = apart | with_principal
        for _, item in rows:
            if any("interest" in words(one.name) for _, one in item.walk() if one is item or not one.target):
                ways[f"{counted} “{item.name}”."] = apart | dict.fromkeys(interest, item)
    attempts = [(list(_pairs(filed, side, total, own, placed)), note) for note, placed in ways.items()]
    return min(attempts, key=lambda one: sum(int(np.abs(pair.difference)[pair.differs].sum()) for pair in one[0]))


def _pairs(
    filed: Filed,
    side: Side,
    item: Item,
    cells: Mapping[LadderCell, int],
    placed: Mapping[LadderCell, Item],
    above: str = "",
) -> Iterator[Pair]:
    beneath, name = list(_matched_beneath(item)), filed.side_names[side]
    for part in beneath:
        yield from _pairs(filed, side, part, cells, placed, item.name if item.target else "")
    if item.target:
        label = f"{item.name} ({above})" if above else item.name
        label += ", apart from its matched lines" if beneath else ""
    else:
        label = f"All {name} on no matched line" if beneath else f"Total {name}"
    yield _pair(filed, side, item, beneath, label, {cell: cells[cell] for cell in cells if placed[cell] is item})


def _matched_beneath(item: Item) -> Iterator[Item]:
    for part in item.parts:
        yield from [part] if part.target else _matched_beneath(part)


def _pair(filed: Filed, side: Side, item: Item, less: list[Item], label: str, cells: Mapping[LadderCell, int]) -> Pair:
    roundings = np.array(filed.roundings(item), np.int64)
    for part in less:
        roundings += np.array(filed.roundings(part)) * (-1 if item.is_blank else 1)
    amounts, slack = filed.by_bucket(item.less(less)), np.maximum(roundings, 1) * filed.last_digit // 2
    own = {cell: paise for cell, paise in cells.items() if cell.side == side and cell.bucket in filed.places}
    return Pair(filed, label, side, np.array(amounts, np.int64), slack, own)
