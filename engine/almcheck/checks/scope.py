"""Whether the rulebook's text covers a company of this size."""

from almcheck.checks.verdicts import Question
from almcheck.ladder.terms import Terms
from almcheck.measures.applicability import applicability
from almcheck.measures.figures import Figures
from almcheck.results.base import Check
from almcheck.rulebook.returns import Scope
from almcheck.wording import listed


def scope_check(terms: Terms, figures: Figures, scope: Scope) -> Check:
    question = Question("rulebook.scope", "The text covers this company", terms.rulebook.citation(scope))
    found = applicability(terms, figures, scope)
    if found.applies:
        return question.answer("pass", f"{scope.says} {found.reason}" if scope.applies_to else scope.says)
    if found.applies is False:
        return question.answer("flag", f"{scope.says} {found.reason} Its limits are tested as if they applied.")
    check = question.unanswered(found.missing)
    check.message = f"{scope.says} Without {listed(found.missing)}, its limits are tested as if they applied."
    return check
