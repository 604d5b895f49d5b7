"""A book's positions as their files gave them, put by so that a few can be found again without reading the files.

The rows go to a temporary file that has no name and ends with the process. Memory holds only an index of hashes.
"""

import pickle
import tempfile
import threading
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.batch import Batch
from almcheck.intake.cells.ids import hashes
from almcheck.ladder.customers import Keys, customer_keys
from almcheck.ladder.defaulters import note_borrowers
from almcheck.ladder.pools import POOL
from almcheck.ladder.recorded import Mask, among
from almcheck.ladder.tally import Tally
from almcheck.rulebook.model import Rulebook

# Finding one row loads its whole page.
_ROWS_ON_A_PAGE = 50_000
_NO_KEYS: Keys = np.zeros(0, np.uint64)


@dataclass(frozen=True, eq=False)
class Page:
    """Some consecutive rows of one file: where they are kept, and what can be found among them."""

    offset: int
    size: int
    file: str
    rows: range
    ids: Keys
    # The customers of its standard assets, and of its non-performing ones.
    borrowers: Keys
    defaulters: Keys
    heads: tuple[str, ...]
    pools: tuple[str, ...]


class KeptRows:
    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook
        self._pages: list[Page] = []
        # It stays open until `close`.
        self._file = tempfile.TemporaryFile()  # noqa: SIM115
        self._writing = threading.Lock()

    def close(self) -> None:
        self._file.close()

    def keep(self, batch: Batch) -> None:
        """Safe on any thread."""
        for start in range(0, len(batch), _ROWS_ON_A_PAGE):
            self._keep_page(batch.take(np.arange(start, min(start + _ROWS_ON_A_PAGE, len(batch)))))

    def _keep_page(self, batch: Batch) -> None:
        content = pickle.dumps(batch, pickle.HIGHEST_PROTOCOL)
        customers = Tally()
        note_borrowers(batch, self._rulebook, customers)
        with self._writing:
            offset = self._file.seek(0, 2)
            self._file.write(content)
        page = Page(
            offset=offset,
            size=len(content),
            file=batch.file,
            rows=range(int(batch.rows.min()), int(batch.rows.max()) + 1),
            ids=_NO_KEYS if batch.ids is None else hashes(batch.ids),
            borrowers=np.concatenate([_NO_KEYS, *customers.borrowers]),
            defaulters=np.concatenate([_NO_KEYS, *customers.defaulters]),
            heads=batch.labels["head"].names,
            pools=batch.labels[POOL].names if POOL in batch.labels else (),
        )
        self._pages.append(page)

    def load(self, page: Page) -> Batch:
        self._file.seek(page.offset)
        batch: Batch = pickle.loads(self._file.read(page.size))
        return batch

    def that_may_name(self, wanted: str) -> list[Page]:
        """The pages that may have a row with this id, or the row at this `file:row`."""
        (key,) = hashes(arrays.texts([wanted]))
        file, _, row = wanted.replace("\\", "/").rpartition(":")
        # No file has a row number of more digits, and `int` refuses a very long one.
        number = int(row) if row.isdecimal() and len(row) < 20 else -1
        return [page for page in self._pages if (page.file == file and number in page.rows) or key in page.ids]

    def of_head(self, head: str) -> Iterator[tuple[Page, Batch, Mask]]:
        """Each page that has rows of the head, with a mask of them."""
        return self._found(lambda page: head in page.heads, lambda batch: among(batch, "head", head))

    def of_pools(self, pools: Collection[str]) -> Iterator[tuple[Page, Batch, Mask]]:
        return self._found(
            lambda page: any(pool in page.pools for pool in pools), lambda batch: among(batch, POOL, *pools)
        )

    def of_defaulters_among(self, customers: Keys) -> Iterator[tuple[Page, Batch, Mask]]:
        """The rows of those customers who have a non-performing asset, on each page where they have any asset."""
        defaulters = np.concatenate([_NO_KEYS, *(page.defaulters for page in self._pages)])
        in_default = defaulters[np.isin(defaulters, customers)]
        if not len(in_default):
            return iter(())
        return self._found(
            lambda page: bool(np.isin(page.borrowers, in_default).any() or np.isin(page.defaulters, in_default).any()),
            lambda batch: np.isin(customer_keys(batch), in_default),
        )

    def _found(
        self, may_have: Callable[[Page], bool], wanted: Callable[[Batch], Mask]
    ) -> Iterator[tuple[Page, Batch, Mask]]:
        for page in filter(may_have, self._pages):
            batch = self.load(page)
            yield page, batch, wanted(batch)
