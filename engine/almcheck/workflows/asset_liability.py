"""The asset-liability calculation: intake, classify, ladder, measures, checks."""

from collections.abc import Callable, Sequence
from typing import Any

import pyarrow as pa

from almcheck.checks.challenge import challenge
from almcheck.checks.data import book_checks
from almcheck.checks.filed.review import review
from almcheck.checks.filed.without_positions import as_filed, filed_figures
from almcheck.checks.filed_worksheets.review import review_tables
from almcheck.checks.ledger import name_undated_lines, non_cash_borrowings, restricted_balances, tie_out_check
from almcheck.checks.limits import limit_checks
from almcheck.checks.other_readings import limits_at_stake, withheld
from almcheck.checks.outcome import Outcome
from almcheck.checks.plausibility import plausibility_checks
from almcheck.checks.rows import row_checks
from almcheck.intake.batch import Batch
from almcheck.intake.book import Book
from almcheck.intake.ledger.trial_balance import Ledger
from almcheck.ladder.reading import read_book, read_context
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.slotting import Slice
from almcheck.ladder.tally import Tally
from almcheck.ladder.trail import Entries, Trail, trail_rows
from almcheck.measures.basis import over_time, own_assumptions, rules_applied
from almcheck.measures.figures import Figures, figures_of
from almcheck.measures.statements import SIDE_NAMES, reinvestment_trail
from almcheck.measures.summary import summary
from almcheck.measures.tie_out import managed_books, tie_out
from almcheck.rulebook.forms import DYNAMIC
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.filed import read_filed, read_tables
from almcheck.workflows.return_workbook import asked_layout, return_of
from almcheck.workflows.returns import further_returns

# What looks at each batch's slices, and what takes its findings.
_Watcher = tuple[Callable[[Batch, Sequence[Slice]], Any], Callable[[Any], object]]


def compute(book: Book, rulebook: Rulebook, trail: Trail | None) -> Outcome:
    context = read_context(book, rulebook)
    returns, tables, layout = read_filed(book, context), read_tables(book, context), asked_layout(book, rulebook)
    watchers: list[_Watcher] = [(_trail_rows, trail.write)] if trail else []
    if book.settings.income_simulation:
        from almcheck.workflows.income import Simulator

        simulator = Simulator(book, context)
        watchers.append((simulator.watch, simulator.take))
    tally, ledger = _read(book, context, watchers)
    book.faults.refuse_if_any()
    if book.settings.positions:
        figures = figures_of(context, tally)
        if trail:
            trail.write(reinvestment_trail(context, figures.tally))
        outcome = _recomputed(context, figures, ledger, tally)
    else:
        limited = [filed for filed in returns if filed.ladder.id != DYNAMIC]
        figures = filed_figures(limited)
        outcome = as_filed(context, limited, figures) if limited else Outcome()
    if book.settings.history:
        from almcheck.workflows.history import back_tested

        outcome += back_tested(book, context, figures, outcome.checks)
    if book.settings.income_simulation:
        outcome += simulator.outcome(figures)
    outcome.figures["over_time"] = over_time(rulebook)
    outcome.checks += plausibility_checks(context, figures, book.reader.inputs)
    of_tables = review_tables(context, figures, tables)
    # With no book, a limit that a filed table can test is no longer one that cannot be tested.
    outcome.checks = [one for one in outcome.checks if one.id not in {check.id for check in of_tables.checks}]
    further = further_returns(book, context, figures)
    book.faults.refuse_if_any()
    outcome += review(book, context, returns, figures, further.figures.get(DYNAMIC)) + of_tables + further
    return outcome + return_of(context, layout, outcome) if layout else outcome


def _read(book: Book, context: RunContext, watchers: list[_Watcher]) -> tuple[Tally, Ledger | None]:
    def watch(batch: Batch, slices: Sequence[Slice]) -> list[Any]:
        return [one(batch, slices) for one, _ in watchers]

    def take(seen: list[Any]) -> None:
        for (_, one), part in zip(watchers, seen, strict=True):
            one(part)

    return read_book(book, context, watch, take) if watchers else read_book(book, context)


def _recomputed(context: RunContext, figures: Figures, ledger: Ledger | None, as_read: Tally) -> Outcome:
    found, tally = summary(context, figures), figures.tally
    limits = limit_checks(context, figures)
    at_stake = limits_at_stake(context, as_read, limits)
    shown = withheld(context, limits, at_stake)
    decided = [limit for limit, as_shown in zip(limits, shown, strict=True) if limit is as_shown]
    measured = {f"duration_{context.settings.duration_method}"} if context.rulebook.duration else set()
    found["managed_books"], tied = managed_books(context.rulebook, tally), []
    if ledger:
        tied = [tie_out_check(context, tally, ledger), *non_cash_borrowings(context, ledger)]
        tied += restricted_balances(context, tally, ledger)
        ties = tie_out(context.rulebook, ledger)
        found["ledger_tie_out"] = {head: tie for head, tie in ties.items() if tie.accounts is not None}
        found["ledger_only"] = {head: tie for head, tie in ties.items() if tie.accounts is None}
        name_undated_lines(context, tally, ledger.undated, decided)
    found["challenge"] = challenge(context, figures, decided)
    on_the_data = [*book_checks(context, tally, found["balance_sheet"]), *tied, *row_checks(context, tally, at_stake)]
    return Outcome(
        checks=[*shown, *on_the_data],
        figures=found,
        rules=list(rules_applied(context, tally)),
        assumptions=list(own_assumptions(context, tally)),
        features=tally.features | measured | {"positions"},
    )


def _trail_rows(batch: Batch, slices: Sequence[Slice]) -> pa.Table:
    entries = [
        Entries(
            cell.statement,
            cell.line,
            SIDE_NAMES[cell.statement][cell.side],
            cell.bucket,
            cell.rule,
            one.at,
            one.amounts,
            cell.facts.word("currency"),
        )
        for one in slices
        for cell in [one.cell]
    ]
    return trail_rows(batch, entries)
