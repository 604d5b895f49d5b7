"""Which rows of a book a sample is drawn from, how large each is, and how each is known wherever it stands.

The population is every row of the files of accounts that the check counted, and whose amount is not nil. Its size is
its amount in rupees at the lender's own share, without its sign. The ledger's lines are no accounts, and are left out.
"""

from collections.abc import Callable
from dataclasses import dataclass
from hashlib import blake2b

import numpy as np
from numpy.typing import NDArray

from almcheck.checks.filed.review import reopened
from almcheck.intake import arrays
from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch
from almcheck.intake.book import Book
from almcheck.intake.cells.ids import hashes
from almcheck.intake.reader import AsWritten, Reader
from almcheck.intake.source import Source
from almcheck.ladder.own_part import own_amounts
from almcheck.ladder.reading import credit_heads, read_context
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.model.messages import RulebookWords
from almcheck.model.notation.labels import in_words
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.vocabulary import head_spellings

Hashes = NDArray[np.uint64]
# Under a capital rulebook, such a row only adds to what secures another.
_COLLATERAL = "collateral"
# The role of the further pass. Under any role but the check's own, the reader does not look for repeated ids again.
_FURTHER_PASS = "sample"


@dataclass(frozen=True)
class Population:
    rulebook: FrontMatter
    # Only this head's rows, if one is given. Under a capital rulebook it is a kind of exposure.
    head: str | None = None

    @property
    def head_column(self) -> str:
        return "head" if self.rulebook.asset_liability else "kind"

    @property
    def head_labels(self) -> dict[str, str]:
        """By id."""
        if self.rulebook.asset_liability:
            return {head.id: RulebookWords(head.label) for head in self.rulebook.known_heads}
        kinds = next(column.choices for column in self.rulebook.row_columns() if column.name == self.head_column)
        return {kind: in_words(kind) for kind in kinds if kind != _COLLATERAL}

    def label_of(self, head: str) -> str:
        return self.head_labels.get(head) or in_words(head)

    def is_in_scope(self, batch: Batch) -> arrays.Mask:
        return batch.labels[self.head_column].among([self.head] if self.head else self.head_labels)

    def amounts(self, batch: Batch) -> Paise:
        """With their signs."""
        if any(column.id == "own_share" for column in self.rulebook.own_columns):
            return batch.money["amount"]
        return own_amounts(batch)

    def sizes(self, batch: Batch) -> Paise:
        """Nil for a row that is not in the population."""
        return np.where(self.is_in_scope(batch), np.abs(self.amounts(batch)), 0)


def sources_of(book: Book, rulebook: FrontMatter) -> list[Source]:
    """The entries of alm.yaml that name the files of accounts."""
    sources: list[Source] = getattr(book.settings, rulebook.rows_key)
    return sources


def read_again(
    book: Book,
    rulebook: FrontMatter,
    onlooker: Callable[[Batch, AsWritten], None],
    progress: Callable[[int, int], None] | None = None,
) -> RunContext | None:
    """Shows `onlooker` each batch as the check read it, on any thread. Gives the context in which rows are slotted."""
    again = reopened(book)
    reader = Reader(book.settings, book.folder, again.faults, progress=progress)
    reader.onlookers[_FURTHER_PASS] = onlooker
    sources = sources_of(book, rulebook)
    context = None
    with book.unchanged():
        if alm := rulebook.asset_liability:
            context = read_context(again, alm)
            batches = reader.read(
                sources,
                context.columns,
                len,
                role=_FURTHER_PASS,
                credit_heads=credit_heads(alm),
                spellings={"head": head_spellings(alm)},
            )
        else:
            batches = reader.read(sources, rulebook.row_columns(), len, role=_FURTHER_PASS)
        # Each batch is read as its length is asked for.
        sum(batches)
        again.faults.refuse_if_any()
    return context


def id_hashes(batch: Batch) -> Hashes:
    """Zero for a row that has no id."""
    return np.zeros(len(batch), np.uint64) if batch.ids is None else hashes(batch.ids)


def hashes_of(texts: list[str]) -> Hashes:
    return hashes(arrays.texts(texts))


def fingerprints(batch: Batch) -> Hashes:
    """A hash of each row's id and of every fact read from it. A blank cell counts as a column that the file lacks."""
    prints = _scrambled(id_hashes(batch))

    def add(column: str, cells: NDArray[np.generic], is_given: arrays.Mask) -> None:
        (column_hash,) = hashes_of([column])
        prints[is_given] += _scrambled(cells[is_given].view(np.uint64) ^ column_hash)

    for column, paise in batch.money.items():
        add(column, paise, paise != NO_MONEY)
    for column, days in batch.dates.items():
        add(column, days.astype(np.int64), days != NO_DATE)
    for column, figures in batch.numbers.items():
        add(column, figures, ~np.isnan(figures))
    for column, labels in batch.labels.items():
        words = hashes_of(list(labels.names))[labels.codes]
        add(column, words, words != 0)
    return prints


def lots(batch: Batch, sizes: Paise, seed: int) -> Hashes:
    """Each row's lot, which is its place in the seed's order. It goes by id and size, or without an id by all facts."""
    names = id_hashes(batch)
    nameless = np.flatnonzero(names == 0)
    if len(nameless):
        names[nameless] = fingerprints(batch.take(nameless))
    salt = np.uint64(random_number(seed, "order") % 2**64)
    return _scrambled(_scrambled(names ^ salt) + sizes.view(np.uint64))


def random_number(seed: int, purpose: str) -> int:
    """The same on every machine, and in every release."""
    return int.from_bytes(blake2b(f"{purpose} {seed}".encode(), digest_size=32).digest())


def _scrambled(numbers: Hashes) -> Hashes:
    """The last step of the generator SplitMix64. Each bit of a number changes about half the bits of its result."""
    numbers = (numbers ^ (numbers >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    numbers = (numbers ^ (numbers >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return numbers ^ (numbers >> np.uint64(31))
