"""Tests the Board's policy against what the regulator asks of it: approvals, studies, reviews and limits.

Each requirement of the rulebook becomes one check, `policy.<its id>`. A run makes these even without positions.
"""

from collections.abc import Iterator

from almcheck.checks.overrides import dropped_by_splits, unapplied_prepayment, unapplied_splits
from almcheck.checks.policy_flags import limits_bind
from almcheck.checks.policy_limits import limit_is_set, within_outlier, within_regulation
from almcheck.checks.policy_values import Finding, tested
from almcheck.checks.verdicts import Question
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.model.messages import Message, RulebookWords, WithPageWording, lower_first, policy_setting, sentences
from almcheck.model.results.base import Check
from almcheck.model.wording import listed
from almcheck.rulebook.governance import Requirement
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.overlay import overridden_rules

_TRADING_BOOK = policy_setting("trading_book", "trading_book")


def governance_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    rulebook = context.rulebook
    required_limits = [limit for limit in rulebook.board_limits if limit.required]
    if not context.settings.policy:
        if untested := [*required_limits, *rulebook.governance]:
            question = Question("policy.given", Message("The Board’s policy"), rulebook.citation(untested[0]))
            message = WithPageWording(
                Message("alm.yaml names no policy, so the Board’s limits, approvals and reviews cannot be tested."),
                on_page=Message(
                    "The Board’s limits, approvals and reviews have not been entered, and cannot be tested."
                ),
            )
            yield question.unanswered(["policy"], message=message)
        return
    for limit in required_limits:
        yield limit_is_set(context, limit)
    for requirement in with_flags(rulebook):
        question = question_of(rulebook, requirement)
        if requirement.no_looser_than == "limits":
            yield within_regulation(context, figures, question)
        elif requirement.no_looser_than == "outlier":
            yield within_outlier(context, question)
        elif requirement.examines == "width":
            yield from limits_bind(context, figures, question)
        elif requirement.tests:
            findings = list(_findings(context, figures, requirement))
            # A flag on something that the policy does not record has nothing to say.
            if findings or requirement not in rulebook.policy_flags:
                yield _verdict(question, requirement, findings)


def question_of(rulebook: Rulebook, requirement: Requirement) -> Question:
    return Question(f"policy.{requirement.id}", RulebookWords(requirement.title), rulebook.citation(requirement))


def with_flags(rulebook: Rulebook) -> Iterator[Requirement]:
    """The text's requirements, and then the flags. A flag that has a requirement's id adds its tests to that one."""
    flags = {flag.id: flag for flag in rulebook.policy_flags}
    for requirement in rulebook.governance:
        flag = flags.pop(requirement.id, None)
        yield requirement.model_copy(update={"tests": requirement.tests + flag.tests}) if flag else requirement
    yield from flags.values()


def unapplied_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    """Flags whatever the policy's overrides leave unused."""
    yield from unapplied_splits(context, figures.tally)
    yield from unapplied_prepayment(context, figures)
    yield from dropped_by_splits(context, figures.tally)


def _verdict(question: Question, requirement: Requirement, findings: list[Finding]) -> Check:
    """One flagged finding flags the whole requirement."""
    flagged = [finding.says for finding in findings if finding.status == "flag"]
    unknown = [finding.says for finding in findings if finding.status == "not_evaluated"]
    passed = [finding.says for finding in findings if finding.status == "pass"]
    missing = [setting for finding in findings for setting in finding.missing]
    if flagged:
        # A value that fails says what is wanted of it. A missing one needs the rulebook's own words.
        wanted = RulebookWords(requirement.says) if missing else None
        return question.answer("flag", sentences(*flagged, *unknown, wanted))
    if missing:
        return question.answer("not_evaluated", sentences(*unknown), missing=missing)
    if not passed:
        why = sentences(*(finding.says for finding in findings))
        return question.nothing_to_test(why or Message("The policy says nothing of this, and need not."))
    return question.answer("pass", sentences(*passed))


def _findings(context: RunContext, figures: Figures, requirement: Requirement) -> Iterator[Finding]:
    policy = context.policy
    if requirement.of == "policy":
        yield from tested(context.rulebook, context.settings.as_of, requirement.tests, policy, "")
    elif requirement.of == "behaviour":
        yield from _unstudied_heads(context, figures, requirement)
        if not (policy.behaviour or policy.prepayment):
            yield Finding("nothing_to_test", Message("The policy overrides none of the text’s slotting."))
        yield from _on_overrides(context, requirement)
    else:
        yield from _on_trading_book(context, figures, requirement)


def _on_trading_book(context: RunContext, figures: Figures, requirement: Requirement) -> Iterator[Finding]:
    book = context.policy.trading_book
    if book and book.kept:
        yield from tested(context.rulebook, context.settings.as_of, requirement.tests, book, "trading_book.")
    elif any(figures.tally.held({"book": "trading"})):
        says: str = Message(
            "Some positions are in the trading book, and the policy defines none ({setting}).", setting=_TRADING_BOOK
        )
        yield Finding("flag", says)
    elif book:
        yield Finding("nothing_to_test", Message("The policy says that no trading book is kept."))
    else:
        says = WithPageWording(
            Message(
                "The policy does not say whether a trading book is kept: describe it, or write “{setting}: no”.",
                setting=_TRADING_BOOK,
            ),
            on_page=Message(
                "The policy does not say whether a trading book is kept. Say so under {setting}.", setting=_TRADING_BOOK
            ),
            in_print=Message("The policy does not say whether a trading book is kept."),
        )
        yield Finding("not_evaluated", says, [_TRADING_BOOK])


def _on_overrides(context: RunContext, requirement: Requirement) -> Iterator[Finding]:
    """Heads of which the same is found are named together, as in "Savings and current deposits: the study is…"."""
    heads_by_finding: dict[Finding, list[str]] = {}
    for head, findings in _each_override_tested(context, requirement):
        for status in dict.fromkeys(finding.status for finding in findings):
            alike = [finding for finding in findings if finding.status == status]
            says = sentences(*dict.fromkeys(finding.says for finding in alike))
            missing = tuple(setting for finding in alike for setting in finding.missing)
            heads_by_finding.setdefault(Finding(status, says, missing), []).append(head)
    for finding, (first, *others) in heads_by_finding.items():
        heads = listed([first, *map(lower_first, others)])
        yield finding._replace(says=Message("{heads}: {finding}", heads=heads, finding=lower_first(finding.says)))


def _each_override_tested(context: RunContext, requirement: Requirement) -> Iterator[tuple[str, list[Finding]]]:
    """The findings on each split and each rate of prepayment, with its name for a sentence."""
    policy = context.policy
    rulebook = context.rulebook
    as_of = context.settings.as_of
    for head, behaviour in policy.behaviour.items():
        tests = [
            test
            for test in requirement.tests
            if not test.statement or overridden_rules(policy, rulebook, head, test.statement)
        ]
        name: str = RulebookWords(rulebook.head[head].label)
        yield name, list(tested(rulebook, as_of, tests, behaviour, f"behaviour.{head}."))
    for head, rate in policy.prepayment.items():
        name = Message("Prepayment of {head}", head=lower_first(RulebookWords(rulebook.head[head].label)))
        yield name, list(tested(rulebook, as_of, requirement.tests, rate, f"prepayment.{head}."))


def _unstudied_heads(context: RunContext, figures: Figures, requirement: Requirement) -> Iterator[Finding]:
    """The heads for which the regulator asks for a study, and the policy has none."""
    for head in requirement.required_for:
        if head in context.policy.behaviour:
            continue
        setting = policy_setting(f"behaviour.{head}", f"behaviour.{head}")
        values = {"head": lower_first(RulebookWords(context.rulebook.head[head].label)), "setting": setting}
        if figures.total_assets is None:
            says = Message("The policy has no study of {head}, which may be held ({setting}).", **values)
            yield Finding("not_evaluated", says, [setting])
        elif any(figures.tally.held({"head": head})):
            says = Message("The book holds {head}, and the policy has no study of them ({setting}).", **values)
            yield Finding("flag", says, [setting])
