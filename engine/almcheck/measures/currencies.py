"""The balance-sheet totals, and which currencies have a rate statement of their own."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.results.base import rupees
from almcheck.model.results.statements import ALL, NON_SENSITIVE, RESIDUAL, BalanceSheet, CurrencyShare
from almcheck.rulebook.forms import RATE


@dataclass(frozen=True)
class CurrencyGroups:
    """By currency: the statement that it is in, and the currency whose curves it is measured on."""

    statement: dict[str, str]
    curves: dict[str, str]


def balance_sheet(context: RunContext, tally: Tally) -> BalanceSheet:
    heads, rule = context.rulebook.head, context.rulebook.currencies
    held: dict[str, Counter[str]] = {HOME_CURRENCY: Counter()}
    for facts, net in tally.held():
        head = heads[facts.word("head")]
        held.setdefault(facts.word("currency"), Counter())[head.side] += net * head.balance_sheet
    assets, liabilities = (sum(sides[side] for sides in held.values()) for side in ("asset", "liability"))
    smaller = min((total for total in (assets, liabilities) if total > 0), default=0)
    shares = []
    for currency in sorted(held, key=lambda name: (name != HOME_CURRENCY, name)):
        own_assets, own_liabilities = held[currency]["asset"], held[currency]["liability"]
        share = Fraction(100 * max(own_assets, own_liabilities), smaller) if smaller else None
        alone = rule and (currency == HOME_CURRENCY or (share is not None and share >= Fraction(rule.share_pct)))
        shares.append(
            CurrencyShare(
                currency=currency,
                assets=rupees(own_assets),
                liabilities=rupees(own_liabilities),
                largest_share=None if share is None else float(share),
                statement=currency if alone else RESIDUAL if rule else ALL,
            )
        )
    earning = sum(
        paise
        for cell, paise in tally.slotted(RATE).items()
        if cell.side == "asset"
        and cell.bucket != NON_SENSITIVE
        and not cell.interest
        and cell.facts["asset_class"] == "standard"
        and heads[cell.facts.word("head")].balance_sheet
    )
    return BalanceSheet(
        assets=rupees(assets), liabilities=rupees(liabilities), earning_assets=rupees(earning), currencies=shares
    )


def currency_groups(sheet: BalanceSheet) -> CurrencyGroups:
    residual = [share for share in sheet.currencies if share.statement == RESIDUAL]
    largest = max(residual, key=lambda share: share.assets + share.liabilities).currency if residual else ""
    return CurrencyGroups(
        {share.currency: share.statement for share in sheet.currencies},
        {share.currency: largest if share.statement == RESIDUAL else share.currency for share in sheet.currencies},
    )
