"""Which of a run's checks are limits on the book, and the whole of what is known of each one's figure."""

from decimal import Decimal

from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.worksheets import Range
from almcheck.report.table import Kind

# Checks whose limit is a tolerance, or is on a policy's own terms.
_OF_THE_PAPERS = {"data", "reconciliation", "recast", "policy", "disclosure", "backtest"}
_KINDS: dict[str, Kind] = {"percent": "percent", "rupees": "money", "rows": "count", "days": "count"}


def limits_of(results: Results) -> list[Check]:
    limits = (one for one in results.checks if one.limit is not None or one.line)
    return [one for one in limits if one.id.partition(".")[0] not in _OF_THE_PAPERS]


def kind_of(check: Check) -> Kind:
    return _KINDS.get(check.unit, "number")


def figure_of(results: Results, check: Check) -> Range:
    """A check's own value is only one end of a range. Its worksheet's line has both."""
    name, _, line = (check.line or "").partition(".")
    lines = results.worksheets[name].lines if name in results.worksheets else []
    found = next((one for one in lines if one.id == line), None)
    if found and found.value is None and (found.low, found.high) != (None, None):
        return Range(low=found.low, high=found.high, missing=found.missing)
    if check.value is None:
        return Range(missing=check.missing)
    value = check.value if isinstance(check.value, Decimal) else float(check.value)
    return Range(value=value, low=value, high=value)
