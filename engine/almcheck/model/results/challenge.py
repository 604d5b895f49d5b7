"""What the figures would be under other assumptions, such as a stress. None of it changes a verdict."""

from typing import Literal

from almcheck.model.results.base import Money, Record, Status, Verdict, Words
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
    # As `Check.nothing_to_test`: as it stands, and as it would be.
    nothing_to_test: bool = False
    would_test_nothing: bool = False

    @property
    def verdict(self) -> Verdict:
        return "nothing_to_test" if self.status == "pass" and self.nothing_to_test else self.status

    @property
    def would_be_verdict(self) -> Verdict:
        return "nothing_to_test" if self.would_be == "pass" and self.would_test_nothing else self.would_be


class RateEffect(Record):
    """What a change in rates does to earnings and equity. A loss is negative. What cannot be worked out is null."""

    earnings_change: Money | None = None
    # Per cent of net interest income.
    earnings_change_pct: float | None = None
    equity_change: Money | None = None
    # Per cent of net worth.
    equity_change_pct: float | None = None


class StressedLadder(Record):
    """The totals of a statement under a scenario. In the rate statement, inflows are assets."""

    inflows: Ladder
    outflows: Ladder
    gap: Ladder
    cumulative_gap: Ladder


class StressResult(RateEffect):
    """The outcome of one stress scenario, from the rulebook or from the Board's policy."""

    id: str
    title: Words
    citation: Words
    says: Words | None = None
    # Where its sizes come from: the regulator's text, the rulebook's assumption, or the lender's policy.
    basis: Literal["text", "assumption", "policy"] | None = None
    # The change in rates, in basis points: one for all buckets, or one for each by its id.
    shock_bp: int | dict[str, int] | None = None
    # By statement, what changed bucket: principal, and any interest that moves with it.
    moved: dict[str, Money] = {}
    # The limits whose figure or verdict it changes.
    limits: list[Shift] = []
    # Every limit, whether it changes or not.
    every_limit: list[Shift] = []
    # By statement, for those in which it moves something.
    ladders: dict[str, StressedLadder] = {}
    # What it did to this book, one sentence for each of its parts, with the amount.
    effects: list[Words] = []
    # What is not known, so that its figures are the worst that they could be.
    missing: list[Words] = []


class BreakingPoint(Record):
    """How large one kind of stress must be to break one limit."""

    # The id of its check.
    id: str
    title: Words
    # `holds` is for a limit that the whole of the amount would not break.
    outcome: Literal["breaks", "already_broken", "holds", "not_evaluated"]
    # For `breaks`: the smallest per cent that does it, and what that comes to.
    share_pct: float | None = None
    amount: Money | None = None
    # For `not_evaluated`: the per cent up to which it surely holds, where something unknown decides it beyond that.
    holds_up_to_pct: float | None = None


class ReverseStress(Record):
    """One kind of stress, such as a run on deposits, and the size at which it breaks each limit."""

    id: str
    title: Words
    citation: Words
    says: Words | None = None
    # Whether the rulebook chose it, where the text that it cites names none.
    is_assumption: bool = False
    # What the shares are of.
    exposed: Money
    limits: list[BreakingPoint] = []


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
    # Only with the survival horizon.
    reverse: list[ReverseStress] = []
    # The heads that the lender slots in its own way, in place of the regulator's.
    overridden_heads: list[str] = []
    # The limits whose figures move when the regulator's slotting replaces the lender's.
    without_overrides: list[Shift] = []
    # Empty unless there is a trading book.
    books: list[BookResult] = []
    books_citation: Words | None = None
