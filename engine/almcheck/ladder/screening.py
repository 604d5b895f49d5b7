"""What is wrong with a group's rows, and what merely needs a look."""

from collections.abc import Iterator

import numpy as np

from almcheck.classify.facts import holds
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.calendar import day_number
from almcheck.ladder.contradictions import AS_NON_PERFORMING, contradictions
from almcheck.ladder.group import DATED, Group, Mask
from almcheck.ladder.payment_remarks import on_payments
from almcheck.ladder.plausibility import out_of_bounds, slips
from almcheck.ladder.readings import Reading, RowDoubt, moved_to, with_word
from almcheck.ladder.recorded import among, money
from almcheck.ladder.rhythm import BY_MONTHS, BY_WEEKS
from almcheck.ladder.unused_facts import unused_facts
from almcheck.model.columns import ADJUSTMENT, NON_CASH
from almcheck.model.results.base import rupees
from almcheck.model.tenor import after
from almcheck.model.wording import exact_rupees
from almcheck.rulebook.forms import RATE
from almcheck.rulebook.rules import Rule
from almcheck.rulebook.vocabulary import FUTURE, PAST

FREQUENCIES = (0, *BY_MONTHS, *BY_WEEKS)
# Outside these the formulas have no meaning or the sums no room; inside them a figure may still be flagged.
_USABLE = {"coupon": (-50, 10_000), "yield": (-50, 10_000), "modified_duration": (-1000, 1000)}
# Dated flows are often rounded to the rupee, each of them.
_ROUNDING_OF_A_FLOW = 50
Remarks = Iterator[tuple[str, Mask | bool]]


def require_usable(group: Group) -> None:
    remedy = "Use 1, 2, 3, 4, 6, 12, 26 or 52, or 0 for one payment. Give any other schedule under cash_flows."
    usable = group.frequency in FREQUENCIES or (DATED in group.facts and not group.pool)
    group.require(usable, "frequency", "is not a number of payments a year that can be scheduled", remedy)
    for column, (low, high) in _USABLE.items():
        if column in group.facts:
            figures = group.number(column)
            remedy = f"Give a figure between {low} and {high}, and check that the right column is mapped."
            group.require((figures >= low) & (figures <= high), column, "is too far out to compute with", remedy)
    for own in group.context.rulebook.columns:
        if own.fraction_under and own.id in group.batch.numbers:
            figures, remedy = group.number(own.id), "Give it in per cent, such as 35 for 35%."
            group.require(~((figures > 0) & (figures < own.fraction_under)), own.id, "looks like a fraction", remedy)
    if "coupon" in group.facts and "maturity_date" in group.facts:
        _require_room(group)
    if DATED in group.facts:
        flows = group.dated_flows(group.amount, np.zeros(len(group)))
        slack = flows.count * _ROUNDING_OF_A_FLOW
        short = np.abs(group.amount - flows.scheduled)
        agrees = (short <= slack) | (np.abs(group.amount - group.money("overdue_amount") - flows.scheduled) <= slack)
        if not agrees.all():
            problem = "is not the sum of the principal that cash_flows gives it after the reporting date"
            first = np.flatnonzero(~agrees)[:1]
            found = f"The flows of {group.accounts(first, flows.scheduled[first])[0].id} add up to"
            total = exact_rupees(rupees(int(flows.scheduled[first[0]])))
            group.require(agrees, "amount", problem, f"{found} {total}. Correct them, or take its id out of that file.")


def _require_room(group: Group) -> None:
    """At plausible rates the largest book's interest fits in 64 bits, so only other rates are looked into."""
    coupon, bounds = group.number("coupon"), group.context.rulebook.plausibility
    if coupon.max() > bounds.highest_rate:
        years = np.maximum(group.date("maturity_date") - group.context.as_of, 0) / 365 + 1
        if (np.abs(group.amount * coupon) * years).sum() / 100 > 2.0**62:
            remedy = "Give per cent a year, and check that the right column is mapped."
            group.require(coupon <= bounds.highest_rate, "coupon", "brings more interest than can be added up", remedy)


def doubts(group: Group, governing: list[tuple[Ladder, Rule]], *, is_given: bool) -> Iterator[RowDoubt]:
    """All that needs a look in a group. Only rows that a file has given can have facts that are passed over."""
    for kind, rows in remarks(group, governing):
        if np.any(rows):
            yield RowDoubt(kind, rows, _readings(kind, group))
    if is_given and not group.refused:
        yield from out_of_bounds(group)
        yield from contradictions(group, governing)
        yield from unused_facts(group, governing)


def _readings(kind: str, group: Group) -> list[Reading]:
    """For the remarks that say that a fact was passed over."""
    as_of = group.context.as_of
    if kind == "unused_reset":
        return [moved_to(RATE, "not_after", "reset_date", as_of)]
    if kind == "long_overdue" and group.head.side == "asset":
        return [AS_NON_PERFORMING]
    if kind == "stale_class":
        return [with_word("asset_class", "doubtful")]
    if kind == "unused_instalment" and group.frequency:
        return [with_word("repayment", "emi")]
    if kind == "unused_terms" and group.head.side == "liability" and not group.head.balance_sheet:
        return [Reading("with the undrawn amount", _add_undrawn)]
    return []


def _add_undrawn(batch: Batch) -> None:
    batch.money["amount"] = batch.money["amount"] + money(batch, "undrawn_amount")


def remarks(group: Group, governing: list[tuple[Ladder, Rule]]) -> Remarks:
    """Each kind of remark with the rows that earn it. `governing` are the rules whose own slotting was used."""
    yield from _on_dates(group, [rule for _, rule in governing])
    yield from _on_amounts(group, [rule for _, rule in governing])
    # Short paper is issued at a discount, and has no coupon to give.
    owes_interest = (
        group.head.side == "liability" and group.head.id not in group.context.rulebook.plausibility.short_heads
    )
    for kind, rows in on_payments(group, governing):
        yield kind, rows
        if kind == "no_coupon" and owes_interest:
            yield "no_coupon_owed", rows
    yield from _on_plausibility(group)
    yield from slips(group)
    if not group.head.balance_sheet and group.head.side != "both":
        statements = (group.context.ladders[name] for name in group.context.rulebook.form)
        left_out = not all(ladder.takes(group.facts.word("currency")) for ladder in statements)
        yield "foreign_commitments", left_out and group.amount != 0
    for _, rule in governing:
        if rule.flag:
            yield f"rule.{rule.id}", group.amount != 0
        for_sale = rule.slot.schedule and "defeasance_days" in rule.slot.schedule.until
        if "market_value" in group.facts and for_sale and not rule.value.below_market:
            yield "above_market", group.money("market_value") < group.net


def _on_dates(group: Group, rules: list[Rule]) -> Remarks:
    facts, overdue = group.facts, group.context.rulebook.long_overdue
    dated = any(rule.slot.schedule or rule.slot.legs for rule in rules)
    on_legs = any(leg.at == "reset_date" for rule in rules for leg in rule.slot.legs or ())
    resets = any(rule.slot.schedule and "reset_date" in rule.slot.schedule.until for rule in rules)
    floating = on_legs or (resets and facts["rate_type"] == "floating")
    if group.performing and dated:
        stale = facts["maturity_date"] == PAST or (floating and facts["reset_date"] == PAST)
        if any(leg.at == "start_date" for rule in rules for leg in rule.slot.legs or ()):
            yield "stale_dates", (group.date("start_date") <= group.context.as_of) & (group.amount != 0)
        else:
            yield "stale_dates", stale and group.amount != 0
    repriced = any(rule.statement == RATE and (rule.slot.schedule or rule.slot.legs) for rule in rules)
    if repriced and group.performing and not floating and facts["reset_date"] == FUTURE:
        yield "unused_reset", group.date("reset_date") < group.date("maturity_date")
    if group.performing and holds(overdue.when, facts):
        if "overdue_days" in group.batch.numbers:
            late = group.number("overdue_days") > overdue.days
            yield "long_overdue", late | (group.date("maturity_date") < group.context.as_of - overdue.days)
        elif facts["maturity_date"] == PAST:
            yield (
                "long_overdue",
                (group.date("maturity_date") < group.context.as_of - overdue.days) & (group.amount != 0),
            )


def _on_amounts(group: Group, rules: list[Rule]) -> Remarks:
    if ADJUSTMENT in group.facts:
        # It may well be negative, and accrued interest that is no cash cannot be counted twice.
        accrued = group.context.rulebook.accrued_interest
        if accrued and holds(accrued.when, group.facts) and group.facts[ADJUSTMENT] != NON_CASH:
            yield "accrued_interest", group.amount != 0
        return
    yield "negative_amounts", group.amount < 0
    yield "arrears", group.head.side == "liability" and "overdue_amount" in group.facts
    if (accrued := group.context.rulebook.accrued_interest) and holds(accrued.when, group.facts):
        yield "accrued_interest", group.amount != 0
    if "provision" in group.batch.money:
        provision = group.money("provision")
        if group.performing:
            # Under Ind AS every standard loan has one, so it is odd only where the class is not given.
            unclassed = among(group.batch, "asset_class", "")[group.at] if "asset_class" in group.batch.labels else True
            deducted = any(rule.value.less_provision for rule in rules)
            yield "unused_provision", (provision != 0) & unclassed & (not deducted)
        else:
            yield "excess_provision", (provision < 0) | (provision > np.maximum(group.amount, 0))


def _on_plausibility(group: Group) -> Remarks:
    bounds = group.context.rulebook.plausibility
    rates = [group.number(column) for column in ("coupon", "yield") if column in group.facts]
    if rates:
        yield (
            "implausible_rates",
            np.logical_or.reduce([(rate < bounds.lowest_rate) | (rate > bounds.highest_rate) for rate in rates]),
        )
    if "maturity_date" in group.facts:
        maturity = group.date("maturity_date")
        odd = maturity > day_number(after(group.context.settings.as_of, bounds.longest_term))
        if "start_date" in group.batch.dates:
            odd |= (group.date("start_date") > maturity) & (group.date("start_date") != NO_DATE)
        yield "implausible_terms", odd
