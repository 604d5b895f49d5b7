"""Tests the limits again: under each stress, without the lender's overrides, and for each book apart.

None of this changes a verdict. The results list each limit whose figure or verdict would shift.
"""

from dataclasses import replace

from almcheck.checks.board import BOARD_POLICY
from almcheck.checks.limits import limit_checks
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import OVERRIDDEN, LadderCell
from almcheck.measures.figures import Figures, figures_of
from almcheck.measures.gaps import flows
from almcheck.measures.statements import in_rupees
from almcheck.measures.stresses import moved, rate_effect
from almcheck.model.messages import RulebookWords
from almcheck.model.results.base import Check, rupees
from almcheck.model.results.challenge import BookResult, Challenge, RateEffect, Shift, StressResult
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.rulebook.stresses import Scenario, Stress

# Stands for the banking book and the trading book as one.
TOGETHER = "together"


def challenge(context: RunContext, figures: Figures, checks: list[Check]) -> Challenge:
    """`checks` are the limits as they stand. Those that an override decides are marked as such."""
    heads = sorted({cell.facts.word("head") for cell in figures.tally.cells if cell.basis in OVERRIDDEN})
    shifts = shifts_between(checks, _without_overrides(context, figures)) if heads else []
    changed = {shift.id: shift.would_be for shift in shifts if shift.would_be != shift.status}
    for check in checks:
        check.without_overrides = changed.get(check.id)
    scenarios = {scenario.id: scenario for scenario in (*context.rulebook.stresses, *context.policy.stresses)}
    rule = context.rulebook.books
    has_trading_book = any(facts["book"] == "trading" for facts, _ in figures.tally.held())
    return Challenge(
        stresses=[_stressed(context, figures, checks, scenario) for scenario in scenarios.values()],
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


def shifts_between(checks: list[Check], otherwise: list[Check]) -> list[Shift]:
    """The limits whose verdict or figure is different in `otherwise`."""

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
            nothing_to_test=check.nothing_to_test,
            would_test_nothing=other.nothing_to_test,
        )
        for check in checks
        if (other := others.get(check.id)) and (other.status, other.value) != (check.status, check.value)
    ]


def _stressed(context: RunContext, figures: Figures, checks: list[Check], scenario: Scenario) -> StressResult:
    tally, paise_moved = moved(context, figures.tally, scenario.moves) if scenario.moves else (figures.tally, {})
    after = figures_of(context, tally) if paise_moved else figures
    effect = RateEffect() if scenario.shock_bp is None else rate_effect(context, after, scenario.shock_bp)
    # A stress from the rulebook has a paragraph to cite. One from the policy is in the user's own words.
    cited = scenario if isinstance(scenario, Stress) else None
    return StressResult(
        **dict(effect),
        id=scenario.id,
        title=RulebookWords(cited.title) if cited else scenario.title,
        citation=context.rulebook.citation(cited) if cited else BOARD_POLICY,
        says=RulebookWords(cited.says) if cited else None,
        basis=cited.basis if cited else "policy",
        shock_bp=scenario.shock_bp,
        moved=in_rupees(paise_moved),
        limits=shifts_between(checks, limit_checks(context, after, again=True, stressed=True)) if paise_moved else [],
    )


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
