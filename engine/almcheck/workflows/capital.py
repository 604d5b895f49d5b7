"""The way in to a capital run."""

import numpy as np

from almcheck.checks.capital.limits import capital_checks
from almcheck.checks.capital.slips import funds_in_scale
from almcheck.checks.outcome import Outcome
from almcheck.intake.book import Book
from almcheck.ladder.trail import Entries, Trail, trail_rows
from almcheck.measures.capital.calculation import Calculation, calculate
from almcheck.measures.capital.slices import Slice, slices
from almcheck.measures.capital.summary import summarise
from almcheck.measures.capital.uses import features, rule_uses
from almcheck.model.columns import HOME_CURRENCY
from almcheck.rulebook.capital.cells import TimeBand
from almcheck.rulebook.capital.model import CapitalRulebook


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
