"""Whether the rulebook's text covers a company of this size and kind."""

from collections.abc import Iterator
from fractions import Fraction

from almcheck.checks.verdicts import Question
from almcheck.ladder.run_context import RunContext
from almcheck.measures.applicability import applicability, public_deposits
from almcheck.measures.figures import Figures
from almcheck.model.results.base import Check, Status, rupees
from almcheck.model.wording import in_rupees, listed, per_cent
from almcheck.rulebook.returns import Scope


def scope_check(context: RunContext, figures: Figures, scope: Scope) -> Check:
    question = Question("rulebook.scope", "The text covers this company", context.rulebook.citation(scope))
    found = applicability(context, figures, scope)
    if found.applies:
        return question.answer("pass", f"{scope.says} {found.reason}" if scope.applies_to else scope.says)
    if found.applies is False:
        return question.answer("flag", f"{scope.says} {found.reason} Its limits are tested as if they applied.")
    message = f"{scope.says} Without {listed(found.missing)}, its limits are tested as if they applied."
    return question.unanswered(found.missing, message=message)


def reserved_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    """Only for the heads that the book holds."""
    for rule in context.rulebook.reserved_heads:
        if held := sum(paise for _, paise in figures.tally.held(rule.when)):
            question = Question(f"data.{rule.id}", rule.title, context.rulebook.citation(rule))
            found = applicability(context, figures, rule)
            message = f"{rule.says} The book has {in_rupees(rupees(held))} of them. {found.reason}"
            status: Status = "not_evaluated" if found.applies is None else "pass" if found.applies else "flag"
            yield question.answer(status, message, missing=found.missing)


def statutory_holding_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    """What is held above the stated requirement escapes the cap, so a low one flatters the ratio."""
    rate, company = context.rulebook.statutory_rate, context.settings.company
    stated = context.settings.paise(company.statutory_holding)
    in_book = public_deposits(context, figures)
    if rate and stated is not None and (deposits := context.settings.paise(company.public_deposits) or in_book) > 0:
        question = Question("data.statutory_holding", "The statutory holding", context.rulebook.citation(rate))
        share = Fraction(100 * stated, deposits)
        said = f"company.statutory_holding is {per_cent(share, rate.deposits_pct)} of public deposits. {rate.says}"
        if share < rate.deposits_pct:
            yield question.answer("flag", f"{said} A requirement that is stated too low overstates liquid assets.")
        else:
            yield question.answer("pass", said)
