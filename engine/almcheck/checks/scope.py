"""Tests whether the rulebook fits this company: its size and kind, the heads that it holds, its statutory holding."""

from collections.abc import Iterator
from fractions import Fraction

from almcheck.checks.verdicts import Question
from almcheck.ladder.run_context import RunContext
from almcheck.measures.applicability import applicability, public_deposits
from almcheck.measures.figures import Figures
from almcheck.measures.missing import as_setting
from almcheck.model.messages import Message, RulebookWords, sentences
from almcheck.model.results.base import Check, Status, rupees
from almcheck.model.wording import in_rupees, listed, per_cent
from almcheck.rulebook.returns import Scope

# By whether the company may hold a reserved head. None is not known.
_RESERVED_STATUS: dict[bool | None, Status] = {True: "pass", False: "flag", None: "not_evaluated"}


def scope_check(context: RunContext, figures: Figures, scope: Scope) -> Check:
    question = Question("rulebook.scope", Message("The text covers this company"), context.rulebook.citation(scope))
    says = RulebookWords(scope.says)
    found = applicability(context, figures, scope)
    if found.applies:
        return question.answer(
            "pass", sentences(says, found.reason) if scope.applies_to else says, nothing_to_test=not scope.applies_to
        )
    if found.applies is False:
        return question.answer(
            "flag", sentences(says, found.reason, Message("Its limits are tested as if they applied."))
        )
    missing = listed(map(as_setting, found.missing))
    tested_anyway = Message("Without {missing}, its limits are tested as if they applied.", missing=missing)
    return question.unanswered(found.missing, message=sentences(says, tested_anyway))


def reserved_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    """Some heads, such as public deposits, are only for some kinds of company. Tests those that the book holds."""
    for rule in context.rulebook.reserved_heads:
        if held := sum(paise for _, paise in figures.tally.held(rule.when)):
            question = Question(f"data.{rule.id}", RulebookWords(rule.title), context.rulebook.citation(rule))
            found = applicability(context, figures, rule)
            in_book = Message("The book has {amount} of them.", amount=in_rupees(rupees(held)))
            message = sentences(RulebookWords(rule.says), in_book, found.reason)
            missing = [as_setting(name) for name in found.missing]
            yield question.answer(_RESERVED_STATUS[found.applies], message, missing=missing)


def statutory_holding_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    """Flags a statutory holding that is stated below the statutory rate.

    Securities up to the stated holding count as liquid only in part. So a figure that is too low flatters the ratio.
    """
    rate = context.rulebook.statutory_rate
    company = context.settings.company
    stated = context.settings.paise(company.statutory_holding)
    if not rate or stated is None:
        return
    deposits = context.settings.paise(company.public_deposits) or public_deposits(context, figures)
    if deposits <= 0:
        return
    question = Question("data.statutory_holding", Message("The statutory holding"), context.rulebook.citation(rate))
    share = Fraction(100 * stated, deposits)
    finding = Message(
        "{setting} is {share} of public deposits.",
        setting=as_setting("company.statutory_holding"),
        share=per_cent(share, rate.deposits_pct),
    )
    if share < rate.deposits_pct:
        harm = Message("A requirement that is stated too low overstates liquid assets.")
        yield question.answer("flag", sentences(finding, RulebookWords(rate.says), harm))
    else:
        yield question.answer("pass", sentences(finding, RulebookWords(rate.says)))
