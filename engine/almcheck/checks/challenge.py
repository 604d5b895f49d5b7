"""Tests the limits again: under each stress, without the lender's overrides, and for each book apart.

None of this changes a verdict. The results list each limit whose figure or verdict would shift.
"""

from collections.abc import Sequence
from dataclasses import replace

from almcheck.checks.limits import limit_checks
from almcheck.checks.shifts import shifts_between
from almcheck.checks.stress_results import stress_result
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import OVERRIDDEN, LadderCell
from almcheck.measures.figures import Figures, figures_of
from almcheck.measures.gaps import flows
from almcheck.measures.statements import in_rupees
from almcheck.measures.stresses import rate_effect
from almcheck.model.results.base import Check, rupees
from almcheck.model.results.challenge import BookResult, Challenge
from almcheck.rulebook.forms import LIQUIDITY, RATE

# Stands for the banking book and the trading book as one.
TOGETHER = "together"


def challenge(context: RunContext, figures: Figures, checks: list[Check], undecided: Sequence[Check] = ()) -> Challenge:
    """`checks` are the limits as they stand. Those that an override decides are marked as such.

    The `undecided` limits are those whose verdict is withheld for a doubt about some rows.
    """
    heads = sorted({cell.facts.word("head") for cell in figures.tally.cells if cell.basis in OVERRIDDEN})
    shifts = shifts_between(checks, _without_overrides(context, figures)) if heads else []
    changed = {shift.id: shift.would_be for shift in shifts if shift.would_be != shift.status}
    for check in checks:
        check.without_overrides = changed.get(check.id)
    rule = context.rulebook.books
    has_trading_book = any(facts["book"] == "trading" for facts, _ in figures.tally.held())
    return Challenge(
        stresses=[
            stress_result(context, figures, checks, undecided, scenario) for scenario in context.scenarios.values()
        ],
        overridden_heads=heads,
        without_overrides=shifts,
        books=[_book(context, figures, book) for book in ("banking", "trading", TOGETHER)] if has_trading_book else [],
        books_citation=context.rulebook.citation(rule) if rule and has_trading_book else None,
    )


def _without_overrides(context: RunContext, figures: Figures) -> list[Check]:
    """The limits under the regulator's own slotting. A statement in which it cannot slot some row is not tested."""
    default = figures_of(context, figures.tally, defaults=True)
    if RATE in figures.tally.without_default:
        default = replace(default, rate=None, weighed=None)
    if LIQUIDITY in figures.tally.without_default:
        default = replace(default, liquidity=None)
    return limit_checks(context, default, again=True)


def _book(context: RunContext, figures: Figures, book: str) -> BookResult:
    def is_in_book(cell: LadderCell) -> bool:
        return book in (TOGETHER, cell.facts["book"])

    ladder = context.ladders[RATE]
    totals = flows({cell: paise for cell, paise in figures.tally.slotted(RATE).items() if is_in_book(cell)}, ladder)
    shocks = context.rulebook.earnings.shocks_bp
    return BookResult(
        book=book,
        rate_sensitive_assets=rupees(sum(totals.assets[bucket] for bucket in ladder.timed)),
        rate_sensitive_liabilities=rupees(sum(totals.liabilities[bucket] for bucket in ladder.timed)),
        gap=in_rupees(totals.gap),
        effects={str(shock): rate_effect(context, figures, shock, is_in_book) for shock in shocks},
    )
