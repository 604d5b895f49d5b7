"""Every limit that the rulebook or the policy sets on the statements."""

from functools import partial

from almcheck.checks.holdings import holding_checks
from almcheck.checks.liquidity import mismatch_checks
from almcheck.checks.rates import rate_checks
from almcheck.checks.worksheets import worksheet_checks
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.model.results.base import Check


def limit_checks(context: RunContext, figures: Figures, *, again: bool = False) -> list[Check]:
    """`again` is for the same rows slotted otherwise, and leaves out the limits that slotting cannot move."""
    families = (mismatch_checks, partial(worksheet_checks, again=again), rate_checks, holding_checks)
    return [check for family in families for check in family(context, figures)]
