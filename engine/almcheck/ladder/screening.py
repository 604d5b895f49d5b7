"""Gathers everything about a group's rows that needs a second look. `slotting` calls `doubts` for each group.

A doubted row is still slotted as given. Each kind of doubt is a key of row-doubts.yaml, which has its wording. The
simple tests are here, and the others are in `payment_remarks`, `plausibility`, `contradictions` and `unused_facts`.
"""

from collections.abc import Iterator

import numpy as np

from almcheck.classify.calendar import day_number
from almcheck.classify.facts import holds
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.ladder.blank_coupons import NO_COUPON, at_plausible_rates, discounted
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.contradictions import contradictions
from almcheck.ladder.group import Group, Mask
from almcheck.ladder.npa_ageing import as_non_performing, npa_classes
from almcheck.ladder.other_readings import Reading, RowDoubt, moved_to, with_word
from almcheck.ladder.payment_remarks import on_payments
from almcheck.ladder.plausibility import implausible_figures, out_of_bounds
from almcheck.ladder.recorded import among, money
from almcheck.ladder.unused_facts import unused_facts
from almcheck.model.columns import ADJUSTMENT, HOME_CURRENCY, NON_CASH
from almcheck.model.tenor import after
from almcheck.rulebook.forms import RATE
from almcheck.rulebook.rules import Rule
from almcheck.rulebook.vocabulary import FUTURE, PAST

# Kinds of doubt, each with the rows that raise it: a mask, or True or False for the whole group.
# A kind is named, if only with False, for each group that could have raised it: see `examined`.
Remarks = Iterator[tuple[str, Mask | bool]]


def doubts(group: Group, governing: list[tuple[Ladder, Rule]], *, is_given: bool) -> Iterator[RowDoubt]:
    """`governing` has each statement with its rule, unless the policy replaced that rule's slotting.

    `is_given` is false for rows that were derived from others, such as undrawn parts. They have no cells to contradict.
    """
    for kind, rows in _remarks(group, governing):
        if kind == NO_COUPON and group.context.tests_survival and np.any(rows) and ADJUSTMENT not in group.facts:
            # Discounted paper repays its amount and no more, so no rate could change its flows.
            is_discounted = discounted(group)
            yield RowDoubt(kind, rows & is_discounted)
            yield RowDoubt(kind, rows & ~is_discounted, at_plausible_rates(group))
        else:
            yield RowDoubt(kind, rows, _readings(kind, group) if np.any(rows) else [])
    if is_given and not group.refused:
        yield from out_of_bounds(group)
        yield from contradictions(group, governing)
        yield from unused_facts(group, governing)


def _readings(kind: str, group: Group) -> list[Reading]:
    """The other reading, for those kinds of doubt that mean that a fact was passed over."""
    as_of = group.context.as_of
    if kind == "unused_reset":
        return [moved_to(RATE, "not_after", "reset_date", as_of)]
    if kind == "long_overdue" and group.head.side == "asset":
        return [as_non_performing(group.context.rulebook)]
    if kind == "stale_class":
        return [with_word("asset_class", npa_classes(group.context.rulebook).later)]
    if kind == "unused_instalment" and group.frequency:
        return [with_word("repayment", "emi")]
    if kind == "unused_terms" and group.head.side == "liability" and not group.head.balance_sheet:
        return [Reading("with_the_undrawn_amount", _add_undrawn)]
    return []


def _add_undrawn(batch: Batch) -> None:
    batch.money["amount"] = batch.money["amount"] + money(batch, "undrawn_amount")


def _remarks(group: Group, governing: list[tuple[Ladder, Rule]]) -> Remarks:
    rules = [rule for _, rule in governing]
    yield from _on_dates(group, rules)
    yield from _on_arrears(group)
    yield from _on_amounts(group, rules)
    # Short paper is issued at a discount, and has no coupon to give.
    is_short_paper = group.head.id in group.context.rulebook.plausibility.short_heads
    for kind, rows in on_payments(group, governing):
        yield kind, rows
        if kind == "no_coupon" and group.head.side == "liability" and not is_short_paper:
            yield "no_coupon_owed", rows
    yield from _on_rates_and_terms(group)
    yield from implausible_figures(group)
    if group.facts["currency"] != HOME_CURRENCY:
        yield "foreign_commitments", False
    if not group.head.balance_sheet and group.head.side != "both":
        statements = (group.context.ladders[name] for name in group.context.rulebook.form)
        if not all(ladder.takes(group.facts.word("currency")) for ladder in statements):
            yield "foreign_commitments", group.amount != 0
    for rule in rules:
        yield from _on_the_rule(group, rule)


def _on_the_rule(group: Group, rule: Rule) -> Remarks:
    if rule.flag:
        yield f"rule.{rule.id}", group.amount != 0
    is_for_sale = rule.slot.schedule and "defeasance_days" in rule.slot.schedule.until
    if "market_value" in group.facts and is_for_sale and not rule.value.below_market:
        yield "above_market", group.money("market_value") < group.net


def _on_dates(group: Group, rules: list[Rule]) -> Remarks:
    """Dates that have passed, and reset dates on rows that are not slotted as floating."""
    dated_rules = [rule for rule in rules if rule.slot.schedule or rule.slot.legs]
    if not (group.performing and dated_rules):
        return
    facts = group.facts
    leg_dates = {leg.at for rule in rules for leg in rule.slot.legs or ()}
    stops_at_a_reset = any(rule.slot.schedule and "reset_date" in rule.slot.schedule.until for rule in rules)
    floating = "reset_date" in leg_dates or (stops_at_a_reset and facts["rate_type"] == "floating")
    if "start_date" in leg_dates:
        yield "stale_dates", (group.date("start_date") <= group.context.as_of) & (group.amount != 0)
    elif facts["maturity_date"] == PAST or (floating and facts["reset_date"] == PAST):
        yield "stale_dates", group.amount != 0
    else:
        yield "stale_dates", False
    is_repriced = any(rule.statement == RATE for rule in dated_rules)
    if is_repriced and not floating and facts["reset_date"] == FUTURE:
        yield "unused_reset", group.date("reset_date") < group.date("maturity_date")
    elif is_repriced:
        yield "unused_reset", False


def _on_arrears(group: Group) -> Remarks:
    """Performing rows that have been overdue for longer than the rulebook's `long_overdue` allows."""
    limit = group.context.rulebook.long_overdue
    if not (group.performing and holds(limit.when, group.facts)):
        return
    cut_off = group.context.as_of - limit.days
    if "overdue_days" in group.batch.numbers:
        yield "long_overdue", (group.number("overdue_days") > limit.days) | (group.date("maturity_date") < cut_off)
    elif group.facts["maturity_date"] == PAST:
        yield "long_overdue", (group.date("maturity_date") < cut_off) & (group.amount != 0)


def _on_amounts(group: Group, rules: list[Rule]) -> Remarks:
    # A row that only adjusts a head may well be negative.
    is_adjustment = ADJUSTMENT in group.facts
    if not is_adjustment:
        yield "negative_amounts", group.amount < 0
        if group.head.side == "liability":
            yield "arrears", "overdue_amount" in group.facts
    # Accrued interest may be counted again as projected interest, unless it is marked as no cash.
    accrued = group.context.rulebook.accrued_interest
    if accrued and holds(accrued.when, group.facts) and group.facts[ADJUSTMENT] != NON_CASH:
        yield "accrued_interest", group.amount != 0
    if "provision" in group.batch.money and not is_adjustment:
        yield from _on_provisions(group, rules)


def _on_provisions(group: Group, rules: list[Rule]) -> Remarks:
    provision = group.money("provision")
    if not group.performing:
        yield "excess_provision", (provision < 0) | (provision > np.maximum(group.amount, 0))
    elif not any(rule.value.less_provision for rule in rules):
        unused = provision != 0
        if "asset_class" in group.batch.labels:
            # Under Ind AS every standard loan has a provision, so it is odd only where the class is not given.
            unused &= among(group.batch, "asset_class", "")[group.at]
        yield "unused_provision", unused


def _on_rates_and_terms(group: Group) -> Remarks:
    bounds = group.context.rulebook.plausibility
    rates = [group.number(column) for column in ("coupon", "yield") if column in group.facts]
    if rates:
        outside = [(rate < bounds.lowest_rate) | (rate > bounds.highest_rate) for rate in rates]
        yield "implausible_rates", np.logical_or.reduce(outside)
    if "maturity_date" in group.facts:
        maturity = group.date("maturity_date")
        odd = maturity > day_number(after(group.context.settings.as_of, bounds.longest_term))
        if "start_date" in group.batch.dates:
            odd |= (group.date("start_date") > maturity) & (group.date("start_date") != NO_DATE)
        yield "implausible_terms", odd
