"""The book's securities and lines of credit, in lots of like rows, as they stand after any stress."""

from collections import Counter
from dataclasses import dataclass, field, replace
from fractions import Fraction

import numpy as np

from almcheck.classify.facts import Facts, holds, joined
from almcheck.ladder.day_sums import no_days
from almcheck.ladder.fundable import OPEN_ON, kind_of
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise, rounded
from almcheck.ladder.tally import SOLD, LadderCell, Tally
from almcheck.rulebook.contingency import BookKind, NotFree
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.provision import Provision
from almcheck.rulebook.stresses import Move, Scenario, Withdrawal
from almcheck.rulebook.survival import FundingSource


@dataclass(eq=False)
class Lot:
    """Amounts are paise."""

    facts: Facts
    kind: BookKind
    worth: int
    # The entry of the rulebook by which it brings nothing.
    not_free: NotFree | None
    is_in_statement: bool
    # What the scenario has sold, withdrawn or put off.
    taken_by_scenario: int = 0
    # The running totals of what the statement brings from the rest.
    principal: Paise = field(default_factory=no_days)
    interest: Paise = field(default_factory=no_days)
    # The share of `principal` that arrives, where a scenario puts a haircut on the statement's own sale.
    price: Fraction = Fraction(1)

    def is_selected_by(self, source: FundingSource) -> bool:
        return bool(source.when) and source.kind in (None, self.kind) and holds(source.when or {}, self.facts)

    def expires_before(self, day: int) -> bool:
        return self.kind == "line" and float(self.facts[OPEN_ON]) < day

    @property
    def may_have_expired(self) -> bool:
        """A line with no expiry, on which the statement does not count either."""
        return self.kind == "line" and not self.is_in_statement and "available_until" not in self.facts

    def left_after_cut(self, left: Fraction) -> Fraction:
        """`left` is the share that a scenario's cut leaves. Its withdrawals and haircuts count towards that cut."""
        if self.kind != "line" or not 0 < self.taken_by_scenario < self.worth:
            return min(left, self.price)
        return min(left * self.worth / (self.worth - self.taken_by_scenario), Fraction(1))

    def left_by_day(self) -> Paise:
        """What neither the scenario nor the statement has had by the end of each day."""
        return np.maximum(self.worth - self.taken_by_scenario - self.principal, 0)


def lots_of(
    context: RunContext, tally: Tally, placed: dict[LadderCell, Paise], scenario: Scenario | None, *, defaults: bool
) -> list[Lot]:
    """`placed` is the statement by day. A stress gives the amounts that it moves other facts, so no lot has them."""
    lots = {facts: _lot(context, facts, worth) for facts, worth in tally.held(figure="worth")}
    for cell, by_day in placed.items():
        if lot := lots.get(cell.facts):
            running = lot.interest if cell.interest else lot.principal
            running += np.cumsum(by_day)
    moved = _principal_before_stress(context, tally)
    principal = Counter[Facts]()
    for cell, paise in tally.slotted(LIQUIDITY, defaults=defaults).items():
        if not cell.interest:
            principal[cell.facts] += paise
    moved.subtract(principal)
    for lot in lots.values():
        if lot.is_in_statement:
            lot.taken_by_scenario = max(moved[lot.facts], 0)
        elif scenario:
            lot.taken_by_scenario = round(lot.worth * _share_withdrawn(scenario, lot))
    marked_down = [part for lot in lots.values() if (part := _split_off_marked_down(lot, tally, principal, placed))]
    # The order must not turn on that of the rows.
    return sorted([*lots.values(), *marked_down], key=lambda lot: repr(lot.facts))


def _split_off_marked_down(
    lot: Lot, tally: Tally, principal: Counter[Facts], placed: dict[LadderCell, Paise]
) -> Lot | None:
    """Takes out of a lot what the statement itself sells, at a scenario's haircut. Until then, the plan can sell it."""
    before = tally.holdings[lot.facts, "marked_down"]
    after = tally.holdings[lot.facts, "marked_down_to"]
    if before <= 0 or after <= 0:
        return None
    price = Fraction(after, before)
    sold = joined(lot.facts, Facts({SOLD: "yes"}))
    value = min(round(principal[sold] / price), lot.taken_by_scenario)
    lot.taken_by_scenario -= value
    free = lot.worth - lot.taken_by_scenario
    worth = min(value, free)
    if worth <= 0:
        return None
    proceeds = np.cumsum(sum((by_day for cell, by_day in placed.items() if cell.facts == sold), no_days()))
    scaled = rounded(np.asarray(proceeds / float(price), np.float64))
    at_full_price = np.where(proceeds == principal[sold], value, scaled)
    interest = rounded(lot.interest.astype(np.float64) * (worth / free))
    lot.worth -= worth
    lot.interest = lot.interest - interest
    return replace(lot, worth=worth, taken_by_scenario=0, principal=at_full_price, interest=interest, price=price)


def _lot(context: RunContext, facts: Facts, worth: int) -> Lot:
    kind = kind_of(context, facts)
    assert kind is not None
    bars = (
        entry
        for entry in context.rulebook.plan_not_free
        if holds(entry.when, facts) and not any(holds(rows.when, facts) for rows in entry.unless)
    )
    is_omitted = any(rule.slot.omit for rule in context.classifier.matching(LIQUIDITY, facts))
    is_in_statement = context.ladders[LIQUIDITY].takes(facts.word("currency")) and not is_omitted
    return Lot(facts, kind, worth, next(bars, None), is_in_statement)


def entries_applied(context: RunContext, tally: Tally) -> list[Provision]:
    """The rulebook's entries that bear on what the plan selects, for the report's list of assumptions."""
    rulebook = context.rulebook
    plan = context.policy.contingency_funding
    lots = [_lot(context, facts, worth) for facts, worth in tally.held(figure="worth")]
    selected = [lot for lot in lots if any(map(lot.is_selected_by, plan))]
    entries: list[Provision] = [
        entry
        for entry in (*rulebook.plan_fundable, rulebook.plan_reserve)
        if entry and any(holds(entry.when, lot.facts) for lot in selected)
    ]
    entries += [entry for entry in rulebook.plan_not_free if any(lot.not_free is entry for lot in selected)]
    repos = rulebook.plan_repos
    if repos and any(tally.held(repos.when)) and any(holds(repos.securities.when, lot.facts) for lot in selected):
        entries.append(repos)
    return entries


def _principal_before_stress(context: RunContext, tally: Tally) -> Counter[Facts]:
    principal = Counter[Facts]()
    for facts, paise in tally.held(figure="net"):
        principal[context.statement_facts(facts)] += paise
    for facts, paise in tally.held(figure="provision"):
        principal[context.statement_facts(facts)] -= paise
    return principal


def _share_withdrawn(scenario: Scenario, lot: Lot) -> Fraction:
    """A line that is not in the statement has no inflow for a scenario to take, but loses the same share."""
    return 1 - min(_share_left(part, lot.facts) for part in scenario.parts)


def _share_left(scenario: Scenario, facts: Facts) -> Fraction:
    moves = [move for move in scenario.moves if move.statement == LIQUIDITY]
    takings: list[Move | Withdrawal] = [*moves, *scenario.withdrawn]
    left = Fraction(1)
    for taking in takings:
        if holds(taking.when, facts):
            left *= 1 - Fraction(taking.share_pct) / 100
    return left
