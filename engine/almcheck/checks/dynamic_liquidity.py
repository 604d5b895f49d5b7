"""Whether the lender's own projections leave it short of cash."""

from almcheck.checks.verdicts import Question
from almcheck.model.results.base import Check
from almcheck.model.results.returns import DynamicLiquidity
from almcheck.model.wording import in_rupees, long_date


def outlook_check(statement: DynamicLiquidity) -> Check:
    """The texts set no limit on this statement, so a shortfall is only flagged."""
    question = Question("dynamic_liquidity", "Cash after projected business", statement.citation)
    lowest = min(statement.buckets, key=lambda bucket: statement.cumulative_gap[bucket.id])
    assert lowest.ends is not None
    cash, day = statement.cumulative_gap[lowest.id], long_date(lowest.ends)
    short = f"cash is {in_rupees(-cash)} short by {day}"
    said = short if cash < 0 else f"no bucket ends short of cash. The least is {in_rupees(cash)}, on {day}"
    message = f"With the projected business, {said}."
    return question.answer("flag" if cash < 0 else "pass", message, value=cash, unit="rupees")
