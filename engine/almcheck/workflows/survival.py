"""The survival horizon of a book whose positions have been read. `asset_liability` calls it."""

from almcheck.checks.outcome import Outcome
from almcheck.checks.survival import horizons
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.workflows.rulebook_info import assumptions_among


def survival_outcome(context: RunContext, figures: Figures) -> Outcome:
    return Outcome(
        figures={"survival": horizons(context, figures)},
        assumptions=assumptions_among(context.rulebook, context.rulebook.survival),
    )
