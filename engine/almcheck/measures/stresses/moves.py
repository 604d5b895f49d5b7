"""Moves amounts between buckets, one move after another. A later move takes its share of what an earlier one left."""

from collections import Counter
from fractions import Fraction

from almcheck.classify.facts import holds
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.measures.stresses import effects
from almcheck.measures.stresses.draft import Draft
from almcheck.rulebook.stresses import Move


def moved(context: RunContext, tally: Tally, moves: list[Move]) -> tuple[Tally, Counter[str]]:
    """The sums after some moves, and the paise that arrived in another bucket in each statement."""
    draft = Draft(context, tally)
    make_moves(draft, moves)
    return draft.tally, draft.paise_moved


def make_moves(draft: Draft, moves: list[Move]) -> None:
    """A move applies to its statement, and to every view of that statement."""
    for move in moves:
        by_head = Counter[str]()
        for ladder in draft.context.ladders.values():
            if ladder.form.id == move.statement:
                _make_move(draft, move, ladder, Counter() if ladder.is_view else by_head)
        draft.effects += effects.of_move(draft.context, move, by_head)


def _make_move(draft: Draft, move: Move, ladder: Ladder, by_head: Counter[str]) -> None:
    share = Fraction(move.share_pct) / 100
    destination = ladder.ids[ladder.index(move.to)]
    sources = {ladder.ids[index] for index in source_buckets(move, ladder)}
    cells = [
        cell
        for cell in draft.tally.cells
        if cell.statement == ladder.id
        and cell.basis != "default"
        and cell.bucket in sources
        and not (cell.interest and move.interest == "stays")
        and holds(move.when, cell.facts)
    ]
    for cell in cells:
        leaves = round(draft.tally.cells[cell] * share)
        arrives = 0 if cell.interest and move.interest == "lapses" else leaves
        draft.move(cell, destination, leaves, arrives)
        by_head[cell.facts.word("head")] += arrives


def source_buckets(move: Move, ladder: Ladder) -> list[int]:
    """The indexes of the buckets that a move takes from."""
    first = ladder.index(move.after) + 1 if move.after else 0
    end = ladder.index(move.up_to) + 1 if move.up_to else None
    return [index for index in range(len(ladder.timed))[first:end] if index != ladder.index(move.to)]
