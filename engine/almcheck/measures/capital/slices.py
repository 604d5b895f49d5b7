"""Each row's figures in whole paise, grouped by class and rule. The results, the trail and explain all read these."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from almcheck.measures.capital.calculation import Calculation
from almcheck.measures.capital.exposures import Mask, Places, Reals, overlaid, whole
from almcheck.measures.capital.market import BOOKS
from almcheck.measures.capital.screening import REPOS
from almcheck.model.results.capital import CapitalStatement, Side
from almcheck.rulebook.provision import Provision

_CLASSES = {"repos": "Repos: counterparty credit risk", "own_weight": "At the lender's own weights"}
_DEDUCTIONS = {"in_full": "Deducted in full", "excess_holdings": "Holdings beyond the limit"}
Group = tuple[str, Provision, Places]


@dataclass(frozen=True)
class Slice:
    """`paise` go with `at`. `bases` and `rates` are the whole book's."""

    statement: CapitalStatement
    line: str
    label: str
    side: Side
    rule: Provision
    at: Places
    bases: Reals
    rates: Reals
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


def slices(done: Calculation) -> list[Slice]:
    labels = {one.id: one.label for one in done.rulebook.counterparties} | _CLASSES | BOOKS | _DEDUCTIONS
    short, trading, found = done.rows.is_("direction", "short"), done.trading, []

    def add(statement: CapitalStatement, groups: Iterator[Group], base: Reals, rate: Reals) -> None:
        if not (listed := list(groups)):
            return
        paise = apportion(base * rate / 100)
        for line, rule, rows in listed:
            sides: dict[Side, Places] = {"long": rows[~short[rows]], "short": rows[short[rows]]}
            for side, at in sides.items():
                if len(at):
                    found.append(Slice(statement, line, labels[line], side, rule, at, base, rate, paise[at]))

    net = done.credit.net if (done.kept == 1).all() else done.credit.net * done.kept
    add("credit_rwa", _by_class(done, list(labels)), net, done.credit.weight)
    value = done.rows.paise("amount") * done.kept
    specific = [*trading.debt_cells.each(), *trading.equity_cells.each()]
    add("specific_risk", _by_book(done, list(specific)), value, trading.specific)
    add("alternative_charge", _by_book(done, list(trading.alternative_cells.each())), value, trading.alternative)
    general = [*trading.bands.each(), (done.rulebook.equity_general_risk, np.flatnonzero(trading.equity_cells.rows))]
    add("general_market_risk", _by_book(done, list(general)), value, trading.general)
    if (done.kept < 1).any():
        add("deduction", _deductions(done), done.rows.paise("amount").astype(np.float64), (1 - done.kept) * 100)
    return found


def _within(at: Places, rows: Mask) -> Places:
    return at[rows[at]]


def _by_class(done: Calculation, order: list[str]) -> Iterator[Group]:
    weights = done.credit.weights
    special = {"repos": done.rows.is_("kind", *REPOS), "own_weight": weights.where(lambda cell: cell.own_weight)}
    classes = overlaid(done.claims.counterparty, special)
    cells = [(cell, at) for cell, at in weights.each() if not cell.deduct]
    for line in sorted(classes.names, key=order.index):
        members = classes.codes == classes.names.index(line)
        yield from ((line, cell, _within(at, members)) for cell, at in cells)


def _by_book(done: Calculation, cells: list[tuple[Provision, Places]]) -> Iterator[Group]:
    return ((book.shown.id, cell, _within(at, book.rows)) for book in done.books for cell, at in cells)


def _deductions(done: Calculation) -> Iterator[Group]:
    left = done.deducted.copy()
    for found in (done.credit.weights, *done.trading.rates):
        for cell, at in found.each():
            if cell.deduct:
                yield "in_full", cell, _within(at, left)
                left[at] = False
    yield "excess_holdings", done.rulebook.holdings_limit, np.flatnonzero((done.kept < 1) & ~done.deducted)
