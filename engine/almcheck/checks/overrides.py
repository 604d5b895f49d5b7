"""Flags what a policy's overrides leave unused: a rate that reaches no loan, and the terms that a split ignores."""

from collections.abc import Iterator

from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.measures.figures import Figures
from almcheck.model.messages import lower_first
from almcheck.model.results.base import Check, rupees
from almcheck.model.wording import in_rupees

_LOST = {"interest": "bring no interest", "reset": "at floating rates do not reprice on their reset dates"}


def unapplied_prepayment(context: RunContext, figures: Figures) -> Iterator[Check]:
    applied = {cell.facts.word("head") for cell in figures.tally.cells if cell.basis == "prepaid"}
    for head, rate in context.policy.prepayment.items():
        if rate.annual_pct and head not in applied and context.settings.positions:
            label = lower_first(context.rulebook.head[head].label)
            question = Question(
                f"policy.unapplied_prepayment.{head}", f"The prepayment of {label} is not used", OWN_CHECK
            )
            message = (
                f"prepayment.{head} reaches only performing loans that are repaid in instalments and that no split "
                "places, and the book has none."
            )
            yield question.answer("flag", message)


def dropped_by_splits(context: RunContext, tally: Tally) -> Iterator[Check]:
    lost: dict[str, list[str]] = {}
    for (head, statement, what), paise in sorted(tally.dropped_by_split.items()):
        where = statement.replace("_", " ")
        lost.setdefault(head, []).append(f"In {where}, {in_rupees(rupees(paise))} {_LOST[what]}.")
    for head, sentences in lost.items():
        label = lower_first(context.rulebook.head[head].label)
        question = Question(f"policy.split_drops.{head}", f"The split of {label} sets their terms aside", OWN_CHECK)
        remedy = (
            " To shorten loans and keep their terms, use `prepayment`."
            if context.rulebook.head[head].side == "asset"
            else ""
        )
        yield question.answer("flag", f"behaviour.{head} places principal alone. {' '.join(sentences)}{remedy}")
