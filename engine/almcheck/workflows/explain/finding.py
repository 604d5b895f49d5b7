"""Finds the rows that have an id, or the ids nearest to one that no row has."""

import difflib
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from almcheck.checks.filed.review import reopened
from almcheck.classify.facts import Facts
from almcheck.intake.batch import Batch
from almcheck.intake.book import Book
from almcheck.ladder.reading import read_positions
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.slotting import Slice
from almcheck.ladder.tally import Tally
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import listed

ROWS_EXPLAINED = 10
_NEAREST = 3
_TRIED_IN_A_BATCH = 200
_LONGEST_ID = 40


@dataclass(frozen=True)
class Position:
    """`at` is the row's place in its batch. Each slice comes with the row's own paise in it."""

    batch: Batch
    at: int
    facts: Facts
    slices: list[tuple[Slice, int]]


def find_positions(
    book: Book, context: RunContext, wanted: str, aliases: Collection[str] = ()
) -> tuple[list[Position], int, Tally]:
    """The first few rows with this id or `file:row`, how many there are, and the whole book's sums.

    `aliases` are the ids of rows that the ledger fills, and in which the account that is wanted has a part.
    """
    found: list[Position] = []
    counts: list[int] = []

    def watch(batch: Batch, slices: Sequence[Slice]) -> tuple[list[Position], int]:
        rows = [at for name in (wanted, *aliases) for at in rows_named(batch, name)]
        return [_position(context, batch, at, slices) for at in rows[:ROWS_EXPLAINED]], len(rows)

    def take(seen: tuple[list[Position], int]) -> None:
        found.extend(seen[0][: ROWS_EXPLAINED - len(found)])
        counts.append(seen[1])

    tally = read_positions(book, context, watch, take)
    book.faults.refuse_if_any()
    if not found:
        near = _nearest(reopened(book), context, wanted)
        remedy = f"Did you mean {listed(near, 'or')}?" if near else "Give an id as the file spells it, or file:row."
        raise Refusal(Fault("--position", "is not the id of any row that was counted", remedy, value=wanted))
    return found, sum(counts), tally


def rows_named(batch: Batch, wanted: str) -> list[int]:
    named = np.zeros(len(batch), np.bool_)
    file, _, row = wanted.replace("\\", "/").rpartition(":")
    if file == batch.file and row.isdecimal() and len(row) < 12:
        named |= batch.rows == int(row)
    if batch.ids is not None:
        named[pc.indices_nonzero(pc.equal(batch.ids.cast(pa.string()), wanted)).to_pylist()] = True
    return np.flatnonzero(named).tolist()


def _position(context: RunContext, batch: Batch, at: int, slices: Sequence[Slice]) -> Position:
    own = [(one, int(one.amounts[one.at == at].sum())) for one in slices if at in one.at]
    # An undrawn part has the facts of a commitment, and not the row's own.
    drawn = [one.cell.facts for one, _ in own if one.cell.facts["head"] == batch.cell("head", at)]
    facts = drawn[0] if drawn else next(context.classifier.groups(batch.take(np.array([at])), {}))[0]
    return Position(batch, at, facts, [(one, paise) for one, paise in own if paise])


def _nearest(book: Book, context: RunContext, wanted: str) -> list[str]:
    near: dict[str, str] = {}
    wanted = wanted.lower()[:_LONGEST_ID]

    def watch(batch: Batch, _: Sequence[Slice]) -> list[str]:
        """Those that share the longest start, and the longest end, with it."""
        if batch.ids is None:
            return []
        ids, tried = batch.ids.cast(pa.string()), list[str]()
        lower = pc.utf8_lower(ids)
        for parts in ([wanted[:n] for n in range(len(wanted), 0, -1)], [wanted[n:] for n in range(len(wanted))]):
            sharing = (ids.filter(pc.match_substring(lower, part)) for part in parts)
            tried += next((some[:_TRIED_IN_A_BATCH].to_pylist() for some in sharing if len(some)), [])
        return tried

    def take(tried: list[str]) -> None:
        known = near | {name.lower(): name for name in tried}
        near.clear()
        near.update({name: known[name] for name in difflib.get_close_matches(wanted, known, _NEAREST, 0.5)})

    read_positions(book, context, watch, take)
    return list(near.values())
