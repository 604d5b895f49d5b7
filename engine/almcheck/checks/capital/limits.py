"""Tests the limits on the worksheets of a capital rulebook. A capital run calls `capital_checks` for all its checks."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

import numpy as np

from almcheck.checks.capital.doubts import LISTED, doubt_checks, unmarked_bonds
from almcheck.checks.capital.unused import Unused, at_worst, find_unused, standing, unused_checks, without_verdict
from almcheck.checks.line_limits import limit_check
from almcheck.checks.verdicts import Question
from almcheck.measures.capital.calculation import Calculation
from almcheck.measures.capital.funds import Sheets, as_figure
from almcheck.measures.ranges import Cause, between
from almcheck.model.messages import Message, RulebookWords, column_setting, sentences
from almcheck.model.results.base import Check
from almcheck.model.wording import exact_rupees
from almcheck.rulebook.capital.worksheets import HOLDINGS


def capital_checks(calculation: Calculation) -> list[Check]:
    unused = find_unused(calculation)
    return [
        *_limits(calculation, standing(calculation, unused)),
        *doubt_checks(calculation),
        *unused_checks(calculation, unused),
    ]


def _limits(calculation: Calculation, doubts: list[Unused]) -> Iterator[Check]:
    """A verdict stands only if it holds whatever the unmarked bonds are, and a pass only if `doubts` cannot turn it."""
    either_way = _with_unmarked_bonds_open(calculation)
    worst = at_worst(calculation, either_way, doubts) if doubts else None
    for sheet_id, sheet in calculation.sheets.filled.items():
        for limit in sheet.sheet.limits:
            citation = calculation.rulebook.citation(sheet.sheet.citing(limit))
            question = Question(limit.id, RulebookWords(limit.title), citation)
            check = limit_check(sheet, limit, question)
            if limit.id == "capital.shortfall":
                # Enough capital for a part of the risks proves nothing, so this is reported only when it fails.
                if check.status == limit.fails_as:
                    yield _shortfall(calculation, check)
                continue
            in_doubt = limit_check(either_way.filled[sheet_id], limit, question)
            if check.status not in (in_doubt.status, "not_evaluated"):
                check = in_doubt.model_copy(update={"value": check.value, "headroom": check.headroom})
            if limit.id == "capital.holdings":
                check = _holdings(calculation, check)
            if (
                worst
                and check.status == "pass"
                and limit_check(worst.filled[sheet_id], limit, question).status != "pass"
            ):
                check = without_verdict(check, doubts)
            yield check


def _with_unmarked_bonds_open(calculation: Calculation) -> Sheets:
    """The figures take an unmarked bond to be no capital instrument. In these worksheets it may or may not be one."""
    least = calculation.sheets.measures[HOLDINGS].low
    unmarked = as_figure(int(calculation.rows.paise("amount")[unmarked_bonds(calculation)].sum())).low
    holdings = between(least, least + unmarked, [Cause(column_setting("capital_instrument"), unmarked)])
    return replace(calculation.sheets, measures={**calculation.sheets.measures, HOLDINGS: holdings})


def _shortfall(calculation: Calculation, check: Check) -> Check:
    """Its headroom is rounded as the charges are."""
    check.citation = calculation.rulebook.citation(calculation.rulebook.minimum_ratio)
    check.headroom = Decimal(check.value or 0) - Decimal(check.limit or 0)
    shortfall = exact_rupees(-check.headroom)
    check.message = Message("Capital funds fall short of even these charges, by {shortfall}.", shortfall=shortfall)
    return check


def _holdings(calculation: Calculation, check: Check) -> Check:
    """Adds the accounts to the limit on holdings of other institutions' capital."""
    rule = calculation.rulebook.holdings_limit
    at = np.flatnonzero(calculation.claims.holdings)
    check.citation = calculation.rulebook.citation(rule)
    check.rules = [rule.id] if len(at) else []
    check.accounts = calculation.rows.largest(at, calculation.rows.paise("amount")[at], LISTED)
    check.nothing_to_test = check.status == "pass" and not len(at)
    if calculation.funds:
        return check
    # Without capital funds the limit has no base, and passes only if nothing is held.
    check.value = None
    check.headroom = None
    if check.status == "pass":
        check.message = Message("No row is another institution's equity or is marked as a capital instrument.")
    else:
        check.message = sentences(check.message, Message("The charges treat all holdings as within the limit."))
    return check
