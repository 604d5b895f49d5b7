"""The working of a limit on a worksheet's line, for a reader who has no use for the lines' ids and formulas."""

from almcheck.model.messages import Message
from almcheck.model.results.base import Check


def without_ids(check: Check) -> list[str]:
    """Each step keeps its label and its figures. Steps that an earlier release stored as plain text are left out."""
    if not check.line:
        # A limit on a filed table has the same steps, and no line of the book.
        return [_without_ids(step) if isinstance(step, Message) else step for step in check.working]
    return [_without_ids(step) for step in check.working if isinstance(step, Message)]


def _without_ids(step: Message) -> str:
    values = step.values
    if not {"label", "line", "figure"} <= values.keys():
        return step
    if "factor" in values:
        return Message(
            "{label}: {amount} × {factor} = {figure}",
            label=values["label"],
            amount=values["amount"],
            factor=values["factor"],
            figure=values["figure"],
        )
    return Message("{label}: {figure}", label=values["label"], figure=values["figure"])
