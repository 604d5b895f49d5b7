"""Early warnings: amber levels that the policy sets beside its limits."""

from typing import Literal

from almcheck.model.results.base import Record, Words

# The start of the id of a check on an amber level.
WARNING = "warning."
ON_SURVIVAL = WARNING + "survival."
LevelUnit = Literal["percent", "rupees", "days", "rows", "none"]
WarningState = Literal["green", "amber", "red", "not_evaluated"]


class EarlyWarning(Record):
    """One amber level, and where the lender stands against it. Figures have the sign and unit of the limit's check."""

    # The id of the check on this level.
    id: str
    # The id of the limit that it stands beside. None if there is no limit on the figure.
    beside: str | None
    # The figure, such as "The cumulative mismatch up to 1 month".
    title: Words
    unit: LevelUnit
    value: float | None
    level: float
    # At the level's own shock or of its own base, where the limit has another.
    limit: float | None
    # Red is past the limit itself.
    state: WarningState
    # False for a level that is no tighter than its limit.
    can_warn: bool = True
