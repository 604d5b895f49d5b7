"""Tests the limits again: under stress, without the lender's overrides, and book by book."""

from collections.abc import Iterator
from dataclasses import replace

from almcheck.checks.limits import limit_checks
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import OVERRIDDEN, LadderCell
from almcheck.measures.figures import Figures, figures_of
from almcheck.measures.gaps import flows
from almcheck.measures.statements import in_rupees
from almcheck.measures.stresses import moved, rate_effect
from almcheck.model.results.base import Check, rupees
from almcheck.model.results.challenge import BookResult, Challenge, RateEffect, Shift, StressResult
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.rulebook.stresses import Scenario, Stress

TOGETHER = "together"


def challenge(context: RunContext, figures: Figures, checks: list[Check]) -> Challenge:
    """`checks` are the limits as they stand. Those that an override decides are marked as such."""
    heads = sorted({cell.facts.word("head") for cell in figures.tally.cells if cell.basis in OVERRIDDEN})
    shifts = shifts_between(checks, _by_default(context, figures)) if heads else []
    changed = {shift.id: shift.would_be for shift in shifts if shift.would_be != shift.status}
    for check in checks:
        check.without_overrides = changed.get(check.id)
    scenarios = {scenario.id: scenario for scenario in (*context.rulebook.stresses, *context.policy.stresses)}
    rule, apart = context.rulebook.books, any(facts["book"] == "trading" for facts, _ in figures.tally.held())
    return Challenge(
        stresses=[_stressed(context, figures, checks, scenario) for scenario in scenarios.values()],
        overridden_heads=heads,
        without_overrides=shifts,
        books=list(_books(context, figures)) if apart else [],
        books_citation=context.rulebook.citation(rule) if rule and apart else None,
    )


def _by_default(context: RunContext, figures: Figures) -> list[Check]:
    """Where the regulator's rule cannot slot some overridden rows, there is no default figure to test."""
    default, lacking = figures_of(context, figures.tally, defaults=True), figures.tally.without_default
    if RATE in lacking:
        default = replace(default, rate=None, weighed=None)
    if LIQUIDITY in lacking:
        default = replace(default, liquidity=None)
    return limit_checks(context, default, again=True)


def shifts_between(checks: list[Check], otherwise: list[Check]) -> list[Shift]:
    def figure(check: Check) -> float | None:
        return None if check.value is None else float(check.value)

    others = {check.id: check for check in otherwise}
    return [
        Shift(
            id=check.id,
            title=check.title,
            status=check.status,
            value=figure(check),
            would_be=other.status,
            would_be_value=figure(other),
            would_be_headroom=other.headroom,
        )
        for check in checks
        if (other := others.get(check.id)) and (other.status, other.value) != (check.status, check.value)
    ]


def _stressed(context: RunContext, figures: Figures, checks: list[Check], scenario: Scenario) -> StressResult:
    tally, totals = moved(context, figures.tally, scenario.moves) if scenario.moves else (figures.tally, {})
    after = figures_of(context, tally) if totals else figures
    effect = RateEffect() if scenario.shock_bp is None else rate_effect(context, after, scenario.shock_bp)
    cited = scenario if isinstance(scenario, Stress) else None
    return StressResult(
        **dict(effect),
        id=scenario.id,
        title=scenario.title,
        citation=context.rulebook.citation(cited) if cited else "Board policy",
        says=cited.says if cited else None,
        shock_bp=scenario.shock_bp,
        moved=in_rupees(totals),
        limits=shifts_between(checks, limit_checks(context, after, again=True)) if totals else [],
    )


def _books(context: RunContext, figures: Figures) -> Iterator[BookResult]:
    ladder = context.ladders[RATE]
    for book in ("banking", "trading", TOGETHER):

        def wanted(cell: LadderCell, book: str = book) -> bool:
            return book in (TOGETHER, cell.facts["book"])

        own = flows({cell: paise for cell, paise in figures.tally.slotted(RATE).items() if wanted(cell)}, ladder)
        yield BookResult(
            book=book,
            rate_sensitive_assets=rupees(sum(own.assets[bucket] for bucket in ladder.timed)),
            rate_sensitive_liabilities=rupees(sum(own.liabilities[bucket] for bucket in ladder.timed)),
            gap=in_rupees(own.gap),
            effects={
                str(shock): rate_effect(context, figures, shock, wanted)
                for shock in context.rulebook.earnings.shocks_bp
            },
        )
