"""The calculation under an asset-liability rulebook: read the positions, slot them, measure them, and test the limits.

Four stages run only if alm.yaml asks for them: filed returns, history, the income simulation and the return workbook.
The early warnings run only if the policy has some. Each is imported where it is first needed, so that a run without it
does not load its code.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

import pyarrow as pa

from almcheck.checks.outcome import Outcome
from almcheck.checks.plausibility import plausibility_checks
from almcheck.intake.batch import Batch
from almcheck.intake.book import Book
from almcheck.intake.ledger.trial_balance import Ledger
from almcheck.ladder.reading import read_book, read_context
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.slotting import Slice
from almcheck.ladder.tally import Tally
from almcheck.ladder.trail import Entries, Trail, trail_rows
from almcheck.measures.basis import over_time
from almcheck.measures.figures import Figures, figures_of
from almcheck.measures.statements import SIDE_NAMES, reinvestment_trail
from almcheck.rulebook.forms import DYNAMIC
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.policy_review import with_policy_reviewed
from almcheck.workflows.positions import outcome_of_positions
from almcheck.workflows.returns import further_returns
from almcheck.workflows.survival import survival_outcome

if TYPE_CHECKING:
    from almcheck.workflows.filed_returns import FiledReturns
    from almcheck.workflows.income import Simulator
    from almcheck.workflows.return_workbook import AskedReturn


class _Watcher(NamedTuple):
    """Something that needs to see the rows as they are slotted, since they are not kept."""

    # Looks at one batch's slices, on any thread.
    watch: Callable[[Batch, Sequence[Slice]], Any]
    # Is given what `watch` returned, one batch at a time.
    take: Callable[[Any], object]


def compute(book: Book, rulebook: Rulebook, trail: Trail | None) -> Outcome:
    context = read_context(book, rulebook)
    filed = _filed_returns(book, context)
    asked_return = _asked_return(book, rulebook)
    simulator = _simulator(book, context)
    tally, ledger = _read_positions(book, context, trail, simulator)
    book.faults.refuse_if_any()

    if book.settings.positions:
        figures = figures_of(context, tally)
        if trail:
            trail.write(reinvestment_trail(context, figures.tally))
        outcome = outcome_of_positions(context, figures, ledger, tally)
    elif filed:
        figures, outcome = filed.in_place_of_positions()
    else:
        figures = Figures()
        outcome = Outcome()

    if book.settings.history:
        from almcheck.workflows.history import back_tested

        outcome += back_tested(book, context, figures, outcome.checks)
    if simulator:
        outcome += simulator.outcome(figures)
    outcome += survival_outcome(context, figures)
    outcome.figures["over_time"] = over_time(rulebook)
    outcome.checks += plausibility_checks(context, figures, book.reader.inputs)
    outcome = _with_returns(book, context, figures, outcome, filed)
    if asked_return:
        outcome += asked_return.filled_from(outcome)
    if context.policy.early_warning.model_fields_set:
        from almcheck.workflows.early_warnings import warned

        outcome += warned(context, figures, tally, filed, outcome.checks)
    outcome.tally = figures.tally
    return with_policy_reviewed(context, figures, outcome)


def _filed_returns(book: Book, context: RunContext) -> FiledReturns | None:
    if not book.settings.filed:
        return None
    from almcheck.workflows.filed_returns import FiledReturns

    return FiledReturns(book, context)


def _asked_return(book: Book, rulebook: Rulebook) -> AskedReturn | None:
    layout = rulebook.return_workbook
    if not layout or layout.prepared_as not in book.settings.prepare:
        return None
    from almcheck.workflows.return_workbook import AskedReturn

    return AskedReturn(book, rulebook, layout)


def _simulator(book: Book, context: RunContext) -> Simulator | None:
    if not book.settings.income_simulation:
        return None
    from almcheck.workflows.income import Simulator

    return Simulator(book, context)


def _with_returns(
    book: Book, context: RunContext, figures: Figures, outcome: Outcome, filed: FiledReturns | None
) -> Outcome:
    """Adds the rulebook's further returns, and the review of those that the lender filed."""
    of_tables = filed.review_worksheets(figures) if filed else Outcome()
    # Without positions, a limit is at first not evaluated. If a filed table can test it, that verdict takes its place.
    tested_on_tables = {check.id for check in of_tables.checks}
    outcome.checks = [check for check in outcome.checks if check.id not in tested_on_tables]
    further = further_returns(book, context, figures)
    book.faults.refuse_if_any()
    if filed:
        outcome += filed.review_statements(figures, further.figures.get(DYNAMIC))
    return outcome + of_tables + further


def _read_positions(
    book: Book, context: RunContext, trail: Trail | None, simulator: Simulator | None
) -> tuple[Tally, Ledger | None]:
    """One pass over the files serves the statements, the trail and the simulation."""
    watchers = []
    if trail:
        watchers.append(_Watcher(_trail_rows, trail.write))
    if simulator:
        watchers.append(_Watcher(simulator.watch, simulator.take))
    if not watchers:
        return read_book(book, context)

    def watch(batch: Batch, slices: Sequence[Slice]) -> list[Any]:
        return [watcher.watch(batch, slices) for watcher in watchers]

    def take(findings: list[Any]) -> None:
        for watcher, finding in zip(watchers, findings, strict=True):
            watcher.take(finding)

    return read_book(book, context, watch, take)


def _trail_rows(batch: Batch, slices: Sequence[Slice]) -> pa.Table:
    entries = []
    for part in slices:
        cell = part.cell
        side = SIDE_NAMES[cell.statement][cell.side]
        currency = cell.facts.word("currency")
        entries.append(
            Entries(cell.statement, cell.line, side, cell.bucket, cell.rule, part.at, part.amounts, currency)
        )
    return trail_rows(batch, entries)
