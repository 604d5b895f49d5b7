"""What the figures would be under other assumptions, such as a stress. None of it changes a verdict."""

from almcheck.model.results.base import Money, Record, Status, Words
from almcheck.model.results.statements import Ladder


class Shift(Record):
    """A limit as it stands, and as it would be under other assumptions."""

    # The id of its check.
    id: str
    title: Words
    status: Status
    value: float | None
    would_be: Status
    would_be_value: float | None
    would_be_headroom: Money | None


class RateEffect(Record):
    """What a change in rates does to earnings and equity. A loss is negative. What cannot be worked out is null."""

    earnings_change: Money | None = None
    # Per cent of net interest income.
    earnings_change_pct: float | None = None
    equity_change: Money | None = None
    # Per cent of net worth.
    equity_change_pct: float | None = None


class StressResult(RateEffect):
    """The outcome of one stress scenario, from the rulebook or from the Board's policy."""

    id: str
    title: Words
    citation: Words
    says: Words | None = None
    # The change in rates, in basis points: one for all buckets, or one for each by its id.
    shock_bp: int | dict[str, int] | None = None
    # By statement, what changed bucket: principal, and any interest that moves with it.
    moved: dict[str, Money] = {}
    # The limits whose figure or verdict it changes.
    limits: list[Shift] = []


class BookResult(Record):
    """The rate risk of the banking book, of the trading book, or of the two together."""

    # `banking`, `trading` or `together`.
    book: str
    rate_sensitive_assets: Money
    rate_sensitive_liabilities: Money
    gap: Ladder
    # By rise in basis points.
    effects: dict[str, RateEffect]


class Challenge(Record):
    """The stresses, the effect of the policy's overrides, and the rate risk of each book."""

    stresses: list[StressResult] = []
    # The heads that the lender slots in its own way, in place of the regulator's.
    overridden_heads: list[str] = []
    # The limits whose figures move when the regulator's slotting replaces the lender's.
    without_overrides: list[Shift] = []
    # Empty unless there is a trading book.
    books: list[BookResult] = []
    books_citation: Words | None = None
