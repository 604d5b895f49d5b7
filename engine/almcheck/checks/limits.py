"""Tests every limit that the rulebook or the policy sets on the statements.

A run calls this once on the book as it stands, and again for each stress or other reading of the book.
"""

from almcheck.checks.holdings import holding_checks
from almcheck.checks.liquidity import mismatch_checks
from almcheck.checks.rates import rate_checks
from almcheck.checks.survival import survival_checks
from almcheck.checks.worksheets import worksheet_checks
from almcheck.checks.written_policy import held_for_confirmation
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.model.results.base import Check


def limit_checks(
    context: RunContext, figures: Figures, *, again: bool = False, stressed: bool = False, liquidity_alone: bool = False
) -> list[Check]:
    """Set `again` when the same rows are only slotted differently. It skips worksheets that slotting cannot move.

    Set `stressed` for figures that are under a scenario already. It skips the limits on survival, which name their own.
    Set `liquidity_alone` if nothing has changed in the rate statement. It skips worksheets that read only that.
    """
    checks = [
        *mismatch_checks(context, figures),
        *worksheet_checks(context, figures, again=again, liquidity_alone=liquidity_alone),
        *rate_checks(context, figures),
        *holding_checks(context, figures),
        *(() if stressed else survival_checks(context, figures)),
    ]
    return [held_for_confirmation(check, context.rulebook, context.policy) for check in checks]
