"""Credit risk: each banking-book row's weight, and its exposure after collateral. Amounts are unrounded paise."""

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
    """`exposure` is before, and `raised` after, the exposure's own haircut. `net` is less `relief`."""

    weights: Found[Rate]
    weight: Reals
    deducted: Mask
    collateral: Collateral
    exposure: Reals
    raised: Reals
    relief: Reals
    net: Reals


def weigh(rows: Exposures, rulebook: CapitalRulebook, claims: Claims) -> Credit:
    weights = look_up(rows, rulebook.risk_weights, claims.banking, claims.facts)
    deducted, borrowed = weights.where(lambda cell: cell.deduct), rows.is_("kind", "repo_borrowing")
    counted = weights.where(lambda cell: cell.takes_collateral and not cell.deduct) | borrowed
    collateral = value_collateral(rows, rulebook, owners(rows, claims.banking), counted)
    exposure = np.where(borrowed, rows.paise("collateral_amount"), rows.paise("amount")).astype(np.float64)
    raised, relief = exposure, collateral.value
    if borrowed.any():
        raised = exposure * np.where(borrowed, (1 + collateral.haircut) * rulebook.repo_borrowing.percent / 100, 1)
    if rows.is_("kind", "collateral").any():
        relief = np.bincount(collateral.owner, collateral.value, len(rows)).astype(np.float64)
    net = np.maximum(raised - relief, 0) * (weights.rows & ~deducted)
    return Credit(weights, percents(rows, weights), deducted, collateral, exposure, raised, relief, net)
