"""The policy against the text: approvals, studies, reviews and limits. It needs no positions."""

import re
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from typing import Any, NamedTuple

from almcheck.checks.overrides import dropped_by_splits, unapplied_prepayment
from almcheck.checks.policy_limits import limit_is_set, within_outlier, within_regulation
from almcheck.checks.verdicts import Question
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.model.messages import lower_first
from almcheck.model.notation.words import key
from almcheck.model.results.base import Check, Status, rupees
from almcheck.model.tenor import after, in_words
from almcheck.model.wording import in_rupees, listed, long_date
from almcheck.rulebook.governance import PolicyTest, Requirement
from almcheck.rulebook.overlay import overridden_rules
from almcheck.rulebook.policy import Study

_JOINERS = re.compile(r"[&/,()]|\band\b|\bcum\b", re.IGNORECASE)


class _Finding(NamedTuple):
    status: Status
    says: str
    missing: Sequence[str] = ()


def governance_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    rulebook = context.rulebook
    asked = [limit for limit in rulebook.board_limits if limit.required]
    if not context.settings.policy:
        if entries := [*asked, *rulebook.governance]:
            question = Question("policy.given", "The Board’s policy", rulebook.citation(entries[0]))
            message = "alm.yaml names no policy, so the Board’s limits, approvals and reviews cannot be tested."
            yield question.unanswered(["policy"], message=message)
        return
    yield from (limit_is_set(context, limit) for limit in asked)
    for requirement in rulebook.governance:
        question = Question(f"policy.{requirement.id}", requirement.title, rulebook.citation(requirement))
        if requirement.no_looser_than == "limits":
            yield within_regulation(context, figures, question)
        elif requirement.no_looser_than == "outlier":
            yield within_outlier(context, question)
        else:
            yield _verdict(question, requirement, list(_findings(context, figures, requirement)))


def unapplied_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    """A split that the text keeps from every row of its head, and whatever else an override leaves unused."""
    applied = {(cell.rule, cell.facts.word("head")) for cell in figures.tally.cells if cell.basis == "policy"}
    for (name, head), paise in sorted(figures.tally.beyond_policy.items()):
        rule = context.rulebook.rule[name]
        if rule.policy_for and (name, head) not in applied:
            title = f"The policy’s split of {lower_first(context.rulebook.head[head].label)} is not used"
            message = (
                f"In {rule.statement}, behaviour.{head} can apply only to {rule.policy_for.says}, and the book has "
                f"none. Its {in_rupees(rupees(paise))} keep the rule’s slotting."
            )
            question = Question(f"policy.unapplied.{head}", title, context.rulebook.citation(rule))
            yield question.answer("flag", message)
    yield from unapplied_prepayment(context, figures)
    yield from dropped_by_splits(context, figures.tally)


def _verdict(question: Question, requirement: Requirement, findings: list[_Finding]) -> Check:
    def said(status: Status) -> str:
        return " ".join(one.says for one in findings if one.status == status)

    missing = [name for one in findings for name in one.missing]
    if flagged := said("flag"):
        # A value that fails says what is wanted of it. A missing one needs the text's own words.
        wanted = requirement.says if missing else ""
        return question.answer("flag", " ".join(filter(None, [flagged, said("not_evaluated"), wanted])))
    status: Status = "not_evaluated" if missing else "pass"
    return question.answer(status, said(status), missing=missing)


def _findings(context: RunContext, figures: Figures, requirement: Requirement) -> Iterator[_Finding]:
    policy, book = context.policy, context.policy.trading_book
    if requirement.of == "policy":
        yield from _tested(context, requirement.tests, policy, "")
    elif requirement.of == "behaviour":
        yield from _unstudied(context, figures, requirement)
        if not (policy.behaviour or policy.prepayment):
            yield _Finding("pass", "The policy overrides none of the text’s slotting.")
        yield from _by_head(context, requirement)
    elif book and book.kept:
        yield from _tested(context, requirement.tests, book, "trading_book.")
    elif any(figures.tally.held({"book": "trading"})):
        yield _Finding("flag", "Some positions are in the trading book, and the policy defines none (trading_book).")
    elif book:
        yield _Finding("pass", "The policy says that no trading book is kept.")
    else:
        says = "The policy does not say whether a trading book is kept: describe it, or write “trading_book: no”."
        yield _Finding("not_evaluated", says, ["trading_book"])


def _by_head(context: RunContext, requirement: Requirement) -> Iterator[_Finding]:
    """Heads of which the same is found are named together."""
    labels: dict[_Finding, list[str]] = {}
    for label, found in _overrides_tested(context, requirement):
        for status in dict.fromkeys(one.status for one in found):
            alike = [one for one in found if one.status == status]
            missing = tuple(name for one in alike for name in one.missing)
            finding = _Finding(status, " ".join(dict.fromkeys(one.says for one in alike)), missing)
            labels.setdefault(finding, []).append(label)
    for finding, (first, *others) in labels.items():
        yield finding._replace(says=f"{listed([first, *map(lower_first, others)])}: {lower_first(finding.says)}")


def _overrides_tested(context: RunContext, requirement: Requirement) -> Iterator[tuple[str, list[_Finding]]]:
    """Each split and each rate of prepayment, by its name in a sentence."""
    policy, rulebook = context.policy, context.rulebook
    for head, behaviour in policy.behaviour.items():
        tests = [
            test
            for test in requirement.tests
            if not test.statement or overridden_rules(policy, rulebook, head, test.statement)
        ]
        yield rulebook.head[head].label, list(_tested(context, tests, behaviour, f"behaviour.{head}."))
    for head, rate in policy.prepayment.items():
        label = f"Prepayment of {lower_first(rulebook.head[head].label)}"
        yield label, list(_tested(context, requirement.tests, rate, f"prepayment.{head}."))


def _unstudied(context: RunContext, figures: Figures, requirement: Requirement) -> Iterator[_Finding]:
    for head in (head for head in requirement.required_for if head not in context.policy.behaviour):
        label, path = lower_first(context.rulebook.head[head].label), f"behaviour.{head}"
        if figures.total_assets is None:
            yield _Finding("not_evaluated", f"The policy has no study of {label}, which may be held ({path}).", [path])
        elif any(figures.tally.held({"head": head})):
            yield _Finding("flag", f"The book holds {label}, and the policy has no study of them ({path}).", [path])


def _tested(context: RunContext, asked: list[PolicyTest], subject: object, path: str) -> Iterator[_Finding]:
    """A section that is missing is named once, by the first test that looks in it."""
    absent: dict[str, PolicyTest] = {}
    for test in asked:
        value, section = _value(subject, test.key), test.key.partition(".")[0]
        if test.or_key and (other := _value(subject, test.or_key)):
            value = max(value or other, other)
        if value is not None:
            yield _judged(context, test, value)
        else:
            absent.setdefault(section if _value(subject, section) is None else test.key, test)
    for status in ("flag", "not_evaluated"):
        if tests := [test for test in absent.values() if test.if_absent == status]:
            names = listed((f"{_recorded(test)} ({path}{test.key})" for test in tests), "or")
            yield _Finding(status, f"The policy does not record {names}.", [path + test.key for test in tests])


def _recorded(test: PolicyTest) -> str:
    return f"the date of {test.what}" if test.key.endswith(".date") else test.what


def _value(subject: object, path: str) -> Any:
    for name in path.split("."):
        subject = getattr(subject, name, None)
    return None if subject == {} or (isinstance(subject, str) and not subject.strip()) else subject


def _judged(context: RunContext, test: PolicyTest, value: Any) -> _Finding:
    what, fault = test.what[:1].upper() + test.what[1:], None
    if isinstance(value, Study):
        shown, fault = (
            f"runs from {long_date(value.from_)} to {long_date(value.to)}",
            _study_fault(context, test, value),
        )
    elif isinstance(value, date):
        shown, fault = f"is dated {long_date(value)}", _date_fault(context, test, value)
    elif test.one_of:
        shown, fault = f"is “{value}”", _office_fault(context, test, value)
    elif test.at_most is not None:
        shown, fault = f"is {value} days", f"which is over the {test.at_most} allowed" if value > test.at_most else None
    elif value is False:
        return _Finding("flag", f"{what} is recorded as “no”.")
    else:
        shown = "is recorded"
    return _Finding("flag", f"{what} {shown}, {fault}.") if fault else _Finding("pass", f"{what} {shown}.")


def _study_fault(context: RunContext, test: PolicyTest, study: Study) -> str | None:
    """Both its first and its last day count."""
    if study.to > context.settings.as_of:
        return "which is after the reporting date"
    if test.covers and after(study.from_, test.covers) > study.to + timedelta(days=1):
        return f"which is less than {in_words(test.covers)}"
    return None


def _date_fault(context: RunContext, test: PolicyTest, day: date) -> str | None:
    if day > context.settings.as_of:
        return "after the reporting date"
    if test.within and day < after(context.settings.as_of, test.within, back=True):
        return f"more than {in_words(test.within)} before the reporting date"
    return None


def _office_fault(context: RunContext, test: PolicyTest, name: str) -> str | None:
    """One person may hold several offices, as in "MD & CEO". A rank below, as in "Deputy MD", is another office."""
    offices = [office for office in context.rulebook.offices if office.id in test.one_of]
    known = {key(spelling) for office in offices for spelling in office.spellings}
    if known & {key(re.sub(r"(?i)^\s*the\b", "", part)) for part in (name, *_JOINERS.split(name))}:
        return None
    return f"not {listed((office.label for office in offices), 'or')}"
