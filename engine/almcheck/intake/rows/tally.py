"""Counts what became of a file's rows, so that every row read is shown to be used, left out or refused.

`selection` makes a `RowCount` for each block. The reader adds them up in file order, and `intake.summary` reports them.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.batch import NO_MONEY, Batch
from almcheck.intake.cells.ids import mangled
from almcheck.intake.doubts import NAMED, Listed, Sample
from almcheck.intake.parsed import Parsed
from almcheck.intake.parsing import Parser
from almcheck.intake.rows.line_kinds import LineKind
from almcheck.intake.rows.lookalikes import TableEnds
from almcheck.intake.rows.outline import Integers, Outline
from almcheck.intake.shown import marked_rows
from almcheck.model.columns import HOME_CURRENCY

# Of the rows left out for one reason, so many are listed in the report.
MOST_LISTED = 1_000
# So many different lines of text are kept to be examined.
MOST_TEXTS = 20_000
# No rupee rate is as low as 0.4%, and few are as high as 40%. So a smaller figure was probably written as a fraction.
_TINY_RATE = 0.4
_KINDS_OF_LINE = {kind.value for kind in LineKind}


class TextLine(NamedTuple):
    """A line that was left out as text."""

    label: str
    kind: LineKind
    may_be_wrapped: bool


@dataclass
class RowCount:
    """Amounts are in paise."""

    read: int = 0
    used: int = 0
    # The rows that were refused.
    bad: int = 0
    # The sum of the used rows' main column of money.
    total: int = 0
    # The largest sum of any column of money, signs aside. It shows whether sums could overflow.
    gross: float = 0
    # By reason: how many rows were left out, and their amount, which is None if it is not known.
    left_out: dict[str, tuple[int, int | None]] = field(default_factory=dict)
    # By reason: the first of those rows.
    listed: dict[str, list[Listed]] = field(default_factory=dict)
    # Sentences on how cells were read. The dict serves as a set that keeps its order.
    readings: dict[str, None] = field(default_factory=dict)
    # Used rows that need a look, by the kind of doubt that they raise. Those with tiny rates go by their column's name.
    samples: dict[str, Sample] = field(default_factory=dict)
    # By column: the largest rate that was written without a % sign.
    largest_rates: dict[str, float] = field(default_factory=dict)
    # The values under `where` that some row has, each with its column's position.
    filter_values: set[tuple[int, str]] = field(default_factory=set)
    currencies: set[str] = field(default_factory=set)
    # The rows at which each line of text stands, in an array for each block.
    texts: dict[TextLine, list[Integers]] = field(default_factory=dict)
    outline: Outline = field(default_factory=Outline)
    table_ends: TableEnds = field(default_factory=TableEnds)

    def leave_out(self, reason: str, rows: int, amount: int | None, listed: Sequence[Listed] = ()) -> None:
        if not rows:
            return
        rows_before, amount_before = self.left_out.get(reason, (0, None))
        known = [paise for paise in (amount_before, amount) if paise is not None]
        total = sum(known) if known else None
        # What a filter leaves out are accounts, so if any of their amounts is unknown, their sum is unknown. A line of
        # print that has no amount takes nothing from the sum of the others.
        if rows_before and len(known) < 2 and reason not in _KINDS_OF_LINE:
            total = None
        self.left_out[reason] = (rows_before + rows, total)
        if listed:
            self.listed[reason] = sorted([*self.listed.get(reason, ()), *listed])[:MOST_LISTED]

    def use(self, parser: Parser, parsed: Parsed, used: Mask) -> Batch:
        """Gives the used rows of a block as a batch, and notes their sums and those of them that need a look."""
        batch = parsed.batch if used.all() else parsed.batch.take(np.flatnonzero(used))
        self.used = len(batch)
        self.readings = dict.fromkeys(parsed.readings)
        for name, paise in batch.money.items():
            has_blanks = paise.min(initial=0) == NO_MONEY
            given = paise[paise != NO_MONEY] if has_blanks else paise
            self.gross = max(self.gross, float(np.abs(given).sum(dtype=np.float64)))
            if parser.main and name == parser.main.name:
                self.total = int(given.sum())
        self._note_doubtful_rows(parser, parsed, used, batch)
        if len(batch) and (currencies := batch.labels.get("currency")):
            self.currencies = {name or HOME_CURRENCY for name in currencies.names}
        return batch

    def _note_doubtful_rows(self, parser: Parser, parsed: Parsed, used: Mask, batch: Batch) -> None:
        doubtful = {kind: np.flatnonzero(rows[used]) for kind, rows in marked_rows(parsed).items()}
        for column in parser.columns:
            if column.kind != "rate" or column.name not in parser.layout.positions:
                continue
            rates = batch.numbers[column.name]
            # A rate that is written with a % sign is not in doubt.
            has_sign = parsed.per_cent_signs.get(column.name)
            if has_sign is not None:
                rates = np.where(has_sign[used], np.nan, rates)
            doubtful[column.name] = _tiny_rates(rates, batch)
            self.largest_rates[column.name] = float(np.fmax.reduce(rates, initial=0))
        if batch.ids is not None:
            doubtful["mangled_ids"] = mangled(batch.ids)
        if parsed.cells.short is not None:
            doubtful["short_rows"] = np.flatnonzero(parsed.cells.short[used])
        self.samples = {name: batch.sample(places) for name, places in doubtful.items() if len(places)}

    def extend(self, later: "RowCount") -> None:
        """Adds the count of the next block."""
        self.read += later.read
        self.used += later.used
        self.bad += later.bad
        self.total += later.total
        self.gross += later.gross
        for reason, (rows, amount) in later.left_out.items():
            self.leave_out(reason, rows, amount, later.listed.get(reason, ()))
        self.readings |= later.readings
        for name, more in later.samples.items():
            sample = self.samples.get(name, Sample())
            self.samples[name] = Sample(sample.rows + more.rows, [*sample.accounts, *more.accounts][:NAMED])
        for name, rate in later.largest_rates.items():
            self.largest_rates[name] = max(rate, self.largest_rates.get(name, 0))
        self.filter_values |= later.filter_values
        self.currencies |= later.currencies
        for text, rows_with_it in later.texts.items():
            if text in self.texts or len(self.texts) <= MOST_TEXTS:
                self.texts.setdefault(text, []).extend(rows_with_it)
        self.outline.extend(later.outline)
        self.table_ends.extend(later.table_ends)


def _tiny_rates(rates: np.ndarray, batch: Batch) -> Indices:
    """The rows whose rate is too low to be in per cent. A spread, or a rate in another currency, may really be so."""
    places = np.flatnonzero((rates > 0) & (rates < _TINY_RATE))
    if len(places) and (currencies := batch.labels.get("currency")):
        places = places[currencies.among(["", HOME_CURRENCY])[places]]
    if len(places) and (curves := batch.labels.get("curve")):
        spreads = [name for name in curves.names if name.lower().startswith("spread")]
        places = places[~curves.among(spreads)[places]]
    return places
