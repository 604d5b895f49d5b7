"""A lender's book, opened: its settings, its rulebook's text and a reader for its files."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from almcheck.intake.changes import Watch
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Settings, load_settings
from almcheck.model.messages import Message, Setting, WithPageWording
from almcheck.model.refusal import Faults, Refusal, suggest
from almcheck.model.resources import RULEBOOKS
from almcheck.model.results.base import Account
from almcheck.model.yamlfile import Document
from almcheck.rulebook.folder import RulebookText, find_folder, read_rulebook, shipped_ids


@dataclass(frozen=True)
class Book:
    """A book serves for one run only, because its reader and its faults remember what they have seen."""

    # The folder that holds alm.yaml.
    folder: Path
    settings: Settings
    # alm.yaml as it was written, which knows the line of each key.
    document: Document
    # The rulebook's files, not yet validated.
    text: RulebookText
    reader: Reader
    faults: Faults
    watch: Watch = field(default_factory=Watch)
    # Once the positions have been slotted: the largest rows under each kind of doubt. A sample takes them.
    largest_doubted: dict[str, list[Account]] = field(default_factory=dict)

    @contextmanager
    def unchanged(self, done: str = "read") -> Iterator[None]:
        """Refuses the work inside the `with` block if any input has changed since the book was opened.

        That refusal takes the place of any other failure, of which the change may well be the cause.
        `done` is what is being done to the files: `read` or `packed`.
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
    """Opens the book whose alm.yaml is at `path`. `text` replaces the rulebook that alm.yaml names."""
    watch = Watch()
    watch.add(path.name, path)
    settings, document = load_settings(path)
    watch.add_inputs(settings, path.parent)
    if text is None:
        text = _named_rulebook(settings.rulebook, path.parent, document, watch)
    faults = Faults()
    reader = Reader(settings, path.parent, faults, batch_rows=batch_rows, threads=threads, progress=progress)
    reader.record(path.name, "settings")
    return Book(path.parent, settings, document, text, reader, faults, watch)


def _named_rulebook(name: str, book_folder: Path, document: Document, watch: Watch) -> RulebookText:
    """Reads the rulebook that alm.yaml names. The files of a user's own rulebook are watched for changes too."""
    folder = find_folder(name, book_folder)
    if not folder:
        problem = WithPageWording(
            Message("is neither a shipped rulebook nor a folder that holds rulebook.yaml"),
            on_page=Message("this rulebook cannot be found"),
        )
        remedy = WithPageWording(
            suggest(name, shipped_ids(RULEBOOKS)),
            on_page=Message("Choose another under {setting}.", setting=Setting("rulebook")),
        )
        raise Refusal(document.fault(("rulebook",), problem, remedy, name))
    if folder.parent != RULEBOOKS:
        for file in folder.glob("*.y*ml"):
            watch.add(f"{folder.name}/{file.name}", file)
    return read_rulebook(folder)
