"""Works out credit risk for `calculation`: each banking-book row's weight, and its exposure after collateral."""

from dataclasses import dataclass

import numpy as np

from almcheck.measures.capital.baskets import owners
from almcheck.measures.capital.claims import Claims
from almcheck.measures.capital.collateral import Collateral, value_collateral
from almcheck.measures.capital.exposures import Exposures, Mask, Reals
from almcheck.measures.capital.lookup import Found, look_up, percents
from almcheck.rulebook.capital.cells import Rate
from almcheck.rulebook.capital.model import CapitalRulebook


@dataclass(frozen=True)
class Credit:
    """Amounts are unrounded paise. Each array has a value for every row."""

    # The cell of the table of risk weights that governs each row, and its per cent.
    weights: Found[Rate]
    weight: Reals
    deducted: Mask
    collateral: Collateral
    exposure: Reals
    # The exposure with its own haircut added, which only a security lent under a repo has.
    raised: Reals
    # What all its collateral counts for.
    relief: Reals
    # `raised` less `relief`. The weight applies to this.
    net: Reals


def weigh(rows: Exposures, rulebook: CapitalRulebook, claims: Claims) -> Credit:
    weights = look_up(rows, rulebook.risk_weights, claims.banking, claims.facts)
    deducted = weights.where(lambda cell: cell.deduct)
    borrowed = rows.is_("kind", "repo_borrowing")
    counted = weights.where(lambda cell: cell.takes_collateral and not cell.deduct) | borrowed
    collateral = value_collateral(rows, rulebook, owners(rows, claims.banking), counted)
    # In a repo borrowing the exposure is the security that is lent, and the cash is the collateral.
    exposure = np.where(borrowed, rows.paise("collateral_amount"), rows.paise("amount")).astype(np.float64)
    raised = exposure
    if borrowed.any():
        raised = exposure * np.where(borrowed, (1 + collateral.haircut) * rulebook.repo_borrowing.percent / 100, 1)
    relief = collateral.value
    if rows.is_("kind", "collateral").any():
        relief = np.bincount(collateral.owner, collateral.value, len(rows)).astype(np.float64)
    net = np.maximum(raised - relief, 0) * (weights.rows & ~deducted)
    return Credit(weights, percents(rows, weights), deducted, collateral, exposure, raised, relief, net)
