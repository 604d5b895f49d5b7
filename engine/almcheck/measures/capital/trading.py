"""The trading book: each position's rates of specific risk, its time band and its duration."""

from dataclasses import dataclass

import numpy as np

from almcheck.intake.batch import NO_DATE
from almcheck.ladder.calendar import Days, one
from almcheck.ladder.durations import bond
from almcheck.measures.capital.claims import Claims
from almcheck.measures.capital.exposures import Exposures, Mask, Places, Reals, compact, months_between
from almcheck.measures.capital.lookup import Found, OnDemand, look_up, percents
from almcheck.rulebook.capital.cells import Rate, TimeBand
from almcheck.rulebook.capital.model import CapitalRulebook

FREQUENCIES = (0, 1, 2, 3, 4, 6, 12)
_HALF_YEARLY = 2
_LOWEST_YIELD = -50


@dataclass(frozen=True)
class Trading:
    """Rates are per cent of market value. `general` is modified duration times the change in yield, for debt."""

    debt_cells: Found[Rate]
    equity_cells: Found[Rate]
    alternative_cells: Found[Rate]
    bands: Found[TimeBand]
    deducted: Mask
    specific: Reals
    alternative: Reals
    duration: Reals
    general: Reals

    @property
    def rates(self) -> tuple[Found[Rate], ...]:
        return self.debt_cells, self.equity_cells, self.alternative_cells


def rate_trading(rows: Exposures, rulebook: CapitalRulebook, claims: Claims) -> Trading:
    debt, legs = claims.trading & rows.is_("kind", "security"), rows.is_("kind", "derivative_leg")
    ends = _repricing(rows, debt | legs)
    cells = look_up(rows, rulebook.specific_risk, debt, claims.facts)
    equity = look_up(rows, rulebook.equity_risk, claims.trading & ~debt, claims.facts)
    alternative = look_up(rows, rulebook.alternative_charges, debt & rows.is_("category", "afs"), claims.facts)
    deducted = np.logical_or.reduce([found.where(lambda cell: cell.deduct) for found in (cells, equity, alternative)])
    laddered = (debt | legs) & ~deducted
    months = OnDemand(band_months=lambda: months_between(one(rows.as_of), ends))
    bands = look_up(rows, rulebook.time_bands, laddered, months)
    duration = _durations(rows, laddered)
    general = duration * bands.values(lambda band: band.yield_change)
    general += (equity.rows & ~deducted) * rulebook.equity_general_risk.percent
    ratio = rulebook.minimum_ratio.percent / 100
    specific = (percents(rows, cells, ratio) + percents(rows, equity, ratio)) * ~deducted
    total = percents(rows, alternative, ratio) * ~deducted
    return Trading(cells, equity, alternative, bands, deducted, *map(compact, (specific, total, duration, general)))


def _repricing(rows: Exposures, positions: Mask) -> Days:
    maturity, reset = rows.days("maturity_date"), rows.days("reset_date")
    remedy = "Give the date; for a perpetual bond, its next call."
    rows.refuse(positions & (maturity == NO_DATE), "maturity_date", "is needed in the trading book", remedy)
    remedy = "A matured security bears credit risk only: give it category htm."
    rows.refuse(positions & (maturity <= rows.as_of), "maturity_date", "is not after as_of", remedy)
    rows.refuse(positions & (reset <= rows.as_of), "reset_date", "is not after as_of", "Give the next repricing.")
    return np.where(positions, np.minimum(maturity, reset), NO_DATE).astype(np.int32)


def _durations(rows: Exposures, positions: Mask) -> Reals:
    given, coupon, rate = rows.number("modified_duration"), rows.number("coupon"), rows.number("yield")
    frequency = np.nan_to_num(rows.number("frequency"), nan=_HALF_YEARLY)
    needed = positions & np.isnan(given)
    lacking = needed & (np.isnan(rate) | (np.isnan(coupon) & (frequency > 0)))
    rows.refuse(lacking, "modified_duration", "is needed for general market risk", "Give it, or coupon and yield.")
    remedy = f"Use one of: {', '.join(map(str, FREQUENCIES))}."
    rows.refuse(needed & ~np.isin(frequency, FREQUENCIES), "frequency", "does not divide the year", remedy)
    rows.refuse(needed & (coupon < 0), "coupon", "is negative", "Give per cent a year.")
    rows.refuse(needed & (rate < _LOWEST_YIELD), "yield", "is too far below zero", "Give per cent a year.")
    duration = np.where(positions, np.nan_to_num(given), 0)
    at = np.flatnonzero(needed & ~rows.faulty)
    duration[at] = durations_from_terms(rows, at)
    return duration


def durations_from_terms(rows: Exposures, at: Places) -> Reals:
    """Of some trading positions. NaN where the terms are not enough."""
    duration = np.full(len(at), np.nan)
    if not len(at):
        return duration
    coupon, rate = rows.number("coupon")[at], rows.number("yield")[at]
    frequency = np.nan_to_num(rows.number("frequency")[at], nan=_HALF_YEARLY)
    ends = np.minimum(rows.days("maturity_date")[at], rows.days("reset_date")[at])
    complete = (rate >= _LOWEST_YIELD) & ((coupon >= 0) | (frequency == 0))
    for count in FREQUENCIES:
        if (alike := complete & (frequency == count)).any():
            duration[alike] = bond(rows.as_of, ends[alike], coupon[alike] / 100, rate[alike] / 100, count)
    return duration
