"""Sets each figure of the last audit beside today's, and finds those that pass only because their limit has moved."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal

from almcheck.audit.observations.kinds import kind_of
from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.audit import Figure, RecordedObservation
from almcheck.model.results.base import Check
from almcheck.model.results.twin_limits import is_twin
from almcheck.model.wording import in_rupees, long_date, per_cent

_DECIMALS_OF_A_RATIO = 4


def figures_of(checks: Iterable[Check], as_of: date) -> list[Figure]:
    """Of those that failed. A back-test is rightly mended by revising its assumption, so it has none."""
    return [
        Figure(id=check.id, as_of=as_of, value=_exact(check.value), limit=_exact(check.limit), unit=check.unit)
        for check in checks
        if check.value is not None and check.limit is not None
        if check.status in ("breach", "flag") and kind_of(check) != "backtest"
    ]


def loosened(earlier: RecordedObservation, results: Results) -> list[Figure]:
    """Those whose checks pass, and would not against the limit as it was."""
    return [then for then, now in _pairs(earlier, results) if _passes_only_by_the_move(then, now)]


def met_by_loosening(earlier: RecordedObservation, results: Results) -> dict[str, str]:
    """A sentence on each of those, by the id of its check."""
    return {
        now.id: Message(
            "“{test}” is met, at {figure}, only because it was loosened from {earlier} to {limit} after {day}.",
            test=now.title,
            figure=_shown(_exact(now.value), now.unit, then.limit),
            earlier=_shown(then.limit, then.unit),
            limit=_shown(_exact(now.limit), now.unit),
            day=long_date(then.as_of),
        )
        for then, now in _pairs(earlier, results)
        if now.value is not None and now.limit is not None and _passes_only_by_the_move(then, now)
    }


def then_and_now(earlier: RecordedObservation, results: Results) -> Iterator[str]:
    """A Board's limit that only repeated the regulator's, and still does, is not told again."""
    pairs = _pairs(earlier, results)
    for then, now in pairs:
        if _has_moved(then, now) or not any(is_twin(now, other) for _, other in pairs):
            was = Message(
                "{test}: {figure} against a limit of {limit} on {day}.",
                test=now.title,
                figure=_shown(then.value, then.unit, then.limit),
                limit=_shown(then.limit, then.unit),
                day=long_date(then.as_of),
            )
            yield sentences(was, *_today(then, now))


def _today(then: Figure, now: Check) -> Iterator[str]:
    if now.status == "not_evaluated":
        yield Message("It could not be tested on this date.")
    elif now.nothing_to_test or now.value is None or now.limit is None:
        yield Message("It has no figure on this date.")
    else:
        limit = _exact(now.limit)
        figure = _shown(_exact(now.value), now.unit, limit)
        yield Message("It is now {figure} against {limit}.", figure=figure, limit=_shown(limit, now.unit))
    if _passes_only_by_the_move(then, now):
        yield Message("The limit has moved, and the earlier one would still be broken.")
    elif _has_moved(then, now):
        yield Message("The limit has moved.")


def _pairs(earlier: RecordedObservation, results: Results) -> Sequence[tuple[Figure, Check]]:
    checks = {check.id: check for check in results.checks}
    return [(then, checks[then.id]) for then in (earlier.found.figures if earlier.found else []) if then.id in checks]


def _has_moved(then: Figure, now: Check) -> bool:
    """A regulator's limit in rupees may be worked from the books, and so moves with them."""
    follows_the_books = kind_of(now) == "limit" and now.unit == "rupees"
    return now.limit is not None and _exact(now.limit) != then.limit and not follows_the_books


def _passes_only_by_the_move(then: Figure, now: Check) -> bool:
    if now.status != "pass" or now.nothing_to_test or now.value is None or not _has_moved(then, now):
        return False
    value = _exact(now.value)
    is_a_floor = now.bound == "at_least" if now.bound else then.value < then.limit
    return value < then.limit if is_a_floor else value > then.limit


def _exact(number: float | Decimal) -> Decimal:
    return Decimal(str(number))


def _shown(number: Decimal, unit: str, beside: Decimal | None = None) -> str:
    if unit == "percent":
        return per_cent(number, beside)
    if unit == "rupees":
        return in_rupees(number)
    return f"{round(number, _DECIMALS_OF_A_RATIO).normalize():f}"
