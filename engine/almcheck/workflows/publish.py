"""Runs a book and writes its outputs: all of them, or none."""

import contextlib
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from almcheck.intake.book import Book, open_book
from almcheck.ladder.trail import Trail
from almcheck.model.messages import Message, sentences
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.report.formats import FORMATS, RETURN, Look, renderer
from almcheck.workflows.check import evaluate, load
from almcheck.workflows.whole_files import left_from_earlier_run, staged

Lang = Literal["en", "hi"]
_OUTPUTS = (*FORMATS.values(), RETURN)


@dataclass(frozen=True)
class Published:
    """`notices` are for the user, such as why a format could not be made."""

    results: Results
    written: list[Path]
    notices: list[str]


def publish(
    alm_yaml: Path,
    out: Path,
    formats: Sequence[str] = tuple(FORMATS),
    trail: Path | None = None,
    lang: Lang = "en",
    progress: Callable[[int, int], None] | None = None,
) -> Published:
    """Checks the book, and writes its reports into the folder `out`. Raises Refusal, and then writes nothing."""
    try:
        with renderer(formats) as draw, staged() as stage:
            book = open_book(alm_yaml, progress=progress)
            for name in formats:
                stage.try_out(out / FORMATS[name])
            trail_or_nothing = Trail(stage.draft(trail), str(trail)) if trail else contextlib.nullcontext()
            with trail_or_nothing as writer:
                results = evaluate(book, load(book.text), writer)
            rendered = draw(results, look_of(book, lang))
            for name, content in rendered.files.items():
                stage.write(out / name, content)
            spare_inputs(book, stage.drafts)
    except Refusal as refusal:
        refusal.add_note(sentences(Message("Nothing was written."), *left_from_earlier_run(out, _OUTPUTS)))
        raise
    notices = list(rendered.notices)
    if writer:
        notices += writer.notices
    notices += left_from_earlier_run(out, [name for name in _OUTPUTS if name not in rendered.files])
    return Published(results, list(stage.drafts), notices)


def look_of(book: Book, lang: Lang = "en", *, archival: bool = False) -> Look:
    """How the book's reports are to look, with the logo and the templates that alm.yaml names."""
    report = book.settings.report
    logo = book.folder / report.logo if report.logo else None
    templates = book.folder / report.templates if report.templates else None
    return Look(lang=lang, logo=logo, templates=templates, archival=archival)


def spare_inputs(book: Book, destinations: Iterable[Path]) -> None:
    """Refuses to write over any file that the run has read."""
    for destination in destinations:
        if destination.exists() and any(destination.samefile(path) for path in book.reader.paths.values()):
            problem = Message("is one of this run's inputs")
            raise Refusal(Fault(str(destination), problem, Message("Write to another name or folder.")))
