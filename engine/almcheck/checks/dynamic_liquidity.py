"""Tests whether the lender's own projections, in the dynamic liquidity statement, leave it short of cash."""

from almcheck.checks.verdicts import Question
from almcheck.model.messages import Message
from almcheck.model.results.base import Check
from almcheck.model.results.returns import DynamicLiquidity
from almcheck.model.wording import in_rupees, long_date


def outlook_check(statement: DynamicLiquidity) -> Check:
    """The regulator sets no limit on this statement, so a shortfall is only flagged."""
    question = Question("dynamic_liquidity", Message("Cash after projected business"), statement.citation)
    lowest = min(statement.buckets, key=lambda bucket: statement.cumulative_gap[bucket.id])
    assert lowest.ends is not None
    cash = statement.cumulative_gap[lowest.id]
    values = {"amount": in_rupees(abs(cash)), "day": long_date(lowest.ends)}
    if cash < 0:
        message = Message("With the projected business, cash is {amount} short by {day}.", **values)
    else:
        message = Message(
            "With the projected business, no bucket ends short of cash. The least is {amount}, on {day}.", **values
        )
    return question.answer("flag" if cash < 0 else "pass", message, value=cash, unit="rupees")
