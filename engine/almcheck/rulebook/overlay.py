"""Lays a policy over a rulebook. A policy may change only what the source leaves to the lender."""

from collections.abc import Iterable, Iterator

from almcheck.model.messages import Message, policy_setting
from almcheck.model.refusal import Fault
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.model.wording import listed
from almcheck.model.yamlfile import Document, Loc
from almcheck.rulebook.forms import LIQUIDITY, RATE, Form, StatementId
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.plan_references import plan_faults
from almcheck.rulebook.policy import Behaviour, Limits, Policy
from almcheck.rulebook.references import A_BUCKET, bucket_names, unknown
from almcheck.rulebook.reverse_references import reverse_faults
from almcheck.rulebook.rules import FIRST, LAST, Rule, Slot
from almcheck.rulebook.scenario_references import scenario_faults
from almcheck.rulebook.survival_references import unknown_scenarios


def overriding_slot(policy: Policy, rulebook: Rulebook, rule: Rule, head: str) -> Slot | None:
    """The lender's own slotting of a head, where it replaces this rule's."""
    behaviour = policy.behaviour.get(head)
    if not behaviour or "slot" not in rule.policy_may:
        return None
    if split_for_statement := behaviour.splits.get(rule.statement):
        return Slot(split=split_for_statement)
    form = rulebook.form[rule.statement]
    # A split of when cash moves does not make a head rate sensitive; that takes a split for the rate statement.
    if rule.slot.bucket == NON_SENSITIVE or not _split_fits(behaviour, form):
        return None
    # Where the two ladders differ, so do the studies behind them: a rate study must not rewrite liquidity.
    rate_form = rulebook.form[RATE]
    if form.buckets != rate_form.buckets and _split_fits(behaviour, rate_form) and _may_split_rates(rulebook, head):
        return None
    return Slot(split=behaviour.split)


def overridden_rules(policy: Policy, rulebook: Rulebook, head: str, statement: StatementId) -> list[Rule]:
    """The head's rules in one statement whose slotting the policy replaces."""
    rules = (rule for rule in rulebook.rules if rule.statement == statement and head in rulebook.heads_of(rule))
    return [rule for rule in rules if overriding_slot(policy, rulebook, rule, head)]


def _split_fits(behaviour: Behaviour, form: Form) -> bool:
    """Whether the statement has every bucket that the policy's plain `split` names."""
    return behaviour.split is not None and set(behaviour.split) <= set(bucket_names(form))


def _rules_open_to_policy(rulebook: Rulebook, head: str) -> list[Rule]:
    return [rule for rule in rulebook.rules if rule.policy_may and head in rulebook.heads_of(rule)]


def _may_split_rates(rulebook: Rulebook, head: str) -> bool:
    """Whether a plain `split` of this head can reach the rate statement."""
    rules = _rules_open_to_policy(rulebook, head)
    return any(rule.statement == RATE and rule.slot.bucket != NON_SENSITIVE for rule in rules)


def policy_faults(policy: Policy, rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    """What a policy names that the rulebook lacks, and what it changes that the rulebook fixes."""
    for key in ("repricing_lag", "behaviour", "pass_through"):
        for head in getattr(policy, key):
            yield from unknown(document, (key, head), [head], rulebook.head, Message("a head of this rulebook"))
    assets = [head.id for head in rulebook.heads if head.side == "asset" and head.balance_sheet]
    for head in policy.prepayment:
        yield from unknown(document, ("prepayment", head), [head], assets, Message("a head of assets in this rulebook"))
    for head in policy.behaviour:
        if head in rulebook.head:
            yield from _behaviour_faults(head, policy, rulebook, document)
    yield from scenario_faults(policy.stresses, rulebook, document)
    yield from reverse_faults(policy.reverse_stresses, rulebook, document)
    for key, limits in policy.limits_and_levels().items():
        yield from _limit_faults(key, limits, rulebook, document)
        yield from unknown_scenarios(limits.survival_days, (key, "survival_days"), policy, rulebook, document)
    yield from plan_faults(policy.contingency_funding, rulebook, document)


def _limit_faults(key: str, limits: Limits, rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    def unknown_buckets(loc: Loc, buckets: Iterable[str], statement: StatementId) -> Iterator[Fault]:
        if form := rulebook.form.get(statement):
            known = [bucket.id for bucket in form.buckets]
            for bucket in buckets:
                yield from unknown(document, (*loc, bucket), [bucket], known, Message("a bucket of this rulebook"))

    if limits.rate_gap:
        yield from unknown_buckets((key, "rate_gap", "max_pct"), limits.rate_gap.max_pct, RATE)
    yield from unknown_buckets((key, "mismatch"), limits.mismatch, LIQUIDITY)
    yield from unknown_buckets((key, "cumulative_mismatch"), limits.cumulative_mismatch, LIQUIDITY)


def _behaviour_faults(head: str, policy: Policy, rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    open_rules = _rules_open_to_policy(rulebook, head)
    if not open_rules:
        yield _fixed_head_fault(head, rulebook, document)
        return
    behaviour = policy.behaviour[head]
    for statement, split in behaviour.splits.items():
        if form := rulebook.form.get(statement):
            loc = ("behaviour", head, "splits", statement)
            yield from unknown(document, loc, split, bucket_names(form), A_BUCKET)
            if all(rule.statement != statement for rule in open_rules):
                yield document.fault(loc, Message("cannot be changed by a policy"), Message("Remove it."), head)
    forms = [rulebook.form[rule.statement] for rule in open_rules if rule.slot.bucket != NON_SENSITIVE]
    if behaviour.split and not any(_split_fits(behaviour, form) for form in forms):
        likeliest_form = (forms or rulebook.statements)[0]
        yield from _unfitting_split_faults(head, behaviour.split, likeliest_form, document)
    for rule in open_rules:
        yield from _barred_bucket_faults(head, policy, rulebook, rule, document)


def _fixed_head_fault(head: str, rulebook: Rulebook, document: Document) -> Fault:
    open_rules = [rule for rule in rulebook.rules if rule.policy_may]
    open_heads = sorted({name for rule in open_rules for name in rulebook.heads_of(rule)})
    if open_heads:
        remedy = Message("Remove it. A policy may set the behaviour of {heads}.", heads=listed(open_heads))
    else:
        remedy = Message("Remove it. A policy may set the behaviour of no head.")
    problem = Message("cannot be changed by a policy under {rulebook}", rulebook=rulebook.id)
    return document.fault(("behaviour", head), problem, remedy, head)


def _unfitting_split_faults(head: str, buckets: Iterable[str], form: Form, document: Document) -> list[Fault]:
    loc = ("behaviour", head, "split")
    if misspelt := unknown(document, loc, buckets, bucket_names(form), A_BUCKET):
        return misspelt
    splits = policy_setting(f"behaviour.{head}.splits", "`splits`")
    remedy = Message("Name the statement, under {splits}.", splits=splits)
    return [document.fault(loc, Message("fits no statement"), remedy)]


def _barred_bucket_faults(
    head: str, policy: Policy, rulebook: Rulebook, rule: Rule, document: Document
) -> Iterator[Fault]:
    """The shares that a policy puts in buckets which the rule closes to it."""
    slot = overriding_slot(policy, rulebook, rule, head)
    if not (slot and slot.split):
        return
    buckets = rulebook.form[rule.statement].buckets
    ends = {FIRST: buckets[0].id, LAST: buckets[-1].id}
    barred = [ends.get(name, name) for name in rule.policy_not_in]
    split_keys = ("splits", rule.statement) if policy.behaviour[head].splits.get(rule.statement) else ("split",)
    for bucket, share in slot.split.items():
        if share and ends.get(bucket, bucket) in barred:
            problem = Message("is closed to {head} by {citation}", head=head, citation=rulebook.citation(rule))
            remedy = Message("Move that share to a bucket other than {buckets}.", buckets=listed(barred, "or"))
            yield document.fault(("behaviour", head, *split_keys, bucket), problem, remedy, bucket)
