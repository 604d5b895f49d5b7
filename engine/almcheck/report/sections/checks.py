"""Every check, with its value, limit, headroom and working."""

from dataclasses import replace
from decimal import Decimal

from almcheck.report.figures import Unit, places_to_tell, shown, unit_for
from almcheck.report.sections.findings import detail_of
from almcheck.report.table import Bar, Cell, Column, LimitChart, Row, Section, Table
from almcheck.report.verdict import findings
from almcheck.results import Results
from almcheck.results.base import Check

_COLUMNS = (
    Column("Verdict", "status", 1.15),
    Column("Check", width=7),
    Column("Value", "number", 1.15),
    Column("Limit", "number", 1.15),
    Column("Headroom", "money", 1.05),
    Column("Source", width=2.3),
)
_BARS_TO_A_CHART = 24


def sections(results: Results) -> list[Section]:
    if not results.checks:
        return []
    unit = unit_for(results)
    ordered = findings(results) + [check for check in results.checks if check.status == "pass"]
    notes = ["Limits are tested on exact amounts, and a figure on its limit passes."]
    if any(check.headroom is not None for check in ordered):
        notes.append("Headroom is the amount left before the limit; a negative figure is the amount past it.")
    table = Table(_COLUMNS, [_row(check, unit) for check in ordered], notes=[" ".join(notes)], longest=len(ordered))
    bars = [bar for check in results.checks if (bar := _use(check, unit))]
    charts = [
        LimitChart("Use of each limit", "use", bars[start : start + _BARS_TO_A_CHART])
        for start in range(0, len(bars), _BARS_TO_A_CHART)
    ]
    return [Section("checks", "All checks", tables=[table], charts=charts, sheet="Checks")]


def _row(check: Check, unit: Unit) -> Row:
    working = " ".join(check.working) or check.message
    headroom = Cell(check.headroom) if check.headroom is None else _amount(check.headroom, unit)
    return Row(
        [
            check.status,
            Cell(check.title, note=working, detail=detail_of(check)),
            replace(_figure(check, check.value, unit), alert=check.status == "breach"),
            _figure(check, check.limit, unit, is_limit=True),
            replace(headroom, alert=check.headroom is not None and check.headroom < 0),
            Cell(check.citation, note=check.id),
        ]
    )


def _figure(check: Check, value: float | Decimal | None, unit: Unit, *, is_limit: bool = False) -> Cell:
    if value is None:
        return Cell(None)
    if check.unit == "rupees":
        return _amount(Decimal(str(value)), unit)
    if check.unit in ("days", "rows"):
        return Cell(value, "count", note=check.unit[:-1] if value == 1 else check.unit)
    places = 2 if is_limit else places_to_tell(check.value, check.limit)
    return Cell(value, "percent" if check.unit == "percent" else "number", places)


def _amount(amount: Decimal, unit: Unit) -> Cell:
    """One too small for the report's unit is given in rupees: a breach by a paisa must not read as nil."""
    return Cell(amount, "rupees" if 0 < abs(amount) * 100 < unit.rupees else "money")


def _use(check: Check, unit: Unit) -> Bar | None:
    if check.unit != "percent" or check.value is None or not check.limit or check.status == "not_evaluated":
        return None
    value, limit = float(check.value), float(check.limit)
    # A floor, such as a coverage ratio, is used up as the value falls towards it.
    is_floor = check.bound == "at_least" and limit > 0
    used = limit / max(value, limit / 100) if is_floor else max(value / limit, 0)
    figure = shown(value, "percent", unit, places_to_tell(value, limit))
    return Bar(check.title, 100 * used, 100, check.status, f"{figure} against {shown(limit, 'percent', unit)}")
