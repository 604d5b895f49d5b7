"""Citing a limit that the Board set."""

from almcheck.ladder.terms import Terms


def board_citation(terms: Terms, kind: str) -> str:
    """The policy that sets the limit, and the paragraph that asks for one, if any does."""
    approval = terms.policy.approved
    policy = "Board policy" + (f", {approval.reference}" if approval and approval.reference else "")
    asked = next((limit for limit in terms.rulebook.board_limits if limit.id == kind), None)
    return f"{policy}; {terms.rulebook.citation(asked)}" if asked else policy
