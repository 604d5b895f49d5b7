"""Finds each trading position's rates of specific risk, its time band and its duration, for `calculation`."""

from dataclasses import dataclass

import numpy as np

from almcheck.classify.calendar import Days, day_array
from almcheck.intake.batch import NO_DATE
from almcheck.ladder.durations import bond_duration
from almcheck.measures.capital.claims import Claims
from almcheck.measures.capital.exposures import Exposures, Mask, Places, Reals, compact, months_between
from almcheck.measures.capital.lookup import Found, OnDemand, look_up, percents
from almcheck.model.messages import Message, Setting, Term
from almcheck.rulebook.capital.cells import Rate, TimeBand
from almcheck.rulebook.capital.model import CapitalRulebook

# The coupons that a bond may pay in a year. A zero-coupon bond has 0.
FREQUENCIES = (0, 1, 2, 3, 4, 6, 12)
_HALF_YEARLY = 2
_LOWEST_YIELD_PCT = -50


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
    debt = claims.trading & rows.is_("kind", "security")
    legs = rows.is_("kind", "derivative_leg")
    ends = _repricing(rows, debt | legs)
    debt_cells = look_up(rows, rulebook.specific_risk, debt, claims.facts)
    equity = look_up(rows, rulebook.equity_risk, claims.trading & ~debt, claims.facts)
    alternative = look_up(rows, rulebook.alternative_charges, debt & rows.is_("category", "afs"), claims.facts)
    deducted = np.logical_or.reduce(
        [table.where(lambda cell: cell.deduct) for table in (debt_cells, equity, alternative)]
    )
    laddered = (debt | legs) & ~deducted
    months = OnDemand(band_months=lambda: months_between(day_array(rows.as_of), ends))
    bands = look_up(rows, rulebook.time_bands, laddered, months)
    duration = _durations(rows, laddered)
    general = duration * bands.values(lambda band: band.yield_change)
    general += (equity.rows & ~deducted) * rulebook.equity_general_risk.percent
    # The lender's own risk weight becomes a rate of charge when it is multiplied by the minimum capital ratio.
    ratio = rulebook.minimum_ratio.percent / 100
    specific = (percents(rows, debt_cells, ratio) + percents(rows, equity, ratio)) * ~deducted
    return Trading(
        debt_cells=debt_cells,
        equity_cells=equity,
        alternative_cells=alternative,
        bands=bands,
        deducted=deducted,
        specific=compact(specific),
        alternative=compact(percents(rows, alternative, ratio) * ~deducted),
        duration=compact(duration),
        general=compact(general),
    )


def _repricing(rows: Exposures, positions: Mask) -> Days:
    """The day on which each position matures, or reprices if that is earlier."""
    maturity = rows.days("maturity_date")
    reset = rows.days("reset_date")
    rows.refuse(
        positions & (maturity == NO_DATE),
        "maturity_date",
        Message("is needed in the trading book"),
        Message("Give the date; for a perpetual bond, its next call."),
    )
    has_passed = Message("is not after {as_of}", as_of=Setting("as_of", "as_of"))
    remedy = Message("A matured security bears credit risk only: give it category {htm}.", htm=Term("htm"))
    rows.refuse(positions & (maturity <= rows.as_of), "maturity_date", has_passed, remedy)
    rows.refuse(positions & (reset <= rows.as_of), "reset_date", has_passed, Message("Give the next repricing."))
    return np.where(positions, np.minimum(maturity, reset), NO_DATE).astype(np.int32)


def _durations(rows: Exposures, positions: Mask) -> Reals:
    """Each position's modified duration: as given, or else worked out from its terms."""
    given = rows.number("modified_duration")
    coupon = rows.number("coupon")
    rate = rows.number("yield")
    frequency = np.nan_to_num(rows.number("frequency"), nan=_HALF_YEARLY)
    needed = positions & np.isnan(given)
    rows.refuse(
        needed & (np.isnan(rate) | (np.isnan(coupon) & (frequency > 0))),
        "modified_duration",
        Message("is needed for general market risk"),
        Message("Give it, or coupon and yield."),
    )
    rows.refuse(
        needed & ~np.isin(frequency, FREQUENCIES),
        "frequency",
        Message("does not divide the year"),
        Message("Use one of: {words}.", words=", ".join(map(str, FREQUENCIES))),
    )
    in_per_cent = Message("Give per cent a year.")
    rows.refuse(needed & (coupon < 0), "coupon", Message("is negative"), in_per_cent)
    rows.refuse(needed & (rate < _LOWEST_YIELD_PCT), "yield", Message("is too far below zero"), in_per_cent)
    duration = np.where(positions, np.nan_to_num(given), 0)
    at = np.flatnonzero(needed & ~rows.faulty)
    duration[at] = durations_from_terms(rows, at)
    return duration


def durations_from_terms(rows: Exposures, at: Places) -> Reals:
    """The modified durations of the trading positions `at`. NaN where the terms are not enough."""
    duration = np.full(len(at), np.nan)
    if not len(at):
        return duration
    coupon = rows.number("coupon")[at]
    rate = rows.number("yield")[at]
    frequency = np.nan_to_num(rows.number("frequency")[at], nan=_HALF_YEARLY)
    ends = np.minimum(rows.days("maturity_date")[at], rows.days("reset_date")[at])
    complete = (rate >= _LOWEST_YIELD_PCT) & ((coupon >= 0) | (frequency == 0))
    for count in FREQUENCIES:
        if (alike := complete & (frequency == count)).any():
            duration[alike] = bond_duration(rows.as_of, ends[alike], coupon[alike] / 100, rate[alike] / 100, count)
    return duration
