"""The limit on holdings, and the flags on rows whose figures rest on a default or on the lender's word."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from almcheck.checks.capital.slips import rows_out_of_scale
from almcheck.checks.data import OWN_CHECK
from almcheck.measures.capital.calculation import Calculation
from almcheck.measures.capital.exposures import Mask, Places
from almcheck.measures.capital.funds import Reckoning, tiers
from almcheck.measures.capital.uses import own_weighted, tables_read
from almcheck.measures.capital.working import money
from almcheck.model.results.base import Check, rupees
from almcheck.model.wording import counted, in_rupees, listed, per_cent
from almcheck.rulebook.provision import Provision

_LISTED, _NAMED, _CITED = 50, 5, 2


def capital_checks(done: Calculation) -> list[Check]:
    doubts = (*_weights(done), *_securities(done), *_cells(done), *_slips(done))
    return [_holdings(done), *_shortfall(done), *(_flag(done, doubt) for doubt in doubts if len(doubt.at))]


def _holdings(done: Calculation) -> Check:
    rule, funds, held = done.rulebook.holdings_limit, done.funds, done.holdings
    at, amount = np.flatnonzero(done.claims.holdings), done.rows.paise("amount")
    check = Check(
        id="capital.holdings",
        status="pass",
        limit=rule.percent,
        citation=done.rulebook.citation(rule),
        title="Holdings of other institutions' capital",
        message="No row is another institution's equity or is marked as a capital instrument.",
        unit="percent",
        bound="at_most",
        rules=[rule.id] if len(at) else [],
        accounts=done.rows.largest(at, amount[at], _LISTED),
    )
    doubtful = int(amount[_unmarked(done)].sum())
    if funds:
        _measure(check, funds, held, rule.percent)
    elif held:
        check.status, check.missing = "not_evaluated", ["capital.tier1", "capital.tier2"]
        check.message = (
            f"Holdings of other institutions' capital, {in_rupees(rupees(held))}, cannot be tested without capital "
            "funds. The charges treat them all as within the limit."
        )
    if check.status == "pass" and held + doubtful > (funds.limit if funds else 0):
        check.status, check.missing = "not_evaluated", ["capital_instrument"]
        check.message = (
            f"Institutions' bonds of {in_rupees(rupees(doubtful))} do not say whether they are capital instruments, "
            "and could break the limit on such holdings."
        )
    return check


def _measure(check: Check, funds: Reckoning, held: int, limit: float) -> None:
    check.status, check.headroom = "breach" if funds.excess else "pass", rupees(math.floor(funds.limit - held))
    size = "against no capital funds"
    if funds.base > 0:
        check.value = float(held * 100 / funds.base)
        size = f"{per_cent(check.value, limit)} of capital funds"
    check.message = f"Holdings of other institutions' capital are {size}; the limit is {per_cent(limit)}."
    if funds.excess:
        check.message += f" The excess, {in_rupees(rupees(math.ceil(funds.excess)))}, is deducted from capital."
    check.working = [
        f"Capital funds before holdings are deducted: {money(float(funds.base))}",
        f"Limit, at {per_cent(limit)}: {money(float(funds.limit))}",
        f"Holdings: {money(held)}",
    ]


def _unmarked(done: Calculation) -> Places:
    rows = done.rows
    return np.flatnonzero(rows.is_("kind", "security") & done.claims.financial & rows.is_("capital_instrument", ""))


def _shortfall(done: Calculation) -> Iterator[Check]:
    """Enough capital for a part of the risks proves nothing, so this is never a pass."""
    charges = done.credit_charge + done.market_charge
    if done.funds and (funds := float(sum(tiers(done.funds.steps)))) < charges:
        yield Check(
            id="capital.shortfall",
            status="flag",
            headroom=rupees(funds - charges),
            citation=done.rulebook.citation(done.rulebook.minimum_ratio),
            title="Capital funds are less than the charges",
            message=f"Capital funds of {money(funds)} do not cover even these charges, of {money(charges)}.",
        )


@dataclass(frozen=True)
class _Doubt:
    name: str
    rules: Sequence[Provision]
    at: Places
    title: str
    message: str
    grave: bool = False


def _flag(done: Calculation, doubt: _Doubt) -> Check:
    rows = done.rows
    amounts = np.where(rows.is_("kind", "collateral"), rows.paise("collateral_amount"), rows.paise("amount"))[doubt.at]
    accounts, count = rows.largest(doubt.at, amounts, _LISTED), len(doubt.at)
    more = [f"{count - _NAMED:,} more"] if count > _NAMED else []
    names = listed([*(account.id for account in accounts[:_NAMED]), *more])
    citations = list(dict.fromkeys(map(done.rulebook.citation, doubt.rules))) or [OWN_CHECK]
    return Check(
        id=f"data.{doubt.name.replace('-', '_')}",
        status="flag",
        value=count,
        citation="; ".join(citations[:_CITED]) + ("; and others" if citations[_CITED:] else ""),
        title=doubt.title,
        message=f"{doubt.message} {counted(count, 'row')}: {names}.",
        unit="rows",
        accounts=accounts,
        grave=doubt.grave,
    )


def _weights(done: Calculation) -> Iterator[_Doubt]:
    credit, own, given = done.credit, own_weighted(done), done.rows.number("risk_weight")

    def cells(rows: Mask) -> list[Provision]:
        return [cell for found in (credit.weights, *done.trading.rates) for cell, at in found.each() if rows[at].any()]

    if own.any():
        message = "The text gives some exposures no weight, so the lender's own is used, untested."
        yield _Doubt("own_weight", cells(own), np.flatnonzero(own), "The lender's own risk weights", message)
    differs = credit.weights.rows & ~own & (given >= 0) & ((given != credit.weight) | credit.deducted)
    if differs.any():
        message = "A risk_weight is not what the text gives; the text's is used."
        yield _Doubt("weight_differs", cells(differs), np.flatnonzero(differs), "Weights unlike the text's", message)


def _securities(done: Calculation) -> Iterator[_Doubt]:
    rows, book = done.rows, done.rulebook
    at = np.flatnonzero(rows.is_("kind", "security", "equity") & rows.is_("category", ""))
    message = "A security with no category is taken as held to maturity, and bears no charge for market risk."
    yield _Doubt("no_category", [book.available_for_sale], at, "Securities with no category", message)
    at = _unmarked(done)
    message = "An institution's bond with capital_instrument blank is taken not to be part of its capital."
    yield _Doubt("no_capital_status", [book.holdings_limit], at, "Institutions' bonds not marked either way", message)
    at = np.flatnonzero(rows.is_("kind", "derivative_leg"))
    message = "A derivative's legs bear no specific risk here, and its counterparty risk needs a row of its own."
    yield _Doubt("derivative_legs", [book.derivative_legs], at, "Derivatives in the trading book", message)


def _cells(done: Calculation) -> Iterator[_Doubt]:
    held, lent = done.credit.collateral, done.rows.is_("kind", "repo_borrowing")
    for period, at in held.periods.each():
        message = f"holding_days is under the minimum of {period.days}. It is used as given, which lowers the haircut."
        short = at[held.holding_days[at] < period.days]
        yield _Doubt(period.id, [period], short, "Holding periods under the minimum", message)
    for found in tables_read(done):
        for cell, at in found.each():
            if cell.flag:
                # A security that is lent was never meant to give relief.
                flagged = at[~lent[at]] if found is held.haircuts else at
                yield _Doubt(cell.id, [cell], flagged, cell.flag.title, cell.flag.message)


def _slips(done: Calculation) -> Iterator[_Doubt]:
    for name, rows, title, message in rows_out_of_scale(done):
        yield _Doubt(name, [], np.flatnonzero(rows), title, message, grave=True)
