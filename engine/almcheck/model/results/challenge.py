"""What happens when the assumptions are challenged. None of it changes a verdict."""

from almcheck.model.results.base import Money, Record, Status, Words
from almcheck.model.results.statements import Ladder


class Shift(Record):
    """A limit as it stands, and as it would be."""

    id: str
    title: Words
    status: Status
    value: float | None
    would_be: Status
    would_be_value: float | None
    would_be_headroom: Money | None


class RateEffect(Record):
    """A loss is negative. What cannot be worked out is null."""

    earnings_change: Money | None = None
    earnings_change_pct: float | None = None
    equity_change: Money | None = None
    equity_change_pct: float | None = None


class StressResult(RateEffect):
    id: str
    title: Words
    citation: Words
    says: Words | None = None
    shock_bp: int | dict[str, int] | None = None
    # By statement, what changed bucket: principal, and any interest that moves with it.
    moved: dict[str, Money] = {}
    # The limits whose figures it moves.
    limits: list[Shift] = []


class BookResult(Record):
    """The banking book, the trading book, or the two together."""

    book: str
    rate_sensitive_assets: Money
    rate_sensitive_liabilities: Money
    gap: Ladder
    # By rise in basis points.
    effects: dict[str, RateEffect]


class Challenge(Record):
    stresses: list[StressResult] = []
    overridden_heads: list[str] = []
    # The limits whose figures move when the regulator's slotting replaces the lender's.
    without_overrides: list[Shift] = []
    books: list[BookResult] = []
    books_citation: Words | None = None
