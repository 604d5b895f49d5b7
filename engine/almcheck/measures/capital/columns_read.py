"""On which rows the calculation read each column. A table reads what the row's own cell in it tests."""

from collections.abc import Callable

import numpy as np

from almcheck.intake.batch import NO_DATE
from almcheck.measures.capital.calculation import Calculation
from almcheck.measures.capital.exposures import Mask
from almcheck.measures.capital.repos import FROM_THE_REPO
from almcheck.measures.capital.uses import own_weighted, tables_read
from almcheck.rulebook.capital.model import CLAIMS

# These make the row what it is. Where one has no use, the row is refused.
ALWAYS_READ = {"id", "kind", "amount", "direction", "secures"}


def read_on(done: Calculation, column: str) -> Mask:
    """What a repo says of the security that it lends is accounted for on that security's own row."""
    read = _READERS[column](done) if column in _READERS else _tested(done, column)
    if column in FROM_THE_REPO.values():
        return read | (done.rows.is_("kind", "repo_borrowing") & ~done.rows.is_("category", "elsewhere"))
    return read


def _tested(done: Calculation, *facts: str) -> Mask:
    rows = np.zeros(len(done.rows), np.bool_)
    for table in tables_read(done):
        if any(fact in cell.when for cell in table.cells for fact in facts) and table.rows.any():
            rows |= table.where(lambda cell: any(fact in cell.when for fact in facts))
    return rows


def owners_of(done: Calculation, items: Mask) -> Mask:
    """The exposures that some items of collateral secure."""
    rows = np.zeros(len(items), np.bool_)
    rows[done.credit.collateral.owner[items]] = True
    return rows


def _claims(done: Calculation) -> Mask:
    return done.rows.is_("kind", *CLAIMS)


def _valued(done: Calculation) -> Mask:
    return done.credit.collateral.periods.rows


def _tested_for_mismatch(done: Calculation) -> Mask:
    maturing = [kind.id for kind in done.rulebook.collaterals if kind.matures]
    dated = done.rows.days("collateral_maturity_date") != NO_DATE
    tested: Mask = done.credit.collateral.mismatches.rows & done.rows.is_("collateral", *maturing) & dated
    return tested


def _maturity(done: Calculation) -> Mask:
    """The test for a mismatch makes nothing of a date that has passed."""
    running = done.rows.days("maturity_date") > done.rows.as_of
    against_collateral = running & owners_of(done, _tested_for_mismatch(done))
    return done.trading.bands.rows | _tested(done, "residual_months") | against_collateral


def with_haircut(done: Calculation) -> Mask:
    """The items of collateral whose haircut is not nil."""
    held = done.credit.collateral
    return (held.haircut > 0) | (held.currency_haircut > 0)


def _period(done: Calculation, column: str) -> Mask:
    """An item of a basket that has no period of its own takes its exposure's."""
    items = with_haircut(done)
    return items | owners_of(done, items & np.isnan(done.rows.number(column)))


def _consent(done: Calculation) -> Mask:
    deposits = [kind.id for kind in done.rulebook.collaterals if kind.takes_consent]
    return _tested(done, "depositor_consent") & done.rows.is_("collateral", *deposits)


def _duration_computed(done: Calculation) -> Mask:
    return done.trading.bands.rows & np.isnan(done.rows.number("modified_duration"))


_READERS: dict[str, Callable[[Calculation], Mask]] = {
    "currency": lambda done: ~done.rows.is_("kind", "collateral"),
    "counterparty": lambda done: _claims(done) & done.rows.is_("asset_class", "", "standard"),
    "asset_class": _claims,
    # `data.weight_differs` compares it with the text's wherever the banking book has one.
    "risk_weight": lambda done: done.claims.banking | own_weighted(done),
    "category": lambda done: done.rows.is_("kind", "security", "equity", "repo_borrowing", "derivative_leg"),
    "capital_instrument": lambda done: done.claims.holdings,
    "maturity_date": _maturity,
    "reset_date": lambda done: done.trading.bands.rows,
    "modified_duration": lambda done: done.trading.bands.rows,
    "coupon": lambda done: _duration_computed(done) & (done.rows.number("frequency") != 0),
    "yield": _duration_computed,
    "frequency": _duration_computed,
    "collateral": lambda done: done.credit.collateral.haircuts.rows,
    "collateral_amount": _valued,
    "collateral_currency": _valued,
    "collateral_maturity_date": lambda done: _tested(done, "collateral_months") | _tested_for_mismatch(done),
    "collateral_start_date": lambda done: _tested(done, "original_months"),
    "depositor_consent": _consent,
    "holding_days": lambda done: _period(done, "holding_days"),
    "remargin_days": lambda done: _period(done, "remargin_days"),
}
