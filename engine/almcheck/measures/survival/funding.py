"""What each source of the contingency funding plan brings, day by day, in the base case or under a scenario.

A source is a plain amount, or a selection of the book's own securities and lines. Where something is not known, it is
drawn twice: with that at its worst, and at its best.
"""

from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple, get_args

import numpy as np

from almcheck.ladder.day_sums import no_days
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.tally import Tally, largest_first
from almcheck.measures.missing import as_setting
from almcheck.measures.survival.daily import placed_by_day
from almcheck.measures.survival.funding_book import Stock, Taken
from almcheck.measures.survival.funding_limits import Surplus, surplus_of, unmarked_by_day
from almcheck.measures.survival.funding_lots import Lot, lots_of
from almcheck.measures.survival.funding_notes import TOO_LATE, on_a_cut, on_a_plain_amount, on_a_selection
from almcheck.model.messages import Message, column_setting, policy_setting
from almcheck.model.results.base import rupees
from almcheck.model.results.survival import YEAR, SourceDrawn
from almcheck.rulebook.stresses import Scenario
from almcheck.rulebook.survival import FundingSource, SourceKind


class Drawing(NamedTuple):
    """Net paise by day, as `no_days` lays them out. They differ only if the record names something as missing.

    It is the running total of `least` that is never above that of `most`.
    """

    least: Paise
    most: Paise
    record: SourceDrawn


def drawn(context: RunContext, tally: Tally, scenario: Scenario | None, *, defaults: bool = False) -> list[Drawing]:
    """One for each source, in the plan's order. `tally` is that of the scenario's figures, after the stress."""
    if not context.policy.contingency_funding:
        return []
    plan = _Plan(context, tally, scenario, defaults=defaults)
    return [plan.draw(source) for source in context.policy.contingency_funding]


class _Plan:
    """Each source must be drawn once, and in the plan's order."""

    def __init__(self, context: RunContext, tally: Tally, scenario: Scenario | None, *, defaults: bool) -> None:
        self._context = context
        self._tally = tally
        self._cuts = scenario.plan_cut_pct if scenario else {}
        self._placed = placed_by_day(context, tally, defaults=defaults)
        self._lots = lots_of(context, tally, self._placed, scenario, defaults=defaults) if context.drawing_days else []

    @cached_property
    def _surplus(self) -> Surplus:
        return surplus_of(self._context, self._tally, self._lots, self._placed)

    @cached_property
    def _stocks(self) -> tuple[Stock, Stock]:
        """At worst, and at best."""
        unmarked = unmarked_by_day(self._context, self._tally, self._placed)
        worst = Stock(self._context, self._surplus, unmarked, at_worst=True)
        return worst, Stock(self._context, self._surplus, unmarked, at_worst=False)

    def draw(self, source: FundingSource) -> Drawing:
        if source.first_day > YEAR:
            record = _record(source, self._context.settings.paise(source.amount), 0, 0)
            record.notes = [TOO_LATE]
            return Drawing(no_days(), no_days(), record)
        return self._selection(source) if source.when else self._plain_amount(source)

    def _after_cut(self, kind: SourceKind) -> Fraction:
        return 1 - Fraction(self._cuts.get(kind, 0)) / 100

    def _plain_amount(self, source: FundingSource) -> Drawing:
        amount = self._context.settings.paise(source.amount) or 0
        kinds = [source.kind] if source.kind else get_args(SourceKind)
        at_best = {round(amount * _after_haircut(source, at_worst=False) * self._after_cut(kind)) for kind in kinds}
        least = min(round(amount * _after_haircut(source, at_worst=True) * self._after_cut(kind)) for kind in kinds)
        record = _record(source, amount, least, max(at_best))
        record.notes = [*on_a_plain_amount(self._context, source, self._placed)]
        record.notes += on_a_cut({self._after_cut(kind) for kind in kinds})
        if least < max(at_best):
            record.missing = _terms_missing(source) + ([term_of(source, "kind")] if len(at_best) > 1 else [])
        return Drawing(_on_day(source, least), _on_day(source, max(at_best)), record)

    def _selection(self, source: FundingSource) -> Drawing:
        selected = [lot for lot in self._lots if lot.is_selected_by(source)]
        free = [lot for lot in selected if not lot.not_free]
        worst_stock, best_stock = self._stocks
        worst = worst_stock.draw(source, free, source.first_day, self._kept(source, free, at_worst=True))
        best = best_stock.draw(source, free, source.first_day, self._kept(source, free, at_worst=False))
        if source.days_to_draw is None:
            # It might be sold just after any payment, and so give none of them up.
            best.given_up = no_days()
        # To sell more is also to give up more, so neither case is the better on every day.
        running = [np.cumsum(_on_day(source, taken.brings)) - taken.given_up for taken in (worst, best)]
        least = np.diff(np.minimum(*running), prepend=0)
        most = np.diff(np.maximum(*running), prepend=0)

        brings = sorted((worst.brings, best.brings))
        record = _record(source, round(sum(worst.amounts.values())), brings[0], brings[1])
        record.gives_up = rupees(int(worst.given_up[YEAR - 1]))
        record.notes = [*on_a_selection(self._context, self._tally, source, selected, worst)]
        record.notes += on_a_cut({lot.left_after_cut(self._after_cut(lot.kind)) for lot in worst.amounts})
        accounts = self._tally.fundable_accounts
        kinds = dict.fromkeys(lot.facts for lot in best.amounts)
        record.accounts = largest_first(account for facts in kinds for account in accounts.get(facts, ()))
        if not np.array_equal(least, most):
            record.missing = [*_terms_missing(source), *self._book_missing(free, worst, best)]
        return Drawing(least, most, record)

    def _kept(self, source: FundingSource, lots: list[Lot], *, at_worst: bool) -> dict[Lot, Fraction]:
        """The share of each lot that becomes cash."""
        after_haircut = _after_haircut(source, at_worst=at_worst)
        return {lot: after_haircut * lot.left_after_cut(self._after_cut(lot.kind)) for lot in lots}

    def _book_missing(self, lots: list[Lot], worst: Taken, best: Taken) -> Iterator[str]:
        """What the book leaves open, whether for this source or for an earlier one that takes the same rows."""
        if worst.amounts == best.amounts and np.array_equal(worst.given_up, best.given_up):
            return
        if any(lot in self._surplus.lots for lot in lots):
            yield from map(as_setting, self._surplus.missing)
        if any(lot.may_have_expired for lot in lots):
            yield Message("the {column} column", column=column_setting("available_until"))
        repos = self._context.rulebook.plan_repos
        if repos and self._stocks[0].doubts_collateral and any(lot.kind == "securities" for lot in lots):
            column = column_setting(repos.settled_by)
            yield Message("the {column} column of the securities given in repo", column=column)


def term_of(source: FundingSource, name: str) -> str:
    """One of a source's keys, as a message names it."""
    key = f"contingency_funding.{source.id}.{name}"
    return policy_setting(key, key)


def _terms_missing(source: FundingSource) -> list[str]:
    given = {"haircut_pct": source.haircut_pct, "days_to_draw": source.days_to_draw}
    return [term_of(source, name) for name, term in given.items() if term is None]


def _after_haircut(source: FundingSource, *, at_worst: bool) -> Fraction:
    """Without a haircut it may all be lost, and without a lead time it may come too late."""
    if at_worst and _terms_missing(source):
        return Fraction(0)
    return 1 - Fraction(source.haircut_pct or 0) / 100


def _on_day(source: FundingSource, paise: int) -> Paise:
    by_day = no_days()
    by_day[source.first_day - 1] = paise
    return by_day


def _record(source: FundingSource, amount: int | None, least: int, most: int) -> SourceDrawn:
    return SourceDrawn(
        id=source.id,
        title=source.title,
        amount=None if amount is None else rupees(amount),
        haircut_pct=None if source.haircut_pct is None else float(source.haircut_pct),
        day=None if source.days_to_draw is None else source.first_day,
        brings=rupees(least),
        at_most=rupees(most),
        gives_up=rupees(0),
    )
