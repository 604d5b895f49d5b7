"""Takes the steps of a scenario in order."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeVar

from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.measures.stresses import effects
from almcheck.measures.stresses.draft import Draft
from almcheck.measures.stresses.harshest import Treatments, apply_harshest
from almcheck.measures.stresses.moves import make_moves
from almcheck.measures.stresses.recalls import Recalling, set_apart, who_recalls
from almcheck.measures.stresses.rollover import end_rollover
from almcheck.measures.stresses.sales import sell
from almcheck.rulebook.stresses import Scenario

T = TypeVar("T")


class Stressed(NamedTuple):
    """The sums of a book under a scenario. What a bank holds back for reinvestment is still to be worked out again."""

    # At the worst and at the best that is possible. They are the same tally unless something is `missing`.
    worst: Tally
    best: Tally
    missing: list[str]
    # By statement, the paise that changed bucket in `worst`.
    paise_moved: Counter[str]
    # What it did in `worst`, in sentences.
    effects: Sequence[str] = ()
    # The cells from which any amount more may go out than even `worst` shows: commitments whose whole is not given.
    unbounded: Sequence[LadderCell] = ()


def under(context: RunContext, tally: Tally, scenario: Scenario) -> Stressed:
    """A scenario that has parts or recalls must be one of `context.scenarios`: the book was read with those in mind."""
    parts = scenario.parts
    besides = [*effects.of_plan_cuts(context, scenario), *effects.of_rates(scenario)]
    if not (scenario.afterwards or any(part.conditions for part in parts)):
        return Stressed(tally, tally, [], Counter(), besides)
    recalls = _each_once(recall for part in parts for recall in part.recalls)
    assert {recall.selection for recall in recalls} <= {recall.selection for recall in context.recalls}
    ends = [who_recalls(tally.lenders, number, recall) for number, recall in enumerate(recalls)]

    worst = _applied(context, tally, scenario, [end.worst for end in ends], at_worst=True)
    missing = _each_once([*(name for end in ends for name in end.missing), *worst.missing])
    best = _applied(context, tally, scenario, [end.best for end in ends], at_worst=False) if missing else worst
    said = [*(worst.effects or [effects.NOTHING_FOUND]), *besides]
    return Stressed(worst.tally, best.tally, missing, worst.paise_moved, said, worst.unbounded)


def _applied(
    context: RunContext, tally: Tally, scenario: Scenario, recalls: list[Recalling], *, at_worst: bool
) -> Draft:
    parts = scenario.parts
    draft = Draft(context, tally)
    set_apart(draft, recalls)
    if not_renewed := [rows for part in parts for rows in part.no_rollover]:
        end_rollover(draft, not_renewed, at_worst=at_worst)
    moves = _each_once(part.moves for part in parts if part.moves)
    withdrawn = _each_once(withdrawal for part in parts for withdrawal in part.withdrawn)
    if len(moves) == 1 and not (withdrawn or recalls or any(move.of_whole for move in moves[0])):
        make_moves(draft, moves[0])
    else:
        apply_harshest(draft, Treatments(moves, withdrawn, recalls))
    if sales := [sale for part in parts for sale in part.sales]:
        sell(draft, sales, at_worst=at_worst)
    make_moves(draft, scenario.afterwards)
    return draft


def _each_once(items: Iterable[T]) -> list[T]:
    found: list[T] = []
    for item in items:
        if item not in found:
            found.append(item)
    return found
