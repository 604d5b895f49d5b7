"""Finds what needs a look in the coupons and instalments of a group's rows. `screening` calls it.

Each finding is a kind of doubt from row-doubts.yaml, with the rows that raise it: a mask, or True or False for all.
"""

from collections.abc import Iterator

import numpy as np

from almcheck.intake.batch import NO_DATE
from almcheck.ladder.blank_coupons import discounted
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.day_counts import plan_of
from almcheck.ladder.group import DATED, Group, Mask
from almcheck.ladder.scheduling import instalments
from almcheck.ladder.treatments import projects_interest
from almcheck.rulebook.rules import Rule
from almcheck.rulebook.vocabulary import FUTURE

# An EMI up to this multiple of the interest is the interest alone, give or take its rounding.
_INTEREST_ONLY = 1.0005
_HALF_A_PAISA = 0.5


def on_payments(group: Group, governing: list[tuple[Ladder, Rule]]) -> Iterator[tuple[str, Mask | bool]]:
    facts = group.facts
    yield "unused_terms", _unused_terms(group)
    scheduled = [(ladder, rule) for ladder, rule in governing if rule.slot.schedule]
    if not scheduled or facts["maturity_date"] != FUTURE:
        return
    _, first_rule = scheduled[0]
    stand_in = group.context.rates.stand_in_coupon(first_rule, facts)
    coupon = group.number("coupon") if "coupon" in facts else (stand_in or 0.0)
    pays_interest_only = group.interest_frequency and not group.amortises
    if "coupon" in facts:
        yield "no_coupon", False
    if group.states_interest:
        yield "no_interest", (np.abs(group.money("maturity_amount")) == np.abs(group.amount)) & (coupon > 0)
    elif "coupon" not in facts and stand_in is None:
        yield "no_coupon", _needs_a_coupon(group, scheduled)
    elif "instalment" in facts and (_is_annuity(group) or pays_interest_only):
        interest = np.abs(group.amount) * coupon / (100 * group.interest_frequency)
        least = interest * _INTEREST_ONLY if _is_annuity(group) else interest - _HALF_A_PAISA
        yield "low_instalment", instalments(group) < least
    yield "unused_instalment", "instalment" in facts and not group.amortises and facts["repayment"] != "recurring"


def _is_annuity(group: Group) -> bool:
    return group.amortises and group.facts["repayment"] == "emi" and DATED not in group.facts


def _needs_a_coupon(group: Group, scheduled: list[tuple[Ladder, Rule]]) -> Mask | bool:
    """Of rows that have no coupon, those whose figures it would change."""
    is_projected = any(
        rule.slot.schedule and projects_interest(group, rule.slot.schedule, ladder) for ladder, rule in scheduled
    )
    if is_projected and DATED in group.facts:
        return group.dated_flows(group.amount, np.zeros(len(group))).lacks_interest
    if not (is_projected or _is_annuity(group)):
        return False
    # A Treasury bill has none to give. Paper that the lender owes may have left out its discount.
    has_none_to_give = discounted(group) & (group.head.side == "asset")
    rows: Mask = (group.amount != 0) & ~has_none_to_give
    return rows


def _is_a_credit_line(group: Group) -> bool:
    """Whether some rule asks when a row of this head expires."""
    rulebook = group.context.rulebook
    return any(group.head.id in rulebook.heads_of(rule) for rule in rulebook.rules if "available_until" in rule.when)


def _unused_terms(group: Group) -> Mask:
    """The rows with an undrawn_amount, available_until or interest_from_date that cannot apply to them."""
    unused = np.zeros(len(group), np.bool_)
    if "undrawn_amount" in group.facts and not (group.head.side == "asset" and group.head.balance_sheet):
        unused |= group.money("undrawn_amount") != 0
    if (
        "available_until" in group.facts
        and not _is_a_credit_line(group)
        and not group.context.redefines("available_until")
    ):
        unused |= group.date("available_until") != NO_DATE
    dated = group.facts["maturity_date"] == FUTURE and DATED not in group.facts
    if "interest_from_date" in group.batch.dates and dated and group.performing and group.interest_frequency:
        plan = plan_of(group.schedule_at(group.amount, np.zeros(len(group))))
        unused |= (group.date("interest_from_date") != NO_DATE) & ~plan.opened
    return unused
