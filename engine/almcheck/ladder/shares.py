"""Each row's paise in a share that some line takes."""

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
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.rulebook.overlay import overriding_slot
from almcheck.rulebook.rules import Rule, Schedule, Slot, Value
from almcheck.rulebook.worksheets import AFTER_PROVISION, AMOUNT, GROSS, ROWS

# A row is counted as a rupee, so that counts and amounts are added up alike.
_A_ROW = 100


class Shares:
    """For one group, and the shares that will be asked for."""

    def __init__(self, group: Group, wanted: Sequence[Share]) -> None:
        self._group, self._wanted = group, wanted
        self._flows: dict[str, dict[tuple[int, bool], Paise]] = {}
        self._found: dict[Share, Paise] = {}

    def __getitem__(self, share: Share) -> Paise:
        """Of a share that may be any amount, the row's own."""
        if share not in self._found:
            self._found[share] = self._group.net if share.endless else self._worked(share)
        return self._found[share]

    def _worked(self, share: Share) -> Paise:
        group, whole = self._group, self._whole(share.column)
        if share.cut:
            within = np.sign(whole) * np.minimum(np.abs(whole), np.abs(group.money(share.cut)))
            whole = whole - within if share.beyond else within
        if share.dates is None:
            return whole
        due = sum(
            (part for (end, kind), part in self._due(share.dates).items() if _takes(share, end, interest=kind)),
            np.zeros_like(whole),
        )
        if whole is group.net:
            return due
        # What is not the amount falls due as the amount does, in proportion.
        at_once = share.days[0] == ALWAYS[0] and not share.interest
        in_proportion = rounded(whole * (due / np.where(group.net, group.net, 1)))
        return np.where(group.net == 0, whole * at_once, np.where(due == group.net, whole, in_proportion))

    def _whole(self, column: str) -> Paise:
        group = self._group
        if column == AFTER_PROVISION:
            return less_provision(group, self._rule())
        if column == ROWS:
            # A row of nil amount is a closed account.
            return np.where(group.amount == 0, 0, _A_ROW)
        if column == "market_value":
            # Extracts print it without a sign, even beside a negative amount.
            value = group.money(column)
            value[(group.amount < 0) & (value > 0)] *= -1
            return value
        return group.net if column == AMOUNT else group.amount if column == GROSS else group.money(column)

    def _rule(self, statement: str | None = None) -> Rule:
        context = self._group.context
        statement = statement or (LIQUIDITY if LIQUIDITY in context.ladders else RATE)
        found = context.classifier.matching(context.ladders[statement].form.id, self._group.facts)
        self._group.require(len(found) == 1, "head", "is not governed by one rule", "Run `almcheck rules lint`.")
        return found[0]

    def _due(self, dates: str) -> dict[tuple[int, bool], Paise]:
        """By the last day of each period, and whether it is interest."""
        if dates not in self._flows:
            group, found = self._group, dict[tuple[int, bool], Paise]()
            ladder, rule, slot = self._treatment(dates)
            ends = [*ladder.edges, ALWAYS[1]]
            for piece in pieces(group, rule, slot, ladder) if ladder.takes(group.facts.word("currency")) else ():
                if piece.bucket < len(ends):
                    total = found.setdefault((ends[piece.bucket], piece.interest), np.zeros_like(group.net))
                    total[slice(None) if piece.pick is None else piece.pick] += piece.amounts
            self._flows[dates] = found
        return self._flows[dates]

    def _treatment(self, dates: str) -> tuple[Ladder, Rule, Slot]:
        group, context = self._group, self._group.context
        if dates in context.ladders:
            ladder, rule = context.ladders[dates], self._rule(dates)
        else:
            edges = {day for share in self._wanted if share.dates == dates for day in share.days} - set(ALWAYS)
            rule = self._rule()
            ladder = context.ladders[rule.statement].cut_at(sorted(edges))
            # A row that is no cash has no contract, so it goes by its rule whichever dates are asked for.
            by_contract = dates == "contract" or rule.statement == RATE or group.head.side == "both"
            if by_contract and group.facts[ADJUSTMENT] != NON_CASH:
                interest = any(share.interest for share in self._wanted if share.dates == dates)
                until: list[Any] = ["option_date"] if group.head.side == "liability" else []
                own = Schedule.model_construct(until=until, interest="interest" if interest else None)
                return ladder, rule.model_copy(update={"value": Value(), "latest": None}), Slot(schedule=own)
        within_policy = not rule.policy_for or holds(rule.policy_for.when, group.facts)
        of_policy = slot_for(group, ladder, rule) if within_policy else None
        return ladder, rule, of_policy or rule.in_views.get(ladder.id, rule.slot)


def slot_for(group: Group, ladder: Ladder, rule: Rule) -> Slot | None:
    """The policy's. A contractual view takes it only for rows that need a date and have none."""
    schedule = rule.slot.schedule
    if ladder.contractual and not (schedule and not schedule.undated and "maturity_date" not in group.facts):
        return None
    return overriding_slot(group.context.policy, group.context.rulebook, rule, group.head.id)


def _takes(share: Share, end: int, *, interest: bool) -> bool:
    return share.interest == interest and share.days[0] < end <= share.days[1]
