"""A filed statement's totals, in the shapes that the statements worked out from positions have."""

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
    """As results.json has it. A sentence uses `FiledStatement.side_label`."""
    return SIDE_NAMES[filed.ladder.form.id][side]


def flows_of(filed: FiledStatement) -> Flows:
    """A merged column's amounts are in the last of its buckets."""
    assets = filed.as_ladder(filed.sides["asset"].amounts)
    liabilities = filed.as_ladder(filed.sides["liability"].amounts)
    return Flows(assets, liabilities)


def with_flows(figures: Figures, filed: FiledStatement, flows: Flows) -> Figures:
    """The figures, with `flows` in place of the statement that was filed."""
    if filed.ladder.id == LIQUIDITY:
        return replace(figures, liquidity=flows)
    return replace(figures, rate=flows)


def limits_on(context: RunContext, figures: Figures, filed: FiledStatement, flows: Flows) -> list[Check]:
    return limit_checks(context, with_flows(figures, filed, flows))
