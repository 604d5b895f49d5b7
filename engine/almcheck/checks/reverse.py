"""Reverse stress: for each limit, the smallest run on deposits or shortfall in collections that breaks it.

None of this changes a verdict.
"""

from collections.abc import Iterator, Sequence

from almcheck.checks.board import BOARD_POLICY
from almcheck.checks.reverse_trials import Trials, Tried
from almcheck.ladder.run_context import RunContext
from almcheck.measures.breaking_share import WHOLE, first_failure
from almcheck.measures.figures import Figures
from almcheck.model.messages import RulebookWords
from almcheck.model.results.base import LIMITS, Check, rupees
from almcheck.model.results.challenge import BreakingPoint, ReverseStress
from almcheck.rulebook.reverse_stresses import CitedReverseKind, ReverseKind


def reverse_stresses(context: RunContext, figures: Figures, checks: Sequence[Check]) -> list[ReverseStress]:
    """`checks` are the limits as the results show them. A kind in the policy replaces the rulebook's of the same id."""
    kinds = {kind.id: kind for kind in (*context.rulebook.reverse_stresses, *context.policy.reverse_stresses)}
    trials = {name: Trials(context, figures, kind) for name, kind in kinds.items()}
    exposed = {name: of_kind.paise_moved() for name, of_kind in trials.items()}
    return [
        _record(context, kind, exposed[name], list(_points(trials[name], checks)) if exposed[name] else [])
        for name, kind in kinds.items()
        if not (kind.in_place_of and exposed[kind.in_place_of])
    ]


def _record(context: RunContext, kind: ReverseKind, exposed: int, points: list[BreakingPoint]) -> ReverseStress:
    # One from the rulebook has a paragraph to cite. One from the policy is in the user's own words.
    cited = kind if isinstance(kind, CitedReverseKind) else None
    return ReverseStress(
        id=kind.id,
        title=RulebookWords(kind.title) if cited else kind.title,
        citation=context.rulebook.citation(cited) if cited else BOARD_POLICY,
        says=RulebookWords(cited.says) if cited else None,
        is_assumption=bool(cited and cited.basis == "assumption"),
        exposed=rupees(exposed),
        limits=points,
    )


def _points(trials: Trials, checks: Sequence[Check]) -> Iterator[BreakingPoint]:
    """In the order of the checks, and only for the limits that this kind of stress can move."""
    tried = {limit.id: limit for limit in trials.limits()}
    for check in checks:
        if check.subject in LIMITS and check.id in tried and _can_move(tried[check.id]):
            yield _point(trials, tried[check.id], check)


def _can_move(limit: Tried) -> bool:
    unstressed = limit.trying(0)
    return not all(limit.trying(share).is_like(unstressed) for share in (WHOLE, WHOLE // 2))


def _point(trials: Trials, limit: Tried, check: Check) -> BreakingPoint:
    point = BreakingPoint(id=check.id, title=check.title, outcome="not_evaluated")
    if check.status == "not_evaluated":
        return point
    if check.status != "pass":
        return point.model_copy(update={"outcome": "already_broken"})
    share = first_failure(limit.trying, limit.stretches)
    if share is None:
        return point.model_copy(update={"outcome": "holds"})
    if limit.trying(share).status == "not_evaluated":
        # The share at which a breach is certain would flatter the lender.
        return point.model_copy(update={"holds_up_to_pct": (share - 1) / 100})
    amount = rupees(trials.paise_moved(share, limit.scenario))
    return point.model_copy(update={"outcome": "breaks", "share_pct": share / 100, "amount": amount})
