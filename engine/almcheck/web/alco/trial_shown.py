"""A scenario that was tried, as the page lays it out. Its figures are of no run, so few of them lead anywhere."""

from dataclasses import dataclass, replace

from almcheck.folder.periods.latest_run import latest
from almcheck.report import verdict
from almcheck.report.html_file import ShownSection, shown_section
from almcheck.report.layout import Layout
from almcheck.report.origins import Origin
from almcheck.report.sections.scenario_trial import FAILING_DAYS, FUNDING, OTHER_LIMITS, trial_sections
from almcheck.report.table import Cell, Row, Section, cell_of
from almcheck.web.controls import Control
from almcheck.web.faults import controls_wanted
from almcheck.web.figures_shown import account_link, plain_layout
from almcheck.web.session import folder
from almcheck.workflows.scenario_trial import ScenarioTrial


@dataclass(frozen=True)
class ShownTrial:
    sections: list[ShownSection]
    layout: Layout
    warnings: list[str]
    # Where to give what would narrow its ranges.
    controls: list[Control]
    # The ids of the sections that are folded away, so that the form is not far below.
    folded: tuple[str, ...] = (OTHER_LIMITS, FUNDING, FAILING_DAYS)


def trial_shown(trial: ScenarioTrial, was: str | None, name: str) -> ShownTrial:
    """`was` is the id of the scenario that was changed, and `name` its id now."""
    run = latest(folder())
    sections = trial_sections(trial.before, trial.after, was, name)
    if run and not run.changed:
        sections = [_with_accounts_linked(section) for section in sections]
    horizon = trial.after.survival.get(name)
    failing = [fails.day for fails in (horizon.fails, horizon.fails_with_funding) if fails] if horizon else []
    shown_below = {f"survival.{name}.day.{day}" for day in failing}

    def link(cell: Cell) -> str | None:
        return f"#{FAILING_DAYS}" if cell.address in shown_below else cell.leads_to

    layout = plain_layout(trial.after, link)
    return ShownTrial(
        [shown_section(section, layout) for section in sections],
        layout,
        [layout.say(warning) for warning in verdict.warnings(trial.after)],
        controls_wanted(horizon.missing if horizon else ()),
    )


def _with_accounts_linked(section: Section) -> Section:
    """How an account was treated does not depend on the scenario, so the run can tell it."""
    tables = [replace(table, rows=[_linked(row) for row in table.rows]) for table in section.tables]
    return replace(section, tables=tables)


def _linked(row: Row) -> Row:
    account = next((origin.account for origin in row.origins if isinstance(origin, Origin) and origin.account), None)
    if not account:
        return row
    return replace(row, cells=[replace(cell_of(row.cells[0]), leads_to=account_link(account)), *row.cells[1:]])
