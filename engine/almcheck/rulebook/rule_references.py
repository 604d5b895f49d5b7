"""Checks that each rule names facts, buckets and lines that exist, and has a treatment that its statement allows."""

from collections.abc import Iterator

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.model.yamlfile import Document, Loc
from almcheck.rulebook.forms import LIQUIDITY, RATE, Form, Head, Side
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.references import (
    A_BUCKET,
    A_STATEMENT,
    KEY_OF_SIDE,
    FactValues,
    bucket_names,
    condition_faults,
    given,
    unknown,
)
from almcheck.rulebook.rules import Rule, Slot
from almcheck.rulebook.vocabulary import fact_values

_A_LINE_OF: dict[Side, Message] = {
    "liability": Message("a line of the liabilities that takes amounts"),
    "asset": Message("a line of the assets that takes amounts"),
}


def broken_rules(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    facts = fact_values(rulebook)
    for index, rule in enumerate(rulebook.rules):
        yield from _rule_faults(document, ("rules", index), rule, rulebook, facts)
    for index, rule in enumerate(rulebook.adjustments):
        yield from _adjustment_faults(document, ("adjustments", index), rule, rulebook)


def _rule_faults(document: Document, loc: Loc, rule: Rule, rulebook: Rulebook, facts: FactValues) -> Iterator[Fault]:
    form = rulebook.form.get(rule.statement)
    if not form:
        yield from unknown(document, (*loc, "statement"), [rule.statement], rulebook.form, A_STATEMENT)
        return
    slot = rule.slot
    yield from condition_faults(document, (*loc, "when"), rule.when, facts)
    yield from _bucket_faults(document, loc, rule, form)
    yield from _policy_faults(document, loc, rule, facts)
    yield from _view_faults(document, loc, rule, form, rulebook)
    if slot.schedule and slot.schedule.overdue and not (rulebook.overdue and form.id == LIQUIDITY):
        problem = Message("needs a liquidity statement and an overdue entry")
        yield document.fault((*loc, "slot"), problem, Message("Remove `overdue`."))
    places_no_amount = slot.omit or (slot.refuse and not rule.policy_may)
    if places_no_amount:
        return
    if rulebook.duration and form.id == RATE and slot.bucket != NON_SENSITIVE and not rule.yield_:
        remedy = Message("Add `yield`, which the duration gap needs.")
        yield document.fault(loc, Message("is rate sensitive and has no yield"), remedy)
    for name in rulebook.heads_of(rule):
        if name in rulebook.head:
            yield from _line_faults(document, loc, rule, form, rulebook.head[name])


def _bucket_faults(document: Document, loc: Loc, rule: Rule, form: Form) -> Iterator[Fault]:
    buckets = bucket_names(form)
    yield from unknown(document, (*loc, "slot"), rule.slot.buckets(), buckets, A_BUCKET)
    yield from unknown(document, (*loc, "policy_not_in"), rule.policy_not_in, buckets, A_BUCKET)
    yield from unknown(document, (*loc, "latest"), given(rule.latest), buckets, A_BUCKET)
    yield from unknown(document, (*loc, "value"), given(rule.value.below_market), buckets, A_BUCKET)
    if form.id != LIQUIDITY and (rule.latest or rule.value.below_market):
        problem = Message("has `latest` or `below_market` outside the liquidity statement")
        yield document.fault(loc, problem, Message("Remove it."))


def _policy_faults(document: Document, loc: Loc, rule: Rule, facts: FactValues) -> Iterator[Fault]:
    """The faults in what the rule leaves to a lender's policy."""
    if reach := rule.policy_for:
        yield from condition_faults(document, (*loc, "policy_for", "when"), reach.when, facts)
        yield from unknown(document, (*loc, "policy_for"), given(reach.settled_by), facts, Message("a column"))
    if rule.policy_may and rule.slot.legs:
        problem = Message("cannot go with legs, as a split has one side")
        yield document.fault((*loc, "policy_may"), problem, Message("Remove it."))


def _view_faults(document: Document, loc: Loc, rule: Rule, form: Form, rulebook: Rulebook) -> Iterator[Fault]:
    views = [view.id for view in rulebook.views if view.of == form.id]
    for name, slot in rule.in_views.items():
        view_loc = (*loc, "in_views", name)
        yield from unknown(document, view_loc, [name], views, Message("a view of this statement"))
        yield from unknown(document, view_loc, slot.buckets(), bucket_names(form), A_BUCKET)


def _line_faults(document: Document, loc: Loc, rule: Rule, form: Form, head: Head) -> Iterator[Fault]:
    """A head's amounts need a line on each side of the statement that they can reach."""
    slot = rule.slot
    if head.side == "both" and not slot.legs:
        yield document.fault((*loc, "slot"), Message("has no side of its own"), Message("Give the rule legs."), head.id)
        return
    named_lines = given(rule.line, slot.schedule.interest if slot.schedule else None)
    for side in _sides_reached(slot, head):
        lines = [line.id for line in form.lines(side) if not line.sums]
        yield from unknown(document, loc, named_lines, lines, _A_LINE_OF[side])
        if not rule.line and not form.line_of(head.id, side):
            remedy = Message("Give the rule a `line`, or list the head on one.")
            yield document.fault(loc, Message("has no line"), remedy, head.id)


def _sides_reached(slot: Slot, head: Head) -> list[Side]:
    if slot.scale_by:
        # A negative factor swaps the sides of the legs.
        return list(KEY_OF_SIDE)
    if slot.legs:
        return [leg.side for leg in slot.legs]
    return [side for side in KEY_OF_SIDE if side == head.side]


def _adjustment_faults(document: Document, loc: Loc, rule: Rule, rulebook: Rulebook) -> Iterator[Fault]:
    """An adjustment's rows may be of any head. They have an amount and a date, and none of a contract's terms."""
    slot = rule.slot
    yield from unknown(document, (*loc, "statement"), [rule.statement], rulebook.form, A_STATEMENT)
    if form := rulebook.form.get(rule.statement):
        yield from unknown(document, (*loc, "slot"), slot.buckets(), bucket_names(form), A_BUCKET)
    is_rate_sensitive = rule.statement == RATE and slot.bucket != NON_SENSITIVE
    lacks_overdue_bands = slot.schedule and slot.schedule.overdue and not rulebook.overdue
    if is_rate_sensitive or lacks_overdue_bands or slot.legs or rule.line or rule.policy_may:
        remedy = Message("Give it a bucket or a plain schedule for liquidity, and non_sensitive for rates.")
        yield document.fault(loc, Message("has a treatment that only a contract can have"), remedy)
