"""What has become of each observation of the last audit.

One that rests on checks is closed only when they all pass. One that almcheck cannot test again, such as the auditor's
own, stays open until the auditor closes it. Nobody can close one whose checks still fail.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from almcheck.audit.observations.kinds import is_a_limit, is_standing_doubt, kind_of
from almcheck.intake.observations import Entry
from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.audit import Observation, RecordedObservation
from almcheck.model.results.base import Check


class Standing(NamedTuple):
    status: Literal["open", "closed"]
    says: str


def standing_of(earlier: RecordedObservation, entry: Entry | None, results: Results, *, is_raised: bool) -> Standing:
    """`is_raised` says that this run or its vouching has raised an observation with its id."""
    checks = [check for check in results.checks if check.id in earlier.checks]
    statuses = {check.status for check in checks}
    if statuses & {"breach", "flag"} or (is_raised and "not_evaluated" not in statuses):
        return Standing("open", Message("It is found again on this date."))
    if "not_evaluated" in statuses:
        return Standing("open", Message("It could not be tested on this date."))
    if entry and entry.closed:
        return Standing("closed", sentences(Message("Closed by the auditor."), entry.closed))
    if not earlier.checks:
        return Standing("open", Message("The auditor has not closed it."))
    if {check.id for check in checks if _was_tested(check)} != set(earlier.checks):
        return Standing(
            "open", Message("Not all of its tests were made on this date, and the auditor has not closed it.")
        )
    if _is_in_doubt(checks, results):
        return Standing(
            "open", Message("Its tests pass, but that cannot be relied on while the data is in grave doubt.")
        )
    return Standing("closed", Message("Its tests pass on this date."))


def _was_tested(passed: Check) -> bool:
    """A limit is met once nothing is left that it limits. Any other check may only have lost its input."""
    return not passed.nothing_to_test or is_a_limit(passed)


def _is_in_doubt(passed: Sequence[Check], results: Results) -> bool:
    """A doubt about the data says nothing of the policy, or of another doubt that has gone."""
    rests_on_data = any(kind_of(check) not in ("data", "policy", "rulebook") for check in passed)
    return rests_on_data and any(map(is_standing_doubt, results.checks))


def carried_on_by(earlier: RecordedObservation, observations: Sequence[Observation]) -> Observation | None:
    """The one with its id, or else the first that has one of its checks."""
    same_id = [observation for observation in observations if observation.id == earlier.id]
    same_checks = [observation for observation in observations if set(observation.checks) & set(earlier.checks)]
    return next(iter(same_id + same_checks), None)
