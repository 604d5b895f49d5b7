"""Finds ids that occur more than once in a book.

Only a hash of each id is kept, eight bytes for each row. If some hashes repeat, the few batches that hold the first of
them are read again, to name the ids and their rows.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.batch import Batch
from almcheck.intake.doubts import NAMED, Doubt, first_few
from almcheck.intake.formats.opening import reading
from almcheck.intake.formats.table import Block
from almcheck.intake.rows.selection import RowSelector
from almcheck.intake.sources import SourceFiles
from almcheck.model.messages import Message, Plural
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.model.results.base import Account
from almcheck.model.wording import counted

Hashes = NDArray[np.uint64]
_SORTED_AT_ONCE = 6_000_000


class _OpenFile(NamedTuple):
    files: SourceFiles
    selector: RowSelector
    # Those that have not yet been passed.
    blocks: Iterator[Block]


class SecondLook:
    """Reads chosen batches once more. They are asked for in order, so no file is gone through twice."""

    def __init__(self, batch_rows: int | None) -> None:
        self._batch_rows = batch_rows
        self._open: _OpenFile | None = None

    def batch(self, files: SourceFiles, name: str, first: int) -> Batch:
        """The batch of the block that starts at the row `first`."""
        with reading(files.paths[name], name):
            if not self._open or self._open.files is not files or self._open.selector.parser.file != name:
                selector = files.selector(name)
                layout = selector.parser.layout
                self._open = _OpenFile(files, selector, layout.table.blocks(layout.start, self._batch_rows))
            for block in self._open.blocks:
                if block.first == first:
                    batch, _ = self._open.selector.select(block, Faults())
                    return batch
        raise Refusal(
            Fault(name, Message("this file changed while it was being read"), Message("Run the check again."))
        )


class Repeats:
    """Gathers the hashes of a book's ids, batch by batch."""

    def __init__(self) -> None:
        self._batches: list[tuple[Hashes, Callable[[], Batch]]] = []

    def add(self, hashes: Hashes, read_again: Callable[[], Batch]) -> None:
        self._batches.append((hashes, read_again))

    def doubt(self) -> Doubt | None:
        """None if no id is repeated."""
        extras = self._extra_hashes()
        if not len(extras):
            return None
        repeated = extras[np.append(True, extras[1:] != extras[:-1])]

        named = []
        for first, second in self._first_two_rows(self._first_few(repeated)):
            # Two ids may share a hash, about once in 300,000 books of ten million rows.
            if first.id == second.id:
                note = Message("also in {file}, row {row}", file=first.file, row=first.row)
                named.append(second.model_copy(update={"note": note}))
        if not named:
            return None
        message = Plural(
            "{count} id is repeated, in {rows}: {ids}. Every row was counted.",
            "{count} ids are repeated, in {rows}: {ids}. Every row was counted.",
            len(repeated),
            rows=counted(len(extras), "further row"),
            ids=first_few([account.id for account in named], len(repeated)),
        )
        return Doubt("repeated_ids", message, len(extras), named)

    def _extra_hashes(self) -> Hashes:
        """A hash for each row that repeats an earlier one, sorted.

        A large book is sorted a share at a time, so that there is never a second copy of it all.
        """
        rows = sum(len(hashes) for hashes, _ in self._batches)
        shares = 2 ** (rows // _SORTED_AT_ONCE).bit_length()
        extras = []
        for share in range(shares):
            ordered = self._share(share, shares)
            ordered.sort()
            # A blank id has the hash 0, and repeats nothing.
            ordered = ordered[np.searchsorted(ordered, np.uint64(1)) :]
            extras.append(ordered[1:][ordered[1:] == ordered[:-1]])
        return np.sort(np.concatenate(extras))

    def _share(self, share: int, shares: int) -> Hashes:
        """The hashes whose lowest bits are `share`. `shares` is a power of two."""
        masks = [hashes & np.uint64(shares - 1) == share for hashes, _ in self._batches]
        gathered = np.empty(sum(map(np.count_nonzero, masks)), np.uint64)
        filled = 0
        for (hashes, _), mask in zip(self._batches, masks, strict=True):
            part = hashes.compress(mask)
            gathered[filled : filled + len(part)] = part
            filled += len(part)
        return gathered

    def _first_few(self, repeated: Hashes) -> list[int]:
        """Those of the sorted hashes `repeated` that come first in the book."""
        first: list[int] = []
        for hashes, _ in self._batches:
            is_repeated = repeated[np.searchsorted(repeated, hashes) % len(repeated)] == hashes
            for code in hashes[is_repeated].tolist():
                if code not in first:
                    first.append(code)
                if len(first) == min(NAMED, len(repeated)):
                    return first
        return first

    def _first_two_rows(self, codes: list[int]) -> list[list[Account]]:
        """For each of these hashes, the first two rows that have it."""
        rows: dict[int, list[Account]] = {code: [] for code in codes}
        for hashes, read_again in self._batches:
            wanted = np.array([code for code, seen in rows.items() if len(seen) < 2], np.uint64)
            if not len(wanted):
                break
            if np.isin(hashes, wanted).any():
                batch = read_again()
                for code in wanted:
                    seen = rows[int(code)]
                    seen += batch.sample(np.flatnonzero(hashes == code)[: 2 - len(seen)]).accounts
        return list(rows.values())
