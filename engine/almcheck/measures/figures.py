"""The figures that limits are tested on, whether recomputed, filed or stressed."""

from dataclasses import dataclass, field
from typing import Any

from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.measures.currencies import balance_sheet, currency_groups
from almcheck.measures.duration import Weighed, weigh
from almcheck.measures.gaps import Flows, flows
from almcheck.measures.reinvestment import reinvested
from almcheck.model.results.base import paise
from almcheck.rulebook.forms import LIQUIDITY, RATE


@dataclass(frozen=True)
class Figures:
    """Amounts are paise. A figure that is None is not known, and a limit on it is not evaluated."""

    # The totals of the rate statement and of the liquidity statement.
    rate: Flows | None = None
    liquidity: Flows | None = None
    # The duration of each cell of the rate statement.
    weighed: dict[LadderCell, Weighed] | None = None
    total_assets: int | None = None
    earning_assets: int | None = None
    tally: Tally = field(default_factory=Tally)
    # Whether the figures are from the rulebook's own slotting, with the policy's overrides set aside.
    defaults: bool = False
    # A cache of costly things that are worked out from these figures. A changed copy starts with an empty one.
    worked: dict[object, Any] = field(default_factory=dict, init=False, compare=False, repr=False)


def figures_of(context: RunContext, tally: Tally, *, defaults: bool = False) -> Figures:
    """The figures that the sums of a book come to."""
    tally = reinvested(context, tally, defaults=defaults)
    sheet = balance_sheet(context, tally)
    totals = {
        statement: flows(tally.slotted(statement, defaults=defaults), context.ladders[statement])
        for statement in context.rulebook.form
    }
    weighed = None
    if context.rulebook.duration:
        weighed = weigh(context, tally, currency_groups(sheet), context.settings.duration_method, defaults=defaults)
    return Figures(
        rate=totals[RATE],
        liquidity=totals.get(LIQUIDITY),
        weighed=weighed,
        total_assets=paise(sheet.assets),
        earning_assets=paise(sheet.earning_assets),
        tally=tally,
        defaults=defaults,
    )
