"""Writes out the arithmetic of one exposure, a step to a line, for the results and for `almcheck explain`."""

from collections.abc import Iterator

import numpy as np

from almcheck.measures.capital.calculation import Calculation
from almcheck.measures.capital.exposures import rounded
from almcheck.measures.capital.repos import LENT
from almcheck.model.messages import Message, RulebookWords, joined, lower_first
from almcheck.model.wording import exact_rupees

_LONG = Message("long")
_SHORT = Message("short")


def money(paise: float) -> str:
    return exact_rupees(rounded(paise))


def _pct(percent: float) -> str:
    return f"{round(percent, 4):g}%"


def items_of(calculation: Calculation, at: int) -> list[int]:
    """The rows that describe an exposure's collateral."""
    collateral = calculation.credit.collateral
    return [int(row) for row in np.flatnonzero((collateral.owner == at) & collateral.haircuts.rows)]


def working(calculation: Calculation, at: int) -> list[str]:
    batch, place = calculation.rows.row(at)
    amount = int(batch.money["amount"][place])
    steps: list[str] = []
    if batch.cell(LENT, place):
        steps.append(Message("The security lent under the repo keeps its own charge."))
    if calculation.deducted[at]:
        return [*steps, Message("{amount} is deducted from capital in full.", amount=money(amount))]
    if calculation.kept[at] < 1:
        share = 1 - calculation.kept[at]
        step = Message(
            "{share} of all holdings is beyond the limit, so {amount} is deducted.",
            share=_pct(share * 100),
            amount=money(amount * share),
        )
        steps.append(step)
    if calculation.claims.banking[at]:
        return [*steps, *_credit_risk(calculation, at)]
    return [*steps, *_market_risk(calculation, at, amount * calculation.kept[at])]


def _credit_risk(calculation: Calculation, at: int) -> Iterator[Message]:
    credit = calculation.credit
    collateral_rows = items_of(calculation, at)
    batch, place = calculation.rows.row(at)
    if batch.cell("kind", place) == "repo_borrowing":
        yield from _repo_borrowing(calculation, at)
    else:
        yield from (_collateral(calculation, row) for row in collateral_rows)
    if collateral_rows:
        yield Message(
            "Exposure {exposure} less collateral {collateral} leaves {net}.",
            exposure=money(credit.raised[at]),
            collateral=money(credit.relief[at]),
            net=money(credit.net[at]),
        )
    values = {
        "net": money(credit.net[at] * calculation.kept[at]),
        "weight": _pct(credit.weight[at]),
        "weighted": money(calculation.rwa[at]),
        "charge": money(calculation.rwa[at] * calculation.rulebook.minimum_ratio.percent / 100),
    }
    cell = credit.weights.at(at)
    if cell and cell.own_weight:
        yield Message(
            "{net} × {weight}, the lender's own weight, = {weighted} risk-weighted, a charge of {charge}.", **values
        )
    else:
        yield Message("{net} × {weight} = {weighted} risk-weighted, a charge of {charge}.", **values)


def _haircut(calculation: Calculation, at: int, haircut: float) -> str:
    """A haircut in per cent. If it was scaled for its holding period, the table's figure and the scale follow."""
    collateral = calculation.credit.collateral
    scale = collateral.scale[at]
    if not haircut or scale == 1:
        return _pct(haircut * 100)
    return Message(
        "{haircut} ({in_table} × {scale}, held {days} days)",
        haircut=_pct(haircut * 100),
        in_table=_pct(haircut / scale * 100),
        scale=f"{scale:.4f}",
        days=f"{collateral.holding_days[at]:g}",
    )


def _currency_haircut(calculation: Calculation, at: int) -> Iterator[Message]:
    if haircut := calculation.credit.collateral.currency_haircut[at]:
        yield Message("less {haircut} for currency", haircut=_haircut(calculation, at, haircut))


def _repo_borrowing(calculation: Calculation, at: int) -> Iterator[Message]:
    """The security that is lent is the exposure, and the cash that is received is its collateral."""
    credit = calculation.credit
    batch, place = calculation.rows.row(at)
    yield Message(
        "Security lent, {value}, plus {haircut}, at {factor}: {exposure}.",
        value=money(credit.exposure[at]),
        haircut=_haircut(calculation, at, credit.collateral.haircut[at]),
        factor=_pct(calculation.rulebook.repo_borrowing.percent),
        exposure=money(credit.raised[at]),
    )
    cash = joined([money(int(batch.money["amount"][place])), *_currency_haircut(calculation, at)])
    yield Message("Cash received, {cash}, counts as {value}.", cash=cash, value=money(credit.relief[at]))


def _collateral(calculation: Calculation, at: int) -> Message:
    """What one item of collateral counts for."""
    collateral = calculation.credit.collateral
    batch, place = calculation.rows.row(at)
    label = next(kind.label for kind in calculation.rulebook.collaterals if kind.id == batch.cell("collateral", place))
    values = {"kind": RulebookWords(label), "amount": money(int(batch.money["collateral_amount"][place]))}
    mismatch = collateral.mismatches.at(at)
    if mismatch is None:
        return Message("{kind}, {amount}: not eligible.", **values)
    if mismatch.recognised == "not":
        return Message("{kind}, {amount}, matures too early to be recognised.", **values)
    cuts = [
        Message("less {haircut}", haircut=_haircut(calculation, at, collateral.haircut[at])),
        *_currency_haircut(calculation, at),
    ]
    if mismatch.recognised == "partly":
        cuts.append(Message("× {factor} for maturity", factor=f"{collateral.mismatch_factor[at]:.4f}"))
    value = money(collateral.value[at])
    return Message("{kind}, {amount}, {cuts}, counts as {value}.", **values, cuts=joined(cuts), value=value)


def _market_risk(calculation: Calculation, at: int, value: float) -> Iterator[Message]:
    trading = calculation.trading
    batch, place = calculation.rows.row(at)

    def step(title: str, rate: float, written_as: str = "") -> Message:
        return Message(
            "{title}: {value} × {rate} = {charge}.",
            title=title,
            value=money(value),
            rate=written_as or _pct(rate),
            charge=money(value * rate / 100),
        )

    cell = trading.debt_cells.at(at) or trading.equity_cells.at(at)
    if cell:
        title = Message("Specific risk, from the lender's own weight") if cell.own_weight else Message("Specific risk")
        yield step(title, trading.specific[at])
    if band := trading.bands.at(at):
        title = Message(
            "General market risk, {direction}, {band}",
            direction=_SHORT if batch.cell("direction", place) == "short" else _LONG,
            band=lower_first(RulebookWords(band.label)),
        )
        factors = Message(
            "duration {duration} × {change}", duration=f"{trading.duration[at]:.4f}", change=_pct(band.yield_change)
        )
        yield step(title, trading.general[at], factors)
    elif cell:
        yield step(Message("General market risk"), trading.general[at])
    if trading.alternative_cells.at(at):
        yield step(Message("Alternative total charge"), trading.alternative[at])
