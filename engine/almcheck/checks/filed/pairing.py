"""Sets each line of a return beside the recomputed amounts that belong on it. `review` calls it.

The recomputed amounts come as cells, each of one rule, line and bucket. Every cell goes to the deepest row of the
return that can hold it, or else to the side's total.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.filed.names import words
from almcheck.intake.filed.statement import FiledStatement, StatementRow
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell
from almcheck.model.messages import Message
from almcheck.rulebook.forms import Side

# Paise, for each of the return's buckets.
Vector = NDArray[np.int64]
# Recomputed paise.
Cells = Mapping[LadderCell, int]
# The row of the return on which each cell belongs.
_Placing = dict[LadderCell, StatementRow]


@dataclass(eq=False)
class Pair:
    """A row, less the rows beneath it that are paired by themselves. `slack` is what its rounding can explain."""

    statement: FiledStatement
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


class Pairing(NamedTuple):
    """`note` says where the return keeps projected interest, if not where the form does."""

    pairs: list[Pair]
    note: Message | None


def whole_side(filed: FiledStatement, side: Side, cells: Cells) -> Pair:
    return _pair(filed, side, filed.sides[side], [], filed.total_label(side), cells)


def paired(context: RunContext, filed: FiledStatement, side: Side, cells: Cells) -> Pairing:
    """Every cell of the side is in exactly one pair. Interest is placed wherever that leaves the least difference."""
    own = {cell: paise for cell, paise in cells.items() if cell.side == side}
    pairings = [
        Pairing(list(_pairs(filed, side, filed.sides[side], own, placing)), note)
        for placing, note in _placings(context, filed, side, own)
    ]
    return min(pairings, key=_unexplained)


def _unexplained(pairing: Pairing) -> int:
    return sum(int(np.abs(pair.difference)[pair.differs].sum()) for pair in pairing.pairs)


def _placings(
    context: RunContext, filed: FiledStatement, side: Side, cells: Cells
) -> Iterator[tuple[_Placing, Message | None]]:
    """Lenders show interest where the form does, with its principal, or on some line that speaks of interest."""
    rows = [(depth, row) for depth, row in filed.sides[side].walk() if row.known_as]
    as_on_the_form = {cell: _row_for(cell, cell.line, filed, rows) for cell in cells}
    yield as_on_the_form, None
    interest = [cell for cell in cells if cell.interest]
    if not interest:
        return
    with_principal = {}
    for cell in interest:
        line = context.rulebook.rule[cell.rule].line or filed.ladder.form.line_of(cell.facts.word("head"), side)
        with_principal[cell] = _row_for(cell, line, filed, rows)
    label = filed.side_label(side)
    note = Message(
        "The return's {side} agree best with projected interest counted on the line of its principal.", side=label
    )
    yield as_on_the_form | with_principal, note
    by_name = {row.name: row for _, row in rows if _speaks_of_interest(row)}
    for name, row in by_name.items():
        note = Message(
            "The return's {side} agree best with projected interest counted on “{line}”.", side=label, line=name
        )
        yield as_on_the_form | dict.fromkeys(interest, row), note


def _speaks_of_interest(row: StatementRow) -> bool:
    """In its own name, or in that of a row beneath it that matches no line."""
    unmatched = [part for part in row.beneath() if not part.known_as]
    return any("interest" in words(named.name) for named in [row, *unmatched])


def _row_for(
    cell: LadderCell, line: str | None, filed: FiledStatement, rows: list[tuple[int, StatementRow]]
) -> StatementRow:
    """The deepest of `rows` that can hold a cell of this `line`.

    At one depth, its head's row comes before a line's, then the narrower row, then the earlier. But if a rule has moved
    the cell off its head's usual line, a row of the very line to which it was moved comes before all others.
    """
    head = cell.facts.word("head")
    is_moved = line != filed.ladder.form.line_of(head, cell.side)
    is_interest_apart = cell.interest and line == cell.line
    ranks = {}
    for depth, row in rows:
        known = row.known_as
        if known and (line in known.lines or (known.head == head and not is_interest_apart)):
            ranks[row] = (is_moved and known.lines == {line}, depth, bool(known.head), -len(known.lines), -row.number)
    return max(ranks, key=lambda row: ranks[row], default=filed.sides[cell.side])


def _pairs(
    filed: FiledStatement, side: Side, row: StatementRow, cells: Cells, placing: _Placing, parent: str = ""
) -> Iterator[Pair]:
    """Those of the rows beneath `row`, and then its own."""
    beneath = list(_nearest_matched(row))
    for part in beneath:
        yield from _pairs(filed, side, part, cells, placing, row.name if row.known_as else "")
    if row.known_as:
        label = f"{row.name} ({parent})" if parent else row.name
        if beneath:
            label = Message("{line}, apart from its matched lines", line=label)
    elif beneath:
        label = Message("The remaining lines of {side}", side=filed.side_label(side))
    else:
        label = filed.total_label(side)
    own = {cell: paise for cell, paise in cells.items() if placing[cell] is row}
    yield _pair(filed, side, row, beneath, label, own)


def _nearest_matched(row: StatementRow) -> Iterator[StatementRow]:
    for part in row.parts:
        if part.known_as:
            yield part
        else:
            yield from _nearest_matched(part)


def _pair(
    filed: FiledStatement, side: Side, row: StatementRow, less: list[StatementRow], label: str, cells: Cells
) -> Pair:
    roundings = np.array(filed.roundings(row), np.int64)
    for part in less:
        if row.is_blank:
            # The row is the sum of its parts, so a part that is taken off takes its rounding with it.
            roundings -= filed.roundings(part)
        else:
            roundings += filed.roundings(part)
    slack = np.maximum(roundings, 1) * filed.last_digit // 2
    amounts = np.array(filed.by_bucket(row.less(less)), np.int64)
    own = {cell: paise for cell, paise in cells.items() if cell.side == side and cell.bucket in filed.places}
    return Pair(filed, label, side, amounts, slack, own)
