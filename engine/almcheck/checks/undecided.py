"""Flags what the files leave open in the liquidity statement, and tests the securities that must be reinvested."""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction

from almcheck.checks.verdicts import Question
from almcheck.classify.lines import missing_column
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.missing import as_setting
from almcheck.measures.open_questions import OpenQuestion, is_marked_otherwise, open_questions
from almcheck.measures.reinvestment import lacking, moves_of, principal
from almcheck.measures.repo_collateral import unmarked_collateral
from almcheck.model.format_words import NDTL, SLR_PCT
from almcheck.model.messages import Message, RulebookWords, Setting, column_setting, sentences
from almcheck.model.results.base import Check, rupees
from almcheck.model.wording import in_rupees, listed, per_cent
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.reinvestment import Reinvestment
from almcheck.rulebook.rules import Rule

_WITHHELD = Message("A limit that this could turn is not evaluated.")


def open_question_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    """What is missing is flagged even where it turns no verdict, since the statement rests on it."""
    paise_by_column: Counter[str] = Counter()
    first_by_column: dict[str, OpenQuestion] = {}
    for open_question in open_questions(context, figures.tally):
        paise_by_column[open_question.column] += open_question.paise
        first_by_column.setdefault(open_question.column, open_question)
    for column, open_question in first_by_column.items():
        yield _blank_column(context, open_question, paise_by_column[column])
    rule = context.rulebook.reinvestment
    if rule and any(figures.tally.held(rule.when)):
        yield from _reinvestment(context, figures, rule)
    yield from _repo_collateral(context, figures)


def _blank_column(context: RunContext, open_question: OpenQuestion, paise: int) -> Check:
    rule = open_question.rule
    column = column_setting(open_question.column)
    values = {"amount": in_rupees(rupees(paise)), "column": column}
    if isinstance(rule, Rule) and rule.policy_for:
        message = Message(
            "Rows of {amount} have no {column}, and follow the policy’s split, which is only for {rows}. Fill that "
            "column.",
            **values,
            rows=RulebookWords(rule.policy_for.says),
        )
    else:
        message = Message(
            "Rows of {amount} have no {column}, and are all shown as inflows. Give {missing}, or fill that column.",
            **values,
            missing=listed(map(as_setting, open_question.missing)),
        )
    title = Message("Rows with no {column}", column=column)
    question = Question(f"data.{open_question.column}", title, context.rulebook.citation(rule))
    return question.answer("flag", sentences(message, _WITHHELD))


def _repo_collateral(context: RunContext, figures: Figures) -> Iterator[Check]:
    rule = context.rulebook.repo_collateral
    if rule and (unmarked := unmarked_collateral(context, figures.tally)):
        message = Message(
            "Repos have collateral of {amount} that no security marked as encumbered covers, level by level. Mark the "
            "securities that were given.",
            amount=in_rupees(rupees(unmarked)),
        )
        question = Question("data.repo_collateral", RulebookWords(rule.title), context.rulebook.citation(rule))
        yield question.answer("flag", sentences(message, _WITHHELD))


def _reinvestment(context: RunContext, figures: Figures, rule: Reinvestment) -> Iterator[Check]:
    question = Question("data.reinvestment", RulebookWords(rule.title), context.rulebook.citation(rule))
    missing = lacking(context)
    if not missing:
        yield _required_holding(context, figures, rule, question)
    elif is_marked_otherwise(rule, figures.tally):
        message = Message(
            "The securities that the book marks as not free are taken to include all that must be reinvested. To have "
            "that tested, give {missing}, or {column}.",
            missing=listed(map(as_setting, missing)),
            column=missing_column(rule.settled_by),
        )
        yield question.answer("flag", message)


def _required_holding(context: RunContext, figures: Figures, rule: Reinvestment, question: Question) -> Check:
    """Tests that the stated rate and liabilities are plausible, and that the book holds what they require."""
    company = context.settings.company
    ndtl = context.settings.paise(company.ndtl) or 0
    rate = company.slr_pct or 0
    cells = figures.tally.slotted(LIQUIDITY)
    held = principal(cells, rule.when).total()
    owed = principal(cells, rule.liabilities.when).total()
    if rate < rule.least_slr_pct:
        message = Message(
            "{setting} is {rate}, which looks like a fraction. Give per cent.",
            setting=as_setting(SLR_PCT),
            rate=rate,
        )
        return question.doubt(message)
    if 100 * ndtl < rule.least_ndtl_pct * owed:
        message = Message(
            "{setting} is {ndtl}, against {owed} of such liabilities in the book. Check {unit}, which also "
            "applies to it.",
            setting=as_setting(NDTL),
            ndtl=in_rupees(rupees(ndtl)),
            owed=in_rupees(rupees(owed)),
            unit=Setting("unit"),
        )
        return question.doubt(message)
    required = Fraction(rate) * ndtl / 100
    values = {"rate": per_cent(rate), "ndtl": in_rupees(rupees(ndtl)), "required": in_rupees(rupees(required))}
    if held < required:
        message = Message(
            "{rate} of an NDTL of {ndtl} is {required}, and the book holds only {held} that is not pledged.",
            **values,
            held=in_rupees(rupees(held)),
        )
        return question.answer("flag", message)
    put_off = sum(paise for paise in moves_of(context, figures.tally).values() if paise > 0)
    message = Message(
        "{rate} of an NDTL of {ndtl} is {required}. To keep that up, inflows of {amount} are put off.",
        **values,
        amount=in_rupees(rupees(put_off)),
    )
    return question.answer("pass", message)
