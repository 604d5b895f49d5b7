"""The balance-sheet totals, and which currencies have a rate statement of their own."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.format_words import STANDARD
from almcheck.model.results.base import rupees
from almcheck.model.results.statements import ALL, NON_SENSITIVE, RESIDUAL, BalanceSheet, CurrencyShare
from almcheck.rulebook.forms import RATE


@dataclass(frozen=True)
class CurrencyGroups:
    # For each currency, the rate statement that it is in.
    statement: dict[str, str]
    # For each currency, the currency on whose yield curves it is measured.
    curves: dict[str, str]


def balance_sheet(context: RunContext, tally: Tally) -> BalanceSheet:
    # Paise, by currency and side. A currency that is held only off the balance sheet has an entry too.
    held: dict[str, Counter[str]] = {HOME_CURRENCY: Counter()}
    for facts, net in tally.held():
        head = context.rulebook.head[facts.word("head")]
        sides = held.setdefault(facts.word("currency"), Counter())
        if head.balance_sheet:
            sides[head.side] += net
    assets = sum(sides["asset"] for sides in held.values())
    liabilities = sum(sides["liability"] for sides in held.values())
    smaller_side = min((total for total in (assets, liabilities) if total > 0), default=0)
    shares = []
    for currency in sorted(held, key=lambda name: (name != HOME_CURRENCY, name)):
        sides = held[currency]
        share = Fraction(100 * max(sides["asset"], sides["liability"]), smaller_side) if smaller_side else None
        shares.append(
            CurrencyShare(
                currency=currency,
                assets=rupees(sides["asset"]),
                liabilities=rupees(sides["liability"]),
                largest_share=None if share is None else float(share),
                statement=_statement_of(context, currency, share),
            )
        )
    return BalanceSheet(
        assets=rupees(assets),
        liabilities=rupees(liabilities),
        earning_assets=rupees(_earning_assets(context, tally)),
        currencies=shares,
    )


def _statement_of(context: RunContext, currency: str, share_pct: Fraction | None) -> str:
    """The rupee and each large currency have a rate statement of their own, if the rulebook separates currencies."""
    rule = context.rulebook.currencies
    if not rule:
        return ALL
    is_large = share_pct is not None and share_pct >= Fraction(rule.share_pct)
    return currency if currency == HOME_CURRENCY or is_large else RESIDUAL


def _earning_assets(context: RunContext, tally: Tally) -> int:
    """The paise of performing assets on the balance sheet that are sensitive to rates."""
    heads = context.rulebook.head
    return sum(
        paise
        for cell, paise in tally.slotted(RATE).items()
        if cell.side == "asset"
        and cell.bucket != NON_SENSITIVE
        and not cell.interest
        and cell.facts["asset_class"] == STANDARD
        and heads[cell.facts.word("head")].balance_sheet
    )


def currency_groups(sheet: BalanceSheet) -> CurrencyGroups:
    """The small currencies share one statement, and are all measured on the curves of the largest of them."""
    residual = [share for share in sheet.currencies if share.statement == RESIDUAL]
    largest = max(residual, key=lambda share: share.assets + share.liabilities).currency if residual else ""
    return CurrencyGroups(
        {share.currency: share.statement for share in sheet.currencies},
        {share.currency: largest if share.statement == RESIDUAL else share.currency for share in sheet.currencies},
    )
