"""Lays a policy over a rulebook. It may change only what the source leaves to the lender."""

from collections.abc import Iterator

from almcheck.model.refusal import Fault
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.model.wording import listed
from almcheck.model.yamlfile import Document
from almcheck.rulebook.forms import LIQUIDITY, RATE, Form, StatementId
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Behaviour, Policy
from almcheck.rulebook.references import bucket_names, scenario_faults, unknown
from almcheck.rulebook.rules import FIRST, LAST, Rule, Slot


def overriding_slot(policy: Policy, rulebook: Rulebook, rule: Rule, head: str) -> Slot | None:
    """The lender's own slotting of a head, where it replaces this rule's."""
    behaviour = policy.behaviour.get(head)
    if not behaviour or "slot" not in rule.policy_may:
        return None
    if own := behaviour.splits.get(rule.statement):
        return Slot(split=own)
    # A split of when cash moves does not make a head rate sensitive; that takes a split for the rate statement.
    if rule.slot.bucket == NON_SENSITIVE or not _fits(behaviour, rulebook.form[rule.statement]):
        return None
    # Where the two ladders differ, so do the studies behind them: a rate study must not rewrite liquidity.
    rate, own_form = rulebook.form[RATE], rulebook.form[rule.statement]
    if own_form.buckets != rate.buckets and _fits(behaviour, rate) and _opens(rulebook, head, RATE):
        return None
    return Slot(split=behaviour.split)


def overridden_rules(policy: Policy, rulebook: Rulebook, head: str, statement: StatementId) -> list[Rule]:
    rules = (rule for rule in rulebook.rules if rule.statement == statement and head in rulebook.heads_of(rule))
    return [rule for rule in rules if overriding_slot(policy, rulebook, rule, head)]


def policy_faults(policy: Policy, rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    for key in ("repricing_lag", "behaviour", "pass_through"):
        for head in getattr(policy, key):
            yield from unknown(document, (key, head), [head], rulebook.head, "a head of this rulebook")
    lent = [head.id for head in rulebook.heads if head.side == "asset" and head.balance_sheet]
    for head in policy.prepayment:
        yield from unknown(document, ("prepayment", head), [head], lent, "a head of assets in this rulebook")
    for head in policy.behaviour:
        if head in rulebook.head:
            yield from _behaviour_faults(head, policy, rulebook, document)
    yield from scenario_faults(policy.stresses, rulebook, document)
    limits = policy.limits
    by_bucket: list[tuple[tuple[str, ...], list[str], StatementId]] = [
        (("rate_gap", "max_pct"), list(limits.rate_gap.max_pct) if limits.rate_gap else [], RATE),
        (("mismatch",), list(limits.mismatch), LIQUIDITY),
        (("cumulative_mismatch",), list(limits.cumulative_mismatch), LIQUIDITY),
    ]
    for loc, buckets, statement in by_bucket:
        if form := rulebook.form.get(statement):
            for bucket in buckets:
                known = [one.id for one in form.buckets]
                yield from unknown(document, ("limits", *loc, bucket), [bucket], known, "a bucket of this rulebook")


def _behaviour_faults(head: str, policy: Policy, rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    behaviour, loc = policy.behaviour[head], ("behaviour", head)
    open_rules = [rule for rule in rulebook.rules if rule.policy_may and head in rulebook.heads_of(rule)]
    if not open_rules:
        allowed = sorted({name for rule in rulebook.rules if rule.policy_may for name in rulebook.heads_of(rule)})
        remedy = f"Remove it. A policy may set the behaviour of {listed(allowed) or 'no head'}."
        yield document.fault(loc, f"cannot be changed by a policy under {rulebook.id}", remedy, head)
        return
    for statement, split in behaviour.splits.items():
        if form := rulebook.form.get(statement):
            yield from unknown(document, (*loc, "splits", statement), split, bucket_names(form), "a bucket")
            if all(rule.statement != statement for rule in open_rules):
                yield document.fault((*loc, "splits", statement), "cannot be changed by a policy", "Remove it.", head)
    forms = [rulebook.form[rule.statement] for rule in open_rules if rule.slot.bucket != NON_SENSITIVE]
    if behaviour.split and not any(_fits(behaviour, form) for form in forms):
        known = bucket_names((forms or rulebook.statements)[0])
        yield from unknown(document, (*loc, "split"), behaviour.split, known, "a bucket") or [
            document.fault((*loc, "split"), "fits no statement", "Name the statement, under `splits`.")
        ]
    for rule in open_rules:
        yield from _barred(head, policy, rulebook, rule, document)


def _barred(head: str, policy: Policy, rulebook: Rulebook, rule: Rule, document: Document) -> Iterator[Fault]:
    slot, buckets = overriding_slot(policy, rulebook, rule, head), rulebook.form[rule.statement].buckets
    ends = {FIRST: buckets[0].id, LAST: buckets[-1].id}
    barred = [ends.get(name, name) for name in rule.policy_not_in]
    where = ("splits", rule.statement) if policy.behaviour[head].splits.get(rule.statement) else ("split",)
    for bucket, share in slot.split.items() if slot and slot.split else ():
        if share and ends.get(bucket, bucket) in barred:
            problem = f"is closed to {head} by {rulebook.citation(rule)}"
            remedy = f"Move that share to a bucket other than {listed(barred, 'or')}."
            yield document.fault(("behaviour", head, *where, bucket), problem, remedy, bucket)


def _opens(rulebook: Rulebook, head: str, statement: StatementId) -> bool:
    rules = (rule for rule in rulebook.rules if rule.statement == statement and rule.slot.bucket != NON_SENSITIVE)
    return any(rule.policy_may and head in rulebook.heads_of(rule) for rule in rules)


def _fits(behaviour: Behaviour, form: Form) -> bool:
    return behaviour.split is not None and set(behaviour.split) <= set(bucket_names(form))
