"""The limits on the worksheets of a capital rulebook."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

import numpy as np

from almcheck.checks.capital.doubts import LISTED, doubt_checks, unmarked_bonds
from almcheck.checks.capital.unused import Unused, at_worst, find_unused, standing, unused_checks, without_verdict
from almcheck.checks.verdicts import Question
from almcheck.checks.worksheets import limit_check
from almcheck.measures.capital.calculation import Calculation
from almcheck.measures.capital.funds import as_figure
from almcheck.measures.ranges import Cause, between
from almcheck.model.results.base import Check
from almcheck.model.wording import exact_rupees
from almcheck.rulebook.capital.worksheets import HOLDINGS


def capital_checks(done: Calculation) -> list[Check]:
    unused = find_unused(done)
    return [*_limits(done, standing(done, unused)), *doubt_checks(done), *unused_checks(done, unused)]


def _limits(done: Calculation, doubts: list[Unused]) -> Iterator[Check]:
    """The figures take an unmarked bond to be no holding. A verdict stands only if it would hold either way."""
    book, amount, held = done.rulebook, done.rows.paise("amount"), done.sheets.measures[HOLDINGS].low
    most = held + as_figure(int(amount[unmarked_bonds(done)].sum())).low
    either = {**done.sheets.measures, HOLDINGS: between(held, most, [Cause("capital_instrument", most - held)])}
    doubted = replace(done.sheets, measures=either)
    worst = at_worst(done, doubted, doubts) if doubts else None
    for name, sheet in done.sheets.filled.items():
        for limit in sheet.sheet.limits:
            question = Question(limit.id, limit.title, book.citation(sheet.sheet.citing(limit)))
            check = limit_check(sheet, limit, question)
            if limit.id == "capital.shortfall":
                # Enough capital for a part of the risks proves nothing, so this is never a pass.
                yield from [_shortfall(done, check)] if check.status == limit.fails_as else ()
                continue
            in_doubt = limit_check(doubted.filled[name], limit, question)
            if check.status not in (in_doubt.status, "not_evaluated"):
                check = in_doubt.model_copy(update={"value": check.value, "headroom": check.headroom})
            if limit.id == "capital.holdings":
                check = _holdings(done, check)
            if worst and check.status == "pass" and limit_check(worst.filled[name], limit, question).status != "pass":
                check = without_verdict(check, doubts)
            yield check


def _shortfall(done: Calculation, check: Check) -> Check:
    """Its headroom is rounded as the charges are."""
    check.citation = done.rulebook.citation(done.rulebook.minimum_ratio)
    check.headroom = Decimal(check.value or 0) - Decimal(check.limit or 0)
    check.message = f"Capital funds fall short of even these charges, by {exact_rupees(-check.headroom)}."
    return check


def _holdings(done: Calculation, check: Check) -> Check:
    rule, at = done.rulebook.holdings_limit, np.flatnonzero(done.claims.holdings)
    check.citation, check.rules = done.rulebook.citation(rule), [rule.id] if len(at) else []
    check.accounts = done.rows.largest(at, done.rows.paise("amount")[at], LISTED)
    if not done.funds:
        check.value = check.headroom = None
        nothing = "No row is another institution's equity or is marked as a capital instrument."
        untested = f"{check.message} The charges treat all holdings as within the limit."
        check.message = nothing if check.status == "pass" else untested
    return check
