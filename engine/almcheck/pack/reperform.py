"""Runs the check on the files inside an unpacked pack, with the pack's own rulebook.

`build` does so to get the results that it packs, and `verify` to test them. A pack may come from a stranger, so a path
that leads outside it is refused before anything is read.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

import pyarrow as pa

from almcheck.intake.batch import Batch
from almcheck.intake.book import Book, open_book
from almcheck.intake.reader import Doubt, Grid, Reader
from almcheck.intake.settings import Source, load_settings
from almcheck.ladder.trail import Trail
from almcheck.model.columns import Column
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.model.yamlfile import Document, Loc, read_yaml
from almcheck.pack import references
from almcheck.pack.names import ASK_AGAIN, INPUTS, LIBRARY, joined, leaves
from almcheck.pack.particulars import Originals
from almcheck.rulebook.folder import RulebookText, find_folder, read_rulebook
from almcheck.workflows.check import evaluate, load

T = TypeVar("T")
# The checks on reading that a pseudonymised table can still answer. The rest concern how the original was laid out.
RECOMPUTED = ("repeated_ids", "fraction_rates")
_CARRIED = Message(
    "This was flagged when the original tables were read. They stay with the lender, whose own report says more."
)
_LEAVES = Message("this path leaves the pack")


class PathLeavesPack(Refusal):
    """A pack names a file outside itself."""


@dataclass(frozen=True)
class PackedText(RulebookText):
    """A rulebook that was read from a pack. `library` is the pack's folder of shipped rulebooks."""

    library: Path

    @property
    def shipped(self) -> bool:
        """As the pack claims. `provenance` tests the claim."""
        return self.folders[0].parent == self.library


class _PackReader(Reader):
    """A reader that opens no file outside the pack."""

    # Given if the pack is pseudonymised.
    originals: Originals | None = None

    def read(
        self, sources: Sequence[Source], columns: Sequence[Column], work: Callable[[Batch], T], **options: Any
    ) -> Iterator[T]:
        for source in sources:
            for name in (source.file, *(lookup.file for lookup in source.lookups)):
                refuse_if_outside(name)
        yield from super().read(sources, columns, work, **options)
        self._carry_doubts()

    def _carry_doubts(self) -> None:
        """The copies cannot show what was doubtful in the original tables, so the pack's record of that is used."""
        if not self.originals:
            return
        doubts = [doubt for doubt in self.doubts if doubt.kind in RECOMPUTED]
        for kind, rows in self.originals.flags.items():
            doubts.append(Doubt(kind, _CARRIED, rows, grave=kind in self.originals.grave))
        self.doubts[:] = doubts

    def record(self, name: str, role: str) -> Path:
        refuse_if_outside(name)
        return super().record(name, role)

    def grid(self, source: Source, role: str) -> Grid:
        refuse_if_outside(source.file)
        grid = super().grid(source, role)
        self._carry_doubts()
        return grid


def open_packed(root: Path, settings_file: str, originals: Originals | None) -> Book:
    """`root` is the folder that holds the unpacked files."""
    path = root / INPUTS / settings_file
    settings, document = load_settings(path)
    _refuse_any_outside(document, references.paths(settings))
    if settings.policy:
        policy = read_yaml(path.parent / joined(settings.policy), settings.policy)
        _refuse_any_outside(policy, dict(references.documents(policy.data)))
    folder = find_folder(settings.rulebook, path.parent, root / LIBRARY)
    if not folder:
        problem = Message("this rulebook is not in the pack")
        raise Refusal(document.fault(references.RULEBOOK, problem, "", settings.rulebook))
    text = read_rulebook(folder, root / LIBRARY)
    book = open_book(path, text=PackedText(text.document, text.folders, root / LIBRARY, written=text.written))
    reader = _PackReader(book.settings, book.folder, book.faults)
    reader.originals = originals
    reader.record(path.name, "settings")
    return replace(book, reader=reader)


def reperform(book: Book, trail: Path) -> Results:
    """Runs the check, and writes its trail to that path. If that is CSV, it is written `as_parquet` too."""
    with Trail(trail) if trail == as_parquet(trail) else _TrailInBothFormats(trail) as writer:
        return evaluate(book, load(book.text), writer)


def as_parquet(trail: Path) -> Path:
    """The trail's workbooks are made from this."""
    return trail.with_suffix(".parquet")


class _TrailInBothFormats(Trail):
    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self._parquet = Trail(as_parquet(path))

    def __exit__(self, *error: object) -> None:
        self._parquet.__exit__(*error)
        super().__exit__(*error)

    def write(self, rows: pa.Table) -> None:
        self._parquet.write(rows)
        super().write(rows)


def refuse_if_outside(written: str) -> None:
    if leaves(written):
        raise PathLeavesPack(Fault(INPUTS, _LEAVES, ASK_AGAIN, value=written))


def _refuse_any_outside(document: Document, paths: dict[Loc, str]) -> None:
    faults = [document.fault(loc, _LEAVES, ASK_AGAIN, path) for loc, path in paths.items() if leaves(path)]
    if faults:
        raise PathLeavesPack(*faults)
