"""What has become of each observation of the last audit.

One that rests on checks is closed only when they all pass. One that almcheck cannot test again, such as the auditor's
own, stays open until the auditor closes it. So does one that passes only because its limit was loosened, and one on a
wrong return. Nobody can close one that is raised again.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from almcheck.audit.observations.kinds import is_a_limit, is_standing_doubt, kind_of
from almcheck.audit.observations.moved_limits import loosened
from almcheck.intake.observations import Entry
from almcheck.model.messages import Message, Plural, sentences
from almcheck.model.results import Results
from almcheck.model.results.audit import Observation, RecordedObservation
from almcheck.model.results.base import Check
from almcheck.model.results.twin_limits import BOARD
from almcheck.model.wording import counted, listed, long_date

_LOOSENED = Message("It passes only because a limit was loosened.")
_UNTESTED = Message("It could not be tested on this date.")
_NOT_CLOSED = Message("The auditor has not closed it.")


class Standing(NamedTuple):
    status: Literal["open", "closed"]
    says: str


def standing_of(
    earlier: RecordedObservation, entry: Entry | None, results: Results, observations: Sequence[Observation]
) -> Standing:
    """`observations` are those that this run and its vouching have raised."""
    checks = [check for check in results.checks if check.id in earlier.checks]
    closed = (
        Standing("closed", sentences(Message("Closed by the auditor."), entry.closed))
        if entry and entry.closed
        else None
    )
    dropped = _no_longer_set(earlier, checks)
    if now := carried_on_by(earlier, observations, results):
        return Standing("open", sentences(_found_again(earlier, now, checks), dropped))
    standing = {name for observation in observations if not observation.withdrawn for name in observation.checks}
    if untested := [check for check in checks if check.id in standing]:
        too_soon = Message("It cannot be closed until it is tested.") if closed else None
        return Standing("open", sentences(_UNTESTED, untested[0].message, dropped, too_soon))
    if any(now.id == earlier.id or set(now.checks) & set(earlier.checks) for now in observations):
        says = Message(
            "The auditor has withdrawn what was raised on this date, and has not closed the earlier finding."
        )
        return closed or Standing("open", says)
    is_loosened = bool(loosened(earlier, results))
    if closed:
        return Standing("closed", sentences(closed.says, _LOOSENED if is_loosened else None, dropped))
    if is_loosened or dropped:
        return Standing("open", sentences(_LOOSENED if is_loosened else None, dropped, _NOT_CLOSED))
    return _by_its_tests(earlier, checks, results) if earlier.checks else Standing("open", _NOT_CLOSED)


def _no_longer_set(earlier: RecordedObservation, made: Sequence[Check]) -> str | None:
    """A limit of the Board's has a check for as long as the policy sets it."""
    gone = {name for name in earlier.checks if name.startswith(BOARD)} - {check.id for check in made}
    if not gone:
        return None
    return Plural(
        "The Board's policy, as now given, no longer sets {count} limit that this rests on.",
        "The Board's policy, as now given, no longer sets {count} limits that this rests on.",
        len(gone),
    )


def _found_again(earlier: RecordedObservation, now: Observation, checks: Sequence[Check]) -> str:
    statuses = {check.status for check in checks}
    if "not_evaluated" in statuses and not statuses & {"breach", "flag"}:
        return _UNTESTED
    return another_reason(earlier, now) or Message("It is found again on this date.")


def another_reason(earlier: RecordedObservation, now: Observation) -> str | None:
    """None unless the last audit traced it to accounts, and none of those is shown to lie behind it now."""
    found = earlier.found
    if not found or not found.turns_on or set(found.turns_on) & set(now.turns_on):
        return None
    then = Message(
        "For {day}, the verdict turned on {accounts}.", day=long_date(found.as_of), accounts=listed(found.turns_on)
    )
    if not now.turns_on:
        return sentences(Message("The figures do not show that the reason is the same on this date."), then)
    if set(earlier.checks) & set(now.checks):
        again = Message("The same limits are broken for another reason.")
    else:
        again = Message("Limits of the same kind are broken for another reason.")
    return sentences(again, then, Message("It now turns on {accounts}.", accounts=listed(now.turns_on)))


def _by_its_tests(earlier: RecordedObservation, passed: Sequence[Check], results: Results) -> Standing:
    if {check.id for check in passed if _was_tested(check)} != set(earlier.checks):
        says = Message("Not all of its tests were made on this date, and the auditor has not closed it.")
        return Standing("open", says)
    idle = [check for check in passed if check.nothing_to_test]
    if _is_in_doubt(passed, results):
        says = Message("None of its tests fails, but that cannot be relied on while the data is in grave doubt.")
        return Standing("open", says)
    if not earlier.found and any(kind_of(check) == "board_limit" for check in passed):
        says = Message("The last audit's record does not give the Board's limits, so they may have moved.")
        return Standing("open", sentences(says, _NOT_CLOSED))
    if earlier.was_tested and any(kind_of(check) == "filed_return" for check in passed):
        says = Message("The return for this date agrees, but that does not show that the earlier one was corrected.")
        return Standing("open", sentences(says, _NOT_CLOSED))
    if len(idle) == len(passed):
        return Standing("closed", Message("Nothing that its limits apply to is left, so they had nothing to test."))
    if idle:
        says = Message(
            "{limits} had nothing to test on this date. The rest are met.", limits=counted(len(idle), "limit")
        )
        return Standing("closed", says)
    return Standing("closed", Message("Its tests pass on this date."))


def _was_tested(passed: Check) -> bool:
    """A limit is met once nothing is left that it limits. Any other check may only have lost its input."""
    return not passed.nothing_to_test or is_a_limit(passed)


def _is_in_doubt(passed: Sequence[Check], results: Results) -> bool:
    """A doubt about the data says nothing of the policy, or of another doubt that has gone."""
    rests_on_data = any(kind_of(check) not in ("data", "policy", "rulebook") for check in passed)
    return rests_on_data and any(map(is_standing_doubt, results.checks))


def carried_on_by(
    earlier: RecordedObservation, observations: Sequence[Observation], results: Results
) -> Observation | None:
    """The one with its id, or else the first that has one of its checks. One that is withdrawn carries nothing on.

    A test that failed is not carried on by the same test where it could not be made.
    """
    checks = set(earlier.checks)
    if earlier.was_tested:
        checks -= {check.id for check in results.checks if check.status == "not_evaluated"}
    carriers = [now for now in observations if (now.id == earlier.id or checks & set(now.checks)) and not now.withdrawn]
    return min(carriers, key=lambda now: now.id != earlier.id, default=None)
