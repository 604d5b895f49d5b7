"""The way in to a capital run."""

import numpy as np

from almcheck.book import Book
from almcheck.capital.calculation import Calculation, calculate
from almcheck.capital.cells import TimeBand
from almcheck.capital.checks import capital_checks
from almcheck.capital.model import CapitalRulebook
from almcheck.capital.slices import Slice, slices
from almcheck.capital.slips import funds_in_scale
from almcheck.capital.summary import summarise
from almcheck.capital.uses import features, rule_uses
from almcheck.columns import HOME_CURRENCY
from almcheck.outcome import Outcome
from almcheck.trail import Entries, Trail, trail_rows


def compute(book: Book, rulebook: CapitalRulebook, trail: Trail | None = None) -> Outcome:
    done = calculate(book, rulebook)
    parts = slices(done)
    if trail:
        _write(trail, done, parts)
    figures = {"capital": summarise(done, parts)}
    return Outcome([*capital_checks(done), *funds_in_scale(book)], figures, rule_uses(done), features=features(done))


def _write(trail: Trail, done: Calculation, parts: list[Slice]) -> None:
    currencies = done.rows.words("currency", HOME_CURRENCY)
    entries: dict[int, list[Entries]] = {id(batch): [] for batch in done.rows.batches}
    for one in parts:
        labels = (one.statement, one.line, one.side, one.rule.label if isinstance(one.rule, TimeBand) else "")
        for batch, at, which in done.rows.by_batch(one.at):
            codes, paise = currencies.codes[one.at[which]], one.paise[which]
            entries[id(batch)] += [
                Entries(*labels, one.rule.id, at[codes == code], paise[codes == code], currencies.names[code])
                for code in np.unique(codes)
            ]
    for batch in done.rows.batches:
        trail.write(trail_rows(batch, entries[id(batch)]))
