"""Flags the exposures that rest on a default or on the lender's word, and figures that the others contradict.

The wording of each flag is in row-doubts.yaml, or in the rulebook's cell that asks for it.
"""

from collections.abc import Iterator, Sequence
from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

from almcheck.checks.scale import Bound, Measure, in_scale
from almcheck.checks.verdicts import OWN_CHECK, Question, row_doubts, some_of
from almcheck.intake.book import Book
from almcheck.measures.capital.calculation import Calculation
from almcheck.measures.capital.exposures import MONTHS_IN_A_YEAR, Mask, Places
from almcheck.measures.capital.funds import read_funds
from almcheck.measures.capital.screening import REPOS
from almcheck.measures.capital.trading import durations_from_terms
from almcheck.measures.capital.uses import own_weighted, tables_read
from almcheck.measures.missing import as_setting
from almcheck.model.messages import Message, RulebookWords, joined, sentences
from almcheck.model.results.base import Check, rupees
from almcheck.model.wording import counted
from almcheck.rulebook.plausibility import shipped_bounds
from almcheck.rulebook.provision import Provision

# How many accounts a check lists.
LISTED = 50
_MOST_CITATIONS = 2


def doubt_checks(calculation: Calculation) -> Iterator[Check]:
    for kind, rules, rows in _assumed(calculation):
        yield from _flag(calculation, kind, _wording(kind), rules, np.flatnonzero(rows))
    collateral = calculation.credit.collateral
    for period, at in collateral.periods.each():
        too_short = at[collateral.holding_days[at] < period.days]
        yield from _flag(calculation, period.id, _wording("short_period", days=period.days), [period], too_short)
    yield from _flagged_by_cells(calculation)
    for kind, rows in _out_of_scale(calculation):
        yield from _flag(calculation, kind, _wording(kind), [], np.flatnonzero(rows), grave=True)


def _wording(kind: str, **values: object) -> tuple[str, str]:
    """The title and the message that row-doubts.yaml has for a kind of doubt."""
    entry = row_doubts()["exposures"][kind]
    return RulebookWords(entry["title"]), RulebookWords(entry["message"], **values)


def _flagged_by_cells(calculation: Calculation) -> Iterator[Check]:
    is_lent = calculation.rows.is_("kind", "repo_borrowing")
    for table in tables_read(calculation):
        for cell, at in table.each():
            if cell.flag:
                # A security that is lent was never meant to give relief, so its haircut is not flagged.
                flagged = at[~is_lent[at]] if table is calculation.credit.collateral.haircuts else at
                wording = (RulebookWords(cell.flag.title), RulebookWords(cell.flag.message))
                yield from _flag(calculation, cell.id, wording, [cell], flagged)


def _flag(
    calculation: Calculation,
    kind: str,
    wording: tuple[str, str],
    rules: Sequence[Provision],
    at: Places,
    *,
    grave: bool = False,
) -> Iterator[Check]:
    """The check `data.<kind>` on the rows `at`, if there are any."""
    if not len(at):
        return
    title, says = wording
    citations = list(dict.fromkeys(map(calculation.rulebook.citation, rules))) or [OWN_CHECK]
    if len(citations) > _MOST_CITATIONS:
        citations[_MOST_CITATIONS:] = [Message("and others")]
    accounts = calculation.rows.largest(at, row_amounts(calculation)[at], LISTED)
    rows = Message("{rows}: {accounts}.", rows=counted(len(at), "row"), accounts=some_of(accounts, len(at)))
    question = Question(f"data.{kind.replace('-', '_')}", title, joined(citations, "; "))
    yield question.answer("flag", sentences(says, rows), value=len(at), unit="rows", accounts=accounts, grave=grave)


def row_amounts(calculation: Calculation) -> NDArray[np.int64]:
    """Each row's paise. For a row of kind collateral, that is the collateral's value."""
    rows = calculation.rows
    return np.where(rows.is_("kind", "collateral"), rows.paise("collateral_amount"), rows.paise("amount"))


def unmarked_bonds(calculation: Calculation) -> Mask:
    """The bonds of financial institutions that do not say whether they are capital instruments."""
    rows = calculation.rows
    return rows.is_("kind", "security") & calculation.claims.financial & rows.is_("capital_instrument", "")


def _assumed(calculation: Calculation) -> Iterator[tuple[str, list[Provision], Mask]]:
    """Each kind of doubt about something that was taken on trust, with the rules to cite and the rows."""
    rows = calculation.rows
    rulebook = calculation.rulebook
    credit = calculation.credit
    has_own_weight = own_weighted(calculation)
    yield "own_weight", _cells_governing(calculation, has_own_weight), has_own_weight
    stated = rows.number("risk_weight")
    differs = credit.weights.rows & ~has_own_weight & (stated >= 0) & ((stated != credit.weight) | credit.deducted)
    yield "weight_differs", _cells_governing(calculation, differs), differs
    no_category = rows.is_("kind", "security", "equity") & rows.is_("category", "")
    yield "no_category", [rulebook.available_for_sale], no_category
    yield "no_capital_status", [rulebook.holdings_limit], unmarked_bonds(calculation)
    yield "derivative_legs", [rulebook.derivative_legs], rows.is_("kind", "derivative_leg")


def _cells_governing(calculation: Calculation, rows: Mask) -> list[Provision]:
    if not rows.any():
        return []
    tables = (calculation.credit.weights, *calculation.trading.rates)
    return [cell for table in tables for cell, at in table.each() if rows[at].any()]


def _out_of_scale(calculation: Calculation) -> Iterator[tuple[str, Mask]]:
    """Each kind of doubt about a figure that looks to be in the wrong unit, with its rows."""
    rows = calculation.rows
    bounds = shipped_bounds()
    longest_duration = rows.months_to("maturity_date") / MONTHS_IN_A_YEAR + bounds.duration_slack
    # A repo's duration is that of its security, which may well outlast the repo.
    yield "duration_scale", (rows.number("modified_duration") > longest_duration) & ~rows.is_("kind", *REPOS)
    yield "duration_short", _shorter_than_its_terms(calculation, bounds.near_multiple, bounds.duration_slack)
    amount = rows.paise("amount")
    collateral = rows.paise("collateral_amount")
    secured = amount[calculation.credit.collateral.owner]
    yield "collateral_scale", (secured > 0) & (collateral > bounds.most_leverage * secured)
    yield "lent_scale", rows.is_("kind", "repo_borrowing") & (bounds.near_multiple * collateral < amount)
    weight = rows.number("risk_weight")
    yield "weight_scale", own_weighted(calculation) & (weight > 0) & (weight <= bounds.near_multiple)


def _shorter_than_its_terms(calculation: Calculation, multiple: float, slack: float) -> Mask:
    """The trading positions whose stated duration is far below what their coupon, yield and dates give."""
    stated = calculation.rows.number("modified_duration")
    at = np.flatnonzero(calculation.trading.bands.rows & ~np.isnan(stated))
    too_short = np.zeros(len(stated), np.bool_)
    too_short[at] = durations_from_terms(calculation.rows, at) > multiple * stated[at] + slack
    return too_short


def funds_in_scale(book: Book) -> Iterator[Check]:
    """Tests the capital funds against one another, and not against the exposures, which may be only a part."""
    funds = read_funds(book)
    if not funds:
        return
    stated = {**dict(funds), "net_worth": book.settings.net_worth}
    amounts = {key: rupees(book.settings.paise(amount) or 0) for key, amount in stated.items()}
    far = Decimal(shipped_bounds().scale_multiple)
    net_worth = Measure(as_setting("net_worth"), amounts["net_worth"]) if amounts["net_worth"] else None
    tier1 = Measure(as_setting("capital.tier1"), amounts["tier1"]) if amounts["tier1"] > 0 else None
    bounds = {
        "tier1": Bound(net_worth, 1 / far, far),
        "previous_tier1": Bound(tier1, 1 / far, far),
        "tier2": Bound(tier1, None, far),
        "ipdi": Bound(tier1, None, far),
    }
    for key, bound in bounds.items():
        if amounts[key] > 0:
            yield from in_scale(f"capital.{key}", amounts[key], bound)
