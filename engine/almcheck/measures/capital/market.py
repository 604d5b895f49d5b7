"""Adds trading positions up into the charge of each book. Amounts are unrounded paise."""

from dataclasses import dataclass

import numpy as np

from almcheck.measures.capital.exposures import Exposures, Mask, Reals
from almcheck.measures.capital.offsets import Ladder, Rung, offset
from almcheck.measures.capital.trading import Trading
from almcheck.model.columns import HOME_CURRENCY
from almcheck.rulebook.capital.model import CapitalRulebook

BOOKS = {"hft": "Debt held for trading", "afs": "Debt available for sale", "equity": "Equity"}


@dataclass(frozen=True)
class MarketBook:
    id: str
    rows: Mask
    value: float
    specific: float
    general: float
    alternative: float | None
    ladders: list[Ladder]

    @property
    def charge(self) -> float:
        return max(self.specific + self.general, self.alternative or 0)


def market_books(rows: Exposures, rulebook: CapitalRulebook, trading: Trading, value: Reals) -> list[MarketBook]:
    """`value` is each row's market value, less what is deducted from capital."""
    for_sale, legs = rows.is_("category", "afs"), rows.is_("kind", "derivative_leg")
    members = {
        "hft": trading.bands.rows & ~for_sale,
        "afs": trading.bands.rows & for_sale,
        "equity": trading.equity_cells.rows & ~trading.deducted,
    }
    books = []
    for name, held in members.items():
        if not held.any():
            continue
        specific, general, alternative = (
            float(value[held] @ rate[held]) / 100 for rate in (trading.specific, trading.general, trading.alternative)
        )
        ladders = _ladders(rows, rulebook, trading, held, value)
        general = sum(ladder.charge for ladder in ladders) if ladders else general
        worth = float(value[held & ~legs].sum())
        books.append(MarketBook(name, held, worth, specific, general, alternative if name == "afs" else None, ladders))
    return books


def _ladders(rows: Exposures, rulebook: CapitalRulebook, trading: Trading, held: Mask, value: Reals) -> list[Ladder]:
    currencies, short = rows.words("currency", HOME_CURRENCY), rows.is_("direction", "short")
    measure, bands = value * trading.general / 100, rulebook.time_bands
    ladders = []
    for code, currency in sorted(enumerate(currencies.names), key=lambda named: named[1]):
        members = held & trading.bands.rows & (currencies.codes == code)
        longs, shorts = (
            np.bincount(trading.bands.index[side], measure[side], len(bands))
            for side in (members & ~short, members & short)
        )
        used = np.unique(trading.bands.index[members])
        if rungs := [Rung(bands[which], float(longs[which]), float(shorts[which])) for which in used]:
            ladders.append(offset(currency, rungs, rulebook))
    return ladders
