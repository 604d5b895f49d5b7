"""Early warnings: amber levels that the policy sets beside its limits."""

from typing import Literal

from almcheck.model.results.base import Record, Words


class EarlyWarning(Record):
    """One amber level, and where the lender stands against it. Figures have the sign and unit of the limit's check."""

    # The id of the check on this level.
    id: str
    # The id of the limit that it stands beside. None if there is no limit on the figure.
    beside: str | None
    title: Words
    unit: Literal["percent", "rupees", "days", "rows", "none"]
    value: float | None
    level: float
    limit: float | None
    # Red is past the limit itself.
    state: Literal["green", "amber", "red", "not_evaluated"]
