"""A rule as an auditor reads it: what it says, where it comes from, and why it governs a row."""

from collections.abc import Iterator

from almcheck.classify.facts import Facts
from almcheck.ladder.run_context import RunContext
from almcheck.model.wording import listed, per_cent
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.overlay import overriding_slot
from almcheck.rulebook.provision import BLANK, Bounds, Provision
from almcheck.rulebook.rules import Rule
from almcheck.rulebook.vocabulary import FUTURE, PAST

_IN_WORDS = {BLANK: "blank", PAST: "on or before the reporting date", FUTURE: "after the reporting date"}


def provision(rulebook: Rulebook, rule_id: str) -> Provision:
    """A rule of a statement, or the one for overdue amounts or for reinvestment."""
    others = (one for one in (rulebook.overdue, rulebook.reinvestment) if one and one.id == rule_id)
    return next(others, None) or rulebook.rule[rule_id]


def cited(rulebook: FrontMatter, rule: Provision) -> list[tuple[str, str | None]]:
    return [
        ("Rule", rule.id),
        ("Says", rule.says),
        ("Source", rulebook.citation(rule)),
        ("Assumed", rule.because),
        ("Note", rule.note),
    ]


def why(rule: Rule, facts: Facts) -> str:
    return f"Its {listed(_tests(rule, facts))}." if rule.when else "It governs every row."


def override(context: RunContext, rule: Rule, head: str) -> str | None:
    if not (slot := overriding_slot(context.policy, context.rulebook, rule, head)) or not slot.split:
        return None
    ladder = context.ladders[rule.statement]
    shares = (
        f"{per_cent(share)} to “{ladder.buckets[ladder.index(name)].label}”" for name, share in slot.split.items()
    )
    only = f", for {rule.policy_for.says} only" if rule.policy_for else ""
    return f"{context.settings.policy} replaces this rule's slotting with {listed(shares)}{only}."


def _tests(rule: Rule, facts: Facts) -> Iterator[str]:
    for name, test in rule.when.items():
        if isinstance(test, Bounds):
            bounds = {"over": test.over, "at least": test.from_, "under": test.under, "at most": test.up_to}
            yield f"{name} is " + " and ".join(f"{word} {at:g}" for word, at in bounds.items() if at is not None)
        else:
            yield f"{name} is {_IN_WORDS.get(facts.word(name), facts.word(name))}"
