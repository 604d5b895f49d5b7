"""Writes the citation of a limit that the Board set, for the checks on such limits."""

from almcheck.ladder.run_context import RunContext
from almcheck.model.messages import Message, joined

BOARD_POLICY = Message("Board policy")


def board_citation(context: RunContext, kind: str) -> str:
    """The policy that sets the limit, and the paragraph that asks for one, if any does."""
    approval = context.policy.approved
    policy: str = BOARD_POLICY
    if approval and approval.reference:
        policy = joined([BOARD_POLICY, approval.reference])
    asked = next((limit for limit in context.rulebook.board_limits if limit.id == kind), None)
    return joined([policy, context.rulebook.citation(asked)], "; ") if asked else policy
