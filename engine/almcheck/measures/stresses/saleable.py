"""Which securities a scenario's sales reach, on what terms, and how much of them is free to be sold."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from almcheck.classify.facts import Facts, holds
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.fundable import kind_of
from almcheck.ladder.tally import LadderCell
from almcheck.measures.reinvestment import lacking
from almcheck.measures.stresses.draft import Draft
from almcheck.measures.survival.funding_limits import unmarked_by_day
from almcheck.model.messages import Message, column_setting
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.provision import When
from almcheck.rulebook.reinvestment import Reinvestment
from almcheck.rulebook.stresses import Sale


class Terms(NamedTuple):
    """Where several sales reach one security: the largest share, the deepest haircut and the latest bucket."""

    share: Fraction
    haircut: Fraction
    # The index of the statement's bucket in which held securities are sold, and their share. None if they are not.
    bucket: int | None
    share_of_held: Fraction


class Lot(NamedTuple):
    """Like securities in one ladder, which some sale reaches."""

    ladder: Ladder
    facts: Facts
    cells: list[LadderCell]
    terms: Terms
    # The cells that the statement has where they are because of a sale. If there is none, the securities are held.
    counted_on: list[LadderCell]

    @property
    def to(self) -> int:
        """The index, in the lot's own ladder, of the bucket in which held securities are sold."""
        assert self.terms.bucket is not None
        return self.ladder.index(self.ladder.form.buckets[self.terms.bucket].id)

    @property
    def later(self) -> list[LadderCell]:
        """What falls due by the end of that bucket is received as it is. These cells are the rest."""
        return [cell for cell in self.cells if self.ladder.ids.index(cell.bucket) > self.to]


def lots_for_sale(draft: Draft, sales: list[Sale]) -> Iterator[Lot]:
    statement = draft.context.ladders[LIQUIDITY]
    for ladder in (ladder for ladder in draft.liquidity_ladders() if not ladder.contractual):
        for facts, cells in draft.cells_by_facts(ladder).items():
            terms = _terms(statement, sales, facts)
            if terms and cells[0].side == "asset":
                counted_on = [cell for cell in cells if _is_counted_on_as_sold(draft, ladder, cell)]
                if counted_on or terms.bucket is not None:
                    yield Lot(ladder, facts, cells, terms, counted_on)


def offered_of(draft: Draft, lot: Lot) -> Fraction:
    """The paise that would be sold if all of them were free."""
    if lot.counted_on:
        return principal_of(draft, lot.counted_on) * lot.terms.share
    return principal_of(draft, lot.later) * lot.terms.share_of_held


def shares_that_are_free(draft: Draft, lots: list[Lot], *, at_worst: bool) -> list[Fraction]:
    """For each lot, the share of what is offered that may be sold."""
    offer = _Offer(draft, lots)
    rulebook = draft.context.rulebook
    if statutory := rulebook.reinvestment:
        places = offer.held(statutory.when)
        excess = _excess_over_requirement(draft, statutory)
        for at in places:
            mark = lots[at].facts[statutory.settled_by]
            # Where the requirement is not known, only what the bank has marked as not needed is sold.
            if mark == "yes" or (excess is None and mark != "no"):
                offer.free[at] = Fraction(0)
        if excess is not None:
            offer.limit(places, excess)
    if repos := rulebook.plan_repos:
        # Collateral that nobody has marked as pledged may be among the very securities that are sold.
        places = offer.held(repos.securities.when)
        unmarked = int(unmarked_by_day(draft.context, draft.tally, {})[0])
        if unmarked and offer.total(places):
            column = column_setting(repos.settled_by)
            draft.missing.append(Message("the {column} column of the securities given in repo", column=column))
            if at_worst:
                offer.limit(places, offer.total(places) - unmarked)
    return offer.free


class _Offer:
    """Some lots, and the share of each that is still taken to be free. `places` are indexes of lots."""

    def __init__(self, draft: Draft, lots: list[Lot]) -> None:
        self._lots = lots
        # A view repeats the statement's rows, so it adds nothing to a total.
        self._paise = [Fraction(0) if lot.ladder.is_view else offered_of(draft, lot) for lot in lots]
        self.free = [Fraction(_may_be_sold(draft, lot.facts, is_counted_on=bool(lot.counted_on))) for lot in lots]

    def held(self, when: When) -> list[int]:
        return [at for at, lot in enumerate(self._lots) if not lot.counted_on and holds(when, lot.facts)]

    def total(self, places: list[int]) -> Fraction:
        return sum((self._paise[at] * self.free[at] for at in places), Fraction(0))

    def limit(self, places: list[int], most: Fraction) -> None:
        """Scales the lots down alike, until they come to `most`."""
        total = self.total(places)
        allowed = max(most, Fraction(0))
        if total > allowed:
            for at in places:
                self.free[at] *= allowed / total


def _excess_over_requirement(draft: Draft, rule: Reinvestment) -> Fraction | None:
    """On the reporting date, and after the sales that the statement counts on. None if the requirement is not known."""
    context = draft.context
    if lacking(context):
        return None
    company = context.settings.company
    statement = context.ladders[LIQUIDITY]
    cells = [
        cell for facts, alike in draft.cells_by_facts(statement).items() if holds(rule.when, facts) for cell in alike
    ]
    held = principal_of(draft, [cell for cell in cells if not _is_counted_on_as_sold(draft, statement, cell)])
    return held - Fraction(company.slr_pct or 0) / 100 * (context.settings.paise(company.ndtl) or 0)


def _terms(statement: Ladder, sales: list[Sale], facts: Facts) -> Terms | None:
    reaching = [sale for sale in sales if holds(sale.when, facts)]
    if not reaching:
        return None
    return Terms(
        share=Fraction(max(sale.share_pct for sale in reaching)) / 100,
        haircut=Fraction(max(sale.haircut_pct for sale in reaching)) / 100,
        bucket=max((statement.index(sale.to) for sale in reaching if sale.to), default=None),
        share_of_held=Fraction(max((sale.share_pct for sale in reaching if sale.to), default=0)) / 100,
    )


def principal_of(draft: Draft, cells: list[LadderCell]) -> int:
    return sum(draft.tally.cells[cell] for cell in cells if not cell.interest)


def _may_be_sold(draft: Draft, facts: Facts, *, is_counted_on: bool = False) -> bool:
    """By the rulebook's entries for the contingency plan. What the statement itself sells is taken to be free."""
    rulebook = draft.context.rulebook
    reserve = rulebook.plan_reserve
    # Where the requirement is known from the liabilities, a sale is cut down to leave it met. Otherwise all is kept.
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
