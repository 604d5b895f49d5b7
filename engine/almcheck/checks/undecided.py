"""Flags on what the files leave open in the liquidity statement, and on the holding that must be kept up."""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction

from almcheck.checks.verdicts import Question
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.open_questions import OpenQuestion, is_marked_otherwise, open_questions
from almcheck.measures.reinvestment import lacking, moves_of, principal
from almcheck.measures.repo_collateral import unmarked_collateral
from almcheck.model.results.base import Check, rupees
from almcheck.model.wording import in_rupees, listed, per_cent
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.reinvestment import Reinvestment
from almcheck.rulebook.rules import Rule


def open_question_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    """What is missing is named even where it turns no verdict, since the statement rests on it."""
    amounts, first = Counter[str](), dict[str, OpenQuestion]()
    for one in open_questions(context, figures.tally):
        amounts[one.column] += one.paise
        first.setdefault(one.column, one)
    for column, one in first.items():
        rows = f"Rows of {in_rupees(rupees(amounts[column]))} have no {column}"
        message = (
            f"{rows}, and follow the policy’s split, which is only for {one.rule.policy_for.says}. Fill that column."
            if isinstance(one.rule, Rule) and one.rule.policy_for
            else f"{rows}, and are all shown as inflows. Give {listed(one.missing)}, or fill that column."
        )
        question = Question(f"data.{column}", f"Rows with no {column}", context.rulebook.citation(one.rule))
        yield question.answer("flag", f"{message} A limit that this could turn is not evaluated.")
    if (rule := context.rulebook.reinvestment) and any(figures.tally.held(rule.when)):
        yield from _requirement(context, figures, rule)
    yield from _repo_collateral(context, figures)


def _repo_collateral(context: RunContext, figures: Figures) -> Iterator[Check]:
    rule = context.rulebook.repo_collateral
    if not rule or not (unmarked := unmarked_collateral(context, figures.tally)):
        return
    message = (
        f"Repos have collateral of {in_rupees(rupees(unmarked))} that no security marked as encumbered covers, level "
        "by level. Mark the securities that were given. A limit that this could turn is not evaluated."
    )
    yield Question("data.repo_collateral", rule.title, context.rulebook.citation(rule)).answer("flag", message)


def _requirement(context: RunContext, figures: Figures, rule: Reinvestment) -> Iterator[Check]:
    question, company = (
        Question("data.reinvestment", rule.title, context.rulebook.citation(rule)),
        context.settings.company,
    )
    if missing := lacking(context):
        if is_marked_otherwise(rule, figures.tally):
            message = (
                "The securities that the book marks as not free are taken to include all that must be reinvested. "
                f"To have that tested, give {listed(missing)}, or the {rule.settled_by} column."
            )
            yield question.answer("flag", message)
        return
    cells, ndtl, rate = (
        figures.tally.slotted(LIQUIDITY),
        context.settings.paise(company.ndtl) or 0,
        company.slr_pct or 0,
    )
    held, owed = principal(cells, rule.when).total(), principal(cells, rule.liabilities.when).total()
    required = Fraction(rate) * ndtl / 100
    said = f"{per_cent(rate)} of an NDTL of {in_rupees(rupees(ndtl))} is {in_rupees(rupees(required))}"
    if rate < rule.least_slr_pct:
        yield question.doubt(f"company.slr_pct is {rate}, which looks like a fraction. Give per cent.")
    elif 100 * ndtl < rule.least_ndtl_pct * owed:
        yield question.doubt(
            f"company.ndtl is {in_rupees(rupees(ndtl))}, against {in_rupees(rupees(owed))} of such liabilities in "
            "the book. Check `unit`, which also applies to it."
        )
    elif held < required:
        yield question.answer("flag", f"{said}, and the book holds only {in_rupees(rupees(held))} that is not pledged.")
    else:
        later = sum(paise for paise in moves_of(context, figures.tally).values() if paise > 0)
        yield question.answer("pass", f"{said}. To keep that up, inflows of {in_rupees(rupees(later))} are put off.")
