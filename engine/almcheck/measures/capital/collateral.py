"""Works out what each item of collateral is worth after its haircuts and any maturity mismatch, for `credit`.

A bond of 100 with a haircut of 4%, in another currency that costs 8% more, counts as 88.
"""

from dataclasses import dataclass

import numpy as np

from almcheck.intake.batch import NO_DATE, Labels
from almcheck.measures.capital.exposures import (
    MONTHS_IN_A_YEAR,
    Exposures,
    Mask,
    Places,
    Reals,
    compact,
    months_between,
    overlaid,
    yes_no,
)
from almcheck.measures.capital.lookup import Found, OnDemand, look_up
from almcheck.measures.capital.ratings import grades
from almcheck.measures.capital.screening import REPOS
from almcheck.model.columns import HOME_CURRENCY
from almcheck.rulebook.capital.cells import Haircut, HoldingPeriod, Mismatch
from almcheck.rulebook.capital.model import CapitalRulebook


@dataclass(frozen=True)
class Collateral:
    """By the row that describes the item. Haircuts are fractions, already scaled.

    On a repo borrowing the item is the security lent: `haircut` is the exposure's, and `value` is that of the cash.
    """

    # The row of the exposure that the item secures.
    owner: Places
    haircuts: Found[Haircut]
    periods: Found[HoldingPeriod]
    mismatches: Found[Mismatch]
    holding_days: Reals
    # What the table's haircuts are multiplied by, for a holding period other than the table's.
    scale: Reals
    haircut: Reals
    currency_haircut: Reals
    # The share that is recognised of an item that matures before its exposure.
    mismatch_factor: Reals
    value: Reals


def value_collateral(rows: Exposures, rulebook: CapitalRulebook, owner: Places, counted: Mask) -> Collateral:
    """`counted` are the exposures that collateral can relieve."""
    items = ~rows.is_("collateral", "") & counted[owner]
    lent = items & rows.is_("kind", "repo_borrowing")
    haircuts = _haircuts(rows, rulebook, items)
    eligible = haircuts.where(lambda cell: cell.eligible)
    kinds = rows.words("kind")
    kind_of_owner = Labels(kinds.codes[owner], kinds.names)
    periods = look_up(rows, rulebook.holding_periods, eligible | lent, {"kind": kind_of_owner})
    mismatches = _mismatches(rows, rulebook, owner, eligible & ~lent)
    factor = compact(_mismatch_factor(rows, rulebook, owner, mismatches))
    holding = _own_or_owners(rows.number("holding_days"), owner, periods.values(lambda cell: cell.days))
    # The scale is the square root of (days between remargining + holding days - 1) / the table's days.
    scale = _own_or_owners(rows.number("remargin_days"), owner, np.float64(1)) + holding - 1
    scale = compact(np.sqrt(np.maximum(scale, 0, out=scale) / rulebook.scaling.table_days))

    haircut = haircuts.values(lambda cell: cell.percent)
    haircut[lent & ~eligible] = rulebook.ineligible_haircut.percent
    haircut = compact(haircut / 100 * scale)
    differs = periods.rows & _other_currency(rows, owner)
    currency = compact(differs * (rulebook.currency_haircut.percent / 100 * scale))
    value = np.maximum(1 - haircut - currency, 0) * rows.paise("collateral_amount") * factor
    value[lent] = rows.paise("amount")[lent] * np.maximum(1 - currency[lent], 0)
    return Collateral(
        owner, haircuts, periods, mismatches, compact(holding), scale, haircut, currency, factor, compact(value)
    )


def _haircuts(rows: Exposures, rulebook: CapitalRulebook, items: Mask) -> Found[Haircut]:
    rows_by_scale = {}
    for scale in rulebook.rating_scales:
        kinds = [kind.id for kind in rulebook.collaterals if kind.scale == scale.id]
        rows_by_scale[scale.id] = items & rows.is_("collateral", *kinds)
    ratings = grades(rows, rulebook, "collateral_rating", rows_by_scale)
    facts = OnDemand(
        collateral=rows.words("collateral"), collateral_rating=ratings, collateral_months=lambda: _months_left(rows)
    )
    return look_up(rows, rulebook.haircuts, items, facts)


def _months_left(rows: Exposures) -> Reals:
    return rows.months_to("collateral_maturity_date")


def _own_or_owners(given: Reals, owner: Places, default: Reals | np.float64) -> Reals:
    """An item's own figure, or else its exposure's, or else the default."""
    inherited = np.where(np.isnan(given), given[owner], given)
    return np.where(np.isnan(inherited), default, inherited)


def _other_currency(rows: Exposures, owner: Places) -> Mask:
    """Whether each item is in another currency than its exposure."""
    of_exposure = rows.words("currency", HOME_CURRENCY)
    of_collateral = rows.words("collateral_currency", HOME_CURRENCY)
    # The few names are compared once, in a table that the rows' codes then index.
    names_differ = np.array(of_exposure.names)[:, None] != np.array(of_collateral.names)
    differs: Mask = names_differ[of_exposure.codes[owner], of_collateral.codes]
    return differs


def _mismatches(rows: Exposures, rulebook: CapitalRulebook, owner: Places, items: Mask) -> Found[Mismatch]:
    """There is a mismatch if an item matures before its exposure. It is unknown if only the item has a date."""
    ends = rows.days("collateral_maturity_date")
    due = rows.days("maturity_date")[owner]
    dated = rows.is_("collateral", *(kind.id for kind in rulebook.collaterals if kind.matures)) & (ends != NO_DATE)
    unknown = dated & (due == NO_DATE) & ~rows.is_("kind", *REPOS)[owner]
    deposits = rows.is_("collateral", *(kind.id for kind in rulebook.collaterals if kind.takes_consent))
    facts = OnDemand(
        mismatch=overlaid(yes_no(dated & (due != NO_DATE) & (ends < due)), {"unknown": unknown}),
        depositor_consent=yes_no(deposits & rows.is_("depositor_consent", "yes")),
        protection_months=lambda: _months_left(rows),
        original_months=lambda: months_between(rows.days("collateral_start_date"), ends),
    )
    return look_up(rows, rulebook.mismatches, items, facts)


def _mismatch_factor(rows: Exposures, rulebook: CapitalRulebook, owner: Places, found: Found[Mismatch]) -> Reals:
    """1 or 0, or if partly recognised, (the item's years - a floor) / (the exposure's years - that floor)."""
    rule = rulebook.mismatch_adjustment
    factor = found.where(lambda cell: cell.recognised == "fully").astype(np.float64)
    at = np.flatnonzero(found.where(lambda cell: cell.recognised == "partly"))
    if len(at):
        exposure = np.minimum(rows.months_to("maturity_date")[owner[at]] / MONTHS_IN_A_YEAR, rule.cap_years)
        covered = np.minimum(_months_left(rows)[at] / MONTHS_IN_A_YEAR, exposure) - rule.floor_years
        factor[at] = np.divide(covered, exposure - rule.floor_years, out=np.zeros(len(at)), where=covered > 0)
    return factor
