"""What is noted of the rows that are used: their sums, and those that need a look."""

import numpy as np

from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.batch import NO_MONEY, Batch
from almcheck.intake.cells.ids import mangled
from almcheck.intake.doubts import NAMED
from almcheck.intake.parsed import Parsed
from almcheck.intake.parsing import Parser
from almcheck.intake.rows.tally import Sample, Tally
from almcheck.intake.shown import marked_rows
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.results.base import Account

# No rupee rate is as low as this many per cent, and few are as high as this fraction.
_TINY_RATE = 0.4


def observe(parser: Parser, batch: Batch, parsed: Parsed, used: Mask, tally: Tally) -> None:
    for name, paise in batch.money.items():
        given = paise if paise.min(initial=0) != NO_MONEY else paise[paise != NO_MONEY]
        tally.gross = max(tally.gross, float(np.abs(given).sum(dtype=np.float64)))
        if parser.main and name == parser.main.name:
            tally.total = int(given.sum())
    for column in parser.columns:
        if column.kind == "rate" and column.name in parser.layout.positions:
            rates, signed = batch.numbers[column.name], parsed.per_cent_signs.get(column.name)
            bare = rates if signed is None else np.where(signed[used], np.nan, rates)
            if len(at := _tiny(bare, batch)):
                tally.tiny_rates[column.name] = Sample(len(at), accounts(batch, at))
            tally.largest_rates[column.name] = float(np.fmax.reduce(bare, initial=0))
    if batch.ids is not None and len(at := mangled(batch.ids)):
        tally.samples["mangled_ids"] = Sample(len(at), accounts(batch, at))
    if parsed.cells.short is not None and len(at := np.flatnonzero(parsed.cells.short[used])):
        tally.samples["short_rows"] = Sample(len(at), accounts(batch, at))
    for kind, rows in marked_rows(parsed, parser.layout).items():
        if len(at := np.flatnonzero(rows[used])):
            tally.samples[kind] = Sample(len(at), accounts(batch, at))
    if len(batch) and (currencies := batch.labels.get("currency")):
        tally.currencies = {name or HOME_CURRENCY for name in currencies.names}


def _tiny(rates: np.ndarray, batch: Batch) -> Indices:
    """A spread, or a rate in another currency, may really be so low."""
    at = np.flatnonzero((rates > 0) & (rates < _TINY_RATE))
    if len(at) and (currencies := batch.labels.get("currency")):
        at = at[currencies.among(["", HOME_CURRENCY])[at]]
    if len(at) and (curves := batch.labels.get("curve")):
        at = at[~curves.among([name for name in curves.names if name.lower().startswith("spread")])[at]]
    return at


def accounts(batch: Batch, at: Indices) -> list[Account]:
    named = zip(batch.ids_at(at[:NAMED]), batch.rows[at[:NAMED]].tolist(), strict=True)
    return [Account(id=name, file=batch.file, row=row) for name, row in named]
