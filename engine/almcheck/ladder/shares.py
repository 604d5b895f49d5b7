"""Works out each row's paise in the shares that worksheet lines take. `line_sums` adds them up.

A share such as "principal due within 30 days" is found by slotting the rows on a ladder that has an edge at 30 days.
`classify.lines` says what a share is.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from almcheck.classify.facts import holds
from almcheck.classify.lines import ALWAYS, Share
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.group import Group
from almcheck.ladder.schedules import Paise, rounded
from almcheck.ladder.treatments import pieces
from almcheck.ladder.valuation import less_provision
from almcheck.model.columns import ADJUSTMENT, NON_CASH
from almcheck.model.messages import Message, WithPageWording
from almcheck.model.refusal import MEND_THE_RULEBOOK
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.rulebook.overlay import overriding_slot
from almcheck.rulebook.rules import Rule, Schedule, Slot, Value
from almcheck.rulebook.worksheets import AFTER_PROVISION, AMOUNT, GROSS, ROWS

# A row is counted as a rupee, so that counts and amounts are added up alike.
_PAISE_FOR_A_ROW = 100


class Shares:
    """The shares of one group, as `shares[share]`. It is told which will be wanted, so as to slot the rows once."""

    def __init__(self, group: Group, wanted: Sequence[Share]) -> None:
        self._group = group
        self._wanted = wanted
        self._flows: dict[str, dict[tuple[int, bool], Paise]] = {}
        self._known: dict[Share, Paise] = {}

    def __getitem__(self, share: Share) -> Paise:
        """For a share that may be any amount, since its column is blank, this gives the row's own amount."""
        if share not in self._known:
            self._known[share] = self._group.net if share.endless else self._work_out(share)
        return self._known[share]

    def _work_out(self, share: Share) -> Paise:
        group = self._group
        whole = self._whole_column(share.column)
        if share.cut:
            within = np.sign(whole) * np.minimum(np.abs(whole), np.abs(group.money(share.cut)))
            whole = whole - within if share.beyond else within
        if share.dates is None:
            return whole
        due = np.zeros_like(whole)
        for (period_end, is_interest), amounts in self._due_by_period(share.dates).items():
            if is_interest == share.interest and share.days[0] < period_end <= share.days[1]:
                due += amounts
        if whole is group.net:
            return due
        # Any other column falls due in proportion to the amount. If the amount is nil, it is all due at once.
        at_once = share.days[0] == ALWAYS[0] and not share.interest
        in_proportion = rounded(whole * (due / np.where(group.net, group.net, 1)))
        return np.where(group.net == 0, whole * at_once, np.where(due == group.net, whole, in_proportion))

    def _whole_column(self, column: str) -> Paise:
        group = self._group
        if column == AFTER_PROVISION:
            return less_provision(group, self._rule())
        if column == ROWS:
            # A row of nil amount is a closed account.
            return np.where(group.amount == 0, 0, _PAISE_FOR_A_ROW)
        if column == "market_value":
            # Extracts print it without a sign, even beside a negative amount.
            value = group.money(column)
            value[(group.amount < 0) & (value > 0)] *= -1
            return value
        if column == AMOUNT:
            return group.net
        return group.amount if column == GROSS else group.money(column)

    def _rule(self, statement: str | None = None) -> Rule:
        """The group's rule in a statement or view. By default that is the liquidity statement, if there is one."""
        context = self._group.context
        if not statement:
            statement = LIQUIDITY if LIQUIDITY in context.ladders else RATE
        rules = context.classifier.matching(context.ladders[statement].form.id, self._group.facts)
        if len(rules) != 1:
            self._group.refuse(
                "head",
                Message("is not governed by one rule"),
                WithPageWording(Message("Run `almcheck rules lint`."), on_page=MEND_THE_RULEBOOK),
            )
        return rules[0]

    def _due_by_period(self, dates: str) -> dict[tuple[int, bool], Paise]:
        """What falls due by the given dates, keyed by the last day of each period and whether it is interest."""
        if dates not in self._flows:
            self._flows[dates] = self._slot(*self._treatment(dates))
        return self._flows[dates]

    def _slot(self, ladder: Ladder, rule: Rule, slot: Slot) -> dict[tuple[int, bool], Paise]:
        group = self._group
        due: dict[tuple[int, bool], Paise] = {}
        if not ladder.takes(group.facts.word("currency")):
            return due
        ends = [*ladder.edges, ALWAYS[1]]
        for piece in pieces(group, rule, slot, ladder):
            # Any further bucket is the non-sensitive one, which is never due.
            if piece.bucket < len(ends):
                total = due.setdefault((ends[piece.bucket], piece.interest), np.zeros_like(group.net))
                total[slice(None) if piece.pick is None else piece.pick] += piece.amounts
        return due

    def _treatment(self, dates: str) -> tuple[Ladder, Rule, Slot]:
        """How to slot the rows. `dates` is the id of a statement or view, or asks for the rules' or the contract's."""
        group = self._group
        ladders = group.context.ladders
        if dates in ladders:
            ladder = ladders[dates]
            rule = self._rule(dates)
        else:
            wanted = [share for share in self._wanted if share.dates == dates]
            edges = {day for share in wanted for day in share.days} - set(ALWAYS)
            rule = self._rule()
            ladder = ladders[rule.statement].cut_at(sorted(edges))
            by_contract = dates == "contract" or rule.statement == RATE or group.head.side == "both"
            # A row that is no cash has no contract, so it goes by its rule whichever dates are asked for.
            if by_contract and group.facts[ADJUSTMENT] != NON_CASH:
                at_book_value = rule.model_copy(update={"value": Value(), "latest": None})
                return ladder, at_book_value, _by_contract(group, with_interest=any(share.interest for share in wanted))
        slot = rule.in_views.get(ladder.id, rule.slot)
        if not rule.policy_for or holds(rule.policy_for.when, group.facts):
            slot = slot_for(group, ladder, rule) or slot
        return ladder, rule, slot


def _by_contract(group: Group, *, with_interest: bool) -> Slot:
    """On the contract's own dates. A liability is due at its first option."""
    until: list[Any] = ["option_date"] if group.head.side == "liability" else []
    return Slot(schedule=Schedule.model_construct(until=until, interest="interest" if with_interest else None))


def slot_for(group: Group, ladder: Ladder, rule: Rule) -> Slot | None:
    """The slot that the policy puts in place of the rule's, if any.

    A contractual view ignores the policy, except for rows whose rule needs a maturity that they do not have.
    """
    schedule = rule.slot.schedule
    lacks_a_date = schedule and not schedule.undated and "maturity_date" not in group.facts
    if ladder.contractual and not lacks_a_date:
        return None
    return overriding_slot(group.context.policy, group.context.rulebook, rule, group.head.id)
