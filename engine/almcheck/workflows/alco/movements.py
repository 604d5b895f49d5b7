"""Turns the limits of each stage into steps that add up to the change since the last period."""

from collections.abc import Collection, Iterator, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import get_args

from almcheck.model.messages import Message, RulebookWords, sentences
from almcheck.model.results import Results
from almcheck.model.results.alco import LimitMovement, Reason, Step
from almcheck.model.results.base import LIMITS, Check
from almcheck.model.wording import listed
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.alco.stages import Stages

# What leads from each book to the next. The last step arrives at this period's own book.
_IN_THE_ORDER_APPLIED: tuple[Reason, ...] = ("assumptions", "other", "ageing", "run_off", "new_business")


def limit_movements(last: Results, now: Results, stages: Stages) -> Iterator[LimitMovement]:
    """For every limit that both periods have, unless neither has a figure for it."""
    between = [stages.limits.get(reason, []) for reason in _IN_THE_ORDER_APPLIED[:-1]]
    books = [{check.id: check for check in checks} for checks in (last.checks, *between, now.checks)]
    for limit in now.checks:
        if limit.subject not in LIMITS or limit.id not in books[0]:
            continue
        if any(check.value is not None or check.headroom is not None for check in (limit, books[0][limit.id])):
            yield LimitMovement(id=limit.id, steps=_steps([book.get(limit.id) for book in books]))


def _steps(checks: Sequence[Check | None]) -> list[Step]:
    values = _changes([Decimal(str(check.value)) if check and check.value is not None else None for check in checks])
    headrooms = _changes([check.headroom if check else None for check in checks])
    steps = []
    for reason in get_args(Reason):
        change = values[reason]
        as_float = None if change is None else float(change)
        steps.append(Step(reason=reason, change=as_float, headroom_change=headrooms[reason]))
    return steps


def _changes(figures: Sequence[Decimal | None]) -> dict[Reason, Decimal | None]:
    """Where a book in between has no figure, the steps on either side of it cannot be told apart, and are `other`."""
    changes = {
        reason: None if before is None or after is None else after - before
        for reason, (before, after) in zip(_IN_THE_ORDER_APPLIED, pairwise(figures), strict=True)
    }
    if figures[0] is not None and figures[-1] is not None:
        explained = sum(change for reason, change in changes.items() if change and reason != "other")
        changes["other"] = figures[-1] - figures[0] - explained
    return changes


def has_other_causes(movement: LimitMovement) -> bool:
    """Whether its `other` is more than the sum of steps that could not be told apart."""
    (other,) = [step for step in movement.steps if step.reason == "other"]
    in_figure = other.change and all(step.change is not None for step in movement.steps)
    in_headroom = other.headroom_change and all(step.headroom_change is not None for step in movement.steps)
    return bool(in_figure or in_headroom)


def notes_on(stages: Stages, rulebook: Rulebook) -> Iterator[str]:
    """What a reader must know before trusting the split between run-off and new business."""

    def labels(heads: Collection[str]) -> str:
        return listed(RulebookWords(head.label) for head in rulebook.heads if head.id in heads)

    causes = []
    if stages.without_ids:
        causes.append(Message("Rows have no account number under {heads}.", heads=labels(stages.without_ids)))
    if stages.serially_numbered:
        heads = labels(stages.serially_numbered)
        causes.append(Message("The account numbers only count the rows under {heads}.", heads=heads))
    if stages.renumbered:
        heads = labels(stages.renumbered)
        causes.append(Message("Most of the last period's account numbers are gone under {heads}.", heads=heads))
    if causes:
        method = Message(
            "Such rows were compared by their total for each date of maturity. So their run-off and new business are "
            "net of each other, and a changed maturity counts as both."
        )
        yield sentences(*causes, method)
    if stages.refusals:
        finding = Message(
            "The movements could not be split. The accounts that both periods have could not be tested by themselves, "
            "for this reason."
        )
        yield sentences(finding, stages.refusals[0].faults[0].text)
