"""The arithmetic of one row, a step to a line."""

from collections.abc import Iterator

import numpy as np

from almcheck.measures.capital.calculation import Calculation
from almcheck.measures.capital.exposures import rounded
from almcheck.measures.capital.repos import LENT
from almcheck.model.wording import exact_rupees


def money(paise: float) -> str:
    return exact_rupees(rounded(paise))


def _pct(percent: float) -> str:
    return f"{round(percent, 4):g}%"


def items_of(done: Calculation, at: int) -> list[int]:
    """The rows that describe an exposure's collateral."""
    held = done.credit.collateral
    return [int(item) for item in np.flatnonzero((held.owner == at) & held.haircuts.rows)]


def working(done: Calculation, at: int) -> list[str]:
    batch, place = done.rows.row(at)
    amount, lines = int(batch.money["amount"][place]), []
    if batch.cell(LENT, place):
        lines.append("The security lent under the repo keeps its own charge.")
    if done.deducted[at]:
        return [*lines, f"{money(amount)} is deducted from capital in full."]
    if done.kept[at] < 1:
        share = 1 - done.kept[at]
        lines.append(
            f"{_pct(share * 100)} of all holdings is beyond the limit, so {money(amount * share)} is deducted."
        )
    steps = _credit(done, at) if done.claims.banking[at] else _market(done, at, amount * done.kept[at])
    return [*lines, *steps]


def _credit(done: Calculation, at: int) -> Iterator[str]:
    credit, cell, items = done.credit, done.credit.weights.at(at), items_of(done, at)
    batch, place = done.rows.row(at)
    if batch.cell("kind", place) == "repo_borrowing":
        yield from _lent(done, at)
    else:
        yield from (_pledged(done, item) for item in items)
    if items:
        left = money(credit.net[at])
        yield f"Exposure {money(credit.raised[at])} less collateral {money(credit.relief[at])} leaves {left}."
    whose = ", the lender's own weight," if cell and cell.own_weight else ""
    charge = money(done.rwa[at] * done.rulebook.minimum_ratio.percent / 100)
    weighted = f"{money(credit.net[at] * done.kept[at])} × {_pct(credit.weight[at])}{whose} = {money(done.rwa[at])}"
    yield f"{weighted} risk-weighted, a charge of {charge}."


def _scaled(done: Calculation, item: int, haircut: float) -> str:
    held = done.credit.collateral
    if not haircut or held.scale[item] == 1:
        return _pct(haircut * 100)
    table = _pct(haircut / held.scale[item] * 100)
    return f"{_pct(haircut * 100)} ({table} × {held.scale[item]:.4f}, held {held.holding_days[item]:g} days)"


def _currency(done: Calculation, item: int) -> str:
    haircut = done.credit.collateral.currency_haircut[item]
    return f", less {_scaled(done, item, haircut)} for currency" if haircut else ""


def _lent(done: Calculation, at: int) -> Iterator[str]:
    credit, (batch, place) = done.credit, done.rows.row(at)
    haircut, factor = _scaled(done, at, credit.collateral.haircut[at]), _pct(done.rulebook.repo_borrowing.percent)
    yield f"Security lent, {money(credit.exposure[at])}, plus {haircut}, at {factor}: {money(credit.raised[at])}."
    cash = money(int(batch.money["amount"][place]))
    yield f"Cash received, {cash}{_currency(done, at)}, counts as {money(credit.relief[at])}."


def _pledged(done: Calculation, item: int) -> str:
    held, (batch, place) = done.credit.collateral, done.rows.row(item)
    label = next(one.label for one in done.rulebook.collaterals if one.id == batch.cell("collateral", place))
    named = f"{label}, {money(int(batch.money['collateral_amount'][place]))}"
    if (mismatch := held.mismatches.at(item)) is None:
        return f"{named}: not eligible."
    if mismatch.recognised == "not":
        return f"{named}, matures too early to be recognised."
    factor = f", × {held.mismatch_factor[item]:.4f} for maturity" if mismatch.recognised == "partly" else ""
    haircuts = f"less {_scaled(done, item, held.haircut[item])}{_currency(done, item)}"
    return f"{named}, {haircuts}{factor}, counts as {money(held.value[item])}."


def _market(done: Calculation, at: int, value: float) -> Iterator[str]:
    trading, (batch, place) = done.trading, done.rows.row(at)

    def product(title: str, rate: float, factors: str = "") -> str:
        return f"{title}: {money(value)} × {factors or _pct(rate)} = {money(value * rate / 100)}."

    if cell := trading.debt_cells.at(at) or trading.equity_cells.at(at):
        whose = ", from the lender's own weight" if cell.own_weight else ""
        yield product(f"Specific risk{whose}", trading.specific[at])
    if band := trading.bands.at(at):
        title = f"General market risk, {batch.cell('direction', place) or 'long'}, {band.label.lower()}"
        yield product(title, trading.general[at], f"duration {trading.duration[at]:.4f} × {_pct(band.yield_change)}")
    elif cell:
        yield product("General market risk", trading.general[at])
    if trading.alternative_cells.at(at):
        yield product("Alternative total charge", trading.alternative[at])
