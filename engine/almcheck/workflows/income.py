"""The stage of a check that simulates net interest income, on the same pass over the positions.

`asset_liability` shows it each batch of rows through `watch` and `take`, and then asks for its `outcome`.
"""

from collections.abc import Iterator, Sequence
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
from almcheck.model.messages import Message, RulebookWords, Setting, policy_setting
from almcheck.model.refusal import Refusal
from almcheck.model.results.base import Check
from almcheck.model.results.basis import Assumption
from almcheck.model.results.income import Income
from almcheck.model.wording import listed, per_cent
from almcheck.workflows.settings_fit import unused_key_fault


class Simulator:
    """Gathers when each amount reprices, and from that works out the income along each path of rates."""

    def __init__(self, book: Book, context: RunContext) -> None:
        asked = book.settings.income_simulation
        assert asked is not None
        method = context.rulebook.income_simulation
        if not method:
            remedy = Message("Remove it, or give the rulebook an entry of that name, as a shipped one has.")
            raise Refusal(unused_key_fault(book, context.rulebook, "income_simulation", remedy))
        self._context = context
        self._asked = asked
        self._method = method
        self._repricer = Repricer(context, YEAR * asked.years)
        # Of the whole book, so far as it has been read.
        self._repricing = Repricing()

    def watch(self, _: Batch, slices: Sequence[Slice]) -> Repricing:
        return self._repricer.of(slices)

    def take(self, of_a_batch: Repricing) -> None:
        self._repricing.absorb(of_a_batch)

    def outcome(self, figures: Figures) -> Outcome:
        context = self._context
        repricing = self._repricing
        citation = context.rulebook.citation(self._method)
        question = Question("income_simulation", Message("Income simulation"), citation)
        if not (context.settings.positions and figures.rate):
            return Outcome([question.unanswered([Setting("positions", "positions")])])
        # Each path with its source. The lender's own replaces the rulebook's of the same id.
        paths = {path.id: (path, citation) for path in self._method.paths}
        paths |= {path.id: (path, Message("The lender's own")) for path in self._asked.paths}
        months = self._repricer.month_ends
        income = Income(
            citation=citation,
            says=RulebookWords(self._method.says),
            months=months,
            monthly=monthly_income(repricing),
            missing=sorted({wanted for _, wanted in repricing.missing}),
            heads=heads_of(context, repricing),
            paths=[
                under(context, repricing, path, source, len(months), figures.rate) for path, source in paths.values()
            ],
        )
        idle_heads = self._heads_with_idle_pass_through(figures)
        return Outcome(
            checks=list(_checks(question, income, idle_heads)),
            figures={"income_simulation": income},
            assumptions=[assumed(context.rulebook, self._method), *self._own_assumptions(idle_heads)],
        )

    def _heads_with_idle_pass_through(self, figures: Figures) -> list[str]:
        """Heads of the book that are given a pass-through, and whose rate never moves."""
        held = {cell.facts["head"] for cell in figures.tally.cells}
        repriced = {holding.head for holding in self._repricing.times}
        return [
            head
            for head, share in self._context.policy.pass_through.items()
            if head in held and head not in repriced and (share.rise or share.fall)
        ]

    def _own_assumptions(self, idle_heads: list[str]) -> Iterator[Assumption]:
        for head, share in self._context.policy.pass_through.items():
            if head not in idle_heads:
                says = Message(
                    "{head}: the rate follows {rise} of a rise in market rates, and {fall} of a fall.",
                    head=RulebookWords(self._context.rulebook.head[head].label),
                    rise=per_cent(share.rise),
                    fall=per_cent(share.fall),
                )
                yield Assumption(id=f"pass_through.{head}", origin="policy", says=says)


def _checks(question: Question, income: Income, idle_heads: list[str]) -> Iterator[Check]:
    """The simulation has no limit to test, so it gives a check only where something is amiss."""
    if income.missing:
        message = Message(
            "The simulation gives the change in income, but not its level without {missing}.",
            missing=listed(income.missing),
        )
        yield question.unanswered(income.missing, message=message)
    if idle_heads:
        message = Message(
            "The policy’s {setting} has no effect on {heads}: the rulebook fixes the rate, or takes the rows as not "
            "sensitive to rates. Remove it.",
            setting=policy_setting("pass_through", "pass_through"),
            heads=listed(idle_heads),
        )
        yield replace(question, id="income_simulation.pass_through").answer("flag", message)
