"""Runs the book inside a pack's folder, with the pack's rulebook, reading nothing outside it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

from almcheck.intake.batch import Batch
from almcheck.intake.book import Book, open_book
from almcheck.intake.reader import Doubt, Grid, Reader
from almcheck.intake.settings import Source, load_settings
from almcheck.ladder.trail import Trail
from almcheck.model.columns import Column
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
_CARRIED = "This was flagged when the original tables were read. They stay with the lender, whose own report says more."
_LEAVES = "this path leaves the pack"


class Escape(Refusal):
    """A pack names a file outside itself."""


@dataclass(frozen=True)
class PackedText(RulebookText):
    library: Path

    @property
    def shipped(self) -> bool:
        """As the pack claims. `provenance` tests the claim."""
        return self.folders[0].parent == self.library


class _Confined(Reader):
    originals: Originals | None = None

    def read(
        self, sources: Sequence[Source], columns: Sequence[Column], work: Callable[[Batch], T], **options: Any
    ) -> Iterator[T]:
        for source in sources:
            for name in (source.file, *(lookup.file for lookup in source.lookups)):
                _confine(name)
        yield from super().read(sources, columns, work, **options)
        self._carry_doubts()

    def _carry_doubts(self) -> None:
        if originals := self.originals:
            self.doubts[:] = [
                *(doubt for doubt in self.doubts if doubt.kind in RECOMPUTED),
                *(Doubt(kind, _CARRIED, rows, grave=kind in originals.grave) for kind, rows in originals.flags.items()),
            ]

    def record(self, name: str, role: str) -> Path:
        _confine(name)
        return super().record(name, role)

    def grid(self, source: Source, role: str) -> Grid:
        _confine(source.file)
        grid = super().grid(source, role)
        self._carry_doubts()
        return grid


def open_packed(root: Path, settings_file: str, originals: Originals | None) -> Book:
    path = root / INPUTS / settings_file
    settings, document = load_settings(path)
    _confine_all(document, references.paths(settings))
    if settings.policy:
        policy = read_yaml(path.parent / joined(settings.policy), settings.policy)
        _confine_all(policy, dict(references.documents(policy.data)))
    if not (folder := find_folder(settings.rulebook, path.parent, root / LIBRARY)):
        raise Refusal(document.fault(references.RULEBOOK, "this rulebook is not in the pack", "", settings.rulebook))
    text = read_rulebook(folder, root / LIBRARY)
    book = open_book(path, text=PackedText(text.document, text.folders, root / LIBRARY, written=text.written))
    reader = _Confined(book.settings, book.folder, book.faults)
    reader.originals = originals
    reader.record(path.name, "settings")
    return replace(book, reader=reader)


def reperform(book: Book, trail: Path) -> Results:
    with Trail(trail) as writer:
        return evaluate(book, load(book.text), writer)


def _confine(written: str) -> None:
    if leaves(written):
        raise Escape(Fault(INPUTS, _LEAVES, ASK_AGAIN, value=written))


def _confine_all(document: Document, paths: dict[Loc, str]) -> None:
    if faults := [document.fault(loc, _LEAVES, ASK_AGAIN, path) for loc, path in paths.items() if leaves(path)]:
        raise Escape(*faults)
