"""The survival horizon of a book, where it is asked for. `asset_liability` calls it."""

from almcheck.checks.board import BOARD_POLICY
from almcheck.checks.funding import funding_doubts, idle_selections
from almcheck.checks.outcome import Outcome
from almcheck.checks.survival import horizons
from almcheck.checks.survival_periods import period_flags
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.missing import POSITIONS, as_setting
from almcheck.measures.survival.funding_lots import entries_applied
from almcheck.model.format_words import SURVIVAL
from almcheck.model.messages import Message, Setting
from almcheck.model.results.returns import Unprepared
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.workflows.rulebook_info import assumptions_among


def survival_outcome(context: RunContext, figures: Figures) -> Outcome:
    """A horizon that is asked for, or a plan that is given, is reported even if it cannot be worked out."""
    if not (context.tests_survival or context.policy.contingency_funding):
        return Outcome()
    method = context.rulebook.survival
    if not method or LIQUIDITY not in context.ladders:
        return _unprepared(context, Message("a rulebook that has a survival horizon"))
    if not context.tests_survival:
        return _unprepared(context, Setting("prepare", f"prepare: [{SURVIVAL}]"))
    if not context.settings.positions:
        return _unprepared(context, as_setting(POSITIONS))
    found = horizons(context, figures)
    return Outcome(
        [*funding_doubts(context, figures), *idle_selections(context, figures), *period_flags(context, found)],
        figures={"survival": found},
        assumptions=assumptions_among(context.rulebook, method, *entries_applied(context, figures.tally)),
    )


def _unprepared(context: RunContext, missing: str) -> Outcome:
    method = context.rulebook.survival
    entry = Unprepared(
        id=SURVIVAL,
        title=Message("Survival horizon and contingency funding"),
        citation=context.rulebook.citation(method) if method else BOARD_POLICY,
        missing=[missing],
    )
    return Outcome(figures={"unprepared": [entry]})
