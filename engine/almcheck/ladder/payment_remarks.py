"""What needs a look in the coupons and instalments of a group's rows."""

from collections.abc import Iterator

import numpy as np

from almcheck.intake.batch import NO_DATE
from almcheck.ladder.blank_coupons import discounted
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.day_counts import ByDays
from almcheck.ladder.group import DATED, Group, Mask
from almcheck.ladder.schedules import Bullet
from almcheck.ladder.scheduling import instalments
from almcheck.ladder.treatments import projects_interest
from almcheck.rulebook.rules import Rule
from almcheck.rulebook.vocabulary import FUTURE


def on_payments(group: Group, governing: list[tuple[Ladder, Rule]]) -> Iterator[tuple[str, Mask | bool]]:
    facts = group.facts
    yield "unused_terms", _unused_terms(group)
    scheduled = [(ladder, rule, rule.slot.schedule) for ladder, rule in governing if rule.slot.schedule]
    if not scheduled or facts["maturity_date"] != FUTURE:
        return
    annuity = group.amortises and facts["repayment"] == "emi" and DATED not in facts
    stand_in = group.context.rates.stand_in_coupon(scheduled[0][1], facts)
    coupon = group.number("coupon") if "coupon" in facts else stand_in or 0.0
    if group.states_interest:
        yield "no_interest", (np.abs(group.money("maturity_amount")) == np.abs(group.amount)) & (coupon > 0)
    elif "coupon" not in facts and stand_in is None:
        projected = any(projects_interest(group, schedule, ladder) for ladder, _, schedule in scheduled)
        if projected and DATED in facts:
            yield "no_coupon", group.dated_flows(group.amount, np.zeros(len(group))).lacks_interest
        else:
            # A Treasury bill has none to give. Paper that the lender owes may have left out its discount.
            has_none = discounted(group) & (group.head.side == "asset")
            yield "no_coupon", (annuity or projected) and (group.amount != 0) & ~has_none
    elif "instalment" in facts and (annuity or (group.interest_frequency and not group.amortises)):
        interest = np.abs(group.amount) * coupon / (100 * group.interest_frequency)
        # An EMI that is the interest alone, give or take its rounding, repays nothing.
        yield "low_instalment", instalments(group) < (interest * 1.0005 if annuity else interest - 0.5)
    if "instalment" in facts and not group.amortises and facts["repayment"] != "recurring":
        yield "unused_instalment", True


def _is_a_line(group: Group) -> bool:
    """Whether some rule asks when a row of this head expires."""
    rulebook = group.context.rulebook
    return any(group.head.id in rulebook.heads_of(rule) for rule in rulebook.rules if "available_until" in rule.when)


def _unused_terms(group: Group) -> Mask:
    unused = np.zeros(len(group), np.bool_)
    if "undrawn_amount" in group.facts and not (group.head.side == "asset" and group.head.balance_sheet):
        unused |= group.money("undrawn_amount") != 0
    if "available_until" in group.facts and not _is_a_line(group) and not group.context.redefines("available_until"):
        unused |= group.date("available_until") != NO_DATE
    dated = group.facts["maturity_date"] == FUTURE and DATED not in group.facts
    if "interest_from_date" in group.batch.dates and dated and group.performing and group.interest_frequency:
        loan = group.schedule_at(group.amount, np.zeros(len(group)))
        plan = loan.plan if isinstance(loan, ByDays) else loan
        assert isinstance(plan, Bullet)
        unused |= (group.date("interest_from_date") != NO_DATE) & ~plan.opened
    return unused
