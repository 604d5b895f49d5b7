"""Limits on mismatches where the files leave part of the slotting open, and what would settle it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from almcheck.checks.liquidity import mismatch_checks
from almcheck.checks.verdicts import Question
from almcheck.ladder.terms import Terms
from almcheck.measures.figures import Figures
from almcheck.measures.gaps import Flows, flows
from almcheck.measures.open_questions import OpenQuestion, is_marked_otherwise, open_questions
from almcheck.measures.reinvestment import lacking, moves_of, principal
from almcheck.model.results.base import Check, rupees
from almcheck.model.wording import in_rupees, listed, per_cent
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.reinvestment import Reinvestment
from almcheck.rulebook.rules import Rule


def settled_mismatch_checks(terms: Terms, figures: Figures) -> Iterator[Check]:
    """A verdict stands only if it is the same at the worst and at the best."""
    checks, questions = list(mismatch_checks(terms, figures)), _questions(terms, figures)
    ends = {
        (running, worst): {one.id: one.status for one in mismatch_checks(terms, at)}
        for running in (False, True)
        for worst in (False, True)
        if questions and (at := _at_one_end(figures, questions, running=running, worst=worst))
    }
    for check in checks:
        running = "cumulative_mismatch" in check.id
        if all(ends[running, worst][check.id] == check.status for worst in (False, True) if ends):
            yield check
            continue
        bearing = [one for one in questions if any((one.running if running else one.alone)[check.bucket or ""])]
        missing = list(dict.fromkeys(name for one in bearing for name in one.missing))
        verdict = "pass" if check.status == "pass" else "be in breach"
        message = f"“{check.title}” would {verdict} as the statement stands, but {listed(missing)} could turn that."
        kept = {"limit": check.limit, "unit": check.unit, "bound": check.bound, "rules": check.rules}
        undecided = Question(check.id, check.title, check.citation, check.bucket).unanswered(missing)
        yield undecided.model_copy(update=kept | {"message": message, "working": check.working})


def _questions(terms: Terms, figures: Figures) -> list[OpenQuestion]:
    """They are about the recomputed statement, and never a filed one that stands in its place."""
    found = list(open_questions(terms, figures.tally, defaults=figures.defaults))
    own = found and flows(figures.tally.slotted(LIQUIDITY, defaults=figures.defaults), terms.ladders[LIQUIDITY])
    return found if own == figures.liquidity else []


def _at_one_end(figures: Figures, questions: list[OpenQuestion], *, running: bool, worst: bool) -> Figures:
    assert figures.liquidity is not None
    moved = Flows(dict(figures.liquidity.assets), dict(figures.liquidity.liabilities))
    for question in questions:
        side, before = moved.assets if question.side == "asset" else moved.liabilities, 0
        for bucket, (least, most) in (question.running if running else question.alone).items():
            change = least if worst == (question.side == "asset") else most
            side[bucket] += change - before
            before = change if running else 0
    return replace(figures, liquidity=moved)


def open_question_checks(terms: Terms, figures: Figures) -> Iterator[Check]:
    """What is missing is named even where it turns no verdict, since the statement rests on it."""
    amounts, first = Counter[str](), dict[str, OpenQuestion]()
    for one in open_questions(terms, figures.tally):
        amounts[one.column] += one.paise
        first.setdefault(one.column, one)
    for column, one in first.items():
        rows = f"Rows of {in_rupees(rupees(amounts[column]))} have no {column}"
        message = (
            f"{rows}, and follow the policy’s split, which is only for {one.rule.policy_for.says}. Fill that column."
            if isinstance(one.rule, Rule) and one.rule.policy_for
            else f"{rows}, and are all shown as inflows. Give {listed(one.missing)}, or fill that column."
        )
        question = Question(f"data.{column}", f"Rows with no {column}", terms.rulebook.citation(one.rule))
        yield question.answer("flag", f"{message} A limit that this could turn is not evaluated.")
    if (rule := terms.rulebook.reinvestment) and any(figures.tally.held(rule.when)):
        yield from _requirement(terms, figures, rule)


def _requirement(terms: Terms, figures: Figures, rule: Reinvestment) -> Iterator[Check]:
    question, company = Question("data.reinvestment", rule.title, terms.rulebook.citation(rule)), terms.settings.company
    if missing := lacking(terms):
        if is_marked_otherwise(rule, figures.tally):
            message = (
                "The securities that the book marks as not free are taken to include all that must be reinvested. "
                f"To have that tested, give {listed(missing)}, or the {rule.settled_by} column."
            )
            yield question.answer("flag", message)
        return
    cells, ndtl, rate = figures.tally.slotted(LIQUIDITY), terms.settings.paise(company.ndtl) or 0, company.slr_pct or 0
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
        later = sum(paise for paise in moves_of(terms, figures.tally).values() if paise > 0)
        yield question.answer("pass", f"{said}. To keep that up, inflows of {in_rupees(rupees(later))} are put off.")
