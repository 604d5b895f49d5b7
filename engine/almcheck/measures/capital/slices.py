"""Groups the rows' figures by statement, line and rule, in whole paise. The results, the trail and explain read these.

One slice might be the risk-weighted amounts of all the claims on corporates that are weighted at 50%.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from almcheck.measures.capital.calculation import Calculation
from almcheck.measures.capital.exposures import Mask, Places, Reals, overlaid, whole
from almcheck.measures.capital.market import BOOKS
from almcheck.measures.capital.screening import REPOS
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.results.capital import CapitalStatement, Side
from almcheck.rulebook.provision import Provision

_CLASSES = {"repos": Message("Repos: counterparty credit risk"), "own_weight": Message("At the lender's own weights")}
_DEDUCTIONS = {"in_full": Message("Deducted in full"), "excess_holdings": Message("Holdings beyond the limit")}
# A line, the rule that puts some rows on it, and those rows.
Group = tuple[str, Provision, Places]


@dataclass(frozen=True)
class Slice:
    """The rows `at` that one rule puts on one side of one line."""

    statement: CapitalStatement
    line: str
    label: str
    side: Side
    rule: Provision
    at: Places
    # The amount and the per cent that are multiplied. These two cover the whole book, so index them by `at`.
    bases: Reals
    rates: Reals
    # Their product, for each of `at`.
    paise: NDArray[np.int64]


def apportion(amounts: Reals) -> NDArray[np.int64]:
    """Whole paise that add up to the rounded total: the largest fractions are the ones rounded up."""
    paise = np.floor(amounts).astype(np.int64)
    fractions = amounts - paise
    if count := whole(float(fractions.sum())):
        least = np.partition(fractions, -count)[-count]
        above = fractions > least
        paise += above
        paise[np.flatnonzero(fractions == least)[: count - np.count_nonzero(above)]] += 1
    return paise


def slices(calculation: Calculation) -> list[Slice]:
    counterparties = {party.id: RulebookWords(party.label) for party in calculation.rulebook.counterparties}
    labels = counterparties | _CLASSES | BOOKS | _DEDUCTIONS
    short = calculation.rows.is_("direction", "short")
    trading = calculation.trading
    found = []

    def add(statement: CapitalStatement, groups: Iterator[Group], base: Reals, rate: Reals) -> None:
        all_groups = list(groups)
        if not all_groups:
            return
        paise = apportion(base * rate / 100)
        for line, rule, rows in all_groups:
            sides: dict[Side, Places] = {"long": rows[~short[rows]], "short": rows[short[rows]]}
            for side, at in sides.items():
                if len(at):
                    found.append(Slice(statement, line, labels[line], side, rule, at, base, rate, paise[at]))

    net = calculation.credit.net if (calculation.kept == 1).all() else calculation.credit.net * calculation.kept
    add("credit_rwa", _by_class(calculation, list(labels)), net, calculation.credit.weight)
    value = calculation.rows.paise("amount") * calculation.kept
    specific = [*trading.debt_cells.each(), *trading.equity_cells.each()]
    add("specific_risk", _by_book(calculation, list(specific)), value, trading.specific)
    add("alternative_charge", _by_book(calculation, list(trading.alternative_cells.each())), value, trading.alternative)
    general = [
        *trading.bands.each(),
        (calculation.rulebook.equity_general_risk, np.flatnonzero(trading.equity_cells.rows)),
    ]
    add("general_market_risk", _by_book(calculation, list(general)), value, trading.general)
    if (calculation.kept < 1).any():
        add(
            "deduction",
            _deductions(calculation),
            calculation.rows.paise("amount").astype(np.float64),
            (1 - calculation.kept) * 100,
        )
    return found


def _within(at: Places, rows: Mask) -> Places:
    return at[rows[at]]


def _by_class(calculation: Calculation, order: list[str]) -> Iterator[Group]:
    """The banking book by class of counterparty, in the given order, and then by risk weight."""
    weights = calculation.credit.weights
    special = {"repos": calculation.rows.is_("kind", *REPOS), "own_weight": weights.where(lambda cell: cell.own_weight)}
    classes = overlaid(calculation.claims.counterparty, special)
    cells = [(cell, at) for cell, at in weights.each() if not cell.deduct]
    for line in sorted(classes.names, key=order.index):
        members = classes.codes == classes.names.index(line)
        yield from ((line, cell, _within(at, members)) for cell, at in cells)


def _by_book(calculation: Calculation, cells: list[tuple[Provision, Places]]) -> Iterator[Group]:
    return ((book.shown.id, cell, _within(at, book.rows)) for book in calculation.books for cell, at in cells)


def _deductions(calculation: Calculation) -> Iterator[Group]:
    """A row that several tables deduct is listed under the first."""
    unlisted = calculation.deducted.copy()
    for table in (calculation.credit.weights, *calculation.trading.rates):
        for cell, at in table.each():
            if cell.deduct:
                yield "in_full", cell, _within(at, unlisted)
                unlisted[at] = False
    yield (
        "excess_holdings",
        calculation.rulebook.holdings_limit,
        np.flatnonzero((calculation.kept < 1) & ~calculation.deducted),
    )
