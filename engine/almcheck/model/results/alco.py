"""The paper for a meeting of the asset-liability committee (ALCO)."""

from typing import Literal

from almcheck.model.results import Results
from almcheck.model.results.base import Money, Record, Words

# In the order in which they are shown. `other` is for what cannot be told apart.
Reason = Literal["assumptions", "ageing", "run_off", "new_business", "other"]


class Step(Record):
    """How far one reason moved a limit."""

    reason: Reason
    # In the unit of the limit's check. None if the limit has no figure before the step or after it.
    change: float | None
    headroom_change: Money | None


class LimitMovement(Record):
    """Why a limit stands where it does. The steps add up to the change since the last period."""

    # The id of its check.
    id: str
    steps: list[Step]


class Meeting(Record):
    """All that the paper says."""

    results: Results
    last: Results | None = None
    # Empty unless the last period's accounts were given.
    movements: list[LimitMovement] = []
    # What differs in the rulebook, the policy or the company's own assumptions.
    changed_assumptions: list[Words] = []
    # What a reader must know of the comparison, such as why a movement could not be split.
    notes: list[Words] = []
