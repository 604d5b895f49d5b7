"""Flags on rows that rest on a default or on the lender's word, and on figures that the others contradict."""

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
from almcheck.model.results.base import Check, rupees
from almcheck.model.wording import counted
from almcheck.rulebook.capital.cells import Flag
from almcheck.rulebook.plausibility import shipped_bounds
from almcheck.rulebook.provision import Provision

LISTED, _CITED = 50, 2


def doubt_checks(done: Calculation) -> Iterator[Check]:
    texts = {name: Flag(**text) for name, text in row_doubts()["exposures"].items()}
    for name, rules, rows in _assumed(done):
        yield from _flag(done, name, texts[name], rules, np.flatnonzero(rows))
    held, lent = done.credit.collateral, done.rows.is_("kind", "repo_borrowing")
    for period, at in held.periods.each():
        text = Flag(title=texts["short_period"].title, message=texts["short_period"].message.format(days=period.days))
        yield from _flag(done, period.id, text, [period], at[held.holding_days[at] < period.days])
    for found in tables_read(done):
        for cell, at in found.each():
            if cell.flag:
                # A security that is lent was never meant to give relief.
                yield from _flag(done, cell.id, cell.flag, [cell], at[~lent[at]] if found is held.haircuts else at)
    for name, rows in _out_of_scale(done):
        yield from _flag(done, name, texts[name], [], np.flatnonzero(rows), grave=True)


def _flag(
    done: Calculation, name: str, text: Flag, rules: Sequence[Provision], at: Places, *, grave: bool = False
) -> Iterator[Check]:
    if not len(at):
        return
    rows, citations = done.rows, list(dict.fromkeys(map(done.rulebook.citation, rules))) or [OWN_CHECK]
    accounts = rows.largest(at, row_amounts(done)[at], LISTED)
    citation = "; ".join(citations[:_CITED]) + ("; and others" if citations[_CITED:] else "")
    message = f"{text.message} {counted(len(at), 'row')}: {some_of(accounts, len(at))}."
    question = Question(f"data.{name.replace('-', '_')}", text.title, citation)
    yield question.answer("flag", message, value=len(at), unit="rows", accounts=accounts, grave=grave)


def row_amounts(done: Calculation) -> NDArray[np.int64]:
    """In paise. That of a row of a basket is its collateral's value."""
    rows = done.rows
    return np.where(rows.is_("kind", "collateral"), rows.paise("collateral_amount"), rows.paise("amount"))


def unmarked_bonds(done: Calculation) -> Mask:
    return done.rows.is_("kind", "security") & done.claims.financial & done.rows.is_("capital_instrument", "")


def _assumed(done: Calculation) -> Iterator[tuple[str, list[Provision], Mask]]:
    rows, book, credit = done.rows, done.rulebook, done.credit
    own, given = own_weighted(done), rows.number("risk_weight")
    differs = credit.weights.rows & ~own & (given >= 0) & ((given != credit.weight) | credit.deducted)
    for name, odd in (("own_weight", own), ("weight_differs", differs)):
        tables = (credit.weights, *done.trading.rates) if odd.any() else ()
        yield name, [cell for found in tables for cell, at in found.each() if odd[at].any()], odd
    yield "no_category", [book.available_for_sale], rows.is_("kind", "security", "equity") & rows.is_("category", "")
    yield "no_capital_status", [book.holdings_limit], unmarked_bonds(done)
    yield "derivative_legs", [book.derivative_legs], rows.is_("kind", "derivative_leg")


def _out_of_scale(done: Calculation) -> Iterator[tuple[str, Mask]]:
    rows, bounds = done.rows, shipped_bounds()
    amount, weight = rows.paise("amount"), rows.number("risk_weight")
    longest = rows.months_to("maturity_date") / MONTHS_IN_A_YEAR + bounds.duration_slack
    # A repo's duration is that of its security.
    yield "duration_scale", (rows.number("modified_duration") > longest) & ~rows.is_("kind", *REPOS)
    yield "duration_short", _shorter_than_its_terms(done, bounds.near_multiple, bounds.duration_slack)
    secured, collateral = amount[done.credit.collateral.owner], rows.paise("collateral_amount")
    yield "collateral_scale", (secured > 0) & (collateral > bounds.most_leverage * secured)
    yield "lent_scale", rows.is_("kind", "repo_borrowing") & (bounds.near_multiple * collateral < amount)
    yield "weight_scale", own_weighted(done) & (weight > 0) & (weight <= bounds.near_multiple)


def _shorter_than_its_terms(done: Calculation, multiple: float, slack: float) -> Mask:
    given = done.rows.number("modified_duration")
    short = done.trading.bands.rows & ~np.isnan(given)
    at = np.flatnonzero(short)
    short[at] = durations_from_terms(done.rows, at) > multiple * given[at] + slack
    return short


def funds_in_scale(book: Book) -> Iterator[Check]:
    """The exposures may be a small part of the bank's, so they bound nothing."""
    if not (funds := read_funds(book)):
        return
    stated = {**dict(funds), "net_worth": book.settings.net_worth}
    given = {key: rupees(book.settings.paise(amount) or 0) for key, amount in stated.items()}
    far = Decimal(shipped_bounds().scale_multiple)
    tier1 = Measure("capital.tier1", given["tier1"]) if given["tier1"] > 0 else None
    tests = {
        "tier1": Bound(Measure("net_worth", given["net_worth"]) if given["net_worth"] else None, 1 / far, far),
        "previous_tier1": Bound(tier1, 1 / far, far),
        "tier2": Bound(tier1, None, far),
        "ipdi": Bound(tier1, None, far),
    }
    for key, bound in tests.items():
        if given[key] > 0:
            yield from in_scale(f"capital.{key}", given[key], bound)
