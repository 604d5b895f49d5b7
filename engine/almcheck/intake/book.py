"""A lender's book, opened: its settings, its rulebook's text and a reader for its files."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from almcheck.intake.changes import Watch
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Settings, load_settings
from almcheck.model.refusal import Faults, Refusal, suggest
from almcheck.model.resources import RULEBOOKS
from almcheck.model.yamlfile import Document
from almcheck.rulebook.folder import RulebookText, find_folder, read_rulebook, shipped_ids


@dataclass(frozen=True)
class Book:
    """Good for one run: the reader and the faults remember what they have seen."""

    folder: Path
    settings: Settings
    document: Document
    text: RulebookText
    reader: Reader
    faults: Faults
    watch: Watch = field(default_factory=Watch)

    @contextmanager
    def unchanged(self, done: str = "read") -> Iterator[None]:
        """Refuses what is done inside it if any input has changed since the book was opened.

        That refusal takes the place of any other failure, of which the change may well be the cause.
        """
        try:
            yield
        except Exception:
            self.watch.refuse_changes(self.reader.inputs, done)
            raise
        self.watch.refuse_changes(self.reader.inputs, done)


def open_book(
    path: Path,
    *,
    text: RulebookText | None = None,
    batch_rows: int | None = None,
    threads: int | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Book:
    """`text` replaces the rulebook that alm.yaml names."""
    watch = Watch()
    watch.add(path.name, path)
    settings, document = load_settings(path)
    watch.add_inputs(settings, path.parent)
    if text is None:
        if not (folder := find_folder(settings.rulebook, path.parent)):
            problem = "is neither a shipped rulebook nor a folder that holds rulebook.yaml"
            remedy = suggest(settings.rulebook, shipped_ids(RULEBOOKS))
            raise Refusal(document.fault(("rulebook",), problem, remedy, settings.rulebook))
        for rules in folder.glob("*.y*ml") if folder.parent != RULEBOOKS else ():
            watch.add(f"{folder.name}/{rules.name}", rules)
        text = read_rulebook(folder)
    faults = Faults()
    reader = Reader(settings, path.parent, faults, batch_rows=batch_rows, threads=threads, progress=progress)
    reader.record(path.name, "settings")
    return Book(path.parent, settings, document, text, reader, faults, watch)
