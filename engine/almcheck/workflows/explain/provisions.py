"""A rule as an auditor reads it: what it says, where it comes from, and why it governs a row.

`almcheck explain` shows rules in these words, both for an account and for a cell (one line of a statement in one
bucket). A `Provision` is any cited entry of a rulebook, as in "the provisions of a circular". It is not money set
aside for bad loans.
"""

from almcheck.classify.facts import Facts
from almcheck.ladder.run_context import RunContext
from almcheck.model.messages import Message
from almcheck.model.wording import listed, per_cent
from almcheck.report.labels import translatable
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.overlay import overriding_slot
from almcheck.rulebook.provision import BLANK, Bounds, Provision
from almcheck.rulebook.rules import Rule
from almcheck.rulebook.vocabulary import FUTURE, PAST
from almcheck.workflows.explain.common import SOURCE, Field, rulebook_words

# The label that callers print beside the sentence from `why`.
WHY = Message("Why")
_IN_WORDS = {
    BLANK: Message("blank"),
    PAST: Message("on or before the reporting date"),
    FUTURE: Message("after the reporting date"),
}


def provision(rulebook: Rulebook, rule_id: str) -> Provision:
    """The rule with this id. Two rules stand apart from the statements' own, and are looked at first.

    `overdue` places amounts that are past due. `reinvestment` holds back the inflow from maturing securities that a
    bank must replace to keep up its SLR.
    """
    for special in (rulebook.overdue, rulebook.reinvestment):
        if special and special.id == rule_id:
            return special
    return rulebook.rule[rule_id]


def cited_briefly(rulebook: FrontMatter, rule: Provision) -> list[Field]:
    """The rule's id, wording and source, each with its label.

    `FrontMatter` is the base class of every kind of rulebook. `rulebook_words` is `translatable` for a text that may be
    absent: both mark a rulebook's text as one that has a translation.
    """
    return [
        (Message("Rule"), rule.id),
        (Message("Says"), rulebook_words(rule.says)),
        (SOURCE, rulebook.citation(rule)),
    ]


def cited(rulebook: FrontMatter, rule: Provision) -> list[Field]:
    """The same as `cited_briefly`, and two more fields, which are not printed where they are empty.

    "Assumed" is the reason for a rule that the rulebook had to choose, because the regulator's text is silent.
    """
    return [
        *cited_briefly(rulebook, rule),
        (Message("Assumed"), rulebook_words(rule.because)),
        (Message("Note"), rulebook_words(rule.note)),
    ]


def fact_is(name: str, value: str) -> Message:
    return Message("{fact} is {value}", fact=name, value=value)


def why(rule: Rule, facts: Facts) -> Message:
    """The rule's condition as a row meets it, as in "Its head is bonds and rate_type is fixed."."""
    if not rule.when:
        return Message("It governs every row.")
    met = []
    for name, test in rule.when.items():
        if isinstance(test, Bounds):
            met.append(fact_is(name, _bounds_in_words(test)))
        else:
            word = facts.word(name)
            met.append(fact_is(name, _IN_WORDS.get(word, word)))
    return Message("Its {conditions}.", conditions=listed(met))


def override(context: RunContext, rule: Rule, head: str) -> Message | None:
    """How the lender's policy splits a head in place of the rule. None if it does not.

    A split among the buckets is the only slotting that a policy can give.
    """
    slot = overriding_slot(context.policy, context.rulebook, rule, head)
    if not slot or not slot.split:
        return None
    ladder = context.ladders[rule.statement]
    shares = listed(
        Message("{share} to “{bucket}”", share=per_cent(share), bucket=ladder.buckets[ladder.index(bucket)].label)
        for bucket, share in slot.split.items()
    )
    policy_file = context.settings.policy
    # A rule with `policy_for` lets the split reach only some of its rows. The others keep the rule's slotting.
    if not rule.policy_for:
        return Message("{policy} replaces this rule's slotting with {shares}.", policy=policy_file, shares=shares)
    return Message(
        "{policy} replaces this rule's slotting with {shares}, for {rows} only.",
        policy=policy_file,
        shares=shares,
        rows=translatable(rule.policy_for.says),
    )


def _bounds_in_words(bounds: Bounds) -> str:
    """As in "over 30 and at most 90"."""
    ends = []
    if bounds.over is not None:
        ends.append(Message("over {figure}", figure=f"{bounds.over:g}"))
    if bounds.from_ is not None:
        ends.append(Message("at least {figure}", figure=f"{bounds.from_:g}"))
    if bounds.under is not None:
        ends.append(Message("under {figure}", figure=f"{bounds.under:g}"))
    if bounds.up_to is not None:
        ends.append(Message("at most {figure}", figure=f"{bounds.up_to:g}"))
    return listed(ends)
