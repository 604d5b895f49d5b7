"""Securities that are sold at a haircut.

Some securities the statement already counts on selling, as at the end of a defeasance period. Those keep their day, and
bring less. Others it holds to maturity. A sale that names a bucket sells those too, and gives up what they would pay
after it. A contractual view, such as that of the coverage ratio, is left alone: it has haircuts of its own.
"""

from collections import Counter
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from almcheck.classify.facts import Facts
from almcheck.ladder.tally import SOLD, LadderCell
from almcheck.ladder.weights import OWN_DURATION
from almcheck.measures.stresses import effects
from almcheck.measures.stresses.draft import STRESSED, Draft, marked, share_of_days, stressed_cell
from almcheck.measures.stresses.saleable import Lot, lots_for_sale, offered_of, principal_of, shares_that_are_free
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.stresses import Sale


class _Sold(NamedTuple):
    """In paise. `given_up` is later interest."""

    value: int
    brings: int
    given_up: int


def sell(draft: Draft, sales: list[Sale], *, at_worst: bool) -> None:
    lots = list(lots_for_sale(draft, sales))
    free = shares_that_are_free(draft, lots, at_worst=at_worst)
    worth = _worth(draft)
    draft.tally = replace(draft.tally, holdings=draft.tally.holdings.copy())
    by_terms: dict[tuple[Fraction, int | None], list[tuple[str, _Sold]]] = {}
    kept = 0
    for lot, free_share in zip(lots, free, strict=True):
        terms = lot.terms
        offered = offered_of(draft, lot)
        if lot.counted_on:
            sold = _sell_as_planned(draft, lot.counted_on, terms.share * free_share, terms.haircut)
            if lot.ladder.id == LIQUIDITY:
                # The contingency plan may still sell these sooner.
                draft.tally.holdings[lot.facts, "marked_down"] += sold.value
                draft.tally.holdings[lot.facts, "marked_down_to"] += sold.brings
        else:
            sold = _sell_held(draft, lot, terms.share_of_held * free_share, worth)
        if not lot.ladder.is_view:
            kept += round(offered * (1 - free_share))
            bucket = None if lot.counted_on else terms.bucket
            by_terms.setdefault((terms.haircut, bucket), []).append((lot.facts.word("head"), sold))
    for (haircut, bucket), alike in sorted(by_terms.items(), key=lambda entry: (entry[0][0], repr(entry[0][1]))):
        by_head = Counter[str]()
        for head, sold in alike:
            by_head[head] += sold.value
        brings = sum(sold.brings for _, sold in alike)
        given_up = sum(sold.given_up for _, sold in alike)
        draft.effects += effects.of_sale(draft.context, by_head, 100 * haircut, bucket, brings, given_up)
    draft.effects += effects.of_securities_kept(kept)


def _sell_as_planned(draft: Draft, cells: list[LadderCell], share: Fraction, haircut: Fraction) -> _Sold:
    value = 0
    brings = 0
    for cell in cells:
        leaves = round(draft.tally.cells[cell] * share)
        arrives = round(leaves * (1 - haircut))
        by_day = draft.take(cell, leaves)
        draft.put(marked(cell, SOLD), arrives, None if by_day is None else share_of_days(by_day, 1 - haircut))
        value += leaves
        brings += arrives
    return _Sold(value, brings, 0)


def _sell_held(draft: Draft, lot: Lot, share: Fraction, worth: dict[Facts, Fraction]) -> _Sold:
    worth_share = worth.get(_as_read(draft, lot.facts), Fraction(1))
    below_market = round(principal_of(draft, lot.cells) * (1 - worth_share) * share)
    principal = 0
    given_up = 0
    for cell in lot.later:
        leaves = round(draft.tally.cells[cell] * share)
        draft.take(cell, leaves)
        if cell.interest:
            given_up += leaves
        else:
            principal += leaves
    value = max(principal - below_market, 0) if principal > 0 else principal
    brings = round(value * (1 - lot.terms.haircut))
    if value:
        source = next(cell for cell in lot.later if not cell.interest)
        draft.put(marked(stressed_cell(source, lot.ladder.ids[lot.to]), SOLD), brings)
        draft.note_moved(source, brings)
    return _Sold(value, brings, given_up)


def _as_read(draft: Draft, facts: Facts) -> Facts:
    """The facts as the statement's cells had them, before any move marked them."""
    unmarked = {name: fact for name, fact in facts.items() if name not in (STRESSED, OWN_DURATION)}
    return draft.context.statement_facts(Facts(unmarked))


def _worth(draft: Draft) -> dict[Facts, Fraction]:
    """For securities that are worth less than their book value: their market value, as a share of that."""
    market = Counter[Facts]()
    book = Counter[Facts]()
    holdings = draft.tally.holdings
    for facts, paise in draft.tally.held(figure="market_value"):
        market[_as_read(draft, facts)] += max(paise, 0)
        book[_as_read(draft, facts)] += holdings[facts, "net"] - holdings[facts, "provision"]
    return {facts: Fraction(market[facts], paise) for facts, paise in book.items() if paise > market[facts]}
