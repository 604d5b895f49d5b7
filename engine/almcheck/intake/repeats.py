"""Finds ids that occur more than once in a book, holding eight bytes for each row."""

from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.batch import Batch
from almcheck.intake.doubts import NAMED, Doubt, first_few
from almcheck.intake.formats.opening import reading
from almcheck.intake.formats.table import Block
from almcheck.intake.rows.selection import RowSelector
from almcheck.intake.sources import SourceFiles
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.model.results.base import Account
from almcheck.model.wording import counted

Hashes = NDArray[np.uint64]
_SORTED_AT_ONCE = 6_000_000


class SecondLook:
    """Reads chosen batches once more. They are asked for in order, so no file is gone through twice."""

    def __init__(self, batch_rows: int | None) -> None:
        self._batch_rows = batch_rows
        self._open: tuple[SourceFiles, RowSelector, Iterator[Block]] | None = None

    def batch(self, files: SourceFiles, name: str, first: int) -> Batch:
        with reading(files.paths[name], name):
            if not self._open or self._open[0] is not files or self._open[1].parser.file != name:
                sifter = files.sifter(name)
                layout = sifter.parser.layout
                self._open = files, sifter, layout.table.blocks(layout.start, self._batch_rows)
            _, sifter, blocks = self._open
            for block in blocks:
                if block.first == first:
                    return sifter.select(block, Faults())[0]
        raise Refusal(Fault(name, "this file changed while it was being read", "Run the check again."))


class Repeats:
    def __init__(self) -> None:
        self._batches: list[tuple[Hashes, Callable[[], Batch]]] = []

    def add(self, found: Hashes, again: Callable[[], Batch]) -> None:
        """`again` reads the batch once more. Only those that hold the first few repeats are."""
        self._batches.append((found, again))

    def doubt(self) -> Doubt | None:
        repeated, extra_rows = self._repeated()
        if not len(repeated):
            return None
        rows: dict[int, list[Account]] = {code: [] for code in self._first(repeated)}
        for found, again in self._batches:
            wanted = np.array([code for code, seen in rows.items() if len(seen) < 2], np.uint64)
            if not len(wanted):
                break
            if np.isin(found, wanted).any():
                batch = again()
                for code in wanted:
                    rows[int(code)] += batch.sample(np.flatnonzero(found == code)[: 2 - len(rows[int(code)])]).accounts
        # Two ids may share a hash, about once in 300,000 books of ten million rows.
        pairs = [pair for pair in rows.values() if pair[0].id == pair[1].id]
        if not pairs:
            return None
        named = [two.model_copy(update={"note": f"also in {one.file}, row {one.row}"}) for one, two in pairs]
        message = (
            f"{counted(len(repeated), 'id')} {'is' if len(repeated) == 1 else 'are'} repeated, in "
            f"{counted(extra_rows, 'further row')}: {first_few([account.id for account in named], len(repeated))}. "
            "Every row was counted."
        )
        return Doubt("repeated_ids", message, extra_rows, named)

    def _repeated(self) -> tuple[Hashes, int]:
        """A large book is sorted a share at a time, so that there is never a second copy of it all."""
        shares = 2 ** (sum(len(found) for found, _ in self._batches) // _SORTED_AT_ONCE).bit_length()
        repeated = [np.zeros(0, np.uint64)]
        for share in range(shares if self._batches else 0):
            masks = [found & np.uint64(shares - 1) == share for found, _ in self._batches]
            every, end = np.empty(sum(map(np.count_nonzero, masks)), np.uint64), 0
            for (found, _), mask in zip(self._batches, masks, strict=True):
                part = found.compress(mask)
                every[end : (end := end + len(part))] = part
            every.sort()
            every = every[np.searchsorted(every, np.uint64(1)) :]
            repeated.append(every[1:][every[1:] == every[:-1]])
        extra = np.sort(np.concatenate(repeated))
        return extra[np.append(True, extra[1:] != extra[:-1])] if len(extra) else extra, len(extra)

    def _first(self, repeated: Hashes) -> list[int]:
        first: dict[int, None] = {}
        for found, _ in self._batches:
            hits = found[repeated[np.searchsorted(repeated, found) % len(repeated)] == found]
            for code in hits.tolist():
                first[code] = None
                if len(first) == min(NAMED, len(repeated)):
                    return list(first)
        return list(first)
