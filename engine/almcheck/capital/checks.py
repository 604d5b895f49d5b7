"""The limit on holdings, and the flags on rows whose figures rest on a default or on the lender's word."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from almcheck.capital.calculation import Calculation
from almcheck.capital.exposures import Mask, Places
from almcheck.capital.funds import tiers
from almcheck.capital.uses import own_weighted, tables_read
from almcheck.capital.working import money
from almcheck.results.base import Check, rupees
from almcheck.rulebook.provision import Provision
from almcheck.wording import counted, listed, per_cent

_LISTED, _NAMED, _CITED = 50, 5, 2


def capital_checks(done: Calculation) -> list[Check]:
    doubts = (*_weights(done), *_securities(done), *_cells(done))
    return [_holdings(done), *_shortfall(done), *(_flag(done, doubt) for doubt in doubts if len(doubt.at))]


def _holdings(done: Calculation) -> Check:
    rule, funds, held = done.rulebook.holdings_limit, done.funds, done.holdings
    at = np.flatnonzero(done.claims.holdings)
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
        accounts=done.rows.largest(at, done.rows.paise("amount")[at], _LISTED),
    )
    if funds is None and held:
        check.status, check.missing = "not_evaluated", ["capital.tier1", "capital.tier2"]
        check.message = (
            f"Holdings of {money(held)} cannot be tested without capital funds. "
            "The charges treat them all as within the limit."
        )
    elif funds is None:
        check.value = 0.0
    else:
        share = float(held * 100 / funds.base) if funds.base > 0 else None
        check.status, check.value = "breach" if funds.excess else "pass", share
        check.headroom = rupees(int((funds.limit - held) // 1))
        size = "against no capital funds" if share is None else f"{per_cent(share, rule.percent)} of capital funds"
        excess = f" The excess, {money(float(funds.excess))}, is deducted from capital." if funds.excess else ""
        check.message = f"Holdings are {money(held)}, {size}; the limit is {per_cent(rule.percent)}.{excess}"
        check.working = [
            f"Capital funds before holdings are deducted: {money(float(funds.base))}",
            f"Limit, at {per_cent(rule.percent)}: {money(float(funds.limit))}",
            f"Holdings, in {counted(len(at), 'row')}: {money(held)}",
        ]
    return check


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


def _flag(done: Calculation, doubt: _Doubt) -> Check:
    # A row of kind collateral has no amount of its own, and shows that of its exposure.
    amounts = done.rows.paise("amount")[done.credit.collateral.owner[doubt.at]]
    accounts, count = done.rows.largest(doubt.at, amounts, _LISTED), len(doubt.at)
    more = [f"{count - _NAMED:,} more"] if count > _NAMED else []
    names = listed([*(account.id for account in accounts[:_NAMED]), *more])
    citations = list(dict.fromkeys(map(done.rulebook.citation, doubt.rules)))
    return Check(
        id=f"data.{doubt.name.replace('-', '_')}",
        status="flag",
        value=count,
        citation="; ".join(citations[:_CITED]) + ("; and others" if citations[_CITED:] else ""),
        title=doubt.title,
        message=f"{doubt.message} {counted(count, 'row')}: {names}.",
        unit="rows",
        accounts=accounts,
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
    at = np.flatnonzero(rows.is_("kind", "security") & done.claims.financial & rows.is_("capital_instrument", ""))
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
