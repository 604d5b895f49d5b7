"""Citing a limit that the Board set."""

from almcheck.ladder.run_context import RunContext


def board_citation(context: RunContext, kind: str) -> str:
    """The policy that sets the limit, and the paragraph that asks for one, if any does."""
    approval = context.policy.approved
    policy = "Board policy" + (f", {approval.reference}" if approval and approval.reference else "")
    asked = next((limit for limit in context.rulebook.board_limits if limit.id == kind), None)
    return f"{policy}; {context.rulebook.citation(asked)}" if asked else policy
