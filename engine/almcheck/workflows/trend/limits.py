"""Follows each limit through the runs: its readings, its breaches, and its jumps at a period's end. `trend` calls this.

A jump is a move that is soon undone. A ratio that reads 95% on 29 September, 110% on the 30th and 96% on 1 October
has jumped. If the ratio must be at least 100%, that jump flatters the lender, and may be window dressing.
"""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.history import OverTime
from almcheck.model.results.reviews import Jump, LimitTrend, Reading
from almcheck.model.results.worksheets import Kind
from almcheck.report.limits import figure_of, limits_of
from almcheck.rulebook.financial_year import shipped_financial_year

# The kind of figure, by a check's unit.
_KINDS: dict[str, Kind] = {"percent": "per_cent", "rupees": "money", "rows": "count", "days": "count"}
_VERDICTS_REACHED = ("pass", "breach", "flag")
# The lengths of periods, in months.
_NO_PERIOD = 0
_MONTH = 1
_QUARTER = 3
_YEAR = 12
_SATURDAY = 5


def period_ends(days: Sequence[date], within_days: int, year_ends_in: int | None = None) -> list[date]:
    """The dates on which a jump can be looked for. `days` are those of the runs, in order.

    Such a date ends a month, a quarter or a financial year. The runs on either side of it must end no period as long,
    and must lie within that period of it, or within a quarter. So among monthly runs, only quarter ends are given.

    A month ends with its last run, if that is in its last `within_days`: the very last day may be a holiday.
    `year_ends_in` is the last month of the financial year, where it is not that of the shipped rulebooks.
    """
    year_ends_in = year_ends_in or shipped_financial_year().last_month
    last_run_of_month = {(day.year, day.month): day for day in days}
    period_of = dict.fromkeys(days, _NO_PERIOD)
    for day in last_run_of_month.values():
        if _is_late_in_month(day, within_days):
            period_of[day] = _longest_period_ending_in(day.month, year_ends_in)

    def stands_out(day: date, neighbour: date) -> bool:
        is_near = _months_between(day, neighbour) <= min(period_of[day], _QUARTER)
        return is_near and period_of[neighbour] < period_of[day]

    with_neighbours = zip(days, days[1:], days[2:], strict=False)
    return [day for before, day, after in with_neighbours if stands_out(day, before) and stands_out(day, after)]


def limit_trends(runs: Sequence[Results], ends: Sequence[date], method: OverTime) -> list[LimitTrend]:
    """The regulator's limits come before the Board's, and each in the order of the latest run."""
    checks_by_run = [{check.id: check for check in results.checks} for results in runs]
    limit_ids = dict.fromkeys(check.id for results in reversed(runs) for check in limits_of(results))
    trends = []
    for limit_id in sorted(limit_ids, key=lambda limit_id: limit_id.startswith("board.")):
        trend = _limit_trend(runs, [checks.get(limit_id) for checks in checks_by_run])
        trend.jumps = list(_jumps(trend, ends, method))
        trends.append(trend)
    return trends


def _is_late_in_month(day: date, within_days: int) -> bool:
    return (day + timedelta(days=within_days)).month != day.month


def _longest_period_ending_in(month: int, year_ends_in: int) -> int:
    if month == year_ends_in:
        return _YEAR
    return _QUARTER if month % _QUARTER == 0 else _MONTH


def _months_between(day: date, other: date) -> int:
    return abs(_YEAR * (day.year - other.year) + day.month - other.month)


def _limit_trend(runs: Sequence[Results], checks: Sequence[Check | None]) -> LimitTrend:
    """`checks` has the limit's check in each run, or None where that run did not make it."""
    latest_first = [check for check in reversed(checks) if check]
    latest = latest_first[0]
    # A check that was not evaluated may not say which way its limit binds, or in what unit.
    latest_bounded = next((check for check in latest_first if check.bound), latest)
    readings = [_reading(results, check) for results, check in zip(runs, checks, strict=True)]
    return LimitTrend(
        id=latest.id,
        title=latest.title,
        citation=latest.citation,
        kind=_KINDS.get(latest_bounded.unit, "number"),
        bound=latest_bounded.bound,
        readings=readings,
        breaches=[reading.as_of for reading in readings if reading.status == "breach"],
    )


def _reading(results: Results, check: Check | None) -> Reading:
    if check is None:
        return Reading(as_of=results.as_of)
    limit = float(check.limit) if isinstance(check.limit, int) else check.limit
    figure = dict(figure_of(results, check))
    return Reading(
        as_of=results.as_of,
        status=check.status,
        limit=limit,
        headroom=check.headroom,
        nothing_to_test=check.nothing_to_test,
        **figure,
    )


def _jumps(trend: LimitTrend, ends: Sequence[date], method: OverTime) -> Iterator[Jump]:
    for index, reading in enumerate(trend.readings):
        if reading.as_of in ends and (jump := _jump_at(trend, index, method)):
            yield jump


def _jump_at(trend: LimitTrend, index: int, method: OverTime) -> Jump | None:
    """Tries the readings nearest to the period's end first."""
    at_end = trend.readings[index]
    earlier = _readings_to_start_from(trend.readings, index, method.within_days)
    later = _readings_to_return_by(trend.readings, index, method.within_days)
    for steps_back, before in enumerate(earlier):
        for after in later:
            jump = _jump(trend, before, at_end, after, method)
            if not jump:
                continue
            # Each day in between must stand out as the last does, or a slow drift would add up to a jump.
            in_between = [_jump(trend, before, reading, after, method) for reading in earlier[:steps_back]]
            if all(other and other.flatters == jump.flatters for other in in_between):
                return jump
    return None


def _readings_to_start_from(readings: Sequence[Reading], index: int, within_days: int) -> list[Reading]:
    """Latest first. A move may begin on any of the month's last days, so they go back to the first before those."""
    month_start = readings[index].as_of.replace(day=1)
    earlier = [readings[index - 1]]
    for reading in reversed(readings[: index - 1]):
        if _is_late_in_month(earlier[-1].as_of, within_days) and reading.as_of >= month_start:
            earlier.append(reading)
    return earlier


def _readings_to_return_by(readings: Sequence[Reading], index: int, within_days: int) -> list[Reading]:
    """Earliest first. A move need not be undone over a weekend, so they go on to the first working day."""
    period_end = readings[index].as_of
    later = [readings[index + 1]]
    for reading in readings[index + 2 :]:
        if later[-1].as_of.weekday() >= _SATURDAY and (reading.as_of - period_end).days <= within_days:
            later.append(reading)
    return later


def _jump(trend: LimitTrend, before: Reading, on: Reading, after: Reading, method: OverTime) -> Jump | None:
    """A jump, if `on` is far enough from `before`, and `after` has come far enough back."""
    least_move = _least_move(before, on, method)
    upwards = (True, _surely_above(on, before), _surely_above(on, after))
    downwards = (False, _surely_above(before, on), _surely_above(after, on))
    for rises, move, move_back in (upwards, downwards):
        if move > 0 and move >= least_move and 100 * move_back >= method.reversal_pct * move:
            flatters = rises == (trend.bound == "at_least")
            return Jump(before=before.as_of, on=on.as_of, after=after.as_of, flatters=flatters)
    return None


def _least_move(before: Reading, on: Reading, method: OverTime) -> float:
    """A share of the limit, or of the earlier figure if the limit is nil. Any move that turns the verdict counts."""
    if before.status != on.status and before.status in _VERDICTS_REACHED and on.status in _VERDICTS_REACHED:
        return 0
    return abs(float(on.limit or before.low or 0)) * method.jump_pct / 100


def _surely_above(reading: Reading, other: Reading) -> float:
    """By how much it is sure to be higher. Ranges that overlap show no move."""
    if reading.low is None or other.high is None:
        return 0
    return max(float(reading.low) - float(other.high), 0)
