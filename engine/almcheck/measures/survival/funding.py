"""What each source of the contingency funding plan brings, day by day, in the base case or under a scenario."""

from fractions import Fraction
from typing import NamedTuple, get_args

from almcheck.ladder.day_sums import no_days
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.tally import Tally
from almcheck.model.messages import Message, policy_setting
from almcheck.model.results.base import rupees
from almcheck.model.results.survival import YEAR, SourceDrawn
from almcheck.rulebook.stresses import Scenario
from almcheck.rulebook.survival import FundingSource, SourceKind


class Drawing(NamedTuple):
    """Net paise by day, as `no_days` lays them out. They differ only if the record names something as missing."""

    least: Paise
    most: Paise
    record: SourceDrawn


def drawn(context: RunContext, tally: Tally, scenario: Scenario | None) -> list[Drawing]:
    """One for each source, in the plan's order. `tally` is that of the scenario's figures, after the stress."""
    return [_plain(context, source, scenario) for source in context.policy.contingency_funding]


def _plain(context: RunContext, source: FundingSource, scenario: Scenario | None) -> Drawing:
    amount = context.settings.paise(source.amount) or 0
    cuts = scenario.plan_cut_pct if scenario else {}
    kinds = [source.kind] if source.kind else get_args(SourceKind)
    left = [1 - Fraction(cuts.get(kind, 0)) / 100 for kind in kinds]
    kept = 1 - Fraction(source.haircut_pct or 0) / 100
    day = max(1, source.days_to_draw or 0)
    unknown = [name for name in ("haircut_pct", "days_to_draw") if getattr(source, name) is None]
    least = no_days()
    most = no_days()
    notes: list[str] = []
    if day > YEAR:
        notes.append(Message("It takes more than a year to draw, so it brings nothing."))
        unknown = []
    else:
        least[day - 1] = 0 if unknown else round(amount * kept * min(left))
        most[day - 1] = round(amount * kept * max(left))
        unknown += ["kind"] if min(left) < max(left) else []
    record = SourceDrawn(
        id=source.id,
        title=source.title,
        amount=rupees(amount),
        haircut_pct=None if source.haircut_pct is None else float(source.haircut_pct),
        day=None if source.days_to_draw is None else day,
        brings=rupees(int(least.sum())),
        at_most=rupees(int(most.sum())),
        gives_up=rupees(0),
        notes=notes,
        missing=[policy_setting(f"contingency_funding.{source.id}.{name}") for name in unknown],
    )
    return Drawing(least, most, record)
