"""Securities that are sold at a haircut.

Some securities the statement already counts on selling, as at the end of a defeasance period. Those keep their day, and
bring less. Others it holds to maturity. A sale that names a bucket sells those too, and gives up what they would pay
after it. A contractual view, such as that of the coverage ratio, is left alone: it has haircuts of its own.
"""

from collections import Counter
from fractions import Fraction
from typing import NamedTuple

from almcheck.classify.facts import Facts, holds
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.fundable import kind_of
from almcheck.ladder.tally import LadderCell
from almcheck.ladder.weights import OWN_DURATION
from almcheck.measures.reinvestment import lacking
from almcheck.measures.stresses import effects
from almcheck.measures.stresses.draft import SOLD, STRESSED, Draft, marked, share_of_days, stressed_cell
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.stresses import Sale


class _Terms(NamedTuple):
    """Where several sales reach one security: the largest share, the deepest haircut and the latest bucket."""

    share: Fraction
    haircut: Fraction
    # The index of the statement's bucket in which held securities are sold, and their share. None if they are not.
    bucket: int | None
    share_of_held: Fraction


class _Sold(NamedTuple):
    """In paise. `given_up` is later interest."""

    value: int
    brings: int
    given_up: int


def sell(draft: Draft, sales: list[Sale]) -> None:
    context = draft.context
    statement = context.ladders[LIQUIDITY]
    share_of_required = _saleable_share_of_required(draft, sales)
    worth = _worth(draft)
    by_terms: dict[tuple[Fraction, int | None], list[tuple[str, _Sold]]] = {}
    kept = 0
    for ladder in (ladder for ladder in draft.liquidity_ladders() if not ladder.contractual):
        for facts, cells in draft.cells_by_facts(ladder).items():
            terms = _terms(statement, sales, facts)
            if not terms or cells[0].side != "asset":
                continue
            counted_on = [cell for cell in cells if _is_counted_on_as_sold(draft, ladder, cell)]
            if not counted_on and terms.bucket is None:
                continue
            if not _may_be_sold(draft, facts, is_counted_on=bool(counted_on)):
                kept += 0 if ladder.is_view else _principal(draft, cells)
                continue
            bucket = None if counted_on else terms.bucket
            if bucket is None:
                sold = _sell_as_planned(draft, counted_on, terms)
            else:
                share = terms.share_of_held * _saleable_share(draft, facts, share_of_required)
                kept += 0 if ladder.is_view else round(_principal(draft, cells) * (terms.share_of_held - share))
                to = ladder.index(statement.ids[bucket])
                sold = _sell_held(draft, ladder, cells, to, terms._replace(share=share), worth)
            if not ladder.is_view:
                by_terms.setdefault((terms.haircut, bucket), []).append((facts.word("head"), sold))
    for (haircut, bucket), lots in sorted(by_terms.items(), key=lambda entry: (entry[0][0], entry[0][1] or 0)):
        by_head = Counter[str]()
        for head, sold in lots:
            by_head[head] += sold.value
        brings = sum(sold.brings for _, sold in lots)
        given_up = sum(sold.given_up for _, sold in lots)
        draft.effects += effects.of_sale(context, by_head, 100 * haircut, bucket, brings, given_up)
    draft.effects += effects.of_securities_kept(kept)


def _terms(statement: Ladder, sales: list[Sale], facts: Facts) -> _Terms | None:
    reaching = [sale for sale in sales if holds(sale.when, facts)]
    if not reaching:
        return None
    return _Terms(
        share=Fraction(max(sale.share_pct for sale in reaching)) / 100,
        haircut=Fraction(max(sale.haircut_pct for sale in reaching)) / 100,
        bucket=max((statement.index(sale.to) for sale in reaching if sale.to), default=None),
        share_of_held=Fraction(max((sale.share_pct for sale in reaching if sale.to), default=0)) / 100,
    )


def _principal(draft: Draft, cells: list[LadderCell]) -> int:
    return sum(draft.tally.cells[cell] for cell in cells if not cell.interest)


def _may_be_sold(draft: Draft, facts: Facts, *, is_counted_on: bool = False) -> bool:
    """By the rulebook's entries for the contingency plan. What the statement itself sells is taken to be free."""
    rulebook = draft.context.rulebook
    reserve = rulebook.plan_reserve
    # Where the requirement is known from the liabilities, `_saleable_share` leaves it met. Otherwise all is kept.
    is_required = reserve is not None and holds(reserve.when, facts) and not rulebook.reinvestment
    if kind_of(draft.context, facts) != "securities" or is_required:
        return False
    is_barred = any(
        holds(bar.when, facts) and not any(holds(rows.when, facts) for rows in bar.unless)
        for bar in rulebook.plan_not_free
    )
    return is_counted_on or not (is_barred or "overdue_amount" in facts)


def _is_counted_on_as_sold(draft: Draft, ladder: Ladder, cell: LadderCell) -> bool:
    """Whether the statement has the amount where it is because of a sale, and not because it matures there."""
    if cell.interest or cell.bucket == ladder.timed[-1] or not draft.tally.cells[cell]:
        return False
    rule = draft.context.rulebook.rule.get(cell.rule)
    schedule = rule.slot.schedule if rule else None
    by_defeasance = schedule is not None and "defeasance_days" in schedule.until and "defeasance_days" in cell.facts
    is_undated = "maturity_date" not in cell.facts
    return by_defeasance or is_undated or cell.basis == "policy"


def _sell_as_planned(draft: Draft, cells: list[LadderCell], terms: _Terms) -> _Sold:
    value = 0
    brings = 0
    for cell in cells:
        leaves = round(draft.tally.cells[cell] * terms.share)
        arrives = round(leaves * (1 - terms.haircut))
        by_day = draft.take(cell, leaves)
        draft.put(marked(cell, SOLD), arrives, None if by_day is None else share_of_days(by_day, 1 - terms.haircut))
        value += leaves
        brings += arrives
    return _Sold(value, brings, 0)


def _sell_held(
    draft: Draft, ladder: Ladder, cells: list[LadderCell], to: int, terms: _Terms, worth: dict[Facts, Fraction]
) -> _Sold:
    """What falls due by the end of the bucket `to` is received as it is."""
    worth_share = worth.get(_as_read(draft, cells[0].facts), Fraction(1))
    below_market = round(_principal(draft, cells) * (1 - worth_share) * terms.share)
    later = [cell for cell in cells if ladder.ids.index(cell.bucket) > to]
    principal = 0
    given_up = 0
    for cell in later:
        leaves = round(draft.tally.cells[cell] * terms.share)
        draft.take(cell, leaves)
        if cell.interest:
            given_up += leaves
        else:
            principal += leaves
    value = max(principal - below_market, 0) if principal > 0 else principal
    brings = round(value * (1 - terms.haircut))
    if value:
        source = next(cell for cell in later if not cell.interest)
        draft.put(marked(stressed_cell(source, ladder.ids[to]), SOLD), brings)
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


def _saleable_share(draft: Draft, facts: Facts, share_of_required: Fraction | None) -> Fraction:
    """Of securities that meet a statutory requirement, only the excess over it may be sold."""
    rule = draft.context.rulebook.reinvestment
    if not rule or not holds(rule.when, facts):
        return Fraction(1)
    if share_of_required is None or facts[rule.settled_by] == "yes":
        return Fraction(facts[rule.settled_by] == "no")
    return share_of_required


def _saleable_share_of_required(draft: Draft, sales: list[Sale]) -> Fraction | None:
    """The share of what the sales would sell that leaves the requirement met. None if the requirement is not known."""
    context = draft.context
    rule = context.rulebook.reinvestment
    if not rule or lacking(context):
        return None
    company = context.settings.company
    statement = context.ladders[LIQUIDITY]
    excess = -Fraction(company.slr_pct or 0) / 100 * (context.settings.paise(company.ndtl) or 0)
    offered = Fraction(0)
    for facts, cells in draft.cells_by_facts(statement).items():
        if not holds(rule.when, facts):
            continue
        counted_on = [cell for cell in cells if _is_counted_on_as_sold(draft, statement, cell)]
        excess += _principal(draft, cells) - _principal(draft, counted_on)
        terms = _terms(statement, sales, facts)
        is_offered = not counted_on and facts[rule.settled_by] != "yes" and _may_be_sold(draft, facts)
        if terms and terms.bucket is not None and is_offered:
            later = [cell for cell in cells if statement.ids.index(cell.bucket) > terms.bucket]
            offered += _principal(draft, later) * terms.share_of_held
    return min(max(excess, Fraction(0)) / offered, Fraction(1)) if offered > 0 else Fraction(1)
