"""Borrowings that do not roll over.

The statement already repays each borrowing when it is due, and raises none afresh. Only a policy's behavioural split
can assume that one is renewed. So such a split is set aside, for the rulebook's own slotting of the same rows.
"""

from collections import Counter
from itertools import accumulate

from almcheck.classify.facts import Facts, holds
from almcheck.classify.lines import missing_column
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.tally import LadderCell
from almcheck.measures.stresses import effects
from almcheck.measures.stresses.draft import Draft, stressed_cell
from almcheck.rulebook.survival import Rows


def end_rollover(draft: Draft, selections: list[Rows], *, at_worst: bool) -> None:
    held = Counter[str]()
    brought_forward = Counter[str]()
    has_a_split = False
    for ladder in draft.liquidity_ladders():
        defaults: dict[Facts, list[LadderCell]] = {}
        for cell in draft.tally.cells:
            if cell.statement == ladder.id and cell.basis == "default":
                defaults.setdefault(cell.facts, []).append(cell)
        for facts, cells in draft.cells_by_facts(ladder).items():
            if cells[0].side != "liability" or not any(holds(rows.when, facts) for rows in selections):
                continue
            split = [cell for cell in cells if cell.basis == "policy"]
            principal = sum(_principal(draft, ladder, cells))
            earlier = _set_aside(draft, ladder, split, defaults.get(facts, []), at_worst=at_worst) if split else 0
            if not ladder.is_view:
                held[facts.word("head")] += principal
                brought_forward[facts.word("head")] += earlier
                has_a_split |= bool(split)
    draft.effects += effects.of_no_rollover(draft.context, held, brought_forward, has_a_split=has_a_split)


def _set_aside(
    draft: Draft, ladder: Ladder, split: list[LadderCell], defaults: list[LadderCell], *, at_worst: bool
) -> int:
    """Returns the paise of principal that leave the bucket in which the split had them."""
    assumed = _principal(draft, ladder, split)
    due = _principal(draft, ladder, defaults)
    # The rulebook cannot slot a row that lacks its date. That date may be tomorrow, or as late as the split says.
    undated = sum(assumed) - sum(due)
    if undated:
        draft.missing.append(missing_column("maturity_date"))
        due[0 if at_worst else -1] += undated
    # Where the split is the stricter it stands, so that a scenario is never milder than the statement.
    paid_by = [max(both) for both in zip(accumulate(assumed), accumulate(due), strict=True)]
    if paid_by == list(accumulate(assumed)):
        return 0

    tally = draft.tally
    for cell in split:
        draft.take(cell, tally.cells[cell])
    for cell in defaults:
        draft.put(cell._replace(basis="policy"), tally.cells[cell], tally.by_day.get(cell))
    principal = [cell._replace(basis="policy") for cell in defaults if not cell.interest]
    if undated:
        principal.append(stressed_cell(split[0], ladder.timed[0 if at_worst else -1]))
        draft.put(principal[-1], undated)
    _bring_forward(draft, ladder, principal, paid_by)

    paid = [total - before for total, before in zip(paid_by, [0, *paid_by], strict=False)]
    earlier = sum(max(was - now, 0) for was, now in zip(assumed, paid, strict=True))
    draft.note_moved(split[0], earlier)
    return earlier


def _principal(draft: Draft, ladder: Ladder, cells: list[LadderCell]) -> list[int]:
    """For each bucket."""
    by_bucket = [0] * len(ladder.timed)
    for cell in cells:
        if not cell.interest:
            by_bucket[ladder.ids.index(cell.bucket)] += draft.tally.cells[cell]
    return by_bucket


def _bring_forward(draft: Draft, ladder: Ladder, cells: list[LadderCell], paid_by: list[int]) -> None:
    """Makes up what must have been paid by each bucket's end, from the amounts that are due next."""
    cells = sorted(set(cells), key=lambda cell: (ladder.ids.index(cell.bucket), cell.rule, cell.line, repr(cell.facts)))
    paid = 0
    for index, bucket in enumerate(ladder.timed):
        paid += sum(draft.tally.cells[cell] for cell in cells if cell.bucket == bucket)
        for cell in cells:
            paise = min(paid_by[index] - paid, draft.tally.cells[cell])
            if paise > 0 and ladder.ids.index(cell.bucket) > index:
                draft.take(cell, paise)
                draft.put(stressed_cell(cell, bucket), paise)
                paid += paise
