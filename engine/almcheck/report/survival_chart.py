"""The charts of the survival horizon, from the results alone. `charts.draw` draws them.

draw(survival_chart(results, "base"), unit)
"""

import math
from collections.abc import Sequence
from dataclasses import replace

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.survival import YEAR, Horizon
from almcheck.report.days import is_at_worst, tightest
from almcheck.report.figures import short_date
from almcheck.report.labels import translatable
from almcheck.report.table import Course, DaysPanel, SurvivalChart
from almcheck.report.tracing.survival import failing_cell

# A near view covers at least so many days, and runs this far past the last day that matters.
_FEWEST_DAYS = 30
_ROOM_AFTER = 1.2
# Beside the whole year, a near view that is longer than this would show nothing more.
_LONGEST_NEAR_VIEW = 120


def survival_chart(results: Results, scenario: str | None = None) -> SurvivalChart:
    """One scenario, by default the tightest: its first weeks on a scale of their own, beside its whole year."""
    scenario = scenario or tightest(results)
    horizon = results.survival[scenario]
    panel = _panel(results, scenario)
    year = replace(panel, caption="The whole year", last_day=YEAR, has_legend=False, is_uncut=True)
    days = _near_view([day for day in _days_that_matter(horizon) if day * _ROOM_AFTER <= _LONGEST_NEAR_VIEW])
    near = replace(panel, caption=f"The first {days} days", last_day=days)
    title = Message("The running position, day by day: {scenario}", scenario=translatable(horizon.title))
    return SurvivalChart(title, [near, year])


def on_one_scale(charts: Sequence[SurvivalChart]) -> list[SurvivalChart]:
    """For charts of `survival_chart` that are compared: the same days and the same amounts in each."""
    longest = max((chart.panels[0] for chart in charts), key=lambda panel: panel.last_day)
    near = [replace(chart.panels[0], caption=longest.caption, last_day=longest.last_day) for chart in charts]
    years = [chart.panels[1] for chart in charts]
    return [
        replace(chart, panels=[replace(first, beside=near), replace(year, beside=years)])
        for chart, first, year in zip(charts, near, years, strict=True)
    ]


def scenarios_chart(results: Results, scenarios: Sequence[str] | None = None, across: int = 3) -> SurvivalChart:
    """A small panel for each scenario, by default for all. Each runs a little past its limit and its failing day."""
    panels = [_panel(results, scenario) for scenario in scenarios or results.survival]
    return SurvivalChart(Message("The running position in each scenario"), panels, across)


def _panel(results: Results, scenario: str) -> DaysPanel:
    horizon = results.survival[scenario]
    days = _days_that_matter(horizon)
    return DaysPanel(
        horizon.title,
        _near_view(days) if days else YEAR,
        _course(results, scenario, with_funding=False),
        _course(results, scenario, with_funding=True) if horizon.sources else None,
        horizon.limit_days,
    )


def _days_that_matter(horizon: Horizon) -> list[int]:
    failing = [fails.day for fails in (horizon.fails, horizon.fails_with_funding) if fails]
    return [*failing, *filter(None, [horizon.limit_days])]


def _near_view(days: Sequence[int]) -> int:
    """In whole tens of days."""
    return min(max(10 * math.ceil(max(days, default=0) * _ROOM_AFTER / 10), _FEWEST_DAYS), YEAR)


def _course(results: Results, scenario: str, *, with_funding: bool) -> Course:
    """The words within a chart are English in every report."""
    horizon = results.survival[scenario]
    fails = horizon.fails_with_funding if with_funding else horizon.fails
    lasts = horizon.range_with_funding if with_funding else horizon.range
    name = "With funding" if with_funding else "Alone"
    if lasts.fewest != lasts.most:
        name += ", at worst" if is_at_worst(horizon) else ", as given"
    totals = horizon.running(with_funding=with_funding)
    if not fails:
        return Course(totals, f"{name}: lasts over a year")
    says = f"{name}: fails on day {fails.day}, {short_date(fails.date)}"
    return Course(totals, says, fails.day, failing_cell(results, scenario, fails))
