"""Says on which rows the calculation read each column, so that `unused_facts` can find the cells that it did not.

A table counts as having read a column only if the row's own cell in that table tests it.
"""

from collections.abc import Callable

import numpy as np

from almcheck.intake.batch import NO_DATE
from almcheck.measures.capital.calculation import Calculation
from almcheck.measures.capital.exposures import Mask
from almcheck.measures.capital.repos import FROM_THE_REPO
from almcheck.measures.capital.uses import own_weighted, tables_read
from almcheck.model.format_words import STANDARD
from almcheck.rulebook.capital.model import CLAIMS

# These make the row what it is. Where one has no use, the row is refused.
ALWAYS_READ = {"id", "kind", "amount", "direction", "secures"}


def read_on(calculation: Calculation, column: str) -> Mask:
    """The rows on which a column was read. What a repo says of its security is judged on that security's own row."""
    read = _READERS[column](calculation) if column in _READERS else _tested(calculation, column)
    if column in FROM_THE_REPO.values():
        return read | (calculation.rows.is_("kind", "repo_borrowing") & ~calculation.rows.is_("category", "elsewhere"))
    return read


def _tested(calculation: Calculation, *facts: str) -> Mask:
    """The rows whose cell in some table tests one of these facts."""
    rows = np.zeros(len(calculation.rows), np.bool_)
    for table in tables_read(calculation):
        if any(fact in cell.when for cell in table.cells for fact in facts) and table.rows.any():
            rows |= table.where(lambda cell: any(fact in cell.when for fact in facts))
    return rows


def owners_of(calculation: Calculation, items: Mask) -> Mask:
    """The exposures that some items of collateral secure."""
    rows = np.zeros(len(items), np.bool_)
    rows[calculation.credit.collateral.owner[items]] = True
    return rows


def _claims(calculation: Calculation) -> Mask:
    return calculation.rows.is_("kind", *CLAIMS)


def _valued(calculation: Calculation) -> Mask:
    return calculation.credit.collateral.periods.rows


def _tested_for_mismatch(calculation: Calculation) -> Mask:
    maturing = [kind.id for kind in calculation.rulebook.collaterals if kind.matures]
    dated = calculation.rows.days("collateral_maturity_date") != NO_DATE
    tested: Mask = calculation.credit.collateral.mismatches.rows & calculation.rows.is_("collateral", *maturing) & dated
    return tested


def _maturity(calculation: Calculation) -> Mask:
    """The test for a mismatch makes nothing of a date that has passed."""
    running = calculation.rows.days("maturity_date") > calculation.rows.as_of
    against_collateral = running & owners_of(calculation, _tested_for_mismatch(calculation))
    return calculation.trading.bands.rows | _tested(calculation, "residual_months") | against_collateral


def with_haircut(calculation: Calculation) -> Mask:
    """The items of collateral whose haircut is not nil."""
    collateral = calculation.credit.collateral
    return (collateral.haircut > 0) | (collateral.currency_haircut > 0)


def _period(calculation: Calculation, column: str) -> Mask:
    """An item of a basket that has no period of its own takes its exposure's."""
    items = with_haircut(calculation)
    return items | owners_of(calculation, items & np.isnan(calculation.rows.number(column)))


def _consent(calculation: Calculation) -> Mask:
    deposits = [kind.id for kind in calculation.rulebook.collaterals if kind.takes_consent]
    return _tested(calculation, "depositor_consent") & calculation.rows.is_("collateral", *deposits)


def _duration_computed(calculation: Calculation) -> Mask:
    return calculation.trading.bands.rows & np.isnan(calculation.rows.number("modified_duration"))


# For each column that code reads, and not only a table: the rows on which it does.
_READERS: dict[str, Callable[[Calculation], Mask]] = {
    "currency": lambda calculation: ~calculation.rows.is_("kind", "collateral"),
    "counterparty": lambda calculation: _claims(calculation) & calculation.rows.is_("asset_class", "", STANDARD),
    "asset_class": _claims,
    # `data.weight_differs` compares it with the text's wherever the banking book has one.
    "risk_weight": lambda calculation: calculation.claims.banking | own_weighted(calculation),
    "category": lambda calculation: calculation.rows.is_(
        "kind", "security", "equity", "repo_borrowing", "derivative_leg"
    ),
    "capital_instrument": lambda calculation: calculation.claims.holdings,
    "maturity_date": _maturity,
    "reset_date": lambda calculation: calculation.trading.bands.rows,
    "modified_duration": lambda calculation: calculation.trading.bands.rows,
    "coupon": lambda calculation: _duration_computed(calculation) & (calculation.rows.number("frequency") != 0),
    "yield": _duration_computed,
    "frequency": _duration_computed,
    "collateral": lambda calculation: calculation.credit.collateral.haircuts.rows,
    "collateral_amount": _valued,
    "collateral_currency": _valued,
    "collateral_maturity_date": lambda calculation: (
        _tested(calculation, "collateral_months") | _tested_for_mismatch(calculation)
    ),
    "collateral_start_date": lambda calculation: _tested(calculation, "original_months"),
    "depositor_consent": _consent,
    "holding_days": lambda calculation: _period(calculation, "holding_days"),
    "remargin_days": lambda calculation: _period(calculation, "remargin_days"),
}
