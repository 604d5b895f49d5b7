"""Each limit's readings, its breaches, and its jumps at a period's end."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from itertools import product

from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.history import OverTime
from almcheck.model.results.reviews import Jump, LimitTrend, Reading
from almcheck.model.results.worksheets import Kind
from almcheck.report.limits import figure_of, limits_of
from almcheck.rulebook.financial_year import shipped_financial_year

_KINDS: dict[str, Kind] = {"percent": "per_cent", "rupees": "money", "rows": "count", "days": "count"}
_SATURDAY = 5


def period_ends(days: Sequence[date], within_days: int, year_ends_in: int | None = None) -> list[date]:
    """The ends of a month, quarter or financial year whose neighbours end no such period, and lie within one of it.

    A month ends with its last run, if that is in its last days: the very last may be a holiday.
    """
    year_ends_in = year_ends_in or shipped_financial_year().last_month
    last = {(day.year, day.month): day for day in days}

    def months(day: date) -> int:
        if day != last[day.year, day.month] or not _is_late(day, within_days):
            return 0
        return 12 if day.month == year_ends_in else 1 if day.month % 3 else 3

    def is_near(one: date, other: date, period: int) -> bool:
        return abs(12 * (one.year - other.year) + one.month - other.month) <= min(period, 3)

    return [
        day
        for before, day, after in zip(days, days[1:], days[2:], strict=False)
        if all(months(other) < months(day) and is_near(day, other, months(day)) for other in (before, after))
    ]


def _is_late(day: date, within_days: int) -> bool:
    return (day + timedelta(days=within_days)).month != day.month


def limit_trends(runs: Sequence[Results], ends: Sequence[date], method: OverTime) -> list[LimitTrend]:
    """The regulator's first, in the order of the latest run."""
    checks = [{one.id: one for one in results.checks} for results in runs]
    names = dict.fromkeys(one.id for results in reversed(runs) for one in limits_of(results))
    found = []
    for name in sorted(names, key=lambda name: name.startswith("board.")):
        own = [one[name] for one in reversed(checks) if name in one]
        like = next((one for one in own if one.bound), own[0])
        readings = [_reading(results, one.get(name)) for results, one in zip(runs, checks, strict=True)]
        trend = LimitTrend(
            id=name,
            title=own[0].title,
            citation=own[0].citation,
            kind=_KINDS.get(like.unit, "number"),
            bound=like.bound,
            readings=readings,
            breaches=[one.as_of for one in readings if one.status == "breach"],
        )
        trend.jumps = list(_jumps(trend, ends, method))
        found.append(trend)
    return found


def _reading(results: Results, check: Check | None) -> Reading:
    if check is None:
        return Reading(as_of=results.as_of)
    limit = float(check.limit) if isinstance(check.limit, int) else check.limit
    figure = dict(figure_of(results, check))
    return Reading(as_of=results.as_of, status=check.status, limit=limit, headroom=check.headroom, **figure)


def _jumps(trend: LimitTrend, ends: Sequence[date], method: OverTime) -> Iterator[Jump]:
    """A move may begin on any of the period's last days, and need not be undone over the weekend that follows."""
    readings, within = trend.readings, method.within_days
    for at, on in enumerate(readings):
        if on.as_of not in ends:
            continue
        earlier, later = [readings[at - 1]], [readings[at + 1]]
        for one in reversed(readings[: at - 1]):
            if _is_late(earlier[-1].as_of, within) and one.as_of >= on.as_of.replace(day=1):
                earlier.append(one)
        for one in readings[at + 2 :]:
            if later[-1].as_of.weekday() >= _SATURDAY and (one.as_of - on.as_of).days <= within:
                later.append(one)
        for (first, before), after in product(enumerate(earlier), later):
            # Each day since must stand out as the last does, or a slow drift would add up to a jump.
            jump, *since = (_jump(trend, before, one, after, method) for one in (on, *earlier[:first]))
            if jump and all(one and one.flatters == jump.flatters for one in since):
                yield jump
                break


def _jump(trend: LimitTrend, before: Reading, on: Reading, after: Reading, method: OverTime) -> Jump | None:
    turned = before.status != on.status and {before.status, on.status} <= {"pass", "breach", "flag"}
    least = 0 if turned else abs(float(on.limit or before.low or 0)) * method.jump_pct / 100
    for rises in (True, False):
        there, back = (_above(on, other) if rises else _above(other, on) for other in (before, after))
        if there > 0 and there >= least and 100 * back >= method.reversal_pct * there:
            flatters = rises == (trend.bound == "at_least")
            return Jump(before=before.as_of, on=on.as_of, after=after.as_of, flatters=flatters)
    return None


def _above(one: Reading, other: Reading) -> float:
    """By how much it is sure to be higher. Ranges that overlap show no move."""
    return 0 if one.low is None or other.high is None else max(float(one.low) - float(other.high), 0)
