"""Finds the rows of a book that have an id, for `position` to explain. If none has, it finds the nearest ids."""

import difflib
from collections.abc import Collection, Iterable, Sequence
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
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import listed

ROWS_EXPLAINED = 10
HOW_TO_NAME_A_ROW = Message("Give an id as the file spells it, or file:row.")
_MOST_DIGITS_IN_A_ROW_NUMBER = 11
# For the suggestions: how many are made, and how alike they must be, from 0 to 1.
_IDS_SUGGESTED = 3
_LEAST_LIKENESS = 0.5
# These two keep the search for suggestions quick.
_TRIED_IN_A_BATCH = 200
_LONGEST_ID = 40


@dataclass(frozen=True)
class Position:
    """One row of the book. `at` is its place in its batch. Each slice comes with the row's own paise in it."""

    batch: Batch
    at: int
    facts: Facts
    slices: list[tuple[Slice, int]]

    @property
    def id(self) -> str:
        return self.batch.ids_at(np.array([self.at]))[0]

    def paise(self, column: str) -> int:
        """Its cell in a column of money."""
        return int(self.batch.money[column][self.at])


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

    def gather(of_batch: tuple[list[Position], int]) -> None:
        positions, count = of_batch
        found.extend(positions[: ROWS_EXPLAINED - len(found)])
        counts.append(count)

    tally = read_positions(book, context, watch, gather)
    book.faults.refuse_if_any()
    if not found:
        near = _nearest_ids(reopened(book), context, wanted)
        remedy = Message("Did you mean {word}?", word=listed(near, "or")) if near else HOW_TO_NAME_A_ROW
        raise Refusal(Fault("--position", Message("is not the id of any row that was counted"), remedy, value=wanted))
    return found, sum(counts), tally


def rows_named(batch: Batch, wanted: str) -> list[int]:
    """The places in a batch of the rows that have this id, or that stand at this `file:row`."""
    named = np.zeros(len(batch), np.bool_)
    file, _, row = wanted.replace("\\", "/").rpartition(":")
    if file == batch.file and row.isdecimal() and len(row) <= _MOST_DIGITS_IN_A_ROW_NUMBER:
        named |= batch.rows == int(row)
    if batch.ids is not None:
        has_the_id = pc.equal(batch.ids.cast(pa.string()), wanted)
        named[pc.indices_nonzero(has_the_id).to_pylist()] = True
    return np.flatnonzero(named).tolist()


def _position(context: RunContext, batch: Batch, at: int, slices: Sequence[Slice]) -> Position:
    own = [(part, int(part.amounts[part.at == at].sum())) for part in slices if at in part.at]
    # An undrawn part has the facts of a commitment, and not the row's own.
    drawn = [part for part, _ in own if part.cell.facts["head"] == batch.cell("head", at)]
    if drawn:
        facts = drawn[0].cell.facts
    else:
        facts, _ = next(context.classifier.groups(batch.take(np.array([at])), {}))
    return Position(batch, at, facts, [(part, paise) for part, paise in own if paise])


def _nearest_ids(book: Book, context: RunContext, wanted: str) -> list[str]:
    """Comparing every id would be slow. So each batch offers those that share the longest start, or end, with it."""
    wanted = wanted.lower()[:_LONGEST_ID]
    starts = [wanted[:length] for length in range(len(wanted), 0, -1)]
    ends = [wanted[skipped:] for skipped in range(len(wanted))]
    # The best so far, each under its spelling in lower case.
    nearest: dict[str, str] = {}

    def watch(batch: Batch, _: Sequence[Slice]) -> list[str]:
        if batch.ids is None:
            return []
        ids = batch.ids.cast(pa.string())
        lowered = pc.utf8_lower(ids)
        return _ids_containing(ids, lowered, starts) + _ids_containing(ids, lowered, ends)

    def gather(offered: list[str]) -> None:
        candidates = nearest | {name.lower(): name for name in offered}
        nearest.clear()
        for name in difflib.get_close_matches(wanted, candidates, _IDS_SUGGESTED, _LEAST_LIKENESS):
            nearest[name] = candidates[name]

    read_positions(book, context, watch, gather)
    return list(nearest.values())


def _ids_containing(ids: pa.Array, lowered: pa.Array, fragments: Iterable[str]) -> list[str]:
    """The ids that contain the first of the fragments that any id contains."""
    for fragment in fragments:
        matching = ids.filter(pc.match_substring(lowered, fragment))
        if len(matching):
            return list(matching[:_TRIED_IN_A_BATCH].to_pylist())
    return []
