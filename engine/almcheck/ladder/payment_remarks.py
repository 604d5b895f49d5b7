"""What needs a look in the coupons and instalments of a group's rows."""

from collections.abc import Iterator

import numpy as np

from almcheck.ladder.buckets import Ladder
from almcheck.ladder.group import DATED, Group, Mask
from almcheck.ladder.treatments import projects_interest
from almcheck.rulebook.rules import Rule
from almcheck.rulebook.vocabulary import FUTURE


def on_payments(group: Group, governing: list[tuple[Ladder, Rule]]) -> Iterator[tuple[str, Mask | bool]]:
    facts = group.facts
    scheduled = [(ladder, rule, rule.slot.schedule) for ladder, rule in governing if rule.slot.schedule]
    if not scheduled or facts["maturity_date"] != FUTURE:
        return
    annuity = group.amortises and facts["repayment"] == "emi" and DATED not in facts
    stand_in = group.terms.rates.stand_in_coupon(scheduled[0][1], facts)
    if "coupon" not in facts and stand_in is None:
        projected = any(projects_interest(group, schedule, ladder) for ladder, _, schedule in scheduled)
        if projected and DATED in facts:
            yield "no_coupon", group.dated_flows(group.amount, np.zeros(len(group))).lacks_interest
        else:
            yield "no_coupon", (annuity or projected) and group.amount != 0
    elif "instalment" in facts and group.frequency and DATED not in facts:
        coupon = group.number("coupon") if "coupon" in facts else stand_in or 0.0
        interest = np.abs(group.amount) * coupon / (100 * group.frequency)
        instalment = np.abs(group.money("instalment"))
        yield "low_instalment", (instalment + 0.5 < interest) & (annuity | (instalment > 0))
    if "instalment" in facts and not group.amortises:
        yield "unused_instalment", group.money("instalment") != 0
