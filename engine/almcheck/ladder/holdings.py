"""Notes in the tally what a group holds, apart from its buckets: counts, totals, and loans of securitised pools.

`slotting` calls these for each group.
"""

import numpy as np

from almcheck.intake.batch import NO_MONEY
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.group import Group
from almcheck.ladder.own_part import WHOLE_AMOUNT
from almcheck.ladder.pools import POOL, PooledLoans
from almcheck.ladder.tally import Tally
from almcheck.ladder.treatments import projects_interest
from almcheck.rulebook.rules import Rule, Slot
from almcheck.rulebook.vocabulary import FUTURE, PAST


def note_holdings(group: Group, tally: Tally) -> int:
    """Adds the group's rows and amounts to the tally. Returns its net amount."""
    facts = group.facts
    net = int(group.net.sum())
    tally.holdings[facts, "rows"] += len(group)
    tally.holdings[facts, "net"] += net
    tally.holdings[facts, "gross"] += int(group.amount.sum())
    if "market_value" in facts:
        tally.holdings[facts, "market_value"] += int(group.money("market_value").sum())
    if group.head.id in group.context.heads_drawn_in_whole:
        _note_what_is_left_out(group, tally)
    if WHOLE_AMOUNT in group.batch.money and not group.is_hedged:
        whole = group.money(WHOLE_AMOUNT)
        shared = whole != group.amount
        if shared.any():
            tally.shared[group.head.id, "rows"] += int(np.count_nonzero(shared))
            tally.shared[group.head.id, "whole"] += int(whole.sum(where=shared))
            tally.shared[group.head.id, "own"] += int(group.amount.sum(where=shared))
    return net


def _note_what_is_left_out(group: Group, tally: Tally) -> None:
    """A commitment's amount may be only the drawing that is expected. A scenario can draw on the rest too."""
    undrawn = group.context.rulebook.undrawn
    if undrawn and undrawn.whole_in:
        whole = group.money(undrawn.whole_in)
        tally.holdings[group.statement_facts, "left_out"] += int(
            (whole - group.amount).sum(where=whole > np.abs(group.amount))
        )
        given = group.batch.money.get(undrawn.whole_in)
        blanks = len(group) if given is None else int(np.count_nonzero(given.take(group.at) == NO_MONEY))
        tally.holdings[group.statement_facts, "without_whole"] += blanks


def note_pooled_loans(group: Group, rule: Rule, tally: Tally) -> None:
    """Keeps pooled loans' schedules for the certificates that they repay. Non-performing loans pay nothing."""
    if POOL not in group.facts or group.head.side != "asset" or group.context.redefines(POOL):
        return
    loans = tally.pools.setdefault(group.facts.word(POOL), [])
    if group.performing and group.facts["maturity_date"] == PAST:
        loans.append(PooledLoans(int(group.amount.sum()), None, None))
    elif group.performing and group.facts["maturity_date"] == FUTURE:
        overdue = group.money("overdue_amount")
        # A schedule of its own, so that what the statements have worked out is not kept with it.
        contract = group.schedule_at(group.amount - overdue, group.coupon(rule))
        loans.append(PooledLoans(int(overdue.sum()), contract, group.shortened(contract)))


def note_what_a_split_drops(group: Group, ladder: Ladder, ruled: Slot, tally: Tally) -> None:
    """Notes the interest and the reset dates that are lost when the policy's split replaces the rule's slot, `ruled`.

    A split places principal alone, and takes no notice of dates.
    """
    schedule = ruled.schedule
    facts = group.facts
    if ladder.is_view or not schedule or facts["maturity_date"] != FUTURE:
        return
    has_a_rate = "coupon" in facts or group.head.id in group.context.settings.average_coupons
    if has_a_rate and projects_interest(group, schedule, ladder):
        tally.dropped_by_split[group.head.id, ladder.id, "interest"] += int(group.net.sum())
    if facts["rate_type"] == "floating" and "reset_date" in schedule.until:
        tally.dropped_by_split[group.head.id, ladder.id, "reset"] += int(group.net.sum())
