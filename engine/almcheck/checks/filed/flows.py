"""Lets the limits be tested on a statement that the lender has filed, by the code that tests almcheck's own.

That code reads `Figures`, which is all that a run has worked out. Each gap statement is there as `Flows`: its assets
and liabilities by bucket. `review`, `without_positions` and `merged` call this.
"""

from dataclasses import replace

from almcheck.checks.limits import limit_checks
from almcheck.intake.filed.statement import FiledStatement
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.gaps import Flows
from almcheck.measures.statements import SIDE_NAMES
from almcheck.model.results.base import Check
from almcheck.model.results.statements import SideName
from almcheck.rulebook.forms import LIQUIDITY, Side


def side_name(filed: FiledStatement, side: Side) -> SideName:
    """The side's key in results.json, such as "inflows". For words in a sentence, use `FiledStatement.side_label`."""
    return SIDE_NAMES[filed.ladder.form.id][side]


def flows_of(filed: FiledStatement) -> Flows:
    """Each side's total as the return prints it, or the sum of its lines where it prints none.

    One column may cover several buckets, as "1-14 days" does. Its amount goes to the last of them, and the others get
    zero. `merged` then works out which limits such a column leaves untested.
    """
    assets = filed.as_ladder(filed.sides["asset"].amounts)
    liabilities = filed.as_ladder(filed.sides["liability"].amounts)
    return Flows(assets, liabilities)


def with_flows(figures: Figures, filed: FiledStatement, flows: Flows) -> Figures:
    """A copy of the figures, with `flows` as their liquidity or their rate statement, whichever kind `filed` is."""
    if filed.ladder.id == LIQUIDITY:
        return replace(figures, liquidity=flows)
    return replace(figures, rate=flows)


def limits_on(context: RunContext, figures: Figures, filed: FiledStatement, flows: Flows) -> list[Check]:
    """Every limit's check, with `flows` as that statement. They may be the filed flows, or a variant of them."""
    return limit_checks(context, with_flows(figures, filed, flows))
