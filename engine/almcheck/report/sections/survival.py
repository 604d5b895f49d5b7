"""The sections on the survival horizon.

The body has every scenario's days, and the tightest scenario in full. An annex has a small chart of each. The other
scenarios' plans and failing days are not printed, and the ladder by the day is in the workbook alone.
"""

from collections.abc import Iterator
from dataclasses import replace

from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.survival import BASE, FailingDay, Horizon
from almcheck.report.days import tightest
from almcheck.report.labels import translatable
from almcheck.report.sections.survival_ladder import daily_table, tie_table
from almcheck.report.sections.survival_plan import needs_table, plan_table, shortfalls_table
from almcheck.report.sections.survival_tables import (
    accounts_due_table,
    failing_day_table,
    horizons_table,
    maturities_table,
)
from almcheck.report.survival_chart import scenarios_chart, survival_chart
from almcheck.report.table import Section, Table
from almcheck.report.tracing.survival import HOW_PLACED, figures_of

_SHEET = "Survival"
# Of the tightest scenario's failing day, the body has so many lines and accounts.
_MOST_IN_THE_BODY = 6
# Panels to a chart, which must fit on a page.
_MOST_PANELS = 9


def sections(results: Results) -> list[Section]:
    if not results.survival:
        return []
    built = [_summary(results), _scenarios(results), _in_detail(results), _maturities(results), *_ladder(results)]
    return [section for section in built if section]


def _summary(results: Results) -> Section:
    scenario = tightest(results)
    horizon = results.survival[scenario]
    tables = [horizons_table(results), shortfalls_table(results), plan_table(results, scenario)]
    if fails := horizon.fails_with_funding or horizon.fails:
        tables += [
            failing_day_table(results, scenario, fails, _MOST_IN_THE_BODY),
            accounts_due_table(fails, _MOST_IN_THE_BODY),
        ]
    says = sentences(
        Message("The flows of the liquidity statement are laid out day by day for a year, with no new business."),
        HOW_PLACED,
        None if horizon.sources else Message("The policy names no source of contingency funding."),
        _why_shown(horizon) if len(results.survival) > 1 else None,
    )
    return Section(
        "survival",
        Message("Survival horizon"),
        results.survival.get(BASE, horizon).citation,
        [says],
        tables,
        _SHEET,
        [survival_chart(results, scenario)],
        further_figures=list(figures_of(results)),
    )


def _why_shown(horizon: Horizon) -> Message:
    title = translatable(horizon.title)
    if horizon.range_with_funding.fewest < (horizon.limit_days or 0):
        return Message("“{scenario}” is shown in full, as it is furthest below the Board’s limit.", scenario=title)
    return Message("“{scenario}” is shown in full, as none is tighter.", scenario=title)


def _scenarios(results: Results) -> Section | None:
    scenarios = list(results.survival)
    if len(scenarios) == 1:
        return None
    pages = [scenarios[start : start + _MOST_PANELS] for start in range(0, len(scenarios), _MOST_PANELS)]
    charts = [scenarios_chart(results, page) for page in pages]
    return Section("survival-charts", Message("Survival, scenario by scenario"), charts=charts)


def _in_detail(results: Results) -> Section:
    tables = [table for scenario in results.survival for table in _tables_of(results, scenario)]
    title = Message("Each scenario’s funding and failing days")
    return Section("survival-in-detail", title, tables=tables, sheet="Survival in detail", unprinted=True)


def _tables_of(results: Results, scenario: str) -> Iterator[Table]:
    yield plan_table(results, scenario)
    for fails in _failing_days(results.survival[scenario]):
        yield failing_day_table(results, scenario, fails)
        yield accounts_due_table(fails)
    yield needs_table(results, scenario)


def _failing_days(horizon: Horizon) -> list[FailingDay]:
    """Alone and with funding. A day on which both fail is given once, with funding."""
    return list({fails.day: fails for fails in (horizon.fails, horizon.fails_with_funding) if fails}.values())


def _maturities(results: Results) -> Section | None:
    if not results.large_maturities:
        return None
    table = maturities_table(results)
    return Section("large-maturities", table.title or "", tables=[replace(table, title=None)], sheet="Large maturities")


def _ladder(results: Results) -> list[Section]:
    daily = Message("The ladder by the day")
    tie = Message("The days, tied to the statement’s buckets")
    return [
        Section("daily-ladder", daily, tables=[daily_table(results)], sheet="Daily ladder", workbook_only=True),
        Section("daily-tie", tie, tables=[tie_table(results)], sheet="Daily ladder tie", workbook_only=True),
    ]
