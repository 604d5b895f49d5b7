"""Simulates income alongside a check, on the same pass over the positions."""

from collections.abc import Sequence
from dataclasses import replace

from almcheck.checks.outcome import Outcome
from almcheck.checks.verdicts import Question
from almcheck.intake.batch import Batch
from almcheck.intake.book import Book
from almcheck.ladder.repricing import Repricer, Repricing
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.slotting import Slice
from almcheck.measures.basis import assumed
from almcheck.measures.figures import Figures
from almcheck.measures.income import YEAR, heads_of, monthly_income, under
from almcheck.model.refusal import Refusal
from almcheck.model.results.basis import Assumption
from almcheck.model.results.income import Income
from almcheck.model.wording import listed, per_cent


class Simulator:
    def __init__(self, book: Book, context: RunContext) -> None:
        asked, method = book.settings.income_simulation, context.rulebook.income_simulation
        assert asked is not None
        if not method:
            remedy = "Remove it, or give the rulebook an entry of that name, as a shipped one has."
            raise Refusal(book.document.fault(("income_simulation",), f"is not used by {context.rulebook.id}", remedy))
        self._context, self._asked, self._method = context, asked, method
        self._repricer, self._book = Repricer(context, YEAR * asked.years), Repricing()

    def watch(self, _: Batch, slices: Sequence[Slice]) -> Repricing:
        return self._repricer.of(slices)

    def take(self, part: Repricing) -> None:
        self._book.absorb(part)

    def outcome(self, figures: Figures) -> Outcome:
        context, book, months = self._context, self._book, self._repricer.month_ends
        citation = context.rulebook.citation(self._method)
        question = Question("income_simulation", "Income simulation", citation)
        if not (context.settings.positions and figures.rate):
            return Outcome([question.unanswered(["positions"])])
        paths = {one.id: (one, citation) for one in self._method.paths}
        paths |= {one.id: (one, "The lender's own") for one in self._asked.paths}
        income = Income(
            citation=citation,
            says=self._method.says,
            months=months,
            monthly=monthly_income(book),
            missing=sorted({want for _, want in book.missing}),
            heads=heads_of(context, book),
            paths=[under(context, book, path, source, len(months), figures.rate) for path, source in paths.values()],
        )
        message = f"The simulation gives the change in income, but not its level without {listed(income.missing)}."
        checks = [question.unanswered(income.missing, message=message)] if income.missing else []
        if idle := self._idle(figures):
            said = (
                f"The policy’s pass_through has no effect on {listed(idle)}: the rulebook fixes the rate, or takes "
                "the rows as not sensitive to rates. Remove it."
            )
            checks.append(replace(question, id="income_simulation.pass_through").answer("flag", said))
        return Outcome(
            checks=checks,
            figures={"income_simulation": income},
            assumptions=[assumed(context.rulebook, self._method), *self._own_assumptions(idle)],
        )

    def _idle(self, figures: Figures) -> list[str]:
        """Heads of the book that are given a pass-through, and whose rate never moves."""
        held = {cell.facts["head"] for cell in figures.tally.cells} - {one.head for one in self._book.times}
        passed = self._context.policy.pass_through
        return [head for head, one in passed.items() if head in held and (one.rise or one.fall)]

    def _own_assumptions(self, idle: list[str]) -> list[Assumption]:
        return [
            Assumption(
                id=f"pass_through.{head}",
                origin="policy",
                says=f"{self._context.rulebook.head[head].label}: the rate follows {per_cent(one.rise)} of a rise in "
                f"market rates, and {per_cent(one.fall)} of a fall.",
            )
            for head, one in self._context.policy.pass_through.items()
            if head not in idle
        ]
