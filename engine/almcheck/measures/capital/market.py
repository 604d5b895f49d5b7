"""Adds trading positions up into the charge of each book. Amounts are unrounded paise."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from almcheck.measures.capital.exposures import Exposures, Mask, Reals, rounded
from almcheck.measures.capital.offsets import offset
from almcheck.measures.capital.trading import Trading
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.results.capital import DurationLadder, TradingBook
from almcheck.rulebook.capital.model import CapitalRulebook
from almcheck.rulebook.provision import Provision

BOOKS = {"hft": "Debt held for trading", "afs": "Debt available for sale", "equity": "Equity"}


class MarketBook(NamedTuple):
    rows: Mask
    charge: float
    shown: TradingBook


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
        ladders = list(_ladders(rows, rulebook, trading, held, value))
        general = sum(charge for _, charge in ladders) if ladders else general
        charge = max(specific + general, alternative if name == "afs" else 0)
        rules: list[Provision] = [rulebook.vertical_disallowance if ladders else rulebook.equity_general_risk]
        rules += [rulebook.available_for_sale] if name == "afs" else []
        shown = TradingBook(
            id=name,
            label=BOOKS[name],
            market_value=rounded(float(value[held & ~legs].sum())),
            specific_risk=rounded(specific),
            general_market_risk=rounded(general),
            alternative_charge=rounded(alternative) if name == "afs" else None,
            charge=rounded(charge),
            rules=[rule.id for rule in rules],
            ladders=[ladder for ladder, _ in ladders],
        )
        books.append(MarketBook(held, charge, shown))
    return books


def _ladders(
    rows: Exposures, rulebook: CapitalRulebook, trading: Trading, held: Mask, value: Reals
) -> Iterator[tuple[DurationLadder, float]]:
    currencies, short = rows.words("currency", HOME_CURRENCY), rows.is_("direction", "short")
    measure, bands = value * trading.general / 100, rulebook.time_bands
    for code, currency in sorted(enumerate(currencies.names), key=lambda named: named[1]):
        members = held & trading.bands.rows & (currencies.codes == code)
        longs, shorts = (
            np.bincount(trading.bands.index[side], measure[side], len(bands))
            for side in (members & ~short, members & short)
        )
        used = np.unique(trading.bands.index[members])
        if rungs := [(bands[which], float(longs[which]), float(shorts[which])) for which in used]:
            yield offset(currency, rungs, rulebook)
