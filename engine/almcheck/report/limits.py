"""Which checks are limits on the book, and what is known of their figures. The report, a trend and `compare` ask."""

from decimal import Decimal

from almcheck.model.results import Results
from almcheck.model.results.base import LIMITS, Check
from almcheck.model.results.worksheets import Range
from almcheck.report.days import scenario_of
from almcheck.report.table import Kind

_KINDS: dict[str, Kind] = {"percent": "percent", "rupees": "money", "rows": "count", "days": "count"}


def limits_of(results: Results) -> list[Check]:
    with_a_limit = [check for check in results.checks if check.limit is not None or check.line]
    return [check for check in with_a_limit if check.subject in LIMITS]


def is_board_limit(check: Check) -> bool:
    return check.id.startswith("board.")


def kind_of(check: Check) -> Kind:
    return _KINDS.get(check.unit, "number")


def figure_of(results: Results, check: Check) -> Range:
    """Where the figure is known only as a range, the check holds one end of it. Its worksheet's line has both."""
    if check.value is None and (scenario := scenario_of(results, check)):
        days = results.survival[scenario].range_with_funding
        return Range(low=days.fewest, high=days.most, missing=check.missing)
    worksheet_id, _, line_id = (check.line or "").partition(".")
    lines = results.worksheets[worksheet_id].lines if worksheet_id in results.worksheets else []
    line = next((line for line in lines if line.id == line_id), None)
    if line and line.value is None and (line.low, line.high) != (None, None):
        return Range(low=line.low, high=line.high, missing=line.missing)
    if check.value is None:
        return Range(missing=check.missing)
    value = check.value if isinstance(check.value, Decimal) else float(check.value)
    return Range(value=value, low=value, high=value)
