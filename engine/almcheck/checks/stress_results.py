"""The outcome of one stress scenario: what it did, its ladders, and every limit under it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from almcheck.checks.board import BOARD_POLICY
from almcheck.checks.limits import limit_checks
from almcheck.checks.shifts import shift_of, shifts_between
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures, figures_of
from almcheck.measures.statements import in_rupees
from almcheck.measures.stresses import Stressed, rate_effect, under
from almcheck.model.messages import RulebookWords
from almcheck.model.results.base import Check
from almcheck.model.results.challenge import RateEffect, StressedLadder, StressResult
from almcheck.model.results.survival import CHECK_PREFIX
from almcheck.rulebook.forms import RATE
from almcheck.rulebook.stresses import Scenario, Stress

# In paise. It stands for an outflow that has no bound, to find which verdicts turn on it. No figure of it is shown.
_MORE_THAN_ANY_BOOK = 10**18


def stress_result(
    context: RunContext, figures: Figures, checks: list[Check], undecided: Sequence[Check], scenario: Scenario
) -> StressResult:
    """A limit that is `undecided` for a doubt about some rows has a figure under the scenario, and no verdict."""
    stressed = under(context, figures.tally, scenario)
    changed = _statements_changed(figures, stressed)
    after = figures_of(context, stressed.worst) if changed else figures
    limits = _limits(context, after, stressed, liquidity_alone=RATE not in changed) if changed else {}
    every_limit = [shift_of(check, limits.get(check.id, check)) for check in checks]
    every_limit += [shift_of(check, _without_a_verdict(limits.get(check.id, check))) for check in undecided]
    # A limit on survival names its own scenario, and means nothing under another.
    every_limit = [shift for shift in every_limit if not shift.id.startswith(CHECK_PREFIX)]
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
        moved=in_rupees(stressed.paise_moved),
        limits=shifts_between(checks, list(limits.values())),
        every_limit=every_limit,
        ladders={name: _ladder(context, after, name) for name in context.rulebook.form if name in changed},
        effects=list(stressed.effects),
        missing=stressed.missing,
    )


def _statements_changed(figures: Figures, stressed: Stressed) -> set[str]:
    """With the views. A line that is withdrawn changes the statement, though nothing arrives in another bucket."""
    before = figures.tally.cells
    if stressed.worst is figures.tally:
        return set()
    changed = {cell.statement for cell, paise in stressed.worst.cells.items() if paise != before[cell]}
    return changed | stressed.paise_moved.keys() | {cell.statement for cell in stressed.unbounded}


def _limits(context: RunContext, worst: Figures, stressed: Stressed, *, liquidity_alone: bool) -> dict[str, Check]:
    """By id. Where something is missing, a limit has a verdict only if it is the same at both ends."""
    tested = partial(limit_checks, context, again=True, stressed=True, liquidity_alone=liquidity_alone)
    limits = {check.id: check for check in tested(worst)}
    if stressed.missing:
        for at_best in tested(figures_of(context, stressed.best)):
            if at_best.id in limits:
                limits[at_best.id] = _across_both_ends(limits[at_best.id], at_best)
    if stressed.unbounded:
        cells = stressed.worst.cells.copy()
        cells.update(dict.fromkeys(stressed.unbounded, _MORE_THAN_ANY_BOOK))
        for drained in tested(figures_of(context, replace(stressed.worst, cells=cells))):
            if drained.id in limits and limits[drained.id].status != drained.status:
                limits[drained.id] = _without_a_verdict(limits[drained.id])
    return limits


def _across_both_ends(at_worst: Check, at_best: Check) -> Check:
    """Its figure is the worse of the two. Money that leaves early makes a later bucket, by itself, look better."""
    worse = at_worst
    if at_worst.headroom is not None and at_best.headroom is not None and at_best.headroom < at_worst.headroom:
        worse = at_best
    return worse if at_worst.status == at_best.status else _without_a_verdict(worse)


def _without_a_verdict(check: Check) -> Check:
    return check.model_copy(update={"status": "not_evaluated"})


def _ladder(context: RunContext, figures: Figures, statement: str) -> StressedLadder:
    totals = figures.rate if statement == RATE else figures.liquidity
    assert totals is not None
    return StressedLadder(
        inflows=in_rupees(totals.assets),
        outflows=in_rupees(totals.liabilities),
        gap=in_rupees(totals.gap),
        cumulative_gap=in_rupees(totals.cumulative(context.ladders[statement].timed).gap),
    )
