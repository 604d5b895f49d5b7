"""The tables of checks and limits, with their values and headroom, and the chart of the use of the limits."""

from dataclasses import replace
from decimal import Decimal

from almcheck.model.messages import Message, WithPageWording, joined, sentences
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.survival import YEAR
from almcheck.model.results.warnings import ON_SURVIVAL
from almcheck.report.citations import Sources
from almcheck.report.counts import count_of
from almcheck.report.days import days_in_words, is_on_survival, scenario_of
from almcheck.report.figures import Unit, places_to_tell, shown, unit_for
from almcheck.report.labels import without_full_stop
from almcheck.report.limits import figure_of, is_board_limit, kind_of, limits_of
from almcheck.report.origins import Origin
from almcheck.report.sections.findings import detail_of, is_detailed
from almcheck.report.sections.worksheet_table import range_in_words
from almcheck.report.table import Bar, Cell, Column, LimitChart, Row, Section, Table
from almcheck.report.verdict import every_check

_COLUMNS = (
    Column(Message("Verdict"), "status", 1.35),
    Column(Message("Check"), width=8),
    Column(Message("Value"), "number", 1.5),
    Column(Message("Limit"), "number", 1.3),
    Column(Message("Headroom"), "money", 1.05),
    Column(Message("Source"), width=3.7, is_prose=True),
)
_BRIEF_COLUMNS = (
    Column(Message("Verdict"), "status", 1.7),
    Column(Message("Check"), width=7),
    Column(Message("Value"), "number", 1.8),
    Column(Message("Limit"), "number", 1.7),
    Column(Message("Headroom"), "money", 1.4),
    Column(Message("Source"), width=5.6),
)
_HOW_TESTED = Message("Limits are tested on exact amounts, and a figure on its limit passes.")
WHAT_HEADROOM_IS = Message("Headroom is the amount left before the limit; a negative figure is the amount past it.")
CLEAN_DATA_LEFT_OUT = Message(
    "The checks of the data that found nothing are listed in the workbook and the HTML report."
)
_MOST_BARS = 14
# Letters of working that fit under a check's title.
_LONGEST_WORKING = 280


def sections(results: Results) -> list[Section]:
    if not results.checks:
        return []
    unit = unit_for(results)
    checks = every_check(results)
    notes = [_HOW_TESTED]
    if any(check.headroom is not None for check in checks):
        notes.append(WHAT_HEADROOM_IS)
    if any(check.working for check in checks):
        notes.append(Message("The workbook and the HTML report give every step of each working."))
    table = Table(
        _COLUMNS,
        [_row(results, check, unit) for check in checks],
        notes=[sentences(*notes)],
        longest=len(checks),
        for_unprinted=CLEAN_DATA_LEFT_OUT,
    )
    return [Section("checks", Message("All checks"), tables=[table], sheet="Checks"), _workings(checks)]


def _workings(checks: list[Check]) -> Section:
    rows = [Row([check.id, number, step]) for check in checks for number, step in enumerate(check.working, 1)]
    columns = [
        Column(Message("Check"), "code", 4),
        Column(Message("Step"), "count", 0.5),
        Column(Message("Working"), width=9, is_prose=True),
    ]
    table = Table(columns, rows)
    return Section("workings", Message("Working of each check"), tables=[table], sheet="Working", workbook_only=True)


def every_limit(results: Results) -> Table | None:
    """The regulator's limits, and then the Board's."""
    limits = limits_of(results)
    if not limits:
        return None
    unit = unit_for(results)
    sources = Sources(limits)
    groups = {
        count_of(results, "regulator_limit").label: [check for check in limits if not is_board_limit(check)],
        count_of(results, "board_limit").label: [check for check in limits if is_board_limit(check)],
    }
    amber = _amber_levels(results)
    rows = []
    for heading, checks in groups.items():
        if checks:
            rows.append(Row([heading], "heading"))
        for check in checks:
            title = Cell(check.title, detail=detail_of(check))
            value, limit, headroom = figures_in_full(results, check, unit)
            if check.id in amber:
                title = replace(title, note=amber[check.id])
            rows.append(Row([check.verdict, title, value, limit, headroom, sources.of(check)], origins=_origins(check)))
    note = sentences(_HOW_TESTED, WHAT_HEADROOM_IS, *sources.notes)
    return Table(list(_BRIEF_COLUMNS), rows, title=Message("Every limit"), notes=[note], longest=len(rows))


def _amber_levels(results: Results) -> dict[str, str]:
    """By the id of a limit, a note of the early warning beside it. One at another shock or base has none."""
    unit = unit_for(results)
    limits = {check.id: check.limit for check in results.checks if check.limit is not None}
    notes: dict[str, str] = {}
    for warning in results.early_warnings:
        if warning.beside in limits and warning.limit == float(limits[warning.beside]):
            check = results.check(warning.id)
            level = shown(check.limit, kind_of(check), unit, with_unit=True)
            if warning.state == "amber":
                notes[warning.beside] = Message("Past the amber level of {level}", level=level)
            else:
                notes[warning.beside] = Message("Amber level: {level}", level=level)
    return notes


def use_of_limits(results: Results, most: int = _MOST_BARS) -> LimitChart | None:
    """Where there are too many bars, the findings and the fullest are kept, in their own order."""
    unit = unit_for(results)
    bars = [bar for check in limits_of(results) if (bar := _bar_of_use(results, check, unit))]
    if not bars:
        return None
    ranked = sorted(bars, key=lambda bar: (bar.status == "pass", -bar.value))
    kept = ranked[: min(most, _MOST_BARS)]
    title = Message("Use of each limit") if len(bars) == len(kept) else Message("The limits that are most used")
    return LimitChart(title, "use", [bar for bar in bars if bar in kept])


def is_clean_data(check: Check) -> bool:
    """Whether it is a check of the data that found nothing. The PDF only counts these."""
    return check.status == "pass" and check.subject == "data"


def _row(results: Results, check: Check, unit: Unit) -> Row:
    # The page shows no ids, and gives each check's working on a page of its own.
    note = WithPageWording(sentences(f"[{check.id}]", _in_brief(check)), on_page=check.message)
    title = Cell(check.title, note=note, detail=detail_of(check))
    return Row(
        [check.verdict, title, *figures_in_full(results, check, unit), check.citation],
        unprinted=is_clean_data(check),
        origins=_origins(check),
    )


def _origins(check: Check) -> list[Origin | None]:
    """Its value, limit and headroom all lead to it."""
    return [None, None, *[Origin(check=check.id)] * 3]


def _in_brief(check: Check) -> str:
    """A short working stands under a check that has no figures. Where it has some, the message reads better."""
    if is_detailed(check):
        return Message("See the findings in detail.")
    steps = joined(map(without_full_stop, check.working), "; ")
    if check.value is None and 0 < len(steps) <= _LONGEST_WORKING:
        return steps
    return check.message


def figures_in_full(results: Results, check: Check, unit: Unit) -> tuple[Cell, Cell, Cell]:
    """Its value, limit and headroom. A value that is known only as a range is given with both its ends."""
    value, limit, headroom = figures_of(check, unit)
    ends = _range(results, check, unit)
    if not ends:
        return value, limit, headroom
    if check.unit == "days" and check.headroom is not None and check.value is None:
        headroom = replace(headroom, note=Message("at worst"))
    elif check.headroom is not None and check.value is not None:
        # The check has the value and the headroom of one end.
        low = figure_of(results, check).low
        is_low_end = low is not None and float(check.value) == float(low)
        is_the_best = is_low_end == (check.bound == "at_most")
        headroom = replace(headroom, note=Message("at best") if is_the_best else Message("at worst"))
    return Cell(ends, "text", alert=value.alert, is_prose=True), limit, headroom


def _range(results: Results, check: Check, unit: Unit) -> str | None:
    """None if the figure is exact, or if nothing is known of it."""
    if check.value is None and (scenario := scenario_of(results, check)):
        return days_in_words(results.survival[scenario].range_with_funding)
    figure = figure_of(results, check)
    if figure.value is not None or (figure.low is None and figure.high is None):
        return None
    places = max(places_to_tell(end, check.limit) for end in (figure.low, figure.high))
    return range_in_words(figure, lambda end: shown(end, kind_of(check), unit, places, with_unit=True))


def figures_of(check: Check, unit: Unit) -> tuple[Cell, Cell, Cell]:
    """Its value, limit and headroom."""
    headroom = Cell(check.headroom) if check.headroom is None else _amount(check.headroom, unit)
    is_past = check.headroom is not None and check.headroom < 0
    return (
        replace(_figure(check, check.value, unit), alert=check.status == "breach"),
        _figure(check, check.limit, unit, is_limit=True),
        replace(headroom, alert=is_past, is_shortfall=is_past),
    )


def _figure(check: Check, value: float | Decimal | None, unit: Unit, *, is_limit: bool = False) -> Cell:
    if value is None:
        return Cell(None)
    if check.unit == "rupees":
        return _amount(Decimal(str(value)), unit)
    if is_on_survival(check) or check.id.startswith(ON_SURVIVAL):
        if value == YEAR and not is_limit:
            return Cell(Message("Over a year"), "text", is_prose=True)
        return Cell(value, "count", note=_noun_counted(check.unit, value))
    if check.unit in ("days", "rows"):
        return Cell(value, "count", note=_noun_counted(check.unit, value) if value else None)
    places = 2 if is_limit else places_to_tell(check.value, check.limit)
    return Cell(value, "percent" if check.unit == "percent" else "number", places)


def _noun_counted(unit: str, number: float | Decimal) -> Message:
    if unit == "days":
        return Message("day") if number == 1 else Message("days")
    return Message("row") if number == 1 else Message("rows")


def _amount(amount: Decimal, unit: Unit) -> Cell:
    """An amount too small for the report's unit is given in rupees: a breach by a paisa must not read as nil."""
    return Cell(amount, "rupees" if amount and unit.is_too_large_for(amount) else "money")


def _bar_of_use(results: Results, check: Check, unit: Unit) -> Bar | None:
    """Its length is the per cent of the limit that is used."""
    if (scenario := scenario_of(results, check)) and check.limit and check.status != "not_evaluated":
        days = results.survival[scenario].range_with_funding
        says = f"{days_in_words(days)} against {check.limit}"
        return Bar(check.title, 100 * float(check.limit) / max(days.fewest, 0.5), 100, check.status, says)
    if (
        check.unit != "percent"
        or check.value is None
        or not check.limit
        or check.verdict in ("not_evaluated", "nothing_to_test")
    ):
        return None
    value = float(check.value)
    limit = float(check.limit)
    # A floor, such as a coverage ratio, is used up as the value falls towards it. A value near nil counts as 1% of it.
    is_floor = check.bound == "at_least" and limit > 0
    used = limit / max(value, limit / 100) if is_floor else max(value / limit, 0)
    figure = _range(results, check, unit) or shown(value, "percent", unit, places_to_tell(value, limit))
    return Bar(check.title, 100 * used, 100, check.status, f"{figure} against {shown(limit, 'percent', unit)}")
