"""The stage of a run that tests the policy's amber levels, on whatever the limits were tested on."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from almcheck.checks.early_warnings import early_warnings, with_levels_for_limits
from almcheck.checks.limits import limit_checks
from almcheck.checks.other_readings import limits_at_stake, withheld
from almcheck.checks.outcome import Outcome
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.measures.figures import Figures
from almcheck.model.results.base import Check
from almcheck.model.results.twin_limits import BOARD

if TYPE_CHECKING:
    from almcheck.workflows.filed_returns import FiledReturns


def warned(
    context: RunContext, figures: Figures, as_read: Tally, filed: FiledReturns | None, checks: list[Check]
) -> Outcome:
    """`checks` are those of the run so far, and `as_read` is the tally from which the `figures` were worked out."""
    tests = []
    if context.settings.positions:
        tests = _on_positions(context, figures, as_read)
    elif filed:
        tests = filed.limits_under(with_levels_for_limits(context))
    return early_warnings(context, figures, checks, tests)


def _on_positions(context: RunContext, figures: Figures, as_read: Tally) -> list[Check]:
    """A level has no verdict where a doubt could turn it, or where the limit's figure is withheld for one."""
    amber = with_levels_for_limits(context)
    # A copy, so that nothing which was worked out for the limits is taken for the levels.
    tests = [test for test in limit_checks(amber, replace(figures)) if test.id.startswith(BOARD)]
    if not as_read.readings:
        return tests
    at_stake = limits_at_stake(amber, as_read, tests)
    for kind, limits in limits_at_stake(context, as_read, limit_checks(context, figures)).items():
        already = at_stake.setdefault(kind, [])
        already += [test for test in tests if test not in already and any(_is_alike(test, limit) for limit in limits)]
    return withheld(amber, tests, at_stake)


def _is_alike(test: Check, limit: Check) -> bool:
    """Whether they are on one figure."""
    return test.id in (limit.id, BOARD + limit.id) or (test.line is not None and test.line == limit.line)
