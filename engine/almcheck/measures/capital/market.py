"""Adds the trading positions up into the charge for market risk of each book, for `calculation`.

A book's charge is its specific risk plus its general market risk. Debt that is available for sale bears the greater of
that and an alternative total charge. Amounts are unrounded paise.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from almcheck.measures.capital.exposures import Exposures, Mask, Reals, rounded
from almcheck.measures.capital.offsets import BandTotals, offset
from almcheck.measures.capital.trading import Trading
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message
from almcheck.model.results.capital import DurationLadder, TradingBook
from almcheck.rulebook.capital.model import CapitalRulebook
from almcheck.rulebook.provision import Provision

BOOKS = {
    "hft": Message("Debt held for trading"),
    "afs": Message("Debt available for sale"),
    "equity": Message("Equity"),
}


class MarketBook(NamedTuple):
    rows: Mask
    charge: float
    # Its record in the results, with the figures rounded.
    shown: TradingBook


def market_books(rows: Exposures, rulebook: CapitalRulebook, trading: Trading, value: Reals) -> list[MarketBook]:
    """`value` is each row's market value, less what is deducted from capital."""
    for_sale = rows.is_("category", "afs")
    members = {
        "hft": trading.bands.rows & ~for_sale,
        "afs": trading.bands.rows & for_sale,
        "equity": trading.equity_cells.rows & ~trading.deducted,
    }
    return [_book(name, rows, rulebook, trading, held, value) for name, held in members.items() if held.any()]


def _book(
    name: str, rows: Exposures, rulebook: CapitalRulebook, trading: Trading, held: Mask, value: Reals
) -> MarketBook:
    def charge_at(rates: Reals) -> float:
        return float(value[held] @ rates[held]) / 100

    specific = charge_at(trading.specific)
    # Debt has ladders, in which long and short positions offset each other. Equity has a flat rate.
    ladders = list(_ladders(rows, rulebook, trading, held, value))
    general = sum(charge for _, charge in ladders) if ladders else charge_at(trading.general)
    rules: list[Provision] = [rulebook.vertical_disallowance if ladders else rulebook.equity_general_risk]
    alternative = None
    if name == "afs":
        alternative = charge_at(trading.alternative)
        rules.append(rulebook.available_for_sale)
    charge = max(specific + general, alternative or 0)
    shown = TradingBook(
        id=name,
        label=BOOKS[name],
        market_value=rounded(float(value[held & ~rows.is_("kind", "derivative_leg")].sum())),
        specific_risk=rounded(specific),
        general_market_risk=rounded(general),
        alternative_charge=None if alternative is None else rounded(alternative),
        charge=rounded(charge),
        rules=[rule.id for rule in rules],
        ladders=[ladder for ladder, _ in ladders],
    )
    return MarketBook(held, charge, shown)


def _ladders(
    rows: Exposures, rulebook: CapitalRulebook, trading: Trading, held: Mask, value: Reals
) -> Iterator[tuple[DurationLadder, float]]:
    """The duration ladder of each currency in a book, with its unrounded charge."""
    currencies = rows.words("currency", HOME_CURRENCY)
    is_short = rows.is_("direction", "short")
    # What each position would lose or gain from the assumed change in yield.
    sensitivity = value * trading.general / 100
    bands = rulebook.time_bands

    def by_band(positions: Mask) -> list[float]:
        return [
            float(total) for total in np.bincount(trading.bands.index[positions], sensitivity[positions], len(bands))
        ]

    for code, currency in sorted(enumerate(currencies.names), key=lambda named: named[1]):
        members = held & trading.bands.rows & (currencies.codes == code)
        if members.any():
            longs = by_band(members & ~is_short)
            shorts = by_band(members & is_short)
            used = np.unique(trading.bands.index[members])
            yield offset(currency, [BandTotals(bands[band], longs[band], shorts[band]) for band in used], rulebook)
