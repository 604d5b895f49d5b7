"""What page one says of the change since the last period."""

from collections.abc import Iterator

from almcheck.model.messages import Message, Plural, lower_first
from almcheck.model.results.base import Check
from almcheck.model.results.survival import BASE
from almcheck.report.alco.parts.movements import REASONS
from almcheck.report.alco.standing import Standing, slack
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
    steps = next((movement.steps for movement in standing.meeting.movements if movement.id == breach.id), [])
    towards_the_limit = -1 if breach.bound == "at_least" else 1
    harm = {step.reason: towards_the_limit * step.change for step in steps if step.change is not None}
    is_worse = slack(breach, breach.value) < slack(breach, before.value)
    if is_worse and harm and len(harm) == len(steps):
        reason = max(harm, key=lambda reason: harm[reason])
        if reason != "other":
            yield Message("The largest cause is {reason}.", reason=lower_first(REASONS[reason]))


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
    if gone := sum(now is None for _, now in pairs):
        yield Plural("{count} limit is no longer tested.", "{count} limits are no longer tested.", gone)
    if standing.meeting.changed_assumptions:
        yield Message("Assumptions have changed.")


def _is_looser(before: Check, now: Check) -> bool:
    """Of a limit in rupees nothing is said, because it may follow the size of the book."""
    if before.limit is None or now.limit is None or now.unit == "rupees":
        return False
    return now.limit < before.limit if now.bound == "at_least" else now.limit > before.limit
