"""The way in to a capital run."""

import numpy as np

from almcheck.checks.capital.doubts import funds_in_scale
from almcheck.checks.capital.limits import capital_checks
from almcheck.checks.outcome import Outcome
from almcheck.intake.book import Book
from almcheck.ladder.trail import Entries, Trail, trail_rows
from almcheck.measures.basis import assumed
from almcheck.measures.capital.calculation import Calculation, calculate
from almcheck.measures.capital.slices import Slice, slices
from almcheck.measures.capital.summary import summarise
from almcheck.measures.capital.uses import features, rule_uses
from almcheck.measures.worksheets.describing import as_result
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.results.returns import Applicability
from almcheck.rulebook.capital.cells import TimeBand
from almcheck.rulebook.capital.model import CapitalRulebook
from almcheck.rulebook.capital.worksheets import FUNDS


def compute(book: Book, rulebook: CapitalRulebook, trail: Trail | None = None) -> Outcome:
    done = calculate(book, rulebook)
    parts = slices(done)
    if trail:
        _write(trail, done, parts)
    capital = summarise(done, parts)
    # Without capital funds, nearly every line of their worksheet is unknown.
    shown = [sheet for name, sheet in done.sheets.filled.items() if done.funds or name != FUNDS]
    sheets = {one.sheet.id: as_result(rulebook, one, Applicability(applies=True, reason="")) for one in shown}
    cited = [part for one in rulebook.worksheets for part in (one, *map(one.citing, (*one.lines, *one.limits)))]
    assumptions = [assumed(rulebook, one) for one in cited if one.basis == "assumption"]
    checks = [*capital_checks(done), *funds_in_scale(book)]
    return Outcome(
        checks, {"capital": capital, "worksheets": sheets}, rule_uses(done, capital), assumptions, features(done)
    )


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
