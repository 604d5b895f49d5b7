"""What became of a file's rows. Each block has a tally, and they are added in order."""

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
from almcheck.intake.rows.lookalikes import Opening
from almcheck.intake.rows.outline import Outline, Whole
from almcheck.intake.shown import marked_rows
from almcheck.model.columns import HOME_CURRENCY

MOST_LISTED, MOST_TEXTS = 1_000, 20_000
# No rupee rate is as low as this many per cent, and few are as high as this fraction.
_TINY_RATE = 0.4
_LINES = {line.value for line in LineKind}


class Text(NamedTuple):
    """A line with no amount."""

    label: str
    line: LineKind
    may_wrap: bool


@dataclass
class RowCount:
    """Amounts are paise of the main money column; one that is left out is None if some cell could not be read."""

    read: int = 0
    used: int = 0
    bad: int = 0
    total: int = 0
    gross: float = 0
    left_out: dict[str, tuple[int, int | None]] = field(default_factory=dict)
    readings: dict[str, None] = field(default_factory=dict)
    # By the kind of doubt that they raise, or for rates that are tiny, by their column.
    samples: dict[str, Sample] = field(default_factory=dict)
    largest_rates: dict[str, float] = field(default_factory=dict)
    filter_values: set[tuple[int, str]] = field(default_factory=set)
    currencies: set[str] = field(default_factory=set)
    listed: dict[str, list[Listed]] = field(default_factory=dict)
    # The rows at which each line of text stands.
    texts: dict[Text, list[Whole]] = field(default_factory=dict)
    outline: Outline = field(default_factory=Outline)
    opening: Opening = field(default_factory=Opening)

    def leave_out(self, reason: str, rows: int, amount: int | None, listed: Sequence[Listed] = ()) -> None:
        if not rows:
            return
        before, so_far = self.left_out.get(reason, (0, None))
        # Lines of print often have no amount, which takes nothing from the others'.
        if before and reason not in _LINES and None in (amount, so_far):
            amount = so_far = None
        self.left_out[reason] = (before + rows, so_far if amount is None else amount + (so_far or 0))
        if listed:
            self.listed[reason] = sorted([*self.listed.get(reason, ()), *listed])[:MOST_LISTED]

    def use(self, parser: Parser, parsed: Parsed, used: Mask) -> Batch:
        """The rows of a block that are used. Their sums are noted, and those that need a look."""
        batch = parsed.batch if used.all() else parsed.batch.take(np.flatnonzero(used))
        self.used, self.readings = len(batch), dict.fromkeys(parsed.readings)
        for name, paise in batch.money.items():
            given = paise if paise.min(initial=0) != NO_MONEY else paise[paise != NO_MONEY]
            self.gross = max(self.gross, float(np.abs(given).sum(dtype=np.float64)))
            if parser.main and name == parser.main.name:
                self.total = int(given.sum())
        odd = {kind: np.flatnonzero(rows[used]) for kind, rows in marked_rows(parsed).items()}
        for name in (one.name for one in parser.columns if one.kind == "rate" and one.name in parser.layout.positions):
            rates, signed = batch.numbers[name], parsed.per_cent_signs.get(name)
            bare = rates if signed is None else np.where(signed[used], np.nan, rates)
            odd[name], self.largest_rates[name] = _tiny(bare, batch), float(np.fmax.reduce(bare, initial=0))
        if batch.ids is not None:
            odd["mangled_ids"] = mangled(batch.ids)
        if parsed.cells.short is not None:
            odd["short_rows"] = np.flatnonzero(parsed.cells.short[used])
        self.samples = {name: batch.sample(at) for name, at in odd.items() if len(at)}
        if len(batch) and (currencies := batch.labels.get("currency")):
            self.currencies = {name or HOME_CURRENCY for name in currencies.names}
        return batch

    def extend(self, later: "RowCount") -> None:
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
        for text, places in later.texts.items():
            if text in self.texts or len(self.texts) <= MOST_TEXTS:
                self.texts.setdefault(text, []).extend(places)
        self.outline.extend(later.outline)
        self.opening.extend(later.opening)


def _tiny(rates: np.ndarray, batch: Batch) -> Indices:
    """A spread, or a rate in another currency, may really be so low."""
    at = np.flatnonzero((rates > 0) & (rates < _TINY_RATE))
    if len(at) and (currencies := batch.labels.get("currency")):
        at = at[currencies.among(["", HOME_CURRENCY])[at]]
    if len(at) and (curves := batch.labels.get("curve")):
        at = at[~curves.among([name for name in curves.names if name.lower().startswith("spread")])[at]]
    return at
