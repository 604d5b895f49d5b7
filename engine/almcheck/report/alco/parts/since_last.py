"""What page one says of the change since the last period."""

from collections.abc import Iterator

from almcheck.model.messages import Message, Plural, lower_first
from almcheck.model.results.base import Check
from almcheck.model.results.survival import BASE
from almcheck.model.wording import listed
from almcheck.report.alco.parts.movements import REASONS, steps_in_headroom
from almcheck.report.alco.standing import Standing
from almcheck.report.days import days_in_words
from almcheck.report.limits import limits_of


def history_of(standing: Standing, breach: Check) -> Iterator[str]:
    """Whether a breach is new, and what did most to cause it or deepen it."""
    before = standing.last_checks.get(breach.id)
    if not before or before.status == "not_evaluated":
        return
    if before.status == "breach":
        yield Message("It was in breach in the last period too.")
    else:
        yield Message("It is new since the last period.")
    if cause := _largest_cause(standing, breach):
        yield cause


def _largest_cause(standing: Standing, breach: Check) -> str | None:
    """By headroom, since the steps of a ratio depend on their order. None unless the limit has got worse."""
    steps = steps_in_headroom(standing, breach)
    if not steps or sum(steps.values()) >= 0:
        return None
    worst = min(steps.values())
    reasons = [reason for reason in REASONS if steps[reason] == worst]
    if "other" in reasons:
        return None
    named = listed([lower_first(REASONS[reason]) for reason in reasons])
    if len(reasons) > 1:
        return Message("By headroom, the largest causes are {reasons}, equally.", reasons=named)
    return Message("By headroom, the largest cause is {reason}.", reason=named)


def changes(standing: Standing) -> Iterator[str]:
    """A breach that went away with its limit, or under an easier one, must not pass for one that was cured."""
    last = standing.last
    if not last:
        return
    if BASE in last.survival and BASE in standing.results.survival:
        yield Message(
            "Without stress or funding, survival was {before} and is now {now}.",
            before=lower_first(days_in_words(last.survival[BASE].range)),
            now=lower_first(days_in_words(standing.results.survival[BASE].range)),
        )
    pairs = [(before, standing.checks.get(before.id)) for before in limits_of(last)]
    if met := sum(before.status == "breach" and now is not None and now.verdict == "pass" for before, now in pairs):
        yield Plural("{count} limit that was in breach is met.", "{count} limits that were in breach are met.", met)
    if loosened := sum(now is not None and _is_looser(before, now) for before, now in pairs):
        yield Plural("{count} limit was loosened.", "{count} limits were loosened.", loosened)
    levels = [(last.check(level.id), standing.checks.get(level.id)) for level in last.early_warnings]
    if eased := sum(now is None or _is_looser(before, now) for before, now in levels):
        yield Plural(
            "{count} amber level was loosened or dropped.", "{count} amber levels were loosened or dropped.", eased
        )
    if gone := len(standing.dropped_limits):
        yield Plural("{count} limit is no longer tested.", "{count} limits are no longer tested.", gone)
    if standing.meeting.changed_assumptions:
        yield Message("Assumptions have changed.")


def _is_looser(before: Check, now: Check) -> bool:
    """Of a limit in rupees nothing is said, because it may follow the size of the book."""
    if before.limit is None or now.limit is None or now.unit == "rupees":
        return False
    return now.limit < before.limit if now.bound == "at_least" else now.limit > before.limit
