"""Reads the address of a statement's cell, as --cell takes it, and tells which amounts belong to that cell.

    liquidity.inflows.14d      all inflows in the bucket 14d
    liquidity.gap.to_14d       inflows less outflows, in every bucket up to 14d
    rate.USD.assets.total      all assets in dollars, in every bucket

`cell` explains such a cell, and `accounts` lists its accounts for the page.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from almcheck.intake.batch import Batch, Labels
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.slotting import Slice
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.measures.currencies import balance_sheet, currency_groups
from almcheck.measures.statements import SIDE_NAMES, leaves
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message, RulebookWords, sentences
from almcheck.model.refusal import Fault, Refusal, suggest
from almcheck.model.results.statements import ALL, RESIDUAL
from almcheck.rulebook.forms import LIQUIDITY, RATE, Side

# In the place of a bucket: every bucket, and the prefix for every bucket up to one.
EVERY_BUCKET = "total"
UP_TO = "to_"
_GAP = "gap"
_SHORT_NAMES = {"liquidity": LIQUIDITY, "rate": RATE, "rates": RATE}
_SEPARATOR = re.compile(r"\s*[./:,]\s*")
# A statement, a line and a bucket.
_FEWEST_PARTS = 3
_SIDE_TOTALS = {
    "assets": Message("Total assets"),
    "liabilities": Message("Total liabilities"),
    "inflows": Message("Total inflows"),
    "outflows": Message("Total outflows"),
}

# The lines that make up a row, by side and id. Each counts as 1, or as -1 if it is a liability in a gap.
Signs = dict[tuple[Side, str], int]


class _StatementRow(NamedTuple):
    """A row that can be asked for: a line, a side's total or the gap."""

    label: str
    signs: Signs


@dataclass(frozen=True)
class Address:
    """One cell. `bucket` is as it was written: a bucket's id, `to_` and an id, or `total`."""

    ladder: Ladder
    currency: str
    label: str
    signs: Signs
    bucket: str

    @cached_property
    def buckets(self) -> list[str]:
        """The ids of all the buckets that it covers."""
        ids = list(self.ladder.ids)
        last = self.bucket.removeprefix(UP_TO)
        if last == EVERY_BUCKET:
            return ids
        if last == self.bucket:
            return [last]
        return ids[: ids.index(last) + 1]

    def currencies(self, context: RunContext, tally: Tally) -> list[str]:
        """The currencies that it covers. Small ones share the residual statement."""
        statement_of = currency_groups(balance_sheet(context, tally)).statement
        return [name for name, statement in statement_of.items() if self.currency in (ALL, name, statement)]

    def sign(self, cell: LadderCell) -> int:
        """How an amount of the tally counts in it: 1, -1, or 0 if it lies outside."""
        inside = cell.statement == self.ladder.id and cell.bucket in self.buckets
        return self.signs.get((cell.side, cell.line), 0) if inside else 0


def address_of(context: RunContext, written: str) -> Address:
    """Raises Refusal, with the nearest name, if the rulebook has no such cell."""
    parts = _SEPARATOR.split(written.strip().lower().removeprefix("statements."))
    if len(parts) < _FEWEST_PARTS:
        raise Refusal(Fault("--cell", Message("does not name a cell"), _how_to_write(context), value=written))
    statement, *middle, bucket = parts
    statement = _SHORT_NAMES.get(statement, statement)
    _require(statement, context.rulebook.form, Message("is not a statement of this rulebook"))
    ladder = context.ladders[statement]
    currency = ALL
    if len(middle) > 1 and middle[0].upper() in (ALL, RESIDUAL, HOME_CURRENCY, *context.settings.fx):
        currency = middle.pop(0).upper()
    row = _row_named(ladder, ".".join(middle))
    if bucket.removeprefix(UP_TO) not in ladder.ids:
        _require(bucket, [*ladder.ids, EVERY_BUCKET], Message("is not a bucket of this statement"))
    return Address(ladder, currency, row.label, row.signs, bucket)


def amounts_by_row(address: Address, batch: Batch, slices: Sequence[Slice]) -> Iterator[tuple[str, Paise, Labels]]:
    """For each currency, what every row of a batch puts in the cell, and under which rule."""
    by_currency: dict[str, list[Slice]] = defaultdict(list)
    for part in slices:
        if address.sign(part.cell):
            by_currency[part.cell.facts.word("currency")].append(part)
    for currency, parts in by_currency.items():
        amounts = np.zeros(len(batch), np.int64)
        rule_index = np.zeros(len(batch), np.int32)
        # Backwards, so that a row that has several rules is left with its first.
        for index, part in reversed(list(enumerate(parts))):
            amounts[part.at] += address.sign(part.cell) * part.amounts
            rule_index[part.at[part.amounts != 0]] = index
        yield currency, amounts, Labels(rule_index, tuple(part.cell.rule for part in parts))


def _require(word: str, known: Collection[str], problem: Message) -> None:
    if word not in known:
        raise Refusal(Fault("--cell", problem, suggest(word, known), value=word))


def _how_to_write(context: RunContext) -> str:
    ladder = context.ladders[RATE]
    for_statement = Message(
        "Write statement.line.bucket, as in {example}; the bucket may be {total}.",
        example=f"{ladder.id}.assets.{ladder.ids[0]}",
        total=EVERY_BUCKET,
    )
    if not context.worksheets:
        return for_statement
    sheets = ", ".join(sheet.id for sheet in context.worksheets)
    return sentences(for_statement, Message("Or write worksheet.line, the worksheets being {sheets}.", sheets=sheets))


def _row_named(ladder: Ladder, name: str) -> _StatementRow:
    """A line may be named with its side, as in inflows.cash. It must be, if both sides have a line of that id."""
    rows = _rows(ladder)
    if name in rows:
        return rows[name]
    without_side = {full_name: full_name.rpartition(".")[2] for full_name in rows}
    uses = Counter(without_side.values())
    by_shortest_name = {}
    for full_name, short_name in without_side.items():
        by_shortest_name[short_name if uses[short_name] == 1 else full_name] = rows[full_name]
    _require(name, by_shortest_name, Message("is not a line or a side of this statement"))
    return by_shortest_name[name]


def _rows(ladder: Ladder) -> dict[str, _StatementRow]:
    """Every row of a statement, by its full name."""
    gap: Signs = {}
    rows = {_GAP: _StatementRow(Message("The gap"), gap)}
    for side, side_name in SIDE_NAMES[ladder.id].items():
        lines = ladder.form.lines(side)
        rows[side_name] = _StatementRow(_SIDE_TOTALS[side_name], {(side, line.id): 1 for line in lines})
        for line in lines:
            gap[side, line.id] = 1 if side == "asset" else -1
            signs = {(side, leaf): 1 for leaf in leaves(ladder.form, side, line)}
            rows[f"{side_name}.{line.id}"] = _StatementRow(RulebookWords(line.label), signs)
    return rows
