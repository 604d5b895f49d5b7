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
    """What is None is not known, and a limit on it is not evaluated. Amounts are paise."""

    rate: Flows | None = None
    liquidity: Flows | None = None
    weighed: dict[LadderCell, Weighed] | None = None
    total_assets: int | None = None
    earning_assets: int | None = None
    tally: Tally = field(default_factory=Tally)
    # They are from the rulebook's own slotting, with the policy's overrides set aside.
    defaults: bool = False
    # What has been worked out from them, so that it is worked out once. A changed copy starts afresh.
    worked: dict[object, Any] = field(default_factory=dict, init=False, compare=False, repr=False)


def figures_of(context: RunContext, tally: Tally, *, defaults: bool = False) -> Figures:
    tally = reinvested(context, tally, defaults=defaults)
    sheet, ladders = balance_sheet(context, tally), context.ladders
    method, groups = context.settings.duration_method, currency_groups(sheet)
    found = {name: flows(tally.slotted(name, defaults=defaults), ladders[name]) for name in context.rulebook.form}
    return Figures(
        rate=found[RATE],
        liquidity=found.get(LIQUIDITY),
        weighed=weigh(context, tally, groups, method, defaults=defaults) if context.rulebook.duration else None,
        total_assets=paise(sheet.assets),
        earning_assets=paise(sheet.earning_assets),
        tally=tally,
        defaults=defaults,
    )
