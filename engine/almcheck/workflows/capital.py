"""The calculation under a capital rulebook: weigh the exposures, fill the worksheets, and test the ratios."""

import numpy as np

from almcheck.checks.capital.doubts import funds_in_scale
from almcheck.checks.capital.limits import capital_checks
from almcheck.checks.outcome import Outcome
from almcheck.intake.book import Book
from almcheck.ladder.trail import Entries, Trail, trail_rows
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
from almcheck.workflows.rulebook_info import assumptions_among


def compute(book: Book, rulebook: CapitalRulebook, trail: Trail | None = None) -> Outcome:
    calculation = calculate(book, rulebook)
    parts = slices(calculation)
    if trail:
        _write_trail(trail, calculation, parts)
    capital = summarise(calculation, parts)
    worksheets = {}
    for name, filled in calculation.sheets.filled.items():
        # Without capital funds, nearly every line of their worksheet is unknown, so it is left out.
        if calculation.funds or name != FUNDS:
            worksheets[filled.sheet.id] = as_result(rulebook, filled, Applicability(applies=True, reason=""))
    provisions = [provision for sheet in rulebook.worksheets for provision in sheet.cited_parts()]
    return Outcome(
        checks=[*capital_checks(calculation), *funds_in_scale(book)],
        figures={"capital": capital, "worksheets": worksheets},
        rules=rule_uses(calculation, capital),
        assumptions=assumptions_among(rulebook, *provisions),
        features=features(calculation),
    )


def _write_trail(trail: Trail, calculation: Calculation, parts: list[Slice]) -> None:
    """A slice may span batches and currencies. The trail takes one batch at a time, and one currency to an entry."""
    exposures = calculation.rows
    currencies = exposures.words("currency", HOME_CURRENCY)
    entries_of_batch: dict[int, list[Entries]] = {id(batch): [] for batch in exposures.batches}
    for part in parts:
        bucket = part.rule.label if isinstance(part.rule, TimeBand) else ""
        labels = (part.statement, part.line, part.side, bucket, part.rule.id)
        for batch, rows_in_batch, rows_in_part in exposures.by_batch(part.at):
            codes = currencies.codes[part.at[rows_in_part]]
            paise = part.paise[rows_in_part]
            for code in np.unique(codes):
                in_currency = codes == code
                entry = Entries(*labels, rows_in_batch[in_currency], paise[in_currency], currencies.names[code])
                entries_of_batch[id(batch)].append(entry)
    for batch in exposures.batches:
        trail.write(trail_rows(batch, entries_of_batch[id(batch)]))
