"""A book under other scenarios than its policy has. No file is touched.

The book is read once, and its sums are kept. It is read again only for a scenario that tells rows apart in a new way,
such as by a column that nothing tested before.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from almcheck.checks.plausibility import plausibility_checks
from almcheck.intake.book import Book
from almcheck.ladder.reading import read_book
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import figures_of
from almcheck.model.refusal import Refusal
from almcheck.model.results import Results
from almcheck.rulebook.stresses import Scenario
from almcheck.workflows.account_context import context_of
from almcheck.workflows.alco.meeting import opened_for_survival
from almcheck.workflows.check import concluded
from almcheck.workflows.positions import outcome_of_positions
from almcheck.workflows.settings_fit import refuse_unfit_settings
from almcheck.workflows.survival import survival_outcome

Progress = Callable[[int, int], None]


class ScenarioTrial(NamedTuple):
    """Each has the limits, the stresses and the survival horizon that a run would give, and nothing further."""

    before: Results
    after: Results


class _Sums:
    """One reading of a book. With `scenarios`, they stand in the place of the policy's own."""

    def __init__(self, path: Path, progress: Progress | None, scenarios: Sequence[Scenario] | None = None) -> None:
        book, rulebook = opened_for_survival(path, progress)
        self.book: Book = book
        with book.unchanged():
            refuse_unfit_settings(book, rulebook)
            context = _without_reverse_stresses(context_of(book, rulebook))
            self.context = context if scenarios is None else _with_scenarios(context, scenarios)
            self._tally, self._ledger = read_book(book, self.context)
            book.faults.refuse_if_any()

    def serve(self, context: RunContext) -> bool:
        return self._what_is_kept(context) == self._what_is_kept(self.context)

    def _what_is_kept(self, context: RunContext) -> object:
        """All that the scenarios decide about a reading: how rows are told apart, and which are kept whole."""
        classifier = context.classifier
        thresholds = {fact: classifier.bands.stand_ins(fact) for fact in classifier.wanted}
        # In a book with very many lenders, only the rows of the largest are kept.
        has_every_lender = self._tally.lenders.kept_for is None
        recalls = {(recall.selection, has_every_lender or recall.largest) for recall in context.recalls}
        heads = (context.heads_drawn_in_whole, context.heads_stressed_by_kind)
        return thresholds, recalls, heads, context.worksheets_own

    def results(self, context: RunContext) -> Results:
        with self.book.unchanged():
            figures = figures_of(context, self._tally)
            outcome = outcome_of_positions(context, figures, self._ledger, self._tally)
            outcome += survival_outcome(context, figures)
            outcome.checks += plausibility_checks(context, figures, self.book.reader.inputs)
            return concluded(self.book, context.rulebook, outcome)


def _with_scenarios(context: RunContext, scenarios: Sequence[Scenario]) -> RunContext:
    return replace(context, policy=context.policy.model_copy(update={"stresses": list(scenarios)}))


def _without_reverse_stresses(context: RunContext) -> RunContext:
    """They would take a third of the time, and a trial does not show them."""
    none: dict[str, list[object]] = {"reverse_stresses": []}
    return replace(
        context, rulebook=context.rulebook.model_copy(update=none), policy=context.policy.model_copy(update=none)
    )


class KeptSums:
    """A book that has been read, on which any number of scenarios can be tried."""

    def __init__(self, path: Path, progress: Progress | None = None) -> None:
        """`path` is that of its alm.yaml. Raises Refusal if the book cannot be used."""
        self.path = path
        self._progress = progress
        self._sums = _Sums(path, progress)
        self._before = self._sums.results(self._sums.context)

    def close(self) -> None:
        """Nothing is kept but in memory."""

    @property
    def is_current(self) -> bool:
        """False as soon as any input differs from what was read."""
        book = self._sums.book
        try:
            book.watch.refuse_changes(book.reader.inputs, "read")
        except Refusal:
            return False
        return True

    def trial(self, scenarios: Sequence[Scenario]) -> ScenarioTrial:
        """`scenarios` are all that the policy would have, and have been checked against the rulebook."""
        context = _with_scenarios(self._sums.context, scenarios)
        if not self._sums.serve(context):
            self._sums = _Sums(self.path, self._progress, scenarios)
        return ScenarioTrial(self._before, self._sums.results(context))
